-- The chosen life table with one row an age and order, for one woman who starts childless.
--
-- In the discrete and half-year tables the open order has no hazard, and takes its conventional rate.
WITH by_order AS (
    SELECT
        hazards.stratum,
        hazards.year,
        hazards.part,
        hazards.age,
        numbers.n AS birth_order,
        CASE $method
            WHEN 'discrete' THEN at_order(numbers.n, steps.discrete_at_risk_i)
            WHEN 'half_year' THEN at_order(numbers.n, steps.half_year_at_risk_i)
            ELSE at_order(numbers.n, steps.linear_at_risk_i)
        END AS at_risk,
        CASE
            WHEN NOT life.is_supported THEN NULL
            WHEN $method = 'linear' THEN at_order(numbers.n, steps.linear_births_i)
            WHEN numbers.n = hazards.open_order THEN at_order(numbers.n, hazards.incidence_i)
            WHEN $method = 'discrete' THEN at_order(numbers.n, steps.discrete_births_i)
            ELSE at_order(numbers.n, steps.half_year_births_i)
        END AS table_births,
        joined_notes(concat_ws('; ', life.note, life.life_note)) AS note
    FROM hazards
    INNER JOIN life_support AS life
        ON hazards.stratum = life.stratum AND hazards.year = life.year AND hazards.part = life.part
    LEFT JOIN life_step_last AS steps
        ON
            hazards.stratum = steps.stratum AND hazards.year = steps.year AND hazards.part = steps.part
            AND hazards.age = steps.age
    CROSS JOIN numbers
    WHERE numbers.n BETWEEN 1 AND hazards.open_order
)

SELECT
    *,
    sum(table_births) OVER (PARTITION BY stratum, year, part, birth_order ORDER BY age ROWS UNBOUNDED PRECEDING)
        AS cumulative
FROM by_order
