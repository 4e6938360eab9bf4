-- Who is at risk of each birth order at each age, and their hazards. share_below has fewer children than the
-- order and share_at exactly one fewer; survival is the product of 1 - hazard_n up to and including the age.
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
    figures.birth_order,
    figures.rate,
    figures.share_below,
    figures.share_at,
    figures.hazard_n,
    figures.hazard_r,
    figures.intensity,
    figures.survival,
    figures.note
FROM hazards_by_order AS figures
INNER JOIN stratum_labels ON figures.stratum = stratum_labels.stratum
