{# Joins a job's steps into one SELECT, or stores its stages first. A step is [name, macro, stored, reads]. #}

{% macro _step_sql(call, step) %}
  {% set name, macro, _, reads = step %}
  {% if macro %}
    {% set sql = tfrsql['_' ~ target.type ~ '_' ~ macro](call) %}
  {% else %}
    {% set sql = call.tables.get(name) or 'SELECT * FROM ' ~ reads[0] %}
  {% endif %}
  {% set before, after = call.around.get(name, ['', '']) %}
  {% do return(before ~ sql ~ after) %}
{% endmacro %}

{# How often each step is computed for a SELECT that reads these, unless it is stored. #}
{% macro _readers(steps, read, tables) %}
  {% set readers = {} %}
  {% for name in read %}{% do readers.update({name: 1}) %}{% endfor %}
  {% for name, _, stored, reads in steps | reverse if name in readers and name not in tables %}
    {% for other in reads %}
      {% do readers.update({other: readers.get(other, 0) + (readers[name] if stored == 'never' else 1)}) %}
    {% endfor %}
  {% endfor %}
  {% do return(readers) %}
{% endmacro %}

{# PostgreSQL would repeat a step's formulas at each place that names them, but for the OFFSET. #}
{% macro _with(call, steps, read, tables) %}
  {% set readers, named = tfrsql._readers(steps, read, tables), [] %}
  {% for step in steps if step[0] in readers and step[0] not in tables %}
    {% set name = step[0] %}
    {% set sql = tfrsql._step_sql(call, step) %}
    {% if step[2] == 'never' %}
      {% do named.append(name ~ ' AS NOT MATERIALIZED (\n' ~ sql ~ '\n)') %}
    {% elif target.type == 'postgres' and readers[name] == 1 %}
      {% do named.append(name ~ ' AS (\n' ~ sql ~ '\nOFFSET 0\n)') %}
    {% else %}
      {% do named.append(name ~ ' AS (\n' ~ sql ~ '\n)') %}
    {% endif %}
  {% endfor %}
  {% do return('WITH\n' ~ named | join(',\n') ~ '\n') %}
{% endmacro %}

{% macro _passes(guard) %}
  {% set message = "'tfrsql: ' || message" %}
  {% set raised = 'error(' ~ message ~ ')' if target.type == 'duckdb' else 'CAST(' ~ message ~ ' AS INTEGER)' %}
  {% do return('(SELECT max(' ~ raised ~ ') FROM ' ~ guard ~ ' WHERE message IS NOT NULL) IS NULL') %}
{% endmacro %}

{# Stores stages as temporary tables of their steps' names, and returns those. Bad input stops it early. #}
{% macro _store_stages(call, steps, read, guard) %}
  {% if config.get('materialized') not in ('table', 'incremental') %}
    {% do tfrsql._fail("stages needs a model that is a table. Add config(materialized='table').") %}
  {% endif %}
  {% set readers, tables = tfrsql._readers(steps, read, []), [] %}
  {% for name, _, stored, _ in steps if name in readers %}
    {% if stored == 'as a stage' or name == guard or (stored == 'if shared' and readers[name] > 1) %}
      {% call statement('stage') %}
        DROP TABLE IF EXISTS {{ 'pg_temp' if target.type == 'postgres' else 'temp.main' }}.{{ name }};
        CREATE TEMPORARY TABLE {{ name }} AS {{ tfrsql._with(call, steps, [name], tables) }} SELECT * FROM {{ name }};
        {% if target.type == 'postgres' %}ANALYZE {{ name }};{% endif %}
        {% if name == guard %}SELECT {{ tfrsql._passes(name) }};{% endif %}
      {% endcall %}
      {% do tables.append(name) %}
    {% endif %}
  {% endfor %}
  {% for name in ('tfr__counts', 'tfr__figures') %}
    {% set table = this.incorporate(path={'identifier': this.identifier ~ name[3:]}, type='table') %}
    {% if target.type == 'postgres' and table.identifier | length > 63 %}
      {% do tfrsql._fail('PostgreSQL would cut the name ' ~ table.identifier ~ " short. Shorten the model's.") %}
    {% endif %}
    {% call statement('stage') %}
      DROP TABLE IF EXISTS {{ table }};
      {% if name in tables and call.options.get('min_count') is none %}CREATE TABLE {{ table }} AS SELECT * FROM {{ name }};{% endif %}
    {% endcall %}
  {% endfor %}
  {% do return(tables) %}
{% endmacro %}

{% macro _sql(call, stages, guard, columns, order, steps) %}
  {% set job = steps[-1][0] %}
  {% set is_running = tfrsql._is_running() %}
  {# PostgreSQL would take longer to compile the many expressions than to run them. This ends with the node. #}
  {% if target.type == 'postgres' and is_running %}{% do run_query('SET jit = off') %}{% endif %}
  {% set read = [job, guard] if guard and not call.is_dry_run else [job] %}
  {% set stores = stages and not call.is_dry_run and is_running %}
  {% set tables = tfrsql._store_stages(call, steps, read, guard) if stores else [] %}
  {% set shown, keys = [], [] %}
  {% for name in call.by %}{% do shown.append('figures.strata_' ~ loop.index ~ ' AS ' ~ tfrsql._name(name)) %}{% endfor %}
  {% for name in columns if name %}{% do shown.append('figures.' ~ name) %}{% endfor %}
  {% for n in call.strata %}{% do keys.append('strata_' ~ n) %}{% endfor %}
  {% do return(
    tfrsql._with(call, steps, read, tables) ~ 'SELECT ' ~ shown | join(', ') ~ '\nFROM ' ~ job ~ ' AS figures\n'
    ~ 'WHERE ' ~ ('FALSE' if call.is_dry_run else tfrsql._passes(guard) if guard else 'TRUE')
    ~ '\nORDER BY figures.' ~ (keys + order) | join(' ASC NULLS LAST, figures.') ~ ' ASC NULLS LAST'
  ) %}
{% endmacro %}
