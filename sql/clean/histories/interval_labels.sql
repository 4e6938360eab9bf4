-- A number for each stratum in each period.
SELECT
    strata,
    is_total,
    year,
    CAST(row_number() OVER (ORDER BY strata, is_total, year) AS INTEGER) AS stratum,
    CASE WHEN is_calendar THEN 12 * year ELSE 0 END AS period_start,
    CASE WHEN is_calendar THEN CAST(12 * (year + $pool_years) AS INTEGER) ELSE 99999 END AS period_end,
    period_findings
FROM survey_weights
CROSS JOIN survey_periods
