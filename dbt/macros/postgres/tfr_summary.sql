{% macro _postgres_tfr_summary__joined(call) -%}
SELECT
  figures.*,
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(figures.births_all, CASE WHEN periods.has_counts THEN periods.births_given END) AS born,
  periods.hides_row,
  periods.hides_ages,
  periods.hides_ages OR periods.hides_orders AS hides_first,
  periods.hides_row OR (
    periods.hides_sexes AND {{ call.sql.sex_ratio }} IS NULL
  ) AS hides_sexes,
  periods.hides_twins,
  CASE
    WHEN birth_traits.is_births_alone
    THEN REPLACE(
      (
        REPLACE(
          (
            REPLACE(
              (
                REPLACE(NULLIF(CONCAT_WS('', periods.findings, figures.findings), ''), '<<no_order>>', '')
              ),
              '<<low_open_order>>',
              ''
            )
          ),
          '<<year_without_women>>',
          ''
        )
      ),
      '<<missing_ages>>',
      ''
    )
    ELSE (
      REPLACE(
        (
          REPLACE(NULLIF(CONCAT_WS('', periods.findings, figures.findings), ''), '<<no_order>>', '')
        ),
        '<<low_open_order>>',
        ''
      )
    )
  END AS found
FROM tfr__released_periods AS periods
FULL JOIN tfr__headline_figures AS figures
  ON periods.stratum = figures.stratum AND periods.year = figures.year
FULL JOIN tfr__birth_traits AS birth_traits
  ON periods.stratum = birth_traits.stratum AND periods.year = birth_traits.year
WHERE
  num_nulls(periods.stratum, figures.stratum, birth_traits.stratum) = 0
{%- endmacro %}
{% macro _postgres_tfr_summary__worded(call) -%}
SELECT
  *,
  CASE WHEN hides_first OR hides_sexes OR hides_twins THEN '<<hidden>>' ELSE found END AS told
FROM tfr__tfr_summary__joined AS joined
{%- endmacro %}
{% macro _postgres_tfr_summary(call) -%}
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
    THEN gfr
    WHEN NOT hides_row
    THEN CAST(FLOOR(gfr * POWER(10, 1) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 1), 0)
  END AS gfr,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN cbr
    WHEN NOT hides_row
    THEN CAST(FLOOR(cbr * POWER(10, 1) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 1), 0)
  END AS cbr,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN grr
    WHEN NOT hides_sexes
    THEN CAST(FLOOR(grr * POWER(10, 2) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 2), 0)
  END AS grr,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN nrr
    WHEN NOT hides_sexes
    THEN CAST(FLOOR(nrr * POWER(10, 2) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 2), 0)
  END AS nrr,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN boys_a_girl
    WHEN NOT hides_sexes
    THEN CAST(FLOOR(boys_a_girl * POWER(10, 2) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 2), 0)
  END AS sex_ratio,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN twin_rate
    WHEN NOT hides_twins
    THEN CAST(FLOOR(twin_rate * POWER(10, 1) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 1), 0)
  END AS twin_rate,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN mean_age
    WHEN NOT hides_ages
    THEN CAST(FLOOR(mean_age * POWER(10, 1) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 1), 0)
  END AS mean_age,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN mean_age_first
    WHEN NOT hides_first
    THEN CAST(FLOOR(mean_age_first * POWER(10, 1) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 1), 0)
  END AS mean_age_first,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN mean_age_of_mothers
    WHEN NOT hides_ages
    THEN CAST(FLOOR(mean_age_of_mothers * POWER(10, 1) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 1), 0)
  END AS mean_age_of_mothers,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN median_age
    WHEN NOT hides_ages
    THEN CAST(FLOOR(median_age * POWER(10, 1) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 1), 0)
  END AS median_age,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN sd_age
    WHEN NOT hides_ages
    THEN CAST(FLOOR(sd_age * POWER(10, 1) + CAST(0.5 AS DOUBLE PRECISION)) AS DOUBLE PRECISION) / NULLIF(POWER(10, 1), 0)
  END AS sd_age,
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
          WHEN (strpos(told, '<<no_break_at_15_and_45>>') > 0)
          THEN 'the general fertility rate needs ages from 15 to 44, in groups that break there'
        END,
        CASE WHEN (strpos(told, '<<no_people>>') > 0) THEN 'the table of people lacks this period' END,
        CASE
          WHEN (strpos(told, '<<too_few_people>>') > 0)
          THEN 'the table of people has fewer than the women: it may be in thousands'
        END,
        CASE WHEN (strpos(told, '<<no_survivors>>') > 0) THEN 'the life table lacks this period, or some of its ages' END,
        CASE WHEN (strpos(told, '<<mostly_unknown_sex>>') > 0) THEN 'most births lack the child''s sex' END,
        CASE WHEN (strpos(told, '<<no_girls>>') > 0) THEN 'no sex ratio without girls, who are F or 2' END,
        CASE WHEN (strpos(told, '<<mostly_unknown_plurality>>') > 0) THEN 'most births lack their plurality' END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_summary__worded AS worded
{%- endmacro %}
