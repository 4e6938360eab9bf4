-- A plain registry counted in one pass, which does as little as it can.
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
    FROM rows_off_calendar
    WHERE is_plain
)

SELECT
    varying_keys(), -- noqa: AL03
    1 AS tfr__part,
    CAST(NULL AS VARCHAR) AS tfr__levels,
    count(*) AS tfr__rows,
    min(tfr__earliest) AS tfr__from,
    max(tfr__latest) AS tfr__to,
    bit_or(month_bit(tfr__earliest)) AS tfr__months
FROM keyed
GROUP BY ALL
