-- The births by age group and order of the years to fit.
-- @engine duckdb
SELECT
    cells.strata,
    cells.year,
    cells.age AS group_age,
    cells.folded_order AS birth_order,
    sum(cells.amount) AS amount
FROM fill_cells AS cells
INNER JOIN fill_years AS years ON cells.strata IS NOT DISTINCT FROM years.strata AND cells.year = years.year
WHERE cells.source = 'order_totals' AND NOT years.is_full AND years.null_finding IS NULL
GROUP BY ALL
