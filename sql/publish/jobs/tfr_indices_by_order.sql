-- Every period fertility index for each year and birth order, with the spread of ages and the yearly change
-- in mean age. The highest order is open.
-- @options births_and_population, strata, indices, period
-- @guards input_problem
-- @order year, month, birth_order
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
SELECT
    stratum_labels.strata,
    figures.year,
    figures.year + $pool_years - 1 AS last_year,
    figures.part AS quarter,
    figures.part AS month,
    figures.birth_order,
    figures.order_births AS births,
    figures.tfr,
    figures.tfr_se,
    figures.mean_age,
    figures.sd_age,
    figures.mean_age_change,
    figures.tfr_adj,
    figures.patfr,
    figures.tfr_suv_n,
    figures.tfr_suv_r,
    figures.tfr_suv_n_adj,
    figures.spurious_bias,
    figures.genuine_bias,
    figures.parity_effect,
    joined_notes(concat_ws(
        '; ',
        figures.note,
        CASE WHEN figures.tfr = 0 AND figures.tfr_all > 0 THEN 'no births of this order' END,
        tempo_notes(figures.lacks_neighbour, figures.is_too_noisy, figures.is_unadjusted, figures.is_shock),
        figures.life_note
    )) AS note
FROM order_indices AS figures
INNER JOIN stratum_labels ON figures.stratum = stratum_labels.stratum
