{% macro _duckdb_tfr_indices__shown(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.year,
  periods.year + {{ call.sql.pool_years }} - 1 AS last_year,
  periods.part AS quarter,
  periods.part AS month,
  CASE WHEN periods.has_counts THEN COALESCE(figures.births_all, periods.births_given) END AS born,
  figures.tfr AS tfr,
  figures.tfr_se AS tfr_se,
  figures.mean_age AS mean_age,
  figures.tfr_adj AS tfr_adj,
  figures.patfr AS patfr,
  figures.tfr_suv_n AS tfr_suv_n,
  figures.tfr_suv_r AS tfr_suv_r,
  figures.tfr_suv_n_adj AS tfr_suv_n_adj,
  figures.spurious_bias AS spurious_bias,
  figures.genuine_bias AS genuine_bias,
  figures.parity_effect AS parity_effect,
  NULLIF(CONCAT_WS('', periods.findings, figures.findings), '') AS findings
FROM tfr__periods AS periods
INNER JOIN tfr__figures AS figures
  ON figures.stratum = periods.stratum AND figures.year = periods.year AND figures.part = periods.part
{%- endmacro %}
{% macro _duckdb_tfr_indices(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  last_year,
  quarter,
  month,
  born AS births,
  tfr,
  tfr_se,
  mean_age,
  tfr_adj,
  patfr,
  tfr_suv_n,
  tfr_suv_r,
  tfr_suv_n_adj,
  spurious_bias,
  genuine_bias,
  parity_effect,
  CASE
    WHEN NOT findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(findings, '<<partial_period>>')
          THEN 'partial ' || {{ call.sql.period }}
          WHEN CONTAINS(findings, '<<year_without_women>>')
          THEN 'no women in the population'
          WHEN CONTAINS(findings, '<<year_without_births>>')
          THEN 'births missing for this stratum'
          WHEN CONTAINS(findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(findings, '<<incomplete_pool>>')
          THEN 'pool lacks some of its years'
          WHEN CONTAINS(findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ within the pool'
          WHEN CONTAINS(findings, '<<no_exposure>>')
          THEN 'no exposure at some ages: narrow the ages'
          WHEN CONTAINS(findings, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_ages>>')
          THEN 'births of no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_orders>>')
          THEN 'births of no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE WHEN CONTAINS(findings, '<<stops_short>>') THEN 'may be partial: no births in its first or last week' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_year>>')
          THEN 'births with no ' || {{ call.sql.period }} || ' were left out'
        END,
        CASE
          WHEN CONTAINS(findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births lie in strata with no women'
        END,
        CASE WHEN CONTAINS(findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the open order: the data ends there'
        END,
        CASE WHEN CONTAINS(findings, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN CONTAINS(findings, '<<no_births>>') THEN 'no births' END,
        CASE
          WHEN CONTAINS(findings, '<<implausible_tfr>>')
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE WHEN CONTAINS(findings, '<<no_neighbour>>') THEN 'no tempo adjustment without the neighbouring years' END,
        CASE
          WHEN CONTAINS(findings, '<<noisy_tempo>>')
          THEN 'tempo is too noisy to adjust: try a longer tempo_span or pooled years (pool_years)'
          WHEN CONTAINS(findings, '<<order_unadjusted>>')
          THEN 'a small order is left unadjusted'
        END,
        CASE
          WHEN CONTAINS(findings, '<<tempo_shock>>')
          THEN 'mean age moved over half a year a year: the tempo adjustment does not hold'
        END,
        CASE WHEN CONTAINS(findings, '<<grouped_ages>>') THEN 'parity-based indices need single ages' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_parity>>')
          THEN 'parity is unknown without 30 years of births: give a census, or set history to stationary'
        END,
        CASE
          WHEN CONTAINS(findings, '<<too_few_for_parity>>')
          THEN 'under 100 births is too few for parity-based indices: try pooled years (pool_years)'
        END,
        CASE
          WHEN CONTAINS(findings, '<<few_for_parity>>')
          THEN 'under 1,000 births: parity-based indices are uncertain'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_parity_from_45>>')
          THEN 'parity is unknown at some ages from 45 to 49: their hazards are 0'
        END,
        CASE WHEN CONTAINS(findings, '<<assumed_history>>') THEN 'parity rests on an assumed stationary history' END,
        CASE
          WHEN CONTAINS(findings, '<<cohorts_drifted>>')
          THEN 'cohort sizes drifted over 20% since parity was known: migration may bias the parity-based indices'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_indices__shown AS shown
{%- endmacro %}
