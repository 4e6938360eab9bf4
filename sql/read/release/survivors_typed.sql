-- The caller's life table. Empty where it was left out.
SELECT
    strata_struct() AS strata,
    as_whole(given.year) AS year,
    as_whole(given.age) AS age,
    as_width(given.age_width, given.age) AS age_width,
    as_number(given.lived) AS lived,
    CAST(given.tfr__code AS VARCHAR) AS code,
    CAST(given.tfr__area AS VARCHAR) AS area
FROM survivors_table AS given
