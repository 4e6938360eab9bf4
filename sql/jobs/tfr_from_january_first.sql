-- Exposure from a population that is counted on 1 January: the mean of each year's count and the next year's.
--
-- A year that lacks either count has no rows, and an age that lacks either is NULL. A parity that is not
-- listed has no women.
-- @engine duckdb
-- @options january_first, strata
-- @guards january_problems
-- @order year, age, parity, sex
SELECT
    strata,
    year,
    age,
    age_width,
    parity,
    sex,
    CASE WHEN bit_or(bit_or(1 << side)) OVER one_age = 3 THEN whole_sum(women) / 2 END AS exposure
FROM january_counts
GROUP BY strata, year, age, age_width, parity, sex
WINDOW one_age AS (PARTITION BY strata, year, age, age_width, sex)
QUALIFY bit_or(bit_or(1 << side)) OVER (PARTITION BY strata, year) = 3
