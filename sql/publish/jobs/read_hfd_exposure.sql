-- Exposure from a Human Fertility Database file: exposRR or exposTR.
-- @engine duckdb
-- @options hfd_file
-- @guards hfd_problems
-- @order code, year, age
SELECT
    code,
    year,
    age,
    value AS exposure
FROM hfd_cells
QUALIFY max(hfd_misuse(kind, 'exposure', from_triangles, is_repeated)) OVER () IS NULL
