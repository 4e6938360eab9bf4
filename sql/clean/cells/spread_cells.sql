-- Births and woman-years by age and order, ready for any index. `gap` is the reason where a cell has no rate.
--
-- Unknown orders are spread over the known orders of the same age, or else of the year, and orders above
-- the open one fold into it. Where most births lack an order, only births_all is known.
-- `squares` is the variance of a count: the births themselves, or the sum of their squared weights.
WITH ordered AS (
    SELECT
        *,
        sum_orders(births_i) AS births_known
    FROM grid_cells
),

spread AS (
    SELECT
        *,
        births_0 + births_known AS births_all,
        births_i + births_0 * coalesce(ratio(births_i, births_known), order_share_i, 0) AS spread_i
    FROM ordered
),

opened AS (
    SELECT
        *,
        sum_orders(CASE WHEN $i >= open_order THEN spread_i ELSE 0 END) AS spread_open,
        sum_orders(CASE WHEN $i >= open_order THEN mean_weight * spread_i + excess_i ELSE 0 END) AS squares_open
    FROM spread
)

SELECT
    stratum,
    year,
    part,
    pool,
    duration,
    age,
    age_width,
    is_first_age,
    is_covered,
    has_single_ages,
    open_order,
    orders_known,
    gap,
    has_missing_births,
    exposure,
    births_all,
    CASE
        WHEN NOT orders_known THEN NULL WHEN $i < open_order THEN spread_i WHEN $i = open_order THEN spread_open ELSE 0
    END AS births_i,
    mean_weight * births_all + excess_all AS squares_all,
    CASE WHEN $i < open_order THEN mean_weight * spread_i + excess_i ELSE squares_open END AS squares_i
FROM opened
