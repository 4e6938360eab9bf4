-- The age profiles of the standardized TFR: crude and standardized rates by year and age, with 95% intervals.
-- @options cells, controls, strata, baseline, standardized, interaction
-- @fixes fitted = $cells, calendar_offset = 0, needs_parity = FALSE
-- @udf standardization
-- @engine duckdb
-- @guards standardized_guard
-- @order year, parity, age
-- @only last_year when $pool_years > 1
-- @only parity when $interaction
SELECT
    strata,
    year,
    last_year,
    parity,
    age,
    width AS age_width,
    births,
    exposure,
    rate,
    estimate AS rate_standardized,
    estimate_se AS rate_standardized_se,
    estimate_lower AS rate_standardized_lower,
    estimate_upper AS rate_standardized_upper,
    baseline_levels AS baseline,
    with_remarks(notes(all_of(findings, note_finding)), remarks) AS note
FROM standardized_rates
