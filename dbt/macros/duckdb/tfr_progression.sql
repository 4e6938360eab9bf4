{% macro _duckdb_tfr_progression__shown(call) -%}
SELECT
  {% for n in call.strata %}years.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  years.year,
  years.parity,
  ratios.progression_ratio,
  ratios.pdtfr,
  COALESCE(
    years.gap,
    NULLIF(CONCAT_WS('', ratios.findings, CASE WHEN NOT ratios.progression_ratio IS NULL THEN years.doubts END), '')
  ) AS findings
FROM tfr__parity_years AS years
INNER JOIN tfr__noted_ratios AS ratios
  ON years.stratum = ratios.stratum AND years.year = ratios.year AND years.parity = ratios.parity
{%- endmacro %}
{% macro _duckdb_tfr_progression(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  parity,
  progression_ratio,
  pdtfr,
  CASE
    WHEN NOT findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(findings, '<<stratum_lacks_year>>')
          THEN 'no total, as a stratum lacks this period'
          WHEN CONTAINS(findings, '<<stratum_lacks_women>>')
          THEN 'no total, as a stratum has births but no women: add them, or map an unknown stratum to NULL'
          WHEN CONTAINS(findings, '<<stratum_lacks_ages>>')
          THEN 'no total, as a stratum lacks its women at some ages'
          WHEN CONTAINS(findings, '<<stratum_has_no_figures>>')
          THEN 'no total, as a stratum has no figures: see its note'
          WHEN CONTAINS(findings, '<<partial_period>>')
          THEN 'partial year'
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
          WHEN CONTAINS(findings, '<<births_lack_level>>')
          THEN 'the births lack a level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' that the women have'
          WHEN CONTAINS(findings, '<<women_lack_level>>')
          THEN 'the women lack a level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' that the births have'
          WHEN CONTAINS(findings, '<<repeated_rows>>')
          THEN 'the births or the women are counted twice: remove copies, and keep one source or variant'
          WHEN CONTAINS(findings, '<<missing_months>>')
          THEN 'no births in some months'
          WHEN CONTAINS(findings, '<<ages_cut_short>>')
          THEN 'the births stop short of the women''s ages'
          WHEN CONTAINS(findings, '<<ages_without_births>>')
          THEN 'the births skip some ages'
          WHEN CONTAINS(findings, '<<missing_order>>')
          THEN 'the births lack an order that the years around have'
          WHEN CONTAINS(findings, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given'
        END,
        CASE
          WHEN CONTAINS(findings, '<<levels_differ_slightly>>')
          THEN 'births and women differ in a small level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_differ_slightly>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlabelled_total>>')
          THEN 'one level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(findings, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE
          WHEN CONTAINS(findings, '<<dates_are_parts>>')
          THEN 'women at several dates a year were added, as their mean would be too few'
        END,
        CASE
          WHEN CONTAINS(findings, '<<uneven_dates>>')
          THEN 'women at several values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' were added: they may be the same women'
        END,
        CASE
          WHEN CONTAINS(findings, '<<equal_parts>>')
          THEN 'the women are the same in each level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ', and were added: they may be copies'
        END,
        CASE
          WHEN CONTAINS(findings, '<<levels_overlap>>')
          THEN 'the levels of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' seem to overlap, as provinces and their districts do, and were added'
        END,
        CASE
          WHEN CONTAINS(findings, '<<levels_change>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' has more or fewer levels than in other years, and the sum steps with them'
        END,
        CASE
          WHEN CONTAINS(findings, '<<both_repeated>>')
          THEN 'births and women are both repeated: the births and the standard errors may be wrong'
        END,
        CASE
          WHEN CONTAINS(findings, '<<thin_months>>')
          THEN 'no births in some months, and some births have no month'
        END,
        CASE
          WHEN CONTAINS(findings, '<<ages_end_abruptly>>')
          THEN 'the births begin or end at an age that has many: other ages may be lacking'
        END,
        CASE
          WHEN CONTAINS(findings, '<<an_age_without_births>>')
          THEN 'an age has no births, although those around it have many'
        END,
        CASE WHEN CONTAINS(findings, '<<orders_differ>>') THEN 'a birth order has no births: they may be lacking' END,
        CASE
          WHEN CONTAINS(findings, '<<no_first_births>>')
          THEN 'birth orders start above 1: first births may be lacking'
        END,
        CASE
          WHEN CONTAINS(findings, '<<ageless_women>>')
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE
          WHEN CONTAINS(findings, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given'
        END,
        CASE
          WHEN CONTAINS(findings, '<<only_mothers>>')
          THEN 'the population has no childless women: the rates are too high if they were left out'
        END,
        CASE WHEN CONTAINS(findings, '<<no_childless>>') THEN 'women by parity are not used, as none is childless' END,
        CASE
          WHEN CONTAINS(findings, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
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
        CASE WHEN CONTAINS(findings, '<<unknown_year>>') THEN 'births with no year were left out' END,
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
          WHEN CONTAINS(findings, '<<nobody_becomes_a_mother>>')
          THEN 'no first births among childless women, so no parity-based indices'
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
        END,
        CASE
          WHEN CONTAINS(findings, '<<doubted_past>>')
          THEN 'parity is followed through a year whose data has a note'
        END,
        CASE
          WHEN CONTAINS(findings, '<<split_ages>>')
          THEN 'parity-based indices rest on age groups split into single ages'
        END,
        CASE WHEN CONTAINS(findings, '<<first_births_need_women>>') THEN 'first births need a population' END,
        CASE
          WHEN CONTAINS(findings, '<<short_series>>')
          THEN 'needs whole counts by order for the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<short_series>>', 2), '<<', 1), '<>', 1) || ' years before: give more years, or lower max_duration'
        END,
        CASE
          WHEN CONTAINS(findings, '<<mostly_untimed>>')
          THEN 'the previous birth is unknown for most births of a year'
        END,
        CASE
          WHEN CONTAINS(findings, '<<year_without_mothers>>')
          THEN 'nobody reached this parity in one of the years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(findings, '<<more_births_than_mothers>>')
          THEN 'more births than mothers at this parity: migration, chance, or strata that change between births'
        END,
        CASE WHEN CONTAINS(findings, '<<ratio_above_one>>') THEN 'above 1, as births came sooner or mothers moved in' END,
        CASE
          WHEN CONTAINS(findings, '<<births_step>>')
          THEN 'the births step by over half in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<births_step>>', 2), '<<', 1), '<>', 1) || ': some may be lacking or counted twice'
        END,
        CASE
          WHEN CONTAINS(findings, '<<many_untimed>>')
          THEN 'over 10% of the previous births are unknown, and are spread'
        END,
        CASE
          WHEN CONTAINS(findings, '<<many_unlinked>>')
          THEN 'over 15% of the previous births are not in the registry, and count as long intervals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<top_ratio_repeats>>')
          THEN 'no pdtfr, as the top ratio is 1 or more'
          WHEN CONTAINS(findings, '<<pdtfr_lacks_ratio>>')
          THEN 'no pdtfr without the ratios of all parities'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_progression__shown AS shown
{%- endmacro %}
