-- Cells with a missing value, and births outside the ages in use.
WITH outside AS (
    SELECT
        tallies.stratum,
        CASE WHEN age_groups.counts_births THEN finding('births_folded') ELSE finding('births_dropped') END AS finding,
        tallies.year,
        tallies.part,
        tallies.age,
        tallies.has_rates,
        tallies.births_all,
        years.births_all AS births_of_period
    FROM tallies
    INNER JOIN stratum_years AS years
        ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
    LEFT JOIN age_groups
        ON
            years.year = age_groups.year AND years.layout = age_groups.layout
            AND tallies.is_women = age_groups.is_women AND tallies.age = age_groups.age
    WHERE
        tallies.source = 'births' AND tallies.age IS NOT NULL AND tallies.births_all > 0 AND years.null_finding IS NULL
        AND NOT coalesce(age_groups.is_inside, FALSE)
)

SELECT
    stratum,
    finding,
    'births' AS source,
    year,
    age,
    CASE WHEN NOT has_rates THEN births_all END AS affected,
    ratio(sum(births_all) OVER (PARTITION BY stratum, year, part, finding), births_of_period) AS share,
    CAST(NULL AS VARCHAR) AS detail
FROM outside
UNION ALL
SELECT
    stratum,
    finding('missing_value') AS finding,
    source,
    year,
    age,
    1 AS affected,
    CAST(NULL AS DOUBLE) AS share,
    CAST(NULL AS VARCHAR) AS detail
FROM tallies
WHERE is_missing AND error_finding IS NULL AND (source = 'births' OR (age BETWEEN $min_age AND $max_age AND part = 1))
