{% macro _postgres_parity_distribution__reached(call) -%}
SELECT
  life.stratum,
  life.year,
  life.part,
  numbers.n AS parity,
  numbers.n = life.open_order - 1 AS is_open,
  CASE
    WHEN NOT life.is_supported
    THEN NULL
    WHEN numbers.n = 0
    THEN 1
    ELSE CASE numbers.n
      WHEN 1
      THEN life.patfr_1
      WHEN 2
      THEN life.patfr_2
      WHEN 3
      THEN life.patfr_3
      WHEN 4
      THEN life.patfr_4
      WHEN 5
      THEN life.patfr_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN life.patfr_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN life.patfr_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN life.patfr_8 ELSE NULL END
    END
  END AS at_least,
  CASE
    WHEN numbers.n < life.open_order - 1
    THEN CASE numbers.n + 1
      WHEN 1
      THEN life.patfr_1
      WHEN 2
      THEN life.patfr_2
      WHEN 3
      THEN life.patfr_3
      WHEN 4
      THEN life.patfr_4
      WHEN 5
      THEN life.patfr_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN life.patfr_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN life.patfr_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN life.patfr_8 ELSE NULL END
    END
  END AS beyond
FROM tfr__life_sums AS life
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n < life.open_order
{%- endmacro %}
{% macro _postgres_parity_distribution(call) -%}
SELECT
  stratum,
  year,
  part,
  parity,
  is_open,
  at_least - COALESCE(beyond, 0) AS share,
  CAST(beyond AS DOUBLE PRECISION) / NULLIF(at_least, 0) AS progression_ratio
FROM tfr__parity_distribution__reached AS reached
{%- endmacro %}
