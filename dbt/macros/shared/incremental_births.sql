{# The counts of tfrsql.births as an incremental model.

   A year is counted again when the number of its rows or a checksum of their `loaded_at` is not what it was.
   The columns tfr__year and tfr__state remember both. #}
{% macro incremental_births(registry, loaded_at, by=[], period='year', accept=none) %}
  {% do config(
    materialized='incremental', incremental_strategy='delete+insert', unique_key='tfr__year', on_schema_change='fail'
  ) %}
  {% set call = tfrsql._call_births(
    {'registry': registry, 'by': by, 'period': period, 'accept': accept, 'loaded_at': loaded_at,
     'areas': none, 'late': none, 'as_of': none}
  ) %}
  {% if not execute %}{% do return('') %}{% endif %}
  {% for name in ('births', 'rate', 'figure') if call.sql['births_table__' ~ name] == 'TRUE' %}
    {% do tfrsql._fail('incremental_births needs a row for each birth, with no column such as births or n.') %}
  {% endfor %}

  {% set dated = tfrsql['_' ~ target.type ~ '_registry_years'](call)
    | replace('tfr__births_table', '(' ~ call.tables.tfr__births_table ~ ')') %}
  {% set stale = tfrsql._stale_years(call, dated) if (tfrsql._is_running() or load_relation(registry)) and not call.is_dry_run else {} %}
  {% set years = stale | join(', ') or 'NULL' %}
  {% do call.tables.update({'tfr__births_table': 'SELECT * FROM (' ~ dated ~ ') AS dated WHERE tfr__year IN (' ~ years ~ ')'}) %}
  {% do call.around.update({'tfr__count_guard': ["SELECT nullif(error_finding, '<<no_rows>>') AS error_finding FROM (", ') AS found']}) %}
-- Years to count: {{ stale | join(', ') or 'none' }}.
SELECT
  counted.*,
  coalesce(counted.year, -1) AS tfr__year,
  CASE
    {%- for year, state in stale.items() %}
    WHEN coalesce(counted.year, -1) = {{ year }} THEN {{ tfrsql._value('state', state, 'text') }}
    {%- endfor %}
    WHEN FALSE THEN CAST(NULL AS TEXT)
  END AS tfr__state
FROM (
{{ tfrsql._sql_births(call, false) }}
) AS counted
{% endmacro %}

{# The present state of each year that the model lacks, or holds in another state. #}
{% macro _stale_years(call, dated) %}
  {% set present, held = {}, {} %}
  {% set load = "coalesce(CAST(tfr__loaded_at AS TEXT), '')" %}
  {% set hashed = 'hashtextextended(' ~ load ~ ', 0)' if target.type == 'postgres' else 'hash(' ~ load ~ ')' %}
  {% set states = "SELECT tfr__year, concat(count(*), ' rows, checksum ', sum(" ~ hashed ~ ')) AS state FROM (' %}
  {% for year, state in run_query(states ~ dated ~ ') AS dated GROUP BY 1 ORDER BY 1') %}
    {% do present.update({year | int: state}) %}
  {% endfor %}
  {% for year, state in (run_query('SELECT DISTINCT tfr__year, tfr__state FROM ' ~ this) if is_incremental() else []) %}
    {% if year | int not in present %}
      {% do tfrsql._fail(
        'the registry no longer has births of ' ~ (year if year > 0 else 'an unknown year') ~ ', but the model does. '
        ~ 'Give it the whole registry, not only a batch. If they were removed on purpose, run with --full-refresh.'
      ) %}
    {% endif %}
    {% do held.update({year | int: state}) %}
  {% endfor %}
  {% set stale = {} %}
  {% for year, state in present.items() if held.get(year) != state %}{% do stale.update({year: state}) %}{% endfor %}
  {% do return(stale) %}
{% endmacro %}
