{% macro _duckdb_cohort_doubts__stacked(call) -%}
SELECT
  cohorts.stratum,
  cohorts.cohort,
  periods.doubts
FROM tfr__cohort_orders AS cohorts
INNER JOIN tfr__periods AS periods
  ON cohorts.stratum = periods.stratum
WHERE
  cohorts.birth_order = 1
  AND NOT periods.doubts IS NULL
  AND periods.year BETWEEN cohorts.from_year AND cohorts.to_year
UNION ALL
SELECT
  stratum,
  cohort,
  doubts
FROM tfr__thin_cohorts AS thin_cohorts
{%- endmacro %}
{% macro _duckdb_cohort_doubts(call) -%}
SELECT
  stratum,
  cohort,
  LISTAGG(doubts, '') AS doubts
FROM tfr__cohort_doubts__stacked AS stacked
GROUP BY
  stratum,
  cohort
{%- endmacro %}
