{% macro _postgres_triangle_sums__listed(call) -%}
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
  CASE
    WHEN CAST(SPLIT_PART(SPLIT_PART(levels, '<>cohort=', 2), '<>', 1) AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
    THEN CAST(CAST(SPLIT_PART(SPLIT_PART(levels, '<>cohort=', 2), '<>', 1) AS TEXT) AS DOUBLE PRECISION)
  END AS cohort,
  women AS amount
FROM tfr__women_counts AS women_counts
WHERE
  source = 'population'
  AND is_women
  AND NOT CASE
    WHEN CAST(SPLIT_PART(SPLIT_PART(levels, '<>cohort=', 2), '<>', 1) AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
    THEN CAST(CAST(SPLIT_PART(SPLIT_PART(levels, '<>cohort=', 2), '<>', 1) AS TEXT) AS DOUBLE PRECISION)
  END IS NULL
{%- endmacro %}
{% macro _postgres_triangle_sums__placed(call) -%}
SELECT
  listed.*,
  listed.source = 'births' AS is_births,
  LEAST(listed.birth_order, settings.open_order) AS folded_order,
  NOT CASE WHEN listed.birth_order <= 30 THEN listed.birth_order END IS NULL AND listed.source = 'births' AS has_order,
  CASE listed.year - listed.age - listed.cohort
    WHEN 0
    THEN CAST(1.0 AS DOUBLE PRECISION)
    WHEN 1
    THEN CAST(0.0 AS DOUBLE PRECISION)
  END AS in_lower
FROM tfr__triangle_sums__listed AS listed
CROSS JOIN tfr__settings AS settings
FULL JOIN tfr__left_out_levels AS left_out
  ON listed.levels = left_out.levels
  AND listed.source = left_out.source
  AND listed.year = left_out.year
  AND {% for n in call.strata %}ARRAY[listed.strata_{{ n }}] = ARRAY[left_out.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE(left_out.left_out IS NULL AND listed.amount > 0, FALSE) AND num_nulls(listed.*) = 0
{%- endmacro %}
{% macro _postgres_triangle_sums(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  MIN(MIN(CASE WHEN is_births THEN in_lower END)) OVER (PARTITION BY year) + MIN(MIN(CASE WHEN NOT is_births THEN in_lower END)) OVER (PARTITION BY year) = 0
  AND MAX(MAX(CASE WHEN is_births THEN in_lower END)) OVER (PARTITION BY year) + MAX(MAX(CASE WHEN NOT is_births THEN in_lower END)) OVER (PARTITION BY year) = 2 AS has_triangles,
  BOOL_OR(is_births AND NOT levels IS NULL AND NOT in_lower IS NULL) AS births_name_cohorts,
  (
    CAST(SUM(CASE WHEN NOT is_births AND NOT in_lower IS NULL THEN amount * in_lower END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN NOT is_births AND NOT in_lower IS NULL THEN amount END)
    ), 0)
  ) AS lower_women,
  (
    CAST(SUM(CASE WHEN is_births THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN is_births THEN amount END)
    ), 0)
  ) AS lower_all,
  (
    CAST(SUM(CASE WHEN is_births THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN is_births THEN amount END)
    ), 0)
  ) AS unplaced_all,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 1 THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 1 THEN amount END)
    ), 0)
  ) AS lower_1,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 2 THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 2 THEN amount END)
    ), 0)
  ) AS lower_2,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 3 THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 3 THEN amount END)
    ), 0)
  ) AS lower_3,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 4 THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 4 THEN amount END)
    ), 0)
  ) AS lower_4,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 5 THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 5 THEN amount END)
    ), 0)
  ) AS lower_5,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 6 THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 6 THEN amount END)
    ), 0)
  ) AS lower_6,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 7 THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 7 THEN amount END)
    ), 0)
  ) AS lower_7,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 8 THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 8 THEN amount END)
    ), 0)
  ) AS lower_8,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 1 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 1 THEN amount END)
    ), 0)
  ) AS unplaced_1,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 2 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 2 THEN amount END)
    ), 0)
  ) AS unplaced_2,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 3 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 3 THEN amount END)
    ), 0)
  ) AS unplaced_3,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 4 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 4 THEN amount END)
    ), 0)
  ) AS unplaced_4,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 5 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 5 THEN amount END)
    ), 0)
  ) AS unplaced_5,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 6 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 6 THEN amount END)
    ), 0)
  ) AS unplaced_6,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 7 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 7 THEN amount END)
    ), 0)
  ) AS unplaced_7,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 8 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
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
