-- Births, woman-years and the fertility rate for each year, age and birth order, after unknown ages and
-- orders have been spread.
-- @options births_and_population, strata, indices, period
-- @guards input_problem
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
    figures.age_width,
    figures.birth_order,
    figures.cell_births AS births,
    figures.exposure,
    figures.rate,
    figures.note
FROM rates AS figures
INNER JOIN stratum_labels ON figures.stratum = stratum_labels.stratum
