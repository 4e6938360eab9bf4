-- Each cohort's rate at the ages that it has been seen at without a break.
--
-- Cohort c spends age x in the years c + x and c + x + 1, and takes the mean of those two squares.
WITH paired AS (
    SELECT
        squares.stratum,
        squares.year - squares.age - numbers.n AS cohort,
        squares.age,
        min(squares.last_age) AS last_age,
        avg(squares.middle_age) AS middle_age,
        avg(squares.incidence_all) AS rate_all,
        whole_sum(squares.incidence_i) / 2 AS rate_i
    FROM cohort_squares AS squares
    CROSS JOIN numbers
    WHERE numbers.n <= 1
    GROUP BY 1, 2, 3
    HAVING count(squares.incidence_all) = 2
),

counted AS (
    SELECT
        *,
        first_cohort_age() - 1 + sum(CASE WHEN age >= first_cohort_age() THEN last_age - age + 1 ELSE 0 END) OVER (
            PARTITION BY stratum, cohort ORDER BY age ROWS UNBOUNDED PRECEDING
        ) AS unbroken_to
    FROM paired
)

SELECT *
FROM counted
WHERE last_age <= unbroken_to
