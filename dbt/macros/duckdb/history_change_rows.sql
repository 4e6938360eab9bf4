{% macro _duckdb_history_change_rows(call) -%}
SELECT
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN NOT (
      {{ call.sql.changes_table__woman_id }}
    )
    OR (
      (
        {{ call.sql.changes_table__woman_id }}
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
      {{ call.sql.changes_table__changed }}
    )
    THEN NULL
    WHEN NOT (
      (
        {{ call.sql.changes_table__changed }}
      )
      AND NOT (regexp_matches(typeof(given.changed), '^(DATE|TIMESTAMP)'))
    )
    THEN CASE
      WHEN CASE
        WHEN REGEXP_MATCHES(CAST(given.changed AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
        THEN CAST(CAST(CAST(given.changed AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.changed AS TEXT) AS DATE)
      END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        EXTRACT(YEAR FROM CASE
          WHEN REGEXP_MATCHES(CAST(given.changed AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
          THEN CAST(CAST(CAST(given.changed AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.changed AS TEXT) AS DATE)
        END) - 1900
      ) + EXTRACT(MONTH FROM CASE
        WHEN REGEXP_MATCHES(CAST(given.changed AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
        THEN CAST(CAST(CAST(given.changed AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.changed AS TEXT) AS DATE)
      END) AS INT) + 22799
    END
    WHEN TRY_CAST(given.changed AS DOUBLE) BETWEEN 1 AND 3600
    THEN CAST(FLOOR(TRY_CAST(given.changed AS DOUBLE)) + COALESCE({{ call.sql.calendar_offset }}, 0) AS INT) + 22799
    WHEN (
      (
        {{ call.sql.changes_table__changed }}
      )
      AND NOT (regexp_matches(typeof(given.changed), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    )
    AND TRY_CAST(given.changed AS DOUBLE) IS NULL
    THEN CASE
      WHEN COALESCE(TRY_CAST(given.changed AS DATE), TRY_CAST(CAST(given.changed AS TEXT) || '-01' AS DATE)) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        EXTRACT(YEAR FROM COALESCE(TRY_CAST(given.changed AS DATE), TRY_CAST(CAST(given.changed AS TEXT) || '-01' AS DATE))) - 1900
      ) + EXTRACT(MONTH FROM COALESCE(TRY_CAST(given.changed AS DATE), TRY_CAST(CAST(given.changed AS TEXT) || '-01' AS DATE))) AS INT) + 22799
    END
  END AS first_month
FROM tfr__changes_table AS given
{%- endmacro %}
