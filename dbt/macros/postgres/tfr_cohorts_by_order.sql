{% macro _postgres_tfr_cohorts_by_order__shown(call) -%}
SELECT
  {% for n in call.strata %}stratum_labels.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  cohorts.*,
  NULLIF(CONCAT_WS('', cohorts.findings, doubted.doubts), '') AS all_findings
FROM tfr__cohort_orders AS cohorts
FULL JOIN tfr__stratum_labels AS stratum_labels
  ON cohorts.stratum = stratum_labels.stratum
FULL JOIN tfr__cohort_doubts AS doubted
  ON cohorts.stratum = doubted.stratum AND cohorts.cohort = doubted.cohort
WHERE
  num_nulls(cohorts.stratum, stratum_labels.stratum) = 0
{%- endmacro %}
{% macro _postgres_tfr_cohorts_by_order(call) -%}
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
          WHEN (strpos(all_findings, '<<partial_period>>') > 0)
          THEN 'partial year'
          WHEN (strpos(all_findings, '<<year_without_women>>') > 0)
          THEN 'no women in the population'
          WHEN (strpos(all_findings, '<<year_without_births>>') > 0)
          THEN 'births missing for this stratum'
          WHEN (strpos(all_findings, '<<no_known_age>>') > 0)
          THEN 'no birth has a known age'
          WHEN (strpos(all_findings, '<<incomplete_pool>>') > 0)
          THEN 'pool lacks some of its years'
          WHEN (strpos(all_findings, '<<missing_value>>') > 0)
          THEN 'missing value in the births or the population'
          WHEN (strpos(all_findings, '<<births_without_women>>') > 0)
          THEN 'births at an age with no women'
          WHEN (strpos(all_findings, '<<groups_differ_in_pool>>') > 0)
          THEN 'age groups differ within the pool'
          WHEN (strpos(all_findings, '<<no_exposure>>') > 0)
          THEN 'no exposure at some ages: narrow the ages'
          WHEN (strpos(all_findings, '<<missing_ages>>') > 0)
          THEN 'no women at some ages from 15 to 44'
        END,
        CASE WHEN (strpos(all_findings, '<<grouped_cohorts>>') > 0) THEN 'cohorts need single ages' END,
        CASE WHEN (strpos(all_findings, '<<young_cohort>>') > 0) THEN 'cohort is not yet complete' END,
        CASE
          WHEN (strpos(all_findings, '<<broken_cohort>>') > 0)
          THEN 'cohort is incomplete: one of its years has no rates'
        END,
        CASE
          WHEN (strpos(all_findings, '<<total_of_ages>>') > 0)
          THEN 'births of no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN (strpos(all_findings, '<<total_of_orders>>') > 0)
          THEN 'births of no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN (strpos(all_findings, '<<many_unknowns>>') > 0)
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
          WHEN (strpos(all_findings, '<<stops_short>>') > 0)
          THEN 'may be partial: no births in its first or last week'
        END,
        CASE WHEN (strpos(all_findings, '<<unknown_year>>') > 0) THEN 'births with no year were left out' END,
        CASE
          WHEN (strpos(all_findings, '<<births_in_strata_without_women>>') > 0)
          THEN 'over 1% of births lie in strata with no women'
        END,
        CASE WHEN (strpos(all_findings, '<<no_order>>') > 0) THEN 'no birth order' END,
        CASE WHEN (strpos(all_findings, '<<mostly_unknown_order>>') > 0) THEN 'most births have unknown birth order' END,
        CASE
          WHEN (strpos(all_findings, '<<low_open_order>>') > 0)
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the open order: the data ends there'
        END,
        CASE WHEN (strpos(all_findings, '<<empty_ages>>') > 0) THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN (strpos(all_findings, '<<no_births>>') > 0) THEN 'no births' END,
        CASE
          WHEN (strpos(all_findings, '<<implausible_tfr>>') > 0)
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE
          WHEN (strpos(all_findings, '<<no_neighbour>>') > 0)
          THEN 'no tempo adjustment without the neighbouring years'
        END,
        CASE
          WHEN (strpos(all_findings, '<<noisy_tempo>>') > 0)
          THEN 'tempo is too noisy to adjust: try a longer tempo_span or pooled years (pool_years)'
          WHEN (strpos(all_findings, '<<order_unadjusted>>') > 0)
          THEN 'a small order is left unadjusted'
        END,
        CASE
          WHEN (strpos(all_findings, '<<tempo_shock>>') > 0)
          THEN 'mean age moved over half a year a year: the tempo adjustment does not hold'
        END,
        CASE
          WHEN (strpos(all_findings, '<<impossible_parity>>') > 0)
          THEN 'an order has more births than women at risk: migration or chance'
        END,
        CASE
          WHEN (strpos(all_findings, '<<untested_cohort>>') > 0)
          THEN 'some of the cohort''s years have no adjusted TFR'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_cohorts_by_order__shown AS shown
{%- endmacro %}
