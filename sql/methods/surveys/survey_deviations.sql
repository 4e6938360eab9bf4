-- The ratios, and with them the TFR, T = sum(w f), and the mean age, M = sum((x + w/2) w f) / T.
-- When the rates deviate by d, T deviates by sum(w d), and M by sum((x + w/2 - M) w d) over the new T,
-- or to first order over T itself.
WITH rates AS (
    SELECT
        *,
        age + CAST(width AS DOUBLE) / 2 AS mid_age
    FROM survey_ratios
    WHERE measure = 'rate'
),

with_totals AS (
    SELECT
        *,
        max(CASE WHEN estimate IS NULL THEN 1 ELSE 0 END) OVER all_ages AS lacks_an_age,
        sum(CASE WHEN psu IS NULL THEN width * estimate END) OVER all_ages AS tfr,
        sum(CASE WHEN psu IS NULL THEN mid_age * width * estimate END) OVER all_ages AS moment
    FROM rates
    WINDOW all_ages AS (PARTITION BY strata, is_total, year)
),

by_cluster AS (
    SELECT
        strata,
        is_total,
        year,
        design_stratum,
        psu,
        max(CASE WHEN lacks_an_age = 0 THEN tfr END) AS tfr,
        max(CASE WHEN lacks_an_age = 0 THEN moment / nullif(tfr, 0) END) AS mean_age,
        CASE WHEN count(deviation) = count(*) THEN sum(width * deviation) END AS tfr_deviation,
        sum((mid_age - moment / nullif(tfr, 0)) * width * deviation) AS moment_deviation
    FROM with_totals
    GROUP BY strata, is_total, year, design_stratum, psu
)

SELECT
    strata,
    is_total,
    year,
    measure,
    age,
    design_stratum,
    psu,
    estimate,
    deviation
FROM survey_ratios
UNION ALL
SELECT
    strata,
    is_total,
    year,
    'tfr' AS measure,
    0 AS age,
    design_stratum,
    psu,
    tfr AS estimate,
    tfr_deviation AS deviation
FROM by_cluster
UNION ALL
SELECT
    strata,
    is_total,
    year,
    'mean_age' AS measure,
    0 AS age,
    design_stratum,
    psu,
    mean_age AS estimate,
    moment_deviation / CASE
        WHEN $se = 'taylor' THEN nullif(tfr, 0)
        WHEN tfr + tfr_deviation > 1e-9 THEN tfr + tfr_deviation
    END AS deviation
FROM by_cluster
