{% macro _postgres_half_year_table(call) -%}
SELECT gathered.stratum, gathered.year, gathered.part, walked.age, walked.at_risk_1, walked.at_risk_2, walked.at_risk_3, walked.at_risk_4, walked.at_risk_5, walked.at_risk_6, walked.at_risk_7, walked.at_risk_8, walked.births_1, walked.births_2, walked.births_3, walked.births_4, walked.births_5, walked.births_6, walked.births_7, walked.births_8
FROM (
  SELECT stratum, year, part, count(*) AS size,
    array_agg(age) AS age,
    array_agg(hazard_r_1) AS hazard_r_1,
    array_agg(hazard_r_2) AS hazard_r_2,
    array_agg(hazard_r_3) AS hazard_r_3,
    array_agg(hazard_r_4) AS hazard_r_4,
    array_agg(hazard_r_5) AS hazard_r_5,
    array_agg(hazard_r_6) AS hazard_r_6,
    array_agg(hazard_r_7) AS hazard_r_7,
    array_agg(hazard_r_8) AS hazard_r_8,
    array_agg(CAST(position AS INTEGER)) AS tfr__positions
  FROM tfr__life_inputs
  GROUP BY stratum, year, part
) AS gathered
CROSS JOIN LATERAL (
  WITH RECURSIVE tfr__walk AS (
  SELECT 0 AS steps,
    CAST(NULL AS INT) AS age,
    CAST(NULL AS DOUBLE PRECISION) AS at_risk_1,
    CAST(NULL AS DOUBLE PRECISION) AS at_risk_2,
    CAST(NULL AS DOUBLE PRECISION) AS at_risk_3,
    CAST(NULL AS DOUBLE PRECISION) AS at_risk_4,
    CAST(NULL AS DOUBLE PRECISION) AS at_risk_5,
    CAST(NULL AS DOUBLE PRECISION) AS at_risk_6,
    CAST(NULL AS DOUBLE PRECISION) AS at_risk_7,
    CAST(NULL AS DOUBLE PRECISION) AS at_risk_8,
    CAST(NULL AS DOUBLE PRECISION) AS births_1,
    CAST(NULL AS DOUBLE PRECISION) AS births_2,
    CAST(NULL AS DOUBLE PRECISION) AS births_3,
    CAST(NULL AS DOUBLE PRECISION) AS births_4,
    CAST(NULL AS DOUBLE PRECISION) AS births_5,
    CAST(NULL AS DOUBLE PRECISION) AS births_6,
    CAST(NULL AS DOUBLE PRECISION) AS births_7,
    CAST(NULL AS DOUBLE PRECISION) AS births_8,
    CAST(1 AS DOUBLE PRECISION) AS next_women_1,
    CAST(0 AS DOUBLE PRECISION) AS next_women_2,
    CAST(0 AS DOUBLE PRECISION) AS next_women_3,
    CAST(0 AS DOUBLE PRECISION) AS next_women_4,
    CAST(0 AS DOUBLE PRECISION) AS next_women_5,
    CAST(0 AS DOUBLE PRECISION) AS next_women_6,
    CAST(0 AS DOUBLE PRECISION) AS next_women_7,
    CAST(0 AS DOUBLE PRECISION) AS next_women_8,
    array_position(tfr__positions, 1) AS tfr__place
  UNION ALL
  SELECT steps + 1,
    gathered.age[tfr__place] AS age,
    tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 AS at_risk_1,
    tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 AS at_risk_2,
    tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 AS at_risk_3,
    tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 AS at_risk_4,
    tfr__walk.next_women_5 + CAST(( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] AS DOUBLE PRECISION) / 2 AS at_risk_5,
    tfr__walk.next_women_6 + CAST(( tfr__walk.next_women_5 + CAST(( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_5[tfr__place] AS DOUBLE PRECISION) / 2 AS at_risk_6,
    tfr__walk.next_women_7 + CAST(( tfr__walk.next_women_6 + CAST(( tfr__walk.next_women_5 + CAST(( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_5[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_6[tfr__place] AS DOUBLE PRECISION) / 2 AS at_risk_7,
    tfr__walk.next_women_8 + CAST(( tfr__walk.next_women_7 + CAST(( tfr__walk.next_women_6 + CAST(( tfr__walk.next_women_5 + CAST(( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_5[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_6[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_7[tfr__place] AS DOUBLE PRECISION) / 2 AS at_risk_8,
    ( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS births_1,
    ( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS births_2,
    ( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS births_3,
    ( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] AS births_4,
    ( tfr__walk.next_women_5 + CAST(( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_5[tfr__place] AS births_5,
    ( tfr__walk.next_women_6 + CAST(( tfr__walk.next_women_5 + CAST(( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_5[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_6[tfr__place] AS births_6,
    ( tfr__walk.next_women_7 + CAST(( tfr__walk.next_women_6 + CAST(( tfr__walk.next_women_5 + CAST(( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_5[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_6[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_7[tfr__place] AS births_7,
    ( tfr__walk.next_women_8 + CAST(( tfr__walk.next_women_7 + CAST(( tfr__walk.next_women_6 + CAST(( tfr__walk.next_women_5 + CAST(( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_5[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_6[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_7[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_8[tfr__place] AS births_8,
    tfr__walk.next_women_1 + 0 - ( ( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] ) AS next_women_1,
    tfr__walk.next_women_2 + ( ( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] ) - ( ( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] ) AS next_women_2,
    tfr__walk.next_women_3 + ( ( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] ) - ( ( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] ) AS next_women_3,
    tfr__walk.next_women_4 + ( ( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] ) - ( ( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] ) AS next_women_4,
    tfr__walk.next_women_5 + ( ( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] ) - ( ( tfr__walk.next_women_5 + CAST(( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_5[tfr__place] ) AS next_women_5,
    tfr__walk.next_women_6 + ( ( tfr__walk.next_women_5 + CAST(( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_5[tfr__place] ) - ( ( tfr__walk.next_women_6 + CAST(( tfr__walk.next_women_5 + CAST(( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_5[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_6[tfr__place] ) AS next_women_6,
    tfr__walk.next_women_7 + ( ( tfr__walk.next_women_6 + CAST(( tfr__walk.next_women_5 + CAST(( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_5[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_6[tfr__place] ) - ( ( tfr__walk.next_women_7 + CAST(( tfr__walk.next_women_6 + CAST(( tfr__walk.next_women_5 + CAST(( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_5[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_6[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_7[tfr__place] ) AS next_women_7,
    tfr__walk.next_women_8 + ( ( tfr__walk.next_women_7 + CAST(( tfr__walk.next_women_6 + CAST(( tfr__walk.next_women_5 + CAST(( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_5[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_6[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_7[tfr__place] ) - ( ( tfr__walk.next_women_8 + CAST(( tfr__walk.next_women_7 + CAST(( tfr__walk.next_women_6 + CAST(( tfr__walk.next_women_5 + CAST(( tfr__walk.next_women_4 + CAST(( tfr__walk.next_women_3 + CAST(( tfr__walk.next_women_2 + CAST(( tfr__walk.next_women_1 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_5[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_6[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_7[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.hazard_r_8[tfr__place] ) AS next_women_8,
    array_position(tfr__positions, steps + 2) AS tfr__place
  FROM tfr__walk WHERE steps < gathered.size
  )
  SELECT * FROM tfr__walk WHERE steps > 0
) AS walked
{%- endmacro %}
