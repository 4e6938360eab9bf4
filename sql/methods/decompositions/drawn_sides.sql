-- The sides in each draw of the births. A drawn pair is numbered as a drawn stratum is.
-- @when $draws IS NOT NULL
-- @otherwise compared_sides
SELECT
    drawn_stratum(sides.pair, draws.draw) AS pair,
    sides.side,
    drawn_stratum(sides.stratum, draws.draw) AS stratum,
    sides.year,
    sides.level
FROM compared_sides AS sides
CROSS JOIN draw_numbers AS draws
