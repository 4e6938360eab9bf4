-- A period's table as disclosure control sees it: a row for each area and one for all, and a cell for its births and
-- for each level of each breakdown. The row for all is there whether or not the call shows it.
WITH own AS (
    SELECT
        stratum,
        pool AS year,
        part,
        max(open_order) AS open_order,
        bool_or(has_orders) AS has_orders
    FROM own_years
    WHERE stratum <> total_stratum()
    GROUP BY stratum, pool, part
),

table_rows AS (
    SELECT * FROM own
    UNION ALL
    SELECT
        total_stratum() AS stratum,
        year,
        part,
        max(open_order) AS open_order,
        bool_or(has_orders) AS has_orders
    FROM own
    GROUP BY year, part
),

breakdowns AS (
    SELECT
        kinds.kind,
        numbers.n AS level
    FROM (VALUES ('births', 1), ('age', 6), ('birth_order', 8), ('sex', 2), ('plurality', 2)) AS kinds (kind, levels)
    CROSS JOIN numbers
    WHERE numbers.n BETWEEN 1 AND kinds.levels
),

given AS (
    SELECT
        bool_or(has_sex) AS has_sex,
        bool_or(has_plurality) AS has_plurality
    FROM child_counts
)

SELECT
    areas.stratum,
    areas.year,
    areas.part,
    breakdowns.kind,
    breakdowns.level,
    coalesce(CASE breakdowns.kind
        WHEN 'births' THEN born.heads
        WHEN 'age'
            THEN CASE breakdowns.level
                WHEN 1 THEN born.under_20 WHEN 2 THEN born.from_20 WHEN 3 THEN born.from_25
                WHEN 4 THEN born.from_30 WHEN 5 THEN born.from_35 ELSE born.from_40
            END
        WHEN 'birth_order'
            THEN sum_orders(CASE WHEN least($i, areas.open_order) = breakdowns.level THEN born.heads_i ELSE 0 END)
        WHEN 'sex' THEN CASE breakdowns.level WHEN 1 THEN born.boy_heads ELSE born.girl_heads END
        ELSE CASE breakdowns.level WHEN 1 THEN born.twin_heads ELSE born.other_heads END
    END, 0) AS heads
FROM table_rows AS areas
CROSS JOIN breakdowns
CROSS JOIN given
LEFT JOIN child_counts AS born ON areas.stratum = born.stratum AND areas.year = born.year AND areas.part = born.part
WHERE CASE breakdowns.kind
    WHEN 'age' THEN is_band_in_use(breakdowns.level)
    WHEN 'birth_order' THEN areas.has_orders AND breakdowns.level <= areas.open_order
    WHEN 'sex' THEN given.has_sex
    WHEN 'plurality' THEN given.has_plurality
    ELSE TRUE
END
