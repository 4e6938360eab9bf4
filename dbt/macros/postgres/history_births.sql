{% macro _postgres_history_births(call) -%}
SELECT
  CASE
    WHEN NOT (
      {{ call.sql.children_table__woman_id }}
    )
    OR (
      (
        {{ call.sql.children_table__woman_id }}
      )
      AND NOT (given.woman_id IS NULL OR pg_typeof(given.woman_id) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    )
    THEN NULLIF(TRIM(CAST(given.woman_id AS TEXT)), '')
    WHEN CAST(given.woman_id AS TEXT) ~ '\.0*$|[eE]'
    THEN CAST(CAST(FLOOR(
      CASE
        WHEN CAST(given.woman_id AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(given.woman_id AS TEXT) AS DOUBLE PRECISION)
      END
    ) AS BIGINT) AS TEXT)
    ELSE CAST(given.woman_id AS TEXT)
  END AS woman_id,
  CASE
    WHEN NOT (
      {{ call.sql.children_table__born }}
    )
    THEN NULL
    WHEN NOT (
      (
        {{ call.sql.children_table__born }}
      )
      AND NOT (given.born IS NULL OR pg_typeof(given.born) = ANY(CAST('{date,timestamp,timestamptz}' AS _regtype)))
    )
    THEN CASE
      WHEN CASE
        WHEN CAST(given.born AS TEXT) ~ ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)'
        THEN CAST(CAST(CAST(given.born AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.born AS TEXT) AS DATE)
      END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        CAST(EXTRACT(YEAR FROM CASE
          WHEN CAST(given.born AS TEXT) ~ ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)'
          THEN CAST(CAST(CAST(given.born AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.born AS TEXT) AS DATE)
        END) AS INT) - 1900
      ) + CAST(EXTRACT(MONTH FROM CASE
        WHEN CAST(given.born AS TEXT) ~ ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)'
        THEN CAST(CAST(CAST(given.born AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.born AS TEXT) AS DATE)
      END) AS INT) AS INT) + 22799
    END
    WHEN CASE
      WHEN CAST(given.born AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
      THEN CAST(CAST(given.born AS TEXT) AS DOUBLE PRECISION)
    END BETWEEN 1 AND 3600
    THEN CAST(FLOOR(
      CASE
        WHEN CAST(given.born AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(given.born AS TEXT) AS DOUBLE PRECISION)
      END
    ) + COALESCE({{ call.sql.calendar_offset }}, 0) AS INT) + 22799
    WHEN (
      (
        {{ call.sql.children_table__born }}
      )
      AND NOT (given.born IS NULL OR pg_typeof(given.born) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    )
    AND CASE
      WHEN CAST(given.born AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
      THEN CAST(CAST(given.born AS TEXT) AS DOUBLE PRECISION)
    END IS NULL
    THEN CASE
      WHEN COALESCE(
        CASE
          WHEN CAST(given.born AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(given.born AS TEXT) AS DATE)
        END,
        CASE
          WHEN CAST(CAST(given.born AS TEXT) || '-01' AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(CAST(given.born AS TEXT) || '-01' AS TEXT) AS DATE)
        END
      ) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        CAST(EXTRACT(YEAR FROM COALESCE(
          CASE
            WHEN CAST(given.born AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
            THEN CAST(CAST(given.born AS TEXT) AS DATE)
          END,
          CASE
            WHEN CAST(CAST(given.born AS TEXT) || '-01' AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
            THEN CAST(CAST(CAST(given.born AS TEXT) || '-01' AS TEXT) AS DATE)
          END
        )) AS INT) - 1900
      ) + CAST(EXTRACT(MONTH FROM COALESCE(
        CASE
          WHEN CAST(given.born AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(given.born AS TEXT) AS DATE)
        END,
        CASE
          WHEN CAST(CAST(given.born AS TEXT) || '-01' AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(CAST(given.born AS TEXT) || '-01' AS TEXT) AS DATE)
        END
      )) AS INT) AS INT) + 22799
    END
  END AS birth_month
FROM tfr__children_table AS given
{%- endmacro %}
