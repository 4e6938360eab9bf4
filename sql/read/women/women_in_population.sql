-- The population, named as the source of its rows.
SELECT
    'population' AS source,
    population_typed.*
FROM population_typed
