-- A registry whose rows need no checking, counted.
-- @engine duckdb
SELECT
    strata_struct() AS strata,
    column_names() AS tfr__columns,
    tfr__levels AS levels,
    tfr__year AS year,
    tfr__part AS part,
    tfr__age AS age,
    CAST(NULL AS INTEGER) AS age_width,
    tfr__order AS birth_order,
    FALSE AS from_survey,
    CAST(tfr__rows AS DOUBLE) AS amount,
    CAST(NULL AS DOUBLE) AS least_amount,
    CAST(tfr__rows AS DOUBLE) AS squares,
    tfr__from AS covers_from,
    tfr__to AS covers_to,
    tfr__months AS months,
    tfr__rows AS row_count,
    births_finding(counted, tfr__columns) AS error_finding
FROM (SELECT
    *,
    TRUE AS tfr__all
FROM counted_by_calendar) AS counted
