-- A plain registry as counts. This is the one pass over a large input, so it does as little as it can:
-- no value needs checking, and it groups by the `by` columns themselves, which is quicker than by a struct.
--
-- A constant key slows the count by a tenth. So tfr__all is left out, and for whole years the part repeats the year,
-- which the planner drops.
-- @engine duckdb
-- @inline
WITH keyed AS (
    SELECT
        counted_columns(), -- noqa: AL03
        year_of_birth(as_date(given.birth_date), as_whole(given.year)) AS tfr__year,
        part_of_year(as_date(given.birth_date), as_whole(given.quarter), as_whole(given.month)) AS tfr__own_part,
        age_of_mother(as_date(given.birth_date), as_date(given.mother_birth_date), as_whole(given.age)) AS tfr__age,
        as_whole(given.birth_order) AS tfr__order,
        coalesce(as_date(given.birth_date), day_in(as_whole(given.year), as_whole(given.month), 1)) AS tfr__earliest,
        coalesce(as_date(given.birth_date), day_in(as_whole(given.year), as_whole(given.month), 28)) AS tfr__latest
    FROM births_table AS given
    WHERE is_plain_registry(given)
),

counted AS (
    SELECT
        * EXCLUDE (tfr__all, tfr__own_part, tfr__earliest, tfr__latest),
        CASE WHEN $period = 'year' THEN tfr__year ELSE tfr__own_part END AS tfr__part,
        TRUE AS tfr__all,
        count(*) AS tfr__rows,
        min(tfr__earliest) AS tfr__from,
        max(tfr__latest) AS tfr__to,
        bit_or(month_bit(tfr__earliest)) AS tfr__months
    FROM keyed
    GROUP BY ALL
)

SELECT
    strata_struct() AS strata,
    column_names() AS tfr__columns,
    counted_levels() AS levels,
    TRUE AS is_registry,
    FALSE AS has_rates,
    FALSE AS has_exposure,
    FALSE AS from_survey,
    tfr__year AS year,
    CASE WHEN $period = 'year' THEN 1 ELSE tfr__part END AS part,
    tfr__age AS age,
    tfr__order AS birth_order,
    CAST(tfr__rows AS DOUBLE) AS amount,
    CAST(tfr__rows AS DOUBLE) AS squares,
    tfr__rows AS row_count,
    tfr__from AS covers_from,
    tfr__to AS covers_to,
    tfr__months AS months,
    births_problem(counted, tfr__columns) AS problem
FROM counted
