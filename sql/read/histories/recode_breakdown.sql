-- One row: which all-women factor of a DHS recode suits the strata. There is one for each of four breakdowns,
-- and a breakdown counts if `by` names it, or if the women have been narrowed to one of its values.
-- 0 is the factor of the whole country, and NULL means that none suits.
-- @engine duckdb
WITH narrowed AS (
    SELECT n AS breakdown
    FROM history_rows
    CROSS JOIN numbers
    WHERE own_factors IS NOT NULL AND NOT is_change AND n BETWEEN 1 AND 4
    GROUP BY n
    HAVING min(breakdowns[n]) = max(breakdowns[n]) AND bool_or(own_factors[n] / 100 <> exposure_factor)
),

named AS (
    SELECT breakdown FROM narrowed
    UNION
    SELECT breakdown_of(unnest(strata_names())) AS breakdown
)

SELECT
    CASE count(*) WHEN 0 THEN 0 WHEN 1 THEN min(breakdown) END AS breakdown,
    (
        SELECT min(narrowed.breakdown) FROM narrowed
        HAVING count(*) = 1
    ) AS whole_breakdown
FROM named
