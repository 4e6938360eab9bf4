{% macro _postgres_people_given(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN (
      {{ call.sql.people_table__year }}
    )
    AND NOT (given.year IS NULL OR pg_typeof(given.year) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN CAST(NULLIF(((regexp_match(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
    WHEN {{ call.sql.people_table__year }}
    THEN CAST(FLOOR(NULLIF(CAST(given.year AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
  END AS year,
  CASE
    WHEN (
      {{ call.sql.people_table__people }}
    )
    AND NOT (given.people IS NULL OR pg_typeof(given.people) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN NULLIF(
      CASE
        WHEN CAST(given.people AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(given.people AS TEXT) AS DOUBLE PRECISION)
      END,
      CAST('NaN' AS DOUBLE PRECISION)
    )
    WHEN {{ call.sql.people_table__people }}
    THEN NULLIF(CAST(given.people AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))
    ELSE CAST(NULL AS DOUBLE PRECISION)
  END AS headcount
FROM tfr__people_table AS given
{%- endmacro %}
