-- Whether any `by` column is NULL. Names and text that could be taken for that are in quotes.
CREATE MACRO has_unknown(labels) AS
contains(regexp_replace(CAST(labels AS VARCHAR), '''([^''\\]|\\.)*''', '', 'g'), ': NULL');

-- Whether there is just one `by` column.
CREATE MACRO has_one_stratum_column() AS
len(strata_names()) = 1;
