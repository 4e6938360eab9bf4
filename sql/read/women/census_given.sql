-- The caller's census, typed. Empty where it was left out.
-- @inline
SELECT
    strata_struct() AS strata,
    column_names() AS tfr__columns,
    as_whole(given.year) AS year,
    as_whole(given.age) AS age,
    as_width(given.age_width, given.age) AS age_width,
    as_whole(given.parity) AS parity,
    CASE WHEN is_present(given.sex) THEN CAST(given.sex AS VARCHAR) ELSE 'f' END AS sex,
    as_number(given.women) AS women,
    coalesce(
        CASE
            WHEN NOT is_present(given.year) THEN 'the census has no column year. Rename the column that holds it.'
            WHEN NOT is_present(given.age) THEN 'the census has no column age. Rename the column that holds it.'
            WHEN NOT is_present(given.parity) THEN 'the census has no column parity. Rename the column that holds it.'
            WHEN NOT is_present(given.women)
                THEN 'the census has no column women. Rename the column that holds the number of women.'
        END,
        'the census has no column ''' || absent_stratum()
        || '''. Each stratum needs its own women by parity: add the column, or leave it out of by.',
        unreadable_number(given.year, 'the census''s year'),
        unreadable_age(given.age, 'the census''s age'),
        unreadable_order(given.parity, 'the census''s parity'),
        unreadable_number(given.women, 'the census''s women')
    ) AS problem
FROM census_table AS given
