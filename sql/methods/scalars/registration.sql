-- The births of the chosen rows of late_sums.
CREATE MACRO births_of(sums, chosen) AS
coalesce(sum(CASE WHEN chosen THEN sums.births_all END), 0);

-- What they add to the TFR, with those of unknown age spread over the others.
CREATE MACRO worth_of(sums, chosen) AS
coalesce(
    sum(CASE WHEN chosen THEN sums.worth END)
    * ratio(births_of(sums, chosen), sum(CASE WHEN chosen THEN sums.aged END)),
    0
);

-- Whether the births of some months, or those of the period's other months, are too few to show.
CREATE MACRO has_small_part(of_months, of_period) AS
of_months < $min_count OR of_period - of_months > 1e-6 AND of_period - of_months < $min_count;

-- The Saturdays and Sundays of a month. Days are counted from Monday, 1 January of the year 1.
CREATE MACRO weekend_days(in_year, in_month) AS
weekend_days_before(days_until(in_year, in_month) + days_of_month(in_year, in_month))
- weekend_days_before(days_until(in_year, in_month));

-- The days before a month begins.
CREATE MACRO days_until(in_year, in_month) AS
365 * (in_year - 1) + (in_year - 1) // 4 - (in_year - 1) // 100 + (in_year - 1) // 400
+ days_before(in_month, leap_day(in_year));

-- Those among so many days that are in a weekend.
CREATE MACRO weekend_days_before(day_count) AS
day_count // 7 + (day_count + 1) // 7;
