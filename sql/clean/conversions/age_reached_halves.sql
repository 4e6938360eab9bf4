-- Half of each figure at its own age, and half at the age before. An age group at either end stays.
-- @engine duckdb
WITH movable AS (
    SELECT
        given.*,
        coalesce(given.age_width, 1) = 1 AND known_age(given.age, 1) IS NOT NULL
        AND given.age <> coalesce(
            max(given.age + given.age_width) FILTER (WHERE given.age_width > 1 AND given.age < 20) OVER (), 0
        ) AS moves
    FROM age_reached_rows AS given
    LEFT JOIN left_out_levels AS left_out
        ON
            given.levels = left_out.levels AND given.year = left_out.year
            AND given.strata IS NOT DISTINCT FROM left_out.strata
    WHERE left_out.left_out IS NULL
)

SELECT
    strata,
    given_keys,
    age - CASE WHEN moves THEN numbers.n ELSE 0 END AS completed_age,
    age_width,
    whole_sum(movable.births) / 2 AS half_births,
    whole_sum(rate) / 2 AS half_rate,
    whole_sum(squared_weights) / 2 AS half_squares
FROM movable
INNER JOIN numbers ON numbers.n <= 1
GROUP BY ALL
