-- The caller's census, typed. Empty where it was left out.
-- @inline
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
    CASE WHEN is_present(given.sex) THEN CAST(given.sex AS VARCHAR) ELSE 'f' END AS sex,
    NOT is_present(given.sex) OR is_label(given.sex, label_pattern('women')) AS is_women,
    as_number(given.women) AS women,
    FALSE AS is_lived,
    coalesce(
        women_finding(given, tfr__columns, 'census'),
        CASE
            WHEN is_lacking(given.parity) THEN finding('lacks_column', 'census', 'parity')
            WHEN is_lacking(given.women) THEN finding('lacks_women', 'census', 'women')
        END,
        unreadable_number(given.women, 'the census''s women')
    ) AS error_finding
FROM census_table AS given
