{% macro _postgres_tfr_mean_age_decomposition__shown(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.year,
  periods.year + {{ call.sql.pool_years }} - 1 AS last_year,
  periods.part AS quarter,
  periods.part AS month,
  changes.birth_order,
  changes.earlier_year,
  changes.earlier_age AS from_mean_age,
  changes.later_age AS mean_age,
  changes.earlier_weight AS from_order_weight,
  changes.order_weight,
  changes.contribution,
  changes.change,
  changes.timing_effect,
  changes.weights_effect,
  NULLIF(
    CONCAT_WS(
      '',
      periods.findings,
      changes.findings,
      CASE
        WHEN changes.earlier_weight IS NULL
        THEN '<<compared_year_has_no_figures>>'
        WHEN NULLIF(CONCAT_WS('', earlier.findings, changes.earlier_findings), '') <> COALESCE(NULLIF(CONCAT_WS('', periods.findings, changes.findings), ''), '')
        THEN '<<compared_year_is_noted>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__periods AS periods
FULL JOIN tfr__mean_age_changes AS changes
  ON periods.stratum = changes.stratum AND periods.year = changes.year AND periods.part = changes.part
FULL JOIN tfr__periods AS earlier
  ON changes.stratum = earlier.stratum AND changes.earlier_year = earlier.year AND changes.part = earlier.part
WHERE
  num_nulls(periods.stratum, changes.stratum) = 0
{%- endmacro %}
{% macro _postgres_tfr_mean_age_decomposition(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  last_year,
  quarter,
  month,
  birth_order,
  earlier_year AS from_year,
  from_mean_age,
  mean_age,
  from_order_weight,
  order_weight,
  contribution,
  change,
  timing_effect,
  weights_effect,
  CASE
    WHEN NOT findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN (strpos(findings, '<<stratum_lacks_year>>') > 0)
          THEN 'no total, as a stratum lacks this period'
          WHEN (strpos(findings, '<<stratum_lacks_women>>') > 0)
          THEN 'no total, as a stratum has births but no women: add them, or map an unknown stratum to NULL'
          WHEN (strpos(findings, '<<stratum_lacks_ages>>') > 0)
          THEN 'no total, as a stratum lacks its women at some ages'
          WHEN (strpos(findings, '<<stratum_has_no_figures>>') > 0)
          THEN 'no total, as a stratum has no figures: see its note'
          WHEN (strpos(findings, '<<partial_period>>') > 0)
          THEN 'partial ' || {{ call.sql.period }}
          WHEN (strpos(findings, '<<year_without_women>>') > 0)
          THEN 'no women in the population'
          WHEN (strpos(findings, '<<year_without_births>>') > 0)
          THEN 'births missing for this stratum'
          WHEN (strpos(findings, '<<no_known_age>>') > 0)
          THEN 'no birth has a known age'
          WHEN (strpos(findings, '<<incomplete_pool>>') > 0)
          THEN 'pool lacks some of its years'
          WHEN (strpos(findings, '<<missing_value>>') > 0)
          THEN 'missing value in the births or the population'
          WHEN (strpos(findings, '<<births_without_women>>') > 0)
          THEN 'births at an age with no women'
          WHEN (strpos(findings, '<<groups_differ_in_pool>>') > 0)
          THEN 'age groups differ within the pool'
          WHEN (strpos(findings, '<<no_exposure>>') > 0)
          THEN 'no exposure at some ages: narrow the ages'
          WHEN (strpos(findings, '<<missing_ages>>') > 0)
          THEN 'no women at some ages from 15 to 44'
          WHEN (strpos(findings, '<<births_lack_level>>') > 0)
          THEN 'the births lack a level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' that the women have'
          WHEN (strpos(findings, '<<women_lack_level>>') > 0)
          THEN 'the women lack a level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' that the births have'
          WHEN (strpos(findings, '<<repeated_rows>>') > 0)
          THEN 'the births or the women are counted twice: remove copies, and keep one source or variant'
          WHEN (strpos(findings, '<<missing_months>>') > 0)
          THEN 'no births in some months'
          WHEN (strpos(findings, '<<ages_cut_short>>') > 0)
          THEN 'the births stop short of the women''s ages'
          WHEN (strpos(findings, '<<ages_without_births>>') > 0)
          THEN 'the births skip some ages'
          WHEN (strpos(findings, '<<missing_order>>') > 0)
          THEN 'the births lack an order that the years around have'
          WHEN (strpos(findings, '<<sexless_women>>') > 0)
          THEN 'over 5% of the population may be women whose sex is not given'
        END,
        CASE
          WHEN (strpos(findings, '<<levels_differ_slightly>>') > 0)
          THEN 'births and women differ in a small level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_differ_slightly>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(findings, '<<unlabelled_total>>') > 0)
          THEN 'one level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN (strpos(findings, '<<women_at_dates>>') > 0)
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE
          WHEN (strpos(findings, '<<dates_are_parts>>') > 0)
          THEN 'women at several dates a year were added, as their mean would be too few'
        END,
        CASE
          WHEN (strpos(findings, '<<uneven_dates>>') > 0)
          THEN 'women at several values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' were added: they may be the same women'
        END,
        CASE
          WHEN (strpos(findings, '<<equal_parts>>') > 0)
          THEN 'the women are the same in each level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ', and were added: they may be copies'
        END,
        CASE
          WHEN (strpos(findings, '<<levels_overlap>>') > 0)
          THEN 'the levels of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' seem to overlap, as provinces and their districts do, and were added'
        END,
        CASE
          WHEN (strpos(findings, '<<levels_change>>') > 0)
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' has more or fewer levels than in other years, and the sum steps with them'
        END,
        CASE
          WHEN (strpos(findings, '<<both_repeated>>') > 0)
          THEN 'births and women are both repeated: the births and the standard errors may be wrong'
        END,
        CASE
          WHEN (strpos(findings, '<<thin_months>>') > 0)
          THEN 'no births in some months, and some births have no month'
        END,
        CASE
          WHEN (strpos(findings, '<<ages_end_abruptly>>') > 0)
          THEN 'the births begin or end at an age that has many: other ages may be lacking'
        END,
        CASE
          WHEN (strpos(findings, '<<an_age_without_births>>') > 0)
          THEN 'an age has no births, although those around it have many'
        END,
        CASE WHEN (strpos(findings, '<<orders_differ>>') > 0) THEN 'a birth order has no births: they may be lacking' END,
        CASE
          WHEN (strpos(findings, '<<no_first_births>>') > 0)
          THEN 'birth orders start above 1: first births may be lacking'
        END,
        CASE
          WHEN (strpos(findings, '<<ageless_women>>') > 0)
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE
          WHEN (strpos(findings, '<<some_sexless_women>>') > 0)
          THEN 'over 1% of the population may be women whose sex is not given'
        END,
        CASE
          WHEN (strpos(findings, '<<only_mothers>>') > 0)
          THEN 'the population has no childless women: the rates are too high if they were left out'
        END,
        CASE
          WHEN (strpos(findings, '<<no_childless>>') > 0)
          THEN 'women by parity are not used, as none is childless'
        END,
        CASE
          WHEN (strpos(findings, '<<parities_differ>>') > 0)
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN (strpos(findings, '<<total_of_ages>>') > 0)
          THEN 'births of no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN (strpos(findings, '<<total_of_orders>>') > 0)
          THEN 'births of no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN (strpos(findings, '<<many_unknowns>>') > 0)
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
          WHEN (strpos(findings, '<<stops_short>>') > 0)
          THEN 'may be partial: no births in its first or last week'
        END,
        CASE
          WHEN (strpos(findings, '<<unknown_year>>') > 0)
          THEN 'births with no ' || {{ call.sql.period }} || ' were left out'
        END,
        CASE
          WHEN (strpos(findings, '<<births_in_strata_without_women>>') > 0)
          THEN 'over 1% of births lie in strata with no women'
        END,
        CASE WHEN (strpos(findings, '<<no_order>>') > 0) THEN 'no birth order' END,
        CASE WHEN (strpos(findings, '<<mostly_unknown_order>>') > 0) THEN 'most births have unknown birth order' END,
        CASE
          WHEN (strpos(findings, '<<low_open_order>>') > 0)
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the open order: the data ends there'
        END,
        CASE WHEN (strpos(findings, '<<empty_ages>>') > 0) THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN (strpos(findings, '<<no_births>>') > 0) THEN 'no births' END,
        CASE
          WHEN (strpos(findings, '<<implausible_tfr>>') > 0)
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE
          WHEN (strpos(findings, '<<compared_year_has_no_figures>>') > 0)
          THEN 'the year compared with has no mean ages by order'
        END,
        CASE
          WHEN (strpos(findings, '<<compared_year_is_noted>>') > 0)
          THEN 'the year compared with has a note in tfr_indices'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_mean_age_decomposition__shown AS shown
{%- endmacro %}
