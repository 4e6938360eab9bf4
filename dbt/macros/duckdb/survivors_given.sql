{% macro _duckdb_survivors_given(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN (
      {{ call.sql.survivors_table__year }}
    )
    AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
    WHEN {{ call.sql.survivors_table__year }}
    THEN CAST(FLOOR(NULLIF(CAST(given.year AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
  END AS year,
  CASE
    WHEN (
      {{ call.sql.survivors_table__age }}
    )
    AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
    WHEN {{ call.sql.survivors_table__age }}
    THEN CAST(FLOOR(NULLIF(CAST(given.age AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
  END AS age,
  COALESCE(
    CASE
      WHEN (
        {{ call.sql.survivors_table__age_width }}
      )
      AND NOT (regexp_matches(typeof(given.age_width), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age_width AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
      WHEN {{ call.sql.survivors_table__age_width }}
      THEN CAST(FLOOR(NULLIF(CAST(given.age_width AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
    END,
    CASE
      WHEN (
        {{ call.sql.survivors_table__age }}
      )
      AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '\d *- *(\d+) *$', 1), '') AS INT) - CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT) + 1
    END
  ) AS age_width,
  CASE
    WHEN (
      {{ call.sql.survivors_table__lived }}
    )
    AND NOT (regexp_matches(typeof(given.lived), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(TRY_CAST(given.lived AS DOUBLE), CAST('NaN' AS DOUBLE))
    WHEN {{ call.sql.survivors_table__lived }}
    THEN NULLIF(CAST(given.lived AS DOUBLE), CAST('NaN' AS DOUBLE))
    ELSE CAST(NULL AS DOUBLE)
  END AS lived
FROM tfr__survivors_table AS given
{%- endmacro %}
