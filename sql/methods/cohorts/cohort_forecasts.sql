-- A young cohort's births still to come, if the rates of its stratum's last full year stay or keep their trend.
--
-- Myrskylä, Goldstein and Cheng (2013). Before age 32 the errors are too large.
WITH full_years AS (
    SELECT
        stratum,
        year,
        max(year) OVER (PARTITION BY stratum) AS last_year,
        count(*) OVER (PARTITION BY stratum ORDER BY year RANGE BETWEEN 4 PRECEDING AND 4 PRECEDING) = 1 AS has_trend
    FROM cohort_squares
    WHERE $forecast IS NOT NULL
    GROUP BY stratum, year
    HAVING count(incidence_all) = count(*)
),

-- An age that the earlier year does not list keeps its rate.
ahead AS (
    SELECT
        sums.stratum,
        sums.cohort,
        sums.last_age,
        full_years.has_trend OR $forecast = 'frozen' AS has_basis,
        sums.cohort + latest.age + years_to_half(numbers.n) - latest.year AS years_ahead,
        latest.incidence_all,
        latest.incidence_i,
        coalesce(earlier.incidence_all, latest.incidence_all) AS earlier_all,
        CASE WHEN earlier.age IS NULL THEN latest.incidence_i ELSE earlier.incidence_i END AS earlier_i
    FROM cohort_sums AS sums
    INNER JOIN full_years ON sums.stratum = full_years.stratum AND sums.cohort + sums.last_age + 1 >= full_years.year
    INNER JOIN cohort_squares AS latest
        ON sums.stratum = latest.stratum AND full_years.year = latest.year AND sums.last_age < latest.age
    LEFT JOIN cohort_squares AS earlier
        ON
            latest.stratum = earlier.stratum AND latest.year - 4 = earlier.year AND latest.age = earlier.age
            AND latest.last_age = earlier.last_age
    CROSS JOIN numbers
    WHERE full_years.year = full_years.last_year AND NOT sums.is_complete AND numbers.n <= 1
)

SELECT
    stratum,
    cohort,
    sum(extended_rate(incidence_all, earlier_all, years_ahead)) / 2 AS to_come_all,
    whole_sum(extended_rate(incidence_i, earlier_i, years_ahead)) / 2 AS to_come_i,
    CASE
        WHEN last_age < 32 THEN finding('too_young_to_forecast')
        WHEN NOT has_basis THEN finding('no_trend')
    END AS null_finding
FROM ahead
GROUP BY stratum, cohort, last_age, has_basis
