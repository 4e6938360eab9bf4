-- The linear parity life table of the Human Fertility Database, whose births sum to PATFR. Suzuki, section 1.
--
-- women_i is l_p, the women at parity p = i - 1 at exact age x, and m_i their intensity:
--     q_i = m_i / (1 + m_i / 2)                        the top parity loses nobody
--     L_p = l_p - l_p q_{p+1} / 2 + l_{p-1} q_p / 2
--     b_i = L_{i-1} m_i
--     l_p(x+1) = l_p + b_p - b_{p+1}
-- at_risk_i is L_p. A name in _prev is that of the order before, at the same age, so q_i is q_{p+1} and q_prev is q_p.
-- mixed_inputs is life_inputs, unless a decomposition exchanges some intensities.
-- @along position within stratum, year, part
WITH start AS ( -- noqa: ST03
    SELECT CASE WHEN $i = 1 THEN 1 ELSE 0 END AS women_i
),

probabilities AS (
    SELECT
        *,
        CASE WHEN is_closed($i, open_order) THEN intensity_i / (1 + intensity_i / 2) ELSE 0 END AS q_i
    FROM mixed_inputs
)

SELECT
    age,
    women_i - women_i * q_i / 2 + women_prev * q_prev / 2 AS at_risk_i,
    at_risk_i * intensity_i AS births_i,
    women_i + births_prev - CASE WHEN is_closed($i, open_order) THEN births_i ELSE 0 END AS next_women_i
FROM probabilities
