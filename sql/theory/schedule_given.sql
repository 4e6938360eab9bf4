-- The caller's schedule of intensities, typed. Without birth_order they are those of order 1.
-- @engine duckdb
SELECT
    strata_struct() AS strata,
    column_names() AS tfr__columns,
    as_whole(given.age) AS age,
    CASE WHEN is_present(given.birth_order) THEN as_whole(given.birth_order) ELSE 1 END AS birth_order,
    as_number(given.intensity) AS intensity,
    coalesce(
        'by names '''
        || list_intersect(
            strata_names(), ['age', 'birth_order', 'intensity', 'transition_age', 'tfr', 'patfr', 'note']
        )[1]
        || ''', which is one of tfrsql''s own columns. Rename it, or leave it out of by.',
        'the schedule has no column ''' || absent_stratum(tfr__columns) || '''. Check the spelling in by.',
        CASE
            WHEN NOT is_present(given.age) THEN 'the schedule has no column age. Rename the column that holds it.'
            WHEN NOT is_present(given.intensity)
                THEN 'the schedule has no column intensity. tfr_hazards gives it from births and women.'
        END,
        unreadable_number(given.intensity, 'intensity')
    ) AS problem
FROM (
    SELECT
        *,
        TRUE AS tfr__all
    FROM query_table(table_or_path($schedule))
    UNION ALL BY NAME
    SELECT
        NULL AS age,
        NULL AS birth_order,
        NULL AS intensity
    WHERE FALSE
) AS given
