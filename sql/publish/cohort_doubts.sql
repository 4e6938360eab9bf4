-- What was found in the data of the years that a cohort lived through.
SELECT
    cohorts.stratum,
    cohorts.cohort,
    gathered(periods.doubts) AS doubts
FROM cohort_orders AS cohorts
INNER JOIN periods ON cohorts.stratum = periods.stratum
WHERE cohorts.birth_order = 1 AND periods.doubts IS NOT NULL AND periods.year BETWEEN cohorts.from_year AND cohorts.to_year
GROUP BY cohorts.stratum, cohorts.cohort
