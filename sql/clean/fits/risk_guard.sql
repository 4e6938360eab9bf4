-- Relative risks need something to compare.
-- @engine duckdb
SELECT
    CASE
        WHEN len(control_names()) = CAST($interaction AND list_contains(control_names(), 'parity') AS INTEGER)
            THEN finding('risks_without_controls')
    END AS error_finding
