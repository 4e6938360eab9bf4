-- What is done with each stratum's year: which table gives its ages, and which year its fit starts from.
--
-- A year of the births is full where its ages are single and at least half of its births have an order. It is kept
-- as it is. Any other starts from the nearest full year that has births and no missing count; of two, the earlier.
-- @engine duckdb
WITH by_source AS (
    SELECT
        strata,
        year,
        source,
        count(amount) < count(*) AS has_missing,
        coalesce(sum(amount), 0) AS total,
        coalesce(sum(amount) FILTER (WHERE folded_order IS NOT NULL), 0) AS ordered,
        bool_or(folded_order IS NOT NULL) AS has_orders,
        NOT coalesce(
            bool_or(age_width > 1 AND age BETWEEN 15 AND 44)
            OR (bool_and(age % 5 = 0) FILTER (WHERE age >= 15) AND count(DISTINCT age) >= 4 AND count(age_width) = 0),
            FALSE
        ) AS has_single_ages
    FROM fill_cells
    GROUP BY ALL
),

judged AS (
    SELECT
        *,
        source = 'births' AND has_single_ages AND has_orders AND ordered >= total / 2 AS is_full,
        CASE WHEN is_full THEN 0 ELSE list_position(['age_totals', 'births', 'order_totals'], source) END AS preference
    FROM by_source
),

years AS (
    SELECT
        strata,
        year,
        bool_or(is_full) AS is_full,
        bool_or(is_full AND total > 0 AND NOT has_missing) AS can_start,
        bool_or(source = 'order_totals') AS has_order_totals,
        bool_or(source = 'order_totals' AND has_missing) AS has_missing_orders,
        first(source ORDER BY preference) AS age_source,
        first(has_single_ages ORDER BY preference) AS has_single_ages,
        first(has_missing ORDER BY preference) AS has_missing_ages
    FROM judged
    GROUP BY ALL
),

neighbours AS (
    SELECT
        *,
        max(CASE WHEN can_start THEN year END) OVER (PARTITION BY strata ORDER BY year ASC) AS earlier,
        min(CASE WHEN can_start THEN year END) OVER (PARTITION BY strata ORDER BY year DESC) AS later
    FROM years
)

SELECT
    strata,
    year,
    is_full,
    age_source,
    CASE WHEN earlier IS NULL OR later - year < year - earlier THEN later ELSE earlier END AS start_year,
    CASE
        WHEN is_full THEN NULL
        WHEN year IS NULL THEN finding('fill_without_year')
        WHEN NOT has_order_totals THEN finding('year_without_order_totals')
        WHEN age_source = 'order_totals' OR NOT has_single_ages THEN finding('year_without_single_ages')
        WHEN has_missing_ages OR has_missing_orders THEN finding('missing_total')
        WHEN earlier IS NULL AND later IS NULL THEN finding('stratum_without_start')
    END AS null_finding
FROM neighbours
