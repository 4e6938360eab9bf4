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
  COUNT(design_stratum) AS women_with_stratum,
  CASE WHEN MIN(weight) = 1 AND MAX(weight) = 1 THEN MIN(unused_weight) END AS unused_weight,
  MAX(calendar_shift) AS calendar_shift
FROM tfr__history_women AS history_women
CROSS JOIN tfr__history_sexes AS history_sexes
WHERE
  NOT has_men OR COALESCE(sex = 'woman', FALSE)
{%- endmacro %}
{% macro _postgres_history_audit__of_people(call) -%}
SELECT
  COUNT(*) FILTER(WHERE
    is_woman) AS distinct_women,
  COUNT(*) FILTER(WHERE
    NOT is_woman) AS men,
  SUM(CASE WHEN is_woman THEN children_ever_born END) AS reported_births,
  SUM(
    CASE
      WHEN is_woman
      THEN CASE
        WHEN (
          (CAST((interviewed - born) AS INTEGER) / CAST(12 AS INTEGER))
        ) < 20
        THEN CAST(0.3 AS DOUBLE PRECISION)
        WHEN (
          (CAST((interviewed - born) AS INTEGER) / CAST(12 AS INTEGER))
        ) < 25
        THEN CAST(0.15 AS DOUBLE PRECISION)
        WHEN (
          (CAST((interviewed - born) AS INTEGER) / CAST(12 AS INTEGER))
        ) < 30
        THEN CAST(0.05 AS DOUBLE PRECISION)
        ELSE CAST(0.02 AS DOUBLE PRECISION)
      END
    END
  ) AS least_childless_women,
  MIN(CASE WHEN is_woman THEN (CAST((interviewed - born) AS INTEGER) / CAST(12 AS INTEGER)) END) AS youngest_woman,
  MAX(CASE WHEN is_woman THEN (CAST((interviewed - born) AS INTEGER) / CAST(12 AS INTEGER)) END) AS oldest_woman
FROM tfr__history_people AS history_people
{%- endmacro %}
{% macro _postgres_history_audit__repeated(call) -%}
SELECT
  stay.woman_id,
  (
    ROW_NUMBER() OVER life
  ) = 1
  OR COALESCE(stay.born = (
    LAG(stay.born) OVER life
  ) AND stay.entered >= (
    LAG(stay.interviewed) OVER life
  ), FALSE) AS is_new_stay
FROM tfr__history_women AS stay
FULL JOIN tfr__history_people AS person
  ON stay.woman_id = person.woman_id
WHERE
  COALESCE(person.stays > 1, FALSE) AND num_nulls(stay.*, person.*) = 0
WINDOW life AS (PARTITION BY stay.woman_id ORDER BY COALESCE(stay.entered, 0) ASC, stay.interviewed ASC)
{%- endmacro %}
{% macro _postgres_history_audit__of_ids(call) -%}
SELECT
  COUNT(DISTINCT woman_id) AS repeated_ids,
  MIN(woman_id) AS repeated_id
FROM tfr__history_audit__repeated AS repeated
WHERE
  NOT is_new_stay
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
  MIN(CASE WHEN birth.birth_month < mother.born + 96 THEN mother.woman_id END) AS early_mother,
  COUNT(DISTINCT mother.woman_id) AS mothers,
  COUNT(mother.children_ever_born) AS listed_births,
  MAX(mother.interviewed - birth.birth_month) AS months_recalled
FROM tfr__history_births AS birth
FULL JOIN tfr__history_people AS mother
  ON birth.woman_id = mother.woman_id
WHERE
  COALESCE(COALESCE(mother.is_woman, TRUE), FALSE) AND num_nulls(birth.*) = 0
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
    spell.end_month = 0) AS differing_stays,
  COUNT(*) FILTER(WHERE
    woman.woman_id IS NULL) AS stray_changes
FROM tfr__history_changes AS spell
FULL JOIN tfr__history_people AS woman
  ON spell.woman_id = woman.woman_id
WHERE
  num_nulls(spell.*) = 0
{%- endmacro %}
{% macro _postgres_history_audit(call) -%}
SELECT
  *,
  mothers = distinct_women AND least_childless_women > CAST(4.6 AS DOUBLE PRECISION) AS has_mothers_only,
  GREATEST(COALESCE(reported_births, 0) - listed_births, 0) AS lacking_births,
  COALESCE(listed_births < CAST(0.95 AS DOUBLE PRECISION) * reported_births, FALSE) AS is_cut,
  COALESCE(listed_births < CAST(0.95 AS DOUBLE PRECISION) * reported_births AND months_recalled <= 84, FALSE) AS has_recent_births_only
FROM tfr__history_audit__of_women AS of_women
CROSS JOIN tfr__history_audit__of_people AS of_people
CROSS JOIN tfr__history_audit__of_ids AS of_ids
CROSS JOIN tfr__history_audit__of_births AS of_births
CROSS JOIN tfr__history_audit__of_deliveries AS of_deliveries
CROSS JOIN tfr__history_audit__of_changes AS of_changes
{%- endmacro %}
