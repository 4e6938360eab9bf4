-- A number that the periods of one unbroken run share. Pools that overlap are in different runs.
CREATE MACRO run_of(in_year, within) AS
in_year - pool_size() * row_number() OVER (PARTITION BY within, in_year % pool_size() ORDER BY in_year);

-- A value averaged with its neighbours in a run, by 1/4, 1/2, 1/4. The first and the last stay as they are.
CREATE MACRO smoothed(measure, in_year, within) AS
coalesce(
    (
        lag(measure) OVER (PARTITION BY within ORDER BY in_year) + 2 * measure
        + lead(measure) OVER (PARTITION BY within ORDER BY in_year)
    ) / 4,
    measure
);

-- The yearly change around a period of a run. The first and the last take their neighbour's.
CREATE MACRO yearly_change(measure, in_year, within) AS
coalesce(
    lead(measure) OVER (PARTITION BY within ORDER BY in_year)
    - lag(measure) OVER (PARTITION BY within ORDER BY in_year),
    lead(measure, 2) OVER (PARTITION BY within ORDER BY in_year) - measure,
    measure - lag(measure, 2) OVER (PARTITION BY within ORDER BY in_year)
) / (2 * pool_size());

-- How many periods have a value, from so many before this one to so many after it.
CREATE MACRO periods_around(periods_before, periods_after, measure, in_year, within) AS
count(measure) OVER (
    PARTITION BY within, in_year % pool_size() ORDER BY in_year
    RANGE BETWEEN CAST(periods_before * pool_size() AS INTEGER) PRECEDING -- noqa: PRS
    AND CAST(periods_after * pool_size() AS INTEGER) FOLLOWING
);

-- A yearly change, held within half a year.
CREATE MACRO within_half(change) AS
greatest(least(change, 0.5), -0.5);

-- Kohler and Philipov's next s2, held between half and twice the variance that was seen.
CREATE MACRO next_spread(slope, spread, variance, skew) AS
greatest(least(variance + power(slope * spread, 2) + slope * skew, 2 * variance), variance / 2);
