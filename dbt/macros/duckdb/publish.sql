{# 77586817d5214b0c #}
{% macro _duckdb_tfr_births(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part AS quarter,
  part AS month,
  age,
  age_width,
  birth_order,
  amount AS births,
  squares AS squared_weights,
  covers_from,
  covers_to
FROM tfr__counted_births AS counted_births
{%- endmacro %}
{# 82068c99fb2b1941 #}
{% macro _duckdb_noted_periods__applied(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.stratum,
  periods.year,
  periods.part,
  periods.open_order,
  periods.has_counts,
  periods.births_given,
  NULLIF(
    CONCAT_WS(
      '',
      periods.findings,
      CASE WHEN NOT spread_notes.year IS NULL AND periods.stratum <> 0 THEN '<<unknown_stratum_spread>>' END
    ),
    ''
  ) AS findings
FROM tfr__periods AS periods
LEFT JOIN tfr__spread_notes AS spread_notes
  ON periods.year = spread_notes.year AND periods.part = spread_notes.part
{%- endmacro %}
{# 07577d44f675ae57 #}
{% macro _duckdb_open_periods(call) -%}
SELECT
  *,
  FALSE AS hides_row,
  0 AS hidden_bands,
  0 AS hidden_orders,
  FALSE AS hides_mean_ages,
  FALSE AS hides_sexes,
  FALSE AS hides_twins
FROM tfr__noted_periods AS noted_periods
{%- endmacro %}
{# 52ea2f785c48f21f #}
{% macro _duckdb_released_periods__hidden(call) -%}
SELECT
  *,
  hides_row OR hides_mean_ages OR hidden_orders > 0 AS hides_parity,
  hidden_bands + hidden_orders > 0 AS hides_cells
FROM tfr__hidden_periods AS hidden_periods
{%- endmacro %}
{# 4ee1a828561b4661 #}
{% macro _duckdb_released_periods__applied(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.stratum,
  periods.year,
  periods.part,
  periods.open_order,
  periods.has_counts,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN periods.births_given
    WHEN NOT COALESCE(own.hides_row, FALSE)
    THEN FLOOR(periods.births_given * POWER(10, 0) + 0.5) / POWER(10, 0)
  END AS births_given,
  CASE
    WHEN own.hides_row
    THEN '<<hidden>>'
    ELSE NULLIF(
      CONCAT_WS(
        '',
        CASE
          WHEN (
            (
              own.hidden_bands | own.hidden_orders
            ) & (
              1 << 9
            )
          ) > 0
          THEN REPLACE(periods.findings, '<<many_unknowns>>', '')
          ELSE periods.findings
        END,
        CASE WHEN own.hidden_bands > 0 THEN '<<filled_cells>>' END
      ),
      ''
    )
  END AS findings,
  COALESCE(own.hides_row, FALSE) AS hides_row,
  COALESCE(own.hidden_bands, 0) AS hidden_bands,
  COALESCE(own.hidden_orders, 0) AS hidden_orders,
  COALESCE(own.hides_row OR own.hides_mean_ages, FALSE) AS hides_mean_ages,
  COALESCE(own.hides_row OR own.hides_sexes, FALSE) AS hides_sexes,
  COALESCE(own.hides_row OR own.hides_twins, FALSE) AS hides_twins,
  COALESCE(own.hides_parity, FALSE) AS hides_parity,
  COALESCE(own.hides_cells OR earlier.hides_cells OR later.hides_cells, FALSE) AS hides_tempo
FROM tfr__noted_periods AS periods
LEFT JOIN tfr__released_periods__hidden AS own
  ON periods.stratum = own.stratum AND periods.year = own.year AND periods.part = own.part
LEFT JOIN tfr__released_periods__hidden AS earlier
  ON periods.stratum = earlier.stratum
  AND periods.part = earlier.part
  AND periods.year - CASE
    WHEN {{ call.sql.tempo }} = 'trailing'
    THEN 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
    ELSE CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
  END = earlier.year
LEFT JOIN tfr__released_periods__hidden AS later
  ON periods.stratum = later.stratum
  AND periods.part = later.part
  AND periods.year + CASE
    WHEN {{ call.sql.tempo }} = 'centered'
    THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
    ELSE 0
  END = later.year
{%- endmacro %}
{# c7a9fbcc3c11cbf4 #}
{% macro _duckdb_tfr_breakdown__joined(call) -%}
SELECT
  figures.*,
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.hides_row OR NOT hidden.level IS NULL AS is_hidden,
  CASE
    WHEN birth_traits.is_births_alone
    THEN REPLACE(
      (
        REPLACE(NULLIF(CONCAT_WS('', periods.findings, figures.findings), ''), '<<year_without_women>>', '')
      ),
      '<<missing_ages>>',
      ''
    )
    ELSE NULLIF(CONCAT_WS('', periods.findings, figures.findings), '')
  END AS found
FROM tfr__released_periods AS periods
INNER JOIN tfr__breakdowns AS figures
  ON periods.stratum = figures.stratum AND periods.year = figures.year AND periods.part = figures.part
INNER JOIN tfr__birth_traits AS birth_traits
  ON periods.stratum = birth_traits.stratum AND periods.year = birth_traits.year AND periods.part = birth_traits.part
LEFT JOIN tfr__hidden_levels AS hidden
  ON figures.stratum = hidden.stratum
  AND figures.year = hidden.year
  AND figures.part = hidden.part
  AND figures.kind = hidden.kind
  AND figures.level = hidden.level
WHERE
  figures.kind = CASE
    WHEN {{ call.sql.split }} IN ('age', 'birth_order')
    THEN {{ call.sql.split }}
    ELSE COALESCE('<>' || LOWER({{ call.sql.split }}), 'age')
  END
{%- endmacro %}
{# 89ebd6cbfae99ae1 #}
{% macro _duckdb_tfr_breakdown__worded(call) -%}
SELECT
  *,
  CASE
    WHEN is_hidden
    THEN '<<hidden>>'
    ELSE CASE kind
      WHEN 'birth_order'
      THEN found
      ELSE REPLACE(
        (
          REPLACE(
            (
              REPLACE(found, '<<no_order>>', '')
            ),
            (
              '<<low_open_order>>' || SPLIT_PART(SPLIT_PART(found, '<<low_open_order>>', 2), '<<', 1)
            ),
            ''
          )
        ),
        '<<filled_cells>>',
        ''
      )
    END
  END AS told
FROM tfr__tfr_breakdown__joined AS joined
{%- endmacro %}
{# b636be0625597d7e #}
{% macro _duckdb_tfr_breakdown(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  year + {{ call.sql.pool_years }} - 1 AS last_year,
  part AS quarter,
  part AS month,
  stratum = 0 OR NOT (
    (
      {{ call.sql.strata_count }}
    ) > 0
  ) AS is_total,
  CAST(CASE WHEN stratum <= 0 THEN ABS(stratum) // 1000000 ELSE {{ call.sql.strata_count }} END AS INT) AS tier,
  level AS tfr__position,
  label AS level,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN CASE
      WHEN ABS(births_all - FLOOR(births_all + 0.5)) < 1e-12 * births_all
      THEN FLOOR(births_all + 0.5)
      ELSE births_all
    END
    WHEN NOT is_hidden
    THEN FLOOR(
      CASE
        WHEN ABS(births_all - FLOOR(births_all + 0.5)) < 1e-12 * births_all
        THEN FLOOR(births_all + 0.5)
        ELSE births_all
      END * POWER(10, 0) + 0.5
    ) / POWER(10, 0)
  END AS births,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN share
    WHEN NOT is_hidden
    THEN FLOOR(share * POWER(10, 3) + 0.5) / POWER(10, 3)
  END AS share,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN rate
    WHEN NOT is_hidden
    THEN FLOOR(rate * POWER(10, CASE kind WHEN 'birth_order' THEN 2 ELSE 4 END) + 0.5) / POWER(10, CASE kind WHEN 'birth_order' THEN 2 ELSE 4 END)
  END AS rate,
  CASE
    WHEN NOT told IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(told, '<<stratum_lacks_year>>')
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(told, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(told, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(told, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(told, '<<partial_period>>')
          THEN 'the births cover only part of the ' || {{ call.sql.period }}
          WHEN CONTAINS(told, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(told, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(told, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(told, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(told, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(told, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(told, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(told, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
          WHEN CONTAINS(told, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
          WHEN CONTAINS(told, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(told, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(told, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(told, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(told, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(told, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(told, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(told, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(told, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(told, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(told, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(told, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(told, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(told, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(told, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(told, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(told, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(told, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(told, '<<many_undated>>')
          THEN 'over 1% of births have no ' || {{ call.sql.period }} || ': date them, or accept unknown_year'
          WHEN CONTAINS(told, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(told, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(told, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(told, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(told, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(told, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(told, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(told, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(told, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(told, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(told, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(told, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(told, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(told, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(told, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE WHEN CONTAINS(told, '<<nearly_finished>>') THEN 'up to 2% of the births are still to be registered' END,
        CASE
          WHEN CONTAINS(told, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(told, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE WHEN CONTAINS(told, '<<orders_differ>>') THEN 'the birth orders end lower than in a neighbouring year' END,
        CASE WHEN CONTAINS(told, '<<ageless_women>>') THEN 'over 1% of the women have unknown age and were spread' END,
        CASE WHEN CONTAINS(told, '<<no_childless>>') THEN 'women by parity are not used, as none is childless' END,
        CASE
          WHEN CONTAINS(told, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(told, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(told, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(told, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
          WHEN CONTAINS(told, '<<unknown_year>>')
          THEN 'births with no ' || {{ call.sql.period }} || ' were left out'
        END,
        CASE
          WHEN CONTAINS(told, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(told, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(told, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(told, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(told, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
        END,
        CASE WHEN CONTAINS(told, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN CONTAINS(told, '<<no_births>>') THEN 'no births' END,
        CASE
          WHEN CONTAINS(told, '<<implausible_tfr>>')
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE WHEN CONTAINS(told, '<<hidden>>') THEN 'hidden' END,
        CASE WHEN CONTAINS(told, '<<filled_cells>>') THEN 'expected births stand in for hidden age groups' END,
        CASE
          WHEN CONTAINS(told, '<<unknown_stratum_spread>>')
          THEN 'over 1% of births were spread from the unknown area or group'
        END,
        CASE WHEN CONTAINS(told, '<<no_break_at_fives>>') THEN 'the age groups do not break at 20, 25, 30, 35 and 40' END,
        CASE
          WHEN CONTAINS(told, '<<no_women_of_level>>')
          THEN 'no rate, as the women aged 15 to 44 are not given for this category'
        END,
        CASE
          WHEN CONTAINS(told, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(told, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_breakdown__worded AS worded
{%- endmacro %}
{# e09f0d7d86cef640 #}
{% macro _duckdb_worded_findings__rules(call) -%}
SELECT
  *
FROM (
  SELECT
    position,
    refuses,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 1), '') AS code,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 2), '') AS finding,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 3), '') AS severity,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 4), '') AS when_small,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 5), '') AS unit,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 6), '') AS touches,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 7), '') AS rule_group,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 8), '') AS note,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 9), '') AS message,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 10), '') AS remedy,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 11), '') AS detail
  FROM (VALUES
    (
      0,
      TRUE,
      '<<too_many_strata>>|invalid_strata|error||rows|all|too_many_strata||the option by makes <0> groups, so it probably names an id.|The limits are 100,000 groups and 10 million groups times periods.|'
    ),
    (
      1,
      TRUE,
      '<<women_lack_stratum>>|missing_column|error||rows|all|women_lack_stratum||the <0> has no column ''<1>''.|Each area or group needs its own population: add the column, or leave it out of the option by.|'
    ),
    (
      2,
      TRUE,
      '<<births_lack_year>>|missing_column|error||rows|all|births_lack_year||the births have no column year or birth_date.|Rename the column that holds it.|'
    ),
    (
      3,
      TRUE,
      '<<births_lack_age>>|missing_column|error||rows|all|births_lack_age||the births have no column age, nor birth_date with mother_birth_date.|Rename those that hold it.|'
    ),
    (
      4,
      TRUE,
      '<<lacks_column>>|missing_column|error||rows|all|lacks_column||the <0> has no column <1>.|Rename the column that holds it.|'
    ),
    (
      5,
      TRUE,
      '<<lacks_women>>|missing_column|error||rows|all|lacks_women||the <0> has no column <1>.|Rename the column that holds the number of women to <1>.|'
    ),
    (
      6,
      TRUE,
      '<<shape_lacks_column>>|missing_column|error||rows|all|shape_lacks_column||the births have no column <0>.|Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.|'
    ),
    (
      7,
      TRUE,
      '<<other_shape>>|invalid_input|error||rows|all|other_shape||the table has a column <0>, so it holds <1>.|Compile it again, and set shape to <1>.|'
    ),
    (
      8,
      TRUE,
      '<<doubtful_count>>|missing_column|error||rows|all|doubtful_count||the births have no column births, and it is not clear whether another, such as n or value, counts them.|Rename the column that does to births. If each row is one birth, set the column weight to 1.|'
    ),
    (
      9,
      TRUE,
      '<<no_population>>|no_population|error||rows|all|no_population||the births have no column exposure or rate, so they need a population as the second table.|Give the women by year and age.|'
    ),
    (
      10,
      TRUE,
      '<<unreadable_value>>|unreadable_value|error||rows|all|unreadable_value||cannot read a value in <0>.|Remove any total rows, and turn labels into numbers or NULL.|''<1>'''
    ),
    (
      11,
      TRUE,
      '<<unreadable_date>>|unreadable_value|error||rows|all|unreadable_date||cannot read a value in <0>.|Write dates as 2020-01-31, or convert them with <2>.|''<1>'''
    ),
    (
      12,
      TRUE,
      '<<negative_births>>|invalid_value|error||rows|all|negative_births||negative births, rates or weights.|Correct them, or set them to NULL if they are missing.|'
    ),
    (
      13,
      TRUE,
      '<<infinite_births>>|invalid_value|error||rows|all|infinite_births||infinite births, rates or weights.|Set them to NULL if they are missing.|'
    ),
    (
      14,
      TRUE,
      '<<negative_exposure>>|invalid_value|error||rows|all|negative_exposure||a negative number of women in the column exposure.|Correct it, or set it to NULL if it is missing.|'
    ),
    (
      15,
      TRUE,
      '<<negative_women>>|invalid_value|error||rows|all|negative_women||a negative number of women.|Correct it, or set it to NULL if it is missing.|'
    ),
    (
      16,
      TRUE,
      '<<negative_sum_of_women>>|invalid_value|error||rows|all|negative_sum_of_women||a negative number of women over all parities of one age.|Correct it, or set it to NULL.|'
    ),
    (
      17,
      TRUE,
      '<<infinite_women>>|invalid_value|error||rows|all|infinite_women||an infinite number of women.|Set it to NULL if it is missing.|'
    ),
    (
      18,
      TRUE,
      '<<negative_parity>>|invalid_value|error||rows|all|negative_parity||negative parity.|Set unknown parities to NULL.|'
    ),
    (
      19,
      TRUE,
      '<<rates_per_thousand>>|rates_per_thousand|error||rows|all|rates_per_thousand||a rate is above 1, so the rates are probably per 1,000.|Divide them, or set rates_per to 1000.|'
    ),
    (
      20,
      TRUE,
      '<<order_is_parity>>|order_is_parity|error||rows|all|order_is_parity||birth_order is 0 or less, so it is probably parity, the births before this one.|Add 1 to it.|'
    ),
    (
      21,
      TRUE,
      '<<repeated_rates>>|repeated_keys|error||rows|all|repeated_rates||rates, or births with a column exposure, repeat a year, age and order, and cannot be summed.|Name the column that tells them apart in the option by, or give births and population as two tables.|'
    ),
    (
      22,
      TRUE,
      '<<exposure_differs>>|invalid_input|error||rows|all|exposure_differs||the column exposure differs between the orders of one age, but must be all women of that age.|Name any areas or groups in the option by, or give births and population as two tables.|'
    ),
    (
      23,
      TRUE,
      '<<total_of_parities>>|total_rows|error||rows|all|total_of_parities||the women with no parity equal the sum of the rest, so they are totals.|Remove those rows.|'
    ),
    (
      24,
      TRUE,
      '<<narrow_ages>>|age_groups|error||rows|all|narrow_ages||the column age_width is under 1.|Give the years of age in each group, such as 1 or 5.|'
    ),
    (
      25,
      TRUE,
      '<<ages_overlap>>|age_groups|error||rows|all|ages_overlap||age groups overlap.|Keep either the groups or the single ages, and check the column age_width.|'
    ),
    (
      26,
      TRUE,
      '<<ages_do_not_nest>>|age_groups|error||rows|all|ages_do_not_nest||the age groups of the births and the population do not nest.|Group them alike, and give both a column age_width.|'
    ),
    (
      27,
      TRUE,
      '<<births_in_fives>>|age_groups|error||rows|all|births_in_fives||the births lie only at multiples of 5, but the women have single ages.|Give the births a column age_width: 5 for groups, 1 for single ages.|'
    ),
    (
      28,
      TRUE,
      '<<no_known_year>>|invalid_input|error||rows|all|no_known_year||there are no births with a known year.|Check the table and any filter on it.|'
    ),
    (
      29,
      TRUE,
      '<<no_known_part>>|invalid_input|error||rows|all|no_known_part||no birth has a known <period>.|Give the births a column birth_date or month.|'
    ),
    (
      30,
      TRUE,
      '<<rates_with_population>>|invalid_input|error||rows|all|rates_with_population||rates need no population.|Leave it out, or give women by parity as the census.|'
    ),
    (
      31,
      TRUE,
      '<<no_women>>|invalid_input|error||rows|all|no_women||the <0> has no women aged under 70.|If it has a column sex, women must be F, female, women or 2.|'
    ),
    (
      32,
      TRUE,
      '<<grouped_census>>|invalid_input|error||rows|all|grouped_census||the census has age groups.|Give it by single age: parity cannot be followed in groups.|'
    ),
    (
      33,
      TRUE,
      '<<census_of_other_years>>|invalid_input|error||rows|all|census_of_other_years||the census has no year in common with the births, in any area or group.|Give it a year that the births have.|'
    ),
    (
      34,
      TRUE,
      '<<top_order_above_parity>>|invalid_input|error||rows|all|top_order_above_parity||top_order is above the women''s highest parity plus 1, so nobody is known to be at risk of it.|Set it to <0> or less.|'
    ),
    (
      35,
      TRUE,
      '<<registry_lacks_year>>|missing_column|error||rows|all|registry_lacks_year||the births have no column year or birth_date.|Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.|'
    ),
    (
      36,
      TRUE,
      '<<unknown_outcome>>|who_counts|error||rows|all|unknown_outcome||the births'' column <0> has the value <1>, which may or may not be a live birth.|Keep only the live births, as with a filter. If every row is one, accept who_counts.|'
    ),
    (
      37,
      TRUE,
      '<<non_residents>>|who_counts|error||rows|all|non_residents||the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include.|Keep only the residents, as with a filter. If the women include the others, accept who_counts.|'
    ),
    (
      38,
      TRUE,
      '<<registry_weight>>|who_counts|error||rows|all|registry_weight||the births'' column <0> looks like a sampling weight, but each row would count as one birth.|To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.|'
    ),
    (
      39,
      TRUE,
      '<<conflicting_ids>>|repeated_ids|error||rows|all|conflicting_ids||different rows of the births have the same birth_id, such as <0>.|Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.|'
    ),
    (
      40,
      TRUE,
      '<<twins_share_ids>>|repeated_ids|error||rows|all|twins_share_ids||equal rows of the births have the same birth_id, such as <0>, and may be twins or copies.|Keep one row of each birth. If they are twins, accept repeated_ids.|'
    ),
    (
      41,
      TRUE,
      '<<vague_ids>>|repeated_ids|error||rows|all|vague_ids||rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s.|If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.|'
    ),
    (
      42,
      TRUE,
      '<<placeholder_date>>|placeholder_date|error||rows|all|placeholder_date||<1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date.|To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.|'
    ),
    (
      43,
      TRUE,
      '<<uncounted_rows>>|uncounted_rows|error||rows|all|uncounted_rows||many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>.|If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.|'
    ),
    (
      44,
      TRUE,
      '<<women_as_births>>|uncounted_rows|error||rows|all|women_as_births||the first table has a column exposure but no column births or rate, so it holds women, not births.|Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.|'
    ),
    (
      45,
      FALSE,
      '<<partial_period>>|partial_period|warning||births|all|null|the births cover only part of the <period>|The registry covers only part of this period, so it has no figures.|Wait for the rest, or set period to month.|'
    ),
    (
      46,
      FALSE,
      '<<year_without_women>>|year_without_women|warning||births|all|null|no women in the population for this year|These years have births but no women, so they have no figures.|Add the years to the population, or leave them out of the births. Counts on 1 January need the next year''s too.|'
    ),
    (
      47,
      FALSE,
      '<<year_without_births>>|year_without_births|warning||years|all|null|births missing for this area or group|This area or group has no births in years that others have, so those years have no figures.|Add its births, with counts of 0 if there were none.|'
    ),
    (
      48,
      FALSE,
      '<<no_known_age>>|no_known_age|warning||periods|all|null|no birth has a known age|No birth of these periods has a known age, so they have no figures.|Find the ages, or use larger areas or groups.|'
    ),
    (
      49,
      FALSE,
      '<<incomplete_pool>>|incomplete_pool|warning||periods|all|null|some of the pooled years are missing|Some of the years to be pooled are missing, so these periods have no figures.|Add the years, or choose where the periods begin with pool_from.|'
    ),
    (
      50,
      FALSE,
      '<<missing_value>>|missing_value|warning||rows|all|null|missing value in the births or the population|A number is missing or suppressed, so what rests on it has no figures.|Fill it in, with 0 if there were none, or use larger areas or groups.|'
    ),
    (
      51,
      FALSE,
      '<<births_without_women>>|births_without_women|error||births|all|null|births at an age with no women|There are births at an age with no women, so the year has no figures.|Add the women, or use larger areas or wider age groups.|'
    ),
    (
      52,
      FALSE,
      '<<groups_differ_in_pool>>|groups_differ_in_pool|warning||periods|all|null|age groups differ between the pooled years|The years to be pooled have different age groups, so these periods have no figures.|Group the ages alike in all years, or choose where the periods begin with pool_from.|'
    ),
    (
      53,
      FALSE,
      '<<no_exposure>>|no_exposure|warning||periods|all|null|no women observed at some ages: narrow the ages|In these periods the survey has nobody at some ages, so they have no figures.|Narrow min_age and max_age.|'
    ),
    (
      54,
      FALSE,
      '<<missing_ages>>|missing_ages|warning||rows|all|null|no women at some ages from 15 to 44|The population lacks some ages from 15 to 44, so these years have no figures.|Add the ages, or narrow min_age and max_age.|'
    ),
    (
      55,
      FALSE,
      '<<doubtful_total>>|total_rows|error||periods|all|null|''<1>'' in <0> may be a total of other rows: keep either it or its parts, or accept total_rows|One value of the column <0> may be a total of others, but the numbers do not settle it.|Keep either the total or rows that do not overlap. If it is no total, accept total_rows.|''<1>'''
    ),
    (
      56,
      FALSE,
      '<<total_rows>>|total_rows|error||periods|all|null|one row of each age in the <0> is the sum of the others: remove the totals, or accept total_rows|Of the rows for each year and age in the <0>, one equals the sum of the rest.|Remove the total rows, or add the column that tells them apart. If they are different people, accept total_rows.|'
    ),
    (
      57,
      FALSE,
      '<<levels_overlap>>|levels_overlap|error||periods|all|null|some values of <0> include others, as provinces do districts: keep one kind, or accept levels_overlap|Some values of the column <0> add up to others, as when provinces are listed beside their districts.|Keep one kind, such as the districts. If they do not overlap, accept levels_overlap.|'
    ),
    (
      58,
      FALSE,
      '<<repeated_rows>>|repeated_rows|error||periods|all|null|rows of the <0> are counted twice: remove the copies, or accept repeated_rows|Rows of the <0> repeat with the same numbers, and no column tells them apart.|Remove the copies, or add the column that tells them apart. If they are different people, accept repeated_rows.|'
    ),
    (
      59,
      FALSE,
      '<<several_versions>>|repeated_rows|error||periods|all|null|<0> holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows|The values of the column <0> are estimates or measures of the same people.|Keep one, or name <0> in the option by. If they are different people, accept repeated_rows.|'
    ),
    (
      60,
      FALSE,
      '<<both_repeated>>|both_repeated|error||periods|all|null|<0> holds several estimates in both tables: keep one, or accept both_repeated|Both tables have several estimates in the column <0>.|Keep one, or name <0> in the option by. If they are different people, accept both_repeated.|'
    ),
    (
      61,
      FALSE,
      '<<equal_parts>>|equal_parts|warning||periods|all|null|values of <0> have nearly the same numbers, and may be the same people: keep one, or accept equal_parts|Values of the column <0> have nearly the same numbers at every age, and only one table has that column.|If they are copies or estimates, keep one. If they are different people, accept equal_parts.|'
    ),
    (
      62,
      FALSE,
      '<<uneven_dates>>|uneven_dates|warning||periods|all|null|the women differ too much between the dates in <0> for a mean: keep one, or accept women_at_dates to add them|The population has several values of <0> in a year, which differ too much to average.|Keep one date, or their mean. If they are meant to be added, accept women_at_dates.|'
    ),
    (
      63,
      FALSE,
      '<<dates_are_parts>>|dates_are_parts|warning||periods|all|null|the women by <0> may be counts or woman-years: give their mean, or accept women_at_dates to add them|The women are given for each <0>, and both their mean and their sum give a possible TFR.|If they are counts, give their mean. If they are meant to be added, name the column woman_years, or accept women_at_dates.|'
    ),
    (
      64,
      FALSE,
      '<<sexless_women>>|sexless_women|warning||periods|all|null|over 5% of the population may be women whose sex is not given: label them, or accept sexless_women|Many people are labelled neither as women nor as men.|Label the women F. If the others are no women, accept sexless_women.|'
    ),
    (
      65,
      FALSE,
      '<<some_sexless_women>>|some_sexless_women|warning||periods|all|null|over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women|Some people are labelled neither as women nor as men.|Label the women F. If the others are no women, accept some_sexless_women.|'
    ),
    (
      66,
      FALSE,
      '<<births_lack_level>>|levels_differ|error||periods|all|null|a value of <0> has women but lacks births: add them, or accept levels_differ|A value of the column <0> has women, but its births are lacking at some or all ages.|Add its births, or leave out its women. If it had none, accept levels_differ.|''<1>'''
    ),
    (
      67,
      FALSE,
      '<<women_lack_level>>|levels_differ|error||periods|all|null|a value of <0> has births but lacks women: add them, or accept levels_differ|A value of the column <0> has births, but its women are lacking at some or all ages.|Add its women, or leave out its births. If it stands for unknown, set it to NULL, or accept levels_differ.|''<1>'''
    ),
    (
      68,
      FALSE,
      '<<levels_change>>|levels_change|warning||periods|all|null|a value of <0> is in some years only: give every year the same, or accept levels_change|A value of the column <0> is lacking in some years or at some ages, or is a second estimate in others.|Give every year the same values. If the other table changes alike, accept levels_change.|'
    ),
    (
      69,
      FALSE,
      '<<unfinished_period>>|unfinished_period|warning||periods|all|null|not yet fully registered: wait for the late births, or set late to estimate|By the delays of earlier months, over 2% of this period''s births are still to be registered.|Wait for them, or use tfrsql''s provisional. To include an estimate, set late to estimate. To go without, set late to as_registered.|'
    ),
    (
      70,
      FALSE,
      '<<no_estimate>>|no_estimate|warning||periods|all|null|not yet fully registered, and too few births or too short a history to estimate the rest|Over 2% of this period''s births are still to be registered, and their number cannot be estimated.|Give three years of births or more, with their dates of registration, or wait for more of this period''s.|'
    ),
    (
      71,
      FALSE,
      '<<missing_months>>|missing_months|warning||periods|all|null|no births in some months: add them, or accept missing_months|Some months have no births, which chance cannot explain.|Add the months. If the dates are only rough, accept missing_months.|'
    ),
    (
      72,
      FALSE,
      '<<stops_short>>|stops_short|warning||periods|all|null|no births in the period''s first or last week: wait for them, or accept stops_short|The registry has no births in the first or last week of this period.|Wait for the rest, or set period to month. If the dates are only rough, accept stops_short.|'
    ),
    (
      73,
      FALSE,
      '<<many_undated>>|unknown_year|warning||periods|all|null|over 1% of births have no <period>: date them, or accept unknown_year|Many births have no possible date, so any period may lack some.|Fill in their dates. To leave them out, accept unknown_year.|'
    ),
    (
      74,
      FALSE,
      '<<ages_cut_short>>|ages_cut_short|warning||periods|all|null|births to younger or older mothers are missing: add them, or accept ages_cut_short|No mother is over 39, or none is under 20, although the nearest age has many births and the population goes further.|Add the other ages, write a last age that includes all higher ones as in 35+, or narrow min_age and max_age. If there were none, accept ages_cut_short.|'
    ),
    (
      75,
      FALSE,
      '<<ages_end_abruptly>>|ages_end_abruptly|warning||periods|all|null|the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly|The youngest or the oldest age of the births has many of them, so others may be lacking.|Add the other ages. If it includes them, accept ages_end_abruptly.|'
    ),
    (
      76,
      FALSE,
      '<<ages_without_births>>|ages_without_births|warning||rows|all|null|the births skip some ages: add them, or accept ages_without_births|These ages have no births, although younger and older ones have many.|Add the rows that are lacking, with 0 if there were none, or accept ages_without_births.|'
    ),
    (
      77,
      FALSE,
      '<<no_first_births>>|no_first_births|warning||periods|all|null|birth orders start above 1: add first births, number from 1, or accept no_first_births|No birth has order 1, so first births are lacking or the orders are misnumbered.|Add the first births, number the orders from 1, or accept no_first_births.|'
    ),
    (
      78,
      FALSE,
      '<<missing_order>>|missing_order|warning||periods|all|null|a birth order is missing: add it, or accept missing_order|A birth order has no rows at some or all ages, although the orders, ages or years around it have many births.|Add its births, with 0 if there were none, or accept missing_order.|'
    ),
    (
      79,
      FALSE,
      '<<only_mothers>>|only_mothers|warning||periods|all|null|the population has no childless women: add them, number from 0, or accept only_mothers|No woman in the population has parity 0, so the childless are lacking or the parities are misnumbered.|Add the childless, number the parities from 0, or accept only_mothers.|'
    ),
    (
      80,
      FALSE,
      '<<cumulative_months>>|cumulative_months|error||periods|all|null|the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months|Each month or quarter has more births than the one before, as when counts are the year''s so far.|Give each month''s own births. If they are, accept cumulative_months.|'
    ),
    (
      81,
      FALSE,
      '<<thin_months>>|thin_months|warning||periods|all|null|a month has far fewer births than the others: complete it, or accept thin_months|A month or quarter has far fewer births than the others.|Add its births. If they are all there, accept thin_months.|'
    ),
    (
      82,
      FALSE,
      '<<impossible_tfr>>|implausible_tfr|warning||periods|all|null|the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr|The TFR would be under 0.1 or over 12, beyond chance.|Check the columns and their units, such as women in thousands or a sample without its weight. If it is right, accept implausible_tfr.|'
    ),
    (
      83,
      FALSE,
      '<<rates_step>>|rates_step|warning||periods|all|null|a rate is far from those of the ages or years around it: check its births and women, or accept rates_step|A rate is far from those of both neighbouring years or ages, beyond chance.|Look for a lost digit, a code such as 9999, or lost or repeated rows. If it is real, accept rates_step.|'
    ),
    (
      84,
      FALSE,
      '<<label_step>>|rates_step|warning||periods|all|null|the numbers of a value of <0> are far from both neighbouring years: check them, or accept rates_step|The births or women of one value of the column <0> are far from those of both neighbouring years, and move the sum.|Name <0> in the option by to find it, and look for a lost digit or another unit. If it is real, accept rates_step.|'
    ),
    (
      85,
      FALSE,
      '<<unlabelled_total>>|unlabelled_total|warning||periods|all|unlabelled_total|one value of <0> equals the rest and was taken for their total|One value of the column <0> equals the sum of the others in every year and at every age, so it is not added to them.|Remove the total. If it is a part that makes up half, accept unlabelled_total.|'
    ),
    (
      86,
      FALSE,
      '<<unplaced_level>>|levels_differ|warning||periods|all|unplaced_level|some births have a value of <0> that no women have, and are counted|A few births have a value of the column <0> that the women never have. It is taken to mean unknown.|If they are not of these women, leave them out. If all is well, accept levels_differ.|''<1>'''
    ),
    (
      87,
      FALSE,
      '<<women_at_dates>>|women_at_dates|info||periods|all|women_at_dates|women are counted at several dates a year: their mean is used|The women are counted at several dates in a year, and their mean is used.|If the rows are woman-years in parts of the year, accept women_at_dates, and they are added.|'
    ),
    (
      88,
      FALSE,
      '<<nearly_finished>>|nearly_finished|info||periods|all|nearly_finished|up to 2% of the births are still to be registered|By the delays of earlier months, from 0.5% to 2% of this period''s births are still to be registered.||'
    ),
    (
      89,
      FALSE,
      '<<unknown_delays>>|unknown_delays|info||periods|all|unknown_delays|too short a history to tell how many births are still to be registered|The registry has too few earlier months to tell how many births are still to be registered.|Give two years of births or more.|'
    ),
    (
      90,
      FALSE,
      '<<unlike_unknown_orders>>|unlike_unknown_orders|warning||periods|orders|unlike_unknown_orders|mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders|Over 5% of the births have no order, and their mothers differ in age from the rest, so there are no figures by order.|A blank often stands for a first birth: if so, fill it in. To spread them over the known orders, accept unlike_unknown_orders.|'
    ),
    (
      91,
      FALSE,
      '<<orders_differ>>|orders_differ|warning||periods|orders|orders_differ|the birth orders end lower than in a neighbouring year|The birth orders end lower than in a neighbouring year, so the last order means something else here.|Lower top_order to what all years have, or accept orders_differ.|'
    ),
    (
      92,
      FALSE,
      '<<ageless_women>>|ageless_women|warning||periods|all|ageless_women|over 1% of the women have unknown age and were spread|Women of unknown age are spread over the known ages.|If they are of other ages, remove them, or accept ageless_women.|'
    ),
    (
      93,
      FALSE,
      '<<no_childless>>|no_childless|warning||periods|parity|no_childless|women by parity are not used, as none is childless|No woman has parity 0, so this year''s women by parity are not used.|Add the childless, number the parities from 0, or accept no_childless.|'
    ),
    (
      94,
      FALSE,
      '<<parities_differ>>|parities_differ|warning||periods|parity|parities_differ|women by parity are not used, as they end at a lower parity than in other years: lower top_order|This year''s women end at a lower parity than those of other years, so their parities are not used.|Set top_order to that parity plus 1, or accept parities_differ.|'
    ),
    (
      95,
      FALSE,
      '<<weighted_births>>|weighted_births|info||births|all|weighted_births||Each row of the registry counts as its weight in births.|If the column weight is no sampling weight, leave it out.|'
    ),
    (
      96,
      TRUE,
      '<<babys_weight>>|babys_weight|error||rows|all|babys_weight||the column weight looks like the baby''s, but each row would count as that many births.|Leave it out, or set the column weight to 1. If it is a sampling weight, accept babys_weight.|'
    ),
    (
      97,
      FALSE,
      '<<total_of_ages>>|total_of_ages|warning||births|all|total_of_ages|births with no age equal all the rest and were left out as totals|The births of unknown age equal all the rest, so they are taken for totals and left out.|Remove the total rows. If they are births, accept total_of_ages.|'
    ),
    (
      98,
      FALSE,
      '<<total_of_orders>>|total_of_orders|warning||births|all|total_of_orders|births with no order equal all the rest and were left out as totals|The births of unknown order equal all the rest, so they are taken for totals and left out.|Remove the total rows. If they are births, accept total_of_orders.|'
    ),
    (
      99,
      FALSE,
      '<<unknown_year>>|unknown_year|warning||births|all|unknown_year|births with no <period> were left out|Births with no possible date or year are left out, so the figures are too low.|Fill in their dates if you can.|'
    ),
    (
      100,
      FALSE,
      '<<empty_ages>>|empty_ages|warning||rows|all|empty_ages|ages with no women count as a rate of 0|These ages have neither women nor births. They count as a rate of 0, so the TFR may be too low.|Add them, or use larger areas or wider age groups.|'
    ),
    (
      101,
      FALSE,
      '<<implausible_tfr>>|implausible_tfr|warning||periods|all|implausible_tfr|TFR under 0.1 or over 12: check the columns and their units|The TFR is under 0.1 or over 12.|Check the columns and their units, such as women in thousands or a sample without its weight.|'
    ),
    (
      102,
      FALSE,
      '<<men_left_out>>|men_left_out|info||years|all|men_left_out||A further column holds the sex, and only its women count.|If it means something else, leave the column out.|'
    ),
    (
      103,
      FALSE,
      '<<totals_left_out>>|totals_left_out|info||years|all|totals_left_out||Total rows are not added to their parts.|If they are no totals, accept totals_left_out.|'
    ),
    (
      104,
      FALSE,
      '<<unknown_age>>|unknown_age|warning|info|births|all|unknown_age||Births of unknown age are spread over the known ages.|Nothing is lost. If there are many, find the ages: they may not be typical.|'
    ),
    (
      105,
      FALSE,
      '<<age_code>>|age_code|warning||births|all|age_code||This age is probably a code for unknown. Its births are spread over the known ages.|Set it to NULL to confirm that.|'
    ),
    (
      106,
      FALSE,
      '<<impossible_age>>|impossible_age|warning||births|all|impossible_age||A mother''s age is under 8 or over 69. These births are spread over the known ages.|Check the ages or dates, such as a two-digit year in the wrong century.|'
    ),
    (
      107,
      FALSE,
      '<<unknown_order>>|unknown_order|warning|info|births|all|unknown_order||Births of unknown order are spread over the known orders, unless they are most of a year''s.|Nothing is lost. If there are many, find the orders: they may not be typical.|'
    ),
    (
      108,
      FALSE,
      '<<order_code>>|order_code|warning||births|all|order_code||This order is probably a code for unknown. Its births are spread over the known orders.|Set it to NULL to confirm that.|'
    ),
    (
      109,
      FALSE,
      '<<order_spike>>|order_spike|warning||births|all|order_spike||This order looks like a code for unknown, so there are no figures by order.|If it is a code, set the column birth_order to nullif(birth_order, 9). If it means 9 or more, accept order_spike.|'
    ),
    (
      110,
      FALSE,
      '<<impossible_order>>|impossible_order|warning||births|all|impossible_order||A birth order is over 30. These births are spread over the known orders.|Check that the column holds the mother''s live births, counted from 1.|'
    ),
    (
      111,
      FALSE,
      '<<repeated_keys>>|repeated_keys|warning||rows|all|repeated_keys||Rows repeat a year, age and order or parity, and are summed.|Remove any copies or superseded rows. If a column tells them apart, all is well.|'
    ),
    (
      112,
      FALSE,
      '<<summed_rows>>|summed_rows|info||rows|all|summed_rows||Several rows share each year and age, and are summed.|For separate figures, name the column that tells them apart in the option by.|'
    ),
    (
      113,
      FALSE,
      '<<total_stratum>>|total_stratum|info||births|all|total_stratum||This area or group equals the sum of the others, so it is probably their total.|Remove it before you run without the option by.|'
    ),
    (
      114,
      FALSE,
      '<<missing_years>>|missing_years|warning||years|all|missing_years||The births skip these years, which breaks the tempo adjustment and the cohorts.|Add the years, or give a census from after them. Look for a stray date if they are many.|'
    ),
    (
      115,
      FALSE,
      '<<stratum_without_women>>|stratum_without_women|error|warning|births|all|stratum_without_women||This area or group has births but is not in the population, so the figures of the others may be too low.|Spell its name alike in both tables, or move these births to one that has women.|'
    ),
    (
      116,
      FALSE,
      '<<stratum_without_births>>|stratum_without_births|warning||years|all|stratum_without_births||This area or group has women but is not in the births, so it has no figures.|Spell its name alike in both tables, or leave it out of the population.|'
    ),
    (
      117,
      FALSE,
      '<<births_folded>>|births_folded|warning|info|births|all|births_folded||Births to mothers younger or older than the ages in use count at the first or last age.|If there are many, add those ages to the population, or widen min_age and max_age.|'
    ),
    (
      118,
      FALSE,
      '<<births_dropped>>|births_dropped|info||births|all|births_dropped||Births to mothers younger or older than the ages in use are left out.|To count them, widen min_age and max_age, with women at those ages.|'
    ),
    (
      119,
      FALSE,
      '<<births_jump>>|births_jump|warning||births|all|births_jump||The births leap or drop by over a quarter in one year.|Look for lost or repeated rows and changed boundaries. If it is real, distrust the tempo adjustment there.|'
    ),
    (
      120,
      FALSE,
      '<<women_jump>>|women_jump|warning||women|all|women_jump||The women leap or drop by over a tenth in one year.|Look for lost or repeated rows, changed units or boundaries, and a revision after a census.|'
    ),
    (
      121,
      FALSE,
      '<<cohort_jump>>|cohort_jump|warning||women|all|cohort_jump||The women of one birth year double or halve in one year.|Check the number of women at these ages and a year earlier.|'
    ),
    (
      122,
      FALSE,
      '<<too_many_first_births>>|too_many_first_births|warning||cohorts|parity|too_many_first_births|a cohort has more first births than women: check birth_order, give a census, or accept too_many_first_births|A cohort has more first births than women, so the years that it then lives through have no parity-based indices.|Check that birth_order is the mother''s, not that within a marriage. With much migration, give a census.|'
    ),
    (123, FALSE, '<<supports_tfr>>|supports_tfr|info||periods|all|supports_tfr||the TFR and the mean age <0>.|<1>|'),
    (
      124,
      FALSE,
      '<<supports_tempo>>|supports_tempo|info||periods|all|supports_tempo||the tempo-adjusted TFR <0>.|<1>|'
    ),
    (
      125,
      FALSE,
      '<<supports_parity>>|supports_parity|info||periods|all|supports_parity||PATFR and the survival indices <0>.|<1>|'
    ),
    (
      126,
      TRUE,
      '<<total_among_strata>>|total_among_strata|error||rows|all|total_among_strata||''<1>'' in <0> holds as many births or women as other areas or groups together, so it may be their total.|Leave it out, or it would be counted twice. If it is no total, accept total_among_strata.|'
    ),
    (
      127,
      TRUE,
      '<<strata_overlap>>|strata_overlap|error||rows|all|strata_overlap||the values of the column <0> overlap, as when provinces are listed beside their districts.|Keep one kind, or births would be counted twice. If they do not overlap, accept strata_overlap.|'
    ),
    (
      128,
      TRUE,
      '<<totals_lack_column>>|totals_lack_column|error||rows|all|totals_lack_column||<0> has no column <1>.|Rename the column that holds it.|'
    ),
    (
      129,
      TRUE,
      '<<totals_lack_births>>|totals_lack_births|error||rows|all|totals_lack_births||<0> has no column births.|It must hold counts, not rates.|'
    ),
    (
      130,
      TRUE,
      '<<totals_lack_order>>|totals_lack_order|error||rows|all|totals_lack_order||order_totals has no column birth_order.|Give the births by age group and order second.|'
    ),
    (
      131,
      TRUE,
      '<<totals_lack_stratum>>|totals_lack_stratum|error||rows|all|totals_lack_stratum||<0> has no column ''<1>''.|Each area or group needs its own totals: add the column, or leave it out of the option by.|'
    )) AS listed(position, refuses, fields)
) AS listed
{%- endmacro %}
{# 091b934a5b0b58f3 #}
{% macro _duckdb_period_findings(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.stratum,
  periods.year,
  periods.part,
  NOT figures.tfr IS NULL AS has_tfr,
  NOT figures.tfr_adj IS NULL AS has_tempo,
  NOT figures.patfr IS NULL AS has_parity,
  periods.orders_known,
  NULLIF(CONCAT_WS('', periods.findings, figures.findings), '') AS findings
FROM tfr__periods AS periods
INNER JOIN tfr__figures AS figures
  ON periods.stratum = figures.stratum AND periods.year = figures.year AND periods.part = figures.part
{%- endmacro %}
{# e16546f580386c98 #}
{% macro _duckdb_check_support__listed(call) -%}
SELECT
  found.year,
  found.has_tfr,
  found.orders_known,
  found.findings,
  CASE numbers.n WHEN 0 THEN 'all' WHEN 1 THEN 'tempo' ELSE 'parity' END AS needs,
  CASE numbers.n WHEN 0 THEN found.has_tfr WHEN 1 THEN found.has_tempo ELSE found.has_parity END AS has_figure
FROM tfr__period_findings AS found
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 2
{%- endmacro %}
{# 04a2553f35eb50ac #}
{% macro _duckdb_check_support__reasons(call) -%}
SELECT DISTINCT
  listed.needs,
  CASE
    WHEN rules.code IN ('<<no_order>>', '<<mostly_unknown_order>>')
    THEN 'Most births need a birth_order'
    ELSE CASE
      WHEN REGEXP_MATCHES(
        (
          REPLACE(
            REPLACE(
              REPLACE(
                rules.note,
                '<0>',
                SPLIT_PART(
                  SUBSTRING(
                    (
                      rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                    ),
                    STRPOS((
                      rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                    ), '>>') + 2
                  ),
                  '<>',
                  1
                )
              ),
              '<1>',
              SPLIT_PART(
                SUBSTRING(
                  (
                    rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                  ),
                  STRPOS((
                    rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                  ), '>>') + 2
                ),
                '<>',
                2
              )
            ),
            '<2>',
            SPLIT_PART(
              SUBSTRING(
                (
                  rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                ),
                STRPOS((
                  rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                ), '>>') + 2
              ),
              '<>',
              3
            )
          )
        ),
        '^(by |[a-z]+_)'
      )
      THEN (
        REPLACE(
          REPLACE(
            REPLACE(
              rules.note,
              '<0>',
              SPLIT_PART(
                SUBSTRING(
                  (
                    rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                  ),
                  STRPOS((
                    rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                  ), '>>') + 2
                ),
                '<>',
                1
              )
            ),
            '<1>',
            SPLIT_PART(
              SUBSTRING(
                (
                  rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                ),
                STRPOS((
                  rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                ), '>>') + 2
              ),
              '<>',
              2
            )
          ),
          '<2>',
          SPLIT_PART(
            SUBSTRING(
              (
                rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
              ),
              STRPOS((
                rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
              ), '>>') + 2
            ),
            '<>',
            3
          )
        )
      )
      ELSE UPPER(
        SUBSTRING(
          (
            REPLACE(
              REPLACE(
                REPLACE(
                  rules.note,
                  '<0>',
                  SPLIT_PART(
                    SUBSTRING(
                      (
                        rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                      ),
                      STRPOS((
                        rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                      ), '>>') + 2
                    ),
                    '<>',
                    1
                  )
                ),
                '<1>',
                SPLIT_PART(
                  SUBSTRING(
                    (
                      rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                    ),
                    STRPOS((
                      rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                    ), '>>') + 2
                  ),
                  '<>',
                  2
                )
              ),
              '<2>',
              SPLIT_PART(
                SUBSTRING(
                  (
                    rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                  ),
                  STRPOS((
                    rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                  ), '>>') + 2
                ),
                '<>',
                3
              )
            )
          ),
          1,
          1
        )
      ) || SUBSTRING(
        (
          REPLACE(
            REPLACE(
              REPLACE(
                rules.note,
                '<0>',
                SPLIT_PART(
                  SUBSTRING(
                    (
                      rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                    ),
                    STRPOS((
                      rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                    ), '>>') + 2
                  ),
                  '<>',
                  1
                )
              ),
              '<1>',
              SPLIT_PART(
                SUBSTRING(
                  (
                    rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                  ),
                  STRPOS((
                    rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                  ), '>>') + 2
                ),
                '<>',
                2
              )
            ),
            '<2>',
            SPLIT_PART(
              SUBSTRING(
                (
                  rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                ),
                STRPOS((
                  rules.code || SPLIT_PART(SPLIT_PART(listed.findings, rules.code, 2), '<<', 1)
                ), '>>') + 2
              ),
              '<>',
              3
            )
          )
        ),
        2
      )
    END
  END AS reason
FROM tfr__check_support__listed AS listed
CROSS JOIN (
  SELECT
    position,
    refuses,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 1), '') AS code,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 2), '') AS finding,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 3), '') AS severity,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 4), '') AS when_small,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 5), '') AS unit,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 6), '') AS touches,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 7), '') AS rule_group,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 8), '') AS note,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 9), '') AS message,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 10), '') AS remedy,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 11), '') AS detail
  FROM (VALUES
    (
      0,
      FALSE,
      '<<stratum_lacks_year>>|stratum_lacks_year|||rows|all|null|no total, as an area or group lacks this period|||'
    ),
    (
      1,
      FALSE,
      '<<stratum_lacks_women>>|stratum_lacks_women|||rows|all|null|no total, as an area or group has births but no women: add them, or set an unknown area to NULL|||'
    ),
    (
      2,
      FALSE,
      '<<stratum_lacks_ages>>|stratum_lacks_ages|||rows|all|null|no total, as an area or group lacks its women at some ages|||'
    ),
    (
      3,
      FALSE,
      '<<stratum_has_no_figures>>|stratum_has_no_figures|||rows|all|null|no total, as an area or group has no figures: see its note|||'
    ),
    (
      4,
      FALSE,
      '<<partial_period>>|partial_period|warning||births|all|null|the births cover only part of the <period>|The registry covers only part of this period, so it has no figures.|Wait for the rest, or set period to month.|'
    ),
    (
      5,
      FALSE,
      '<<year_without_women>>|year_without_women|warning||births|all|null|no women in the population for this year|These years have births but no women, so they have no figures.|Add the years to the population, or leave them out of the births. Counts on 1 January need the next year''s too.|'
    ),
    (
      6,
      FALSE,
      '<<year_without_births>>|year_without_births|warning||years|all|null|births missing for this area or group|This area or group has no births in years that others have, so those years have no figures.|Add its births, with counts of 0 if there were none.|'
    ),
    (
      7,
      FALSE,
      '<<no_known_age>>|no_known_age|warning||periods|all|null|no birth has a known age|No birth of these periods has a known age, so they have no figures.|Find the ages, or use larger areas or groups.|'
    ),
    (
      8,
      FALSE,
      '<<incomplete_pool>>|incomplete_pool|warning||periods|all|null|some of the pooled years are missing|Some of the years to be pooled are missing, so these periods have no figures.|Add the years, or choose where the periods begin with pool_from.|'
    ),
    (
      9,
      FALSE,
      '<<missing_value>>|missing_value|warning||rows|all|null|missing value in the births or the population|A number is missing or suppressed, so what rests on it has no figures.|Fill it in, with 0 if there were none, or use larger areas or groups.|'
    ),
    (
      10,
      FALSE,
      '<<births_without_women>>|births_without_women|error||births|all|null|births at an age with no women|There are births at an age with no women, so the year has no figures.|Add the women, or use larger areas or wider age groups.|'
    ),
    (
      11,
      FALSE,
      '<<groups_differ_in_pool>>|groups_differ_in_pool|warning||periods|all|null|age groups differ between the pooled years|The years to be pooled have different age groups, so these periods have no figures.|Group the ages alike in all years, or choose where the periods begin with pool_from.|'
    ),
    (
      12,
      FALSE,
      '<<no_exposure>>|no_exposure|warning||periods|all|null|no women observed at some ages: narrow the ages|In these periods the survey has nobody at some ages, so they have no figures.|Narrow min_age and max_age.|'
    ),
    (
      13,
      FALSE,
      '<<missing_ages>>|missing_ages|warning||rows|all|null|no women at some ages from 15 to 44|The population lacks some ages from 15 to 44, so these years have no figures.|Add the ages, or narrow min_age and max_age.|'
    ),
    (
      14,
      FALSE,
      '<<doubtful_total>>|total_rows|error||periods|all|null|''<1>'' in <0> may be a total of other rows: keep either it or its parts, or accept total_rows|One value of the column <0> may be a total of others, but the numbers do not settle it.|Keep either the total or rows that do not overlap. If it is no total, accept total_rows.|''<1>'''
    ),
    (
      15,
      FALSE,
      '<<total_rows>>|total_rows|error||periods|all|null|one row of each age in the <0> is the sum of the others: remove the totals, or accept total_rows|Of the rows for each year and age in the <0>, one equals the sum of the rest.|Remove the total rows, or add the column that tells them apart. If they are different people, accept total_rows.|'
    ),
    (
      16,
      FALSE,
      '<<levels_overlap>>|levels_overlap|error||periods|all|null|some values of <0> include others, as provinces do districts: keep one kind, or accept levels_overlap|Some values of the column <0> add up to others, as when provinces are listed beside their districts.|Keep one kind, such as the districts. If they do not overlap, accept levels_overlap.|'
    ),
    (
      17,
      FALSE,
      '<<repeated_rows>>|repeated_rows|error||periods|all|null|rows of the <0> are counted twice: remove the copies, or accept repeated_rows|Rows of the <0> repeat with the same numbers, and no column tells them apart.|Remove the copies, or add the column that tells them apart. If they are different people, accept repeated_rows.|'
    ),
    (
      18,
      FALSE,
      '<<several_versions>>|repeated_rows|error||periods|all|null|<0> holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows|The values of the column <0> are estimates or measures of the same people.|Keep one, or name <0> in the option by. If they are different people, accept repeated_rows.|'
    ),
    (
      19,
      FALSE,
      '<<both_repeated>>|both_repeated|error||periods|all|null|<0> holds several estimates in both tables: keep one, or accept both_repeated|Both tables have several estimates in the column <0>.|Keep one, or name <0> in the option by. If they are different people, accept both_repeated.|'
    ),
    (
      20,
      FALSE,
      '<<equal_parts>>|equal_parts|warning||periods|all|null|values of <0> have nearly the same numbers, and may be the same people: keep one, or accept equal_parts|Values of the column <0> have nearly the same numbers at every age, and only one table has that column.|If they are copies or estimates, keep one. If they are different people, accept equal_parts.|'
    ),
    (
      21,
      FALSE,
      '<<uneven_dates>>|uneven_dates|warning||periods|all|null|the women differ too much between the dates in <0> for a mean: keep one, or accept women_at_dates to add them|The population has several values of <0> in a year, which differ too much to average.|Keep one date, or their mean. If they are meant to be added, accept women_at_dates.|'
    ),
    (
      22,
      FALSE,
      '<<dates_are_parts>>|dates_are_parts|warning||periods|all|null|the women by <0> may be counts or woman-years: give their mean, or accept women_at_dates to add them|The women are given for each <0>, and both their mean and their sum give a possible TFR.|If they are counts, give their mean. If they are meant to be added, name the column woman_years, or accept women_at_dates.|'
    ),
    (
      23,
      FALSE,
      '<<sexless_women>>|sexless_women|warning||periods|all|null|over 5% of the population may be women whose sex is not given: label them, or accept sexless_women|Many people are labelled neither as women nor as men.|Label the women F. If the others are no women, accept sexless_women.|'
    ),
    (
      24,
      FALSE,
      '<<some_sexless_women>>|some_sexless_women|warning||periods|all|null|over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women|Some people are labelled neither as women nor as men.|Label the women F. If the others are no women, accept some_sexless_women.|'
    ),
    (
      25,
      FALSE,
      '<<births_lack_level>>|levels_differ|error||periods|all|null|a value of <0> has women but lacks births: add them, or accept levels_differ|A value of the column <0> has women, but its births are lacking at some or all ages.|Add its births, or leave out its women. If it had none, accept levels_differ.|''<1>'''
    ),
    (
      26,
      FALSE,
      '<<women_lack_level>>|levels_differ|error||periods|all|null|a value of <0> has births but lacks women: add them, or accept levels_differ|A value of the column <0> has births, but its women are lacking at some or all ages.|Add its women, or leave out its births. If it stands for unknown, set it to NULL, or accept levels_differ.|''<1>'''
    ),
    (
      27,
      FALSE,
      '<<levels_change>>|levels_change|warning||periods|all|null|a value of <0> is in some years only: give every year the same, or accept levels_change|A value of the column <0> is lacking in some years or at some ages, or is a second estimate in others.|Give every year the same values. If the other table changes alike, accept levels_change.|'
    ),
    (
      28,
      FALSE,
      '<<unfinished_period>>|unfinished_period|warning||periods|all|null|not yet fully registered: wait for the late births, or set late to estimate|By the delays of earlier months, over 2% of this period''s births are still to be registered.|Wait for them, or use tfrsql''s provisional. To include an estimate, set late to estimate. To go without, set late to as_registered.|'
    ),
    (
      29,
      FALSE,
      '<<no_estimate>>|no_estimate|warning||periods|all|null|not yet fully registered, and too few births or too short a history to estimate the rest|Over 2% of this period''s births are still to be registered, and their number cannot be estimated.|Give three years of births or more, with their dates of registration, or wait for more of this period''s.|'
    ),
    (
      30,
      FALSE,
      '<<missing_months>>|missing_months|warning||periods|all|null|no births in some months: add them, or accept missing_months|Some months have no births, which chance cannot explain.|Add the months. If the dates are only rough, accept missing_months.|'
    ),
    (
      31,
      FALSE,
      '<<stops_short>>|stops_short|warning||periods|all|null|no births in the period''s first or last week: wait for them, or accept stops_short|The registry has no births in the first or last week of this period.|Wait for the rest, or set period to month. If the dates are only rough, accept stops_short.|'
    ),
    (
      32,
      FALSE,
      '<<many_undated>>|unknown_year|warning||periods|all|null|over 1% of births have no <period>: date them, or accept unknown_year|Many births have no possible date, so any period may lack some.|Fill in their dates. To leave them out, accept unknown_year.|'
    ),
    (
      33,
      FALSE,
      '<<ages_cut_short>>|ages_cut_short|warning||periods|all|null|births to younger or older mothers are missing: add them, or accept ages_cut_short|No mother is over 39, or none is under 20, although the nearest age has many births and the population goes further.|Add the other ages, write a last age that includes all higher ones as in 35+, or narrow min_age and max_age. If there were none, accept ages_cut_short.|'
    ),
    (
      34,
      FALSE,
      '<<ages_end_abruptly>>|ages_end_abruptly|warning||periods|all|null|the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly|The youngest or the oldest age of the births has many of them, so others may be lacking.|Add the other ages. If it includes them, accept ages_end_abruptly.|'
    ),
    (
      35,
      FALSE,
      '<<ages_without_births>>|ages_without_births|warning||rows|all|null|the births skip some ages: add them, or accept ages_without_births|These ages have no births, although younger and older ones have many.|Add the rows that are lacking, with 0 if there were none, or accept ages_without_births.|'
    ),
    (
      36,
      FALSE,
      '<<rates_lack_ages>>|empty_ages|||rows|all|null|the rates lack some ages from 15 to 44: add them, or accept empty_ages|||'
    ),
    (
      37,
      FALSE,
      '<<no_first_births>>|no_first_births|warning||periods|all|null|birth orders start above 1: add first births, number from 1, or accept no_first_births|No birth has order 1, so first births are lacking or the orders are misnumbered.|Add the first births, number the orders from 1, or accept no_first_births.|'
    ),
    (
      38,
      FALSE,
      '<<missing_order>>|missing_order|warning||periods|all|null|a birth order is missing: add it, or accept missing_order|A birth order has no rows at some or all ages, although the orders, ages or years around it have many births.|Add its births, with 0 if there were none, or accept missing_order.|'
    ),
    (
      39,
      FALSE,
      '<<only_mothers>>|only_mothers|warning||periods|all|null|the population has no childless women: add them, number from 0, or accept only_mothers|No woman in the population has parity 0, so the childless are lacking or the parities are misnumbered.|Add the childless, number the parities from 0, or accept only_mothers.|'
    ),
    (
      40,
      FALSE,
      '<<cumulative_months>>|cumulative_months|error||periods|all|null|the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months|Each month or quarter has more births than the one before, as when counts are the year''s so far.|Give each month''s own births. If they are, accept cumulative_months.|'
    ),
    (
      41,
      FALSE,
      '<<thin_months>>|thin_months|warning||periods|all|null|a month has far fewer births than the others: complete it, or accept thin_months|A month or quarter has far fewer births than the others.|Add its births. If they are all there, accept thin_months.|'
    ),
    (
      42,
      FALSE,
      '<<impossible_tfr>>|implausible_tfr|warning||periods|all|null|the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr|The TFR would be under 0.1 or over 12, beyond chance.|Check the columns and their units, such as women in thousands or a sample without its weight. If it is right, accept implausible_tfr.|'
    ),
    (
      43,
      FALSE,
      '<<rates_step>>|rates_step|warning||periods|all|null|a rate is far from those of the ages or years around it: check its births and women, or accept rates_step|A rate is far from those of both neighbouring years or ages, beyond chance.|Look for a lost digit, a code such as 9999, or lost or repeated rows. If it is real, accept rates_step.|'
    ),
    (
      44,
      FALSE,
      '<<label_step>>|rates_step|warning||periods|all|null|the numbers of a value of <0> are far from both neighbouring years: check them, or accept rates_step|The births or women of one value of the column <0> are far from those of both neighbouring years, and move the sum.|Name <0> in the option by to find it, and look for a lost digit or another unit. If it is real, accept rates_step.|'
    ),
    (
      45,
      FALSE,
      '<<unlabelled_total>>|unlabelled_total|warning||periods|all|unlabelled_total|one value of <0> equals the rest and was taken for their total|One value of the column <0> equals the sum of the others in every year and at every age, so it is not added to them.|Remove the total. If it is a part that makes up half, accept unlabelled_total.|'
    ),
    (
      46,
      FALSE,
      '<<unplaced_level>>|levels_differ|warning||periods|all|unplaced_level|some births have a value of <0> that no women have, and are counted|A few births have a value of the column <0> that the women never have. It is taken to mean unknown.|If they are not of these women, leave them out. If all is well, accept levels_differ.|''<1>'''
    ),
    (
      47,
      FALSE,
      '<<women_at_dates>>|women_at_dates|info||periods|all|women_at_dates|women are counted at several dates a year: their mean is used|The women are counted at several dates in a year, and their mean is used.|If the rows are woman-years in parts of the year, accept women_at_dates, and they are added.|'
    ),
    (
      48,
      FALSE,
      '<<nearly_finished>>|nearly_finished|info||periods|all|nearly_finished|up to 2% of the births are still to be registered|By the delays of earlier months, from 0.5% to 2% of this period''s births are still to be registered.||'
    ),
    (
      49,
      FALSE,
      '<<unknown_delays>>|unknown_delays|info||periods|all|unknown_delays|too short a history to tell how many births are still to be registered|The registry has too few earlier months to tell how many births are still to be registered.|Give two years of births or more.|'
    ),
    (
      50,
      FALSE,
      '<<unlike_unknown_orders>>|unlike_unknown_orders|warning||periods|orders|unlike_unknown_orders|mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders|Over 5% of the births have no order, and their mothers differ in age from the rest, so there are no figures by order.|A blank often stands for a first birth: if so, fill it in. To spread them over the known orders, accept unlike_unknown_orders.|'
    ),
    (
      51,
      FALSE,
      '<<orders_differ>>|orders_differ|warning||periods|orders|orders_differ|the birth orders end lower than in a neighbouring year|The birth orders end lower than in a neighbouring year, so the last order means something else here.|Lower top_order to what all years have, or accept orders_differ.|'
    ),
    (
      52,
      FALSE,
      '<<ageless_women>>|ageless_women|warning||periods|all|ageless_women|over 1% of the women have unknown age and were spread|Women of unknown age are spread over the known ages.|If they are of other ages, remove them, or accept ageless_women.|'
    ),
    (
      53,
      FALSE,
      '<<no_childless>>|no_childless|warning||periods|parity|no_childless|women by parity are not used, as none is childless|No woman has parity 0, so this year''s women by parity are not used.|Add the childless, number the parities from 0, or accept no_childless.|'
    ),
    (
      54,
      FALSE,
      '<<parities_differ>>|parities_differ|warning||periods|parity|parities_differ|women by parity are not used, as they end at a lower parity than in other years: lower top_order|This year''s women end at a lower parity than those of other years, so their parities are not used.|Set top_order to that parity plus 1, or accept parities_differ.|'
    ),
    (
      55,
      FALSE,
      '<<total_of_ages>>|total_of_ages|warning||births|all|total_of_ages|births with no age equal all the rest and were left out as totals|The births of unknown age equal all the rest, so they are taken for totals and left out.|Remove the total rows. If they are births, accept total_of_ages.|'
    ),
    (
      56,
      FALSE,
      '<<total_of_orders>>|total_of_orders|warning||births|all|total_of_orders|births with no order equal all the rest and were left out as totals|The births of unknown order equal all the rest, so they are taken for totals and left out.|Remove the total rows. If they are births, accept total_of_orders.|'
    ),
    (
      57,
      FALSE,
      '<<many_unknowns>>|many_unknowns|||rows|all|many_unknowns|over 1% of births have unknown age or order and were spread|||'
    ),
    (
      58,
      FALSE,
      '<<unknown_year>>|unknown_year|warning||births|all|unknown_year|births with no <period> were left out|Births with no possible date or year are left out, so the figures are too low.|Fill in their dates if you can.|'
    ),
    (
      59,
      FALSE,
      '<<births_in_strata_without_women>>|births_in_strata_without_women|||rows|all|births_in_strata_without_women|over 1% of births are in areas or groups with no women|||'
    ),
    (60, FALSE, '<<no_order>>|no_order|||rows|orders|no_order|no birth order|||'),
    (
      61,
      FALSE,
      '<<mostly_unknown_order>>|mostly_unknown_order|||rows|orders|mostly_unknown_order|most births have unknown birth order|||'
    ),
    (
      62,
      FALSE,
      '<<coded_order>>|order_spike|||rows|orders|coded_order|birth order <0> may be a code for unknown: set it to NULL, or accept order_spike|||'
    ),
    (
      63,
      FALSE,
      '<<low_open_order>>|low_open_order|||rows|orders|low_open_order|order <0> is the highest given, and is taken to include all higher ones|||'
    ),
    (
      64,
      FALSE,
      '<<empty_ages>>|empty_ages|warning||rows|all|empty_ages|ages with no women count as a rate of 0|These ages have neither women nor births. They count as a rate of 0, so the TFR may be too low.|Add them, or use larger areas or wider age groups.|'
    ),
    (65, FALSE, '<<no_births>>|no_births|||rows|all|no_births|no births|||'),
    (
      66,
      FALSE,
      '<<implausible_tfr>>|implausible_tfr|warning||periods|all|implausible_tfr|TFR under 0.1 or over 12: check the columns and their units|The TFR is under 0.1 or over 12.|Check the columns and their units, such as women in thousands or a sample without its weight.|'
    ),
    (
      67,
      FALSE,
      '<<too_many_first_births>>|too_many_first_births|warning||cohorts|parity|too_many_first_births|a cohort has more first births than women: check birth_order, give a census, or accept too_many_first_births|A cohort has more first births than women, so the years that it then lives through have no parity-based indices.|Check that birth_order is the mother''s, not that within a marriage. With much migration, give a census.|'
    ),
    (
      68,
      FALSE,
      '<<no_neighbour>>|no_neighbour|||rows|tempo|no_neighbour|no tempo adjustment without the neighbouring years|||'
    ),
    (
      69,
      FALSE,
      '<<noisy_tempo>>|noisy_tempo|||rows|tempo|tempo|tempo is too noisy to adjust: try a longer tempo_span, or pool_years|||'
    ),
    (
      70,
      FALSE,
      '<<order_unadjusted>>|order_unadjusted|||rows|tempo|tempo|a birth order with few births is left unadjusted|||'
    ),
    (
      71,
      FALSE,
      '<<tempo_shock>>|tempo_shock|||rows|tempo|tempo_shock|mean age moved over half a year a year: the tempo adjustment does not hold|||'
    ),
    (
      72,
      FALSE,
      '<<noted_neighbour>>|noted_neighbour|||rows|tempo|noted_neighbour|the tempo adjustment uses a year whose data has a note|||'
    ),
    (73, FALSE, '<<grouped_ages>>|grouped_ages|||rows|parity|grouped_ages|parity-based indices need single ages|||'),
    (
      74,
      FALSE,
      '<<unknown_parity>>|unknown_parity|||rows|parity|unknown_parity|parity is unknown without 30 years of births: give a census, or set history to stationary|||'
    ),
    (
      75,
      FALSE,
      '<<too_few_for_parity>>|too_few_for_parity|||rows|parity|too_few_for_parity|under 100 births is too few for parity-based indices: try pool_years|||'
    ),
    (
      76,
      FALSE,
      '<<nobody_becomes_a_mother>>|nobody_becomes_a_mother|||rows|parity|nobody_becomes_a_mother|no first births among childless women, so no parity-based indices|||'
    ),
    (
      77,
      FALSE,
      '<<few_for_parity>>|few_for_parity|||rows|parity|few_for_parity|under 1,000 births: parity-based indices are uncertain|||'
    ),
    (
      78,
      FALSE,
      '<<unknown_parity_from_45>>|unknown_parity_from_45|||rows|parity|unknown_parity_from_45|parity is unknown at some ages from 45 to 49: their hazards are 0|||'
    ),
    (
      79,
      FALSE,
      '<<assumed_history>>|assumed_history|||rows|parity|assumed_history|parity assumes that the first year''s rates also held before it|||'
    ),
    (
      80,
      FALSE,
      '<<cohorts_drifted>>|cohorts_drifted|||rows|parity|cohorts_drifted|cohort sizes drifted over 20% since parity was known: migration may bias the parity-based indices|||'
    ),
    (
      81,
      FALSE,
      '<<noted_past>>|noted_past|||rows|parity|noted_past|the women''s parity rests on a year whose data has a note|||'
    ),
    (
      82,
      FALSE,
      '<<split_ages>>|split_ages|||rows|parity|split_ages|parity-based indices rest on age groups split into single ages|||'
    ),
    (
      83,
      FALSE,
      '<<estimated_births>>|estimated_births|||rows|all|estimated_births|provisional: births that are still to be registered are estimated|||'
    ),
    (
      84,
      FALSE,
      '<<as_registered>>|as_registered|||rows|all|as_registered|provisional: as registered so far, and over 2% of the births are still to come|||'
    )) AS listed(position, refuses, fields)
) AS rules
WHERE
  listed.has_tfr
  AND NOT listed.has_figure
  AND CONTAINS(listed.findings, rules.code)
  AND rules.touches = CASE WHEN listed.orders_known THEN listed.needs ELSE 'orders' END
  AND NOT rules.code IN ('<<order_unadjusted>>', '<<tempo_shock>>', '<<noted_neighbour>>')
  AND NOT rules.code IN ('<<low_open_order>>', '<<orders_differ>>')
{%- endmacro %}
{# 51eae078420a208e #}
{% macro _duckdb_check_support__remedies(call) -%}
SELECT
  needs,
  LISTAGG(reason || '.', ' '
  ORDER BY
    reason ASC) AS remedy
FROM tfr__check_support__reasons AS reasons
GROUP BY
  needs
{%- endmacro %}
{# 3e725c664aad5dea #}
{% macro _duckdb_check_support__counted(call) -%}
SELECT
  needs,
  CASE WHEN has_figure THEN year END AS year,
  COUNT(CASE WHEN has_figure THEN 1 END) AS affected,
  CAST(SUM(COUNT(CASE WHEN has_figure THEN 1 END)) OVER (PARTITION BY needs) AS INT) AS reached,
  CAST(SUM(COUNT(*)) OVER (PARTITION BY needs) AS INT) AS wanted
FROM tfr__check_support__listed AS listed
GROUP BY
  needs,
  CASE WHEN has_figure THEN year END
{%- endmacro %}
{# 288d521ff4f104b2 #}
{% macro _duckdb_check_support__worded(call) -%}
SELECT
  counted.*,
  COALESCE(remedies.remedy, '') AS remedy,
  CASE
    WHEN counted.reached = 0
    THEN 'cannot be computed'
    WHEN counted.reached = counted.wanted
    THEN 'can be computed throughout'
    ELSE 'can be computed for ' || (
      CONCAT_WS(
        ',',
        CASE WHEN counted.reached >= 1000000 THEN CAST(counted.reached // 1000000 AS TEXT) END,
        CASE
          WHEN counted.reached >= 1000000
          THEN SUBSTRING(CAST(1000 + counted.reached // 1000 % 1000 AS TEXT), 2)
          WHEN counted.reached >= 1000
          THEN CAST(counted.reached // 1000 AS TEXT)
        END,
        CASE
          WHEN counted.reached >= 1000
          THEN SUBSTRING(CAST(1000 + counted.reached % 1000 AS TEXT), 2)
          ELSE CAST(counted.reached AS TEXT)
        END
      )
    ) || ' of the ' || (
      CONCAT_WS(
        ',',
        CASE WHEN counted.wanted >= 1000000 THEN CAST(counted.wanted // 1000000 AS TEXT) END,
        CASE
          WHEN counted.wanted >= 1000000
          THEN SUBSTRING(CAST(1000 + counted.wanted // 1000 % 1000 AS TEXT), 2)
          WHEN counted.wanted >= 1000
          THEN CAST(counted.wanted // 1000 AS TEXT)
        END,
        CASE
          WHEN counted.wanted >= 1000
          THEN SUBSTRING(CAST(1000 + counted.wanted % 1000 AS TEXT), 2)
          ELSE CAST(counted.wanted AS TEXT)
        END
      )
    ) || ' rows of results'
  END AS extent
FROM tfr__check_support__counted AS counted
LEFT JOIN tfr__check_support__remedies AS remedies
  ON counted.needs = remedies.needs
{%- endmacro %}
{# c20f7365f846345f #}
{% macro _duckdb_check_support(call) -%}
SELECT
  CASE needs
    WHEN 'all'
    THEN '<<supports_tfr>>' || CAST(extent AS TEXT) || '<>' || CAST(remedy AS TEXT)
    WHEN 'tempo'
    THEN '<<supports_tempo>>' || CAST(extent AS TEXT) || '<>' || CAST(remedy AS TEXT)
    ELSE '<<supports_parity>>' || CAST(extent AS TEXT) || '<>' || CAST(remedy AS TEXT)
  END AS finding,
  year,
  affected
FROM tfr__check_support__worded AS worded
{%- endmacro %}
{# b2a0f2a43171d15d #}
{% macro _duckdb_worded_findings__places(call) -%}
SELECT
  *
FROM tfr__findings AS findings
UNION ALL
SELECT
  found.stratum,
  rules.code || SPLIT_PART(SPLIT_PART(found.findings, rules.code, 2), '<<', 1) AS finding,
  NULL AS source,
  found.year,
  NULL AS age,
  1 AS affected,
  NULL AS share,
  NULL AS detail
FROM tfr__period_findings AS found
CROSS JOIN tfr__worded_findings__rules AS rules
WHERE
  rules.unit = 'periods' AND CONTAINS(found.findings, rules.code)
UNION ALL
SELECT
  NULL AS stratum,
  finding,
  NULL AS source,
  year,
  NULL AS age,
  affected,
  NULL AS share,
  NULL AS detail
FROM tfr__check_support AS check_support
{%- endmacro %}
{# 5729d8f872181d27 #}
{% macro _duckdb_worded_findings__worded(call) -%}
SELECT
  places.stratum,
  rules.finding,
  places.source,
  places.year,
  places.age,
  places.affected,
  places.share,
  COALESCE(
    places.detail,
    REPLACE(
      REPLACE(
        REPLACE(rules.detail, '<0>', SPLIT_PART(SUBSTRING(places.finding, STRPOS(places.finding, '>>') + 2), '<>', 1)),
        '<1>',
        SPLIT_PART(SUBSTRING(places.finding, STRPOS(places.finding, '>>') + 2), '<>', 2)
      ),
      '<2>',
      SPLIT_PART(SUBSTRING(places.finding, STRPOS(places.finding, '>>') + 2), '<>', 3)
    )
  ) AS detail,
  rules.severity,
  rules.when_small,
  rules.unit,
  REPLACE(
    REPLACE(
      REPLACE(rules.message, '<0>', SPLIT_PART(SUBSTRING(places.finding, STRPOS(places.finding, '>>') + 2), '<>', 1)),
      '<1>',
      SPLIT_PART(SUBSTRING(places.finding, STRPOS(places.finding, '>>') + 2), '<>', 2)
    ),
    '<2>',
    SPLIT_PART(SUBSTRING(places.finding, STRPOS(places.finding, '>>') + 2), '<>', 3)
  ) AS message,
  NULLIF(
    (
      REPLACE(
        REPLACE(
          REPLACE(rules.remedy, '<0>', SPLIT_PART(SUBSTRING(places.finding, STRPOS(places.finding, '>>') + 2), '<>', 1)),
          '<1>',
          SPLIT_PART(SUBSTRING(places.finding, STRPOS(places.finding, '>>') + 2), '<>', 2)
        ),
        '<2>',
        SPLIT_PART(SUBSTRING(places.finding, STRPOS(places.finding, '>>') + 2), '<>', 3)
      )
    ),
    ''
  ) AS remedy,
  rules.finding IN ('missing_column', 'invalid_strata') AS stops_check,
  BOOL_OR(CAST(rules.finding IN ('missing_column', 'invalid_strata') AS BOOLEAN)) OVER () AS is_stopped,
  BOOL_OR(CAST(rules.refuses AS BOOLEAN)) OVER () AS is_refused
FROM tfr__worded_findings__places AS places
INNER JOIN tfr__worded_findings__rules AS rules
  ON (
    SPLIT_PART(places.finding, '>>', 1) || '>>'
  ) = rules.code
{%- endmacro %}
{# 3b653872d643f19a #}
{% macro _duckdb_worded_findings(call) -%}
SELECT
  CASE WHEN NOT stops_check THEN stratum END AS stratum,
  finding,
  source,
  CASE WHEN NOT stops_check THEN year END AS year,
  CASE WHEN NOT stops_check THEN age END AS age,
  CASE WHEN NOT stops_check THEN affected END AS affected,
  share,
  detail,
  severity,
  when_small,
  unit,
  message,
  remedy
FROM tfr__worded_findings__worded AS worded
WHERE
  stops_check OR NOT (
    is_stopped OR (
      is_refused AND SUBSTRING(finding, 1, 9) = 'supports_'
    )
  )
{%- endmacro %}
{# b144dfc0cfd50b7f #}
{% macro _duckdb_gathered_findings__distinct_places(call) -%}
SELECT
  found.stratum,
  found.finding,
  found.source,
  found.message,
  found.remedy,
  found.severity,
  found.when_small,
  found.unit,
  numbers.n AS kind,
  CASE numbers.n WHEN 0 THEN found.year WHEN 1 THEN found.age END AS place,
  CASE WHEN numbers.n = 2 THEN found.detail END AS detail,
  SUM(found.affected) AS affected,
  MAX(found.share) AS share
FROM tfr__worded_findings AS found
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 2
GROUP BY
  1,
  2,
  3,
  4,
  5,
  6,
  7,
  8,
  9,
  10,
  11
{%- endmacro %}
{# 498d7c07fd102e1b #}
{% macro _duckdb_gathered_findings__pieces(call) -%}
SELECT
  *,
  ROW_NUMBER() OVER in_order AS position,
  share <= 0.01
  OR COALESCE(
    severity = 'warning'
    AND (
      affected - (
        0.01 * (
          affected / NULLIF(share, 0)
        )
      ) < 15
      AND NOT (
        POWER((
          affected - (
            0.01 * (
              affected / NULLIF(share, 0)
            )
          )
        ), 2) > 25 * (
          0.01 * (
            affected / NULLIF(share, 0)
          )
        )
      )
    ),
    FALSE
  ) AS is_small,
  CASE
    WHEN kind = 2
    THEN CASE WHEN ROW_NUMBER() OVER in_order <= 5 THEN ', ' || detail END
    WHEN COALESCE(LAG(place) OVER in_order <> place - 1, TRUE)
    THEN ', ' || CAST(place AS TEXT)
    WHEN COALESCE(LEAD(place) OVER in_order <> place + 1, TRUE)
    THEN '-' || CAST(place AS TEXT)
  END AS piece
FROM tfr__gathered_findings__distinct_places AS distinct_places
WINDOW in_order AS (PARTITION BY stratum, finding, source, message, remedy, severity, kind ORDER BY place ASC, detail ASC)
{%- endmacro %}
{# 049604940f271b5c #}
{% macro _duckdb_gathered_findings(call) -%}
SELECT
  stratum,
  finding,
  source,
  message,
  remedy,
  COALESCE(CASE WHEN BOOL_AND(CAST(CASE WHEN kind = 0 THEN is_small END AS BOOLEAN)) THEN when_small END, severity) AS severity,
  unit,
  MIN(CASE WHEN kind = 0 THEN place END) AS first_year,
  MAX(CASE WHEN kind = 0 THEN place END) AS last_year,
  SUBSTRING(LISTAGG(CASE WHEN kind = 0 THEN piece END, ''
  ORDER BY
    position ASC), 3) AS years,
  CASE WHEN COUNT(CASE WHEN kind = 1 THEN place END) > 1 THEN 'ages ' ELSE 'age ' END || SUBSTRING(LISTAGG(CASE WHEN kind = 1 THEN piece END, ''
  ORDER BY
    position ASC), 3) AS ages,
  SUBSTRING(LISTAGG(CASE WHEN kind = 2 THEN piece END, ''
  ORDER BY
    position ASC), 3) || CASE WHEN COUNT(detail) > 5 THEN ' and ' || CAST(COUNT(detail) - 5 AS TEXT) || ' more' ELSE '' END AS details,
  SUM(CASE WHEN kind = 0 THEN affected END) AS affected,
  MAX(share) AS share
FROM tfr__gathered_findings__pieces AS pieces
GROUP BY
  stratum,
  finding,
  source,
  message,
  remedy,
  severity,
  when_small,
  unit
{%- endmacro %}
{# a7b3bafacf24d1f8 #}
{% macro _duckdb_tfr_check__placed(call) -%}
SELECT
  *,
  COALESCE(stratum, CASE WHEN (
    {{ call.sql.strata_count }}
  ) > 0 THEN 0 ELSE 1 END) AS label
FROM tfr__gathered_findings AS gathered_findings
{%- endmacro %}
{# 1785b997b3c0d0da #}
{% macro _duckdb_tfr_check(call) -%}
SELECT
  {% for n in call.strata %}labels.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  placed.severity,
  placed.finding,
  NULLIF(
    CONCAT_WS('; ', CASE WHEN placed.label = 0 THEN 'whole input' END, placed.source, placed.years, placed.ages, placed.details),
    ''
  ) AS found_in,
  CAST(placed.first_year AS INT) AS year,
  CAST(placed.last_year AS INT) AS last_year,
  placed.affected,
  CASE WHEN NOT placed.affected IS NULL THEN placed.unit END AS affected_unit,
  placed.share,
  CASE
    WHEN REGEXP_MATCHES(placed.message, '^(by |[a-z]+_)')
    THEN placed.message
    ELSE UPPER(SUBSTRING(placed.message, 1, 1)) || SUBSTRING(placed.message, 2)
  END AS message,
  placed.remedy,
  CASE placed.severity WHEN 'error' THEN 1 WHEN 'warning' THEN 2 ELSE 3 END AS tfr__gravity
FROM tfr__tfr_check__placed AS placed
LEFT JOIN tfr__stratum_labels AS labels
  ON placed.label = labels.stratum
{%- endmacro %}
{# b37e2c0f265e4d6c #}
{% macro _duckdb_cohort_findings__stacked(call) -%}
SELECT
  cohorts.stratum,
  cohorts.cohort,
  NULLIF(CONCAT_WS('', periods.null_finding, periods.note_finding), '') AS note_finding
FROM tfr__cohort_sums AS cohorts
INNER JOIN tfr__periods AS periods
  ON cohorts.stratum = periods.stratum
WHERE
  NOT COALESCE(periods.null_finding, periods.note_finding) IS NULL
  AND periods.year BETWEEN cohorts.from_year AND cohorts.to_year
UNION ALL
SELECT
  stratum,
  cohort,
  note_finding
FROM tfr__thin_cohorts AS thin_cohorts
{%- endmacro %}
{# 59b45006a567ee24 #}
{% macro _duckdb_cohort_findings(call) -%}
SELECT
  stratum,
  cohort,
  LISTAGG(note_finding, '') AS note_finding
FROM tfr__cohort_findings__stacked AS stacked
GROUP BY
  stratum,
  cohort
{%- endmacro %}
{# d8514db2994b41ab #}
{% macro _duckdb_tfr_cohort_life_table__shown(call) -%}
SELECT
  {% for n in call.strata %}stratum_labels.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  cohorts.*,
  NULLIF(CONCAT_WS('', cohorts.findings, noted.note_finding), '') AS all_findings
FROM tfr__cohort_table AS cohorts
INNER JOIN tfr__stratum_labels AS stratum_labels
  ON cohorts.stratum = stratum_labels.stratum
LEFT JOIN tfr__cohort_findings AS noted
  ON cohorts.stratum = noted.stratum AND cohorts.cohort = noted.cohort
{%- endmacro %}
{# a1b7af4b84d30d39 #}
{% macro _duckdb_tfr_cohort_life_table(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  cohort,
  age,
  birth_order,
  at_risk,
  table_births AS births,
  cumulative,
  intensity,
  probability,
  CASE
    WHEN NOT all_findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(all_findings, '<<stratum_lacks_year>>')
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(all_findings, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(all_findings, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(all_findings, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(all_findings, '<<partial_period>>')
          THEN 'the births cover only part of the year'
          WHEN CONTAINS(all_findings, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(all_findings, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(all_findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(all_findings, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(all_findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(all_findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(all_findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(all_findings, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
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
          WHEN CONTAINS(all_findings, '<<cohort_table_ends>>')
          THEN 'the cohort''s table ends at this age, as a later year has no rates'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(all_findings, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(all_findings, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(all_findings, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(all_findings, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(all_findings, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(all_findings, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(all_findings, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(all_findings, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(all_findings, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(all_findings, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(all_findings, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(all_findings, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(all_findings, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(all_findings, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(all_findings, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(all_findings, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(all_findings, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(all_findings, '<<many_undated>>')
          THEN 'over 1% of births have no year: date them, or accept unknown_year'
          WHEN CONTAINS(all_findings, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(all_findings, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(all_findings, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(all_findings, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(all_findings, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(all_findings, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(all_findings, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(all_findings, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(all_findings, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(all_findings, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(all_findings, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(all_findings, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<nearly_finished>>')
          THEN 'up to 2% of the births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<orders_differ>>')
          THEN 'the birth orders end lower than in a neighbouring year'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<ageless_women>>')
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<no_childless>>')
          THEN 'women by parity are not used, as none is childless'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE WHEN CONTAINS(all_findings, '<<unknown_year>>') THEN 'births with no year were left out' END,
        CASE
          WHEN CONTAINS(all_findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(all_findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(all_findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(all_findings, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
        END,
        CASE WHEN CONTAINS(all_findings, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE
          WHEN CONTAINS(all_findings, '<<few_respondents>>')
          THEN 'cohort rests on under 50 respondents: too few to publish'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<cohorts_from_squares>>')
          THEN 'only the births have a cohort: approximated from rates by year and age'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<age_group_in_cohort>>')
          THEN 'this row holds the births of a whole age group, as the data has no single ages here'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<earlier_orders_unknown>>')
          THEN 'birth order is unknown at a younger age of this cohort, so the women at risk are unknown'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<more_births_than_women>>')
          THEN 'more births of this order than women who began the age with one child fewer, so no probability: twins, births in quick succession or migration can cause that'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<nobody_at_parity>>')
          THEN 'no woman begins this age with one child fewer, so there is no probability'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_cohort_life_table__shown AS shown
{%- endmacro %}
{# a26ef3c15111ed68 #}
{% macro _duckdb_tfr_cohorts__shown(call) -%}
SELECT
  {% for n in call.strata %}stratum_labels.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  cohorts.*,
  NULLIF(CONCAT_WS('', cohorts.findings, noted.note_finding), '') AS all_findings
FROM tfr__cohort_totals AS cohorts
INNER JOIN tfr__stratum_labels AS stratum_labels
  ON cohorts.stratum = stratum_labels.stratum
LEFT JOIN tfr__cohort_findings AS noted
  ON cohorts.stratum = noted.stratum AND cohorts.cohort = noted.cohort
{%- endmacro %}
{# f631b39543fe9184 #}
{% macro _duckdb_tfr_cohorts(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  cohort,
  cfr,
  mean_age,
  sd_age,
  last_age,
  is_complete AS complete,
  cfr_so_far,
  cfr_forecast,
  childless,
  tfr_mean,
  tfr_adj_mean,
  CASE
    WHEN NOT all_findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(all_findings, '<<stratum_lacks_year>>')
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(all_findings, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(all_findings, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(all_findings, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(all_findings, '<<partial_period>>')
          THEN 'the births cover only part of the year'
          WHEN CONTAINS(all_findings, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(all_findings, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(all_findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(all_findings, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(all_findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(all_findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(all_findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(all_findings, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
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
          WHEN CONTAINS(all_findings, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(all_findings, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(all_findings, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(all_findings, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(all_findings, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(all_findings, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(all_findings, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(all_findings, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(all_findings, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(all_findings, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(all_findings, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(all_findings, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(all_findings, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(all_findings, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(all_findings, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(all_findings, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(all_findings, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(all_findings, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(all_findings, '<<many_undated>>')
          THEN 'over 1% of births have no year: date them, or accept unknown_year'
          WHEN CONTAINS(all_findings, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(all_findings, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(all_findings, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(all_findings, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(all_findings, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(all_findings, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(all_findings, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(all_findings, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(all_findings, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(all_findings, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(all_findings, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(all_findings, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<nearly_finished>>')
          THEN 'up to 2% of the births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<orders_differ>>')
          THEN 'the birth orders end lower than in a neighbouring year'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<ageless_women>>')
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<no_childless>>')
          THEN 'women by parity are not used, as none is childless'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE WHEN CONTAINS(all_findings, '<<unknown_year>>') THEN 'births with no year were left out' END,
        CASE
          WHEN CONTAINS(all_findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(all_findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(all_findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(all_findings, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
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
          THEN 'tempo is too noisy to adjust: try a longer tempo_span, or pool_years'
          WHEN CONTAINS(all_findings, '<<order_unadjusted>>')
          THEN 'a birth order with few births is left unadjusted'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<tempo_shock>>')
          THEN 'mean age moved over half a year a year: the tempo adjustment does not hold'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<noted_neighbour>>')
          THEN 'the tempo adjustment uses a year whose data has a note'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<impossible_parity>>')
          THEN 'an order has more births than women at risk: migration or chance'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<untested_cohort>>')
          THEN 'some of the cohort''s years have no adjusted TFR'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<few_respondents>>')
          THEN 'cohort rests on under 50 respondents: too few to publish'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<cohorts_from_squares>>')
          THEN 'only the births have a cohort: approximated from rates by year and age'
        END,
        CASE WHEN CONTAINS(all_findings, '<<too_young_to_forecast>>') THEN 'no forecast before age 32' END,
        CASE
          WHEN CONTAINS(all_findings, '<<no_trend>>')
          THEN 'no rates four years before the last, for a trend: set forecast to frozen'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_cohorts__shown AS shown
{%- endmacro %}
{# 34ee625310a66e3f #}
{% macro _duckdb_tfr_cohorts_by_order__shown(call) -%}
SELECT
  {% for n in call.strata %}stratum_labels.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  cohorts.*,
  NULLIF(CONCAT_WS('', cohorts.findings, noted.note_finding), '') AS all_findings
FROM tfr__cohort_orders AS cohorts
INNER JOIN tfr__stratum_labels AS stratum_labels
  ON cohorts.stratum = stratum_labels.stratum
LEFT JOIN tfr__cohort_findings AS noted
  ON cohorts.stratum = noted.stratum AND cohorts.cohort = noted.cohort
{%- endmacro %}
{# a1ae6e6e7455fdde #}
{% macro _duckdb_tfr_cohorts_by_order(call) -%}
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
          WHEN CONTAINS(all_findings, '<<stratum_lacks_year>>')
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(all_findings, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(all_findings, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(all_findings, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(all_findings, '<<partial_period>>')
          THEN 'the births cover only part of the year'
          WHEN CONTAINS(all_findings, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(all_findings, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(all_findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(all_findings, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(all_findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(all_findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(all_findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(all_findings, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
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
          WHEN CONTAINS(all_findings, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(all_findings, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(all_findings, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(all_findings, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(all_findings, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(all_findings, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(all_findings, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(all_findings, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(all_findings, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(all_findings, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(all_findings, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(all_findings, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(all_findings, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(all_findings, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(all_findings, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(all_findings, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(all_findings, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(all_findings, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(all_findings, '<<many_undated>>')
          THEN 'over 1% of births have no year: date them, or accept unknown_year'
          WHEN CONTAINS(all_findings, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(all_findings, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(all_findings, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(all_findings, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(all_findings, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(all_findings, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(all_findings, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(all_findings, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(all_findings, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(all_findings, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(all_findings, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(all_findings, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<nearly_finished>>')
          THEN 'up to 2% of the births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<orders_differ>>')
          THEN 'the birth orders end lower than in a neighbouring year'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<ageless_women>>')
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<no_childless>>')
          THEN 'women by parity are not used, as none is childless'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE WHEN CONTAINS(all_findings, '<<unknown_year>>') THEN 'births with no year were left out' END,
        CASE
          WHEN CONTAINS(all_findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(all_findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(all_findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(all_findings, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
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
          THEN 'tempo is too noisy to adjust: try a longer tempo_span, or pool_years'
          WHEN CONTAINS(all_findings, '<<order_unadjusted>>')
          THEN 'a birth order with few births is left unadjusted'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<tempo_shock>>')
          THEN 'mean age moved over half a year a year: the tempo adjustment does not hold'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<noted_neighbour>>')
          THEN 'the tempo adjustment uses a year whose data has a note'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<impossible_parity>>')
          THEN 'an order has more births than women at risk: migration or chance'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<untested_cohort>>')
          THEN 'some of the cohort''s years have no adjusted TFR'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<few_respondents>>')
          THEN 'cohort rests on under 50 respondents: too few to publish'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<cohorts_from_squares>>')
          THEN 'only the births have a cohort: approximated from rates by year and age'
        END,
        CASE WHEN CONTAINS(all_findings, '<<too_young_to_forecast>>') THEN 'no forecast before age 32' END,
        CASE
          WHEN CONTAINS(all_findings, '<<no_trend>>')
          THEN 'no rates four years before the last, for a trend: set forecast to frozen'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_cohorts_by_order__shown AS shown
{%- endmacro %}
{# 589ddd413ad0ceba #}
{% macro _duckdb_tfr_decomposition__pairs(call) -%}
SELECT
  {% for n in call.strata %}sides.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  sides.pair,
  sides.earlier,
  sides.later,
  LISTAGG(periods.findings, '') AS findings,
  LISTAGG(CASE WHEN periods.null_finding IS NULL THEN periods.note_finding END, '') AS note_finding
FROM tfr__compared_sides AS sides
LEFT JOIN tfr__periods AS periods
  ON sides.stratum = periods.stratum AND sides.year = periods.year
GROUP BY
  {% for n in call.strata %}sides.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  sides.pair,
  sides.earlier,
  sides.later
{%- endmacro %}
{# ccf6c986a0632093 #}
{% macro _duckdb_tfr_decomposition__shown(call) -%}
SELECT
  {% for n in call.strata %}pairs.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  pairs.earlier,
  pairs.later,
  effects.*,
  NULLIF(
    CONCAT_WS(
      '',
      effects.findings,
      CASE
        WHEN {{ call.sql.covariate }} IS NULL OR effects.effect IS NULL
        THEN pairs.findings
        ELSE pairs.note_finding
      END
    ),
    ''
  ) AS all_findings
FROM tfr__tfr_decomposition__pairs AS pairs
INNER JOIN tfr__effects_with_errors AS effects
  ON pairs.pair = effects.pair
{%- endmacro %}
{# ad0e4cc6ede21d21 #}
{% macro _duckdb_tfr_decomposition(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  earlier AS from_year,
  later AS to_year,
  pair AS tfr__pair,
  position AS tfr__position,
  part,
  order_number AS birth_order,
  level,
  effect,
  effect_se,
  effect - (
    1.959963984540054 * effect_se
  ) AS effect_lower,
  effect + (
    1.959963984540054 * effect_se
  ) AS effect_upper,
  difference,
  difference_se,
  difference - (
    1.959963984540054 * difference_se
  ) AS difference_lower,
  difference + (
    1.959963984540054 * difference_se
  ) AS difference_upper,
  CASE
    WHEN NOT all_findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(all_findings, '<<stratum_lacks_year>>')
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(all_findings, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(all_findings, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(all_findings, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(all_findings, '<<partial_period>>')
          THEN 'the births cover only part of the year'
          WHEN CONTAINS(all_findings, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(all_findings, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(all_findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(all_findings, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(all_findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(all_findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(all_findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(all_findings, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
          WHEN CONTAINS(all_findings, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
          WHEN CONTAINS(all_findings, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(all_findings, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(all_findings, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(all_findings, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(all_findings, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(all_findings, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(all_findings, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(all_findings, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(all_findings, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(all_findings, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(all_findings, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(all_findings, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(all_findings, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(all_findings, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(all_findings, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(all_findings, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(all_findings, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(all_findings, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(all_findings, '<<many_undated>>')
          THEN 'over 1% of births have no year: date them, or accept unknown_year'
          WHEN CONTAINS(all_findings, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(all_findings, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(all_findings, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(all_findings, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(all_findings, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(all_findings, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(all_findings, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(all_findings, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(all_findings, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(all_findings, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(all_findings, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(all_findings, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<nearly_finished>>')
          THEN 'up to 2% of the births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<orders_differ>>')
          THEN 'the birth orders end lower than in a neighbouring year'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<ageless_women>>')
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<no_childless>>')
          THEN 'women by parity are not used, as none is childless'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE WHEN CONTAINS(all_findings, '<<unknown_year>>') THEN 'births with no year were left out' END,
        CASE
          WHEN CONTAINS(all_findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(all_findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(all_findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(all_findings, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
        END,
        CASE WHEN CONTAINS(all_findings, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN CONTAINS(all_findings, '<<no_births>>') THEN 'no births' END,
        CASE
          WHEN CONTAINS(all_findings, '<<implausible_tfr>>')
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<too_many_first_births>>')
          THEN 'a cohort has more first births than women: check birth_order, give a census, or accept too_many_first_births'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<no_neighbour>>')
          THEN 'no tempo adjustment without the neighbouring years'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<noisy_tempo>>')
          THEN 'tempo is too noisy to adjust: try a longer tempo_span, or pool_years'
          WHEN CONTAINS(all_findings, '<<order_unadjusted>>')
          THEN 'a birth order with few births is left unadjusted'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<tempo_shock>>')
          THEN 'mean age moved over half a year a year: the tempo adjustment does not hold'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<noted_neighbour>>')
          THEN 'the tempo adjustment uses a year whose data has a note'
        END,
        CASE WHEN CONTAINS(all_findings, '<<grouped_ages>>') THEN 'parity-based indices need single ages' END,
        CASE
          WHEN CONTAINS(all_findings, '<<unknown_parity>>')
          THEN 'parity is unknown without 30 years of births: give a census, or set history to stationary'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<too_few_for_parity>>')
          THEN 'under 100 births is too few for parity-based indices: try pool_years'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<nobody_becomes_a_mother>>')
          THEN 'no first births among childless women, so no parity-based indices'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<few_for_parity>>')
          THEN 'under 1,000 births: parity-based indices are uncertain'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unknown_parity_from_45>>')
          THEN 'parity is unknown at some ages from 45 to 49: their hazards are 0'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<assumed_history>>')
          THEN 'parity assumes that the first year''s rates also held before it'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<cohorts_drifted>>')
          THEN 'cohort sizes drifted over 20% since parity was known: migration may bias the parity-based indices'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<noted_past>>')
          THEN 'the women''s parity rests on a year whose data has a note'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<too_few_for_interval>>')
          THEN 'under 10 births is too few for an interval: try pool_years'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<unsupported_draws>>')
          THEN 'no interval, as this index fails in over 5% of the random draws'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<split_ages>>')
          THEN 'parity-based indices rest on age groups split into single ages'
        END,
        CASE WHEN CONTAINS(all_findings, '<<one_side_only>>') THEN 'this area or group has only one of the two sides' END,
        CASE
          WHEN CONTAINS(all_findings, '<<borrowed_rate>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(all_findings, '<<borrowed_rate>>', 2), '<<', 1), '<>', 1) || ' has no women at some age on one side, and takes the other side''s rate'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END,
        CASE
          WHEN CONTAINS(all_findings, '<<same_in_every_draw>>')
          THEN 'no standard error for a part that chance does not move, such as one without births'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_decomposition__shown AS shown
{%- endmacro %}
{# e7fe1c3fb28b2e4e #}
{% macro _duckdb_tfr_fathers__joined(call) -%}
SELECT
  {% for n in call.strata %}years.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  years.year,
  years.births_all,
  CASE WHEN years.null_finding IS NULL THEN COALESCE(figures.tfr, 0) END AS tfr,
  figures.mean_age,
  years.share_unknown,
  NULLIF(
    CONCAT_WS(
      '',
      years.null_finding,
      years.note_finding,
      CASE WHEN years.null_finding IS NULL AND figures.tfr IS NULL THEN '<<no_births>>' END
    ),
    ''
  ) AS findings
FROM tfr__father_years AS years
LEFT JOIN tfr__father_figures AS figures
  ON years.stratum = figures.stratum AND years.year = figures.year
{%- endmacro %}
{# b327cd8bb784a972 #}
{% macro _duckdb_tfr_fathers(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CASE
    WHEN ABS(births_all - FLOOR(births_all + 0.5)) < 1e-12 * births_all
    THEN FLOOR(births_all + 0.5)
    ELSE births_all
  END AS births,
  tfr,
  mean_age,
  share_unknown,
  LTRIM(
    REPLACE(
      REPLACE(
        ' ' || CASE
          WHEN NOT findings IS NULL
          THEN NULLIF(
            CONCAT_WS(
              '; ',
              CASE
                WHEN CONTAINS(findings, '<<stratum_lacks_year>>')
                THEN 'no total, as an area or group lacks this period'
                WHEN CONTAINS(findings, '<<stratum_lacks_women>>')
                THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
                WHEN CONTAINS(findings, '<<stratum_lacks_ages>>')
                THEN 'no total, as an area or group lacks its women at some ages'
                WHEN CONTAINS(findings, '<<stratum_has_no_figures>>')
                THEN 'no total, as an area or group has no figures: see its note'
                WHEN CONTAINS(findings, '<<partial_period>>')
                THEN 'the births cover only part of the year'
                WHEN CONTAINS(findings, '<<year_without_women>>')
                THEN 'no women in the population for this year'
                WHEN CONTAINS(findings, '<<year_without_births>>')
                THEN 'births missing for this area or group'
                WHEN CONTAINS(findings, '<<no_known_age>>')
                THEN 'no birth has a known age'
                WHEN CONTAINS(findings, '<<incomplete_pool>>')
                THEN 'some of the pooled years are missing'
                WHEN CONTAINS(findings, '<<missing_value>>')
                THEN 'missing value in the births or the population'
                WHEN CONTAINS(findings, '<<births_without_women>>')
                THEN 'births at an age with no women'
                WHEN CONTAINS(findings, '<<groups_differ_in_pool>>')
                THEN 'age groups differ between the pooled years'
                WHEN CONTAINS(findings, '<<no_exposure>>')
                THEN 'no women observed at some ages: narrow the ages'
                WHEN CONTAINS(findings, '<<missing_ages>>')
                THEN 'no women at some ages from 15 to 44'
                WHEN CONTAINS(findings, '<<doubtful_total>>')
                THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
                WHEN CONTAINS(findings, '<<total_rows>>')
                THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
                WHEN CONTAINS(findings, '<<levels_overlap>>')
                THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
                WHEN CONTAINS(findings, '<<repeated_rows>>')
                THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
                WHEN CONTAINS(findings, '<<several_versions>>')
                THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
                WHEN CONTAINS(findings, '<<both_repeated>>')
                THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
                WHEN CONTAINS(findings, '<<equal_parts>>')
                THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
                WHEN CONTAINS(findings, '<<uneven_dates>>')
                THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
                WHEN CONTAINS(findings, '<<dates_are_parts>>')
                THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
                WHEN CONTAINS(findings, '<<sexless_women>>')
                THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
                WHEN CONTAINS(findings, '<<some_sexless_women>>')
                THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
                WHEN CONTAINS(findings, '<<births_lack_level>>')
                THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
                WHEN CONTAINS(findings, '<<women_lack_level>>')
                THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
                WHEN CONTAINS(findings, '<<levels_change>>')
                THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
                WHEN CONTAINS(findings, '<<unfinished_period>>')
                THEN 'not yet fully registered: wait for the late births, or set late to estimate'
                WHEN CONTAINS(findings, '<<no_estimate>>')
                THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
                WHEN CONTAINS(findings, '<<missing_months>>')
                THEN 'no births in some months: add them, or accept missing_months'
                WHEN CONTAINS(findings, '<<stops_short>>')
                THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
                WHEN CONTAINS(findings, '<<many_undated>>')
                THEN 'over 1% of births have no year: date them, or accept unknown_year'
                WHEN CONTAINS(findings, '<<ages_cut_short>>')
                THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
                WHEN CONTAINS(findings, '<<ages_end_abruptly>>')
                THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
                WHEN CONTAINS(findings, '<<ages_without_births>>')
                THEN 'the births skip some ages: add them, or accept ages_without_births'
                WHEN CONTAINS(findings, '<<rates_lack_ages>>')
                THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
                WHEN CONTAINS(findings, '<<no_first_births>>')
                THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
                WHEN CONTAINS(findings, '<<missing_order>>')
                THEN 'a birth order is missing: add it, or accept missing_order'
                WHEN CONTAINS(findings, '<<only_mothers>>')
                THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
                WHEN CONTAINS(findings, '<<cumulative_months>>')
                THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
                WHEN CONTAINS(findings, '<<thin_months>>')
                THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
                WHEN CONTAINS(findings, '<<impossible_tfr>>')
                THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
                WHEN CONTAINS(findings, '<<rates_step>>')
                THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
                WHEN CONTAINS(findings, '<<label_step>>')
                THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
              END,
              CASE
                WHEN CONTAINS(findings, '<<unlabelled_total>>')
                THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
              END,
              CASE
                WHEN CONTAINS(findings, '<<unplaced_level>>')
                THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
              END,
              CASE
                WHEN CONTAINS(findings, '<<women_at_dates>>')
                THEN 'women are counted at several dates a year: their mean is used'
              END,
              CASE WHEN CONTAINS(findings, '<<nearly_finished>>') THEN 'up to 2% of the births are still to be registered' END,
              CASE
                WHEN CONTAINS(findings, '<<unknown_delays>>')
                THEN 'too short a history to tell how many births are still to be registered'
              END,
              CASE
                WHEN CONTAINS(findings, '<<ageless_women>>')
                THEN 'over 1% of the women have unknown age and were spread'
              END,
              CASE
                WHEN CONTAINS(findings, '<<total_of_ages>>')
                THEN 'births with no age equal all the rest and were left out as totals'
              END,
              CASE
                WHEN CONTAINS(findings, '<<total_of_orders>>')
                THEN 'births with no order equal all the rest and were left out as totals'
              END,
              CASE
                WHEN CONTAINS(findings, '<<many_unknowns>>')
                THEN 'over 1% of births have unknown age or order and were spread'
              END,
              CASE WHEN CONTAINS(findings, '<<unknown_year>>') THEN 'births with no year were left out' END,
              CASE
                WHEN CONTAINS(findings, '<<births_in_strata_without_women>>')
                THEN 'over 1% of births are in areas or groups with no women'
              END,
              CASE WHEN CONTAINS(findings, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
              CASE WHEN CONTAINS(findings, '<<no_births>>') THEN 'no births' END,
              CASE
                WHEN CONTAINS(findings, '<<estimated_births>>')
                THEN 'provisional: births that are still to be registered are estimated'
              END,
              CASE
                WHEN CONTAINS(findings, '<<as_registered>>')
                THEN 'provisional: as registered so far, and over 2% of the births are still to come'
              END,
              CASE
                WHEN CONTAINS(findings, '<<total_of_fathers>>')
                THEN 'a row with father_age Total is not the sum of the other rows: replace it with a row for the fathers of unknown age'
              END,
              CASE
                WHEN CONTAINS(findings, '<<ages_without_men>>')
                THEN 'the table of men lacks some age from ' || {{ call.sql.min_age }} || ' to ' || {{ call.sql.max_age }} || ', or holds it in two groups or in an open one: correct it, or narrow min_age and max_age'
              END,
              CASE
                WHEN CONTAINS(findings, '<<most_fathers_unknown>>')
                THEN 'the father''s age is unknown for over half of the births, which is too many to estimate'
              END,
              CASE
                WHEN CONTAINS(findings, '<<heap_of_fathers>>')
                THEN 'far more fathers are aged ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<heap_of_fathers>>', 2), '<<', 1), '<>', 1) || ' than the ages beside it allow: empty that age if it is a code for unknown, write ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<heap_of_fathers>>', 2), '<<', 1), '<>', 1) || '+ if it includes older ones, or accept heap_of_fathers'
              END,
              CASE
                WHEN CONTAINS(findings, '<<old_fathers>>')
                THEN 'over 2% of fathers are 60 or more, and older than ' || {{ call.sql.max_age }} || ': empty any code for an unknown age, raise max_age, or accept old_fathers'
              END,
              CASE
                WHEN CONTAINS(findings, '<<ages_without_fathers>>')
                THEN 'no father is aged ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<ages_without_fathers>>', 2), '<<', 1), '<>', 1) || ', although the ages beside it predict many: add those births, write a last age that includes older ones as in 45+, narrow min_age and max_age, or accept ages_without_fathers'
              END,
              CASE WHEN CONTAINS(findings, '<<few_fathers>>') THEN 'under 100 births: the figures are uncertain' END,
              CASE
                WHEN CONTAINS(findings, '<<fathers_spread>>')
                THEN 'over 1% of fathers have no age, and were given those of the known fathers: the figures are too high if young fathers go unrecorded'
              END,
              CASE
                WHEN CONTAINS(findings, '<<no_mothers_ages>>')
                THEN 'the mother''s age, in a column age, would give a better estimate of theirs'
              END
            ),
            ''
          )
        END,
        ' women',
        ' men'
      ),
      ' men_',
      ' women_'
    )
  ) AS note
FROM tfr__tfr_fathers__joined AS joined
{%- endmacro %}
{# f19649abf2be9293 #}
{% macro _duckdb_tfr_hazards__shown(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.year,
  periods.year + {{ call.sql.pool_years }} - 1 AS last_year,
  periods.part AS quarter,
  periods.part AS month,
  at_age.age,
  at_age.birth_order,
  CASE WHEN periods.null_finding IS NULL THEN at_age.rate END AS rate,
  CASE WHEN periods.null_finding IS NULL THEN at_age.share_below END AS share_below,
  CASE WHEN periods.null_finding IS NULL THEN at_age.share_at END AS share_at,
  CASE WHEN periods.null_finding IS NULL THEN at_age.hazard_n END AS hazard_n,
  CASE WHEN periods.null_finding IS NULL THEN at_age.hazard_r END AS hazard_r,
  CASE WHEN periods.null_finding IS NULL THEN at_age.intensity END AS intensity,
  CASE WHEN periods.null_finding IS NULL THEN at_age.survival END AS survival,
  CASE WHEN periods.null_finding IS NULL THEN at_age.hazard_implicit END AS hazard_implicit,
  NULLIF(CONCAT_WS('', periods.null_finding, found.null_finding, periods.note_finding, at_age.findings), '') AS findings
FROM tfr__periods AS periods
INNER JOIN tfr__hazards_by_order AS at_age
  ON periods.stratum = at_age.stratum AND periods.year = at_age.year AND periods.part = at_age.part
LEFT JOIN tfr__cell_findings AS found
  ON at_age.stratum = found.stratum
  AND at_age.year = found.year
  AND at_age.part = found.part
  AND at_age.age = found.age
{%- endmacro %}
{# 2c4a208292040a9a #}
{% macro _duckdb_tfr_hazards(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  last_year,
  quarter,
  month,
  age,
  birth_order,
  rate,
  share_below,
  share_at,
  hazard_n,
  hazard_r,
  intensity,
  survival,
  hazard_implicit,
  CASE
    WHEN NOT findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(findings, '<<stratum_lacks_year>>')
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(findings, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(findings, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(findings, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(findings, '<<partial_period>>')
          THEN 'the births cover only part of the ' || {{ call.sql.period }}
          WHEN CONTAINS(findings, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(findings, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(findings, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(findings, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
          WHEN CONTAINS(findings, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
          WHEN CONTAINS(findings, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(findings, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(findings, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(findings, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(findings, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(findings, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(findings, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(findings, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(findings, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(findings, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(findings, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(findings, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(findings, '<<many_undated>>')
          THEN 'over 1% of births have no ' || {{ call.sql.period }} || ': date them, or accept unknown_year'
          WHEN CONTAINS(findings, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(findings, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(findings, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(findings, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(findings, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(findings, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(findings, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(findings, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(findings, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(findings, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(findings, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(findings, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(findings, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE WHEN CONTAINS(findings, '<<nearly_finished>>') THEN 'up to 2% of the births are still to be registered' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE
          WHEN CONTAINS(findings, '<<orders_differ>>')
          THEN 'the birth orders end lower than in a neighbouring year'
        END,
        CASE
          WHEN CONTAINS(findings, '<<ageless_women>>')
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE WHEN CONTAINS(findings, '<<no_childless>>') THEN 'women by parity are not used, as none is childless' END,
        CASE
          WHEN CONTAINS(findings, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_year>>')
          THEN 'births with no ' || {{ call.sql.period }} || ' were left out'
        END,
        CASE
          WHEN CONTAINS(findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(findings, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
        END,
        CASE WHEN CONTAINS(findings, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE
          WHEN CONTAINS(findings, '<<assumed_history>>')
          THEN 'parity assumes that the first year''s rates also held before it'
        END,
        CASE WHEN CONTAINS(findings, '<<grouped_hazards>>') THEN 'hazards need single ages' END,
        CASE
          WHEN CONTAINS(findings, '<<old_age_of_unknown_parity>>')
          THEN 'parity is unknown at this age: its hazards are 0'
        END,
        CASE
          WHEN CONTAINS(findings, '<<age_of_unknown_parity>>')
          THEN 'parity is unknown at this age: give a census, or set history to stationary'
        END,
        CASE
          WHEN CONTAINS(findings, '<<no_implicit_hazard>>')
          THEN 'no implicit hazard, as the year''s rates of this order sum to over 1'
        END,
        CASE
          WHEN CONTAINS(findings, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(findings, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_hazards__shown AS shown
{%- endmacro %}
{# 9685f69dc3c7bf4a #}
{% macro _duckdb_released_figures__applied(call) -%}
SELECT
  figures.stratum,
  figures.year,
  figures.part,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.births_all
    WHEN NOT periods.hides_row
    THEN FLOOR(figures.births_all * POWER(10, 0) + 0.5) / POWER(10, 0)
  END AS births_all,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.tfr
    WHEN NOT CASE
      WHEN CONTAINS('', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_row
    END
    THEN FLOOR(figures.tfr * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN COALESCE(
      NULLIF(
        CASE
          WHEN {{ call.sql.min_count }} IS NULL
          THEN 1.959964 * figures.tfr_se
          ELSE FLOOR((
            1.959964 * figures.tfr_se
          ) * POWER(10, 2) + 0.5) / POWER(10, 2)
        END,
        0
      ) / 1.959964,
      figures.tfr_se
    )
    WHEN NOT CASE
      WHEN CONTAINS('', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_row
    END
    THEN FLOOR(
      COALESCE(
        NULLIF(
          CASE
            WHEN {{ call.sql.min_count }} IS NULL
            THEN 1.959964 * figures.tfr_se
            ELSE FLOOR((
              1.959964 * figures.tfr_se
            ) * POWER(10, 2) + 0.5) / POWER(10, 2)
          END,
          0
        ) / 1.959964,
        figures.tfr_se
      ) * POWER(10, 4) + 0.5
    ) / POWER(10, 4)
  END AS tfr_se,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.mean_age
    WHEN NOT CASE
      WHEN CONTAINS('', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.mean_age * POWER(10, 1) + 0.5) / POWER(10, 1)
  END AS mean_age,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.tfr_adj
    WHEN NOT CASE
      WHEN CONTAINS('orders tempo', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders tempo', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.tfr_adj * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_adj,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.patfr
    WHEN NOT CASE
      WHEN CONTAINS('orders parity', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders parity', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.patfr * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS patfr,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.tfr_suv_n
    WHEN NOT CASE
      WHEN CONTAINS('orders parity', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders parity', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.tfr_suv_n * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_suv_n,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.tfr_suv_r
    WHEN NOT CASE
      WHEN CONTAINS('orders parity', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders parity', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.tfr_suv_r * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_suv_r,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.tfr_suv_n_adj
    WHEN NOT CASE
      WHEN CONTAINS('orders tempo parity', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders tempo parity', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.tfr_suv_n_adj * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_suv_n_adj,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.spurious_bias
    WHEN NOT CASE
      WHEN CONTAINS('orders parity', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders parity', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.spurious_bias * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS spurious_bias,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.genuine_bias
    WHEN NOT CASE
      WHEN CONTAINS('orders tempo parity', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders tempo parity', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.genuine_bias * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS genuine_bias,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.parity_effect
    WHEN NOT CASE
      WHEN CONTAINS('orders parity', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders parity', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.parity_effect * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS parity_effect,
  CASE
    WHEN NOT periods.hides_row
    THEN NULLIF(
      CONCAT_WS(
        '',
        figures.findings,
        CASE WHEN periods.hides_mean_ages THEN '<<hidden_mean_ages>>' END,
        CASE WHEN periods.hides_parity THEN '<<hidden_parity>>' WHEN periods.hides_tempo THEN '<<hidden_tempo>>' END
      ),
      ''
    )
  END AS findings
FROM tfr__figures AS figures
INNER JOIN tfr__released_periods AS periods
  ON figures.stratum = periods.stratum AND figures.year = periods.year AND figures.part = periods.part
{%- endmacro %}
{# 1006c589ef0ca0d0 #}
{% macro _duckdb_tfr_indices__joined(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.year,
  periods.year + {{ call.sql.pool_years }} - 1 AS last_year,
  periods.part AS quarter,
  periods.part AS month,
  periods.stratum = 0 OR NOT (
    (
      {{ call.sql.strata_count }}
    ) > 0
  ) AS is_total,
  CAST(CASE WHEN periods.stratum <= 0 THEN ABS(periods.stratum) // 1000000 ELSE {{ call.sql.strata_count }} END AS INT) AS tier,
  CASE WHEN periods.has_counts THEN COALESCE(figures.births_all, periods.births_given) END AS born,
  figures.tfr AS tfr,
  figures.tfr_se AS tfr_se,
  figures.mean_age AS mean_age,
  figures.tfr_adj AS tfr_adj,
  figures.patfr AS patfr,
  figures.tfr_suv_n AS tfr_suv_n,
  figures.tfr_suv_r AS tfr_suv_r,
  figures.tfr_suv_n_adj AS tfr_suv_n_adj,
  figures.spurious_bias AS spurious_bias,
  figures.genuine_bias AS genuine_bias,
  figures.parity_effect AS parity_effect,
  NULLIF(CONCAT_WS('', periods.findings, figures.findings), '') AS findings
FROM tfr__released_periods AS periods
INNER JOIN tfr__released_figures AS figures
  ON periods.stratum = figures.stratum AND periods.year = figures.year AND periods.part = figures.part
{%- endmacro %}
{# aea347f10bd77692 #}
{% macro _duckdb_tfr_indices(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  last_year,
  quarter,
  month,
  is_total,
  tier,
  CASE WHEN ABS(born - FLOOR(born + 0.5)) < 1e-12 * born THEN FLOOR(born + 0.5) ELSE born END AS births,
  tfr,
  tfr_se,
  mean_age,
  tfr_adj,
  patfr,
  tfr_suv_n,
  tfr_suv_r,
  tfr_suv_n_adj,
  spurious_bias,
  genuine_bias,
  parity_effect,
  CASE
    WHEN NOT findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(findings, '<<stratum_lacks_year>>')
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(findings, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(findings, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(findings, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(findings, '<<partial_period>>')
          THEN 'the births cover only part of the ' || {{ call.sql.period }}
          WHEN CONTAINS(findings, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(findings, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(findings, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(findings, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
          WHEN CONTAINS(findings, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
          WHEN CONTAINS(findings, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(findings, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(findings, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(findings, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(findings, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(findings, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(findings, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(findings, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(findings, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(findings, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(findings, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(findings, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(findings, '<<many_undated>>')
          THEN 'over 1% of births have no ' || {{ call.sql.period }} || ': date them, or accept unknown_year'
          WHEN CONTAINS(findings, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(findings, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(findings, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(findings, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(findings, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(findings, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(findings, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(findings, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(findings, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(findings, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(findings, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(findings, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(findings, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE WHEN CONTAINS(findings, '<<nearly_finished>>') THEN 'up to 2% of the births are still to be registered' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE
          WHEN CONTAINS(findings, '<<orders_differ>>')
          THEN 'the birth orders end lower than in a neighbouring year'
        END,
        CASE
          WHEN CONTAINS(findings, '<<ageless_women>>')
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE WHEN CONTAINS(findings, '<<no_childless>>') THEN 'women by parity are not used, as none is childless' END,
        CASE
          WHEN CONTAINS(findings, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_year>>')
          THEN 'births with no ' || {{ call.sql.period }} || ' were left out'
        END,
        CASE
          WHEN CONTAINS(findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(findings, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
        END,
        CASE WHEN CONTAINS(findings, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN CONTAINS(findings, '<<no_births>>') THEN 'no births' END,
        CASE
          WHEN CONTAINS(findings, '<<implausible_tfr>>')
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE
          WHEN CONTAINS(findings, '<<too_many_first_births>>')
          THEN 'a cohort has more first births than women: check birth_order, give a census, or accept too_many_first_births'
        END,
        CASE WHEN CONTAINS(findings, '<<no_neighbour>>') THEN 'no tempo adjustment without the neighbouring years' END,
        CASE
          WHEN CONTAINS(findings, '<<noisy_tempo>>')
          THEN 'tempo is too noisy to adjust: try a longer tempo_span, or pool_years'
          WHEN CONTAINS(findings, '<<order_unadjusted>>')
          THEN 'a birth order with few births is left unadjusted'
        END,
        CASE
          WHEN CONTAINS(findings, '<<tempo_shock>>')
          THEN 'mean age moved over half a year a year: the tempo adjustment does not hold'
        END,
        CASE
          WHEN CONTAINS(findings, '<<noted_neighbour>>')
          THEN 'the tempo adjustment uses a year whose data has a note'
        END,
        CASE WHEN CONTAINS(findings, '<<grouped_ages>>') THEN 'parity-based indices need single ages' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_parity>>')
          THEN 'parity is unknown without 30 years of births: give a census, or set history to stationary'
        END,
        CASE
          WHEN CONTAINS(findings, '<<too_few_for_parity>>')
          THEN 'under 100 births is too few for parity-based indices: try pool_years'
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
        CASE
          WHEN CONTAINS(findings, '<<assumed_history>>')
          THEN 'parity assumes that the first year''s rates also held before it'
        END,
        CASE
          WHEN CONTAINS(findings, '<<cohorts_drifted>>')
          THEN 'cohort sizes drifted over 20% since parity was known: migration may bias the parity-based indices'
        END,
        CASE
          WHEN CONTAINS(findings, '<<noted_past>>')
          THEN 'the women''s parity rests on a year whose data has a note'
        END,
        CASE WHEN CONTAINS(findings, '<<hidden>>') THEN 'hidden' END,
        CASE WHEN CONTAINS(findings, '<<hidden_mean_ages>>') THEN 'hidden: mean ages' END,
        CASE WHEN CONTAINS(findings, '<<hidden_parity>>') THEN 'hidden: tempo and parity indices' END,
        CASE WHEN CONTAINS(findings, '<<hidden_tempo>>') THEN 'hidden: tempo indices' END,
        CASE WHEN CONTAINS(findings, '<<filled_cells>>') THEN 'expected births stand in for hidden age groups' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_stratum_spread>>')
          THEN 'over 1% of births were spread from the unknown area or group'
        END,
        CASE
          WHEN CONTAINS(findings, '<<split_ages>>')
          THEN 'parity-based indices rest on age groups split into single ages'
        END,
        CASE
          WHEN CONTAINS(findings, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(findings, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_indices__joined AS joined
{%- endmacro %}
{# e75c739d9aaa29f7 #}
{% macro _duckdb_tfr_indices_by_order__shown(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.year,
  periods.year + {{ call.sql.pool_years }} - 1 AS last_year,
  periods.part AS quarter,
  periods.part AS month,
  periods.stratum = 0 OR NOT (
    (
      {{ call.sql.strata_count }}
    ) > 0
  ) AS is_total,
  CAST(CASE WHEN periods.stratum <= 0 THEN ABS(periods.stratum) // 1000000 ELSE {{ call.sql.strata_count }} END AS INT) AS tier,
  figures.birth_order,
  CASE WHEN periods.has_counts THEN figures.order_births END AS born,
  figures.tfr AS tfr,
  figures.tfr_se AS tfr_se,
  figures.mean_age AS mean_age,
  figures.sd_age AS sd_age,
  figures.mean_age_change AS mean_age_change,
  figures.tfr_adj AS tfr_adj,
  figures.patfr AS patfr,
  figures.tfr_suv_n AS tfr_suv_n,
  figures.tfr_suv_r AS tfr_suv_r,
  figures.tfr_suv_n_adj AS tfr_suv_n_adj,
  figures.spurious_bias AS spurious_bias,
  figures.genuine_bias AS genuine_bias,
  figures.parity_effect AS parity_effect,
  NULLIF(
    CONCAT_WS(
      '',
      periods.findings,
      figures.findings,
      CASE
        WHEN ABS(figures.mean_age_change) > 0.5 AND ABS(figures.mean_age_change) * 1 > 0.05
        THEN '<<tempo_shock>>'
      END,
      CASE WHEN figures.tfr = 0 AND figures.tfr_all > 0 THEN '<<no_births_of_order>>' END
    ),
    ''
  ) AS findings
FROM tfr__noted_periods AS periods
INNER JOIN tfr__order_figures AS figures
  ON periods.stratum = figures.stratum AND periods.year = figures.year AND periods.part = figures.part
{%- endmacro %}
{# 836dddd2dc330992 #}
{% macro _duckdb_tfr_indices_by_order(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  last_year,
  quarter,
  month,
  is_total,
  tier,
  birth_order,
  CASE WHEN ABS(born - FLOOR(born + 0.5)) < 1e-12 * born THEN FLOOR(born + 0.5) ELSE born END AS births,
  tfr,
  tfr_se,
  mean_age,
  sd_age,
  mean_age_change,
  tfr_adj,
  patfr,
  tfr_suv_n,
  tfr_suv_r,
  tfr_suv_n_adj,
  spurious_bias,
  genuine_bias,
  parity_effect,
  CASE
    WHEN NOT findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(findings, '<<stratum_lacks_year>>')
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(findings, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(findings, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(findings, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(findings, '<<partial_period>>')
          THEN 'the births cover only part of the ' || {{ call.sql.period }}
          WHEN CONTAINS(findings, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(findings, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(findings, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(findings, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
          WHEN CONTAINS(findings, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
          WHEN CONTAINS(findings, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(findings, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(findings, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(findings, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(findings, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(findings, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(findings, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(findings, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(findings, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(findings, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(findings, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(findings, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(findings, '<<many_undated>>')
          THEN 'over 1% of births have no ' || {{ call.sql.period }} || ': date them, or accept unknown_year'
          WHEN CONTAINS(findings, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(findings, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(findings, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(findings, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(findings, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(findings, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(findings, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(findings, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(findings, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(findings, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(findings, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(findings, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(findings, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE WHEN CONTAINS(findings, '<<nearly_finished>>') THEN 'up to 2% of the births are still to be registered' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE
          WHEN CONTAINS(findings, '<<orders_differ>>')
          THEN 'the birth orders end lower than in a neighbouring year'
        END,
        CASE
          WHEN CONTAINS(findings, '<<ageless_women>>')
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE WHEN CONTAINS(findings, '<<no_childless>>') THEN 'women by parity are not used, as none is childless' END,
        CASE
          WHEN CONTAINS(findings, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_year>>')
          THEN 'births with no ' || {{ call.sql.period }} || ' were left out'
        END,
        CASE
          WHEN CONTAINS(findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(findings, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
        END,
        CASE WHEN CONTAINS(findings, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN CONTAINS(findings, '<<no_births>>') THEN 'no births' END,
        CASE
          WHEN CONTAINS(findings, '<<implausible_tfr>>')
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE WHEN CONTAINS(findings, '<<no_births_of_order>>') THEN 'no births of this order' END,
        CASE
          WHEN CONTAINS(findings, '<<too_many_first_births>>')
          THEN 'a cohort has more first births than women: check birth_order, give a census, or accept too_many_first_births'
        END,
        CASE WHEN CONTAINS(findings, '<<no_neighbour>>') THEN 'no tempo adjustment without the neighbouring years' END,
        CASE
          WHEN CONTAINS(findings, '<<noisy_tempo>>')
          THEN 'tempo is too noisy to adjust: try a longer tempo_span, or pool_years'
          WHEN CONTAINS(findings, '<<order_unadjusted>>')
          THEN 'a birth order with few births is left unadjusted'
        END,
        CASE
          WHEN CONTAINS(findings, '<<tempo_shock>>')
          THEN 'mean age moved over half a year a year: the tempo adjustment does not hold'
        END,
        CASE
          WHEN CONTAINS(findings, '<<noted_neighbour>>')
          THEN 'the tempo adjustment uses a year whose data has a note'
        END,
        CASE WHEN CONTAINS(findings, '<<grouped_ages>>') THEN 'parity-based indices need single ages' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_parity>>')
          THEN 'parity is unknown without 30 years of births: give a census, or set history to stationary'
        END,
        CASE
          WHEN CONTAINS(findings, '<<too_few_for_parity>>')
          THEN 'under 100 births is too few for parity-based indices: try pool_years'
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
        CASE
          WHEN CONTAINS(findings, '<<assumed_history>>')
          THEN 'parity assumes that the first year''s rates also held before it'
        END,
        CASE
          WHEN CONTAINS(findings, '<<cohorts_drifted>>')
          THEN 'cohort sizes drifted over 20% since parity was known: migration may bias the parity-based indices'
        END,
        CASE
          WHEN CONTAINS(findings, '<<noted_past>>')
          THEN 'the women''s parity rests on a year whose data has a note'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_stratum_spread>>')
          THEN 'over 1% of births were spread from the unknown area or group'
        END,
        CASE
          WHEN CONTAINS(findings, '<<split_ages>>')
          THEN 'parity-based indices rest on age groups split into single ages'
        END,
        CASE
          WHEN CONTAINS(findings, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(findings, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_indices_by_order__shown AS shown
{%- endmacro %}
{# c02658d1e8abc6dc #}
{% macro _duckdb_life_periods__found(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.stratum,
  periods.year,
  periods.part,
  NULLIF(CONCAT_WS('', periods.findings, life.findings), '') AS findings
FROM tfr__periods AS periods
INNER JOIN tfr__life_findings AS life
  ON periods.stratum = life.stratum AND periods.year = life.year AND periods.part = life.part
{%- endmacro %}
{# 9e9105db855de31f #}
{% macro _duckdb_life_periods(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  year,
  part,
  CASE
    WHEN NOT findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(findings, '<<stratum_lacks_year>>')
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(findings, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(findings, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(findings, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(findings, '<<partial_period>>')
          THEN 'the births cover only part of the ' || {{ call.sql.period }}
          WHEN CONTAINS(findings, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(findings, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(findings, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(findings, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
          WHEN CONTAINS(findings, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
          WHEN CONTAINS(findings, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(findings, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(findings, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(findings, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(findings, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(findings, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(findings, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(findings, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(findings, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(findings, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(findings, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(findings, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(findings, '<<many_undated>>')
          THEN 'over 1% of births have no ' || {{ call.sql.period }} || ': date them, or accept unknown_year'
          WHEN CONTAINS(findings, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(findings, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(findings, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(findings, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(findings, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(findings, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(findings, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(findings, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(findings, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(findings, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(findings, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(findings, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(findings, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE WHEN CONTAINS(findings, '<<nearly_finished>>') THEN 'up to 2% of the births are still to be registered' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE
          WHEN CONTAINS(findings, '<<orders_differ>>')
          THEN 'the birth orders end lower than in a neighbouring year'
        END,
        CASE
          WHEN CONTAINS(findings, '<<ageless_women>>')
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE WHEN CONTAINS(findings, '<<no_childless>>') THEN 'women by parity are not used, as none is childless' END,
        CASE
          WHEN CONTAINS(findings, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_year>>')
          THEN 'births with no ' || {{ call.sql.period }} || ' were left out'
        END,
        CASE
          WHEN CONTAINS(findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(findings, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
        END,
        CASE WHEN CONTAINS(findings, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN CONTAINS(findings, '<<no_births>>') THEN 'no births' END,
        CASE
          WHEN CONTAINS(findings, '<<implausible_tfr>>')
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE
          WHEN CONTAINS(findings, '<<too_many_first_births>>')
          THEN 'a cohort has more first births than women: check birth_order, give a census, or accept too_many_first_births'
        END,
        CASE WHEN CONTAINS(findings, '<<grouped_ages>>') THEN 'parity-based indices need single ages' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_parity>>')
          THEN 'parity is unknown without 30 years of births: give a census, or set history to stationary'
        END,
        CASE
          WHEN CONTAINS(findings, '<<too_few_for_parity>>')
          THEN 'under 100 births is too few for parity-based indices: try pool_years'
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
        CASE
          WHEN CONTAINS(findings, '<<assumed_history>>')
          THEN 'parity assumes that the first year''s rates also held before it'
        END,
        CASE
          WHEN CONTAINS(findings, '<<cohorts_drifted>>')
          THEN 'cohort sizes drifted over 20% since parity was known: migration may bias the parity-based indices'
        END,
        CASE
          WHEN CONTAINS(findings, '<<noted_past>>')
          THEN 'the women''s parity rests on a year whose data has a note'
        END,
        CASE
          WHEN CONTAINS(findings, '<<split_ages>>')
          THEN 'parity-based indices rest on age groups split into single ages'
        END,
        CASE
          WHEN CONTAINS(findings, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(findings, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END
      ),
      ''
    )
  END AS note
FROM tfr__life_periods__found AS found
{%- endmacro %}
{# 9a320e4dadc8af9a #}
{% macro _duckdb_tfr_life_table(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.year,
  periods.year + {{ call.sql.pool_years }} - 1 AS last_year,
  periods.part AS quarter,
  periods.part AS month,
  life.age,
  life.birth_order,
  life.at_risk,
  life.table_births AS births,
  life.cumulative,
  periods.note
FROM tfr__life_periods AS periods
INNER JOIN tfr__life_table AS life
  ON periods.stratum = life.stratum AND periods.year = life.year AND periods.part = life.part
{%- endmacro %}
{# 39c8294cc71ca52b #}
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
  changes.change_se,
  changes.timing_effect_se,
  changes.weights_effect_se,
  NULLIF(
    CONCAT_WS(
      '',
      periods.findings,
      changes.findings,
      changes.null_finding,
      CASE
        WHEN changes.earlier_weight IS NULL
        THEN '<<compared_year_has_no_figures>>'
        WHEN NULLIF(CONCAT_WS('', earlier.findings, changes.earlier_findings), '') <> COALESCE(NULLIF(CONCAT_WS('', periods.findings, changes.findings), ''), '')
        THEN '<<compared_year_is_noted>>'
      END,
      CASE
        WHEN {{ call.sql.from_year }} IS NULL AND changes.earlier_year < periods.year - {{ call.sql.pool_years }}
        THEN '<<compared_across_gap>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__periods AS periods
INNER JOIN tfr__changes_with_errors AS changes
  ON periods.stratum = changes.stratum AND periods.year = changes.year AND periods.part = changes.part
LEFT JOIN tfr__periods AS earlier
  ON changes.stratum = earlier.stratum AND changes.earlier_year = earlier.year AND changes.part = earlier.part
{%- endmacro %}
{# 764af5cee2649417 #}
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
  change_se,
  change - (
    1.959963984540054 * change_se
  ) AS change_lower,
  change + (
    1.959963984540054 * change_se
  ) AS change_upper,
  timing_effect,
  timing_effect_se,
  timing_effect - (
    1.959963984540054 * timing_effect_se
  ) AS timing_effect_lower,
  timing_effect + (
    1.959963984540054 * timing_effect_se
  ) AS timing_effect_upper,
  weights_effect,
  weights_effect_se,
  weights_effect - (
    1.959963984540054 * weights_effect_se
  ) AS weights_effect_lower,
  weights_effect + (
    1.959963984540054 * weights_effect_se
  ) AS weights_effect_upper,
  CASE
    WHEN NOT findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(findings, '<<stratum_lacks_year>>')
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(findings, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(findings, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(findings, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(findings, '<<partial_period>>')
          THEN 'the births cover only part of the ' || {{ call.sql.period }}
          WHEN CONTAINS(findings, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(findings, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(findings, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(findings, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
          WHEN CONTAINS(findings, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
          WHEN CONTAINS(findings, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(findings, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(findings, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(findings, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(findings, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(findings, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(findings, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(findings, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(findings, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(findings, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(findings, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(findings, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(findings, '<<many_undated>>')
          THEN 'over 1% of births have no ' || {{ call.sql.period }} || ': date them, or accept unknown_year'
          WHEN CONTAINS(findings, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(findings, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(findings, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(findings, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(findings, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(findings, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(findings, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(findings, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(findings, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(findings, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(findings, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(findings, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(findings, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE WHEN CONTAINS(findings, '<<nearly_finished>>') THEN 'up to 2% of the births are still to be registered' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE
          WHEN CONTAINS(findings, '<<orders_differ>>')
          THEN 'the birth orders end lower than in a neighbouring year'
        END,
        CASE
          WHEN CONTAINS(findings, '<<ageless_women>>')
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE WHEN CONTAINS(findings, '<<no_childless>>') THEN 'women by parity are not used, as none is childless' END,
        CASE
          WHEN CONTAINS(findings, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_year>>')
          THEN 'births with no ' || {{ call.sql.period }} || ' were left out'
        END,
        CASE
          WHEN CONTAINS(findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(findings, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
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
          THEN 'the year compared with has a note in tfrsql''s indices'
        END,
        CASE
          WHEN CONTAINS(findings, '<<too_few_for_interval>>')
          THEN 'under 10 births is too few for an interval: try pool_years'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unsupported_draws>>')
          THEN 'no interval, as this index fails in over 5% of the random draws'
        END,
        CASE
          WHEN CONTAINS(findings, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(findings, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END,
        CASE
          WHEN CONTAINS(findings, '<<compared_across_gap>>')
          THEN 'the change is over several periods, as those between have no figures'
        END,
        CASE
          WHEN CONTAINS(findings, '<<same_in_every_draw>>')
          THEN 'no standard error for a part that chance does not move, such as one without births'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_mean_age_decomposition__shown AS shown
{%- endmacro %}
{# efd4976255a34283 #}
{% macro _duckdb_tfr_monthly(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  month,
  births_all AS births,
  tfr,
  adjusted_tfr AS tfr_seasonally_adjusted,
  CASE
    WHEN NOT findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE WHEN CONTAINS(findings, '<<nearly_finished>>') THEN 'up to 2% of the births are still to be registered' END,
        CASE WHEN CONTAINS(findings, '<<no_births>>') THEN 'no births' END,
        CASE
          WHEN CONTAINS(findings, '<<implausible_tfr>>')
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE
          WHEN CONTAINS(findings, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(findings, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END,
        CASE
          WHEN CONTAINS(findings, '<<earlier_rates>>')
          THEN 'the pattern by age is that of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<earlier_rates>>', 2), '<<', 1), '<>', 1) || ', the last year with rates'
        END,
        CASE
          WHEN CONTAINS(findings, '<<no_recent_rates>>')
          THEN 'no rates by age for this year or the five before it, or no women for it'
        END,
        CASE WHEN CONTAINS(findings, '<<missing_month>>') THEN 'this month''s births are missing' END,
        CASE
          WHEN CONTAINS(findings, '<<unfinished_month>>')
          THEN 'this month has not ended, or is not yet fully registered'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_months>>')
          THEN 'over 1% of the year''s births have no month, and are left out'
        END,
        CASE
          WHEN CONTAINS(findings, '<<totals_differ>>')
          THEN 'the year''s months differ by over a tenth from its births by age: give one row a month for the same population, or accept totals_differ'
        END,
        CASE WHEN CONTAINS(findings, '<<too_few_months>>') THEN 'adjusting for the seasons needs 36 months in a row' END
      ),
      ''
    )
  END AS note
FROM tfr__adjusted_months AS adjusted_months
{%- endmacro %}
{# 299c78b22699a5f0 #}
{% macro _duckdb_tfr_notes__noted(call) -%}
SELECT
  {% for n in call.strata %}found.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  found.year,
  found.part,
  rules.position,
  rules.finding,
  rules.touches,
  REPLACE(
    REPLACE(
      REPLACE(
        rules.note,
        '<0>',
        SPLIT_PART(
          SUBSTRING(
            (
              rules.code || SPLIT_PART(SPLIT_PART(found.findings, rules.code, 2), '<<', 1)
            ),
            STRPOS((
              rules.code || SPLIT_PART(SPLIT_PART(found.findings, rules.code, 2), '<<', 1)
            ), '>>') + 2
          ),
          '<>',
          1
        )
      ),
      '<1>',
      SPLIT_PART(
        SUBSTRING(
          (
            rules.code || SPLIT_PART(SPLIT_PART(found.findings, rules.code, 2), '<<', 1)
          ),
          STRPOS((
            rules.code || SPLIT_PART(SPLIT_PART(found.findings, rules.code, 2), '<<', 1)
          ), '>>') + 2
        ),
        '<>',
        2
      )
    ),
    '<2>',
    SPLIT_PART(
      SUBSTRING(
        (
          rules.code || SPLIT_PART(SPLIT_PART(found.findings, rules.code, 2), '<<', 1)
        ),
        STRPOS((
          rules.code || SPLIT_PART(SPLIT_PART(found.findings, rules.code, 2), '<<', 1)
        ), '>>') + 2
      ),
      '<>',
      3
    )
  ) AS message,
  ROW_NUMBER() OVER (PARTITION BY found.stratum, found.year, found.part, rules.rule_group ORDER BY rules.position ASC) AS place_in_group
FROM tfr__period_findings AS found
CROSS JOIN (
  SELECT
    position,
    refuses,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 1), '') AS code,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 2), '') AS finding,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 3), '') AS severity,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 4), '') AS when_small,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 5), '') AS unit,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 6), '') AS touches,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 7), '') AS rule_group,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 8), '') AS note,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 9), '') AS message,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 10), '') AS remedy,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 11), '') AS detail
  FROM (VALUES
    (
      0,
      FALSE,
      '<<stratum_lacks_year>>|stratum_lacks_year|||rows|all|null|no total, as an area or group lacks this period|||'
    ),
    (
      1,
      FALSE,
      '<<stratum_lacks_women>>|stratum_lacks_women|||rows|all|null|no total, as an area or group has births but no women: add them, or set an unknown area to NULL|||'
    ),
    (
      2,
      FALSE,
      '<<stratum_lacks_ages>>|stratum_lacks_ages|||rows|all|null|no total, as an area or group lacks its women at some ages|||'
    ),
    (
      3,
      FALSE,
      '<<stratum_has_no_figures>>|stratum_has_no_figures|||rows|all|null|no total, as an area or group has no figures: see its note|||'
    ),
    (
      4,
      FALSE,
      '<<partial_period>>|partial_period|warning||births|all|null|the births cover only part of the <period>|The registry covers only part of this period, so it has no figures.|Wait for the rest, or set period to month.|'
    ),
    (
      5,
      FALSE,
      '<<year_without_women>>|year_without_women|warning||births|all|null|no women in the population for this year|These years have births but no women, so they have no figures.|Add the years to the population, or leave them out of the births. Counts on 1 January need the next year''s too.|'
    ),
    (
      6,
      FALSE,
      '<<year_without_births>>|year_without_births|warning||years|all|null|births missing for this area or group|This area or group has no births in years that others have, so those years have no figures.|Add its births, with counts of 0 if there were none.|'
    ),
    (
      7,
      FALSE,
      '<<no_known_age>>|no_known_age|warning||periods|all|null|no birth has a known age|No birth of these periods has a known age, so they have no figures.|Find the ages, or use larger areas or groups.|'
    ),
    (
      8,
      FALSE,
      '<<incomplete_pool>>|incomplete_pool|warning||periods|all|null|some of the pooled years are missing|Some of the years to be pooled are missing, so these periods have no figures.|Add the years, or choose where the periods begin with pool_from.|'
    ),
    (
      9,
      FALSE,
      '<<missing_value>>|missing_value|warning||rows|all|null|missing value in the births or the population|A number is missing or suppressed, so what rests on it has no figures.|Fill it in, with 0 if there were none, or use larger areas or groups.|'
    ),
    (
      10,
      FALSE,
      '<<births_without_women>>|births_without_women|error||births|all|null|births at an age with no women|There are births at an age with no women, so the year has no figures.|Add the women, or use larger areas or wider age groups.|'
    ),
    (
      11,
      FALSE,
      '<<groups_differ_in_pool>>|groups_differ_in_pool|warning||periods|all|null|age groups differ between the pooled years|The years to be pooled have different age groups, so these periods have no figures.|Group the ages alike in all years, or choose where the periods begin with pool_from.|'
    ),
    (
      12,
      FALSE,
      '<<no_exposure>>|no_exposure|warning||periods|all|null|no women observed at some ages: narrow the ages|In these periods the survey has nobody at some ages, so they have no figures.|Narrow min_age and max_age.|'
    ),
    (
      13,
      FALSE,
      '<<missing_ages>>|missing_ages|warning||rows|all|null|no women at some ages from 15 to 44|The population lacks some ages from 15 to 44, so these years have no figures.|Add the ages, or narrow min_age and max_age.|'
    ),
    (
      14,
      FALSE,
      '<<doubtful_total>>|total_rows|error||periods|all|null|''<1>'' in <0> may be a total of other rows: keep either it or its parts, or accept total_rows|One value of the column <0> may be a total of others, but the numbers do not settle it.|Keep either the total or rows that do not overlap. If it is no total, accept total_rows.|''<1>'''
    ),
    (
      15,
      FALSE,
      '<<total_rows>>|total_rows|error||periods|all|null|one row of each age in the <0> is the sum of the others: remove the totals, or accept total_rows|Of the rows for each year and age in the <0>, one equals the sum of the rest.|Remove the total rows, or add the column that tells them apart. If they are different people, accept total_rows.|'
    ),
    (
      16,
      FALSE,
      '<<levels_overlap>>|levels_overlap|error||periods|all|null|some values of <0> include others, as provinces do districts: keep one kind, or accept levels_overlap|Some values of the column <0> add up to others, as when provinces are listed beside their districts.|Keep one kind, such as the districts. If they do not overlap, accept levels_overlap.|'
    ),
    (
      17,
      FALSE,
      '<<repeated_rows>>|repeated_rows|error||periods|all|null|rows of the <0> are counted twice: remove the copies, or accept repeated_rows|Rows of the <0> repeat with the same numbers, and no column tells them apart.|Remove the copies, or add the column that tells them apart. If they are different people, accept repeated_rows.|'
    ),
    (
      18,
      FALSE,
      '<<several_versions>>|repeated_rows|error||periods|all|null|<0> holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows|The values of the column <0> are estimates or measures of the same people.|Keep one, or name <0> in the option by. If they are different people, accept repeated_rows.|'
    ),
    (
      19,
      FALSE,
      '<<both_repeated>>|both_repeated|error||periods|all|null|<0> holds several estimates in both tables: keep one, or accept both_repeated|Both tables have several estimates in the column <0>.|Keep one, or name <0> in the option by. If they are different people, accept both_repeated.|'
    ),
    (
      20,
      FALSE,
      '<<equal_parts>>|equal_parts|warning||periods|all|null|values of <0> have nearly the same numbers, and may be the same people: keep one, or accept equal_parts|Values of the column <0> have nearly the same numbers at every age, and only one table has that column.|If they are copies or estimates, keep one. If they are different people, accept equal_parts.|'
    ),
    (
      21,
      FALSE,
      '<<uneven_dates>>|uneven_dates|warning||periods|all|null|the women differ too much between the dates in <0> for a mean: keep one, or accept women_at_dates to add them|The population has several values of <0> in a year, which differ too much to average.|Keep one date, or their mean. If they are meant to be added, accept women_at_dates.|'
    ),
    (
      22,
      FALSE,
      '<<dates_are_parts>>|dates_are_parts|warning||periods|all|null|the women by <0> may be counts or woman-years: give their mean, or accept women_at_dates to add them|The women are given for each <0>, and both their mean and their sum give a possible TFR.|If they are counts, give their mean. If they are meant to be added, name the column woman_years, or accept women_at_dates.|'
    ),
    (
      23,
      FALSE,
      '<<sexless_women>>|sexless_women|warning||periods|all|null|over 5% of the population may be women whose sex is not given: label them, or accept sexless_women|Many people are labelled neither as women nor as men.|Label the women F. If the others are no women, accept sexless_women.|'
    ),
    (
      24,
      FALSE,
      '<<some_sexless_women>>|some_sexless_women|warning||periods|all|null|over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women|Some people are labelled neither as women nor as men.|Label the women F. If the others are no women, accept some_sexless_women.|'
    ),
    (
      25,
      FALSE,
      '<<births_lack_level>>|levels_differ|error||periods|all|null|a value of <0> has women but lacks births: add them, or accept levels_differ|A value of the column <0> has women, but its births are lacking at some or all ages.|Add its births, or leave out its women. If it had none, accept levels_differ.|''<1>'''
    ),
    (
      26,
      FALSE,
      '<<women_lack_level>>|levels_differ|error||periods|all|null|a value of <0> has births but lacks women: add them, or accept levels_differ|A value of the column <0> has births, but its women are lacking at some or all ages.|Add its women, or leave out its births. If it stands for unknown, set it to NULL, or accept levels_differ.|''<1>'''
    ),
    (
      27,
      FALSE,
      '<<levels_change>>|levels_change|warning||periods|all|null|a value of <0> is in some years only: give every year the same, or accept levels_change|A value of the column <0> is lacking in some years or at some ages, or is a second estimate in others.|Give every year the same values. If the other table changes alike, accept levels_change.|'
    ),
    (
      28,
      FALSE,
      '<<unfinished_period>>|unfinished_period|warning||periods|all|null|not yet fully registered: wait for the late births, or set late to estimate|By the delays of earlier months, over 2% of this period''s births are still to be registered.|Wait for them, or use tfrsql''s provisional. To include an estimate, set late to estimate. To go without, set late to as_registered.|'
    ),
    (
      29,
      FALSE,
      '<<no_estimate>>|no_estimate|warning||periods|all|null|not yet fully registered, and too few births or too short a history to estimate the rest|Over 2% of this period''s births are still to be registered, and their number cannot be estimated.|Give three years of births or more, with their dates of registration, or wait for more of this period''s.|'
    ),
    (
      30,
      FALSE,
      '<<missing_months>>|missing_months|warning||periods|all|null|no births in some months: add them, or accept missing_months|Some months have no births, which chance cannot explain.|Add the months. If the dates are only rough, accept missing_months.|'
    ),
    (
      31,
      FALSE,
      '<<stops_short>>|stops_short|warning||periods|all|null|no births in the period''s first or last week: wait for them, or accept stops_short|The registry has no births in the first or last week of this period.|Wait for the rest, or set period to month. If the dates are only rough, accept stops_short.|'
    ),
    (
      32,
      FALSE,
      '<<many_undated>>|unknown_year|warning||periods|all|null|over 1% of births have no <period>: date them, or accept unknown_year|Many births have no possible date, so any period may lack some.|Fill in their dates. To leave them out, accept unknown_year.|'
    ),
    (
      33,
      FALSE,
      '<<ages_cut_short>>|ages_cut_short|warning||periods|all|null|births to younger or older mothers are missing: add them, or accept ages_cut_short|No mother is over 39, or none is under 20, although the nearest age has many births and the population goes further.|Add the other ages, write a last age that includes all higher ones as in 35+, or narrow min_age and max_age. If there were none, accept ages_cut_short.|'
    ),
    (
      34,
      FALSE,
      '<<ages_end_abruptly>>|ages_end_abruptly|warning||periods|all|null|the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly|The youngest or the oldest age of the births has many of them, so others may be lacking.|Add the other ages. If it includes them, accept ages_end_abruptly.|'
    ),
    (
      35,
      FALSE,
      '<<ages_without_births>>|ages_without_births|warning||rows|all|null|the births skip some ages: add them, or accept ages_without_births|These ages have no births, although younger and older ones have many.|Add the rows that are lacking, with 0 if there were none, or accept ages_without_births.|'
    ),
    (
      36,
      FALSE,
      '<<rates_lack_ages>>|empty_ages|||rows|all|null|the rates lack some ages from 15 to 44: add them, or accept empty_ages|||'
    ),
    (
      37,
      FALSE,
      '<<no_first_births>>|no_first_births|warning||periods|all|null|birth orders start above 1: add first births, number from 1, or accept no_first_births|No birth has order 1, so first births are lacking or the orders are misnumbered.|Add the first births, number the orders from 1, or accept no_first_births.|'
    ),
    (
      38,
      FALSE,
      '<<missing_order>>|missing_order|warning||periods|all|null|a birth order is missing: add it, or accept missing_order|A birth order has no rows at some or all ages, although the orders, ages or years around it have many births.|Add its births, with 0 if there were none, or accept missing_order.|'
    ),
    (
      39,
      FALSE,
      '<<only_mothers>>|only_mothers|warning||periods|all|null|the population has no childless women: add them, number from 0, or accept only_mothers|No woman in the population has parity 0, so the childless are lacking or the parities are misnumbered.|Add the childless, number the parities from 0, or accept only_mothers.|'
    ),
    (
      40,
      FALSE,
      '<<cumulative_months>>|cumulative_months|error||periods|all|null|the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months|Each month or quarter has more births than the one before, as when counts are the year''s so far.|Give each month''s own births. If they are, accept cumulative_months.|'
    ),
    (
      41,
      FALSE,
      '<<thin_months>>|thin_months|warning||periods|all|null|a month has far fewer births than the others: complete it, or accept thin_months|A month or quarter has far fewer births than the others.|Add its births. If they are all there, accept thin_months.|'
    ),
    (
      42,
      FALSE,
      '<<impossible_tfr>>|implausible_tfr|warning||periods|all|null|the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr|The TFR would be under 0.1 or over 12, beyond chance.|Check the columns and their units, such as women in thousands or a sample without its weight. If it is right, accept implausible_tfr.|'
    ),
    (
      43,
      FALSE,
      '<<rates_step>>|rates_step|warning||periods|all|null|a rate is far from those of the ages or years around it: check its births and women, or accept rates_step|A rate is far from those of both neighbouring years or ages, beyond chance.|Look for a lost digit, a code such as 9999, or lost or repeated rows. If it is real, accept rates_step.|'
    ),
    (
      44,
      FALSE,
      '<<label_step>>|rates_step|warning||periods|all|null|the numbers of a value of <0> are far from both neighbouring years: check them, or accept rates_step|The births or women of one value of the column <0> are far from those of both neighbouring years, and move the sum.|Name <0> in the option by to find it, and look for a lost digit or another unit. If it is real, accept rates_step.|'
    ),
    (
      45,
      FALSE,
      '<<unlabelled_total>>|unlabelled_total|warning||periods|all|unlabelled_total|one value of <0> equals the rest and was taken for their total|One value of the column <0> equals the sum of the others in every year and at every age, so it is not added to them.|Remove the total. If it is a part that makes up half, accept unlabelled_total.|'
    ),
    (
      46,
      FALSE,
      '<<unplaced_level>>|levels_differ|warning||periods|all|unplaced_level|some births have a value of <0> that no women have, and are counted|A few births have a value of the column <0> that the women never have. It is taken to mean unknown.|If they are not of these women, leave them out. If all is well, accept levels_differ.|''<1>'''
    ),
    (
      47,
      FALSE,
      '<<women_at_dates>>|women_at_dates|info||periods|all|women_at_dates|women are counted at several dates a year: their mean is used|The women are counted at several dates in a year, and their mean is used.|If the rows are woman-years in parts of the year, accept women_at_dates, and they are added.|'
    ),
    (
      48,
      FALSE,
      '<<nearly_finished>>|nearly_finished|info||periods|all|nearly_finished|up to 2% of the births are still to be registered|By the delays of earlier months, from 0.5% to 2% of this period''s births are still to be registered.||'
    ),
    (
      49,
      FALSE,
      '<<unknown_delays>>|unknown_delays|info||periods|all|unknown_delays|too short a history to tell how many births are still to be registered|The registry has too few earlier months to tell how many births are still to be registered.|Give two years of births or more.|'
    ),
    (
      50,
      FALSE,
      '<<unlike_unknown_orders>>|unlike_unknown_orders|warning||periods|orders|unlike_unknown_orders|mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders|Over 5% of the births have no order, and their mothers differ in age from the rest, so there are no figures by order.|A blank often stands for a first birth: if so, fill it in. To spread them over the known orders, accept unlike_unknown_orders.|'
    ),
    (
      51,
      FALSE,
      '<<orders_differ>>|orders_differ|warning||periods|orders|orders_differ|the birth orders end lower than in a neighbouring year|The birth orders end lower than in a neighbouring year, so the last order means something else here.|Lower top_order to what all years have, or accept orders_differ.|'
    ),
    (
      52,
      FALSE,
      '<<ageless_women>>|ageless_women|warning||periods|all|ageless_women|over 1% of the women have unknown age and were spread|Women of unknown age are spread over the known ages.|If they are of other ages, remove them, or accept ageless_women.|'
    ),
    (
      53,
      FALSE,
      '<<no_childless>>|no_childless|warning||periods|parity|no_childless|women by parity are not used, as none is childless|No woman has parity 0, so this year''s women by parity are not used.|Add the childless, number the parities from 0, or accept no_childless.|'
    ),
    (
      54,
      FALSE,
      '<<parities_differ>>|parities_differ|warning||periods|parity|parities_differ|women by parity are not used, as they end at a lower parity than in other years: lower top_order|This year''s women end at a lower parity than those of other years, so their parities are not used.|Set top_order to that parity plus 1, or accept parities_differ.|'
    ),
    (
      55,
      FALSE,
      '<<total_of_ages>>|total_of_ages|warning||births|all|total_of_ages|births with no age equal all the rest and were left out as totals|The births of unknown age equal all the rest, so they are taken for totals and left out.|Remove the total rows. If they are births, accept total_of_ages.|'
    ),
    (
      56,
      FALSE,
      '<<total_of_orders>>|total_of_orders|warning||births|all|total_of_orders|births with no order equal all the rest and were left out as totals|The births of unknown order equal all the rest, so they are taken for totals and left out.|Remove the total rows. If they are births, accept total_of_orders.|'
    ),
    (
      57,
      FALSE,
      '<<many_unknowns>>|many_unknowns|||rows|all|many_unknowns|over 1% of births have unknown age or order and were spread|||'
    ),
    (
      58,
      FALSE,
      '<<unknown_year>>|unknown_year|warning||births|all|unknown_year|births with no <period> were left out|Births with no possible date or year are left out, so the figures are too low.|Fill in their dates if you can.|'
    ),
    (
      59,
      FALSE,
      '<<births_in_strata_without_women>>|births_in_strata_without_women|||rows|all|births_in_strata_without_women|over 1% of births are in areas or groups with no women|||'
    ),
    (60, FALSE, '<<no_order>>|no_order|||rows|orders|no_order|no birth order|||'),
    (
      61,
      FALSE,
      '<<mostly_unknown_order>>|mostly_unknown_order|||rows|orders|mostly_unknown_order|most births have unknown birth order|||'
    ),
    (
      62,
      FALSE,
      '<<coded_order>>|order_spike|||rows|orders|coded_order|birth order <0> may be a code for unknown: set it to NULL, or accept order_spike|||'
    ),
    (
      63,
      FALSE,
      '<<low_open_order>>|low_open_order|||rows|orders|low_open_order|order <0> is the highest given, and is taken to include all higher ones|||'
    ),
    (
      64,
      FALSE,
      '<<empty_ages>>|empty_ages|warning||rows|all|empty_ages|ages with no women count as a rate of 0|These ages have neither women nor births. They count as a rate of 0, so the TFR may be too low.|Add them, or use larger areas or wider age groups.|'
    ),
    (65, FALSE, '<<no_births>>|no_births|||rows|all|no_births|no births|||'),
    (
      66,
      FALSE,
      '<<implausible_tfr>>|implausible_tfr|warning||periods|all|implausible_tfr|TFR under 0.1 or over 12: check the columns and their units|The TFR is under 0.1 or over 12.|Check the columns and their units, such as women in thousands or a sample without its weight.|'
    ),
    (
      67,
      FALSE,
      '<<too_many_first_births>>|too_many_first_births|warning||cohorts|parity|too_many_first_births|a cohort has more first births than women: check birth_order, give a census, or accept too_many_first_births|A cohort has more first births than women, so the years that it then lives through have no parity-based indices.|Check that birth_order is the mother''s, not that within a marriage. With much migration, give a census.|'
    ),
    (
      68,
      FALSE,
      '<<no_neighbour>>|no_neighbour|||rows|tempo|no_neighbour|no tempo adjustment without the neighbouring years|||'
    ),
    (
      69,
      FALSE,
      '<<noisy_tempo>>|noisy_tempo|||rows|tempo|tempo|tempo is too noisy to adjust: try a longer tempo_span, or pool_years|||'
    ),
    (
      70,
      FALSE,
      '<<order_unadjusted>>|order_unadjusted|||rows|tempo|tempo|a birth order with few births is left unadjusted|||'
    ),
    (
      71,
      FALSE,
      '<<tempo_shock>>|tempo_shock|||rows|tempo|tempo_shock|mean age moved over half a year a year: the tempo adjustment does not hold|||'
    ),
    (
      72,
      FALSE,
      '<<noted_neighbour>>|noted_neighbour|||rows|tempo|noted_neighbour|the tempo adjustment uses a year whose data has a note|||'
    ),
    (73, FALSE, '<<grouped_ages>>|grouped_ages|||rows|parity|grouped_ages|parity-based indices need single ages|||'),
    (
      74,
      FALSE,
      '<<unknown_parity>>|unknown_parity|||rows|parity|unknown_parity|parity is unknown without 30 years of births: give a census, or set history to stationary|||'
    ),
    (
      75,
      FALSE,
      '<<too_few_for_parity>>|too_few_for_parity|||rows|parity|too_few_for_parity|under 100 births is too few for parity-based indices: try pool_years|||'
    ),
    (
      76,
      FALSE,
      '<<nobody_becomes_a_mother>>|nobody_becomes_a_mother|||rows|parity|nobody_becomes_a_mother|no first births among childless women, so no parity-based indices|||'
    ),
    (
      77,
      FALSE,
      '<<few_for_parity>>|few_for_parity|||rows|parity|few_for_parity|under 1,000 births: parity-based indices are uncertain|||'
    ),
    (
      78,
      FALSE,
      '<<unknown_parity_from_45>>|unknown_parity_from_45|||rows|parity|unknown_parity_from_45|parity is unknown at some ages from 45 to 49: their hazards are 0|||'
    ),
    (
      79,
      FALSE,
      '<<assumed_history>>|assumed_history|||rows|parity|assumed_history|parity assumes that the first year''s rates also held before it|||'
    ),
    (
      80,
      FALSE,
      '<<cohorts_drifted>>|cohorts_drifted|||rows|parity|cohorts_drifted|cohort sizes drifted over 20% since parity was known: migration may bias the parity-based indices|||'
    ),
    (
      81,
      FALSE,
      '<<noted_past>>|noted_past|||rows|parity|noted_past|the women''s parity rests on a year whose data has a note|||'
    ),
    (
      82,
      FALSE,
      '<<split_ages>>|split_ages|||rows|parity|split_ages|parity-based indices rest on age groups split into single ages|||'
    ),
    (
      83,
      FALSE,
      '<<estimated_births>>|estimated_births|||rows|all|estimated_births|provisional: births that are still to be registered are estimated|||'
    ),
    (
      84,
      FALSE,
      '<<as_registered>>|as_registered|||rows|all|as_registered|provisional: as registered so far, and over 2% of the births are still to come|||'
    )) AS listed(position, refuses, fields)
) AS rules
WHERE
  CONTAINS(found.findings, rules.code)
{%- endmacro %}
{# e1e48cb212d0faba #}
{% macro _duckdb_tfr_notes(call) -%}
SELECT
  {% for n in call.strata %}noted.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  noted.year,
  noted.year + {{ call.sql.pool_years }} - 1 AS last_year,
  noted.part AS quarter,
  noted.part AS month,
  measures.measure,
  noted.finding,
  noted.message,
  measures.position AS tfr__measure,
  noted.position AS tfr__rule
FROM tfr__tfr_notes__noted AS noted
CROSS JOIN (
  SELECT
    *
  FROM (VALUES
    (0, 'tfr', 'amount', TRUE, 'all'),
    (1, 'tfr_se', 'error', TRUE, 'all'),
    (2, 'mean_age', 'amount', TRUE, 'all'),
    (3, 'sd_age', 'amount', FALSE, 'all orders'),
    (4, 'mean_age_change', 'difference', FALSE, 'all orders tempo'),
    (5, 'tfr_adj', 'amount', TRUE, 'all orders tempo'),
    (6, 'patfr', 'share', TRUE, 'all orders parity'),
    (7, 'tfr_suv_n', 'share', TRUE, 'all orders parity'),
    (8, 'tfr_suv_r', 'share', TRUE, 'all orders parity'),
    (9, 'tfr_suv_n_adj', 'share', TRUE, 'all orders tempo parity'),
    (10, 'spurious_bias', 'difference', TRUE, 'all orders parity'),
    (11, 'genuine_bias', 'difference', TRUE, 'all orders tempo parity'),
    (12, 'parity_effect', 'difference', TRUE, 'all orders parity')) AS listed(position, measure, kind, has_total, needs)
) AS measures
WHERE
  noted.place_in_group = 1 AND measures.has_total AND CONTAINS(measures.needs, noted.touches)
{%- endmacro %}
{# 55c66e49ee09c4d4 #}
{% macro _duckdb_tfr_parity_distribution(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.year,
  periods.year + {{ call.sql.pool_years }} - 1 AS last_year,
  periods.part AS quarter,
  periods.part AS month,
  life.parity,
  life.is_open,
  life.share,
  life.progression_ratio,
  periods.note
FROM tfr__life_periods AS periods
INNER JOIN tfr__parity_distribution AS life
  ON periods.stratum = life.stratum AND periods.year = life.year AND periods.part = life.part
{%- endmacro %}
{# 6ad86f4046cedb95 #}
{% macro _duckdb_noted_ratios__applied(call) -%}
SELECT
  ratios.stratum,
  ratios.year,
  ratios.parity,
  ratios.progression_ratio,
  ratios.pdtfr,
  NULLIF(CONCAT_WS('', ratios.findings, periods.findings), '') AS findings
FROM tfr__progression_ratios AS ratios
LEFT JOIN tfr__periods AS periods
  ON ratios.counted_stratum = periods.stratum AND ratios.year = periods.year
{%- endmacro %}
{# 9b953eb9347c7d25 #}
{% macro _duckdb_tfr_progression__shown(call) -%}
SELECT
  {% for n in call.strata %}years.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  years.year,
  years.parity,
  ratios.progression_ratio,
  ratios.pdtfr,
  COALESCE(
    years.null_finding,
    NULLIF(CONCAT_WS('', ratios.findings, CASE WHEN NOT ratios.progression_ratio IS NULL THEN years.note_finding END), '')
  ) AS findings
FROM tfr__parity_years AS years
INNER JOIN tfr__noted_ratios AS ratios
  ON years.stratum = ratios.stratum AND years.year = ratios.year AND years.parity = ratios.parity
{%- endmacro %}
{# 1c18e252e450d384 #}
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
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(findings, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(findings, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(findings, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(findings, '<<partial_period>>')
          THEN 'the births cover only part of the year'
          WHEN CONTAINS(findings, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(findings, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(findings, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(findings, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
          WHEN CONTAINS(findings, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
          WHEN CONTAINS(findings, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(findings, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(findings, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(findings, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(findings, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(findings, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(findings, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(findings, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(findings, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(findings, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(findings, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(findings, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(findings, '<<many_undated>>')
          THEN 'over 1% of births have no year: date them, or accept unknown_year'
          WHEN CONTAINS(findings, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(findings, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(findings, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(findings, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(findings, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(findings, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(findings, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(findings, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(findings, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(findings, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(findings, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(findings, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(findings, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE WHEN CONTAINS(findings, '<<nearly_finished>>') THEN 'up to 2% of the births are still to be registered' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE
          WHEN CONTAINS(findings, '<<orders_differ>>')
          THEN 'the birth orders end lower than in a neighbouring year'
        END,
        CASE
          WHEN CONTAINS(findings, '<<ageless_women>>')
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE WHEN CONTAINS(findings, '<<no_childless>>') THEN 'women by parity are not used, as none is childless' END,
        CASE
          WHEN CONTAINS(findings, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE WHEN CONTAINS(findings, '<<unknown_year>>') THEN 'births with no year were left out' END,
        CASE
          WHEN CONTAINS(findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(findings, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
        END,
        CASE WHEN CONTAINS(findings, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN CONTAINS(findings, '<<no_births>>') THEN 'no births' END,
        CASE
          WHEN CONTAINS(findings, '<<implausible_tfr>>')
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE
          WHEN CONTAINS(findings, '<<too_many_first_births>>')
          THEN 'a cohort has more first births than women: check birth_order, give a census, or accept too_many_first_births'
        END,
        CASE WHEN CONTAINS(findings, '<<grouped_ages>>') THEN 'parity-based indices need single ages' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_parity>>')
          THEN 'parity is unknown without 30 years of births: give a census, or set history to stationary'
        END,
        CASE
          WHEN CONTAINS(findings, '<<too_few_for_parity>>')
          THEN 'under 100 births is too few for parity-based indices: try pool_years'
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
        CASE
          WHEN CONTAINS(findings, '<<assumed_history>>')
          THEN 'parity assumes that the first year''s rates also held before it'
        END,
        CASE
          WHEN CONTAINS(findings, '<<cohorts_drifted>>')
          THEN 'cohort sizes drifted over 20% since parity was known: migration may bias the parity-based indices'
        END,
        CASE
          WHEN CONTAINS(findings, '<<noted_past>>')
          THEN 'the women''s parity rests on a year whose data has a note'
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
          THEN 'more births than mothers at this parity: migration, chance, or mothers who change group between births'
        END,
        CASE WHEN CONTAINS(findings, '<<ratio_above_one>>') THEN 'above 1, as births came sooner or mothers moved in' END,
        CASE
          WHEN CONTAINS(findings, '<<births_step>>')
          THEN 'the births leap or drop by over half in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<births_step>>', 2), '<<', 1), '<>', 1) || ': some may be lacking or counted twice'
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
        END,
        CASE
          WHEN CONTAINS(findings, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(findings, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_progression__shown AS shown
{%- endmacro %}
{# 3e71127c95930a20 #}
{% macro _duckdb_open_periods_v2(call) -%}
SELECT
  *,
  FALSE AS hides_row,
  0 AS hidden_bands,
  0 AS hidden_orders,
  FALSE AS hides_mean_ages,
  FALSE AS hides_sexes,
  FALSE AS hides_twins
FROM tfr__periods AS noted_periods
{%- endmacro %}
{# 07c21fd346029b2f #}
{% macro _duckdb_released_periods__applied_v2(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.stratum,
  periods.year,
  periods.part,
  periods.open_order,
  periods.has_counts,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN periods.births_given
    WHEN NOT COALESCE(own.hides_row, FALSE)
    THEN FLOOR(periods.births_given * POWER(10, 0) + 0.5) / POWER(10, 0)
  END AS births_given,
  CASE
    WHEN own.hides_row
    THEN '<<hidden>>'
    ELSE NULLIF(
      CONCAT_WS(
        '',
        CASE
          WHEN (
            (
              own.hidden_bands | own.hidden_orders
            ) & (
              1 << 9
            )
          ) > 0
          THEN REPLACE(periods.findings, '<<many_unknowns>>', '')
          ELSE periods.findings
        END,
        CASE WHEN own.hidden_bands > 0 THEN '<<filled_cells>>' END
      ),
      ''
    )
  END AS findings,
  COALESCE(own.hides_row, FALSE) AS hides_row,
  COALESCE(own.hidden_bands, 0) AS hidden_bands,
  COALESCE(own.hidden_orders, 0) AS hidden_orders,
  COALESCE(own.hides_row OR own.hides_mean_ages, FALSE) AS hides_mean_ages,
  COALESCE(own.hides_row OR own.hides_sexes, FALSE) AS hides_sexes,
  COALESCE(own.hides_row OR own.hides_twins, FALSE) AS hides_twins,
  COALESCE(own.hides_parity, FALSE) AS hides_parity,
  COALESCE(own.hides_cells OR earlier.hides_cells OR later.hides_cells, FALSE) AS hides_tempo
FROM tfr__periods AS periods
LEFT JOIN tfr__released_periods__hidden AS own
  ON periods.stratum = own.stratum AND periods.year = own.year AND periods.part = own.part
LEFT JOIN tfr__released_periods__hidden AS earlier
  ON periods.stratum = earlier.stratum AND periods.part = earlier.part AND periods.year - 1 = earlier.year
LEFT JOIN tfr__released_periods__hidden AS later
  ON periods.stratum = later.stratum AND periods.part = later.part AND periods.year + 1 = later.year
{%- endmacro %}
{# 30cad808629ed134 #}
{% macro _duckdb_tfr_provisional__joined(call) -%}
SELECT
  figures.*,
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.hides_row
  OR COALESCE(
    MIN(
      CASE
        WHEN figures.has_small_part
        THEN CAST(CASE WHEN figures.stratum <= 0 THEN ABS(figures.stratum) // 1000000 ELSE {{ call.sql.strata_count }} END AS INT)
      END
    ) OVER (PARTITION BY figures.year, figures.part) <= CAST(CASE WHEN figures.stratum <= 0 THEN ABS(figures.stratum) // 1000000 ELSE {{ call.sql.strata_count }} END AS INT),
    FALSE
  ) AS is_hidden,
  COALESCE(earlier.hides_row, FALSE)
  OR COALESCE(
    MIN(
      CASE
        WHEN figures.had_small_part
        THEN CAST(CASE WHEN figures.stratum <= 0 THEN ABS(figures.stratum) // 1000000 ELSE {{ call.sql.strata_count }} END AS INT)
      END
    ) OVER (PARTITION BY figures.year, figures.part) <= CAST(CASE WHEN figures.stratum <= 0 THEN ABS(figures.stratum) // 1000000 ELSE {{ call.sql.strata_count }} END AS INT),
    FALSE
  ) AS hides_earlier,
  NULLIF(CONCAT_WS('', figures.findings, CASE WHEN periods.hidden_bands > 0 THEN '<<filled_cells>>' END), '') AS found
FROM tfr__late_figures AS figures
INNER JOIN tfr__released_periods AS periods
  ON figures.stratum = periods.stratum AND figures.year = periods.year AND figures.part = periods.part
LEFT JOIN tfr__released_periods AS earlier
  ON figures.stratum = earlier.stratum AND figures.year - 1 = earlier.year AND figures.part = earlier.part
{%- endmacro %}
{# cf2eb03bcf8eb75a #}
{% macro _duckdb_tfr_provisional(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part AS quarter,
  part AS month,
  stratum = 0 OR NOT (
    (
      {{ call.sql.strata_count }}
    ) > 0
  ) AS is_total,
  CAST(CASE WHEN stratum <= 0 THEN ABS(stratum) // 1000000 ELSE {{ call.sql.strata_count }} END AS INT) AS tier,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN CASE
      WHEN ABS(births_registered - FLOOR(births_registered + 0.5)) < 1e-12 * births_registered
      THEN FLOOR(births_registered + 0.5)
      ELSE births_registered
    END
    WHEN NOT is_hidden
    THEN FLOOR(
      CASE
        WHEN ABS(births_registered - FLOOR(births_registered + 0.5)) < 1e-12 * births_registered
        THEN FLOOR(births_registered + 0.5)
        ELSE births_registered
      END * POWER(10, 0) + 0.5
    ) / POWER(10, 0)
  END AS births_registered,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN CASE WHEN births_all <= births_registered THEN 1 ELSE births_registered / births_all END
    WHEN NOT is_hidden
    THEN FLOOR(CASE WHEN births_all <= births_registered THEN 1 ELSE births_registered / births_all END * POWER(10, 3) + 0.5) / POWER(10, 3)
  END AS completeness,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN CASE
      WHEN ABS(births_all - FLOOR(births_all + 0.5)) < 1e-12 * births_all
      THEN FLOOR(births_all + 0.5)
      ELSE births_all
    END
    WHEN NOT is_hidden
    THEN FLOOR(
      CASE
        WHEN ABS(births_all - FLOOR(births_all + 0.5)) < 1e-12 * births_all
        THEN FLOOR(births_all + 0.5)
        ELSE births_all
      END * POWER(10, 0) + 0.5
    ) / POWER(10, 0)
  END AS births,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr_registered
    WHEN NOT is_hidden
    THEN FLOOR(tfr_registered * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_registered,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr
    WHEN NOT is_hidden
    THEN FLOOR(tfr * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr_lower
    WHEN NOT is_hidden
    THEN FLOOR(tfr_lower * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_lower,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr_upper
    WHEN NOT is_hidden
    THEN FLOOR(tfr_upper * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_upper,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN tfr_year_before
    WHEN NOT (
      is_hidden OR hides_earlier
    )
    THEN FLOOR(tfr_year_before * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_year_before,
  CASE
    WHEN NOT CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<stratum_lacks_year>>')
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<partial_period>>')
          THEN 'the births cover only part of the ' || {{ call.sql.period }}
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<doubtful_total>>', 2), '<<', 1),
            '<>',
            2
          ) || ''' in ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<doubtful_total>>', 2), '<<', 1),
            '<>',
            1
          ) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<total_rows>>', 2), '<<', 1),
            '<>',
            1
          ) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<levels_overlap>>', 2), '<<', 1),
            '<>',
            1
          ) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<repeated_rows>>', 2), '<<', 1),
            '<>',
            1
          ) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<several_versions>>')
          THEN SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<several_versions>>', 2), '<<', 1),
            '<>',
            1
          ) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<both_repeated>>')
          THEN SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<both_repeated>>', 2), '<<', 1),
            '<>',
            1
          ) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<equal_parts>>', 2), '<<', 1),
            '<>',
            1
          ) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<uneven_dates>>', 2), '<<', 1),
            '<>',
            1
          ) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<dates_are_parts>>', 2), '<<', 1),
            '<>',
            1
          ) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<births_lack_level>>', 2), '<<', 1),
            '<>',
            1
          ) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<women_lack_level>>', 2), '<<', 1),
            '<>',
            1
          ) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<levels_change>>', 2), '<<', 1),
            '<>',
            1
          ) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<many_undated>>')
          THEN 'over 1% of births have no ' || {{ call.sql.period }} || ': date them, or accept unknown_year'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<label_step>>', 2), '<<', 1),
            '<>',
            1
          ) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<unlabelled_total>>', 2), '<<', 1),
            '<>',
            1
          ) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<unplaced_level>>', 2), '<<', 1),
            '<>',
            1
          ) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<nearly_finished>>')
          THEN 'up to 2% of the births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<orders_differ>>')
          THEN 'the birth orders end lower than in a neighbouring year'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<ageless_women>>')
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<no_childless>>')
          THEN 'women by parity are not used, as none is childless'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<unknown_year>>')
          THEN 'births with no ' || {{ call.sql.period }} || ' were left out'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<no_order>>')
          THEN 'no birth order'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<mostly_unknown_order>>')
          THEN 'most births have unknown birth order'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<coded_order>>', 2), '<<', 1),
            '<>',
            1
          ) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<low_open_order>>', 2), '<<', 1),
            '<>',
            1
          ) || ' is the highest given, and is taken to include all higher ones'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<empty_ages>>')
          THEN 'ages with no women count as a rate of 0'
        END,
        CASE WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<hidden>>') THEN 'hidden' END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<filled_cells>>')
          THEN 'expected births stand in for hidden age groups'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<unknown_stratum_spread>>')
          THEN 'over 1% of births were spread from the unknown area or group'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<months_so_far>>')
          THEN 'provisional: the months so far, up to month ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<months_so_far>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<women_carried>>')
          THEN 'provisional: the women are carried forward from the last year of the population'
        END,
        CASE
          WHEN CONTAINS(CASE WHEN is_hidden THEN '<<hidden>>' ELSE found END, '<<not_yet_final>>')
          THEN 'no final figure, as the year is not yet fully registered'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_provisional__joined AS joined
{%- endmacro %}
{# 487dfcf7d795002e #}
{% macro _duckdb_tfr_rates__shown(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.year,
  periods.year + {{ call.sql.pool_years }} - 1 AS last_year,
  periods.part AS quarter,
  periods.part AS month,
  rates.age,
  rates.age_width,
  NULLIF(rates.birth_order, 0) AS birth_order,
  CASE WHEN periods.has_counts THEN rates.cell_births END AS born,
  CASE
    WHEN periods.has_counts AND (
      rates.exposure > 0 OR COALESCE(periods.null_finding, found.null_finding) IS NULL
    )
    THEN rates.exposure
  END AS exposure,
  CASE WHEN periods.null_finding IS NULL THEN rates.rate END AS rate,
  NULLIF(CONCAT_WS('', periods.null_finding, found.null_finding, periods.note_finding), '') AS findings
FROM tfr__periods AS periods
INNER JOIN tfr__rates AS rates
  ON periods.stratum = rates.stratum AND periods.year = rates.year AND periods.part = rates.part
LEFT JOIN tfr__cell_findings AS found
  ON rates.stratum = found.stratum AND rates.year = found.year AND rates.part = found.part AND rates.age = found.age
WHERE
  periods.orders_known = (
    rates.birth_order > 0
  )
{%- endmacro %}
{# 1b020d900a1a88bb #}
{% macro _duckdb_tfr_rates(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  last_year,
  quarter,
  month,
  age,
  age_width,
  birth_order,
  born AS births,
  exposure,
  rate,
  CASE
    WHEN NOT findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(findings, '<<stratum_lacks_year>>')
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(findings, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(findings, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(findings, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(findings, '<<partial_period>>')
          THEN 'the births cover only part of the ' || {{ call.sql.period }}
          WHEN CONTAINS(findings, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(findings, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(findings, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(findings, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
          WHEN CONTAINS(findings, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
          WHEN CONTAINS(findings, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(findings, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(findings, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(findings, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(findings, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(findings, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(findings, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(findings, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(findings, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(findings, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(findings, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(findings, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(findings, '<<many_undated>>')
          THEN 'over 1% of births have no ' || {{ call.sql.period }} || ': date them, or accept unknown_year'
          WHEN CONTAINS(findings, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(findings, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(findings, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(findings, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(findings, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(findings, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(findings, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(findings, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(findings, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(findings, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(findings, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(findings, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(findings, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE WHEN CONTAINS(findings, '<<nearly_finished>>') THEN 'up to 2% of the births are still to be registered' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE
          WHEN CONTAINS(findings, '<<orders_differ>>')
          THEN 'the birth orders end lower than in a neighbouring year'
        END,
        CASE
          WHEN CONTAINS(findings, '<<ageless_women>>')
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE WHEN CONTAINS(findings, '<<no_childless>>') THEN 'women by parity are not used, as none is childless' END,
        CASE
          WHEN CONTAINS(findings, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_year>>')
          THEN 'births with no ' || {{ call.sql.period }} || ' were left out'
        END,
        CASE
          WHEN CONTAINS(findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(findings, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
        END,
        CASE WHEN CONTAINS(findings, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE
          WHEN CONTAINS(findings, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(findings, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_rates__shown AS shown
{%- endmacro %}
{# a93e92a23ab6ced2 #}
{% macro _duckdb_tfr_revisions(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  figures.year,
  figures.stratum = 0 OR NOT (
    (
      {{ call.sql.strata_count }}
    ) > 0
  ) AS is_total,
  CAST(CASE WHEN figures.stratum <= 0 THEN ABS(figures.stratum) // 1000000 ELSE {{ call.sql.strata_count }} END AS INT) AS tier,
  figures.tfr_registered,
  figures.tfr,
  figures.tfr_lower,
  figures.tfr_upper,
  figures.tfr_final,
  CASE
    WHEN NOT figures.findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(figures.findings, '<<stratum_lacks_year>>')
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(figures.findings, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(figures.findings, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(figures.findings, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(figures.findings, '<<partial_period>>')
          THEN 'the births cover only part of the year'
          WHEN CONTAINS(figures.findings, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(figures.findings, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(figures.findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(figures.findings, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(figures.findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(figures.findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(figures.findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(figures.findings, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
          WHEN CONTAINS(figures.findings, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
          WHEN CONTAINS(figures.findings, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(figures.findings, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(figures.findings, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(figures.findings, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(figures.findings, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(figures.findings, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(figures.findings, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(figures.findings, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(figures.findings, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(figures.findings, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(figures.findings, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(figures.findings, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(figures.findings, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(figures.findings, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(figures.findings, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(figures.findings, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(figures.findings, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(figures.findings, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(figures.findings, '<<many_undated>>')
          THEN 'over 1% of births have no year: date them, or accept unknown_year'
          WHEN CONTAINS(figures.findings, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(figures.findings, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(figures.findings, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(figures.findings, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(figures.findings, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(figures.findings, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(figures.findings, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(figures.findings, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(figures.findings, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(figures.findings, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(figures.findings, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(figures.findings, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<nearly_finished>>')
          THEN 'up to 2% of the births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<orders_differ>>')
          THEN 'the birth orders end lower than in a neighbouring year'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<ageless_women>>')
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<no_childless>>')
          THEN 'women by parity are not used, as none is childless'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE WHEN CONTAINS(figures.findings, '<<unknown_year>>') THEN 'births with no year were left out' END,
        CASE
          WHEN CONTAINS(figures.findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(figures.findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(figures.findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(figures.findings, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
        END,
        CASE WHEN CONTAINS(figures.findings, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE
          WHEN CONTAINS(figures.findings, '<<months_so_far>>')
          THEN 'provisional: the months so far, up to month ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(figures.findings, '<<months_so_far>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<women_carried>>')
          THEN 'provisional: the women are carried forward from the last year of the population'
        END,
        CASE
          WHEN CONTAINS(figures.findings, '<<not_yet_final>>')
          THEN 'no final figure, as the year is not yet fully registered'
        END
      ),
      ''
    )
  END AS note
FROM tfr__late_figures AS figures
INNER JOIN tfr__periods AS periods
  ON figures.stratum = periods.stratum AND figures.year = periods.year
WHERE
  figures.is_recent
{%- endmacro %}
{# 7233d13db2607288 #}
{% macro _duckdb_tfr_small_areas__joined(call) -%}
SELECT
  figures.*,
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN periods.has_counts THEN COALESCE(figures.births_all, periods.births_given) END AS born,
  periods.hides_row,
  CASE
    WHEN periods.hides_row
    THEN '<<hidden>>'
    ELSE (
      REPLACE(
        (
          REPLACE(NULLIF(CONCAT_WS('', periods.findings, figures.findings), ''), '<<no_order>>', '')
        ),
        (
          '<<low_open_order>>' || SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', periods.findings, figures.findings), ''), '<<low_open_order>>', 2), '<<', 1)
        ),
        ''
      )
    )
  END AS told
FROM tfr__released_periods AS periods
INNER JOIN tfr__shrunk_figures AS figures
  ON periods.stratum = figures.stratum AND periods.year = figures.year AND periods.part = figures.part
{%- endmacro %}
{# 2b6a2c6e7f672a48 #}
{% macro _duckdb_tfr_small_areas(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  year + {{ call.sql.pool_years }} - 1 AS last_year,
  part AS quarter,
  part AS month,
  stratum = 0 OR NOT (
    (
      {{ call.sql.strata_count }}
    ) > 0
  ) AS is_total,
  CAST(CASE WHEN stratum <= 0 THEN ABS(stratum) // 1000000 ELSE {{ call.sql.strata_count }} END AS INT) AS tier,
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
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(told, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(told, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(told, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(told, '<<partial_period>>')
          THEN 'the births cover only part of the ' || {{ call.sql.period }}
          WHEN CONTAINS(told, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(told, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(told, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(told, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(told, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(told, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(told, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(told, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
          WHEN CONTAINS(told, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
          WHEN CONTAINS(told, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(told, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(told, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(told, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(told, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(told, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(told, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(told, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(told, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(told, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(told, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(told, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(told, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(told, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(told, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(told, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(told, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(told, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(told, '<<many_undated>>')
          THEN 'over 1% of births have no ' || {{ call.sql.period }} || ': date them, or accept unknown_year'
          WHEN CONTAINS(told, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(told, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(told, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(told, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(told, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(told, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(told, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(told, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(told, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(told, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(told, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(told, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(told, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(told, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(told, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE WHEN CONTAINS(told, '<<nearly_finished>>') THEN 'up to 2% of the births are still to be registered' END,
        CASE
          WHEN CONTAINS(told, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(told, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE WHEN CONTAINS(told, '<<orders_differ>>') THEN 'the birth orders end lower than in a neighbouring year' END,
        CASE WHEN CONTAINS(told, '<<ageless_women>>') THEN 'over 1% of the women have unknown age and were spread' END,
        CASE WHEN CONTAINS(told, '<<no_childless>>') THEN 'women by parity are not used, as none is childless' END,
        CASE
          WHEN CONTAINS(told, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(told, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(told, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(told, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
          WHEN CONTAINS(told, '<<unknown_year>>')
          THEN 'births with no ' || {{ call.sql.period }} || ' were left out'
        END,
        CASE
          WHEN CONTAINS(told, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(told, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(told, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(told, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(told, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
        END,
        CASE WHEN CONTAINS(told, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN CONTAINS(told, '<<no_births>>') THEN 'no births' END,
        CASE
          WHEN CONTAINS(told, '<<implausible_tfr>>')
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE WHEN CONTAINS(told, '<<hidden>>') THEN 'hidden' END,
        CASE WHEN CONTAINS(told, '<<filled_cells>>') THEN 'expected births stand in for hidden age groups' END,
        CASE
          WHEN CONTAINS(told, '<<unknown_stratum_spread>>')
          THEN 'over 1% of births were spread from the unknown area or group'
        END,
        CASE
          WHEN CONTAINS(told, '<<area_has_empty_ages>>')
          THEN 'not smoothed, as an age from 15 to 44 has no women: try age groups, with a column age_width'
          WHEN CONTAINS(told, '<<too_few_areas>>')
          THEN 'under 10 areas is too few to smooth'
          WHEN CONTAINS(told, '<<no_births_in_any_area>>')
          THEN 'not smoothed, as no area has births'
          WHEN CONTAINS(told, '<<few_areas>>')
          THEN 'under 30 areas: the smoothed intervals may be too narrow'
        END,
        CASE
          WHEN CONTAINS(told, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(told, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_small_areas__joined AS joined
{%- endmacro %}
{# fe05666f7873d174 #}
{% macro _duckdb_tfr_summary__joined(call) -%}
SELECT
  figures.*,
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(figures.births_all, CASE WHEN periods.has_counts THEN periods.births_given END) AS born,
  periods.hides_row,
  periods.hides_mean_ages,
  periods.hides_mean_ages OR (
    (
      periods.hidden_orders & (
        1 << 1
      )
    ) > 0
  ) AS hides_first,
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
              (
                '<<low_open_order>>' || SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', periods.findings, figures.findings), ''), '<<low_open_order>>', 2), '<<', 1)
              ),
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
        (
          '<<low_open_order>>' || SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', periods.findings, figures.findings), ''), '<<low_open_order>>', 2), '<<', 1)
        ),
        ''
      )
    )
  END AS found
FROM tfr__released_periods AS periods
INNER JOIN tfr__headline_figures AS figures
  ON periods.stratum = figures.stratum AND periods.year = figures.year AND periods.part = figures.part
INNER JOIN tfr__birth_traits AS birth_traits
  ON periods.stratum = birth_traits.stratum AND periods.year = birth_traits.year AND periods.part = birth_traits.part
{%- endmacro %}
{# 7189406100d9f60c #}
{% macro _duckdb_tfr_summary__worded(call) -%}
SELECT
  *,
  CASE
    WHEN hides_row
    THEN '<<hidden>>'
    ELSE NULLIF(
      CONCAT_WS(
        '',
        found,
        CASE WHEN hides_mean_ages THEN '<<hidden_mean_ages>>' WHEN hides_first THEN '<<hidden_first_age>>' END,
        CASE WHEN hides_sexes THEN '<<hidden_sexes>>' END,
        CASE WHEN hides_twins THEN '<<hidden_twins>>' END
      ),
      ''
    )
  END AS told
FROM tfr__tfr_summary__joined AS joined
{%- endmacro %}
{# 30afef9559e324c2 #}
{% macro _duckdb_tfr_summary(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  year + {{ call.sql.pool_years }} - 1 AS last_year,
  part AS quarter,
  part AS month,
  stratum = 0 OR NOT (
    (
      {{ call.sql.strata_count }}
    ) > 0
  ) AS is_total,
  CAST(CASE WHEN stratum <= 0 THEN ABS(stratum) // 1000000 ELSE {{ call.sql.strata_count }} END AS INT) AS tier,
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
    THEN gfr
    WHEN NOT hides_row
    THEN FLOOR(gfr * POWER(10, 1) + 0.5) / POWER(10, 1)
  END AS gfr,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN cbr
    WHEN NOT hides_row
    THEN FLOOR(cbr * POWER(10, 1) + 0.5) / POWER(10, 1)
  END AS cbr,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN grr
    WHEN NOT hides_sexes
    THEN FLOOR(grr * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS grr,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN nrr
    WHEN NOT hides_sexes
    THEN FLOOR(nrr * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS nrr,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN boys_a_girl
    WHEN NOT hides_sexes
    THEN FLOOR(boys_a_girl * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS sex_ratio,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN twin_rate
    WHEN NOT hides_twins
    THEN FLOOR(twin_rate * POWER(10, 1) + 0.5) / POWER(10, 1)
  END AS twin_rate,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN mean_age
    WHEN NOT hides_mean_ages
    THEN FLOOR(mean_age * POWER(10, 1) + 0.5) / POWER(10, 1)
  END AS mean_age,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN mean_age_first
    WHEN NOT hides_first
    THEN FLOOR(mean_age_first * POWER(10, 1) + 0.5) / POWER(10, 1)
  END AS mean_age_first,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN mean_age_of_mothers
    WHEN NOT hides_mean_ages
    THEN FLOOR(mean_age_of_mothers * POWER(10, 1) + 0.5) / POWER(10, 1)
  END AS mean_age_of_mothers,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN median_age
    WHEN NOT hides_mean_ages
    THEN FLOOR(median_age * POWER(10, 1) + 0.5) / POWER(10, 1)
  END AS median_age,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN sd_age
    WHEN NOT hides_mean_ages
    THEN FLOOR(sd_age * POWER(10, 1) + 0.5) / POWER(10, 1)
  END AS sd_age,
  CASE
    WHEN NOT told IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(told, '<<stratum_lacks_year>>')
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(told, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(told, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(told, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(told, '<<partial_period>>')
          THEN 'the births cover only part of the ' || {{ call.sql.period }}
          WHEN CONTAINS(told, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(told, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(told, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(told, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(told, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(told, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(told, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(told, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
          WHEN CONTAINS(told, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
          WHEN CONTAINS(told, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(told, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(told, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(told, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(told, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(told, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(told, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(told, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(told, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(told, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(told, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(told, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(told, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(told, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(told, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(told, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(told, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(told, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(told, '<<many_undated>>')
          THEN 'over 1% of births have no ' || {{ call.sql.period }} || ': date them, or accept unknown_year'
          WHEN CONTAINS(told, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(told, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(told, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(told, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(told, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(told, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(told, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(told, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(told, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(told, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(told, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(told, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(told, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(told, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(told, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE WHEN CONTAINS(told, '<<nearly_finished>>') THEN 'up to 2% of the births are still to be registered' END,
        CASE
          WHEN CONTAINS(told, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(told, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE WHEN CONTAINS(told, '<<orders_differ>>') THEN 'the birth orders end lower than in a neighbouring year' END,
        CASE WHEN CONTAINS(told, '<<ageless_women>>') THEN 'over 1% of the women have unknown age and were spread' END,
        CASE WHEN CONTAINS(told, '<<no_childless>>') THEN 'women by parity are not used, as none is childless' END,
        CASE
          WHEN CONTAINS(told, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(told, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(told, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(told, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
          WHEN CONTAINS(told, '<<unknown_year>>')
          THEN 'births with no ' || {{ call.sql.period }} || ' were left out'
        END,
        CASE
          WHEN CONTAINS(told, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(told, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(told, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(told, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(told, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(told, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
        END,
        CASE WHEN CONTAINS(told, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN CONTAINS(told, '<<no_births>>') THEN 'no births' END,
        CASE
          WHEN CONTAINS(told, '<<implausible_tfr>>')
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE WHEN CONTAINS(told, '<<hidden>>') THEN 'hidden' END,
        CASE WHEN CONTAINS(told, '<<hidden_mean_ages>>') THEN 'hidden: mean ages' END,
        CASE WHEN CONTAINS(told, '<<hidden_first_age>>') THEN 'hidden: mean age at first birth' END,
        CASE WHEN CONTAINS(told, '<<hidden_sexes>>') THEN 'hidden: sex ratio and reproduction rates' END,
        CASE WHEN CONTAINS(told, '<<hidden_twins>>') THEN 'hidden: twin rate' END,
        CASE WHEN CONTAINS(told, '<<filled_cells>>') THEN 'expected births stand in for hidden age groups' END,
        CASE
          WHEN CONTAINS(told, '<<unknown_stratum_spread>>')
          THEN 'over 1% of births were spread from the unknown area or group'
        END,
        CASE
          WHEN CONTAINS(told, '<<no_break_at_15_and_45>>')
          THEN 'the general fertility rate needs ages from 15 to 44, in groups that break there'
        END,
        CASE WHEN CONTAINS(told, '<<no_people>>') THEN 'the table of people lacks this period' END,
        CASE
          WHEN CONTAINS(told, '<<no_people_in_area>>')
          THEN 'the table of people lacks this period, or one of its areas'
        END,
        CASE
          WHEN CONTAINS(told, '<<too_few_people>>')
          THEN 'the table of people has fewer than the women: it may be in thousands'
        END,
        CASE WHEN CONTAINS(told, '<<no_survivors>>') THEN 'the life table lacks this period, or some of its ages' END,
        CASE WHEN CONTAINS(told, '<<mostly_unknown_sex>>') THEN 'most births lack the child''s sex' END,
        CASE WHEN CONTAINS(told, '<<no_girls>>') THEN 'no sex ratio, as no child''s sex is F or 2' END,
        CASE
          WHEN CONTAINS(told, '<<mostly_unknown_plurality>>')
          THEN 'most births do not say whether they are single or multiple'
        END,
        CASE
          WHEN CONTAINS(told, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(told, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_summary__worded AS worded
{%- endmacro %}
{# 6111f936981818d1 #}
{% macro _duckdb_tfr_survey__shown(call) -%}
SELECT
  survey_figures.*,
  NULLIF(CONCAT_WS('', findings, input_findings), '') AS found
FROM tfr__survey_figures AS survey_figures
CROSS JOIN tfr__history_findings AS history_findings
{%- endmacro %}
{# 3ed248c9ed648008 #}
{% macro _duckdb_tfr_survey(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CAST(year + {{ call.sql.pool_years }} - 1 AS INT) AS last_year,
  is_total,
  weighted_births AS births,
  unweighted_births,
  exposure,
  tfr,
  tfr_se,
  tfr_lower,
  tfr_upper,
  gfr,
  gfr_se,
  gfr_lower,
  gfr_upper,
  mean_age,
  mean_age_se,
  mean_age_lower,
  mean_age_upper,
  CASE
    WHEN NOT found IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE WHEN CONTAINS(found, '<<unobserved>>') THEN 'no women observed' END,
        CASE
          WHEN CONTAINS(found, '<<unobserved_group>>')
          THEN 'no women observed in the age group from ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<unobserved_group>>', 2), '<<', 1), '<>', 1) || ': narrow the ages'
        END,
        CASE WHEN CONTAINS(found, '<<no_sampled_births>>') THEN 'no births' END,
        CASE WHEN CONTAINS(found, '<<one_cluster_group>>') THEN 'no standard error: one cluster holds an age group' END,
        CASE WHEN CONTAINS(found, '<<error_too_low>>') THEN 'standard error too low: one cluster holds an age group' END,
        CASE
          WHEN CONTAINS(found, '<<one_cluster_births>>')
          THEN 'no standard error of the mean age: one cluster holds all births'
        END,
        CASE
          WHEN CONTAINS(found, '<<few_sampled_births>>')
          THEN 'under 25 births: the figures and their intervals are unreliable'
        END,
        CASE
          WHEN CONTAINS(found, '<<some_ages_observed>>')
          THEN 'only ages ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<some_ages_observed>>', 2), '<<', 1), '<>', 1) || '-' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<some_ages_observed>>', 2), '<<', 1), '<>', 2) || ' are observed'
        END,
        CASE WHEN CONTAINS(found, '<<partly_observed>>') THEN 'only part of the period is observed' END,
        CASE WHEN CONTAINS(found, '<<no_gfr>>') THEN 'no gfr: ages 15-44 are not all observed' END,
        CASE
          WHEN CONTAINS(found, '<<lone_clusters>>')
          THEN 'sampling strata with one cluster: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<lone_clusters>>', 2), '<<', 1), '<>', 1) || ', which tends to make standard errors too high'
        END,
        CASE
          WHEN CONTAINS(found, '<<undated_women>>')
          THEN 'women with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<undated_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<late_women>>')
          THEN 'women who entered after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<late_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<undated_births>>')
          THEN 'births with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<undated_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<motherless_births>>')
          THEN 'births with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<motherless_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<late_births>>')
          THEN 'births after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<late_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<stray_changes>>')
          THEN 'changes with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<stray_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<simultaneous_changes>>')
          THEN 'changes in the same month as another: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<simultaneous_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE WHEN CONTAINS(found, '<<many_twins>>') THEN 'too many twins: check the births for repeated rows' END,
        CASE WHEN CONTAINS(found, '<<total_factor>>') THEN 'all-women factor is that of the whole sample' END,
        CASE
          WHEN CONTAINS(found, '<<male_respondents>>')
          THEN 'men and people of unknown sex, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<male_respondents>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<no_childless_woman>>')
          THEN 'every woman has a birth: the childless seem to be missing'
        END,
        CASE
          WHEN CONTAINS(found, '<<lacking_births>>')
          THEN 'births that the women report but the histories lack: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<lacking_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<unused_sample_weight>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<unused_sample_weight>>', 2), '<<', 1), '<>', 1) || ' looks like a weight but is not used'
        END,
        CASE
          WHEN CONTAINS(found, '<<converted_year>>')
          THEN 'year is converted from the recode''s own calendar, by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<converted_year>>', 2), '<<', 1), '<>', 1) || ' months'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_survey__shown AS shown
{%- endmacro %}
{# 4e1a71834a5011fe #}
{% macro _duckdb_tfr_survey_births__shown(call) -%}
SELECT
  history_replicates.*,
  NULLIF(
    CONCAT_WS(
      '',
      input_findings,
      year_findings,
      CASE
        WHEN (
          NOT {{ call.sql.years }} IS NULL OR {{ call.sql.months }} IS NULL
        )
        AND (
          first_entry > 12 * year OR last_exit < 12 * (
            year + 1
          )
        )
        THEN '<<partly_observed>>'
      END
    ),
    ''
  ) AS found
FROM tfr__history_replicates AS history_replicates
CROSS JOIN tfr__history_findings AS history_findings
{%- endmacro %}
{# b0e99dbd4176460e #}
{% macro _duckdb_tfr_survey_births(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  replicate AS left_out_group,
  year,
  age,
  1 AS age_width,
  place AS birth_order,
  amount AS births,
  squared_weights,
  NOT {{ call.sql.linked }} AS from_survey,
  CASE
    WHEN NOT found IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE WHEN CONTAINS(found, '<<partly_observed>>') THEN 'only part of the period is observed' END,
        CASE
          WHEN CONTAINS(found, '<<undated_women>>')
          THEN 'women with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<undated_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<late_women>>')
          THEN 'women who entered after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<late_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<undated_births>>')
          THEN 'births with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<undated_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<motherless_births>>')
          THEN 'births with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<motherless_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<late_births>>')
          THEN 'births after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<late_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<stray_changes>>')
          THEN 'changes with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<stray_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<simultaneous_changes>>')
          THEN 'changes in the same month as another: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<simultaneous_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE WHEN CONTAINS(found, '<<many_twins>>') THEN 'too many twins: check the births for repeated rows' END,
        CASE WHEN CONTAINS(found, '<<total_factor>>') THEN 'all-women factor is that of the whole sample' END,
        CASE
          WHEN CONTAINS(found, '<<male_respondents>>')
          THEN 'men and people of unknown sex, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<male_respondents>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<no_childless_woman>>')
          THEN 'every woman has a birth: the childless seem to be missing'
        END,
        CASE
          WHEN CONTAINS(found, '<<lacking_births>>')
          THEN 'births that the women report but the histories lack: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<lacking_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<unused_sample_weight>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<unused_sample_weight>>', 2), '<<', 1), '<>', 1) || ' looks like a weight but is not used'
        END,
        CASE
          WHEN CONTAINS(found, '<<converted_year>>')
          THEN 'year is converted from the recode''s own calendar, by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<converted_year>>', 2), '<<', 1), '<>', 1) || ' months'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_survey_births__shown AS shown
{%- endmacro %}
{# 1824d83960126aaf #}
{% macro _duckdb_history_note(call) -%}
SELECT
  CASE
    WHEN NOT input_findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(input_findings, '<<undated_women>>')
          THEN 'women with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<undated_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<late_women>>')
          THEN 'women who entered after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<late_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<undated_births>>')
          THEN 'births with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<undated_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<motherless_births>>')
          THEN 'births with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<motherless_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<late_births>>')
          THEN 'births after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<late_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<stray_changes>>')
          THEN 'changes with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<stray_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<simultaneous_changes>>')
          THEN 'changes in the same month as another: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<simultaneous_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<many_twins>>')
          THEN 'too many twins: check the births for repeated rows'
        END,
        CASE WHEN CONTAINS(input_findings, '<<total_factor>>') THEN 'all-women factor is that of the whole sample' END,
        CASE
          WHEN CONTAINS(input_findings, '<<male_respondents>>')
          THEN 'men and people of unknown sex, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<male_respondents>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<no_childless_woman>>')
          THEN 'every woman has a birth: the childless seem to be missing'
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<lacking_births>>')
          THEN 'births that the women report but the histories lack: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<lacking_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<unused_sample_weight>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<unused_sample_weight>>', 2), '<<', 1), '<>', 1) || ' looks like a weight but is not used'
        END,
        CASE
          WHEN CONTAINS(input_findings, '<<converted_year>>')
          THEN 'year is converted from the recode''s own calendar, by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(input_findings, '<<converted_year>>', 2), '<<', 1), '<>', 1) || ' months'
        END
      ),
      ''
    )
  END AS episode_note,
  CASE
    WHEN NOT NULLIF(CONCAT_WS('', input_findings, year_findings), '') IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<undated_women>>')
          THEN 'women with a placeholder date, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<undated_women>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<late_women>>')
          THEN 'women who entered after the interview, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<late_women>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<undated_births>>')
          THEN 'births with a placeholder date, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<undated_births>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<motherless_births>>')
          THEN 'births with no woman, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<motherless_births>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<late_births>>')
          THEN 'births after the interview, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<late_births>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<stray_changes>>')
          THEN 'changes with no woman, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<stray_changes>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<simultaneous_changes>>')
          THEN 'changes in the same month as another: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<simultaneous_changes>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<many_twins>>')
          THEN 'too many twins: check the births for repeated rows'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<total_factor>>')
          THEN 'all-women factor is that of the whole sample'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<male_respondents>>')
          THEN 'men and people of unknown sex, left out: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<male_respondents>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<no_childless_woman>>')
          THEN 'every woman has a birth: the childless seem to be missing'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<lacking_births>>')
          THEN 'births that the women report but the histories lack: ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<lacking_births>>', 2), '<<', 1),
            '<>',
            1
          )
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<unused_sample_weight>>')
          THEN SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<unused_sample_weight>>', 2), '<<', 1),
            '<>',
            1
          ) || ' looks like a weight but is not used'
        END,
        CASE
          WHEN CONTAINS(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<converted_year>>')
          THEN 'year is converted from the recode''s own calendar, by ' || SPLIT_PART(
            SPLIT_PART(SPLIT_PART(NULLIF(CONCAT_WS('', input_findings, year_findings), ''), '<<converted_year>>', 2), '<<', 1),
            '<>',
            1
          ) || ' months'
        END
      ),
      ''
    )
  END AS cell_note
FROM tfr__history_findings AS history_findings
{%- endmacro %}
{# b4a08d5630f1f921 #}
{% macro _duckdb_tfr_survey_cells(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  1 AS age_width,
  parity,
  duration,
  design_stratum AS stratum,
  psu AS cluster,
  weighted_births AS births,
  exposure,
  squared_weights,
  CAST({{ call.sql.min_age }} AS INT) AS first_age,
  CAST({{ call.sql.max_age }} AS INT) AS last_age,
  cell_note AS note
FROM tfr__history_cells AS history_cells
CROSS JOIN tfr__history_note AS history_note
WHERE
  age BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }}
{%- endmacro %}
{# 40cff462047611d9 #}
{% macro _duckdb_tfr_survey_episodes(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born - 22799 AS born,
  parity,
  last_birth - 22799 AS last_birth,
  GREATEST(first_month, born + 12 * {{ call.sql.min_age }}) - 22799 AS first_month,
  (
    LEAST(end_month, born + 12 * {{ call.sql.max_age }} + 12) - 1
  ) - 22799 AS last_month,
  CASE WHEN end_month <= born + 12 * {{ call.sql.max_age }} + 12 THEN children ELSE 0 END AS births,
  weight,
  design_stratum AS stratum,
  psu AS cluster,
  episode_note AS note
FROM tfr__history_episodes AS history_episodes
CROSS JOIN tfr__history_note AS history_note
WHERE
  end_month > born + 12 * {{ call.sql.min_age }} AND first_month < born + 12 * {{ call.sql.max_age }} + 12
{%- endmacro %}
{# 4e1a71834a5011fe #}
{% macro _duckdb_tfr_survey_population__shown(call) -%}
SELECT
  history_replicates.*,
  NULLIF(
    CONCAT_WS(
      '',
      input_findings,
      year_findings,
      CASE
        WHEN (
          NOT {{ call.sql.years }} IS NULL OR {{ call.sql.months }} IS NULL
        )
        AND (
          first_entry > 12 * year OR last_exit < 12 * (
            year + 1
          )
        )
        THEN '<<partly_observed>>'
      END
    ),
    ''
  ) AS found
FROM tfr__history_replicates AS history_replicates
CROSS JOIN tfr__history_findings AS history_findings
{%- endmacro %}
{# 395a3a3a39aa97f5 #}
{% macro _duckdb_tfr_survey_population(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  replicate AS left_out_group,
  year,
  age,
  1 AS age_width,
  place AS parity,
  amount AS exposure,
  CASE
    WHEN NOT found IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE WHEN CONTAINS(found, '<<partly_observed>>') THEN 'only part of the period is observed' END,
        CASE
          WHEN CONTAINS(found, '<<undated_women>>')
          THEN 'women with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<undated_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<late_women>>')
          THEN 'women who entered after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<late_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<undated_births>>')
          THEN 'births with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<undated_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<motherless_births>>')
          THEN 'births with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<motherless_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<late_births>>')
          THEN 'births after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<late_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<stray_changes>>')
          THEN 'changes with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<stray_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<simultaneous_changes>>')
          THEN 'changes in the same month as another: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<simultaneous_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE WHEN CONTAINS(found, '<<many_twins>>') THEN 'too many twins: check the births for repeated rows' END,
        CASE WHEN CONTAINS(found, '<<total_factor>>') THEN 'all-women factor is that of the whole sample' END,
        CASE
          WHEN CONTAINS(found, '<<male_respondents>>')
          THEN 'men and people of unknown sex, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<male_respondents>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<no_childless_woman>>')
          THEN 'every woman has a birth: the childless seem to be missing'
        END,
        CASE
          WHEN CONTAINS(found, '<<lacking_births>>')
          THEN 'births that the women report but the histories lack: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<lacking_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<unused_sample_weight>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<unused_sample_weight>>', 2), '<<', 1), '<>', 1) || ' looks like a weight but is not used'
        END,
        CASE
          WHEN CONTAINS(found, '<<converted_year>>')
          THEN 'year is converted from the recode''s own calendar, by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<converted_year>>', 2), '<<', 1), '<>', 1) || ' months'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_survey_population__shown AS shown
{%- endmacro %}
{# aeb0cb2967abbd0e #}
{% macro _duckdb_tfr_survey_progression__shown(call) -%}
SELECT
  duration_figures.*,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  NULLIF(CONCAT_WS('', findings, period_findings, input_findings), '') AS found
FROM tfr__duration_figures AS duration_figures
INNER JOIN tfr__interval_labels AS interval_labels
  ON duration_figures.stratum = interval_labels.stratum
CROSS JOIN tfr__history_findings AS history_findings
{%- endmacro %}
{# e9f9fdc2d64ad6b4 #}
{% macro _duckdb_tfr_survey_progression(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CAST(year + {{ call.sql.pool_years }} - 1 AS INT) AS last_year,
  is_total,
  parity,
  progression_ratio,
  progression_ratio_se,
  pdtfr,
  pdtfr_se,
  padtfr,
  padtfr_se,
  CASE
    WHEN NOT found IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE WHEN CONTAINS(found, '<<unobserved>>') THEN 'no women observed' END,
        CASE
          WHEN CONTAINS(found, '<<unobserved_group>>')
          THEN 'no women observed in the age group from ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<unobserved_group>>', 2), '<<', 1), '<>', 1) || ': narrow the ages'
        END,
        CASE
          WHEN CONTAINS(found, '<<too_few_for_durations>>')
          THEN 'under 100 births is too few for pdtfr and padtfr: take a longer period'
        END,
        CASE
          WHEN CONTAINS(found, '<<unobserved_band>>')
          THEN 'no ratio: at some times since the last birth, nobody of this parity is observed'
        END,
        CASE
          WHEN CONTAINS(found, '<<endless_progression>>')
          THEN 'no pdtfr or padtfr: every birth of the top parity has a twin'
        END,
        CASE WHEN CONTAINS(found, '<<no_pdtfr>>') THEN 'no pdtfr: a ratio is missing, or that of the top parity is 1' END,
        CASE
          WHEN CONTAINS(found, '<<mostly_borrowed>>')
          THEN 'no padtfr: over 10% of it would rest on ages and durations with no women observed'
        END,
        CASE
          WHEN CONTAINS(found, '<<partly_borrowed>>')
          THEN 'over 1% of padtfr rests on ages and durations with no women observed'
        END,
        CASE WHEN CONTAINS(found, '<<padtfr_needs_duckdb>>') THEN 'no padtfr: only DuckDB computes it' END,
        CASE
          WHEN CONTAINS(found, '<<no_replicate_error>>')
          THEN 'a standard error is missing: its figure rests on one cluster, or on no births'
        END,
        CASE WHEN CONTAINS(found, '<<ten_year_limit>>') THEN 'pdtfr ignores age and intervals over ten years' END,
        CASE
          WHEN CONTAINS(found, '<<duration_limit>>')
          THEN 'pdtfr ignores age and intervals of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<duration_limit>>', 2), '<<', 1), '<>', 1) || ' months or more'
        END,
        CASE
          WHEN CONTAINS(found, '<<some_ages_observed>>')
          THEN 'only ages ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<some_ages_observed>>', 2), '<<', 1), '<>', 1) || '-' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<some_ages_observed>>', 2), '<<', 1), '<>', 2) || ' are observed'
        END,
        CASE WHEN CONTAINS(found, '<<partly_observed>>') THEN 'only part of the period is observed' END,
        CASE
          WHEN CONTAINS(found, '<<lone_clusters>>')
          THEN 'sampling strata with one cluster: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<lone_clusters>>', 2), '<<', 1), '<>', 1) || ', which tends to make standard errors too high'
        END,
        CASE
          WHEN CONTAINS(found, '<<undated_women>>')
          THEN 'women with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<undated_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<late_women>>')
          THEN 'women who entered after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<late_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<undated_births>>')
          THEN 'births with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<undated_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<motherless_births>>')
          THEN 'births with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<motherless_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<late_births>>')
          THEN 'births after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<late_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<stray_changes>>')
          THEN 'changes with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<stray_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<simultaneous_changes>>')
          THEN 'changes in the same month as another: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<simultaneous_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE WHEN CONTAINS(found, '<<many_twins>>') THEN 'too many twins: check the births for repeated rows' END,
        CASE WHEN CONTAINS(found, '<<total_factor>>') THEN 'all-women factor is that of the whole sample' END,
        CASE
          WHEN CONTAINS(found, '<<male_respondents>>')
          THEN 'men and people of unknown sex, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<male_respondents>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<no_childless_woman>>')
          THEN 'every woman has a birth: the childless seem to be missing'
        END,
        CASE
          WHEN CONTAINS(found, '<<lacking_births>>')
          THEN 'births that the women report but the histories lack: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<lacking_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<unused_sample_weight>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<unused_sample_weight>>', 2), '<<', 1), '<>', 1) || ' looks like a weight but is not used'
        END,
        CASE
          WHEN CONTAINS(found, '<<converted_year>>')
          THEN 'year is converted from the recode''s own calendar, by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<converted_year>>', 2), '<<', 1), '<>', 1) || ' months'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_survey_progression__shown AS shown
{%- endmacro %}
{# cb97ddc75cab82e6 #}
{% macro _duckdb_tfr_survey_rates__shown(call) -%}
SELECT
  survey_rates.*,
  NULLIF(CONCAT_WS('', findings, input_findings), '') AS found
FROM tfr__survey_rates AS survey_rates
CROSS JOIN tfr__history_findings AS history_findings
{%- endmacro %}
{# a98ac375bab622b1 #}
{% macro _duckdb_tfr_survey_rates(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CAST(year + {{ call.sql.pool_years }} - 1 AS INT) AS last_year,
  is_total,
  age,
  width AS age_width,
  weighted_births AS births,
  unweighted_births,
  exposure,
  rate,
  rate_se,
  rate_lower,
  rate_upper,
  CASE
    WHEN NOT found IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE WHEN CONTAINS(found, '<<unobserved>>') THEN 'no women observed' END,
        CASE WHEN CONTAINS(found, '<<one_cluster_rate>>') THEN 'no standard error: one cluster holds this age group' END,
        CASE WHEN CONTAINS(found, '<<rate_without_births>>') THEN 'no standard error: no births' END,
        CASE
          WHEN CONTAINS(found, '<<some_ages_observed>>')
          THEN 'only ages ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<some_ages_observed>>', 2), '<<', 1), '<>', 1) || '-' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<some_ages_observed>>', 2), '<<', 1), '<>', 2) || ' are observed'
        END,
        CASE WHEN CONTAINS(found, '<<partly_observed>>') THEN 'only part of the period is observed' END,
        CASE
          WHEN CONTAINS(found, '<<lone_clusters>>')
          THEN 'sampling strata with one cluster: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<lone_clusters>>', 2), '<<', 1), '<>', 1) || ', which tends to make standard errors too high'
        END,
        CASE
          WHEN CONTAINS(found, '<<undated_women>>')
          THEN 'women with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<undated_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<late_women>>')
          THEN 'women who entered after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<late_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<undated_births>>')
          THEN 'births with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<undated_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<motherless_births>>')
          THEN 'births with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<motherless_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<late_births>>')
          THEN 'births after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<late_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<stray_changes>>')
          THEN 'changes with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<stray_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<simultaneous_changes>>')
          THEN 'changes in the same month as another: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<simultaneous_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE WHEN CONTAINS(found, '<<many_twins>>') THEN 'too many twins: check the births for repeated rows' END,
        CASE WHEN CONTAINS(found, '<<total_factor>>') THEN 'all-women factor is that of the whole sample' END,
        CASE
          WHEN CONTAINS(found, '<<male_respondents>>')
          THEN 'men and people of unknown sex, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<male_respondents>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<no_childless_woman>>')
          THEN 'every woman has a birth: the childless seem to be missing'
        END,
        CASE
          WHEN CONTAINS(found, '<<lacking_births>>')
          THEN 'births that the women report but the histories lack: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<lacking_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<unused_sample_weight>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<unused_sample_weight>>', 2), '<<', 1), '<>', 1) || ' looks like a weight but is not used'
        END,
        CASE
          WHEN CONTAINS(found, '<<converted_year>>')
          THEN 'year is converted from the recode''s own calendar, by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<converted_year>>', 2), '<<', 1), '<>', 1) || ' months'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_survey_rates__shown AS shown
{%- endmacro %}
{# cb97ddc75cab82e6 #}
{% macro _duckdb_tfr_survey_trend__shown(call) -%}
SELECT
  survey_rates.*,
  NULLIF(CONCAT_WS('', findings, input_findings), '') AS found
FROM tfr__survey_rates AS survey_rates
CROSS JOIN tfr__history_findings AS history_findings
{%- endmacro %}
{# 537450783f476a51 #}
{% macro _duckdb_tfr_survey_trend(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year AS years_before_from,
  CAST(year + {{ call.sql.period_years }} - 1 AS INT) AS years_before_to,
  is_total,
  age,
  width AS age_width,
  weighted_births AS births,
  unweighted_births,
  exposure,
  rate,
  rate_se,
  rate_lower,
  rate_upper,
  is_truncated AS truncated,
  CASE
    WHEN NOT found IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE WHEN CONTAINS(found, '<<unobserved>>') THEN 'no women observed' END,
        CASE WHEN CONTAINS(found, '<<one_cluster_rate>>') THEN 'no standard error: one cluster holds this age group' END,
        CASE WHEN CONTAINS(found, '<<rate_without_births>>') THEN 'no standard error: no births' END,
        CASE
          WHEN CONTAINS(found, '<<some_ages_observed>>')
          THEN 'only ages ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<some_ages_observed>>', 2), '<<', 1), '<>', 1) || '-' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<some_ages_observed>>', 2), '<<', 1), '<>', 2) || ' are observed'
        END,
        CASE WHEN CONTAINS(found, '<<partly_observed>>') THEN 'only part of the period is observed' END,
        CASE
          WHEN CONTAINS(found, '<<lone_clusters>>')
          THEN 'sampling strata with one cluster: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<lone_clusters>>', 2), '<<', 1), '<>', 1) || ', which tends to make standard errors too high'
        END,
        CASE
          WHEN CONTAINS(found, '<<undated_women>>')
          THEN 'women with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<undated_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<late_women>>')
          THEN 'women who entered after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<late_women>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<undated_births>>')
          THEN 'births with a placeholder date, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<undated_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<motherless_births>>')
          THEN 'births with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<motherless_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<late_births>>')
          THEN 'births after the interview, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<late_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<stray_changes>>')
          THEN 'changes with no woman, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<stray_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<simultaneous_changes>>')
          THEN 'changes in the same month as another: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<simultaneous_changes>>', 2), '<<', 1), '<>', 1)
        END,
        CASE WHEN CONTAINS(found, '<<many_twins>>') THEN 'too many twins: check the births for repeated rows' END,
        CASE WHEN CONTAINS(found, '<<total_factor>>') THEN 'all-women factor is that of the whole sample' END,
        CASE
          WHEN CONTAINS(found, '<<male_respondents>>')
          THEN 'men and people of unknown sex, left out: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<male_respondents>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<no_childless_woman>>')
          THEN 'every woman has a birth: the childless seem to be missing'
        END,
        CASE
          WHEN CONTAINS(found, '<<lacking_births>>')
          THEN 'births that the women report but the histories lack: ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<lacking_births>>', 2), '<<', 1), '<>', 1)
        END,
        CASE
          WHEN CONTAINS(found, '<<unused_sample_weight>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<unused_sample_weight>>', 2), '<<', 1), '<>', 1) || ' looks like a weight but is not used'
        END,
        CASE
          WHEN CONTAINS(found, '<<converted_year>>')
          THEN 'year is converted from the recode''s own calendar, by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found, '<<converted_year>>', 2), '<<', 1), '<>', 1) || ' months'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_survey_trend__shown AS shown
{%- endmacro %}
