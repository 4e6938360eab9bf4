{% macro _duckdb_level_cells__listed(call) -%}
SELECT
  source,
  levels,
  UNNEST(STR_SPLIT(levels, '<>')) AS level
FROM tfr__level_sums AS levels_with_totals
GROUP BY
  source,
  levels
{%- endmacro %}
{% macro _duckdb_level_cells__parted(call) -%}
SELECT
  source,
  levels,
  SPLIT_PART(level, '=', 1) AS name,
  LOWER(TRIM((
    SUBSTRING(level, LENGTH(SPLIT_PART(level, '=', 1)) + 2)
  ))) AS given_label,
  REGEXP_MATCHES(SPLIT_PART(level, '=', 1), '^(sex|gender|geschlecht|sexe|sexo|sesso|geslacht|kjonn|koen|sukupuoli|pohlavi)$') AS is_named_sex
FROM tfr__level_cells__listed AS listed
WHERE
  level <> ''
{%- endmacro %}
{% macro _duckdb_level_cells__worded(call) -%}
SELECT
  *,
  COALESCE(
    CASE
      WHEN REGEXP_MATCHES(name, '^(female|is[ _]female|woman|is[ _]woman)$')
      THEN CASE
        WHEN REGEXP_MATCHES(given_label, '^(1([.]0)?|true|yes|y)$')
        THEN 'female'
        WHEN REGEXP_MATCHES(given_label, '^(0([.]0)?|false|no|n)$')
        THEN 'male'
      END
      WHEN REGEXP_MATCHES(name, '^(male|is[ _]male|man|is[ _]man)$')
      THEN CASE
        WHEN REGEXP_MATCHES(given_label, '^(1([.]0)?|true|yes|y)$')
        THEN 'male'
        WHEN REGEXP_MATCHES(given_label, '^(0([.]0)?|false|no|n)$')
        THEN 'female'
      END
    END,
    given_label
  ) AS label
FROM tfr__level_cells__parted AS parted
{%- endmacro %}
{% macro _duckdb_level_cells__labelled(call) -%}
SELECT
  *,
  REGEXP_MATCHES(
    label,
    '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?)$'
  ) AS means_women,
  REGEXP_MATCHES(
    label,
    '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?)$'
  ) AS means_men,
  REGEXP_MATCHES(
    label,
    '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
  ) AS is_blank,
  REGEXP_MATCHES(
    label,
    '^((grand |sub-? ?)?total(s|e|t)?([ ,:(].*)?|.* (sub)?total|sum|_t|both sexes|all( (ages|years|months|orders|birth orders|births|live births|parities|women|mothers|persons|regions|areas))?|all (states|countries|districts|races|origins|groups|age groups|categories|levels)|insgesamt|zusammen|gesamt|summe|ensemble|totaal|celkem|ogółem|yhteensä|[a-z0-9_]+:total|([a-zæøå]+,? )?i alt|totalt [a-zåäö]+|samtliga|alls|kokku|pavisam|iš viso|razem|spolu|összesen|skupaj|ukupno|toplam|всего|общо|σύνολο|alle (aldre|altersgruppen|leeftijden)|tous (les )?âges|todas las edades|todas as idades|ambos (os )?sexos|begge kjønn|båda könen|beide geschlechter|les deux sexes|mannen en vrouwen|総数|総計|合計|(男女)?計|总计|合计|總計|[합총소]?계|전체|tod[oa]s|tous|toutes|tutt[ie]|alle)$'
  )
  OR (
    is_named_sex AND label IN ('t', 'both')
  ) AS says_total,
  TRY_CAST(label AS DOUBLE) AS code
FROM tfr__level_cells__worded AS worded
{%- endmacro %}
{% macro _duckdb_level_cells__judged(call) -%}
SELECT
  *,
  CASE
    WHEN is_named_sex
    THEN BOOL_OR(CAST(means_women OR (
      means_men AND code IS NULL
    ) AS BOOLEAN)) OVER one_column
    ELSE BOOL_OR(CAST(means_women AND code IS NULL AS BOOLEAN)) OVER one_column
    AND BOOL_OR(CAST(means_men AND code IS NULL AS BOOLEAN)) OVER one_column
    AND BOOL_AND(CAST(means_women OR means_men OR is_blank OR says_total AS BOOLEAN)) OVER one_column
  END AS is_sex,
  CASE
    WHEN REGEXP_MATCHES(
      name,
      '^(quarter|qtr|month|week|day|date|half|half[ _]year|semester|period|time|time[ _]period|ref[ _]date|reference[ _]date|count[ _]date|as[ _]of|as[ _]of[ _]date|snapshot|snapshot[ _]date|stichtag|quartal|monat|datum|trimestre|mois|mes|fecha|tid|kvartal)$'
    )
    THEN 'moment'
    WHEN BOOL_AND(
      CAST(REGEXP_MATCHES(
        label,
        '^([12][0-9]{3}-[01][0-9](-[0-3][0-9]([ t].*)?)?|([12][0-9]{3}[ -]?)?[qk][1-4]|[12][0-9]{3}-?m[01][0-9])$'
      ) AS BOOLEAN)
    ) OVER one_column
    THEN 'moment'
    WHEN REGEXP_MATCHES(
      name,
      '^(source|data[ _]source|variant|scenario|projection|version|vintage|edition|revision|release|estimate|estimate[ _]type|method|series|indicator|measure|metric|statistic|variable|batch|load|load[ _]id|copy|file|filename|quelle|variante|status|base|basis|concept|definition|record[ _]type|reliability)$'
    )
    THEN 'version'
    WHEN REGEXP_MATCHES(
      name,
      '^(area|region|geo|country|state|province|district|county|municipality|city|town|place|location|territory|ref[ _]area|nuts|code|area[ _]code|region[ _]code)$'
    )
    THEN 'place'
    ELSE 'other'
  END AS kind
FROM tfr__level_cells__labelled AS labelled
WINDOW one_column AS (PARTITION BY source, name)
{%- endmacro %}
{% macro _duckdb_level_cells(call) -%}
SELECT
  sums.*,
  judged.name,
  CASE
    WHEN judged.code = FLOOR(judged.code) AND judged.code >= 0
    THEN CAST(CAST(FLOOR(LEAST(judged.code, 1e15) + 0.5) AS BIGINT) AS TEXT)
    ELSE judged.label
  END AS label,
  judged.is_blank
  OR COALESCE(judged.code <= 0 OR judged.code IN (88, 97, 98, 99, 888, 997, 998, 999, 9999), FALSE) AS is_unknown,
  judged.is_blank,
  judged.says_total,
  REGEXP_MATCHES(
    judged.label,
    '^([-. ]*(of wh(ich|om)|darunter|davon|dont|waarvan|di cui|heraf|varav|herav|w tym|z toho|в том числе)[ :,].*)$'
  ) AS is_subset,
  judged.is_sex,
  judged.means_women,
  judged.kind
FROM tfr__level_sums AS sums
INNER JOIN tfr__level_cells__judged AS judged
  ON sums.source = judged.source AND sums.levels = judged.levels
{%- endmacro %}
