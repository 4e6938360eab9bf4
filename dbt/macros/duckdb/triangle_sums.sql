{% macro _duckdb_triangle_sums__listed(call) -%}
SELECT
  'births' AS source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  birth_order,
  cohort,
  amount
FROM tfr__cohort_births AS cohort_births
UNION ALL
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  CAST(NULL AS INT) AS birth_order,
  TRY_CAST(SPLIT_PART(SPLIT_PART(levels, '<>cohort=', 2), '<>', 1) AS DOUBLE) AS cohort,
  women AS amount
FROM tfr__women_counts AS women_counts
WHERE
  source = 'population'
  AND is_women
  AND NOT TRY_CAST(SPLIT_PART(SPLIT_PART(levels, '<>cohort=', 2), '<>', 1) AS DOUBLE) IS NULL
{%- endmacro %}
{% macro _duckdb_triangle_sums__placed(call) -%}
SELECT
  listed.*,
  listed.source = 'births' AS is_births,
  LEAST(listed.birth_order, settings.open_order) AS folded_order,
  NOT CASE WHEN listed.birth_order <= 30 THEN listed.birth_order END IS NULL AND listed.source = 'births' AS has_order,
  CASE listed.year - listed.age - listed.cohort WHEN 0 THEN 1.0 WHEN 1 THEN 0.0 END AS in_lower
FROM tfr__triangle_sums__listed AS listed
CROSS JOIN tfr__settings AS settings
LEFT JOIN tfr__left_out_levels AS left_out
  ON listed.levels = left_out.levels
  AND listed.source = left_out.source
  AND listed.year = left_out.year
  AND {% for n in call.strata %}listed.strata_{{ n }} IS NOT DISTINCT FROM left_out.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  left_out.left_out IS NULL AND listed.amount > 0
{%- endmacro %}
{% macro _duckdb_triangle_sums(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  MIN(MIN(CASE WHEN is_births THEN in_lower END)) OVER (PARTITION BY year) + MIN(MIN(CASE WHEN NOT is_births THEN in_lower END)) OVER (PARTITION BY year) = 0
  AND MAX(MAX(CASE WHEN is_births THEN in_lower END)) OVER (PARTITION BY year) + MAX(MAX(CASE WHEN NOT is_births THEN in_lower END)) OVER (PARTITION BY year) = 2 AS has_triangles,
  BOOL_OR(CAST(is_births AND NOT levels IS NULL AND NOT in_lower IS NULL AS BOOLEAN)) AS births_name_cohorts,
  (
    (
      SUM(CASE WHEN NOT is_births AND NOT in_lower IS NULL THEN amount * in_lower END)
    ) / NULLIF((
      SUM(CASE WHEN NOT is_births AND NOT in_lower IS NULL THEN amount END)
    ), 0)
  ) AS lower_women,
  (
    (
      SUM(CASE WHEN is_births THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN is_births THEN amount END)
    ), 0)
  ) AS lower_all,
  (
    (
      SUM(CASE WHEN is_births THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN is_births THEN amount END)
    ), 0)
  ) AS unplaced_all,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 1 THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 1 THEN amount END)
    ), 0)
  ) AS lower_1,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 2 THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 2 THEN amount END)
    ), 0)
  ) AS lower_2,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 3 THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 3 THEN amount END)
    ), 0)
  ) AS lower_3,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 4 THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 4 THEN amount END)
    ), 0)
  ) AS lower_4,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 5 THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 5 THEN amount END)
    ), 0)
  ) AS lower_5,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 6 THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 6 THEN amount END)
    ), 0)
  ) AS lower_6,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 7 THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 7 THEN amount END)
    ), 0)
  ) AS lower_7,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 8 THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 8 THEN amount END)
    ), 0)
  ) AS lower_8,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 1 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 1 THEN amount END)
    ), 0)
  ) AS unplaced_1,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 2 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 2 THEN amount END)
    ), 0)
  ) AS unplaced_2,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 3 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 3 THEN amount END)
    ), 0)
  ) AS unplaced_3,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 4 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 4 THEN amount END)
    ), 0)
  ) AS unplaced_4,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 5 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 5 THEN amount END)
    ), 0)
  ) AS unplaced_5,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 6 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 6 THEN amount END)
    ), 0)
  ) AS unplaced_6,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 7 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 7 THEN amount END)
    ), 0)
  ) AS unplaced_7,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 8 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 8 THEN amount END)
    ), 0)
  ) AS unplaced_8,
  MIN(
    CASE
      WHEN NOT cohort IS NULL AND in_lower IS NULL AND age BETWEEN 16 AND 43
      THEN '<<cohort_off_its_ages>>' || CAST(source AS TEXT) || '<>' || CAST(CAST(FLOOR(cohort) AS BIGINT) AS TEXT) || '<>' || CAST(age AS TEXT) || '<>' || CAST(year AS TEXT)
    END
  ) AS problem
FROM tfr__triangle_sums__placed AS placed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age
{%- endmacro %}
