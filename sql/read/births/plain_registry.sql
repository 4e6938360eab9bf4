-- A plain registry counted. This is the one pass over a large input, so it does as little as it can.
--
-- It groups by the `by` columns themselves, which is quicker than by a struct. A constant key slows it too. So one that
-- the options rule out is left out, and the constant of the same name stands in: the first with a name keeps it.
-- @engine duckdb
WITH counted AS (
    SELECT
        varying_keys(), -- noqa: AL03
        1 AS tfr__part,
        CAST(NULL AS VARCHAR) AS tfr__levels,
        TRUE AS tfr__all,
        count(*) AS tfr__rows,
        min(tfr__earliest) AS tfr__from,
        max(tfr__latest) AS tfr__to,
        bit_or(month_bit(tfr__earliest)) AS tfr__months
    FROM registry_keys
    GROUP BY ALL
)

SELECT
    strata_struct() AS strata,
    column_names() AS tfr__columns,
    tfr__levels AS levels,
    tfr__year AS year,
    tfr__part AS part,
    tfr__age AS age,
    tfr__order AS birth_order,
    FALSE AS from_survey,
    CAST(tfr__rows AS DOUBLE) AS amount,
    CAST(tfr__rows AS DOUBLE) AS squares,
    CASE WHEN shares_a_scan() THEN tfr__first ELSE tfr__from END AS covers_from,
    CASE WHEN shares_a_scan() THEN tfr__last ELSE tfr__to END AS covers_to,
    CASE WHEN shares_a_scan() AND NOT has_strata() THEN tfr__any_months ELSE tfr__months END AS months,
    tfr__rows AS row_count,
    births_finding(counted, tfr__columns) AS error_finding
FROM counted
LEFT JOIN registry_dates ON tfr__year = tfr__dated_year AND tfr__part = tfr__dated_part
