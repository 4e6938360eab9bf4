-- The births by their mothers' year of birth. A registry is read for this only in years whose women have one.
-- noqa: disable=AL05
WITH keyed AS (
    SELECT
        strata_struct() AS strata,
        CASE WHEN is_counted(given, verdict) THEN given.tfr__levels END AS levels,
        year_of_birth(as_date(given.birth_date), as_whole(given.year)) AS year,
        age_of_mother(as_date(given.birth_date), as_date(given.mother_birth_date), as_whole(given.age)) AS age,
        as_whole(given.birth_order) AS birth_order,
        coalesce(CAST(year_in(given.mother_birth_date) AS DOUBLE), cohort_in(given.tfr__levels)) AS cohort,
        births_in_row(given, verdict) AS amount,
        is_present(given.births) OR is_present(given.figure) AS may_be_counts
    FROM births_table AS given
    CROSS JOIN figure_verdict AS verdict
    WHERE is_present(given.mother_birth_date) OR given.tfr__levels IS NOT NULL
)

SELECT
    strata,
    levels,
    year,
    age,
    birth_order,
    cohort,
    sum(amount) AS amount
FROM keyed
WHERE
    may_be_counts OR year IN (
        SELECT dated.year FROM women_counts AS dated
        WHERE cohort_in(dated.levels) IS NOT NULL
    )
GROUP BY strata, levels, year, age, birth_order, cohort
