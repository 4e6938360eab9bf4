-- Each cohort's rate at the ages that it has been seen at without a break.
--
-- Cohort c spends age x in the lower Lexis triangle of the year c + x and the upper one of the next. Its rate is its
-- births over its exposure in the two. Without triangles, it is the mean of the two squares' rates.
-- As in the Human Fertility Database, a lower triangle alone gives a rate, and the cohort then ends at that age.
-- Bongaarts and Feeney (1998), appendix eq. 1.
WITH halves AS (
    SELECT
        squares.*,
        squares.year - squares.age - years_to_half(numbers.n) AS cohort,
        triangles.births_name_cohorts,
        squares.exposure * abs(numbers.n - triangles.lower_women) AS own_exposure,
        squares.exposure * abs(numbers.n - triangles.lower_all) * squares.incidence_all AS born_all,
        squares.exposure * abs(numbers.n - triangles.lower_i) * squares.incidence_i AS born_i
    FROM cohort_squares AS squares
    CROSS JOIN numbers
    LEFT JOIN triangles
        ON
            squares.stratum = triangles.stratum AND squares.year = triangles.year AND squares.age = triangles.age
            AND squares.middle_age = triangles.age + 0.5
    WHERE numbers.n <= 1 AND squares.incidence_all IS NOT NULL
),

paired AS (
    SELECT
        stratum,
        cohort,
        age,
        min(last_age) AS last_age,
        avg(middle_age) AS middle_age,
        CASE WHEN age >= first_cohort_age() THEN 2 - count(*) ELSE 0 END AS ends_here,
        count(own_exposure) < count(*) AND bool_or(births_name_cohorts) AND age BETWEEN 15 AND 44 AS lacks_triangles,
        cohort_rate(coalesce(sum_orders(born_i), born_all), own_exposure, incidence_all) AS rate_all,
        cohort_rate(born_i, own_exposure, incidence_i) AS rate_i
    FROM halves
    GROUP BY stratum, cohort, age
    HAVING
        (count(*) = 2 OR bool_or(year = cohort + age AND own_exposure > 0))
        AND count(CASE WHEN own_exposure = 0 AND born_all > 0 THEN 1 END) = 0
),

counted AS (
    SELECT
        *,
        first_cohort_age() - 1 + sum(CASE WHEN age >= first_cohort_age() THEN last_age - age + 1 ELSE 0 END) OVER (
            PARTITION BY stratum, cohort ORDER BY age ROWS UNBOUNDED PRECEDING
        ) AS unbroken_to,
        sum_so_far(ends_here, age, (stratum, cohort)) - ends_here AS ended_before
    FROM paired
)

SELECT *
FROM counted
WHERE last_age <= unbroken_to AND ended_before = 0
