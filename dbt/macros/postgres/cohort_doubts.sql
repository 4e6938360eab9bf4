{% macro _postgres_cohort_doubts(call) -%}
SELECT
  cohorts.stratum,
  cohorts.cohort,
  STRING_AGG(periods.doubts, '') AS doubts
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
GROUP BY
  cohorts.stratum,
  cohorts.cohort
{%- endmacro %}
