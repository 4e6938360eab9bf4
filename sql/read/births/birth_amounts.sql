-- The same rows, once it is settled whether a column such as n counts them.
-- @inline
SELECT
    given.strata,
    given.levels,
    given.counted_levels,
    given.registration,
    given.has_births OR (given.has_figure AND verdict.is_count) AS has_counts,
    given.has_births OR given.has_figure OR given.has_rates AS may_be_table,
    given.has_rates,
    given.has_exposure,
    given.has_dates,
    given.from_survey,
    given.birth_id,
    given.birth_date,
    given.mother_birth_date,
    given.given_year,
    given.quarter,
    given.month,
    given.year,
    given.part,
    given.age,
    given.age_width,
    given.birth_order,
    CASE WHEN given.has_figure AND verdict.is_count THEN given.figure ELSE given.amount END AS amount,
    given.squared_weights,
    given.exposure,
    given.covers_from,
    given.covers_to,
    coalesce(given.error_finding, CASE
        WHEN given.has_figure AND verdict.is_doubtful THEN finding('doubtful_count')
        WHEN given.has_figure AND verdict.is_count THEN unless_blank(given.figure_finding)
    END) AS error_finding
FROM birth_rows AS given
CROSS JOIN figure_verdict AS verdict
