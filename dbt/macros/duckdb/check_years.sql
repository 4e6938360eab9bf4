{% macro _duckdb_check_years__listed(call) -%}
SELECT
  year,
  LEAD(year) OVER (ORDER BY year ASC) AS next_year
FROM tfr__own_calendar AS calendar
GROUP BY
  year
{%- endmacro %}
{% macro _duckdb_check_years__skipped(call) -%}
SELECT
  UNNEST(GENERATE_SERIES(year + 1, next_year - 1)) AS year
FROM tfr__check_years__listed AS listed
WHERE
  next_year > year + 1
{%- endmacro %}
{% macro _duckdb_check_years__sided(call) -%}
SELECT
  years.stratum,
  years.year,
  years.gap,
  years.has_rates,
  COALESCE(totals.births_all, 0) AS births_all,
  BOOL_OR(CAST(COALESCE(totals.has_births, FALSE) AS BOOLEAN)) OVER (PARTITION BY years.stratum) AS ever_has_births,
  BOOL_OR(CAST(COALESCE(totals.exposure > 0, FALSE) AS BOOLEAN)) OVER (PARTITION BY years.stratum) AS ever_has_women,
  BOOL_OR(CAST(totals.exposure > 0 AS BOOLEAN)) OVER (PARTITION BY years.year) AS year_has_women,
  BOOL_OR(CAST(totals.exposure > 0 AS BOOLEAN)) OVER () AS has_any_women,
  SUM(totals.births_all) OVER (PARTITION BY years.year, years.part) AS births_everywhere
FROM tfr__own_years AS years
LEFT JOIN tfr__year_totals AS totals
  ON years.stratum = totals.stratum AND years.year = totals.year AND years.part = totals.part
{%- endmacro %}
{% macro _duckdb_check_years__named(call) -%}
SELECT
  *,
  gap = '<<year_without_women>>' AS lacks_women,
  gap = '<<year_without_births>>' AS lacks_births,
  CASE
    WHEN gap = '<<partial_period>>'
    THEN gap
    WHEN NOT has_any_women
    THEN NULL
    WHEN gap = '<<year_without_women>>' AND births_all > 0
    THEN CASE WHEN ever_has_women THEN gap ELSE '<<stratum_without_women>>' END
    WHEN gap <> '<<year_without_births>>'
    THEN NULL
    WHEN NOT ever_has_births
    THEN '<<stratum_without_births>>'
    WHEN ever_has_women AND (
      year_has_women OR has_rates
    )
    THEN gap
  END AS finding
FROM tfr__check_years__sided AS sided
WHERE
  gap IN ('<<partial_period>>', '<<year_without_women>>', '<<year_without_births>>')
{%- endmacro %}
{% macro _duckdb_check_years(call) -%}
SELECT
  CASE
    WHEN finding = gap AND NOT lacks_births AND NOT (
      lacks_women AND COALESCE(year_has_women, FALSE)
    )
    THEN NULL
    ELSE stratum
  END AS stratum,
  finding,
  CASE WHEN lacks_women THEN 'population' ELSE 'births' END AS source,
  year,
  CAST(NULL AS INT) AS age,
  CASE
    WHEN lacks_births
    THEN CAST(1 AS DOUBLE) / CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
    WHEN NOT has_rates
    THEN births_all
  END AS affected,
  CASE WHEN finding = '<<stratum_without_women>>' THEN births_all / NULLIF(births_everywhere, 0) END AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_years__named AS named
WHERE
  NOT finding IS NULL
UNION ALL
SELECT
  CAST(NULL AS INT) AS stratum,
  '<<missing_years>>' AS finding,
  'births' AS source,
  year,
  CAST(NULL AS INT) AS age,
  1 AS affected,
  CAST(NULL AS DOUBLE) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_years__skipped AS skipped
{%- endmacro %}
