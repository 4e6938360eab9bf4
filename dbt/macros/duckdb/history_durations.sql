{% macro _duckdb_history_durations__by_duration(call) -%}
SELECT
  *,
  UNNEST(
    GENERATE_SERIES(
      CAST(COALESCE(0 + (
        (
          first_month - last_birth
        ) - 0
      ) // 1 * 1, 0) AS INT),
      CAST(COALESCE(0 + (
        (
          end_month - 1 - last_birth
        ) - 0
      ) // 1 * 1, 0) AS INT),
      1
    )
  ) AS elapsed
FROM tfr__history_episodes AS history_episodes
WHERE
  FALSE
{%- endmacro %}
{% macro _duckdb_history_durations(call) -%}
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
{% macro _duckdb_history_durations__by_duration_v2(call) -%}
SELECT
  *,
  UNNEST(
    GENERATE_SERIES(
      CAST(COALESCE(
        0 + (
          (
            first_month - last_birth
          ) - 0
        ) // GREATEST({{ call.sql.duration_width }}, 1) * GREATEST({{ call.sql.duration_width }}, 1),
        0
      ) AS INT),
      CAST(COALESCE(
        0 + (
          (
            end_month - 1 - last_birth
          ) - 0
        ) // GREATEST({{ call.sql.duration_width }}, 1) * GREATEST({{ call.sql.duration_width }}, 1),
        0
      ) AS INT),
      GREATEST({{ call.sql.duration_width }}, 1)
    )
  ) AS elapsed
FROM tfr__history_episodes AS history_episodes
WHERE
  NOT {{ call.sql.duration_width }} IS NULL
{%- endmacro %}
{% macro _duckdb_history_durations_v2(call) -%}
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
