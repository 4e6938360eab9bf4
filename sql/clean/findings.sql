-- Every place in the data where a rule found something.
SELECT
    stratum,
    finding,
    source,
    year,
    age,
    affected,
    share,
    detail
FROM (
    SELECT * FROM check_refusals
    UNION ALL
    SELECT * FROM check_values
    UNION ALL
    SELECT * FROM check_cells
    UNION ALL
    SELECT * FROM check_repeats
    UNION ALL
    SELECT * FROM check_levels
    UNION ALL
    SELECT * FROM check_totals
    UNION ALL
    SELECT * FROM check_years
    UNION ALL
    SELECT * FROM check_ages
    UNION ALL
    SELECT * FROM check_jumps
    UNION ALL
    SELECT * FROM check_cohorts
) AS every_check
