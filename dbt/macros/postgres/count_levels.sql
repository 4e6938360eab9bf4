{% macro _postgres_count_levels__keyed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  given.tfr__levels AS levels,
  COALESCE(
    CAST(CAST(EXTRACT(YEAR FROM CASE
      WHEN {{ call.sql.births_table__birth_date }}
      THEN CAST((CASE WHEN pg_typeof(given.birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
    END) AS INT) AS INT),
    CASE
      WHEN (
        {{ call.sql.births_table__year }}
      )
      AND NOT (given.year IS NULL OR pg_typeof(given.year) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN CAST(NULLIF(((regexp_match(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
      WHEN {{ call.sql.births_table__year }}
      THEN CAST(FLOOR(NULLIF(CAST(given.year AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
    END
  ) AS year,
  CASE
    WHEN (
      {{ call.sql.births_table__age }}
    )
    AND NOT (given.age IS NULL OR pg_typeof(given.age) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN CAST(NULLIF(((regexp_match(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
    WHEN {{ call.sql.births_table__age }}
    THEN CAST(FLOOR(NULLIF(CAST(given.age AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
  END AS age,
  CONCAT_WS(' ', given.birth_date, given.quarter, given.month, given.birth_order) AS within_age,
  COALESCE(
    CASE
      WHEN (
        {{ call.sql.births_table__births }}
      )
      AND NOT (given.births IS NULL OR pg_typeof(given.births) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN NULLIF(
        CASE
          WHEN CAST(given.births AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
          THEN CAST(CAST(given.births AS TEXT) AS DOUBLE PRECISION)
        END,
        CAST('NaN' AS DOUBLE PRECISION)
      )
      WHEN {{ call.sql.births_table__births }}
      THEN NULLIF(CAST(given.births AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))
      ELSE CAST(NULL AS DOUBLE PRECISION)
    END,
    CASE
      WHEN (
        {{ call.sql.births_table__figure }}
      )
      AND NOT (given.figure IS NULL OR pg_typeof(given.figure) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN NULLIF(
        CASE
          WHEN CAST(given.figure AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
          THEN CAST(CAST(given.figure AS TEXT) AS DOUBLE PRECISION)
        END,
        CAST('NaN' AS DOUBLE PRECISION)
      )
      WHEN {{ call.sql.births_table__figure }}
      THEN NULLIF(CAST(given.figure AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))
      ELSE CAST(NULL AS DOUBLE PRECISION)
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
{% macro _postgres_count_levels(call) -%}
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
