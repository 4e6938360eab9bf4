{% macro _duckdb_history_sexes__mixed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
FROM tfr__history_women AS history_women
WHERE
  NOT sex IS NULL
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
HAVING
  BOOL_OR(CAST(sex = 'man' AS BOOLEAN)) AND BOOL_OR(CAST(sex <> 'man' AS BOOLEAN))
{%- endmacro %}
{% macro _duckdb_history_sexes(call) -%}
SELECT
  COUNT(*) > 0 AND NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'male_respondents'), FALSE) AS has_men
FROM tfr__history_sexes__mixed AS mixed
{%- endmacro %}
