{% macro _postgres_history_changes__stacked(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  0 AS first_month
FROM tfr__history_women AS history_women
WHERE
  NOT {{ call.sql.changes }} IS NULL
UNION
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  first_month
FROM tfr__history_change_rows AS history_change_rows
WHERE
  NOT first_month IS NULL
{%- endmacro %}
{% macro _postgres_history_changes__counted(call) -%}
SELECT
  *,
  ROW_NUMBER() OVER life AS event_number,
  LEAD(first_month) OVER life AS end_month,
  {% for n in call.strata %}COUNT(strata_{{ n }}) OVER life AS known_strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
FROM tfr__history_changes__stacked AS stacked
WINDOW life AS (
  PARTITION BY woman_id
  ORDER BY first_month ASC, {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}
)
{%- endmacro %}
{% macro _postgres_history_changes(call) -%}
SELECT
  {% for n in call.strata %}FIRST_VALUE(strata_{{ n }}) OVER (PARTITION BY woman_id, known_strata_{{ n }} ORDER BY event_number ASC) AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  first_month,
  end_month
FROM tfr__history_changes__counted AS counted
{%- endmacro %}
