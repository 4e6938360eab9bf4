-- The cells of the breakdowns, once for each column's line that they are in. Those hidden first are the small ones, and
-- all those of an area whose births are hidden. `place` ranks the cells that may be hidden next.
-- @materialize
SELECT
    cells.stratum,
    cells.year,
    cells.part,
    cells.kind,
    cells.level,
    cells.heads,
    column_lines.line,
    dense_rank() OVER (
        PARTITION BY cells.year, cells.part, cells.kind ORDER BY cell_size(cells.heads), cells.stratum, cells.level
    ) AS place,
    is_small(cells.heads) OR area_rows.hides_row AS is_hidden
FROM table_cells AS cells
INNER JOIN
    area_rows
    ON cells.stratum = area_rows.stratum AND cells.year = area_rows.year AND cells.part = area_rows.part
INNER JOIN column_lines ON cells.stratum = column_lines.stratum
WHERE cells.kind <> 'births'
