-- Each area's TFR with a 95% interval that holds with few births, and the TFR shrunk towards that of areas of its size
-- by Fay and Herriot's method. The by columns name the areas.
-- @options births_and_population, strata, indices, totals, disclosure, last, period
-- @guards input_guard, area_guard, totals_guard, disclosure_guard, overlap_guard
-- @order is_total, tier, year, month
-- @only is_total when $totals
-- @only tier when $subtotals
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
WITH joined AS (
    SELECT
        figures.*,
        periods.strata,
        CASE WHEN periods.has_counts THEN coalesce(figures.births_all, periods.births_given) END AS born,
        periods.hides_row,
        unless_hidden(
            without_orders(all_of(periods.findings, figures.findings)),
            periods.hides_row
        ) AS told
    FROM released_periods AS periods
    INNER JOIN shrunk_figures AS figures
        ON periods.stratum = figures.stratum AND periods.year = figures.year AND periods.part = figures.part
)

SELECT
    strata,
    year,
    year + $pool_years - 1 AS last_year,
    part AS quarter,
    part AS month,
    is_all_strata(stratum) AS is_total,
    tier_of(stratum) AS tier,
    shown(tidy_count(born), 0, hides_row) AS births,
    shown(tfr, 2, hides_row) AS tfr,
    shown(tfr_lower, 2, hides_row) AS tfr_lower,
    shown(tfr_upper, 2, hides_row) AS tfr_upper,
    shown(tfr_shrunk, 2, hides_row) AS tfr_shrunk,
    shown(tfr_shrunk_se, 2, hides_row) AS tfr_shrunk_se,
    shown(tfr_shrunk_lower, 2, hides_row) AS tfr_shrunk_lower,
    shown(tfr_shrunk_upper, 2, hides_row) AS tfr_shrunk_upper,
    shown(shrinkage, 2, hides_row) AS shrinkage,
    notes(told) AS note
FROM joined
