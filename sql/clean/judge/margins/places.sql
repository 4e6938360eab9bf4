-- The stratum that each place in the margins stands for.
SELECT DISTINCT
    place,
    strata
FROM level_sums
