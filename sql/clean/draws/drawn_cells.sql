-- The cells in each draw, with Poisson births around those counted. Unknown orders are drawn before they are spread.
--
-- A cell's random bits follow from the seed and its own stratum, period, age, order and draw, and so not from
-- the order of rows, the threads or the other strata. Weighted births are drawn as their effective number.
-- @when $draws IS NOT NULL
-- @otherwise grid_cells
WITH keyed AS (
    SELECT
        cells.*,
        bits_of(concat_ws(' ', CAST($seed AS BIGINT), named.label, cells.year, cells.part, cells.age)) AS cell_bits,
        weight_of(cells.births_0, cells.excess_all - sum_orders(cells.excess_i), cells.mean_weight) AS weight_0,
        weight_of(cells.births_i, cells.excess_i, cells.mean_weight) AS weight_i
    FROM grid_cells AS cells
    INNER JOIN draw_labels AS named ON cells.stratum = named.stratum
),

stirred_once AS (
    SELECT
        keyed.*,
        draw_numbers.draw,
        stirred(either_bit(keyed.cell_bits, draw_numbers.bits_0)) AS once_0,
        stirred(either_bit(keyed.cell_bits, draw_numbers.bits_i)) AS once_i
    FROM keyed
    CROSS JOIN draw_numbers
),

stirred_twice AS (
    SELECT
        *,
        stirred(once_0) AS twice_0,
        stirred(once_i) AS twice_i
    FROM stirred_once
),

random_bits AS (
    SELECT
        *,
        either_bit(twice_0, twice_0 >> 16) AS bits_0,
        either_bit(twice_i, twice_i >> 16) AS bits_i,
        births_0 / weight_0 AS mean_0,
        births_i / weight_i AS mean_i
    FROM stirred_twice
),

drawn AS (
    SELECT
        *,
        CASE WHEN draw = 0 THEN births_0 ELSE weight_0 * poisson_from(bits_0, mean_0) END AS drawn_0,
        CASE WHEN draw = 0 THEN births_i ELSE weight_i * poisson_from(bits_i, mean_i) END AS drawn_i
    FROM random_bits
)

SELECT
    drawn_stratum(stratum, draw) AS stratum,
    year,
    part,
    pool,
    duration,
    open_order,
    orders_known,
    has_rates,
    from_survey,
    mean_weight,
    order_share_i,
    age,
    age_width,
    position,
    is_covered,
    is_whole_pool,
    has_single_ages,
    exposure,
    period_finding,
    period_has_rates,
    null_finding,
    has_missing_births,
    drawn_0 AS births_0,
    drawn_i AS births_i,
    (weight_0 - mean_weight) * drawn_0 + sum_orders((weight_i - mean_weight) * drawn_i) AS excess_all,
    (weight_i - mean_weight) * drawn_i AS excess_i,
    is_noted,
    counted_i
FROM drawn
