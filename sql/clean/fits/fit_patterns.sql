-- A number for each combination of the controls' levels.
-- @engine duckdb
SELECT
    control_values,
    CAST(row_number() OVER (ORDER BY control_values) - 1 AS INTEGER) AS pattern
FROM fit_given
WHERE exposure IS DISTINCT FROM 0
GROUP BY control_values
