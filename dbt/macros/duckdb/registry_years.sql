{% macro _duckdb_registry_years(call) -%}
SELECT
  given.*,
  COALESCE(
    CASE
      WHEN CASE {{ call.sql.period }}
        WHEN 'month'
        THEN COALESCE(
          CAST(EXTRACT(MONTH FROM CASE
            WHEN {{ call.sql.births_table__birth_date }}
            THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
          END) AS INT),
          CASE
            WHEN (
              {{ call.sql.births_table__month }}
            )
            AND NOT (regexp_matches(typeof(given.month), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
            WHEN {{ call.sql.births_table__month }}
            THEN CAST(FLOOR(NULLIF(CAST(given.month AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
          END
        )
        WHEN 'quarter'
        THEN COALESCE(
          CAST(EXTRACT(QUARTER FROM CASE
            WHEN {{ call.sql.births_table__birth_date }}
            THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
          END) AS INT),
          (
            CASE
              WHEN (
                {{ call.sql.births_table__month }}
              )
              AND NOT (regexp_matches(typeof(given.month), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
              THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
              WHEN {{ call.sql.births_table__month }}
              THEN CAST(FLOOR(NULLIF(CAST(given.month AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
            END + 2
          ) // 3,
          CASE
            WHEN (
              {{ call.sql.births_table__quarter }}
            )
            AND NOT (regexp_matches(typeof(given.quarter), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.quarter AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
            WHEN {{ call.sql.births_table__quarter }}
            THEN CAST(FLOOR(NULLIF(CAST(given.quarter AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
          END
        )
        ELSE 1
      END BETWEEN 1 AND CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
      THEN CASE
        WHEN COALESCE(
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
        ) BETWEEN 0 AND 2500
        THEN COALESCE(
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
        )
      END
    END,
    -1
  ) AS tfr__year
FROM tfr__births_table AS given
{%- endmacro %}
