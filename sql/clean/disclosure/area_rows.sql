-- Each area's births, and whether they are hidden. If so, all its cells are.
SELECT
    stratum,
    year,
    part,
    max(heads) AS heads,
    bool_or(is_hidden) AS hides_row
FROM birth_lines
GROUP BY stratum, year, part
