-- Births whose year, age or order is unknown, impossible or a code for unknown.
-- @engine duckdb
WITH by_order AS (
    SELECT
        count_at_order(7) AS sevenths,
        count_at_order(8) AS eighths,
        count_at_order(9) AS ninths,
        max(birth_order) AS highest_order,
        bool_or(given_order IS NOT NULL) AS has_orders
    FROM birth_counts
),

-- Births grow rarer with each order. A 9 is suspect if it breaks that, or follows an 8 that does, as "8 or more" would.
orders AS (
    SELECT
        has_orders,
        ninths > eighths + 3 * sqrt(eighths) + 2
        OR (highest_order = 9 AND eighths >= 10 AND eighths > sevenths + 2 * sqrt(sevenths)) AS has_coded_nine
    FROM by_order
),

marked AS (
    SELECT
        counts.strata,
        counts.year,
        counts.amount,
        counts.has_rates,
        unnest([
            CASE
                WHEN counts.year IS NULL
                    THEN { 'finding': 'unknown_year', 'detail': 'year ' || counts.given_year }
            END,
            CASE
                WHEN counts.age IS NOT NULL THEN NULL
                WHEN counts.given_age IS NULL THEN { 'finding': 'unknown_age', 'detail': NULL }
                WHEN is_code(counts.given_age) THEN { 'finding': 'age_code', 'detail': 'age ' || counts.given_age }
                ELSE { 'finding': 'impossible_age', 'detail': 'age ' || counts.given_age }
            END,
            CASE
                WHEN
                    counts.given_order IS NULL AND orders.has_orders
                    THEN { 'finding': 'unknown_order', 'detail': NULL }
                WHEN counts.given_order = 9 AND orders.has_coded_nine
                    THEN { 'finding': 'order_spike', 'detail': 'order 9' }
                WHEN counts.given_order IS NULL OR counts.birth_order IS NOT NULL THEN NULL
                WHEN is_code(counts.given_order)
                    THEN { 'finding': 'order_code', 'detail': 'order ' || counts.given_order }
                ELSE { 'finding': 'impossible_order', 'detail': 'order ' || counts.given_order }
            END
        ]) AS mark
    FROM birth_counts AS counts
    CROSS JOIN orders
    WHERE
        counts.problem IS NULL AND counts.amount > 0
        AND (counts.year IS NULL OR counts.age IS NULL OR coalesce(counts.birth_order, 9) = 9)
),

summed AS (
    SELECT
        labels.stratum,
        marked.year,
        marked.mark['finding'] AS finding,
        marked.mark['detail'] AS detail,
        bool_or(marked.has_rates) AS has_rates,
        sum(marked.amount) AS amount
    FROM marked
    INNER JOIN stratum_labels AS labels ON marked.strata IS NOT DISTINCT FROM labels.strata
    WHERE marked.mark IS NOT NULL
    GROUP BY ALL
),

yearly AS (
    SELECT
        stratum,
        year,
        sum(births_all) AS births_all
    FROM year_totals
    GROUP BY stratum, year
)

SELECT
    summed.stratum,
    summed.finding,
    'births' AS source,
    summed.year,
    CASE WHEN NOT summed.has_rates THEN summed.amount END AS affected,
    ratio(sum(summed.amount) OVER (PARTITION BY summed.stratum, summed.year, summed.finding), yearly.births_all)
        AS share,
    summed.detail
FROM summed
LEFT JOIN yearly ON summed.stratum = yearly.stratum AND summed.year = yearly.year
