-- What makes the caller's tables unreadable as birth histories.
-- @engine duckdb
WITH found AS (
    SELECT
        min(missing_column) AS missing_column,
        min(absent_name) AS absent_name,
        bool_or(has_own_calendar) AS has_own_calendar,
        count(*) FILTER (WHERE is_change AND changed IS NULL) AS undated_changes,
        count(*) FILTER (WHERE lacks_births) AS cut_histories,
        list_intersect(
            strata_names(),
            reserved_names() || ['woman_id', 'born', 'cluster', 'stratum', 'duration', 'last_birth', 'gfr']
        ) AS our_names
    FROM history_rows
)

SELECT
    coalesce(
        missing_column,
        finding('undated_changes', nullif(undated_changes, 0)),
        finding('by_names_history', our_names[1]),
        finding('women_lack_by', absent_name),
        finding('cut_recode', nullif(cut_histories, 0)),
        CASE
            WHEN has_own_calendar AND $calendar_offset IS NULL AND ($years IS NOT NULL OR $months IS NULL)
                THEN finding('other_calendar')
        END
    ) AS problem
FROM found
