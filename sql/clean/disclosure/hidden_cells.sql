-- Every cell of a period's table, whether it is hidden, and the total's cell where that is shown.
WITH marked AS (
    SELECT
        cells.stratum,
        cells.year,
        cells.part,
        cells.kind,
        cells.level,
        cells.heads,
        cells.is_hidden OR corners.level IS NOT NULL AS is_hidden
    FROM line_cells AS cells
    LEFT JOIN corner_cells AS corners
        ON
            cells.stratum = corners.stratum AND cells.year = corners.year AND cells.part = corners.part
            AND cells.kind = corners.kind AND cells.level = corners.level
)

SELECT
    *,
    max(CASE WHEN stratum = total_stratum() AND NOT is_hidden THEN heads END)
        OVER (PARTITION BY year, part, kind, level) AS shown_total
FROM marked
