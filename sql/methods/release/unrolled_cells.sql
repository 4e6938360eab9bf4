-- Each year's cells once, although rolling pools repeat them: cohorts are followed year by year.
-- @when $rolling
-- @otherwise cells
SELECT * FROM cells
WHERE pool = year - $pool_years + 1
