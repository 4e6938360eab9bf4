{% macro _duckdb_birth_rows(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  has_counts,
  has_rates,
  has_exposure,
  from_survey,
  COALESCE(CAST(EXTRACT(YEAR FROM birth_date) AS INT), year) AS year,
  CASE {{ call.sql.period }}
    WHEN 'month'
    THEN COALESCE(CAST(EXTRACT(MONTH FROM birth_date) AS INT), month)
    WHEN 'quarter'
    THEN COALESCE(CAST(EXTRACT(QUARTER FROM birth_date) AS INT), (
      month + 2
    ) // 3, quarter)
    ELSE 1
  END AS part,
  COALESCE(
    CAST(CASE
      WHEN (
        4 * (
          CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)
        ) + 8
      ) % 1461 > 16
      THEN 4 * (
        CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)
      ) // 1461
      ELSE (
        CAST(10000 * EXTRACT(YEAR FROM CAST(birth_date AS DATE)) + 100 * EXTRACT(MONTH FROM CAST(birth_date AS DATE)) + EXTRACT(DAY FROM CAST(birth_date AS DATE)) AS INT) - CAST(10000 * EXTRACT(YEAR FROM CAST(mother_birth_date AS DATE)) + 100 * EXTRACT(MONTH FROM CAST(mother_birth_date AS DATE)) + EXTRACT(DAY FROM CAST(mother_birth_date AS DATE)) AS INT) + 100000000
      ) // 10000 - 10000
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
{% macro _duckdb_birth_rows_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  has_counts,
  has_rates,
  has_exposure,
  from_survey,
  COALESCE(CAST(EXTRACT(YEAR FROM birth_date) AS INT), year) AS year,
  1 AS part,
  COALESCE(
    CAST(CASE
      WHEN (
        4 * (
          CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)
        ) + 8
      ) % 1461 > 16
      THEN 4 * (
        CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)
      ) // 1461
      ELSE (
        CAST(10000 * EXTRACT(YEAR FROM CAST(birth_date AS DATE)) + 100 * EXTRACT(MONTH FROM CAST(birth_date AS DATE)) + EXTRACT(DAY FROM CAST(birth_date AS DATE)) AS INT) - CAST(10000 * EXTRACT(YEAR FROM CAST(mother_birth_date AS DATE)) + 100 * EXTRACT(MONTH FROM CAST(mother_birth_date AS DATE)) + EXTRACT(DAY FROM CAST(mother_birth_date AS DATE)) AS INT) + 100000000
      ) // 10000 - 10000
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
