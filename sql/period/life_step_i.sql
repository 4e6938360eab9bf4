-- Order i of the three life tables: the women at risk at each age, and their births.
--
-- linear (Human Fertility Database), with l the women at parity i - 1 at exact age x:
--     L = l - l q_i / 2 + l_prev q_prev / 2        b_i = L m_i        l(x+1) = l + b_prev - b_i
-- discrete (Yamaguchi and Beppu 2004, eq. 19): a mother is at risk of the next birth from the next age.
-- half_year (behind their tfr_suv_r): half of the mothers are at risk at the same age, and half from the next.
-- Those two have no figures for the open order.
WITH entered AS (
    SELECT
        *,
        CASE
            WHEN is_closed($i)
                THEN reaching(
                    $i, linear_survival_i, 1 - probability_i, linear_births_prev - linear_leaving_prev * intensity_i / 2
                )
            -- The top parity holds all the women who are at no lower one.
            ELSE greatest(1 - linear_lower_prev, 0)
        END AS linear_reaching_i,
        CASE
            WHEN is_closed($i) THEN reaching($i, survival_r_i, staying(hazard_r_i, leak_at($i)), discrete_births_prev)
        END AS discrete_at_risk_i,
        CASE
            WHEN is_closed($i)
                THEN half_year_births_prev / 2 + reaching(
                    $i, survival_r_i, staying(hazard_r_i, leak_at($i)), half_year_births_prev * (1 - hazard_r_i / 2)
                )
        END AS half_year_at_risk_i
    FROM life_step_prev
),

lived AS (
    SELECT
        *,
        linear_lower_prev + linear_reaching_i AS linear_lower_i,
        linear_reaching_i * probability_i AS linear_leaving_i,
        linear_reaching_i * (1 - probability_i / 2) + linear_leaving_prev / 2 AS linear_at_risk_i
    FROM entered
)

SELECT
    *,
    linear_at_risk_i * intensity_i AS linear_births_i,
    discrete_at_risk_i * hazard_r_i AS discrete_births_i,
    half_year_at_risk_i * hazard_r_i AS half_year_births_i
FROM lived
