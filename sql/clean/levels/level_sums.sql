-- Births and women by their further columns. Empty where no table has any, and then the rules on levels cost nothing.
SELECT * FROM birth_levels
UNION ALL
SELECT
    source,
    strata,
    levels,
    year,
    age,
    sum(women) AS amount,
    count(women) < count(*) AS is_missing,
    0 AS in_repeats,
    0 AS in_copies,
    0 AS copies
FROM women_counts
WHERE levels IS NOT NULL AND is_women AND age BETWEEN 8 AND 69
GROUP BY source, strata, levels, year, age
