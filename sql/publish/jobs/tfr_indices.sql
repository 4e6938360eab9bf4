-- Every period fertility index for each year: the TFR and mean age, the tempo-adjusted TFR, PATFR and the
-- survival indices. A figure that the data cannot support is NULL, and note says why.
-- @options births_and_population, strata, indices, period
-- @guards input_problem
-- @order year, month
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
WITH shown AS (
    SELECT
        periods.strata,
        periods.year,
        periods.year + $pool_years - 1 AS last_year,
        periods.part AS quarter,
        periods.part AS month,
        CASE WHEN periods.has_counts THEN coalesce(figures.births_all, periods.births_given) END AS born,
        figures.total_measure AS total_measure,
        all_of(periods.findings, figures.findings) AS findings
    FROM periods
    INNER JOIN figures
        ON figures.stratum = periods.stratum AND figures.year = periods.year AND figures.part = periods.part
)

SELECT
    strata,
    year,
    last_year,
    quarter,
    month,
    born AS births,
    total_measure,
    notes(findings) AS note
FROM shown
