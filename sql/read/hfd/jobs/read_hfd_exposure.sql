-- Exposure from a Human Fertility Database file: exposRR or exposTR.
-- @engine duckdb
-- @options hfd_file
-- @fixes wanted = 'exposure'
-- @guards hfd_problems, hfd_misuse
-- @order code, year, age
SELECT
    code,
    year,
    age,
    value AS exposure
FROM hfd_cells
