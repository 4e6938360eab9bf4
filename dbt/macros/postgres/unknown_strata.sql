{% macro _postgres_unknown_strata__peopled(call) -%}
SELECT
  stratum
FROM tfr__own_tallies AS own_tallies
GROUP BY
  stratum
HAVING
  NOT BOOL_OR(is_women AND COALESCE(exposure, 1) > 0)
{%- endmacro %}
{% macro _postgres_unknown_strata(call) -%}
SELECT
  peopled.stratum,
  {% for n in call.strata %}ARRAY[stratum_labels.strata_{{ n }}] = ARRAY[nobody.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %} AS can_be_spread
FROM tfr__unknown_strata__peopled AS peopled
FULL JOIN tfr__stratum_labels AS stratum_labels
  ON peopled.stratum = stratum_labels.stratum
FULL JOIN tfr__stratum_labels AS nobody
  ON peopled.stratum = -nobody.stratum
WHERE
  COALESCE(
    ({% for n in call.strata %}stratum_labels.strata_{{ n }} IS NULL{{ '' if loop.last else ' OR ' }}{% endfor %}),
    FALSE
  )
  AND num_nulls(peopled.stratum, stratum_labels.stratum) = 0
{%- endmacro %}
