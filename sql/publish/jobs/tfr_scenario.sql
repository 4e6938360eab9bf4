-- Suzuki's closed forms for the TFR and PATFR (his PAP) while a change in the intensity of births passes through the
-- ages. Cohorts younger than transition_age have the intensities times intensity_factor, and age_shift years later.
--
-- With M the cumulative intensity of first births, M' the new one, X the transition age, b the last age and g the
-- mean parity (sections 3 to 5, where S = exp(-M)):
--     TFR(X) = g(M(b)) - g(M(X)) + g(M'(X))        PAP(X) = g(M(b) - M(X) + M'(X))
-- @engine duckdb
-- @options first_birth_schedule, strata, scenario, scenario_model
-- @guards scenario_problem, model_problem
-- @order transition_age
WITH cumulated AS (
    SELECT
        strata,
        age,
        NOT bool_or(is_missing) OVER all_ages AS is_whole,
        sum(old_intensity) OVER all_ages AS old_total,
        coalesce(sum(old_intensity) OVER younger, 0) AS old_so_far,
        coalesce(sum(new_intensity) OVER younger, 0) AS new_so_far
    FROM scenario_intensities
    WHERE birth_order = 1
    WINDOW
        all_ages AS (PARTITION BY strata),
        younger AS (PARTITION BY strata ORDER BY age ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
)

SELECT
    strata,
    CAST(age AS INTEGER) AS transition_age,
    CASE WHEN is_whole THEN mean_parity(old_total) - mean_parity(old_so_far) + mean_parity(new_so_far) END AS tfr,
    CASE WHEN is_whole THEN mean_parity(old_total - old_so_far + new_so_far) END AS patfr,
    coalesce(
        scenario_note(is_whole),
        CASE WHEN $model = 'geometric' THEN 'patfr assumes that the period table stays geometric' END
    ) AS note
FROM cumulated
