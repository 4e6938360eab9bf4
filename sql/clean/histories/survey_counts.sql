-- Births and woman-years of each cluster at each single age. Where there are no clusters, each woman is her own.
-- `year` is the first of a pool, and 0 for the months before the interview.
SELECT
    strata,
    coalesce(group_start(year, first_year_of($years), greatest($pool_years, 1)), 0) AS year,
    coalesce(design_stratum, '') AS design_stratum,
    psu,
    age,
    weighted_births,
    unweighted_births,
    exposure
FROM history_cells
