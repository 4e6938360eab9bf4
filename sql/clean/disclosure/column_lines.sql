-- The columns' lines that an area is in: as a part of the area above it, and as the sum of its own parts.
SELECT DISTINCT
    node AS stratum,
    parent AS line
FROM ancestry
WHERE parent IS NOT NULL
UNION ALL
SELECT DISTINCT
    node AS stratum,
    node AS line
FROM ancestry
WHERE is_a_sum(node)
