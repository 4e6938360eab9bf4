-- The changes in mean age with their standard errors: their standard deviations over the draws.
-- @when $draws IS NOT NULL
-- @otherwise mean_age_changes
WITH marked AS (
    SELECT
        *,
        own_stratum(stratum) AS own_number,
        stratum = own_stratum(stratum) AS is_data
    FROM mean_age_changes
),

summed AS (
    SELECT
        own_number,
        year,
        part,
        birth_order,
        in_data(earlier_year, is_data) AS earlier_year,
        in_data(earlier_age, is_data) AS earlier_age,
        in_data(later_age, is_data) AS later_age,
        in_data(earlier_weight, is_data) AS earlier_weight,
        in_data(order_weight, is_data) AS order_weight,
        in_data(contribution, is_data) AS contribution,
        in_data(change, is_data) AS change,
        in_data(timing_effect, is_data) AS timing_effect,
        in_data(weights_effect, is_data) AS weights_effect,
        over_draws(change, is_data) AS change_se,
        over_draws(timing_effect, is_data) AS timing_effect_se,
        over_draws(weights_effect, is_data) AS weights_effect_se,
        in_data(findings, is_data) AS findings,
        in_data(earlier_findings, is_data) AS earlier_findings,
        why_no_error(timing_effect, sample, is_data) AS null_finding
    FROM marked
    GROUP BY own_number, year, part, birth_order
)

SELECT
    own_number AS stratum,
    year,
    part,
    birth_order,
    earlier_year,
    earlier_age,
    later_age,
    earlier_weight,
    order_weight,
    contribution,
    change,
    timing_effect,
    weights_effect,
    drawn_error(change, change_se, null_finding) AS change_se,
    drawn_error(timing_effect, timing_effect_se, null_finding) AS timing_effect_se,
    drawn_error(weights_effect, weights_effect_se, null_finding) AS weights_effect_se,
    findings,
    earlier_findings,
    coalesce(null_finding, never_varies(weights_effect, weights_effect_se)) AS null_finding
FROM summed
