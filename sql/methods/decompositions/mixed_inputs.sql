-- The intensities of the tables that lead from one side to the other, a parity at a time. They take the place of
-- the periods' own: the pair as stratum, the number of parities replaced as year, and the direction as part.
-- @when $parts = 'parity'
-- @otherwise life_inputs
WITH both_sides AS (
    SELECT
        sides.pair,
        life.age,
        row_number() OVER (PARTITION BY sides.pair ORDER BY life.age) AS position,
        max(life.open_order) AS open_order,
        on_side(sides.side, -1, life.intensity_i) AS from_i,
        on_side(sides.side, 1, life.intensity_i) AS to_i
    FROM drawn_sides AS sides
    INNER JOIN life_inputs AS life ON sides.stratum = life.stratum AND sides.year = life.year
    GROUP BY sides.pair, life.age
)

SELECT
    pair AS stratum,
    replaced.n AS year,
    directions.n AS part,
    age,
    position,
    open_order,
    CASE WHEN ($i <= replaced.n) = (directions.n = 0) THEN to_i ELSE from_i END AS intensity_i
FROM both_sides
CROSS JOIN numbers AS replaced
CROSS JOIN numbers AS directions
WHERE replaced.n <= open_order AND directions.n <= 1
