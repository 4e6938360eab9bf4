{% macro _postgres_unrolled_cells__applied(call) -%}
SELECT
  *
FROM tfr__cells AS cells
WHERE
  pool = year - {{ call.sql.pool_years }} + 1
{%- endmacro %}
