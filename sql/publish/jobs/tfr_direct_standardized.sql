-- The TFR that each year would have if its women of each age had a standard's mix of the controls. Unlike
-- tfr_standardized it assumes no model, but needs women at every level and age.
-- @options cells, controls, strata, standard_year, standardized
-- @fixes fitted = $cells, calendar_offset = 0, interaction = FALSE, needs_parity = FALSE, baseline = NULL
-- @engine duckdb
-- @guards standardized_guard, standard_guard
-- @order year
-- @only last_year when $pool_years > 1
SELECT
    strata,
    year,
    last_year,
    tfr,
    tfr_direct,
    tfr_direct_se,
    with_remarks(notes(findings), remarks) AS note
FROM direct_totals
