-- A breakdown that does not exist.
WITH found AS (
    SELECT split_names.name
    FROM split_names
    CROSS JOIN counted_groups AS born
    WHERE $split_by IS NOT NULL
    GROUP BY split_names.name
    HAVING NOT coalesce(bool_or(contains(born.levels, '<>' || split_names.name || '=')), FALSE)
)

SELECT
    coalesce(
        finding('bad_split', CASE WHEN coalesce($split, '') = '' THEN '' ELSE min(name) END),
        finding('by_names_result', stratum_among('level'))
    ) AS error_finding
FROM found
