-- The two sides of each comparison, -1 and 1, with their strata and periods.
--
-- A year that is not given is the stratum's first or last with figures. Where it has no two such years, those are
-- compared that should have had them, or else the ends of the series, so that their notes say why. Two groups are
-- compared in each year.
WITH numbered AS (
    SELECT
        *,
        dense_rank() OVER (ORDER BY strata) AS own_number
    FROM compared_strata
),

usable AS (
    SELECT
        numbered.own_number,
        years.year,
        numbers.n AS choice
    FROM numbered
    INNER JOIN years_with_figures AS years ON numbered.stratum = years.stratum
    CROSS JOIN numbers
    WHERE $compare IS NULL AND numbers.n <= 1
    GROUP BY numbered.own_number, years.year, numbers.n
    HAVING bool_and(CASE WHEN numbers.n = 0 THEN years.has_figures ELSE years.is_due END)
),

ends AS (
    SELECT
        own_number,
        min(year) AS first_usable,
        max(year) AS last_usable,
        row_number() OVER (PARTITION BY own_number ORDER BY choice) AS preference
    FROM usable
    GROUP BY own_number, choice
    HAVING coalesce($from_year, min(year)) <> coalesce($to_year, max(year))
),

periods_seen AS (
    SELECT
        pool,
        min(pool) OVER () AS first_pool,
        max(pool) OVER () AS last_pool
    FROM compared_periods
),

compared_years AS (
    SELECT DISTINCT
        CASE WHEN $compare IS NULL THEN first_pool ELSE coalesce($from_year, $to_year, pool) END AS usual_year,
        CASE WHEN $compare IS NULL THEN last_pool END AS last_pool
    FROM periods_seen
),

chosen AS (
    SELECT
        numbered.*,
        CAST(coalesce($from_year, ends.first_usable, compared_years.usual_year) AS INTEGER) AS earlier,
        CAST(coalesce($to_year, ends.last_usable, compared_years.last_pool, compared_years.usual_year) AS INTEGER)
            AS later
    FROM numbered
    LEFT JOIN ends ON numbered.own_number = ends.own_number AND ends.preference = 1
    CROSS JOIN compared_years
)

SELECT
    chosen.strata,
    CAST(dense_rank() OVER (ORDER BY chosen.own_number, chosen.earlier) AS INTEGER) AS pair,
    chosen.earlier,
    chosen.later,
    2 * numbers.n - 1 AS side,
    chosen.stratum,
    CASE WHEN numbers.n = 0 THEN chosen.earlier ELSE chosen.later END AS year,
    chosen.level
FROM chosen
CROSS JOIN numbers
WHERE
    numbers.n <= 1
    AND (
        $compare IS NULL
        OR is_named_level(chosen.side_level, CASE WHEN numbers.n = 0 THEN $from_level ELSE $to_level END)
    )
