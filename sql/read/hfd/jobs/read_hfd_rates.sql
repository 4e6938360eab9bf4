-- Rates from a Human Fertility Database file: asfrRR or asfrRRbo.
-- @engine duckdb
-- @options hfd_file
-- @fixes wanted = 'rates', triangles = FALSE
-- @guards hfd_guard, hfd_misuse
-- @order code, year, age, birth_order
SELECT
    code,
    year,
    age,
    number AS birth_order,
    value AS rate
FROM hfd_cells
