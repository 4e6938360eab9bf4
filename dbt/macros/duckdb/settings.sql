{% macro _duckdb_settings__whole(call) -%}
SELECT
  BOOL_OR(CAST(has_rates AS BOOLEAN)) AS has_rates,
  BOOL_OR(CAST(has_exposure AS BOOLEAN)) AS has_exposure,
  BOOL_OR(CAST(from_survey AS BOOLEAN)) AS from_survey,
  BOOL_OR(CAST(has_women AS BOOLEAN)) AS has_women,
  BOOL_OR(CAST(has_census AS BOOLEAN)) AS has_census,
  BOOL_OR(CAST(has_census_women AS BOOLEAN)) AS has_census_women,
  BOOL_OR(CAST(has_grouped_census AS BOOLEAN)) AS has_grouped_census,
  SUM(births_all) AS births_all,
  SUM(CASE WHEN is_registry AND exposure > 0 THEN births_all * mean_weight END) / NULLIF(SUM(CASE WHEN exposure > 0 THEN births_all END), 0) AS mean_weight,
  (
    SUM(CASE WHEN exposure > 0 THEN births_all END)
  ) / NULLIF((
    SUM(CASE WHEN has_births THEN exposure END)
  ), 0) AS per_woman,
  MIN(CASE WHEN has_births THEN year END) AS first_year,
  MAX(highest_order) AS highest_order,
  LEAST(MAX(highest_parity), MAX(highest_census_parity)) AS highest_parity,
  BOOL_OR(CAST(has_births AND has_census_women AS BOOLEAN)) AS census_meets_births,
  SUM(looks_like_total) > 0 AS has_parity_totals,
  COUNT(DISTINCT NULLIF(stratum, 0)) AS strata_count,
  COUNT(DISTINCT CASE WHEN has_births THEN year * 12 + part END) AS period_count,
  COALESCE(MAX(births_problem), MAX(problem)) AS problem
FROM tfr__year_totals AS year_totals
{%- endmacro %}
{% macro _duckdb_settings(call) -%}
SELECT
  has_rates,
  NOT problem IS NULL AS has_bad_rows,
  COALESCE(from_survey, FALSE) AS from_survey,
  NOT highest_order IS NULL AS has_orders,
  COALESCE({{ call.sql.top_order }}, GREATEST(LEAST(5, highest_order, highest_parity + 1), 2)) AS open_order,
  strata_count > 100000 OR strata_count * period_count > 10000000 AS is_too_large,
  COALESCE(
    problem,
    CASE
      WHEN first_year IS NULL OR births_all = 0
      THEN '<<no_known_year>>'
      WHEN has_rates AND (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<rates_with_population>>'
      WHEN NOT has_women AND (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<no_women>>population'
      WHEN has_census AND NOT has_census_women
      THEN '<<no_women>>census'
      WHEN (
        mean_weight BETWEEN 3.02 AND 3.8 OR mean_weight BETWEEN 6.7 AND 8.3 OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * 1 > 0.016 * mean_weight
      AND NOT from_survey
      AND NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'babys_weight'), FALSE)
      THEN '<<babys_weight>>'
      WHEN has_grouped_census
      THEN '<<grouped_census>>'
      WHEN NOT {{ call.sql.census }} IS NULL AND NOT census_meets_births
      THEN '<<census_of_other_years>>'
      WHEN has_parity_totals
      THEN '<<total_of_parities>>'
      WHEN {{ call.sql.top_order }} > highest_parity + 1
      THEN '<<top_order_above_parity>>' || CAST(highest_parity + 1 AS TEXT)
      WHEN strata_count > 100000 OR strata_count * period_count > 10000000
      THEN '<<too_many_strata>>' || CAST(strata_count AS TEXT)
    END
  ) AS problem
FROM tfr__settings__whole AS whole
{%- endmacro %}
{% macro _duckdb_settings_v2(call) -%}
SELECT
  has_rates,
  NOT problem IS NULL AS has_bad_rows,
  COALESCE(from_survey, FALSE) AS from_survey,
  NOT highest_order IS NULL AS has_orders,
  COALESCE({{ call.sql.top_order }}, GREATEST(LEAST(5, highest_order, highest_parity + 1), 2)) AS open_order,
  strata_count > 100000 OR strata_count * period_count > 10000000 AS is_too_large,
  COALESCE(
    problem,
    CASE
      WHEN births_all > 0 AND first_year IS NULL AND {{ call.sql.period }} <> 'year'
      THEN '<<no_known_part>>'
      WHEN first_year IS NULL OR births_all = 0
      THEN '<<no_known_year>>'
      WHEN has_rates AND (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<rates_with_population>>'
      WHEN NOT has_rates AND NOT has_exposure AND NOT (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<no_population>>'
      WHEN NOT has_women
      THEN '<<no_women>>population'
      WHEN has_census AND NOT has_census_women
      THEN '<<no_women>>census'
      WHEN (
        mean_weight BETWEEN 3.02 AND 3.8 OR mean_weight BETWEEN 6.7 AND 8.3 OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END > 0.016 * mean_weight
      AND NOT from_survey
      AND NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'babys_weight'), FALSE)
      THEN '<<babys_weight>>'
      WHEN has_grouped_census
      THEN '<<grouped_census>>'
      WHEN NOT {{ call.sql.census }} IS NULL AND NOT census_meets_births
      THEN '<<census_of_other_years>>'
      WHEN has_parity_totals
      THEN '<<total_of_parities>>'
      WHEN {{ call.sql.top_order }} > highest_parity + 1
      THEN '<<top_order_above_parity>>' || CAST(highest_parity + 1 AS TEXT)
      WHEN strata_count > 100000 OR strata_count * period_count > 10000000
      THEN '<<too_many_strata>>' || CAST(strata_count AS TEXT)
    END
  ) AS problem
FROM tfr__settings__whole AS whole
{%- endmacro %}
{% macro _duckdb_settings_v3(call) -%}
SELECT
  has_rates,
  NOT problem IS NULL AS has_bad_rows,
  COALESCE(from_survey, FALSE) AS from_survey,
  NOT highest_order IS NULL AS has_orders,
  COALESCE({{ call.sql.top_order }}, GREATEST(LEAST(5, highest_order, highest_parity + 1), 2)) AS open_order,
  strata_count > 100000 OR strata_count * period_count > 10000000 AS is_too_large,
  COALESCE(
    problem,
    CASE
      WHEN first_year IS NULL OR births_all = 0
      THEN '<<no_known_year>>'
      WHEN has_rates AND (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<rates_with_population>>'
      WHEN NOT has_rates AND NOT has_exposure AND NOT (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<no_population>>'
      WHEN NOT has_women
      THEN '<<no_women>>population'
      WHEN has_census AND NOT has_census_women
      THEN '<<no_women>>census'
      WHEN (
        mean_weight BETWEEN 3.02 AND 3.8 OR mean_weight BETWEEN 6.7 AND 8.3 OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * 1 > 0.016 * mean_weight
      AND NOT from_survey
      AND NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'babys_weight'), FALSE)
      THEN '<<babys_weight>>'
      WHEN has_grouped_census
      THEN '<<grouped_census>>'
      WHEN NOT {{ call.sql.census }} IS NULL AND NOT census_meets_births
      THEN '<<census_of_other_years>>'
      WHEN has_parity_totals
      THEN '<<total_of_parities>>'
      WHEN {{ call.sql.top_order }} > highest_parity + 1
      THEN '<<top_order_above_parity>>' || CAST(highest_parity + 1 AS TEXT)
      WHEN strata_count > 100000 OR strata_count * period_count > 10000000
      THEN '<<too_many_strata>>' || CAST(strata_count AS TEXT)
    END
  ) AS problem
FROM tfr__settings__whole AS whole
{%- endmacro %}
{% macro _duckdb_settings_v4(call) -%}
SELECT
  has_rates,
  NOT problem IS NULL AS has_bad_rows,
  COALESCE(from_survey, FALSE) AS from_survey,
  NOT highest_order IS NULL AS has_orders,
  COALESCE({{ call.sql.top_order }}, GREATEST(LEAST(5, highest_order, highest_parity + 1), 2)) AS open_order,
  strata_count > 100000 OR strata_count * period_count > 10000000 AS is_too_large,
  COALESCE(
    problem,
    CASE
      WHEN births_all > 0 AND first_year IS NULL AND {{ call.sql.period }} <> 'year'
      THEN '<<no_known_part>>'
      WHEN first_year IS NULL OR births_all = 0
      THEN '<<no_known_year>>'
      WHEN has_rates AND (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<rates_with_population>>'
      WHEN NOT has_rates AND NOT has_exposure AND NOT (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<no_population>>'
      WHEN NOT has_women
      THEN '<<no_women>>population'
      WHEN has_census AND NOT has_census_women
      THEN '<<no_women>>census'
      WHEN (
        mean_weight BETWEEN 3.02 AND 3.8 OR mean_weight BETWEEN 6.7 AND 8.3 OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END > 0.016 * mean_weight
      AND NOT from_survey
      AND NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'babys_weight'), FALSE)
      THEN '<<babys_weight>>'
      WHEN has_grouped_census AND NOT {{ call.sql.split_ages }}
      THEN '<<grouped_census>>'
      WHEN NOT {{ call.sql.census }} IS NULL AND NOT census_meets_births
      THEN '<<census_of_other_years>>'
      WHEN has_parity_totals
      THEN '<<total_of_parities>>'
      WHEN {{ call.sql.top_order }} > highest_parity + 1
      THEN '<<top_order_above_parity>>' || CAST(highest_parity + 1 AS TEXT)
      WHEN strata_count > 100000 OR strata_count * period_count > 10000000
      THEN '<<too_many_strata>>' || CAST(strata_count AS TEXT)
    END
  ) AS problem
FROM tfr__settings__whole AS whole
{%- endmacro %}
