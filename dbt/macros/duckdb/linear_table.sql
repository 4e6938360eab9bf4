{% macro _duckdb_linear_table__probabilities(call) -%}
SELECT
  *,
  CASE
    WHEN 1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < open_order
    THEN intensity_1 / (
      1 + intensity_1 / 2
    )
    ELSE 0
  END AS q_1,
  CASE
    WHEN 2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < open_order
    THEN intensity_2 / (
      1 + intensity_2 / 2
    )
    ELSE 0
  END AS q_2,
  CASE
    WHEN 3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < open_order
    THEN intensity_3 / (
      1 + intensity_3 / 2
    )
    ELSE 0
  END AS q_3,
  CASE
    WHEN 4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < open_order
    THEN intensity_4 / (
      1 + intensity_4 / 2
    )
    ELSE 0
  END AS q_4,
  CASE
    WHEN 5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < open_order
    THEN intensity_5 / (
      1 + intensity_5 / 2
    )
    ELSE 0
  END AS q_5,
  CASE
    WHEN 6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < open_order
    THEN intensity_6 / (
      1 + intensity_6 / 2
    )
    ELSE 0
  END AS q_6,
  CASE
    WHEN 7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < open_order
    THEN intensity_7 / (
      1 + intensity_7 / 2
    )
    ELSE 0
  END AS q_7,
  CASE
    WHEN 8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < open_order
    THEN intensity_8 / (
      1 + intensity_8 / 2
    )
    ELSE 0
  END AS q_8
FROM tfr__life_inputs AS mixed_inputs
{%- endmacro %}
{% macro _duckdb_linear_table(call) -%}
WITH RECURSIVE tfr__walk AS (
  SELECT
    stratum,
    year,
    part,
    age,
    0 AS steps,
    CAST(NULL AS DOUBLE) AS at_risk_1,
    CAST(NULL AS DOUBLE) AS at_risk_2,
    CAST(NULL AS DOUBLE) AS at_risk_3,
    CAST(NULL AS DOUBLE) AS at_risk_4,
    CAST(NULL AS DOUBLE) AS at_risk_5,
    CAST(NULL AS DOUBLE) AS at_risk_6,
    CAST(NULL AS DOUBLE) AS at_risk_7,
    CAST(NULL AS DOUBLE) AS at_risk_8,
    CAST(NULL AS DOUBLE) AS births_1,
    CAST(NULL AS DOUBLE) AS births_2,
    CAST(NULL AS DOUBLE) AS births_3,
    CAST(NULL AS DOUBLE) AS births_4,
    CAST(NULL AS DOUBLE) AS births_5,
    CAST(NULL AS DOUBLE) AS births_6,
    CAST(NULL AS DOUBLE) AS births_7,
    CAST(NULL AS DOUBLE) AS births_8,
    CAST(1 AS DOUBLE) AS next_women_1,
    CAST(0 AS DOUBLE) AS next_women_2,
    CAST(0 AS DOUBLE) AS next_women_3,
    CAST(0 AS DOUBLE) AS next_women_4,
    CAST(0 AS DOUBLE) AS next_women_5,
    CAST(0 AS DOUBLE) AS next_women_6,
    CAST(0 AS DOUBLE) AS next_women_7,
    CAST(0 AS DOUBLE) AS next_women_8
  FROM tfr__linear_table__probabilities AS ahead
  WHERE
    position = 1
  UNION ALL
  SELECT
    stratum,
    year,
    part,
    age,
    steps + 1 AS steps,
    women_1 - women_1 * q_1 / 2 + 0 / 2 AS at_risk_1,
    women_2 - women_2 * q_2 / 2 + women_1 * q_1 / 2 AS at_risk_2,
    women_3 - women_3 * q_3 / 2 + women_2 * q_2 / 2 AS at_risk_3,
    women_4 - women_4 * q_4 / 2 + women_3 * q_3 / 2 AS at_risk_4,
    women_5 - women_5 * q_5 / 2 + women_4 * q_4 / 2 AS at_risk_5,
    women_6 - women_6 * q_6 / 2 + women_5 * q_5 / 2 AS at_risk_6,
    women_7 - women_7 * q_7 / 2 + women_6 * q_6 / 2 AS at_risk_7,
    women_8 - women_8 * q_8 / 2 + women_7 * q_7 / 2 AS at_risk_8,
    (
      women_1 - women_1 * q_1 / 2 + 0 / 2
    ) * intensity_1 AS births_1,
    (
      women_2 - women_2 * q_2 / 2 + women_1 * q_1 / 2
    ) * intensity_2 AS births_2,
    (
      women_3 - women_3 * q_3 / 2 + women_2 * q_2 / 2
    ) * intensity_3 AS births_3,
    (
      women_4 - women_4 * q_4 / 2 + women_3 * q_3 / 2
    ) * intensity_4 AS births_4,
    (
      women_5 - women_5 * q_5 / 2 + women_4 * q_4 / 2
    ) * intensity_5 AS births_5,
    (
      women_6 - women_6 * q_6 / 2 + women_5 * q_5 / 2
    ) * intensity_6 AS births_6,
    (
      women_7 - women_7 * q_7 / 2 + women_6 * q_6 / 2
    ) * intensity_7 AS births_7,
    (
      women_8 - women_8 * q_8 / 2 + women_7 * q_7 / 2
    ) * intensity_8 AS births_8,
    women_1 + 0 - CASE
      WHEN 1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < open_order
      THEN (
        women_1 - women_1 * q_1 / 2 + 0 / 2
      ) * intensity_1
      ELSE 0
    END AS next_women_1,
    women_2 + (
      (
        women_1 - women_1 * q_1 / 2 + 0 / 2
      ) * intensity_1
    ) - CASE
      WHEN 2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < open_order
      THEN (
        women_2 - women_2 * q_2 / 2 + women_1 * q_1 / 2
      ) * intensity_2
      ELSE 0
    END AS next_women_2,
    women_3 + (
      (
        women_2 - women_2 * q_2 / 2 + women_1 * q_1 / 2
      ) * intensity_2
    ) - CASE
      WHEN 3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < open_order
      THEN (
        women_3 - women_3 * q_3 / 2 + women_2 * q_2 / 2
      ) * intensity_3
      ELSE 0
    END AS next_women_3,
    women_4 + (
      (
        women_3 - women_3 * q_3 / 2 + women_2 * q_2 / 2
      ) * intensity_3
    ) - CASE
      WHEN 4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < open_order
      THEN (
        women_4 - women_4 * q_4 / 2 + women_3 * q_3 / 2
      ) * intensity_4
      ELSE 0
    END AS next_women_4,
    women_5 + (
      (
        women_4 - women_4 * q_4 / 2 + women_3 * q_3 / 2
      ) * intensity_4
    ) - CASE
      WHEN 5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < open_order
      THEN (
        women_5 - women_5 * q_5 / 2 + women_4 * q_4 / 2
      ) * intensity_5
      ELSE 0
    END AS next_women_5,
    women_6 + (
      (
        women_5 - women_5 * q_5 / 2 + women_4 * q_4 / 2
      ) * intensity_5
    ) - CASE
      WHEN 6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < open_order
      THEN (
        women_6 - women_6 * q_6 / 2 + women_5 * q_5 / 2
      ) * intensity_6
      ELSE 0
    END AS next_women_6,
    women_7 + (
      (
        women_6 - women_6 * q_6 / 2 + women_5 * q_5 / 2
      ) * intensity_6
    ) - CASE
      WHEN 7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < open_order
      THEN (
        women_7 - women_7 * q_7 / 2 + women_6 * q_6 / 2
      ) * intensity_7
      ELSE 0
    END AS next_women_7,
    women_8 + (
      (
        women_7 - women_7 * q_7 / 2 + women_6 * q_6 / 2
      ) * intensity_7
    ) - CASE
      WHEN 8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < open_order
      THEN (
        women_8 - women_8 * q_8 / 2 + women_7 * q_7 / 2
      ) * intensity_8
      ELSE 0
    END AS next_women_8
  FROM (
    SELECT
      ahead.*,
      walked.steps,
      walked.next_women_1 AS women_1,
      walked.next_women_2 AS women_2,
      walked.next_women_3 AS women_3,
      walked.next_women_4 AS women_4,
      walked.next_women_5 AS women_5,
      walked.next_women_6 AS women_6,
      walked.next_women_7 AS women_7,
      walked.next_women_8 AS women_8
    FROM tfr__walk AS walked
    INNER JOIN tfr__linear_table__probabilities AS ahead
      ON walked.steps + 1 = ahead.position
      AND walked.stratum = ahead.stratum
      AND walked.year = ahead.year
      AND walked.part = ahead.part
  ) AS reached
)
SELECT
  stratum,
  year,
  part,
  age,
  at_risk_1,
  at_risk_2,
  at_risk_3,
  at_risk_4,
  at_risk_5,
  at_risk_6,
  at_risk_7,
  at_risk_8,
  births_1,
  births_2,
  births_3,
  births_4,
  births_5,
  births_6,
  births_7,
  births_8
FROM tfr__walk
WHERE
  steps > 0
{%- endmacro %}
{% macro _duckdb_linear_table__probabilities_v2(call) -%}
SELECT
  *,
  CASE
    WHEN 1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < open_order
    THEN intensity_1 / (
      1 + intensity_1 / 2
    )
    ELSE 0
  END AS q_1,
  CASE
    WHEN 2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < open_order
    THEN intensity_2 / (
      1 + intensity_2 / 2
    )
    ELSE 0
  END AS q_2,
  CASE
    WHEN 3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < open_order
    THEN intensity_3 / (
      1 + intensity_3 / 2
    )
    ELSE 0
  END AS q_3,
  CASE
    WHEN 4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < open_order
    THEN intensity_4 / (
      1 + intensity_4 / 2
    )
    ELSE 0
  END AS q_4,
  CASE
    WHEN 5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < open_order
    THEN intensity_5 / (
      1 + intensity_5 / 2
    )
    ELSE 0
  END AS q_5,
  CASE
    WHEN 6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < open_order
    THEN intensity_6 / (
      1 + intensity_6 / 2
    )
    ELSE 0
  END AS q_6,
  CASE
    WHEN 7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < open_order
    THEN intensity_7 / (
      1 + intensity_7 / 2
    )
    ELSE 0
  END AS q_7,
  CASE
    WHEN 8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < open_order
    THEN intensity_8 / (
      1 + intensity_8 / 2
    )
    ELSE 0
  END AS q_8
FROM tfr__mixed_inputs AS mixed_inputs
{%- endmacro %}
