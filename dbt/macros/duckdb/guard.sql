{# 3a39ede083684e4c #}
{% macro _duckdb_worded_january_level(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          SPLIT_PART(
            SPLIT_PART(
              '<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_women>>a negative number of women<0>. Correct it, or set it to NULL if it is missing.<<infinite_women>>an infinite number of women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<january_of_several_dates>>the population has several dates or variants in a year, so it is not one count on 1 January. Keep those of 1 January, or leave out january_first to use their mean.<<unsummable_levels>>the table cannot be summed over the column <0>, whose values overlap or repeat. Name it in the option by, or keep rows that do not overlap. To see which do, use tfrsql''s check.<<total_among_strata>>''<1>'' in <0> holds as many births or women as other areas or groups together, so it may be their total. Leave it out, or it would be counted twice. If it is no total, accept total_among_strata.<<strata_overlap>>the values of the column <0> overlap, as when provinces are listed beside their districts. Keep one kind, or births would be counted twice. If they do not overlap, accept strata_overlap.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<one_january>>a year''s mean number of women needs their count on 1 January of that year and of the next. Add the next year.',
              SPLIT_PART(found.error_finding, '>>', 1) || '>>',
              2
            ),
            '<<',
            1
          ),
          '<0>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
        ),
        '<1>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
      ),
      '<2>',
      SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__january_guard AS january_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__level_guard AS level_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# 7f8f8c05a056c179 #}
{% macro _duckdb_worded_lookup_late_count_level_unfinished(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              SPLIT_PART(
                SPLIT_PART(
                  '<<bad_counted_period>>the option period must be ''year'', ''quarter'' or ''month''.<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000<0>. Divide them, or set rates_per to 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one<0>. Add 1 to it.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<no_rows>>there are no births. Check the table and any filter on it.<<rates_not_counted>>the table holds rates, which cannot be counted. Use tfrsql''s rates.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<unsummable_levels>>the table cannot be summed over the column <0>, whose values overlap or repeat. Name it in the option by, or keep rows that do not overlap. To see which do, use tfrsql''s check.<<unfinished_counts>>the births of <0> are not yet fully registered, and their counts would not show that. Compute the figures from the registry itself, or keep earlier years. To count it all the same, set late to estimate or set late to as_registered.<<total_among_strata>>''<1>'' in <0> holds as many births or women as other areas or groups together, so it may be their total. Leave it out, or it would be counted twice. If it is no total, accept total_among_strata.<<strata_overlap>>the values of the column <0> overlap, as when provinces are listed beside their districts. Keep one kind, or births would be counted twice. If they do not overlap, accept strata_overlap.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.',
                  SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                  2
                ),
                '<<',
                1
              ),
              '<0>',
              SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
            ),
            '<1>',
            SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
          ),
          '<2>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
        ),
        '<3>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
      ),
      '<4>',
      SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__count_guard AS count_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__level_guard AS level_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__unfinished_guard AS unfinished_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# 44758923248c3f31 #}
{% macro _duckdb_worded_lookup_late_breakdown_input_totals_disclosure_overlap(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              REPLACE(
                SPLIT_PART(
                  SPLIT_PART(
                    '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>the option tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>the option history must be ''observed'' or ''stationary''.<<bad_period>>the option period must be ''year'', ''quarter'' or ''month''. To join several years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out the option period or pool_years.<<too_many_strata>>the option by makes <0> groups, so it probably names an id. The limits are 100,000 groups and 10 million groups times periods.<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<no_population>>the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<negative_exposure>>a negative number of women in the column exposure<0>. Correct it, or set it to NULL if it is missing.<<negative_women>>a negative number of women<0>. Correct it, or set it to NULL if it is missing.<<negative_sum_of_women>>a negative number of women over all parities of one age<0>. Correct it, or set it to NULL.<<infinite_women>>an infinite number of women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000<0>. Divide them, or set rates_per to 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one<0>. Add 1 to it.<<repeated_rates>>rates, or births with a column exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in the option by, or give births and population as two tables.<<exposure_differs>>the column exposure differs between the orders of one age, but must be all women of that age. Name any areas or groups in the option by, or give births and population as two tables.<<total_of_parities>>the women with no parity equal the sum of the rest, so they are totals. Remove those rows.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<ages_overlap>>age groups overlap at age <0> in <1>. Keep either the groups or the single ages, and check the column age_width.<<ages_do_not_nest>>the age groups of the births and the population do not nest at age <0>. Group them alike, and give both a column age_width.<<births_in_fives>>the births lie only at multiples of 5, but the women have single ages. Give the births a column age_width: 5 for groups, 1 for single ages.<<no_known_year>>there are no births with a known year. Check the table and any filter on it.<<no_known_part>>no birth has a known <period>. Give the births a column birth_date or month.<<rates_with_population>>rates need no population. Leave it out, or give women by parity as the census.<<no_women>>the <0> has no women aged under 70. If it has a column sex, women must be F, female, women or 2.<<grouped_census>>the census has age groups. Give it by single age: parity cannot be followed in groups.<<census_of_other_years>>the census has no year in common with the births, in any area or group. Give it a year that the births have.<<top_order_above_parity>>top_order is above the women''s highest parity plus 1, so nobody is known to be at risk of it. Set it to <0> or less.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<babys_weight>>the column weight looks like the baby''s, but each row would count as that many births. Leave it out, or set the column weight to 1. If it is a sampling weight, accept babys_weight.<<rolling_without_pools>>the option rolling needs periods of several years. Set pool_years to 2 or more, and leave out pool_from.<<rolling_protected>>overlapping periods cannot be protected, as one year follows from their differences. Leave out the option rolling or min_count.<<needs_counts>><0> needs counts of births, and these are rates. Give births and women.<<strata_ages_differ>>the women of the areas or groups are in different age groups in <0>, so they cannot be summed. Group the ages alike, or leave out the option totals.<<total_among_strata>>''<1>'' in <0> holds as many births or women as other areas or groups together, so it may be their total. Leave it out, or it would be counted twice. If it is no total, accept total_among_strata.<<strata_overlap>>the values of the column <0> overlap, as when provinces are listed beside their districts. Keep one kind, or births would be counted twice. If they do not overlap, accept strata_overlap.<<bad_split>>the option split must be age, birth_order or a further column of the births that is not in the option by, and ''<0>'' is none of them. Check its spelling.<<by_names_result>>the option by names ''<0>'', which is a column of the result. Rename your column.<<survey_protected>>min_count protects complete counts of births, and these are from a survey. Leave it out.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<too_many_tiers>>min_count protects subtotals over at most 4 columns in the option by. Leave some out.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                    2
                  ),
                  '<<',
                  1
                ),
                '<0>',
                CASE
                  WHEN NOT {{ call.sql.min_count }} IS NULL
                  AND NOT CONTAINS(
                    '<<out_of_range>><<bad_ages>><<women_lack_stratum>><<lacks_column>><<lacks_women>><<shape_lacks_column>><<other_shape>><<unreadable_value>><<unreadable_date>><<no_women>><<needs_counts>><<total_among_strata>><<strata_overlap>><<bad_split>><<by_names_result>><<no_area_code>><<unlisted_area>><<subtotal_differs>><<totals_lack_column>><<totals_lack_births>><<totals_lack_stratum>>',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>'
                  )
                  THEN '[...]'
                  ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
                END
              ),
              '<1>',
              CASE
                WHEN NOT {{ call.sql.min_count }} IS NULL
                AND NOT CONTAINS(
                  '<<out_of_range>><<bad_ages>><<women_lack_stratum>><<lacks_column>><<lacks_women>><<other_shape>><<totals_lack_column>><<totals_lack_stratum>>',
                  SPLIT_PART(found.error_finding, '>>', 1) || '>>'
                )
                THEN '[...]'
                ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
              END
            ),
            '<2>',
            CASE
              WHEN NOT {{ call.sql.min_count }} IS NULL
              AND NOT CONTAINS('<<out_of_range>><<unreadable_date>>', SPLIT_PART(found.error_finding, '>>', 1) || '>>')
              THEN '[...]'
              ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
            END
          ),
          '<3>',
          CASE
            WHEN NOT {{ call.sql.min_count }} IS NULL AND NOT CONTAINS('', SPLIT_PART(found.error_finding, '>>', 1) || '>>')
            THEN '[...]'
            ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
          END
        ),
        '<4>',
        CASE
          WHEN NOT {{ call.sql.min_count }} IS NULL AND NOT CONTAINS('', SPLIT_PART(found.error_finding, '>>', 1) || '>>')
          THEN '[...]'
          ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
        END
      ),
      '<period>',
      COALESCE({{ call.sql.period }}, '')
    ) || CASE
      WHEN NOT {{ call.sql.min_count }} IS NULL
      THEN ' Under min_count, errors quote no values. To see them, use tfrsql''s check.'
      ELSE ''
    END
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__breakdown_guard AS breakdown_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__input_guard AS input_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__totals_guard AS totals_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__disclosure_guard AS disclosure_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__overlap_guard AS overlap_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# cab9bb0fd2871e4e #}
{% macro _duckdb_worded_lookup_late_check_option(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              SPLIT_PART(
                SPLIT_PART(
                  '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>the option tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>the option history must be ''observed'' or ''stationary''.<<bad_period>>the option period must be ''year'', ''quarter'' or ''month''. To join several years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out the option period or pool_years.<<by_names_finding>>the option by names ''<0>'', which is a column of the findings. Rename your column.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.',
                  SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                  2
                ),
                '<<',
                1
              ),
              '<0>',
              SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
            ),
            '<1>',
            SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
          ),
          '<2>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
        ),
        '<3>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
      ),
      '<4>',
      SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__check_option_guard AS check_option_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# 3c29748be6b072ed #}
{% macro _duckdb_worded_lookup_late_input_cohort_cohort_table_triangle(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              REPLACE(
                SPLIT_PART(
                  SPLIT_PART(
                    '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>the option tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>the option history must be ''observed'' or ''stationary''.<<bad_period>>the option period must be ''year'', ''quarter'' or ''month''. To join several years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out the option period or pool_years.<<pooled_cohorts>>cohorts are followed year by year. Leave out pool_years.<<too_many_strata>>the option by makes <0> groups, so it probably names an id. The limits are 100,000 groups and 10 million groups times periods.<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<no_population>>the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<negative_exposure>>a negative number of women in the column exposure<0>. Correct it, or set it to NULL if it is missing.<<negative_women>>a negative number of women<0>. Correct it, or set it to NULL if it is missing.<<negative_sum_of_women>>a negative number of women over all parities of one age<0>. Correct it, or set it to NULL.<<infinite_women>>an infinite number of women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000<0>. Divide them, or set rates_per to 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one<0>. Add 1 to it.<<repeated_rates>>rates, or births with a column exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in the option by, or give births and population as two tables.<<exposure_differs>>the column exposure differs between the orders of one age, but must be all women of that age. Name any areas or groups in the option by, or give births and population as two tables.<<total_of_parities>>the women with no parity equal the sum of the rest, so they are totals. Remove those rows.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<ages_overlap>>age groups overlap at age <0> in <1>. Keep either the groups or the single ages, and check the column age_width.<<ages_do_not_nest>>the age groups of the births and the population do not nest at age <0>. Group them alike, and give both a column age_width.<<births_in_fives>>the births lie only at multiples of 5, but the women have single ages. Give the births a column age_width: 5 for groups, 1 for single ages.<<no_known_year>>there are no births with a known year. Check the table and any filter on it.<<no_known_part>>no birth has a known <period>. Give the births a column birth_date or month.<<rates_with_population>>rates need no population. Leave it out, or give women by parity as the census.<<no_women>>the <0> has no women aged under 70. If it has a column sex, women must be F, female, women or 2.<<grouped_census>>the census has age groups. Give it by single age: parity cannot be followed in groups.<<census_of_other_years>>the census has no year in common with the births, in any area or group. Give it a year that the births have.<<top_order_above_parity>>top_order is above the women''s highest parity plus 1, so nobody is known to be at risk of it. Set it to <0> or less.<<one_year_of_cohorts>>the births cover one year, but a cohort spends each age in two. Give a longer series.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<babys_weight>>the column weight looks like the baby''s, but each row would count as that many births. Leave it out, or set the column weight to 1. If it is a sampling weight, accept babys_weight.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<bad_forecast>>the option forecast must be ''trend'' or ''frozen''.<<cohort_off_its_ages>>in the <0>, the cohort <1> cannot be aged <2> in <3>. The column cohort is the women''s year of birth, and age their completed years: correct them, or leave cohort out.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.<<cohort_table_starts_late>>a cohort''s table needs its births from age 15, or the mothers among them would count as childless. Lower min_age to 15 or less, and leave out the rows of the result that you do not need.',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                    2
                  ),
                  '<<',
                  1
                ),
                '<0>',
                SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
              ),
              '<1>',
              SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
            ),
            '<2>',
            SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
          ),
          '<3>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
        ),
        '<4>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
      ),
      '<period>',
      'year'
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__input_guard AS input_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__cohort_guard AS cohort_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__cohort_table_guard AS cohort_table_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__triangle_guard AS triangle_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# a5bc873823b6485d #}
{% macro _duckdb_worded_lookup_late_input_cohort_triangle(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              REPLACE(
                SPLIT_PART(
                  SPLIT_PART(
                    '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>the option tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>the option history must be ''observed'' or ''stationary''.<<bad_period>>the option period must be ''year'', ''quarter'' or ''month''. To join several years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out the option period or pool_years.<<pooled_cohorts>>cohorts are followed year by year. Leave out pool_years.<<too_many_strata>>the option by makes <0> groups, so it probably names an id. The limits are 100,000 groups and 10 million groups times periods.<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<no_population>>the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<negative_exposure>>a negative number of women in the column exposure<0>. Correct it, or set it to NULL if it is missing.<<negative_women>>a negative number of women<0>. Correct it, or set it to NULL if it is missing.<<negative_sum_of_women>>a negative number of women over all parities of one age<0>. Correct it, or set it to NULL.<<infinite_women>>an infinite number of women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000<0>. Divide them, or set rates_per to 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one<0>. Add 1 to it.<<repeated_rates>>rates, or births with a column exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in the option by, or give births and population as two tables.<<exposure_differs>>the column exposure differs between the orders of one age, but must be all women of that age. Name any areas or groups in the option by, or give births and population as two tables.<<total_of_parities>>the women with no parity equal the sum of the rest, so they are totals. Remove those rows.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<ages_overlap>>age groups overlap at age <0> in <1>. Keep either the groups or the single ages, and check the column age_width.<<ages_do_not_nest>>the age groups of the births and the population do not nest at age <0>. Group them alike, and give both a column age_width.<<births_in_fives>>the births lie only at multiples of 5, but the women have single ages. Give the births a column age_width: 5 for groups, 1 for single ages.<<no_known_year>>there are no births with a known year. Check the table and any filter on it.<<no_known_part>>no birth has a known <period>. Give the births a column birth_date or month.<<rates_with_population>>rates need no population. Leave it out, or give women by parity as the census.<<no_women>>the <0> has no women aged under 70. If it has a column sex, women must be F, female, women or 2.<<grouped_census>>the census has age groups. Give it by single age: parity cannot be followed in groups.<<census_of_other_years>>the census has no year in common with the births, in any area or group. Give it a year that the births have.<<top_order_above_parity>>top_order is above the women''s highest parity plus 1, so nobody is known to be at risk of it. Set it to <0> or less.<<one_year_of_cohorts>>the births cover one year, but a cohort spends each age in two. Give a longer series.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<babys_weight>>the column weight looks like the baby''s, but each row would count as that many births. Leave it out, or set the column weight to 1. If it is a sampling weight, accept babys_weight.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<bad_forecast>>the option forecast must be ''trend'' or ''frozen''.<<cohort_off_its_ages>>in the <0>, the cohort <1> cannot be aged <2> in <3>. The column cohort is the women''s year of birth, and age their completed years: correct them, or leave cohort out.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                    2
                  ),
                  '<<',
                  1
                ),
                '<0>',
                SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
              ),
              '<1>',
              SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
            ),
            '<2>',
            SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
          ),
          '<3>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
        ),
        '<4>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
      ),
      '<period>',
      'year'
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__input_guard AS input_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__cohort_guard AS cohort_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__triangle_guard AS triangle_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# 023d782cb142bdba #}
{% macro _duckdb_worded_lookup_late_input_compared_years_comparison_overlap_draws(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              REPLACE(
                SPLIT_PART(
                  SPLIT_PART(
                    '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>the option tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>the option history must be ''observed'' or ''stationary''.<<bad_period>>the option period must be ''year'', ''quarter'' or ''month''. To join several years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out the option period or pool_years.<<absent_year>><0> is not a year of the births. Choose one that they have. For pooled years, give the first.<<too_many_draws>>the areas or groups, times the periods, times the draws come to over 10 million. Take fewer areas or groups at a time, or lower the option draws.<<too_many_strata>>the option by makes <0> groups, so it probably names an id. The limits are 100,000 groups and 10 million groups times periods.<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<no_population>>the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<negative_exposure>>a negative number of women in the column exposure<0>. Correct it, or set it to NULL if it is missing.<<negative_women>>a negative number of women<0>. Correct it, or set it to NULL if it is missing.<<negative_sum_of_women>>a negative number of women over all parities of one age<0>. Correct it, or set it to NULL.<<infinite_women>>an infinite number of women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000<0>. Divide them, or set rates_per to 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one<0>. Add 1 to it.<<repeated_rates>>rates, or births with a column exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in the option by, or give births and population as two tables.<<exposure_differs>>the column exposure differs between the orders of one age, but must be all women of that age. Name any areas or groups in the option by, or give births and population as two tables.<<total_of_parities>>the women with no parity equal the sum of the rest, so they are totals. Remove those rows.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<ages_overlap>>age groups overlap at age <0> in <1>. Keep either the groups or the single ages, and check the column age_width.<<ages_do_not_nest>>the age groups of the births and the population do not nest at age <0>. Group them alike, and give both a column age_width.<<births_in_fives>>the births lie only at multiples of 5, but the women have single ages. Give the births a column age_width: 5 for groups, 1 for single ages.<<no_known_year>>there are no births with a known year. Check the table and any filter on it.<<no_known_part>>no birth has a known <period>. Give the births a column birth_date or month.<<rates_with_population>>rates need no population. Leave it out, or give women by parity as the census.<<no_women>>the <0> has no women aged under 70. If it has a column sex, women must be F, female, women or 2.<<grouped_census>>the census has age groups. Give it by single age: parity cannot be followed in groups.<<census_of_other_years>>the census has no year in common with the births, in any area or group. Give it a year that the births have.<<top_order_above_parity>>top_order is above the women''s highest parity plus 1, so nobody is known to be at risk of it. Set it to <0> or less.<<intervals_of_rates>>intervals need counts of births, and the table holds rates. Give births and a population.<<intervals_of_survey>>these counts come from a survey, whose errors depend on its design. Use tfrsql''s survey, which gives them.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<babys_weight>>the column weight looks like the baby''s, but each row would count as that many births. Leave it out, or set the column weight to 1. If it is a sampling weight, accept babys_weight.<<strata_ages_differ>>the women of the areas or groups are in different age groups in <0>, so they cannot be summed. Group the ages alike, or leave out the option totals.<<total_among_strata>>''<1>'' in <0> holds as many births or women as other areas or groups together, so it may be their total. Leave it out, or it would be counted twice. If it is no total, accept total_among_strata.<<strata_overlap>>the values of the column <0> overlap, as when provinces are listed beside their districts. Keep one kind, or births would be counted twice. If they do not overlap, accept strata_overlap.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<bad_parts>>the option parts must be ''age'', ''birth_order'', ''tempo'', ''parity'' or ''composition''.<<covariate_and_composition>>the option covariate goes with the parts ''composition''. Name a covariate and set parts to composition, or do neither.<<compare_and_levels>>the option compare goes with from_level and to_level. Give all three, or none.<<covariate_is_compared>>the option compare and the option covariate name the same column. Choose another covariate.<<not_for_these_parts>><0> is only for the parts <1>. Leave it out.<<compare_needs_duckdb>>the option compare and the option covariate work only in DuckDB. Count the births with tfrsql''s births here, and compare the counts there.<<composition_of_rates>>composition needs the women of each category, and the table holds rates. Give births and a population.<<absent_level>><0> has no value ''<1>''. Write it as the tables do, such as ''<2>''.<<nothing_to_compare>>the births cover one period. Give more years, or compare two groups with the option compare, from_level and to_level.<<by_names_effect>>the option by names ''<0>'', which is a column of the result. Rename your column.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                    2
                  ),
                  '<<',
                  1
                ),
                '<0>',
                SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
              ),
              '<1>',
              SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
            ),
            '<2>',
            SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
          ),
          '<3>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
        ),
        '<4>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
      ),
      '<period>',
      'year'
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__input_guard AS input_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__compared_years_guard AS compared_years_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__comparison_guard AS comparison_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__overlap_guard AS overlap_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__draws_guard AS draws_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# 26f94587217f47b3 #}
{% macro _duckdb_worded_lookup_late_option_men_fathers_input(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              REPLACE(
                SPLIT_PART(
                  SPLIT_PART(
                    '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>the option tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>the option history must be ''observed'' or ''stationary''.<<bad_period>>the option period must be ''year'', ''quarter'' or ''month''. To join several years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out the option period or pool_years.<<too_many_strata>>the option by makes <0> groups, so it probably names an id. The limits are 100,000 groups and 10 million groups times periods.<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<no_population>>the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<negative_exposure>>a negative number of women in the column exposure<0>. Correct it, or set it to NULL if it is missing.<<negative_women>>a negative number of women<0>. Correct it, or set it to NULL if it is missing.<<negative_sum_of_women>>a negative number of women over all parities of one age<0>. Correct it, or set it to NULL.<<infinite_women>>an infinite number of women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000<0>. Divide them, or set rates_per to 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one<0>. Add 1 to it.<<repeated_rates>>rates, or births with a column exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in the option by, or give births and population as two tables.<<exposure_differs>>the column exposure differs between the orders of one age, but must be all women of that age. Name any areas or groups in the option by, or give births and population as two tables.<<total_of_parities>>the women with no parity equal the sum of the rest, so they are totals. Remove those rows.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<ages_overlap>>age groups overlap at age <0> in <1>. Keep either the groups or the single ages, and check the column age_width.<<ages_do_not_nest>>the age groups of the births and the population do not nest at age <0>. Group them alike, and give both a column age_width.<<births_in_fives>>the births lie only at multiples of 5, but the women have single ages. Give the births a column age_width: 5 for groups, 1 for single ages.<<no_known_year>>there are no births with a known year. Check the table and any filter on it.<<no_known_part>>no birth has a known <period>. Give the births a column birth_date or month.<<rates_with_population>>rates need no population. Leave it out, or give women by parity as the census.<<no_women>>the <0> has no women aged under 70. If it has a column sex, women must be F, female, women or 2.<<grouped_census>>the census has age groups. Give it by single age: parity cannot be followed in groups.<<census_of_other_years>>the census has no year in common with the births, in any area or group. Give it a year that the births have.<<top_order_above_parity>>top_order is above the women''s highest parity plus 1, so nobody is known to be at risk of it. Set it to <0> or less.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<babys_weight>>the column weight looks like the baby''s, but each row would count as that many births. Leave it out, or set the column weight to 1. If it is a sampling weight, accept babys_weight.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.<<births_lack_father>>the births have no column father_age, nor father_birth_date beside the child''s birth_date. Rename the column that holds the father''s age or date of birth.<<unreadable_father_age>>the births have the father_age ''<0>'', which is neither an age such as 27 nor a group such as 25-29 or 50+. Correct it, or leave it empty if the age is unknown.<<fathers_from_rates>>the births are given as rates, and men''s fertility needs their numbers. Give a row for each birth, or counts in a column births.<<men_lack_exposure>>the table of men has no column exposure. Give that name to the column with the number of men at mid-year.<<no_men>>the table of men has no men aged under 70. If it has a column for sex, label the men M or male. Check too that its ages are numbers.<<unclear_sexes>>the labels for sex in the table of men do not show which rows are the men, as H and M or 0 and 1 would not. Label them male and female, or keep only the men''s rows.<<negative_men>>the table of men has a negative number in <0>, at age <1>. Correct it, or leave it empty if it is unknown.',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                    2
                  ),
                  '<<',
                  1
                ),
                '<0>',
                SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
              ),
              '<1>',
              SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
            ),
            '<2>',
            SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
          ),
          '<3>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
        ),
        '<4>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
      ),
      '<period>',
      'year'
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__option_guard AS option_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__men_guard AS men_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__fathers_guard AS fathers_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__input_guard AS input_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# 12ab95c9a0ad3d1a #}
{% macro _duckdb_worded_lookup_late_input(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              REPLACE(
                SPLIT_PART(
                  SPLIT_PART(
                    '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>the option tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>the option history must be ''observed'' or ''stationary''.<<bad_period>>the option period must be ''year'', ''quarter'' or ''month''. To join several years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out the option period or pool_years.<<too_many_strata>>the option by makes <0> groups, so it probably names an id. The limits are 100,000 groups and 10 million groups times periods.<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<no_population>>the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<negative_exposure>>a negative number of women in the column exposure<0>. Correct it, or set it to NULL if it is missing.<<negative_women>>a negative number of women<0>. Correct it, or set it to NULL if it is missing.<<negative_sum_of_women>>a negative number of women over all parities of one age<0>. Correct it, or set it to NULL.<<infinite_women>>an infinite number of women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000<0>. Divide them, or set rates_per to 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one<0>. Add 1 to it.<<repeated_rates>>rates, or births with a column exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in the option by, or give births and population as two tables.<<exposure_differs>>the column exposure differs between the orders of one age, but must be all women of that age. Name any areas or groups in the option by, or give births and population as two tables.<<total_of_parities>>the women with no parity equal the sum of the rest, so they are totals. Remove those rows.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<ages_overlap>>age groups overlap at age <0> in <1>. Keep either the groups or the single ages, and check the column age_width.<<ages_do_not_nest>>the age groups of the births and the population do not nest at age <0>. Group them alike, and give both a column age_width.<<births_in_fives>>the births lie only at multiples of 5, but the women have single ages. Give the births a column age_width: 5 for groups, 1 for single ages.<<no_known_year>>there are no births with a known year. Check the table and any filter on it.<<no_known_part>>no birth has a known <period>. Give the births a column birth_date or month.<<rates_with_population>>rates need no population. Leave it out, or give women by parity as the census.<<no_women>>the <0> has no women aged under 70. If it has a column sex, women must be F, female, women or 2.<<grouped_census>>the census has age groups. Give it by single age: parity cannot be followed in groups.<<census_of_other_years>>the census has no year in common with the births, in any area or group. Give it a year that the births have.<<top_order_above_parity>>top_order is above the women''s highest parity plus 1, so nobody is known to be at risk of it. Set it to <0> or less.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<babys_weight>>the column weight looks like the baby''s, but each row would count as that many births. Leave it out, or set the column weight to 1. If it is a sampling weight, accept babys_weight.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                    2
                  ),
                  '<<',
                  1
                ),
                '<0>',
                SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
              ),
              '<1>',
              SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
            ),
            '<2>',
            SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
          ),
          '<3>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
        ),
        '<4>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
      ),
      '<period>',
      COALESCE({{ call.sql.period }}, '')
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__input_guard AS input_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# 1d2093477580ac57 #}
{% macro _duckdb_worded_lookup_late_input_totals_disclosure_overlap(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              REPLACE(
                SPLIT_PART(
                  SPLIT_PART(
                    '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>the option tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>the option history must be ''observed'' or ''stationary''.<<bad_period>>the option period must be ''year'', ''quarter'' or ''month''. To join several years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out the option period or pool_years.<<too_many_strata>>the option by makes <0> groups, so it probably names an id. The limits are 100,000 groups and 10 million groups times periods.<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<no_population>>the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<negative_exposure>>a negative number of women in the column exposure<0>. Correct it, or set it to NULL if it is missing.<<negative_women>>a negative number of women<0>. Correct it, or set it to NULL if it is missing.<<negative_sum_of_women>>a negative number of women over all parities of one age<0>. Correct it, or set it to NULL.<<infinite_women>>an infinite number of women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000<0>. Divide them, or set rates_per to 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one<0>. Add 1 to it.<<repeated_rates>>rates, or births with a column exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in the option by, or give births and population as two tables.<<exposure_differs>>the column exposure differs between the orders of one age, but must be all women of that age. Name any areas or groups in the option by, or give births and population as two tables.<<total_of_parities>>the women with no parity equal the sum of the rest, so they are totals. Remove those rows.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<ages_overlap>>age groups overlap at age <0> in <1>. Keep either the groups or the single ages, and check the column age_width.<<ages_do_not_nest>>the age groups of the births and the population do not nest at age <0>. Group them alike, and give both a column age_width.<<births_in_fives>>the births lie only at multiples of 5, but the women have single ages. Give the births a column age_width: 5 for groups, 1 for single ages.<<no_known_year>>there are no births with a known year. Check the table and any filter on it.<<no_known_part>>no birth has a known <period>. Give the births a column birth_date or month.<<rates_with_population>>rates need no population. Leave it out, or give women by parity as the census.<<no_women>>the <0> has no women aged under 70. If it has a column sex, women must be F, female, women or 2.<<grouped_census>>the census has age groups. Give it by single age: parity cannot be followed in groups.<<census_of_other_years>>the census has no year in common with the births, in any area or group. Give it a year that the births have.<<top_order_above_parity>>top_order is above the women''s highest parity plus 1, so nobody is known to be at risk of it. Set it to <0> or less.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<babys_weight>>the column weight looks like the baby''s, but each row would count as that many births. Leave it out, or set the column weight to 1. If it is a sampling weight, accept babys_weight.<<rolling_without_pools>>the option rolling needs periods of several years. Set pool_years to 2 or more, and leave out pool_from.<<rolling_protected>>overlapping periods cannot be protected, as one year follows from their differences. Leave out the option rolling or min_count.<<needs_counts>><0> needs counts of births, and these are rates. Give births and women.<<strata_ages_differ>>the women of the areas or groups are in different age groups in <0>, so they cannot be summed. Group the ages alike, or leave out the option totals.<<total_among_strata>>''<1>'' in <0> holds as many births or women as other areas or groups together, so it may be their total. Leave it out, or it would be counted twice. If it is no total, accept total_among_strata.<<strata_overlap>>the values of the column <0> overlap, as when provinces are listed beside their districts. Keep one kind, or births would be counted twice. If they do not overlap, accept strata_overlap.<<by_names_result>>the option by names ''<0>'', which is a column of the result. Rename your column.<<survey_protected>>min_count protects complete counts of births, and these are from a survey. Leave it out.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<too_many_tiers>>min_count protects subtotals over at most 4 columns in the option by. Leave some out.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                    2
                  ),
                  '<<',
                  1
                ),
                '<0>',
                CASE
                  WHEN NOT {{ call.sql.min_count }} IS NULL
                  AND NOT CONTAINS(
                    '<<out_of_range>><<bad_ages>><<women_lack_stratum>><<lacks_column>><<lacks_women>><<shape_lacks_column>><<other_shape>><<unreadable_value>><<unreadable_date>><<no_women>><<needs_counts>><<total_among_strata>><<strata_overlap>><<by_names_result>><<no_area_code>><<unlisted_area>><<subtotal_differs>><<totals_lack_column>><<totals_lack_births>><<totals_lack_stratum>>',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>'
                  )
                  THEN '[...]'
                  ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
                END
              ),
              '<1>',
              CASE
                WHEN NOT {{ call.sql.min_count }} IS NULL
                AND NOT CONTAINS(
                  '<<out_of_range>><<bad_ages>><<women_lack_stratum>><<lacks_column>><<lacks_women>><<other_shape>><<totals_lack_column>><<totals_lack_stratum>>',
                  SPLIT_PART(found.error_finding, '>>', 1) || '>>'
                )
                THEN '[...]'
                ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
              END
            ),
            '<2>',
            CASE
              WHEN NOT {{ call.sql.min_count }} IS NULL
              AND NOT CONTAINS('<<out_of_range>><<unreadable_date>>', SPLIT_PART(found.error_finding, '>>', 1) || '>>')
              THEN '[...]'
              ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
            END
          ),
          '<3>',
          CASE
            WHEN NOT {{ call.sql.min_count }} IS NULL AND NOT CONTAINS('', SPLIT_PART(found.error_finding, '>>', 1) || '>>')
            THEN '[...]'
            ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
          END
        ),
        '<4>',
        CASE
          WHEN NOT {{ call.sql.min_count }} IS NULL AND NOT CONTAINS('', SPLIT_PART(found.error_finding, '>>', 1) || '>>')
          THEN '[...]'
          ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
        END
      ),
      '<period>',
      COALESCE({{ call.sql.period }}, '')
    ) || CASE
      WHEN NOT {{ call.sql.min_count }} IS NULL
      THEN ' Under min_count, errors quote no values. To see them, use tfrsql''s check.'
      ELSE ''
    END
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__input_guard AS input_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__totals_guard AS totals_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__disclosure_guard AS disclosure_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__overlap_guard AS overlap_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# e23bf52c8ddd1c66 #}
{% macro _duckdb_worded_lookup_late_input_totals_overlap(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              REPLACE(
                SPLIT_PART(
                  SPLIT_PART(
                    '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>the option tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>the option history must be ''observed'' or ''stationary''.<<bad_period>>the option period must be ''year'', ''quarter'' or ''month''. To join several years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out the option period or pool_years.<<too_many_strata>>the option by makes <0> groups, so it probably names an id. The limits are 100,000 groups and 10 million groups times periods.<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<no_population>>the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<negative_exposure>>a negative number of women in the column exposure<0>. Correct it, or set it to NULL if it is missing.<<negative_women>>a negative number of women<0>. Correct it, or set it to NULL if it is missing.<<negative_sum_of_women>>a negative number of women over all parities of one age<0>. Correct it, or set it to NULL.<<infinite_women>>an infinite number of women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000<0>. Divide them, or set rates_per to 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one<0>. Add 1 to it.<<repeated_rates>>rates, or births with a column exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in the option by, or give births and population as two tables.<<exposure_differs>>the column exposure differs between the orders of one age, but must be all women of that age. Name any areas or groups in the option by, or give births and population as two tables.<<total_of_parities>>the women with no parity equal the sum of the rest, so they are totals. Remove those rows.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<ages_overlap>>age groups overlap at age <0> in <1>. Keep either the groups or the single ages, and check the column age_width.<<ages_do_not_nest>>the age groups of the births and the population do not nest at age <0>. Group them alike, and give both a column age_width.<<births_in_fives>>the births lie only at multiples of 5, but the women have single ages. Give the births a column age_width: 5 for groups, 1 for single ages.<<no_known_year>>there are no births with a known year. Check the table and any filter on it.<<no_known_part>>no birth has a known <period>. Give the births a column birth_date or month.<<rates_with_population>>rates need no population. Leave it out, or give women by parity as the census.<<no_women>>the <0> has no women aged under 70. If it has a column sex, women must be F, female, women or 2.<<grouped_census>>the census has age groups. Give it by single age: parity cannot be followed in groups.<<census_of_other_years>>the census has no year in common with the births, in any area or group. Give it a year that the births have.<<top_order_above_parity>>top_order is above the women''s highest parity plus 1, so nobody is known to be at risk of it. Set it to <0> or less.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<babys_weight>>the column weight looks like the baby''s, but each row would count as that many births. Leave it out, or set the column weight to 1. If it is a sampling weight, accept babys_weight.<<rolling_without_pools>>the option rolling needs periods of several years. Set pool_years to 2 or more, and leave out pool_from.<<needs_counts>><0> needs counts of births, and these are rates. Give births and women.<<strata_ages_differ>>the women of the areas or groups are in different age groups in <0>, so they cannot be summed. Group the ages alike, or leave out the option totals.<<total_among_strata>>''<1>'' in <0> holds as many births or women as other areas or groups together, so it may be their total. Leave it out, or it would be counted twice. If it is no total, accept total_among_strata.<<strata_overlap>>the values of the column <0> overlap, as when provinces are listed beside their districts. Keep one kind, or births would be counted twice. If they do not overlap, accept strata_overlap.<<by_names_result>>the option by names ''<0>'', which is a column of the result. Rename your column.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                    2
                  ),
                  '<<',
                  1
                ),
                '<0>',
                SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
              ),
              '<1>',
              SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
            ),
            '<2>',
            SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
          ),
          '<3>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
        ),
        '<4>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
      ),
      '<period>',
      COALESCE({{ call.sql.period }}, '')
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__input_guard AS input_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__totals_guard AS totals_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__overlap_guard AS overlap_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# b7ed93de4b8d2a07 #}
{% macro _duckdb_worded_lookup_late_input_method(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              REPLACE(
                SPLIT_PART(
                  SPLIT_PART(
                    '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>the option tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>the option history must be ''observed'' or ''stationary''.<<bad_period>>the option period must be ''year'', ''quarter'' or ''month''. To join several years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out the option period or pool_years.<<exponential_method>>for the exponential table, use tfrsql''s exponential_life_table.<<bad_method>>the option method must be ''linear'', ''discrete'' or ''half_year''.<<too_many_strata>>the option by makes <0> groups, so it probably names an id. The limits are 100,000 groups and 10 million groups times periods.<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<no_population>>the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<negative_exposure>>a negative number of women in the column exposure<0>. Correct it, or set it to NULL if it is missing.<<negative_women>>a negative number of women<0>. Correct it, or set it to NULL if it is missing.<<negative_sum_of_women>>a negative number of women over all parities of one age<0>. Correct it, or set it to NULL.<<infinite_women>>an infinite number of women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000<0>. Divide them, or set rates_per to 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one<0>. Add 1 to it.<<repeated_rates>>rates, or births with a column exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in the option by, or give births and population as two tables.<<exposure_differs>>the column exposure differs between the orders of one age, but must be all women of that age. Name any areas or groups in the option by, or give births and population as two tables.<<total_of_parities>>the women with no parity equal the sum of the rest, so they are totals. Remove those rows.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<ages_overlap>>age groups overlap at age <0> in <1>. Keep either the groups or the single ages, and check the column age_width.<<ages_do_not_nest>>the age groups of the births and the population do not nest at age <0>. Group them alike, and give both a column age_width.<<births_in_fives>>the births lie only at multiples of 5, but the women have single ages. Give the births a column age_width: 5 for groups, 1 for single ages.<<no_known_year>>there are no births with a known year. Check the table and any filter on it.<<no_known_part>>no birth has a known <period>. Give the births a column birth_date or month.<<rates_with_population>>rates need no population. Leave it out, or give women by parity as the census.<<no_women>>the <0> has no women aged under 70. If it has a column sex, women must be F, female, women or 2.<<grouped_census>>the census has age groups. Give it by single age: parity cannot be followed in groups.<<census_of_other_years>>the census has no year in common with the births, in any area or group. Give it a year that the births have.<<top_order_above_parity>>top_order is above the women''s highest parity plus 1, so nobody is known to be at risk of it. Set it to <0> or less.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<babys_weight>>the column weight looks like the baby''s, but each row would count as that many births. Leave it out, or set the column weight to 1. If it is a sampling weight, accept babys_weight.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                    2
                  ),
                  '<<',
                  1
                ),
                '<0>',
                SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
              ),
              '<1>',
              SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
            ),
            '<2>',
            SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
          ),
          '<3>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
        ),
        '<4>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
      ),
      '<period>',
      COALESCE({{ call.sql.period }}, '')
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__input_guard AS input_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__method_guard AS method_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# 30dd10f29b26dea8 #}
{% macro _duckdb_worded_lookup_late_input_compared_years_draws(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              REPLACE(
                SPLIT_PART(
                  SPLIT_PART(
                    '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>the option tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>the option history must be ''observed'' or ''stationary''.<<bad_period>>the option period must be ''year'', ''quarter'' or ''month''. To join several years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out the option period or pool_years.<<absent_year>><0> is not a year of the births. Choose one that they have. For pooled years, give the first.<<too_many_draws>>the areas or groups, times the periods, times the draws come to over 10 million. Take fewer areas or groups at a time, or lower the option draws.<<too_many_strata>>the option by makes <0> groups, so it probably names an id. The limits are 100,000 groups and 10 million groups times periods.<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<no_population>>the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<negative_exposure>>a negative number of women in the column exposure<0>. Correct it, or set it to NULL if it is missing.<<negative_women>>a negative number of women<0>. Correct it, or set it to NULL if it is missing.<<negative_sum_of_women>>a negative number of women over all parities of one age<0>. Correct it, or set it to NULL.<<infinite_women>>an infinite number of women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000<0>. Divide them, or set rates_per to 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one<0>. Add 1 to it.<<repeated_rates>>rates, or births with a column exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in the option by, or give births and population as two tables.<<exposure_differs>>the column exposure differs between the orders of one age, but must be all women of that age. Name any areas or groups in the option by, or give births and population as two tables.<<total_of_parities>>the women with no parity equal the sum of the rest, so they are totals. Remove those rows.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<ages_overlap>>age groups overlap at age <0> in <1>. Keep either the groups or the single ages, and check the column age_width.<<ages_do_not_nest>>the age groups of the births and the population do not nest at age <0>. Group them alike, and give both a column age_width.<<births_in_fives>>the births lie only at multiples of 5, but the women have single ages. Give the births a column age_width: 5 for groups, 1 for single ages.<<no_known_year>>there are no births with a known year. Check the table and any filter on it.<<no_known_part>>no birth has a known <period>. Give the births a column birth_date or month.<<rates_with_population>>rates need no population. Leave it out, or give women by parity as the census.<<no_women>>the <0> has no women aged under 70. If it has a column sex, women must be F, female, women or 2.<<grouped_census>>the census has age groups. Give it by single age: parity cannot be followed in groups.<<census_of_other_years>>the census has no year in common with the births, in any area or group. Give it a year that the births have.<<top_order_above_parity>>top_order is above the women''s highest parity plus 1, so nobody is known to be at risk of it. Set it to <0> or less.<<intervals_of_rates>>intervals need counts of births, and the table holds rates. Give births and a population.<<intervals_of_survey>>these counts come from a survey, whose errors depend on its design. Use tfrsql''s survey, which gives them.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<babys_weight>>the column weight looks like the baby''s, but each row would count as that many births. Leave it out, or set the column weight to 1. If it is a sampling weight, accept babys_weight.<<total_among_strata>>''<1>'' in <0> holds as many births or women as other areas or groups together, so it may be their total. Leave it out, or it would be counted twice. If it is no total, accept total_among_strata.<<strata_overlap>>the values of the column <0> overlap, as when provinces are listed beside their districts. Keep one kind, or births would be counted twice. If they do not overlap, accept strata_overlap.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                    2
                  ),
                  '<<',
                  1
                ),
                '<0>',
                SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
              ),
              '<1>',
              SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
            ),
            '<2>',
            SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
          ),
          '<3>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
        ),
        '<4>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
      ),
      '<period>',
      COALESCE({{ call.sql.period }}, '')
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__input_guard AS input_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__compared_years_guard AS compared_years_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__draws_guard AS draws_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# fddb47460e590bf7 #}
{% macro _duckdb_worded_lookup_late_input_monthly(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              REPLACE(
                SPLIT_PART(
                  SPLIT_PART(
                    '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>the option tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>the option history must be ''observed'' or ''stationary''.<<bad_period>>the option period must be ''year'', ''quarter'' or ''month''. To join several years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out the option period or pool_years.<<too_many_strata>>the option by makes <0> groups, so it probably names an id. The limits are 100,000 groups and 10 million groups times periods.<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<no_population>>the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<negative_exposure>>a negative number of women in the column exposure<0>. Correct it, or set it to NULL if it is missing.<<negative_women>>a negative number of women<0>. Correct it, or set it to NULL if it is missing.<<negative_sum_of_women>>a negative number of women over all parities of one age<0>. Correct it, or set it to NULL.<<infinite_women>>an infinite number of women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000<0>. Divide them, or set rates_per to 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one<0>. Add 1 to it.<<repeated_rates>>rates, or births with a column exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in the option by, or give births and population as two tables.<<exposure_differs>>the column exposure differs between the orders of one age, but must be all women of that age. Name any areas or groups in the option by, or give births and population as two tables.<<total_of_parities>>the women with no parity equal the sum of the rest, so they are totals. Remove those rows.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<ages_overlap>>age groups overlap at age <0> in <1>. Keep either the groups or the single ages, and check the column age_width.<<ages_do_not_nest>>the age groups of the births and the population do not nest at age <0>. Group them alike, and give both a column age_width.<<births_in_fives>>the births lie only at multiples of 5, but the women have single ages. Give the births a column age_width: 5 for groups, 1 for single ages.<<no_known_year>>there are no births with a known year. Check the table and any filter on it.<<no_known_part>>no birth has a known <period>. Give the births a column birth_date or month.<<rates_with_population>>rates need no population. Leave it out, or give women by parity as the census.<<no_women>>the <0> has no women aged under 70. If it has a column sex, women must be F, female, women or 2.<<grouped_census>>the census has age groups. Give it by single age: parity cannot be followed in groups.<<census_of_other_years>>the census has no year in common with the births, in any area or group. Give it a year that the births have.<<top_order_above_parity>>top_order is above the women''s highest parity plus 1, so nobody is known to be at risk of it. Set it to <0> or less.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<babys_weight>>the column weight looks like the baby''s, but each row would count as that many births. Leave it out, or set the column weight to 1. If it is a sampling weight, accept babys_weight.<<needs_counts>><0> needs counts of births, and these are rates. Give births and women.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.<<totals_lack_months>>the table totals needs the columns year, month and births, a column for each month, or birth_date. Rename its columns.<<totals_registered_late>>the table totals has dates of registration, but the births have none, so its last months cannot be judged. Give the registry as the births too, or leave out that column and the months that are not complete.',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                    2
                  ),
                  '<<',
                  1
                ),
                '<0>',
                SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
              ),
              '<1>',
              SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
            ),
            '<2>',
            SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
          ),
          '<3>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
        ),
        '<4>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
      ),
      '<period>',
      'year'
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__input_guard AS input_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__monthly_guard AS monthly_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# 885d902d7ab83abb #}
{% macro _duckdb_worded_lookup_late_progression_first_birth(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              REPLACE(
                SPLIT_PART(
                  SPLIT_PART(
                    '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>the option tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>the option history must be ''observed'' or ''stationary''.<<bad_period>>the option period must be ''year'', ''quarter'' or ''month''. To join several years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out the option period or pool_years.<<by_names_ours>>the option by names ''<0>'', which is one of tfrsql''s own columns. Rename yours, or leave it out.<<too_many_strata>>the option by makes <0> groups, so it probably names an id. The limits are 100,000 groups and 10 million groups times periods.<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<no_population>>the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<negative_exposure>>a negative number of women in the column exposure<0>. Correct it, or set it to NULL if it is missing.<<negative_women>>a negative number of women<0>. Correct it, or set it to NULL if it is missing.<<negative_sum_of_women>>a negative number of women over all parities of one age<0>. Correct it, or set it to NULL.<<infinite_women>>an infinite number of women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000<0>. Divide them, or set rates_per to 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one<0>. Add 1 to it.<<repeated_rates>>rates, or births with a column exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in the option by, or give births and population as two tables.<<exposure_differs>>the column exposure differs between the orders of one age, but must be all women of that age. Name any areas or groups in the option by, or give births and population as two tables.<<total_of_parities>>the women with no parity equal the sum of the rest, so they are totals. Remove those rows.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<ages_overlap>>age groups overlap at age <0> in <1>. Keep either the groups or the single ages, and check the column age_width.<<ages_do_not_nest>>the age groups of the births and the population do not nest at age <0>. Group them alike, and give both a column age_width.<<births_in_fives>>the births lie only at multiples of 5, but the women have single ages. Give the births a column age_width: 5 for groups, 1 for single ages.<<no_rows>>there are no births. Check the table and any filter on it.<<no_known_year>>there are no births with a known year. Check the table and any filter on it.<<no_known_part>>no birth has a known <period>. Give the births a column birth_date or month.<<rates_with_population>>rates need no population. Leave it out, or give women by parity as the census.<<no_women>>the <0> has no women aged under 70. If it has a column sex, women must be F, female, women or 2.<<grouped_census>>the census has age groups. Give it by single age: parity cannot be followed in groups.<<census_of_other_years>>the census has no year in common with the births, in any area or group. Give it a year that the births have.<<top_order_above_parity>>top_order is above the women''s highest parity plus 1, so nobody is known to be at risk of it. Set it to <0> or less.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<progression_of_copies>>rows of the births are repeated under one birth_id, such as <0>, and would pass for a mother''s twins. Keep one row of each birth.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<babys_weight>>the column weight looks like the baby''s, but each row would count as that many births. Leave it out, or set the column weight to 1. If it is a sampling weight, accept babys_weight.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<bad_progression_method>>the option method must be ''life_table'' or ''henry''.<<pooled_progression>>mothers are followed year by year. Leave out pool_years.<<progression_of_rates>>progression needs births, and the table holds rates. Give a registry or counts.<<progression_without_order>>no birth has a birth_order. Rename the column that holds it.<<no_previous_birth>>the births have no column previous_birth_date, previous_birth_year, months_since_previous or mother_id. Rename the column that holds one of them.<<interval_without_month>>months_since_previous needs the month of each birth. Give the births a birth_date or a month, or give previous_birth_year.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                    2
                  ),
                  '<<',
                  1
                ),
                '<0>',
                SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
              ),
              '<1>',
              SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
            ),
            '<2>',
            SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
          ),
          '<3>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
        ),
        '<4>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
      ),
      '<period>',
      'year'
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__progression_guard AS progression_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__first_birth_guard AS first_birth_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# cc775117b321d250 #}
{% macro _duckdb_worded_lookup_late_revisions_input_totals_overlap(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              REPLACE(
                SPLIT_PART(
                  SPLIT_PART(
                    '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>the option tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>the option history must be ''observed'' or ''stationary''.<<bad_period>>the option period must be ''year'', ''quarter'' or ''month''. To join several years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out the option period or pool_years.<<too_many_strata>>the option by makes <0> groups, so it probably names an id. The limits are 100,000 groups and 10 million groups times periods.<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<no_population>>the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<negative_exposure>>a negative number of women in the column exposure<0>. Correct it, or set it to NULL if it is missing.<<negative_women>>a negative number of women<0>. Correct it, or set it to NULL if it is missing.<<negative_sum_of_women>>a negative number of women over all parities of one age<0>. Correct it, or set it to NULL.<<infinite_women>>an infinite number of women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000<0>. Divide them, or set rates_per to 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one<0>. Add 1 to it.<<repeated_rates>>rates, or births with a column exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in the option by, or give births and population as two tables.<<exposure_differs>>the column exposure differs between the orders of one age, but must be all women of that age. Name any areas or groups in the option by, or give births and population as two tables.<<total_of_parities>>the women with no parity equal the sum of the rest, so they are totals. Remove those rows.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<ages_overlap>>age groups overlap at age <0> in <1>. Keep either the groups or the single ages, and check the column age_width.<<ages_do_not_nest>>the age groups of the births and the population do not nest at age <0>. Group them alike, and give both a column age_width.<<births_in_fives>>the births lie only at multiples of 5, but the women have single ages. Give the births a column age_width: 5 for groups, 1 for single ages.<<no_known_year>>there are no births with a known year. Check the table and any filter on it.<<no_known_part>>no birth has a known <period>. Give the births a column birth_date or month.<<rates_with_population>>rates need no population. Leave it out, or give women by parity as the census.<<no_women>>the <0> has no women aged under 70. If it has a column sex, women must be F, female, women or 2.<<grouped_census>>the census has age groups. Give it by single age: parity cannot be followed in groups.<<census_of_other_years>>the census has no year in common with the births, in any area or group. Give it a year that the births have.<<top_order_above_parity>>top_order is above the women''s highest parity plus 1, so nobody is known to be at risk of it. Set it to <0> or less.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<babys_weight>>the column weight looks like the baby''s, but each row would count as that many births. Leave it out, or set the column weight to 1. If it is a sampling weight, accept babys_weight.<<rolling_without_pools>>the option rolling needs periods of several years. Set pool_years to 2 or more, and leave out pool_from.<<needs_counts>><0> needs counts of births, and these are rates. Give births and women.<<strata_ages_differ>>the women of the areas or groups are in different age groups in <0>, so they cannot be summed. Group the ages alike, or leave out the option totals.<<total_among_strata>>''<1>'' in <0> holds as many births or women as other areas or groups together, so it may be their total. Leave it out, or it would be counted twice. If it is no total, accept total_among_strata.<<strata_overlap>>the values of the column <0> overlap, as when provinces are listed beside their districts. Keep one kind, or births would be counted twice. If they do not overlap, accept strata_overlap.<<by_names_result>>the option by names ''<0>'', which is a column of the result. Rename your column.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                    2
                  ),
                  '<<',
                  1
                ),
                '<0>',
                SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
              ),
              '<1>',
              SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
            ),
            '<2>',
            SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
          ),
          '<3>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
        ),
        '<4>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
      ),
      '<period>',
      'year'
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__revisions_guard AS revisions_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__input_guard AS input_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__totals_guard AS totals_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__overlap_guard AS overlap_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# b4f20084086c183c #}
{% macro _duckdb_worded_lookup_late_input_area_totals_disclosure_overlap(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              REPLACE(
                SPLIT_PART(
                  SPLIT_PART(
                    '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>the option tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>the option history must be ''observed'' or ''stationary''.<<bad_period>>the option period must be ''year'', ''quarter'' or ''month''. To join several years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out the option period or pool_years.<<too_many_strata>>the option by makes <0> groups, so it probably names an id. The limits are 100,000 groups and 10 million groups times periods.<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<no_population>>the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<negative_exposure>>a negative number of women in the column exposure<0>. Correct it, or set it to NULL if it is missing.<<negative_women>>a negative number of women<0>. Correct it, or set it to NULL if it is missing.<<negative_sum_of_women>>a negative number of women over all parities of one age<0>. Correct it, or set it to NULL.<<infinite_women>>an infinite number of women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000<0>. Divide them, or set rates_per to 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one<0>. Add 1 to it.<<repeated_rates>>rates, or births with a column exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in the option by, or give births and population as two tables.<<exposure_differs>>the column exposure differs between the orders of one age, but must be all women of that age. Name any areas or groups in the option by, or give births and population as two tables.<<total_of_parities>>the women with no parity equal the sum of the rest, so they are totals. Remove those rows.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<ages_overlap>>age groups overlap at age <0> in <1>. Keep either the groups or the single ages, and check the column age_width.<<ages_do_not_nest>>the age groups of the births and the population do not nest at age <0>. Group them alike, and give both a column age_width.<<births_in_fives>>the births lie only at multiples of 5, but the women have single ages. Give the births a column age_width: 5 for groups, 1 for single ages.<<no_known_year>>there are no births with a known year. Check the table and any filter on it.<<no_known_part>>no birth has a known <period>. Give the births a column birth_date or month.<<rates_with_population>>rates need no population. Leave it out, or give women by parity as the census.<<no_women>>the <0> has no women aged under 70. If it has a column sex, women must be F, female, women or 2.<<grouped_census>>the census has age groups. Give it by single age: parity cannot be followed in groups.<<census_of_other_years>>the census has no year in common with the births, in any area or group. Give it a year that the births have.<<top_order_above_parity>>top_order is above the women''s highest parity plus 1, so nobody is known to be at risk of it. Set it to <0> or less.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<babys_weight>>the column weight looks like the baby''s, but each row would count as that many births. Leave it out, or set the column weight to 1. If it is a sampling weight, accept babys_weight.<<rolling_without_pools>>the option rolling needs periods of several years. Set pool_years to 2 or more, and leave out pool_from.<<rolling_protected>>overlapping periods cannot be protected, as one year follows from their differences. Leave out the option rolling or min_count.<<needs_counts>><0> needs counts of births, and these are rates. Give births and women.<<areas_of_survey>>small areas need complete counts, and these are from a survey. Use tfrsql''s survey, whose errors follow the sample''s design.<<strata_ages_differ>>the women of the areas or groups are in different age groups in <0>, so they cannot be summed. Group the ages alike, or leave out the option totals.<<total_among_strata>>''<1>'' in <0> holds as many births or women as other areas or groups together, so it may be their total. Leave it out, or it would be counted twice. If it is no total, accept total_among_strata.<<strata_overlap>>the values of the column <0> overlap, as when provinces are listed beside their districts. Keep one kind, or births would be counted twice. If they do not overlap, accept strata_overlap.<<by_names_result>>the option by names ''<0>'', which is a column of the result. Rename your column.<<survey_protected>>min_count protects complete counts of births, and these are from a survey. Leave it out.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<too_many_tiers>>min_count protects subtotals over at most 4 columns in the option by. Leave some out.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                    2
                  ),
                  '<<',
                  1
                ),
                '<0>',
                CASE
                  WHEN NOT {{ call.sql.min_count }} IS NULL
                  AND NOT CONTAINS(
                    '<<out_of_range>><<bad_ages>><<women_lack_stratum>><<lacks_column>><<lacks_women>><<shape_lacks_column>><<other_shape>><<unreadable_value>><<unreadable_date>><<no_women>><<needs_counts>><<total_among_strata>><<strata_overlap>><<by_names_result>><<no_area_code>><<unlisted_area>><<subtotal_differs>><<totals_lack_column>><<totals_lack_births>><<totals_lack_stratum>>',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>'
                  )
                  THEN '[...]'
                  ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
                END
              ),
              '<1>',
              CASE
                WHEN NOT {{ call.sql.min_count }} IS NULL
                AND NOT CONTAINS(
                  '<<out_of_range>><<bad_ages>><<women_lack_stratum>><<lacks_column>><<lacks_women>><<other_shape>><<totals_lack_column>><<totals_lack_stratum>>',
                  SPLIT_PART(found.error_finding, '>>', 1) || '>>'
                )
                THEN '[...]'
                ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
              END
            ),
            '<2>',
            CASE
              WHEN NOT {{ call.sql.min_count }} IS NULL
              AND NOT CONTAINS('<<out_of_range>><<unreadable_date>>', SPLIT_PART(found.error_finding, '>>', 1) || '>>')
              THEN '[...]'
              ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
            END
          ),
          '<3>',
          CASE
            WHEN NOT {{ call.sql.min_count }} IS NULL AND NOT CONTAINS('', SPLIT_PART(found.error_finding, '>>', 1) || '>>')
            THEN '[...]'
            ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
          END
        ),
        '<4>',
        CASE
          WHEN NOT {{ call.sql.min_count }} IS NULL AND NOT CONTAINS('', SPLIT_PART(found.error_finding, '>>', 1) || '>>')
          THEN '[...]'
          ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
        END
      ),
      '<period>',
      COALESCE({{ call.sql.period }}, '')
    ) || CASE
      WHEN NOT {{ call.sql.min_count }} IS NULL
      THEN ' Under min_count, errors quote no values. To see them, use tfrsql''s check.'
      ELSE ''
    END
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__input_guard AS input_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__area_guard AS area_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__totals_guard AS totals_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__disclosure_guard AS disclosure_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__overlap_guard AS overlap_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# 2b9c7f17f84fe72b #}
{% macro _duckdb_worded_lookup_late_input_totals_disclosure_overlap_summary(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            REPLACE(
              REPLACE(
                SPLIT_PART(
                  SPLIT_PART(
                    '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>the option tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>the option history must be ''observed'' or ''stationary''.<<bad_period>>the option period must be ''year'', ''quarter'' or ''month''. To join several years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out the option period or pool_years.<<too_many_strata>>the option by makes <0> groups, so it probably names an id. The limits are 100,000 groups and 10 million groups times periods.<<women_lack_stratum>>the <0> has no column ''<1>''. Each area or group needs its own population: add the column, or leave it out of the option by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women to <1>.<<shape_lacks_column>>the births have no column <0>. Compile it again, and set the column <0> to COLUMN. If each row is one birth, set shape to registry.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it again, and set shape to <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, set the column weight to 1.<<no_population>>the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<negative_exposure>>a negative number of women in the column exposure<0>. Correct it, or set it to NULL if it is missing.<<negative_women>>a negative number of women<0>. Correct it, or set it to NULL if it is missing.<<negative_sum_of_women>>a negative number of women over all parities of one age<0>. Correct it, or set it to NULL.<<infinite_women>>an infinite number of women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000<0>. Divide them, or set rates_per to 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one<0>. Add 1 to it.<<repeated_rates>>rates, or births with a column exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in the option by, or give births and population as two tables.<<exposure_differs>>the column exposure differs between the orders of one age, but must be all women of that age. Name any areas or groups in the option by, or give births and population as two tables.<<total_of_parities>>the women with no parity equal the sum of the rest, so they are totals. Remove those rows.<<narrow_ages>>the column age_width is under 1. Give the years of age in each group, such as 1 or 5.<<ages_overlap>>age groups overlap at age <0> in <1>. Keep either the groups or the single ages, and check the column age_width.<<ages_do_not_nest>>the age groups of the births and the population do not nest at age <0>. Group them alike, and give both a column age_width.<<births_in_fives>>the births lie only at multiples of 5, but the women have single ages. Give the births a column age_width: 5 for groups, 1 for single ages.<<no_known_year>>there are no births with a known year. Check the table and any filter on it.<<no_known_part>>no birth has a known <period>. Give the births a column birth_date or month.<<rates_with_population>>rates need no population. Leave it out, or give women by parity as the census.<<no_women>>the <0> has no women aged under 70. If it has a column sex, women must be F, female, women or 2.<<grouped_census>>the census has age groups. Give it by single age: parity cannot be followed in groups.<<census_of_other_years>>the census has no year in common with the births, in any area or group. Give it a year that the births have.<<top_order_above_parity>>top_order is above the women''s highest parity plus 1, so nobody is known to be at risk of it. Set it to <0> or less.<<registry_lacks_year>>the births have no column year or birth_date. Rename the column that holds it, or compile it again and set the column birth_date to COLUMN.<<unknown_outcome>>the births'' column <0> has the value <1>, which may or may not be a live birth. Keep only the live births, as with a filter. If every row is one, accept who_counts.<<non_residents>>the births'' column <0> tells residents from mothers who live elsewhere, whom the women may not include. Keep only the residents, as with a filter. If the women include the others, accept who_counts.<<registry_weight>>the births'' column <0> looks like a sampling weight, but each row would count as one birth. To use it, set the column weight to <0>. Otherwise set the column weight to 1, or accept who_counts.<<conflicting_ids>>different rows of the births have the same birth_id, such as <0>. Keep one row of each birth. If the column is no birth''s id, as where twins share it, accept repeated_ids.<<twins_share_ids>>equal rows of the births have the same birth_id, such as <0>, and may be twins or copies. Keep one row of each birth. If they are twins, accept repeated_ids.<<vague_ids>>rows of the births have the same id in one year, such as <0>, and it may be a birth''s or a mother''s. If it is a birth''s, set the column birth_id to id. Otherwise accept repeated_ids.<<placeholder_date>><1> births of <2> have the mother_birth_date <0>, which may stand for an unknown date. To make it unknown, set the column mother_birth_date to nullif(mother_birth_date, ''<0>''). If it is true, accept placeholder_date.<<uncounted_rows>>many ages have the same number of rows, as in a table of counts, but there is no column births or rate. Further columns: <0>. If one counts the births, set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<women_as_births>>the first table has a column exposure but no column births or rate, so it holds women, not births. Give the births first, or set the column births to COLUMN. If each row is one birth, set the column weight to 1.<<babys_weight>>the column weight looks like the baby''s, but each row would count as that many births. Leave it out, or set the column weight to 1. If it is a sampling weight, accept babys_weight.<<rolling_without_pools>>the option rolling needs periods of several years. Set pool_years to 2 or more, and leave out pool_from.<<rolling_protected>>overlapping periods cannot be protected, as one year follows from their differences. Leave out the option rolling or min_count.<<needs_counts>><0> needs counts of births, and these are rates. Give births and women.<<strata_ages_differ>>the women of the areas or groups are in different age groups in <0>, so they cannot be summed. Group the ages alike, or leave out the option totals.<<total_among_strata>>''<1>'' in <0> holds as many births or women as other areas or groups together, so it may be their total. Leave it out, or it would be counted twice. If it is no total, accept total_among_strata.<<strata_overlap>>the values of the column <0> overlap, as when provinces are listed beside their districts. Keep one kind, or births would be counted twice. If they do not overlap, accept strata_overlap.<<bad_sex_ratio>>sex_ratio is the number of boys for each girl, from 0.5 to 2. For 105 boys to 100 girls, give 1.05.<<by_names_result>>the option by names ''<0>'', which is a column of the result. Rename your column.<<bad_people>>the table people needs the columns year and people, with one positive number for each year and area or group. Sum it over age and sex, and give it the columns named in the option by, or none of them for the total alone.<<bad_survivors>>the table survivors needs the columns age and lived, with one row for each age, year and area or group. Keep the women''s rows, and divide the years lived (Lx) by the number born (l0).<<few_survivors>>by the column lived of the table survivors, under a quarter of women reach childbearing age, so it seems to hold chances. Give the years lived in each age group for each woman born (Lx / l0). For chances of being alive, that is the chance times the group''s width.<<survey_protected>>min_count protects complete counts of births, and these are from a survey. Leave it out.<<no_area_code>>the table areas has no column in common with the <0>, or that column is empty. Give the codes the same column name in both.<<area_listed_twice>>the table areas lists ''<0>'' twice with different values, as after a split. Keep one row for it. Its births cannot be divided, so join the areas that came of it.<<blank_area>>the table areas has a blank for ''<0>'', which has women, in a column named in the option by. Fill in every row, as merged cells fill only their first. If it is in no such area, accept blank_area.<<unlisted_area>>the table areas does not list ''<1>'', which is in the <0>. Add a row for it. If it is a total, put it in a column of its parts'' rows. If it means unknown, set it to NULL.<<subtotal_differs>>''<1>'' is a subtotal by the table areas, but in the <0> of <2> it has <3> and its parts have <4>. Add the parts that are missing. If the parts are right, accept subtotal_differs.<<too_many_tiers>>min_count protects subtotals over at most 4 columns in the option by. Leave some out.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each area or group needs its own totals: add the column, or leave it out of the option by.<<bad_late>>the option late must be ''estimate'' or ''as_registered''.<<bad_as_of>>as_of must be a date that begins with the year, such as 2024-12-31.<<needs_registration>>late births are estimated from the date of registration, and the births have none. Give them a column registration_date.<<nothing_registered>>no birth has a date of registration up to as_of. Give the births a column registration_date, or choose a later day.',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>',
                    2
                  ),
                  '<<',
                  1
                ),
                '<0>',
                CASE
                  WHEN NOT {{ call.sql.min_count }} IS NULL
                  AND NOT CONTAINS(
                    '<<out_of_range>><<bad_ages>><<women_lack_stratum>><<lacks_column>><<lacks_women>><<shape_lacks_column>><<other_shape>><<unreadable_value>><<unreadable_date>><<no_women>><<needs_counts>><<total_among_strata>><<strata_overlap>><<by_names_result>><<no_area_code>><<unlisted_area>><<subtotal_differs>><<totals_lack_column>><<totals_lack_births>><<totals_lack_stratum>>',
                    SPLIT_PART(found.error_finding, '>>', 1) || '>>'
                  )
                  THEN '[...]'
                  ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
                END
              ),
              '<1>',
              CASE
                WHEN NOT {{ call.sql.min_count }} IS NULL
                AND NOT CONTAINS(
                  '<<out_of_range>><<bad_ages>><<women_lack_stratum>><<lacks_column>><<lacks_women>><<other_shape>><<totals_lack_column>><<totals_lack_stratum>>',
                  SPLIT_PART(found.error_finding, '>>', 1) || '>>'
                )
                THEN '[...]'
                ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
              END
            ),
            '<2>',
            CASE
              WHEN NOT {{ call.sql.min_count }} IS NULL
              AND NOT CONTAINS('<<out_of_range>><<unreadable_date>>', SPLIT_PART(found.error_finding, '>>', 1) || '>>')
              THEN '[...]'
              ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
            END
          ),
          '<3>',
          CASE
            WHEN NOT {{ call.sql.min_count }} IS NULL AND NOT CONTAINS('', SPLIT_PART(found.error_finding, '>>', 1) || '>>')
            THEN '[...]'
            ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 4)
          END
        ),
        '<4>',
        CASE
          WHEN NOT {{ call.sql.min_count }} IS NULL AND NOT CONTAINS('', SPLIT_PART(found.error_finding, '>>', 1) || '>>')
          THEN '[...]'
          ELSE SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 5)
        END
      ),
      '<period>',
      COALESCE({{ call.sql.period }}, '')
    ) || CASE
      WHEN NOT {{ call.sql.min_count }} IS NULL
      THEN ' Under min_count, errors quote no values. To see them, use tfrsql''s check.'
      ELSE ''
    END
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__lookup_guard AS lookup_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__late_guard AS late_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__input_guard AS input_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__totals_guard AS totals_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__disclosure_guard AS disclosure_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__overlap_guard AS overlap_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__summary_guard AS summary_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# 6efffe3287189a5a #}
{% macro _duckdb_worded_history_survey_window_survey_rates_sample(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          SPLIT_PART(
            SPLIT_PART(
              '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<no_history_births>>There are no births. Give a table of births with woman_id and born, or a DHS recode with b3_01.<<undated_changes>>Changes with no usable date in changed: <0>. Date or remove them.<<bad_years>>the option years must be a year, or a range of years as text, as in ''2005-2014''.<<months_and_years>>Give the option months or the option years, not both.<<no_window>>Give the option months or the option years.<<pool_without_years>>pool_years needs the option years, as in ''2005-2014''.<<broken_pool>>The years do not divide into whole periods of that length. Change the option years or pool_years.<<bad_se>>the option se must be ''taylor'' or ''jackknife''.<<no_history_women>>There are no women. Check the table, and any filter on it.<<women_without_id>>Women with no woman_id (caseid in a DHS recode): <0>. Give each woman an id, or set the column woman_id to COLUMN.<<repeated_ids>>Repeated woman_id values: <0>, such as <1>. The women must have one row each, or one for each stay, from entered to interviewed. For pooled surveys, put the survey into the id.<<no_dated_woman>>No woman has usable dates. The columns born and interviewed must be dates or century-month codes.<<interviews_before_birth>>Women interviewed before they were born: <0>. Check the columns born and interviewed.<<bad_sample_weights>>Women with a negative or missing weight: <0>. Give each a weight of 0 or more.<<body_weight>>The column weight looks like the women''s body weight, as it has such values and stands beside their height. Put the sampling weight there, or set the column weight to 1. If it is the sampling weight, accept body_weight.<<unused_weight>><0> looks like a sampling weight, which would change the figures. To use it, set the column weight to <0>. To count each woman once, set the column weight to 1, or accept unused_weight.<<bad_factors>>Women whose exposure_factor is missing or under 1: <0>. Give the number of all women divided by that of ever-married women.<<factors_in_percent>>Every exposure_factor is 100 or more. Divide a DHS all-women factor by 100.<<partial_design>>Some women have no value in the column cluster or in the column stratum. Fill them in, or leave the column out.<<no_birth_has_mother>>No birth has the woman_id of a woman. Check that both tables have that column, with the same ids.<<no_dated_birth>>No birth has a usable date. The births need born (b3 in a DHS recode), as dates or century-month codes.<<early_births>>Births before the mother was born or had turned 8: <0>, as for woman <1>. Correct or remove them.<<nobody_observed>>No woman is observed at these ages in this period. Check the period and the ages that you asked for, and that born and interviewed are dates or century-month codes, not years.<<unclear_flag>>The column female, male or the like has other answers than yes and no, or 1 and 0. Give the women f and the men m in a column sex. If it is not the respondent''s sex, accept male_respondents.<<unclear_sex>>Some respondents are men by the column sex, female or male, and nobody who has a birth is a woman. Code women as f, female or 2. If the column is not the respondent''s sex, accept male_respondents.<<differing_stays>>A woman''s stays differ in a column named in the option by, and there is a table of changes too. Give her first values in every stay, and put what changed into the changes.<<mothers_only>>Every woman has a birth, so the childless seem to be missing, as in a births recode. Give all women. For the fertility of mothers alone, accept mothers_only.<<cut_histories>>The births list <0> of the <1> that the women report (children_ever_born or v201), as a children''s recode does. Give whole histories. Recent births give only the TFR and the rates of the months that they cover. To go on regardless, accept cut_histories.<<linked_months>>A linked register has calendar years, and no months before an interview. Leave out the option months.<<linked_jackknife>>A linked register is no sample, so its standard errors are those of counts. Leave out the option se.<<by_names_result>>the option by names ''<0>'', which is a column of the result. Rename your column.',
              SPLIT_PART(found.error_finding, '>>', 1) || '>>',
              2
            ),
            '<<',
            1
          ),
          '<0>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
        ),
        '<1>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
      ),
      '<2>',
      SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__history_guard AS history_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__survey_window_guard AS survey_window_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__survey_guard AS survey_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__rates_sample_guard AS rates_sample_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# 7f7cea07be7b56cb #}
{% macro _duckdb_worded_history_split_replicates_parity_sample(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          SPLIT_PART(
            SPLIT_PART(
              '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<no_history_births>>There are no births. Give a table of births with woman_id and born, or a DHS recode with b3_01.<<undated_changes>>Changes with no usable date in changed: <0>. Date or remove them.<<bad_years>>the option years must be a year, or a range of years as text, as in ''2005-2014''.<<months_and_years>>Give the option months or the option years, not both.<<no_history_women>>There are no women. Check the table, and any filter on it.<<women_without_id>>Women with no woman_id (caseid in a DHS recode): <0>. Give each woman an id, or set the column woman_id to COLUMN.<<repeated_ids>>Repeated woman_id values: <0>, such as <1>. The women must have one row each, or one for each stay, from entered to interviewed. For pooled surveys, put the survey into the id.<<no_dated_woman>>No woman has usable dates. The columns born and interviewed must be dates or century-month codes.<<interviews_before_birth>>Women interviewed before they were born: <0>. Check the columns born and interviewed.<<bad_sample_weights>>Women with a negative or missing weight: <0>. Give each a weight of 0 or more.<<body_weight>>The column weight looks like the women''s body weight, as it has such values and stands beside their height. Put the sampling weight there, or set the column weight to 1. If it is the sampling weight, accept body_weight.<<unused_weight>><0> looks like a sampling weight, which would change the figures. To use it, set the column weight to <0>. To count each woman once, set the column weight to 1, or accept unused_weight.<<bad_factors>>Women whose exposure_factor is missing or under 1: <0>. Give the number of all women divided by that of ever-married women.<<factors_in_percent>>Every exposure_factor is 100 or more. Divide a DHS all-women factor by 100.<<partial_design>>Some women have no value in the column cluster or in the column stratum. Fill them in, or leave the column out.<<no_birth_has_mother>>No birth has the woman_id of a woman. Check that both tables have that column, with the same ids.<<no_dated_birth>>No birth has a usable date. The births need born (b3 in a DHS recode), as dates or century-month codes.<<early_births>>Births before the mother was born or had turned 8: <0>, as for woman <1>. Correct or remove them.<<nobody_observed>>No woman is observed at these ages in this period. Check the period and the ages that you asked for, and that born and interviewed are dates or century-month codes, not years.<<unclear_flag>>The column female, male or the like has other answers than yes and no, or 1 and 0. Give the women f and the men m in a column sex. If it is not the respondent''s sex, accept male_respondents.<<unclear_sex>>Some respondents are men by the column sex, female or male, and nobody who has a birth is a woman. Code women as f, female or 2. If the column is not the respondent''s sex, accept male_respondents.<<differing_stays>>A woman''s stays differ in a column named in the option by, and there is a table of changes too. Give her first values in every stay, and put what changed into the changes.<<cut_histories>>The births list <0> of the <1> that the women report (children_ever_born or v201), as a children''s recode does. Give whole histories. Recent births give only the TFR and the rates of the months that they cover. To go on regardless, accept cut_histories.<<linked_months>>A linked register has calendar years, and no months before an interview. Leave out the option months.<<by_names_result>>the option by names ''<0>'', which is a column of the result. Rename your column.',
              SPLIT_PART(found.error_finding, '>>', 1) || '>>',
              2
            ),
            '<<',
            1
          ),
          '<0>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
        ),
        '<1>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
      ),
      '<2>',
      SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__history_guard AS history_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__split_guard AS split_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__replicates_guard AS replicates_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__parity_sample_guard AS parity_sample_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# 4aba737a2d4077d7 #}
{% macro _duckdb_worded_history_split_history_cell_parity_sample(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          SPLIT_PART(
            SPLIT_PART(
              '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<no_history_births>>There are no births. Give a table of births with woman_id and born, or a DHS recode with b3_01.<<undated_changes>>Changes with no usable date in changed: <0>. Date or remove them.<<bad_years>>the option years must be a year, or a range of years as text, as in ''2005-2014''.<<months_and_years>>Give the option months or the option years, not both.<<bad_duration_width>>duration_width must be a whole number of months, from 1 to 1200.<<no_history_women>>There are no women. Check the table, and any filter on it.<<women_without_id>>Women with no woman_id (caseid in a DHS recode): <0>. Give each woman an id, or set the column woman_id to COLUMN.<<repeated_ids>>Repeated woman_id values: <0>, such as <1>. The women must have one row each, or one for each stay, from entered to interviewed. For pooled surveys, put the survey into the id.<<no_dated_woman>>No woman has usable dates. The columns born and interviewed must be dates or century-month codes.<<interviews_before_birth>>Women interviewed before they were born: <0>. Check the columns born and interviewed.<<bad_sample_weights>>Women with a negative or missing weight: <0>. Give each a weight of 0 or more.<<body_weight>>The column weight looks like the women''s body weight, as it has such values and stands beside their height. Put the sampling weight there, or set the column weight to 1. If it is the sampling weight, accept body_weight.<<unused_weight>><0> looks like a sampling weight, which would change the figures. To use it, set the column weight to <0>. To count each woman once, set the column weight to 1, or accept unused_weight.<<bad_factors>>Women whose exposure_factor is missing or under 1: <0>. Give the number of all women divided by that of ever-married women.<<factors_in_percent>>Every exposure_factor is 100 or more. Divide a DHS all-women factor by 100.<<partial_design>>Some women have no value in the column cluster or in the column stratum. Fill them in, or leave the column out.<<no_birth_has_mother>>No birth has the woman_id of a woman. Check that both tables have that column, with the same ids.<<no_dated_birth>>No birth has a usable date. The births need born (b3 in a DHS recode), as dates or century-month codes.<<early_births>>Births before the mother was born or had turned 8: <0>, as for woman <1>. Correct or remove them.<<nobody_observed>>No woman is observed at these ages in this period. Check the period and the ages that you asked for, and that born and interviewed are dates or century-month codes, not years.<<unclear_flag>>The column female, male or the like has other answers than yes and no, or 1 and 0. Give the women f and the men m in a column sex. If it is not the respondent''s sex, accept male_respondents.<<unclear_sex>>Some respondents are men by the column sex, female or male, and nobody who has a birth is a woman. Code women as f, female or 2. If the column is not the respondent''s sex, accept male_respondents.<<differing_stays>>A woman''s stays differ in a column named in the option by, and there is a table of changes too. Give her first values in every stay, and put what changed into the changes.<<cut_histories>>The births list <0> of the <1> that the women report (children_ever_born or v201), as a children''s recode does. Give whole histories. Recent births give only the TFR and the rates of the months that they cover. To go on regardless, accept cut_histories.<<linked_months>>A linked register has calendar years, and no months before an interview. Leave out the option months.<<by_names_result>>the option by names ''<0>'', which is a column of the result. Rename your column.',
              SPLIT_PART(found.error_finding, '>>', 1) || '>>',
              2
            ),
            '<<',
            1
          ),
          '<0>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
        ),
        '<1>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
      ),
      '<2>',
      SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__history_guard AS history_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__split_guard AS split_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__history_cell_guard AS history_cell_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__parity_sample_guard AS parity_sample_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# 4b7f0f7c741ac490 #}
{% macro _duckdb_worded_history_split_parity_sample(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          SPLIT_PART(
            SPLIT_PART(
              '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<no_history_births>>There are no births. Give a table of births with woman_id and born, or a DHS recode with b3_01.<<undated_changes>>Changes with no usable date in changed: <0>. Date or remove them.<<bad_years>>the option years must be a year, or a range of years as text, as in ''2005-2014''.<<months_and_years>>Give the option months or the option years, not both.<<no_history_women>>There are no women. Check the table, and any filter on it.<<women_without_id>>Women with no woman_id (caseid in a DHS recode): <0>. Give each woman an id, or set the column woman_id to COLUMN.<<repeated_ids>>Repeated woman_id values: <0>, such as <1>. The women must have one row each, or one for each stay, from entered to interviewed. For pooled surveys, put the survey into the id.<<no_dated_woman>>No woman has usable dates. The columns born and interviewed must be dates or century-month codes.<<interviews_before_birth>>Women interviewed before they were born: <0>. Check the columns born and interviewed.<<bad_sample_weights>>Women with a negative or missing weight: <0>. Give each a weight of 0 or more.<<body_weight>>The column weight looks like the women''s body weight, as it has such values and stands beside their height. Put the sampling weight there, or set the column weight to 1. If it is the sampling weight, accept body_weight.<<unused_weight>><0> looks like a sampling weight, which would change the figures. To use it, set the column weight to <0>. To count each woman once, set the column weight to 1, or accept unused_weight.<<bad_factors>>Women whose exposure_factor is missing or under 1: <0>. Give the number of all women divided by that of ever-married women.<<factors_in_percent>>Every exposure_factor is 100 or more. Divide a DHS all-women factor by 100.<<partial_design>>Some women have no value in the column cluster or in the column stratum. Fill them in, or leave the column out.<<no_birth_has_mother>>No birth has the woman_id of a woman. Check that both tables have that column, with the same ids.<<no_dated_birth>>No birth has a usable date. The births need born (b3 in a DHS recode), as dates or century-month codes.<<early_births>>Births before the mother was born or had turned 8: <0>, as for woman <1>. Correct or remove them.<<nobody_observed>>No woman is observed at these ages in this period. Check the period and the ages that you asked for, and that born and interviewed are dates or century-month codes, not years.<<unclear_flag>>The column female, male or the like has other answers than yes and no, or 1 and 0. Give the women f and the men m in a column sex. If it is not the respondent''s sex, accept male_respondents.<<unclear_sex>>Some respondents are men by the column sex, female or male, and nobody who has a birth is a woman. Code women as f, female or 2. If the column is not the respondent''s sex, accept male_respondents.<<differing_stays>>A woman''s stays differ in a column named in the option by, and there is a table of changes too. Give her first values in every stay, and put what changed into the changes.<<cut_histories>>The births list <0> of the <1> that the women report (children_ever_born or v201), as a children''s recode does. Give whole histories. Recent births give only the TFR and the rates of the months that they cover. To go on regardless, accept cut_histories.<<linked_months>>A linked register has calendar years, and no months before an interview. Leave out the option months.<<by_names_result>>the option by names ''<0>'', which is a column of the result. Rename your column.',
              SPLIT_PART(found.error_finding, '>>', 1) || '>>',
              2
            ),
            '<<',
            1
          ),
          '<0>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
        ),
        '<1>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
      ),
      '<2>',
      SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__history_guard AS history_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__split_guard AS split_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__parity_sample_guard AS parity_sample_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# 74736a1adb9c62db #}
{% macro _duckdb_worded_history_split_replicates_parity_sample_mothers(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          SPLIT_PART(
            SPLIT_PART(
              '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<no_history_births>>There are no births. Give a table of births with woman_id and born, or a DHS recode with b3_01.<<undated_changes>>Changes with no usable date in changed: <0>. Date or remove them.<<bad_years>>the option years must be a year, or a range of years as text, as in ''2005-2014''.<<months_and_years>>Give the option months or the option years, not both.<<no_history_women>>There are no women. Check the table, and any filter on it.<<women_without_id>>Women with no woman_id (caseid in a DHS recode): <0>. Give each woman an id, or set the column woman_id to COLUMN.<<repeated_ids>>Repeated woman_id values: <0>, such as <1>. The women must have one row each, or one for each stay, from entered to interviewed. For pooled surveys, put the survey into the id.<<no_dated_woman>>No woman has usable dates. The columns born and interviewed must be dates or century-month codes.<<interviews_before_birth>>Women interviewed before they were born: <0>. Check the columns born and interviewed.<<bad_sample_weights>>Women with a negative or missing weight: <0>. Give each a weight of 0 or more.<<body_weight>>The column weight looks like the women''s body weight, as it has such values and stands beside their height. Put the sampling weight there, or set the column weight to 1. If it is the sampling weight, accept body_weight.<<unused_weight>><0> looks like a sampling weight, which would change the figures. To use it, set the column weight to <0>. To count each woman once, set the column weight to 1, or accept unused_weight.<<bad_factors>>Women whose exposure_factor is missing or under 1: <0>. Give the number of all women divided by that of ever-married women.<<factors_in_percent>>Every exposure_factor is 100 or more. Divide a DHS all-women factor by 100.<<partial_design>>Some women have no value in the column cluster or in the column stratum. Fill them in, or leave the column out.<<no_birth_has_mother>>No birth has the woman_id of a woman. Check that both tables have that column, with the same ids.<<no_dated_birth>>No birth has a usable date. The births need born (b3 in a DHS recode), as dates or century-month codes.<<early_births>>Births before the mother was born or had turned 8: <0>, as for woman <1>. Correct or remove them.<<nobody_observed>>No woman is observed at these ages in this period. Check the period and the ages that you asked for, and that born and interviewed are dates or century-month codes, not years.<<unclear_flag>>The column female, male or the like has other answers than yes and no, or 1 and 0. Give the women f and the men m in a column sex. If it is not the respondent''s sex, accept male_respondents.<<unclear_sex>>Some respondents are men by the column sex, female or male, and nobody who has a birth is a woman. Code women as f, female or 2. If the column is not the respondent''s sex, accept male_respondents.<<differing_stays>>A woman''s stays differ in a column named in the option by, and there is a table of changes too. Give her first values in every stay, and put what changed into the changes.<<mothers_only>>Every woman has a birth, so the childless seem to be missing, as in a births recode. Give all women. For the fertility of mothers alone, accept mothers_only.<<cut_histories>>The births list <0> of the <1> that the women report (children_ever_born or v201), as a children''s recode does. Give whole histories. Recent births give only the TFR and the rates of the months that they cover. To go on regardless, accept cut_histories.<<linked_months>>A linked register has calendar years, and no months before an interview. Leave out the option months.<<by_names_result>>the option by names ''<0>'', which is a column of the result. Rename your column.',
              SPLIT_PART(found.error_finding, '>>', 1) || '>>',
              2
            ),
            '<<',
            1
          ),
          '<0>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
        ),
        '<1>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
      ),
      '<2>',
      SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__history_guard AS history_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__split_guard AS split_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__replicates_guard AS replicates_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__parity_sample_guard AS parity_sample_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__mothers_guard AS mothers_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# aa2d8fbbe926e542 #}
{% macro _duckdb_worded_history_survey_window_survey_progression_replicates_mothers_parity_sample(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          SPLIT_PART(
            SPLIT_PART(
              '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<no_history_births>>There are no births. Give a table of births with woman_id and born, or a DHS recode with b3_01.<<undated_changes>>Changes with no usable date in changed: <0>. Date or remove them.<<bad_years>>the option years must be a year, or a range of years as text, as in ''2005-2014''.<<months_and_years>>Give the option months or the option years, not both.<<no_window>>Give the option months or the option years.<<pool_without_years>>pool_years needs the option years, as in ''2005-2014''.<<broken_pool>>The years do not divide into whole periods of that length. Change the option years or pool_years.<<bad_se>>the option se must be ''taylor'' or ''jackknife''.<<no_history_women>>There are no women. Check the table, and any filter on it.<<women_without_id>>Women with no woman_id (caseid in a DHS recode): <0>. Give each woman an id, or set the column woman_id to COLUMN.<<repeated_ids>>Repeated woman_id values: <0>, such as <1>. The women must have one row each, or one for each stay, from entered to interviewed. For pooled surveys, put the survey into the id.<<no_dated_woman>>No woman has usable dates. The columns born and interviewed must be dates or century-month codes.<<interviews_before_birth>>Women interviewed before they were born: <0>. Check the columns born and interviewed.<<bad_sample_weights>>Women with a negative or missing weight: <0>. Give each a weight of 0 or more.<<body_weight>>The column weight looks like the women''s body weight, as it has such values and stands beside their height. Put the sampling weight there, or set the column weight to 1. If it is the sampling weight, accept body_weight.<<unused_weight>><0> looks like a sampling weight, which would change the figures. To use it, set the column weight to <0>. To count each woman once, set the column weight to 1, or accept unused_weight.<<bad_factors>>Women whose exposure_factor is missing or under 1: <0>. Give the number of all women divided by that of ever-married women.<<factors_in_percent>>Every exposure_factor is 100 or more. Divide a DHS all-women factor by 100.<<partial_design>>Some women have no value in the column cluster or in the column stratum. Fill them in, or leave the column out.<<no_birth_has_mother>>No birth has the woman_id of a woman. Check that both tables have that column, with the same ids.<<no_dated_birth>>No birth has a usable date. The births need born (b3 in a DHS recode), as dates or century-month codes.<<early_births>>Births before the mother was born or had turned 8: <0>, as for woman <1>. Correct or remove them.<<nobody_observed>>No woman is observed at these ages in this period. Check the period and the ages that you asked for, and that born and interviewed are dates or century-month codes, not years.<<unclear_flag>>The column female, male or the like has other answers than yes and no, or 1 and 0. Give the women f and the men m in a column sex. If it is not the respondent''s sex, accept male_respondents.<<unclear_sex>>Some respondents are men by the column sex, female or male, and nobody who has a birth is a woman. Code women as f, female or 2. If the column is not the respondent''s sex, accept male_respondents.<<differing_stays>>A woman''s stays differ in a column named in the option by, and there is a table of changes too. Give her first values in every stay, and put what changed into the changes.<<mothers_only>>Every woman has a birth, so the childless seem to be missing, as in a births recode. Give all women. For the fertility of mothers alone, accept mothers_only.<<cut_histories>>The births list <0> of the <1> that the women report (children_ever_born or v201), as a children''s recode does. Give whole histories. Recent births give only the TFR and the rates of the months that they cover. To go on regardless, accept cut_histories.<<linked_months>>A linked register has calendar years, and no months before an interview. Leave out the option months.<<bad_bands>>the option bands must be 2 to 13 months that rise from 1 to at most 360, as in ''1,12,24,36,48,72,120''.<<by_names_result>>the option by names ''<0>'', which is a column of the result. Rename your column.',
              SPLIT_PART(found.error_finding, '>>', 1) || '>>',
              2
            ),
            '<<',
            1
          ),
          '<0>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
        ),
        '<1>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
      ),
      '<2>',
      SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__history_guard AS history_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__survey_window_guard AS survey_window_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__survey_progression_guard AS survey_progression_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__replicates_guard AS replicates_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__mothers_guard AS mothers_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__parity_sample_guard AS parity_sample_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
{# a2daba051d200cfe #}
{% macro _duckdb_worded_trend_history_survey_rates_sample(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.error_finding, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          SPLIT_PART(
            SPLIT_PART(
              '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<no_history_births>>There are no births. Give a table of births with woman_id and born, or a DHS recode with b3_01.<<undated_changes>>Changes with no usable date in changed: <0>. Date or remove them.<<bad_years>>the option years must be a year, or a range of years as text, as in ''2005-2014''.<<bad_se>>the option se must be ''taylor'' or ''jackknife''.<<no_history_women>>There are no women. Check the table, and any filter on it.<<women_without_id>>Women with no woman_id (caseid in a DHS recode): <0>. Give each woman an id, or set the column woman_id to COLUMN.<<repeated_ids>>Repeated woman_id values: <0>, such as <1>. The women must have one row each, or one for each stay, from entered to interviewed. For pooled surveys, put the survey into the id.<<no_dated_woman>>No woman has usable dates. The columns born and interviewed must be dates or century-month codes.<<interviews_before_birth>>Women interviewed before they were born: <0>. Check the columns born and interviewed.<<bad_sample_weights>>Women with a negative or missing weight: <0>. Give each a weight of 0 or more.<<body_weight>>The column weight looks like the women''s body weight, as it has such values and stands beside their height. Put the sampling weight there, or set the column weight to 1. If it is the sampling weight, accept body_weight.<<unused_weight>><0> looks like a sampling weight, which would change the figures. To use it, set the column weight to <0>. To count each woman once, set the column weight to 1, or accept unused_weight.<<bad_factors>>Women whose exposure_factor is missing or under 1: <0>. Give the number of all women divided by that of ever-married women.<<factors_in_percent>>Every exposure_factor is 100 or more. Divide a DHS all-women factor by 100.<<partial_design>>Some women have no value in the column cluster or in the column stratum. Fill them in, or leave the column out.<<no_birth_has_mother>>No birth has the woman_id of a woman. Check that both tables have that column, with the same ids.<<no_dated_birth>>No birth has a usable date. The births need born (b3 in a DHS recode), as dates or century-month codes.<<early_births>>Births before the mother was born or had turned 8: <0>, as for woman <1>. Correct or remove them.<<nobody_observed>>No woman is observed at these ages in this period. Check the period and the ages that you asked for, and that born and interviewed are dates or century-month codes, not years.<<unclear_flag>>The column female, male or the like has other answers than yes and no, or 1 and 0. Give the women f and the men m in a column sex. If it is not the respondent''s sex, accept male_respondents.<<unclear_sex>>Some respondents are men by the column sex, female or male, and nobody who has a birth is a woman. Code women as f, female or 2. If the column is not the respondent''s sex, accept male_respondents.<<differing_stays>>A woman''s stays differ in a column named in the option by, and there is a table of changes too. Give her first values in every stay, and put what changed into the changes.<<mothers_only>>Every woman has a birth, so the childless seem to be missing, as in a births recode. Give all women. For the fertility of mothers alone, accept mothers_only.<<cut_histories>>The births list <0> of the <1> that the women report (children_ever_born or v201), as a children''s recode does. Give whole histories. Recent births give only the TFR and the rates of the months that they cover. To go on regardless, accept cut_histories.<<linked_jackknife>>A linked register is no sample, so its standard errors are those of counts. Leave out the option se.<<by_names_result>>the option by names ''<0>'', which is a column of the result. Rename your column.',
              SPLIT_PART(found.error_finding, '>>', 1) || '>>',
              2
            ),
            '<<',
            1
          ),
          '<0>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
        ),
        '<1>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
      ),
      '<2>',
      SPLIT_PART(SPLIT_PART(SPLIT_PART(found.error_finding, SPLIT_PART(found.error_finding, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
    )
    ELSE found.error_finding
  END AS message
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(error_finding)
        FROM tfr__trend_guard AS trend_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__history_guard AS history_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__survey_guard AS survey_guard
      ),
      (
        SELECT
          MIN(error_finding)
        FROM tfr__rates_sample_guard AS rates_sample_guard
      )
    ) AS error_finding
) AS found
{%- endmacro %}
