{% macro _postgres_survey_ratios__parts(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  'rate' AS measure,
  {{ call.sql.min_age }} + (CAST((age - {{ call.sql.min_age }}) AS INTEGER) / CAST(GREATEST({{ call.sql.age_width }}, 1) AS INTEGER)) * GREATEST({{ call.sql.age_width }}, 1) AS age,
  design_stratum,
  psu,
  weighted_births,
  unweighted_births,
  squared_weights,
  exposure,
  age AS single_age
FROM tfr__survey_counts AS survey_counts
WHERE
  age BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }}
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  'gfr' AS measure,
  0 AS age,
  design_stratum,
  psu,
  weighted_births,
  unweighted_births,
  squared_weights,
  CASE WHEN age BETWEEN 15 AND 44 THEN exposure ELSE 0 END AS exposure,
  age AS single_age
FROM tfr__survey_counts AS survey_counts
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  measure,
  age,
  NULL AS design_stratum,
  NULL AS psu,
  0 AS weighted_births,
  0 AS unweighted_births,
  0 AS squared_weights,
  0 AS exposure,
  NULL AS single_age
FROM tfr__survey_grid AS survey_grid
{%- endmacro %}
{% macro _postgres_survey_ratios__by_cluster(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  measure,
  age,
  design_stratum,
  psu,
  SUM(weighted_births) AS cluster_births,
  SUM(unweighted_births) AS cluster_count,
  SUM(squared_weights) AS cluster_squares,
  SUM(exposure) AS cluster_exposure,
  MIN(single_age) AS cluster_youngest,
  MAX(single_age) AS cluster_oldest
FROM tfr__survey_ratios__parts AS parts
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  measure,
  age,
  design_stratum,
  psu
{%- endmacro %}
{% macro _postgres_survey_ratios__with_totals(call) -%}
SELECT
  *,
  SUM(cluster_births) OVER ratio AS weighted_births,
  SUM(cluster_count) OVER ratio AS unweighted_births,
  SUM(cluster_exposure) OVER ratio AS exposure,
  MIN(cluster_youngest) OVER ratio AS youngest,
  MAX(cluster_oldest) OVER ratio AS oldest,
  SUM(CASE WHEN cluster_exposure > 0 THEN 1 ELSE 0 END) OVER ratio AS holding_clusters
FROM tfr__survey_ratios__by_cluster AS by_cluster
WINDOW ratio AS (
  PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year, measure, age
)
{%- endmacro %}
{% macro _postgres_survey_ratios(call) -%}
SELECT
  {% for n in call.strata %}with_totals.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  with_totals.year,
  with_totals.measure,
  with_totals.age,
  with_totals.design_stratum,
  with_totals.psu,
  with_totals.weighted_births,
  with_totals.unweighted_births,
  with_totals.exposure,
  CASE WHEN NOT {{ call.sql.linked }} THEN holding_clusters END AS holding_clusters,
  with_totals.youngest,
  with_totals.oldest,
  LEAST({{ call.sql.age_width }}, {{ call.sql.max_age }} + 1 - with_totals.age) AS width,
  CAST(with_totals.weighted_births AS DOUBLE PRECISION) / NULLIF(with_totals.exposure, 0) AS estimate,
  CAST(CASE
    WHEN {{ call.sql.linked }}
    THEN SQRT(with_totals.cluster_squares)
    ELSE with_totals.cluster_births - CAST(with_totals.weighted_births AS DOUBLE PRECISION) / NULLIF(with_totals.exposure, 0) * with_totals.cluster_exposure
  END AS DOUBLE PRECISION) / NULLIF(
    CASE
      WHEN {{ call.sql.se }} = 'taylor'
      THEN with_totals.exposure
      WHEN with_totals.holding_clusters > 1
      THEN with_totals.cluster_exposure - with_totals.exposure
    END,
    0
  ) AS deviation
FROM tfr__survey_ratios__with_totals AS with_totals
{%- endmacro %}
{% macro _postgres_survey_ratios_v2(call) -%}
SELECT
  {% for n in call.strata %}with_totals.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  with_totals.year,
  with_totals.measure,
  with_totals.age,
  with_totals.design_stratum,
  with_totals.psu,
  with_totals.weighted_births,
  with_totals.unweighted_births,
  with_totals.exposure,
  holding_clusters AS holding_clusters,
  with_totals.youngest,
  with_totals.oldest,
  LEAST({{ call.sql.age_width }}, {{ call.sql.max_age }} + 1 - with_totals.age) AS width,
  CAST(with_totals.weighted_births AS DOUBLE PRECISION) / NULLIF(with_totals.exposure, 0) AS estimate,
  CAST(with_totals.cluster_births - CAST(with_totals.weighted_births AS DOUBLE PRECISION) / NULLIF(with_totals.exposure, 0) * with_totals.cluster_exposure AS DOUBLE PRECISION) / NULLIF(
    CASE
      WHEN {{ call.sql.se }} = 'taylor'
      THEN with_totals.exposure
      WHEN with_totals.holding_clusters > 1
      THEN with_totals.cluster_exposure - with_totals.exposure
    END,
    0
  ) AS deviation
FROM tfr__survey_ratios__with_totals AS with_totals
{%- endmacro %}
