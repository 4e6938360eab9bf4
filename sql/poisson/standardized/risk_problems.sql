-- Relative risks need something to compare.
-- @engine duckdb
SELECT
    CASE
        WHEN len(control_names()) = CAST($interaction AND list_contains(control_names(), 'parity') AS INTEGER)
            THEN 'Relative risks need controls. Name at least one, besides parity if there is the interaction.'
    END AS problem
