-- The births and both tables of totals in one, by their source.
-- @engine duckdb
SELECT -- noqa: AM07
    'births' AS source,
    strata,
    year,
    age,
    age_width,
    birth_order,
    amount,
    squares,
    covers_from,
    covers_to,
    coalesce(error_finding, CASE
        WHEN has_rates THEN finding('fill_of_rates')
        WHEN from_survey THEN finding('fill_of_survey')
    END) AS error_finding
FROM known_counts
UNION ALL BY NAME
SELECT
    given.source,
    given.strata,
    known_year(given.year) AS year,
    known_age(given.age, given.age_width) AS age,
    given.age_width,
    CASE WHEN given.source = 'order_totals' THEN known_order(given.birth_order) END AS birth_order,
    given.amount,
    CASE WHEN given.source = 'age_totals' THEN given.amount END AS squares,
    coalesce(given.error_finding, CASE
        WHEN given.amount NOT BETWEEN 0 AND 1e300 THEN finding('negative_totals', given.source)
        WHEN given.birth_order < 1 THEN finding('totals_by_parity', given.source)
    END) AS error_finding
FROM given_totals AS given
LEFT JOIN left_out_levels AS left_out
    ON
        given.levels = left_out.levels AND given.source = left_out.source AND given.year = left_out.year
        AND given.strata IS NOT DISTINCT FROM left_out.strata
WHERE left_out.left_out IS NULL
