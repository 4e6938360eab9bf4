{% macro _postgres_duration_chances__totals(call) -%}
SELECT
  stratum,
  parity,
  age,
  band,
  SUM(events) AS events,
  SUM(trials) AS trials
FROM tfr__interval_counts AS interval_counts
GROUP BY
  stratum,
  parity,
  age,
  band
{%- endmacro %}
{% macro _postgres_duration_chances__listed(call) -%}
SELECT
  stratum,
  replicate
FROM tfr__interval_counts AS interval_counts
UNION
SELECT
  stratum,
  0 AS replicate
FROM tfr__interval_labels AS interval_labels
{%- endmacro %}
{% macro _postgres_duration_chances__wanted(call) -%}
SELECT
  *
FROM tfr__duration_chances__listed AS listed
CROSS JOIN tfr__interval_grid AS interval_grid
{%- endmacro %}
{% macro _postgres_duration_chances__remaining(call) -%}
SELECT
  wanted.*,
  COALESCE(totals.events, 0) - CASE WHEN {{ call.sql.se }} = 'taylor' THEN CAST(1e-4 AS DOUBLE PRECISION) ELSE 1 END * COALESCE(own.events, 0) AS events,
  COALESCE(totals.trials, 0) - CASE WHEN {{ call.sql.se }} = 'taylor' THEN CAST(1e-4 AS DOUBLE PRECISION) ELSE 1 END * COALESCE(own.trials, 0) AS trials
FROM tfr__duration_chances__wanted AS wanted
FULL JOIN tfr__duration_chances__totals AS totals
  ON wanted.stratum = totals.stratum
  AND wanted.parity = totals.parity
  AND wanted.age = totals.age
  AND wanted.band = totals.band
FULL JOIN tfr__interval_counts AS own
  ON wanted.stratum = own.stratum
  AND wanted.replicate = own.replicate
  AND wanted.parity = own.parity
  AND wanted.age = own.age
  AND wanted.band = own.band
WHERE
  num_nulls(wanted.stratum) = 0
{%- endmacro %}
{% macro _postgres_duration_chances(call) -%}
SELECT
  *,
  CASE
    WHEN trials > 0
    THEN CAST(events AS DOUBLE PRECISION) / NULLIF(trials, 0)
    WHEN band = 0
    THEN 0
    ELSE CAST(SUM(events) OVER age_group AS DOUBLE PRECISION) / NULLIF((
      SUM(trials) OVER age_group
    ), 0)
  END AS chance
FROM tfr__duration_chances__remaining AS remaining
WINDOW age_group AS (PARTITION BY stratum, replicate, age)
{%- endmacro %}
