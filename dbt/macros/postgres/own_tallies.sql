{% macro _postgres_own_tallies(call) -%}
SELECT
  stratum_labels.stratum,
  input_cells.year,
  input_cells.part,
  input_cells.age,
  input_cells.age_width,
  input_cells.source,
  input_cells.is_women,
  input_cells.is_registry,
  input_cells.has_rates,
  input_cells.has_exposure,
  input_cells.from_survey,
  input_cells.births_0,
  input_cells.births_1,
  input_cells.births_2,
  input_cells.births_3,
  input_cells.births_4,
  input_cells.births_5,
  input_cells.births_6,
  input_cells.births_7,
  input_cells.births_8,
  input_cells.births_0 + (
    input_cells.births_1 + input_cells.births_2 + input_cells.births_3 + input_cells.births_4 + input_cells.births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN input_cells.births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN input_cells.births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN input_cells.births_8 ELSE 0 END
  ) AS births_all,
  input_cells.squares_all,
  input_cells.squares_1,
  input_cells.squares_2,
  input_cells.squares_3,
  input_cells.squares_4,
  input_cells.squares_5,
  input_cells.squares_6,
  input_cells.squares_7,
  input_cells.squares_8,
  input_cells.exposure,
  input_cells.women_0,
  input_cells.women_1,
  input_cells.women_2,
  input_cells.women_3,
  input_cells.women_4,
  input_cells.women_5,
  input_cells.women_6,
  input_cells.women_7,
  input_cells.women_8,
  input_cells.is_missing,
  input_cells.highest,
  input_cells.looks_like_total,
  input_cells.covers_from,
  input_cells.covers_to,
  input_cells.months,
  input_cells.orders,
  input_cells.times_given,
  input_cells.problem
FROM tfr__input_cells AS input_cells
FULL JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}ARRAY[input_cells.strata_{{ n }}] = ARRAY[stratum_labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  num_nulls(input_cells.*, stratum_labels.*) = 0
{%- endmacro %}
