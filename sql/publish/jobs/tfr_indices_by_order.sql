-- Every period fertility index for each year and birth order, with the spread of ages and the yearly change
-- in mean age. The highest order is open.
-- @options births_and_population, strata, indices, period, totals, split_ages, last, measures
-- @guards input_guard, totals_guard, overlap_guard
-- @order is_total, tier, year, month, birth_order
-- @only is_total when $totals
-- @only tier when $subtotals
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
-- noqa: disable=AL09
WITH shown AS (
    SELECT
        periods.strata,
        periods.year,
        periods.year + $pool_years - 1 AS last_year,
        periods.part AS quarter,
        periods.part AS month,
        is_all_strata(periods.stratum) AS is_total,
        tier_of(periods.stratum) AS tier,
        figures.birth_order,
        CASE WHEN periods.has_counts THEN figures.order_births END AS born,
        figures.order_measure AS order_measure,
        all_of(
            periods.findings,
            figures.findings,
            CASE WHEN is_shock(figures.mean_age_change, 1) THEN finding('tempo_shock') END,
            CASE WHEN figures.tfr = 0 AND figures.tfr_all > 0 THEN finding('no_births_of_order') END
        ) AS findings
    FROM noted_periods AS periods
    INNER JOIN order_figures AS figures
        ON periods.stratum = figures.stratum AND periods.year = figures.year AND periods.part = figures.part
)

SELECT
    strata,
    year,
    last_year,
    quarter,
    month,
    is_total,
    tier,
    birth_order,
    tidy_count(born) AS births,
    order_measure,
    notes(findings) AS note
FROM shown
