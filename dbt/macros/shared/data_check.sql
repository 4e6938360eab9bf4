{# tfrsql.check as a test of the births, with the same options. It fails on an error, and warns on a warning.
   dbt prints only how many rows a test has, so this prints them. With none, the check need not run again. #}
{% test data_check(model) %}
  {% do config(error_if="> 0 AND bool_or(severity = 'error')") %}
  {% set sql -%}
SELECT * FROM (
{{ tfrsql.check(model, **kwargs) }}
) AS findings
WHERE severity IN ('error', 'warning')
  {%- endset %}
  {% set findings = run_query(sql) if tfrsql._is_running() else none %}
  {% for row in findings or [] %}
    {% set fields = [] %}
    {% for name, value in row.items() if value is not none %}{% do fields.append(name ~ ': ' ~ value) %}{% endfor %}
    {% do log('tfrsql, in ' ~ this.identifier ~ ':\n  ' ~ fields | join('\n  '), info=true) %}
  {% endfor %}
{{ sql }}{{ ' AND FALSE' if findings is not none and findings | length == 0 }}
{% endtest %}
