-- Every figure of a Human Fertility Database file of births, rates or exposure, one a row, under its heading.
--
-- For the input of tfr_indices, use read_hfd_births, read_hfd_rates, read_hfd_exposure and read_hfd_parity.
-- @engine duckdb
-- @options hfd_file
-- @guards hfd_guard
-- @order code, year, age, cohort, heading
SELECT
    code,
    year,
    age,
    cohort,
    heading,
    value
FROM hfd_values
