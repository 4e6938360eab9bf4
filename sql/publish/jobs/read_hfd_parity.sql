-- Women by parity from a Human Fertility Database file exposRRpa, for use as a census or a population.
-- @engine duckdb
-- @options hfd_file
-- @guards hfd_problems
-- @order code, year, age, parity
SELECT
    code,
    year,
    age,
    number AS parity,
    value AS exposure,
    value AS women
FROM hfd_cells
QUALIFY max(hfd_misuse(kind, 'parity', from_triangles, is_repeated)) OVER () IS NULL
