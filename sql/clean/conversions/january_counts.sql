-- Each count on 1 January twice: as the start of its year, and as the end of the year before.
SELECT
    women.strata,
    women.year - numbers.n AS year,
    women.age,
    women.age_width,
    women.parity,
    women.sex,
    whole_sum(women.women) AS women,
    count(*) AS row_count,
    min(women.women) AS smallest,
    numbers.n AS side
FROM known_women AS women
CROSS JOIN numbers
WHERE numbers.n <= 1 AND women.year IS NOT NULL
GROUP BY women.strata, women.year, women.age, women.age_width, women.parity, women.sex, numbers.n
