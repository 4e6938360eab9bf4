{% macro survey_rates(women, births=None, by=[], months=36, years=None, min_age=15, max_age=49, changes=None, calendar_offset=None, se='taylor', age_width=5, pool_years=1, stages=false) -%}
{%- set call = tfrsql._call_survey_rates({'women': women, 'births': births, 'by': by, 'months': months, 'years': years, 'min_age': min_age, 'max_age': max_age, 'changes': changes, 'calendar_offset': calendar_offset, 'se': se, 'age_width': age_width, 'pool_years': pool_years}) -%}
-- Fertility rates by age group from birth histories, with standard errors and 95% intervals.
{{ tfrsql._sql_survey_rates(call, stages) if execute }}
{%- endmacro %}

{% macro _call_survey_rates(options) -%}
{% do return(tfrsql._call(options,
  {'women': 'table', 'births': 'table', 'months': 'integer', 'years': 'text', 'min_age': 'integer', 'max_age': 'integer', 'changes': 'table', 'calendar_offset': 'integer', 'se': 'text', 'age_width': 'integer', 'pool_years': 'integer'},
  [{'step': 'women_table', 'role': 'women', 'columns': ['woman_id', 'born', 'interviewed', 'entered', 'weight', 'exposure_factor', 'cluster', 'stratum'], 'has_strata': True, 'others': {}, 'unlevelled': None}, {'step': 'children_table', 'role': 'births', 'columns': ['woman_id', 'born'], 'has_strata': False, 'others': {}, 'unlevelled': None}, {'step': 'changes_table', 'role': 'changes', 'columns': ['woman_id', 'changed'], 'has_strata': True, 'others': {}, 'unlevelled': None}],
  ['age', 'age_width', 'at_risk', 'birth_date', 'birth_order', 'births', 'born', 'cfr', 'changed', 'cluster', 'cohort', 'complete', 'covers_from', 'covers_to', 'cumulative', 'entered', 'exposure', 'exposure_factor', 'from_survey', 'genuine_bias', 'hazard_n', 'hazard_r', 'intensity', 'interviewed', 'last_age', 'last_year', 'mean_age', 'mean_age_change', 'month', 'mother_birth_date', 'note', 'parity', 'parity_effect', 'patfr', 'progression_ratio', 'quarter', 'rate', 'rate_lower', 'rate_se', 'rate_upper', 'sd_age', 'sex', 'share', 'share_at', 'share_below', 'spurious_bias', 'squared_weights', 'stratum', 'survival', 'tfr', 'tfr_adj', 'tfr_se', 'tfr_suv_n', 'tfr_suv_n_adj', 'tfr_suv_r', 'unweighted_births', 'weight', 'woman_id', 'women', 'year']
)) %}
{%- endmacro %}

{% macro _sql_survey_rates(call, stages) -%}
{{ tfrsql._sql(call, stages, 'tfr__worded_history_problem_survey_problem', ['year' if call.options.years is not none else none, 'last_year' if (call.options.pool_years or 0) > 1 else none, 'age', 'age_width', 'births', 'unweighted_births', 'exposure', 'rate', 'rate_se', 'rate_lower', 'rate_upper', 'note'], ['year', 'age'], [
  ['tfr__women_table', none, 'never', []],
  ['tfr__history_women', 'history_women', 'if shared', ['tfr__women_table']],
  ['tfr__history_spells__without_strata', 'history_spells__without_strata', 'never', ['tfr__history_women']],
  ['tfr__changes_table', none, 'never', []],
  ['tfr__history_change_rows', 'history_change_rows', 'if shared', ['tfr__changes_table']],
  ['tfr__history_changes__stacked', 'history_changes__stacked', 'if shared', ['tfr__history_women', 'tfr__history_change_rows']],
  ['tfr__history_changes__counted', 'history_changes__counted', 'if shared', ['tfr__history_changes__stacked']],
  ['tfr__history_changes', 'history_changes', 'if shared', ['tfr__history_changes__counted']],
  ['tfr__history_spells__in_strata', 'history_spells__in_strata', 'never', ['tfr__history_women', 'tfr__history_changes', 'tfr__history_spells__without_strata']],
  ['tfr__history_spells__in_window', 'history_spells__in_window', 'never', ['tfr__history_spells__in_strata']],
  ['tfr__history_spells', 'history_spells', 'never', ['tfr__history_spells__in_window']],
  ['tfr__history_problem__observed', 'history_problem__observed', 'if shared', ['tfr__history_spells']],
  ['tfr__history_input_problems', 'history_input_problems', 'if shared', ['tfr__history_change_rows']],
  ['tfr__history_audit__of_women', 'history_audit__of_women', 'if shared', ['tfr__history_women']],
  ['tfr__history_audit__of_ids', 'history_audit__of_ids', 'if shared', ['tfr__history_women']],
  ['tfr__children_table', none, 'never', []],
  ['tfr__history_births', 'history_births', 'if shared', ['tfr__children_table']],
  ['tfr__history_audit__of_births', 'history_audit__of_births', 'if shared', ['tfr__history_births', 'tfr__history_women']],
  ['tfr__history_audit__some_deliveries', 'history_audit__some_deliveries', 'if shared', ['tfr__history_births']],
  ['tfr__history_audit__of_deliveries', 'history_audit__of_deliveries', 'if shared', ['tfr__history_audit__some_deliveries']],
  ['tfr__history_audit__of_changes', 'history_audit__of_changes', 'if shared', ['tfr__history_changes', 'tfr__history_women']],
  ['tfr__history_audit', 'history_audit', 'if shared', ['tfr__history_audit__of_women', 'tfr__history_audit__of_ids', 'tfr__history_audit__of_births', 'tfr__history_audit__of_deliveries', 'tfr__history_audit__of_changes']],
  ['tfr__history_problem', 'history_problem', 'if shared', ['tfr__history_input_problems', 'tfr__history_audit', 'tfr__history_problem__observed']],
  ['tfr__survey_problem', 'survey_problem', 'if shared', []],
  ['tfr__worded_history_problem_survey_problem', 'worded_history_problem_survey_problem', 'if shared', ['tfr__history_problem', 'tfr__survey_problem']],
  ['tfr__history_parities__ordered', 'history_parities__ordered', 'if shared', ['tfr__history_births']],
  ['tfr__history_parities', 'history_parities', 'if shared', ['tfr__history_parities__ordered']],
  ['tfr__history_episodes__by_parity', 'history_episodes__by_parity', 'never', ['tfr__history_spells', 'tfr__history_parities']],
  ['tfr__history_episodes', 'history_episodes', 'never', ['tfr__history_episodes__by_parity', 'tfr__history_spells']],
  ['tfr__history_durations__by_duration', 'history_durations__by_duration', 'if shared', ['tfr__history_episodes']],
  ['tfr__history_durations', 'history_durations', 'if shared', ['tfr__history_episodes', 'tfr__history_durations__by_duration']],
  ['tfr__history_runs__ends', 'history_runs__ends', 'if shared', ['tfr__history_durations']],
  ['tfr__history_runs__steps', 'history_runs__steps', 'if shared', ['tfr__history_runs__ends']],
  ['tfr__history_runs__summed', 'history_runs__summed', 'if shared', ['tfr__history_runs__steps']],
  ['tfr__history_runs', 'history_runs', 'if shared', ['tfr__history_runs__summed']],
  ['tfr__history_cells__triangles', 'history_cells__triangles', 'if shared', ['tfr__history_runs']],
  ['tfr__history_window_year', 'history_window_year', 'if shared', ['tfr__history_women']],
  ['tfr__history_cells__placed', 'history_cells__placed', 'if shared', ['tfr__history_cells__triangles', 'tfr__history_window_year']],
  ['tfr__history_cells', 'history_cells', 'if shared', ['tfr__history_cells__placed']],
  ['tfr__survey_counts', 'survey_counts', 'if shared', ['tfr__history_cells']],
  ['tfr__survey_periods__asked', 'survey_periods__asked', 'if shared', ['tfr__history_audit']],
  ['tfr__survey_periods', 'survey_periods', 'if shared', ['tfr__survey_periods__asked']],
  ['tfr__survey_grid__periods', 'survey_grid__periods', 'if shared', ['tfr__survey_counts', 'tfr__survey_periods']],
  ['tfr__survey_grid__age_groups', 'survey_grid__age_groups', 'if shared', ['tfr__survey_grid__periods']],
  ['tfr__survey_grid', 'survey_grid', 'if shared', ['tfr__survey_grid__age_groups', 'tfr__survey_grid__periods']],
  ['tfr__survey_ratios__parts', 'survey_ratios__parts', 'if shared', ['tfr__survey_counts', 'tfr__survey_counts', 'tfr__survey_grid']],
  ['tfr__survey_ratios__by_cluster', 'survey_ratios__by_cluster', 'if shared', ['tfr__survey_ratios__parts']],
  ['tfr__survey_ratios__with_totals', 'survey_ratios__with_totals', 'if shared', ['tfr__survey_ratios__by_cluster']],
  ['tfr__survey_ratios', 'survey_ratios', 'if shared', ['tfr__survey_ratios__with_totals']],
  ['tfr__survey_deviations__rates', 'survey_deviations__rates', 'if shared', ['tfr__survey_ratios']],
  ['tfr__survey_deviations__with_totals', 'survey_deviations__with_totals', 'if shared', ['tfr__survey_deviations__rates']],
  ['tfr__survey_deviations__by_cluster', 'survey_deviations__by_cluster', 'if shared', ['tfr__survey_deviations__with_totals']],
  ['tfr__survey_deviations', 'survey_deviations', 'if shared', ['tfr__survey_ratios', 'tfr__survey_deviations__by_cluster', 'tfr__survey_deviations__by_cluster']],
  ['tfr__survey_errors__by_stratum', 'survey_errors__by_stratum', 'if shared', ['tfr__survey_deviations']],
  ['tfr__survey_strata', 'survey_strata', 'if shared', ['tfr__history_women']],
  ['tfr__survey_errors__summed', 'survey_errors__summed', 'if shared', ['tfr__survey_errors__by_stratum', 'tfr__survey_strata']],
  ['tfr__survey_errors', 'survey_errors', 'if shared', ['tfr__survey_errors__summed']],
  ['tfr__survey_estimates__stacked', 'survey_estimates__stacked', 'if shared', ['tfr__survey_errors', 'tfr__survey_ratios']],
  ['tfr__survey_estimates', 'survey_estimates', 'if shared', ['tfr__survey_estimates__stacked']],
  ['tfr__survey_rates', 'survey_rates', 'if shared', ['tfr__survey_estimates', 'tfr__survey_periods']],
  ['tfr__history_findings', 'history_findings', 'if shared', ['tfr__history_audit']],
  ['tfr__tfr_survey_rates', 'tfr_survey_rates', 'if shared', ['tfr__survey_rates', 'tfr__history_findings']]
]) }}
{%- endmacro %}
