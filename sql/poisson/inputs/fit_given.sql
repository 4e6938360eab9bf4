-- The caller's cells or episodes, typed. Dates are months from year 0.
-- @engine duckdb
-- @materialize
WITH padded AS (
    SELECT
        *,
        TRUE AS tfr__all
    FROM query_table(table_or_path($fitted))
    UNION ALL BY NAME
    SELECT
        NULL AS year,
        NULL AS age,
        NULL AS age_width,
        NULL AS first_age,
        NULL AS last_age,
        NULL AS parity,
        NULL AS births,
        NULL AS exposure,
        NULL AS squared_weights,
        NULL AS stratum,
        NULL AS cluster,
        NULL AS note,
        NULL AS born,
        NULL AS last_birth,
        NULL AS first_month,
        NULL AS last_month,
        NULL AS weight
    WHERE FALSE
)

SELECT
    strata_struct() AS strata,
    controls_struct() AS control_values,
    as_whole(padded.year) AS year,
    as_whole(padded.age) AS age,
    as_width(padded.age_width, padded.age) AS width,
    as_whole(padded.first_age) AS first_age,
    as_whole(padded.last_age) AS last_age,
    as_whole(padded.parity) AS parity,
    as_number(padded.births) AS births,
    as_number(padded.exposure) AS exposure,
    CASE
        WHEN is_present(padded.squared_weights) THEN as_number(padded.squared_weights) ELSE as_number(padded.births)
    END AS squared_weights,
    NOT is_present(padded.squared_weights) AND as_number(padded.births) % 1 <> 0 AS is_fractional,
    coalesce(read_id(padded.stratum), '') AS design_stratum,
    read_id(padded.cluster) AS psu,
    CAST(padded.note AS VARCHAR) AS input_note,
    read_month(padded.born) AS born,
    read_month(padded.last_birth) AS last_birth,
    read_month(padded.first_month) AS first_month,
    read_month(padded.last_month) AS last_month,
    CASE WHEN is_present(padded.weight) THEN as_number(padded.weight) ELSE 1 END AS weight
FROM padded
