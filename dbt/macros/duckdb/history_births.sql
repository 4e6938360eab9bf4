{% macro _duckdb_history_births(call) -%}
SELECT
  CASE
    WHEN NOT (
      {{ call.sql.children_table__woman_id }}
    )
    OR (
      (
        {{ call.sql.children_table__woman_id }}
      )
      AND NOT (regexp_matches(typeof(given.woman_id), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    )
    THEN NULLIF(TRIM(CAST(given.woman_id AS TEXT)), '')
    WHEN REGEXP_MATCHES(CAST(given.woman_id AS TEXT), '\.0*$|[eE]')
    THEN CAST(CAST(FLOOR(TRY_CAST(given.woman_id AS DOUBLE)) AS BIGINT) AS TEXT)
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
      ) AND NOT (regexp_matches(typeof(given.born), '^(DATE|TIMESTAMP)'))
    )
    THEN CASE
      WHEN CASE
        WHEN REGEXP_MATCHES(CAST(given.born AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
        THEN CAST(CAST(CAST(given.born AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.born AS TEXT) AS DATE)
      END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        EXTRACT(YEAR FROM CASE
          WHEN REGEXP_MATCHES(CAST(given.born AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
          THEN CAST(CAST(CAST(given.born AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.born AS TEXT) AS DATE)
        END) - 1900
      ) + EXTRACT(MONTH FROM CASE
        WHEN REGEXP_MATCHES(CAST(given.born AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
        THEN CAST(CAST(CAST(given.born AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.born AS TEXT) AS DATE)
      END) AS INT) + 22799
    END
    WHEN TRY_CAST(given.born AS DOUBLE) BETWEEN 1 AND 3600
    THEN CAST(FLOOR(TRY_CAST(given.born AS DOUBLE)) + COALESCE({{ call.sql.calendar_offset }}, 0) AS INT) + 22799
    WHEN (
      (
        {{ call.sql.children_table__born }}
      )
      AND NOT (regexp_matches(typeof(given.born), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    )
    AND TRY_CAST(given.born AS DOUBLE) IS NULL
    THEN CASE
      WHEN COALESCE(TRY_CAST(given.born AS DATE), TRY_CAST(CAST(given.born AS TEXT) || '-01' AS DATE)) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        EXTRACT(YEAR FROM COALESCE(TRY_CAST(given.born AS DATE), TRY_CAST(CAST(given.born AS TEXT) || '-01' AS DATE))) - 1900
      ) + EXTRACT(MONTH FROM COALESCE(TRY_CAST(given.born AS DATE), TRY_CAST(CAST(given.born AS TEXT) || '-01' AS DATE))) AS INT) + 22799
    END
  END AS birth_month
FROM tfr__children_table AS given
{%- endmacro %}
