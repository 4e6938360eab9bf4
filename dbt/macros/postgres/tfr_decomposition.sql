{% macro _postgres_tfr_decomposition__pairs(call) -%}
SELECT
  {% for n in call.strata %}sides.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  sides.pair,
  sides.earlier,
  sides.later,
  STRING_AGG(periods.findings, '') AS findings,
  STRING_AGG(CASE WHEN periods.gap IS NULL THEN periods.doubts END, '') AS doubts
FROM tfr__compared_sides AS sides
FULL JOIN tfr__periods AS periods
  ON sides.stratum = periods.stratum AND sides.year = periods.year
WHERE
  num_nulls(sides.stratum) = 0
GROUP BY
  {% for n in call.strata %}sides.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  sides.pair,
  sides.earlier,
  sides.later
{%- endmacro %}
{% macro _postgres_tfr_decomposition__shown(call) -%}
SELECT
  {% for n in call.strata %}pairs.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  pairs.earlier,
  pairs.later,
  effects.*,
  NULLIF(
    CONCAT_WS(
      '',
      effects.findings,
      CASE WHEN {{ call.sql.covariate }} IS NULL OR effects.effect IS NULL THEN pairs.findings ELSE pairs.doubts END
    ),
    ''
  ) AS all_findings
FROM tfr__tfr_decomposition__pairs AS pairs
FULL JOIN tfr__effects AS effects
  ON pairs.pair = effects.pair
WHERE
  num_nulls(pairs.*, effects.*) = 0
{%- endmacro %}
{% macro _postgres_tfr_decomposition(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  earlier AS from_year,
  later AS to_year,
  100 * CAST(pair AS BIGINT) + position AS tfr__position,
  part,
  order_number AS birth_order,
  level,
  effect,
  difference,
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
        CASE WHEN (strpos(all_findings, '<<grouped_ages>>') > 0) THEN 'parity-based indices need single ages' END,
        CASE
          WHEN (strpos(all_findings, '<<unknown_parity>>') > 0)
          THEN 'parity is unknown without 30 years of births: give a census, or set history to stationary'
        END,
        CASE
          WHEN (strpos(all_findings, '<<too_few_for_parity>>') > 0)
          THEN 'under 100 births is too few for parity-based indices: try pooled years (pool_years)'
        END,
        CASE
          WHEN (strpos(all_findings, '<<nobody_becomes_a_mother>>') > 0)
          THEN 'no first births among childless women, so no parity-based indices'
        END,
        CASE
          WHEN (strpos(all_findings, '<<few_for_parity>>') > 0)
          THEN 'under 1,000 births: parity-based indices are uncertain'
        END,
        CASE
          WHEN (strpos(all_findings, '<<unknown_parity_from_45>>') > 0)
          THEN 'parity is unknown at some ages from 45 to 49: their hazards are 0'
        END,
        CASE
          WHEN (strpos(all_findings, '<<assumed_history>>') > 0)
          THEN 'parity rests on an assumed stationary history'
        END,
        CASE
          WHEN (strpos(all_findings, '<<cohorts_drifted>>') > 0)
          THEN 'cohort sizes drifted over 20% since parity was known: migration may bias the parity-based indices'
        END,
        CASE
          WHEN (strpos(all_findings, '<<doubted_past>>') > 0)
          THEN 'parity is followed through a year whose data has a note'
        END,
        CASE
          WHEN (strpos(all_findings, '<<split_ages>>') > 0)
          THEN 'parity-based indices rest on age groups split into single ages'
        END,
        CASE WHEN (strpos(all_findings, '<<one_side_only>>') > 0) THEN 'this stratum has only one of the two sides' END,
        CASE
          WHEN (strpos(all_findings, '<<borrowed_rate>>') > 0)
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<borrowed_rate>>', 2), '<<', 1), '<>', 1) || ' has no women at some age on one side, and takes the other side''s rate'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_decomposition__shown AS shown
{%- endmacro %}
