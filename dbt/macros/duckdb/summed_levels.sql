{% macro _duckdb_summed_levels__by_cell(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  name,
  kind,
  COUNT(*) AS labels,
  SUM(amount) AS amount,
  MIN(amount) AS lowest,
  MAX(amount) AS highest,
  SUM(in_repeats) AS in_repeats,
  SUM(in_copies) AS in_copies,
  SUM(copies) AS copies
FROM tfr__kept_levels AS kept_levels
WHERE
  source <> 'registry'
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  name,
  kind,
  age
{%- endmacro %}
{% macro _duckdb_summed_levels(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  name,
  kind,
  MAX(labels) AS labels,
  (
    SUM(amount / labels)
  ) / NULLIF((
    SUM(amount)
  ), 0) AS share_once,
  SUM(CASE WHEN labels > 1 AND highest <= 1.15 * lowest THEN amount ELSE 0 END) > 0.8 * SUM(CASE WHEN labels > 1 THEN amount END) AS is_alike,
  BOOL_AND(CAST(highest = lowest AS BOOLEAN)) AND SUM(amount) >= 100 AS is_same,
  CASE
    WHEN (
      SUM(in_copies)
    ) >= 20 AND (
      SUM(in_copies)
    ) >= 0.9 * (
      SUM(in_repeats)
    )
    THEN (
      SUM(copies)
    ) / NULLIF((
      SUM(amount)
    ), 0)
  END AS copied_share
FROM tfr__summed_levels__by_cell AS by_cell
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  name,
  kind
{%- endmacro %}
