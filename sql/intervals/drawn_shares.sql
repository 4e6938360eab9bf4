-- The counted women by parity, the same in every draw.
-- @engine duckdb
SELECT given.* REPLACE (drawn_stratum(given.stratum, draw_numbers.draw) AS stratum)
FROM counted_shares AS given
CROSS JOIN draw_numbers
