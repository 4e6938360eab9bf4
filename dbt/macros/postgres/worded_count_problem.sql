{% macro _postgres_worded_count_problem(call) -%}
SELECT
  CASE
    WHEN (strpos(found.problem, '<<bad_counted_period>>') > 0)
    THEN 'period must be ''year'', ''quarter'' or ''month''.'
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
    WHEN (strpos(found.problem, '<<unreadable_value>>') > 0)
    THEN 'cannot read ''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_value>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_value>>', 2), '<<', 1), '<>', 1) || '. Remove any total rows, and turn labels into numbers or NULL.'
    WHEN (strpos(found.problem, '<<unreadable_date>>') > 0)
    THEN 'cannot read ''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_date>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_date>>', 2), '<<', 1), '<>', 1) || '. Write dates as 2020-01-31, or convert them with ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_date>>', 2), '<<', 1), '<>', 3) || '.'
    WHEN (strpos(found.problem, '<<negative_births>>') > 0)
    THEN 'negative births, rates or weights' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<negative_births>>', 2), '<<', 1), '<>', 1) || '. Correct them, or set them to NULL if they are missing.'
    WHEN (strpos(found.problem, '<<infinite_births>>') > 0)
    THEN 'infinite births, rates or weights' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<infinite_births>>', 2), '<<', 1), '<>', 1) || '. Set them to NULL if they are missing.'
    WHEN (strpos(found.problem, '<<rates_per_thousand>>') > 0)
    THEN 'a rate is above 1, so the rates are probably per 1,000. Divide them, or give --rates-per 1000.'
    WHEN (strpos(found.problem, '<<order_is_parity>>') > 0)
    THEN 'birth_order is 0 or less, so it is probably parity, the births before this one. Add 1 to it.'
    WHEN (strpos(found.problem, '<<parts_exceed_total>>') > 0)
    THEN 'in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<parts_exceed_total>>', 2), '<<', 1), '<>', 1) || ', the total rows hold less than the other rows, so some of those overlap. Keep either the totals or rows that do not overlap. If they are no totals, accept totals_left_out.'
    WHEN (strpos(found.problem, '<<narrow_ages>>') > 0)
    THEN 'age_width is under 1. Give the years of age in each group, such as 1 or 5.'
    WHEN (strpos(found.problem, '<<no_rows>>') > 0)
    THEN 'there are no births. Check the table and any filter on it.'
    WHEN (strpos(found.problem, '<<rates_not_counted>>') > 0)
    THEN 'the table holds rates, which cannot be counted. Use tfr_rates.'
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
    (
      SELECT
        MIN(problem)
      FROM tfr__count_problem AS count_problem
    ) AS problem
) AS found
{%- endmacro %}
