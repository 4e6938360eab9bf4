{% macro _duckdb_composition_effects__judged(call) -%}
SELECT
  *,
  exposure = 0
  AND COALESCE(births_all, 0) = 0
  AND (
    has_rate OR NOT is_poisson OR SUM(exposure) OVER (PARTITION BY pair, side, stratum) = 0
  ) AS is_empty,
  MAX(span_end) OVER (PARTITION BY pair, group_age) - group_age AS width
FROM tfr__compared_cells AS compared_cells
{%- endmacro %}
{% macro _duckdb_composition_effects__by_level(call) -%}
SELECT
  pair,
  group_age,
  width,
  level,
  COALESCE(SUM(CASE WHEN side = (
    -1
  ) THEN exposure END), 0) AS women_a,
  COALESCE(SUM(CASE WHEN side = 1 THEN exposure END), 0) AS women_b,
  CASE
    WHEN COALESCE(SUM(CASE WHEN side = (
      -1
    ) THEN exposure END), 0) > 0
    THEN CAST(COALESCE(SUM(CASE WHEN side = (
      -1
    ) THEN births_all END), 0) AS DOUBLE) / COALESCE(SUM(CASE WHEN side = (
      -1
    ) THEN exposure END), 0)
  END AS own_a,
  CASE
    WHEN COALESCE(SUM(CASE WHEN side = 1 THEN exposure END), 0) > 0
    THEN CAST(COALESCE(SUM(CASE WHEN side = 1 THEN births_all END), 0) AS DOUBLE) / COALESCE(SUM(CASE WHEN side = 1 THEN exposure END), 0)
  END AS own_b,
  BOOL_AND(CAST(is_empty OR is_usable AS BOOLEAN)) AS is_sound,
  BOOL_OR(CAST(side = -1 AND is_whole AND exposure > 0 AS BOOLEAN)) AS is_in_a,
  BOOL_OR(CAST(side = 1 AND is_whole AND exposure > 0 AS BOOLEAN)) AS is_in_b,
  BOOL_OR(CAST(NOT is_poisson AS BOOLEAN)) AS is_sample
FROM tfr__composition_effects__judged AS judged
GROUP BY
  pair,
  group_age,
  width,
  level
{%- endmacro %}
{% macro _duckdb_composition_effects__shared(call) -%}
SELECT
  *,
  women_a / NULLIF((
    SUM(women_a) OVER (PARTITION BY pair, group_age)
  ), 0) AS share_a,
  women_b / NULLIF((
    SUM(women_b) OVER (PARTITION BY pair, group_age)
  ), 0) AS share_b,
  BOOL_OR(CAST(is_in_a AS BOOLEAN)) OVER (PARTITION BY pair)
  AND BOOL_OR(CAST(is_in_b AS BOOLEAN)) OVER (PARTITION BY pair) AS has_both
FROM tfr__composition_effects__by_level AS by_level
{%- endmacro %}
{% macro _duckdb_composition_effects__filled(call) -%}
SELECT
  *,
  CASE WHEN share_a IS NULL THEN 0 ELSE COALESCE(own_a, own_b, 0) END AS rate_a,
  CASE WHEN share_b IS NULL THEN 0 ELSE COALESCE(own_b, own_a, 0) END AS rate_b,
  is_sound AND has_both AND NOT (
    is_sample AND (
      share_a IS NULL
    ) <> (
      share_b IS NULL
    )
  ) AS holds
FROM tfr__composition_effects__shared AS shared
{%- endmacro %}
{% macro _duckdb_composition_effects__applied(call) -%}
SELECT
  pair,
  numbers.n AS position,
  CASE WHEN numbers.n = 0 THEN 'composition' ELSE 'rates' END AS part,
  0 AS order_number,
  CASE WHEN {{ call.sql.per_level }} AND numbers.n = 1 THEN level END AS level,
  CASE
    WHEN COUNT(
      (
        width * CASE
          WHEN NOT holds
          THEN NULL
          WHEN numbers.n = 0
          THEN (
            rate_a + rate_b
          ) / 2 * COALESCE(share_b - share_a, 0)
          ELSE COALESCE((
            share_a + share_b
          ) / 2, share_a, share_b, 0) * (
            rate_b - rate_a
          )
        END
      )
    ) = COUNT(*)
    THEN SUM(
      (
        width * CASE
          WHEN NOT holds
          THEN NULL
          WHEN numbers.n = 0
          THEN (
            rate_a + rate_b
          ) / 2 * COALESCE(share_b - share_a, 0)
          ELSE COALESCE((
            share_a + share_b
          ) / 2, share_a, share_b, 0) * (
            rate_b - rate_a
          )
        END
      )
    )
  END AS effect,
  MIN(
    CASE
      WHEN LEAST(share_a, share_b) = 0 AND share_a + share_b > 0
      THEN '<<borrowed_rate>>' || CAST(COALESCE(level, 'NULL') AS TEXT)
    END
  ) AS findings
FROM tfr__composition_effects__filled AS filled
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 1
GROUP BY
  1,
  2,
  3,
  4,
  5
{%- endmacro %}
