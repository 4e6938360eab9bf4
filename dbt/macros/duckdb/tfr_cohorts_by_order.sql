{% macro _duckdb_tfr_cohorts_by_order__shown(call) -%}
SELECT
  {% for n in call.strata %}stratum_labels.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  cohorts.*,
  NULLIF(CONCAT_WS('', cohorts.findings, doubted.doubts), '') AS all_findings
FROM tfr__cohort_orders AS cohorts
INNER JOIN tfr__stratum_labels AS stratum_labels
  ON cohorts.stratum = stratum_labels.stratum
LEFT JOIN tfr__cohort_doubts AS doubted
  ON cohorts.stratum = doubted.stratum AND cohorts.cohort = doubted.cohort
{%- endmacro %}
{% macro _duckdb_tfr_cohorts_by_order(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  cohort,
  birth_order,
  cfr,
  mean_age,
  last_age,
  is_complete AS complete,
  cfr_so_far,
  share,
  progression_ratio,
  tfr_mean,
  tfr_adj_mean,
  CASE
    WHEN NOT all_findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(all_findings, '<<partial_period>>')
          THEN 'partial year'
          WHEN CONTAINS(all_findings, '<<year_without_women>>')
          THEN 'no women in the population'
          WHEN CONTAINS(all_findings, '<<year_without_births>>')
          THEN 'births missing for this stratum'
          WHEN CONTAINS(all_findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(all_findings, '<<incomplete_pool>>')
          THEN 'pool lacks some of its years'
          WHEN CONTAINS(all_findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(all_findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(all_findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ within the pool'
          WHEN CONTAINS(all_findings, '<<no_exposure>>')
          THEN 'no exposure at some ages: narrow the ages'
          WHEN CONTAINS(all_findings, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
        END,
        CASE WHEN CONTAINS(all_findings, '<<grouped_cohorts>>') THEN 'cohorts need single ages' END,
        CASE WHEN CONTAINS(all_findings, '<<young_cohort>>') THEN 'cohort is not yet complete' END,
        CASE
          WHEN CONTAINS(all_findings, '<<broken_cohort>>')
          THEN 'cohort is incomplete: one of its years has no rates'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<total_of_ages>>')
          THEN 'births of no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<total_of_orders>>')
          THEN 'births of no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<stops_short>>')
          THEN 'may be partial: no births in its first or last week'
        END,
        CASE WHEN CONTAINS(all_findings, '<<unknown_year>>') THEN 'births with no year were left out' END,
        CASE
          WHEN CONTAINS(all_findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births lie in strata with no women'
        END,
        CASE WHEN CONTAINS(all_findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(all_findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(all_findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the open order: the data ends there'
        END,
        CASE WHEN CONTAINS(all_findings, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN CONTAINS(all_findings, '<<no_births>>') THEN 'no births' END,
        CASE
          WHEN CONTAINS(all_findings, '<<implausible_tfr>>')
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<no_neighbour>>')
          THEN 'no tempo adjustment without the neighbouring years'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<noisy_tempo>>')
          THEN 'tempo is too noisy to adjust: try a longer tempo_span or pooled years (pool_years)'
          WHEN CONTAINS(all_findings, '<<order_unadjusted>>')
          THEN 'a small order is left unadjusted'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<tempo_shock>>')
          THEN 'mean age moved over half a year a year: the tempo adjustment does not hold'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<impossible_parity>>')
          THEN 'an order has more births than women at risk: migration or chance'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<untested_cohort>>')
          THEN 'some of the cohort''s years have no adjusted TFR'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_cohorts_by_order__shown AS shown
{%- endmacro %}
