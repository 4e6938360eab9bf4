-- The periods in which a sum over the strata would be wrong. Births of an unknown stratum need no women of their own.
SELECT
    years.year,
    years.part,
    bool_or(has_finding(years.gap, 'year_without_births')) AS lacks_year,
    bool_or(has_finding(years.gap, 'year_without_women') AND coalesce(years.births_all, 1) > 0) AS lacks_women,
    bool_or(coverage.lacks_ages) AS lacks_ages
FROM own_years AS years
LEFT JOIN unknown_strata ON years.stratum = unknown_strata.stratum
LEFT JOIN coverage ON years.year = coverage.year
WHERE years.stratum <> total_stratum() AND unknown_strata.stratum IS NULL
GROUP BY years.year, years.part
