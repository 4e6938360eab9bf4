-- The caller's population, typed. Empty where it was left out.
-- @inline
SELECT
    strata_struct() AS strata,
    column_names() AS tfr__columns,
    as_whole(given.year) AS year,
    as_whole(given.age) AS age,
    as_width(given.age_width, given.age) AS age_width,
    as_whole(given.parity) AS parity,
    CASE WHEN is_present(given.sex) THEN CAST(given.sex AS VARCHAR) ELSE 'f' END AS sex,
    as_number(given.exposure) AS women,
    coalesce(
        CASE
            WHEN NOT is_present(given.year) THEN 'the population has no column year. Rename the column that holds it.'
            WHEN NOT is_present(given.age) THEN 'the population has no column age. Rename the column that holds it.'
            WHEN NOT is_present(given.exposure)
                THEN 'the population has no column exposure. Rename the column that holds the number of women.'
        END,
        'the population has no column ''' || absent_stratum()
        || '''. Each stratum needs its own women as a denominator: add the column, or leave it out of by.',
        unreadable_number(given.year, 'the population''s year'),
        unreadable_age(given.age, 'the population''s age'),
        unreadable_order(given.parity, 'the population''s parity'),
        unreadable_number(given.exposure, 'the population''s exposure')
    ) AS problem
FROM population_table AS given
