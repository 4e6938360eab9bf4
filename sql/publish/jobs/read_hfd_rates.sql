-- Rates from a Human Fertility Database file: asfrRR or asfrRRbo.
-- @engine duckdb
-- @options hfd_file
-- @guards hfd_problems
-- @order code, year, age, birth_order
SELECT
    code,
    year,
    age,
    number AS birth_order,
    value AS rate
FROM hfd_cells
QUALIFY max(hfd_misuse(kind, 'rates', from_triangles, is_repeated)) OVER () IS NULL
