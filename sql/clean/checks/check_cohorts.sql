-- Cohorts with more first births than women, beyond chance, and those whose size leaps from one year to the next.
WITH followed AS (
    SELECT
        stratum,
        year,
        part,
        age,
        year - age AS cohort,
        ratio(duration * births_1, exposure) AS first_births,
        ratio(duration * duration * squares_1, exposure * exposure) AS variance,
        exposure / duration AS women,
        lag(exposure / duration) OVER along AS women_before,
        lag(year) OVER along AS year_before
    FROM spread_cells
    WHERE has_single_ages AND age_width = 1 AND period_has_rates AND null_finding IS NULL
    WINDOW along AS (PARTITION BY stratum, year - age, part ORDER BY year)
),

exceeding AS (
    SELECT
        stratum,
        cohort,
        whole_text(100 * sum(first_births)) AS hundredths
    FROM followed
    GROUP BY stratum, cohort
    HAVING exceeds_its_women(sum(first_births), sum(variance))
)

SELECT
    stratum,
    finding('too_many_first_births') AS finding,
    'births' AS source,
    CAST(NULL AS INTEGER) AS year,
    CAST(NULL AS INTEGER) AS age,
    1 AS affected,
    CAST(NULL AS DOUBLE) AS share,
    substr(hundredths, 1, length(hundredths) - 2) || '.' || substr(hundredths, length(hundredths) - 1)
    || ' a woman born in ' || CAST(cohort AS VARCHAR) AS detail
FROM exceeding
UNION ALL
SELECT
    stratum,
    finding('cohort_jump') AS finding,
    'population' AS source,
    year,
    age,
    abs(women - women_before) AS affected,
    CAST(NULL AS DOUBLE) AS share,
    CAST(NULL AS VARCHAR) AS detail
FROM followed
WHERE
    part = 1 AND year_before = year - 1 AND age BETWEEN 16 AND 44 AND least(women, women_before) > 0
    AND abs(women - women_before) > least(women, women_before)
    AND is_beyond_chance(women - women_before, women + women_before)
