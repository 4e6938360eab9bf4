-- Completed fertility, mean age and childlessness for each birth cohort. A cohort that is not complete has only
-- cfr_so_far, up to last_age. tfr_mean and tfr_adj_mean are Bongaarts and Feeney's test: the TFR and the adjusted
-- TFR, averaged over the years in which the cohort had its children.
-- @options births_and_population, strata, indices, cohort_test
-- @fixes period = 'year'
-- @guards cohort_problem
-- @order cohort
WITH totals AS (
    SELECT
        stratum,
        cohort,
        max(mean_age_all) AS mean_age,
        max(last_age) AS last_age,
        bool_and(is_complete) AS is_complete,
        max(so_far_all) AS cfr_so_far,
        max(childless) AS childless,
        whole_sum(tfr_mean) AS tfr_mean,
        whole_sum(tfr_adj_mean) AS tfr_adj_mean,
        joined_notes(concat_ws('; ', max(note), cohort_notes(bool_or(is_impossible), bool_or(is_untested)))) AS note
    FROM cohort_orders
    GROUP BY stratum, cohort
)

SELECT
    stratum_labels.strata,
    totals.cohort,
    CASE WHEN totals.is_complete THEN totals.cfr_so_far END AS cfr,
    totals.mean_age,
    totals.last_age,
    totals.is_complete AS complete,
    totals.cfr_so_far,
    totals.childless,
    totals.tfr_mean,
    totals.tfr_adj_mean,
    totals.note
FROM totals
INNER JOIN stratum_labels ON totals.stratum = stratum_labels.stratum
