-- The people summed over the areas of a stratum. Those given for a larger area serve only a stratum that holds it all.
--
-- A repeated row makes the sum 0, which is refused. An area with births or women but no people makes it NULL.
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
),

lived_in AS (
    SELECT
        strata,
        year_of_birth(birth_date, year) AS year,
        CAST(area AS VARCHAR) AS area
    FROM placed_births
    WHERE CASE WHEN has_figure THEN figure ELSE amount END > 0
    UNION
    SELECT
        strata,
        year,
        CAST(area AS VARCHAR) AS area
    FROM placed_women
    WHERE source <> 'census' AND women > 0
),

lacking AS (
    SELECT DISTINCT
        lived_in.strata,
        lived_in.year
    FROM lived_in
    LEFT JOIN people_typed AS given ON lived_in.year = given.year AND lived_in.area = given.area
    WHERE lived_in.area IS NOT NULL AND given.area IS NULL
)

SELECT
    marked.strata,
    marked.year,
    CASE
        WHEN min(marked.headcount) <= 0 THEN 0
        WHEN count(lacking.year) = 0 THEN whole_sum(CASE WHEN NOT marked.is_divided THEN marked.headcount END)
    END AS headcount
FROM marked
LEFT JOIN lacking ON marked.strata IS NOT DISTINCT FROM lacking.strata AND marked.year = lacking.year
GROUP BY marked.strata, marked.year
