{% macro _postgres_worded_input_problem_totals_problem_disclosure_problem_overlap_problem(call) -%}
SELECT
  CASE
    WHEN (strpos(found.problem, '<<out_of_range>>') > 0)
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<out_of_range>>', 2), '<<', 1), '<>', 1) || ' must be a whole number from ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<out_of_range>>', 2), '<<', 1), '<>', 2) || ' to ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<out_of_range>>', 2), '<<', 1), '<>', 3) || '.'
    WHEN (strpos(found.problem, '<<bad_ages>>') > 0)
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<bad_ages>>', 2), '<<', 1), '<>', 1) || ' and ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<bad_ages>>', 2), '<<', 1), '<>', 2) || ' must be whole numbers from 8 to 69, the lower one first.'
    WHEN (strpos(found.problem, '<<bad_tempo>>') > 0)
    THEN 'tempo must be ''centered'', ''trailing'' or ''previous''.'
    WHEN (strpos(found.problem, '<<bad_history>>') > 0)
    THEN 'history must be ''observed'' or ''stationary''.'
    WHEN (strpos(found.problem, '<<bad_period>>') > 0)
    THEN 'period must be ''year'', ''quarter'' or ''month''. To pool years, use pool_years.'
    WHEN (strpos(found.problem, '<<bad_pool_from>>') > 0)
    THEN 'pool_from must be a calendar year.'
    WHEN (strpos(found.problem, '<<pooled_parts>>') > 0)
    THEN 'only whole years can be pooled. Leave out period or pool_years.'
    WHEN (strpos(found.problem, '<<too_many_strata>>') > 0)
    THEN 'by makes ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<too_many_strata>>', 2), '<<', 1), '<>', 1) || ' strata, so it probably names an id. The limits are 100,000 strata and 10 million strata times periods.'
    WHEN (strpos(found.problem, '<<women_lack_stratum>>') > 0)
    THEN 'the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<women_lack_stratum>>', 2), '<<', 1), '<>', 1) || ' has no column ''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<women_lack_stratum>>', 2), '<<', 1), '<>', 2) || '''. Each stratum needs its own women as a denominator: add the column, or leave it out of by.'
    WHEN (strpos(found.problem, '<<births_lack_year>>') > 0)
    THEN 'the births have no column year or birth_date. Rename the column that holds it.'
    WHEN (strpos(found.problem, '<<births_lack_age>>') > 0)
    THEN 'the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.'
    WHEN (strpos(found.problem, '<<lacks_column>>') > 0)
    THEN 'the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<lacks_column>>', 2), '<<', 1), '<>', 1) || ' has no column ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<lacks_column>>', 2), '<<', 1), '<>', 2) || '. Rename the column that holds it.'
    WHEN (strpos(found.problem, '<<lacks_women>>') > 0)
    THEN 'the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<lacks_women>>', 2), '<<', 1), '<>', 1) || ' has no column ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<lacks_women>>', 2), '<<', 1), '<>', 2) || '. Rename the column that holds the number of women.'
    WHEN (strpos(found.problem, '<<shape_lacks_column>>') > 0)
    THEN 'the births have no column ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<shape_lacks_column>>', 2), '<<', 1), '<>', 1) || '. Compile it with --column ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<shape_lacks_column>>', 2), '<<', 1), '<>', 1) || '=COLUMN, or with the shape registry if each row is one birth.'
    WHEN (strpos(found.problem, '<<other_shape>>') > 0)
    THEN 'the table has a column ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<other_shape>>', 2), '<<', 1), '<>', 1) || ', so it holds ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<other_shape>>', 2), '<<', 1), '<>', 2) || '. Compile it with the shape ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<other_shape>>', 2), '<<', 1), '<>', 2) || '.'
    WHEN (strpos(found.problem, '<<doubtful_count>>') > 0)
    THEN 'the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, add a column weight that is 1.'
    WHEN (strpos(found.problem, '<<no_population>>') > 0)
    THEN 'the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.'
    WHEN (strpos(found.problem, '<<unreadable_value>>') > 0)
    THEN 'cannot read ''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_value>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_value>>', 2), '<<', 1), '<>', 1) || '. Remove any total rows, and turn labels into numbers or NULL.'
    WHEN (strpos(found.problem, '<<unreadable_date>>') > 0)
    THEN 'cannot read ''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_date>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_date>>', 2), '<<', 1), '<>', 1) || '. Write dates as 2020-01-31, or convert them with ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_date>>', 2), '<<', 1), '<>', 3) || '.'
    WHEN (strpos(found.problem, '<<negative_births>>') > 0)
    THEN 'negative births, rates or weights' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<negative_births>>', 2), '<<', 1), '<>', 1) || '. Correct them, or set them to NULL if they are missing.'
    WHEN (strpos(found.problem, '<<infinite_births>>') > 0)
    THEN 'infinite births, rates or weights' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<infinite_births>>', 2), '<<', 1), '<>', 1) || '. Set them to NULL if they are missing.'
    WHEN (strpos(found.problem, '<<negative_exposure>>') > 0)
    THEN 'negative exposure' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<negative_exposure>>', 2), '<<', 1), '<>', 1) || '. Correct it, or set it to NULL if it is missing.'
    WHEN (strpos(found.problem, '<<negative_women>>') > 0)
    THEN 'negative exposure or women' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<negative_women>>', 2), '<<', 1), '<>', 1) || '. Correct it, or set it to NULL if it is missing.'
    WHEN (strpos(found.problem, '<<negative_sum_of_women>>') > 0)
    THEN 'negative exposure or women over all parities of one age' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<negative_sum_of_women>>', 2), '<<', 1), '<>', 1) || '. Correct it, or set it to NULL.'
    WHEN (strpos(found.problem, '<<infinite_women>>') > 0)
    THEN 'infinite exposure or women' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<infinite_women>>', 2), '<<', 1), '<>', 1) || '. Set it to NULL if it is missing.'
    WHEN (strpos(found.problem, '<<negative_parity>>') > 0)
    THEN 'negative parity' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<negative_parity>>', 2), '<<', 1), '<>', 1) || '. Set unknown parities to NULL.'
    WHEN (strpos(found.problem, '<<rates_per_thousand>>') > 0)
    THEN 'a rate is above 1, so the rates are probably per 1,000. Divide them, or give --rates-per 1000.'
    WHEN (strpos(found.problem, '<<order_is_parity>>') > 0)
    THEN 'birth_order is 0 or less, so it is probably parity, the births before this one. Add 1 to it.'
    WHEN (strpos(found.problem, '<<repeated_rates>>') > 0)
    THEN 'rates, or births with exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in by, or give births and population as two tables.'
    WHEN (strpos(found.problem, '<<exposure_differs>>') > 0)
    THEN 'exposure differs between the orders of one age, but must be all women of that age. Name any strata in by, or give births and population, by parity if you like, as two tables.'
    WHEN (strpos(found.problem, '<<total_of_parities>>') > 0)
    THEN 'the women of NULL parity equal the sum of the rest, so they are totals. Remove those rows.'
    WHEN (strpos(found.problem, '<<parts_exceed_total>>') > 0)
    THEN 'in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<parts_exceed_total>>', 2), '<<', 1), '<>', 1) || ', the total rows hold less than the other rows, so some of those overlap. Keep either the totals or rows that do not overlap. If they are no totals, accept totals_left_out.'
    WHEN (strpos(found.problem, '<<narrow_ages>>') > 0)
    THEN 'age_width is under 1. Give the years of age in each group, such as 1 or 5.'
    WHEN (strpos(found.problem, '<<ages_overlap>>') > 0)
    THEN 'age groups overlap at age ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<ages_overlap>>', 2), '<<', 1), '<>', 1) || ' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<ages_overlap>>', 2), '<<', 1), '<>', 2) || '. Keep either the groups or the single ages, and check age_width.'
    WHEN (strpos(found.problem, '<<ages_do_not_nest>>') > 0)
    THEN 'the age groups of the births and the population do not nest at age ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<ages_do_not_nest>>', 2), '<<', 1), '<>', 1) || '. Group them alike, and give both an age_width.'
    WHEN (strpos(found.problem, '<<births_in_fives>>') > 0)
    THEN 'the births lie only at multiples of 5, but the women have single ages. Give the births an age_width: 5 for groups, 1 for single ages.'
    WHEN (strpos(found.problem, '<<no_known_year>>') > 0)
    THEN 'there are no births with a known year. Check the table and any filter on it.'
    WHEN (strpos(found.problem, '<<no_known_part>>') > 0)
    THEN 'no birth has a known ' || {{ call.sql.period }} || '. Give the births a birth_date or a month.'
    WHEN (strpos(found.problem, '<<rates_with_population>>') > 0)
    THEN 'rates need no population. Leave it out, or pass women by parity as the census.'
    WHEN (strpos(found.problem, '<<no_women>>') > 0)
    THEN 'the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<no_women>>', 2), '<<', 1), '<>', 1) || ' has no women aged under 70. If it has sex, women are F, female, women or 2.'
    WHEN (strpos(found.problem, '<<grouped_census>>') > 0)
    THEN 'the census has age groups. Parity can only be followed by single age.'
    WHEN (strpos(found.problem, '<<census_of_other_years>>') > 0)
    THEN 'the census shares no year and stratum with the births. Give it a year that the births have.'
    WHEN (strpos(found.problem, '<<top_order_above_parity>>') > 0)
    THEN 'top_order is above the highest parity plus 1, so nobody is known to be at risk of it. Set it to ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<top_order_above_parity>>', 2), '<<', 1), '<>', 1) || ' or less.'
    WHEN (strpos(found.problem, '<<babys_weight>>') > 0)
    THEN 'weight looks like the baby''s, but each row would count as that many births. Leave the column out, or give --column weight=1. If it is a sampling weight, accept babys_weight.'
    WHEN (strpos(found.problem, '<<rolling_without_pools>>') > 0)
    THEN 'rolling needs pools of years. Set pool_years to 2 or more, and leave out pool_from.'
    WHEN (strpos(found.problem, '<<rolling_protected>>') > 0)
    THEN 'rolling pools cannot be protected, as one year follows from their differences. Leave out rolling or min_count.'
    WHEN (strpos(found.problem, '<<needs_counts>>') > 0)
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<needs_counts>>', 2), '<<', 1), '<>', 1) || ' needs counts of births, and these are rates. Give births and women.'
    WHEN (strpos(found.problem, '<<strata_ages_differ>>') > 0)
    THEN 'the strata''s women are in different age groups in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<strata_ages_differ>>', 2), '<<', 1), '<>', 1) || ', so they cannot be summed. Group the ages alike, or leave out totals.'
    WHEN (strpos(found.problem, '<<total_among_strata>>') > 0)
    THEN 'one stratum has as many births and women as all the others in every year, so it is their total. Leave it out: totals, spread_unknown and min_count need strata that do not overlap.'
    WHEN (strpos(found.problem, '<<by_names_result>>') > 0)
    THEN 'by names ''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<by_names_result>>', 2), '<<', 1), '<>', 1) || ''', which is a column of the result. Rename it, or leave it out of by.'
    WHEN (strpos(found.problem, '<<survey_protected>>') > 0)
    THEN 'min_count protects complete counts of births, and these cells are from a survey. Leave it out.'
    WHEN (strpos(found.problem, '<<totals_lack_column>>') > 0)
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<totals_lack_column>>', 2), '<<', 1), '<>', 1) || ' has no column ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<totals_lack_column>>', 2), '<<', 1), '<>', 2) || '. Rename the column that holds it.'
    WHEN (strpos(found.problem, '<<totals_lack_births>>') > 0)
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<totals_lack_births>>', 2), '<<', 1), '<>', 1) || ' has no column births. It must hold counts, not rates.'
    WHEN (strpos(found.problem, '<<totals_lack_order>>') > 0)
    THEN 'order_totals has no column birth_order. Give the births by age group and order second.'
    WHEN (strpos(found.problem, '<<totals_lack_stratum>>') > 0)
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<totals_lack_stratum>>', 2), '<<', 1), '<>', 1) || ' has no column ''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<totals_lack_stratum>>', 2), '<<', 1), '<>', 2) || '''. Each stratum needs its own totals: add it, or leave it out of by.'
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
      )
    ) AS problem
) AS found
{%- endmacro %}
