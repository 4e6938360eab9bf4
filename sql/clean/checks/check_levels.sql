-- The further columns that are summed over, and those in which a registry and the women do not agree.
SELECT
    CAST(NULL AS INTEGER) AS stratum,
    finding('summed_rows') AS finding,
    source,
    year,
    CAST(NULL AS INTEGER) AS age,
    CAST(NULL AS DOUBLE) AS affected,
    CAST(NULL AS DOUBLE) AS share,
    'over ' || name AS detail
FROM summed_levels
WHERE labels > 1
UNION ALL
SELECT
    labels.stratum,
    coalesce(coverage.gap, coverage.doubts) AS finding,
    'registry' AS source,
    coverage.year,
    CAST(NULL AS INTEGER) AS age,
    1 AS affected,
    CAST(NULL AS DOUBLE) AS share,
    CAST(NULL AS VARCHAR) AS detail
FROM coverage
INNER JOIN stratum_labels AS labels ON coverage.strata IS NOT DISTINCT FROM labels.strata
WHERE coverage.of_registry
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
