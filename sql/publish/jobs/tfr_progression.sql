-- Period parity progression ratios by the time since the last birth, and the TFR that they imply, pdtfr. The births
-- need previous_birth_date, previous_birth_year, months_since_previous or mother_id. Only parity 0 needs a population.
-- @options births_and_population, strata, progression, indices
-- @fixes period = 'year'
-- @guards progression_guard, first_birth_guard
-- @order year, parity
WITH shown AS (
    SELECT
        years.strata,
        years.year,
        years.parity,
        ratios.progression_ratio,
        ratios.pdtfr,
        coalesce(
            years.null_finding,
            all_of(ratios.findings, CASE WHEN ratios.progression_ratio IS NOT NULL THEN years.note_finding END)
        ) AS findings
    FROM parity_years AS years
    INNER JOIN noted_ratios AS ratios
        ON years.stratum = ratios.stratum AND years.year = ratios.year AND years.parity = ratios.parity
)

SELECT
    strata,
    year,
    parity,
    progression_ratio,
    pdtfr,
    notes(findings) AS note
FROM shown
