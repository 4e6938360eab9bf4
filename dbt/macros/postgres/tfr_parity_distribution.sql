{% macro _postgres_tfr_parity_distribution(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.year,
  periods.year + {{ call.sql.pool_years }} - 1 AS last_year,
  periods.part AS quarter,
  periods.part AS month,
  life.parity,
  life.is_open,
  life.share,
  life.progression_ratio,
  periods.note
FROM tfr__life_periods AS periods
FULL JOIN tfr__parity_distribution AS life
  ON periods.stratum = life.stratum AND periods.year = life.year AND periods.part = life.part
WHERE
  num_nulls(periods.stratum, life.stratum) = 0
{%- endmacro %}
