-- Counts or rates by completed age, from those by the age that the mother reaches during the year.
--
-- Half of each figure goes to the age before, so totals stay and the mean age falls by half a year.
-- @engine duckdb
-- @options age_reached, strata
-- @guards age_reached_problems
-- @order year, age
WITH summed AS (
    SELECT
        strata,
        COLUMNS('(?i)^(year|quarter|month|age|age_width|birth_order|tfr__none)$'),
        whole_sum(COLUMNS('(?i)^(births|rate|squared_weights|tfr__all)$')) AS "\0" -- noqa: RF05
    FROM age_reached_halves
    GROUP BY ALL
)

SELECT * EXCLUDE (tfr__none, tfr__all)
FROM summed
