-- The periods that are asked for, each under its first calendar year, or else the years from its end to the interview.
WITH asked AS (
    SELECT
        history_audit.*,
        first_year,
        unnest(generate_series(
            coalesce(first_year, 0),
            CAST(
                greatest(
                    coalesce(first_year, 0), least(coalesce(last_year, $periods * pool_size() - 1), 2200)
                ) AS INTEGER
            ),
            CAST(pool_size() AS INTEGER)
        )) AS year
    FROM history_audit
    CROSS JOIN history_window
)

SELECT
    CAST(year AS INTEGER) AS year,
    first_year IS NOT NULL AS is_calendar,
    CAST(youngest_woman - year AS INTEGER) AS first_whole_age,
    CAST(oldest_woman - year - pool_size() AS INTEGER) AS last_whole_age,
    partial_year(year, $pool_years, first_entry, last_exit) AS period_findings
FROM asked
