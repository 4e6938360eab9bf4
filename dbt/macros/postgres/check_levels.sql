{% macro _postgres_check_levels(call) -%}
SELECT
  CAST(NULL AS INT) AS stratum,
  '<<summed_rows>>' AS finding,
  source,
  year,
  CAST(NULL AS INT) AS age,
  CAST(NULL AS DOUBLE PRECISION) AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
  'over ' || name AS detail
FROM tfr__summed_levels AS summed_levels
WHERE
  labels > 1
UNION ALL
SELECT
  labels.stratum,
  COALESCE(coverage.gap, coverage.doubts) AS finding,
  'registry' AS source,
  coverage.year,
  CAST(NULL AS INT) AS age,
  1 AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__coverage AS coverage
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[coverage.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE(coverage.of_registry, FALSE) AND num_nulls(coverage.*, labels.*) = 0
UNION ALL
SELECT
  CAST(NULL AS INT) AS stratum,
  '<<weighted_births>>' AS finding,
  'births' AS source,
  year,
  CAST(NULL AS INT) AS age,
  births_all AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__year_totals AS year_totals
WHERE
  is_registry AND ABS(mean_weight - 1) > CAST(1e-9 AS DOUBLE PRECISION)
{%- endmacro %}
