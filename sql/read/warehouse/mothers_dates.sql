-- A second look at a registry's two dates.
-- @inline
SELECT
    birth_date,
    mother_birth_date
FROM birth_rows
WHERE has_dates AND NOT (has_births OR has_rates)
