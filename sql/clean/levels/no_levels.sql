-- Stands in for the findings on further columns, where the caller knows that no table has any. It
-- spares their planning.
-- @inline
SELECT
    source,
    strata,
    year,
    levels,
    sex,
    levels AS name,
    levels AS kind,
    levels AS left_out,
    levels AS gap,
    levels AS doubts,
    problem,
    0 AS labels,
    women AS share_once,
    women AS copied_share,
    FALSE AS is_alike,
    FALSE AS is_same,
    FALSE AS of_registry
FROM women_counts
WHERE FALSE
