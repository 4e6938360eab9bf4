-- Each row of the caller's births, typed and checked. The planner folds all that depends only on the columns.
-- @inline
SELECT
    strata_struct() AS strata,
    column_names() AS tfr__columns,
    given.tfr__levels AS levels,
    given.tfr__code AS code,
    given.tfr__area AS area,
    counted_levels(given, known) AS counted_levels,
    named_levels(given, known, name_pattern('deciding')) AS deciding,
    named_levels(given, known, name_pattern('residence')) AS residence,
    named_levels(given, known, name_pattern('sampling_weight')) AS other_weight,
    id_text(given.birth_id) AS birth_id,
    further_among(given, known, name_pattern('vague_id')) AS vague_id,
    further_among(given, known, name_pattern('registration')) AS registration,
    is_plain_registry(given) AS is_plain,
    is_present(given.births) AS has_births,
    is_present(given.figure) AS has_figure,
    given.tfr__figures AS figures,
    is_present(given.rate) AND NOT is_present(given.births) AS has_rates,
    has_own_weight(given) AS has_weight,
    is_present(given.exposure) AS has_exposure,
    is_present(given.birth_date) AS has_birth_date,
    has_dates(given) AS has_dates,
    shortcut(as_type(is_split_table(given)), TRUE) AS is_split,
    shortcut(as_type(NOT (has_births OR has_rates)), TRUE) AS may_be_registry,
    shortcut(as_type(CASE
        WHEN has_births OR has_rates THEN FALSE
        WHEN is_plain AND has_birth_date THEN has_named(name_pattern('vague_id'))
        ELSE TRUE
    END), TRUE) AS may_be_other,
    shortcut(as_type(has_named(
        concat_ws('|', name_pattern('deciding'), name_pattern('residence'), name_pattern('sampling_weight'))
    )), TRUE) AS may_decide,
    shortcut(as_type(has_named(name_pattern('registration'))), TRUE) AS may_be_late,
    as_date(given.birth_date) AS birth_date,
    CAST(given.birth_date AS VARCHAR) AS birth_time,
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
        ELSE 1
    END AS amount,
    as_number(given.figure) AS figure,
    as_number(given.squared_weights) AS squared_weights,
    as_number(given.exposure) AS exposure,
    is_present(given.from_survey) AND coalesce(TRY_CAST(given.from_survey AS BOOLEAN), FALSE) AS from_survey,
    as_date(given.covers_from) AS covers_from,
    as_date(given.covers_to) AS covers_to,
    not_a_number(given.figure, 'the births'' count') AS figure_finding,
    coalesce(
        births_finding(given, tfr__columns),
        CASE
            WHEN is_lacking(given.year) AND NOT is_present(given.birth_date) THEN finding('births_lack_year')
            -- Compiled SQL presumes every column, and marks the age as lacking only if her date of birth is too.
            WHEN is_lacking(given.age) AND (is_present(given.age) OR NOT has_dates(given)) AND NOT $of_men
                THEN finding('births_lack_age')
        END,
        first_unreadable(
            not_a_date(given.birth_date, 'birth_date'),
            not_a_date(given.mother_birth_date, 'mother_birth_date'),
            not_a_number(given.year, 'the births'' year'),
            not_an_age(given.age, 'the births'' age'),
            not_an_order(given.birth_order, 'birth_order'),
            CASE
                WHEN is_present(given.births) THEN not_a_number(given.births, 'births')
                WHEN is_present(given.rate) THEN not_a_number(given.rate, 'rate')
                ELSE not_a_number(given.weight, 'weight')
            END,
            not_a_number(given.exposure, 'exposure')
        )
    ) AS error_finding
FROM births_table AS given
CROSS JOIN further_names AS known -- noqa: AL05
