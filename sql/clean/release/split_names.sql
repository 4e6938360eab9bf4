-- The further columns that births are broken down by.
SELECT unnest(string_split(split_columns(), '|')) AS name
