{% macro _duckdb_cohort_births__keyed(call) -%}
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
  CASE
    WHEN (
      {{ call.sql.births_table__birth_order }}
    )
    AND NOT (regexp_matches(typeof(given.birth_order), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.birth_order AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
    WHEN {{ call.sql.births_table__birth_order }}
    THEN CAST(FLOOR(NULLIF(CAST(given.birth_order AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
  END AS birth_order,
  COALESCE(
    CAST(CAST(EXTRACT(YEAR FROM CAST(CASE
      WHEN {{ call.sql.births_table__mother_birth_date }}
      THEN CAST((CASE WHEN typeof(given.mother_birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.mother_birth_date AS DATE) END) AS DATE)
    END AS DATE)) AS INT) AS DOUBLE),
    TRY_CAST(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>cohort=', 2), '<>', 1) AS DOUBLE)
  ) AS cohort,
  CASE
    WHEN {{ call.sql.births_table__births }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__births }}
      )
      AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(TRY_CAST(given.births AS DOUBLE), CAST('NaN' AS DOUBLE))
      WHEN {{ call.sql.births_table__births }}
      THEN NULLIF(CAST(given.births AS DOUBLE), CAST('NaN' AS DOUBLE))
      ELSE CAST(NULL AS DOUBLE)
    END
    WHEN {{ call.sql.births_table__weight }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__weight }}
      )
      AND NOT (regexp_matches(typeof(given.weight), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(TRY_CAST(given.weight AS DOUBLE), CAST('NaN' AS DOUBLE))
      WHEN {{ call.sql.births_table__weight }}
      THEN NULLIF(CAST(given.weight AS DOUBLE), CAST('NaN' AS DOUBLE))
      ELSE CAST(NULL AS DOUBLE)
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
      AND NOT (regexp_matches(typeof(given.figure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(TRY_CAST(given.figure AS DOUBLE), CAST('NaN' AS DOUBLE))
      WHEN {{ call.sql.births_table__figure }}
      THEN NULLIF(CAST(given.figure AS DOUBLE), CAST('NaN' AS DOUBLE))
      ELSE CAST(NULL AS DOUBLE)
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
{% macro _duckdb_cohort_births(call) -%}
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
      NOT TRY_CAST(SPLIT_PART(SPLIT_PART(dated.levels, '<>cohort=', 2), '<>', 1) AS DOUBLE) IS NULL
  )
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  birth_order,
  cohort
{%- endmacro %}
