-- The same with the ratio from parity 0: the TFR of first births for Henry, and their PATFR for the life table.
-- @when $population IS NOT NULL
-- @otherwise later_ratios
WITH life AS (
    SELECT * FROM life_sums
    WHERE $method <> 'henry'
),

first_births AS (
    SELECT
        stratum_labels.strata,
        conventional.stratum,
        conventional.year,
        CASE WHEN $method = 'henry' THEN conventional.tfr_1 WHEN life.is_supported THEN life.patfr_1 END AS figure,
        all_of(conventional.findings, life.findings) AS findings
    FROM conventional
    INNER JOIN stratum_labels ON conventional.stratum = stratum_labels.stratum
    LEFT JOIN life ON conventional.stratum = life.stratum AND conventional.year = life.year
)

SELECT
    later.strata,
    later.stratum,
    later.year,
    later.parity,
    later.open_order,
    first_births.stratum AS counted_stratum,
    CASE WHEN later.parity = 0 THEN first_births.figure ELSE later.progression_ratio END AS progression_ratio,
    CASE WHEN later.parity = 0 THEN first_births.findings ELSE later.findings END AS findings
FROM later_ratios AS later
LEFT JOIN first_births
    ON later.strata IS NOT DISTINCT FROM first_births.strata AND later.year = first_births.year AND later.parity = 0
