{% macro _postgres_noted_periods__applied(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.stratum,
  periods.year,
  periods.part,
  periods.open_order,
  periods.has_counts,
  periods.births_given,
  NULLIF(
    CONCAT_WS(
      '',
      periods.findings,
      CASE WHEN NOT spread_notes.year IS NULL AND periods.stratum <> 0 THEN '<<unknown_stratum_spread>>' END
    ),
    ''
  ) AS findings
FROM tfr__periods AS periods
FULL JOIN tfr__spread_notes AS spread_notes
  ON periods.year = spread_notes.year AND periods.part = spread_notes.part
WHERE
  num_nulls(periods.*) = 0
{%- endmacro %}
