-- Stands in for the tests on dimensions, where nothing is seen to be summed over. It spares their planning.
-- @inline
SELECT
    source,
    strata,
    year,
    levels,
    sex,
    levels AS dimension,
    levels AS left_out,
    levels AS null_finding,
    levels AS note_finding,
    women AS date_count,
    women AS exposure,
    year AS part,
    age,
    error_finding,
    FALSE AS is_alike,
    FALSE AS on_days,
    FALSE AS of_total
FROM women_counts
WHERE FALSE
