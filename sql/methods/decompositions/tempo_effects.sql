-- The difference in the TFR as quantum, that in the tempo-adjusted TFR, and tempo, that in what the adjustment removes.
-- @when $parts = 'tempo'
-- @otherwise composition_effects
SELECT
    sides.pair,
    numbers.n AS position,
    CASE WHEN numbers.n = 0 THEN 'quantum' ELSE 'tempo' END AS part,
    CASE WHEN $per_order THEN adjusted.birth_order ELSE 0 END AS order_number,
    CAST(NULL AS VARCHAR) AS level,
    whole_sum(sides.side * CASE WHEN numbers.n = 0 THEN adjusted.tfr_adj ELSE adjusted.tfr - adjusted.tfr_adj END)
        AS effect,
    gathered(adjusted.findings) AS findings
FROM drawn_sides AS sides
INNER JOIN tempo_adjusted AS adjusted ON sides.stratum = adjusted.stratum AND sides.year = adjusted.year
CROSS JOIN numbers
WHERE numbers.n <= 1
GROUP BY 1, 2, 3, 4
