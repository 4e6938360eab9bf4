-- The cells of both sides, in age groups that hold whole cells of either. A side's rates sum to its TFR.
WITH spans AS (
    SELECT
        sides.pair,
        sides.side,
        sides.level,
        cells.*,
        cells.has_rate AND cells.is_whole AS is_usable,
        cells.age - cells.age % coalesce($ages_per_group, 1) AS span_start,
        cells.age + cells.age_width AS span_end
    FROM drawn_sides AS sides
    INNER JOIN period_cells AS cells ON sides.stratum = cells.stratum AND sides.year = cells.year
),

reached AS (
    SELECT
        *,
        max(span_end) OVER (PARTITION BY pair ORDER BY span_start RANGE BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
            AS reach
    FROM spans
)

SELECT
    *,
    max(CASE WHEN reach IS NULL OR span_start >= reach THEN span_start END) OVER (PARTITION BY pair ORDER BY span_start)
        AS group_age
FROM reached
