-- Each such cell with those above it, and how many are shown on the way there.
SELECT
    own.mover,
    own.year,
    own.part,
    own.kind,
    own.level,
    own.heads,
    nodes.node,
    nodes.depth,
    nodes.branch,
    nodes.is_largest,
    CASE WHEN nodes.node = own.mover THEN own.heads ELSE above.heads END AS node_heads,
    count(CASE WHEN NOT above.is_hidden THEN 1 END) OVER (
        PARTITION BY own.mover, own.year, own.part, own.kind, own.level
        ORDER BY nodes.depth DESC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
    ) AS shown_below
FROM mover_cells AS own
INNER JOIN mover_nodes AS nodes ON own.mover = nodes.mover AND own.year = nodes.year AND own.part = nodes.part
INNER JOIN lined_cells AS above
    ON
        nodes.node = above.stratum AND own.year = above.year AND own.part = above.part AND own.kind = above.kind
        AND own.level = above.level
