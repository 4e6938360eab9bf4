-- The headline figures of each year: births, the TFR with its 95% interval, general and crude birth rates per 1,000,
-- reproduction rates, the sex ratio, twins, and the ages of mothers. With no population it gives those that need none.
-- @options births_and_population, strata, summary, indices, totals, disclosure, last, period
-- @fixes needs_women = FALSE, counts_children = TRUE
-- @guards input_guard, totals_guard, disclosure_guard, overlap_guard, summary_guard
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
        coalesce(figures.births_all, CASE WHEN periods.has_counts THEN periods.births_given END) AS born,
        periods.hides_row,
        periods.hides_mean_ages,
        periods.hides_mean_ages OR has_level_in(periods.hidden_orders, 1) AS hides_first,
        periods.hides_row OR (periods.hides_sexes AND $sex_ratio IS NULL) AS hides_sexes,
        periods.hides_twins,
        for_births(
            without_orders(all_of(periods.findings, figures.findings)),
            birth_traits.is_births_alone
        ) AS found
    FROM released_periods AS periods
    INNER JOIN headline_figures AS figures
        ON periods.stratum = figures.stratum AND periods.year = figures.year AND periods.part = figures.part
    INNER JOIN birth_traits
        ON
            periods.stratum = birth_traits.stratum
            AND periods.year = birth_traits.year
            AND periods.part = birth_traits.part
),

worded AS (
    SELECT
        *,
        unless_hidden(all_of(
            found,
            CASE
                WHEN hides_mean_ages THEN finding('hidden_mean_ages') WHEN hides_first THEN finding('hidden_first_age')
            END,
            CASE WHEN hides_sexes THEN finding('hidden_sexes') END,
            CASE WHEN hides_twins THEN finding('hidden_twins') END
        ), hides_row) AS told
    FROM joined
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
    shown(gfr, 1, hides_row) AS gfr,
    shown(cbr, 1, hides_row) AS cbr,
    shown(grr, 2, hides_sexes) AS grr,
    shown(nrr, 2, hides_sexes) AS nrr,
    shown(boys_a_girl, 2, hides_sexes) AS sex_ratio,
    shown(twin_rate, 1, hides_twins) AS twin_rate,
    shown(mean_age, 1, hides_mean_ages) AS mean_age,
    shown(mean_age_first, 1, hides_first) AS mean_age_first,
    shown(mean_age_of_mothers, 1, hides_mean_ages) AS mean_age_of_mothers,
    shown(median_age, 1, hides_mean_ages) AS median_age,
    shown(sd_age, 1, hides_mean_ages) AS sd_age,
    notes(told) AS note
FROM worded
