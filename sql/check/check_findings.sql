-- Every finding, once for each stratum and table. A NULL stratum stands for the whole input.
--
-- Nothing else is said while a column is missing, and no index is promised while the input is refused.
-- @engine duckdb
WITH seen AS (
    SELECT * FROM check_values
    UNION ALL BY NAME
    SELECT * FROM check_cells
    UNION ALL BY NAME
    SELECT * FROM check_repeats
    UNION ALL BY NAME
    SELECT * FROM check_totals
    UNION ALL BY NAME
    SELECT * FROM check_years
    UNION ALL BY NAME
    SELECT * FROM check_ages
    UNION ALL BY NAME
    SELECT * FROM check_jumps
    UNION ALL BY NAME
    SELECT * FROM check_cohorts
    UNION ALL BY NAME
    SELECT
        stratum,
        'implausible_tfr' AS finding,
        year,
        1 AS affected
    FROM check_figures
    WHERE tfr_all > 12 OR (tfr_all > 0 AND tfr_all < 0.1)
),

verdict AS (
    SELECT
        count(*) > 0 AS is_refused,
        count(CASE WHEN stops_check THEN 1 END) > 0 AS is_stopped
    FROM check_refusals
),

every_place AS (
    SELECT seen.*
    FROM seen
    CROSS JOIN verdict
    WHERE NOT verdict.is_stopped
    UNION ALL BY NAME
    SELECT check_refusals.* EXCLUDE (stops_check)
    FROM check_refusals
    CROSS JOIN verdict
    WHERE check_refusals.stops_check OR NOT verdict.is_stopped
),

gathered AS (
    SELECT
        stratum,
        finding,
        source,
        message,
        remedy,
        list_sort(list_distinct(list(DISTINCT year))) AS years,
        list_sort(list_distinct(list(DISTINCT age))) AS ages,
        list_sort(list_distinct(list(DISTINCT detail))) AS details,
        sum(CAST(affected AS DOUBLE)) AS affected,
        max(share) AS share
    FROM every_place
    GROUP BY stratum, finding, source, message, remedy
)

SELECT
    gathered.* EXCLUDE (message, remedy),
    coalesce(CASE WHEN gathered.share <= 0.01 THEN texts.when_small END, texts.severity, 'error') AS severity,
    coalesce(texts.affected_unit, 'rows') AS affected_unit,
    coalesce(texts.message, gathered.message) AS message,
    coalesce(texts.remedy, gathered.remedy) AS remedy
FROM gathered
LEFT JOIN check_texts AS texts ON gathered.finding = texts.finding AND gathered.message IS NULL
UNION ALL BY NAME
SELECT
    check_support.*,
    'info' AS severity,
    'periods' AS affected_unit
FROM check_support
CROSS JOIN verdict
WHERE NOT verdict.is_refused
