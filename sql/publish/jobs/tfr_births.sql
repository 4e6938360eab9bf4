-- A registry counted by year, age and birth order, with NULL for those that are unknown. The counts give the
-- same indices as the registry: squared_weights carries the standard error, and covers_from and covers_to,
-- the first and last date in the period, show a partial year.
-- @options registry, strata, period
-- @fixes births = $registry, population = NULL
-- @guards count_guard, level_guard, unfinished_guard
-- @order year, month, age, birth_order
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
SELECT
    strata,
    year,
    part AS quarter,
    part AS month,
    age,
    age_width,
    birth_order,
    amount AS births,
    squares AS squared_weights,
    covers_from,
    covers_to
FROM counted_births
