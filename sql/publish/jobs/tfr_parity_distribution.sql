-- The share of women who would end at each parity under each year's linear life table, and the share of those
-- who reach a parity that go on to the next. The last parity is open.
-- @options births_and_population, strata, indices, period
-- @guards input_problem
-- @order year, month, parity
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
SELECT
    stratum_labels.strata,
    figures.year,
    figures.year + $pool_years - 1 AS last_year,
    figures.part AS quarter,
    figures.part AS month,
    figures.parity,
    figures.is_open,
    figures.share,
    figures.progression_ratio,
    figures.note
FROM parity_distribution AS figures
INNER JOIN stratum_labels ON figures.stratum = stratum_labels.stratum
