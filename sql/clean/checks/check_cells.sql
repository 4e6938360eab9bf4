-- Cells with a missing value, and births outside the ages in use.
-- @engine duckdb
SELECT
    stratum,
    'missing_value' AS finding,
    source,
    year,
    age,
    1 AS affected,
    NULL AS share
FROM cells
WHERE is_missing AND problem IS NULL AND (source = 'births' OR (age BETWEEN $min_age AND $max_age AND part = 1))
UNION ALL
SELECT
    cells.stratum,
    CASE WHEN age_groups.counts_births THEN 'births_folded' ELSE 'births_dropped' END AS finding,
    'births' AS source,
    cells.year,
    cells.age,
    CASE WHEN NOT cells.has_rates THEN cells.births_all END AS affected,
    ratio(sum(cells.births_all) OVER (PARTITION BY cells.stratum, cells.year, cells.part, finding), years.births_all)
        AS share
FROM cells
INNER JOIN
    stratum_years AS years
    ON cells.stratum = years.stratum AND cells.year = years.year AND cells.part = years.part
LEFT JOIN age_groups
    ON
        years.year = age_groups.year AND years.layout = age_groups.layout
        AND cells.is_women = age_groups.is_women AND cells.age = age_groups.age
WHERE
    cells.source = 'births' AND cells.age IS NOT NULL AND cells.births_all > 0 AND years.gap IS NULL
    AND NOT coalesce(age_groups.is_inside, FALSE)
