-- Each of those with itself and the areas above it that show their births. `branch` is the next below on that way.
SELECT
    movers.mover,
    movers.year,
    movers.part,
    ancestry.node,
    ancestry.depth,
    lead(ancestry.node) OVER (PARTITION BY movers.mover, movers.year, movers.part ORDER BY ancestry.depth) AS branch,
    row_number()
        OVER (PARTITION BY ancestry.node, movers.year, movers.part ORDER BY movers.heads DESC, movers.mover ASC)
    = 1
        AS is_largest
FROM movers
INNER JOIN ancestry ON movers.mover = ancestry.stratum
INNER JOIN
    area_rows
    ON ancestry.node = area_rows.stratum AND movers.year = area_rows.year AND movers.part = area_rows.part
WHERE movers.stratum = movers.mover AND (ancestry.node = movers.mover OR NOT area_rows.hides_row)
