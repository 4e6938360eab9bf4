-- The same count, quicker, for one Parquet file: its size is known, so the planner never stores it to join it to the
-- calendar.
--
-- A cell's state must stay small, so it has marks in place of its first and last date. They settle a period that runs
-- from its first day to the end of a month. Only for any other are the dates read again.
-- @engine duckdb
-- @when $from_parquet
-- @otherwise counted_rows
WITH keyed AS (
    SELECT
        unnest(given.strata), -- noqa: AL03
        given.counted_levels AS tfr__levels,
        (child.as_child - mother.as_mother) >> 9 AS tfr__cell,
        given.part AS tfr__part,
        given.birth_order AS tfr__order,
        child.marks AS tfr__marks
    FROM birth_rows AS given
    INNER JOIN calendar_days AS child ON day_number_of(given.birth_date) = child.day_number
    INNER JOIN calendar_days AS mother ON mothers_day(given.mother_birth_date, given.given_age) = mother.day_number
    WHERE given.is_plain AND given.has_dates
),

counted AS (
    SELECT
        varying_keys(), -- noqa: AL03
        1 AS tfr__part,
        CAST(NULL AS VARCHAR) AS tfr__levels,
        count(*) AS tfr__rows,
        bit_or(tfr__marks) AS tfr__all_marks
    FROM keyed
    GROUP BY ALL
),

marked AS (
    SELECT
        packed_year(tfr__cell) AS year,
        tfr__part AS part,
        bit_or(tfr__all_marks) AS marks
    FROM counted
    GROUP BY ALL
),

dates AS (
    SELECT DISTINCT birth_date
    FROM birth_rows
    WHERE is_plain AND has_dates AND (SELECT bool_or(NOT is_settled(marked.marks)) FROM marked)
),

read_again AS (
    SELECT
        year_of_birth(birth_date, NULL) AS year,
        part_of_year(birth_date, NULL, NULL) AS part,
        min(birth_date) AS covers_from,
        max(birth_date) AS covers_to
    FROM dates
    GROUP BY ALL
),

covered AS (
    SELECT
        marked.year,
        marked.part,
        coalesce(read_again.covers_from, first_marked(marked.year, marked.marks)) AS covers_from,
        coalesce(read_again.covers_to, last_marked(marked.year, marked.marks)) AS covers_to
    FROM marked
    LEFT JOIN read_again ON marked.year = read_again.year AND marked.part = read_again.part
)

SELECT
    counted.*,
    covered.year AS tfr__year,
    packed_age(counted.tfr__cell) AS tfr__age,
    marked_months(counted.tfr__all_marks) AS tfr__months,
    covered.covers_from AS tfr__from,
    covered.covers_to AS tfr__to
FROM counted
LEFT JOIN covered ON packed_year(counted.tfr__cell) = covered.year AND counted.tfr__part = covered.part
UNION ALL BY NAME
SELECT * FROM counted_rows
