-- The people of each stratum.
SELECT
    strata,
    year,
    headcount
FROM placed_people
