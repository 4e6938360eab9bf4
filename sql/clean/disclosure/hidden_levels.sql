-- The hidden cells, and the hidden births of areas.
-- @when $min_count IS NOT NULL
-- @otherwise no_hidden_levels
SELECT
    stratum,
    year,
    part,
    kind,
    level,
    heads,
    reason
FROM hidden_cells
WHERE is_hidden
UNION ALL
SELECT
    stratum,
    year,
    part,
    'births' AS kind,
    1 AS level,
    heads,
    CASE WHEN is_small(heads) THEN 'small' ELSE 'line' END AS reason
FROM area_rows
WHERE hides_row
