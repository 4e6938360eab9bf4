-- Each year's births, their share and their rate, by the mother's age group or by birth order. Only the rate needs a
-- population.
-- @options births_and_population, strata, breakdown, indices, totals, disclosure
-- @fixes period = 'year', needs_women = FALSE
-- @guards breakdown_guard, input_guard, totals_guard, disclosure_guard, overlap_guard
-- @order is_total, year, tfr__position
-- @only is_total when $totals
-- @only last_year when $pool_years > 1
-- @only tfr__position when FALSE
WITH joined AS (
    SELECT
        figures.*,
        periods.strata,
        periods.open_order,
        periods.hides_row OR has_level_in(
            CASE $split WHEN 'age' THEN periods.hidden_bands ELSE periods.hidden_orders END, figures.position
        ) AS is_hidden,
        for_births(all_of(periods.findings, figures.findings), birth_traits.is_births_alone) AS found
    FROM released_periods AS periods
    INNER JOIN breakdowns AS figures ON periods.stratum = figures.stratum AND periods.year = figures.year
    INNER JOIN birth_traits ON periods.stratum = birth_traits.stratum AND periods.year = birth_traits.year
    -- Any other split keeps rows, or the planner would drop the guard that refuses it.
    WHERE (figures.kind = 'age') = coalesce($split = 'age', FALSE)
),

worded AS (
    SELECT
        *,
        unless_hidden(
            CASE kind WHEN 'age' THEN without(without_orders(found), finding('filled_cells')) ELSE found END,
            is_hidden
        ) AS told
    FROM joined
)

SELECT
    strata,
    year,
    year + $pool_years - 1 AS last_year,
    is_all_strata(stratum) AS is_total,
    position AS tfr__position,
    CASE
        WHEN kind <> 'age' THEN CAST(position AS VARCHAR) || CASE WHEN position = open_order THEN '+' ELSE '' END
        WHEN position = 1 THEN 'under 20'
        WHEN position = 6 THEN '40+'
        ELSE CAST(10 + 5 * position AS VARCHAR) || '-' || CAST(14 + 5 * position AS VARCHAR)
    END AS level,
    shown(tidy_count(births_all), 0, is_hidden) AS births,
    shown(share, 3, is_hidden) AS share,
    shown(rate, CASE kind WHEN 'age' THEN 4 ELSE 2 END, is_hidden) AS rate,
    notes(told) AS note
FROM worded
