-- Exposure from a population that is counted on 1 January: the mean of each year's count and the next year's.
--
-- A year that lacks either count has no rows, and an age that lacks either is NULL. So is one whose count lacks a
-- row, such as a region's, and is that much lower. Otherwise a parity that is not listed has no women.
-- @options january_first, strata
-- @fixes births = NULL
-- @guards january_problems
-- @order year, age, parity, sex
WITH averaged AS (
    SELECT
        strata,
        year,
        age,
        age_width,
        parity,
        sex,
        whole_sum(women) / 2 AS exposure,
        max(max(side)) OVER one_age > min(min(side)) OVER one_age AS age_has_both,
        sum(sum((2 * side - 1) * row_count)) OVER one_age AS more_rows,
        sum(sum((2 * side - 1) * women)) OVER one_age AS more_women,
        min(min(smallest)) OVER one_age AS smallest,
        max(max(side)) OVER one_year > min(min(side)) OVER one_year AS year_has_both
    FROM january_counts
    GROUP BY strata, year, age, age_width, parity, sex
    WINDOW one_age AS (PARTITION BY strata, year, age, age_width, sex), one_year AS (PARTITION BY strata, year)
)

SELECT
    strata,
    year,
    age,
    age_width,
    parity,
    sex,
    CASE
        WHEN
            age_has_both AND NOT (smallest >= 30 AND more_rows * more_women > abs(more_rows) * smallest / 2)
            THEN exposure
    END AS exposure
FROM averaged
WHERE year_has_both
