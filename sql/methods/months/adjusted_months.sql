-- The monthly TFR without the seasons and the weekends: the classical ratio to a moving average, with a weekend term.
--
-- R is the TFR over its centred 13-month mean. x is the month's share of Saturdays and Sundays less 2/7, and c = 1 +
-- beta x with beta the slope of R on x within calendar months. s is the mean of R / c for that month in seven years.
WITH averaged AS (
    SELECT
        *,
        CAST(weekend_days(year, month) AS DOUBLE) / days_of_month(year, month) - CAST(2 AS DOUBLE) / 7 AS x,
        CASE
            WHEN count(tfr) OVER thirteen = 13 THEN ratio(24 * tfr, sum(tfr) OVER thirteen + sum(tfr) OVER eleven)
        END AS r
    FROM monthly_tfr
    WINDOW
        thirteen AS (PARTITION BY stratum ORDER BY month_number(year, month) RANGE BETWEEN 6 PRECEDING AND 6 FOLLOWING),
        eleven AS (PARTITION BY stratum ORDER BY month_number(year, month) RANGE BETWEEN 5 PRECEDING AND 5 FOLLOWING)
),

centred AS (
    SELECT
        *,
        CASE WHEN r IS NOT NULL THEN x - avg(CASE WHEN r IS NOT NULL THEN x END) OVER (PARTITION BY stratum, month) END
            AS own_x
    FROM averaged
),

sloped AS (
    SELECT
        *,
        1 + x * CASE
            WHEN sum(own_x * own_x) OVER (PARTITION BY stratum) > 1e-12
                THEN sum(own_x * r) OVER (PARTITION BY stratum) / sum(own_x * own_x) OVER (PARTITION BY stratum)
            ELSE 0
        END AS c
    FROM centred
),

seasons AS (
    SELECT
        *,
        CASE WHEN count(r) OVER seven_years >= 2 THEN avg(ratio(r, c)) OVER seven_years END AS season
    FROM sloped
    WINDOW seven_years AS (PARTITION BY stratum, month ORDER BY year RANGE BETWEEN 3 PRECEDING AND 3 FOLLOWING)
),

adjusted AS (
    SELECT
        *,
        CASE WHEN count(season) OVER one_year = 12 THEN ratio(tfr * avg(season) OVER one_year, c * season) END
            AS adjusted_tfr
    FROM seasons
    WINDOW one_year AS (PARTITION BY stratum, year)
)

SELECT
    strata,
    year,
    month,
    births_all,
    tfr,
    adjusted_tfr,
    all_of(findings, CASE WHEN tfr IS NOT NULL AND adjusted_tfr IS NULL THEN finding('too_few_months') END) AS findings
FROM adjusted
WHERE is_reached
