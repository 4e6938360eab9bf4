-- The first thing that keeps the cells from being fitted.
-- @engine duckdb
WITH of_cells AS (
    SELECT
        count(*) FILTER (
            WHERE
            known_year(year) IS NULL OR NOT coalesce(age BETWEEN 0 AND 99, FALSE)
            OR (births > 0 AND (age > 69 OR age + coalesce(width, 1) <= 8))
        ) AS unplaced,
        count(*) FILTER (WHERE is_fractional AND psu IS NULL) AS fractional,
        count(*) FILTER (
            WHERE NOT coalesce(
                least(births, exposure, squared_weights) >= 0 AND births + exposure + squared_weights < 1e300, FALSE
            ) OR (births > 0 AND squared_weights = 0)
        ) AS uncounted,
        count(*) FILTER (WHERE births > 0 AND exposure = 0) AS unexposed,
        count(*) FILTER (WHERE NOT coalesce(parity BETWEEN 0 AND 99, FALSE)) AS without_parity,
        sum(births) FILTER (WHERE age BETWEEN $min_age AND $max_age) AS all_births
    FROM fit_given
),

of_ages AS (
    SELECT
        coalesce(bool_or(age_end > group_end), FALSE) AS is_unnested,
        coalesce(bool_or(age_end > next_age OR age_end <= age), FALSE) AS has_overlap
    FROM (SELECT
        *,
        lead(age) OVER (ORDER BY age, age_end) AS next_age
    FROM standardized_ages) AS in_order
),

of_columns AS (
    SELECT min(first_absent(['exposure', 'births', 'year', 'age'], tfr__columns)) AS absent_name FROM fit_columns
)

SELECT
    input_note,
    CASE WHEN fractional > 0 THEN finding('fractional_births') END AS note_finding,
    CASE
        WHEN absent_name IS NOT NULL THEN finding('cells_lack_column', absent_name)
        WHEN error_finding IS NOT NULL THEN error_finding
        WHEN NOT is_whole_between($min_age, 8, 69) OR NOT is_whole_between($max_age, $min_age, 69)
            THEN finding('bad_ages', 'min_age', 'max_age')
        WHEN NOT is_whole_between(coalesce($age_width, 1), 1, 60) THEN finding('out_of_range', 'age_width', 1, 60)
        WHEN NOT is_whole_between($pool_years, 1, 200) THEN finding('out_of_range', 'pool_years', 1, 200)
        WHEN unplaced > 0 THEN finding('unplaced_cells', unplaced)
        WHEN uncounted > 0 THEN finding('uncounted_cells', uncounted)
        WHEN unexposed > 0 THEN finding('unexposed_cells', unexposed)
        WHEN coalesce(all_births, 0) = 0 THEN finding('cells_without_births')
        WHEN has_overlap THEN finding('cells_overlap')
        WHEN is_unnested THEN finding('cells_do_not_nest')
        WHEN $interaction AND without_parity > 0 THEN finding('interaction_without_parity')
        WHEN $needs_parity AND NOT $interaction AND NOT list_contains(control_names(), 'parity')
            THEN finding('parity_is_no_control')
    END AS error_finding
FROM fit_guard
CROSS JOIN of_cells
CROSS JOIN of_ages
CROSS JOIN of_columns
