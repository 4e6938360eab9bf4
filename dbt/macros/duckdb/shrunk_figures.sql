{% macro _duckdb_shrunk_figures__weighed(call) -%}
SELECT
  own.*,
  areas.n,
  areas.v / (
    fit.a + areas.v
  ) AS s,
  fit.mean_y + COALESCE(fit.sum_zy / fit.sum_zz, 0) * (
    areas.z - fit.mean_z
  ) AS expected,
  fit.a,
  1 / fit.sum_u + COALESCE(POWER(areas.z - fit.mean_z, 2) / fit.sum_zz, 0) + 4 * areas.n / (
    fit.a + areas.v
  ) / POWER(fit.sum_u, 2) AS of_fitting
FROM tfr__bounded_tfr AS own
LEFT JOIN tfr__areas AS areas
  ON own.stratum = areas.stratum AND own.year = areas.year
LEFT JOIN tfr__area_model AS fit
  ON areas.year = fit.year
{%- endmacro %}
{% macro _duckdb_shrunk_figures__shrunk(call) -%}
SELECT
  *,
  tfr + s * (
    expected - tfr
  ) AS estimate,
  SQRT(a * s + s * s * of_fitting) AS se
FROM tfr__shrunk_figures__weighed AS weighed
{%- endmacro %}
{% macro _duckdb_shrunk_figures(call) -%}
SELECT
  stratum,
  year,
  part,
  births_all,
  tfr,
  tfr_lower,
  tfr_upper,
  CASE WHEN estimate < 0 THEN 0 ELSE estimate END AS tfr_shrunk,
  se AS tfr_shrunk_se,
  CASE WHEN (
    estimate - 1.959964 * se
  ) < 0 THEN 0 ELSE estimate - 1.959964 * se END AS tfr_shrunk_lower,
  CASE WHEN (
    estimate + 1.959964 * se
  ) < 0 THEN 0 ELSE estimate + 1.959964 * se END AS tfr_shrunk_upper,
  s AS shrinkage,
  NULLIF(
    CONCAT_WS(
      '',
      findings,
      CASE
        WHEN tfr IS NULL OR stratum = 0
        THEN NULL
        WHEN n IS NULL
        THEN '<<area_has_empty_ages>>'
        WHEN n < 10
        THEN '<<too_few_areas>>'
        WHEN s IS NULL
        THEN '<<no_births_in_any_area>>'
        WHEN n < 30
        THEN '<<few_areas>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__shrunk_figures__shrunk AS shrunk
{%- endmacro %}
