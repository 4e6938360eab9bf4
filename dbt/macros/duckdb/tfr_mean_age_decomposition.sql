{% macro _duckdb_tfr_mean_age_decomposition__shown(call) -%}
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
INNER JOIN tfr__mean_age_changes AS changes
  ON periods.stratum = changes.stratum AND periods.year = changes.year AND periods.part = changes.part
LEFT JOIN tfr__periods AS earlier
  ON changes.stratum = earlier.stratum AND changes.earlier_year = earlier.year AND changes.part = earlier.part
{%- endmacro %}
{% macro _duckdb_tfr_mean_age_decomposition(call) -%}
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
          WHEN CONTAINS(findings, '<<stratum_lacks_year>>')
          THEN 'no total, as a stratum lacks this period'
          WHEN CONTAINS(findings, '<<stratum_lacks_women>>')
          THEN 'no total, as a stratum has births but no women: add them, or map an unknown stratum to NULL'
          WHEN CONTAINS(findings, '<<stratum_lacks_ages>>')
          THEN 'no total, as a stratum lacks its women at some ages'
          WHEN CONTAINS(findings, '<<stratum_has_no_figures>>')
          THEN 'no total, as a stratum has no figures: see its note'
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
        CASE
          WHEN CONTAINS(findings, '<<compared_year_has_no_figures>>')
          THEN 'the year compared with has no mean ages by order'
        END,
        CASE
          WHEN CONTAINS(findings, '<<compared_year_is_noted>>')
          THEN 'the year compared with has a note in tfr_indices'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_mean_age_decomposition__shown AS shown
{%- endmacro %}
