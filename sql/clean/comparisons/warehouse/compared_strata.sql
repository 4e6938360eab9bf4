-- Other engines compare years only.
SELECT
    stratum,
    strata,
    CAST(NULL AS VARCHAR) AS side_level,
    CAST(NULL AS VARCHAR) AS level,
    FALSE AS can_compare
FROM stratum_labels
