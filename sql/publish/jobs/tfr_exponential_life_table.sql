-- The parity life table with exponential interpolation, which is exact where intensities are constant within an age.
-- It has the columns of tfr_life_table.
-- @engine duckdb
-- @udf exponential_at_risk
-- @options births_and_population, strata, indices, period
-- @guards input_guard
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
INNER JOIN exponential_table AS life
    ON periods.stratum = life.stratum AND periods.year = life.year AND periods.part = life.part
