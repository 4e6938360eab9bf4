-- What is wrong with the strata, the controls, the baselines or the clusters, in a fit of either kind.
-- @engine duckdb
WITH of_levels AS (
    SELECT
        control,
        count(DISTINCT level_number) AS level_count,
        string_agg(DISTINCT level, ', ' ORDER BY level) AS labels
    FROM fit_levels
    GROUP BY control
),

sound_choices AS (
    SELECT choice FROM fit_choices
    INNER JOIN fit_levels ON lower(control) = chosen_control(choice) AND level = chosen_level(choice)
),

of_choices AS (
    SELECT
        min(CASE
            WHEN of_levels.control IS NULL THEN finding('baseline_of_no_control', choice)
            WHEN choice NOT IN (SELECT choice FROM sound_choices)
                THEN finding('baseline_of_no_level', choice, control, left(labels, 300))
        END) AS bad_choice,
        count(*) > count(DISTINCT chosen_control(choice)) AS has_two_choices
    FROM fit_choices
    LEFT JOIN of_levels ON lower(control) = chosen_control(choice)
),

of_rows AS (
    SELECT
        count(*) AS all_rows,
        count(psu) AS rows_with_cluster,
        max(input_note) AS input_note
    FROM fit_given
),

of_names AS (
    SELECT
        list_intersect(strata_names(), reserved_names() || ['control', 'level', 'baseline', 'term', 'spline'])[1]
            AS own_stratum,
        list_intersect(control_names(), [
            'year', 'age', 'age_width', 'births', 'exposure', 'weight', 'born', 'last_birth', 'last_birth_age'
        ])[1] AS own_control,
        list_intersect(control_names(), strata_names())[1] AS both_roles,
        (SELECT first_absent(strata_names() || control_names(), tfr__columns) FROM fit_columns) AS absent_name,
        (SELECT min(CASE WHEN level_count > 1000 THEN control END) FROM of_levels) AS crowded_control
)

SELECT
    input_note,
    CASE
        WHEN all_rows = 0 THEN finding('nothing_to_fit')
        WHEN own_stratum IS NOT NULL THEN finding('by_names_fitted', own_stratum)
        WHEN own_control IS NOT NULL THEN finding('control_in_model', own_control)
        WHEN both_roles IS NOT NULL THEN finding('control_in_by', both_roles)
        WHEN absent_name IS NOT NULL THEN finding('fitted_lacks_column', absent_name)
        WHEN crowded_control IS NOT NULL THEN finding('too_many_levels', crowded_control)
        WHEN bad_choice IS NOT NULL THEN bad_choice
        WHEN has_two_choices THEN finding('two_baselines')
        WHEN rows_with_cluster NOT IN (0, all_rows) THEN finding('fitted_rows_without_cluster')
    END AS error_finding
FROM of_rows
CROSS JOIN of_names
CROSS JOIN of_choices
