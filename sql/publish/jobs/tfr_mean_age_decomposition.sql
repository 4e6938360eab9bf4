-- The change in the mean age at childbearing since an earlier year, split into timing_effect, from each order's own
-- mean age, and weights_effect, from the orders' shares of the TFR. per_order adds those shares, and each order's
-- contribution to the mean age itself.
-- @options births_and_population, strata, indices, period, compared_years, per_order
-- @guards input_guard, compared_years_guard
-- @order year, month, birth_order
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
-- @only birth_order when $per_order
-- @only from_order_weight when $per_order
-- @only order_weight when $per_order
-- @only contribution when $per_order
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
        all_of(periods.findings, changes.findings, CASE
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
    INNER JOIN mean_age_changes AS changes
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
    timing_effect,
    weights_effect,
    notes(findings) AS note
FROM shown
