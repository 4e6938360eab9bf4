-- The lowest areas, between whose cells a birth can be thought moved.
--
-- Those whose births are hidden count as one under the nearest area that shows its own, as births move freely among
-- them.
WITH homes AS (
    SELECT
        ancestry.stratum,
        area_rows.year,
        area_rows.part,
        sum(CASE WHEN ancestry.node = ancestry.stratum THEN area_rows.heads END) AS heads,
        bool_or(ancestry.node = ancestry.stratum AND area_rows.hides_row) AS hides_row,
        min(CASE WHEN NOT area_rows.hides_row THEN ancestry.node END) AS home
    FROM ancestry
    INNER JOIN area_rows ON ancestry.node = area_rows.stratum
    GROUP BY ancestry.stratum, area_rows.year, area_rows.part
    HAVING bool_or(ancestry.node = ancestry.stratum)
)

SELECT
    stratum,
    year,
    part,
    CASE WHEN hides_row THEN min(stratum) OVER together ELSE stratum END AS mover,
    CASE WHEN hides_row THEN sum(heads) OVER together ELSE heads END AS heads
FROM homes
WINDOW together AS (PARTITION BY year, part, hides_row, home)
