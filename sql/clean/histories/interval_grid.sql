-- The cells of the tables by duration. Parity 0 has one band. Age 0 and band 0 stand for the month of a birth itself,
-- in which a twin may follow.
WITH age_groups AS (
    SELECT
        unnest(generate_series(
            CAST($min_age AS INTEGER),
            CAST(greatest($min_age, $max_age) AS INTEGER),
            CAST(greatest($age_width, 1) AS INTEGER)
        )) AS age
)

SELECT
    n AS parity,
    CAST(age AS INTEGER) AS age,
    CAST(12 * least($age_width, $max_age + 1 - age) AS INTEGER) AS age_months,
    band,
    end_duration - first_duration AS band_months
FROM numbers
CROSS JOIN age_groups
CROSS JOIN interval_bands
WHERE n < $top_order AND (n > 0 OR band = 1)
UNION ALL
SELECT
    n AS parity,
    0 AS age,
    0 AS age_months,
    0 AS band,
    1 AS band_months
FROM numbers
WHERE n BETWEEN 1 AND $top_order - 1
