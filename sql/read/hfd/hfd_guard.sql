-- The first thing that keeps a file from being read as year-by-age figures of the Human Fertility Database.
-- @engine duckdb
WITH found AS (
    SELECT
        0 AS line,
        finding('no_hfd_table') AS error_finding
    FROM hfd_lines
    HAVING count(*) = 0
    UNION ALL
    SELECT
        1 AS line,
        finding('other_hfd_table', array_to_string(header, ', ')) AS error_finding
    FROM hfd_lines
    WHERE
        NOT list_has_all(header, ['Year', 'Age'])
        OR NOT list_has_any(header, ['Total', 'ASFR', 'Exposure', 'E0x'])
    UNION ALL
    SELECT
        line,
        CASE
            WHEN len(fields) <> len(header) THEN finding('hfd_line_of_other_length', line, len(fields), len(header))
            ELSE finding('hfd_line_without_keys', line, year_text, age_text)
        END AS error_finding
    FROM hfd_lines
    WHERE
        len(fields) <> len(header)
        OR NOT regexp_full_match(year_text, '\d{4}')
        OR NOT regexp_full_match(age_text, '\d{1,3}[-+]?')
    UNION ALL
    SELECT
        line + 0.5 AS line,
        finding('hfd_figure_is_no_number', line, figure, heading) AS error_finding
    FROM hfd_values
    WHERE NOT regexp_full_match(figure, '\.|-?\d+(\.\d+)?')
)

SELECT arg_min(error_finding, line) AS error_finding
FROM found
