-- The births and both tables of totals in one, by their source.
-- @engine duckdb
SELECT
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
    coalesce(problem, CASE
        WHEN has_rates THEN 'the births are rates, and totals can only be fitted to counts. Multiply them by the women.'
        WHEN from_survey THEN 'these cells come from a survey. tfr_survey_births gives them by single age and order.'
    END) AS problem
FROM known_counts
UNION ALL BY NAME
SELECT
    'order_totals' AS source,
    * EXCLUDE (tfr__columns)
FROM order_totals_given
UNION ALL BY NAME
SELECT
    'age_totals' AS source,
    * EXCLUDE (tfr__columns, birth_order),
    amount AS squares
FROM age_totals_given
