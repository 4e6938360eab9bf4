-- The caller's men, typed. A table without a column sex holds only men.
SELECT
    strata_struct() AS strata,
    column_names() AS tfr__columns,
    given.tfr__levels AS levels,
    given.tfr__code AS code,
    given.tfr__area AS area,
    as_whole(given.year) AS year,
    as_whole(given.age) AS age,
    as_width(given.age_width, given.age) AS age_width,
    as_whole(given.parity) AS parity,
    CASE WHEN is_present(given.sex) THEN CAST(given.sex AS VARCHAR) ELSE 'm' END AS sex,
    as_number(given.exposure) AS men,
    is_lacking(given.exposure) AS lacks_exposure,
    given.time_lived IS NOT NULL AS is_lived,
    coalesce(
        women_finding(given, tfr__columns, 'population'),
        unreadable_number(given.exposure, 'the men''s exposure')
    ) AS error_finding
FROM population_table AS given
