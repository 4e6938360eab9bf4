-- Each stratum's years, with why its men can have no figures, if so. That is also all that the judge found.
--
-- Births that lack the mother's age altogether cannot fail the tests of its pattern.
WITH born AS (
    SELECT
        labels.stratum,
        born.year,
        sum(born.amount) AS amount,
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
        count(*) AS ages
    FROM men_by_age
    GROUP BY stratum, year
),

covered AS (
    SELECT
        men.stratum,
        men.year,
        min(CASE WHEN born.first_age IS NULL THEN men.age END) AS skipped_age
    FROM men_by_age AS men
    LEFT JOIN spread_fathers AS born
        ON
            men.stratum = born.stratum AND men.year = born.year AND men.age <= born.last_age
            -- Young fathers may be rare, so any from 20 to 24 stand for that group.
            AND CASE WHEN men.age = 20 THEN 24 ELSE men.age END >= born.first_age
    WHERE men.age = 20 OR men.age BETWEEN 25 AND 44
    GROUP BY men.stratum, men.year
),

judged AS (
    SELECT
        periods.*,
        born.amount,
        born.is_missing,
        born.has_total,
        born.has_mothers_ages,
        born.share_unknown,
        men.ages,
        covered.skipped_age,
        CASE
            WHEN born.has_mothers_ages THEN periods.null_finding
            ELSE nullif(without(without(without(
                periods.null_finding, finding('ages_cut_short')
            ), finding('ages_end_abruptly')), finding('rates_step')), '')
        END AS found
    FROM periods
    LEFT JOIN born ON periods.stratum = born.stratum AND periods.year = born.year
    LEFT JOIN men ON periods.stratum = men.stratum AND periods.year = men.year
    LEFT JOIN covered ON periods.stratum = covered.stratum AND periods.year = covered.year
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
    coalesce(found, CASE
        WHEN is_missing THEN finding('missing_value')
        WHEN has_total THEN finding('total_of_fathers')
        WHEN coalesce(ages, 0) <= $max_age - $min_age THEN finding('ages_without_men')
        WHEN share_unknown > 0.5 THEN finding('most_fathers_unknown')
        WHEN amount * (1 - share_unknown) >= fathers_at_every_age()
            THEN unless_accepted('ages_without_fathers', skipped_age)
    END) AS null_finding,
    all_of(
        without(note_finding, finding('many_unknowns')),
        CASE
            WHEN share_unknown > 0.01 AND share_unknown <= 0.5 AND found IS NULL
                THEN all_of(
                    finding('fathers_spread'), CASE WHEN NOT has_mothers_ages THEN finding('no_mothers_ages') END
                )
        END
    ) AS note_finding
FROM judged
