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
        coalesce(' for ' || nullif(regexp_extract(CAST(strata AS VARCHAR), '^.(.*), .tfr__all', 1), ''), '') AS named,
        count_text(sum(by_age)) AS in_ages,
        count_text(sum(by_order)) AS in_orders,
        CASE
            WHEN group_age IS NULL THEN finding('ageless_totals_disagree', year, named, in_ages, in_orders)
            ELSE finding('totals_disagree', year, named, in_ages, in_orders, group_age)
        END AS clash
    FROM margins
    GROUP BY strata, year, group_age
    HAVING abs(sum(by_age) - sum(by_order)) > 0.5
),

whole AS (
    SELECT
        arg_min(error_finding, (source <> 'births', error_finding)) AS error_finding,
        count(birth_order) FILTER (WHERE source = 'order_totals') AS order_rows,
        max(birth_order) FILTER (WHERE source = 'order_totals') AS highest_total,
        max(birth_order) FILTER (WHERE source = 'births') AS highest_birth
    FROM fill_inputs
)

SELECT
    coalesce(whole.error_finding, CASE
        WHEN NOT is_whole_between(most_orders(), 2, 8) THEN finding('out_of_range', 'top_order', 2, 8)
        WHEN NOT ($replace_zeros > 0 AND $replace_zeros <= 1) THEN finding('bad_replace_zeros')
        WHEN list_has_any(strata_names(), ['estimated', 'start_year']) THEN finding('by_names_filled')
        WHEN whole.order_rows = 0 THEN finding('totals_without_orders')
        WHEN NOT (SELECT coalesce(bool_or(is_full), FALSE) FROM fill_years) THEN finding('no_year_to_start_from')
        WHEN $top_order > least(whole.highest_total, whole.highest_birth)
            THEN finding('top_order_above_totals', least(whole.highest_total, whole.highest_birth))
        ELSE (SELECT min(clash) FROM clashes)
    END) AS error_finding
FROM whole
