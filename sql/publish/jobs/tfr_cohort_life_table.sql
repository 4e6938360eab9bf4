-- The fertility table of each birth cohort, for one woman, by age and birth order: the share of women who have one
-- child fewer on reaching that age, their births during it, and their chance of that birth. A cohort must be seen
-- from age 15, and its table ends where its data does.
-- @options births_and_population, strata, top_order, ages
-- @fixes period = 'year', test_min_age = 15, test_max_age = 45, forecast = 'frozen'
-- @guards input_guard, cohort_guard, cohort_table_guard, triangle_guard
-- @order cohort, age, birth_order
WITH shown AS (
    SELECT
        stratum_labels.strata,
        cohorts.*,
        all_of(cohorts.findings, noted.note_finding) AS all_findings
    FROM cohort_table AS cohorts
    INNER JOIN stratum_labels ON cohorts.stratum = stratum_labels.stratum
    LEFT JOIN cohort_findings AS noted ON cohorts.stratum = noted.stratum AND cohorts.cohort = noted.cohort
)

SELECT
    strata,
    cohort,
    age,
    birth_order,
    at_risk,
    table_births AS births,
    cumulative,
    intensity,
    probability,
    notes(all_findings) AS note
FROM shown
