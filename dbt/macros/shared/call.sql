{# What every job shares: its options as SQL, and the steps that read the caller's relations. #}

{% macro _fail(message) %}
  {% do exceptions.raise_compiler_error('tfrsql: ' ~ message) %}
{% endmacro %}

{% macro _name(name) %}
  {% do return('"' ~ (name | replace('"', '""')) ~ '"') %}
{% endmacro %}

{% macro _value(name, value, kind) %}
  {% if value is none %}
    {% do return('CAST(NULL AS ' ~ {'integer': 'INTEGER', 'number': 'DOUBLE PRECISION'}.get(kind, 'VARCHAR') ~ ')') %}
  {% elif kind == 'table' %}
    {% do return("'" ~ name ~ "'") %}
  {% elif kind == 'boolean' and value is boolean %}
    {% do return('TRUE' if value else 'FALSE') %}
  {% elif kind == 'integer' and value is integer %}
    {% do return('(' ~ value ~ ')') %}
  {% elif kind == 'number' and value is number and value is not boolean %}
    {% do return("CAST('" ~ value ~ "' AS DOUBLE PRECISION)") %}
  {% elif name == 'accept' and value is sequence and value is not string %}
    {% do return(tfrsql._value(name, value | join(', '), kind)) %}
  {% elif name == 'as_of' and value is not string %}
    {% do return(tfrsql._value(name, value | string, kind)) %}
  {% elif kind == 'text' and value is string %}
    {% do return("'" ~ (value | replace("'", "''")) ~ "'") %}
  {% endif %}
  {% do tfrsql._fail(name ~ ' must be of the kind ' ~ kind ~ ', not ' ~ value ~ '.') %}
{% endmacro %}

{% macro _is_running() %}
  {% do return(execute and flags.WHICH in ('run', 'build', 'retry', 'test')) %}
{% endmacro %}

{# A relation's columns by their names in lower case. One that is not built yet has none.
   A query finds them for every kind, such as a file, or the subquery that a test's `where` makes. #}
{% macro _columns(role, relation) %}
  {% set found = {} %}
  {% set is_subquery = relation is string and relation.startswith('(') %}
  {% if (relation is string and not is_subquery) or relation.is_cte %}
    {% do tfrsql._fail(role ~ ' must be a ref() or source() of a table or view, so that its columns can be read.') %}
  {% endif %}
  {% if tfrsql._is_running() or (execute and not is_subquery and (relation.external or load_relation(relation))) %}
    {% for name in get_columns_in_query('SELECT * FROM ' ~ relation) %}
      {% if name | lower not in found or name == name | lower %}
        {% do found.update({name | lower: tfrsql._name(name)}) %}
      {% endif %}
    {% endfor %}
  {% endif %}
  {% do return(found) %}
{% endmacro %}

{# Columns as one text, <>name=value<>name=value. #}
{% macro _levels(columns) %}
  {% set levels = [] %}
  {% for name, column in columns.items() %}
    {% do levels.append(tfrsql._value(name, '<>' ~ name ~ '=', 'text') ~ ' || coalesce(CAST(' ~ column ~ " AS VARCHAR), '')") %}
  {% endfor %}
  {% do return(levels | join(' || ') or 'CAST(NULL AS VARCHAR)') %}
{% endmacro %}

{# An area's code, from the columns that a table shares with the lookup. #}
{% macro _code(shared, columns) %}
  {% set texts = [] %}
  {% for name in shared %}{% do texts.append('CAST(' ~ columns[name] ~ ' AS VARCHAR)') %}{% endfor %}
  {% do return("nullif(concat_ws(' ', " ~ texts | join(', ') ~ "), '')" if texts else 'CAST(NULL AS VARCHAR)') %}
{% endmacro %}

{# A table's rows with their row of the lookup, and the strata that it gives. #}
{% macro _placed(rows, areas, listed, shared, looked_up) %}
  {% set items = [tfrsql._code(shared, listed) ~ ' AS tfr__code', tfrsql._levels(listed) ~ ' AS tfr__area'] %}
  {% for name, column in looked_up.items() %}{% do items.append(column ~ ' AS ' ~ name) %}{% endfor %}
  {% do return(
    'SELECT own.*, listed.' ~ (['tfr__area'] + looked_up | list) | join(', listed.') ~ ' FROM (' ~ rows ~ ') AS own'
    ~ ' LEFT JOIN (SELECT DISTINCT ' ~ items | join(', ') ~ ' FROM ' ~ areas ~ ') AS listed ON own.tfr__code = listed.tfr__code'
  ) %}
{% endmacro %}

{# A table that was left out is empty, and has the first table's types for the strata. #}
{% macro _table(call, table) %}
  {% set is_given = call.options.get(table.role) is not none %}
  {% set read = table.role if is_given else call.options | first %}
  {% set found = tfrsql._columns(read, call.options[read]) %}
  {% set areas = call.options.get('areas') if table.has_areas else none %}
  {% set listed = {} if areas is none else tfrsql._columns('areas', areas) %}
  {% set items, looked_up = [], {} %}
  {% for name in (call.by if table.has_strata else []) %}
    {% if name | lower in listed and name | lower not in found %}
      {% do looked_up.update({'strata_' ~ loop.index: listed[name | lower]}) %}
    {% elif found and name | lower not in found and (areas is none or listed) %}
      {% do tfrsql._fail('the table ' ~ read ~ " has no column '" ~ name ~ "'. Check the spelling in the option by.") %}
    {% else %}
      {% do items.append(found.get(name | lower, tfrsql._name(name)) ~ ' AS strata_' ~ loop.index) %}
    {% endif %}
  {% else %}
    {% do items.append('0 AS strata_1') %}
  {% endfor %}
  {% set own = found if is_given else {} %}
  {% set free = own | reject('in', call.by | map('lower') | list) | list %}
  {% set figures = [] %}
  {% for name in table.columns %}
    {% set names, rivals = table.others.get(name, [[], []]) %}
    {% set candidates = [name] if name in own and name != 'figure' else [] %}
    {% if not candidates and not rivals | select('in', own) | list %}
      {% for other in free if other | replace(' ', '_') in names %}{% do candidates.append(other) %}{% endfor %}
    {% endif %}
    {% do figures.extend(candidates if name == 'figure' else []) %}
    {% do items.append((own[candidates[0]] if candidates else 'NULL') ~ ' AS ' ~ tfrsql._name(name)) %}
    {% do call.sql.update({table.step ~ '__' ~ name: 'TRUE' if candidates else 'FALSE'}) %}
  {% endfor %}
  {% if table.unlevelled %}
    {% set further = {} %}
    {% for name in free if name | replace(' ', '_') not in table.unlevelled and not name.startswith('tfr__') %}
      {% do further.update({name: own[name]}) %}
    {% endfor %}
    {% do items.append(tfrsql._levels(further) ~ ' AS tfr__levels') %}
    {% do items.append(figures | length ~ ' AS tfr__figures') %}
  {% endif %}
  {% if 'loaded_at' in call.options %}
    {% if found and call.options.loaded_at | lower not in found %}
      {% do tfrsql._fail('the table ' ~ read ~ " has no column '" ~ call.options.loaded_at ~ "'. Check loaded_at.") %}
    {% endif %}
    {% do items.append(found.get(call.options.loaded_at | lower, 'NULL') ~ ' AS tfr__loaded_at') %}
  {% endif %}
  {% set shared = listed | select('in', found) | list %}
  {% if table.has_areas %}{% do items.append(tfrsql._code(shared, found) ~ ' AS tfr__code') %}{% endif %}
  {% if table.has_areas and not listed %}{% do items.append('CAST(NULL AS VARCHAR) AS tfr__area') %}{% endif %}
  {% set rows = 'SELECT ' ~ items | join(', ') ~ ' FROM ' ~ call.options[read] ~ ('' if is_given else ' WHERE FALSE') %}
  {% do call.tables.update({'tfr__' ~ table.step: tfrsql._placed(rows, areas, listed, shared, looked_up) if listed else rows}) %}
{% endmacro %}

{% macro _call(options, kinds, tables, taken) %}
  {% set by = [options.by] if options.by is string else options.by or [] %}
  {% set strata = range(1, (by | length or 1) + 1) | list %}
  {% set call = {'options': options, 'by': by, 'strata': strata, 'sql': {}, 'tables': {}, 'around': {}} %}
  {# Under --empty, dbt limits each relation to no rows. #}
  {% do call.update({'is_dry_run': invocation_args_dict.get('empty', false)}) %}
  {% do call.sql.update({'strata_count': by | length}) %}
  {% if target.type not in ('duckdb', 'postgres') %}
    {% do tfrsql._fail('the package is for dbt-duckdb and dbt-postgres. For other engines use tfrsql compile.') %}
  {% endif %}
  {% for name in by if name | lower in taken %}
    {% do tfrsql._fail("by names '" ~ name ~ "', which is one of tfrsql's own columns. Rename it.") %}
  {% endfor %}
  {% for name, kind in kinds.items() %}
    {% do call.sql.update({name: tfrsql._value(name, options[name], kind)}) %}
  {% endfor %}
  {% for table in tables %}
    {% do tfrsql._table(call, table) %}
  {% endfor %}
  {% do return(call) %}
{% endmacro %}
