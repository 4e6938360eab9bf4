-- No figures: the life table by parity, age and duration needs DuckDB's lists.
SELECT
    stratum,
    0 AS replicate,
    CAST(NULL AS DOUBLE) AS padtfr,
    CAST(NULL AS DOUBLE) AS borrowed_share
FROM interval_labels
