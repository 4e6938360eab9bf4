-- What a condition of the caller's means by one of our columns, in a table that does not have it as a number.

-- The year of a birth.
CREATE MACRO implied_year(birth_date) AS
CAST(extract(YEAR FROM date_in(birth_date)) AS INTEGER);

-- Its quarter.
CREATE MACRO implied_quarter(birth_date) AS
CAST(extract(QUARTER FROM date_in(birth_date)) AS INTEGER);

-- Its month.
CREATE MACRO implied_month(birth_date) AS
CAST(extract(MONTH FROM date_in(birth_date)) AS INTEGER);

-- The mother's age.
CREATE MACRO implied_age(birth_date, mother_birth_date) AS
CAST(tfr_age_at_birth(date_in(birth_date), date_in(mother_birth_date)) AS INTEGER);

-- A rate, or a number of women.
CREATE MACRO amount_in(given_column) AS
TRY_CAST(given_column AS DOUBLE);
