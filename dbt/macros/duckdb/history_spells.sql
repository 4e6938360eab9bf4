{% macro _duckdb_history_spells__without_strata(call) -%}
SELECT
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  psu,
  design_stratum
FROM tfr__history_sample AS history_groups
{%- endmacro %}
{% macro _duckdb_history_spells__in_strata(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  psu,
  design_stratum,
  born AS first_month,
  interviewed AS end_month
FROM tfr__history_sample AS history_groups
WHERE
  {{ call.sql.changes }} IS NULL
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  psu,
  design_stratum,
  first_month,
  COALESCE(end_month, interviewed) AS end_month
FROM tfr__history_changes AS history_changes
INNER JOIN tfr__history_spells__without_strata AS without_strata
  USING (woman_id)
{%- endmacro %}
{% macro _duckdb_history_spells__in_window(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  weight,
  exposure_factor,
  psu,
  design_stratum,
  GREATEST(first_month, born, COALESCE(entered, 0), COALESCE(12 * first_year, interviewed - {{ call.sql.months }}, 0)) AS first_month,
  LEAST(end_month, interviewed, COALESCE(12 * last_year + 12, interviewed)) AS end_month
FROM tfr__history_spells__in_strata AS in_strata
CROSS JOIN tfr__history_window AS history_window
WHERE
  NOT born IS NULL AND NOT interviewed IS NULL
{%- endmacro %}
{% macro _duckdb_history_spells(call) -%}
SELECT
  *
FROM tfr__history_spells__in_window AS in_window
WHERE
  first_month < end_month
{%- endmacro %}
{% macro _duckdb_history_spells__without_strata_v2(call) -%}
SELECT
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  psu,
  design_stratum
FROM tfr__history_groups AS history_groups
{%- endmacro %}
{% macro _duckdb_history_spells__in_strata_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  psu,
  design_stratum,
  born AS first_month,
  interviewed AS end_month
FROM tfr__history_groups AS history_groups
WHERE
  {{ call.sql.changes }} IS NULL
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  psu,
  design_stratum,
  first_month,
  COALESCE(end_month, interviewed) AS end_month
FROM tfr__history_changes AS history_changes
INNER JOIN tfr__history_spells__without_strata AS without_strata
  USING (woman_id)
{%- endmacro %}
{% macro _duckdb_history_spells__in_window_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  weight,
  exposure_factor,
  psu,
  design_stratum,
  GREATEST(
    first_month,
    born,
    COALESCE(entered, 0),
    COALESCE(12 * first_year, interviewed - (
      12 * {{ call.sql.periods }} * {{ call.sql.period_years }}
    ), 0)
  ) AS first_month,
  LEAST(end_month, interviewed, COALESCE(12 * last_year + 12, interviewed)) AS end_month
FROM tfr__history_spells__in_strata AS in_strata
CROSS JOIN tfr__history_window AS history_window
WHERE
  NOT born IS NULL AND NOT interviewed IS NULL
{%- endmacro %}
