-- The births by their mothers' year of birth. A registry is read for this only in years whose women have one.
-- noqa: disable=AL05
WITH keyed AS (
    SELECT
        given.strata,
        CASE WHEN given.has_counts THEN given.levels END AS levels,
        given.year,
        given.age,
        given.birth_order,
        coalesce(CAST(extract(YEAR FROM given.mother_birth_date) AS DOUBLE), cohort_in(given.levels)) AS cohort,
        CASE WHEN given.has_counts THEN given.amount ELSE given.amount / coalesce(repeated.copies, 1) END AS amount,
        given.may_be_table
    FROM birth_amounts AS given
    LEFT JOIN repeated_births AS repeated
        ON
            given.birth_id = repeated.birth_id AND given.year = repeated.year
            AND given.strata IS NOT DISTINCT FROM repeated.strata
    WHERE given.has_dates OR given.levels IS NOT NULL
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
    may_be_table OR year IN (
        SELECT dated.year FROM women_counts AS dated
        WHERE cohort_in(dated.levels) IS NOT NULL
    )
GROUP BY strata, levels, year, age, birth_order, cohort
