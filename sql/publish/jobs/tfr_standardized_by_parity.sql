-- The standardized TFR of each parity: the births of a woman who kept that parity's rates at every age.
--
-- It is b(parity) times the sum of a(age, year), or with the interaction the sum of a(age, year, parity).
-- @options cells, controls, strata, baseline, standardized, interaction
-- @fixes fitted = $cells, calendar_offset = 0, needs_parity = TRUE
-- @udf standardization
-- @engine duckdb
-- @guards standardized_guard
-- @order year, tfr__position
-- @only last_year when $pool_years > 1
-- @only tfr__position when FALSE
-- noqa: disable=RF03
SELECT
    strata,
    year,
    last_year,
    tfr__position,
    parity,
    tfr_standardized,
    tfr_standardized_se,
    tfr_standardized_lower,
    tfr_standardized_upper,
    standardized_parities.baseline,
    with_remarks(notes(findings), remarks) AS note
FROM standardized_parities
