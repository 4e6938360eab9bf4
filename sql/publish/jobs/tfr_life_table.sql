-- The parity life table of each year, for one woman: the share at risk of each order during each age, their
-- births, and the births up to and including that age.
-- @options births_and_population, strata, indices, period, life_table
-- @guards input_guard, method_guard
-- @order year, month, age, birth_order
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
SELECT
    periods.strata,
    periods.year,
    periods.year + $pool_years - 1 AS last_year,
    periods.part AS quarter,
    periods.part AS month,
    life.age,
    life.birth_order,
    life.at_risk,
    life.table_births AS births,
    life.cumulative,
    periods.note
FROM life_periods AS periods
INNER JOIN life_table AS life
    ON periods.stratum = life.stratum AND periods.year = life.year AND periods.part = life.part
