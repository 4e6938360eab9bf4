-- Counts of births by their further columns, such as a region that is not in `by`. Empty where there are none.
WITH keyed AS (
    SELECT
        strata_struct() AS strata,
        given.tfr__levels AS levels,
        year_of_birth(as_date(given.birth_date), as_whole(given.year)) AS year,
        as_whole(given.age) AS age,
        concat_ws(' ', given.birth_date, given.quarter, given.month, given.birth_order) AS within_age,
        coalesce(as_number(given.births), as_number(given.figure)) AS amount
    FROM births_table AS given
    CROSS JOIN figure_verdict AS verdict
    WHERE
        given.tfr__levels IS NOT NULL
        AND (is_present(given.births) OR (is_present(given.figure) AND verdict.is_count))
)

SELECT
    'births' AS source,
    strata,
    levels,
    year,
    age,
    sum(amount) AS amount,
    count(amount) < count(*) AS is_missing,
    is_telling_repeat(amount) AS is_repeated,
    surplus_copies(amount) AS copies
FROM keyed
GROUP BY strata, levels, year, age, within_age
