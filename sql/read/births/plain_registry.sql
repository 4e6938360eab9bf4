-- A plain registry counted. This is the one pass over a large input, so it does as little as it can.
--
-- It groups by the `by` columns themselves, which is quicker than by a struct. A constant key slows it too. So one that
-- the options rule out is left out, and the constant of the same name stands in: the first with a name keeps it.
-- @engine duckdb
WITH keyed AS (
    SELECT
        unnest(strata), -- noqa: AL03
        counted_levels AS tfr__levels,
        year AS tfr__year,
        part AS tfr__part,
        age AS tfr__age,
        birth_order AS tfr__order,
        covers_from AS tfr__earliest,
        covers_to AS tfr__latest
    FROM birth_rows
    WHERE is_plain
),

counted AS (
    SELECT
        varying_keys(), -- noqa: AL03
        1 AS tfr__part,
        CAST(NULL AS VARCHAR) AS tfr__levels,
        TRUE AS tfr__all,
        count(*) AS tfr__rows,
        min(tfr__earliest) AS tfr__from,
        max(tfr__latest) AS tfr__to,
        bit_or(month_bit(tfr__earliest)) AS tfr__months
    FROM keyed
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
    tfr__from AS covers_from,
    tfr__to AS covers_to,
    tfr__months AS months,
    tfr__rows AS row_count,
    births_finding(counted, tfr__columns) AS error_finding
FROM counted
