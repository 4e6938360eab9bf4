-- For each small cell, a birth that could be moved into it from another level of its area.
--
-- The sums above change with it, up to the first area that holds another birth of that level, which could move the
-- other way. If none does, they change up to the total. A small sum goes with the cell of its largest area.
WITH climbed AS (
    SELECT
        *,
        max(CASE WHEN is_largest AND is_small(node_heads) THEN node_heads END)
            OVER (PARTITION BY mover, year, part, kind, level) AS own_heads
    FROM mover_paths
    WHERE is_small(heads)
),

small AS (
    SELECT
        mover,
        year,
        part,
        kind,
        level,
        min(CASE WHEN node_heads > own_heads + 1e-6 THEN node END) AS node
    FROM climbed
    GROUP BY mover, year, part, kind, level
),

tallied AS (
    SELECT
        *,
        count(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY year, part, kind, level) AS hidden_alike
    FROM mover_cells
),

ranked AS (
    SELECT
        *,
        row_number() OVER (PARTITION BY mover, year, part, kind ORDER BY is_hidden DESC, hidden_alike DESC, level ASC)
            AS choice
    FROM tallied
    WHERE heads > 0
),

sources AS (
    SELECT
        mover,
        year,
        part,
        kind,
        max(CASE WHEN choice = 1 THEN level END) AS first_level,
        max(CASE WHEN choice = 2 THEN level END) AS second_level
    FROM ranked
    GROUP BY mover, year, part, kind
)

SELECT
    small.*,
    coalesce(nullif(sources.first_level, small.level), sources.second_level) AS other_level,
    coalesce(nodes.depth, -1) AS depth,
    nodes.branch
FROM small
INNER JOIN sources
    ON
        small.mover = sources.mover
        AND small.year = sources.year
        AND small.part = sources.part
        AND small.kind = sources.kind
LEFT JOIN mover_nodes AS nodes
    ON small.mover = nodes.mover AND small.year = nodes.year AND small.part = nodes.part AND small.node = nodes.node
