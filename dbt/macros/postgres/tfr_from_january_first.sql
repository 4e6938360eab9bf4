{% macro _postgres_tfr_from_january_first__averaged(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  age_width,
  parity,
  sex,
  CAST(CASE WHEN COUNT(women) = COUNT(*) THEN SUM(women) END AS DOUBLE PRECISION) / 2 AS exposure,
  (
    MAX(MAX(side)) OVER one_age
  ) > (
    MIN(MIN(side)) OVER one_age
  ) AS age_has_both,
  SUM(SUM((
    2 * side - 1
  ) * row_count)) OVER one_age AS more_rows,
  SUM(SUM((
    2 * side - 1
  ) * women)) OVER one_age AS more_women,
  MIN(MIN(smallest)) OVER one_age AS smallest,
  (
    MAX(MAX(side)) OVER one_year
  ) > (
    MIN(MIN(side)) OVER one_year
  ) AS year_has_both
FROM tfr__january_counts AS january_counts
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  age_width,
  parity,
  sex
WINDOW one_age AS (
  PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year, age, age_width, sex
), one_year AS (PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year)
{%- endmacro %}
{% macro _postgres_tfr_from_january_first(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  age_width,
  parity,
  sex,
  CASE
    WHEN age_has_both
    AND NOT (
      smallest >= 30 AND more_rows * more_women > CAST(ABS(more_rows) * smallest AS DOUBLE PRECISION) / 2
    )
    THEN exposure
  END AS exposure
FROM tfr__tfr_from_january_first__averaged AS averaged
WHERE
  year_has_both
{%- endmacro %}
