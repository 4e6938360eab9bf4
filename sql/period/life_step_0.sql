-- What the life tables of all orders start from: the share who stay at a parity through all younger ages.
--
-- In the linear table an intensity m becomes the probability q = m / (1 + m/2), and the top parity loses nobody.
WITH supported AS (
    SELECT
        hazards.stratum,
        hazards.year,
        hazards.part,
        hazards.age,
        hazards.open_order,
        hazards.hazard_r_i,
        hazards.intensity_i
    FROM hazards
    INNER JOIN life_support AS life
        ON hazards.stratum = life.stratum AND hazards.year = life.year AND hazards.part = life.part
    WHERE life.is_supported
),

probabilities AS (
    SELECT
        *,
        CASE WHEN is_closed($i) THEN intensity_i / (1 + intensity_i / 2) ELSE 0 END AS probability_i
    FROM supported
)

SELECT
    *,
    CASE WHEN is_closed($i) THEN product_from(sum_younger(ln(1 - probability_i))) ELSE 1 END AS linear_survival_i,
    CASE
        WHEN is_closed($i) THEN product_from(sum_younger(ln(staying(hazard_r_i, leak_at($i))))) ELSE 1
    END AS survival_r_i,
    0 AS linear_lower_0,
    0 AS linear_leaving_0,
    0 AS linear_births_0,
    0 AS discrete_births_0,
    0 AS half_year_births_0
FROM probabilities
