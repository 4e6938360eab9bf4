-- One row: whether a column such as n or value counts the births, or only numbers or describes a registry's rows.
--
-- It numbers them if its values are a run. Counts have few rows for a year, age and order only where they are small.
-- @when $further_columns
-- @otherwise no_figure
WITH keyed AS (
    SELECT
        strata_struct() AS strata,
        year_of_birth(as_date(given.birth_date), as_whole(given.year)) AS year,
        as_whole(given.age) AS age,
        as_whole(given.birth_order) AS birth_order,
        as_number(given.figure) AS figure,
        given.tfr__figures AS candidates
    FROM births_table AS given
    WHERE is_present(given.figure)
),

summed AS (
    SELECT
        count(*) AS row_count,
        4 * count(*) <= max(count(*)) OVER (PARTITION BY year) AS is_sparse,
        sum(figure) AS total,
        min(figure) AS lowest,
        max(figure) AS highest,
        max(candidates) AS candidates
    FROM keyed
    GROUP BY strata, year, age, birth_order
),

whole AS (
    SELECT
        sum(row_count) >= 3 AND max(highest) - min(lowest) + 1 = sum(row_count)
        AND 2 * sum(total) = sum(row_count) * (min(lowest) + max(highest)) AS is_run,
        bool_or(is_sparse) AS has_sparse,
        sum(total) / sum(row_count) AS mean,
        sum(CASE WHEN is_sparse THEN total END) / sum(CASE WHEN is_sparse THEN row_count END) AS sparse_mean,
        max(candidates) AS candidates
    FROM summed
)

SELECT
    coalesce(NOT coalesce(is_run, FALSE) AND (NOT has_sparse OR sparse_mean <= greatest(2, mean / 4)), FALSE)
        AS is_count,
    candidates > 1 OR (has_sparse AND mean > 1 AND mean < 1.1) AS is_doubtful
FROM whole
