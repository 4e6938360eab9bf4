{% macro _duckdb_check_totals__yearly(call) -%}
SELECT
  stratum,
  year,
  SUM(births_all) AS births_all,
  SUM(CASE WHEN counts_ageless = 0 THEN aged_all END) AS totals_of_ages,
  SUM(CASE WHEN counts_orderless = 0 THEN aged_all END) AS totals_of_orders,
  (
    BOOL_OR(CAST(has_rates AS BOOLEAN)) OR SUM(births_all) >= 100
  )
  AND COUNT(*) OVER (PARTITION BY year) > 2
  AND (
    ABS(2 * (
      SUM(births_all)
    ) - (
      SUM(SUM(births_all)) OVER (PARTITION BY year)
    )) < 0.001 * (
      SUM(SUM(births_all)) OVER (PARTITION BY year)
    )
  ) AS is_half_of_all
FROM tfr__year_totals AS year_totals
WHERE
  has_births AND NOT year IS NULL
GROUP BY
  stratum,
  year
{%- endmacro %}
{% macro _duckdb_check_totals__judged(call) -%}
SELECT
  *,
  AVG(CASE WHEN is_half_of_all THEN 1 ELSE 0 END) OVER (PARTITION BY stratum) > 0.5 AS is_total
FROM tfr__check_totals__yearly AS yearly
{%- endmacro %}
{% macro _duckdb_check_totals__matched(call) -%}
SELECT
  judged.stratum,
  judged.year,
  CASE numbers.n WHEN 0 THEN '<<total_of_ages>>' WHEN 1 THEN '<<total_of_orders>>' ELSE '<<total_stratum>>' END AS finding,
  CASE
    WHEN numbers.n = 0
    THEN judged.totals_of_ages
    WHEN numbers.n = 1
    THEN judged.totals_of_orders
    WHEN judged.is_total AND judged.is_half_of_all
    THEN judged.births_all
  END AS affected
FROM tfr__check_totals__judged AS judged
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 2
{%- endmacro %}
{% macro _duckdb_check_totals(call) -%}
SELECT
  stratum,
  finding,
  'births' AS source,
  year,
  CAST(NULL AS INT) AS age,
  affected,
  CAST(NULL AS DOUBLE) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_totals__matched AS matched
WHERE
  NOT affected IS NULL
UNION ALL
SELECT
  labels.stratum,
  chosen.left_out AS finding,
  chosen.source,
  chosen.year,
  CAST(NULL AS INT) AS age,
  1 AS affected,
  CAST(NULL AS DOUBLE) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__left_out_levels AS chosen
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}chosen.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  NOT chosen.left_out IS NULL
GROUP BY
  labels.stratum,
  chosen.left_out,
  chosen.source,
  chosen.year
{%- endmacro %}
