-- The effects with their standard errors: their standard deviations over the draws.
-- @when $draws IS NOT NULL
-- @otherwise effects
WITH marked AS (
    SELECT
        *,
        own_stratum(pair) AS own_pair,
        pair = own_stratum(pair) AS is_data
    FROM effects
),

summed AS (
    SELECT
        own_pair,
        position,
        part,
        order_number,
        level,
        in_data(effect, is_data) AS effect,
        in_data(difference, is_data) AS difference,
        over_draws(effect, is_data) AS effect_se,
        over_draws(difference, is_data) AS difference_se,
        in_data(findings, is_data) AS findings,
        why_no_error(effect, sample, is_data) AS null_finding
    FROM marked
    GROUP BY own_pair, position, part, order_number, level
    HAVING bool_or(is_data)
)

SELECT
    own_pair AS pair,
    position,
    part,
    order_number,
    level,
    effect,
    difference,
    drawn_error(effect, effect_se, null_finding) AS effect_se,
    drawn_error(difference, difference_se, null_finding) AS difference_se,
    all_of(findings, coalesce(null_finding, never_varies(effect, effect_se))) AS findings
FROM summed
