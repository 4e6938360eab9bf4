-- The reported periods in which over 1% of births were spread from the unknown stratum.
SELECT
    calendar.pool AS year,
    calendar.part
FROM spread_years
INNER JOIN calendar ON spread_years.year = calendar.year AND spread_years.part = calendar.part
WHERE spread_years.share > 0.01
GROUP BY calendar.pool, calendar.part
