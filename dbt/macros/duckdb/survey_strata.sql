{% macro _duckdb_survey_strata(call) -%}
SELECT
  COALESCE(design_stratum, '') AS design_stratum,
  COUNT(DISTINCT COALESCE(psu, woman_id)) AS sampled
FROM tfr__history_sample AS history_groups
WHERE
  NOT {{ call.sql.linked }}
GROUP BY
  COALESCE(design_stratum, '')
{%- endmacro %}
{% macro _duckdb_survey_strata_v2(call) -%}
SELECT
  COALESCE(design_stratum, '') AS design_stratum,
  COUNT(DISTINCT COALESCE(psu, woman_id)) AS sampled
FROM tfr__history_groups AS history_groups
WHERE
  NOT {{ call.sql.linked }}
GROUP BY
  COALESCE(design_stratum, '')
{%- endmacro %}
{% macro _duckdb_survey_strata_v3(call) -%}
SELECT
  COALESCE(design_stratum, '') AS design_stratum,
  COUNT(DISTINCT COALESCE(psu, woman_id)) AS sampled
FROM tfr__history_sample AS history_groups
GROUP BY
  COALESCE(design_stratum, '')
{%- endmacro %}
