-- A period's table as disclosure control sees it: a row for each area of every tier, and a cell for its births and for
-- each level of each breakdown. The total's row is there whether or not the call shows it.
WITH table_rows AS (
    SELECT DISTINCT
        counted_in.whole AS stratum,
        own_years.pool AS year,
        own_years.part
    FROM own_years
    INNER JOIN counted_in ON own_years.stratum = counted_in.stratum
)

SELECT
    areas.stratum,
    areas.year,
    areas.part,
    levels.kind,
    levels.level,
    coalesce(CASE levels.kind
        WHEN 'births' THEN born.heads
        WHEN 'age'
            THEN CASE levels.level
                WHEN 1 THEN born.under_20 WHEN 2 THEN born.from_20 WHEN 3 THEN born.from_25
                WHEN 4 THEN born.from_30 WHEN 5 THEN born.from_35 WHEN 6 THEN born.from_40 ELSE born.ageless
            END
        WHEN 'birth_order'
            THEN CASE
                WHEN levels.level = not_stated() THEN born.orderless
                ELSE sum_orders(CASE WHEN least($i, levels.open_order) = levels.level THEN born.heads_i ELSE 0 END)
            END
        WHEN 'sex' THEN CASE levels.level WHEN 1 THEN born.boy_heads ELSE born.girl_heads END
        WHEN 'plurality' THEN CASE levels.level WHEN 1 THEN born.twin_heads ELSE born.other_heads END
        ELSE further.heads
    END, 0) AS heads
FROM table_rows AS areas
INNER JOIN table_levels AS levels ON areas.year = levels.year AND areas.part = levels.part
LEFT JOIN child_counts AS born ON areas.stratum = born.stratum AND areas.year = born.year AND areas.part = born.part
LEFT JOIN split_counts AS further
    ON
        areas.stratum = further.stratum AND areas.year = further.year AND areas.part = further.part
        AND levels.kind = '<>' || further.name AND levels.given_label = further.label
WHERE levels.is_counted
