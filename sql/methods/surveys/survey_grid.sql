-- Every ratio that is asked for, whether or not anybody was observed in it.
WITH periods AS (
    SELECT
        strata,
        is_total,
        year
    FROM (SELECT DISTINCT
        strata,
        is_total
    FROM survey_counts) AS observed
    CROSS JOIN survey_periods
),

age_groups AS (
    SELECT
        strata,
        is_total,
        year,
        unnest(generate_series(
            CAST($min_age AS INTEGER),
            CAST(greatest($min_age, $max_age) AS INTEGER),
            CAST(greatest($age_width, 1) AS INTEGER)
        )) AS age
    FROM periods
)

SELECT
    strata,
    is_total,
    year,
    'rate' AS measure,
    age
FROM age_groups
UNION ALL
SELECT
    strata,
    is_total,
    year,
    'gfr' AS measure,
    0 AS age
FROM periods
