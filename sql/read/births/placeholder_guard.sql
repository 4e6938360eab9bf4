-- A mother's date of birth that stands for an unknown one. The registry is read for it only if an age stands out.
WITH by_age AS (
    SELECT
        sum(row_count) AS births,
        sum(sum(row_count)) OVER (PARTITION BY year) AS of_year,
        coalesce(max(sum(row_count)) OVER (PARTITION BY year ORDER BY age RANGE BETWEEN 2 PRECEDING AND 2 PRECEDING), 0)
            AS younger,
        coalesce(max(sum(row_count)) OVER (PARTITION BY year ORDER BY age RANGE BETWEEN 2 FOLLOWING AND 2 FOLLOWING), 0)
            AS older
    FROM registry_counts
    WHERE age BETWEEN 8 AND 69
    GROUP BY year, age
),

by_date AS (
    SELECT
        year(birth_date) AS year,
        mother_birth_date,
        count(*) AS births,
        row_number() OVER (PARTITION BY year(birth_date) ORDER BY count(*) DESC) AS place
    FROM mothers_dates
    WHERE
        NOT accepts('placeholder_date') AND tfr_age_at_birth(birth_date, mother_birth_date) BETWEEN 8 AND 69
        AND (SELECT bool_or(stands_out(by_age.births, (by_age.younger + by_age.older) / 2, by_age.of_year)) FROM by_age)
    GROUP BY year(birth_date), mother_birth_date
)

SELECT
    finding('placeholder_date', max(CASE WHEN place = 1 THEN mother_birth_date END), max(births), year)
        AS error_finding
FROM by_date
WHERE place IN (1, 10)
GROUP BY year
HAVING is_placeholder(max(births), min(births))
