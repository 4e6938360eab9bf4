-- Births from a Human Fertility Database file: birthsRR, birthsRRbo, birthsTR or birthsTRbo.
-- @engine duckdb
-- @options hfd_file, hfd_triangles
-- @fixes wanted = 'births'
-- @guards hfd_guard, hfd_misuse
-- @only cohort when $triangles
-- @order code, year, age, cohort, birth_order
SELECT
    code,
    year,
    age,
    kept_cohort AS cohort,
    number AS birth_order,
    value AS births
FROM hfd_cells
