{% macro _duckdb_released_periods__judged(call) -%}
SELECT
  stratum,
  year,
  part,
  CASE
    WHEN stratum <> 0
    THEN ROW_NUMBER() OVER (PARTITION BY year, part ORDER BY FLOOR(1000 * women + 0.5) ASC, stratum ASC)
  END AS place,
  COALESCE(heads < {{ call.sql.min_count }} - 1e-6, FALSE) AS small_row,
  COALESCE(fewest_by_age < {{ call.sql.min_count }} - 1e-6, FALSE) AS small_age,
  (
    CASE WHEN COALESCE(heads_1 < {{ call.sql.min_count }} - 1e-6, FALSE) THEN 1 ELSE 0 END + CASE WHEN COALESCE(heads_2 < {{ call.sql.min_count }} - 1e-6, FALSE) THEN 1 ELSE 0 END + CASE WHEN COALESCE(heads_3 < {{ call.sql.min_count }} - 1e-6, FALSE) THEN 1 ELSE 0 END + CASE WHEN COALESCE(heads_4 < {{ call.sql.min_count }} - 1e-6, FALSE) THEN 1 ELSE 0 END + CASE WHEN COALESCE(heads_5 < {{ call.sql.min_count }} - 1e-6, FALSE) THEN 1 ELSE 0 END + CASE
      WHEN {{ call.sql.top_order }} >= 6
      THEN CASE WHEN COALESCE(heads_6 < {{ call.sql.min_count }} - 1e-6, FALSE) THEN 1 ELSE 0 END
      ELSE 0
    END + CASE
      WHEN {{ call.sql.top_order }} >= 7
      THEN CASE WHEN COALESCE(heads_7 < {{ call.sql.min_count }} - 1e-6, FALSE) THEN 1 ELSE 0 END
      ELSE 0
    END + CASE
      WHEN {{ call.sql.top_order }} >= 8
      THEN CASE WHEN COALESCE(heads_8 < {{ call.sql.min_count }} - 1e-6, FALSE) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) > 0 AS small_order,
  COALESCE(fewest_by_sex < {{ call.sql.min_count }} - 1e-6, FALSE) AS small_sex,
  COALESCE(fewest_by_plurality < {{ call.sql.min_count }} - 1e-6, FALSE) AS small_twins
FROM tfr__birth_traits AS birth_traits
{%- endmacro %}
{% macro _duckdb_released_periods__partnered(call) -%}
SELECT
  stratum,
  year,
  part,
  small_row
  OR COALESCE(
    BOOL_OR(CAST(small_row AND NOT place IS NULL AS BOOLEAN)) OVER (PARTITION BY year, part)
    AND place = MIN(CASE WHEN NOT small_row THEN place END) OVER (PARTITION BY year, part),
    FALSE
  ) AS hides_row,
  small_age
  OR COALESCE(
    BOOL_OR(CAST(small_age AND NOT place IS NULL AS BOOLEAN)) OVER (PARTITION BY year, part)
    AND place = MIN(CASE WHEN NOT small_age THEN place END) OVER (PARTITION BY year, part),
    FALSE
  ) AS of_ages,
  small_order
  OR COALESCE(
    BOOL_OR(CAST(small_order AND NOT place IS NULL AS BOOLEAN)) OVER (PARTITION BY year, part)
    AND place = MIN(CASE WHEN NOT small_order THEN place END) OVER (PARTITION BY year, part),
    FALSE
  ) AS of_orders,
  small_sex
  OR COALESCE(
    BOOL_OR(CAST(small_sex AND NOT place IS NULL AS BOOLEAN)) OVER (PARTITION BY year, part)
    AND place = MIN(CASE WHEN NOT small_sex THEN place END) OVER (PARTITION BY year, part),
    FALSE
  ) AS of_sexes,
  small_twins
  OR COALESCE(
    BOOL_OR(CAST(small_twins AND NOT place IS NULL AS BOOLEAN)) OVER (PARTITION BY year, part)
    AND place = MIN(CASE WHEN NOT small_twins THEN place END) OVER (PARTITION BY year, part),
    FALSE
  ) AS of_twins
FROM tfr__released_periods__judged AS judged
{%- endmacro %}
{% macro _duckdb_released_periods__applied(call) -%}
SELECT
  own.*,
  hidden.hides_row,
  hidden.hides_row OR hidden.of_ages AS hides_ages,
  hidden.hides_row OR hidden.of_orders AS hides_orders,
  hidden.hides_row
  OR hidden.of_orders
  OR COALESCE(earlier.hides_row OR earlier.of_orders, FALSE)
  OR COALESCE(later.hides_row OR later.of_orders, FALSE) AS hides_tempo,
  hidden.hides_row OR hidden.of_sexes AS hides_sexes,
  hidden.hides_row OR hidden.of_twins AS hides_twins
FROM tfr__noted_periods AS own
INNER JOIN tfr__released_periods__partnered AS hidden
  ON own.stratum = hidden.stratum AND own.year = hidden.year AND own.part = hidden.part
LEFT JOIN tfr__released_periods__partnered AS earlier
  ON own.stratum = earlier.stratum
  AND own.part = earlier.part
  AND own.year - CASE
    WHEN {{ call.sql.tempo }} = 'trailing'
    THEN 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
    ELSE CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
  END = earlier.year
LEFT JOIN tfr__released_periods__partnered AS later
  ON own.stratum = later.stratum
  AND own.part = later.part
  AND own.year + CASE
    WHEN {{ call.sql.tempo }} = 'centered'
    THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
    ELSE 0
  END = later.year
{%- endmacro %}
