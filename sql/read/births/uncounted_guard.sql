-- Rows that would each count as one birth, but are a table whose counts are lost, or have a name that we do not know.
--
-- A registry has most rows at one age. A table has as many at nearly all, or without its zeros at the common ages.
-- @when $may_be_other
-- @otherwise no_guard
WITH first_row AS (
    SELECT
        levels,
        has_exposure,
        has_births OR has_rates OR has_weight OR birth_date IS NOT NULL AS is_settled
    FROM birth_rows
    WHERE shortcut(NOT (has_births OR has_rates OR has_weight OR has_birth_date), TRUE)
    LIMIT 1 -- noqa: AM09
),

by_age AS (
    SELECT
        age,
        sum(row_count) AS size,
        max(row_count) AS fullest
    FROM registry_counts
    WHERE age IS NOT NULL
    GROUP BY age
),

by_size AS (
    SELECT
        size,
        count(*) AS ages,
        max(fullest) AS fullest,
        bool_and(age % 5 = 0) AS in_fives,
        size = max(size) OVER () AS is_largest
    FROM by_age
    GROUP BY size
),

shape AS (
    SELECT
        sum(ages) >= 6 AND max(ages) >= 0.9 * sum(ages) AND (sum(size * ages) >= 20 OR bool_and(in_fives)) AS is_even,
        bool_or(is_largest AND size > 1 AND ages >= CASE WHEN size >= 10 THEN 4 ELSE 10 END) AS has_plateau,
        max(fullest) = 1 AS has_unique_keys
    FROM by_size
)

SELECT
    CASE
        WHEN first_row.has_exposure THEN finding('women_as_births')
        WHEN (shape.is_even OR shape.has_plateau) AND (first_row.levels IS NOT NULL OR shape.has_unique_keys)
            THEN finding('uncounted_rows', coalesce(names_in(first_row.levels), 'none'))
    END AS error_finding
FROM first_row
CROSS JOIN shape
WHERE NOT first_row.is_settled AND NOT accepts('uncounted_rows')
