-- The change in the mean age at childbearing since an earlier year, split into timing_effect, from each order's own
-- mean age, and weights_effect, from the orders' shares of the TFR. per_order adds those shares, and each order's
-- contribution to the mean age itself.
-- @options births_and_population, strata, indices, period, compared_years, per_order, last, difference_errors
-- @guards input_guard, compared_years_guard, draws_guard
-- @order year, month, birth_order
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
-- @only birth_order when $per_order
-- @only from_order_weight when $per_order
-- @only order_weight when $per_order
-- @only contribution when $per_order
-- @only change_se when $draws IS NOT NULL
-- @only change_lower when $draws IS NOT NULL
-- @only change_upper when $draws IS NOT NULL
-- @only timing_effect_se when $draws IS NOT NULL
-- @only timing_effect_lower when $draws IS NOT NULL
-- @only timing_effect_upper when $draws IS NOT NULL
-- @only weights_effect_se when $draws IS NOT NULL
-- @only weights_effect_lower when $draws IS NOT NULL
-- @only weights_effect_upper when $draws IS NOT NULL
WITH shown AS (
    SELECT
        periods.strata,
        periods.year,
        periods.year + $pool_years - 1 AS last_year,
        periods.part AS quarter,
        periods.part AS month,
        changes.birth_order,
        changes.earlier_year,
        changes.earlier_age AS from_mean_age,
        changes.later_age AS mean_age,
        changes.earlier_weight AS from_order_weight,
        changes.order_weight,
        changes.contribution,
        changes.change,
        changes.timing_effect,
        changes.weights_effect,
        changes.change_se,
        changes.timing_effect_se,
        changes.weights_effect_se,
        all_of(periods.findings, changes.findings, changes.null_finding, CASE
            WHEN changes.earlier_weight IS NULL THEN finding('compared_year_has_no_figures')
            WHEN
                all_of(earlier.findings, changes.earlier_findings)
                <> coalesce(all_of(periods.findings, changes.findings), '')
                THEN finding('compared_year_is_noted')
        END, CASE
            WHEN $from_year IS NULL AND changes.earlier_year < periods.year - $pool_years
                THEN finding('compared_across_gap')
        END) AS findings
    FROM periods
    INNER JOIN changes_with_errors AS changes
        ON periods.stratum = changes.stratum AND periods.year = changes.year AND periods.part = changes.part
    LEFT JOIN periods AS earlier
        ON changes.stratum = earlier.stratum AND changes.earlier_year = earlier.year AND changes.part = earlier.part
)

SELECT
    strata,
    year,
    last_year,
    quarter,
    month,
    birth_order,
    earlier_year AS from_year,
    from_mean_age,
    mean_age,
    from_order_weight,
    order_weight,
    contribution,
    change,
    change_se,
    change - margin_of(change_se) AS change_lower,
    change + margin_of(change_se) AS change_upper,
    timing_effect,
    timing_effect_se,
    timing_effect - margin_of(timing_effect_se) AS timing_effect_lower,
    timing_effect + margin_of(timing_effect_se) AS timing_effect_upper,
    weights_effect,
    weights_effect_se,
    weights_effect - margin_of(weights_effect_se) AS weights_effect_lower,
    weights_effect + margin_of(weights_effect_se) AS weights_effect_upper,
    notes(findings) AS note
FROM shown
