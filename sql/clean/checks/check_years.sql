-- Years and strata that the births or the women lack.
-- @engine duckdb
WITH listed AS (
    SELECT
        year,
        lead(year) OVER (ORDER BY year) AS next_year
    FROM periods
    GROUP BY year
),

sided AS (
    SELECT
        years.stratum,
        years.year,
        years.gap,
        years.is_partial,
        years.has_rates,
        coalesce(totals.births_all, 0) AS births_all,
        coalesce(totals.exposure, 0) AS exposure,
        bool_or(coalesce(totals.has_births, FALSE)) OVER (PARTITION BY years.stratum) AS ever_has_births,
        bool_or(coalesce(totals.exposure > 0, FALSE)) OVER (PARTITION BY years.stratum) AS ever_has_women,
        bool_or(totals.exposure > 0) OVER (PARTITION BY years.year) AS year_has_women,
        bool_or(totals.exposure > 0) OVER () AS has_any_women,
        sum(totals.births_all) OVER (PARTITION BY years.year, years.part) AS births_everywhere
    FROM stratum_years AS years
    LEFT JOIN year_totals AS totals
        ON years.stratum = totals.stratum AND years.year = totals.year AND years.part = totals.part
),

named AS (
    SELECT
        *,
        CASE
            WHEN is_partial THEN 'partial_period'
            WHEN NOT has_any_women THEN NULL
            WHEN NOT ever_has_women AND births_all > 0 THEN 'stratum_without_women'
            WHEN exposure = 0 AND births_all > 0 THEN 'year_without_women'
            WHEN gap = 3 AND NOT ever_has_births THEN 'stratum_without_births'
            WHEN gap = 3 AND ever_has_women AND (year_has_women OR has_rates) THEN 'year_without_births'
        END AS finding
    FROM sided
),

placed AS (
    SELECT
        *,
        finding = 'partial_period' OR (finding = 'year_without_women' AND NOT coalesce(year_has_women, FALSE))
            AS is_everywhere
    FROM named
    WHERE finding IS NOT NULL
)

SELECT
    CASE WHEN NOT is_everywhere THEN stratum END AS stratum,
    finding,
    CASE WHEN finding LIKE '%without_women' THEN 'population' ELSE 'births' END AS source,
    year,
    CASE WHEN finding LIKE '%without_births' THEN 1.0 / parts_a_year() WHEN NOT has_rates THEN births_all END
        AS affected,
    CASE WHEN finding = 'stratum_without_women' THEN ratio(births_all, births_everywhere) END AS share
FROM placed
UNION ALL
SELECT
    NULL AS stratum,
    'missing_years' AS finding,
    'births' AS source,
    unnest(range(year + 1, next_year)) AS year,
    1 AS affected,
    NULL AS share
FROM listed
