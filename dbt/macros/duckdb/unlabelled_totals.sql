{% macro _duckdb_unlabelled_totals__by_cell(call) -%}
SELECT
  source,
  name,
  label,
  is_blank,
  kind,
  SUM(amount) AS amount,
  SUM(SUM(amount)) OVER one_cell AS whole,
  SUM(SUM(amount) * SUM(amount)) OVER one_cell - SUM(amount) * SUM(amount) AS others_squared
FROM tfr__level_cells AS level_cells
WHERE
  NOT (
    is_sex OR says_total OR is_subset
  )
  AND source <> 'registry'
  AND NOT COALESCE(CONTAINS(CAST(NULL AS TEXT), 'unlabelled_total'), FALSE)
GROUP BY
  source,
  name,
  label,
  is_blank,
  kind,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age
WINDOW one_cell AS (
  PARTITION BY source, name, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year, age
)
{%- endmacro %}
{% macro _duckdb_unlabelled_totals__by_label(call) -%}
SELECT
  source,
  name,
  label,
  is_blank,
  COUNT(*) >= 5 AND SUM(amount) >= 100 AS is_large,
  SUM(ABS(2 * amount - whole)) <= 0.002 * SUM(whole)
  AND (
    is_blank OR SUM(others_squared) < 0.9 * SUM(amount * amount)
  ) AS is_half,
  SUM(ABS(3 * amount - whole)) <= 0.002 * SUM(whole) AND SUM(others_squared) < 1.7 * SUM(amount * amount) AS is_third,
  BOOL_AND(CAST(SUM(amount * amount / whole) / SUM(whole) - POWER(SUM(amount) / SUM(whole), 2) < 1e-6 AS BOOLEAN)) OVER one_column AS is_steady,
  BOOL_AND(
    CAST(kind <> 'place' AND ABS(20 * SUM(amount) / SUM(whole) - FLOOR(20 * SUM(amount) / SUM(whole) + 0.5)) < 0.02 AS BOOLEAN)
  ) OVER one_column AS is_round
FROM tfr__unlabelled_totals__by_cell AS by_cell
WHERE
  whole > 0
GROUP BY
  source,
  name,
  label,
  is_blank,
  kind
WINDOW one_column AS (PARTITION BY source, name)
{%- endmacro %}
{% macro _duckdb_unlabelled_totals(call) -%}
SELECT
  source,
  name,
  label,
  is_steady AND NOT is_blank AS is_guess
FROM tfr__unlabelled_totals__by_label AS by_label
WHERE
  is_large
  AND (
    (
      is_half AND (
        is_blank OR NOT (
          is_steady AND is_round
        )
      )
    )
    OR (
      is_third AND NOT is_steady
    )
  )
{%- endmacro %}
{% macro _duckdb_unlabelled_totals__by_cell_v2(call) -%}
SELECT
  source,
  name,
  label,
  is_blank,
  kind,
  SUM(amount) AS amount,
  SUM(SUM(amount)) OVER one_cell AS whole,
  SUM(SUM(amount) * SUM(amount)) OVER one_cell - SUM(amount) * SUM(amount) AS others_squared
FROM tfr__level_cells AS level_cells
WHERE
  NOT (
    is_sex OR says_total OR is_subset
  )
  AND source <> 'registry'
  AND NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'unlabelled_total'), FALSE)
GROUP BY
  source,
  name,
  label,
  is_blank,
  kind,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age
WINDOW one_cell AS (
  PARTITION BY source, name, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year, age
)
{%- endmacro %}
