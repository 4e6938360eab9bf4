{% macro _postgres_check_refusals__in_rows(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  'births' AS source,
  year,
  age,
  row_count,
  problem
FROM tfr__known_counts AS known_counts
WHERE
  NOT problem IS NULL
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  source,
  year,
  age,
  NULL AS row_count,
  problem
FROM tfr__input_cells AS input_cells
WHERE
  NOT problem IS NULL
{%- endmacro %}
{% macro _postgres_check_refusals__placed(call) -%}
SELECT
  labels.stratum,
  in_rows.source,
  in_rows.year,
  in_rows.age,
  in_rows.row_count,
  in_rows.problem
FROM tfr__check_refusals__in_rows AS in_rows
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[in_rows.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  num_nulls(in_rows.*, labels.*) = 0
UNION ALL
SELECT
  NULL AS stratum,
  NULL AS source,
  year,
  age,
  NULL AS row_count,
  problem
FROM tfr__age_groups AS age_groups
WHERE
  NOT problem IS NULL
UNION ALL
SELECT
  NULL AS stratum,
  NULL AS source,
  NULL AS year,
  NULL AS age,
  NULL AS row_count,
  problem
FROM tfr__settings AS settings
WHERE
  NOT problem IS NULL AND NOT has_bad_rows
{%- endmacro %}
{% macro _postgres_check_refusals(call) -%}
SELECT
  stratum,
  problem AS finding,
  source,
  year,
  age,
  CAST(row_count AS DOUBLE PRECISION) AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_refusals__placed AS placed
{%- endmacro %}
