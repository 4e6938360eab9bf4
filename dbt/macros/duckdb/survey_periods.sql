{% macro _duckdb_survey_periods__asked(call) -%}
SELECT
  history_audit.*,
  first_year,
  UNNEST(
    GENERATE_SERIES(
      COALESCE(first_year, 0),
      CAST(GREATEST(COALESCE(first_year, 0), LEAST(COALESCE(last_year, 1 * GREATEST({{ call.sql.pool_years }}, 1) - 1), 2200)) AS INT),
      CAST(GREATEST({{ call.sql.pool_years }}, 1) AS INT)
    )
  ) AS year
FROM tfr__history_audit AS history_audit
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{% macro _duckdb_survey_periods(call) -%}
SELECT
  CAST(year AS INT) AS year,
  NOT first_year IS NULL AS is_calendar,
  CAST(youngest_woman - year AS INT) AS first_whole_age,
  CAST(oldest_woman - year - GREATEST({{ call.sql.pool_years }}, 1) AS INT) AS last_whole_age,
  CASE
    WHEN (
      NOT {{ call.sql.years }} IS NULL OR {{ call.sql.months }} IS NULL
    )
    AND (
      first_entry > 12 * year OR last_exit < 12 * (
        year + {{ call.sql.pool_years }}
      )
    )
    THEN '<<partly_observed>>'
  END AS period_findings
FROM tfr__survey_periods__asked AS asked
{%- endmacro %}
{% macro _duckdb_survey_periods__asked_v2(call) -%}
SELECT
  history_audit.*,
  first_year,
  UNNEST(
    GENERATE_SERIES(
      COALESCE(first_year, 0),
      CAST(GREATEST(
        COALESCE(first_year, 0),
        LEAST(COALESCE(last_year, {{ call.sql.periods }} * GREATEST({{ call.sql.period_years }}, 1) - 1), 2200)
      ) AS INT),
      CAST(GREATEST({{ call.sql.period_years }}, 1) AS INT)
    )
  ) AS year
FROM tfr__history_audit AS history_audit
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{% macro _duckdb_survey_periods_v2(call) -%}
SELECT
  CAST(year AS INT) AS year,
  NOT first_year IS NULL AS is_calendar,
  CAST(youngest_woman - year AS INT) AS first_whole_age,
  CAST(oldest_woman - year - GREATEST({{ call.sql.period_years }}, 1) AS INT) AS last_whole_age,
  CASE
    WHEN (
      (
        12 * {{ call.sql.periods }} * {{ call.sql.period_years }}
      ) IS NULL
    )
    AND (
      first_entry > 12 * year OR last_exit < 12 * (
        year + {{ call.sql.period_years }}
      )
    )
    THEN '<<partly_observed>>'
  END AS period_findings
FROM tfr__survey_periods__asked AS asked
{%- endmacro %}
