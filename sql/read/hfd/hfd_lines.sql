-- The lines below the header of a Human Fertility Database file, each split into its fields.
-- @engine duckdb
WITH numbered AS (
    SELECT
        filename,
        unnest(string_split(content, chr(10))) AS line_text,
        unnest(generate_series(1, len(string_split(content, chr(10))))) AS line
    FROM read_text($path)
),

split AS (
    SELECT
        filename,
        line,
        regexp_extract_all(line_text, '[^\s\x{FEFF}]+') AS fields
    FROM numbered
),

headers AS (
    SELECT
        filename,
        min(line) AS header_line,
        arg_min(fields, line) AS header
    FROM split
    WHERE fields[1] IN ('Code', 'Year', 'Cohort')
    GROUP BY filename
)

SELECT
    split.filename,
    split.line,
    split.fields,
    headers.header,
    split.fields[list_position(headers.header, 'Code')] AS code,
    split.fields[list_position(headers.header, 'Year')] AS year_text,
    split.fields[list_position(headers.header, 'Age')] AS age_text,
    split.fields[list_position(headers.header, 'Cohort')] AS cohort_text
FROM split
INNER JOIN headers USING (filename)
WHERE split.line > headers.header_line AND len(split.fields) > 0
