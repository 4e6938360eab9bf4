-- The discrete life table: Yamaguchi and Beppu (2004), eq. 19.
--
-- women_i have exactly i - 1 children at exact age x. A mother is at risk of her next birth from the following age.
-- The open order has no hazard, and so no births.
-- @along position within stratum, year, part
WITH start AS ( -- noqa: ST03
    SELECT CASE WHEN $i = 1 THEN 1 ELSE 0 END AS women_i
)

SELECT
    age,
    women_i AS at_risk_i,
    at_risk_i * hazard_r_i AS births_i,
    women_i + births_prev - births_i AS next_women_i
FROM life_inputs
