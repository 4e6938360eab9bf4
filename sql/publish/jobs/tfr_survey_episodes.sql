-- A row for each stretch of a woman's life with one parity and one set of covariates: the input of tfr_hazard_model.
--
-- Dates are century-month codes. An episode runs from first_month to last_month, in which its births fall.
-- @options histories, strata, all_months, history_years, history_window, linked, history_accept
-- @guards history_guard, split_guard, parity_sample_guard
-- @order woman_id, first_month, parity, weight
SELECT
    strata,
    woman_id,
    code_of_month(born) AS born,
    parity,
    code_of_month(last_birth) AS last_birth,
    code_of_month(greatest(first_month, born + 12 * $min_age)) AS first_month,
    code_of_month(least(end_month, born + 12 * $max_age + 12) - 1) AS last_month,
    CASE WHEN end_month <= born + 12 * $max_age + 12 THEN children ELSE 0 END AS births,
    weight,
    design_stratum AS stratum,
    psu AS cluster,
    episode_note AS note
FROM history_episodes
CROSS JOIN history_note
WHERE end_month > born + 12 * $min_age AND first_month < born + 12 * $max_age + 12
