-- Fertility rates by age group from birth histories, with standard errors and 95% intervals.
-- @options histories, strata, recent_months, history_years, history_window
-- @options survey_se, survey_ages, survey_pools, linked, history_accept
-- @options survey_totals
-- @fixes clusters = (NOT $linked), women_as_clusters = (NOT $linked), top_parity = 0, periods = 1
-- @fixes duration_width = CAST(NULL AS INTEGER)
-- @guards history_guard, survey_window_guard, survey_guard, rates_sample_guard
-- @order is_total, year, age
-- @only is_total when $totals
-- @only year when $years IS NOT NULL OR $linked
-- @only last_year when $pool_years > 1
WITH shown AS (
    SELECT
        survey_rates.*,
        all_of(findings, input_findings) AS found
    FROM survey_rates
    CROSS JOIN history_findings
)

SELECT
    strata,
    year,
    CAST(year + $pool_years - 1 AS INTEGER) AS last_year,
    is_total,
    age,
    width AS age_width,
    weighted_births AS births,
    unweighted_births,
    exposure,
    rate,
    rate_se,
    rate_lower,
    rate_upper,
    notes(found) AS note
FROM shown
