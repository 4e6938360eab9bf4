-- The cells that are hidden first: the small ones, and all those of an area whose births are hidden.
--
-- The column of births is settled before any breakdown. `place` ranks the cells that may be hidden next.
-- @materialize
WITH ranked AS (
    SELECT
        *,
        is_small(heads) AS is_hidden,
        row_number() OVER (PARTITION BY year, part, kind ORDER BY floor(1000 * heads + 0.5), stratum, level) AS place
    FROM table_cells
),

of_births AS (
    SELECT
        stratum,
        year,
        part,
        is_hidden OR is_next_in_column(is_hidden, heads, stratum, place, FALSE, (year, part)) AS hides_row
    FROM ranked
    WHERE kind = 'births'
)

SELECT
    ranked.stratum,
    ranked.year,
    ranked.part,
    ranked.kind,
    ranked.level,
    ranked.heads,
    ranked.place,
    of_births.hides_row,
    ranked.is_hidden OR of_births.hides_row AS is_hidden
FROM ranked
INNER JOIN of_births
    ON ranked.stratum = of_births.stratum AND ranked.year = of_births.year AND ranked.part = of_births.part
