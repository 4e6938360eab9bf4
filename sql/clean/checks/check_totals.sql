-- Totals in disguise: births of no age or no order, or a whole stratum, that equal all the rest.
-- @engine duckdb
WITH yearly AS (
    SELECT
        stratum,
        year,
        sum(births_all) AS births_all,
        sum(aged_all) AS aged_all,
        sum(aged_0 + ageless_0) AS orderless,
        bool_or(has_rates) OR sum(births_all) >= 100 AS is_large,
        sum(sum(births_all)) OVER (PARTITION BY year) AS births_everywhere,
        count(*) OVER (PARTITION BY year) AS strata_count
    FROM year_totals
    WHERE has_births AND year IS NOT NULL
    GROUP BY stratum, year
),

matched AS (
    SELECT
        stratum,
        year,
        unnest([
            CASE WHEN is_half(aged_all, births_all) THEN 'total_of_ages' END,
            CASE WHEN is_half(orderless, births_all) THEN 'total_of_orders' END,
            CASE WHEN strata_count > 2 AND is_half(births_all, births_everywhere) THEN 'total_stratum' END
        ]) AS finding,
        births_all,
        count(*) OVER (PARTITION BY stratum) AS year_count
    FROM yearly
    WHERE is_large
)

SELECT
    stratum,
    finding,
    'births' AS source,
    year,
    CASE WHEN finding = 'total_stratum' THEN births_all ELSE births_all / 2 END AS affected
FROM matched
WHERE finding IS NOT NULL
-- One stratum may be half of all in some year by chance.
QUALIFY finding <> 'total_stratum' OR count(*) OVER (PARTITION BY stratum, finding) > year_count / 2
