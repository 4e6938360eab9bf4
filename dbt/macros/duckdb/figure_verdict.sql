{% macro _duckdb_figure_verdict__keyed(call) -%}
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
  CASE
    WHEN (
      {{ call.sql.births_table__age }}
    )
    AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
    WHEN {{ call.sql.births_table__age }}
    THEN CAST(FLOOR(NULLIF(CAST(given.age AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
  END AS age,
  CASE
    WHEN (
      {{ call.sql.births_table__birth_order }}
    )
    AND NOT (regexp_matches(typeof(given.birth_order), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.birth_order AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
    WHEN {{ call.sql.births_table__birth_order }}
    THEN CAST(FLOOR(NULLIF(CAST(given.birth_order AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
  END AS birth_order,
  CASE
    WHEN (
      {{ call.sql.births_table__figure }}
    )
    AND NOT (regexp_matches(typeof(given.figure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(TRY_CAST(given.figure AS DOUBLE), CAST('NaN' AS DOUBLE))
    WHEN {{ call.sql.births_table__figure }}
    THEN NULLIF(CAST(given.figure AS DOUBLE), CAST('NaN' AS DOUBLE))
    ELSE CAST(NULL AS DOUBLE)
  END AS figure,
  given.tfr__figures AS candidates
FROM tfr__births_table AS given
WHERE
  {{ call.sql.births_table__figure }}
{%- endmacro %}
{% macro _duckdb_figure_verdict__summed(call) -%}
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
{% macro _duckdb_figure_verdict__whole(call) -%}
SELECT
  SUM(row_count) >= 3
  AND MAX(highest) - MIN(lowest) + 1 = SUM(row_count)
  AND 2 * SUM(total) = SUM(row_count) * (
    MIN(lowest) + MAX(highest)
  ) AS is_run,
  BOOL_OR(CAST(is_sparse AS BOOLEAN)) AS has_sparse,
  SUM(total) / SUM(row_count) AS mean,
  SUM(CASE WHEN is_sparse THEN total END) / SUM(CASE WHEN is_sparse THEN row_count END) AS sparse_mean,
  MAX(candidates) AS candidates
FROM tfr__figure_verdict__summed AS summed
{%- endmacro %}
{% macro _duckdb_figure_verdict(call) -%}
SELECT
  COALESCE(NOT COALESCE(is_run, FALSE) AND (
    NOT has_sparse OR sparse_mean <= GREATEST(2, mean / 4)
  ), FALSE) AS is_count,
  candidates > 1 OR (
    has_sparse AND mean > 1 AND mean < 1.1
  ) AS is_doubtful
FROM tfr__figure_verdict__whole AS whole
{%- endmacro %}
