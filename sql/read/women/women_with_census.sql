-- The population, and the census after it.
-- @when $census IS NOT NULL
-- @otherwise men_in_population
SELECT * FROM women_in_population
UNION ALL
SELECT
    'census' AS source,
    census_typed.*
FROM census_typed
