-- Each row of the caller's births, typed and checked, unless they are a plain registry.
-- @inline
SELECT
    strata_struct() AS strata,
    column_names() AS tfr__columns,
    given.tfr__levels AS levels,
    is_present(given.births) OR (is_present(given.figure) AND verdict.is_count) AS has_counts,
    is_present(given.rate) AND NOT is_present(given.births) AS has_rates,
    is_present(given.exposure) AS has_exposure,
    as_date(given.birth_date) AS birth_date,
    as_date(given.mother_birth_date) AS mother_birth_date,
    as_whole(given.year) AS year,
    as_whole(given.quarter) AS quarter,
    as_whole(given.month) AS month,
    as_whole(given.age) AS age,
    as_width(given.age_width, given.age) AS age_width,
    as_whole(given.birth_order) AS birth_order,
    CASE
        WHEN is_present(given.births) THEN as_number(given.births)
        WHEN is_present(given.rate) THEN as_number(given.rate)
        WHEN is_present(given.weight) THEN as_number(given.weight)
        WHEN is_present(given.figure) AND verdict.is_count THEN as_number(given.figure)
        ELSE 1
    END AS amount,
    as_number(given.squared_weights) AS squared_weights,
    as_number(given.exposure) AS exposure,
    is_present(given.from_survey) AND coalesce(TRY_CAST(given.from_survey AS BOOLEAN), FALSE) AS from_survey,
    as_date(given.covers_from) AS covers_from,
    as_date(given.covers_to) AS covers_to,
    coalesce(
        births_problem(given, tfr__columns),
        CASE
            WHEN is_lacking(given.year) AND NOT is_present(given.birth_date) THEN finding('births_lack_year')
            WHEN is_lacking(given.age) AND NOT has_dates(given) THEN finding('births_lack_age')
        END,
        unreadable_date(given.birth_date, 'birth_date'),
        unreadable_date(given.mother_birth_date, 'mother_birth_date'),
        unreadable_number(given.year, 'the births'' year'),
        unreadable_age(given.age, 'the births'' age'),
        unreadable_order(given.birth_order, 'birth_order'),
        CASE
            WHEN is_present(given.births) THEN unreadable_number(given.births, 'births')
            WHEN is_present(given.rate) THEN unreadable_number(given.rate, 'rate')
            WHEN is_present(given.figure) AND verdict.is_count
                THEN CASE
                    WHEN verdict.is_doubtful THEN finding('doubtful_count')
                    ELSE unreadable_number(given.figure, 'the births'' count')
                END
            ELSE unreadable_number(given.weight, 'weight')
        END,
        unreadable_number(given.exposure, 'exposure')
    ) AS problem
FROM births_table AS given
CROSS JOIN figure_verdict AS verdict
WHERE NOT ($may_be_plain AND is_plain_registry(given))
