-- The people summed over the areas of a stratum. Those given for a larger area serve only a stratum that holds it all.
--
-- A repeated row makes the sum 0, which is refused.
-- @when $areas IS NOT NULL
-- @otherwise people_typed
WITH coded AS (
    SELECT
        strata,
        year,
        code,
        CASE WHEN count(*) > greatest(count(DISTINCT area), 1) THEN 0 ELSE max(headcount) END AS headcount,
        min(area) > min(min(area)) OVER (PARTITION BY code) AS is_a_part
    FROM people_typed
    WHERE is_in_an_area(code, area)
    GROUP BY strata, year, code
),

marked AS (
    SELECT
        *,
        coalesce(bool_or(is_a_part) OVER (PARTITION BY code), FALSE) AS is_divided
    FROM coded
)

SELECT
    strata,
    year,
    CASE WHEN min(headcount) <= 0 THEN 0 ELSE whole_sum(CASE WHEN NOT is_divided THEN headcount END) END AS headcount
FROM marked
GROUP BY strata, year
