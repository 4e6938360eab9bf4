{% macro _duckdb_survey_figures__side_by_side(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  SUM(weighted_births) FILTER(WHERE
    measure = 'rate') AS weighted_births,
  SUM(unweighted_births) FILTER(WHERE
    measure = 'rate') AS unweighted_births,
  SUM(exposure) FILTER(WHERE
    measure = 'rate') AS exposure,
  MIN(age) FILTER(WHERE
    measure = 'rate' AND estimate IS NULL) AS first_missing_age,
  MIN(holding_clusters) FILTER(WHERE
    measure = 'rate') AS holding_clusters,
  MIN(youngest) FILTER(WHERE
    measure = 'rate') AS youngest,
  MAX(oldest) FILTER(WHERE
    measure = 'rate') AS oldest,
  MIN(youngest) FILTER(WHERE
    measure = 'gfr') AS youngest_of_all,
  MAX(oldest) FILTER(WHERE
    measure = 'gfr') AS oldest_of_all,
  MIN(exposure / width) FILTER(WHERE
    measure = 'rate') AS least_exposure,
  MAX(exposure) FILTER(WHERE
    measure = 'gfr') AS gfr_exposure,
  MAX(lone_clusters) AS lone_clusters,
  MAX(estimate) FILTER(WHERE
    measure = 'tfr') AS tfr,
  MAX(standard_error) FILTER(WHERE
    measure = 'tfr') AS tfr_se,
  MAX(estimate) FILTER(WHERE
    measure = 'gfr') AS gfr,
  MAX(standard_error) FILTER(WHERE
    measure = 'gfr') AS gfr_se,
  MAX(estimate) FILTER(WHERE
    measure = 'mean_age') AS mean_age,
  MAX(standard_error) FILTER(WHERE
    measure = 'mean_age') AS mean_age_se
FROM tfr__survey_estimates AS survey_estimates
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year
{%- endmacro %}
{% macro _duckdb_survey_figures__covered(call) -%}
SELECT
  year,
  COUNT(DISTINCT age) AS covered_ages
FROM tfr__survey_counts AS survey_counts
WHERE
  age BETWEEN 15 AND 44 AND exposure > 0
GROUP BY
  year
{%- endmacro %}
{% macro _duckdb_survey_figures__checked(call) -%}
SELECT
  *,
  CASE WHEN covered_ages = 30 AND youngest_of_all < 20 AND oldest_of_all >= 40 AND NOT tfr IS NULL THEN 1 END AS gfr_holds
FROM tfr__survey_figures__side_by_side AS side_by_side
LEFT JOIN tfr__survey_figures__covered AS covered
  USING (year)
{%- endmacro %}
{% macro _duckdb_survey_figures(call) -%}
SELECT
  {% for n in call.strata %}checked.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  weighted_births,
  CAST(unweighted_births AS BIGINT) AS unweighted_births,
  exposure,
  tfr,
  tfr_se,
  CASE
    WHEN tfr = 0
    THEN 0
    ELSE CASE WHEN NOT tfr_se IS NULL THEN GREATEST(tfr - (
      1.959963984540054 * tfr_se
    ), 0) END
  END AS tfr_lower,
  CASE
    WHEN tfr = 0
    THEN 3.6888794541139363 * (
      usual_weight / NULLIF(least_exposure, 0)
    )
    ELSE tfr + (
      1.959963984540054 * tfr_se
    )
  END AS tfr_upper,
  gfr_holds * gfr AS gfr,
  gfr_holds * gfr_se AS gfr_se,
  gfr_holds * CASE
    WHEN gfr = 0
    THEN 0
    ELSE CASE WHEN NOT gfr_se IS NULL THEN GREATEST(gfr - (
      1.959963984540054 * gfr_se
    ), 0) END
  END AS gfr_lower,
  gfr_holds * CASE
    WHEN gfr = 0
    THEN 3.6888794541139363 * (
      usual_weight / NULLIF(gfr_exposure, 0)
    )
    ELSE gfr + (
      1.959963984540054 * gfr_se
    )
  END AS gfr_upper,
  mean_age,
  mean_age_se,
  mean_age - (
    1.959963984540054 * mean_age_se
  ) AS mean_age_lower,
  mean_age + (
    1.959963984540054 * mean_age_se
  ) AS mean_age_upper,
  NULLIF(
    CONCAT_WS(
      '',
      CASE
        WHEN exposure = 0
        THEN '<<unobserved>>'
        WHEN tfr IS NULL
        THEN '<<unobserved_group>>' || CAST(first_missing_age AS TEXT)
        WHEN tfr = 0
        THEN '<<no_sampled_births>>'
        WHEN tfr_se IS NULL
        THEN '<<one_cluster_group>>'
        WHEN holding_clusters = 1
        THEN '<<error_too_low>>'
        WHEN mean_age_se IS NULL
        THEN '<<one_cluster_births>>'
      END,
      CASE WHEN tfr > 0 AND unweighted_births < 25 THEN '<<few_sampled_births>>' END,
      CASE
        WHEN NOT tfr IS NULL
        THEN CASE
          WHEN youngest > {{ call.sql.min_age }} OR oldest < {{ call.sql.max_age }}
          THEN '<<some_ages_observed>>' || CAST(youngest AS TEXT) || '<>' || CAST(oldest AS TEXT)
        END
      END,
      CASE WHEN exposure > 0 THEN period_findings END,
      CASE WHEN NOT tfr IS NULL AND gfr_holds * gfr IS NULL THEN '<<no_gfr>>' END,
      (
        '<<lone_clusters>>' || CAST(NULLIF(lone_clusters, 0) AS TEXT)
      )
    ),
    ''
  ) AS findings
FROM tfr__survey_figures__checked AS checked
INNER JOIN tfr__survey_periods AS survey_periods
  USING (year)
CROSS JOIN tfr__survey_weights AS survey_weights
WHERE
  {% for n in call.strata %}checked.strata_{{ n }} IS NOT DISTINCT FROM survey_weights.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
{%- endmacro %}
