{% macro _postgres_all_ratios__life(call) -%}
SELECT
  *
FROM tfr__life_sums AS life_sums
WHERE
  {{ call.sql.method }} <> 'henry'
{%- endmacro %}
{% macro _postgres_all_ratios__first_births(call) -%}
SELECT
  {% for n in call.strata %}stratum_labels.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  conventional.stratum,
  conventional.year,
  CASE WHEN {{ call.sql.method }} = 'henry' THEN conventional.tfr_1 WHEN life.is_supported THEN life.patfr_1 END AS figure,
  NULLIF(CONCAT_WS('', conventional.findings, life.findings), '') AS findings
FROM tfr__conventional AS conventional
FULL JOIN tfr__stratum_labels AS stratum_labels
  ON conventional.stratum = stratum_labels.stratum
FULL JOIN tfr__all_ratios__life AS life
  ON conventional.stratum = life.stratum AND conventional.year = life.year
WHERE
  num_nulls(conventional.stratum, stratum_labels.stratum) = 0
{%- endmacro %}
{% macro _postgres_all_ratios__applied(call) -%}
SELECT
  {% for n in call.strata %}later.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  later.stratum,
  later.year,
  later.parity,
  later.open_order,
  first_births.stratum AS counted_stratum,
  CASE WHEN later.parity = 0 THEN first_births.figure ELSE later.progression_ratio END AS progression_ratio,
  CASE WHEN later.parity = 0 THEN first_births.findings ELSE later.findings END AS findings
FROM tfr__later_ratios AS later
FULL JOIN tfr__all_ratios__first_births AS first_births
  ON {% for n in call.strata %}ARRAY[later.strata_{{ n }}] = ARRAY[first_births.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND later.year = first_births.year
  AND later.parity = 0
WHERE
  num_nulls(later.*) = 0
{%- endmacro %}
