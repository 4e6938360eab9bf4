{% macro _duckdb_age_groups__reached(call) -%}
SELECT
  *,
  MAX(span_end) OVER (
    PARTITION BY year, layout
    ORDER BY span_start ASC, span_end DESC
    ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
  ) AS reach,
  MAX(age_end) OVER (
    PARTITION BY year, layout, is_women
    ORDER BY age ASC, age_end ASC
    ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
  ) AS own_reach,
  age_end > first_age AND age < last_end AS is_inside
FROM tfr__age_spans AS age_spans
{%- endmacro %}
{% macro _duckdb_age_groups__grouped(call) -%}
SELECT
  *,
  MAX(CASE WHEN reach IS NULL OR span_start >= reach THEN span_start END) OVER earlier AS group_age,
  MAX(span_end) OVER earlier AS group_end
FROM tfr__age_groups__reached AS reached
WINDOW earlier AS (PARTITION BY year, layout ORDER BY span_start ASC, span_end DESC)
{%- endmacro %}
{% macro _duckdb_age_groups(call) -%}
SELECT
  year,
  layout,
  is_women,
  age,
  age_end - age AS own_width,
  group_age,
  group_end - group_age AS group_width,
  is_inside,
  is_inside
  OR (
    age < first_age AND {{ call.sql.min_age }} < 16 AND first_age < 16
  )
  OR (
    age >= last_end AND {{ call.sql.max_age }} > 43 AND last_end > 44
  ) AS counts_births,
  CASE
    WHEN has_women
    THEN GREATEST(LEAST(age_end, {{ call.sql.max_age }} + 1, 45) - GREATEST(age, {{ call.sql.min_age }}, 15), 0)
    ELSE 0
  END AS core_ages,
  CASE
    WHEN age < own_reach AND is_inside
    THEN '<<ages_overlap>>' || CAST(age AS TEXT) || '<>' || CAST(year AS TEXT)
    WHEN span_start < reach AND span_end > reach
    THEN '<<ages_do_not_nest>>' || CAST(age AS TEXT)
    WHEN births_in_fives AND NOT is_women AND age BETWEEN 20 AND 39 AND group_end - group_age = 1
    THEN '<<births_in_fives>>'
  END AS problem
FROM tfr__age_groups__grouped AS grouped
WHERE
  group_end > {{ call.sql.min_age }} AND group_age <= {{ call.sql.max_age }}
{%- endmacro %}
