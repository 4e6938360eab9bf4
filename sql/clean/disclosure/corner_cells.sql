-- Lines alone can leave a small cell that follows from several of them. It cannot if it is a corner of a rectangle of
-- hidden cells around which a birth could be moved. These are the cells that complete one for each small cell.
--
-- The areas whose births are hidden count as one row, as births can move freely among them.
-- noqa: disable=AM01,AM06
WITH hidden AS (
    SELECT
        year,
        part,
        kind,
        CASE WHEN hides_row AND stratum <> total_stratum() THEN -1 ELSE stratum END AS stratum,
        level,
        sum(heads) AS heads,
        sum(heads) > 0 OR min(stratum) = total_stratum() AS can_give
    FROM line_cells
    WHERE is_hidden AND kind <> 'births'
    GROUP BY 1, 2, 3, 4, 5
),

pairs AS (
    SELECT
        own.*,
        other.level AS other_level,
        other.heads > 0 AND count(CASE WHEN own.can_give THEN 1 END) OVER (
            PARTITION BY own.year, own.part, own.kind, own.level, other.level
        ) > CASE WHEN own.can_give THEN 1 ELSE 0 END AS has_rectangle,
        other.heads AS other_heads
    FROM hidden AS own
    INNER JOIN hidden AS other
        ON
            own.year = other.year AND own.part = other.part AND own.kind = other.kind AND own.stratum = other.stratum
            AND own.level <> other.level
),

exposed AS (
    SELECT
        year,
        part,
        kind,
        stratum,
        level,
        min(CASE WHEN other_heads > 0 THEN other_level END) AS other_level
    FROM pairs
    WHERE is_small(heads) AND stratum <> total_stratum()
    GROUP BY year, part, kind, stratum, level
    HAVING NOT bool_or(has_rectangle)
)

SELECT DISTINCT
    exposed.year,
    exposed.part,
    exposed.kind,
    max(givers.stratum) AS stratum,
    exposed.other_level AS level
FROM exposed
INNER JOIN hidden AS givers
    ON
        exposed.year = givers.year AND exposed.part = givers.part AND exposed.kind = givers.kind
        AND exposed.level = givers.level AND exposed.stratum <> givers.stratum
WHERE givers.can_give
GROUP BY exposed.year, exposed.part, exposed.kind, exposed.stratum, exposed.level, exposed.other_level
