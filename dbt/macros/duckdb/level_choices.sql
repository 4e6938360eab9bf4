{% macro _duckdb_level_choices__yearly(call) -%}
SELECT
  given.source,
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  given.year,
  given.levels,
  COUNT(DISTINCT CASE WHEN given.says_total OR NOT found.label IS NULL THEN given.name END) AS total_labels,
  MAX(CASE WHEN found.is_guess THEN given.name END) AS guessed_in,
  MAX(
    CASE
      WHEN given.is_sex AND NOT given.means_women AND given.source IN ('population', 'census')
      THEN given.label
    END
  ) AS sex,
  COALESCE(SUM(given.amount), 0) / COUNT(DISTINCT given.name) AS amount,
  BOOL_OR(CAST(given.is_subset AS BOOLEAN)) AS is_subset,
  BOOL_OR(CAST(given.is_missing AS BOOLEAN)) AS is_missing
FROM tfr__level_cells AS given
LEFT JOIN tfr__unlabelled_totals AS found
  ON given.source = found.source AND given.name = found.name AND given.label = found.label
WHERE
  given.source <> 'registry'
GROUP BY
  given.source,
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  given.year,
  given.levels
{%- endmacro %}
{% macro _duckdb_level_choices__ranked(call) -%}
SELECT
  *,
  is_subset
  AND NOT BOOL_AND(CAST(is_subset AS BOOLEAN)) OVER (
    PARTITION BY source, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year, sex
  ) AS is_within_another,
  total_labels = MIN(total_labels) OVER one_year AS is_part,
  total_labels = MAX(total_labels) OVER one_year AS is_whole
FROM tfr__level_choices__yearly AS yearly
WINDOW one_year AS (
  PARTITION BY source, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year, sex, is_subset
)
{%- endmacro %}
{% macro _duckdb_level_choices__compared(call) -%}
SELECT
  *,
  SUM(CASE WHEN is_part THEN amount END) OVER one_year AS in_parts,
  SUM(CASE WHEN is_whole THEN amount END) OVER one_year AS whole,
  COUNT(CASE WHEN is_whole THEN 1 END) OVER one_year AS wholes,
  BOOL_OR(CAST(is_whole AND is_missing AS BOOLEAN)) OVER one_year AS lacks_whole,
  BOOL_OR(CAST(is_part AND is_missing AS BOOLEAN)) OVER one_year AS lacks_part
FROM tfr__level_choices__ranked AS ranked
WINDOW one_year AS (
  PARTITION BY source, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year, sex, is_subset
)
{%- endmacro %}
{% macro _duckdb_level_choices__judged(call) -%}
SELECT
  *,
  lacks_whole
  OR (
    NOT lacks_part
    AND ABS(whole - in_parts * LEAST(GREATEST(FLOOR(whole / NULLIF(in_parts, 0) + 0.5), 1), wholes)) <= 1e-6 * whole
  ) AS keeps_parts
FROM tfr__level_choices__compared AS compared
{%- endmacro %}
{% macro _duckdb_level_choices(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  levels,
  sex,
  CASE
    WHEN NOT sex IS NULL
    THEN '<<men_left_out>>'
    WHEN COALESCE(CONTAINS(CAST(NULL AS TEXT), 'totals_left_out'), FALSE)
    THEN NULL
    WHEN is_within_another OR NOT CASE WHEN keeps_parts THEN is_part ELSE is_whole END
    THEN '<<totals_left_out>>'
  END AS left_out,
  CASE WHEN sex IS NULL AND NOT is_part THEN '<<unlabelled_total>>' || CAST(guessed_in AS TEXT) END AS doubts,
  CASE
    WHEN sex IS NULL
    AND NOT keeps_parts
    AND in_parts > 1.02 * whole
    AND NOT COALESCE(CONTAINS(CAST(NULL AS TEXT), 'totals_left_out'), FALSE)
    THEN '<<parts_exceed_total>>' || CAST(source AS TEXT)
  END AS problem
FROM tfr__level_choices__judged AS judged
{%- endmacro %}
{% macro _duckdb_level_choices_v2(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  levels,
  sex,
  CASE
    WHEN NOT sex IS NULL
    THEN '<<men_left_out>>'
    WHEN COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'totals_left_out'), FALSE)
    THEN NULL
    WHEN is_within_another OR NOT CASE WHEN keeps_parts THEN is_part ELSE is_whole END
    THEN '<<totals_left_out>>'
  END AS left_out,
  CASE WHEN sex IS NULL AND NOT is_part THEN '<<unlabelled_total>>' || CAST(guessed_in AS TEXT) END AS doubts,
  CASE
    WHEN sex IS NULL
    AND NOT keeps_parts
    AND in_parts > 1.02 * whole
    AND NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'totals_left_out'), FALSE)
    THEN '<<parts_exceed_total>>' || CAST(source AS TEXT)
  END AS problem
FROM tfr__level_choices__judged AS judged
{%- endmacro %}
