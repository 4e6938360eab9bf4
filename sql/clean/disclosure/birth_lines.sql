-- The column of births, which is settled before any breakdown. Each round takes what a line hides one tier down.
-- @repeat 4
-- @materialize
WITH previous AS (
    SELECT
        cells.stratum,
        cells.year,
        cells.part,
        cells.heads,
        column_lines.line,
        row_number() OVER (PARTITION BY cells.year, cells.part ORDER BY cell_size(cells.heads), cells.stratum) AS place,
        is_small(cells.heads) AS is_hidden
    FROM table_cells AS cells
    INNER JOIN column_lines ON cells.stratum = column_lines.stratum
    WHERE cells.kind = 'births'
),

agreed AS (
    SELECT
        stratum,
        year,
        part,
        heads,
        line,
        place,
        bool_or(is_hidden) OVER (PARTITION BY stratum, year, part) AS is_hidden
    FROM previous
)

SELECT
    stratum,
    year,
    part,
    heads,
    line,
    place,
    is_hidden OR is_next_in_column(is_hidden, heads, stratum = line, place, FALSE, (line, year, part)) AS is_hidden
FROM agreed
