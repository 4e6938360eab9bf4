-- The share of a sum that copies add. Parts whose label was dropped are seldom equal, so nearly all repeats must be.
CREATE MACRO repeated_share(summed, of_repeats, of_copies, surplus) AS
CASE WHEN of_copies >= 20 AND of_copies >= 0.9 * of_repeats THEN ratio(surplus, summed) END;

-- How many months a set has. The product spreads copies of its bits, and the remainder adds one of each.
CREATE MACRO months_in(month_bits) AS
CAST(((CAST(month_bits & 4095 AS BIGINT) * 281543712968705) & 37191016277640225) % 31 AS INTEGER);

-- The set of the months in a part of the year.
CREATE MACRO months_of(part_number) AS
months_from(first_month(part_number), first_month(part_number + 1) - 1);

-- Whether births at so many ages are a whole schedule, and not an example.
CREATE MACRO is_full_schedule(ages_covered) AS
ages_covered >= 20;

-- The ages of a group as a set, with a bit for each from 8 to 68.
CREATE MACRO age_bits(first_age, width) AS
(CAST(1 AS BIGINT) << least(first_age + greatest(coalesce(width, 1), 1) - 8, 61))
- (CAST(1 AS BIGINT) << greatest(first_age - 8, 0));

-- Whether so many births cannot have missed some of their period's months by chance: the odds are under exp(-25).
-- Dates that are only ever known to the year or the quarter lack none.
CREATE MACRO lacks_months(month_bits, anywhere, part_number, how_many) AS
months_in(anywhere) > 4
AND how_many * ln(CAST(12 // parts_a_year() AS DOUBLE) / nullif(months_in(month_bits & months_of(part_number)), 0))
> 25;

-- Whether a change in a count exceeds five standard errors.
CREATE MACRO is_beyond_chance(change, variance) AS
power(change, 2) > 25 * variance;
