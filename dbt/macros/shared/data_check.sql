{# tfrsql.check as a test of the births, with the same options. It fails on an error, and warns on a warning. #}
{% test data_check(model) %}
  {% do config(error_if="> 0 AND bool_or(severity = 'error')") %}
SELECT * FROM (
{{ tfrsql.check(model, **kwargs) }}
) AS findings
WHERE severity IN ('error', 'warning')
{% endtest %}
