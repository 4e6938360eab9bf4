-- What was found in the data of a cohort, and of the years that it lived through.
WITH stacked AS (
    SELECT
        cohorts.stratum,
        cohorts.cohort,
        all_of(periods.gap, periods.doubts) AS doubts
    FROM cohort_orders AS cohorts
    INNER JOIN periods ON cohorts.stratum = periods.stratum
    WHERE
        cohorts.birth_order = 1
        AND coalesce(periods.gap, periods.doubts) IS NOT NULL
        AND periods.year BETWEEN cohorts.from_year AND cohorts.to_year
    UNION ALL
    SELECT
        stratum,
        cohort,
        doubts
    FROM thin_cohorts
)

SELECT
    stratum,
    cohort,
    gathered(doubts) AS doubts
FROM stacked
GROUP BY stratum, cohort
