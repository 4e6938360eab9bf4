-- Whether an impossible age or order is one that files use for unknown.
CREATE MACRO is_code(given_number) AS
given_number <= 0 OR given_number IN (88, 97, 98, 99, 888, 997, 998, 999, 9999);

-- A number of 0 or more, rounded, as text.
CREATE MACRO whole_text(given_number) AS
CAST(CAST(floor(least(given_number, 1e15) + 0.5) AS BIGINT) AS VARCHAR);
