{% macro from_january_first(population, by=[], stages=false) -%}
{%- set call = tfrsql._call_from_january_first({'population': population, 'by': by}) -%}
-- Exposure from a population that is counted on 1 January: the mean of each year's count and the next year's.
--
-- A year that lacks either count has no rows, and an age that lacks either is NULL. So is one whose count lacks a
-- row, such as a region's, and is that much lower. Otherwise a parity that is not listed has no women.
{{ tfrsql._sql_from_january_first(call, stages) if execute }}
{%- endmacro %}

{% macro _call_from_january_first(options) -%}
{% do return(tfrsql._call(options,
  {'population': 'table'},
  [{'step': 'population_table', 'role': 'population', 'columns': ['year', 'age', 'age_width', 'parity', 'sex', 'exposure'], 'has_strata': True, 'others': {'year': [['calendar_year', 'yr', 'time_period', 'event_year', 'year_child_born', 'delivery_year', 'dob_yy', 'jahr', 'annee', 'ano', 'anno'], []], 'age': [['mother_age', 'mothers_age', 'age_of_mother', 'age_mother', 'maternal_age', 'mat_age', 'mager', 'age_at_birth', 'mother_age_at_birth', 'mothers_age_at_birth', 'age_of_mother_at_birth', 'age_of_mother_at_birth_of_child', 'age_years', 'age_in_years', 'single_year_of_age', 'single_age', 'alter', 'edad'], []], 'parity': [['children_ever_born', 'ceb', 'number_of_children'], []], 'exposure': [['woman_years', 'women_years', 'person_years', 'pys'], []]}, 'unlevelled': ['year', 'age', 'age_width', 'parity', 'sex', 'exposure', 'calendar_year', 'yr', 'time_period', 'event_year', 'year_child_born', 'delivery_year', 'dob_yy', 'jahr', 'annee', 'ano', 'anno', 'mother_age', 'mothers_age', 'age_of_mother', 'age_mother', 'maternal_age', 'mat_age', 'mager', 'age_at_birth', 'mother_age_at_birth', 'mothers_age_at_birth', 'age_of_mother_at_birth', 'age_of_mother_at_birth_of_child', 'age_years', 'age_in_years', 'single_year_of_age', 'single_age', 'alter', 'edad', 'children_ever_born', 'ceb', 'number_of_children', 'woman_years', 'women_years', 'person_years', 'pys']}, {'step': 'births_table', 'role': 'births', 'columns': ['birth_date', 'mother_birth_date', 'year', 'quarter', 'month', 'age', 'age_width', 'birth_order', 'births', 'rate', 'weight', 'squared_weights', 'exposure', 'from_survey', 'covers_from', 'covers_to', 'figure'], 'has_strata': True, 'others': {'year': [['calendar_year', 'yr', 'time_period', 'event_year', 'year_child_born', 'delivery_year', 'dob_yy', 'jahr', 'annee', 'ano', 'anno'], ['birth_date']], 'age': [['mother_age', 'mothers_age', 'age_of_mother', 'age_mother', 'maternal_age', 'mat_age', 'mager', 'age_at_birth', 'mother_age_at_birth', 'mothers_age_at_birth', 'age_of_mother_at_birth', 'age_of_mother_at_birth_of_child', 'age_years', 'age_in_years', 'single_year_of_age', 'single_age', 'alter', 'edad'], ['mother_birth_date']], 'birth_order': [['order', 'live_birth_order', 'birthorder', 'bord', 'birth_rank', 'ord_brth', 'order_of_birth', 'biological_birth_order'], []], 'rate': [['asfr', 'fertility_rate', 'age_specific_fertility_rate', 'rates', 'fx'], ['births', 'weight', 'mother_birth_date']], 'figure': [['live_births', 'number_of_births', 'number_of_live_births', 'n_births', 'num_births', 'birth_count', 'total_births', 'geburten', 'naissances', 'nacimientos', 'obs_value', 'value', 'count', 'counts', 'n', 'number', 'num', 'freq', 'frequency'], ['births', 'rate', 'weight', 'mother_birth_date']]}, 'unlevelled': ['birth_date', 'mother_birth_date', 'year', 'quarter', 'month', 'age', 'age_width', 'birth_order', 'births', 'rate', 'weight', 'squared_weights', 'exposure', 'from_survey', 'covers_from', 'covers_to', 'calendar_year', 'yr', 'time_period', 'event_year', 'year_child_born', 'delivery_year', 'dob_yy', 'jahr', 'annee', 'ano', 'anno', 'mother_age', 'mothers_age', 'age_of_mother', 'age_mother', 'maternal_age', 'mat_age', 'mager', 'age_at_birth', 'mother_age_at_birth', 'mothers_age_at_birth', 'age_of_mother_at_birth', 'age_of_mother_at_birth_of_child', 'age_years', 'age_in_years', 'single_year_of_age', 'single_age', 'alter', 'edad', 'order', 'live_birth_order', 'birthorder', 'bord', 'birth_rank', 'ord_brth', 'order_of_birth', 'biological_birth_order', 'asfr', 'fertility_rate', 'age_specific_fertility_rate', 'rates', 'fx', 'live_births', 'number_of_births', 'number_of_live_births', 'n_births', 'num_births', 'birth_count', 'total_births', 'geburten', 'naissances', 'nacimientos', 'obs_value', 'value', 'count', 'counts', 'n', 'number', 'num', 'freq', 'frequency']}],
  ['age', 'age_width', 'at_risk', 'birth_date', 'birth_order', 'births', 'cfr', 'cohort', 'complete', 'covers_from', 'covers_to', 'cumulative', 'exposure', 'from_survey', 'genuine_bias', 'hazard_n', 'hazard_r', 'intensity', 'last_age', 'last_year', 'mean_age', 'mean_age_change', 'month', 'mother_birth_date', 'note', 'parity', 'parity_effect', 'patfr', 'progression_ratio', 'quarter', 'rate', 'sd_age', 'sex', 'share', 'share_at', 'share_below', 'spurious_bias', 'squared_weights', 'survival', 'tfr', 'tfr_adj', 'tfr_se', 'tfr_suv_n', 'tfr_suv_n_adj', 'tfr_suv_r', 'weight', 'women', 'year']
)) %}
{%- endmacro %}

{% macro _sql_from_january_first(call, stages) -%}
{{ tfrsql._sql(call, stages, 'tfr__worded_january_problems', ['year', 'age', 'age_width', 'parity', 'sex', 'exposure'], ['year', 'age', 'parity', 'sex'], [
  ['tfr__population_table', none, 'never', []],
  ['tfr__population_typed', 'population_typed', 'never', ['tfr__population_table']],
  ['tfr__women_in_population', 'women_in_population', 'if shared', ['tfr__population_typed']],
  ['tfr__women_counts', 'women_counts', 'if shared', ['tfr__women_in_population']],
  ['tfr__births_table', none, 'never', []],
  ['tfr__figure_verdict__keyed', 'figure_verdict__keyed', 'if shared', ['tfr__births_table']],
  ['tfr__figure_verdict__summed', 'figure_verdict__summed', 'if shared', ['tfr__figure_verdict__keyed']],
  ['tfr__figure_verdict__whole', 'figure_verdict__whole', 'if shared', ['tfr__figure_verdict__summed']],
  ['tfr__figure_verdict', 'figure_verdict', 'if shared', ['tfr__figure_verdict__whole']],
  ['tfr__count_levels__keyed', 'count_levels__keyed', 'if shared', ['tfr__births_table', 'tfr__figure_verdict']],
  ['tfr__count_levels', 'count_levels', 'if shared', ['tfr__count_levels__keyed']],
  ['tfr__birth_levels', 'birth_levels', 'if shared', ['tfr__count_levels']],
  ['tfr__level_sums', 'level_sums', 'if shared', ['tfr__birth_levels', 'tfr__women_counts']],
  ['tfr__level_cells__listed', 'level_cells__listed', 'if shared', ['tfr__level_sums']],
  ['tfr__level_cells__parted', 'level_cells__parted', 'if shared', ['tfr__level_cells__listed']],
  ['tfr__level_cells__worded', 'level_cells__worded', 'if shared', ['tfr__level_cells__parted']],
  ['tfr__level_cells__labelled', 'level_cells__labelled', 'if shared', ['tfr__level_cells__worded']],
  ['tfr__level_cells__judged', 'level_cells__judged', 'if shared', ['tfr__level_cells__labelled']],
  ['tfr__level_cells', 'level_cells', 'if shared', ['tfr__level_sums', 'tfr__level_cells__judged']],
  ['tfr__unlabelled_totals__by_cell', 'unlabelled_totals__by_cell', 'if shared', ['tfr__level_cells']],
  ['tfr__unlabelled_totals__by_label', 'unlabelled_totals__by_label', 'if shared', ['tfr__unlabelled_totals__by_cell']],
  ['tfr__unlabelled_totals', 'unlabelled_totals', 'if shared', ['tfr__unlabelled_totals__by_label']],
  ['tfr__level_choices__yearly', 'level_choices__yearly', 'if shared', ['tfr__level_cells', 'tfr__unlabelled_totals']],
  ['tfr__level_choices__ranked', 'level_choices__ranked', 'if shared', ['tfr__level_choices__yearly']],
  ['tfr__level_choices__compared', 'level_choices__compared', 'if shared', ['tfr__level_choices__ranked']],
  ['tfr__level_choices__judged', 'level_choices__judged', 'if shared', ['tfr__level_choices__compared']],
  ['tfr__level_choices', 'level_choices', 'if shared', ['tfr__level_choices__judged']],
  ['tfr__left_out_levels', 'left_out_levels', 'if shared', ['tfr__level_choices']],
  ['tfr__known_women', 'known_women', 'if shared', ['tfr__women_counts', 'tfr__left_out_levels']],
  ['tfr__january_problems__yearly', 'january_problems__yearly', 'if shared', ['tfr__known_women']],
  ['tfr__kept_levels', 'kept_levels', 'if shared', ['tfr__level_cells', 'tfr__left_out_levels']],
  ['tfr__summed_levels__by_cell', 'summed_levels__by_cell', 'if shared', ['tfr__kept_levels']],
  ['tfr__summed_levels', 'summed_levels', 'if shared', ['tfr__summed_levels__by_cell']],
  ['tfr__january_problems', 'january_problems', 'if shared', ['tfr__summed_levels', 'tfr__january_problems__yearly']],
  ['tfr__worded_january_problems', 'worded_january_problems', 'if shared', ['tfr__january_problems']],
  ['tfr__numbers', 'numbers', 'never', []],
  ['tfr__january_counts', 'january_counts', 'if shared', ['tfr__known_women', 'tfr__numbers']],
  ['tfr__tfr_from_january_first__averaged', 'tfr_from_january_first__averaged', 'if shared', ['tfr__january_counts']],
  ['tfr__tfr_from_january_first', 'tfr_from_january_first', 'if shared', ['tfr__tfr_from_january_first__averaged']]
]) }}
{%- endmacro %}
