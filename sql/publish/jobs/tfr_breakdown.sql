-- Each year's births as registered, their share and their rate, by the mother's age group, by birth order or by a
-- further column. Only the rate needs a population.
-- @options births_and_population, strata, breakdown, indices, totals, disclosure, last, period
-- @fixes needs_women = FALSE
-- @fixes split_by = CASE WHEN $split <> 'age' AND $split <> 'birth_order' THEN lower($split) END
-- @guards breakdown_guard, input_guard, totals_guard, disclosure_guard, overlap_guard
-- @order is_total, tier, year, month, tfr__position
-- @only is_total when $totals
-- @only tier when $subtotals
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
-- @only tfr__position when FALSE
WITH joined AS (
    SELECT
        figures.*,
        periods.strata,
        periods.hides_row OR hidden.level IS NOT NULL AS is_hidden,
        for_births(all_of(periods.findings, figures.findings), birth_traits.is_births_alone) AS found
    FROM released_periods AS periods
    INNER JOIN breakdowns AS figures
        ON periods.stratum = figures.stratum AND periods.year = figures.year AND periods.part = figures.part
    INNER JOIN birth_traits
        ON
            periods.stratum = birth_traits.stratum
            AND periods.year = birth_traits.year
            AND periods.part = birth_traits.part
    LEFT JOIN hidden_levels AS hidden
        ON
            figures.stratum = hidden.stratum AND figures.year = hidden.year AND figures.part = hidden.part
            AND figures.kind = hidden.kind AND figures.level = hidden.level
    -- A NULL split keeps rows, or the planner would drop the guard that refuses it.
    WHERE
        figures.kind
        = CASE WHEN $split IN ('age', 'birth_order') THEN $split ELSE coalesce('<>' || lower($split), 'age') END
),

worded AS (
    SELECT
        *,
        unless_hidden(
            CASE kind WHEN 'birth_order' THEN found ELSE without(without_orders(found), finding('filled_cells')) END,
            is_hidden
        ) AS told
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
    level AS tfr__position,
    label AS level,
    shown(tidy_count(births_all), 0, is_hidden) AS births,
    shown(share, 3, is_hidden) AS share,
    shown(rate, CASE kind WHEN 'birth_order' THEN 2 ELSE 4 END, is_hidden) AS rate,
    notes(told) AS note
FROM worded
