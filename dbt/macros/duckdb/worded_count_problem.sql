{% macro _duckdb_worded_count_problem(call) -%}
SELECT
  CASE
    WHEN SUBSTRING(found.problem, 1, 2) = '<<'
    THEN REPLACE(
      REPLACE(
        REPLACE(
          SPLIT_PART(
            SPLIT_PART(
              '<<bad_counted_period>>period must be ''year'', ''quarter'' or ''month''.<<women_lack_stratum>>the <0> has no column ''<1>''. Each stratum needs its own women as a denominator: add the column, or leave it out of by.<<births_lack_year>>the births have no column year or birth_date. Rename the column that holds it.<<births_lack_age>>the births have no column age, nor birth_date with mother_birth_date. Rename those that hold it.<<lacks_column>>the <0> has no column <1>. Rename the column that holds it.<<lacks_women>>the <0> has no column <1>. Rename the column that holds the number of women.<<shape_lacks_column>>the births have no column <0>. Compile it with --column <0>=COLUMN, or with the shape registry if each row is one birth.<<other_shape>>the table has a column <0>, so it holds <1>. Compile it with the shape <1>.<<doubtful_count>>the births have no column births, and it is not clear whether another, such as n or value, counts them. Rename the column that does to births. If each row is one birth, add a column weight that is 1.<<unreadable_value>>cannot read ''<1>'' in <0>. Remove any total rows, and turn labels into numbers or NULL.<<unreadable_date>>cannot read ''<1>'' in <0>. Write dates as 2020-01-31, or convert them with <2>.<<negative_births>>negative births, rates or weights<0>. Correct them, or set them to NULL if they are missing.<<infinite_births>>infinite births, rates or weights<0>. Set them to NULL if they are missing.<<rates_per_thousand>>a rate is above 1, so the rates are probably per 1,000. Divide them, or give --rates-per 1000.<<order_is_parity>>birth_order is 0 or less, so it is probably parity, the births before this one. Add 1 to it.<<parts_exceed_total>>in the <0>, the total rows hold less than the other rows, so some of those overlap. Keep either the totals or rows that do not overlap. If they are no totals, accept totals_left_out.<<narrow_ages>>age_width is under 1. Give the years of age in each group, such as 1 or 5.<<no_rows>>there are no births. Check the table and any filter on it.<<rates_not_counted>>the table holds rates, which cannot be counted. Use tfr_rates.<<totals_lack_column>><0> has no column <1>. Rename the column that holds it.<<totals_lack_births>><0> has no column births. It must hold counts, not rates.<<totals_lack_order>>order_totals has no column birth_order. Give the births by age group and order second.<<totals_lack_stratum>><0> has no column ''<1>''. Each stratum needs its own totals: add it, or leave it out of by.',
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
    )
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
