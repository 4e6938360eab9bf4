-- Lines alone can leave a small cell that follows from several of them. It cannot if all cells are hidden that its
-- wanted move would change. These are those cells. The birth that moves the other way is the one that hides the fewest
-- more.
WITH asked AS (
    SELECT DISTINCT
        year,
        part,
        kind,
        node,
        level,
        other_level
    FROM wanted_moves
),

offered AS (
    SELECT
        asked.*,
        giver.mover,
        giver.branch,
        giver.shown_below + taker.shown_below AS cost,
        CASE WHEN giver.shown_below + taker.shown_below > 0 THEN cell_size(giver.heads + taker.heads) ELSE 0 END AS size
    FROM asked
    INNER JOIN mover_paths AS giver
        ON
            asked.year = giver.year AND asked.part = giver.part AND asked.kind = giver.kind AND asked.node = giver.node
            AND asked.level = giver.level
    INNER JOIN mover_paths AS taker
        ON
            asked.year = taker.year AND asked.part = taker.part AND asked.kind = taker.kind AND asked.node = taker.node
            AND asked.other_level = taker.level AND giver.mover = taker.mover
    WHERE giver.heads > 0
),

ranked AS (
    SELECT
        *,
        row_number() OVER one_move AS choice,
        first_value(branch) OVER one_move AS first_branch
    FROM offered
    WINDOW one_move AS (PARTITION BY year, part, kind, node, level, other_level ORDER BY cost, size, mover)
),

-- The best, and the best from another branch, for the small cells that are in the first one's.
best AS (
    SELECT
        year,
        part,
        kind,
        node,
        level,
        other_level,
        first_branch,
        max(CASE WHEN choice = 1 THEN mover END) AS first_mover,
        min(CASE WHEN branch <> first_branch THEN choice * CAST(1000000 AS BIGINT) + mover END) % 1000000 AS other_mover
    FROM ranked
    GROUP BY year, part, kind, node, level, other_level, first_branch
),

moves AS (
    SELECT
        wanted.year,
        wanted.part,
        wanted.kind,
        wanted.depth,
        CASE
            WHEN numbers.n < 2 THEN wanted.mover
            WHEN wanted.branch = best.first_branch THEN best.other_mover
            ELSE best.first_mover
        END AS mover,
        CASE WHEN numbers.n % 2 = 0 THEN wanted.level ELSE wanted.other_level END AS level
    FROM wanted_moves AS wanted
    LEFT JOIN best
        ON
            wanted.year = best.year AND wanted.part = best.part AND wanted.kind = best.kind AND wanted.node = best.node
            AND wanted.level = best.level AND wanted.other_level = best.other_level
    CROSS JOIN numbers
    WHERE numbers.n < 4
)

SELECT DISTINCT
    nodes.node AS stratum,
    moves.year,
    moves.part,
    moves.kind,
    moves.level
FROM moves
INNER JOIN mover_nodes AS nodes ON moves.mover = nodes.mover AND moves.year = nodes.year AND moves.part = nodes.part
WHERE nodes.depth > moves.depth
