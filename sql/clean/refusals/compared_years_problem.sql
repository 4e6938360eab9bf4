-- The one error to raise for a comparison of years, if any.
WITH found AS (
    SELECT
        bool_or(year = $from_year) AS has_from_year,
        bool_or(year = $to_year) AS has_to_year
    FROM stratum_periods
)

SELECT
    coalesce(input_problem.problem, CASE
        WHEN NOT found.has_from_year THEN 'from_year is not a year of the births. For pooled years, give the first.'
        WHEN NOT found.has_to_year THEN 'to_year is not a year of the births. For pooled years, give the first.'
    END) AS problem
FROM input_problem
CROSS JOIN found
