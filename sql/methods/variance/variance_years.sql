-- The mean, variance and third central moment of each order's age at birth, in the periods that can give them.
--
-- A period with a hidden cell cannot, as its moments would be those of the births that were filled in.
WITH rated AS (
    SELECT
        stratum,
        year,
        part,
        has_single_ages,
        from_30(age, age_width) AS years,
        age_width * cell_rate(births_i, exposure, has_rate AND is_whole) AS rate_i
    FROM period_cells
),

summed AS (
    SELECT
        stratum,
        year,
        part,
        bool_and(has_single_ages) AS has_single_ages,
        ratio(sum(rate_i * years), sum(rate_i)) AS first_i,
        ratio(sum(rate_i * years * years), sum(rate_i)) AS second_i,
        ratio(sum(rate_i * years * years * years), sum(rate_i)) AS third_i
    FROM rated
    GROUP BY stratum, year, part
),

by_order AS (
    SELECT
        figures.stratum,
        figures.year,
        figures.part,
        figures.birth_order,
        figures.tfr,
        figures.tfr_all,
        figures.tfr_adj,
        figures.findings,
        summed.has_single_ages,
        summed.has_single_ages AND hidden.year IS NULL AS is_usable,
        at_order(figures.birth_order, summed.first_i) AS mean,
        at_order(figures.birth_order, summed.second_i) AS squares,
        at_order(figures.birth_order, summed.third_i) AS cubes
    FROM order_figures AS figures
    INNER JOIN summed ON figures.stratum = summed.stratum AND figures.year = summed.year AND figures.part = summed.part
    LEFT JOIN hidden_periods AS hidden
        ON
            figures.stratum = hidden.stratum AND figures.year = hidden.year AND figures.part = hidden.part
            AND (hidden.hides_row OR hidden.hidden_bands + hidden.hidden_orders > 0)
    WHERE figures.tfr IS NOT NULL
)

SELECT
    *,
    squares - mean * mean AS variance,
    cubes - 3 * mean * squares + 2 * mean * mean * mean AS skew
FROM by_order
