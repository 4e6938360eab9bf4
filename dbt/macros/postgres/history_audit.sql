{% macro _postgres_history_audit__of_women(call) -%}
SELECT
  COUNT(*) AS all_women,
  COUNT(*) - COUNT(woman_id) AS women_without_id,
  COUNT(*) FILTER(WHERE
    born IS NULL OR interviewed IS NULL) AS undated_women,
  COUNT(*) FILTER(WHERE
    interviewed < born) AS interviews_before_birth,
  COUNT(*) FILTER(WHERE
    entered > interviewed) AS late_women,
  COUNT(*) FILTER(WHERE
    weight IS NULL OR NOT weight BETWEEN 0 AND CAST(1e30 AS DOUBLE PRECISION)) AS bad_weights,
  COUNT(*) FILTER(WHERE
    exposure_factor IS NULL OR NOT exposure_factor BETWEEN 1 AND CAST(1e6 AS DOUBLE PRECISION)) AS bad_factors,
  MIN(COALESCE(entered, born)) AS first_entry,
  MAX(interviewed) AS last_exit,
  MIN(exposure_factor) AS least_factor,
  COUNT(*) FILTER(WHERE
    has_total_factor) AS total_factors,
  COUNT(psu) AS women_with_cluster,
  COUNT(design_stratum) AS women_with_stratum
FROM tfr__history_women AS history_women
{%- endmacro %}
{% macro _postgres_history_audit__of_ids(call) -%}
SELECT
  COUNT(*) AS repeated_ids,
  MIN(woman_id) AS repeated_id
FROM (
  SELECT
    woman_id
  FROM tfr__history_women AS history_women
  GROUP BY
    woman_id
  HAVING
    COUNT(woman_id) > 1
) AS repeated
{%- endmacro %}
{% macro _postgres_history_audit__of_births(call) -%}
SELECT
  COUNT(*) AS all_births,
  COUNT(*) FILTER(WHERE
    mother.woman_id IS NULL) AS motherless_births,
  COUNT(*) FILTER(WHERE
    birth.birth_month IS NULL) AS undated_births,
  COUNT(*) FILTER(WHERE
    birth.birth_month > mother.interviewed) AS late_births,
  COUNT(*) FILTER(WHERE
    birth.birth_month < mother.born + 96) AS early_births,
  MIN(CASE WHEN birth.birth_month < mother.born + 96 THEN mother.woman_id END) AS early_mother
FROM tfr__history_births AS birth
FULL JOIN tfr__history_women AS mother
  ON birth.woman_id = mother.woman_id
WHERE
  num_nulls(birth.*) = 0
{%- endmacro %}
{% macro _postgres_history_audit__some_deliveries(call) -%}
SELECT
  COUNT(*) AS children
FROM tfr__history_births AS history_births
WHERE
  MOD(birth_month, 11) = 0
GROUP BY
  woman_id,
  birth_month
{%- endmacro %}
{% macro _postgres_history_audit__of_deliveries(call) -%}
SELECT
  COUNT(*) >= 20 AND AVG(CAST(children AS DOUBLE PRECISION)) > CAST(1.25 AS DOUBLE PRECISION) AS has_many_twins
FROM tfr__history_audit__some_deliveries AS some_deliveries
{%- endmacro %}
{% macro _postgres_history_audit__of_changes(call) -%}
SELECT
  COUNT(*) FILTER(WHERE
    spell.first_month = spell.end_month) AS simultaneous_changes,
  COUNT(*) FILTER(WHERE
    woman.woman_id IS NULL) AS stray_changes
FROM tfr__history_changes AS spell
FULL JOIN tfr__history_women AS woman
  ON spell.woman_id = woman.woman_id
WHERE
  num_nulls(spell.*) = 0
{%- endmacro %}
{% macro _postgres_history_audit(call) -%}
SELECT
  *
FROM tfr__history_audit__of_women AS of_women
CROSS JOIN tfr__history_audit__of_ids AS of_ids
CROSS JOIN tfr__history_audit__of_births AS of_births
CROSS JOIN tfr__history_audit__of_deliveries AS of_deliveries
CROSS JOIN tfr__history_audit__of_changes AS of_changes
{%- endmacro %}
