-- What keeps counts on 1 January from being averaged.
WITH yearly AS (
    SELECT
        max(problem) AS problem,
        bool_or(women < 0 AND parity IS NULL) AS has_negatives,
        lead(year) OVER (ORDER BY year) = year + 1 AS has_next_year
    FROM known_women
    GROUP BY year
)

SELECT
    coalesce(max(problem), CASE
        WHEN bool_or(has_negatives) THEN 'negative exposure or women. Correct it, or set it to NULL if it is missing.'
        WHEN NOT coalesce(bool_or(has_next_year), FALSE)
            THEN 'a year''s exposure needs the women on 1 January of that year and of the next. Add the next year.'
    END) AS problem
FROM yearly
