-- One row: the last year of the population.
SELECT max(year) AS year
FROM women_by_age
WHERE source = 'population' AND age IS NOT NULL
