{% macro _postgres_survivors_given(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN (
      {{ call.sql.survivors_table__year }}
    )
    AND NOT (given.year IS NULL OR pg_typeof(given.year) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN CAST(NULLIF(((regexp_match(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
    WHEN {{ call.sql.survivors_table__year }}
    THEN CAST(FLOOR(NULLIF(CAST(given.year AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
  END AS year,
  CASE
    WHEN (
      {{ call.sql.survivors_table__age }}
    )
    AND NOT (given.age IS NULL OR pg_typeof(given.age) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN CAST(NULLIF(((regexp_match(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
    WHEN {{ call.sql.survivors_table__age }}
    THEN CAST(FLOOR(NULLIF(CAST(given.age AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
  END AS age,
  COALESCE(
    CASE
      WHEN (
        {{ call.sql.survivors_table__age_width }}
      )
      AND NOT (given.age_width IS NULL OR pg_typeof(given.age_width) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN CAST(NULLIF(((regexp_match(CAST(given.age_width AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
      WHEN {{ call.sql.survivors_table__age_width }}
      THEN CAST(FLOOR(NULLIF(CAST(given.age_width AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
    END,
    CASE
      WHEN (
        {{ call.sql.survivors_table__age }}
      )
      AND NOT (given.age IS NULL OR pg_typeof(given.age) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN CAST(NULLIF(((regexp_match(CAST(given.age AS TEXT), '\d *- *(\d+) *$'))[1]), '') AS INT) - CAST(NULLIF(((regexp_match(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT) + 1
    END
  ) AS age_width,
  CASE
    WHEN (
      {{ call.sql.survivors_table__lived }}
    )
    AND NOT (given.lived IS NULL OR pg_typeof(given.lived) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN NULLIF(
      CASE
        WHEN CAST(given.lived AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(given.lived AS TEXT) AS DOUBLE PRECISION)
      END,
      CAST('NaN' AS DOUBLE PRECISION)
    )
    WHEN {{ call.sql.survivors_table__lived }}
    THEN NULLIF(CAST(given.lived AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))
    ELSE CAST(NULL AS DOUBLE PRECISION)
  END AS lived
FROM tfr__survivors_table AS given
{%- endmacro %}
