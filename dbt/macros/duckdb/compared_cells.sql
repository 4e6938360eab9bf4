{% macro _duckdb_compared_cells__spans(call) -%}
SELECT
  sides.pair,
  sides.side,
  sides.level,
  cells.*,
  cells.has_rate AND cells.is_whole AS is_usable,
  cells.age - cells.age % COALESCE({{ call.sql.ages_per_group }}, 1) AS span_start,
  cells.age + cells.age_width AS span_end
FROM tfr__compared_sides AS sides
INNER JOIN tfr__period_cells AS cells
  ON sides.stratum = cells.stratum AND sides.year = cells.year
{%- endmacro %}
{% macro _duckdb_compared_cells__reached(call) -%}
SELECT
  *,
  MAX(span_end) OVER (PARTITION BY pair ORDER BY span_start ASC RANGE BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS reach
FROM tfr__compared_cells__spans AS spans
{%- endmacro %}
{% macro _duckdb_compared_cells(call) -%}
SELECT
  *,
  MAX(CASE WHEN reach IS NULL OR span_start >= reach THEN span_start END) OVER (PARTITION BY pair ORDER BY span_start ASC) AS group_age
FROM tfr__compared_cells__reached AS reached
{%- endmacro %}
