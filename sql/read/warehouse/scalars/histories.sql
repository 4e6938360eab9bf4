-- The day of a column that holds dates or times. It goes by way of text, as PostgreSQL refuses to cast a number to a
-- date even in a branch that is not taken. The engine reads its own text back under any DateStyle.
CREATE MACRO day_of(given) AS
CAST(CAST(given AS VARCHAR) AS DATE);
