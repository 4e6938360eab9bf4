-- Every period fertility index for each year: the TFR and mean age, the tempo-adjusted TFR, PATFR and the
-- survival indices. A figure that the data cannot support is NULL, and note says why.
-- @options births_and_population, strata, indices, period
-- @guards input_problem
-- @order year, month
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
SELECT
    stratum_labels.strata,
    figures.year,
    figures.year + $pool_years - 1 AS last_year,
    figures.part AS quarter,
    figures.part AS month,
    figures.total_births AS births,
    figures.tfr,
    figures.tfr_se,
    figures.mean_age,
    figures.tfr_adj,
    figures.patfr,
    figures.tfr_suv_n,
    figures.tfr_suv_r,
    figures.tfr_suv_n_adj,
    figures.spurious_bias,
    figures.genuine_bias,
    figures.parity_effect,
    figures.note
FROM total_indices AS figures
INNER JOIN stratum_labels ON figures.stratum = stratum_labels.stratum
