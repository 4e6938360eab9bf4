{% macro _postgres_period_findings(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.stratum,
  periods.year,
  periods.part,
  NOT figures.tfr IS NULL AS has_tfr,
  NOT figures.tfr_adj IS NULL AS has_tempo,
  NOT figures.patfr IS NULL AS has_parity,
  periods.orders_known,
  NULLIF(CONCAT_WS('', periods.findings, figures.findings), '') AS findings
FROM tfr__periods AS periods
FULL JOIN tfr__figures AS figures
  ON periods.stratum = figures.stratum AND periods.year = figures.year AND periods.part = figures.part
WHERE
  num_nulls(periods.stratum, figures.stratum) = 0
{%- endmacro %}
