-- A cohort is followed in runs. A run ends at a cell with no rate, and a new one begins there and at each census.
--
-- Only the strata that have such breaks pay for the sort that finds them.
WITH broken AS (
    SELECT
        *,
        cohort_age * parts_a_year() + part - count(
            CASE WHEN has_rate AND has_single_ages AND (age_width = 1 OR age < 15) THEN 1 END
        ) OVER (
            PARTITION BY stratum, year - cohort_age ORDER BY cohort_age, part
            ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
        ) AS cells_missed,
        max(CASE WHEN origin = 'counted' THEN cohort_age END) OVER (
            PARTITION BY stratum, year - cohort_age ORDER BY cohort_age, part ROWS UNBOUNDED PRECEDING
        ) AS counted_at
    FROM cohort_seeds
    WHERE NOT shortcut(stratum IN (SELECT unbroken_strata.stratum FROM unbroken_strata), FALSE)
)

SELECT
    *,
    -- A stationary history takes a cohort up in the first year that has rates at all younger ages.
    CASE
        WHEN $history = 'stationary'
            THEN count(origin) OVER (
                PARTITION BY stratum, year - cohort_age, cells_missed ORDER BY cohort_age, part ROWS UNBOUNDED PRECEDING
            ) > 0
        ELSE TRUE
    END AS has_begun
FROM broken
UNION ALL
SELECT
    *,
    0 AS cells_missed,
    0 AS counted_at,
    TRUE AS has_begun
FROM cohort_seeds
WHERE shortcut(stratum IN (SELECT unbroken_strata.stratum FROM unbroken_strata), FALSE)
