-- The chosen life table with one row an age and order, for one woman who starts childless.
WITH by_order AS (
    SELECT
        steps.stratum,
        steps.year,
        steps.part,
        steps.age,
        numbers.n AS birth_order,
        CASE
            WHEN life.is_supported THEN CASE $method
                WHEN 'discrete' THEN at_order(numbers.n, steps.discrete_at_risk_i)
                WHEN 'half_year' THEN at_order(numbers.n, steps.half_year_at_risk_i)
                ELSE at_order(numbers.n, steps.linear_at_risk_i)
            END
        END AS at_risk,
        CASE
            WHEN life.is_supported THEN CASE $method
                WHEN 'discrete' THEN at_order(numbers.n, steps.discrete_births_i)
                WHEN 'half_year' THEN at_order(numbers.n, steps.half_year_births_i)
                ELSE at_order(numbers.n, steps.linear_births_i)
            END
        END AS table_births,
        joined_notes(concat_ws('; ', life.note, life.life_note)) AS note
    FROM life_step_last AS steps
    INNER JOIN life_support AS life
        ON steps.stratum = life.stratum AND steps.year = life.year AND steps.part = life.part
    CROSS JOIN numbers
    WHERE numbers.n BETWEEN 1 AND steps.open_order
)

SELECT
    *,
    sum(table_births) OVER (PARTITION BY stratum, year, part, birth_order ORDER BY age ROWS UNBOUNDED PRECEDING)
        AS cumulative
FROM by_order
