-- How many months a set has. The product spreads copies of its bits, and the remainder adds one of each.
CREATE MACRO months_in(month_bits) AS
CAST(((CAST(month_bits AS BIGINT) * 281543712968705) & 37191016277640225) % 31 AS INTEGER);

-- The set of the months in a part of the year.
CREATE MACRO months_of(part_number) AS
months_from(first_month(part_number), first_month(part_number + 1) - 1);

-- Whether so many births cannot have missed some of their period's months by chance: the odds are under exp(-25).
-- Dates that are only ever known to the year or the quarter lack none.
CREATE MACRO lacks_months(month_bits, anywhere, part_number, how_many) AS
months_in(anywhere) > 4
AND how_many * ln(CAST(12 // parts_a_year() AS DOUBLE) / nullif(months_in(month_bits & months_of(part_number)), 0))
> 25;

-- The first month of a set. A number and its negative have only the lowest bit in common.
CREATE MACRO first_of(month_bits) AS
months_in((month_bits & -month_bits) - 1) + 1;

-- The last month before the first hole in a set. Adding the lowest bit carries on to that of the hole.
CREATE MACRO end_of_run(month_bits) AS
first_of(month_bits + (month_bits & -month_bits)) - 1;

-- The month of the day after as_of. Earlier ones are full.
CREATE MACRO month_after_as_of() AS
month_number(year(as_of_day()), month(as_of_day()))
+ CASE WHEN day(as_of_day()) = days_of_month(year(as_of_day()), month(as_of_day())) THEN 1 ELSE 0 END;

-- The births that a row of late_months is expected to have: never fewer than are registered.
CREATE MACRO in_the_end(of_month) AS
greatest(of_month.amount, of_month.in_time * of_month.weight);
