-- Stands in for hidden_levels in a call without disclosure control.
-- @inline
SELECT
    n AS stratum,
    n AS year,
    n AS part,
    '' AS kind,
    n AS level,
    n AS heads,
    '' AS reason
FROM numbers
WHERE FALSE
