{% macro _postgres_registry_levels__of_women(call) -%}
SELECT
  UNNEST((string_to_array(levels, '<>'))) AS level
FROM (
  SELECT DISTINCT
    levels
  FROM tfr__women_counts AS women_counts
) AS listed
{%- endmacro %}
{% macro _postgres_registry_levels__keyed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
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
  COALESCE(
    CAST(CASE
      WHEN MOD(
        (
          4 * (
            (CAST(CASE WHEN {{ call.sql.births_table__birth_date }} THEN CAST((CASE WHEN pg_typeof(given.birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE) END AS DATE) - CAST(CASE WHEN {{ call.sql.births_table__mother_birth_date }} THEN CAST((CASE WHEN pg_typeof(given.mother_birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.mother_birth_date AS DATE) END) AS DATE) END AS DATE))
          ) + 8
        ),
        1461
      ) > 16
      THEN (CAST((4 * ((CAST(CASE WHEN {{ call.sql.births_table__birth_date }} THEN CAST((CASE WHEN pg_typeof(given.birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE) END AS DATE) - CAST(CASE WHEN {{ call.sql.births_table__mother_birth_date }} THEN CAST((CASE WHEN pg_typeof(given.mother_birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.mother_birth_date AS DATE) END) AS DATE) END AS DATE)))) AS INTEGER) / CAST(1461 AS INTEGER))
      ELSE (CAST((CAST(10000 * CAST(EXTRACT(YEAR FROM CAST(CASE WHEN {{ call.sql.births_table__birth_date }} THEN CAST((CASE WHEN pg_typeof(given.birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE) END AS DATE)) AS INT) + 100 * CAST(EXTRACT(MONTH FROM CAST(CASE WHEN {{ call.sql.births_table__birth_date }} THEN CAST((CASE WHEN pg_typeof(given.birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE) END AS DATE)) AS INT) + CAST(EXTRACT(DAY FROM CAST(CASE WHEN {{ call.sql.births_table__birth_date }} THEN CAST((CASE WHEN pg_typeof(given.birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE) END AS DATE)) AS INT) AS INT) - CAST(10000 * CAST(EXTRACT(YEAR FROM CAST(CASE WHEN {{ call.sql.births_table__mother_birth_date }} THEN CAST((CASE WHEN pg_typeof(given.mother_birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.mother_birth_date AS DATE) END) AS DATE) END AS DATE)) AS INT) + 100 * CAST(EXTRACT(MONTH FROM CAST(CASE WHEN {{ call.sql.births_table__mother_birth_date }} THEN CAST((CASE WHEN pg_typeof(given.mother_birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.mother_birth_date AS DATE) END) AS DATE) END AS DATE)) AS INT) + CAST(EXTRACT(DAY FROM CAST(CASE WHEN {{ call.sql.births_table__mother_birth_date }} THEN CAST((CASE WHEN pg_typeof(given.mother_birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.mother_birth_date AS DATE) END) AS DATE) END AS DATE)) AS INT) AS INT) + 100000000) AS INTEGER) / CAST(10000 AS INTEGER)) - 10000
    END AS INT),
    CASE
      WHEN (
        {{ call.sql.births_table__age }}
      )
      AND NOT (given.age IS NULL OR pg_typeof(given.age) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN CAST(NULLIF(((regexp_match(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
      WHEN {{ call.sql.births_table__age }}
      THEN CAST(FLOOR(NULLIF(CAST(given.age AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
    END
  ) AS age,
  UNNEST((string_to_array(given.tfr__levels, '<>'))) AS level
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
{% macro _postgres_registry_levels(call) -%}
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
