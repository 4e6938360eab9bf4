-- Births from a Human Fertility Database file: birthsRR, birthsRRbo, birthsTR or birthsTRbo.
-- @engine duckdb
-- @options hfd_file
-- @fixes wanted = 'births'
-- @guards hfd_problems, hfd_misuse
-- @order code, year, age, birth_order
SELECT
    code,
    year,
    age,
    number AS birth_order,
    value AS births
FROM hfd_cells
