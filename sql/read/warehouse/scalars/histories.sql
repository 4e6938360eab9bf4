-- The day of a column that holds dates or times, in UTC where they have a zone. It goes by way of text, as PostgreSQL
-- refuses to cast a number to a date even in a branch that is not taken. It reads its own text under any DateStyle.
CREATE MACRO day_of(given) AS
CASE
    WHEN regexp_matches(CAST(given AS VARCHAR), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
        THEN CAST(CAST(CAST(given AS VARCHAR) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
    ELSE CAST(CAST(given AS VARCHAR) AS DATE)
END;
