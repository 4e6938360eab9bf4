-- What was found in the data of a cohort, and of the years that it lived through.
WITH stacked AS (
    SELECT
        cohorts.stratum,
        cohorts.cohort,
        all_of(periods.null_finding, periods.note_finding) AS note_finding
    FROM cohort_sums AS cohorts
    INNER JOIN periods ON cohorts.stratum = periods.stratum
    WHERE
        coalesce(periods.null_finding, periods.note_finding) IS NOT NULL
        AND periods.year BETWEEN cohorts.from_year AND cohorts.to_year
    UNION ALL
    SELECT
        stratum,
        cohort,
        note_finding
    FROM thin_cohorts
)

SELECT
    stratum,
    cohort,
    gathered(note_finding) AS note_finding
FROM stacked
GROUP BY stratum, cohort
