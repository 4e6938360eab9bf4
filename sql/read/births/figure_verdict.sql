-- One row: whether a column such as n or value counts the births, or only numbers or describes a registry's rows.
--
-- It numbers them if its values are a run. A year, age and order with few rows has small counts, but ordinary values
-- of a column that describes a birth. Only a registry has many rows that differ in nothing else.
-- @when $may_be_other
-- @otherwise no_figure
WITH summed AS (
    SELECT
        count(*) AS row_count,
        count(DISTINCT concat_ws('<>', covers_from, mother_birth_date, birth_id, levels)) AS kinds,
        4 * count(*) <= max(count(*)) OVER (PARTITION BY year) AND age BETWEEN 8 AND 69 AS is_sparse,
        sum(figure) AS total,
        min(figure) AS lowest,
        max(figure) AS highest,
        count(birth_id) AS ids,
        max(figures) AS candidates
    FROM birth_rows
    WHERE has_figure
    GROUP BY strata, year, age, birth_order
),

whole AS (
    SELECT
        sum(row_count) >= 3 AND max(highest) - min(lowest) + 1 = sum(row_count)
        AND 2 * sum(total) = sum(row_count) * (min(lowest) + max(highest)) AS is_run,
        bool_or(coalesce(is_sparse, FALSE)) AS has_sparse,
        2 * sum(kinds) < sum(row_count) AS has_repeats,
        sum(total) / sum(row_count) AS mean,
        sum(CASE WHEN is_sparse THEN total END) / sum(CASE WHEN is_sparse THEN row_count END) AS sparse_mean,
        sum(ids) > 0 AS has_ids,
        max(candidates) AS candidates
    FROM summed
),

weighed AS (
    SELECT
        candidates,
        has_sparse AND mean > 1 AND (has_ids OR is_nearly_one(mean) OR NOT falls_with_rows(sparse_mean, mean))
            AS may_describe,
        NOT coalesce(is_run, FALSE) AND (NOT has_sparse OR is_small_count(sparse_mean, mean))
        AND NOT (has_sparse AND has_repeats AND is_nearly_one(mean)) AS is_count
    FROM whole
)

SELECT
    coalesce(is_count, FALSE) AS is_count,
    coalesce(is_count AND (candidates > 1 OR may_describe), FALSE) AS is_doubtful
FROM weighed
