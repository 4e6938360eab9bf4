-- A year is cut into parts: itself, its quarters or its months.
CREATE MACRO parts_a_year() AS
CASE $period WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END;

-- The month in which a part begins. For the part after the last this is 13.
CREATE MACRO first_month(part_number) AS
(part_number - 1) * (12 // parts_a_year()) + 1;

-- 1 in a leap year, else 0.
CREATE MACRO leap_day(in_year) AS
CASE WHEN in_year % 4 = 0 AND (in_year % 100 <> 0 OR in_year % 400 = 0) THEN 1 ELSE 0 END;

-- The days of a year before a month begins.
CREATE MACRO days_before(month_number, leap) AS
(367 * month_number - 362) // 12 - CASE WHEN month_number > 2 THEN 2 - leap ELSE 0 END;

-- The first year of the pool that a year belongs to.
CREATE MACRO pool_of(in_year, origin) AS
in_year - ((in_year - origin) % pool_size() + pool_size()) % pool_size();

-- The years in a pool. A bad option must reach its own error message, not a division by zero.
CREATE MACRO pool_size() AS
greatest($pool_years, 1);

-- A date, with NULL where the month or the year is none.
CREATE MACRO day_in(in_year, in_month, day_number) AS
make_date(
    CASE WHEN in_year BETWEEN 1 AND 2500 THEN in_year END,
    CASE WHEN in_month BETWEEN 1 AND 12 THEN in_month END,
    day_number
);

-- The months from one to another as a set, with a bit for each.
CREATE MACRO months_from(first_one, last_one) AS
(1 << last_one) - (1 << (first_one - 1));

-- The day of the option as_of. NULL for text that does not begin with the year.
CREATE MACRO as_of_day() AS
CAST(CASE WHEN regexp_matches(CAST($as_of AS VARCHAR), '^\d{4}-\d\d-\d\d') THEN CAST($as_of AS VARCHAR) END AS DATE);

-- A month's number through the years.
CREATE MACRO month_number(in_year, in_month) AS
CAST(12 * in_year + in_month AS INTEGER);

-- The days of a month.
CREATE MACRO days_of_month(in_year, in_month) AS
days_before(in_month + 1, leap_day(in_year)) - days_before(in_month, leap_day(in_year));
