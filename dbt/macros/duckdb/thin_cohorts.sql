{% macro _duckdb_thin_cohorts__diagonals(call) -%}
SELECT
  stratum,
  year - age - n AS cohort,
  AVG((
    exposure / NULLIF((
      mean_weight * duration
    ), 0)
  )) AS respondents
FROM tfr__grid_cells AS grid_cells
CROSS JOIN tfr__numbers AS numbers
WHERE
  from_survey AND n <= 1 AND exposure > 0 AND period_has_rates
GROUP BY
  stratum,
  year - age - n,
  n
{%- endmacro %}
{% macro _duckdb_thin_cohorts(call) -%}
SELECT
  stratum,
  cohort,
  '<<few_respondents>>' AS doubts
FROM tfr__thin_cohorts__diagonals AS diagonals
GROUP BY
  stratum,
  cohort
HAVING
  MIN(respondents) < 50
{%- endmacro %}
