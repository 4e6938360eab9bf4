{% macro _postgres_history_spells__without_strata(call) -%}
SELECT
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  psu,
  design_stratum
FROM tfr__history_women AS history_women
{%- endmacro %}
{% macro _postgres_history_spells__in_strata(call) -%}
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
FROM tfr__history_women AS history_women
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
FULL JOIN tfr__history_spells__without_strata AS without_strata
  USING (woman_id)
WHERE
  num_nulls(history_changes.*, without_strata.*) = 0
{%- endmacro %}
{% macro _postgres_history_spells__in_window(call) -%}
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
    COALESCE(
      12 * CASE
        WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
        THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
      END,
      interviewed - {{ call.sql.months }},
      0
    )
  ) AS first_month,
  LEAST(
    end_month,
    interviewed,
    COALESCE(
      12 * COALESCE(
        CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END,
        CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END
      ) + 12,
      interviewed
    )
  ) AS end_month
FROM tfr__history_spells__in_strata AS in_strata
WHERE
  NOT born IS NULL AND NOT interviewed IS NULL
{%- endmacro %}
{% macro _postgres_history_spells(call) -%}
SELECT
  *
FROM tfr__history_spells__in_window AS in_window
WHERE
  first_month < end_month
{%- endmacro %}
