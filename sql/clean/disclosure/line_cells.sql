-- A line is a set of cells with a known sum: an area's levels of a breakdown, or one level of an area and its parts.
-- While a line has one hidden cell, or its hidden parts add up to a small count, one more of it is hidden.
--
-- Each round takes the rows, and then the columns. A column prefers an area that already hides a cell.
-- @repeat 3
-- @materialize
WITH previous AS (
    SELECT * FROM small_cells
),

agreed AS (
    SELECT
        stratum,
        year,
        part,
        kind,
        level,
        heads,
        line,
        place,
        bool_or(is_hidden) OVER (PARTITION BY stratum, year, part, kind, level) AS is_hidden
    FROM previous
),

by_row AS (
    SELECT
        stratum,
        year,
        part,
        kind,
        level,
        heads,
        line,
        place,
        is_hidden OR (
            needs_another(is_hidden, heads, (stratum, year, part, kind, line))
            AND place = min(CASE WHEN NOT is_hidden THEN place END) OVER (PARTITION BY stratum, year, part, kind, line)
        ) AS is_hidden,
        bool_or(is_hidden) OVER (PARTITION BY stratum, year, part, kind, line) AS hides_some
    FROM agreed
)

SELECT
    stratum,
    year,
    part,
    kind,
    level,
    heads,
    line,
    place,
    is_hidden OR is_next_in_column(is_hidden, heads, stratum = line, place, hides_some, (line, year, part, kind, level))
        AS is_hidden
FROM by_row
