{% macro _postgres_january_counts(call) -%}
SELECT
  {% for n in call.strata %}women.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  women.year - numbers.n AS year,
  women.age,
  women.age_width,
  women.parity,
  women.sex,
  CASE WHEN COUNT(women.women) = COUNT(*) THEN SUM(women.women) END AS women,
  COUNT(*) AS row_count,
  MIN(women.women) AS smallest,
  numbers.n AS side
FROM tfr__known_women AS women
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 1 AND NOT women.year IS NULL
GROUP BY
  {% for n in call.strata %}women.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  women.year,
  women.age,
  women.age_width,
  women.parity,
  women.sex,
  numbers.n
{%- endmacro %}
