-- Each stratum's years, with why its men can have no figures, if so. That is also all that the judge found.
--
-- The pattern of the mothers' ages says nothing where the births lack them altogether, or the men lack some.
WITH born AS (
    SELECT
        labels.stratum,
        born.year,
        sum(born.amount) AS amount,
        effective_births(sum(born.amount), sum(born.squares)) AS sample_all,
        count(born.amount) < count(*) AS is_missing,
        count(born.mother_age) > 0 AS has_mothers_ages,
        bool_or(born.says_total AND born.amount > 0) AS has_total,
        ratio(sum(CASE WHEN born.first_age IS NULL THEN born.amount ELSE 0 END), sum(born.amount)) AS share_unknown
    FROM father_ages AS born
    INNER JOIN stratum_labels AS labels ON born.strata IS NOT DISTINCT FROM labels.strata
    GROUP BY labels.stratum, born.year
),

men AS (
    SELECT
        stratum,
        year,
        count(*) > $max_age - $min_age AS has_all_ages
    FROM men_by_age
    GROUP BY stratum, year
),

judged AS (
    SELECT
        periods.*,
        born.amount,
        born.sample_all,
        born.is_missing,
        born.has_total,
        born.has_mothers_ages,
        born.share_unknown,
        coalesce(men.has_all_ages, FALSE) AS has_all_men,
        of_ages.null_finding AS ages_finding,
        CASE
            WHEN born.has_mothers_ages AND men.has_all_ages THEN periods.null_finding
            ELSE nullif(without(without(without(
                periods.null_finding, finding('ages_cut_short')
            ), finding('ages_end_abruptly')), finding('rates_step')), '')
        END AS found
    FROM periods
    LEFT JOIN born ON periods.stratum = born.stratum AND periods.year = born.year
    LEFT JOIN men ON periods.stratum = men.stratum AND periods.year = men.year
    LEFT JOIN father_findings AS of_ages ON periods.stratum = of_ages.stratum AND periods.year = of_ages.year
),

decided AS (
    SELECT
        *,
        coalesce(found, CASE
            WHEN is_missing THEN finding('missing_value')
            WHEN has_total THEN finding('total_of_fathers')
            WHEN NOT has_all_men THEN finding('ages_without_men')
            WHEN share_unknown > 0.5 THEN finding('most_fathers_unknown')
            ELSE ages_finding
        END) AS obstacle
    FROM judged
)

SELECT
    strata,
    stratum,
    year,
    CASE
        WHEN has_counts AND has_total IS NOT TRUE AND is_missing IS NOT TRUE
            THEN coalesce(births_given, CASE WHEN found IS NULL THEN 0 END)
    END AS births_all,
    -- More than 1 where late births are estimated.
    ratio(births_given, amount) AS births_factor,
    CASE WHEN has_counts AND NOT has_total AND NOT is_missing THEN share_unknown END AS share_unknown,
    obstacle AS null_finding,
    all_of(
        without(note_finding, finding('many_unknowns')),
        CASE WHEN obstacle IS NULL THEN all_of(
            CASE WHEN share_unknown > 0.01 THEN all_of(
                finding('fathers_spread'), CASE WHEN NOT has_mothers_ages THEN finding('no_mothers_ages') END
            ) END,
            CASE WHEN sample_all > 0 AND sample_all < enough_people() - 0.5 THEN finding('few_fathers') END
        ) END
    ) AS note_finding
FROM decided
