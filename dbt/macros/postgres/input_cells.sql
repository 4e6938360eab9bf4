{% macro _postgres_input_cells(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  'births' AS source,
  (
    has_rates OR has_exposure
  ) AND NOT age IS NULL AS is_women,
  is_registry,
  has_rates,
  has_exposure,
  from_survey,
  births_0,
  births_1,
  births_2,
  births_3,
  births_4,
  births_5,
  births_6,
  births_7,
  births_8,
  squares_all,
  squares_1,
  squares_2,
  squares_3,
  squares_4,
  squares_5,
  squares_6,
  squares_7,
  squares_8,
  CASE WHEN has_rates THEN 1 WHEN has_exposure THEN exposure END AS exposure,
  CAST(NULL AS DOUBLE PRECISION) AS women_0,
  CAST(NULL AS DOUBLE PRECISION) AS women_1,
  CAST(NULL AS DOUBLE PRECISION) AS women_2,
  CAST(NULL AS DOUBLE PRECISION) AS women_3,
  CAST(NULL AS DOUBLE PRECISION) AS women_4,
  CAST(NULL AS DOUBLE PRECISION) AS women_5,
  CAST(NULL AS DOUBLE PRECISION) AS women_6,
  CAST(NULL AS DOUBLE PRECISION) AS women_7,
  CAST(NULL AS DOUBLE PRECISION) AS women_8,
  is_missing,
  highest_order AS highest,
  0 AS looks_like_total,
  covers_from,
  covers_to,
  months,
  orders,
  CASE
    WHEN months > 4096 AND NOT is_registry
    THEN CASE
      WHEN (
        2 * monthless
      ) > 0
      AND ABS(
        (
          2 * monthless
        ) - (
          births_0 + (
            births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END
          )
        )
      ) <= CAST(0.001 AS DOUBLE PRECISION) * (
        births_0 + (
          births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END
        )
      )
      THEN 2
      ELSE -1
    END
    WHEN first_rows < 2 OR NOT covers_from IS NULL OR (
      orders & 3
    ) = 3
    THEN 1
    WHEN are_firsts_equal
    THEN first_rows
    ELSE -1
  END AS times_given,
  problem
FROM tfr__births_by_age AS births_by_age
UNION ALL
SELECT
  {% for n in call.strata %}women_by_age.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  women_by_age.year,
  numbers.n AS part,
  women_by_age.age,
  women_by_age.age_width,
  women_by_age.source,
  women_by_age.source = 'population' AND NOT women_by_age.age IS NULL AS is_women,
  FALSE AS is_registry,
  FALSE AS has_rates,
  FALSE AS has_exposure,
  FALSE AS from_survey,
  0 AS births_0,
  0 AS births_1,
  0 AS births_2,
  0 AS births_3,
  0 AS births_4,
  0 AS births_5,
  0 AS births_6,
  0 AS births_7,
  0 AS births_8,
  0 AS squares_all,
  0 AS squares_1,
  0 AS squares_2,
  0 AS squares_3,
  0 AS squares_4,
  0 AS squares_5,
  0 AS squares_6,
  0 AS squares_7,
  0 AS squares_8,
  women_by_age.exposure,
  women_by_age.women_0,
  women_by_age.women_1,
  women_by_age.women_2,
  women_by_age.women_3,
  women_by_age.women_4,
  women_by_age.women_5,
  women_by_age.women_6,
  women_by_age.women_7,
  women_by_age.women_8,
  women_by_age.is_missing,
  women_by_age.highest_parity AS highest,
  women_by_age.looks_like_total,
  CAST(NULL AS DATE) AS covers_from,
  CAST(NULL AS DATE) AS covers_to,
  CAST(NULL AS INT) AS months,
  0 AS orders,
  1 AS times_given,
  women_by_age.problem
FROM tfr__women_by_age AS women_by_age
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND 1
{%- endmacro %}
{% macro _postgres_input_cells_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  'births' AS source,
  (
    has_rates OR has_exposure
  ) AND NOT age IS NULL AS is_women,
  is_registry,
  has_rates,
  has_exposure,
  from_survey,
  births_0,
  births_1,
  births_2,
  births_3,
  births_4,
  births_5,
  births_6,
  births_7,
  births_8,
  squares_all,
  squares_1,
  squares_2,
  squares_3,
  squares_4,
  squares_5,
  squares_6,
  squares_7,
  squares_8,
  CASE WHEN has_rates THEN 1 WHEN has_exposure THEN exposure END AS exposure,
  CAST(NULL AS DOUBLE PRECISION) AS women_0,
  CAST(NULL AS DOUBLE PRECISION) AS women_1,
  CAST(NULL AS DOUBLE PRECISION) AS women_2,
  CAST(NULL AS DOUBLE PRECISION) AS women_3,
  CAST(NULL AS DOUBLE PRECISION) AS women_4,
  CAST(NULL AS DOUBLE PRECISION) AS women_5,
  CAST(NULL AS DOUBLE PRECISION) AS women_6,
  CAST(NULL AS DOUBLE PRECISION) AS women_7,
  CAST(NULL AS DOUBLE PRECISION) AS women_8,
  is_missing,
  highest_order AS highest,
  0 AS looks_like_total,
  covers_from,
  covers_to,
  months,
  orders,
  CASE
    WHEN months > 4096 AND NOT is_registry
    THEN CASE
      WHEN (
        2 * monthless
      ) > 0
      AND ABS(
        (
          2 * monthless
        ) - (
          births_0 + (
            births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END
          )
        )
      ) <= CAST(0.001 AS DOUBLE PRECISION) * (
        births_0 + (
          births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END
        )
      )
      THEN 2
      ELSE -1
    END
    WHEN first_rows < 2 OR NOT covers_from IS NULL OR (
      orders & 3
    ) = 3
    THEN 1
    WHEN are_firsts_equal
    THEN first_rows
    ELSE -1
  END AS times_given,
  problem
FROM tfr__births_by_age AS births_by_age
UNION ALL
SELECT
  {% for n in call.strata %}women_by_age.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  women_by_age.year,
  numbers.n AS part,
  women_by_age.age,
  women_by_age.age_width,
  women_by_age.source,
  women_by_age.source = 'population' AND NOT women_by_age.age IS NULL AS is_women,
  FALSE AS is_registry,
  FALSE AS has_rates,
  FALSE AS has_exposure,
  FALSE AS from_survey,
  0 AS births_0,
  0 AS births_1,
  0 AS births_2,
  0 AS births_3,
  0 AS births_4,
  0 AS births_5,
  0 AS births_6,
  0 AS births_7,
  0 AS births_8,
  0 AS squares_all,
  0 AS squares_1,
  0 AS squares_2,
  0 AS squares_3,
  0 AS squares_4,
  0 AS squares_5,
  0 AS squares_6,
  0 AS squares_7,
  0 AS squares_8,
  women_by_age.exposure,
  women_by_age.women_0,
  women_by_age.women_1,
  women_by_age.women_2,
  women_by_age.women_3,
  women_by_age.women_4,
  women_by_age.women_5,
  women_by_age.women_6,
  women_by_age.women_7,
  women_by_age.women_8,
  women_by_age.is_missing,
  women_by_age.highest_parity AS highest,
  women_by_age.looks_like_total,
  CAST(NULL AS DATE) AS covers_from,
  CAST(NULL AS DATE) AS covers_to,
  CAST(NULL AS INT) AS months,
  0 AS orders,
  1 AS times_given,
  women_by_age.problem
FROM tfr__women_by_age AS women_by_age
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
{%- endmacro %}
