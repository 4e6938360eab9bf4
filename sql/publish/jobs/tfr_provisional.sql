-- The births and the TFR of each year with those still to be registered estimated, and a 95% interval for the final
-- figure. A year that has not ended is its months so far, beside the same months of the year before. The births need
-- registration_date.
-- @options births_and_population, strata, ages, period, sums, disclosure
-- @fixes late = 'estimate', carries_women = TRUE
-- @guards input_guard, totals_guard, disclosure_guard, overlap_guard
-- @order is_total, tier, year, month
-- @only is_total when $totals
-- @only tier when $subtotals
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
WITH joined AS (
    SELECT
        figures.*,
        periods.strata,
        -- Cells are hidden for whole periods. Some months of one are shown only by tiers in which none is small.
        periods.hides_row OR is_small_from_above(figures.has_small_part, figures) AS is_hidden,
        coalesce(earlier.hides_row, FALSE) OR is_small_from_above(figures.had_small_part, figures) AS hides_earlier,
        all_of(figures.findings, CASE WHEN periods.hidden_bands > 0 THEN finding('filled_cells') END) AS found
    FROM late_figures AS figures
    INNER JOIN released_periods AS periods
        ON figures.stratum = periods.stratum AND figures.year = periods.year AND figures.part = periods.part
    LEFT JOIN released_periods AS earlier
        ON figures.stratum = earlier.stratum AND figures.year - 1 = earlier.year AND figures.part = earlier.part
)

SELECT
    strata,
    year,
    part AS quarter,
    part AS month,
    is_all_strata(stratum) AS is_total,
    tier_of(stratum) AS tier,
    shown(tidy_count(births_registered), 0, is_hidden) AS births_registered,
    shown(CASE WHEN births_all <= births_registered THEN 1 ELSE births_registered / births_all END, 3, is_hidden)
        AS completeness,
    shown(tidy_count(births_all), 0, is_hidden) AS births,
    shown(tfr_registered, 2, is_hidden) AS tfr_registered,
    shown(tfr, 2, is_hidden) AS tfr,
    shown(tfr_lower, 2, is_hidden) AS tfr_lower,
    shown(tfr_upper, 2, is_hidden) AS tfr_upper,
    shown(tfr_year_before, 2, is_hidden OR hides_earlier) AS tfr_year_before,
    notes(unless_hidden(found, is_hidden)) AS note
FROM joined
