-- Every index summed over the orders. A total is never a sum over the orders that happen to have a figure.
SELECT
    stratum,
    year,
    part,
    max(births_all) AS total_births,
    max(tfr_all) AS tfr,
    max(tfr_se_all) AS tfr_se,
    max(mean_age_all) AS mean_age,
    whole_sum(tfr_adj) AS tfr_adj,
    whole_sum(patfr) AS patfr,
    whole_sum(tfr_suv_n) AS tfr_suv_n,
    whole_sum(tfr_suv_r) AS tfr_suv_r,
    whole_sum(tfr_suv_n_adj) AS tfr_suv_n_adj,
    whole_sum(spurious_bias) AS spurious_bias,
    whole_sum(genuine_bias) AS genuine_bias,
    whole_sum(parity_effect) AS parity_effect,
    joined_notes(concat_ws(
        '; ',
        max(note),
        tempo_notes(bool_or(lacks_neighbour), bool_or(is_too_noisy), bool_or(is_unadjusted), bool_or(is_shock)),
        max(life_note)
    )) AS note
FROM order_indices
GROUP BY stratum, year, part
