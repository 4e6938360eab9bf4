{% macro _duckdb_kept_levels(call) -%}
SELECT
  given.source,
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  given.year,
  given.age,
  given.name,
  given.label,
  given.kind,
  given.is_sex,
  given.is_unknown,
  COALESCE(SUM(given.amount), 0) AS amount,
  SUM(given.in_repeats) AS in_repeats,
  SUM(given.in_copies) AS in_copies,
  SUM(given.copies) AS copies
FROM tfr__level_cells AS given
LEFT JOIN tfr__left_out_levels AS chosen
  ON given.source = chosen.source
  AND given.levels = chosen.levels
  AND given.year = chosen.year
  AND {% for n in call.strata %}given.strata_{{ n }} IS NOT DISTINCT FROM chosen.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  chosen.left_out IS NULL AND given.source IN ('births', 'registry', 'population')
GROUP BY
  given.source,
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  given.year,
  given.age,
  given.name,
  given.label,
  given.kind,
  given.is_sex,
  given.is_unknown
{%- endmacro %}
