-- Each row of the births with the year of its mother's previous birth, as far as the row itself tells.
--
-- An interval of over 600 months is a code, such as 888 or 999.
-- @inline
WITH named AS (
    SELECT
        strata_struct() AS strata,
        column_names() AS tfr__columns,
        CASE WHEN is_counted(given, verdict) THEN given.tfr__levels END AS levels,
        year_of_birth(as_date(given.birth_date), as_whole(given.year)) AS year,
        coalesce(CAST(extract(MONTH FROM CAST(as_date(given.birth_date) AS DATE)) AS INTEGER), as_whole(given.month))
            AS month,
        coalesce(as_date(given.birth_date), day_in(as_whole(given.year), as_whole(given.month), 1)) AS dated,
        as_whole(given.birth_order) AS birth_order,
        births_in_row(given, verdict) AS amount,
        is_counted(given, verdict) AS is_count,
        named_levels(given, known, name_pattern('deciding')) AS deciding,
        further_year(given, 'previous_birth_date') AS by_date,
        further_number(given, 'previous_birth_year') AS by_year,
        further_number(given, 'months_since_previous') AS months_since,
        further_id(given, 'mother_id') AS mother,
        has_further(given, 'previous_birth_date') AS has_date,
        has_further(given, 'previous_birth_year') AS has_year,
        has_further(given, 'months_since_previous') AS has_months,
        has_further(given, 'mother_id') AS has_mother,
        further_date_finding(given, 'previous_birth_date') AS date_finding,
        coalesce(
            births_finding(given, tfr__columns),
            CASE
                WHEN is_lacking(given.year) AND NOT is_present(given.birth_date) THEN finding('births_lack_year')
                WHEN is_present(given.rate) AND NOT is_present(given.births) THEN finding('progression_of_rates')
                WHEN is_present(given.figure) AND verdict.is_count AND verdict.is_doubtful
                    THEN finding('doubtful_count')
            END,
            unreadable_date(given.birth_date, 'birth_date'),
            unreadable_number(given.year, 'the births'' year'),
            unreadable_order(given.birth_order, 'birth_order'),
            unreadable_number(given.births, 'births'),
            unreadable_number(given.weight, 'weight')
        ) AS error_finding
    FROM births_table AS given
    CROSS JOIN figure_verdict AS verdict
    CROSS JOIN further_names AS known -- noqa: AL05
    WHERE $areas IS NULL OR is_in_an_area(given.tfr__code, given.tfr__area)
)

SELECT
    strata,
    levels,
    year,
    dated,
    birth_order,
    amount,
    CASE WHEN is_count THEN amount ELSE 1 END AS sample_size,
    coalesce(
        by_date,
        by_year,
        CASE
            WHEN months_since BETWEEN 0 AND 600 AND month BETWEEN 1 AND 12
                THEN (12 * year + month - 1 - months_since) // 12
        END
    ) AS previous_year,
    CASE WHEN NOT (has_date OR has_year OR has_months) THEN mother END AS mother,
    coalesce(error_finding, date_finding, CASE
        WHEN NOT (has_date OR has_year OR has_months OR has_mother) THEN finding('no_previous_birth')
        WHEN has_months AND NOT (has_date OR has_year) AND month IS NULL AND year IS NOT NULL AND months_since > 0
            THEN finding('interval_without_month')
    END) AS error_finding
FROM named
WHERE NOT is_left_out(deciding, is_count)
