-- Years and strata that the births or the women lack.
WITH listed AS (
    SELECT
        year,
        lead(year) OVER (ORDER BY year) AS next_year
    FROM calendar
    GROUP BY year
),

skipped AS (
    SELECT unnest(generate_series(year + 1, next_year - 1)) AS year
    FROM listed
    WHERE next_year > year + 1
),

sided AS (
    SELECT
        years.stratum,
        years.year,
        years.null_finding,
        years.has_rates,
        coalesce(totals.births_all, 0) AS births_all,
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
        null_finding = finding('year_without_women') AS lacks_women,
        null_finding = finding('year_without_births') AS lacks_births,
        CASE
            WHEN null_finding = finding('partial_period') THEN null_finding
            WHEN NOT has_any_women THEN NULL
            WHEN null_finding = finding('year_without_women') AND births_all > 0
                THEN CASE WHEN ever_has_women THEN null_finding ELSE finding('stratum_without_women') END
            WHEN null_finding <> finding('year_without_births') THEN NULL
            WHEN NOT ever_has_births THEN finding('stratum_without_births')
            WHEN ever_has_women AND (year_has_women OR has_rates) THEN null_finding
        END AS finding
    FROM sided
    WHERE null_finding IN (finding('partial_period'), finding('year_without_women'), finding('year_without_births'))
)

SELECT
    CASE
        WHEN finding = null_finding AND NOT lacks_births AND NOT (lacks_women AND coalesce(year_has_women, FALSE))
            THEN NULL
        ELSE stratum
    END AS stratum,
    finding,
    CASE WHEN lacks_women THEN 'population' ELSE 'births' END AS source,
    year,
    CAST(NULL AS INTEGER) AS age,
    CASE WHEN lacks_births THEN CAST(1 AS DOUBLE) / parts_a_year() WHEN NOT has_rates THEN births_all END AS affected,
    CASE WHEN finding = finding('stratum_without_women') THEN ratio(births_all, births_everywhere) END AS share,
    CAST(NULL AS VARCHAR) AS detail
FROM named
WHERE finding IS NOT NULL
UNION ALL
SELECT
    CAST(NULL AS INTEGER) AS stratum,
    finding('missing_years') AS finding,
    'births' AS source,
    year,
    CAST(NULL AS INTEGER) AS age,
    1 AS affected,
    CAST(NULL AS DOUBLE) AS share,
    CAST(NULL AS VARCHAR) AS detail
FROM skipped
