-- The judge's one long table: the amount of each label of each dimension, by table, stratum, year and age.
--
-- Men are not in it, nor is a column that has one label in all tables.
-- noqa: disable=AM06
WITH labels AS (
    SELECT
        *,
        bool_or(kind = 'sex' AND NOT means_women) OVER (PARTITION BY source, dimensions) AS is_of_men,
        min(label) OVER (PARTITION BY dimension) < max(label) OVER (PARTITION BY dimension) AS varies
    FROM sexed_labels
)

SELECT
    sums.source,
    CASE WHEN labels.is_stratum THEN labels.among ELSE sums.place END AS place,
    sums.year,
    sums.age,
    labels.dimension,
    labels.kind,
    labels.label,
    labels.is_unknown,
    labels.says_total,
    labels.says_subset,
    sum(sums.amount) AS amount,
    bool_or(sums.is_missing) AS is_missing
FROM level_sums AS sums
INNER JOIN labels ON sums.source = labels.source AND sums.dimensions = labels.dimensions
WHERE labels.varies AND labels.kind <> 'sex' AND NOT labels.is_of_men
GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9, 10
UNION ALL
SELECT
    source,
    place,
    year,
    age,
    month_dimension() AS dimension,
    'month' AS kind,
    CAST(month AS VARCHAR) AS label,
    month = 0 AS is_unknown,
    FALSE AS says_total,
    FALSE AS says_subset,
    sum(amount) AS amount,
    bool_or(is_missing) AS is_missing
FROM level_sums
WHERE month IS NOT NULL
GROUP BY source, place, year, age, month
