-- Ages that the births or the women lack, within years that have both.
WITH named AS (
    SELECT
        *,
        sum(births_all) OVER (PARTITION BY stratum, year, part) AS births_of_period,
        CASE
            WHEN null_finding = finding('missing_value') OR exposure < 0 THEN NULL
            WHEN null_finding = finding('births_without_women') THEN null_finding
            WHEN is_empty_age(exposure, age) THEN finding('empty_ages')
        END AS finding
    FROM spread_cells
    WHERE period_has_rates
),

uncovered AS (
    SELECT
        years.year,
        years.layout,
        bool_or(years.has_rates) AS has_rates,
        unnest(generate_series(CAST(greatest($min_age, 15) AS INTEGER), CAST(least($max_age, 44) AS INTEGER))) AS age
    FROM stratum_years AS years
    INNER JOIN age_grid ON years.year = age_grid.year AND years.layout = age_grid.layout
    WHERE
        coalesce(has_finding(years.null_finding, 'ages_without_births'), TRUE)
        AND age_grid.position = 1 AND NOT age_grid.is_covered
    GROUP BY years.year, years.layout
),

-- The ages from 15 to 44 that no group of women spans.
lacking AS (
    SELECT
        uncovered.year,
        uncovered.age,
        bool_or(uncovered.has_rates) AS has_rates
    FROM uncovered
    INNER JOIN age_groups AS spans ON uncovered.year = spans.year AND uncovered.layout = spans.layout
    GROUP BY uncovered.year, uncovered.layout, uncovered.age
    HAVING
        NOT bool_or(spans.core_ages > 0 AND uncovered.age >= spans.age AND uncovered.age < spans.age + spans.own_width)
)

SELECT
    stratum,
    finding,
    'population' AS source,
    year,
    age,
    CASE WHEN finding = null_finding THEN births_all ELSE 1 END AS affected,
    CASE WHEN finding = null_finding THEN ratio(births_all, births_of_period) END AS share,
    CAST(NULL AS VARCHAR) AS detail
FROM named
WHERE finding IS NOT NULL
UNION ALL
SELECT
    stratum,
    finding('ages_without_births') AS finding,
    'births' AS source,
    year,
    skipped_age AS age,
    1 AS affected,
    CAST(NULL AS DOUBLE) AS share,
    CAST(NULL AS VARCHAR) AS detail
FROM schedule_findings
WHERE has_finding(null_finding, 'ages_without_births')
UNION ALL
SELECT
    CAST(NULL AS INTEGER) AS stratum,
    finding('missing_ages') AS finding,
    CASE WHEN bool_or(has_rates) THEN 'births' ELSE 'population' END AS source,
    year,
    age,
    1 AS affected,
    CAST(NULL AS DOUBLE) AS share,
    CAST(NULL AS VARCHAR) AS detail
FROM lacking
GROUP BY year, age
