-- One row, with the notes of the split tables, so that they are worded once and not for each of their rows.
SELECT
    notes(input_findings) AS episode_note,
    notes(all_of(input_findings, year_findings)) AS cell_note
FROM history_findings
