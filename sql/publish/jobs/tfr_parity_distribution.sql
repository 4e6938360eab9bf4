-- The share of women who would end at each parity under each year's linear life table, and the share of those
-- who reach a parity that go on to the next. The last parity is open.
-- @options births_and_population, strata, indices, period, split_ages
-- @guards input_guard
-- @order year, month, parity
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
SELECT
    periods.strata,
    periods.year,
    periods.year + $pool_years - 1 AS last_year,
    periods.part AS quarter,
    periods.part AS month,
    life.parity,
    life.is_open,
    life.share,
    life.progression_ratio,
    periods.note
FROM life_periods AS periods
INNER JOIN parity_distribution AS life
    ON periods.stratum = life.stratum AND periods.year = life.year AND periods.part = life.part
