-- The draws, each with random bits for every order. Draw 0 is the data itself.
--
-- There are none where an error is about to be raised, so that it comes without the wait.
-- @engine duckdb
WITH listed AS (
    SELECT unnest(range(CASE WHEN error_finding IS NULL THEN CAST($draws AS BIGINT) + 1 ELSE 0 END)) AS draw
    FROM interval_guard
)

SELECT
    draw,
    bits_of(concat_ws(' ', draw, 0)) AS bits_0,
    bits_of(concat_ws(' ', draw, $i)) AS bits_i
FROM listed
