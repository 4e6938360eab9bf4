{% macro _postgres_shrunk_figures__weighed(call) -%}
SELECT
  own.*,
  areas.n,
  CAST(areas.v AS DOUBLE PRECISION) / NULLIF((
    fit.a + areas.v
  ), 0) AS s,
  fit.mean_y + COALESCE(CAST(fit.sum_zy AS DOUBLE PRECISION) / NULLIF(fit.sum_zz, 0), 0) * (
    areas.z - fit.mean_z
  ) AS expected,
  fit.a,
  CAST(1 AS DOUBLE PRECISION) / NULLIF(fit.sum_u, 0) + COALESCE(CAST(POWER(areas.z - fit.mean_z, 2) AS DOUBLE PRECISION) / NULLIF(fit.sum_zz, 0), 0) + CAST(CAST(4 * areas.n AS DOUBLE PRECISION) / NULLIF((
    fit.a + areas.v
  ), 0) AS DOUBLE PRECISION) / NULLIF(POWER(fit.sum_u, 2), 0) AS of_fitting
FROM tfr__bounded_tfr AS own
FULL JOIN tfr__areas AS areas
  ON own.stratum = areas.stratum AND own.year = areas.year
FULL JOIN tfr__area_model AS fit
  ON areas.year = fit.year
WHERE
  num_nulls(own.stratum) = 0
{%- endmacro %}
{% macro _postgres_shrunk_figures__shrunk(call) -%}
SELECT
  *,
  tfr + s * (
    expected - tfr
  ) AS estimate,
  SQRT(a * s + s * s * of_fitting) AS se
FROM tfr__shrunk_figures__weighed AS weighed
{%- endmacro %}
{% macro _postgres_shrunk_figures(call) -%}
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
  CASE
    WHEN (
      estimate - CAST(1.959964 AS DOUBLE PRECISION) * se
    ) < 0
    THEN 0
    ELSE estimate - CAST(1.959964 AS DOUBLE PRECISION) * se
  END AS tfr_shrunk_lower,
  CASE
    WHEN (
      estimate + CAST(1.959964 AS DOUBLE PRECISION) * se
    ) < 0
    THEN 0
    ELSE estimate + CAST(1.959964 AS DOUBLE PRECISION) * se
  END AS tfr_shrunk_upper,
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
