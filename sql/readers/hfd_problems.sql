-- The first thing that keeps a file from being read as year-by-age figures of the Human Fertility Database.
-- @engine duckdb
WITH problems AS (
    SELECT
        0 AS line,
        'no table of the Human Fertility Database was found. Check the path, and that the file is not a login page.'
            AS problem
    FROM hfd_lines
    HAVING count(*) = 0
    UNION ALL
    SELECT
        1 AS line,
        'this file has the columns ' || array_to_string(header, ', ')
        || '. Give births, rates or exposure by year and age: a file named births, asfr or expos, with RR or TR.'
            AS problem
    FROM hfd_lines
    WHERE
        NOT list_has_all(header, ['Year', 'Age'])
        OR NOT list_has_any(header, ['Total', 'ASFR', 'Exposure', 'E0x'])
    UNION ALL
    SELECT
        line,
        'line ' || line || CASE
            WHEN len(fields) <> len(header)
                THEN ' has ' || len(fields) || ' fields, but the header has ' || len(header)
            ELSE ' has ' || year_text || ' and ' || age_text || ' for its year and age'
        END || '. Mend it, or download the file again.' AS problem
    FROM hfd_lines
    WHERE
        len(fields) <> len(header)
        OR NOT regexp_full_match(year_text, '\d{4}')
        OR NOT regexp_full_match(age_text, '\d{1,3}[-+]?')
    UNION ALL
    SELECT
        line + 0.5 AS line,
        'line ' || line || ' has ' || figure || ' for ' || heading || ', which is not a number.' AS problem
    FROM hfd_values
    WHERE NOT regexp_full_match(figure, '\.|-?\d+(\.\d+)?')
)

SELECT arg_min(problem, line) AS problem
FROM problems
