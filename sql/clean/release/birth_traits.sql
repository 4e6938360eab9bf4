-- Each reported period's births by the child's sex and plurality, and whether they are all there.
WITH reported AS (
    SELECT
        years.stratum,
        years.pool AS year,
        years.part,
        bool_or(years.has_orders) AS has_orders,
        coalesce(sum(year_totals.exposure), 0) AS women,
        bool_and(years.is_whole_pool AND NOT years.has_rates AND coalesce(
            years.null_finding = finding('year_without_women')
            OR has_finding(years.null_finding, 'stratum_lacks_women')
            OR has_finding(years.null_finding, 'stratum_lacks_ages'),
            TRUE
        )) AND NOT coalesce(bool_or(year_totals.has_missing), FALSE) AS has_all_births,
        all_of(
            CASE WHEN bool_or(year_totals.has_missing) THEN finding('missing_value') END,
            CASE WHEN bool_or(year_totals.births_all > 0 AND year_totals.aged_all = 0) THEN finding('no_known_age') END
        ) AS findings
    FROM stratum_years AS years
    LEFT JOIN year_totals
        ON years.stratum = year_totals.stratum AND years.year = year_totals.year AND years.part = year_totals.part
    GROUP BY years.stratum, years.pool, years.part
)

SELECT
    reported.stratum,
    reported.year,
    reported.part,
    reported.has_orders,
    NOT has_population() AND max(reported.women) OVER () = 0 AS is_births_alone,
    reported.has_all_births,
    born.amount AS births_all,
    CASE WHEN born.has_sex THEN born.boys END AS boys,
    CASE WHEN born.has_sex THEN born.girls END AS girls,
    CASE WHEN born.has_plurality THEN born.twins END AS twins,
    CASE WHEN born.has_plurality THEN born.of_known_plurality END AS of_known_plurality,
    reported.findings
FROM reported
LEFT JOIN child_counts AS born
    ON reported.stratum = born.stratum AND reported.year = born.year AND reported.part = born.part
