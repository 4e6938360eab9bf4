-- Cohorts with more first births than women, beyond chance, and those whose size leaps from one year to the next.
-- @engine duckdb
WITH followed AS (
    SELECT
        stratum,
        year,
        part,
        age,
        year - age AS cohort,
        duration * incidence(births_1) AS first_births,
        power(duration * incidence(1), 2) * squares_1 AS variance,
        exposure / duration AS women,
        lag(exposure / duration) OVER along AS women_before,
        lag(year) OVER along AS year_before
    FROM clean_cells
    WHERE has_single_ages AND age_width = 1 AND gap IS NULL
    WINDOW along AS (PARTITION BY stratum, year - age, part ORDER BY year)
),

exceeding AS (
    SELECT
        followed.stratum,
        followed.cohort,
        sum(followed.first_births) AS first_births
    FROM followed
    CROSS JOIN settings
    GROUP BY followed.stratum, followed.cohort, settings.has_rates
    HAVING
        sum(followed.first_births)
        > 1.001 + CASE WHEN settings.has_rates THEN 0 ELSE 3 * sqrt(greatest(sum(followed.variance), 0)) END
)

SELECT
    stratum,
    'too_many_first_births' AS finding,
    'births' AS source,
    NULL AS year,
    NULL AS age,
    1 AS affected,
    printf('%.2f a woman born in %d', first_births, cohort) AS detail
FROM exceeding
UNION ALL
SELECT
    stratum,
    'cohort_jump' AS finding,
    'population' AS source,
    year,
    age,
    abs(women - women_before) AS affected,
    NULL AS detail
FROM followed
WHERE
    part = 1 AND year_before = year - 1 AND age BETWEEN 16 AND 44 AND least(women, women_before) > 0
    AND abs(women - women_before) > greatest(least(women, women_before), 5 * sqrt(women + women_before))
