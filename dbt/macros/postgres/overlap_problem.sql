{% macro _postgres_overlap_problem__compared(call) -%}
SELECT
  stratum,
  year,
  part,
  births_all,
  exposure,
  (CAST(layout AS INTEGER) / CAST(100 AS INTEGER)) AS women_width,
  SUM(births_all) OVER (PARTITION BY year, part) - births_all AS other_births,
  SUM(exposure) OVER (PARTITION BY year, part) - exposure AS other_women,
  COUNT(*) OVER (PARTITION BY year, part) AS strata_count,
  MAX(CASE WHEN exposure > 0 THEN (CAST(layout AS INTEGER) / CAST(100 AS INTEGER)) END) OVER (PARTITION BY year, part) AS widest
FROM tfr__year_totals AS year_totals
WHERE
  stratum <> 0 AND year_has_births AND NOT year IS NULL
{%- endmacro %}
{% macro _postgres_overlap_problem__judged(call) -%}
SELECT
  SUM(births_all) >= 100
  AND BOOL_AND(
    strata_count > 2
    AND (
      births_all > 0 AND ABS(births_all - other_births) <= CAST(0.001 AS DOUBLE PRECISION) * other_births
    )
    AND ABS(exposure - other_women) <= CAST(0.001 AS DOUBLE PRECISION) * exposure
  ) AS is_sum,
  MIN(CASE WHEN {{ call.sql.totals }} AND exposure >= 200 AND women_width < widest THEN year END) AS mixed_year
FROM tfr__overlap_problem__compared AS compared
GROUP BY
  stratum
{%- endmacro %}
{% macro _postgres_overlap_problem__applied(call) -%}
SELECT
  COALESCE(
    CASE WHEN BOOL_OR(is_sum) THEN '<<total_among_strata>>' END,
    '<<strata_ages_differ>>' || CAST(MIN(mixed_year) AS TEXT)
  ) AS problem
FROM tfr__overlap_problem__judged AS judged
{%- endmacro %}
