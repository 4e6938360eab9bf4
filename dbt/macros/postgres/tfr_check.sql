{% macro _postgres_tfr_check__placed(call) -%}
SELECT
  *,
  COALESCE(stratum, CASE WHEN {{ call.sql.has_strata }} THEN 0 ELSE 1 END) AS label
FROM tfr__gathered_findings AS gathered_findings
{%- endmacro %}
{% macro _postgres_tfr_check(call) -%}
SELECT
  {% for n in call.strata %}labels.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  placed.severity,
  placed.finding,
  NULLIF(
    CONCAT_WS('; ', CASE WHEN placed.label = 0 THEN 'all strata' END, placed.source, placed.years, placed.ages, placed.details),
    ''
  ) AS found_in,
  CAST(placed.first_year AS INT) AS year,
  CAST(placed.last_year AS INT) AS last_year,
  placed.affected,
  CASE WHEN NOT placed.affected IS NULL THEN placed.unit END AS affected_unit,
  placed.share,
  CASE
    WHEN placed.message ~ '^(by |[a-z]+_)'
    THEN placed.message
    ELSE UPPER(SUBSTRING(placed.message FROM 1 FOR 1)) || SUBSTRING(placed.message FROM 2)
  END AS message,
  placed.remedy,
  CASE placed.severity WHEN 'error' THEN 1 WHEN 'warning' THEN 2 ELSE 3 END AS tfr__gravity
FROM tfr__tfr_check__placed AS placed
FULL JOIN tfr__stratum_labels AS labels
  ON placed.label = labels.stratum
WHERE
  num_nulls(placed.*) = 0
{%- endmacro %}
