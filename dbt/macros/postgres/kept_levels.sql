{% macro _postgres_kept_levels(call) -%}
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
FULL JOIN tfr__left_out_levels AS chosen
  ON given.source = chosen.source
  AND given.levels = chosen.levels
  AND given.year = chosen.year
  AND {% for n in call.strata %}ARRAY[given.strata_{{ n }}] = ARRAY[chosen.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE(chosen.left_out IS NULL AND given.source IN ('births', 'registry', 'population'), FALSE)
  AND num_nulls(given.*) = 0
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
