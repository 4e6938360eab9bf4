-- Each stratum's periods and their notes, the same in every draw.
-- @engine duckdb
SELECT given.* REPLACE (drawn_stratum(given.stratum, draw_numbers.draw) AS stratum)
FROM stratum_periods AS given
CROSS JOIN draw_numbers
