-- The rows that the calendar cannot count. A file's statistics often rule out any, but of a column
-- with NULLs they answer only one comparison at a time.
-- @engine duckdb
-- @inline
-- @when $from_parquet
-- @otherwise birth_rows
SELECT * FROM birth_rows
WHERE
    NOT has_dates OR birth_date IS NULL OR (mother_birth_date IS NULL AND given_age IS NOT NULL)
    OR birth_date < first_calendar_day() OR birth_date > last_calendar_day() OR mother_birth_date < first_calendar_day()
UNION ALL
SELECT * FROM birth_rows
WHERE mother_birth_date > last_calendar_day() AND birth_date BETWEEN first_calendar_day() AND last_calendar_day()
