{% macro _duckdb_history_replicates__totals(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  place,
  SUM(amount) AS amount,
  SUM(squared_weights) AS squared_weights
FROM tfr__history_tallies AS history_tallies
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  place
{%- endmacro %}
{% macro _duckdb_history_replicates__listed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  replicate
FROM tfr__history_tallies AS history_tallies
UNION
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  0 AS replicate
FROM tfr__history_replicates__totals AS totals
{%- endmacro %}
{% macro _duckdb_history_replicates__stacked(call) -%}
SELECT
  totals.*,
  listed.replicate
FROM tfr__history_replicates__totals AS totals
CROSS JOIN tfr__history_replicates__listed AS listed
WHERE
  {% for n in call.strata %}totals.strata_{{ n }} IS NOT DISTINCT FROM listed.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  place,
  -amount AS amount,
  -squared_weights AS squared_weights,
  replicate
FROM tfr__history_tallies AS history_tallies
WHERE
  replicate > 0
{%- endmacro %}
{% macro _duckdb_history_replicates__applied(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  replicate,
  year,
  age,
  place,
  GREATEST(SUM(amount), 0) AS amount,
  GREATEST(SUM(squared_weights), 0) AS squared_weights
FROM tfr__history_replicates__stacked AS stacked
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  replicate,
  year,
  age,
  place
{%- endmacro %}
