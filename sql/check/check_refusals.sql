-- Everything for which tfr_indices refuses the input, in that error's own words.
-- @engine duckdb
WITH in_rows AS (
    SELECT
        strata,
        'births' AS source,
        year,
        age,
        row_count,
        problem
    FROM birth_counts
    WHERE problem IS NOT NULL
    UNION ALL
    SELECT
        strata,
        'births' AS source,
        year,
        age,
        NULL AS row_count,
        problem
    FROM births_by_age
    WHERE problem IS NOT NULL
    UNION ALL
    SELECT
        strata,
        CASE WHEN is_census THEN 'census' ELSE 'population' END AS source,
        year,
        age,
        NULL AS row_count,
        problem
    FROM women_by_age
    WHERE problem IS NOT NULL
),

gathered AS (
    SELECT
        labels.stratum,
        in_rows.source,
        in_rows.year,
        in_rows.age,
        in_rows.row_count,
        in_rows.problem
    FROM in_rows
    INNER JOIN stratum_labels AS labels ON in_rows.strata IS NOT DISTINCT FROM labels.strata
    UNION ALL
    SELECT
        NULL AS stratum,
        NULL AS source,
        year,
        age,
        NULL AS row_count,
        problem
    FROM age_groups
    WHERE problem IS NOT NULL
    UNION ALL
    SELECT
        NULL AS stratum,
        NULL AS source,
        NULL AS year,
        NULL AS age,
        NULL AS row_count,
        problem
    FROM settings
    WHERE problem IS NOT NULL AND problem NOT IN (SELECT in_rows.problem FROM in_rows)
),

named AS (
    SELECT
        *,
        CASE
            WHEN problem LIKE 'cannot read %' THEN 'unreadable_value'
            WHEN problem LIKE '%need a population%' THEN 'no_population'
            WHEN problem LIKE 'by %' THEN 'invalid_strata'
            WHEN problem LIKE '% no column %' THEN 'missing_column'
            WHEN problem LIKE 'negative %' OR problem LIKE 'infinite %' THEN 'invalid_value'
            WHEN problem LIKE '%per 1,000%' THEN 'rates_per_thousand'
            WHEN problem LIKE '%probably parity%' THEN 'order_is_parity'
            WHEN problem LIKE '%repeat a year%' THEN 'repeated_keys'
            WHEN problem LIKE '%are totals%' THEN 'total_rows'
            WHEN problem LIKE '%age_width%' THEN 'age_groups'
            ELSE 'invalid_input'
        END AS finding,
        regexp_extract(problem, '(?s)^cannot read (''.*'') in ', 1) AS unread,
        -- A problem's last sentence is its remedy. Its value, year and age go to the finding's place.
        regexp_extract(
            regexp_replace(
                regexp_replace(problem, '(?s)^cannot read ''.*'' in ', 'cannot read a value in '),
                ' at age \d+( in \d+)?', ''
            ),
            '(?s)^(.*\.) ([A-Z].*)$', ['cause', 'cure']
        ) AS sentences
    FROM gathered
),

judged AS (
    SELECT
        *,
        finding IN ('missing_column', 'invalid_strata') AS stops_check
    FROM named
)

SELECT
    CASE WHEN NOT stops_check THEN stratum END AS stratum,
    finding,
    source,
    CASE WHEN NOT stops_check THEN year END AS year,
    CASE WHEN NOT stops_check THEN age END AS age,
    CASE WHEN NOT stops_check THEN row_count END AS affected,
    nullif(unread, '') AS detail,
    coalesce(nullif(sentences['cause'], ''), problem) AS message,
    coalesce(
        nullif(sentences['cure'], ''), CASE WHEN finding = 'no_population' THEN 'Give the women by year and age.' END
    ) AS remedy,
    stops_check
FROM judged
