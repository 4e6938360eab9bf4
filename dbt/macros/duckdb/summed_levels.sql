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
  CASE
    WHEN COUNT(amount) < 5 OR BOOL_AND(CAST((
      amount = 2 * FLOOR(amount / 2)
    ) AS BOOLEAN))
    THEN 0
    WHEN (
      SUM(amount)
    ) = 2 * FLOOR((
      SUM(amount)
    ) / 2)
    THEN 1
    ELSE -6
  END AS for_two,
  CASE
    WHEN COUNT(amount) < 5 OR BOOL_AND(CAST((
      amount = 3 * FLOOR(amount / 3)
    ) AS BOOLEAN))
    THEN 0
    WHEN (
      SUM(amount)
    ) = 3 * FLOOR((
      SUM(amount)
    ) / 3)
    THEN 1
    ELSE -6
  END AS for_three,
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
  SUM(amount) AS summed,
  SUM(for_two) AS for_two,
  SUM(for_three) AS for_three,
  MIN(amount) = MAX(amount)
  OR BOOL_AND(CAST((
    amount = 4 * FLOOR(amount / 4)
  ) AS BOOLEAN))
  OR BOOL_AND(CAST((
    amount = 5 * FLOOR(amount / 5)
  ) AS BOOLEAN)) AS are_round,
  MIN((
    highest / NULLIF(amount, 0)
  )) AS least_top_share,
  MAX((
    highest / NULLIF(amount, 0)
  )) AS most_top_share,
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
