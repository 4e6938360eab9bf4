-- The caller's people of both sexes and all ages. Empty where they were left out.
SELECT
    strata_struct() AS strata,
    as_whole(given.year) AS year,
    as_number(given.people) AS headcount,
    CAST(given.tfr__code AS VARCHAR) AS code,
    CAST(given.tfr__area AS VARCHAR) AS area
FROM people_table AS given
