{% macro _postgres_further_rows__stacked(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  'label' AS source,
  CAST(NULL AS INT) AS year,
  CAST(NULL AS INT) AS age,
  CAST(NULL AS INT) AS age_width,
  CAST(NULL AS DOUBLE PRECISION) AS amount
FROM tfr__stratum_labels AS stratum_labels
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(NULL AS INT) AS stratum,
  'people' AS source,
  year,
  0 AS age,
  1 AS age_width,
  headcount AS amount
FROM tfr__people_given AS people_given
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(NULL AS INT) AS stratum,
  'survivors' AS source,
  year,
  age,
  age_width,
  lived AS amount
FROM tfr__survivors_given AS survivors_given
{%- endmacro %}
{% macro _postgres_further_rows__numbered(call) -%}
SELECT
  *,
  CASE
    WHEN ({% for n in call.strata %}strata_{{ n }} IS NULL{{ '' if loop.last else ' OR ' }}{% endfor %})
    THEN 0
    ELSE MAX(stratum) OVER (PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %})
  END AS own_number,
  CASE WHEN BOOL_OR(age >= 10 AND MOD(age, 5) <> 0) OVER (PARTITION BY source) THEN 1 ELSE 5 END AS step
FROM tfr__further_rows__stacked AS stacked
{%- endmacro %}
{% macro _postgres_further_rows(call) -%}
SELECT
  own_number AS stratum,
  source,
  year,
  age,
  COALESCE(age_width, step) AS age_width,
  amount
FROM tfr__further_rows__numbered AS numbered
WHERE
  source <> 'label' AND NOT own_number IS NULL
{%- endmacro %}
