-- A row for each estimate, with its standard error and, for the ratios, the counts behind it.
WITH stacked AS (
    SELECT
        strata,
        is_total,
        year,
        measure,
        age,
        estimate,
        standard_error,
        lone_clusters,
        NULL AS width,
        NULL AS weighted_births,
        NULL AS unweighted_births,
        NULL AS exposure,
        NULL AS holding_clusters,
        NULL AS youngest,
        NULL AS oldest
    FROM survey_errors
    UNION ALL
    SELECT
        strata,
        is_total,
        year,
        measure,
        age,
        NULL AS estimate,
        NULL AS standard_error,
        NULL AS lone_clusters,
        width,
        weighted_births,
        unweighted_births,
        exposure,
        holding_clusters,
        youngest,
        oldest
    FROM survey_ratios
    WHERE psu IS NULL
)

SELECT
    strata,
    is_total,
    CAST(year AS INTEGER) AS year,
    measure,
    CAST(age AS INTEGER) AS age,
    CAST(max(width) AS INTEGER) AS width,
    max(weighted_births) AS weighted_births,
    CAST(max(unweighted_births) AS BIGINT) AS unweighted_births,
    max(exposure) AS exposure,
    max(estimate) AS estimate,
    -- One cluster cannot deviate from itself.
    CASE WHEN coalesce(max(holding_clusters), 2) > 1 THEN max(standard_error) END AS standard_error,
    max(holding_clusters) AS holding_clusters,
    CAST(max(lone_clusters) AS BIGINT) AS lone_clusters,
    max(youngest) AS youngest,
    max(oldest) AS oldest
FROM stacked
GROUP BY strata, is_total, year, measure, age
