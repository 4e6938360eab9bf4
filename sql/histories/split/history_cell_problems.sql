-- Options of tfr_survey_cells that are out of range.
SELECT
    CASE
        WHEN NOT is_whole_between($top_parity, 0, 99) THEN 'top_parity must be a whole number from 0 to 99.'
        WHEN NOT is_whole_between(coalesce($duration_width, 1), 1, 1200)
            THEN 'duration_width must be a whole number of months, from 1 to 1200.'
    END AS problem
