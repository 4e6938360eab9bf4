-- The ratios with their TFR, PDTFR: a_0 + a_0 a_1 + ...
WITH by_order AS (
    SELECT
        *,
        births_by_progression(progression_ratio, parity, open_order - 1, (stratum, year)) AS next_births
    FROM all_ratios
)

SELECT
    stratum,
    year,
    parity,
    counted_stratum,
    progression_ratio,
    CASE WHEN count(next_births) OVER its_parities = open_order THEN sum(next_births) OVER its_parities END AS pdtfr,
    all_of(
        findings,
        CASE WHEN progression_ratio > 1 THEN finding('ratio_above_one') END,
        CASE
            WHEN parity = open_order - 1 AND progression_ratio >= 1 THEN finding('top_ratio_repeats')
            WHEN progression_ratio IS NOT NULL AND count(next_births) OVER its_parities < open_order
                THEN finding('pdtfr_lacks_ratio')
        END
    ) AS findings
FROM by_order
WINDOW its_parities AS (PARTITION BY stratum, year)
