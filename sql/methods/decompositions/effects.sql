-- The parts of each difference, and their sum. If a side has no figure, no part has one.
WITH paired AS (
    SELECT
        sides.pair,
        count(DISTINCT CASE WHEN conventional.stratum IS NOT NULL THEN sides.side END) = 2 AS has_both,
        CASE WHEN $covariate IS NULL THEN gathered(conventional.findings) END AS findings,
        least(on_side(sides.side, -1, conventional.sample_all), on_side(sides.side, 1, conventional.sample_all))
            AS sample
    FROM drawn_sides AS sides
    LEFT JOIN conventional ON sides.stratum = conventional.stratum AND sides.year = conventional.year
    GROUP BY sides.pair
),

summed AS (
    SELECT
        paired.pair,
        found.position,
        found.part,
        found.order_number,
        found.level,
        found.effect,
        paired.sample,
        paired.has_both AND bool_and(found.effect IS NOT NULL) OVER (PARTITION BY paired.pair) AS holds,
        sum(found.effect) OVER (PARTITION BY paired.pair) AS total,
        all_of(paired.findings, found.findings, CASE WHEN NOT paired.has_both THEN finding('one_side_only') END)
            AS findings
    FROM paired
    LEFT JOIN parity_effects AS found ON paired.pair = found.pair
)

SELECT
    pair,
    position,
    part,
    order_number,
    level,
    CASE WHEN holds THEN effect END AS effect,
    CASE WHEN holds THEN total END AS difference,
    CAST(NULL AS DOUBLE) AS effect_se,
    CAST(NULL AS DOUBLE) AS difference_se,
    sample,
    findings
FROM summed
