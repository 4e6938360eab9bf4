{% macro _postgres_interval_counts__age_groups(call) -%}
SELECT
  age,
  age_months
FROM tfr__interval_grid AS interval_grid
WHERE
  parity = 0
{%- endmacro %}
{% macro _postgres_interval_counts__in_periods(call) -%}
SELECT
  episode.*,
  stratum,
  GREATEST(first_month, period_start) AS from_month,
  LEAST(end_month, period_end) AS to_month
FROM tfr__history_episodes AS episode
CROSS JOIN tfr__interval_labels AS interval_labels
WHERE
  {% for n in call.strata %}ARRAY[episode.strata_{{ n }}] = ARRAY[interval_labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND first_month < period_end
  AND end_month > period_start
  AND weight > 0
{%- endmacro %}
{% macro _postgres_interval_counts__in_ages(call) -%}
SELECT
  in_periods.*,
  age,
  GREATEST(from_month, born + 12 * age) AS age_from,
  LEAST(to_month, born + 12 * age + age_months) AS age_to
FROM tfr__interval_counts__in_periods AS in_periods
CROSS JOIN tfr__interval_counts__age_groups AS age_groups
WHERE
  from_month - born < 12 * age + age_months AND to_month - born > 12 * age
{%- endmacro %}
{% macro _postgres_interval_counts__in_bands(call) -%}
SELECT
  in_ages.*,
  band,
  LEAST(age_to, COALESCE(last_birth + end_duration, age_to)) AS band_to,
  GREATEST(age_from, COALESCE(last_birth + first_duration, age_from)) AS band_from
FROM tfr__interval_counts__in_ages AS in_ages
CROSS JOIN tfr__interval_bands AS interval_bands
WHERE
  NOT last_birth IS NULL OR band = 1
{%- endmacro %}
{% macro _postgres_interval_counts__each_child(call) -%}
SELECT
  in_ages.*,
  (generate_series(CAST(1 AS INTEGER), CAST(children AS INTEGER), 1)) AS child
FROM tfr__interval_counts__in_ages AS in_ages
WHERE
  children > 0 AND age_to = end_month
{%- endmacro %}
{% macro _postgres_interval_counts__stacked(call) -%}
SELECT
  stratum,
  design_stratum,
  psu,
  LEAST(parity, {{ call.sql.top_order }} - 1) AS parity,
  age,
  band,
  CASE WHEN children > 0 AND band_to = end_month THEN weight ELSE 0 END AS events,
  weight * (
    band_to - band_from
  ) AS trials,
  (CAST((band_from - born) AS INTEGER) / CAST(12 AS INTEGER)) AS youngest,
  (CAST((band_to - 1 - born) AS INTEGER) / CAST(12 AS INTEGER)) AS oldest
FROM tfr__interval_counts__in_bands AS in_bands
WHERE
  band_from < band_to
UNION ALL
SELECT
  stratum,
  design_stratum,
  psu,
  LEAST(parity + child, {{ call.sql.top_order }} - 1) AS parity,
  0 AS age,
  0 AS band,
  CASE WHEN child < children THEN weight ELSE 0 END AS events,
  weight AS trials,
  NULL AS youngest,
  NULL AS oldest
FROM tfr__interval_counts__each_child AS each_child
{%- endmacro %}
{% macro _postgres_interval_counts(call) -%}
SELECT
  stratum,
  COALESCE(design_stratum, '') AS design_stratum,
  CAST(psu AS INT) AS replicate,
  CAST(parity AS INT) AS parity,
  age,
  band,
  SUM(events) AS events,
  SUM(trials) AS trials,
  COUNT(*) FILTER(WHERE
    band = 0) AS unweighted_births,
  MIN(youngest) AS youngest,
  MAX(oldest) AS oldest
FROM tfr__interval_counts__stacked AS stacked
GROUP BY
  stratum,
  design_stratum,
  psu,
  parity,
  age,
  band
{%- endmacro %}
