-- The rates that hidden cells are filled by: those of all areas together. Where these are hidden too, a standard curve
-- shares out their sum. A little of the standard keeps every order's share above 0.
WITH summed AS (
    SELECT
        year,
        part,
        pool,
        age,
        age_width,
        sum(exposure) AS exposure,
        sum(births_0 + sum_orders(births_i)) AS births_all,
        sum(births_i) AS births_i
    FROM grid_cells
    WHERE NOT is_a_sum(stratum) AND age IS NOT NULL
    GROUP BY year, part, pool, age, age_width
),

marked AS (
    SELECT
        summed.*,
        coalesce(hidden.hides_row, FALSE) AS hides_row,
        coalesce(hides_age(hidden.hidden_bands, summed.age, summed.age_width), FALSE) AS is_hidden,
        coalesce(hidden.hidden_orders > 0, FALSE) AS hides_orders,
        standard_rate(summed.age, summed.age_width) AS standard
    FROM summed
    LEFT JOIN hidden_periods AS hidden
        ON hidden.stratum = total_stratum() AND summed.pool = hidden.year AND summed.part = hidden.part
)

SELECT
    year,
    part,
    age,
    age_width,
    CASE
        WHEN NOT is_hidden THEN ratio(births_all, exposure)
        WHEN NOT hides_row
            THEN standard * ratio(sum(births_all) OVER alike, sum(exposure * standard) OVER alike)
    END AS rate,
    0.01 * standard_share(age, $i) + coalesce(
        CASE WHEN NOT (is_hidden OR hides_orders) THEN ratio(births_i, births_all) END, standard_share(age, $i)
    ) AS share_i
FROM marked
WINDOW alike AS (PARTITION BY pool, part, is_hidden)
