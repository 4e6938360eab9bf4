-- The cells in each draw, with Poisson births around those counted. Unknown orders are drawn before they are spread.
--
-- A cell's random bits follow from the seed and its own stratum, period, age, order and draw, and so not from
-- the order of rows, the threads or the other strata. Weighted births are drawn as their effective number.
-- @engine duckdb
-- @when $draws IS NOT NULL
-- @otherwise grid_cells
WITH spread_out AS (
    SELECT
        stratum AS tfr__stratum,
        unnest(strata) -- noqa: AL03
    FROM stratum_labels
),

named AS (
    SELECT
        tfr__stratum,
        array_to_string(
            list_sort(
                list_value(UNPACK(lower(alias(drawn_columns())) || '=' || CAST(drawn_columns() AS VARCHAR))), 'ASC'
            ),
            ' '
        ) AS label
    FROM spread_out
),

keyed AS (
    SELECT
        cells.*,
        bits_of(concat_ws(' ', CAST($seed AS BIGINT), named.label, cells.year, cells.part, cells.age)) AS cell_bits,
        weight_of(cells.births_0, cells.excess_all - sum_orders(cells.excess_i), cells.mean_weight) AS weight_0,
        weight_of(cells.births_i, cells.excess_i, cells.mean_weight) AS weight_i
    FROM grid_cells AS cells
    INNER JOIN named ON cells.stratum = named.tfr__stratum
),

stirred_once AS (
    SELECT
        keyed.*,
        draw_numbers.draw,
        stirred(xor(keyed.cell_bits, draw_numbers.bits_0)) AS once_0,
        stirred(xor(keyed.cell_bits, draw_numbers.bits_i)) AS once_i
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
        xor(twice_0, twice_0 >> 16) AS bits_0,
        xor(twice_i, twice_i >> 16) AS bits_i,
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
