-- The draws, each with random bits for every order. Draw 0 is the data itself.
--
-- There is no other where an error is about to be raised, so that it comes without the wait.
WITH listed AS (
    SELECT
        unnest(generate_series(0, CASE
            WHEN coalesce(input_guard.error_finding, draws_guard.error_finding) IS NULL THEN CAST($draws AS INTEGER)
            ELSE 0
        END)) AS draw
    FROM input_guard
    CROSS JOIN draws_guard
)

SELECT
    draw,
    bits_of(CAST(draw AS VARCHAR) || ' 0') AS bits_0,
    bits_of(concat_ws(' ', CAST(draw AS VARCHAR), CAST($i AS VARCHAR))) AS bits_i
FROM listed
