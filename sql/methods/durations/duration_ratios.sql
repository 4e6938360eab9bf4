-- Parity progression ratios by the time since the last birth, and their TFR, PDTFR (Rallu and Toulemon 1994).
--
--     a_0 = 1 - product over the age groups of (1 - q)^months
--     a_p = 1 - (1 - z_p) product over the closed bands of (1 - q)^months, with the ages pooled and z for twins
--     PDTFR = a_0 + a_0 a_1 + ..., where the ratio of the top parity repeats for ever
WITH steps AS (
    SELECT
        stratum,
        replicate,
        parity,
        age_months * log_chance(1 - chance) AS log_staying
    FROM duration_chances
    WHERE parity = 0
    UNION ALL
    SELECT
        stratum,
        replicate,
        parity,
        band_months * log_chance(1 - CASE WHEN band = 0 THEN max(chance) ELSE ratio(sum(events), sum(trials)) END)
            AS log_staying
    FROM duration_chances
    WHERE parity > 0 AND band_months IS NOT NULL
    GROUP BY stratum, replicate, parity, band, band_months
),

ratios AS (
    SELECT
        stratum,
        replicate,
        parity,
        1 - chance_of(whole_sum(log_staying)) AS progression_ratio
    FROM steps
    GROUP BY stratum, replicate, parity
),

by_order AS (
    SELECT
        *,
        births_by_progression(progression_ratio, parity, $top_order - 1, (stratum, replicate)) AS next_births
    FROM ratios
)

SELECT
    stratum,
    replicate,
    parity,
    progression_ratio,
    CASE WHEN count(next_births) OVER one_table = $top_order THEN sum(next_births) OVER one_table END AS pdtfr
FROM by_order
WINDOW one_table AS (PARTITION BY stratum, replicate)
