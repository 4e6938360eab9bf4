-- Births and woman-years by year, age and parity, from birth histories: the input of tfr_standardized.
--
-- Births are counted at the parity before them, twins as two. first_age and last_age say which ages a year
-- must have, so that one which nobody had reached is seen to be missing.
-- @options histories, strata, all_months, history_years, history_window, survey_cells, linked, history_accept
-- @fixes women_as_clusters = FALSE
-- @guards history_guard, split_guard, history_cell_guard, parity_sample_guard
-- @order year, age, parity, duration, stratum, cluster
-- @only duration when $duration_width IS NOT NULL
-- @only stratum when $clusters
-- @only cluster when $clusters
SELECT
    strata,
    year,
    age,
    1 AS age_width,
    parity,
    duration,
    design_stratum AS stratum,
    psu AS cluster,
    weighted_births AS births,
    exposure,
    squared_weights,
    CAST($min_age AS INTEGER) AS first_age,
    CAST($max_age AS INTEGER) AS last_age,
    cell_note AS note
FROM history_cells
CROSS JOIN history_note
WHERE age BETWEEN $min_age AND $max_age
