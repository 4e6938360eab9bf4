-- The difference in PATFR by stepwise replacement: Andreev, Shkolnikov and Begun (2002).
--
-- P(j) has the later side's intensities at the parities under j, and P'(j) the earlier side's. The part of parity p
-- is (P(p+1) - P(p) + P'(p) - P'(p+1)) / 2, and includes the later births that follow from it.
-- @when $parts = 'parity'
-- @otherwise tempo_effects
WITH replaced AS (
    SELECT
        stratum AS pair,
        year AS parity,
        sum((1 - 2 * part) * sum_orders(births_i)) / 2 AS half_gap
    FROM linear_table
    GROUP BY stratum, year
),

supported AS (
    SELECT
        sides.pair,
        max(life.open_order) AS open_order,
        bool_and(life.is_supported) AS is_supported,
        gathered(life.findings) AS findings
    FROM drawn_sides AS sides
    INNER JOIN life_support AS life ON sides.stratum = life.stratum AND sides.year = life.year
    GROUP BY sides.pair
)

SELECT
    supported.pair,
    numbers.n AS position,
    open_label(numbers.n, supported.open_order - 1) AS part,
    0 AS order_number,
    CAST(NULL AS VARCHAR) AS level,
    CASE WHEN supported.is_supported THEN later_step.half_gap - own_step.half_gap END AS effect,
    supported.findings
FROM supported
CROSS JOIN numbers
LEFT JOIN replaced AS own_step ON supported.pair = own_step.pair AND numbers.n = own_step.parity
LEFT JOIN replaced AS later_step ON supported.pair = later_step.pair AND numbers.n + 1 = later_step.parity
WHERE numbers.n < supported.open_order
