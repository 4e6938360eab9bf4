-- What makes the caller's tables unreadable as birth histories.
-- @engine duckdb
WITH found AS (
    SELECT
        min(missing_column) AS missing_column,
        min(absent_name) AS absent_name,
        bool_or(has_own_calendar) AS has_own_calendar,
        count(*) FILTER (WHERE is_change AND changed IS NULL) AS undated_changes,
        list_intersect(
            strata_names(),
            reserved_names() || ['woman_id', 'born', 'cluster', 'stratum', 'duration', 'last_birth', 'gfr']
        ) AS our_names
    FROM history_rows
)

SELECT
    CASE
        WHEN missing_column = 1 THEN 'The women have no column born (v011 in a DHS recode). Rename or map yours.'
        WHEN missing_column = 2
            THEN
                'The women have no column interviewed (v008 in a DHS recode). Rename or map yours. '
                || 'For a register, give the date at which observation ends.'
        WHEN missing_column = 3
            THEN 'There are no births. Give a table of births with woman_id and born, or a DHS recode with b3_01.'
        WHEN missing_column = 4 THEN 'The changes have no column changed, for their date. Rename or map yours.'
        WHEN undated_changes > 0
            THEN counted(undated_changes, 'Changes with no usable date in changed') || '. Date or remove them.'
        WHEN len(our_names) > 0
            THEN 'by cannot name ' || our_names[1] || ', which is one of tfrsql''s own columns. Rename yours.'
        WHEN absent_name IS NOT NULL THEN 'The women have no column ' || absent_name || '. Check the spelling.'
        WHEN has_own_calendar AND $calendar_offset IS NULL AND ($years IS NOT NULL OR $months IS NULL)
            THEN
                'By v000, this recode is dated in another calendar. Set calendar_offset: 92 for Ethiopia, '
                || '-681 for Nepal, 255 for Afghanistan, or 0 to keep the codes as they are.'
    END AS problem
FROM found
