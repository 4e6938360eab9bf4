-- Stands in for hidden_periods in a call without disclosure control.
-- @inline
SELECT
    0 AS stratum,
    0 AS year,
    0 AS part,
    FALSE AS hides_row,
    0 AS hidden_bands,
    0 AS hidden_orders,
    FALSE AS hides_mean_ages,
    FALSE AS hides_sexes,
    FALSE AS hides_twins
FROM numbers
WHERE FALSE
