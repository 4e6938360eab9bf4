{% macro _duckdb_interval_grid__age_groups(call) -%}
SELECT
  UNNEST(
    GENERATE_SERIES(
      CAST({{ call.sql.min_age }} AS INT),
      CAST(GREATEST({{ call.sql.min_age }}, {{ call.sql.max_age }}) AS INT),
      CAST(GREATEST({{ call.sql.age_width }}, 1) AS INT)
    )
  ) AS age
{%- endmacro %}
{% macro _duckdb_interval_grid(call) -%}
SELECT
  n AS parity,
  CAST(age AS INT) AS age,
  CAST(12 * LEAST({{ call.sql.age_width }}, {{ call.sql.max_age }} + 1 - age) AS INT) AS age_months,
  band,
  end_duration - first_duration AS band_months
FROM tfr__numbers AS numbers
CROSS JOIN tfr__interval_grid__age_groups AS age_groups
CROSS JOIN tfr__interval_bands AS interval_bands
WHERE
  n < {{ call.sql.top_order }} AND (
    n > 0 OR band = 1
  )
UNION ALL
SELECT
  n AS parity,
  0 AS age,
  0 AS age_months,
  0 AS band,
  1 AS band_months
FROM tfr__numbers AS numbers
WHERE
  n BETWEEN 1 AND {{ call.sql.top_order }} - 1
{%- endmacro %}
