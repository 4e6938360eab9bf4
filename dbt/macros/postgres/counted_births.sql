{% macro _postgres_counted_births(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  birth_order,
  CASE WHEN COUNT(amount) = COUNT(*) THEN SUM(amount) END AS amount,
  CASE WHEN COUNT(squares) = COUNT(*) THEN SUM(squares) END AS squares,
  MIN(MIN(covers_from)) OVER (PARTITION BY year, part) AS covers_from,
  MAX(MAX(covers_to)) OVER (PARTITION BY year, part) AS covers_to
FROM tfr__known_counts AS known_counts
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  birth_order
{%- endmacro %}
