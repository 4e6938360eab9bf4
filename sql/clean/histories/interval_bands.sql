-- The bands of the months since the last birth. The last is open.
SELECT
    n + 1 AS band,
    band_start(n + 1) AS first_duration,
    band_start(n + 2) AS end_duration
FROM numbers
WHERE band_start(n + 1) IS NOT NULL
