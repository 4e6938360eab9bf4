-- Every period index with its standard error and 95% interval, by a seeded Poisson bootstrap of the births.
-- There is a row for each period and index, which measure names.
--
-- The interval is the estimate give or take 1.96 standard deviations of its draws. Their percentiles would double
-- the bias that the parity-based indices have in small areas.
-- @engine duckdb
-- @options births_and_population, strata, indices, period, per_order, bootstrap
-- @swaps grid_cells = drawn_cells, stratum_periods = drawn_periods
-- @swaps counted_shares = drawn_shares, stratum_labels = drawn_labels
-- @guards interval_problem
-- @order year, month, birth_order, tfr__position
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
-- @only birth_order when $per_order
-- @only tfr__position when FALSE
WITH summed AS (
    SELECT
        strata,
        year,
        part,
        birth_order,
        position,
        measure,
        max(figure) FILTER (WHERE draw = 0) AS estimate,
        max(sample) FILTER (WHERE draw = 0) AS sample,
        max(note) FILTER (WHERE draw = 0) AS note,
        stddev_samp(figure) FILTER (WHERE draw > 0) AS spread,
        count(figure) FILTER (WHERE draw > 0) AS figures
    FROM drawn_figures
    GROUP BY ALL
),

judged AS (
    SELECT
        *,
        CASE
            WHEN estimate IS NULL THEN NULL
            WHEN sample < 10 - 1e-6 THEN 'under 10 births is too few for an interval: try pooled years (pool_years)'
            -- The draws that are left would be too much alike.
            WHEN figures < 0.95 * $draws THEN 'no interval, as over 5% of the draws cannot support this index'
        END AS obstacle
    FROM summed
),

measured AS (
    SELECT
        *,
        CASE WHEN estimate IS NOT NULL AND obstacle IS NULL THEN spread END AS standard_error
    FROM judged
)

SELECT
    strata,
    year,
    year + $pool_years - 1 AS last_year,
    part AS quarter,
    part AS month,
    birth_order,
    position AS tfr__position,
    measure,
    estimate,
    standard_error AS estimate_se,
    CASE
        WHEN measure IN ('mean_age_change', 'spurious_bias', 'genuine_bias', 'parity_effect')
            THEN estimate - margin_of(standard_error)
        ELSE lower_limit(estimate, standard_error)
    END AS estimate_lower,
    CASE
        -- These are shares of women.
        WHEN
            birth_order = 1 AND measure IN ('patfr', 'tfr_suv_n', 'tfr_suv_r', 'tfr_suv_n_adj')
            AND estimate + margin_of(standard_error) > 1 THEN 1
        ELSE estimate + margin_of(standard_error)
    END AS estimate_upper,
    joined_notes(concat_ws('; ', note, obstacle)) AS note
FROM measured
