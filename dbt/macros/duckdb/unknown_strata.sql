{% macro _duckdb_unknown_strata__peopled(call) -%}
SELECT
  stratum
FROM tfr__own_tallies AS own_tallies
GROUP BY
  stratum
HAVING
  NOT BOOL_OR(CAST(is_women AND COALESCE(exposure, 1) > 0 AS BOOLEAN))
{%- endmacro %}
{% macro _duckdb_unknown_strata(call) -%}
SELECT
  peopled.stratum,
  {% for n in call.strata %}stratum_labels.strata_{{ n }} IS NOT DISTINCT FROM nobody.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %} AS can_be_spread
FROM tfr__unknown_strata__peopled AS peopled
INNER JOIN tfr__stratum_labels AS stratum_labels
  ON peopled.stratum = stratum_labels.stratum
LEFT JOIN tfr__stratum_labels AS nobody
  ON peopled.stratum = -nobody.stratum
WHERE
  ({% for n in call.strata %}stratum_labels.strata_{{ n }} IS NULL{{ '' if loop.last else ' OR ' }}{% endfor %})
{%- endmacro %}
