-- Births from a Human Fertility Database file: birthsRR, birthsRRbo, birthsTR or birthsTRbo.
-- @engine duckdb
-- @options hfd_file
-- @guards hfd_problems
-- @order code, year, age, birth_order
SELECT
    code,
    year,
    age,
    number AS birth_order,
    value AS births
FROM hfd_cells
QUALIFY max(hfd_misuse(kind, 'births', from_triangles, is_repeated)) OVER () IS NULL
