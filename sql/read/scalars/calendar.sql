-- The days that the calendar has on each side of 1 January 1970.
CREATE MACRO calendar_reach() AS
32767;

-- A date's place in it.
CREATE MACRO day_number_of(dated) AS
dated - DATE '1970-01-01';

-- The mother's place. Where nothing tells her age, it is the last row, on whose day no mother was born.
CREATE MACRO mothers_day(mother_born, given_age) AS
coalesce(day_number_of(mother_born), CASE WHEN given_age IS NULL THEN calendar_reach() END);

-- Its first day.
CREATE MACRO first_calendar_day() AS
DATE '1970-01-01' - calendar_reach();

-- Its last day.
CREATE MACRO last_calendar_day() AS
DATE '1970-01-01' + calendar_reach();

-- A year and an age as one key.
CREATE MACRO packed(in_year, at_age) AS
1024 * in_year + at_age + 256;

-- Its year.
CREATE MACRO packed_year(cell) AS
cell >> 10;

-- Its age. Two dates of the calendar are less than 180 years apart, and the last row's mother is from 1700.
CREATE MACRO packed_age(cell) AS
CASE WHEN cell & 1023 < 256 + 180 THEN (cell & 1023) - 256 END;

-- A bit for a date's month, one of the next twelve for the last day of that month, and one for a period's first day.
CREATE MACRO day_marks(dated) AS
month_bit(dated) * CASE WHEN dated = last_day(dated) THEN 4097 ELSE 1 END
+ CASE WHEN day(dated) = 1 AND (month(dated) - 1) % (12 // parts_a_year()) = 0 THEN 16777216 ELSE 0 END;

-- The months among such marks.
CREATE MACRO marked_months(marks) AS
marks & 4095;

-- Whether they have the period's first day, and the last day of their last month.
CREATE MACRO is_settled(marks) AS
marks >= 16777216 AND 2 * marked_months(marks >> 12) > marked_months(marks);

-- The first day of their first month.
CREATE MACRO first_marked(in_year, marks) AS
day_in(in_year, CAST(bit_count(xor(marks, marks - 1)) AS INTEGER), 1);

-- The last day of their last month.
CREATE MACRO last_marked(in_year, marks) AS
last_day(day_in(in_year, CAST(length(bin(marked_months(marks))) AS INTEGER), 1));
