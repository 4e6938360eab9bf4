{% macro _postgres_history_cells__triangles(call) -%}
SELECT
  *,
  (generate_series(CAST(first_triangle AS INTEGER), CAST(CASE WHEN women_present > 0 THEN last_triangle ELSE first_triangle END AS INTEGER), 1)) AS triangle
FROM tfr__history_runs AS history_runs
{%- endmacro %}
{% macro _postgres_history_cells__placed(call) -%}
SELECT
  *,
  CAST(COALESCE(window_year, triangle - (
    (CAST((triangle - cohort) AS INTEGER) / CAST(2 AS INTEGER))
  )) AS INT) AS year,
  CAST((
    (CAST((triangle - cohort) AS INTEGER) / CAST(2 AS INTEGER))
  ) AS INT) AS age,
  CASE WHEN triangle = first_triangle THEN 1 ELSE 0 END AS is_first
FROM tfr__history_cells__triangles AS triangles
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{% macro _postgres_history_cells(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  parity,
  duration,
  design_stratum,
  psu,
  SUM(is_first * unweighted_births) AS unweighted_births,
  SUM(is_first * weighted_births) AS weighted_births,
  CAST(SUM(
    CASE WHEN MOD((
      triangle - cohort
    ), 2) = 1 THEN weighted_before ELSE 12 * weight_present - weighted_before END - is_first * weighted_passed
  ) AS DOUBLE PRECISION) / 12 AS exposure,
  SUM(is_first * squared_weights) AS squared_weights
FROM tfr__history_cells__placed AS placed
WHERE
  CASE WHEN MOD((
    triangle - cohort
  ), 2) = 1 THEN months_before ELSE 12 * women_present - months_before END > is_first * months_passed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  parity,
  duration,
  design_stratum,
  psu
{%- endmacro %}
