-- The strata as text, without the names and values in quotes, which could be taken for NULL.
CREATE MACRO bare_labels(labels) AS
regexp_replace(CAST(labels AS VARCHAR), '''([^''\\]|\\.)*''', '', 'g');

-- Whether any `by` column is NULL.
CREATE MACRO has_unknown(labels) AS
contains(bare_labels(labels), ': NULL');

-- Whether all are, so that only tfr__all has a value. Other engines need NULLs of the same types to compare with.
CREATE MACRO is_all_unknown(labels, no_labels) AS
len(string_split(replace(bare_labels(labels), ': NULL', ''), ': ')) = 2;
