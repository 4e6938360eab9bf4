{% macro _postgres_registry_years(call) -%}
SELECT
  given.*,
  COALESCE(
    CASE
      WHEN CASE {{ call.sql.period }}
        WHEN 'month'
        THEN COALESCE(
          CAST(CAST(EXTRACT(MONTH FROM CASE
            WHEN {{ call.sql.births_table__birth_date }}
            THEN CAST((CASE WHEN pg_typeof(given.birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
          END) AS INT) AS INT),
          CASE
            WHEN (
              {{ call.sql.births_table__month }}
            )
            AND NOT (given.month IS NULL OR pg_typeof(given.month) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
            THEN CAST(NULLIF(((regexp_match(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
            WHEN {{ call.sql.births_table__month }}
            THEN CAST(FLOOR(NULLIF(CAST(given.month AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
          END
        )
        WHEN 'quarter'
        THEN COALESCE(
          CAST(CAST(EXTRACT(QUARTER FROM CASE
            WHEN {{ call.sql.births_table__birth_date }}
            THEN CAST((CASE WHEN pg_typeof(given.birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
          END) AS INT) AS INT),
          (CAST((CASE WHEN ({{ call.sql.births_table__month }}) AND NOT (given.month IS NULL OR pg_typeof(given.month) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype))) THEN CAST(NULLIF(((regexp_match(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT) WHEN {{ call.sql.births_table__month }} THEN CAST(FLOOR(NULLIF(CAST(given.month AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT) END + 2) AS INTEGER) / CAST(3 AS INTEGER)),
          CASE
            WHEN (
              {{ call.sql.births_table__quarter }}
            )
            AND NOT (given.quarter IS NULL OR pg_typeof(given.quarter) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
            THEN CAST(NULLIF(((regexp_match(CAST(given.quarter AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
            WHEN {{ call.sql.births_table__quarter }}
            THEN CAST(FLOOR(NULLIF(CAST(given.quarter AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
          END
        )
        ELSE 1
      END BETWEEN 1 AND CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
      THEN CASE
        WHEN COALESCE(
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
        ) BETWEEN 0 AND 2500
        THEN COALESCE(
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
        )
      END
    END,
    -1
  ) AS tfr__year
FROM tfr__births_table AS given
{%- endmacro %}
