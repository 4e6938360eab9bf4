{# Prints a model's properties, with a description for each column that the job always has:
   dbt -q run-operation describe --args '{job: indices}' > models/indices.yml #}
{% macro describe(job, model=none) %}
  {% set known = tfrsql._usual_columns() %}
  {% if job not in known %}
    {% do tfrsql._fail('there is no job ' ~ job ~ '. The jobs are ' ~ known | join(', ') ~ '.') %}
  {% endif %}
  {% set lines = ['models:', '  - name: ' ~ (model or job), '    columns:'] %}
  {% for name in known[job] %}
    {% do lines.append('      - name: ' ~ name) %}
    {% do lines.append('        description: "{{ doc(\'' ~ job ~ '__' ~ name ~ '\') }}"') %}
  {% endfor %}
  {% do print(lines | join('\n')) %}
{% endmacro %}
