{% macro _postgres_history_runs__ends(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN (
      NOT {{ call.sql.linked }}
    ) OR (
      (
        NOT {{ call.sql.linked }}
      ) AND NOT psu IS NULL
    )
    THEN design_stratum
  END AS design_stratum,
  CASE WHEN NOT {{ call.sql.linked }} THEN COALESCE(psu, woman_id) WHEN NOT {{ call.sql.linked }} THEN psu END AS psu,
  born,
  LEAST(parity, 0) AS parity,
  duration,
  CASE WHEN is_last = 1 THEN end_month - 1 ELSE first_month END AS step_month,
  is_last,
  1 - 2 * is_last AS direction,
  weight,
  is_last * children AS children
FROM tfr__history_durations AS history_lookback
CROSS JOIN (VALUES
  (0),
  (1)) AS sides(is_last)
WHERE
  weight > 0
{%- endmacro %}
{% macro _postgres_history_runs__steps(call) -%}
SELECT
  *,
  (CAST(born AS INTEGER) / CAST(12 AS INTEGER)) AS cohort,
  CAST((
    (CAST(step_month AS INTEGER) / CAST(12 AS INTEGER)) + (CAST((step_month - born) AS INTEGER) / CAST(12 AS INTEGER))
  ) AS INT) AS first_triangle,
  direction * (
    MOD(born, 12)
  ) AS before_birthday,
  direction * (
    LEAST(MOD(step_month, 12), MOD((
      step_month - born
    ), 12)) + is_last
  ) AS passed
FROM tfr__history_runs__ends AS ends
{%- endmacro %}
{% macro _postgres_history_runs__summed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  design_stratum,
  psu,
  cohort,
  parity,
  duration,
  first_triangle,
  CAST(SUM(direction) AS INT) AS women_added,
  CAST(SUM(before_birthday) AS INT) AS months_added,
  CAST(SUM(passed) AS INT) AS months_passed,
  SUM(weight * direction) AS weight_added,
  SUM(weight * before_birthday) AS weighted_added,
  SUM(weight * passed) AS weighted_passed,
  CAST(SUM(children) AS INT) AS unweighted_births,
  SUM(children * weight) AS weighted_births,
  SUM(children * weight * weight) AS squared_weights
FROM tfr__history_runs__steps AS steps
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  design_stratum,
  psu,
  cohort,
  parity,
  duration,
  first_triangle
{%- endmacro %}
{% macro _postgres_history_runs(call) -%}
SELECT
  *,
  COALESCE((
    LEAD(first_triangle) OVER lives
  ) - 1, first_triangle) AS last_triangle,
  CAST(SUM(women_added) OVER so_far AS INT) AS women_present,
  CAST(SUM(months_added) OVER so_far AS INT) AS months_before,
  SUM(weight_added) OVER so_far AS weight_present,
  SUM(weighted_added) OVER so_far AS weighted_before
FROM tfr__history_runs__summed AS summed
WINDOW lives AS (
  PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, design_stratum, psu, cohort, parity, duration
  ORDER BY first_triangle ASC
), so_far AS (
  PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, design_stratum, psu, cohort, parity, duration
  ORDER BY first_triangle ASC
  ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW
)
{%- endmacro %}
{% macro _postgres_history_runs__ends_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN (
    (
      NOT {{ call.sql.replicates }} IS NULL
    ) AND NOT psu IS NULL
  ) THEN design_stratum END AS design_stratum,
  CASE WHEN NOT {{ call.sql.replicates }} IS NULL THEN psu END AS psu,
  born,
  LEAST(parity, 0) AS parity,
  duration,
  CASE WHEN is_last = 1 THEN end_month - 1 ELSE first_month END AS step_month,
  is_last,
  1 - 2 * is_last AS direction,
  weight,
  is_last * children AS children
FROM tfr__history_durations AS history_lookback
CROSS JOIN (VALUES
  (0),
  (1)) AS sides(is_last)
WHERE
  weight > 0
{%- endmacro %}
{% macro _postgres_history_runs__ends_v3(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN (
    {{ call.sql.clusters }} AND NOT psu IS NULL
  ) THEN design_stratum END AS design_stratum,
  CASE WHEN {{ call.sql.clusters }} THEN psu END AS psu,
  born,
  LEAST(parity, {{ call.sql.top_parity }}) AS parity,
  duration,
  CASE WHEN is_last = 1 THEN end_month - 1 ELSE first_month END AS step_month,
  is_last,
  1 - 2 * is_last AS direction,
  weight,
  is_last * children AS children
FROM tfr__history_durations AS history_lookback
CROSS JOIN (VALUES
  (0),
  (1)) AS sides(is_last)
WHERE
  weight > 0
{%- endmacro %}
{% macro _postgres_history_runs__ends_v4(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN (
    (
      NOT {{ call.sql.replicates }} IS NULL
    ) AND NOT psu IS NULL
  ) THEN design_stratum END AS design_stratum,
  CASE WHEN NOT {{ call.sql.replicates }} IS NULL THEN psu END AS psu,
  born,
  LEAST(parity, 30) AS parity,
  duration,
  CASE WHEN is_last = 1 THEN end_month - 1 ELSE first_month END AS step_month,
  is_last,
  1 - 2 * is_last AS direction,
  weight,
  is_last * children AS children
FROM tfr__history_durations AS history_lookback
CROSS JOIN (VALUES
  (0),
  (1)) AS sides(is_last)
WHERE
  weight > 0
{%- endmacro %}
{% macro _postgres_history_runs__ends_v5(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  design_stratum AS design_stratum,
  COALESCE(psu, woman_id) AS psu,
  born,
  LEAST(parity, 0) AS parity,
  duration,
  CASE WHEN is_last = 1 THEN end_month - 1 ELSE first_month END AS step_month,
  is_last,
  1 - 2 * is_last AS direction,
  weight,
  is_last * children AS children
FROM tfr__history_lookback AS history_lookback
CROSS JOIN (VALUES
  (0),
  (1)) AS sides(is_last)
WHERE
  weight > 0
{%- endmacro %}
