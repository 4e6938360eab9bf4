-- Kitagawa (1955). With c a level's share of the women of an age and f its rate, and means over the two sides:
--     composition = sum of w mean(f) diff(c)        rates = sum of w mean(c) diff(f)
-- A level with no women on one side takes the other's rate. At an age with no women at all, rates are 0, as in the TFR.
-- @when $parts = 'composition'
-- @otherwise rate_effects
WITH judged AS (
    SELECT
        *,
        exposure = 0 AND coalesce(births_all, 0) = 0
        AND (has_rate OR NOT is_poisson OR sum(exposure) OVER (PARTITION BY pair, side, stratum) = 0) AS is_empty,
        max(span_end) OVER (PARTITION BY pair, group_age) - group_age AS width
    FROM compared_cells
),

by_level AS (
    SELECT
        pair,
        group_age,
        width,
        level,
        on_side(side, -1, exposure) AS women_a,
        on_side(side, 1, exposure) AS women_b,
        tfr_rate(on_side(side, -1, births_all), on_side(side, -1, exposure)) AS own_a,
        tfr_rate(on_side(side, 1, births_all), on_side(side, 1, exposure)) AS own_b,
        bool_and(is_empty OR is_usable) AS is_sound,
        bool_or(side = -1 AND is_whole AND exposure > 0) AS is_in_a,
        bool_or(side = 1 AND is_whole AND exposure > 0) AS is_in_b,
        bool_or(NOT is_poisson) AS is_sample
    FROM judged
    GROUP BY pair, group_age, width, level
),

shared AS (
    SELECT
        *,
        ratio(women_a, sum(women_a) OVER (PARTITION BY pair, group_age)) AS share_a,
        ratio(women_b, sum(women_b) OVER (PARTITION BY pair, group_age)) AS share_b,
        bool_or(is_in_a) OVER (PARTITION BY pair) AND bool_or(is_in_b) OVER (PARTITION BY pair) AS has_both
    FROM by_level
),

filled AS (
    SELECT
        *,
        CASE WHEN share_a IS NULL THEN 0 ELSE coalesce(own_a, own_b, 0) END AS rate_a,
        CASE WHEN share_b IS NULL THEN 0 ELSE coalesce(own_b, own_a, 0) END AS rate_b,
        is_sound AND has_both AND NOT (is_sample AND (share_a IS NULL) <> (share_b IS NULL)) AS holds
    FROM shared
)

SELECT
    pair,
    numbers.n AS position,
    CASE WHEN numbers.n = 0 THEN 'composition' ELSE 'rates' END AS part,
    0 AS order_number,
    CASE WHEN $per_level AND numbers.n = 1 THEN level END AS level,
    whole_sum(width * CASE
        WHEN NOT holds THEN NULL
        WHEN numbers.n = 0 THEN (rate_a + rate_b) / 2 * coalesce(share_b - share_a, 0)
        ELSE coalesce((share_a + share_b) / 2, share_a, share_b, 0) * (rate_b - rate_a)
    END) AS effect,
    min(CASE
        WHEN least(share_a, share_b) = 0 AND share_a + share_b > 0
            THEN finding('borrowed_rate', coalesce(level, 'NULL'))
    END) AS findings
FROM filled
CROSS JOIN numbers
WHERE numbers.n <= 1
GROUP BY 1, 2, 3, 4, 5 -- noqa: AM06
