-- Everything for which tfr_indices refuses the input.
WITH in_rows AS (
    SELECT
        strata,
        'births' AS source,
        year,
        age,
        row_count,
        error_finding
    FROM known_counts
    WHERE error_finding IS NOT NULL
    UNION ALL
    SELECT
        strata,
        source,
        year,
        age,
        NULL AS row_count,
        error_finding
    FROM input_cells
    WHERE error_finding IS NOT NULL
),

placed AS (
    SELECT
        labels.stratum,
        in_rows.source,
        in_rows.year,
        in_rows.age,
        in_rows.row_count,
        in_rows.error_finding
    FROM in_rows
    INNER JOIN stratum_labels AS labels ON in_rows.strata IS NOT DISTINCT FROM labels.strata
    UNION ALL
    SELECT
        NULL AS stratum,
        NULL AS source,
        year,
        age,
        NULL AS row_count,
        error_finding
    FROM age_groups
    WHERE error_finding IS NOT NULL
    UNION ALL
    SELECT
        NULL AS stratum,
        NULL AS source,
        NULL AS year,
        NULL AS age,
        NULL AS row_count,
        error_finding
    FROM settings
    WHERE error_finding IS NOT NULL AND NOT has_bad_rows
)

SELECT
    stratum,
    error_finding AS finding,
    source,
    year,
    age,
    CAST(row_count AS DOUBLE) AS affected,
    CAST(NULL AS DOUBLE) AS share,
    CAST(NULL AS VARCHAR) AS detail
FROM placed
