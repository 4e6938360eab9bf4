{% macro _postgres_birth_rows(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  has_counts,
  has_rates,
  has_exposure,
  from_survey,
  COALESCE(CAST(CAST(EXTRACT(YEAR FROM birth_date) AS INT) AS INT), year) AS year,
  CASE {{ call.sql.period }}
    WHEN 'month'
    THEN COALESCE(CAST(CAST(EXTRACT(MONTH FROM birth_date) AS INT) AS INT), month)
    WHEN 'quarter'
    THEN COALESCE(
      CAST(CAST(EXTRACT(QUARTER FROM birth_date) AS INT) AS INT),
      (CAST((month + 2) AS INTEGER) / CAST(3 AS INTEGER)),
      quarter
    )
    ELSE 1
  END AS part,
  COALESCE(
    CAST(CASE
      WHEN MOD((
        4 * (
          (CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE))
        ) + 8
      ), 1461) > 16
      THEN (CAST((4 * ((CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)))) AS INTEGER) / CAST(1461 AS INTEGER))
      ELSE (CAST((CAST(10000 * CAST(EXTRACT(YEAR FROM CAST(birth_date AS DATE)) AS INT) + 100 * CAST(EXTRACT(MONTH FROM CAST(birth_date AS DATE)) AS INT) + CAST(EXTRACT(DAY FROM CAST(birth_date AS DATE)) AS INT) AS INT) - CAST(10000 * CAST(EXTRACT(YEAR FROM CAST(mother_birth_date AS DATE)) AS INT) + 100 * CAST(EXTRACT(MONTH FROM CAST(mother_birth_date AS DATE)) AS INT) + CAST(EXTRACT(DAY FROM CAST(mother_birth_date AS DATE)) AS INT) AS INT) + 100000000) AS INTEGER) / CAST(10000 AS INTEGER)) - 10000
    END AS INT),
    age
  ) AS age,
  age_width,
  birth_order,
  amount,
  squared_weights,
  exposure,
  COALESCE(
    birth_date,
    covers_from,
    CASE
      WHEN COALESCE(month, 3 * quarter - 2) BETWEEN 1 AND 12 AND year BETWEEN 1 AND 2500
      THEN MAKE_DATE(year, COALESCE(month, 3 * quarter - 2), 1)
    END
  ) AS covers_from,
  COALESCE(
    birth_date,
    covers_to,
    CASE
      WHEN COALESCE(month, 3 * quarter) BETWEEN 1 AND 12 AND year BETWEEN 1 AND 2500
      THEN MAKE_DATE(year, COALESCE(month, 3 * quarter), 28)
    END
  ) AS covers_to,
  problem
FROM tfr__births_typed AS births_typed
{%- endmacro %}
{% macro _postgres_birth_rows_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  has_counts,
  has_rates,
  has_exposure,
  from_survey,
  COALESCE(CAST(CAST(EXTRACT(YEAR FROM birth_date) AS INT) AS INT), year) AS year,
  1 AS part,
  COALESCE(
    CAST(CASE
      WHEN MOD((
        4 * (
          (CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE))
        ) + 8
      ), 1461) > 16
      THEN (CAST((4 * ((CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)))) AS INTEGER) / CAST(1461 AS INTEGER))
      ELSE (CAST((CAST(10000 * CAST(EXTRACT(YEAR FROM CAST(birth_date AS DATE)) AS INT) + 100 * CAST(EXTRACT(MONTH FROM CAST(birth_date AS DATE)) AS INT) + CAST(EXTRACT(DAY FROM CAST(birth_date AS DATE)) AS INT) AS INT) - CAST(10000 * CAST(EXTRACT(YEAR FROM CAST(mother_birth_date AS DATE)) AS INT) + 100 * CAST(EXTRACT(MONTH FROM CAST(mother_birth_date AS DATE)) AS INT) + CAST(EXTRACT(DAY FROM CAST(mother_birth_date AS DATE)) AS INT) AS INT) + 100000000) AS INTEGER) / CAST(10000 AS INTEGER)) - 10000
    END AS INT),
    age
  ) AS age,
  age_width,
  birth_order,
  amount,
  squared_weights,
  exposure,
  COALESCE(
    birth_date,
    covers_from,
    CASE
      WHEN COALESCE(month, 3 * quarter - 2) BETWEEN 1 AND 12 AND year BETWEEN 1 AND 2500
      THEN MAKE_DATE(year, COALESCE(month, 3 * quarter - 2), 1)
    END
  ) AS covers_from,
  COALESCE(
    birth_date,
    covers_to,
    CASE
      WHEN COALESCE(month, 3 * quarter) BETWEEN 1 AND 12 AND year BETWEEN 1 AND 2500
      THEN MAKE_DATE(year, COALESCE(month, 3 * quarter), 28)
    END
  ) AS covers_to,
  problem
FROM tfr__births_typed AS births_typed
{%- endmacro %}
