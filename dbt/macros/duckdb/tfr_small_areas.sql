{% macro _duckdb_tfr_small_areas__joined(call) -%}
SELECT
  figures.*,
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(figures.births_all, periods.births_given) AS born,
  periods.hides_row,
  CASE
    WHEN periods.hides_row
    THEN '<<hidden>>'
    ELSE (
      REPLACE(
        (
          REPLACE(NULLIF(CONCAT_WS('', periods.findings, figures.findings), ''), '<<no_order>>', '')
        ),
        '<<low_open_order>>',
        ''
      )
    )
  END AS told
FROM tfr__released_periods AS periods
INNER JOIN tfr__shrunk_figures AS figures
  ON periods.stratum = figures.stratum AND periods.year = figures.year
{%- endmacro %}
{% macro _duckdb_tfr_small_areas(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  year + {{ call.sql.pool_years }} - 1 AS last_year,
  stratum = 0 OR NOT (
    {{ call.sql.has_strata }}
  ) AS is_total,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN CASE WHEN ABS(born - FLOOR(born + 0.5)) < 1e-12 * born THEN FLOOR(born + 0.5) ELSE born END
    WHEN NOT hides_row
    THEN FLOOR(
      CASE WHEN ABS(born - FLOOR(born + 0.5)) < 1e-12 * born THEN FLOOR(born + 0.5) ELSE born END * POWER(10, 0) + 0.5
    ) / POWER(10, 0)
  END AS births,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr
    WHEN NOT hides_row
    THEN FLOOR(tfr * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr_lower
    WHEN NOT hides_row
    THEN FLOOR(tfr_lower * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_lower,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr_upper
    WHEN NOT hides_row
    THEN FLOOR(tfr_upper * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_upper,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr_shrunk
    WHEN NOT hides_row
    THEN FLOOR(tfr_shrunk * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_shrunk,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr_shrunk_se
    WHEN NOT hides_row
    THEN FLOOR(tfr_shrunk_se * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_shrunk_se,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr_shrunk_lower
    WHEN NOT hides_row
    THEN FLOOR(tfr_shrunk_lower * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_shrunk_lower,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr_shrunk_upper
    WHEN NOT hides_row
    THEN FLOOR(tfr_shrunk_upper * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_shrunk_upper,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN shrinkage
    WHEN NOT hides_row
    THEN FLOOR(shrinkage * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS shrinkage,
  CASE
    WHEN NOT told IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(told, '<<stratum_lacks_year>>')
          THEN 'no total, as a stratum lacks this period'
          WHEN CONTAINS(told, '<<stratum_lacks_women>>')
          THEN 'no total, as a stratum has births but no women: add them, or map an unknown stratum to NULL'
          WHEN CONTAINS(told, '<<stratum_lacks_ages>>')
          THEN 'no total, as a stratum lacks its women at some ages'
          WHEN CONTAINS(told, '<<stratum_has_no_figures>>')
          THEN 'no total, as a stratum has no figures: see its note'
          WHEN CONTAINS(told, '<<partial_period>>')
          THEN 'partial year'
          WHEN CONTAINS(told, '<<year_without_women>>')
          THEN 'no women in the population'
          WHEN CONTAINS(told, '<<year_without_births>>')
          THEN 'births missing for this stratum'
          WHEN CONTAINS(told, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(told, '<<incomplete_pool>>')
          THEN 'pool lacks some of its years'
          WHEN CONTAINS(told, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(told, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(told, '<<groups_differ_in_pool>>')
          THEN 'age groups differ within the pool'
          WHEN CONTAINS(told, '<<no_exposure>>')
          THEN 'no exposure at some ages: narrow the ages'
          WHEN CONTAINS(told, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
          WHEN CONTAINS(told, '<<births_lack_level>>')
          THEN 'the births lack a level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' that the women have'
          WHEN CONTAINS(told, '<<women_lack_level>>')
          THEN 'the women lack a level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' that the births have'
          WHEN CONTAINS(told, '<<repeated_rows>>')
          THEN 'the births or the women are counted twice: remove copies, and keep one source or variant'
          WHEN CONTAINS(told, '<<missing_months>>')
          THEN 'no births in some months'
          WHEN CONTAINS(told, '<<ages_cut_short>>')
          THEN 'the births stop short of the women''s ages'
          WHEN CONTAINS(told, '<<ages_without_births>>')
          THEN 'the births skip some ages'
          WHEN CONTAINS(told, '<<missing_order>>')
          THEN 'the births lack an order that the years around have'
          WHEN CONTAINS(told, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given'
        END,
        CASE
          WHEN CONTAINS(told, '<<levels_differ_slightly>>')
          THEN 'births and women differ in a small level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<levels_differ_slightly>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(told, '<<unlabelled_total>>')
          THEN 'one level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(told, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE
          WHEN CONTAINS(told, '<<dates_are_parts>>')
          THEN 'women at several dates a year were added, as their mean would be too few'
        END,
        CASE
          WHEN CONTAINS(told, '<<uneven_dates>>')
          THEN 'women at several values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' were added: they may be the same women'
        END,
        CASE
          WHEN CONTAINS(told, '<<equal_parts>>')
          THEN 'the women are the same in each level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ', and were added: they may be copies'
        END,
        CASE
          WHEN CONTAINS(told, '<<levels_overlap>>')
          THEN 'the levels of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' seem to overlap, as provinces and their districts do, and were added'
        END,
        CASE
          WHEN CONTAINS(told, '<<levels_change>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' has more or fewer levels than in other years, and the sum steps with them'
        END,
        CASE
          WHEN CONTAINS(told, '<<both_repeated>>')
          THEN 'births and women are both repeated: the births and the standard errors may be wrong'
        END,
        CASE WHEN CONTAINS(told, '<<thin_months>>') THEN 'no births in some months, and some births have no month' END,
        CASE
          WHEN CONTAINS(told, '<<ages_end_abruptly>>')
          THEN 'the births begin or end at an age that has many: other ages may be lacking'
        END,
        CASE
          WHEN CONTAINS(told, '<<an_age_without_births>>')
          THEN 'an age has no births, although those around it have many'
        END,
        CASE WHEN CONTAINS(told, '<<orders_differ>>') THEN 'a birth order has no births: they may be lacking' END,
        CASE
          WHEN CONTAINS(told, '<<no_first_births>>')
          THEN 'birth orders start above 1: first births may be lacking'
        END,
        CASE WHEN CONTAINS(told, '<<ageless_women>>') THEN 'over 1% of the women have unknown age and were spread' END,
        CASE
          WHEN CONTAINS(told, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given'
        END,
        CASE
          WHEN CONTAINS(told, '<<only_mothers>>')
          THEN 'the population has no childless women: the rates are too high if they were left out'
        END,
        CASE WHEN CONTAINS(told, '<<no_childless>>') THEN 'women by parity are not used, as none is childless' END,
        CASE
          WHEN CONTAINS(told, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(told, '<<total_of_ages>>')
          THEN 'births of no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(told, '<<total_of_orders>>')
          THEN 'births of no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(told, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE WHEN CONTAINS(told, '<<stops_short>>') THEN 'may be partial: no births in its first or last week' END,
        CASE WHEN CONTAINS(told, '<<unknown_year>>') THEN 'births with no year were left out' END,
        CASE
          WHEN CONTAINS(told, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births lie in strata with no women'
        END,
        CASE WHEN CONTAINS(told, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(told, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(told, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the open order: the data ends there'
        END,
        CASE WHEN CONTAINS(told, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN CONTAINS(told, '<<no_births>>') THEN 'no births' END,
        CASE
          WHEN CONTAINS(told, '<<implausible_tfr>>')
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE WHEN CONTAINS(told, '<<hidden>>') THEN 'hidden' END,
        CASE
          WHEN CONTAINS(told, '<<unknown_stratum_spread>>')
          THEN 'over 1% of births were spread from the unknown stratum'
        END,
        CASE
          WHEN CONTAINS(told, '<<area_has_empty_ages>>')
          THEN 'not shrunk, as an age from 15 to 44 has no women: try age groups (age_width)'
          WHEN CONTAINS(told, '<<too_few_areas>>')
          THEN 'under 10 areas is too few to shrink'
          WHEN CONTAINS(told, '<<no_births_in_any_area>>')
          THEN 'not shrunk, as no area has births'
          WHEN CONTAINS(told, '<<few_areas>>')
          THEN 'under 30 areas: the shrunk intervals may be too narrow'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_small_areas__joined AS joined
{%- endmacro %}
