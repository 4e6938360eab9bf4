{% macro _postgres_coverage__paired(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  name,
  label,
  is_unknown,
  BOOL_OR(source = 'registry') AS of_registry,
  SUM(CASE WHEN source <> 'population' THEN amount END) AS born,
  NULLIF(SUM(CASE WHEN source = 'population' THEN amount END), 0) AS women
FROM tfr__kept_levels AS kept_levels
WHERE
  NOT is_sex
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  name,
  label,
  is_unknown
{%- endmacro %}
{% macro _postgres_coverage__weighed(call) -%}
SELECT
  *,
  CAST(SUM(born) OVER one_age AS DOUBLE PRECISION) / NULLIF((
    SUM(women) OVER one_age
  ), 0) AS rate_at_age,
  COUNT(born) OVER (
    PARTITION BY name, label, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year
  ) = 0 AS has_no_births,
  COUNT(women) OVER (PARTITION BY name, label) > 0 AS ever_has_women,
  COUNT(born + women) OVER (PARTITION BY name) > 0 AS is_shared
FROM tfr__coverage__paired AS paired
WINDOW one_age AS (
  PARTITION BY name, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year, age
)
{%- endmacro %}
{% macro _postgres_coverage__by_label(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  name,
  label,
  BOOL_OR(of_registry) AS of_registry,
  SUM(born) AS born,
  SUM(CASE WHEN born IS NULL AND (
    has_no_births OR women * rate_at_age >= 20
  ) THEN women * rate_at_age END) AS expected,
  SUM(CASE WHEN women IS NULL THEN born END) AS unmatched,
  BOOL_OR(is_unknown) AS is_unknown,
  BOOL_OR(ever_has_women) AS ever_has_women
FROM tfr__coverage__weighed AS weighed
WHERE
  is_shared AND NOT rate_at_age IS NULL
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  name,
  label
{%- endmacro %}
{% macro _postgres_coverage__by_column(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  name,
  BOOL_OR(of_registry) AS of_registry,
  SUM(born) AS born,
  COALESCE(SUM(expected), 0) AS expected,
  COALESCE(SUM(unmatched), 0) AS unmatched,
  SUM(CASE WHEN expected >= 20 AND NOT is_unknown THEN expected END) AS lacking,
  SUM(CASE WHEN ever_has_women AND unmatched >= 10 THEN unmatched END) AS uncovered,
  SUM(CASE WHEN NOT ever_has_women AND NOT is_unknown AND unmatched >= 10 THEN unmatched END) AS foreign_born,
  MIN(CASE WHEN expected >= 20 OR (
    unmatched >= 10 AND NOT is_unknown
  ) THEN label END) AS example
FROM tfr__coverage__by_label AS by_label
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  name
{%- endmacro %}
{% macro _postgres_coverage__judged(call) -%}
SELECT
  *,
  CASE WHEN lacking > 2 * unmatched THEN CAST(lacking AS DOUBLE PRECISION) / NULLIF(born, 0) END AS share_lacking,
  CASE
    WHEN unmatched > 2 * expected
    THEN CAST(COALESCE(uncovered, 0) + CAST(COALESCE(foreign_born, 0) AS DOUBLE PRECISION) / 5 AS DOUBLE PRECISION) / NULLIF(born, 0)
  END AS share_uncovered
FROM tfr__coverage__by_column AS by_column
WHERE
  NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'levels_differ') > 0), FALSE)
{%- endmacro %}
{% macro _postgres_coverage(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  of_registry,
  CASE
    WHEN share_lacking > CAST(0.02 AS DOUBLE PRECISION)
    THEN '<<births_lack_level>>' || CAST(name AS TEXT) || '<>' || CAST(COALESCE(example, '') AS TEXT)
    WHEN share_uncovered > CAST(0.02 AS DOUBLE PRECISION)
    THEN '<<women_lack_level>>' || CAST(name AS TEXT) || '<>' || CAST(COALESCE(example, '') AS TEXT)
  END AS gap,
  CASE
    WHEN COALESCE(share_lacking, share_uncovered) <= CAST(0.02 AS DOUBLE PRECISION)
    THEN '<<levels_differ_slightly>>' || CAST(name AS TEXT) || '<>' || CAST(COALESCE(example, '') AS TEXT)
  END AS doubts
FROM tfr__coverage__judged AS judged
WHERE
  share_lacking > CAST(0.002 AS DOUBLE PRECISION) OR share_uncovered > CAST(0.002 AS DOUBLE PRECISION)
{%- endmacro %}
