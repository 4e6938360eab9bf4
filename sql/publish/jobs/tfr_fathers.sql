-- Men's total fertility rate and mean age at a child's birth, for each year. Fathers of unknown age are given the
-- ages of the known fathers whose child's mother is as old. share_unknown is their share of the births.
-- @options men, strata, mens_ages
-- @fixes period = 'year', population = $men, of_men = TRUE
-- @guards option_guard, men_guard, fathers_guard, input_guard
-- @order year
WITH joined AS (
    SELECT
        years.strata,
        years.year,
        years.births_all,
        CASE WHEN years.null_finding IS NULL THEN coalesce(figures.tfr, 0) END AS tfr,
        figures.mean_age,
        years.share_unknown,
        all_of(
            years.null_finding,
            years.note_finding,
            CASE WHEN years.null_finding IS NULL AND figures.tfr IS NULL THEN finding('no_births') END
        ) AS findings
    FROM father_years AS years
    LEFT JOIN father_figures AS figures ON years.stratum = figures.stratum AND years.year = figures.year
)

SELECT
    strata,
    year,
    tidy_count(births_all) AS births,
    tfr,
    mean_age,
    share_unknown,
    said_of_men(general_notes(findings)) AS note
FROM joined
