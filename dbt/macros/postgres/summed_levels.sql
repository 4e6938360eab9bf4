{% macro _postgres_summed_levels__by_cell(call) -%}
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
    WHEN COUNT(amount) < 5 OR BOOL_AND((
      amount = 2 * FLOOR(CAST(amount AS DOUBLE PRECISION) / 2)
    ))
    THEN 0
    WHEN (
      SUM(amount)
    ) = 2 * FLOOR(CAST(SUM(amount) AS DOUBLE PRECISION) / 2)
    THEN 1
    ELSE -6
  END AS for_two,
  CASE
    WHEN COUNT(amount) < 5 OR BOOL_AND((
      amount = 3 * FLOOR(CAST(amount AS DOUBLE PRECISION) / 3)
    ))
    THEN 0
    WHEN (
      SUM(amount)
    ) = 3 * FLOOR(CAST(SUM(amount) AS DOUBLE PRECISION) / 3)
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
{% macro _postgres_summed_levels(call) -%}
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
  OR BOOL_AND((
    amount = 4 * FLOOR(CAST(amount AS DOUBLE PRECISION) / 4)
  ))
  OR BOOL_AND((
    amount = 5 * FLOOR(CAST(amount AS DOUBLE PRECISION) / 5)
  )) AS are_round,
  MIN((
    CAST(highest AS DOUBLE PRECISION) / NULLIF(amount, 0)
  )) AS least_top_share,
  MAX((
    CAST(highest AS DOUBLE PRECISION) / NULLIF(amount, 0)
  )) AS most_top_share,
  CAST(SUM(CAST(amount AS DOUBLE PRECISION) / NULLIF(labels, 0)) AS DOUBLE PRECISION) / NULLIF((
    SUM(amount)
  ), 0) AS share_once,
  SUM(CASE WHEN labels > 1 AND highest <= CAST(1.15 AS DOUBLE PRECISION) * lowest THEN amount ELSE 0 END) > CAST(0.8 AS DOUBLE PRECISION) * SUM(CASE WHEN labels > 1 THEN amount END) AS is_alike,
  BOOL_AND(highest = lowest) AND SUM(amount) >= 100 AS is_same,
  CASE
    WHEN (
      SUM(in_copies)
    ) >= 20 AND (
      SUM(in_copies)
    ) >= CAST(0.9 AS DOUBLE PRECISION) * (
      SUM(in_repeats)
    )
    THEN CAST(SUM(copies) AS DOUBLE PRECISION) / NULLIF((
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
