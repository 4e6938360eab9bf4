{% macro _duckdb_compared_sides__periods_seen(call) -%}
SELECT
  pool,
  MIN(pool) OVER () AS first_pool,
  MAX(pool) OVER () AS last_pool
FROM tfr__own_calendar AS calendar
GROUP BY
  pool
{%- endmacro %}
{% macro _duckdb_compared_sides__compared_years(call) -%}
SELECT DISTINCT
  COALESCE(
    {{ call.sql.from_year }},
    CASE WHEN {{ call.sql.compare }} IS NULL THEN first_pool ELSE COALESCE({{ call.sql.to_year }}, pool) END
  ) AS earlier,
  COALESCE(
    {{ call.sql.to_year }},
    CASE WHEN {{ call.sql.compare }} IS NULL THEN last_pool ELSE COALESCE({{ call.sql.from_year }}, pool) END
  ) AS later
FROM tfr__compared_sides__periods_seen AS periods_seen
{%- endmacro %}
{% macro _duckdb_compared_sides(call) -%}
SELECT
  {% for n in call.strata %}compared.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(RANK() OVER (
    ORDER BY {% for n in call.strata %}compared.strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}, compared_years.earlier ASC
  ) AS INT) AS pair,
  CAST(compared_years.earlier AS INT) AS earlier,
  CAST(compared_years.later AS INT) AS later,
  2 * numbers.n - 1 AS side,
  compared.stratum,
  CAST(CASE WHEN numbers.n = 0 THEN compared_years.earlier ELSE compared_years.later END AS INT) AS year,
  compared.level
FROM tfr__compared_strata AS compared
CROSS JOIN tfr__compared_sides__compared_years AS compared_years
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 1
  AND NOT COALESCE(
    REGEXP_MATCHES(
      LOWER(TRIM(CAST(compared.level AS TEXT))),
      '^((grand |sub-? ?)?total(s|e|t)?([ ,:(].*)?|.* (sub)?total|sum|_t|both sexes|all( (ages|years|months|orders|birth orders|births|live births|parities|women|mothers|persons|regions|areas))?|all (states|countries|districts|races|origins|groups|age groups|categories|levels)|insgesamt|zusammen|gesamt|summe|ensemble|totaal|celkem|ogółem|yhteensä|[a-z0-9_]+:total|([a-zæøå]+,? )?i alt|totalt [a-zåäö]+|samtliga|alls|kokku|pavisam|iš viso|razem|spolu|összesen|skupaj|ukupno|toplam|всего|общо|σύνολο|alle (aldre|altersgruppen|leeftijden)|tous (les )?âges|todas las edades|todas as idades|ambos (os )?sexos|begge kjønn|båda könen|beide geschlechter|les deux sexes|mannen en vrouwen|総数|総計|合計|(男女)?計|总计|合计|總計|[합총소]?계|전체|tod[oa]s|tous|toutes|tutt[ie]|alle)$'
    ),
    FALSE
  )
  AND (
    {{ call.sql.compare }} IS NULL
    OR COALESCE(
      compared.side_level = CAST(CASE WHEN numbers.n = 0 THEN {{ call.sql.from_level }} ELSE {{ call.sql.to_level }} END AS TEXT)
      OR compared.side_level = CAST(CASE WHEN numbers.n = 0 THEN {{ call.sql.from_level }} ELSE {{ call.sql.to_level }} END AS TEXT) || '.0',
      FALSE
    )
  )
{%- endmacro %}
