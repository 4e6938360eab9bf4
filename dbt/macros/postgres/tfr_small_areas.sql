{% macro _postgres_tfr_small_areas__joined(call) -%}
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
FULL JOIN tfr__shrunk_figures AS figures
  ON periods.stratum = figures.stratum AND periods.year = figures.year
WHERE
  num_nulls(periods.stratum, figures.stratum) = 0
{%- endmacro %}
{% macro _postgres_tfr_small_areas(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  year + {{ call.sql.pool_years }} - 1 AS last_year,
  stratum = 0 OR NOT (
    {{ call.sql.has_strata }}
  ) AS is_total,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN CASE
      WHEN ABS(born - FLOOR(born + CAST(0.5 AS DOUBLE PRECISION))) < CAST(1e-12 AS DOUBLE PRECISION) * born
      THEN FLOOR(born + CAST(0.5 AS DOUBLE PRECISION))
      ELSE born
    END
    WHEN NOT hides_row
    THEN CAST(FLOOR(
      CASE
        WHEN ABS(born - FLOOR(born + CAST(0.5 AS DOUBLE PRECISION))) < CAST(1e-12 AS DOUBLE PRECISION) * born
        THEN FLOOR(born + CAST(0.5 AS DOUBLE PRECISION))
        ELSE born
      END * POWER(10, 0) + CAST(0.5 AS DOUBLE PRECISION)
    ) AS DOUBLE PRECISION) / NULLIF(POWER(10, 0), 0)
  END AS births,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr
    WHEN NOT hides_row
    THEN CAST(FLOOR(tfr * POWER(10, 2) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 2), 0)
  END AS tfr,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr_lower
    WHEN NOT hides_row
    THEN CAST(FLOOR(tfr_lower * POWER(10, 2) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 2), 0)
  END AS tfr_lower,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr_upper
    WHEN NOT hides_row
    THEN CAST(FLOOR(tfr_upper * POWER(10, 2) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 2), 0)
  END AS tfr_upper,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr_shrunk
    WHEN NOT hides_row
    THEN CAST(FLOOR(tfr_shrunk * POWER(10, 2) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 2), 0)
  END AS tfr_shrunk,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr_shrunk_se
    WHEN NOT hides_row
    THEN CAST(FLOOR(tfr_shrunk_se * POWER(10, 2) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 2), 0)
  END AS tfr_shrunk_se,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr_shrunk_lower
    WHEN NOT hides_row
    THEN CAST(FLOOR(tfr_shrunk_lower * POWER(10, 2) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 2), 0)
  END AS tfr_shrunk_lower,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr_shrunk_upper
    WHEN NOT hides_row
    THEN CAST(FLOOR(tfr_shrunk_upper * POWER(10, 2) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 2), 0)
  END AS tfr_shrunk_upper,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN shrinkage
    WHEN NOT hides_row
    THEN CAST(FLOOR(shrinkage * POWER(10, 2) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 2), 0)
  END AS shrinkage,
  CASE
    WHEN NOT told IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN (strpos(told, '<<stratum_lacks_year>>') > 0)
          THEN 'no total, as a stratum lacks this period'
          WHEN (strpos(told, '<<stratum_lacks_women>>') > 0)
          THEN 'no total, as a stratum has births but no women: add them, or map an unknown stratum to NULL'
          WHEN (strpos(told, '<<stratum_lacks_ages>>') > 0)
          THEN 'no total, as a stratum lacks its women at some ages'
          WHEN (strpos(told, '<<stratum_has_no_figures>>') > 0)
          THEN 'no total, as a stratum has no figures: see its note'
          WHEN (strpos(told, '<<partial_period>>') > 0)
          THEN 'partial year'
          WHEN (strpos(told, '<<year_without_women>>') > 0)
          THEN 'no women in the population'
          WHEN (strpos(told, '<<year_without_births>>') > 0)
          THEN 'births missing for this stratum'
          WHEN (strpos(told, '<<no_known_age>>') > 0)
          THEN 'no birth has a known age'
          WHEN (strpos(told, '<<incomplete_pool>>') > 0)
          THEN 'pool lacks some of its years'
          WHEN (strpos(told, '<<missing_value>>') > 0)
          THEN 'missing value in the births or the population'
          WHEN (strpos(told, '<<births_without_women>>') > 0)
          THEN 'births at an age with no women'
          WHEN (strpos(told, '<<groups_differ_in_pool>>') > 0)
          THEN 'age groups differ within the pool'
          WHEN (strpos(told, '<<no_exposure>>') > 0)
          THEN 'no exposure at some ages: narrow the ages'
          WHEN (strpos(told, '<<missing_ages>>') > 0)
          THEN 'no women at some ages from 15 to 44'
          WHEN (strpos(told, '<<births_lack_level>>') > 0)
          THEN 'the births lack a level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' that the women have'
          WHEN (strpos(told, '<<women_lack_level>>') > 0)
          THEN 'the women lack a level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' that the births have'
          WHEN (strpos(told, '<<repeated_rows>>') > 0)
          THEN 'the births or the women are counted twice: remove copies, and keep one source or variant'
          WHEN (strpos(told, '<<missing_months>>') > 0)
          THEN 'no births in some months'
          WHEN (strpos(told, '<<ages_cut_short>>') > 0)
          THEN 'the births stop short of the women''s ages'
          WHEN (strpos(told, '<<ages_without_births>>') > 0)
          THEN 'the births skip some ages'
          WHEN (strpos(told, '<<missing_order>>') > 0)
          THEN 'the births lack an order that the years around have'
          WHEN (strpos(told, '<<sexless_women>>') > 0)
          THEN 'over 5% of the population may be women whose sex is not given'
        END,
        CASE
          WHEN (strpos(told, '<<levels_differ_slightly>>') > 0)
          THEN 'births and women differ in a small level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<levels_differ_slightly>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN (strpos(told, '<<unlabelled_total>>') > 0)
          THEN 'one level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN (strpos(told, '<<women_at_dates>>') > 0)
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE
          WHEN (strpos(told, '<<dates_are_parts>>') > 0)
          THEN 'women at several dates a year were added, as their mean would be too few'
        END,
        CASE
          WHEN (strpos(told, '<<uneven_dates>>') > 0)
          THEN 'women at several values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' were added: they may be the same women'
        END,
        CASE
          WHEN (strpos(told, '<<equal_parts>>') > 0)
          THEN 'the women are the same in each level of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ', and were added: they may be copies'
        END,
        CASE
          WHEN (strpos(told, '<<levels_overlap>>') > 0)
          THEN 'the levels of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' seem to overlap, as provinces and their districts do, and were added'
        END,
        CASE
          WHEN (strpos(told, '<<levels_change>>') > 0)
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' has more or fewer levels than in other years, and the sum steps with them'
        END,
        CASE
          WHEN (strpos(told, '<<both_repeated>>') > 0)
          THEN 'births and women are both repeated: the births and the standard errors may be wrong'
        END,
        CASE
          WHEN (strpos(told, '<<thin_months>>') > 0)
          THEN 'no births in some months, and some births have no month'
        END,
        CASE
          WHEN (strpos(told, '<<ages_end_abruptly>>') > 0)
          THEN 'the births begin or end at an age that has many: other ages may be lacking'
        END,
        CASE
          WHEN (strpos(told, '<<an_age_without_births>>') > 0)
          THEN 'an age has no births, although those around it have many'
        END,
        CASE WHEN (strpos(told, '<<orders_differ>>') > 0) THEN 'a birth order has no births: they may be lacking' END,
        CASE
          WHEN (strpos(told, '<<no_first_births>>') > 0)
          THEN 'birth orders start above 1: first births may be lacking'
        END,
        CASE
          WHEN (strpos(told, '<<ageless_women>>') > 0)
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE
          WHEN (strpos(told, '<<some_sexless_women>>') > 0)
          THEN 'over 1% of the population may be women whose sex is not given'
        END,
        CASE
          WHEN (strpos(told, '<<only_mothers>>') > 0)
          THEN 'the population has no childless women: the rates are too high if they were left out'
        END,
        CASE WHEN (strpos(told, '<<no_childless>>') > 0) THEN 'women by parity are not used, as none is childless' END,
        CASE
          WHEN (strpos(told, '<<parities_differ>>') > 0)
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN (strpos(told, '<<total_of_ages>>') > 0)
          THEN 'births of no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN (strpos(told, '<<total_of_orders>>') > 0)
          THEN 'births of no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN (strpos(told, '<<many_unknowns>>') > 0)
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE WHEN (strpos(told, '<<stops_short>>') > 0) THEN 'may be partial: no births in its first or last week' END,
        CASE WHEN (strpos(told, '<<unknown_year>>') > 0) THEN 'births with no year were left out' END,
        CASE
          WHEN (strpos(told, '<<births_in_strata_without_women>>') > 0)
          THEN 'over 1% of births lie in strata with no women'
        END,
        CASE WHEN (strpos(told, '<<no_order>>') > 0) THEN 'no birth order' END,
        CASE WHEN (strpos(told, '<<mostly_unknown_order>>') > 0) THEN 'most births have unknown birth order' END,
        CASE
          WHEN (strpos(told, '<<low_open_order>>') > 0)
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the open order: the data ends there'
        END,
        CASE WHEN (strpos(told, '<<empty_ages>>') > 0) THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN (strpos(told, '<<no_births>>') > 0) THEN 'no births' END,
        CASE
          WHEN (strpos(told, '<<implausible_tfr>>') > 0)
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE WHEN (strpos(told, '<<hidden>>') > 0) THEN 'hidden' END,
        CASE
          WHEN (strpos(told, '<<unknown_stratum_spread>>') > 0)
          THEN 'over 1% of births were spread from the unknown stratum'
        END,
        CASE
          WHEN (strpos(told, '<<area_has_empty_ages>>') > 0)
          THEN 'not shrunk, as an age from 15 to 44 has no women: try age groups (age_width)'
          WHEN (strpos(told, '<<too_few_areas>>') > 0)
          THEN 'under 10 areas is too few to shrink'
          WHEN (strpos(told, '<<no_births_in_any_area>>') > 0)
          THEN 'not shrunk, as no area has births'
          WHEN (strpos(told, '<<few_areas>>') > 0)
          THEN 'under 30 areas: the shrunk intervals may be too narrow'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_small_areas__joined AS joined
{%- endmacro %}
