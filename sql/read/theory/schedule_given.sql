-- The caller's schedule of intensities, typed. Without birth_order they are those of order 1.
-- @engine duckdb
SELECT
    strata_struct() AS strata,
    column_names() AS tfr__columns,
    as_whole(given.age) AS age,
    CASE WHEN is_present(given.birth_order) THEN as_whole(given.birth_order) ELSE 1 END AS birth_order,
    as_number(given.intensity) AS intensity,
    coalesce(
        finding('by_names_ours', stratum_among('age birth_order intensity transition_age tfr patfr note')),
        finding('schedule_lacks_stratum', absent_stratum(tfr__columns)),
        CASE
            WHEN is_lacking(given.age) THEN finding('lacks_column', 'schedule', 'age')
            WHEN is_lacking(given.intensity) THEN finding('schedule_lacks_intensity')
        END,
        unreadable_number(given.intensity, 'intensity')
    ) AS error_finding
FROM schedule_table AS given
