-- Every ratio that is asked for, whether or not anybody was observed in it.
WITH periods AS (
    SELECT
        strata,
        unnest(generate_series(
            coalesce(first_year_of($years), 0),
            greatest(coalesce(first_year_of($years), 0), least(coalesce(last_year_of($years), 0), 2200)),
            greatest($pool_years, 1)
        )) AS year
    FROM (SELECT DISTINCT strata FROM survey_counts) AS observed
),

age_groups AS (
    SELECT
        strata,
        year,
        unnest(generate_series($min_age, greatest($min_age, $max_age), greatest($age_width, 1))) AS age
    FROM periods
)

SELECT
    strata,
    year,
    'rate' AS measure,
    age
FROM age_groups
UNION ALL
SELECT
    strata,
    year,
    'gfr' AS measure,
    0 AS age
FROM periods
