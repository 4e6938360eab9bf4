-- The mean age at birth in the linear life table, for each order and for all: the sum of (x + 1/2) b over that of b.
WITH summed AS (
    SELECT
        life.stratum,
        life.year,
        life.part,
        life.open_order,
        tfr_mean_age(sum_orders(linear.births_i) / ages.age_width, ages.age, ages.age_width) AS mean_age_all,
        tfr_mean_age(linear.births_i / ages.age_width, ages.age, ages.age_width) AS mean_age_i
    FROM life_support AS life
    INNER JOIN linear_table AS linear
        ON life.stratum = linear.stratum AND life.year = linear.year AND life.part = linear.part
    INNER JOIN hazards AS ages
        ON
            linear.stratum = ages.stratum AND linear.year = ages.year AND linear.part = ages.part
            AND linear.age = ages.age
    WHERE life.is_supported
    GROUP BY life.stratum, life.year, life.part, life.open_order
)

SELECT
    summed.stratum,
    summed.year,
    summed.part,
    numbers.n AS birth_order,
    at_order(numbers.n, summed.mean_age_i) AS patfr_mean_age,
    summed.mean_age_all AS patfr_mean_age_all,
    CAST(NULL AS VARCHAR) AS findings
FROM summed
CROSS JOIN numbers
WHERE numbers.n BETWEEN 1 AND summed.open_order
