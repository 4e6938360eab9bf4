-- One row. The months before the interview are one period, labelled with the year of their middle.
-- NULL for calendar years.
SELECT CAST(floor((avg(interviewed) - CAST($months AS DOUBLE) / 2) / 12) AS INTEGER) AS window_year
FROM history_women
WHERE $months IS NOT NULL AND $years IS NULL
