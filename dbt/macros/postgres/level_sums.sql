{% macro _postgres_level_sums(call) -%}
SELECT
  *
FROM tfr__birth_levels AS birth_levels
UNION ALL
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  SUM(women) AS amount,
  COUNT(women) < COUNT(*) AS is_missing,
  0 AS in_repeats,
  0 AS in_copies,
  0 AS copies
FROM tfr__women_counts AS women_counts
WHERE
  NOT levels IS NULL AND is_women AND age BETWEEN 8 AND 69
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age
{%- endmacro %}
