-- The difference in the TFR by age or by order: w times the difference in f(x, i).
WITH signed AS (
    SELECT
        cells.pair,
        cells.side,
        cells.age,
        cells.span_end,
        cells.open_order,
        CASE WHEN $parts = 'age' THEN cells.group_age END AS group_age,
        numbers.n AS order_number,
        cells.side * cells.age_width * cell_rate(
            CASE WHEN numbers.n = 0 THEN cells.births_all ELSE at_order(numbers.n, cells.births_i) END,
            cells.exposure,
            cells.is_usable
        ) AS signed_rate
    FROM compared_cells AS cells
    CROSS JOIN numbers
    WHERE
        CASE WHEN $parts = 'age' AND NOT $per_order THEN numbers.n = 0 ELSE numbers.n BETWEEN 1 AND cells.open_order END
)

SELECT
    pair,
    coalesce(group_age, order_number) AS position,
    CASE
        WHEN $parts <> 'age' THEN open_label(order_number, max(open_order))
        WHEN max(span_end) = min(age) + 1 THEN CAST(min(age) AS VARCHAR)
        ELSE CAST(min(age) AS VARCHAR) || '-' || CAST(max(span_end) - 1 AS VARCHAR)
    END AS part,
    order_number,
    CAST(NULL AS VARCHAR) AS level,
    whole_sum(signed_rate) AS effect,
    CAST(NULL AS VARCHAR) AS findings
FROM signed
GROUP BY pair, group_age, order_number
