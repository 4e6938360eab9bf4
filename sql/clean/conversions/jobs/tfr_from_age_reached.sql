-- Counts or rates by completed age, from those by the age that the mother reaches during the year.
--
-- Half of each figure goes to the age before, so totals stay and the mean age falls by half a year.
-- @engine duckdb
-- @options age_reached, strata
-- @fixes population = NULL, period = 'year'
-- @guards age_reached_guard, level_guard
-- @order year, age, tfr__keys
-- @only tfr__keys when FALSE
WITH converted AS (
    SELECT
        strata,
        given_keys,
        struct_insert(
            given_keys,
            age := completed_age,
            age_width := age_width,
            "births" := half_births, -- noqa: RF06
            rate := half_rate,
            squared_weights := half_squares
        ) AS every_column
    FROM age_reached_halves
)

SELECT
    strata,
    given_keys AS tfr__keys,
    unnest(cast_to_type(every_column, (SELECT shape FROM age_reached_shape))) -- noqa: AL03
FROM converted
