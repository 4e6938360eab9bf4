{% macro _postgres_counts(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  part,
  age,
  age_width,
  birth_order,
  is_registry,
  has_rates,
  has_exposure,
  from_survey,
  amount,
  least_amount,
  squares,
  exposure,
  covers_from,
  covers_to,
  months,
  row_count,
  problem
FROM tfr__either_counts AS either_counts
{%- endmacro %}
