-- The note on a fit: our findings, and then the words of the UDF and of the cells' own note.
CREATE MACRO with_remarks(worded, remarks) AS
nullif(concat_ws('; ', worded, remarks), '');
