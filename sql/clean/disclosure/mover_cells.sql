-- Their cells.
SELECT
    movers.mover,
    cells.year,
    cells.part,
    cells.kind,
    cells.level,
    sum(cells.heads) AS heads,
    bool_and(cells.is_hidden) AS is_hidden
FROM lined_cells AS cells
INNER JOIN movers ON cells.stratum = movers.stratum AND cells.year = movers.year AND cells.part = movers.part
GROUP BY movers.mover, cells.year, cells.part, cells.kind, cells.level
