{% macro _duckdb_tfr_life_table(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.year,
  periods.year + {{ call.sql.pool_years }} - 1 AS last_year,
  periods.part AS quarter,
  periods.part AS month,
  life.age,
  life.birth_order,
  life.at_risk,
  life.table_births AS births,
  life.cumulative,
  periods.note
FROM tfr__life_periods AS periods
INNER JOIN tfr__life_table AS life
  ON periods.stratum = life.stratum AND periods.year = life.year AND periods.part = life.part
{%- endmacro %}
