{% macro _duckdb_rates_sample_problem__asked(call) -%}
SELECT
  MAX(CASE WHEN first_year IS NULL THEN {{ call.sql.months }} ELSE interviewed - 12 * first_year END) AS months_asked
FROM tfr__history_people AS history_people
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{% macro _duckdb_rates_sample_problem(call) -%}
SELECT
  COALESCE(
    mothers_problem.problem,
    CASE WHEN NOT has_recent_births_only OR months_asked > months_recalled THEN parity_sample_problem.problem END
  ) AS problem
FROM tfr__mothers_problem AS mothers_problem
CROSS JOIN tfr__parity_sample_problem AS parity_sample_problem
CROSS JOIN tfr__history_audit AS history_audit
CROSS JOIN tfr__rates_sample_problem__asked AS asked
{%- endmacro %}
{% macro _duckdb_rates_sample_problem__asked_v2(call) -%}
SELECT
  MAX(
    CASE
      WHEN first_year IS NULL
      THEN 12 * {{ call.sql.periods }} * {{ call.sql.period_years }}
      ELSE interviewed - 12 * first_year
    END
  ) AS months_asked
FROM tfr__history_people AS history_people
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
