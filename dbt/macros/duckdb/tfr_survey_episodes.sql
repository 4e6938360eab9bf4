{% macro _duckdb_tfr_survey_episodes(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born - 22799 AS born,
  parity,
  last_birth - 22799 AS last_birth,
  GREATEST(first_month, born + 12 * {{ call.sql.min_age }}) - 22799 AS first_month,
  (
    LEAST(end_month, born + 12 * {{ call.sql.max_age }} + 12) - 1
  ) - 22799 AS last_month,
  CASE WHEN end_month <= born + 12 * {{ call.sql.max_age }} + 12 THEN children ELSE 0 END AS births,
  weight,
  design_stratum AS stratum,
  psu AS cluster,
  episode_note AS note
FROM tfr__history_episodes AS history_episodes
CROSS JOIN tfr__history_note AS history_note
WHERE
  end_month > born + 12 * {{ call.sql.min_age }} AND first_month < born + 12 * {{ call.sql.max_age }} + 12
{%- endmacro %}
