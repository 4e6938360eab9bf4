-- One row, with the note that every row of a split table carries.
SELECT notes(input_findings) AS input_note FROM history_findings
