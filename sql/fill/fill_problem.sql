-- The first thing that is wrong with the input of a fit. The two totals of a group may differ by rounding.
-- @engine duckdb
WITH margins AS (
    SELECT
        strata,
        year,
        group_age,
        amount AS by_age,
        0 AS by_order
    FROM fill_ages
    UNION ALL
    SELECT
        strata,
        year,
        group_age,
        0 AS by_age,
        amount AS by_order
    FROM fill_orders
),

clashes AS (
    SELECT
        'the totals disagree in ' || year
        || coalesce(' for ' || nullif(regexp_extract(CAST(strata AS VARCHAR), '^.(.*), .tfr__all', 1), ''), '')
        || coalesce(' in the age group from ' || group_age, ' at unknown ages') || ': '
        || count_text(sum(by_age)) || ' births by single age, but ' || count_text(sum(by_order))
        || ' by order. Make both count the same births, with NULL for an unknown age or order.' AS clash
    FROM margins
    GROUP BY strata, year, group_age
    HAVING abs(sum(by_age) - sum(by_order)) > 0.5
),

whole AS (
    SELECT
        arg_min(problem, (source <> 'births', problem)) AS problem,
        count(birth_order) FILTER (WHERE source = 'order_totals') AS order_rows,
        max(birth_order) FILTER (WHERE source = 'order_totals') AS highest_total,
        max(birth_order) FILTER (WHERE source = 'births') AS highest_birth
    FROM fill_inputs
)

SELECT
    coalesce(whole.problem, CASE
        WHEN NOT is_whole_between(most_orders(), 2, 8) THEN 'top_order must be a whole number from 2 to 8.'
        WHEN NOT ($replace_zeros > 0 AND $replace_zeros <= 1) THEN 'replace_zeros must be above 0, and at most 1.'
        WHEN list_has_any(strata_names(), ['estimated', 'start_year'])
            THEN 'by names estimated or start_year, which are columns of the result. Rename it, or leave it out of by.'
        WHEN whole.order_rows = 0 THEN 'order_totals has no births with a birth_order. Check the table.'
        WHEN NOT (SELECT coalesce(bool_or(is_full), FALSE) FROM fill_years)
            THEN 'no year of the births has both single age and birth order. The fit needs one to start from.'
        WHEN $top_order > least(whole.highest_total, whole.highest_birth)
            THEN
                'top_order is above the highest order of the births or of order_totals. Set it to '
                || least(whole.highest_total, whole.highest_birth) || ' or less.'
        ELSE (SELECT min(clash) FROM clashes)
    END) AS problem
FROM whole
