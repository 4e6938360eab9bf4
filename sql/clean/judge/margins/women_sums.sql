-- The rows of the population and the census at the ages that can matter.
SELECT
    source,
    strata,
    levels,
    CAST(NULL AS INTEGER) AS month,
    year,
    age,
    women AS amount
FROM women_counts
WHERE is_women AND age BETWEEN 8 AND 69
