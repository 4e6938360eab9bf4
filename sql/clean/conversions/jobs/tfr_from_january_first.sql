-- Exposure from a population that is counted on 1 January: the mean of each year's count and the next year's.
--
-- A year that lacks either count has no rows, and an age that lacks either is NULL. So is one whose count lacks a
-- row, such as a region's, and is that much lower. Otherwise a parity that is not listed has no women. A stratum's
-- year is NULL if another stratum ends or begins then, and its own count steps as after a merger or a split.
-- @options january_first, strata
-- @fixes births = NULL, period = 'year'
-- @guards january_guard, level_guard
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
        sum(sum((1 - side) * women)) OVER one_year AS at_start,
        sum(sum(side * women)) OVER one_year AS at_end,
        max(max(side)) OVER one_year > min(min(side)) OVER one_year AS year_has_both
    FROM january_counts
    GROUP BY strata, year, age, age_width, parity, sex
    WINDOW one_age AS (PARTITION BY strata, year, age, age_width, sex), one_year AS (PARTITION BY strata, year)
),

compared AS (
    SELECT
        *,
        min(CASE WHEN at_end = 0 AND at_start > 0 THEN at_start END) OVER (PARTITION BY year) AS least_ended,
        min(CASE WHEN at_start = 0 AND at_end > 0 THEN at_end END) OVER (PARTITION BY year) AS least_begun
    FROM averaged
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
            AND NOT takes_in(at_start, at_end, least_ended) AND NOT takes_in(at_end, at_start, least_begun)
            THEN exposure
    END AS exposure
FROM compared
WHERE year_has_both
