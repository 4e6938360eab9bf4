{% macro _postgres_cohort_births__keyed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN (
      {{ call.sql.births_table__births }}
    )
    OR (
      (
        {{ call.sql.births_table__figure }}
      ) AND verdict.is_count
    )
    THEN given.tfr__levels
  END AS levels,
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
  CASE
    WHEN (
      {{ call.sql.births_table__birth_order }}
    )
    AND NOT (given.birth_order IS NULL OR pg_typeof(given.birth_order) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN CAST(NULLIF(((regexp_match(CAST(given.birth_order AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
    WHEN {{ call.sql.births_table__birth_order }}
    THEN CAST(FLOOR(NULLIF(CAST(given.birth_order AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
  END AS birth_order,
  COALESCE(
    CAST(CAST(CAST(EXTRACT(YEAR FROM CAST(CASE
      WHEN {{ call.sql.births_table__mother_birth_date }}
      THEN CAST((CASE WHEN pg_typeof(given.mother_birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.mother_birth_date AS DATE) END) AS DATE)
    END AS DATE)) AS INT) AS INT) AS DOUBLE PRECISION),
    CASE
      WHEN CAST(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>cohort=', 2), '<>', 1) AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
      THEN CAST(CAST(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>cohort=', 2), '<>', 1) AS TEXT) AS DOUBLE PRECISION)
    END
  ) AS cohort,
  CASE
    WHEN {{ call.sql.births_table__births }}
    THEN CASE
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
    END
    WHEN {{ call.sql.births_table__weight }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__weight }}
      )
      AND NOT (given.weight IS NULL OR pg_typeof(given.weight) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN NULLIF(
        CASE
          WHEN CAST(given.weight AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
          THEN CAST(CAST(given.weight AS TEXT) AS DOUBLE PRECISION)
        END,
        CAST('NaN' AS DOUBLE PRECISION)
      )
      WHEN {{ call.sql.births_table__weight }}
      THEN NULLIF(CAST(given.weight AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))
      ELSE CAST(NULL AS DOUBLE PRECISION)
    END
    WHEN (
      {{ call.sql.births_table__births }}
    )
    OR (
      (
        {{ call.sql.births_table__figure }}
      ) AND verdict.is_count
    )
    THEN CASE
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
    ELSE 1
  END AS amount,
  (
    {{ call.sql.births_table__births }}
  ) OR (
    {{ call.sql.births_table__figure }}
  ) AS may_be_counts
FROM tfr__births_table AS given
CROSS JOIN tfr__figure_verdict AS verdict
WHERE
  (
    {{ call.sql.births_table__mother_birth_date }}
  ) OR NOT given.tfr__levels IS NULL
{%- endmacro %}
{% macro _postgres_cohort_births(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  birth_order,
  cohort,
  SUM(amount) AS amount
FROM tfr__cohort_births__keyed AS keyed
WHERE
  may_be_counts
  OR year IN (
    SELECT
      dated.year
    FROM tfr__women_counts AS dated
    WHERE
      NOT CASE
        WHEN CAST(SPLIT_PART(SPLIT_PART(dated.levels, '<>cohort=', 2), '<>', 1) AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(SPLIT_PART(SPLIT_PART(dated.levels, '<>cohort=', 2), '<>', 1) AS TEXT) AS DOUBLE PRECISION)
      END IS NULL
  )
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  birth_order,
  cohort
{%- endmacro %}
