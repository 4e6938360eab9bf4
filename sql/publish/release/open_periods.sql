-- The periods, with nothing hidden.
-- @inline
SELECT
    *,
    FALSE AS hides_row,
    0 AS hidden_bands,
    0 AS hidden_orders,
    FALSE AS hides_mean_ages,
    FALSE AS hides_sexes,
    FALSE AS hides_twins
FROM noted_periods
