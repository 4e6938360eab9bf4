{% macro _postgres_age_grid(call) -%}
SELECT
  year,
  layout,
  group_age AS age,
  group_width AS age_width,
  ROW_NUMBER() OVER (PARTITION BY year, layout ORDER BY group_age ASC) AS position,
  (
    SUM(SUM(core_ages)) OVER whole_year
  ) >= LEAST({{ call.sql.max_age }}, 44) - GREATEST({{ call.sql.min_age }}, 15) + 1 AS is_covered,
  (
    MAX(CASE WHEN group_age + group_width > 15 AND group_age < 45 THEN group_width ELSE 1 END) OVER whole_year
  ) = 1 AS has_single_ages
FROM tfr__age_groups AS age_groups
GROUP BY
  year,
  layout,
  group_age,
  group_width
WINDOW whole_year AS (PARTITION BY year, layout)
{%- endmacro %}
