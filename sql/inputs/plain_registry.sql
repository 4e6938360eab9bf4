-- A plain registry as counts. This is the one pass over a large input, so it does as little as it can:
-- no value needs checking, and it groups by the `by` columns themselves, which is quicker than by a struct.
-- @engine duckdb
-- @inline
WITH counted AS (
    SELECT
        strata_columns(), -- noqa: AL03
        year_of_birth(as_date(given.birth_date), as_whole(given.year)) AS tfr__year,
        part_of_year(as_date(given.birth_date), as_whole(given.quarter), as_whole(given.month)) AS tfr__part,
        age_of_mother(as_date(given.birth_date), as_date(given.mother_birth_date), as_whole(given.age)) AS tfr__age,
        as_whole(given.birth_order) AS tfr__order,
        count(*) AS tfr__rows,
        min(coalesce(as_date(given.birth_date), day_in(as_whole(given.year), as_whole(given.month), 1))) AS tfr__from,
        max(coalesce(as_date(given.birth_date), day_in(as_whole(given.year), as_whole(given.month), 28))) AS tfr__to
    FROM births_table AS given
    WHERE is_plain_registry()
    GROUP BY ALL
)

SELECT
    strata_struct() AS strata,
    column_names() AS tfr__columns,
    TRUE AS has_counts,
    FALSE AS has_rates,
    FALSE AS has_exposure,
    FALSE AS from_survey,
    tfr__year AS year,
    CASE WHEN $period = 'quarter' THEN tfr__part END AS quarter,
    CASE WHEN $period = 'month' THEN tfr__part END AS month,
    tfr__age AS age,
    tfr__order AS birth_order,
    CAST(tfr__rows AS DOUBLE) AS amount,
    tfr__rows AS registry_rows,
    tfr__from AS covers_from,
    tfr__to AS covers_to,
    births_problem() AS problem
FROM counted
