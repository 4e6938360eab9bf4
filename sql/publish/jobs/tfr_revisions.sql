-- How good provisional figures would have been: each year's TFR as registered and as estimated on its 31 December,
-- beside the final one. The births need registration_date.
-- @options births_and_population, strata, ages, sums
-- @fixes period = 'year', late = NULL, back_tests = TRUE
-- @guards revisions_guard, input_guard, totals_guard, overlap_guard
-- @order is_total, tier, year
-- @only is_total when $totals
-- @only tier when $subtotals
SELECT
    periods.strata,
    figures.year,
    is_all_strata(figures.stratum) AS is_total,
    tier_of(figures.stratum) AS tier,
    figures.tfr_registered,
    figures.tfr,
    figures.tfr_lower,
    figures.tfr_upper,
    figures.tfr_final,
    notes(figures.findings) AS note
FROM late_figures AS figures
INNER JOIN periods ON figures.stratum = periods.stratum AND figures.year = periods.year
WHERE figures.is_recent
