{% macro _duckdb_comparison_problem__of_levels(call) -%}
SELECT
  BOOL_AND(CAST(can_compare AS BOOLEAN)) AS can_compare,
  BOOL_OR(
    CAST(COALESCE(
      side_level = CAST({{ call.sql.from_level }} AS TEXT)
      OR side_level = CAST({{ call.sql.from_level }} AS TEXT) || '.0',
      FALSE
    ) AS BOOLEAN)
  ) AS has_from,
  BOOL_OR(
    CAST(COALESCE(
      side_level = CAST({{ call.sql.to_level }} AS TEXT)
      OR side_level = CAST({{ call.sql.to_level }} AS TEXT) || '.0',
      FALSE
    ) AS BOOLEAN)
  ) AS has_to,
  COALESCE(MIN(side_level), 'NULL') AS lowest
FROM tfr__compared_strata AS compared_strata
{%- endmacro %}
{% macro _duckdb_comparison_problem(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.parts }}, '') IN ('age', 'birth_order', 'tempo', 'parity', 'composition')
    THEN '<<bad_parts>>'
    WHEN (
      {{ call.sql.parts }} = 'composition'
    ) <> (
      NOT {{ call.sql.covariate }} IS NULL
    )
    THEN '<<covariate_and_composition>>'
    WHEN (
      {{ call.sql.compare }} IS NULL
    ) <> (
      {{ call.sql.from_level }} IS NULL
    )
    OR (
      {{ call.sql.compare }} IS NULL
    ) <> (
      {{ call.sql.to_level }} IS NULL
    )
    THEN '<<compare_and_levels>>'
    WHEN LOWER({{ call.sql.compare }}) = LOWER({{ call.sql.covariate }})
    THEN '<<covariate_is_compared>>'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.ages_per_group }}, 1) BETWEEN 1 AND 60
      AND COALESCE({{ call.sql.ages_per_group }}, 1) % 1 = 0,
      FALSE
    )
    THEN '<<out_of_range>>ages_per_group<>1<>60'
    WHEN NOT {{ call.sql.ages_per_group }} IS NULL AND {{ call.sql.parts }} <> 'age'
    THEN '<<not_for_these_parts>>ages_per_group<>age'
    WHEN {{ call.sql.per_order }} AND NOT {{ call.sql.parts }} IN ('age', 'tempo')
    THEN '<<not_for_these_parts>>per_order<>age or tempo'
    WHEN {{ call.sql.per_level }} AND {{ call.sql.parts }} <> 'composition'
    THEN '<<not_for_these_parts>>per_level<>composition'
    WHEN NOT of_levels.can_compare AND NOT COALESCE({{ call.sql.compare }}, {{ call.sql.covariate }}) IS NULL
    THEN '<<compare_needs_duckdb>>'
    WHEN {{ call.sql.parts }} = 'composition' AND settings.has_rates
    THEN '<<composition_of_rates>>'
    WHEN NOT {{ call.sql.compare }} IS NULL AND NOT of_levels.has_from
    THEN '<<absent_level>>' || CAST({{ call.sql.compare }} AS TEXT) || '<>' || CAST({{ call.sql.from_level }} AS TEXT) || '<>' || CAST(lowest AS TEXT)
    WHEN NOT {{ call.sql.compare }} IS NULL AND NOT of_levels.has_to
    THEN '<<absent_level>>' || CAST({{ call.sql.compare }} AS TEXT) || '<>' || CAST({{ call.sql.to_level }} AS TEXT) || '<>' || CAST(lowest AS TEXT)
    WHEN COALESCE({{ call.sql.compare }}, CAST(COALESCE({{ call.sql.from_year }}, {{ call.sql.to_year }}) AS TEXT)) IS NULL
    AND (
      SELECT
        MIN(pool) = MAX(pool)
      FROM tfr__own_calendar AS calendar
    )
    THEN '<<nothing_to_compare>>'
    ELSE CAST(NULL AS TEXT)
  END AS problem
FROM tfr__comparison_problem__of_levels AS of_levels
CROSS JOIN tfr__settings AS settings
{%- endmacro %}
