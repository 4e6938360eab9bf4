{% macro _postgres_worded_january_problems(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.problem FROM 1 FOR 2) = '<<'
    THEN REPLACE(
      REPLACE(
        SPLIT_PART(
          SPLIT_PART(
            '<<women_lack_stratum>>the <0> has no column ''<1>''. Each stratum needs its own women as a denominator: add the column, or leave it out of by.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<negative_women>>negative exposure or women<0>. Correct it, or set it to NULL if it is missing.<<infinite_women>>infinite exposure or women<0>. Set it to NULL if it is missing.<<negative_parity>>negative parity<0>. Set unknown parities to NULL.<<parts_exceed_total>>in the <0>, the total rows hold less than the other rows, so some of those overlap. Keep either the totals or rows that do not overlap. If they are no totals, accept totals_left_out.<<narrow_ages>>age_width is under 1. Give the years of age in each group, such as 1 or 5.<<january_of_several_dates>>the population has several dates or variants in a year, so it is not one count on 1 January. Keep those of 1 January, or leave out january_first to use their mean.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each stratum needs its own totals: add it, or leave it out of by.<<one_january>>a year''s exposure needs the women on 1 January of that year and of the next. Add the next year.',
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
    )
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
