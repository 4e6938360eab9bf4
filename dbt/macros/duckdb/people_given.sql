{% macro _duckdb_people_given(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN (
      {{ call.sql.people_table__year }}
    )
    AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
    WHEN {{ call.sql.people_table__year }}
    THEN CAST(FLOOR(NULLIF(CAST(given.year AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
  END AS year,
  CASE
    WHEN (
      {{ call.sql.people_table__people }}
    )
    AND NOT (regexp_matches(typeof(given.people), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(TRY_CAST(given.people AS DOUBLE), CAST('NaN' AS DOUBLE))
    WHEN {{ call.sql.people_table__people }}
    THEN NULLIF(CAST(given.people AS DOUBLE), CAST('NaN' AS DOUBLE))
    ELSE CAST(NULL AS DOUBLE)
  END AS headcount
FROM tfr__people_table AS given
{%- endmacro %}
