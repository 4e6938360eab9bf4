{% macro _duckdb_women_totals__keyed(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  CASE WHEN parity <= 30 THEN parity END AS parity,
  is_women,
  CASE
    WHEN is_women
    THEN 'women'
    WHEN sex IS NULL
    OR (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(sex AS TEXT))),
        '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
    )
    THEN 'blank'
    WHEN REGEXP_MATCHES(
      LOWER(TRIM(CAST(sex AS TEXT))),
      '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?)$'
    )
    THEN 'men'
    WHEN NOT (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(sex AS TEXT))),
        '^((grand |sub-? ?)?total(s|e|t)?([ ,:(].*)?|.* (sub)?total|sum|_t|both sexes|all( (ages|years|months|orders|birth orders|births|live births|parities|women|mothers|persons|regions|areas))?|all (states|countries|districts|races|origins|groups|age groups|categories|levels)|insgesamt|zusammen|gesamt|summe|ensemble|totaal|celkem|ogółem|yhteensä|[a-z0-9_]+:total|([a-zæøå]+,? )?i alt|totalt [a-zåäö]+|samtliga|alls|kokku|pavisam|iš viso|razem|spolu|összesen|skupaj|ukupno|toplam|всего|общо|σύνολο|alle (aldre|altersgruppen|leeftijden)|tous (les )?âges|todas las edades|todas as idades|ambos (os )?sexos|begge kjønn|båda könen|beide geschlechter|les deux sexes|mannen en vrouwen|総数|総計|合計|(男女)?計|总计|合计|總計|[합총소]?계|전체|tod[oa]s|tous|toutes|tutt[ie]|alle)$'
      )
    )
    AND NOT LOWER(TRIM(sex)) IN ('t', 'both')
    THEN 'other'
  END AS kind,
  SUM(women) AS women,
  COUNT(*) > 1 AND MAX(women) >= 3 AS is_repeated,
  CASE WHEN MIN(women) = MAX(women) THEN SUM(women) - MIN(women) ELSE 0 END AS copies
FROM tfr__known_women AS known_women
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  age_width,
  parity,
  is_women,
  sex,
  levels
{%- endmacro %}
{% macro _duckdb_women_totals(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  SUM(CASE WHEN is_women AND age BETWEEN 0 AND 130 THEN women END) AS aged,
  SUM(CASE WHEN is_women AND NOT COALESCE(age BETWEEN 0 AND 130, FALSE) THEN women END) AS ageless,
  CASE
    WHEN COUNT(CASE WHEN age BETWEEN 70 AND 98 THEN 1 END) = 0
    THEN SUM(CASE WHEN is_women AND age = 99 THEN women END)
  END AS coded,
  SUM(CASE WHEN age BETWEEN 15 AND 49 AND kind = 'women' THEN women END) AS of_women,
  SUM(CASE WHEN age BETWEEN 15 AND 49 AND kind = 'men' THEN women END) AS of_men,
  SUM(CASE WHEN age BETWEEN 15 AND 49 AND kind = 'blank' THEN women END) AS of_blank,
  SUM(CASE WHEN age BETWEEN 15 AND 49 AND kind = 'other' THEN women END) AS of_other,
  CASE
    WHEN (
      SUM(CASE WHEN is_women AND is_repeated AND copies > 0 THEN women END)
    ) >= 20
    AND (
      SUM(CASE WHEN is_women AND is_repeated AND copies > 0 THEN women END)
    ) >= 0.9 * (
      SUM(CASE WHEN is_women AND is_repeated THEN women END)
    )
    THEN (
      SUM(CASE WHEN is_women THEN copies END)
    ) / NULLIF((
      SUM(CASE WHEN is_women THEN women END)
    ), 0)
  END AS copied_share,
  SUM(CASE WHEN is_women AND NOT parity IS NULL THEN women END) AS with_parity,
  MIN(CASE WHEN is_women AND women > 0 THEN parity END) AS lowest_parity,
  MAX(CASE WHEN is_women THEN parity END) AS highest_parity
FROM tfr__women_totals__keyed AS keyed
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year
{%- endmacro %}
