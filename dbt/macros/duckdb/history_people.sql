{% macro _duckdb_history_people(call) -%}
SELECT
  woman_id,
  COUNT(*) AS stays,
  BOOL_AND(CAST((
    NOT has_men OR COALESCE(sex = 'woman', FALSE)
  ) AS BOOLEAN)) AS is_woman,
  MIN(born) AS born,
  MAX(interviewed) AS interviewed,
  MAX(children_ever_born) AS children_ever_born
FROM tfr__history_women AS history_women
CROSS JOIN tfr__history_sexes AS history_sexes
GROUP BY
  woman_id
{%- endmacro %}
