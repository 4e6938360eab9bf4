{% macro _postgres_history_durations__by_duration(call) -%}
SELECT
  *,
  (generate_series(CAST(CAST(COALESCE(0 + (CAST(((first_month - last_birth) - 0) AS INTEGER) / CAST(1 AS INTEGER)) * 1, 0) AS INT) AS INTEGER), CAST(CAST(COALESCE(0 + (CAST(((end_month - 1 - last_birth) - 0) AS INTEGER) / CAST(1 AS INTEGER)) * 1, 0) AS INT) AS INTEGER), 1)) AS elapsed
FROM tfr__history_episodes AS history_episodes
WHERE
  FALSE
{%- endmacro %}
{% macro _postgres_history_durations(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  weight,
  psu,
  design_stratum,
  parity,
  CAST(NULL AS INT) AS duration,
  first_month,
  end_month,
  children
FROM tfr__history_episodes AS history_episodes
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  weight,
  psu,
  design_stratum,
  parity,
  CASE WHEN NOT last_birth IS NULL THEN CAST(elapsed AS INT) END AS duration,
  CAST(GREATEST(first_month, COALESCE(last_birth + elapsed, first_month)) AS INT) AS first_month,
  CAST(LEAST(end_month, COALESCE(last_birth + elapsed + CAST(NULL AS INT), end_month)) AS INT) AS end_month,
  CASE WHEN last_birth + elapsed + CAST(NULL AS INT) < end_month THEN 0 ELSE children END AS children
FROM tfr__history_durations__by_duration AS by_duration
{%- endmacro %}
{% macro _postgres_history_durations__by_duration_v2(call) -%}
SELECT
  *,
  (generate_series(CAST(CAST(COALESCE(0 + (CAST(((first_month - last_birth) - 0) AS INTEGER) / CAST(GREATEST({{ call.sql.duration_width }}, 1) AS INTEGER)) * GREATEST({{ call.sql.duration_width }}, 1), 0) AS INT) AS INTEGER), CAST(CAST(COALESCE(0 + (CAST(((end_month - 1 - last_birth) - 0) AS INTEGER) / CAST(GREATEST({{ call.sql.duration_width }}, 1) AS INTEGER)) * GREATEST({{ call.sql.duration_width }}, 1), 0) AS INT) AS INTEGER), GREATEST({{ call.sql.duration_width }}, 1))) AS elapsed
FROM tfr__history_episodes AS history_episodes
WHERE
  NOT {{ call.sql.duration_width }} IS NULL
{%- endmacro %}
{% macro _postgres_history_durations_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  weight,
  psu,
  design_stratum,
  parity,
  CAST(NULL AS INT) AS duration,
  first_month,
  end_month,
  children
FROM tfr__history_episodes AS history_episodes
WHERE
  {{ call.sql.duration_width }} IS NULL
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  weight,
  psu,
  design_stratum,
  parity,
  CASE WHEN NOT last_birth IS NULL THEN CAST(elapsed AS INT) END AS duration,
  CAST(GREATEST(first_month, COALESCE(last_birth + elapsed, first_month)) AS INT) AS first_month,
  CAST(LEAST(end_month, COALESCE(last_birth + elapsed + {{ call.sql.duration_width }}, end_month)) AS INT) AS end_month,
  CASE WHEN last_birth + elapsed + {{ call.sql.duration_width }} < end_month THEN 0 ELSE children END AS children
FROM tfr__history_durations__by_duration AS by_duration
{%- endmacro %}
