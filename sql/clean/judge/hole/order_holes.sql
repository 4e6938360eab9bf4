-- The hole test for birth orders: one has no row, although a higher one or a neighbouring year has many births.
--
-- Where the order below has grown by as much, the year only has a lower open order.
WITH shared_out AS (
    SELECT
        totals.stratum,
        totals.year,
        totals.part,
        numbers.n AS birth_order,
        lacks_order(totals.orders, numbers.n) AS is_lacking,
        CASE WHEN totals.has_rates THEN large_rate() ELSE large_count() * totals.mean_weight END / totals.births_all
            AS large_share,
        (totals.aged_0 + totals.ageless_0) / totals.births_all AS orderless,
        at_order(numbers.n, totals.aged_i + totals.ageless_i) / totals.births_all AS share
    FROM year_totals AS totals
    CROSS JOIN numbers
    WHERE
        totals.year IS NOT NULL AND totals.births_all > 0 AND totals.birth_ages >= full_schedule_ages()
        AND NOT totals.from_survey AND numbers.n BETWEEN 1 AND most_orders()
),

in_time AS (
    SELECT
        *,
        share - least(lag(share) OVER along_years, lead(share) OVER along_years) AS growth,
        greatest(lag(share) OVER along_years, lead(share) OVER along_years) AS usual_share
    FROM shared_out
    WINDOW along_years AS (PARTITION BY stratum, part, birth_order ORDER BY year)
),

tested AS (
    SELECT
        in_time.*,
        is_lacking AND coalesce(lag(share) OVER along_orders > 0, TRUE)
        AND usual_share - 2 * orderless >= greatest(large_share, material_share()) AS has_gone,
        coalesce(lag(growth) OVER along_orders >= usual_share / 2, FALSE) AS counts_below,
        lag(is_lacking) OVER along_orders AND share >= large_share AND orderless < 0.5
        AND (in_time.birth_order < most_orders() OR coded_order.birth_order IS NULL) AS follows_none
    FROM in_time
    CROSS JOIN coded_order
    WINDOW along_orders AS (PARTITION BY stratum, year, part ORDER BY in_time.birth_order)
)

SELECT
    stratum,
    year,
    part,
    CASE
        WHEN bool_or(follows_none) AND bool_or(is_lacking AND birth_order = 1) THEN unless_accepted('no_first_births')
        WHEN bool_or(follows_none OR (has_gone AND NOT counts_below)) THEN unless_accepted('missing_order')
    END AS null_finding,
    CASE WHEN bool_or(has_gone AND counts_below) THEN unless_accepted('orders_differ') END AS note_finding
FROM tested
GROUP BY stratum, year, part
