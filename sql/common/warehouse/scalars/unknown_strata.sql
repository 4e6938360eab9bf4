-- Whether any `by` column is NULL.
CREATE MACRO has_unknown(labels) AS
labels IS NULL;

-- Whether there is just one `by` column.
CREATE MACRO has_one_stratum_column() AS
$has_one_stratum_column;
