{% macro _postgres_cohort_doubts__stacked(call) -%}
SELECT
  cohorts.stratum,
  cohorts.cohort,
  periods.doubts
FROM tfr__cohort_orders AS cohorts
FULL JOIN tfr__periods AS periods
  ON cohorts.stratum = periods.stratum
WHERE
  COALESCE(
    cohorts.birth_order = 1
    AND NOT periods.doubts IS NULL
    AND periods.year BETWEEN cohorts.from_year AND cohorts.to_year,
    FALSE
  )
  AND num_nulls(cohorts.stratum, periods.stratum) = 0
UNION ALL
SELECT
  stratum,
  cohort,
  doubts
FROM tfr__thin_cohorts AS thin_cohorts
{%- endmacro %}
{% macro _postgres_cohort_doubts(call) -%}
SELECT
  stratum,
  cohort,
  STRING_AGG(doubts, '') AS doubts
FROM tfr__cohort_doubts__stacked AS stacked
GROUP BY
  stratum,
  cohort
{%- endmacro %}
