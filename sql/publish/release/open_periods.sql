-- The periods, with nothing hidden.
-- @inline
SELECT
    *,
    FALSE AS hides_row,
    FALSE AS hides_ages,
    FALSE AS hides_orders,
    FALSE AS hides_tempo,
    FALSE AS hides_sexes,
    FALSE AS hides_twins
FROM noted_periods
