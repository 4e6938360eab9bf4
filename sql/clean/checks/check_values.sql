-- Births whose year, age or order is unknown, impossible or a code for unknown.
WITH orders AS (
    SELECT
        settings.has_orders,
        coded_order.birth_order AS coded_order
    FROM settings
    CROSS JOIN coded_order
),

marked AS (
    SELECT
        known.strata,
        known.year,
        known.amount,
        known.has_rates,
        CASE
            WHEN numbers.n = 0 THEN CASE WHEN known.year IS NULL THEN finding('unknown_year') END
            WHEN numbers.n = 1
                THEN CASE
                    WHEN known.age IS NOT NULL THEN NULL
                    WHEN known.given_age IS NULL THEN finding('unknown_age')
                    WHEN is_code(known.given_age) THEN finding('age_code')
                    ELSE finding('impossible_age')
                END
            WHEN known.given_order IS NULL AND orders.has_orders THEN finding('unknown_order')
            WHEN known.given_order = orders.coded_order THEN finding('order_spike')
            WHEN known.given_order IS NULL OR known.birth_order IS NOT NULL THEN NULL
            WHEN is_code(known.given_order) THEN finding('order_code')
            ELSE finding('impossible_order')
        END AS finding,
        CASE numbers.n
            WHEN 0 THEN 'year ' || CAST(known.given_year AS VARCHAR)
            WHEN 1 THEN 'age ' || CAST(known.given_age AS VARCHAR)
            ELSE 'order ' || CAST(known.given_order AS VARCHAR)
        END AS detail
    FROM known_counts AS known
    CROSS JOIN orders
    CROSS JOIN numbers
    WHERE
        numbers.n <= 2 AND known.error_finding IS NULL AND known.amount > 0
        AND (known.year IS NULL OR known.age IS NULL OR coalesce(known.birth_order, 9) >= 9)
),

summed AS (
    SELECT
        labels.stratum,
        marked.year,
        marked.finding,
        marked.detail,
        bool_or(marked.has_rates) AS has_rates,
        sum(marked.amount) AS amount
    FROM marked
    INNER JOIN stratum_labels AS labels ON marked.strata IS NOT DISTINCT FROM labels.strata
    WHERE marked.finding IS NOT NULL
    GROUP BY labels.stratum, marked.year, marked.finding, marked.detail
),

yearly AS (
    SELECT
        stratum,
        year,
        sum(births_all) AS births_all,
        min(counts_ageless) = 0 AS has_age_totals,
        min(counts_orderless) = 0 AS has_order_totals
    FROM year_totals
    GROUP BY stratum, year
)

SELECT
    summed.stratum,
    summed.finding,
    'births' AS source,
    summed.year,
    CAST(NULL AS INTEGER) AS age,
    CASE WHEN NOT summed.has_rates THEN summed.amount END AS affected,
    ratio(sum(summed.amount) OVER (PARTITION BY summed.stratum, summed.year, summed.finding), yearly.births_all)
        AS share,
    summed.detail
FROM summed
LEFT JOIN yearly ON summed.stratum = yearly.stratum AND summed.year = yearly.year
WHERE NOT coalesce(
    (yearly.has_age_totals AND summed.finding IN (finding('unknown_age'), finding('age_code')))
    OR (yearly.has_order_totals AND summed.finding IN (finding('unknown_order'), finding('order_code'))),
    FALSE
)
