-- The further columns that are summed over, and weights.
SELECT
    CAST(NULL AS INTEGER) AS stratum,
    finding('summed_rows') AS finding,
    source,
    year,
    CAST(NULL AS INTEGER) AS age,
    CAST(NULL AS DOUBLE) AS affected,
    CAST(NULL AS DOUBLE) AS share,
    'over ' || dimension AS detail
FROM summed_columns
UNION ALL
SELECT
    CAST(NULL AS INTEGER) AS stratum,
    finding('weighted_births') AS finding,
    'births' AS source,
    year,
    CAST(NULL AS INTEGER) AS age,
    births_all AS affected,
    CAST(NULL AS DOUBLE) AS share,
    CAST(NULL AS VARCHAR) AS detail
FROM year_totals
WHERE is_registry AND abs(mean_weight - 1) > 1e-9
