-- What keeps counts on 1 January from being averaged.
-- @engine duckdb
SELECT
    coalesce(max(problem), CASE
        WHEN min(women) FILTER (parity IS NULL) < 0
            THEN 'negative exposure or women. Correct it, or set it to NULL if it is missing.'
        WHEN NOT coalesce(list_has_any(list(DISTINCT year), list(DISTINCT year + 1)), FALSE)
            THEN 'a year''s exposure needs the women on 1 January of that year and of the next. Add the next year.'
    END) AS problem
FROM population_given
