-- Births and woman-years by age and order, with the reason where a cell of its own has no rate.
--
-- Unknown orders are spread over the known orders of the same age, or else of the year, and orders above
-- the open one fold into it. Where most births lack an order, only births_all is known.
-- @materialize
WITH ordered AS (
    SELECT
        *,
        sum_orders(births_i) AS births_known
    FROM filled_cells
),

spread AS (
    SELECT
        *,
        births_0 + births_known AS births_all,
        with_orderless(births_i, births_0, births_known, order_share_i) AS spread_i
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
    position,
    open_order,
    period_finding,
    period_has_rates,
    is_covered,
    is_whole_pool,
    has_single_ages,
    has_rates,
    from_survey,
    null_finding,
    is_noted,
    exposure,
    CASE WHEN NOT has_missing_births THEN births_all END AS births_all,
    CASE
        WHEN has_missing_births OR NOT orders_known THEN NULL
        WHEN $i < open_order THEN spread_i
        WHEN $i = open_order THEN spread_open
        ELSE 0
    END AS births_i,
    CASE WHEN NOT has_rates THEN mean_weight * births_all + excess_all END AS squares_all,
    CASE WHEN has_rates THEN NULL WHEN $i < open_order THEN mean_weight * spread_i + excess_i ELSE squares_open END
        AS squares_i,
    counted_i
FROM opened
