{% macro _postgres_level_kinds__listed(call) -%}
SELECT
  source,
  levels,
  UNNEST((string_to_array(levels, '<>'))) AS level
FROM tfr__level_sums AS levels_with_totals
GROUP BY
  source,
  levels
{%- endmacro %}
{% macro _postgres_level_kinds__labelled(call) -%}
SELECT
  source,
  levels,
  SPLIT_PART(level, '=', 1) AS name,
  SUBSTRING(level FROM LENGTH(SPLIT_PART(level, '=', 1)) + 2) AS label,
  LOWER(TRIM(CAST(SPLIT_PART(level, '=', 1) AS TEXT))) ~ '^(sex|gender|geschlecht|sexe|sexo|sesso|geslacht|kjonn|koen|sukupuoli|pohlavi)$' AS is_named_sex,
  LOWER(TRIM(CAST((
    SUBSTRING(level FROM LENGTH(SPLIT_PART(level, '=', 1)) + 2)
  ) AS TEXT))) ~ '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|ženy|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|女[性子]?|여[자성]?)$' AS means_women,
  LOWER(TRIM(CAST((
    SUBSTRING(level FROM LENGTH(SPLIT_PART(level, '=', 1)) + 2)
  ) AS TEXT))) ~ '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|男[性子]?|남[자성]?)$' AS means_men,
  CASE
    WHEN CAST((
      SUBSTRING(level FROM LENGTH(SPLIT_PART(level, '=', 1)) + 2)
    ) AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
    THEN CAST(CAST((
      SUBSTRING(level FROM LENGTH(SPLIT_PART(level, '=', 1)) + 2)
    ) AS TEXT) AS DOUBLE PRECISION)
  END IS NULL AS is_word
FROM tfr__level_kinds__listed AS listed
WHERE
  level <> ''
{%- endmacro %}
{% macro _postgres_level_kinds__by_column(call) -%}
SELECT
  *,
  BOOL_OR(means_women AND (
    is_word OR is_named_sex
  )) OVER one_column AS lists_women,
  BOOL_OR(means_men AND is_word) OVER one_column AS lists_men,
  BOOL_AND(
    means_women
    OR means_men
    OR (
      LOWER(TRIM(CAST(label AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
    )
    OR (
      (
        LOWER(TRIM(CAST(label AS TEXT))) ~ '^((grand |sub-? ?)?total(s|e|t)?([ ,:(].*)?|.* (sub)?total|sum|_t|both sexes|all( (ages|years|months|orders|birth orders|births|live births|parities|women|mothers|persons|regions|areas))?|all (states|countries|districts|races|origins|groups|age groups|categories|levels)|insgesamt|zusammen|gesamt|summe|ensemble|totaal|celkem|ogółem|yhteensä|[a-z0-9_]+:total|([a-zæøå]+,? )?i alt|totalt [a-zåäö]+|samtliga|alls|kokku|pavisam|iš viso|razem|spolu|összesen|skupaj|ukupno|toplam|всего|общо|σύνολο|alle (aldre|altersgruppen|leeftijden)|tous (les )?âges|todas las edades|todas as idades|ambos (os )?sexos|begge kjønn|båda könen|beide geschlechter|les deux sexes|mannen en vrouwen|総数|総計|合計|(男女)?計|总计|合计|總計|[합총소]?계|전체|tod[oa]s|tous|toutes|tutt[ie]|alle)$'
      )
      OR (
        LOWER(TRIM(label)) IN ('t', 'both')
      )
    )
  ) OVER one_column AS has_no_others
FROM tfr__level_kinds__labelled AS labelled
WINDOW one_column AS (PARTITION BY source, name)
{%- endmacro %}
{% macro _postgres_level_kinds(call) -%}
SELECT
  source,
  levels,
  COUNT(
    CASE
      WHEN (
        LOWER(TRIM(CAST(label AS TEXT))) ~ '^((grand |sub-? ?)?total(s|e|t)?([ ,:(].*)?|.* (sub)?total|sum|_t|both sexes|all( (ages|years|months|orders|birth orders|births|live births|parities|women|mothers|persons|regions|areas))?|all (states|countries|districts|races|origins|groups|age groups|categories|levels)|insgesamt|zusammen|gesamt|summe|ensemble|totaal|celkem|ogółem|yhteensä|[a-z0-9_]+:total|([a-zæøå]+,? )?i alt|totalt [a-zåäö]+|samtliga|alls|kokku|pavisam|iš viso|razem|spolu|összesen|skupaj|ukupno|toplam|всего|общо|σύνολο|alle (aldre|altersgruppen|leeftijden)|tous (les )?âges|todas las edades|todas as idades|ambos (os )?sexos|begge kjønn|båda könen|beide geschlechter|les deux sexes|mannen en vrouwen|総数|総計|合計|(男女)?計|总计|合计|總計|[합총소]?계|전체|tod[oa]s|tous|toutes|tutt[ie]|alle)$'
      )
      OR (
        is_named_sex AND LOWER(TRIM(label)) IN ('t', 'both')
      )
      THEN 1
    END
  ) AS totals,
  source IN ('population', 'census')
  AND BOOL_OR(
    CASE
      WHEN lists_women AND (
        is_named_sex OR (
          lists_men AND has_no_others
        )
      )
      THEN NOT means_women
      ELSE is_named_sex AND means_men AND is_word
    END
  ) AS is_not_women
FROM tfr__level_kinds__by_column AS by_column
GROUP BY
  source,
  levels
{%- endmacro %}
