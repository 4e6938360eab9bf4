-- The days from 1880 to 2059, with all that counting needs of them.
--
-- A mother's day_key, taken from the child's, leaves the packed year and age above the lowest 9 bits. The remainders
-- change no value: they tell the planner the ranges, so that it joins by position and checks for no overflow.
-- @engine duckdb
WITH dated AS (
    SELECT
        day_number,
        DATE '1970-01-01' + CAST(day_number AS INTEGER) AS dated,
        CAST(512 * year(dated) + 32 * month(dated) + day(dated) AS INTEGER) AS day_key
    FROM range(-calendar_reach(), calendar_reach() + 1) AS days (day_number) -- noqa: AL05
)

SELECT
    day_number % (calendar_reach() + 1) AS day_number,
    CASE WHEN day_number < calendar_reach() THEN day_key ELSE 512 * 1700 END % 2000000 AS as_mother,
    CAST(512 * packed(year(dated), 0) + day_key AS INTEGER) % 2000000000 AS as_child,
    day_marks(dated) AS marks
FROM dated
