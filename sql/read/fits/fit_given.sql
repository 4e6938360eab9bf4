-- The caller's cells or episodes, typed. Dates are months from year 0.
-- @engine duckdb
-- @materialize
SELECT
    strata_struct() AS strata,
    controls_struct() AS control_values,
    as_whole(given.year) AS year,
    as_whole(given.age) AS age,
    as_width(given.age_width, given.age) AS width,
    as_whole(given.first_age) AS first_age,
    as_whole(given.last_age) AS last_age,
    as_whole(given.parity) AS parity,
    as_number(given.births) AS births,
    as_number(given.exposure) AS exposure,
    CASE
        WHEN is_present(given.squared_weights) THEN as_number(given.squared_weights) ELSE as_number(given.births)
    END AS squared_weights,
    NOT is_present(given.squared_weights) AND as_number(given.births) % 1 <> 0 AS is_fractional,
    coalesce(read_id(given.stratum), '') AS design_stratum,
    read_id(given.cluster) AS psu,
    CAST(given.note AS VARCHAR) AS input_note,
    read_month(given.born) AS born,
    read_month(given.last_birth) AS last_birth,
    read_month(given.first_month) AS first_month,
    read_month(given.last_month) AS last_month,
    CASE WHEN is_present(given.weight) THEN as_number(given.weight) ELSE 1 END AS weight
FROM fitted_table AS given
