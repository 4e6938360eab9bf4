-- Whether any `by` column is NULL.
CREATE MACRO has_unknown(labels) AS
labels IS NULL;

-- Whether all are.
CREATE MACRO is_all_unknown(labels, no_labels) AS
labels IS NOT DISTINCT FROM no_labels;
