-- The caller's monthly totals, typed. Rows for a whole year are left out.
-- @inline
SELECT
    strata_struct() AS strata,
    column_names() AS tfr__columns,
    as_date(given.birth_date) AS birth_date,
    as_whole(given.year) AS year,
    as_whole(given.month) AS month,
    as_number(given.births) AS amount,
    CASE WHEN has_own_weight(given) THEN as_number(given.weight) ELSE 1 END AS weight,
    as_number(given.january) AS in_january,
    as_number(given.february) AS in_february,
    as_number(given.march) AS in_march,
    as_number(given.april) AS in_april,
    as_number(given.may) AS in_may,
    as_number(given.june) AS in_june,
    as_number(given.july) AS in_july,
    as_number(given.august) AS in_august,
    as_number(given.september) AS in_september,
    as_number(given.october) AS in_october,
    as_number(given.november) AS in_november,
    as_number(given.december) AS in_december,
    as_number(given.unk) AS in_no_month,
    named_levels(given, known, name_pattern('deciding')) AS deciding,
    further_among(given, known, name_pattern('registration')) AS registration,
    coalesce(
        finding('women_lack_stratum', 'totals', absent_stratum(tfr__columns)),
        first_unreadable(
            not_a_date(given.birth_date, 'birth_date'),
            not_a_number(given.year, 'the totals'' year'),
            not_a_number(given.month, 'the totals'' month'),
            not_a_number(given.births, 'the totals'' births')
        )
    ) AS error_finding
FROM monthly_table AS given
CROSS JOIN (SELECT TRUE AS are_telling) AS known -- noqa: AL05, ST05
WHERE
    coalesce(as_whole(given.ldb), 1) <> 0 AND NOT coalesce(is_label(given.month, '^tot(al)?$'), FALSE)
    AND ($areas IS NULL OR is_in_an_area(given.tfr__code, given.tfr__area))
