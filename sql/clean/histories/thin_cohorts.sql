-- The cohorts of a sample that have few respondents. A cohort lies on two diagonals, and the thinner one counts.
WITH diagonals AS (
    SELECT
        stratum,
        year - age - n AS cohort,
        avg(ratio(exposure, mean_weight * duration)) AS respondents
    FROM grid_cells
    CROSS JOIN numbers
    WHERE from_survey AND n <= 1 AND exposure > 0 AND period_has_rates
    GROUP BY stratum, year - age - n, n
)

SELECT
    stratum,
    cohort,
    finding('few_respondents') AS note_finding
FROM diagonals
GROUP BY stratum, cohort
HAVING min(respondents) < 50
