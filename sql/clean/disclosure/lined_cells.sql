-- Each cell of the breakdowns once, and whether the lines hide it.
SELECT
    stratum,
    year,
    part,
    kind,
    level,
    max(heads) AS heads,
    bool_or(is_hidden) AS is_hidden
FROM line_cells
GROUP BY stratum, year, part, kind, level
