-- The periods that are asked for, each under its first year. The months before the interview are year 0.
WITH asked AS (
    SELECT
        first_entry,
        last_exit,
        unnest(generate_series(
            coalesce(first_year_of($years), 0),
            greatest(coalesce(first_year_of($years), 0), least(coalesce(last_year_of($years), 0), 2200)),
            CAST(pool_size() AS INTEGER)
        )) AS year
    FROM history_audit
)

SELECT
    CAST(year AS INTEGER) AS year,
    CASE
        WHEN $years IS NOT NULL AND (first_entry > 12 * year OR last_exit < 12 * (year + $pool_years))
            THEN finding('partly_observed')
    END AS period_findings
FROM asked
