-- The women, and for two years after the last of them the same women grown older. Age groups stay as they are.
-- @when $carries_women
-- @otherwise women_by_age
WITH latest AS (
    SELECT
        *,
        CASE WHEN lag(age) OVER by_age = age - 1 THEN lag(exposure) OVER by_age END AS a_year_younger,
        CASE WHEN lag(age, 2) OVER by_age = age - 2 THEN lag(exposure, 2) OVER by_age END AS two_years_younger
    FROM women_by_age
    WHERE source = 'population' AND year = (SELECT last_women.year FROM last_women)
    WINDOW by_age AS (PARTITION BY strata ORDER BY age)
)

SELECT * FROM women_by_age
UNION ALL
SELECT
    latest.source,
    latest.strata,
    latest.year + numbers.n AS year,
    latest.age,
    latest.age_width,
    coalesce(CASE WHEN numbers.n = 2 THEN latest.two_years_younger END, latest.a_year_younger, latest.exposure)
        AS exposure,
    latest.is_missing,
    0 AS women_0,
    0 AS women_i,
    CAST(NULL AS INTEGER) AS highest_parity,
    0 AS looks_like_total,
    latest.error_finding
FROM latest
CROSS JOIN numbers
WHERE numbers.n IN (1, 2) AND latest.year + numbers.n IN (SELECT births_by_age.year FROM births_by_age)
