{% macro _duckdb_survey_periods__asked(call) -%}
SELECT
  first_entry,
  last_exit,
  UNNEST(
    GENERATE_SERIES(
      COALESCE(TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT), 0),
      GREATEST(
        COALESCE(TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT), 0),
        LEAST(
          COALESCE(
            COALESCE(
              TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS INT),
              TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT)
            ),
            0
          ),
          2200
        )
      ),
      CAST(GREATEST({{ call.sql.pool_years }}, 1) AS INT)
    )
  ) AS year
FROM tfr__history_audit AS history_audit
{%- endmacro %}
{% macro _duckdb_survey_periods(call) -%}
SELECT
  CAST(year AS INT) AS year,
  CASE
    WHEN NOT {{ call.sql.years }} IS NULL
    AND (
      first_entry > 12 * year OR last_exit < 12 * (
        year + {{ call.sql.pool_years }}
      )
    )
    THEN '<<partly_observed>>'
  END AS period_findings
FROM tfr__survey_periods__asked AS asked
{%- endmacro %}
