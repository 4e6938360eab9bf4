{% macro _postgres_bounded_tfr__summed(call) -%}
SELECT
  stratum,
  year,
  part,
  MAX((
    CAST(age_width AS DOUBLE PRECISION) / NULLIF(exposure, 0)
  )) * COALESCE(CAST(SUM(squares_all) AS DOUBLE PRECISION) / NULLIF((
    SUM(births_all)
  ), 0), 1) AS heaviest,
  SUM(exposure) AS women,
  BOOL_OR(exposure = 0 AND age + age_width > 15 AND age < 45) AS has_empty_age
FROM tfr__period_cells AS period_cells
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{% macro _postgres_bounded_tfr(call) -%}
SELECT
  summed.stratum,
  summed.year,
  summed.part,
  summed.women,
  summed.has_empty_age,
  CASE WHEN NOT own.tfr_all IS NULL THEN own.births_all END AS births_all,
  own.tfr_all AS tfr,
  CASE
    WHEN own.tfr_all + own.variance_all IS NULL
    THEN NULL
    WHEN own.tfr_all = 0
    THEN 0
    ELSE own.tfr_all * POWER(
      GREATEST(
        0,
        1 - CAST(own.variance_all AS DOUBLE PRECISION) / NULLIF((
          9 * own.tfr_all * own.tfr_all
        ), 0) + CAST((
          -CAST(1.959964 AS DOUBLE PRECISION)
        ) * (
          SQRT(CASE WHEN own.variance_all < 0 THEN 0 ELSE own.variance_all END)
        ) AS DOUBLE PRECISION) / NULLIF((
          3 * own.tfr_all
        ), 0)
      ),
      3
    )
  END AS tfr_lower,
  CASE
    WHEN NOT own.variance_all IS NULL
    THEN (
      own.tfr_all + summed.heaviest
    ) * POWER(
      GREATEST(
        0,
        1 - CAST(own.variance_all + summed.heaviest * summed.heaviest AS DOUBLE PRECISION) / NULLIF((
          9 * (
            own.tfr_all + summed.heaviest
          ) * (
            own.tfr_all + summed.heaviest
          )
        ), 0) + CAST(CAST(1.959964 AS DOUBLE PRECISION) * (
          SQRT(
            CASE
              WHEN (
                own.variance_all + summed.heaviest * summed.heaviest
              ) < 0
              THEN 0
              ELSE own.variance_all + summed.heaviest * summed.heaviest
            END
          )
        ) AS DOUBLE PRECISION) / NULLIF((
          3 * (
            own.tfr_all + summed.heaviest
          )
        ), 0)
      ),
      3
    )
  END AS tfr_upper,
  own.mean_age_all AS mean_age,
  own.mean_age_1 AS mean_age_first,
  own.findings
FROM tfr__bounded_tfr__summed AS summed
FULL JOIN tfr__conventional AS own
  ON summed.stratum = own.stratum AND summed.year = own.year AND summed.part = own.part
WHERE
  num_nulls(summed.stratum, own.stratum) = 0
{%- endmacro %}
