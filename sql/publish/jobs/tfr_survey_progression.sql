-- Parity progression ratios from birth histories, and the TFR by parity and duration (pdtfr) and by parity, age and
-- duration (padtfr), with standard errors. The totals are on each parity's row.
-- @options histories, strata, recent_months, history_years, history_window, survey_progression, survey_ages
-- @options survey_pools, linked, history_accept, replicates
-- @options survey_totals
-- @fixes periods = 1
-- @guards history_guard, survey_window_guard, survey_progression_guard, replicates_guard
-- @guards mothers_guard, parity_sample_guard
-- @order is_total, year, parity
-- @only is_total when $totals
-- @only year when $years IS NOT NULL OR $linked
-- @only last_year when $pool_years > 1
WITH shown AS (
    SELECT
        duration_figures.*,
        strata,
        is_total,
        year,
        all_of(findings, period_findings, input_findings) AS found
    FROM duration_figures
    INNER JOIN interval_labels ON duration_figures.stratum = interval_labels.stratum
    CROSS JOIN history_findings
)

SELECT
    strata,
    year,
    CAST(year + $pool_years - 1 AS INTEGER) AS last_year,
    is_total,
    parity,
    progression_ratio,
    progression_ratio_se,
    pdtfr,
    pdtfr_se,
    padtfr,
    padtfr_se,
    notes(found) AS note
FROM shown
