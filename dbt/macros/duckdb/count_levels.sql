{% macro _duckdb_count_levels__keyed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  given.tfr__levels AS levels,
  COALESCE(
    CAST(EXTRACT(YEAR FROM CASE
      WHEN {{ call.sql.births_table__birth_date }}
      THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
    END) AS INT),
    CASE
      WHEN (
        {{ call.sql.births_table__year }}
      )
      AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
      WHEN {{ call.sql.births_table__year }}
      THEN CAST(FLOOR(NULLIF(CAST(given.year AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
    END
  ) AS year,
  CASE
    WHEN (
      {{ call.sql.births_table__age }}
    )
    AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
    WHEN {{ call.sql.births_table__age }}
    THEN CAST(FLOOR(NULLIF(CAST(given.age AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
  END AS age,
  CONCAT_WS(' ', given.birth_date, given.quarter, given.month, given.birth_order) AS within_age,
  COALESCE(
    CASE
      WHEN (
        {{ call.sql.births_table__births }}
      )
      AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(TRY_CAST(given.births AS DOUBLE), CAST('NaN' AS DOUBLE))
      WHEN {{ call.sql.births_table__births }}
      THEN NULLIF(CAST(given.births AS DOUBLE), CAST('NaN' AS DOUBLE))
      ELSE CAST(NULL AS DOUBLE)
    END,
    CASE
      WHEN (
        {{ call.sql.births_table__figure }}
      )
      AND NOT (regexp_matches(typeof(given.figure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(TRY_CAST(given.figure AS DOUBLE), CAST('NaN' AS DOUBLE))
      WHEN {{ call.sql.births_table__figure }}
      THEN NULLIF(CAST(given.figure AS DOUBLE), CAST('NaN' AS DOUBLE))
      ELSE CAST(NULL AS DOUBLE)
    END
  ) AS amount
FROM tfr__births_table AS given
CROSS JOIN tfr__figure_verdict AS verdict
WHERE
  NOT given.tfr__levels IS NULL
  AND (
    (
      {{ call.sql.births_table__births }}
    )
    OR (
      (
        {{ call.sql.births_table__figure }}
      ) AND verdict.is_count
    )
  )
{%- endmacro %}
{% macro _duckdb_count_levels(call) -%}
SELECT
  'births' AS source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  SUM(amount) AS amount,
  COUNT(amount) < COUNT(*) AS is_missing,
  COUNT(*) > 1 AND MAX(amount) >= 3 AS is_repeated,
  CASE WHEN MIN(amount) = MAX(amount) THEN SUM(amount) - MIN(amount) ELSE 0 END AS copies
FROM tfr__count_levels__keyed AS keyed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  within_age
{%- endmacro %}
