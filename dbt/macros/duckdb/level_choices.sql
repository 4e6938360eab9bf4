{% macro _duckdb_level_choices__yearly(call) -%}
SELECT
  sums.source,
  {% for n in call.strata %}sums.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  sums.year,
  sums.levels,
  kinds.totals,
  kinds.is_not_women,
  COALESCE(SUM(sums.amount), 0) AS amount,
  BOOL_OR(CAST(sums.is_missing AS BOOLEAN)) AS is_missing,
  MIN(kinds.totals) OVER one_year AS fewest,
  MAX(kinds.totals) OVER one_year AS most
FROM tfr__level_sums AS sums
INNER JOIN tfr__level_kinds AS kinds
  ON sums.source = kinds.source AND sums.levels = kinds.levels
GROUP BY
  sums.source,
  {% for n in call.strata %}sums.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  sums.year,
  sums.levels,
  kinds.totals,
  kinds.is_not_women
WINDOW one_year AS (
  PARTITION BY sums.source, {% for n in call.strata %}sums.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, sums.year, kinds.is_not_women
)
{%- endmacro %}
{% macro _duckdb_level_choices__compared(call) -%}
SELECT
  *,
  SUM(CASE WHEN totals = fewest THEN amount END) OVER one_year AS parts,
  SUM(CASE WHEN totals = most THEN amount END) OVER one_year AS whole,
  COUNT(CASE WHEN totals = most THEN 1 END) OVER one_year AS wholes,
  BOOL_OR(CAST(totals = most AND is_missing AS BOOLEAN)) OVER one_year AS lacks_whole,
  BOOL_OR(CAST(totals = fewest AND is_missing AS BOOLEAN)) OVER one_year AS lacks_part
FROM tfr__level_choices__yearly AS yearly
WINDOW one_year AS (
  PARTITION BY source, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year, is_not_women
)
{%- endmacro %}
{% macro _duckdb_level_choices__judged(call) -%}
SELECT
  *,
  lacks_whole
  OR (
    NOT lacks_part
    AND ABS(whole - parts * LEAST(GREATEST(FLOOR(whole / NULLIF(parts, 0) + 0.5), 1), wholes)) <= 1e-6 * whole
  ) AS keeps_parts
FROM tfr__level_choices__compared AS compared
{%- endmacro %}
{% macro _duckdb_level_choices(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  levels,
  amount,
  CASE
    WHEN is_not_women
    THEN '<<men_left_out>>'
    WHEN totals <> CASE WHEN keeps_parts THEN fewest ELSE most END
    THEN '<<labelled_totals>>'
  END AS left_out,
  CASE
    WHEN NOT is_not_women AND NOT keeps_parts AND parts > 1.02 * whole
    THEN '<<parts_exceed_total>>' || CAST(source AS TEXT)
  END AS problem
FROM tfr__level_choices__judged AS judged
{%- endmacro %}
