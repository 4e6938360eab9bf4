{% macro _duckdb_worded_january_problems(call) -%}
SELECT
  CASE
    WHEN CONTAINS(found.problem, '<<women_lack_stratum>>')
    THEN 'the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<women_lack_stratum>>', 2), '<<', 1), '<>', 1) || ' has no column ''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<women_lack_stratum>>', 2), '<<', 1), '<>', 2) || '''. Each stratum needs its own women as a denominator: add the column, or leave it out of by.'
    WHEN CONTAINS(found.problem, '<<lacks_column>>')
    THEN 'the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<lacks_column>>', 2), '<<', 1), '<>', 1) || ' has no column ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<lacks_column>>', 2), '<<', 1), '<>', 2) || '. Rename the column that holds it.'
    WHEN CONTAINS(found.problem, '<<lacks_women>>')
    THEN 'the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<lacks_women>>', 2), '<<', 1), '<>', 1) || ' has no column ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<lacks_women>>', 2), '<<', 1), '<>', 2) || '. Rename the column that holds the number of women.'
    WHEN CONTAINS(found.problem, '<<unreadable_value>>')
    THEN 'cannot read ''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_value>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<unreadable_value>>', 2), '<<', 1), '<>', 1) || '. Remove any total rows, and turn labels into numbers or NULL.'
    WHEN CONTAINS(found.problem, '<<negative_women>>')
    THEN 'negative exposure or women' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<negative_women>>', 2), '<<', 1), '<>', 1) || '. Correct it, or set it to NULL if it is missing.'
    WHEN CONTAINS(found.problem, '<<infinite_women>>')
    THEN 'infinite exposure or women' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<infinite_women>>', 2), '<<', 1), '<>', 1) || '. Set it to NULL if it is missing.'
    WHEN CONTAINS(found.problem, '<<negative_parity>>')
    THEN 'negative parity' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<negative_parity>>', 2), '<<', 1), '<>', 1) || '. Set unknown parities to NULL.'
    WHEN CONTAINS(found.problem, '<<parts_exceed_total>>')
    THEN 'in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<parts_exceed_total>>', 2), '<<', 1), '<>', 1) || ', the total rows hold less than the other rows, so some of those overlap. Keep either the totals or rows that do not overlap. If they are no totals, accept totals_left_out.'
    WHEN CONTAINS(found.problem, '<<narrow_ages>>')
    THEN 'age_width is under 1. Give the years of age in each group, such as 1 or 5.'
    WHEN CONTAINS(found.problem, '<<january_of_several_dates>>')
    THEN 'the population has several dates or variants in a year, so it is not one count on 1 January. Keep those of 1 January, or leave out january_first to use their mean.'
    WHEN CONTAINS(found.problem, '<<totals_lack_column>>')
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<totals_lack_column>>', 2), '<<', 1), '<>', 1) || ' has no column ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<totals_lack_column>>', 2), '<<', 1), '<>', 2) || '. Rename the column that holds it.'
    WHEN CONTAINS(found.problem, '<<totals_lack_births>>')
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<totals_lack_births>>', 2), '<<', 1), '<>', 1) || ' has no column births. It must hold counts, not rates.'
    WHEN CONTAINS(found.problem, '<<totals_lack_order>>')
    THEN 'order_totals has no column birth_order. Give the births by age group and order second.'
    WHEN CONTAINS(found.problem, '<<totals_lack_stratum>>')
    THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<totals_lack_stratum>>', 2), '<<', 1), '<>', 1) || ' has no column ''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(found.problem, '<<totals_lack_stratum>>', 2), '<<', 1), '<>', 2) || '''. Each stratum needs its own totals: add it, or leave it out of by.'
    WHEN CONTAINS(found.problem, '<<one_january>>')
    THEN 'a year''s exposure needs the women on 1 January of that year and of the next. Add the next year.'
    ELSE found.problem
  END AS problem
FROM (
  SELECT
    (
      SELECT
        MIN(problem)
      FROM tfr__january_problems AS january_problems
    ) AS problem
) AS found
{%- endmacro %}
