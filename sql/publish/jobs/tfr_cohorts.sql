-- Completed fertility, mean age and childlessness for each birth cohort. A cohort that is not complete has only
-- cfr_so_far, up to last_age. tfr_mean and tfr_adj_mean are Bongaarts and Feeney's test: the TFR and the adjusted
-- TFR, averaged over the years in which the cohort had its children.
-- @options births_and_population, strata, indices, cohort_test, cohort_figures
-- @fixes period = 'year'
-- @guards input_guard, cohort_guard, triangle_guard
-- @order cohort
-- @only sd_age when $with_sd
-- @only cfr_forecast when $forecast IS NOT NULL
WITH shown AS (
    SELECT
        stratum_labels.strata,
        cohorts.*,
        all_of(cohorts.findings, noted.note_finding) AS all_findings
    FROM cohort_totals AS cohorts
    INNER JOIN stratum_labels ON cohorts.stratum = stratum_labels.stratum
    LEFT JOIN cohort_findings AS noted ON cohorts.stratum = noted.stratum AND cohorts.cohort = noted.cohort
)

SELECT
    strata,
    cohort,
    cfr,
    mean_age,
    sd_age,
    last_age,
    is_complete AS complete,
    cfr_so_far,
    cfr_forecast,
    childless,
    tfr_mean,
    tfr_adj_mean,
    notes(all_findings) AS note
FROM shown
