-- Options of tfr_survey_cells that are out of range.
SELECT
    CASE
        WHEN coalesce($top_parity, -1) < 0 THEN 'top_parity must be 0 or more.'
        WHEN $duration_width < 1 THEN 'duration_width must be 1 month or more.'
    END AS problem
