-- What keeps counts on 1 January from being averaged.
WITH yearly AS (
    SELECT
        max(error_finding) AS error_finding,
        bool_or(women < 0 AND parity IS NULL) AS has_negatives,
        lead(year) OVER (ORDER BY year) = year + 1 AS has_next_year
    FROM known_women
    GROUP BY year
)

SELECT
    coalesce(max(error_finding), CASE
        WHEN bool_or(has_negatives) THEN finding('negative_women')
        WHEN (SELECT count(*) FROM women_dates) > 0 THEN finding('january_of_several_dates')
        WHEN NOT coalesce(bool_or(has_next_year), FALSE) THEN finding('one_january')
    END) AS error_finding
FROM yearly
