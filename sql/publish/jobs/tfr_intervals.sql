-- Every period index with its standard error and 95% interval, by a seeded Poisson bootstrap of the births.
-- There is a row for each period and index, which measure names.
-- @engine duckdb
-- @options births_and_population, strata, indices, period, per_order, bootstrap, last, measures
-- @fixes seeds_by_name = TRUE
-- @guards input_guard, interval_guard, draws_guard
-- @order year, month, birth_order, tfr__position
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
-- @only birth_order when $per_order
-- @only tfr__position when FALSE
WITH shown AS (
    SELECT
        periods.strata,
        periods.year,
        periods.year + $pool_years - 1 AS last_year,
        periods.part AS quarter,
        periods.part AS month,
        bootstrap.birth_order,
        bootstrap.position AS tfr__position,
        bootstrap.measure,
        bootstrap.estimate,
        bootstrap.standard_error AS estimate_se,
        bootstrap.estimate_lower,
        bootstrap.estimate_upper,
        all_of(periods.findings, bootstrap.findings) AS findings
    FROM periods
    INNER JOIN bootstrap
        ON periods.stratum = bootstrap.stratum AND periods.year = bootstrap.year AND periods.part = bootstrap.part
)

SELECT
    strata,
    year,
    last_year,
    quarter,
    month,
    birth_order,
    tfr__position,
    measure,
    estimate,
    estimate_se,
    estimate_lower,
    estimate_upper,
    notes(findings) AS note
FROM shown
