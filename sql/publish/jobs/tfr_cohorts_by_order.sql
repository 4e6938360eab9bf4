-- Cohort fertility for each birth order. share is the share of women who end with that many children, and
-- progression_ratio the share of those with one fewer who go on to it. The highest order is open and has neither,
-- so the share of the order below it is that many or more.
-- @options births_and_population, strata, indices, cohort_test
-- @fixes period = 'year'
-- @guards cohort_problem
-- @order cohort, birth_order
SELECT
    stratum_labels.strata,
    figures.cohort,
    figures.birth_order,
    figures.cfr,
    figures.mean_age,
    figures.last_age,
    figures.is_complete AS complete,
    figures.cfr_so_far,
    figures.share,
    figures.progression_ratio,
    figures.tfr_mean,
    figures.tfr_adj_mean,
    joined_notes(concat_ws('; ', figures.note, cohort_notes(figures.is_impossible, figures.is_untested))) AS note
FROM cohort_orders AS figures
INNER JOIN stratum_labels ON figures.stratum = stratum_labels.stratum
