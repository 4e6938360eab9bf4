-- Every cell of a period's breakdowns, why it is hidden if it is, and the total's cell where that is shown.
WITH marked AS (
    SELECT
        cells.stratum,
        cells.year,
        cells.part,
        cells.kind,
        cells.level,
        cells.heads,
        area_rows.hides_row,
        cells.is_hidden OR corners.level IS NOT NULL AS is_hidden,
        CASE
            WHEN is_small(cells.heads) THEN 'small'
            WHEN area_rows.hides_row THEN 'row'
            WHEN cells.is_hidden THEN 'line'
            ELSE 'move'
        END AS reason
    FROM lined_cells AS cells
    INNER JOIN area_rows
        ON cells.stratum = area_rows.stratum AND cells.year = area_rows.year AND cells.part = area_rows.part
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
