-- The parity life table of each year, for one woman: the share at risk of each order during each age, their
-- births, and the births up to and including that age.
-- @options births_and_population, strata, indices, period, life_table
-- @guards input_problem, method_problem
-- @order year, month, age, birth_order
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
SELECT
    stratum_labels.strata,
    figures.year,
    figures.year + $pool_years - 1 AS last_year,
    figures.part AS quarter,
    figures.part AS month,
    figures.age,
    figures.birth_order,
    figures.at_risk,
    figures.table_births AS births,
    figures.cumulative,
    figures.note
FROM life_table AS figures
INNER JOIN stratum_labels ON figures.stratum = stratum_labels.stratum
