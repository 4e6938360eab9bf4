{% macro _postgres_findings(call) -%}
SELECT
  stratum,
  finding,
  source,
  year,
  age,
  affected,
  share,
  detail
FROM (
  SELECT
    *
  FROM tfr__check_refusals AS check_refusals
  UNION ALL
  SELECT
    *
  FROM tfr__check_values AS check_values
  UNION ALL
  SELECT
    *
  FROM tfr__check_cells AS check_cells
  UNION ALL
  SELECT
    *
  FROM tfr__check_repeats AS check_repeats
  UNION ALL
  SELECT
    *
  FROM tfr__check_levels AS check_levels
  UNION ALL
  SELECT
    *
  FROM tfr__check_totals AS check_totals
  UNION ALL
  SELECT
    *
  FROM tfr__check_years AS check_years
  UNION ALL
  SELECT
    *
  FROM tfr__check_ages AS check_ages
  UNION ALL
  SELECT
    *
  FROM tfr__check_jumps AS check_jumps
  UNION ALL
  SELECT
    *
  FROM tfr__check_cohorts AS check_cohorts
) AS every_check
{%- endmacro %}
