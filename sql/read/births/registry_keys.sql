-- What each row of a plain registry is counted by.
-- @engine duckdb
-- @streamed
SELECT
    unnest(strata), -- noqa: AL03
    counted_levels AS tfr__levels,
    year AS tfr__year,
    part AS tfr__part,
    age AS tfr__age,
    birth_order AS tfr__order,
    has_birth_date AS tfr__is_dated,
    covers_from AS tfr__earliest,
    covers_to AS tfr__latest
FROM birth_rows
WHERE is_plain
