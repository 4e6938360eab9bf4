-- A registry counted by year, age and birth order, with NULL for those that are unknown. The counts give the
-- same indices as the registry: squared_weights carries the standard error, and covers_from and covers_to,
-- the first and last date in the period, show a partial year.
-- @options registry, strata, period
-- @fixes births = $registry, population = NULL
-- @guards count_problem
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
    whole_sum(amount) AS births,
    whole_sum(squares) AS squared_weights,
    min(min(covers_from)) OVER (PARTITION BY year, part) AS covers_from,
    max(max(covers_to)) OVER (PARTITION BY year, part) AS covers_to
FROM birth_counts
GROUP BY strata, year, part, age, age_width, birth_order
