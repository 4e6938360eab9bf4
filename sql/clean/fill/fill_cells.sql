-- The three tables by year, age and order. Orders fold into the open one, which all the years must share.
-- @engine duckdb
WITH highest AS (
    SELECT
        least(
            most_orders(),
            max(birth_order) FILTER (WHERE source = 'births'),
            max(birth_order) FILTER (WHERE source = 'order_totals')
        ) AS open_order
    FROM fill_inputs
)

SELECT
    source,
    strata,
    year,
    age,
    age_width,
    CASE WHEN birth_order > open_order THEN CAST(open_order AS INTEGER) ELSE birth_order END AS folded_order,
    whole_sum(amount) AS amount,
    whole_sum(squares) AS squares,
    min(covers_from) AS covers_from,
    max(covers_to) AS covers_to
FROM fill_inputs
CROSS JOIN highest
GROUP BY ALL
