-- Cohort fertility for each birth order. share is the share of women who end with that many children, and
-- progression_ratio the share of those with one fewer who go on to it. The highest order is open and has neither,
-- so the share of the order below it is that many or more.
-- @options births_and_population, strata, indices, cohort_test, cohort_figures
-- @fixes period = 'year'
-- @guards input_guard, cohort_guard, triangle_guard
-- @order cohort, birth_order
-- @only sd_age when $with_sd
-- @only cfr_forecast when $forecast IS NOT NULL
WITH shown AS (
    SELECT
        stratum_labels.strata,
        cohorts.*,
        all_of(cohorts.findings, noted.note_finding) AS all_findings
    FROM cohort_orders AS cohorts
    INNER JOIN stratum_labels ON cohorts.stratum = stratum_labels.stratum
    LEFT JOIN cohort_findings AS noted ON cohorts.stratum = noted.stratum AND cohorts.cohort = noted.cohort
)

SELECT
    strata,
    cohort,
    birth_order,
    cfr,
    mean_age,
    sd_age,
    last_age,
    is_complete AS complete,
    cfr_so_far,
    cfr_forecast,
    share,
    progression_ratio,
    tfr_mean,
    tfr_adj_mean,
    notes(all_findings) AS note
FROM shown
