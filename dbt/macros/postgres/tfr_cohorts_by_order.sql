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
  sd_age,
  last_age,
  is_complete AS complete,
  cfr_so_far,
  cfr_forecast,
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
          WHEN (strpos(all_findings, '<<stratum_lacks_year>>') > 0)
          THEN 'no total, as a stratum lacks this period'
          WHEN (strpos(all_findings, '<<stratum_lacks_women>>') > 0)
          THEN 'no total, as a stratum has births but no women: add them, or map an unknown stratum to NULL'
          WHEN (strpos(all_findings, '<<stratum_lacks_ages>>') > 0)
          THEN 'no total, as a stratum lacks its women at some ages'
          WHEN (strpos(all_findings, '<<stratum_has_no_figures>>') > 0)
          THEN 'no total, as a stratum has no figures: see its note'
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
          WHEN (strpos(all_findings, '<<births_lack_level>>') > 0)
          THEN 'the births lack a level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' that the women have'
          WHEN (strpos(all_findings, '<<women_lack_level>>') > 0)
          THEN 'the women lack a level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' that the births have'
          WHEN (strpos(all_findings, '<<repeated_rows>>') > 0)
          THEN 'the births or the women are counted twice: remove copies, and keep one source or variant'
          WHEN (strpos(all_findings, '<<missing_months>>') > 0)
          THEN 'no births in some months'
          WHEN (strpos(all_findings, '<<ages_cut_short>>') > 0)
          THEN 'the births stop short of the women''s ages'
          WHEN (strpos(all_findings, '<<ages_without_births>>') > 0)
          THEN 'the births skip some ages'
          WHEN (strpos(all_findings, '<<missing_order>>') > 0)
          THEN 'the births lack an order that the years around have'
          WHEN (strpos(all_findings, '<<sexless_women>>') > 0)
          THEN 'over 5% of the population may be women whose sex is not given'
        END,
        CASE
          WHEN (strpos(all_findings, '<<levels_differ_slightly>>') > 0)
          THEN 'births and women differ in a small level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<levels_differ_slightly>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(all_findings, '<<unlabelled_total>>') > 0)
          THEN 'one level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN (strpos(all_findings, '<<women_at_dates>>') > 0)
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE
          WHEN (strpos(all_findings, '<<dates_are_parts>>') > 0)
          THEN 'women at several dates a year were added, as their mean would be too few'
        END,
        CASE
          WHEN (strpos(all_findings, '<<uneven_dates>>') > 0)
          THEN 'women at several values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' were added: they may be the same women'
        END,
        CASE
          WHEN (strpos(all_findings, '<<equal_parts>>') > 0)
          THEN 'the women are the same in each level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ', and were added: they may be copies'
        END,
        CASE
          WHEN (strpos(all_findings, '<<levels_overlap>>') > 0)
          THEN 'the levels of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' seem to overlap, as provinces and their districts do, and were added'
        END,
        CASE
          WHEN (strpos(all_findings, '<<levels_change>>') > 0)
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' has more or fewer levels than in other years, and the sum steps with them'
        END,
        CASE
          WHEN (strpos(all_findings, '<<both_repeated>>') > 0)
          THEN 'births and women are both repeated: the births and the standard errors may be wrong'
        END,
        CASE
          WHEN (strpos(all_findings, '<<thin_months>>') > 0)
          THEN 'no births in some months, and some births have no month'
        END,
        CASE
          WHEN (strpos(all_findings, '<<ages_end_abruptly>>') > 0)
          THEN 'the births begin or end at an age that has many: other ages may be lacking'
        END,
        CASE
          WHEN (strpos(all_findings, '<<an_age_without_births>>') > 0)
          THEN 'an age has no births, although those around it have many'
        END,
        CASE
          WHEN (strpos(all_findings, '<<orders_differ>>') > 0)
          THEN 'a birth order has no births: they may be lacking'
        END,
        CASE
          WHEN (strpos(all_findings, '<<no_first_births>>') > 0)
          THEN 'birth orders start above 1: first births may be lacking'
        END,
        CASE
          WHEN (strpos(all_findings, '<<ageless_women>>') > 0)
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE
          WHEN (strpos(all_findings, '<<some_sexless_women>>') > 0)
          THEN 'over 1% of the population may be women whose sex is not given'
        END,
        CASE
          WHEN (strpos(all_findings, '<<only_mothers>>') > 0)
          THEN 'the population has no childless women: the rates are too high if they were left out'
        END,
        CASE
          WHEN (strpos(all_findings, '<<no_childless>>') > 0)
          THEN 'women by parity are not used, as none is childless'
        END,
        CASE
          WHEN (strpos(all_findings, '<<parities_differ>>') > 0)
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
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
          WHEN (strpos(all_findings, '<<doubted_neighbour>>') > 0)
          THEN 'the tempo adjustment uses a year whose data has a note'
        END,
        CASE
          WHEN (strpos(all_findings, '<<impossible_parity>>') > 0)
          THEN 'an order has more births than women at risk: migration or chance'
        END,
        CASE
          WHEN (strpos(all_findings, '<<untested_cohort>>') > 0)
          THEN 'some of the cohort''s years have no adjusted TFR'
        END,
        CASE
          WHEN (strpos(all_findings, '<<few_respondents>>') > 0)
          THEN 'cohort rests on under 50 respondents: too few to publish'
        END,
        CASE
          WHEN (strpos(all_findings, '<<cohorts_from_squares>>') > 0)
          THEN 'only the births have a cohort: approximated from rates by year and age'
        END,
        CASE WHEN (strpos(all_findings, '<<too_young_to_forecast>>') > 0) THEN 'no forecast before age 32' END,
        CASE
          WHEN (strpos(all_findings, '<<no_trend>>') > 0)
          THEN 'no rates four years before the last, for a trend: set forecast to frozen'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_cohorts_by_order__shown AS shown
{%- endmacro %}
