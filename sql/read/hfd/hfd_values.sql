-- One row for each figure in the file. `number` is the birth order or parity, and NULL in a total column.
-- A full stop is a missing figure. The ages 12- and 55+ count as 12 and 55.
-- @engine duckdb
WITH figures AS (
    SELECT
        *,
        unnest(header) AS heading,
        unnest(fields) AS figure
    FROM hfd_lines
)

SELECT
    filename,
    line,
    code,
    try_cast(year_text AS INTEGER) AS year,
    try_cast(rtrim(age_text, '+-') AS INTEGER) AS age,
    try_cast(cohort_text AS INTEGER) AS cohort,
    heading,
    CASE
        WHEN regexp_full_match(heading, 'Total|B\dp?') THEN 'births'
        WHEN regexp_full_match(heading, 'ASFR(\dp?)?') THEN 'rates'
        WHEN heading = 'Exposure' THEN 'exposure'
        WHEN regexp_full_match(heading, 'E\dp?x') THEN 'parity'
    END AS kind,
    try_cast(regexp_extract(heading, '\d') AS INTEGER) AS number,
    figure,
    try_cast(figure AS DOUBLE) AS value
FROM figures
WHERE heading NOT IN ('Code', 'Year', 'Age', 'Cohort')
