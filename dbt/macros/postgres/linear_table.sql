{% macro _postgres_linear_table__probabilities(call) -%}
SELECT
  *,
  CASE
    WHEN 1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < open_order
    THEN CAST(intensity_1 AS DOUBLE PRECISION) / NULLIF((
      1 + CAST(intensity_1 AS DOUBLE PRECISION) / 2
    ), 0)
    ELSE 0
  END AS q_1,
  CASE
    WHEN 2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < open_order
    THEN CAST(intensity_2 AS DOUBLE PRECISION) / NULLIF((
      1 + CAST(intensity_2 AS DOUBLE PRECISION) / 2
    ), 0)
    ELSE 0
  END AS q_2,
  CASE
    WHEN 3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < open_order
    THEN CAST(intensity_3 AS DOUBLE PRECISION) / NULLIF((
      1 + CAST(intensity_3 AS DOUBLE PRECISION) / 2
    ), 0)
    ELSE 0
  END AS q_3,
  CASE
    WHEN 4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < open_order
    THEN CAST(intensity_4 AS DOUBLE PRECISION) / NULLIF((
      1 + CAST(intensity_4 AS DOUBLE PRECISION) / 2
    ), 0)
    ELSE 0
  END AS q_4,
  CASE
    WHEN 5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < open_order
    THEN CAST(intensity_5 AS DOUBLE PRECISION) / NULLIF((
      1 + CAST(intensity_5 AS DOUBLE PRECISION) / 2
    ), 0)
    ELSE 0
  END AS q_5,
  CASE
    WHEN 6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < open_order
    THEN CAST(intensity_6 AS DOUBLE PRECISION) / NULLIF((
      1 + CAST(intensity_6 AS DOUBLE PRECISION) / 2
    ), 0)
    ELSE 0
  END AS q_6,
  CASE
    WHEN 7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < open_order
    THEN CAST(intensity_7 AS DOUBLE PRECISION) / NULLIF((
      1 + CAST(intensity_7 AS DOUBLE PRECISION) / 2
    ), 0)
    ELSE 0
  END AS q_7,
  CASE
    WHEN 8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < open_order
    THEN CAST(intensity_8 AS DOUBLE PRECISION) / NULLIF((
      1 + CAST(intensity_8 AS DOUBLE PRECISION) / 2
    ), 0)
    ELSE 0
  END AS q_8
FROM tfr__life_inputs AS mixed_inputs
{%- endmacro %}
{% macro _postgres_linear_table(call) -%}
SELECT gathered.stratum, gathered.year, gathered.part, walked.age, walked.at_risk_1, walked.at_risk_2, walked.at_risk_3, walked.at_risk_4, walked.at_risk_5, walked.at_risk_6, walked.at_risk_7, walked.at_risk_8, walked.births_1, walked.births_2, walked.births_3, walked.births_4, walked.births_5, walked.births_6, walked.births_7, walked.births_8
FROM (
  SELECT stratum, year, part, count(*) AS size,
    array_agg(age) AS age,
    array_agg(intensity_1) AS intensity_1,
    array_agg(intensity_2) AS intensity_2,
    array_agg(intensity_3) AS intensity_3,
    array_agg(intensity_4) AS intensity_4,
    array_agg(intensity_5) AS intensity_5,
    array_agg(intensity_6) AS intensity_6,
    array_agg(intensity_7) AS intensity_7,
    array_agg(intensity_8) AS intensity_8,
    array_agg(open_order) AS open_order,
    array_agg(q_1) AS q_1,
    array_agg(q_2) AS q_2,
    array_agg(q_3) AS q_3,
    array_agg(q_4) AS q_4,
    array_agg(q_5) AS q_5,
    array_agg(q_6) AS q_6,
    array_agg(q_7) AS q_7,
    array_agg(q_8) AS q_8,
    array_agg(CAST(position AS INTEGER)) AS tfr__positions
  FROM tfr__linear_table__probabilities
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
    tfr__walk.next_women_1 - CAST(tfr__walk.next_women_1 * gathered.q_1[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(0 AS DOUBLE PRECISION) / 2 AS at_risk_1,
    tfr__walk.next_women_2 - CAST(tfr__walk.next_women_2 * gathered.q_2[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_1 * gathered.q_1[tfr__place] AS DOUBLE PRECISION) / 2 AS at_risk_2,
    tfr__walk.next_women_3 - CAST(tfr__walk.next_women_3 * gathered.q_3[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_2 * gathered.q_2[tfr__place] AS DOUBLE PRECISION) / 2 AS at_risk_3,
    tfr__walk.next_women_4 - CAST(tfr__walk.next_women_4 * gathered.q_4[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_3 * gathered.q_3[tfr__place] AS DOUBLE PRECISION) / 2 AS at_risk_4,
    tfr__walk.next_women_5 - CAST(tfr__walk.next_women_5 * gathered.q_5[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_4 * gathered.q_4[tfr__place] AS DOUBLE PRECISION) / 2 AS at_risk_5,
    tfr__walk.next_women_6 - CAST(tfr__walk.next_women_6 * gathered.q_6[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_5 * gathered.q_5[tfr__place] AS DOUBLE PRECISION) / 2 AS at_risk_6,
    tfr__walk.next_women_7 - CAST(tfr__walk.next_women_7 * gathered.q_7[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_6 * gathered.q_6[tfr__place] AS DOUBLE PRECISION) / 2 AS at_risk_7,
    tfr__walk.next_women_8 - CAST(tfr__walk.next_women_8 * gathered.q_8[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_7 * gathered.q_7[tfr__place] AS DOUBLE PRECISION) / 2 AS at_risk_8,
    ( tfr__walk.next_women_1 - CAST(tfr__walk.next_women_1 * gathered.q_1[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.intensity_1[tfr__place] AS births_1,
    ( tfr__walk.next_women_2 - CAST(tfr__walk.next_women_2 * gathered.q_2[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_1 * gathered.q_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_2[tfr__place] AS births_2,
    ( tfr__walk.next_women_3 - CAST(tfr__walk.next_women_3 * gathered.q_3[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_2 * gathered.q_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_3[tfr__place] AS births_3,
    ( tfr__walk.next_women_4 - CAST(tfr__walk.next_women_4 * gathered.q_4[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_3 * gathered.q_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_4[tfr__place] AS births_4,
    ( tfr__walk.next_women_5 - CAST(tfr__walk.next_women_5 * gathered.q_5[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_4 * gathered.q_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_5[tfr__place] AS births_5,
    ( tfr__walk.next_women_6 - CAST(tfr__walk.next_women_6 * gathered.q_6[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_5 * gathered.q_5[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_6[tfr__place] AS births_6,
    ( tfr__walk.next_women_7 - CAST(tfr__walk.next_women_7 * gathered.q_7[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_6 * gathered.q_6[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_7[tfr__place] AS births_7,
    ( tfr__walk.next_women_8 - CAST(tfr__walk.next_women_8 * gathered.q_8[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_7 * gathered.q_7[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_8[tfr__place] AS births_8,
    tfr__walk.next_women_1 + 0 - CASE WHEN 1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < gathered.open_order[tfr__place] THEN ( tfr__walk.next_women_1 - CAST(tfr__walk.next_women_1 * gathered.q_1[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.intensity_1[tfr__place] ELSE 0 END AS next_women_1,
    tfr__walk.next_women_2 + ( ( tfr__walk.next_women_1 - CAST(tfr__walk.next_women_1 * gathered.q_1[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(0 AS DOUBLE PRECISION) / 2 ) * gathered.intensity_1[tfr__place] ) - CASE WHEN 2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < gathered.open_order[tfr__place] THEN ( tfr__walk.next_women_2 - CAST(tfr__walk.next_women_2 * gathered.q_2[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_1 * gathered.q_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_2[tfr__place] ELSE 0 END AS next_women_2,
    tfr__walk.next_women_3 + ( ( tfr__walk.next_women_2 - CAST(tfr__walk.next_women_2 * gathered.q_2[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_1 * gathered.q_1[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_2[tfr__place] ) - CASE WHEN 3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < gathered.open_order[tfr__place] THEN ( tfr__walk.next_women_3 - CAST(tfr__walk.next_women_3 * gathered.q_3[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_2 * gathered.q_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_3[tfr__place] ELSE 0 END AS next_women_3,
    tfr__walk.next_women_4 + ( ( tfr__walk.next_women_3 - CAST(tfr__walk.next_women_3 * gathered.q_3[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_2 * gathered.q_2[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_3[tfr__place] ) - CASE WHEN 4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < gathered.open_order[tfr__place] THEN ( tfr__walk.next_women_4 - CAST(tfr__walk.next_women_4 * gathered.q_4[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_3 * gathered.q_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_4[tfr__place] ELSE 0 END AS next_women_4,
    tfr__walk.next_women_5 + ( ( tfr__walk.next_women_4 - CAST(tfr__walk.next_women_4 * gathered.q_4[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_3 * gathered.q_3[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_4[tfr__place] ) - CASE WHEN 5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < gathered.open_order[tfr__place] THEN ( tfr__walk.next_women_5 - CAST(tfr__walk.next_women_5 * gathered.q_5[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_4 * gathered.q_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_5[tfr__place] ELSE 0 END AS next_women_5,
    tfr__walk.next_women_6 + ( ( tfr__walk.next_women_5 - CAST(tfr__walk.next_women_5 * gathered.q_5[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_4 * gathered.q_4[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_5[tfr__place] ) - CASE WHEN 6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < gathered.open_order[tfr__place] THEN ( tfr__walk.next_women_6 - CAST(tfr__walk.next_women_6 * gathered.q_6[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_5 * gathered.q_5[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_6[tfr__place] ELSE 0 END AS next_women_6,
    tfr__walk.next_women_7 + ( ( tfr__walk.next_women_6 - CAST(tfr__walk.next_women_6 * gathered.q_6[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_5 * gathered.q_5[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_6[tfr__place] ) - CASE WHEN 7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < gathered.open_order[tfr__place] THEN ( tfr__walk.next_women_7 - CAST(tfr__walk.next_women_7 * gathered.q_7[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_6 * gathered.q_6[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_7[tfr__place] ELSE 0 END AS next_women_7,
    tfr__walk.next_women_8 + ( ( tfr__walk.next_women_7 - CAST(tfr__walk.next_women_7 * gathered.q_7[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_6 * gathered.q_6[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_7[tfr__place] ) - CASE WHEN 8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < gathered.open_order[tfr__place] THEN ( tfr__walk.next_women_8 - CAST(tfr__walk.next_women_8 * gathered.q_8[tfr__place] AS DOUBLE PRECISION) / 2 + CAST(tfr__walk.next_women_7 * gathered.q_7[tfr__place] AS DOUBLE PRECISION) / 2 ) * gathered.intensity_8[tfr__place] ELSE 0 END AS next_women_8,
    array_position(tfr__positions, steps + 2) AS tfr__place
  FROM tfr__walk WHERE steps < gathered.size
  )
  SELECT * FROM tfr__walk WHERE steps > 0
) AS walked
{%- endmacro %}
{% macro _postgres_linear_table__probabilities_v2(call) -%}
SELECT
  *,
  CASE
    WHEN 1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < open_order
    THEN CAST(intensity_1 AS DOUBLE PRECISION) / NULLIF((
      1 + CAST(intensity_1 AS DOUBLE PRECISION) / 2
    ), 0)
    ELSE 0
  END AS q_1,
  CASE
    WHEN 2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < open_order
    THEN CAST(intensity_2 AS DOUBLE PRECISION) / NULLIF((
      1 + CAST(intensity_2 AS DOUBLE PRECISION) / 2
    ), 0)
    ELSE 0
  END AS q_2,
  CASE
    WHEN 3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < open_order
    THEN CAST(intensity_3 AS DOUBLE PRECISION) / NULLIF((
      1 + CAST(intensity_3 AS DOUBLE PRECISION) / 2
    ), 0)
    ELSE 0
  END AS q_3,
  CASE
    WHEN 4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < open_order
    THEN CAST(intensity_4 AS DOUBLE PRECISION) / NULLIF((
      1 + CAST(intensity_4 AS DOUBLE PRECISION) / 2
    ), 0)
    ELSE 0
  END AS q_4,
  CASE
    WHEN 5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < open_order
    THEN CAST(intensity_5 AS DOUBLE PRECISION) / NULLIF((
      1 + CAST(intensity_5 AS DOUBLE PRECISION) / 2
    ), 0)
    ELSE 0
  END AS q_5,
  CASE
    WHEN 6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < open_order
    THEN CAST(intensity_6 AS DOUBLE PRECISION) / NULLIF((
      1 + CAST(intensity_6 AS DOUBLE PRECISION) / 2
    ), 0)
    ELSE 0
  END AS q_6,
  CASE
    WHEN 7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < open_order
    THEN CAST(intensity_7 AS DOUBLE PRECISION) / NULLIF((
      1 + CAST(intensity_7 AS DOUBLE PRECISION) / 2
    ), 0)
    ELSE 0
  END AS q_7,
  CASE
    WHEN 8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < open_order
    THEN CAST(intensity_8 AS DOUBLE PRECISION) / NULLIF((
      1 + CAST(intensity_8 AS DOUBLE PRECISION) / 2
    ), 0)
    ELSE 0
  END AS q_8
FROM tfr__mixed_inputs AS mixed_inputs
{%- endmacro %}
