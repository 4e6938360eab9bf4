-- Each count on 1 January twice: as the start of its year, and as the end of the year before.
-- @engine duckdb
WITH sided AS (
    SELECT
        *,
        unnest([0, 1]) AS side
    FROM population_given
    WHERE year IS NOT NULL
)

SELECT
    strata,
    year - side AS year,
    age,
    age_width,
    parity,
    sex,
    whole_sum(women) AS women,
    side
FROM sided
GROUP BY strata, year, age, age_width, parity, sex, side
