-- The caller's people of both sexes and all ages. Empty where they were left out.
SELECT
    strata_struct() AS strata,
    as_whole(given.year) AS year,
    as_number(given.people) AS headcount
FROM people_table AS given
