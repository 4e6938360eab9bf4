-- What keeps the file's figures from serving as those that are wanted.
-- @engine duckdb
SELECT
    CASE
        WHEN bool_or(kind <> $wanted) THEN finding('hfd_of_other_kind', min(kind) FILTER (WHERE kind <> $wanted))
        WHEN bool_or(kind = 'rates' AND from_triangles) THEN finding('rates_of_triangles')
        WHEN bool_or(is_repeated) THEN finding('hfd_repeats')
    END AS error_finding
FROM hfd_cells
