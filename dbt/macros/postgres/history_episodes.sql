{% macro _postgres_history_episodes__by_parity(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  spell.woman_id,
  spell.born,
  spell.weight,
  spell.psu,
  spell.design_stratum,
  COALESCE(stage.parity, 0) AS parity,
  stage.last_birth,
  GREATEST(spell.first_month, COALESCE(stage.last_birth + 1, 0)) AS first_month,
  LEAST(spell.end_month, COALESCE(stage.birth_month + 1, spell.end_month)) AS end_month,
  CASE WHEN stage.birth_month < spell.end_month THEN stage.children ELSE 0 END AS children
FROM tfr__history_spells AS spell
FULL JOIN tfr__history_parities AS stage
  ON spell.woman_id = stage.woman_id
WHERE
  num_nulls(spell.*) = 0
{%- endmacro %}
{% macro _postgres_history_episodes(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  weight,
  psu,
  design_stratum,
  parity,
  last_birth,
  first_month,
  end_month,
  children
FROM tfr__history_episodes__by_parity AS by_parity
WHERE
  first_month < end_month
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  weight * (
    exposure_factor - 1
  ) AS weight,
  psu,
  design_stratum,
  0 AS parity,
  CAST(NULL AS INT) AS last_birth,
  first_month,
  end_month,
  0 AS children
FROM tfr__history_spells AS history_spells
WHERE
  exposure_factor > 1
{%- endmacro %}
