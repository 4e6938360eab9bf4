{% macro _duckdb_level_doubts__paired(call) -%}
SELECT
  *,
  labels - LAG(labels) OVER yearly AS more_labels,
  LAG(summed) OVER yearly AS earlier,
  CASE WHEN source = 'births' THEN 1.08 ELSE 1.03 END + 0.02 * (
    year - LAG(year) OVER yearly
  ) AS usual_factor,
  MIN(source) OVER one_name = MAX(source) OVER one_name
  AND NOT (
    source = 'population' AND kind = 'moment'
  )
  AND NOT COALESCE(BOOL_OR(CAST(kind = 'version' AND is_alike AS BOOLEAN)) OVER series, FALSE) AS has_no_other_rule,
  GREATEST((
    SUM(for_two) OVER series
  ), (
    SUM(for_three) OVER series
  )) >= 20
  AND NOT (
    BOOL_AND(CAST(are_round AS BOOLEAN)) OVER series
  )
  AND (
    MAX(most_top_share) OVER series
  ) - (
    MIN(least_top_share) OVER series
  ) > 1e-9 AS is_tiered
FROM tfr__summed_levels AS summed_levels
WHERE
  NOT year IS NULL
WINDOW yearly AS (
  PARTITION BY source, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, name
  ORDER BY year ASC
), series AS (PARTITION BY source, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, name), one_name AS (PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, name)
{%- endmacro %}
{% macro _duckdb_level_doubts__stepped(call) -%}
SELECT
  *,
  SUM(
    CASE
      WHEN NOT has_no_other_rule OR NOT (
        POWER((
          summed - earlier
        ), 2) > 25 * (
          summed + earlier
        )
      )
      THEN 0
      WHEN more_labels > 0 AND summed > usual_factor * earlier
      THEN 1
      WHEN more_labels < 0 AND earlier > usual_factor * summed
      THEN -1
      ELSE 0
    END
  ) OVER (
    PARTITION BY source, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, name
    ORDER BY year ASC
    ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW
  ) AS side
FROM tfr__level_doubts__paired AS paired
{%- endmacro %}
{% macro _duckdb_level_doubts__judged(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CASE
    WHEN is_tiered
    THEN CASE
      WHEN NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'levels_overlap'), FALSE)
      THEN '<<levels_overlap>>' || CAST(name AS TEXT)
    END
    WHEN 2 * COUNT(*) OVER (
      PARTITION BY source, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, name, side
    ) <= COUNT(*) OVER (PARTITION BY source, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, name)
    THEN CASE
      WHEN NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'levels_change'), FALSE)
      THEN '<<levels_change>>' || CAST(name AS TEXT)
    END
  END AS doubts
FROM tfr__level_doubts__stepped AS stepped
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  doubts
FROM tfr__left_out_levels AS left_out_levels
{%- endmacro %}
{% macro _duckdb_level_doubts(call) -%}
SELECT
  *
FROM tfr__level_doubts__judged AS judged
WHERE
  NOT doubts IS NULL
{%- endmacro %}
