{% macro _duckdb_cohort_doubts(call) -%}
SELECT
  cohorts.stratum,
  cohorts.cohort,
  LISTAGG(periods.doubts, '') AS doubts
FROM tfr__cohort_orders AS cohorts
INNER JOIN tfr__periods AS periods
  ON cohorts.stratum = periods.stratum
WHERE
  cohorts.birth_order = 1
  AND NOT periods.doubts IS NULL
  AND periods.year BETWEEN cohorts.from_year AND cohorts.to_year
GROUP BY
  cohorts.stratum,
  cohorts.cohort
{%- endmacro %}
