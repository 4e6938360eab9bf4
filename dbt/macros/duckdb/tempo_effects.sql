{% macro _duckdb_tempo_effects__applied(call) -%}
SELECT
  sides.pair,
  numbers.n AS position,
  CASE WHEN numbers.n = 0 THEN 'quantum' ELSE 'tempo' END AS part,
  CASE WHEN {{ call.sql.per_order }} THEN adjusted.birth_order ELSE 0 END AS order_number,
  CAST(NULL AS TEXT) AS level,
  CASE
    WHEN COUNT((
      sides.side * CASE WHEN numbers.n = 0 THEN adjusted.tfr_adj ELSE adjusted.tfr - adjusted.tfr_adj END
    )) = COUNT(*)
    THEN SUM((
      sides.side * CASE WHEN numbers.n = 0 THEN adjusted.tfr_adj ELSE adjusted.tfr - adjusted.tfr_adj END
    ))
  END AS effect,
  LISTAGG(adjusted.findings, '') AS findings
FROM tfr__compared_sides AS sides
INNER JOIN tfr__tempo_adjusted AS adjusted
  ON sides.stratum = adjusted.stratum AND sides.year = adjusted.year
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 1
GROUP BY
  1,
  2,
  3,
  4
{%- endmacro %}
