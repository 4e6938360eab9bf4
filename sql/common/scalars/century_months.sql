-- The century-month code of a date: 12 (year - 1900) + month.
CREATE MACRO tfr_cmc(calendar_date) AS
CAST(12 * (extract(YEAR FROM calendar_date) - 1900) + extract(MONTH FROM calendar_date) AS INTEGER);

-- The calendar year of a century-month code.
CREATE MACRO tfr_cmc_year(code) AS
month_of_code(CAST(code AS INTEGER)) // 12;

-- The first day of the month that a century-month code stands for.
CREATE MACRO tfr_cmc_date(code) AS
make_date(tfr_cmc_year(code), month_of_code(CAST(code AS INTEGER)) % 12 + 1, 1);

-- The models count months from January of year 0, so that none is negative and month // 12 is the year.
CREATE MACRO month_of_code(code) AS
code + 22799;

-- The century-month code of such a month.
CREATE MACRO code_of_month(month_number) AS
month_number - 22799;
