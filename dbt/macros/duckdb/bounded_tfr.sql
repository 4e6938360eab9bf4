{% macro _duckdb_bounded_tfr__summed(call) -%}
SELECT
  stratum,
  year,
  part,
  MAX((
    CAST(age_width AS DOUBLE) / NULLIF(exposure, 0)
  )) * COALESCE((
    SUM(squares_all)
  ) / NULLIF((
    SUM(births_all)
  ), 0), 1) AS heaviest,
  SUM(exposure) AS women,
  BOOL_OR(CAST(exposure = 0 AND age + age_width > 15 AND age < 45 AS BOOLEAN)) AS has_empty_age
FROM tfr__period_cells AS period_cells
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{% macro _duckdb_bounded_tfr(call) -%}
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
        1 - own.variance_all / (
          9 * own.tfr_all * own.tfr_all
        ) + (
          -1.959964
        ) * (
          SQRT(CASE WHEN own.variance_all < 0 THEN 0 ELSE own.variance_all END)
        ) / (
          3 * own.tfr_all
        )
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
        1 - (
          own.variance_all + summed.heaviest * summed.heaviest
        ) / (
          9 * (
            own.tfr_all + summed.heaviest
          ) * (
            own.tfr_all + summed.heaviest
          )
        ) + 1.959964 * (
          SQRT(
            CASE
              WHEN (
                own.variance_all + summed.heaviest * summed.heaviest
              ) < 0
              THEN 0
              ELSE own.variance_all + summed.heaviest * summed.heaviest
            END
          )
        ) / (
          3 * (
            own.tfr_all + summed.heaviest
          )
        )
      ),
      3
    )
  END AS tfr_upper,
  own.mean_age_all AS mean_age,
  own.mean_age_1 AS mean_age_first,
  own.findings
FROM tfr__bounded_tfr__summed AS summed
INNER JOIN tfr__conventional AS own
  ON summed.stratum = own.stratum AND summed.year = own.year AND summed.part = own.part
{%- endmacro %}
