-- The life table of each stratum.
SELECT
    strata,
    year,
    age,
    age_width,
    lived
FROM placed_survivors
