{% macro _duckdb_worded_input_problem_cohort_problem_triangle_problem(call) -%}
SELECT
  CASE
    WHEN CONTAINS(found.problem, '<<out_of_range>>')
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<out_of_range>>', 2), '<<', 1), '<>', 1) || ' must be a whole number from ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<out_of_range>>', 2), '<<', 1), '<>', 2) || ' to ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<out_of_range>>', 2), '<<', 1), '<>', 3) || '.'
    WHEN CONTAINS(found.problem, '<<bad_ages>>')
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<bad_ages>>', 2), '<<', 1), '<>', 1) || ' and ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<bad_ages>>', 2), '<<', 1), '<>', 2) || ' must be whole numbers from 8 to 69, the lower one first.'
    WHEN CONTAINS(found.problem, '<<bad_tempo>>')
    THEN 'tempo must be ''centered'', ''trailing'' or ''previous''.'
    WHEN CONTAINS(found.problem, '<<bad_history>>')
    THEN 'history must be ''observed'' or ''stationary''.'
    WHEN CONTAINS(found.problem, '<<bad_period>>')
    THEN 'period must be ''year'', ''quarter'' or ''month''. To pool years, use pool_years.'
    WHEN CONTAINS(found.problem, '<<bad_pool_from>>')
    THEN 'pool_from must be a calendar year.'
    WHEN CONTAINS(found.problem, '<<pooled_parts>>')
    THEN 'only whole years can be pooled. Leave out period or pool_years.'
    WHEN CONTAINS(found.problem, '<<pooled_cohorts>>')
    THEN 'cohorts are followed year by year. Leave out pool_years.'
    WHEN CONTAINS(found.problem, '<<too_many_strata>>')
    THEN 'by makes ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<too_many_strata>>', 2), '<<', 1), '<>', 1) || ' strata, so it probably names an id. The limits are 100,000 strata and 10 million strata times periods.'
    WHEN CONTAINS(found.problem, '<<women_lack_stratum>>')
    THEN 'the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<women_lack_stratum>>', 2), '<<', 1), '<>', 1) || ' has no column ''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<women_lack_stratum>>', 2), '<<', 1), '<>', 2) || '''. Each stratum needs its own women as a denominator: add the column, or leave it out of by.'
    WHEN CONTAINS(found.problem, '<<births_lack_year>>')
    THEN 'the births have no column year or birth_date. Rename the column that holds it.'
    WHEN CONTAINS(found.problem, '<<births_lack_age>>')
    THEN 'the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.'
    WHEN CONTAINS(found.problem, '<<lacks_column>>')
    THEN 'the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<lacks_column>>', 2), '<<', 1), '<>', 1) || ' has no column ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<lacks_column>>', 2), '<<', 1), '<>', 2) || '. Rename the column that holds it.'
    WHEN CONTAINS(found.problem, '<<lacks_women>>')
    THEN 'the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<lacks_women>>', 2), '<<', 1), '<>', 1) || ' has no column ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<lacks_women>>', 2), '<<', 1), '<>', 2) || '. Rename the column that holds the number of women.'
    WHEN CONTAINS(found.problem, '<<shape_lacks_column>>')
    THEN 'the births have no column ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<shape_lacks_column>>', 2), '<<', 1), '<>', 1) || '. Compile it with --column ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<shape_lacks_column>>', 2), '<<', 1), '<>', 1) || '=COLUMN, or with the shape registry if each row is one birth.'
    WHEN CONTAINS(found.problem, '<<other_shape>>')
    THEN 'the table has a column ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<other_shape>>', 2), '<<', 1), '<>', 1) || ', so it holds ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<other_shape>>', 2), '<<', 1), '<>', 2) || '. Compile it with the shape ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<other_shape>>', 2), '<<', 1), '<>', 2) || '.'
    WHEN CONTAINS(found.problem, '<<doubtful_count>>')
    THEN 'the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, add a column weight that is 1.'
    WHEN CONTAINS(found.problem, '<<no_population>>')
    THEN 'the births have no column exposure or rate, so they need a population as the second table. Give the women by year and age.'
    WHEN CONTAINS(found.problem, '<<unreadable_value>>')
    THEN 'cannot read ''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_value>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_value>>', 2), '<<', 1), '<>', 1) || '. Remove any total rows, and turn labels into numbers or NULL.'
    WHEN CONTAINS(found.problem, '<<unreadable_date>>')
    THEN 'cannot read ''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_date>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_date>>', 2), '<<', 1), '<>', 1) || '. Write dates as 2020-01-31, or convert them with ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_date>>', 2), '<<', 1), '<>', 3) || '.'
    WHEN CONTAINS(found.problem, '<<negative_births>>')
    THEN 'negative births, rates or weights' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<negative_births>>', 2), '<<', 1), '<>', 1) || '. Correct them, or set them to NULL if they are missing.'
    WHEN CONTAINS(found.problem, '<<infinite_births>>')
    THEN 'infinite births, rates or weights' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<infinite_births>>', 2), '<<', 1), '<>', 1) || '. Set them to NULL if they are missing.'
    WHEN CONTAINS(found.problem, '<<negative_exposure>>')
    THEN 'negative exposure' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<negative_exposure>>', 2), '<<', 1), '<>', 1) || '. Correct it, or set it to NULL if it is missing.'
    WHEN CONTAINS(found.problem, '<<negative_women>>')
    THEN 'negative exposure or women' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<negative_women>>', 2), '<<', 1), '<>', 1) || '. Correct it, or set it to NULL if it is missing.'
    WHEN CONTAINS(found.problem, '<<negative_sum_of_women>>')
    THEN 'negative exposure or women over all parities of one age' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<negative_sum_of_women>>', 2), '<<', 1), '<>', 1) || '. Correct it, or set it to NULL.'
    WHEN CONTAINS(found.problem, '<<infinite_women>>')
    THEN 'infinite exposure or women' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<infinite_women>>', 2), '<<', 1), '<>', 1) || '. Set it to NULL if it is missing.'
    WHEN CONTAINS(found.problem, '<<negative_parity>>')
    THEN 'negative parity' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<negative_parity>>', 2), '<<', 1), '<>', 1) || '. Set unknown parities to NULL.'
    WHEN CONTAINS(found.problem, '<<rates_per_thousand>>')
    THEN 'a rate is above 1, so the rates are probably per 1,000. Divide them, or give --rates-per 1000.'
    WHEN CONTAINS(found.problem, '<<order_is_parity>>')
    THEN 'birth_order is 0 or less, so it is probably parity, the births before this one. Add 1 to it.'
    WHEN CONTAINS(found.problem, '<<repeated_rates>>')
    THEN 'rates, or births with exposure, repeat a year, age and order, and cannot be summed. Name the column that tells them apart in by, or give births and population as two tables.'
    WHEN CONTAINS(found.problem, '<<exposure_differs>>')
    THEN 'exposure differs between the orders of one age, but must be all women of that age. Name any strata in by, or give births and population, by parity if you like, as two tables.'
    WHEN CONTAINS(found.problem, '<<total_of_parities>>')
    THEN 'the women of NULL parity equal the sum of the rest, so they are totals. Remove those rows.'
    WHEN CONTAINS(found.problem, '<<parts_exceed_total>>')
    THEN 'in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<parts_exceed_total>>', 2), '<<', 1), '<>', 1) || ', the total rows hold less than the other rows, so some of those overlap. Keep either the totals or rows that do not overlap. If they are no totals, accept totals_left_out.'
    WHEN CONTAINS(found.problem, '<<narrow_ages>>')
    THEN 'age_width is under 1. Give the years of age in each group, such as 1 or 5.'
    WHEN CONTAINS(found.problem, '<<ages_overlap>>')
    THEN 'age groups overlap at age ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<ages_overlap>>', 2), '<<', 1), '<>', 1) || ' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<ages_overlap>>', 2), '<<', 1), '<>', 2) || '. Keep either the groups or the single ages, and check age_width.'
    WHEN CONTAINS(found.problem, '<<ages_do_not_nest>>')
    THEN 'the age groups of the births and the population do not nest at age ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<ages_do_not_nest>>', 2), '<<', 1), '<>', 1) || '. Group them alike, and give both an age_width.'
    WHEN CONTAINS(found.problem, '<<births_in_fives>>')
    THEN 'the births lie only at multiples of 5, but the women have single ages. Give the births an age_width: 5 for groups, 1 for single ages.'
    WHEN CONTAINS(found.problem, '<<no_known_year>>')
    THEN 'there are no births with a known year. Check the table and any filter on it.'
    WHEN CONTAINS(found.problem, '<<no_known_part>>')
    THEN 'no birth has a known year. Give the births a birth_date or a month.'
    WHEN CONTAINS(found.problem, '<<rates_with_population>>')
    THEN 'rates need no population. Leave it out, or pass women by parity as the census.'
    WHEN CONTAINS(found.problem, '<<no_women>>')
    THEN 'the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<no_women>>', 2), '<<', 1), '<>', 1) || ' has no women aged under 70. If it has sex, women are F, female, women or 2.'
    WHEN CONTAINS(found.problem, '<<grouped_census>>')
    THEN 'the census has age groups. Parity can only be followed by single age.'
    WHEN CONTAINS(found.problem, '<<census_of_other_years>>')
    THEN 'the census shares no year and stratum with the births. Give it a year that the births have.'
    WHEN CONTAINS(found.problem, '<<top_order_above_parity>>')
    THEN 'top_order is above the highest parity plus 1, so nobody is known to be at risk of it. Set it to ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<top_order_above_parity>>', 2), '<<', 1), '<>', 1) || ' or less.'
    WHEN CONTAINS(found.problem, '<<one_year_of_cohorts>>')
    THEN 'the births cover one year, but a cohort spends each age in two. Give a longer series.'
    WHEN CONTAINS(found.problem, '<<babys_weight>>')
    THEN 'weight looks like the baby''s, but each row would count as that many births. Leave the column out, or give --column weight=1. If it is a sampling weight, accept babys_weight.'
    WHEN CONTAINS(found.problem, '<<totals_lack_column>>')
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<totals_lack_column>>', 2), '<<', 1), '<>', 1) || ' has no column ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<totals_lack_column>>', 2), '<<', 1), '<>', 2) || '. Rename the column that holds it.'
    WHEN CONTAINS(found.problem, '<<totals_lack_births>>')
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<totals_lack_births>>', 2), '<<', 1), '<>', 1) || ' has no column births. It must hold counts, not rates.'
    WHEN CONTAINS(found.problem, '<<totals_lack_order>>')
    THEN 'order_totals has no column birth_order. Give the births by age group and order second.'
    WHEN CONTAINS(found.problem, '<<totals_lack_stratum>>')
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<totals_lack_stratum>>', 2), '<<', 1), '<>', 1) || ' has no column ''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<totals_lack_stratum>>', 2), '<<', 1), '<>', 2) || '''. Each stratum needs its own totals: add it, or leave it out of by.'
    WHEN CONTAINS(found.problem, '<<bad_forecast>>')
    THEN 'forecast must be ''trend'' or ''frozen''.'
    WHEN CONTAINS(found.problem, '<<cohort_off_its_ages>>')
    THEN 'in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<cohort_off_its_ages>>', 2), '<<', 1), '<>', 1) || ', the cohort ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<cohort_off_its_ages>>', 2), '<<', 1), '<>', 2) || ' cannot be aged ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<cohort_off_its_ages>>', 2), '<<', 1), '<>', 3) || ' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<cohort_off_its_ages>>', 2), '<<', 1), '<>', 4) || '. cohort is the women''s year of birth and age their completed years: correct them, or leave cohort out.'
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
        FROM tfr__cohort_problem AS cohort_problem
      ),
      (
        SELECT
          MIN(problem)
        FROM tfr__triangle_problem AS triangle_problem
      )
    ) AS problem
) AS found
{%- endmacro %}
