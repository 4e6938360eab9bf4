-- The births without the rows that do not count.
-- @inline
-- @when $may_be_summed
-- @otherwise estimated_counts
WITH left_out AS (
    SELECT * FROM left_out_levels
    WHERE source IN ('births', 'registry')
)

SELECT counts.*
FROM estimated_counts AS counts
LEFT JOIN left_out
    ON
        coalesce(counts.levels, '') = left_out.levels
        AND counts.year = left_out.year
        AND counts.strata IS NOT DISTINCT FROM left_out.strata
WHERE left_out.left_out IS NULL
