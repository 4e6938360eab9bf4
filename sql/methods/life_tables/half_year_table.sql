-- The life table behind Yamaguchi and Beppu's (2004) tfr_suv_r: their eqs. 20, 21 and 23.
--
-- women_i have exactly i - 1 children at exact age x. Half of those who have their (i-1)-th birth at an age are at risk
-- of the next at the same age, and half from the following one. The open order has no hazard, and so no births.
-- @along position within stratum, year, part
WITH start AS ( -- noqa: ST03
    SELECT CASE WHEN $i = 1 THEN 1 ELSE 0 END AS women_i
)

SELECT
    age,
    women_i + births_prev / 2 AS at_risk_i,
    at_risk_i * hazard_r_i AS births_i,
    women_i + births_prev - births_i AS next_women_i
FROM life_inputs
