{% macro _postgres_periods__pooled(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  MAX(open_order) AS open_order,
  NOT BOOL_OR(has_rates) AS has_counts,
  BOOL_OR(from_survey) AS from_survey,
  BOOL_AND(orders_known) AS orders_known,
  SUM(births_all) AS births_given,
  NULLIF(
    CONCAT_WS('', (
      STRING_AGG(gap, '')
    ), CASE WHEN NOT BOOL_AND(is_whole_pool) THEN '<<incomplete_pool>>' END),
    ''
  ) AS gap,
  NULLIF(
    CONCAT_WS(
      '',
      (
        STRING_AGG(doubts, '')
      ),
      (
        STRING_AGG(parity_doubt, '')
      ),
      CASE
        WHEN SUM(ageless_all + CASE WHEN orders_known THEN orderless_aged ELSE 0 END) > CAST(0.01 AS DOUBLE PRECISION) * SUM(births_all)
        THEN '<<many_unknowns>>'
      END,
      CASE WHEN BOOL_OR(has_undated_births) THEN '<<unknown_year>>' END,
      CASE
        WHEN NOT BOOL_OR(has_orders)
        THEN '<<no_order>>'
        WHEN NOT BOOL_AND(has_most_orders)
        THEN '<<mostly_unknown_order>>'
        WHEN {{ call.sql.top_order }} IS NULL AND MAX(open_order) < 5
        THEN '<<low_open_order>>' || CAST(MAX(open_order) AS TEXT)
      END
    ),
    ''
  ) AS doubts
FROM tfr__stratum_years AS stratum_years
GROUP BY
  stratum,
  pool,
  part
{%- endmacro %}
{% macro _postgres_periods__of_ages(call) -%}
SELECT
  stratum,
  year,
  part,
  NULLIF(CONCAT_WS('', (
    STRING_AGG(gap, '')
  ), MAX(period_gap)), '') AS gap,
  MAX(doubts) AS doubts
FROM tfr__cell_findings AS cell_findings
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{% macro _postgres_periods(call) -%}
SELECT
  {% for n in call.strata %}stratum_labels.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  pooled.stratum,
  pooled.year,
  pooled.part,
  pooled.open_order,
  pooled.has_counts,
  pooled.from_survey,
  pooled.orders_known,
  pooled.births_given,
  pooled.gap,
  pooled.doubts,
  NULLIF(
    CONCAT_WS(
      '',
      pooled.gap,
      pooled.doubts,
      of_ages.gap,
      CASE WHEN pooled.gap IS NULL AND of_ages.gap IS NULL THEN of_ages.doubts END
    ),
    ''
  ) AS findings
FROM tfr__periods__pooled AS pooled
FULL JOIN tfr__stratum_labels AS stratum_labels
  ON pooled.stratum = stratum_labels.stratum
FULL JOIN tfr__periods__of_ages AS of_ages
  ON pooled.stratum = of_ages.stratum AND pooled.year = of_ages.year AND pooled.part = of_ages.part
WHERE
  num_nulls(pooled.stratum) = 0
{%- endmacro %}
{% macro _postgres_periods__pooled_v2(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  MAX(open_order) AS open_order,
  NOT BOOL_OR(has_rates) AS has_counts,
  BOOL_OR(from_survey) AS from_survey,
  BOOL_AND(orders_known) AS orders_known,
  SUM(births_all) AS births_given,
  NULLIF(
    CONCAT_WS('', (
      STRING_AGG(gap, '')
    ), CASE WHEN NOT BOOL_AND(is_whole_pool) THEN '<<incomplete_pool>>' END),
    ''
  ) AS gap,
  NULLIF(
    CONCAT_WS(
      '',
      (
        STRING_AGG(doubts, '')
      ),
      (
        STRING_AGG(parity_doubt, '')
      ),
      CASE
        WHEN SUM(ageless_all + CASE WHEN orders_known THEN orderless_aged ELSE 0 END) > CAST(0.01 AS DOUBLE PRECISION) * SUM(births_all)
        THEN '<<many_unknowns>>'
      END,
      CASE WHEN BOOL_OR(has_undated_births) THEN '<<unknown_year>>' END,
      CASE
        WHEN NOT BOOL_OR(has_orders)
        THEN '<<no_order>>'
        WHEN NOT BOOL_AND(has_most_orders)
        THEN '<<mostly_unknown_order>>'
        WHEN {{ call.sql.top_order }} IS NULL AND MAX(open_order) < 5
        THEN '<<low_open_order>>' || CAST(MAX(open_order) AS TEXT)
      END
    ),
    ''
  ) AS doubts
FROM tfr__own_years AS stratum_years
GROUP BY
  stratum,
  pool,
  part
{%- endmacro %}
