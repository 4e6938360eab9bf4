-- What makes the caller's tables unreadable as birth histories.
-- @engine duckdb
WITH found AS (
    SELECT
        min(missing_column) AS missing_column,
        min(absent_name) AS absent_name,
        min(own_offset) FILTER (WHERE offset_lacking(own_offset) IS NOT NULL) AS due_offset,
        count(DISTINCT own_offset) FILTER (WHERE NOT is_change) AS calendars,
        count(*) FILTER (WHERE is_change AND changed IS NULL) AS undated_changes,
        count(*) FILTER (WHERE lacks_births) AS cut_histories,
        list_intersect(
            strata_names(),
            reserved_names()
            || ['woman_id', 'born', 'cluster', 'stratum', 'duration', 'last_birth', 'gfr', 'left_out_group']
        ) AS our_names
    FROM history_rows
)

SELECT
    coalesce(
        missing_column,
        finding('undated_changes', nullif(undated_changes, 0)),
        finding('by_names_history', our_names[1]),
        finding('women_lack_by', absent_name),
        CASE WHEN NOT accepts('cut_histories') THEN finding('cut_recode', nullif(cut_histories, 0)) END,
        CASE
            WHEN $years IS NULL AND $months IS NOT NULL AND NOT $linked THEN NULL
            WHEN calendars > 1 AND coalesce($calendar_offset, 1) <> 0 AND NOT accepts('other_calendar')
                THEN finding('mixed_calendars')
            ELSE finding('other_calendar', due_offset)
        END
    ) AS error_finding
FROM found
