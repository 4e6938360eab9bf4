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
    SELECT min(first_absent(['exposure', 'births', 'year', 'age'])) AS absent_name FROM fit_columns
)

SELECT
    joined_notes(concat_ws(
        '; ',
        CASE WHEN fractional > 0 THEN 'intervals take the births as counts: for weighted ones add squared_weights' END,
        input_note
    )) AS input_note,
    CASE
        WHEN absent_name IS NOT NULL
            THEN
                'The cells have no column ' || absent_name || '. Rename or map yours. To make cells from birth '
                || 'histories, use tfr_survey_cells, or tfrsql split.'
        WHEN problem IS NOT NULL THEN problem
        WHEN NOT is_whole_between($min_age, 8, 69) OR NOT is_whole_between($max_age, $min_age, 69)
            THEN 'min_age and max_age must be whole numbers from 8 to 69, the lower one first.'
        WHEN NOT is_whole_between(coalesce($age_width, 1), 1, 60) THEN 'age_width must be a whole number from 1 to 60.'
        WHEN NOT is_whole_between($pool_years, 1, 200) THEN 'pool_years must be a whole number from 1 to 200.'
        WHEN unplaced > 0 THEN counted(unplaced, 'Cells with no usable year or age') || '. Correct or remove them.'
        WHEN uncounted > 0
            THEN
                counted(uncounted, 'Cells with negative or missing births, exposure or squared_weights')
                || '. Correct or remove them.'
        WHEN unexposed > 0
            THEN
                counted(unexposed, 'Cells with births but no exposure')
                || '. Births belong at the parity before them: correct the cells, or group their levels.'
        WHEN coalesce(all_births, 0) = 0 THEN 'The cells have no births at these ages. Check min_age and max_age.'
        WHEN has_overlap THEN 'The cells'' age groups overlap. Use one set of groups, and remove any totals.'
        WHEN is_unnested THEN 'age_width must be a multiple of the width of the cells'' own age groups.'
        WHEN $interaction AND without_parity > 0
            THEN 'The interaction needs a column parity, with a number in every cell.'
        WHEN $needs_parity AND NOT $interaction AND NOT list_contains(control_names(), 'parity')
            THEN 'A TFR for each parity needs parity among the controls, or the interaction.'
    END AS problem
FROM fit_problems
CROSS JOIN of_cells
CROSS JOIN of_ages
CROSS JOIN of_columns
