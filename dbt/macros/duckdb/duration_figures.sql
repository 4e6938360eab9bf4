{% macro _duckdb_duration_figures__of_groups(call) -%}
SELECT
  stratum,
  replicate,
  MAX(design_stratum) AS design_stratum,
  SUM(unweighted_births) AS unweighted_births,
  MIN(youngest) AS youngest,
  MAX(oldest) AS oldest
FROM tfr__interval_counts AS interval_counts
GROUP BY
  stratum,
  replicate
{%- endmacro %}
{% macro _duckdb_duration_figures__figured(call) -%}
SELECT
  ratios.stratum,
  ratios.replicate,
  ratios.parity,
  numbers.n AS measure,
  CASE numbers.n WHEN 0 THEN ratios.progression_ratio WHEN 1 THEN ratios.pdtfr ELSE life.padtfr END AS figure
FROM tfr__duration_ratios AS ratios
LEFT JOIN tfr__duration_table AS life
  ON ratios.stratum = life.stratum AND ratios.replicate = life.replicate
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 2
{%- endmacro %}
{% macro _duckdb_duration_figures__deviating(call) -%}
SELECT
  *,
  (
    figure - MAX(CASE WHEN replicate = 0 THEN figure END) OVER (PARTITION BY stratum, parity, measure)
  ) / CASE WHEN {{ call.sql.se }} = 'taylor' THEN 1e-4 ELSE 1 END AS deviation
FROM tfr__duration_figures__figured AS figured
{%- endmacro %}
{% macro _duckdb_duration_figures__by_design(call) -%}
SELECT
  deviating.stratum,
  parity,
  measure,
  design_stratum,
  MAX(CASE WHEN deviating.replicate = 0 THEN figure END) AS estimate,
  COUNT(design_stratum) AS present,
  SUM(deviation) AS total,
  CASE WHEN COUNT((
    deviation * deviation
  )) = COUNT(*) THEN SUM((
    deviation * deviation
  )) END AS squares
FROM tfr__duration_figures__deviating AS deviating
LEFT JOIN tfr__duration_figures__of_groups AS of_groups
  ON deviating.stratum = of_groups.stratum AND deviating.replicate = of_groups.replicate
GROUP BY
  deviating.stratum,
  parity,
  measure,
  design_stratum
{%- endmacro %}
{% macro _duckdb_duration_figures__errors(call) -%}
SELECT
  stratum,
  parity,
  measure,
  MAX(estimate) AS estimate,
  COUNT(*) FILTER(WHERE
    sampled = 1 AND {{ call.sql.se }} = 'taylor') AS lone_clusters,
  CASE
    WHEN COUNT(squares) < COUNT(*) OR SUM(present) < 2 OR SUM(squares) = 0
    THEN NULL
    WHEN {{ call.sql.se }} = 'taylor'
    THEN SQRT(
      SUM(CASE WHEN sampled > 1 THEN GREATEST(sampled * squares - total * total, 0) / (
        sampled - 1
      ) ELSE squares END)
    )
    ELSE CASE
      WHEN (
        SUM(present)
      ) > 1
      THEN SQRT((
        SUM(squares)
      ) * (
        (
          SUM(present)
        ) - 1
      ) / (
        SUM(present)
      ))
    END
  END AS standard_error
FROM tfr__duration_figures__by_design AS by_design
LEFT JOIN tfr__survey_strata AS survey_strata
  USING (design_stratum)
GROUP BY
  stratum,
  parity,
  measure
{%- endmacro %}
{% macro _duckdb_duration_figures__of_tables(call) -%}
SELECT
  stratum,
  MIN(CASE WHEN chance IS NULL THEN age END) AS first_missing_age,
  BOOL_OR(CAST(chance >= 1 AND band = 0 AND parity = {{ call.sql.top_order }} - 1 AS BOOLEAN)) AS has_only_twins,
  SUM(CASE WHEN parity = 1 AND band > 0 THEN band_months END) // COUNT(DISTINCT NULLIF(age, 0)) + 1 AS open_duration
FROM tfr__duration_chances AS duration_chances
WHERE
  replicate = 0
GROUP BY
  stratum
{%- endmacro %}
{% macro _duckdb_duration_figures__support(call) -%}
SELECT
  of_tables.stratum,
  first_missing_age,
  has_only_twins,
  open_duration,
  MAX(borrowed_share) AS borrowed_share,
  COALESCE(SUM(unweighted_births), 0) >= 100 AS has_enough,
  MIN(youngest) AS youngest,
  MAX(oldest) AS oldest
FROM tfr__duration_figures__of_tables AS of_tables
LEFT JOIN tfr__duration_figures__of_groups AS of_groups
  ON of_tables.stratum = of_groups.stratum
LEFT JOIN tfr__duration_table AS life
  ON of_tables.stratum = life.stratum AND life.replicate = 0
GROUP BY
  of_tables.stratum,
  first_missing_age,
  has_only_twins,
  open_duration
{%- endmacro %}
{% macro _duckdb_duration_figures__supported(call) -%}
SELECT
  errors.*,
  CASE
    WHEN measure = 0
    THEN CASE WHEN estimate IS NULL AND parity > 0 THEN '<<unobserved_band>>' END
    WHEN youngest IS NULL
    THEN '<<unobserved>>'
    WHEN NOT first_missing_age IS NULL
    THEN '<<unobserved_group>>' || CAST(first_missing_age AS TEXT)
    WHEN NOT has_enough
    THEN '<<too_few_for_durations>>'
    WHEN has_only_twins
    THEN '<<endless_progression>>'
    WHEN measure = 1
    THEN CASE WHEN estimate IS NULL THEN '<<no_pdtfr>>' END
    WHEN borrowed_share > 0.1
    THEN '<<mostly_borrowed>>'
    WHEN estimate IS NULL
    THEN '<<padtfr_needs_duckdb>>'
  END AS obstacle,
  NULLIF(
    CONCAT_WS(
      '',
      CASE
        WHEN first_missing_age IS NULL
        THEN CASE
          WHEN youngest > {{ call.sql.min_age }} OR oldest < {{ call.sql.max_age }}
          THEN '<<some_ages_observed>>' || CAST(youngest AS TEXT) || '<>' || CAST(oldest AS TEXT)
        END
      END,
      CASE WHEN has_enough AND borrowed_share > 0.01 AND borrowed_share <= 0.1 THEN '<<partly_borrowed>>' END,
      CASE
        WHEN open_duration = 120
        THEN '<<ten_year_limit>>'
        ELSE '<<duration_limit>>' || CAST(open_duration AS TEXT)
      END,
      (
        '<<lone_clusters>>' || CAST(NULLIF(lone_clusters, 0) AS TEXT)
      )
    ),
    ''
  ) AS doubts
FROM tfr__duration_figures__errors AS errors
INNER JOIN tfr__duration_figures__support AS support
  ON errors.stratum = support.stratum
{%- endmacro %}
{% macro _duckdb_duration_figures(call) -%}
SELECT
  stratum,
  parity,
  MAX(CASE WHEN measure = 0 AND obstacle IS NULL THEN estimate END) AS progression_ratio,
  MAX(CASE WHEN measure = 0 AND obstacle IS NULL THEN standard_error END) AS progression_ratio_se,
  MAX(CASE WHEN measure = 1 AND obstacle IS NULL THEN estimate END) AS pdtfr,
  MAX(CASE WHEN measure = 1 AND obstacle IS NULL THEN standard_error END) AS pdtfr_se,
  MAX(CASE WHEN measure = 2 AND obstacle IS NULL THEN estimate END) AS padtfr,
  MAX(CASE WHEN measure = 2 AND obstacle IS NULL THEN standard_error END) AS padtfr_se,
  NULLIF(
    CONCAT_WS(
      '',
      (
        LISTAGG(obstacle, '')
      ),
      MAX(doubts),
      CASE
        WHEN BOOL_OR(CAST(obstacle IS NULL AND NOT estimate IS NULL AND standard_error IS NULL AS BOOLEAN))
        THEN '<<no_replicate_error>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__duration_figures__supported AS supported
GROUP BY
  stratum,
  parity
{%- endmacro %}
