{% macro births(registry, by=[], period='year', stages=false) -%}
{%- set call = tfrsql._call_births({'registry': registry, 'by': by, 'period': period}) -%}
-- A registry counted by year, age and birth order, with NULL for those that are unknown. The counts give the
-- same indices as the registry: squared_weights carries the standard error, and covers_from and covers_to,
-- the first and last date in the period, show a partial year.
{{ tfrsql._sql_births(call, stages) if execute }}
{%- endmacro %}

{% macro _call_births(options) -%}
{% do return(tfrsql._call(options,
  {'registry': 'table', 'period': 'text'},
  [{'step': 'births_table', 'role': 'registry', 'columns': ['birth_date', 'mother_birth_date', 'year', 'quarter', 'month', 'age', 'age_width', 'birth_order', 'births', 'rate', 'weight', 'squared_weights', 'exposure', 'from_survey', 'covers_from', 'covers_to', 'figure'], 'has_strata': True, 'others': {'year': [['calendar_year', 'yr', 'time_period', 'event_year', 'year_child_born', 'delivery_year', 'dob_yy', 'jahr', 'annee', 'ano', 'anno'], ['birth_date']], 'age': [['mother_age', 'mothers_age', 'age_of_mother', 'age_mother', 'maternal_age', 'mat_age', 'mager', 'age_at_birth', 'mother_age_at_birth', 'mothers_age_at_birth', 'age_of_mother_at_birth', 'age_of_mother_at_birth_of_child', 'age_years', 'age_in_years', 'single_year_of_age', 'single_age', 'alter', 'edad'], ['mother_birth_date']], 'birth_order': [['order', 'live_birth_order', 'birthorder', 'bord', 'birth_rank', 'ord_brth', 'order_of_birth', 'biological_birth_order'], []], 'rate': [['asfr', 'fertility_rate', 'age_specific_fertility_rate', 'rates', 'fx'], ['births', 'weight', 'mother_birth_date']], 'figure': [['live_births', 'number_of_births', 'number_of_live_births', 'n_births', 'num_births', 'birth_count', 'total_births', 'geburten', 'naissances', 'nacimientos', 'obs_value', 'value', 'count', 'counts', 'n', 'number', 'num', 'freq', 'frequency'], ['births', 'rate', 'weight', 'mother_birth_date']]}, 'unlevelled': ['birth_date', 'mother_birth_date', 'year', 'quarter', 'month', 'age', 'age_width', 'birth_order', 'births', 'rate', 'weight', 'squared_weights', 'exposure', 'from_survey', 'covers_from', 'covers_to', 'calendar_year', 'yr', 'time_period', 'event_year', 'year_child_born', 'delivery_year', 'dob_yy', 'jahr', 'annee', 'ano', 'anno', 'mother_age', 'mothers_age', 'age_of_mother', 'age_mother', 'maternal_age', 'mat_age', 'mager', 'age_at_birth', 'mother_age_at_birth', 'mothers_age_at_birth', 'age_of_mother_at_birth', 'age_of_mother_at_birth_of_child', 'age_years', 'age_in_years', 'single_year_of_age', 'single_age', 'alter', 'edad', 'order', 'live_birth_order', 'birthorder', 'bord', 'birth_rank', 'ord_brth', 'order_of_birth', 'biological_birth_order', 'asfr', 'fertility_rate', 'age_specific_fertility_rate', 'rates', 'fx', 'live_births', 'number_of_births', 'number_of_live_births', 'n_births', 'num_births', 'birth_count', 'total_births', 'geburten', 'naissances', 'nacimientos', 'obs_value', 'value', 'count', 'counts', 'n', 'number', 'num', 'freq', 'frequency']}, {'step': 'population_table', 'role': 'population', 'columns': ['year', 'age', 'age_width', 'parity', 'sex', 'exposure'], 'has_strata': True, 'others': {'year': [['calendar_year', 'yr', 'time_period', 'event_year', 'year_child_born', 'delivery_year', 'dob_yy', 'jahr', 'annee', 'ano', 'anno'], []], 'age': [['mother_age', 'mothers_age', 'age_of_mother', 'age_mother', 'maternal_age', 'mat_age', 'mager', 'age_at_birth', 'mother_age_at_birth', 'mothers_age_at_birth', 'age_of_mother_at_birth', 'age_of_mother_at_birth_of_child', 'age_years', 'age_in_years', 'single_year_of_age', 'single_age', 'alter', 'edad'], []], 'parity': [['children_ever_born', 'ceb', 'number_of_children'], []], 'exposure': [['woman_years', 'women_years', 'person_years', 'pys'], []]}, 'unlevelled': ['year', 'age', 'age_width', 'parity', 'sex', 'exposure', 'calendar_year', 'yr', 'time_period', 'event_year', 'year_child_born', 'delivery_year', 'dob_yy', 'jahr', 'annee', 'ano', 'anno', 'mother_age', 'mothers_age', 'age_of_mother', 'age_mother', 'maternal_age', 'mat_age', 'mager', 'age_at_birth', 'mother_age_at_birth', 'mothers_age_at_birth', 'age_of_mother_at_birth', 'age_of_mother_at_birth_of_child', 'age_years', 'age_in_years', 'single_year_of_age', 'single_age', 'alter', 'edad', 'children_ever_born', 'ceb', 'number_of_children', 'woman_years', 'women_years', 'person_years', 'pys']}],
  ['age', 'age_width', 'at_risk', 'birth_date', 'birth_order', 'births', 'cfr', 'cohort', 'complete', 'covers_from', 'covers_to', 'cumulative', 'exposure', 'from_survey', 'genuine_bias', 'hazard_n', 'hazard_r', 'intensity', 'last_age', 'last_year', 'mean_age', 'mean_age_change', 'month', 'mother_birth_date', 'note', 'parity', 'parity_effect', 'patfr', 'progression_ratio', 'quarter', 'rate', 'sd_age', 'sex', 'share', 'share_at', 'share_below', 'spurious_bias', 'squared_weights', 'survival', 'tfr', 'tfr_adj', 'tfr_se', 'tfr_suv_n', 'tfr_suv_n_adj', 'tfr_suv_r', 'weight', 'women', 'year']
)) %}
{%- endmacro %}

{% macro _sql_births(call, stages) -%}
{{ tfrsql._sql(call, stages, 'tfr__worded_count_problem', ['year', 'quarter' if call.options.period == 'quarter' else none, 'month' if call.options.period == 'month' else none, 'age', 'age_width', 'birth_order', 'births', 'squared_weights', 'covers_from', 'covers_to'], ['year', 'month', 'age', 'birth_order'], [
  ['tfr__births_table', none, 'never', []],
  ['tfr__figure_verdict__keyed', 'figure_verdict__keyed', 'if shared', ['tfr__births_table']],
  ['tfr__figure_verdict__summed', 'figure_verdict__summed', 'if shared', ['tfr__figure_verdict__keyed']],
  ['tfr__figure_verdict__whole', 'figure_verdict__whole', 'if shared', ['tfr__figure_verdict__summed']],
  ['tfr__figure_verdict', 'figure_verdict', 'if shared', ['tfr__figure_verdict__whole']],
  ['tfr__count_levels__keyed', 'count_levels__keyed', 'if shared', ['tfr__births_table', 'tfr__figure_verdict']],
  ['tfr__count_levels', 'count_levels', 'if shared', ['tfr__count_levels__keyed']],
  ['tfr__birth_levels', 'birth_levels', 'if shared', ['tfr__count_levels']],
  ['tfr__population_table', none, 'never', []],
  ['tfr__population_typed', 'population_typed', 'never', ['tfr__population_table']],
  ['tfr__women_in_population', 'women_in_population', 'if shared', ['tfr__population_typed']],
  ['tfr__women_counts', 'women_counts', 'if shared', ['tfr__women_in_population']],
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
  ['tfr__known_counts__left_out', 'known_counts__left_out', 'if shared', ['tfr__left_out_levels']],
  ['tfr__births_typed', 'births_typed', 'never', ['tfr__births_table', 'tfr__figure_verdict']],
  ['tfr__birth_rows', 'birth_rows', 'never', ['tfr__births_typed']],
  ['tfr__checked_counts', 'checked_counts', 'if shared', ['tfr__birth_rows', 'tfr__birth_rows']],
  ['tfr__either_counts', 'either_counts', 'never', ['tfr__checked_counts']],
  ['tfr__counts', 'counts', 'as a stage', ['tfr__either_counts']],
  ['tfr__known_counts', 'known_counts', 'if shared', ['tfr__counts', 'tfr__known_counts__left_out']],
  ['tfr__count_problem', 'count_problem', 'if shared', ['tfr__known_counts']],
  ['tfr__worded_count_problem', 'worded_count_problem', 'if shared', ['tfr__count_problem']],
  ['tfr__counted_births__counted', 'counted_births__counted', 'if shared', ['tfr__known_counts']],
  ['tfr__counted_births__judged', 'counted_births__judged', 'if shared', ['tfr__counted_births__counted']],
  ['tfr__counted_births__bounded', 'counted_births__bounded', 'if shared', ['tfr__counted_births__judged']],
  ['tfr__counted_births', 'counted_births', 'if shared', ['tfr__counted_births__bounded']],
  ['tfr__tfr_births', 'tfr_births', 'if shared', ['tfr__counted_births']]
]) }}
{%- endmacro %}
