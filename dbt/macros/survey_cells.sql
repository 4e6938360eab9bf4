{% macro survey_cells(women, births=None, by=[], months=None, years=None, min_age=15, max_age=49, changes=None, calendar_offset=None, top_parity=5, duration_width=None, clusters=True, linked=False, accept=None, stages=false) -%}
{%- set call = tfrsql._call_survey_cells({'women': women, 'births': births, 'by': by, 'months': months, 'years': years, 'min_age': min_age, 'max_age': max_age, 'changes': changes, 'calendar_offset': calendar_offset, 'top_parity': top_parity, 'duration_width': duration_width, 'clusters': clusters, 'linked': linked, 'accept': accept}) -%}
-- Births and woman-years by year, age and parity, from birth histories: the input of tfr_standardized.
--
-- Births are counted at the parity before them, twins as two. first_age and last_age say which ages a year
-- must have, so that one which nobody had reached is seen to be missing.
{{ tfrsql._sql_survey_cells(call, stages) if execute }}
{%- endmacro %}

{% macro _call_survey_cells(options) -%}
{% do return(tfrsql._call(options,
  {'women': 'table', 'births': 'table', 'months': 'integer', 'years': 'text', 'min_age': 'integer', 'max_age': 'integer', 'changes': 'table', 'calendar_offset': 'integer', 'top_parity': 'integer', 'duration_width': 'integer', 'clusters': 'boolean', 'linked': 'boolean', 'accept': 'text'},
  [{'step': 'women_table', 'role': 'women', 'columns': ['woman_id', 'born', 'interviewed', 'entered', 'weight', 'exposure_factor', 'cluster', 'stratum', 'sex', 'gender', 'children_ever_born', 'female', 'male', 'height', 'wmweight', 'perweight', 'v005', 'anweight'], 'has_strata': True, 'has_areas': False, 'others': {}, 'unlevelled': None}, {'step': 'children_table', 'role': 'births', 'columns': ['woman_id', 'born'], 'has_strata': False, 'has_areas': False, 'others': {}, 'unlevelled': None}, {'step': 'changes_table', 'role': 'changes', 'columns': ['woman_id', 'changed'], 'has_strata': True, 'has_areas': False, 'others': {}, 'unlevelled': None}],
  ['age', 'age_width', 'anweight', 'at_risk', 'birth_date', 'birth_order', 'births', 'born', 'cfr', 'changed', 'children_ever_born', 'cluster', 'cohort', 'complete', 'covers_from', 'covers_to', 'cumulative', 'duration', 'entered', 'exposure', 'exposure_factor', 'female', 'first_age', 'from_survey', 'gender', 'genuine_bias', 'hazard_n', 'hazard_r', 'height', 'intensity', 'interviewed', 'last_age', 'last_year', 'male', 'mean_age', 'mean_age_change', 'month', 'mother_birth_date', 'note', 'parity', 'parity_effect', 'patfr', 'perweight', 'progression_ratio', 'quarter', 'rate', 'sd_age', 'sex', 'share', 'share_at', 'share_below', 'spurious_bias', 'squared_weights', 'stratum', 'survival', 'tfr', 'tfr_adj', 'tfr_se', 'tfr_suv_n', 'tfr_suv_n_adj', 'tfr_suv_r', 'v005', 'weight', 'wmweight', 'woman_id', 'women', 'year']
)) %}
{%- endmacro %}

{% macro _sql_survey_cells(call, stages) -%}
{{ tfrsql._sql(call, stages, 'tfr__worded_history_split_history_cell_parity_sample', ['year', 'age', 'age_width', 'parity', 'duration' if call.options.duration_width is not none else none, 'stratum' if call.options.clusters else none, 'cluster' if call.options.clusters else none, 'births', 'exposure', 'squared_weights', 'first_age', 'last_age', 'note'], ['year', 'age', 'parity', 'duration', 'stratum', 'cluster'], [
  ['tfr__women_table', none, 'never', []],
  ['tfr__history_women', 'history_women', 'if shared', ['tfr__women_table']],
  ['tfr__history_sexes__seen', 'history_sexes__seen', 'if shared', ['tfr__history_women']],
  ['tfr__history_sexes', 'history_sexes_v2', 'if shared', ['tfr__history_sexes__seen']],
  ['tfr__history_sample', 'history_sample', 'never', ['tfr__history_women', 'tfr__history_sexes']],
  ['tfr__history_spells__without_strata', 'history_spells__without_strata', 'never', ['tfr__history_sample']],
  ['tfr__changes_table', none, 'never', []],
  ['tfr__history_change_rows', 'history_change_rows', 'if shared', ['tfr__changes_table']],
  ['tfr__history_changes__stacked', 'history_changes__stacked', 'if shared', ['tfr__history_women', 'tfr__history_change_rows']],
  ['tfr__history_changes__counted', 'history_changes__counted', 'if shared', ['tfr__history_changes__stacked']],
  ['tfr__history_changes', 'history_changes', 'if shared', ['tfr__history_changes__counted']],
  ['tfr__history_spells__in_strata', 'history_spells__in_strata', 'never', ['tfr__history_sample', 'tfr__history_changes', 'tfr__history_spells__without_strata']],
  ['tfr__history_window__spanned', 'history_window__spanned', 'if shared', ['tfr__history_women']],
  ['tfr__history_window', 'history_window', 'if shared', ['tfr__history_window__spanned']],
  ['tfr__history_spells__in_window', 'history_spells__in_window', 'never', ['tfr__history_spells__in_strata', 'tfr__history_window']],
  ['tfr__history_spells', 'history_spells', 'never', ['tfr__history_spells__in_window']],
  ['tfr__history_guard__observed', 'history_guard__observed', 'if shared', ['tfr__history_spells']],
  ['tfr__history_input_guard', 'history_input_guard', 'if shared', ['tfr__history_change_rows']],
  ['tfr__history_audit__of_women', 'history_audit__of_women', 'if shared', ['tfr__history_women', 'tfr__history_sexes']],
  ['tfr__history_people', 'history_people', 'if shared', ['tfr__history_women', 'tfr__history_sexes']],
  ['tfr__history_audit__of_people', 'history_audit__of_people', 'if shared', ['tfr__history_people']],
  ['tfr__history_audit__repeated', 'history_audit__repeated', 'if shared', ['tfr__history_women', 'tfr__history_people']],
  ['tfr__history_audit__of_ids', 'history_audit__of_ids', 'if shared', ['tfr__history_audit__repeated']],
  ['tfr__children_table', none, 'never', []],
  ['tfr__history_births', 'history_births', 'if shared', ['tfr__children_table']],
  ['tfr__history_audit__of_births', 'history_audit__of_births', 'if shared', ['tfr__history_births', 'tfr__history_people']],
  ['tfr__history_audit__some_deliveries', 'history_audit__some_deliveries', 'if shared', ['tfr__history_births']],
  ['tfr__history_audit__of_deliveries', 'history_audit__of_deliveries', 'if shared', ['tfr__history_audit__some_deliveries']],
  ['tfr__history_audit__of_changes', 'history_audit__of_changes', 'if shared', ['tfr__history_changes', 'tfr__history_people']],
  ['tfr__history_audit', 'history_audit', 'if shared', ['tfr__history_audit__of_women', 'tfr__history_audit__of_people', 'tfr__history_audit__of_ids', 'tfr__history_audit__of_births', 'tfr__history_audit__of_deliveries', 'tfr__history_audit__of_changes']],
  ['tfr__history_guard', 'history_guard_v2', 'if shared', ['tfr__history_input_guard', 'tfr__history_audit', 'tfr__history_guard__observed']],
  ['tfr__split_guard', 'split_guard', 'if shared', []],
  ['tfr__history_cell_guard', 'history_cell_guard', 'if shared', []],
  ['tfr__parity_sample_guard', 'parity_sample_guard', 'if shared', ['tfr__history_audit']],
  ['tfr__worded_history_split_history_cell_parity_sample', 'worded_history_split_history_cell_parity_sample', 'if shared', ['tfr__history_guard', 'tfr__split_guard', 'tfr__history_cell_guard', 'tfr__parity_sample_guard']],
  ['tfr__history_parities__ordered', 'history_parities__ordered', 'if shared', ['tfr__history_births']],
  ['tfr__history_parities', 'history_parities', 'if shared', ['tfr__history_parities__ordered']],
  ['tfr__history_episodes__by_parity', 'history_episodes__by_parity_v2', 'never', ['tfr__history_spells', 'tfr__history_parities']],
  ['tfr__history_episodes', 'history_episodes_v2', 'never', ['tfr__history_episodes__by_parity', 'tfr__history_spells']],
  ['tfr__history_durations__by_duration', 'history_durations__by_duration_v2', 'if shared', ['tfr__history_episodes']],
  ['tfr__history_durations', 'history_durations_v2', 'if shared', ['tfr__history_episodes', 'tfr__history_durations__by_duration']],
  ['tfr__history_runs__ends', 'history_runs__ends_v3', 'if shared', ['tfr__history_durations']],
  ['tfr__history_runs__steps', 'history_runs__steps', 'if shared', ['tfr__history_runs__ends']],
  ['tfr__history_runs__summed', 'history_runs__summed', 'if shared', ['tfr__history_runs__steps']],
  ['tfr__history_runs', 'history_runs', 'if shared', ['tfr__history_runs__summed']],
  ['tfr__history_cells__triangles', 'history_cells__triangles', 'if shared', ['tfr__history_runs']],
  ['tfr__history_cells__placed', 'history_cells__placed', 'if shared', ['tfr__history_cells__triangles', 'tfr__history_window']],
  ['tfr__history_cells', 'history_cells', 'if shared', ['tfr__history_cells__placed']],
  ['tfr__history_findings', 'history_findings', 'if shared', ['tfr__history_audit']],
  ['tfr__history_note', 'history_note', 'if shared', ['tfr__history_findings']],
  ['tfr__tfr_survey_cells', 'tfr_survey_cells', 'if shared', ['tfr__history_cells', 'tfr__history_note']]
]) }}
{%- endmacro %}
