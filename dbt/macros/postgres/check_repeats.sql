{% macro _postgres_check_repeats__given(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  'births' AS source,
  year,
  part,
  age,
  age_width,
  given_order AS kind,
  covers_from AS dated,
  amount
FROM tfr__known_counts AS known_counts
WHERE
  NOT is_registry AND NOT has_rates AND NOT has_exposure
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  'population' AS source,
  year,
  1 AS part,
  age,
  age_width,
  parity AS kind,
  CAST(NULL AS DATE) AS dated,
  women AS amount
FROM tfr__known_women AS known_women
WHERE
  source = 'population' AND is_women AND age BETWEEN 8 AND 69
{%- endmacro %}
{% macro _postgres_check_repeats__keyed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  source,
  year,
  age,
  COUNT(*) AS row_count,
  SUM(amount) AS amount,
  SUM(amount) >= 20
  AND (
    ABS(2 * (
      MAX(amount)
    ) - (
      SUM(amount)
    )) < CAST(0.001 AS DOUBLE PRECISION) * (
      SUM(amount)
    )
  ) AS has_half,
  COUNT(CASE WHEN amount > 0 THEN 1 END) AS filled
FROM tfr__check_repeats__given AS given
WHERE
  NOT year IS NULL AND NOT age IS NULL
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  source,
  year,
  part,
  age,
  age_width,
  kind,
  dated
{%- endmacro %}
{% macro _postgres_check_repeats__weighed(call) -%}
SELECT
  *,
  CAST(SUM(CASE WHEN row_count > 1 THEN amount END) OVER whole_table AS DOUBLE PRECISION) / NULLIF((
    SUM(amount) OVER whole_table
  ), 0) AS repeated_share,
  CAST(SUM(CASE WHEN has_half THEN amount END) OVER one_year AS DOUBLE PRECISION) / NULLIF((
    SUM(amount) OVER one_year
  ), 0) AS halved_share,
  MAX(filled) OVER one_year AS most_filled
FROM tfr__check_repeats__keyed AS keyed
WINDOW whole_table AS (PARTITION BY source), one_year AS (PARTITION BY source, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year)
{%- endmacro %}
{% macro _postgres_check_repeats__named(call) -%}
SELECT
  *,
  CASE
    WHEN halved_share > CAST(0.9 AS DOUBLE PRECISION) AND most_filled > 2
    THEN '<<total_rows>>'
    WHEN halved_share > CAST(0.9 AS DOUBLE PRECISION) OR repeated_share < CAST(0.5 AS DOUBLE PRECISION)
    THEN '<<repeated_keys>>'
    ELSE '<<summed_rows>>'
  END AS finding
FROM tfr__check_repeats__weighed AS weighed
WHERE
  row_count > 1
{%- endmacro %}
{% macro _postgres_check_repeats(call) -%}
SELECT
  CASE WHEN named.finding <> '<<summed_rows>>' THEN labels.stratum END AS stratum,
  named.finding,
  named.source,
  named.year,
  CASE WHEN named.finding = '<<repeated_keys>>' THEN named.age END AS age,
  CASE WHEN named.finding = '<<total_rows>>' THEN 1 ELSE named.row_count - 1 END AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_repeats__named AS named
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[named.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  num_nulls(named.*, labels.*) = 0
{%- endmacro %}
