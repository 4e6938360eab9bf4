{% macro _duckdb_registry_levels__of_women(call) -%}
SELECT
  UNNEST(STR_SPLIT(levels, '<>')) AS level
FROM (
  SELECT DISTINCT
    levels
  FROM tfr__women_counts AS women_counts
) AS listed
{%- endmacro %}
{% macro _duckdb_registry_levels__keyed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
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
  COALESCE(
    CAST(CASE
      WHEN (
        4 * (
          CAST(CASE
            WHEN {{ call.sql.births_table__birth_date }}
            THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
          END AS DATE) - CAST(CASE
            WHEN {{ call.sql.births_table__mother_birth_date }}
            THEN CAST((CASE WHEN typeof(given.mother_birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.mother_birth_date AS DATE) END) AS DATE)
          END AS DATE)
        ) + 8
      ) % 1461 > 16
      THEN 4 * (
        CAST(CASE
          WHEN {{ call.sql.births_table__birth_date }}
          THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
        END AS DATE) - CAST(CASE
          WHEN {{ call.sql.births_table__mother_birth_date }}
          THEN CAST((CASE WHEN typeof(given.mother_birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.mother_birth_date AS DATE) END) AS DATE)
        END AS DATE)
      ) // 1461
      ELSE (
        CAST(10000 * EXTRACT(YEAR FROM CAST(CASE
          WHEN {{ call.sql.births_table__birth_date }}
          THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
        END AS DATE)) + 100 * EXTRACT(MONTH FROM CAST(CASE
          WHEN {{ call.sql.births_table__birth_date }}
          THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
        END AS DATE)) + EXTRACT(DAY FROM CAST(CASE
          WHEN {{ call.sql.births_table__birth_date }}
          THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
        END AS DATE)) AS INT) - CAST(10000 * EXTRACT(YEAR FROM CAST(CASE
          WHEN {{ call.sql.births_table__mother_birth_date }}
          THEN CAST((CASE WHEN typeof(given.mother_birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.mother_birth_date AS DATE) END) AS DATE)
        END AS DATE)) + 100 * EXTRACT(MONTH FROM CAST(CASE
          WHEN {{ call.sql.births_table__mother_birth_date }}
          THEN CAST((CASE WHEN typeof(given.mother_birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.mother_birth_date AS DATE) END) AS DATE)
        END AS DATE)) + EXTRACT(DAY FROM CAST(CASE
          WHEN {{ call.sql.births_table__mother_birth_date }}
          THEN CAST((CASE WHEN typeof(given.mother_birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.mother_birth_date AS DATE) END) AS DATE)
        END AS DATE)) AS INT) + 100000000
      ) // 10000 - 10000
    END AS INT),
    CASE
      WHEN (
        {{ call.sql.births_table__age }}
      )
      AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
      WHEN {{ call.sql.births_table__age }}
      THEN CAST(FLOOR(NULLIF(CAST(given.age AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
    END
  ) AS age,
  UNNEST(STR_SPLIT(given.tfr__levels, '<>')) AS level
FROM tfr__births_table AS given
CROSS JOIN tfr__figure_verdict AS verdict
WHERE
  NOT given.tfr__levels IS NULL
  AND NOT (
    (
      {{ call.sql.births_table__births }}
    ) OR (
      {{ call.sql.births_table__rate }}
    ) OR verdict.is_count
  )
{%- endmacro %}
{% macro _duckdb_registry_levels(call) -%}
SELECT
  *
FROM tfr__count_levels AS count_levels
UNION ALL
SELECT
  'registry' AS source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  '<>' || level AS levels,
  year,
  age,
  COUNT(*) AS amount,
  FALSE AS is_missing,
  FALSE AS is_repeated,
  0 AS copies
FROM tfr__registry_levels__keyed AS keyed
WHERE
  level <> ''
  AND SPLIT_PART(level, '=', 1) IN (
    SELECT
      SPLIT_PART(of_women.level, '=', 1) AS name
    FROM tfr__registry_levels__of_women AS of_women
  )
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  level,
  year,
  age
{%- endmacro %}
