{% macro _postgres_total_gaps__parts(call) -%}
SELECT
  years.year,
  years.part,
  REPLACE(years.doubts, '<<births_in_strata_without_women>>', '') AS doubts,
  BOOL_OR((strpos(years.gap, '<<year_without_births>>') > 0)) AS lacks_year,
  BOOL_OR((strpos(years.gap, '<<year_without_women>>') > 0) AND COALESCE(years.births_all, 1) > 0) AS lacks_women,
  BOOL_OR(NOT years.gap IN ('<<year_without_women>>', '<<no_known_age>>')) AS is_faulty,
  MAX(years.parity_doubt) AS parity_doubt,
  CAST(SUM(years.births_all) AS DOUBLE PRECISION) / NULLIF(SUM(SUM(years.births_all)) OVER (PARTITION BY years.year, years.part), 0) AS share,
  SUM(year_totals.exposure * years.women_factor) AS corrected_women,
  SUM(year_totals.exposure) AS women
FROM tfr__own_years AS years
FULL JOIN tfr__unknown_strata AS unknown_strata
  ON years.stratum = unknown_strata.stratum
FULL JOIN tfr__year_totals AS year_totals
  ON years.stratum = year_totals.stratum AND years.year = year_totals.year AND years.part = year_totals.part
WHERE
  COALESCE(years.stratum <> 0 AND unknown_strata.stratum IS NULL, FALSE) AND num_nulls(years.stratum) = 0
GROUP BY
  years.year,
  years.part,
  years.doubts
{%- endmacro %}
{% macro _postgres_total_gaps(call) -%}
SELECT
  parts.year,
  parts.part,
  BOOL_OR(parts.lacks_year) AS lacks_year,
  CASE
    WHEN BOOL_OR(parts.is_faulty)
    THEN '<<stratum_has_no_figures>>'
    WHEN BOOL_OR(parts.lacks_women)
    THEN '<<stratum_lacks_women>>'
    WHEN BOOL_OR(women_reach.lacks_ages)
    THEN '<<stratum_lacks_ages>>'
  END AS gap,
  STRING_AGG(CASE WHEN parts.share > CAST(0.01 AS DOUBLE PRECISION) THEN parts.doubts END, '') AS doubts,
  MAX(parts.parity_doubt) AS parity_doubt,
  COALESCE(CAST(SUM(parts.corrected_women) AS DOUBLE PRECISION) / NULLIF((
    SUM(parts.women)
  ), 0), 1) AS women_factor
FROM tfr__total_gaps__parts AS parts
FULL JOIN tfr__women_reach AS women_reach
  ON parts.year = women_reach.year
WHERE
  num_nulls(parts.*) = 0
GROUP BY
  parts.year,
  parts.part
{%- endmacro %}
