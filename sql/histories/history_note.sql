-- One row, with the rows of the input that could not be used as they stand. NULL for clean data.
SELECT
    joined_notes(concat_ws(
        '; ',
        counted(undated_women, 'women with a placeholder date, left out'),
        counted(late_women, 'women who entered after the interview, left out'),
        counted(undated_births, 'births with a placeholder date, left out'),
        counted(motherless_births, 'births with no woman, left out'),
        counted(late_births, 'births after the interview, left out'),
        counted(stray_changes, 'changes with no woman, left out'),
        counted(simultaneous_changes, 'changes in the same month as another'),
        CASE WHEN has_many_twins THEN 'too many twins: check the births for repeated rows' END,
        CASE WHEN total_factors > 0 THEN 'all-women factor is that of the whole sample' END
    )) AS input_note
FROM history_audit
