{% macro _postgres_figure_verdict__keyed(call) -%}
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
  CASE
    WHEN (
      {{ call.sql.births_table__age }}
    )
    AND NOT (given.age IS NULL OR pg_typeof(given.age) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN CAST(NULLIF(((regexp_match(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
    WHEN {{ call.sql.births_table__age }}
    THEN CAST(FLOOR(NULLIF(CAST(given.age AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
  END AS age,
  CASE
    WHEN (
      {{ call.sql.births_table__birth_order }}
    )
    AND NOT (given.birth_order IS NULL OR pg_typeof(given.birth_order) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN CAST(NULLIF(((regexp_match(CAST(given.birth_order AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
    WHEN {{ call.sql.births_table__birth_order }}
    THEN CAST(FLOOR(NULLIF(CAST(given.birth_order AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
  END AS birth_order,
  CASE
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
  END AS figure,
  given.tfr__figures AS candidates
FROM tfr__births_table AS given
WHERE
  {{ call.sql.births_table__figure }}
{%- endmacro %}
{% macro _postgres_figure_verdict__summed(call) -%}
SELECT
  COUNT(*) AS row_count,
  4 * COUNT(*) <= MAX(COUNT(*)) OVER (PARTITION BY year) AS is_sparse,
  SUM(figure) AS total,
  MIN(figure) AS lowest,
  MAX(figure) AS highest,
  MAX(candidates) AS candidates
FROM tfr__figure_verdict__keyed AS keyed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  birth_order
{%- endmacro %}
{% macro _postgres_figure_verdict__whole(call) -%}
SELECT
  SUM(row_count) >= 3
  AND MAX(highest) - MIN(lowest) + 1 = SUM(row_count)
  AND 2 * SUM(total) = SUM(row_count) * (
    MIN(lowest) + MAX(highest)
  ) AS is_run,
  BOOL_OR(is_sparse) AS has_sparse,
  CAST(SUM(total) AS DOUBLE PRECISION) / NULLIF(SUM(row_count), 0) AS mean,
  CAST(SUM(CASE WHEN is_sparse THEN total END) AS DOUBLE PRECISION) / NULLIF(SUM(CASE WHEN is_sparse THEN row_count END), 0) AS sparse_mean,
  MAX(candidates) AS candidates
FROM tfr__figure_verdict__summed AS summed
{%- endmacro %}
{% macro _postgres_figure_verdict(call) -%}
SELECT
  COALESCE(
    NOT COALESCE(is_run, FALSE)
    AND (
      NOT has_sparse OR sparse_mean <= GREATEST(2, CAST(mean AS DOUBLE PRECISION) / 4)
    ),
    FALSE
  ) AS is_count,
  candidates > 1 OR (
    has_sparse AND mean > 1 AND mean < CAST(1.1 AS DOUBLE PRECISION)
  ) AS is_doubtful
FROM tfr__figure_verdict__whole AS whole
{%- endmacro %}
