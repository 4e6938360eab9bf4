{% macro _postgres_women_counts(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  age_width,
  parity,
  sex,
  is_women,
  women,
  problem
FROM tfr__women_in_population AS women_with_census
{%- endmacro %}
{% macro _postgres_women_counts_v2(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  age_width,
  parity,
  sex,
  is_women,
  women,
  problem
FROM tfr__women_with_census AS women_with_census
{%- endmacro %}
