-- The further columns that births are broken down by.
SELECT unnest(string_split(replace(split_columns(), '|', '<>'), '<>')) AS name
