-- Options of tfr_survey_cells that are out of range.
SELECT
    CASE
        WHEN NOT is_whole_between($top_parity, 0, 99) THEN finding('out_of_range', 'top_parity', 0, 99)
        WHEN NOT is_whole_between(coalesce($duration_width, 1), 1, 1200) THEN finding('bad_duration_width')
    END AS error_finding
