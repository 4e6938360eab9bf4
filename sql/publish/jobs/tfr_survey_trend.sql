-- Fertility rates by age group for 0-4, 5-9 and 10-14 years before the interview, as in the reports of the DHS.
-- A rate is truncated where the women who would have had some of its ages were too old or too young to be asked.
-- @options histories, strata, survey_trend, history_window, survey_se, survey_ages, history_accept
-- @options survey_totals
-- @fixes months = (12 * $periods * $period_years), pool_years = $period_years, years = CAST(NULL AS VARCHAR)
-- @fixes linked = FALSE, clusters = TRUE
-- @fixes women_as_clusters = TRUE, top_parity = 0, duration_width = CAST(NULL AS INTEGER)
-- @guards trend_guard, history_guard, survey_guard, rates_sample_guard
-- @order is_total, years_before_from, age
-- @only is_total when $totals
WITH shown AS (
    SELECT
        survey_rates.*,
        all_of(findings, input_findings) AS found
    FROM survey_rates
    CROSS JOIN history_findings
)

SELECT
    strata,
    year AS years_before_from,
    CAST(year + $period_years - 1 AS INTEGER) AS years_before_to,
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
    is_truncated AS truncated,
    notes(found) AS note
FROM shown
