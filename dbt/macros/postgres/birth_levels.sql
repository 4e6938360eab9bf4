{% macro _postgres_birth_levels(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  SUM(amount) AS amount,
  BOOL_OR(is_missing) AS is_missing,
  SUM(CASE WHEN is_repeated THEN amount END) AS in_repeats,
  SUM(CASE WHEN is_repeated AND copies > 0 THEN amount END) AS in_copies,
  SUM(copies) AS copies
FROM tfr__count_levels AS registry_levels
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age
{%- endmacro %}
{% macro _postgres_birth_levels_v2(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  SUM(amount) AS amount,
  BOOL_OR(is_missing) AS is_missing,
  SUM(CASE WHEN is_repeated THEN amount END) AS in_repeats,
  SUM(CASE WHEN is_repeated AND copies > 0 THEN amount END) AS in_copies,
  SUM(copies) AS copies
FROM tfr__registry_levels AS registry_levels
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age
{%- endmacro %}
