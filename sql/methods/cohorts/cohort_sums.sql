-- The fertility of each cohort that turned 15 within the series: the sum of its rates.
--
-- Bongaarts and Feeney (1998), appendix eq. 3. A cohort is complete when it has been seen from 15 to 49, or to
-- the data's last age.
WITH extent AS (
    SELECT
        min(year) AS first_year,
        max(year) AS last_year,
        least(max(last_age), 49) AS final_age
    FROM cohort_squares
),

summed AS (
    SELECT
        stratum,
        cohort,
        max(last_age) AS last_age,
        sum(rate_all) AS so_far_all,
        whole_sum(rate_i) AS so_far_i,
        sum(middle_age * rate_all) AS moment_all,
        sum(middle_age * rate_i) AS moment_i
    FROM cohort_rates
    GROUP BY stratum, cohort
    HAVING max(last_age) >= first_cohort_age()
),

-- The notes on the data of the years that a cohort lives through.
lived AS (
    SELECT
        squares.stratum,
        squares.year - squares.age AS cohort,
        bool_and(squares.has_single_ages) AS has_single_ages,
        max(years.open_order) AS open_order,
        max(years.data_note) AS data_note
    FROM cohort_squares AS squares
    INNER JOIN stratum_periods AS years ON squares.stratum = years.stratum AND squares.year = years.year
    WHERE squares.age BETWEEN 15 AND greatest(first_cohort_age(), 49)
    GROUP BY squares.stratum, squares.year - squares.age
)

SELECT
    lived.stratum,
    lived.cohort,
    lived.open_order,
    summed.last_age,
    coalesce(summed.last_age >= extent.final_age, FALSE) AS is_complete,
    summed.so_far_all,
    summed.so_far_i,
    ratio(summed.moment_all, summed.so_far_all) AS mean_age_all,
    ratio(summed.moment_i, summed.so_far_i) AS mean_age_i,
    joined_notes(concat_ws(
        '; ',
        CASE
            WHEN summed.last_age >= extent.final_age THEN NULL
            WHEN NOT lived.has_single_ages THEN 'cohorts need single ages'
            WHEN lived.cohort + summed.last_age + 1 = extent.last_year THEN 'cohort is not yet complete'
            ELSE 'cohort is incomplete: one of its years has no rates'
        END,
        lived.data_note
    )) AS note
FROM lived
CROSS JOIN extent
LEFT JOIN summed ON lived.stratum = summed.stratum AND lived.cohort = summed.cohort
WHERE lived.cohort + first_cohort_age() BETWEEN extent.first_year AND extent.last_year - 1
