{% macro _duckdb_total_gaps__parts(call) -%}
SELECT
  years.year,
  years.part,
  REPLACE(years.doubts, '<<births_in_strata_without_women>>', '') AS doubts,
  BOOL_OR(CAST(CONTAINS(years.gap, '<<year_without_births>>') AS BOOLEAN)) AS lacks_year,
  BOOL_OR(CAST(CONTAINS(years.gap, '<<year_without_women>>') AND COALESCE(years.births_all, 1) > 0 AS BOOLEAN)) AS lacks_women,
  BOOL_OR(CAST(NOT years.gap IN ('<<year_without_women>>', '<<no_known_age>>') AS BOOLEAN)) AS is_faulty,
  MAX(years.parity_doubt) AS parity_doubt,
  SUM(years.births_all) / NULLIF(SUM(SUM(years.births_all)) OVER (PARTITION BY years.year, years.part), 0) AS share,
  SUM(year_totals.exposure * years.women_factor) AS corrected_women,
  SUM(year_totals.exposure) AS women
FROM tfr__own_years AS years
LEFT JOIN tfr__unknown_strata AS unknown_strata
  ON years.stratum = unknown_strata.stratum
LEFT JOIN tfr__year_totals AS year_totals
  ON years.stratum = year_totals.stratum AND years.year = year_totals.year AND years.part = year_totals.part
WHERE
  years.stratum <> 0 AND unknown_strata.stratum IS NULL
GROUP BY
  years.year,
  years.part,
  years.doubts
{%- endmacro %}
{% macro _duckdb_total_gaps(call) -%}
SELECT
  parts.year,
  parts.part,
  BOOL_OR(CAST(parts.lacks_year AS BOOLEAN)) AS lacks_year,
  CASE
    WHEN BOOL_OR(CAST(parts.is_faulty AS BOOLEAN))
    THEN '<<stratum_has_no_figures>>'
    WHEN BOOL_OR(CAST(parts.lacks_women AS BOOLEAN))
    THEN '<<stratum_lacks_women>>'
    WHEN BOOL_OR(CAST(women_reach.lacks_ages AS BOOLEAN))
    THEN '<<stratum_lacks_ages>>'
  END AS gap,
  LISTAGG(CASE WHEN parts.share > 0.01 THEN parts.doubts END, '') AS doubts,
  MAX(parts.parity_doubt) AS parity_doubt,
  COALESCE((
    SUM(parts.corrected_women)
  ) / NULLIF((
    SUM(parts.women)
  ), 0), 1) AS women_factor
FROM tfr__total_gaps__parts AS parts
LEFT JOIN tfr__women_reach AS women_reach
  ON parts.year = women_reach.year
GROUP BY
  parts.year,
  parts.part
{%- endmacro %}
