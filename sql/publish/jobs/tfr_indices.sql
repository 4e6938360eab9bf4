-- Every period fertility index for each year: the TFR and mean age, the tempo-adjusted TFR, PATFR and the
-- survival indices. A figure that the data cannot support is NULL, and note says why.
-- @options births_and_population, strata, indices, period, totals, disclosure, split_ages, last, measures
-- @guards input_guard, totals_guard, disclosure_guard, overlap_guard
-- @order is_total, tier, year, month
-- @only is_total when $totals
-- @only tier when $subtotals
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
-- noqa: disable=AL09
WITH joined AS (
    SELECT
        periods.strata,
        periods.year,
        periods.year + $pool_years - 1 AS last_year,
        periods.part AS quarter,
        periods.part AS month,
        is_all_strata(periods.stratum) AS is_total,
        tier_of(periods.stratum) AS tier,
        CASE WHEN periods.has_counts THEN coalesce(figures.births_all, periods.births_given) END AS born,
        figures.total_measure AS total_measure,
        all_of(periods.findings, figures.findings) AS findings
    FROM released_periods AS periods
    INNER JOIN released_figures AS figures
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
    tidy_count(born) AS births,
    total_measure,
    notes(findings) AS note
FROM joined
