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
        sum(middle_age * rate_i) AS moment_i,
        tfr_sd_age(rate_all, middle_age - 0.5) AS sd_age_all,
        tfr_sd_age(rate_i, middle_age - 0.5) AS sd_age_i,
        bool_or(lacks_triangles) AS lacks_triangles
    FROM cohort_rates
    GROUP BY stratum, cohort
    HAVING max(last_age) >= first_cohort_age()
),

lived AS (
    SELECT
        stratum,
        year - age AS cohort,
        bool_and(has_single_ages) AS has_single_ages,
        max(open_order) AS open_order,
        min(year) AS from_year,
        max(year) AS to_year,
        max(CASE WHEN incidence_all IS NOT NULL THEN year END) AS last_rated_year
    FROM cohort_squares
    WHERE age BETWEEN 15 AND greatest(first_cohort_age(), 49)
    GROUP BY stratum, year - age
)

SELECT
    lived.stratum,
    lived.cohort,
    lived.open_order,
    summed.last_age,
    coalesce(summed.last_age >= extent.final_age, FALSE) AS is_complete,
    CASE
        WHEN NOT is_interrupted(lived.last_rated_year - lived.cohort, summed.last_age, extent.final_age)
            THEN summed.so_far_all
    END AS so_far_all,
    CASE
        WHEN NOT is_interrupted(lived.last_rated_year - lived.cohort, summed.last_age, extent.final_age)
            THEN summed.so_far_i
    END AS so_far_i,
    ratio(summed.moment_all, summed.so_far_all) AS mean_age_all,
    ratio(summed.moment_i, summed.so_far_i) AS mean_age_i,
    summed.sd_age_all,
    summed.sd_age_i,
    lived.from_year,
    lived.to_year,
    all_of(
        CASE
            WHEN summed.last_age >= extent.final_age THEN NULL
            WHEN NOT lived.has_single_ages THEN finding('grouped_cohorts')
            WHEN lived.cohort + summed.last_age + 1 >= extent.last_year THEN finding('young_cohort')
            ELSE finding('broken_cohort')
        END,
        CASE WHEN summed.lacks_triangles THEN finding('cohorts_from_squares') END
    ) AS findings
FROM lived
CROSS JOIN extent
LEFT JOIN summed ON lived.stratum = summed.stratum AND lived.cohort = summed.cohort
WHERE lived.cohort + first_cohort_age() BETWEEN extent.first_year AND extent.last_year - 1
