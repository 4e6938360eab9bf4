{% macro _postgres_worded_input_problem_totals_problem_disclosure_problem_overlap_problem_summary_problem(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.problem FROM 1 FOR 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          REPLACE(
            SPLIT_PART(
              SPLIT_PART(
                '<<out_of_range>><0> must be a whole number from <1> to <2>.<<bad_ages>><0> and <1> must be whole numbers from 8 to 69, the lower one first.<<bad_tempo>>tempo must be ''centered'', ''trailing'' or ''previous''.<<bad_history>>history must be ''observed'' or ''stationary''.<<bad_period>>period must be ''year'', ''quarter'' or ''month''. To pool years, use pool_years.<<bad_pool_from>>pool_from must be a calendar year.<<pooled_parts>>only whole years can be pooled. Leave out period or pool_years.<<too_many_strata>>by makes <0> strata, so it probably names an id. The limits are 100,000 strata and 10 million strata times periods.<<women_lack_stratum>>the <0> has no column ''<1>''. Each stratum needs its own women as a denominator: add the column, or leave it out of by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women.<<shape_lacks_column>>the births have no column <0>. Compile it with --column <0>=COLUMN, or with the shape registry if each row is one birth.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it with the shape <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, add a column weight that is 1.<<no_population>>the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<negative_exposure>>negative exposure<0>. Correct it, or set it to NULL if it is missing.<<negative_women>>negative exposure or women<0>. Correct it, or set it to NULL if it is missing.<<negative_sum_of_women>>negative exposure or women over all parities of one age<0>. Correct it, or set it to NULL.<<infinite_women>>infinite exposure or women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000. Divide them, or give --rates-per 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one. Add 1 to it.<<repeated_rates>>rates, or births with exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in by, or give births and population as two tables.<<exposure_differs>>exposure differs between the orders of one age, but must be all women of that age. Name any strata in by, or give births and population, by parity if you like, as two tables.<<total_of_parities>>the women of NULL parity equal the sum of the rest, so they are totals. Remove those rows.<<parts_exceed_total>>in the <0>, the total rows hold less than the other rows, so some of those overlap. Keep either the totals or rows that do not overlap. If they are no totals, accept totals_left_out.<<narrow_ages>>age_width is under 1. Give the years of age in each group, such as 1 or 5.<<ages_overlap>>age groups overlap at age <0> in <1>. Keep either the groups or the single ages, and check age_width.<<ages_do_not_nest>>the age groups of the births and the population do not nest at age <0>. Group them alike, and give both an age_width.<<births_in_fives>>the births lie only at multiples of 5, but the women have single ages. Give the births an age_width: 5 for groups, 1 for single ages.<<no_known_year>>there are no births with a known year. Check the table and any filter on it.<<no_known_part>>no birth has a known <period>. Give the births a birth_date or a month.<<rates_with_population>>rates need no population. Leave it out, or pass women by parity as the census.<<no_women>>the <0> has no women aged under 70. If it has sex, women are F, female, women or 2.<<grouped_census>>the census has age groups. Parity can only be followed by single age.<<census_of_other_years>>the census shares no year and stratum with the births. Give it a year that the births have.<<top_order_above_parity>>top_order is above the highest parity plus 1, so nobody is known to be at risk of it. Set it to <0> or less.<<babys_weight>>weight looks like the baby''s, but each row would count as that many births. Leave the column out, or give --column weight=1. If it is a sampling weight, accept babys_weight.<<rolling_without_pools>>rolling needs pools of years. Set pool_years to 2 or more, and leave out pool_from.<<rolling_protected>>rolling pools cannot be protected, as one year follows from their differences. Leave out rolling or min_count.<<needs_counts>><0> needs counts of births, and these are rates. Give births and women.<<strata_ages_differ>>the strata''s women are in different age groups in <0>, so they cannot be summed. Group the ages alike, or leave out totals.<<total_among_strata>>one stratum has as many births and women as all the others in every year, so it is their total. Leave it out: totals, spread_unknown and min_count need strata that do not overlap.<<strata_overlap>>every sum over the strata is a multiple of 2, or of 3, as when provinces are listed beside their districts. Keep one tier: totals, spread_unknown and min_count need strata that do not overlap. If they do not, accept strata_overlap.<<bad_sex_ratio>>sex_ratio is the number of boys for each girl, from 0.5 to 2. For 105 boys to 100 girls, give 1.05.<<by_names_result>>by names ''<0>'', which is a column of the result. Rename it, or leave it out of by.<<bad_people>>the table people needs the columns year and people, with one positive number for each year and stratum. Sum it over age and sex, and give it the columns in by, or none of them for the total alone.<<bad_survivors>>the table survivors needs the columns age and lived, with one row for each age, year and stratum. Keep the women''s rows, and divide the years lived (Lx) by the number born (l0).<<survey_protected>>min_count protects complete counts of births, and these cells are from a survey. Leave it out.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each stratum needs its own totals: add it, or leave it out of by.',
                SPLIT_PART(found.problem, '>>', 1) || '>>',
                2
              ),
              '<<',
              1
            ),
            '<0>',
            SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, SPLIT_PART(found.problem, '>>', 1) || '>>', 2), '<<', 1), '<>', 1)
          ),
          '<1>',
          SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, SPLIT_PART(found.problem, '>>', 1) || '>>', 2), '<<', 1), '<>', 2)
        ),
        '<2>',
        SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, SPLIT_PART(found.problem, '>>', 1) || '>>', 2), '<<', 1), '<>', 3)
      ),
      '<period>',
      'year'
    )
    ELSE found.problem
  END AS problem
FROM (
  SELECT
    COALESCE(
      (
        SELECT
          MIN(problem)
        FROM tfr__input_problem AS input_problem
      ),
      (
        SELECT
          MIN(problem)
        FROM tfr__totals_problem AS totals_problem
      ),
      (
        SELECT
          MIN(problem)
        FROM tfr__disclosure_problem AS disclosure_problem
      ),
      (
        SELECT
          MIN(problem)
        FROM tfr__overlap_problem AS overlap_problem
      ),
      (
        SELECT
          MIN(problem)
        FROM tfr__summary_problem AS summary_problem
      )
    ) AS problem
) AS found
{%- endmacro %}
