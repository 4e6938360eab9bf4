{% macro _postgres_history_lookback__placed(call) -%}
SELECT
  episode.*,
  survey_periods.year,
  person.interviewed - 12 * survey_periods.year AS period_end
FROM tfr__history_episodes AS episode
FULL JOIN tfr__history_people AS person
  ON episode.woman_id = person.woman_id
CROSS JOIN tfr__survey_periods AS survey_periods
WHERE
  num_nulls(episode.*, person.*) = 0
{%- endmacro %}
{% macro _postgres_history_lookback__applied(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  weight,
  psu,
  design_stratum,
  parity,
  year AS duration,
  CAST(GREATEST(first_month, period_end - 12 * {{ call.sql.period_years }}) AS INT) AS first_month,
  LEAST(end_month, period_end) AS end_month,
  CASE WHEN end_month <= period_end THEN children ELSE 0 END AS children
FROM tfr__history_lookback__placed AS placed
WHERE
  first_month < period_end AND end_month > period_end - 12 * {{ call.sql.period_years }}
{%- endmacro %}
