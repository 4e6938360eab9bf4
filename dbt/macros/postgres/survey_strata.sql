{% macro _postgres_survey_strata(call) -%}
SELECT
  COALESCE(design_stratum, '') AS design_stratum,
  COUNT(DISTINCT COALESCE(psu, woman_id)) AS sampled
FROM tfr__history_women AS history_women
GROUP BY
  COALESCE(design_stratum, '')
{%- endmacro %}
