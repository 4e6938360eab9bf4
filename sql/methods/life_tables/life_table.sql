-- The chosen life table with one row an age and order, for one woman who starts childless.
--
-- In the discrete and half-year tables the open order has no hazard, and takes its conventional rate.
WITH chosen AS (
    SELECT * FROM linear_table
    WHERE $method = 'linear'
    UNION ALL
    SELECT * FROM discrete_table
    WHERE $method = 'discrete'
    UNION ALL
    SELECT * FROM half_year_table
    WHERE $method = 'half_year'
),

by_order AS (
    SELECT
        hazards.stratum,
        hazards.year,
        hazards.part,
        hazards.age,
        numbers.n AS birth_order,
        CASE
            WHEN life.is_supported AND ($method = 'linear' OR numbers.n < hazards.open_order)
                THEN at_order(numbers.n, chosen.at_risk_i)
        END AS at_risk,
        CASE
            WHEN NOT life.is_supported THEN NULL
            WHEN $method = 'linear' OR numbers.n < hazards.open_order THEN at_order(numbers.n, chosen.births_i)
            ELSE at_order(numbers.n, hazards.incidence_i)
        END AS table_births
    FROM hazards
    INNER JOIN life_support AS life
        ON hazards.stratum = life.stratum AND hazards.year = life.year AND hazards.part = life.part
    LEFT JOIN chosen
        ON
            hazards.stratum = chosen.stratum AND hazards.year = chosen.year AND hazards.part = chosen.part
            AND hazards.age = chosen.age
    CROSS JOIN numbers
    WHERE numbers.n BETWEEN 1 AND hazards.open_order
)

SELECT
    stratum,
    year,
    part,
    age,
    birth_order,
    at_risk,
    table_births,
    sum(table_births) OVER (PARTITION BY stratum, year, part, birth_order ORDER BY age ROWS UNBOUNDED PRECEDING)
        AS cumulative
FROM by_order
