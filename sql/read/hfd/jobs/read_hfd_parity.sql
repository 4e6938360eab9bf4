-- Women by parity from a Human Fertility Database file exposRRpa, for use as a census or a population.
-- @engine duckdb
-- @options hfd_file
-- @fixes wanted = 'parity', triangles = FALSE
-- @guards hfd_guard, hfd_misuse
-- @order code, year, age, parity
SELECT
    code,
    year,
    age,
    number AS parity,
    value AS exposure,
    value AS women
FROM hfd_cells
