{% macro _duckdb_duration_cells__timed(call) -%}
SELECT
  stratum,
  year,
  birth_order - 1 AS parity,
  duration,
  SUM(amount) AS amount
FROM tfr__known_durations AS known_durations
GROUP BY
  1,
  2,
  3,
  4
{%- endmacro %}
{% macro _duckdb_duration_cells__durations(call) -%}
SELECT
  13 * dozens.n + units.n AS duration
FROM tfr__numbers AS dozens
CROSS JOIN tfr__numbers AS units
WHERE
  13 * dozens.n + units.n <= LEAST({{ call.sql.max_duration }}, 30)
{%- endmacro %}
{% macro _duckdb_duration_cells(call) -%}
SELECT
  own.stratum,
  own.year,
  own.parity,
  durations.duration,
  COALESCE(own.is_whole AND earlier.is_whole, FALSE) AS is_whole,
  own.is_timed,
  COALESCE(earlier.mothers, 0) AS mothers,
  COALESCE(timed.amount * own.spreading, 0) AS next_births
FROM tfr__parity_years AS own
CROSS JOIN tfr__duration_cells__durations AS durations
LEFT JOIN tfr__parity_years AS earlier
  ON own.stratum = earlier.stratum AND own.parity = earlier.parity AND own.year - durations.duration = earlier.year
LEFT JOIN tfr__duration_cells__timed AS timed
  ON own.stratum = timed.stratum
  AND own.year = timed.year
  AND own.parity = timed.parity
  AND durations.duration = timed.duration
WHERE
  own.parity > 0
{%- endmacro %}
