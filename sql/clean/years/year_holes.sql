-- Each stratum's year, with the months, ages and orders that its births lack beyond chance.
--
-- Months, ages and orders are sets, with a bit for each. A cell with a count of 0 is not lacking.
WITH compared AS (
    SELECT
        *,
        bit_or(months) OVER () AS months_anywhere,
        coalesce(lag(large_orders) OVER yearly, 0) AS orders_before,
        coalesce(lead(large_orders) OVER yearly, 0) AS orders_after,
        ratio(births_all, mean_weight) AS effective,
        (CAST(2 AS BIGINT) << (oldest_large - 8)) - (CAST(1 AS BIGINT) << (youngest_large - 8)) AS ages_wanted,
        CASE WHEN births_in_fives THEN 5 ELSE coalesce(births_width, 1) END AS step
    FROM year_totals
    WINDOW yearly AS (PARTITION BY stratum, part ORDER BY year)
),

measured AS (
    SELECT
        *,
        orders_before & orders_after & (-1 - orders) AS orders_skipped,
        ages_wanted
        & (-1 - ages * CASE WHEN births_in_fives AND births_width IS NULL THEN 31 ELSE 1 END) AS ages_skipped,
        -- A few hand-picked ages are no schedule.
        birth_ages * step >= 12 AND NOT has_rates AND NOT has_exposure AND NOT from_survey AS is_schedule,
        oldest = oldest_large AND oldest + step <= least($max_age, 43) AND at_oldest > 0.003 * step * births_all
            AS stops_early,
        youngest = youngest_large AND youngest > greatest($min_age, 17) AND at_youngest > 0.015 * step * births_all
            AS starts_late,
        youngest <= 17 OR oldest + step > 43 AS has_one_end
    FROM compared
)

SELECT
    *,
    CASE WHEN lacks_months(months, months_anywhere, part, effective) THEN suspicion('missing_months') END AS month_hole,
    CASE
        WHEN NOT is_schedule THEN NULL
        WHEN has_one_end AND ((stops_early AND oldest + step <= 40) OR (starts_late AND youngest >= 20))
            THEN suspicion('ages_cut_short')
        WHEN (ages_skipped & (ages_skipped >> 1) & (ages_skipped >> 2)) > 0
            THEN suspicion('ages_without_births')
    END AS age_hole,
    is_schedule AND has_one_end AND (stops_early OR starts_late) AS ends_abruptly,
    is_schedule AND ages_skipped > 0 AS skips_an_age,
    -- The bit of a skipped order lies below that of the highest one present.
    orders_skipped > 0 AND orders_skipped < orders AND aged_0 + ageless_0 < 0.05 * births_all AS lacks_an_order,
    -- An order is also expected below one that has many births, from the second on.
    is_full_schedule(birth_ages * step) AND aged_0 + ageless_0 <= births_all / 2
    AND ((orders_before | orders_after | ((large_orders >> 3) << 2)) & (-1 - orders)) > 0 AS orders_differ,
    (orders & 2) = 0 AND large_orders > 0 AND is_full_schedule(birth_ages * step) AS lacks_first_order
FROM measured
