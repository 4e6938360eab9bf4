-- Exposure from a Human Fertility Database file: exposRR or exposTR.
-- @engine duckdb
-- @options hfd_file, hfd_triangles
-- @fixes wanted = 'exposure'
-- @guards hfd_guard, hfd_misuse
-- @only cohort when $triangles
-- @order code, year, age, cohort
SELECT
    code,
    year,
    age,
    kept_cohort AS cohort,
    value AS exposure
FROM hfd_cells
