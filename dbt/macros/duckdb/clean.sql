{# b406aab5cca83477 #}
{% macro _duckdb_level_sums__dated(call) -%}
SELECT
  COALESCE(BOOL_OR(CAST((
    (
      CAST(covers_to AS DATE) - CAST(covers_from AS DATE)
    ) < 93
  ) AS BOOLEAN)), FALSE) AS has_months,
  (
    SELECT
      BOOL_OR(
        CAST(REGEXP_MATCHES(women_counts.levels, '<>(' || (
          REGEXP_REPLACE(CAST(NULL AS TEXT), '[^a-z0-9_|]', '[^=]', 'g')
        ) || ')=') AS BOOLEAN)
      )
    FROM tfr__women_counts AS women_counts
    WHERE
      FALSE
  ) AS women_are_split
FROM tfr__counts AS counts
WHERE
  NOT is_registry
{%- endmacro %}
{# 7ee392149bfcae2e #}
{% macro _duckdb_women_sums(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  CAST(NULL AS INT) AS month,
  year,
  age,
  women AS amount
FROM tfr__women_counts AS women_counts
WHERE
  is_women AND age BETWEEN 8 AND 69
{%- endmacro %}
{# e0ae149a1fc43118 #}
{% macro _duckdb_level_sums__given(call) -%}
SELECT
  CASE WHEN counts.is_registry THEN 'registry' ELSE 'births' END AS source,
  {% for n in call.strata %}counts.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  counts.levels AS levels,
  CASE WHEN dated.has_months THEN COALESCE(CAST(EXTRACT(MONTH FROM counts.covers_from) AS INT), 0) END AS month,
  counts.year,
  counts.age,
  counts.amount
FROM tfr__counts AS counts
CROSS JOIN tfr__level_sums__dated AS dated
WHERE
  NOT counts.has_rates
UNION ALL
SELECT
  *
FROM tfr__women_sums AS further_sums
{%- endmacro %}
{# 8c5e7a655fc9a822 #}
{% macro _duckdb_level_sums__summed(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(levels, '') AS levels,
  month,
  year,
  age,
  COALESCE(SUM(amount), 0) AS amount,
  COUNT(amount) < COUNT(*) AS is_missing
FROM tfr__level_sums__given AS given
WHERE
  NOT year IS NULL AND (
    NOT levels IS NULL OR NOT month IS NULL
  )
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(levels, ''),
  month,
  year,
  age
{%- endmacro %}
{# 32707221c67c86ad #}
{% macro _duckdb_level_sums__numbered(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  ROW_NUMBER() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS place,
  '' AS as_levels
FROM tfr__level_sums__summed AS summed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
{# 9d4de75eea5e71eb #}
{% macro _duckdb_level_sums(call) -%}
SELECT
  summed.*,
  numbered.place,
  summed.levels || numbered.as_levels AS dimensions
FROM tfr__level_sums__summed AS summed
INNER JOIN tfr__level_sums__numbered AS numbered
  ON {% for n in call.strata %}summed.strata_{{ n }} IS NOT DISTINCT FROM numbered.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
{%- endmacro %}
{# 5f52df8c7f9a2b9c #}
{% macro _duckdb_level_choices__yearly(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  place,
  year,
  levels,
  dimensions,
  SUM(amount) AS amount,
  BOOL_OR(CAST(is_missing AS BOOLEAN)) AS is_missing
FROM tfr__level_sums AS level_sums
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  place,
  year,
  levels,
  dimensions
{%- endmacro %}
{# 2c9c4c2d000f2c66 #}
{% macro _duckdb_level_labels__listed(call) -%}
SELECT
  source,
  dimensions,
  UNNEST(STR_SPLIT(dimensions, '<>')) AS level
FROM tfr__level_sums AS level_sums
GROUP BY
  source,
  dimensions
{%- endmacro %}
{# d4f791146db520b7 #}
{% macro _duckdb_level_labels__parted(call) -%}
SELECT
  source,
  dimensions,
  SPLIT_PART(level, '=', 1) AS dimension,
  SUBSTRING(level, 1, 3) = 'by ' AS is_stratum,
  REPLACE(
    CASE
      WHEN SUBSTRING(SPLIT_PART(level, '=', 1), 1, 3) = 'by '
      THEN SUBSTRING(SPLIT_PART(level, '=', 1), 4)
      ELSE SPLIT_PART(level, '=', 1)
    END,
    ' ',
    '_'
  ) AS name,
  LOWER(TRIM((
    SUBSTRING(level, LENGTH(SPLIT_PART(level, '=', 1)) + 2)
  ))) AS given_label,
  REPLACE(dimensions, '<>' || level, '') AS other_levels
FROM tfr__level_labels__listed AS listed
WHERE
  level <> ''
{%- endmacro %}
{# 191278dc975a1c1d #}
{% macro _duckdb_level_labels__worded(call) -%}
SELECT
  *,
  REGEXP_MATCHES(name, '^(sex|gender|geschlecht|sexe|sexo|sesso|geslacht|kjonn|koen|sukupuoli|pohlavi|plec)$') AS is_named_sex,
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
FROM tfr__level_labels__parted AS parted
{%- endmacro %}
{# e5fe34c613a369c9 #}
{% macro _duckdb_level_labels__labelled(call) -%}
SELECT
  *,
  REGEXP_MATCHES(
    label,
    '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
  ) AS means_women,
  REGEXP_MATCHES(
    label,
    '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?|(males?|men|남자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
  ) AS means_men,
  COALESCE(
    (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(label AS TEXT))),
        '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
    )
    AND NOT (
      REGEXP_MATCHES(LOWER(TRIM(CAST(label AS TEXT))), '^[a-z]{1,4}$')
    ),
    TRUE
  )
  OR REGEXP_MATCHES(label, '^(na|nan|nat|null|unk)$')
  OR (
    is_named_sex
    AND (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(label AS TEXT))),
        '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
    )
  ) AS is_blank,
  REGEXP_MATCHES(
    label,
    '^((grand |sub-? ?)?total(s|e|t)?([ ,:(].*)?|.* (sub)?total|sum|_t|both sexes|all( (ages|years|months|orders|birth orders|births|live births|parities|women|mothers|persons|regions|areas))?|all (states|countries|districts|races|origins|groups|age groups|categories|levels)|insgesamt|zusammen|gesamt|summe|ensemble|totaal|celkem|ogółem|yhteensä|[a-z0-9_]+:total|([a-zæøå]+,? )?i alt|totalt [a-zåäö]+|samtliga|alls|kokku|pavisam|iš viso|razem|spolu|összesen|skupaj|ukupno|toplam|всего|общо|σύνολο|alle (aldre|altersgruppen|leeftijden)|tous (les )?âges|todas las edades|todas as idades|ambos (os )?sexos|begge kjønn|båda könen|beide geschlechter|les deux sexes|mannen en vrouwen|総数|総計|合計|(男女)?計|总计|合计|總計|[합총소]?계|전체|tod[oa]s|tous|toutes|tutt[ie]|alle)$'
  )
  OR REGEXP_MATCHES(label, '^((all|any|every|overall|whole|entire)( .*)?|nationwide)$')
  OR (
    is_named_sex AND REGEXP_MATCHES(label, '^(t|both)$')
  ) AS says_total,
  NOT REGEXP_MATCHES(label, '^([a-z]|[0-9.]+)$') AS is_spelt_out,
  TRY_CAST(label AS DOUBLE) AS code
FROM tfr__level_labels__worded AS worded
{%- endmacro %}
{# 9f68e4acd034b7e2 #}
{% macro _duckdb_level_labels(call) -%}
SELECT
  source,
  dimensions,
  dimension,
  is_stratum,
  0 AS among,
  CASE
    WHEN code = FLOOR(code) AND code >= 0
    THEN CAST(CAST(FLOOR(LEAST(code, 1e15) + 0.5) AS BIGINT) AS TEXT)
    ELSE label
  END AS label,
  is_blank OR COALESCE(code <= 0 OR code IN (88, 97, 98, 99, 888, 997, 998, 999, 9999), FALSE) AS is_unknown,
  says_total,
  REGEXP_MATCHES(
    label,
    '^((.*[:,(])?[-. ]*(of wh(ich|om)|darunter|davon|dont|waarvan|di cui|heraf|varav|herav|w tym|z toho|в том числе)[ :,].*)$'
  ) AS says_subset,
  means_women,
  CASE
    WHEN source IN ('population', 'census')
    AND NOT is_stratum
    AND CASE
      WHEN is_named_sex
      THEN BOOL_OR(CAST(means_women OR (
        means_men AND code IS NULL
      ) AS BOOLEAN)) OVER one_column
      ELSE BOOL_OR(CAST(means_women AND is_spelt_out AS BOOLEAN)) OVER one_column
      AND BOOL_OR(CAST(means_men AND is_spelt_out AS BOOLEAN)) OVER one_column
      AND COUNT(code) OVER one_column = 0
    END
    THEN 'sex'
    WHEN REGEXP_MATCHES(name, '(^|_)(sex|gender)') OR is_named_sex
    THEN 'child'
    WHEN BOOL_OR(CAST(means_women AND code IS NULL AS BOOLEAN)) OVER one_column
    AND BOOL_OR(CAST(means_men AS BOOLEAN)) OVER one_column
    AND NOT source IN ('population', 'census')
    THEN 'child'
    WHEN BOOL_OR(CAST(REGEXP_MATCHES(label, '^((.* )?(boys?|girls?|jungen|mädchen|garçons|filles|niñ[oa]s))$') AS BOOLEAN)) OVER one_column
    THEN 'child'
    WHEN BOOL_AND(CAST(REGEXP_MATCHES(label, '^([12][0-9]{3}-[01][0-9]-[0-3][0-9]([ t].*)?)$') AS BOOLEAN)) OVER one_column
    THEN 'day'
    WHEN REGEXP_MATCHES(
      name,
      '^(quarter|qtr|month|week|day|date|half|half[ _]year|semester|period|time|time[ _]period|ref[ _]date|reference[ _]date|count[ _]date|as[ _]of|as[ _]of[ _]date|snapshot|snapshot[ _]date|stichtag|quartal|monat|datum|trimestre|mois|mes|fecha|tid|kvartal)$'
    )
    THEN 'moment'
    WHEN BOOL_AND(
      CAST(REGEXP_MATCHES(label, '^([12][0-9]{3}-[01][0-9]|([12][0-9]{3}[ -]?)?[qk][1-4]|[12][0-9]{3}-?m[01][0-9])$') AS BOOLEAN)
    ) OVER one_column
    THEN 'moment'
    WHEN REGEXP_MATCHES(
      name,
      '^(indicator|measure|metric|statistic|variable|contents|contents[ _]code|variant|scenario|projection|unit[ _]measure|unit[ _]of[ _]measure|uom)$'
    )
    THEN 'measure'
    WHEN BOOL_OR(
      CAST(REGEXP_MATCHES(
        label,
        '^((.*[ (,])?(per|je|pour|por) (1[ ,.]?000|thousand|woman)([ ),].*)?|(in )?(per ?cent(ages?)?|prozent|%|‰)|((birth|fertility) )?rates?|shares?|proportions?)$'
      ) AS BOOLEAN)
    ) OVER one_column
    THEN 'measure'
    WHEN REGEXP_MATCHES(
      name,
      '^(source|data[ _]source|version|vintage|edition|revision|release|estimate|estimate[ _]type|method|series|batch|load|load[ _]id|copy|file|filename|quelle|variante|status|base|basis|concept|definition|record[ _]type|reliability)$'
    )
    THEN 'version'
    WHEN BOOL_OR(
      CAST(REGEXP_MATCHES(
        label,
        '^(final|provisional|preliminary|revised|(lower|upper)( bound| limit)|(point )?estimate|de[ _-]?(jure|facto))$'
      ) AS BOOLEAN)
    ) OVER one_column
    THEN 'version'
    WHEN REGEXP_MATCHES(
      name,
      '^(area|region|geo|country|state|province|district|county|municipality|city|town|place|location|territory|ref[ _]area|nuts|code|area[ _]code|region[ _]code)$'
    )
    THEN 'place'
    WHEN REGEXP_MATCHES(
      name,
      '^((legal[ _]|de[ _]facto[ _])?(marital|civil|union)([ _]status|[ _]state)?|married|marsta|edu(c|cation|cational)?([ _][a-z]+)?|isced[0-9]*|citizen(ship)?|nationality|origin|nativity|ethnic(ity|[ _]group)?|race|religion|(employment|activity|labour|labor)([ _]status)?|occupation|urban([ _]rural)?|(income|wealth)([ _][a-z]+)?|quintile|decile)$'
    )
    THEN 'trait'
    ELSE 'other'
  END AS kind
FROM tfr__level_labels__labelled AS labelled
WINDOW one_column AS (PARTITION BY source, dimension)
{%- endmacro %}
{# 833e92910e1a3455 #}
{% macro _duckdb_margins__labels(call) -%}
SELECT
  *,
  BOOL_OR(CAST(kind = 'sex' AND NOT means_women AS BOOLEAN)) OVER (PARTITION BY source, dimensions) AS is_of_men,
  MIN(label) OVER (PARTITION BY dimension) < MAX(label) OVER (PARTITION BY dimension) AS varies
FROM tfr__level_labels AS sexed_labels
{%- endmacro %}
{# e7dbf363d57014e8 #}
{% macro _duckdb_margins(call) -%}
SELECT
  sums.source,
  CASE WHEN labels.is_stratum THEN labels.among ELSE sums.place END AS place,
  sums.year,
  sums.age,
  labels.dimension,
  labels.kind,
  labels.label,
  labels.is_unknown,
  labels.says_total,
  labels.says_subset,
  SUM(sums.amount) AS amount,
  BOOL_OR(CAST(sums.is_missing AS BOOLEAN)) AS is_missing
FROM tfr__level_sums AS sums
INNER JOIN tfr__margins__labels AS labels
  ON sums.source = labels.source AND sums.dimensions = labels.dimensions
WHERE
  labels.varies AND labels.kind <> 'sex' AND NOT labels.is_of_men
GROUP BY
  1,
  2,
  3,
  4,
  5,
  6,
  7,
  8,
  9,
  10
UNION ALL
SELECT
  source,
  place,
  year,
  age,
  'month of birth' AS dimension,
  'month' AS kind,
  CAST(month AS TEXT) AS label,
  month = 0 AS is_unknown,
  FALSE AS says_total,
  FALSE AS says_subset,
  SUM(amount) AS amount,
  BOOL_OR(CAST(is_missing AS BOOLEAN)) AS is_missing
FROM tfr__level_sums AS level_sums
WHERE
  NOT month IS NULL
GROUP BY
  source,
  place,
  year,
  age,
  month
{%- endmacro %}
{# 6d998d89662605e7 #}
{% macro _duckdb_label_shares__in_cells(call) -%}
SELECT
  *,
  SUM(amount) OVER (PARTITION BY source, place, dimension, year, age) AS whole,
  DENSE_RANK() OVER (PARTITION BY source, place, dimension, year ORDER BY age ASC) AS position
FROM tfr__margins AS margins
WHERE
  source <> 'registry'
{%- endmacro %}
{# 49f9a3841f0fa38d #}
{% macro _duckdb_label_shares__beside(call) -%}
SELECT
  *,
  LEAD(position) OVER along_ages - position - 1 AS ages_skipped,
  LEAST(amount, LEAD(amount) OVER along_ages) AS around_skipped
FROM tfr__label_shares__in_cells AS in_cells
WINDOW along_ages AS (PARTITION BY source, place, dimension, year, label ORDER BY age ASC)
{%- endmacro %}
{# 449fe6260f22bfe2 #}
{% macro _duckdb_label_shares__summed(call) -%}
SELECT
  source,
  place,
  dimension,
  year,
  kind,
  label,
  is_unknown,
  says_total,
  says_subset,
  SUM(amount) AS amount,
  SUM(amount * (
    SQRT(2 + year % 100) * SQRT(2 + COALESCE(age, 0))
  )) AS mark,
  SUM(amount * (
    amount / NULLIF(whole, 0)
  )) AS squares,
  COUNT(*) AS cells,
  BOOL_AND(CAST(2 * amount >= whole AS BOOLEAN)) AS never_below,
  COUNT(CASE WHEN 2 * amount = whole AND amount >= 30 THEN 1 END) AS equal_cells,
  BOOL_OR(CAST(is_missing AS BOOLEAN)) AS is_missing,
  SUM(CASE WHEN around_skipped >= 30 THEN ages_skipped * around_skipped ELSE 0 END) AS skipped,
  SUM(SUM(amount)) OVER one_year AS whole,
  MAX(MAX(position)) OVER one_year AS all_cells
FROM tfr__label_shares__beside AS beside
GROUP BY
  source,
  place,
  dimension,
  year,
  kind,
  label,
  is_unknown,
  says_total,
  says_subset
WINDOW one_year AS (PARTITION BY source, place, dimension, year)
{%- endmacro %}
{# 0b920c1c845e3f14 #}
{% macro _duckdb_label_shares__compared(call) -%}
SELECT
  *,
  amount / NULLIF(whole, 0) AS share,
  COALESCE(
    (
      GREATEST(squares - amount * (
        amount / NULLIF(whole, 0)
      ), 0) * whole * whole
    ) / NULLIF((
      amount * (
        whole - amount
      )
    ), 0),
    0
  ) AS chi_squared
FROM tfr__label_shares__summed AS summed
{%- endmacro %}
{# 71662258de52177f #}
{% macro _duckdb_label_shares__measured(call) -%}
SELECT
  *,
  chi_squared / GREATEST(all_cells - 1, 1) AS wobble,
  SQRT(GREATEST((
    chi_squared / NULLIF(whole, 0)
  ), 0)) AS drift
FROM tfr__label_shares__compared AS compared
{%- endmacro %}
{# 26faf008f90ba276 #}
{% macro _duckdb_label_shares__shared(call) -%}
SELECT
  place AS shared_place,
  dimension AS shared_dimension,
  MIN(source) <> MAX(source) AS is_shared
FROM tfr__margins AS margins
GROUP BY
  place,
  dimension
{%- endmacro %}
{# c95217ddac380213 #}
{% macro _duckdb_label_shares(call) -%}
SELECT
  measured.*,
  wobble < 0.1 OR drift < 0.001 AS is_steady,
  BOOL_AND(
    CAST((
      wobble < 0.1 OR drift < 0.001
    ) AND (
      ABS(100 * share - FLOOR(100 * share + 0.5)) < 0.05
    ) AS BOOLEAN)
  ) OVER one_year AS is_apportioned,
  SUM(cells) OVER one_year >= 0.7 * all_cells * COUNT(*) OVER one_year AS is_split,
  SUM(cells) OVER one_year > all_cells AS is_stacked,
  shared.is_shared
FROM tfr__label_shares__measured AS measured
INNER JOIN tfr__label_shares__shared AS shared
  ON measured.place = shared.shared_place AND measured.dimension = shared.shared_dimension
WINDOW one_year AS (PARTITION BY source, place, dimension, year)
{%- endmacro %}
{# 1bb5b0ff83fa97f6 #}
{% macro _duckdb_label_totals__compared(call) -%}
SELECT
  *,
  (
    whole - amount
  ) / NULLIF(amount, 0) AS times,
  FLOOR((
    (
      whole - amount
    ) / NULLIF(amount, 0)
  ) + 0.5) AS tiers,
  SUM(CASE WHEN says_total OR says_subset THEN 0 ELSE amount END) OVER one_year * (
    1 - 0.05
  ) AS nearly_all_parts,
  SUM(CASE WHEN says_total THEN amount END) OVER one_year AS in_totals,
  MAX(CASE WHEN says_total THEN amount END) OVER one_year AS largest_total,
  MAX(CASE WHEN NOT says_subset THEN amount END) OVER one_year AS largest,
  MIN(amount) OVER one_year AS smallest,
  COUNT(*) OVER one_year AS label_count,
  COUNT(CASE WHEN is_unknown THEN 1 END) OVER (PARTITION BY source, place, year) AS blank_columns,
  CASE WHEN NOT BOOL_AND(CAST(is_steady AS BOOLEAN)) OVER one_year THEN wobble / MAX(wobble) OVER one_year END AS looseness,
  (
    amount >= 100 AND cells >= 5
  )
  OR (
    BOOL_AND(CAST(amount * 2 = whole AND never_below AS BOOLEAN)) OVER one_label
    AND SUM(amount) OVER one_label >= 100
    AND SUM(cells) OVER one_label >= 5
  ) AS has_evidence
FROM tfr__label_shares AS label_shares
WINDOW one_year AS (PARTITION BY source, place, dimension, year), one_label AS (PARTITION BY source, dimension, label)
{%- endmacro %}
{# 68d8f0d8497937f3 #}
{% macro _duckdb_label_totals__weighed(call) -%}
SELECT
  *,
  is_steady AND tiers BETWEEN 1 AND 3 AND (
    times > 0 AND ABS(times - tiers) <= 0.002 * tiers
  ) AS is_in_rest,
  COUNT(CASE WHEN amount >= (
    1 - 0.05
  ) * largest THEN 1 END) OVER (PARTITION BY source, place, dimension, year) AS as_large,
  MIN(tiers) OVER one_series = MAX(tiers) OVER one_series AS is_lasting
FROM tfr__label_totals__compared AS compared
WINDOW one_series AS (PARTITION BY source, place, dimension, label)
{%- endmacro %}
{# 881b3719a8fdd4e3 #}
{% macro _duckdb_label_totals__proofs(call) -%}
SELECT
  *,
  CASE
    WHEN largest_total >= nearly_all_parts AND amount < largest_total
    THEN 'within'
    WHEN in_totals >= nearly_all_parts OR is_in_rest
    THEN 'total'
    WHEN is_missing AND (
      amount = 0 OR amount = largest
    )
    THEN 'within'
    WHEN amount = largest OR (
      CONTAINS(label, 'total') AND amount >= 2 * smallest
    )
    THEN 'doubtful'
  END AS if_hinted,
  CASE
    WHEN NOT is_unknown OR (
      (
        place <= 0
      ) AND NOT is_lasting
    )
    THEN NULL
    WHEN is_in_rest AND tiers <= blank_columns
    THEN CASE WHEN REGEXP_MATCHES(label, '[a-z]{5}') THEN 'doubtful' ELSE 'total' END
    WHEN is_steady
    AND blank_columns > 1
    AND (
      amount > 0 AND ABS(amount - (
        2 * (
          whole - amount
        )
      )) <= 0.002 * (
        2 * (
          whole - amount
        )
      )
    )
    THEN 'total'
  END AS if_blank,
  CASE
    WHEN amount < largest OR as_large > 1 OR label_count < 3
    THEN NULL
    WHEN looseness IS NULL
    THEN CASE
      WHEN kind = 'trait' OR NOT times BETWEEN 1 - 0.05 AND 1 + 0.005
      THEN NULL
      WHEN kind = 'place' AND is_in_rest
      THEN 'total'
      WHEN kind = 'place' OR times > 1 - 0.005
      THEN 'doubtful'
    END
    WHEN looseness < POWER(0.1, 2) AND (
      is_in_rest OR times BETWEEN 1 - 2 * 0.005 AND 1
    )
    THEN 'total'
    WHEN never_below AND equal_cells >= 3
    THEN 'total'
    WHEN kind = 'trait' OR NOT times BETWEEN 0.8 AND 1 + 0.005
    THEN NULL
    WHEN never_below AND label_count > 6
    THEN 'doubtful'
    WHEN looseness < 0.1 AND (
      2 * wobble < 1 OR kind = 'place' OR times > 1 - 2 * 0.005
    )
    THEN 'doubtful'
  END AS if_largest
FROM tfr__label_totals__weighed AS weighed
{%- endmacro %}
{# fc808ca5a1586b00 #}
{% macro _duckdb_label_totals__judged(call) -%}
SELECT
  *,
  CASE
    WHEN REGEXP_MATCHES('', '(^|\W)totals_left_out(\W|$)')
    THEN NULL
    WHEN says_subset
    THEN CASE WHEN amount <= largest THEN 'within' END
    WHEN says_total
    THEN if_hinted
    WHEN REGEXP_MATCHES('', '(^|\W)unlabelled_total(\W|$)') OR in_totals >= nearly_all_parts OR NOT has_evidence
    THEN NULL
    WHEN kind = 'month'
    THEN CASE WHEN is_in_rest AND tiers = 1 AND (
      is_unknown OR label_count > 2
    ) THEN 'doubtful' END
    ELSE COALESCE(if_blank, if_largest)
  END AS role
FROM tfr__label_totals__proofs AS proofs
{%- endmacro %}
{# e214ae9f36a2ffc0 #}
{% macro _duckdb_label_totals(call) -%}
SELECT
  *,
  COALESCE(BOOL_OR(CAST(role = 'total' AS BOOLEAN)) OVER (PARTITION BY source, place, dimension, year), FALSE) AS has_total
FROM tfr__label_totals__judged AS judged
{%- endmacro %}
{# e252e31f2471b0cf #}
{% macro _duckdb_level_choices__found(call) -%}
SELECT
  *
FROM tfr__label_totals AS label_totals
WHERE
  role IN ('total', 'within')
{%- endmacro %}
{# c57cf83a74f710e2 #}
{% macro _duckdb_level_choices__marked(call) -%}
SELECT
  yearly.source,
  {% for n in call.strata %}yearly.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  yearly.place,
  yearly.year,
  yearly.levels,
  yearly.amount,
  yearly.is_missing,
  MAX(CASE WHEN labels.kind = 'sex' AND NOT labels.means_women THEN labels.label END) AS sex,
  COALESCE(BOOL_OR(CAST(found.role = 'within' OR (
    labels.is_stratum AND found.says_total
  ) AS BOOLEAN)), FALSE) AS is_within,
  COUNT(CASE WHEN NOT labels.is_stratum THEN found.role END) AS depth,
  COALESCE(LISTAGG(CASE WHEN NOT labels.is_stratum THEN found.dimension END, ''
  ORDER BY
    found.dimension ASC), '') AS tier
FROM tfr__level_choices__yearly AS yearly
INNER JOIN tfr__level_labels AS labels
  ON yearly.source = labels.source AND yearly.dimensions = labels.dimensions
LEFT JOIN tfr__level_choices__found AS found
  ON yearly.source = found.source
  AND yearly.year = found.year
  AND CASE WHEN labels.is_stratum THEN labels.among ELSE yearly.place END = found.place
  AND labels.dimension = found.dimension
  AND labels.label = found.label
GROUP BY
  yearly.source,
  {% for n in call.strata %}yearly.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  yearly.place,
  yearly.year,
  yearly.levels,
  yearly.amount,
  yearly.is_missing
{%- endmacro %}
{# 19785bed966ef4f4 #}
{% macro _duckdb_level_choices__tiers(call) -%}
SELECT
  source,
  place,
  year,
  tier,
  depth,
  BOOL_OR(CAST(is_missing AS BOOLEAN)) AS is_missing,
  SUM(amount) AS amount,
  FIRST_VALUE(SUM(amount)) OVER (
    PARTITION BY source, place, year
    ORDER BY BOOL_OR(CAST(is_missing AS BOOLEAN)) ASC, depth DESC, SUM(amount) DESC
  ) AS whole
FROM tfr__level_choices__marked AS marked
WHERE
  sex IS NULL AND NOT is_within
GROUP BY
  source,
  place,
  year,
  tier,
  depth
{%- endmacro %}
{# 99280edcf202096e #}
{% macro _duckdb_level_choices__ranked(call) -%}
SELECT
  *,
  ROW_NUMBER() OVER (
    PARTITION BY source, place, year
    ORDER BY is_missing ASC, ABS(amount - whole) > 1e-6 * whole ASC, depth ASC, tier ASC
  ) AS preference
FROM tfr__level_choices__tiers AS tiers
{%- endmacro %}
{# dcf5e3883c6e5a08 #}
{% macro _duckdb_level_choices(call) -%}
SELECT
  marked.source,
  {% for n in call.strata %}marked.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  marked.year,
  marked.levels,
  marked.sex,
  CASE
    WHEN NOT marked.sex IS NULL
    THEN '<<men_left_out>>'
    WHEN marked.is_within OR ranked.preference > 1
    THEN '<<totals_left_out>>'
  END AS left_out
FROM tfr__level_choices__marked AS marked
LEFT JOIN tfr__level_choices__ranked AS ranked
  ON marked.source = ranked.source
  AND marked.place = ranked.place
  AND marked.year = ranked.year
  AND marked.tier = ranked.tier
{%- endmacro %}
{# 9a5696aab561caf4 #}
{% macro _duckdb_left_out_levels(call) -%}
SELECT
  *
FROM tfr__level_choices AS level_choices
WHERE
  NOT left_out IS NULL
{%- endmacro %}
{# 8c1405a2195fc149 #}
{% macro _duckdb_women_dates__declared(call) -%}
SELECT
  BOOL_OR(CAST(is_lived AS BOOLEAN)) AS is_lived
FROM tfr__women_counts AS women_counts
{%- endmacro %}
{# b39f93a728474868 #}
{% macro _duckdb_added_labels(call) -%}
SELECT
  *
FROM tfr__label_totals AS label_totals
WHERE
  NOT has_total AND COALESCE(role, '') <> 'within'
{%- endmacro %}
{# aaa9754dfd02e983 #}
{% macro _duckdb_copied_labels__ranked(call) -%}
SELECT
  *,
  LAG(mark) OVER (PARTITION BY source, place, dimension, year ORDER BY mark ASC) AS mark_before
FROM tfr__added_labels AS added_labels
WHERE
  is_stacked AND amount > 0 AND NOT kind IN ('month', 'child')
{%- endmacro %}
{# f6401ca361ddda0b #}
{% macro _duckdb_copied_labels(call) -%}
SELECT
  source,
  place,
  dimension,
  year,
  kind,
  is_shared,
  COUNT(*) AS label_count,
  SUM(amount) AS amount,
  (
    (
      MAX(amount)
    ) <= 1.1 * (
      MIN(amount)
    )
  ) AND MAX(drift) < (
    1.1 - 1
  ) / 2 AS is_alike,
  MAX(amount) <= 2 * MIN(amount) AS is_comparable,
  SUM(amount) >= 100 AND MIN(cells) >= 5 AS has_evidence,
  BOOL_AND(CAST(is_steady AS BOOLEAN)) AS is_steady,
  NOT BOOL_AND(CAST(is_steady AS BOOLEAN))
  AND COALESCE(
    BOOL_OR(CAST(amount >= 100 AND cells >= 5 AND (
      ABS(mark - mark_before) <= 1e-10 * mark_before
    ) AS BOOLEAN)),
    FALSE
  ) AS has_twins
FROM tfr__copied_labels__ranked AS ranked
GROUP BY
  source,
  place,
  dimension,
  year,
  kind,
  is_shared
HAVING
  COUNT(*) > 1
{%- endmacro %}
{# 21893f52fd4b536d #}
{% macro _duckdb_places(call) -%}
SELECT DISTINCT
  place,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
FROM tfr__level_sums AS level_sums
{%- endmacro %}
{# e020c5ec45891fbb #}
{% macro _duckdb_women_dates(call) -%}
SELECT
  {% for n in call.strata %}places.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  copied.year,
  MIN(copied.dimension) AS dimension,
  MAX(copied.label_count) AS date_count,
  BOOL_AND(CAST(copied.is_alike AS BOOLEAN)) AS is_alike,
  BOOL_OR(CAST(copied.kind = 'day' AS BOOLEAN)) AS on_days
FROM tfr__copied_labels AS copied
INNER JOIN tfr__places AS places
  ON copied.place = places.place
CROSS JOIN tfr__women_dates__declared AS declared
WHERE
  copied.source = 'population'
  AND copied.kind IN ('moment', 'day')
  AND NOT declared.is_lived
  AND NOT REGEXP_MATCHES('', '(^|\W)women_at_dates(\W|$)')
GROUP BY
  {% for n in call.strata %}places.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  copied.year
{%- endmacro %}
{# 3f6c4d1825ce6498 #}
{% macro _duckdb_known_women(call) -%}
SELECT
  given.source,
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN given.year BETWEEN 0 AND 2500 THEN given.year END AS year,
  given.levels,
  given.age,
  given.age_width,
  given.parity,
  COALESCE(left_out.sex, given.sex) AS sex,
  given.is_women AND left_out.left_out IS NULL AS is_women,
  given.women / CASE WHEN dates.is_alike THEN dates.date_count ELSE 1 END AS women,
  COALESCE(
    given.error_finding,
    CASE
      WHEN given.parity < 0
      THEN '<<negative_parity>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN (
                {{ call.sql.strata_count }}
              ) > 0
              THEN concat_ws(', ', {% for n in call.strata %}CAST(given.strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(given.year AS TEXT),
            'age ' || CAST(given.age AS TEXT),
            (
              'in the ' || given.source
            )
          ),
          ''
        ),
        ''
      ) AS TEXT)
      WHEN given.women < 0 AND CASE WHEN given.parity <= 30 THEN given.parity END IS NULL
      THEN '<<negative_women>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN (
                {{ call.sql.strata_count }}
              ) > 0
              THEN concat_ws(', ', {% for n in call.strata %}CAST(given.strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(given.year AS TEXT),
            'age ' || CAST(given.age AS TEXT),
            (
              'in the ' || given.source
            )
          ),
          ''
        ),
        ''
      ) AS TEXT)
      WHEN given.women > 1e300
      THEN '<<infinite_women>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN (
                {{ call.sql.strata_count }}
              ) > 0
              THEN concat_ws(', ', {% for n in call.strata %}CAST(given.strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(given.year AS TEXT),
            'age ' || CAST(given.age AS TEXT),
            (
              'in the ' || given.source
            )
          ),
          ''
        ),
        ''
      ) AS TEXT)
      WHEN given.age_width < 1
      THEN '<<narrow_ages>>'
    END
  ) AS error_finding
FROM tfr__women_counts AS given
LEFT JOIN tfr__left_out_levels AS left_out
  ON COALESCE(given.levels, '') = left_out.levels
  AND given.source = left_out.source
  AND given.year = left_out.year
  AND {% for n in call.strata %}given.strata_{{ n }} IS NOT DISTINCT FROM left_out.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
LEFT JOIN tfr__women_dates AS dates
  ON given.source = 'population'
  AND given.year = dates.year
  AND {% for n in call.strata %}given.strata_{{ n }} IS NOT DISTINCT FROM dates.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  left_out.left_out IS NULL OR left_out.left_out = '<<men_left_out>>'
{%- endmacro %}
{# 2518dd7b095ce824 #}
{% macro _duckdb_january_guard__yearly(call) -%}
SELECT
  MAX(error_finding) AS error_finding,
  BOOL_OR(CAST(women < 0 AND parity IS NULL AS BOOLEAN)) AS has_negatives,
  LEAD(year) OVER (ORDER BY year ASC) = year + 1 AS has_next_year
FROM tfr__known_women AS known_women
GROUP BY
  year
{%- endmacro %}
{# 5b9254197b149084 #}
{% macro _duckdb_january_guard(call) -%}
SELECT
  COALESCE(
    MAX(error_finding),
    CASE
      WHEN BOOL_OR(CAST(has_negatives AS BOOLEAN))
      THEN '<<negative_women>>'
      WHEN (
        SELECT
          COUNT(*)
        FROM tfr__women_dates AS women_dates
      ) > 0
      THEN '<<january_of_several_dates>>'
      WHEN NOT COALESCE(BOOL_OR(CAST(has_next_year AS BOOLEAN)), FALSE)
      THEN '<<one_january>>'
    END
  ) AS error_finding
FROM tfr__january_guard__yearly AS yearly
{%- endmacro %}
{# c6270e840f03ef7f #}
{% macro _duckdb_tiered_columns__labels(call) -%}
SELECT
  source,
  place,
  dimension,
  label,
  SUM(amount) AS amount,
  SUM(mark) AS mark,
  SUM(amount) >= 100 AND SUM(cells) >= 5 AS has_evidence,
  ROW_NUMBER() OVER (PARTITION BY source, place, dimension ORDER BY SUM(amount) DESC, label ASC) AS position,
  COUNT(*) OVER (PARTITION BY source, place, dimension) AS label_count,
  BOOL_AND(CAST(BOOL_AND(CAST(is_steady AS BOOLEAN)) AS BOOLEAN)) OVER (PARTITION BY source, place, dimension) AS are_fixed
FROM tfr__added_labels AS added_labels
WHERE
  kind <> 'month' AND is_stacked AND NOT is_apportioned AND amount > 0
GROUP BY
  source,
  place,
  dimension,
  label
{%- endmacro %}
{# bfc580621a08c23e #}
{% macro _duckdb_tiered_columns__combined(call) -%}
SELECT
  *,
  UNNEST(GENERATE_SERIES(1, (
    1 << CAST(LEAST(label_count, 10) AS INT)
  ) - 1)) AS subset
FROM tfr__tiered_columns__labels AS labels
WHERE
  position <= 10 AND label_count > 2
{%- endmacro %}
{# 40b31df5358a1f47 #}
{% macro _duckdb_tiered_columns__subsets(call) -%}
SELECT
  source,
  place,
  dimension,
  MIN(position) AS first_position,
  SUM(amount) AS amount,
  SUM(mark) AS mark
FROM tfr__tiered_columns__combined AS combined
WHERE
  (
    subset & (
      1 << CAST((
        position - 1
      ) AS INT)
    )
  ) > 0
GROUP BY
  source,
  place,
  dimension,
  subset
HAVING
  COUNT(*) > 1
{%- endmacro %}
{# bf928c0c0ae5eb6b #}
{% macro _duckdb_tiered_columns__prefixes(call) -%}
SELECT
  labels.source,
  labels.place,
  labels.dimension,
  SUBSTRING(labels.label, 1, numbers.n) AS prefix,
  SUM(labels.amount) AS amount
FROM tfr__tiered_columns__labels AS labels
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND LENGTH(labels.label) - 1
GROUP BY
  labels.source,
  labels.place,
  labels.dimension,
  SUBSTRING(labels.label, 1, numbers.n),
  LENGTH(labels.label)
HAVING
  COUNT(*) > 1
{%- endmacro %}
{# d2a56f8ce709b06b #}
{% macro _duckdb_tiered_columns__running(call) -%}
SELECT
  labels.source,
  labels.place,
  labels.dimension,
  labels.position,
  SUM(margins.amount) OVER (
    PARTITION BY margins.source, margins.place, margins.dimension, margins.year, margins.age
    ORDER BY labels.position ASC
  ) AS in_largest,
  SUM(margins.amount) OVER one_cell AS whole
FROM tfr__margins AS margins
INNER JOIN tfr__tiered_columns__labels AS labels
  ON margins.source = labels.source
  AND margins.place = labels.place
  AND margins.dimension = labels.dimension
  AND margins.label = labels.label
WHERE
  labels.label_count > 10 AND NOT labels.are_fixed
WINDOW one_cell AS (PARTITION BY margins.source, margins.place, margins.dimension, margins.year, margins.age)
{%- endmacro %}
{# e4b9d06bbaf95b05 #}
{% macro _duckdb_tiered_columns__halves(call) -%}
SELECT
  source,
  place,
  dimension
FROM tfr__tiered_columns__running AS running
WHERE
  whole > 0 AND position > 1
GROUP BY
  source,
  place,
  dimension,
  position
HAVING
  COUNT(*) >= 5
  AND SUM(in_largest) >= 100
  AND ABS(2 * SUM(in_largest) - SUM(whole)) <= 0.005 * SUM(whole)
  AND 4 * (
    SUM(in_largest * in_largest / whole) - POWER(SUM(in_largest), 2) / SUM(whole)
  ) < POWER(0.1, 2) * (
    COUNT(*) - 1
  )
{%- endmacro %}
{# e47417b862a60c5f #}
{% macro _duckdb_tiered_columns__cell_sums(call) -%}
SELECT
  source,
  place,
  dimension,
  SUM(amount) AS amount,
  (
    MAX(amount)
  ) / NULLIF((
    SUM(amount)
  ), 0) AS largest_share,
  CASE
    WHEN COUNT(amount) > 3 AND NOT BOOL_AND(CAST((
      amount = 2 * FLOOR(amount / 2)
    ) AS BOOLEAN))
    THEN (
      SUM(amount)
    ) = 2 * FLOOR((
      SUM(amount)
    ) / 2)
  END AS is_twofold,
  CASE
    WHEN COUNT(amount) > 3 AND NOT BOOL_AND(CAST((
      amount = 3 * FLOOR(amount / 3)
    ) AS BOOLEAN))
    THEN (
      SUM(amount)
    ) = 3 * FLOOR((
      SUM(amount)
    ) / 3)
  END AS is_threefold
FROM tfr__margins AS margins
WHERE
  source <> 'registry' AND kind <> 'month'
GROUP BY
  source,
  place,
  dimension,
  year,
  age
{%- endmacro %}
{# a7d5b3f301d1ab65 #}
{% macro _duckdb_tiered_columns(call) -%}
SELECT
  labels.source,
  labels.place,
  labels.dimension
FROM tfr__tiered_columns__labels AS labels
INNER JOIN tfr__tiered_columns__subsets AS subsets
  ON labels.source = subsets.source AND labels.place = subsets.place AND labels.dimension = subsets.dimension
WHERE
  labels.has_evidence
  AND labels.position < subsets.first_position
  AND (
    ABS(labels.mark - subsets.mark) <= 1e-10 * subsets.mark
  )
UNION
SELECT
  labels.source,
  labels.place,
  labels.dimension
FROM tfr__tiered_columns__labels AS labels
INNER JOIN tfr__tiered_columns__prefixes AS prefixes
  ON labels.source = prefixes.source
  AND labels.place = prefixes.place
  AND labels.dimension = prefixes.dimension
  AND labels.label = prefixes.prefix
WHERE
  labels.has_evidence
  AND (
    labels.amount > 0 AND ABS(labels.amount - prefixes.amount) <= 0.002 * prefixes.amount
  )
UNION
SELECT
  *
FROM tfr__tiered_columns__halves AS halves
UNION
SELECT
  source,
  place,
  dimension
FROM tfr__tiered_columns__cell_sums AS cell_sums
GROUP BY
  source,
  place,
  dimension
HAVING
  (
    (
      COUNT(is_twofold) >= 14 AND BOOL_AND(CAST(is_twofold AS BOOLEAN))
    )
    OR (
      COUNT(is_threefold) >= 14 AND BOOL_AND(CAST(is_threefold AS BOOLEAN))
    )
  )
  AND MIN(amount) < MAX(amount)
  AND NOT BOOL_AND(CAST((
    amount = 4 * FLOOR(amount / 4)
  ) AS BOOLEAN))
  AND NOT BOOL_AND(CAST((
    amount = 5 * FLOOR(amount / 5)
  ) AS BOOLEAN))
  AND MAX(largest_share) - MIN(largest_share) > 1e-9
{%- endmacro %}
{# 39c031ba0faf64a3 #}
{% macro _duckdb_overlap_findings__overlapping(call) -%}
SELECT
  added.place,
  added.dimension,
  added.year
FROM tfr__added_labels AS added
INNER JOIN tfr__tiered_columns AS tiered
  ON added.source = tiered.source AND added.place = tiered.place AND added.dimension = tiered.dimension
GROUP BY
  added.place,
  added.dimension,
  added.year
HAVING
  COUNT(added.role) = 0
{%- endmacro %}
{# 73abca81a0d97b65 #}
{% macro _duckdb_month_steps__beside(call) -%}
SELECT
  place,
  year,
  amount,
  LAG(amount) OVER (PARTITION BY place, year ORDER BY CAST(label AS INT) ASC) AS amount_before
FROM tfr__label_shares AS label_shares
WHERE
  kind = 'month' AND NOT is_unknown AND NOT is_missing
{%- endmacro %}
{# 37e348d5af536e32 #}
{% macro _duckdb_month_steps(call) -%}
SELECT
  place,
  'month of birth' AS dimension,
  year,
  CASE
    WHEN BOOL_AND(CAST(amount >= amount_before AS BOOLEAN))
    THEN CASE WHEN NOT REGEXP_MATCHES('', '(^|\W)cumulative_months(\W|$)') THEN '<<cumulative_months>>' END
    ELSE CASE WHEN NOT REGEXP_MATCHES('', '(^|\W)thin_months(\W|$)') THEN '<<thin_months>>' END
  END AS null_finding
FROM tfr__month_steps__beside AS beside
GROUP BY
  place,
  year
HAVING
  COUNT(*) > 2
  AND 1.6 * MIN(amount) < AVG(amount)
  AND (
    POWER((
      AVG(amount) - MIN(amount)
    ), 2) > 25 * (
      AVG(amount)
    )
  )
{%- endmacro %}
{# 9acb824221938d3a #}
{% macro _duckdb_overlap_findings(call) -%}
SELECT
  place,
  dimension,
  year,
  CASE
    WHEN place <= 0
    THEN CASE
      WHEN NOT REGEXP_MATCHES('', '(^|\W)total_among_strata(\W|$)')
      THEN '<<total_among_strata>>' || CAST(CASE WHEN SUBSTRING(dimension, 1, 3) = 'by ' THEN SUBSTRING(dimension, 4) ELSE dimension END AS TEXT) || '<>' || CAST(label AS TEXT)
    END
    WHEN kind = 'month'
    THEN CASE WHEN NOT REGEXP_MATCHES('', '(^|\W)total_rows(\W|$)') THEN '<<total_rows>>' || CAST(source AS TEXT) END
    WHEN role = 'doubtful'
    THEN CASE
      WHEN NOT REGEXP_MATCHES('', '(^|\W)total_rows(\W|$)')
      THEN '<<doubtful_total>>' || CAST(dimension AS TEXT) || '<>' || CAST(label AS TEXT)
    END
  END AS null_finding,
  CASE WHEN role = 'total' AND NOT is_unknown THEN '<<unlabelled_total>>' || CAST(dimension AS TEXT) END AS note_finding
FROM tfr__label_totals AS label_totals
WHERE
  role = 'doubtful' OR (
    role = 'total' AND NOT says_total
  )
UNION ALL
SELECT
  place,
  dimension,
  year,
  CASE
    WHEN place <= 0
    THEN CASE
      WHEN NOT REGEXP_MATCHES('', '(^|\W)strata_overlap(\W|$)')
      THEN '<<strata_overlap>>' || CAST(CASE WHEN SUBSTRING(dimension, 1, 3) = 'by ' THEN SUBSTRING(dimension, 4) ELSE dimension END AS TEXT)
    END
    ELSE CASE
      WHEN NOT REGEXP_MATCHES('', '(^|\W)levels_overlap(\W|$)')
      THEN '<<levels_overlap>>' || CAST(dimension AS TEXT)
    END
  END AS null_finding,
  NULL AS note_finding
FROM tfr__overlap_findings__overlapping AS overlapping
UNION ALL
SELECT
  place,
  dimension,
  year,
  CASE
    WHEN kind = 'measure' OR (
      kind = 'version' AND is_comparable
    )
    THEN CASE
      WHEN place <= 0
      THEN CASE
        WHEN NOT REGEXP_MATCHES('', '(^|\W)strata_overlap(\W|$)')
        THEN '<<strata_overlap>>' || CAST(CASE WHEN SUBSTRING(dimension, 1, 3) = 'by ' THEN SUBSTRING(dimension, 4) ELSE dimension END AS TEXT)
      END
      WHEN is_shared
      THEN CASE
        WHEN NOT REGEXP_MATCHES('', '(^|\W)both_repeated(\W|$)')
        THEN '<<both_repeated>>' || CAST(dimension AS TEXT)
      END
      ELSE CASE
        WHEN NOT REGEXP_MATCHES('', '(^|\W)repeated_rows(\W|$)')
        THEN '<<several_versions>>' || CAST(dimension AS TEXT)
      END
    END
    WHEN is_shared OR NOT has_evidence OR kind IN ('moment', 'day')
    THEN NULL
    WHEN source = 'births' AND label_count >= 5 AND NOT (
      is_steady OR has_twins
    )
    THEN NULL
    WHEN has_twins
    OR (
      is_alike AND kind <> 'trait' AND (
        kind <> 'place' OR (
          source = 'births' AND is_steady
        )
      )
    )
    THEN CASE WHEN NOT REGEXP_MATCHES('', '(^|\W)equal_parts(\W|$)') THEN '<<equal_parts>>' || CAST(dimension AS TEXT) END
  END AS null_finding,
  NULL AS note_finding
FROM tfr__copied_labels AS copied_labels
UNION ALL
SELECT
  *,
  NULL AS note_finding
FROM tfr__month_steps AS month_steps
{%- endmacro %}
{# bd5beb86c4e377df #}
{% macro _duckdb_level_guard(call) -%}
SELECT
  '<<unsummable_levels>>' || CAST(MIN(dimension) AS TEXT) AS error_finding
FROM tfr__overlap_findings AS overlap_findings
WHERE
  NOT null_finding IS NULL AND NOT CONTAINS(null_finding, '<<thin_months>>')
{%- endmacro %}
{# 727ac028f012fe7a #}
{% macro _duckdb_january_counts(call) -%}
SELECT
  {% for n in call.strata %}women.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  women.year - numbers.n AS year,
  women.age,
  women.age_width,
  women.parity,
  women.sex,
  CASE WHEN COUNT(women.women) = COUNT(*) THEN SUM(women.women) END AS women,
  COUNT(*) AS row_count,
  MIN(women.women) AS smallest,
  numbers.n AS side
FROM tfr__known_women AS women
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 1 AND NOT women.year IS NULL
GROUP BY
  {% for n in call.strata %}women.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  women.year,
  women.age,
  women.age_width,
  women.parity,
  women.sex,
  numbers.n
{%- endmacro %}
{# 00183341e73638bc #}
{% macro _duckdb_tfr_from_january_first__averaged(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  age_width,
  parity,
  sex,
  CASE WHEN COUNT(women) = COUNT(*) THEN SUM(women) END / 2 AS exposure,
  MAX(MAX(side)) OVER one_age > MIN(MIN(side)) OVER one_age AS age_has_both,
  SUM(SUM((
    2 * side - 1
  ) * row_count)) OVER one_age AS more_rows,
  SUM(SUM((
    2 * side - 1
  ) * women)) OVER one_age AS more_women,
  MIN(MIN(smallest)) OVER one_age AS smallest,
  SUM(SUM((
    1 - side
  ) * women)) OVER one_year AS at_start,
  SUM(SUM(side * women)) OVER one_year AS at_end,
  MAX(MAX(side)) OVER one_year > MIN(MIN(side)) OVER one_year AS year_has_both
FROM tfr__january_counts AS january_counts
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  age_width,
  parity,
  sex
WINDOW one_age AS (
  PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year, age, age_width, sex
), one_year AS (PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year)
{%- endmacro %}
{# 1c84081aaeaa7e87 #}
{% macro _duckdb_tfr_from_january_first__compared(call) -%}
SELECT
  *,
  MIN(CASE WHEN at_end = 0 AND at_start > 0 THEN at_start END) OVER (PARTITION BY year) AS least_ended,
  MIN(CASE WHEN at_start = 0 AND at_end > 0 THEN at_end END) OVER (PARTITION BY year) AS least_begun
FROM tfr__tfr_from_january_first__averaged AS averaged
{%- endmacro %}
{# 2f039bf705da87ce #}
{% macro _duckdb_tfr_from_january_first(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  age_width,
  parity,
  sex,
  CASE
    WHEN age_has_both
    AND NOT (
      smallest >= 30 AND more_rows * more_women > ABS(more_rows) * smallest / 2
    )
    AND NOT COALESCE(
      at_end - at_start > GREATEST(least_ended / 2, 0.05 * at_start, 4 * SQRT(ABS(at_start)))
      AND NOT least_ended IS NULL,
      FALSE
    )
    AND NOT COALESCE(
      at_start - at_end > GREATEST(least_begun / 2, 0.05 * at_end, 4 * SQRT(ABS(at_end))) AND NOT least_begun IS NULL,
      FALSE
    )
    THEN exposure
  END AS exposure
FROM tfr__tfr_from_january_first__compared AS compared
WHERE
  year_has_both
{%- endmacro %}
{# 616918d96cacf957 #}
{% macro _duckdb_lookup_guard__listed(call) -%}
SELECT
  source,
  year,
  area,
  amount,
  row_count,
  UNNEST(STR_SPLIT(area, '<>')) AS level
FROM tfr__coded_sums AS coded_sums
WHERE
  NOT area IS NULL
{%- endmacro %}
{# d58e0f4841f6847d #}
{% macro _duckdb_lookup_guard__labelled(call) -%}
SELECT
  source,
  year,
  area,
  SUBSTRING(level, LENGTH(SPLIT_PART(level, '=', 1)) + 2) AS label,
  MAX(amount) AS amount,
  MAX(row_count) AS row_count
FROM tfr__lookup_guard__listed AS listed
GROUP BY
  source,
  year,
  area,
  (
    SUBSTRING(level, LENGTH(SPLIT_PART(level, '=', 1)) + 2)
  )
{%- endmacro %}
{# 42653ecc75f26ec9 #}
{% macro _duckdb_lookup_guard__strays(call) -%}
SELECT
  own.source,
  own.code,
  own.year,
  own.amount,
  CASE
    WHEN COUNT(parts.area) = 0
    THEN 0
    ELSE CASE WHEN COUNT(parts.amount) = COUNT(*) THEN SUM(parts.amount) END
  END AS of_parts,
  MAX(COUNT(parts.area)) OVER (PARTITION BY own.source, own.code) > 0 AS is_subtotal,
  CASE WHEN own.source = 'births' THEN 0 ELSE 3 * SQRT(COALESCE(SUM(parts.row_count), 0)) END AS by_rounding
FROM tfr__coded_sums AS own
LEFT JOIN tfr__lookup_guard__labelled AS parts
  ON own.source = parts.source AND own.year = parts.year AND own.code = parts.label
WHERE
  own.area IS NULL
  AND NOT COALESCE(
    (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(own.code AS TEXT))),
        '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
    )
    AND NOT (
      REGEXP_MATCHES(LOWER(TRIM(CAST(own.code AS TEXT))), '^[a-z]{1,4}$')
    ),
    TRUE
  )
GROUP BY
  own.source,
  own.code,
  own.year,
  own.amount
{%- endmacro %}
{# c23406ef682bd16a #}
{% macro _duckdb_lookup_guard__codes(call) -%}
SELECT
  source,
  CASE WHEN MIN(area) < MAX(area) THEN '<<area_listed_twice>>' || CAST(code AS TEXT) END AS twice_finding,
  CASE
    WHEN BOOL_OR(CAST(is_unplaced AND amount > 0 AND CONTAINS(area || '<>', '=<>') AS BOOLEAN))
    AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)blank_area(\W|$)')
    THEN '<<blank_area>>' || CAST(code AS TEXT)
  END AS blank_finding,
  CASE WHEN MAX(COUNT(code)) OVER (PARTITION BY source) = 0 THEN '<<no_area_code>>' || CAST(source AS TEXT) END AS uncoded_finding
FROM tfr__coded_sums AS coded_sums
GROUP BY
  source,
  code
{%- endmacro %}
{# 42546cd768f2db1c #}
{% macro _duckdb_lookup_guard__applied(call) -%}
SELECT
  COALESCE(
    (
      SELECT
        COALESCE(MIN(codes.uncoded_finding), MIN(codes.twice_finding), MIN(codes.blank_finding))
      FROM tfr__lookup_guard__codes AS codes
    ),
    MIN(CASE WHEN NOT is_subtotal THEN '<<unlisted_area>>' || CAST(source AS TEXT) || '<>' || CAST(code AS TEXT) END),
    MIN(
      CASE
        WHEN ABS(amount - of_parts) > 0.005 * amount + by_rounding
        AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)subtotal_differs(\W|$)')
        THEN '<<subtotal_differs>>' || CAST(source AS TEXT) || '<>' || CAST(code AS TEXT) || '<>' || CAST(year AS TEXT) || '<>' || CAST(CAST(FLOOR(amount + 0.5) AS BIGINT) AS TEXT) || '<>' || CAST(CAST(FLOOR(of_parts + 0.5) AS BIGINT) AS TEXT)
      END
    )
  ) AS error_finding
FROM tfr__lookup_guard__strays AS strays
{%- endmacro %}
{# 3ae8a4b81bb51ed7 #}
{% macro _duckdb_late_guard__applied(call) -%}
SELECT
  CASE
    WHEN NOT {{ call.sql.late }} IN ('estimate', 'as_registered')
    THEN '<<bad_late>>'
    WHEN NOT {{ call.sql.as_of }} IS NULL
    AND CAST(CASE
      WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
      THEN CAST({{ call.sql.as_of }} AS TEXT)
    END AS DATE) IS NULL
    THEN '<<bad_as_of>>'
    WHEN COUNT(*) > 0
    THEN NULL
    WHEN NOT {{ call.sql.as_of }} IS NULL
    THEN '<<nothing_registered>>'
    WHEN {{ call.sql.late }} = 'estimate'
    THEN '<<needs_registration>>'
  END AS error_finding
FROM tfr__registrations AS registrations
{%- endmacro %}
{# 598c67d87242a527 #}
{% macro _duckdb_label_totals__judged_v2(call) -%}
SELECT
  *,
  CASE
    WHEN REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)totals_left_out(\W|$)')
    THEN NULL
    WHEN says_subset
    THEN CASE WHEN amount <= largest THEN 'within' END
    WHEN says_total
    THEN if_hinted
    WHEN REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)unlabelled_total(\W|$)')
    OR in_totals >= nearly_all_parts
    OR NOT has_evidence
    THEN NULL
    WHEN kind = 'month'
    THEN CASE WHEN is_in_rest AND tiers = 1 AND (
      is_unknown OR label_count > 2
    ) THEN 'doubtful' END
    ELSE COALESCE(if_blank, if_largest)
  END AS role
FROM tfr__label_totals__proofs AS proofs
{%- endmacro %}
{# 0a2b95f07cac5889 #}
{% macro _duckdb_chosen_counts__left_out(call) -%}
SELECT
  *
FROM tfr__left_out_levels AS left_out_levels
WHERE
  source IN ('births', 'registry')
{%- endmacro %}
{# 89bde24f192a891f #}
{% macro _duckdb_registration_lags__sized(call) -%}
SELECT
  *,
  SUM(amount) OVER (PARTITION BY registered) AS in_month,
  SUM(amount) OVER (PARTITION BY born) AS born_in_month,
  CASE
    WHEN SUM(amount) OVER one_stratum < 200 * (
      MAX(year) OVER one_stratum - MIN(year) OVER one_stratum + 1
    )
    THEN 0
    ELSE DENSE_RANK() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %})
  END AS ladder
FROM tfr__registrations AS registrations
WHERE
  NOT registered IS NULL AND NOT born IS NULL
WINDOW one_stratum AS (PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %})
{%- endmacro %}
{# 2df5d3d5767b35ed #}
{% macro _duckdb_registration_lags__laddered(call) -%}
SELECT
  sized.*,
  numbers.n * sized.ladder AS counted_in,
  sized.in_month > 4 * MAX(sized.born_in_month) OVER () AS is_loaded
FROM tfr__registration_lags__sized AS sized
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= LEAST(sized.ladder, 1)
{%- endmacro %}
{# d2a38a6692604344 #}
{% macro _duckdb_registration_lags__months(call) -%}
SELECT
  counted_in,
  registered,
  SUM(SUM(amount)) OVER (PARTITION BY counted_in ORDER BY registered DESC) < (
    1 + 0.05
  ) * SUM(amount) AS is_end,
  (
    MAX(MAX(last_day)) OVER (PARTITION BY registered) >= 25
    OR MIN(MIN(first_day)) OVER () = MAX(MAX(last_day)) OVER ()
  )
  AND registered < COALESCE(
    CAST(12 * (
      YEAR(
        CAST(CASE
          WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
          THEN CAST({{ call.sql.as_of }} AS TEXT)
        END AS DATE)
      )
    ) + (
      MONTH(
        CAST(CASE
          WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
          THEN CAST({{ call.sql.as_of }} AS TEXT)
        END AS DATE)
      )
    ) AS INT) + CASE
      WHEN DAY(
        CAST(CASE
          WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
          THEN CAST({{ call.sql.as_of }} AS TEXT)
        END AS DATE)
      ) = (
        (
          (
            367 * (
              (
                MONTH(
                  CAST(CASE
                    WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
                    THEN CAST({{ call.sql.as_of }} AS TEXT)
                  END AS DATE)
                )
              ) + 1
            ) - 362
          ) // 12 - CASE
            WHEN (
              (
                MONTH(
                  CAST(CASE
                    WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
                    THEN CAST({{ call.sql.as_of }} AS TEXT)
                  END AS DATE)
                )
              ) + 1
            ) > 2
            THEN 2 - CASE
              WHEN (
                YEAR(
                  CAST(CASE
                    WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
                    THEN CAST({{ call.sql.as_of }} AS TEXT)
                  END AS DATE)
                )
              ) % 4 = 0
              AND (
                (
                  YEAR(
                    CAST(CASE
                      WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
                      THEN CAST({{ call.sql.as_of }} AS TEXT)
                    END AS DATE)
                  )
                ) % 100 <> 0
                OR (
                  YEAR(
                    CAST(CASE
                      WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
                      THEN CAST({{ call.sql.as_of }} AS TEXT)
                    END AS DATE)
                  )
                ) % 400 = 0
              )
              THEN 1
              ELSE 0
            END
            ELSE 0
          END
        ) - (
          (
            367 * (
              MONTH(
                CAST(CASE
                  WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
                  THEN CAST({{ call.sql.as_of }} AS TEXT)
                END AS DATE)
              )
            ) - 362
          ) // 12 - CASE
            WHEN (
              MONTH(
                CAST(CASE
                  WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
                  THEN CAST({{ call.sql.as_of }} AS TEXT)
                END AS DATE)
              )
            ) > 2
            THEN 2 - CASE
              WHEN (
                YEAR(
                  CAST(CASE
                    WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
                    THEN CAST({{ call.sql.as_of }} AS TEXT)
                  END AS DATE)
                )
              ) % 4 = 0
              AND (
                (
                  YEAR(
                    CAST(CASE
                      WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
                      THEN CAST({{ call.sql.as_of }} AS TEXT)
                    END AS DATE)
                  )
                ) % 100 <> 0
                OR (
                  YEAR(
                    CAST(CASE
                      WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
                      THEN CAST({{ call.sql.as_of }} AS TEXT)
                    END AS DATE)
                  )
                ) % 400 = 0
              )
              THEN 1
              ELSE 0
            END
            ELSE 0
          END
        )
      )
      THEN 1
      ELSE 0
    END,
    registered + 1
  ) AS is_full
FROM tfr__registration_lags__laddered AS laddered
WHERE
  NOT is_loaded
GROUP BY
  counted_in,
  registered
{%- endmacro %}
{# 1148e543cd02ab7b #}
{% macro _duckdb_registration_lags__endings(call) -%}
SELECT
  counted_in,
  MIN(CASE WHEN is_full THEN registered ELSE registered - 1 END) AS last_month,
  MAX(CASE WHEN counted_in = 0 THEN MIN(registered) END) OVER () > MIN(registered) AS ends_early
FROM tfr__registration_lags__months AS months
WHERE
  is_end
GROUP BY
  counted_in
{%- endmacro %}
{# 46ce10653035e82d #}
{% macro _duckdb_registration_lags__cuts(call) -%}
SELECT
  *,
  0 AS cut
FROM tfr__registration_lags__endings AS endings
{%- endmacro %}
{# 26833a403d6ec4e2 #}
{% macro _duckdb_registration_lags(call) -%}
SELECT
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  given.year,
  given.part,
  given.born,
  given.registered,
  given.amount,
  given.counted_in AS ladder,
  given.counted_in = given.ladder AS is_own,
  cuts.cut,
  cuts.ends_early,
  GREATEST(given.registered - given.born, 0) AS delay,
  cuts.last_month - given.born AS waited
FROM tfr__registration_lags__laddered AS given
INNER JOIN tfr__registration_lags__cuts AS cuts
  ON given.counted_in = cuts.counted_in
WHERE
  NOT given.is_loaded AND cuts.last_month - given.born < 60 AND (
    cuts.cut = 0 OR given.born <= cuts.cut
  )
{%- endmacro %}
{# d260f1b5310fe5b8 #}
{% macro _duckdb_late_months__by_month(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  born,
  ladder,
  cut,
  is_own,
  ends_early,
  waited,
  SUM(amount) AS amount,
  SUM(CASE WHEN delay <= GREATEST(waited, 0) THEN amount ELSE 0 END) AS in_time
FROM tfr__registration_lags AS registration_lags
WHERE
  cut IN (0, CAST(12 * year + 12 AS INT))
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  born,
  ladder,
  cut,
  is_own,
  ends_early,
  waited
{%- endmacro %}
{# 3658e89f9a102e37 #}
{% macro _duckdb_late_months__pooled(call) -%}
SELECT
  *,
  SUM(in_time) OVER (PARTITION BY ladder, cut, born) AS of_ladder,
  MAX(CASE WHEN ladder = 0 THEN born + waited END) OVER (PARTITION BY cut) AS last_month
FROM tfr__late_months__by_month AS by_month
{%- endmacro %}
{# b27d28d292967b96 #}
{% macro _duckdb_ladder_steps__climbed(call) -%}
SELECT
  ladder,
  cut,
  born,
  delay,
  amount,
  UNNEST(GENERATE_SERIES(GREATEST(waited - 36, 0), LEAST(waited, 24) - 1)) AS step
FROM tfr__registration_lags AS registration_lags
WHERE
  waited > 0
{%- endmacro %}
{# d77dba9e4e6a8994 #}
{% macro _duckdb_ladder_steps__triangle(call) -%}
SELECT
  ladder,
  cut,
  step,
  SUM(CASE WHEN delay <= step THEN amount ELSE 0 END) AS so_far,
  SUM(amount) AS a_month_on
FROM tfr__ladder_steps__climbed AS climbed
WHERE
  delay <= step + 1
GROUP BY
  ladder,
  cut,
  step,
  born
{%- endmacro %}
{# 4a98b8b9e87b2b0a #}
{% macro _duckdb_ladder_steps__summed(call) -%}
SELECT
  ladder,
  cut,
  step,
  SUM(so_far) AS s,
  SUM(a_month_on) / GREATEST(SUM(so_far), 1e-9 * SUM(a_month_on), 1e-300) AS growth,
  COUNT(CASE WHEN so_far > 0 THEN 1 END) AS months,
  SUM((
    (
      a_month_on * a_month_on
    ) / NULLIF(so_far, 0)
  )) AS squares,
  SUM(CASE WHEN so_far > 0 THEN a_month_on END) AS grown
FROM tfr__ladder_steps__triangle AS triangle
GROUP BY
  ladder,
  cut,
  step
{%- endmacro %}
{# 28fc16751edcef25 #}
{% macro _duckdb_ladder_steps__grid(call) -%}
SELECT
  ladder,
  cut,
  UNNEST(GENERATE_SERIES(0, 23)) AS step
FROM tfr__registration_lags AS registration_lags
GROUP BY
  ladder,
  cut
{%- endmacro %}
{# 3df09238d6d36eb1 #}
{% macro _duckdb_ladder_steps__spread(call) -%}
SELECT
  grid.*,
  summed.s,
  GREATEST(COALESCE(summed.growth, 1), 1) AS growth,
  COALESCE(summed.months, 0) AS months,
  CASE
    WHEN summed.months > 1
    THEN GREATEST(summed.squares - summed.growth * (
      2 * summed.grown - summed.growth * summed.s
    ), 0) / (
      summed.months - 1
    )
  END AS variance
FROM tfr__ladder_steps__grid AS grid
LEFT JOIN tfr__ladder_steps__summed AS summed
  ON grid.ladder = summed.ladder AND grid.cut = summed.cut AND grid.step = summed.step
{%- endmacro %}
{# 232271e9aa421095 #}
{% macro _duckdb_ladder_steps__completed(call) -%}
SELECT
  *,
  EXP(GREATEST(-SUM(LN(growth)) OVER (PARTITION BY ladder, cut ORDER BY step DESC), -7)) AS share_in,
  COALESCE(
    variance,
    CASE
      WHEN months = 1
      THEN LEAST(
        (
          (
            POWER(LAG(variance) OVER upwards, 2)
          ) / NULLIF((
            LAG(variance, 2) OVER upwards
          ), 0)
        ),
        LAG(variance) OVER upwards,
        LAG(variance, 2) OVER upwards
      )
    END,
    0
  ) / (
    growth * growth
  ) AS relative
FROM tfr__ladder_steps__spread AS spread
WINDOW upwards AS (PARTITION BY ladder, cut ORDER BY step ASC)
{%- endmacro %}
{# f503130e3d84c7e0 #}
{% macro _duckdb_ladder_steps(call) -%}
SELECT
  ladder,
  cut,
  step,
  share_in,
  share_in * SUM(relative / share_in) OVER from_here AS of_process,
  COALESCE(SUM((
    relative / NULLIF(s, 0)
  )) OVER from_here, 0) AS of_estimation,
  MIN(months) OVER from_here >= 12 AS has_history,
  COALESCE(MIN(CASE WHEN step < 12 THEN months END) OVER from_here < 12, FALSE) AS is_guessed
FROM tfr__ladder_steps__completed AS completed
WINDOW from_here AS (PARTITION BY ladder, cut ORDER BY step DESC)
{%- endmacro %}
{# bc48f7a0c8d5db37 #}
{% macro _duckdb_late_months(call) -%}
SELECT
  own.*,
  1 / COALESCE(steps.share_in, 1) AS weight,
  COALESCE(
    SQRT(
      (
        steps.of_process / NULLIF(own.of_ladder, 0)
      ) + steps.of_estimation + (
        1 - steps.share_in
      ) * (
        (
          1 / NULLIF(own.in_time, 0)
        ) - (
          1 / NULLIF(own.of_ladder, 0)
        )
      )
    ),
    0
  ) AS error,
  COALESCE(steps.has_history AND steps.share_in * 10 >= 1, TRUE) AS is_usable,
  COALESCE(steps.is_guessed, FALSE) AS is_guessed
FROM tfr__late_months__pooled AS own
LEFT JOIN tfr__ladder_steps AS steps
  ON own.ladder = steps.ladder AND own.cut = steps.cut AND GREATEST(own.waited, 0) = steps.step
{%- endmacro %}
{# 383df9ed22c8582b #}
{% macro _duckdb_late_weights(call) -%}
SELECT
  {% for n in call.strata %}lags.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  lags.born,
  lags.registered,
  CASE
    WHEN lags.cut = 0
    THEN GREATEST(months.weight * (
      months.in_time / NULLIF(months.amount, 0)
    ), 1)
    WHEN lags.delay <= lags.waited
    THEN months.weight
    ELSE 0
  END AS weight,
  months.error
FROM tfr__registration_lags AS lags
INNER JOIN tfr__late_months AS months
  ON {% for n in call.strata %}lags.strata_{{ n }} IS NOT DISTINCT FROM months.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND lags.ladder = months.ladder
  AND lags.cut = months.cut
  AND lags.born = months.born
  AND lags.part = months.part
WHERE
  lags.is_own AND (
    lags.cut > 0
  ) = FALSE AND lags.waited BETWEEN 0 AND 23
{%- endmacro %}
{# 118936f14f63792c #}
{% macro _duckdb_weighted_rows(call) -%}
SELECT
  given.*,
  1 AS is_known,
  COALESCE(late.weight, 1) AS weight,
  COALESCE(late.error, 0) AS error
FROM tfr__registered_rows AS given
LEFT JOIN tfr__late_weights AS late
  ON {% for n in call.strata %}given.strata_{{ n }} IS NOT DISTINCT FROM late.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND given.born = late.born
  AND given.registered = late.registered
{%- endmacro %}
{# efc5ea158f99435b #}
{% macro _duckdb_cell_weights(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  COALESCE(levels, '') AS levels,
  COALESCE(age, -999) AS age,
  COALESCE(birth_order, -999) AS birth_order,
  (
    SUM(weight * amount)
  ) / NULLIF((
    SUM(amount)
  ), 0) AS mean,
  (
    SUM(weight * weight * amount)
  ) / NULLIF((
    SUM(amount)
  ), 0) AS mean_square
FROM tfr__weighted_rows AS weighted_rows
WHERE
  year IN (
    SELECT
      (
        late_weights.born - 1
      ) // 12
    FROM tfr__late_weights AS late_weights
  )
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  COALESCE(levels, ''),
  COALESCE(age, -999),
  COALESCE(birth_order, -999)
{%- endmacro %}
{# 24d9c28e28b9fad8 #}
{% macro _duckdb_estimated_counts__applied(call) -%}
SELECT
  {% for n in call.strata %}counts.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  counts.levels,
  counts.year,
  counts.part,
  counts.age,
  counts.age_width,
  counts.birth_order,
  counts.is_registry,
  counts.has_rates,
  counts.has_exposure,
  counts.from_survey,
  counts.amount * COALESCE(weights.mean, 1) AS amount,
  counts.least_amount,
  counts.squares * COALESCE(weights.mean_square, 1) AS squares,
  counts.exposure,
  counts.covers_from,
  counts.covers_to,
  counts.months,
  counts.row_count,
  counts.error_finding
FROM tfr__counts AS counts
LEFT JOIN tfr__cell_weights AS weights
  ON {% for n in call.strata %}counts.strata_{{ n }} IS NOT DISTINCT FROM weights.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND counts.year = weights.year
  AND counts.part = weights.part
  AND COALESCE(counts.levels, '') = weights.levels
  AND COALESCE(counts.age, -999) = weights.age
  AND COALESCE(counts.birth_order, -999) = weights.birth_order
{%- endmacro %}
{# dcfa4f1cc17a1fcf #}
{% macro _duckdb_chosen_counts(call) -%}
SELECT
  counts.*
FROM tfr__estimated_counts AS counts
LEFT JOIN tfr__chosen_counts__left_out AS left_out
  ON COALESCE(counts.levels, '') = left_out.levels
  AND counts.year = left_out.year
  AND {% for n in call.strata %}counts.strata_{{ n }} IS NOT DISTINCT FROM left_out.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  left_out.left_out IS NULL
{%- endmacro %}
{# df4a681ff7be76ee #}
{% macro _duckdb_known_counts(call) -%}
SELECT
  {% for n in call.strata %}counts.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN counts.part BETWEEN 1 AND CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
    THEN CASE WHEN counts.year BETWEEN 0 AND 2500 THEN counts.year END
  END AS year,
  CASE
    WHEN counts.part BETWEEN 1 AND CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
    THEN counts.part
    ELSE 1
  END AS part,
  CASE WHEN counts.age + COALESCE(counts.age_width, 1) > 8 AND counts.age BETWEEN 0 AND 69 THEN counts.age END AS age,
  counts.age_width,
  CASE WHEN counts.birth_order <= 30 THEN counts.birth_order END AS birth_order,
  counts.is_registry,
  counts.has_rates,
  counts.has_exposure,
  counts.from_survey,
  counts.amount,
  counts.squares,
  counts.exposure,
  counts.covers_from,
  counts.covers_to,
  counts.months,
  counts.levels,
  counts.row_count,
  counts.year AS given_year,
  counts.age AS given_age,
  counts.birth_order AS given_order,
  COALESCE(
    counts.error_finding,
    CASE
      WHEN counts.least_amount < 0
      OR counts.amount > 1e300
      OR (
        counts.has_rates AND counts.amount > 1
      )
      OR counts.birth_order < 1
      THEN CASE
        WHEN counts.least_amount < 0
        THEN '<<negative_births>>'
        WHEN counts.amount > 1e300
        THEN '<<infinite_births>>'
        WHEN counts.has_rates AND counts.amount > 1
        THEN '<<rates_per_thousand>>'
        ELSE '<<order_is_parity>>'
      END || COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN (
                {{ call.sql.strata_count }}
              ) > 0
              THEN concat_ws(', ', {% for n in call.strata %}CAST(counts.strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(counts.year AS TEXT),
            'age ' || CAST(counts.age AS TEXT),
            (
              'birth order ' || CAST(counts.birth_order AS TEXT)
            )
          ),
          ''
        ),
        ''
      )
      WHEN counts.age_width < 1
      THEN '<<narrow_ages>>'
    END
  ) AS error_finding
FROM tfr__chosen_counts AS counts
{%- endmacro %}
{# 7b0a455a985fcfcd #}
{% macro _duckdb_count_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.period }}, '') IN ('year', 'quarter', 'month')
    THEN '<<bad_counted_period>>'
    WHEN COUNT(*) = 0
    THEN '<<no_rows>>'
    WHEN BOOL_OR(CAST(has_rates AS BOOLEAN))
    THEN '<<rates_not_counted>>'
    ELSE MAX(error_finding)
  END AS error_finding
FROM tfr__known_counts AS known_counts
{%- endmacro %}
{# 630270e96a8425c9 #}
{% macro _duckdb_month_steps_v2(call) -%}
SELECT
  place,
  'month of birth' AS dimension,
  year,
  CASE
    WHEN BOOL_AND(CAST(amount >= amount_before AS BOOLEAN))
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)cumulative_months(\W|$)')
      THEN '<<cumulative_months>>'
    END
    WHEN {{ call.sql.period }} = 'year'
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)thin_months(\W|$)')
      THEN '<<thin_months>>'
    END
  END AS null_finding
FROM tfr__month_steps__beside AS beside
GROUP BY
  place,
  year
HAVING
  COUNT(*) > 2
  AND 1.6 * MIN(amount) < AVG(amount)
  AND (
    POWER((
      AVG(amount) - MIN(amount)
    ), 2) > 25 * (
      AVG(amount)
    )
  )
{%- endmacro %}
{# 95e1d0dac424fd3f #}
{% macro _duckdb_overlap_findings_v2(call) -%}
SELECT
  place,
  dimension,
  year,
  CASE
    WHEN place <= 0
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)total_among_strata(\W|$)')
      THEN '<<total_among_strata>>' || CAST(CASE WHEN SUBSTRING(dimension, 1, 3) = 'by ' THEN SUBSTRING(dimension, 4) ELSE dimension END AS TEXT) || '<>' || CAST(label AS TEXT)
    END
    WHEN kind = 'month'
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)total_rows(\W|$)')
      THEN '<<total_rows>>' || CAST(source AS TEXT)
    END
    WHEN role = 'doubtful'
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)total_rows(\W|$)')
      THEN '<<doubtful_total>>' || CAST(dimension AS TEXT) || '<>' || CAST(label AS TEXT)
    END
  END AS null_finding,
  CASE WHEN role = 'total' AND NOT is_unknown THEN '<<unlabelled_total>>' || CAST(dimension AS TEXT) END AS note_finding
FROM tfr__label_totals AS label_totals
WHERE
  role = 'doubtful' OR (
    role = 'total' AND NOT says_total
  )
UNION ALL
SELECT
  place,
  dimension,
  year,
  CASE
    WHEN place <= 0
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)strata_overlap(\W|$)')
      THEN '<<strata_overlap>>' || CAST(CASE WHEN SUBSTRING(dimension, 1, 3) = 'by ' THEN SUBSTRING(dimension, 4) ELSE dimension END AS TEXT)
    END
    ELSE CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)levels_overlap(\W|$)')
      THEN '<<levels_overlap>>' || CAST(dimension AS TEXT)
    END
  END AS null_finding,
  NULL AS note_finding
FROM tfr__overlap_findings__overlapping AS overlapping
UNION ALL
SELECT
  place,
  dimension,
  year,
  CASE
    WHEN kind = 'measure' OR (
      kind = 'version' AND is_comparable
    )
    THEN CASE
      WHEN place <= 0
      THEN CASE
        WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)strata_overlap(\W|$)')
        THEN '<<strata_overlap>>' || CAST(CASE WHEN SUBSTRING(dimension, 1, 3) = 'by ' THEN SUBSTRING(dimension, 4) ELSE dimension END AS TEXT)
      END
      WHEN is_shared
      THEN CASE
        WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)both_repeated(\W|$)')
        THEN '<<both_repeated>>' || CAST(dimension AS TEXT)
      END
      ELSE CASE
        WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)repeated_rows(\W|$)')
        THEN '<<several_versions>>' || CAST(dimension AS TEXT)
      END
    END
    WHEN is_shared OR NOT has_evidence OR kind IN ('moment', 'day')
    THEN NULL
    WHEN source = 'births' AND label_count >= 5 AND NOT (
      is_steady OR has_twins
    )
    THEN NULL
    WHEN has_twins
    OR (
      is_alike AND kind <> 'trait' AND (
        kind <> 'place' OR (
          source = 'births' AND is_steady
        )
      )
    )
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)equal_parts(\W|$)')
      THEN '<<equal_parts>>' || CAST(dimension AS TEXT)
    END
  END AS null_finding,
  NULL AS note_finding
FROM tfr__copied_labels AS copied_labels
UNION ALL
SELECT
  *,
  NULL AS note_finding
FROM tfr__month_steps AS month_steps
{%- endmacro %}
{# f7e702fb308d1cec #}
{% macro _duckdb_awaited_births__seen(call) -%}
SELECT
  ladder,
  cut,
  year,
  part,
  (
    (
      SUM(GREATEST(late_months.amount, late_months.in_time * late_months.weight))
    ) / NULLIF((
      SUM(amount)
    ), 0)
  ) - 1 AS odds,
  COUNT(DISTINCT CASE WHEN waited >= 0 AND in_time > 0 THEN born END) AS months
FROM tfr__late_months AS late_months
GROUP BY
  ladder,
  cut,
  year,
  part
{%- endmacro %}
{# 84a08b8dd83c78fc #}
{% macro _duckdb_awaited_births(call) -%}
SELECT
  {% for n in call.strata %}own.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  own.cut,
  own.year,
  own.part,
  GREATEST(SUM(GREATEST(own.amount, own.in_time * own.weight) - own.amount), SUM(own.amount * seen.odds)) AS awaited,
  BOOL_OR(CAST(own.is_guessed AS BOOLEAN)) AS is_guessed,
  BOOL_OR(CAST(own.ends_early AS BOOLEAN)) AS ends_early,
  MIN(own.waited) < 0 AS outlasts,
  BOOL_AND(CAST(own.is_usable OR own.waited < 0 AS BOOLEAN))
  AND (
    MIN(own.waited) >= 24
    OR MAX(seen.months) > LEAST(
      MAX(own.last_month) - 12 * own.year,
      (
        (
          (
            own.part + 1
          ) - 1
        ) * (
          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
        ) + 1
      ) - 1
    ) - (
      (
        own.part - 1
      ) * (
        12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
      ) + 1
    )
  ) AS is_estimable
FROM tfr__late_months AS own
INNER JOIN tfr__awaited_births__seen AS seen
  ON own.ladder = seen.ladder AND own.cut = seen.cut AND own.year = seen.year AND own.part = seen.part
WHERE
  own.is_own
GROUP BY
  {% for n in call.strata %}own.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  own.cut,
  own.year,
  own.part
{%- endmacro %}
{# 76e2e6447517c540 #}
{% macro _duckdb_late_findings__counted(call) -%}
SELECT
  {% for n in call.strata %}late.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  late.year,
  late.part,
  late.is_guessed,
  late.is_estimable AND NOT late.outlasts AS is_estimable,
  late.awaited / NULLIF((
    late.awaited + SUM(counts.amount)
  ), 0) AS share
FROM tfr__awaited_births AS late
INNER JOIN tfr__counts AS counts
  ON {% for n in call.strata %}late.strata_{{ n }} IS NOT DISTINCT FROM counts.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND late.year = counts.year
  AND late.part = counts.part
WHERE
  late.cut = 0 AND (
    NOT late.ends_early OR late.awaited >= 30
  )
GROUP BY
  {% for n in call.strata %}late.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  late.year,
  late.part,
  late.is_guessed,
  late.is_estimable,
  late.outlasts,
  late.awaited
{%- endmacro %}
{# c8f0f1de7f31e72f #}
{% macro _duckdb_late_findings(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  CASE
    WHEN NOT share > 0.02 OR {{ call.sql.late }} = 'as_registered'
    THEN NULL
    WHEN {{ call.sql.late }} = 'estimate'
    THEN CASE WHEN NOT is_estimable THEN '<<no_estimate>>' END
    WHEN share > 0.02
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)unfinished_period(\W|$)')
      THEN '<<unfinished_period>>'
    END
  END AS null_finding,
  CASE
    WHEN {{ call.sql.late }} = 'estimate' AND share > 0.005 AND is_estimable
    THEN '<<estimated_births>>'
    WHEN {{ call.sql.late }} = 'as_registered' AND share > 0.02
    THEN '<<as_registered>>'
    WHEN REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)unfinished_period(\W|$)')
    OR share > 0.02
    THEN NULL
    WHEN share > 0.005
    THEN '<<nearly_finished>>'
    WHEN is_guessed
    THEN '<<unknown_delays>>'
  END AS note_finding
FROM tfr__late_findings__counted AS counted
{%- endmacro %}
{# 484409c669394e6c #}
{% macro _duckdb_unfinished_guard(call) -%}
SELECT
  '<<unfinished_counts>>' || CAST(MIN(year) AS TEXT) AS error_finding
FROM tfr__late_findings AS late_findings
WHERE
  NOT null_finding IS NULL
{%- endmacro %}
{# e1bf96fab9368b4d #}
{% macro _duckdb_counted_births__counted(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  birth_order,
  CASE WHEN COUNT(amount) = COUNT(*) THEN SUM(amount) END AS amount,
  CASE WHEN COUNT(squares) = COUNT(*) THEN SUM(squares) END AS squares
FROM tfr__known_counts AS known_counts
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  birth_order
{%- endmacro %}
{# 45f7c68cfaedc67a #}
{% macro _duckdb_counted_births__summed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  MIN(MIN(covers_from)) OVER one_period AS covers_from,
  MAX(MAX(covers_to)) OVER one_period AS covers_to,
  BIT_OR(BIT_OR(months)) OVER () AS months_anywhere,
  BIT_OR(months) AS months,
  COALESCE((
    SUM(amount)
  ) * (
    (
      SUM(amount)
    ) / NULLIF((
      SUM(squares)
    ), 0)
  ), 0) AS effective
FROM tfr__known_counts AS known_counts
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part
WINDOW one_period AS (PARTITION BY year, part)
{%- endmacro %}
{# f1760f161f84b693 #}
{% macro _duckdb_counted_births__bounded(call) -%}
SELECT
  *,
  CASE
    WHEN CAST((
      (
        CAST(months_anywhere AS BIGINT) * 281543712968705
      ) & 37191016277640225
    ) % 31 AS INT) > 4
    AND effective * LN(
      CAST(12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS DOUBLE) / NULLIF(
        CAST((
          (
            CAST((
              months & (
                (
                  1 << (
                    (
                      (
                        (
                          part + 1
                        ) - 1
                      ) * (
                        12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
                      ) + 1
                    ) - 1
                  )
                ) - (
                  1 << (
                    (
                      (
                        part - 1
                      ) * (
                        12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
                      ) + 1
                    ) - 1
                  )
                )
              )
            ) AS BIGINT) * 281543712968705
          ) & 37191016277640225
        ) % 31 AS INT),
        0
      )
    ) > 25
    THEN MAKE_DATE(
      CASE WHEN year BETWEEN 1 AND 2500 THEN year END,
      CASE
        WHEN (
          CAST((
            (
              CAST((
                (
                  months & -months
                ) - 1
              ) AS BIGINT) * 281543712968705
            ) & 37191016277640225
          ) % 31 AS INT) + 1
        ) BETWEEN 1 AND 12
        THEN (
          CAST((
            (
              CAST((
                (
                  months & -months
                ) - 1
              ) AS BIGINT) * 281543712968705
            ) & 37191016277640225
          ) % 31 AS INT) + 1
        )
      END,
      1
    )
  END AS own_from,
  CASE
    WHEN CAST((
      (
        CAST(months_anywhere AS BIGINT) * 281543712968705
      ) & 37191016277640225
    ) % 31 AS INT) > 4
    AND effective * LN(
      CAST(12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS DOUBLE) / NULLIF(
        CAST((
          (
            CAST((
              months & (
                (
                  1 << (
                    (
                      (
                        (
                          part + 1
                        ) - 1
                      ) * (
                        12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
                      ) + 1
                    ) - 1
                  )
                ) - (
                  1 << (
                    (
                      (
                        part - 1
                      ) * (
                        12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
                      ) + 1
                    ) - 1
                  )
                )
              )
            ) AS BIGINT) * 281543712968705
          ) & 37191016277640225
        ) % 31 AS INT),
        0
      )
    ) > 25
    THEN MAKE_DATE(
      CASE WHEN year BETWEEN 1 AND 2500 THEN year END,
      CASE
        WHEN (
          (
            CAST((
              (
                CAST((
                  (
                    (
                      months + (
                        months & -months
                      )
                    ) & -(
                      months + (
                        months & -months
                      )
                    )
                  ) - 1
                ) AS BIGINT) * 281543712968705
              ) & 37191016277640225
            ) % 31 AS INT) + 1
          ) - 1
        ) BETWEEN 1 AND 12
        THEN (
          (
            CAST((
              (
                CAST((
                  (
                    (
                      months + (
                        months & -months
                      )
                    ) & -(
                      months + (
                        months & -months
                      )
                    )
                  ) - 1
                ) AS BIGINT) * 281543712968705
              ) & 37191016277640225
            ) % 31 AS INT) + 1
          ) - 1
        )
      END,
      28
    )
  END AS own_to
FROM tfr__counted_births__summed AS summed
{%- endmacro %}
{# c471aa9cd19eb0d3 #}
{% macro _duckdb_counted_births__covered(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  CASE WHEN EXTRACT(MONTH FROM own_from) > EXTRACT(MONTH FROM covers_from) THEN own_from ELSE covers_from END AS covers_from,
  CASE WHEN EXTRACT(MONTH FROM own_to) < EXTRACT(MONTH FROM covers_to) THEN own_to ELSE covers_to END AS covers_to
FROM tfr__counted_births__bounded AS bounded
{%- endmacro %}
{# 7f496f09c3f1cf73 #}
{% macro _duckdb_counted_births(call) -%}
SELECT
  {% for n in call.strata %}counted.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  counted.year,
  counted.part,
  counted.age,
  counted.age_width,
  counted.birth_order,
  counted.amount,
  counted.squares,
  covered.covers_from,
  covered.covers_to
FROM tfr__counted_births__counted AS counted
INNER JOIN tfr__counted_births__covered AS covered
  ON COALESCE(counted.year, -1) = COALESCE(covered.year, -1)
  AND counted.part = covered.part
  AND {% for n in call.strata %}counted.strata_{{ n }} IS NOT DISTINCT FROM covered.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
{%- endmacro %}
{# cc07d5dac90c86d6 #}
{% macro _duckdb_split_names(call) -%}
SELECT
  UNNEST(
    STR_SPLIT(
      REPLACE(
        CAST(CASE
          WHEN {{ call.sql.split }} <> 'age' AND {{ call.sql.split }} <> 'birth_order'
          THEN LOWER({{ call.sql.split }})
        END AS TEXT),
        '|',
        '<>'
      ),
      '<>'
    )
  ) AS name
{%- endmacro %}
{# 6cdc1004dc99f494 #}
{% macro _duckdb_level_sums__dated_v2(call) -%}
SELECT
  COALESCE(BOOL_OR(CAST((
    (
      CAST(covers_to AS DATE) - CAST(covers_from AS DATE)
    ) < 93
  ) AS BOOLEAN)), FALSE) AS has_months,
  (
    SELECT
      BOOL_OR(
        CAST(REGEXP_MATCHES(
          women_counts.levels,
          '<>(' || (
            REGEXP_REPLACE(
              CAST(CASE
                WHEN {{ call.sql.split }} <> 'age' AND {{ call.sql.split }} <> 'birth_order'
                THEN LOWER({{ call.sql.split }})
              END AS TEXT),
              '[^a-z0-9_|]',
              '[^=]',
              'g'
            )
          ) || ')='
        ) AS BOOLEAN)
      )
    FROM tfr__women_counts AS women_counts
    WHERE
      NOT CASE
        WHEN {{ call.sql.split }} <> 'age' AND {{ call.sql.split }} <> 'birth_order'
        THEN LOWER({{ call.sql.split }})
      END IS NULL
  ) AS women_are_split
FROM tfr__counts AS counts
WHERE
  NOT is_registry
{%- endmacro %}
{# 92162119edd6a33f #}
{% macro _duckdb_level_sums__given_v2(call) -%}
SELECT
  CASE WHEN counts.is_registry THEN 'registry' ELSE 'births' END AS source,
  {% for n in call.strata %}counts.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN NOT (
      counts.is_registry
      AND (
        NOT CASE
          WHEN {{ call.sql.split }} <> 'age' AND {{ call.sql.split }} <> 'birth_order'
          THEN LOWER({{ call.sql.split }})
        END IS NULL
      )
    )
    THEN counts.levels
    WHEN CASE
      WHEN {{ call.sql.split }} <> 'age' AND {{ call.sql.split }} <> 'birth_order'
      THEN LOWER({{ call.sql.split }})
    END IS NULL
    OR dated.women_are_split
    THEN NULLIF(REGEXP_REPLACE(counts.levels, '<>(child_sex|plurality)=[^<]*(<[^>][^<]*)*', '', 'g'), '')
    ELSE NULLIF(
      REGEXP_REPLACE(
        counts.levels,
        '<>(' || (
          'child_sex|plurality|' || (
            REGEXP_REPLACE(
              CAST(CASE
                WHEN {{ call.sql.split }} <> 'age' AND {{ call.sql.split }} <> 'birth_order'
                THEN LOWER({{ call.sql.split }})
              END AS TEXT),
              '[^a-z0-9_|]',
              '[^=]',
              'g'
            )
          )
        ) || ')=[^<]*(<[^>][^<]*)*',
        '',
        'g'
      ),
      ''
    )
  END AS levels,
  CASE WHEN dated.has_months THEN COALESCE(CAST(EXTRACT(MONTH FROM counts.covers_from) AS INT), 0) END AS month,
  counts.year,
  counts.age,
  counts.amount
FROM tfr__counts AS counts
CROSS JOIN tfr__level_sums__dated AS dated
WHERE
  NOT counts.has_rates
UNION ALL
SELECT
  *
FROM tfr__women_sums AS further_sums
{%- endmacro %}
{# 292ce0f4173ad6ac #}
{% macro _duckdb_level_sums__summed_v2(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(levels, '') AS levels,
  month,
  year,
  age,
  COALESCE(SUM(amount), 0) AS amount,
  COUNT(amount) < COUNT(*) AS is_missing
FROM tfr__level_sums__given AS given
WHERE
  NOT year IS NULL
  AND (
    NOT levels IS NULL
    OR NOT month IS NULL
    OR (
      {{ call.sql.totals }}
      OR {{ call.sql.subtotals }}
      OR {{ call.sql.spread_unknown }}
      OR NOT {{ call.sql.min_count }} IS NULL
    )
  )
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(levels, ''),
  month,
  year,
  age
{%- endmacro %}
{# c40640c7eaca5371 #}
{% macro _duckdb_level_sums__numbered_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  ROW_NUMBER() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS place,
  CASE
    WHEN (
      {{ call.sql.totals }}
      OR {{ call.sql.subtotals }}
      OR {{ call.sql.spread_unknown }}
      OR NOT {{ call.sql.min_count }} IS NULL
    )
    THEN concat({% for n in call.strata %}'<>by column {{ n }}=', coalesce(CAST(strata_{{ n }} AS TEXT), ''){{ '' if loop.last else ', ' }}{% endfor %})
    ELSE ''
  END AS as_levels
FROM tfr__level_sums__summed AS summed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
{# 2ae88b7f87afbed0 #}
{% macro _duckdb_counted_groups__given(call) -%}
SELECT
  *,
  CASE WHEN age < 20 THEN 1 WHEN age >= 40 THEN 6 ELSE age // 5 - 2 END AS band,
  CASE WHEN is_registry THEN row_count ELSE COALESCE(amount * (
    amount / NULLIF(squares, 0)
  ), 0) END AS heads
FROM tfr__known_counts AS known_counts
WHERE
  NOT COALESCE(
    (
      {{ call.sql.min_age }} >= 16 AND age + COALESCE(age_width, 1) <= {{ call.sql.min_age }}
    )
    OR (
      {{ call.sql.max_age }} <= 43 AND age > {{ call.sql.max_age }}
    ),
    FALSE
  )
{%- endmacro %}
{# 8b00f9e374d131f7 #}
{% macro _duckdb_counted_groups__counted(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  levels,
  age IS NULL AS is_ageless,
  birth_order IS NULL AS is_orderless,
  SUM(amount) AS amount,
  SUM(heads) AS heads,
  SUM(CASE WHEN band = 1 THEN heads END) AS under_20,
  SUM(CASE WHEN band = 2 THEN heads END) AS from_20,
  SUM(CASE WHEN band = 3 THEN heads END) AS from_25,
  SUM(CASE WHEN band = 4 THEN heads END) AS from_30,
  SUM(CASE WHEN band = 5 THEN heads END) AS from_35,
  SUM(CASE WHEN band = 6 THEN heads END) AS from_40,
  SUM(
    CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 1 THEN heads ELSE 0 END
  ) AS heads_1,
  SUM(
    CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 2 THEN heads ELSE 0 END
  ) AS heads_2,
  SUM(
    CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 3 THEN heads ELSE 0 END
  ) AS heads_3,
  SUM(
    CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 4 THEN heads ELSE 0 END
  ) AS heads_4,
  SUM(
    CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 5 THEN heads ELSE 0 END
  ) AS heads_5,
  SUM(
    CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 6 THEN heads ELSE 0 END
  ) AS heads_6,
  SUM(
    CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 7 THEN heads ELSE 0 END
  ) AS heads_7,
  SUM(
    CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 8 THEN heads ELSE 0 END
  ) AS heads_8
FROM tfr__counted_groups__given AS given
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  levels,
  age IS NULL,
  birth_order IS NULL
{%- endmacro %}
{# 4219eb5a24a075d3 #}
{% macro _duckdb_births_by_age(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  is_registry,
  has_rates,
  has_exposure,
  BOOL_OR(CAST(from_survey AS BOOLEAN)) AS from_survey,
  COALESCE(SUM(CASE WHEN birth_order IS NULL THEN amount END), 0) AS births_0,
  COALESCE(
    SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 1 THEN amount END),
    0
  ) AS births_1,
  COALESCE(
    SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 2 THEN amount END),
    0
  ) AS births_2,
  COALESCE(
    SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 3 THEN amount END),
    0
  ) AS births_3,
  COALESCE(
    SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 4 THEN amount END),
    0
  ) AS births_4,
  COALESCE(
    SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 5 THEN amount END),
    0
  ) AS births_5,
  COALESCE(
    SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 6 THEN amount END),
    0
  ) AS births_6,
  COALESCE(
    SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 7 THEN amount END),
    0
  ) AS births_7,
  COALESCE(
    SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 8 THEN amount END),
    0
  ) AS births_8,
  COALESCE(SUM(squares), 0) AS squares_all,
  COALESCE(
    SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 1 THEN squares END),
    0
  ) AS squares_1,
  COALESCE(
    SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 2 THEN squares END),
    0
  ) AS squares_2,
  COALESCE(
    SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 3 THEN squares END),
    0
  ) AS squares_3,
  COALESCE(
    SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 4 THEN squares END),
    0
  ) AS squares_4,
  COALESCE(
    SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 5 THEN squares END),
    0
  ) AS squares_5,
  COALESCE(
    SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 6 THEN squares END),
    0
  ) AS squares_6,
  COALESCE(
    SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 7 THEN squares END),
    0
  ) AS squares_7,
  COALESCE(
    SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, COALESCE({{ call.sql.top_order }}, 5)) = 8 THEN squares END),
    0
  ) AS squares_8,
  MAX(exposure) AS exposure,
  BOOL_OR(CAST(amount IS NULL AS BOOLEAN)) OR (
    has_exposure AND NOT age IS NULL AND MAX(exposure) IS NULL
  ) AS is_missing,
  MAX(birth_order) AS highest_order,
  BIT_OR(months) AS months,
  BIT_OR((
    CAST(1 AS BIGINT) << CASE WHEN birth_order > 0 THEN birth_order ELSE 0 END
  )) AS orders,
  NOT is_registry
  AND (
    SUM((
      CAST(1 AS BIGINT) << CASE WHEN birth_order > 0 THEN birth_order ELSE 0 END
    )) <> BIT_OR((
      CAST(1 AS BIGINT) << CASE WHEN birth_order > 0 THEN birth_order ELSE 0 END
    ))
  ) AS has_repeats,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  COALESCE(
    MAX(error_finding),
    CASE
      WHEN NOT (
        has_rates OR has_exposure
      ) OR year IS NULL OR age IS NULL
      THEN NULL
      WHEN has_exposure AND COUNT(levels) > 0
      THEN NULL
      WHEN SUM((
        CAST(1 AS BIGINT) << CASE WHEN birth_order > 0 THEN birth_order ELSE 0 END
      )) <> BIT_OR((
        CAST(1 AS BIGINT) << CASE WHEN birth_order > 0 THEN birth_order ELSE 0 END
      ))
      THEN '<<repeated_rates>>'
      WHEN NOT has_exposure
      THEN NULL
      WHEN MIN(exposure) < 0
      THEN '<<negative_exposure>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN (
                {{ call.sql.strata_count }}
              ) > 0
              THEN concat_ws(', ', {% for n in call.strata %}CAST(strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(year AS TEXT),
            'age ' || CAST(age AS TEXT),
            NULL
          ),
          ''
        ),
        ''
      ) AS TEXT)
      WHEN MAX(exposure) - MIN(exposure) > 1e-9 * MAX(exposure)
      THEN '<<exposure_differs>>'
    END
  ) AS error_finding
FROM tfr__known_counts AS known_counts
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  is_registry,
  has_rates,
  has_exposure
{%- endmacro %}
{# 62206bb0ddf54023 #}
{% macro _duckdb_summed_exposure__by_order(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  CASE WHEN COUNT(exposure) = COUNT(*) THEN SUM(exposure) END AS exposure,
  MIN(exposure) AS lowest,
  COUNT(DISTINCT exposure) < COUNT(exposure) AS has_equals
FROM tfr__known_counts AS known_counts
WHERE
  has_exposure AND NOT levels IS NULL AND NOT year IS NULL AND NOT age IS NULL
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  birth_order
{%- endmacro %}
{# 33456b36aff0133b #}
{% macro _duckdb_summed_exposure(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  MAX(exposure) AS exposure,
  CASE
    WHEN MIN(lowest) < 0
    THEN '<<negative_exposure>>' || CAST(COALESCE(
      ', as at ' || NULLIF(
        CONCAT_WS(
          ', ',
          CASE
            WHEN (
              {{ call.sql.strata_count }}
            ) > 0
            THEN concat_ws(', ', {% for n in call.strata %}CAST(strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
          END,
          'year ' || CAST(year AS TEXT),
          'age ' || CAST(age AS TEXT),
          NULL
        ),
        ''
      ),
      ''
    ) AS TEXT)
    WHEN AVG(CASE WHEN BOOL_OR(CAST(has_equals AS BOOLEAN)) THEN 1 ELSE 0 END) OVER () > 0.5
    THEN '<<repeated_rates>>'
    WHEN MAX(exposure) - MIN(exposure) > 1e-9 * MAX(exposure)
    THEN '<<exposure_differs>>'
  END AS error_finding
FROM tfr__summed_exposure__by_order AS by_order
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age
{%- endmacro %}
{# 5058e8650a4209be #}
{% macro _duckdb_women_dates_v2(call) -%}
SELECT
  {% for n in call.strata %}places.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  copied.year,
  MIN(copied.dimension) AS dimension,
  MAX(copied.label_count) AS date_count,
  BOOL_AND(CAST(copied.is_alike AS BOOLEAN)) AS is_alike,
  BOOL_OR(CAST(copied.kind = 'day' AS BOOLEAN)) AS on_days
FROM tfr__copied_labels AS copied
INNER JOIN tfr__places AS places
  ON copied.place = places.place
CROSS JOIN tfr__women_dates__declared AS declared
WHERE
  copied.source = 'population'
  AND copied.kind IN ('moment', 'day')
  AND NOT declared.is_lived
  AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)women_at_dates(\W|$)')
GROUP BY
  {% for n in call.strata %}places.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  copied.year
{%- endmacro %}
{# 383629edf845368d #}
{% macro _duckdb_women_by_age__placed(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CASE WHEN is_women AND age BETWEEN 0 AND 69 THEN age END AS age,
  age_width,
  CASE WHEN parity <= 30 THEN parity END AS parity,
  women,
  CASE WHEN women > 0 AND parity <= 30 THEN women ELSE 0 END AS at_risk,
  error_finding
FROM tfr__known_women AS known_women
{%- endmacro %}
{# 798b29c769ccb5b1 #}
{% macro _duckdb_women_by_age(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  age_width,
  SUM(women) AS exposure,
  COUNT(women) < COUNT(*) AS is_missing,
  SUM(at_risk) AS women_0,
  SUM(CASE WHEN parity >= 1 THEN at_risk ELSE 0 END) AS women_1,
  SUM(CASE WHEN parity >= 2 THEN at_risk ELSE 0 END) AS women_2,
  SUM(CASE WHEN parity >= 3 THEN at_risk ELSE 0 END) AS women_3,
  SUM(CASE WHEN parity >= 4 THEN at_risk ELSE 0 END) AS women_4,
  SUM(CASE WHEN parity >= 5 THEN at_risk ELSE 0 END) AS women_5,
  SUM(CASE WHEN parity >= 6 THEN at_risk ELSE 0 END) AS women_6,
  SUM(CASE WHEN parity >= 7 THEN at_risk ELSE 0 END) AS women_7,
  SUM(CASE WHEN parity >= 8 THEN at_risk ELSE 0 END) AS women_8,
  MAX(CASE WHEN NOT age IS NULL THEN parity END) AS highest_parity,
  CASE
    WHEN SUM(at_risk) = 0 OR COUNT(parity) = COUNT(*)
    THEN 0
    WHEN (
      SUM(CASE WHEN parity IS NULL THEN women END)
    ) > 0
    AND ABS((
      SUM(CASE WHEN parity IS NULL THEN women END)
    ) - (
      SUM(CASE WHEN parity >= 0 THEN women END)
    )) <= 0.002 * (
      SUM(CASE WHEN parity >= 0 THEN women END)
    )
    THEN 1
    ELSE -1
  END AS looks_like_total,
  COALESCE(
    MAX(error_finding),
    CASE
      WHEN SUM(women) < 0 AND NOT age IS NULL
      THEN '<<negative_sum_of_women>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN (
                {{ call.sql.strata_count }}
              ) > 0
              THEN concat_ws(', ', {% for n in call.strata %}CAST(strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(year AS TEXT),
            'age ' || CAST(age AS TEXT),
            NULL
          ),
          ''
        ),
        ''
      ) AS TEXT)
    END
  ) AS error_finding
FROM tfr__women_by_age__placed AS placed
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  age_width
{%- endmacro %}
{# 3b558d1a19519b9f #}
{% macro _duckdb_input_cells(call) -%}
SELECT
  {% for n in call.strata %}born.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  born.year,
  born.part,
  born.age,
  born.age_width,
  'births' AS source,
  (
    born.has_rates OR born.has_exposure
  ) AND NOT born.age IS NULL AS is_women,
  born.is_registry,
  born.has_rates,
  born.has_exposure,
  born.from_survey,
  born.births_0,
  born.births_1,
  born.births_2,
  born.births_3,
  born.births_4,
  born.births_5,
  born.births_6,
  born.births_7,
  born.births_8,
  born.squares_all,
  born.squares_1,
  born.squares_2,
  born.squares_3,
  born.squares_4,
  born.squares_5,
  born.squares_6,
  born.squares_7,
  born.squares_8,
  CASE WHEN born.has_rates THEN 1 WHEN born.has_exposure THEN COALESCE(summed.exposure, born.exposure) END AS exposure,
  CAST(NULL AS DOUBLE) AS women_0,
  CAST(NULL AS DOUBLE) AS women_1,
  CAST(NULL AS DOUBLE) AS women_2,
  CAST(NULL AS DOUBLE) AS women_3,
  CAST(NULL AS DOUBLE) AS women_4,
  CAST(NULL AS DOUBLE) AS women_5,
  CAST(NULL AS DOUBLE) AS women_6,
  CAST(NULL AS DOUBLE) AS women_7,
  CAST(NULL AS DOUBLE) AS women_8,
  born.is_missing OR (
    NOT summed.age IS NULL AND summed.exposure IS NULL
  ) AS is_missing,
  born.highest_order AS highest,
  0 AS looks_like_total,
  born.covers_from,
  born.covers_to,
  born.months,
  born.orders,
  COALESCE(born.error_finding, summed.error_finding) AS error_finding
FROM tfr__births_by_age AS born
LEFT JOIN tfr__summed_exposure AS summed
  ON {% for n in call.strata %}born.strata_{{ n }} IS NOT DISTINCT FROM summed.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND born.year = summed.year
  AND born.part = summed.part
  AND born.age = summed.age
UNION ALL
SELECT
  {% for n in call.strata %}women_by_age.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  women_by_age.year,
  numbers.n AS part,
  women_by_age.age,
  women_by_age.age_width,
  women_by_age.source,
  women_by_age.source = 'population' AND NOT women_by_age.age IS NULL AS is_women,
  FALSE AS is_registry,
  FALSE AS has_rates,
  FALSE AS has_exposure,
  FALSE AS from_survey,
  0 AS births_0,
  0 AS births_1,
  0 AS births_2,
  0 AS births_3,
  0 AS births_4,
  0 AS births_5,
  0 AS births_6,
  0 AS births_7,
  0 AS births_8,
  0 AS squares_all,
  0 AS squares_1,
  0 AS squares_2,
  0 AS squares_3,
  0 AS squares_4,
  0 AS squares_5,
  0 AS squares_6,
  0 AS squares_7,
  0 AS squares_8,
  women_by_age.exposure,
  women_by_age.women_0,
  women_by_age.women_1,
  women_by_age.women_2,
  women_by_age.women_3,
  women_by_age.women_4,
  women_by_age.women_5,
  women_by_age.women_6,
  women_by_age.women_7,
  women_by_age.women_8,
  women_by_age.is_missing,
  women_by_age.highest_parity AS highest,
  women_by_age.looks_like_total,
  CAST(NULL AS DATE) AS covers_from,
  CAST(NULL AS DATE) AS covers_to,
  CAST(NULL AS INT) AS months,
  0 AS orders,
  women_by_age.error_finding
FROM tfr__women_by_age AS women_by_age
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
{%- endmacro %}
{# 26a454b44a2110c1 #}
{% macro _duckdb_stratum_labels(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(ROW_NUMBER() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS INT) AS stratum
FROM tfr__input_cells AS input_cells
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
{# 88a2c46eae1f0efa #}
{% macro _duckdb_own_tallies(call) -%}
SELECT
  stratum_labels.stratum,
  input_cells.year,
  input_cells.part,
  input_cells.age,
  input_cells.age_width,
  input_cells.source,
  input_cells.is_women,
  input_cells.is_registry,
  input_cells.has_rates,
  input_cells.has_exposure,
  input_cells.from_survey,
  input_cells.births_0,
  input_cells.births_1,
  input_cells.births_2,
  input_cells.births_3,
  input_cells.births_4,
  input_cells.births_5,
  input_cells.births_6,
  input_cells.births_7,
  input_cells.births_8,
  input_cells.births_0 + (
    input_cells.births_1 + input_cells.births_2 + input_cells.births_3 + input_cells.births_4 + input_cells.births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN input_cells.births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN input_cells.births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN input_cells.births_8 ELSE 0 END
  ) AS births_all,
  input_cells.squares_all,
  input_cells.squares_1,
  input_cells.squares_2,
  input_cells.squares_3,
  input_cells.squares_4,
  input_cells.squares_5,
  input_cells.squares_6,
  input_cells.squares_7,
  input_cells.squares_8,
  input_cells.exposure,
  input_cells.women_0,
  input_cells.women_1,
  input_cells.women_2,
  input_cells.women_3,
  input_cells.women_4,
  input_cells.women_5,
  input_cells.women_6,
  input_cells.women_7,
  input_cells.women_8,
  input_cells.is_missing,
  input_cells.highest,
  input_cells.looks_like_total,
  input_cells.covers_from,
  input_cells.covers_to,
  input_cells.months,
  input_cells.orders,
  input_cells.error_finding
FROM tfr__input_cells AS input_cells
INNER JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}input_cells.strata_{{ n }} IS NOT DISTINCT FROM stratum_labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
{%- endmacro %}
{# d4ecd144dbc26256 #}
{% macro _duckdb_unknown_strata__peopled(call) -%}
SELECT
  stratum
FROM tfr__own_tallies AS own_tallies
GROUP BY
  stratum
HAVING
  NOT BOOL_OR(CAST(is_women AND COALESCE(exposure, 1) > 0 AS BOOLEAN))
{%- endmacro %}
{# a78ef97752bab24b #}
{% macro _duckdb_unknown_strata(call) -%}
SELECT
  peopled.stratum,
  {% for n in call.strata %}stratum_labels.strata_{{ n }} IS NOT DISTINCT FROM nobody.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %} AS can_be_spread
FROM tfr__unknown_strata__peopled AS peopled
INNER JOIN tfr__stratum_labels AS stratum_labels
  ON peopled.stratum = stratum_labels.stratum
LEFT JOIN tfr__stratum_labels AS nobody
  ON peopled.stratum = -nobody.stratum
WHERE
  ({% for n in call.strata %}stratum_labels.strata_{{ n }} IS NULL{{ '' if loop.last else ' OR ' }}{% endfor %})
{%- endmacro %}
{# 2844a1081009cf45 #}
{% macro _duckdb_spread_years(call) -%}
SELECT
  own_tallies.year,
  own_tallies.part,
  MAX(unknown_strata.stratum) AS stratum,
  SUM(CASE WHEN NOT unknown_strata.stratum IS NULL THEN own_tallies.births_all END) / SUM(own_tallies.births_all) AS share
FROM tfr__own_tallies AS own_tallies
LEFT JOIN tfr__unknown_strata AS unknown_strata
  ON own_tallies.stratum = unknown_strata.stratum AND unknown_strata.can_be_spread
WHERE
  own_tallies.source = 'births' AND NOT own_tallies.year IS NULL
GROUP BY
  own_tallies.year,
  own_tallies.part
HAVING
  COUNT(unknown_strata.stratum) > 0
  AND NOT BOOL_OR(CAST(own_tallies.is_missing AS BOOLEAN))
  AND SUM(CASE WHEN unknown_strata.stratum IS NULL THEN own_tallies.births_all END) > 0
{%- endmacro %}
{# 139ae0ef79a26944 #}
{% macro _duckdb_spread_births__born(call) -%}
SELECT
  own_tallies.stratum,
  own_tallies.year,
  own_tallies.part,
  own_tallies.age,
  COALESCE(own_tallies.age, -1) AS age_key,
  own_tallies.stratum = spread_years.stratum AS is_unknown,
  MAX(own_tallies.age_width) AS age_width,
  SUM(own_tallies.births_all) AS births_all,
  SUM(own_tallies.births_0) AS births_0,
  SUM(own_tallies.births_1) AS births_1,
  SUM(own_tallies.births_2) AS births_2,
  SUM(own_tallies.births_3) AS births_3,
  SUM(own_tallies.births_4) AS births_4,
  SUM(own_tallies.births_5) AS births_5,
  SUM(own_tallies.births_6) AS births_6,
  SUM(own_tallies.births_7) AS births_7,
  SUM(own_tallies.births_8) AS births_8,
  SUM(
    own_tallies.squares_all - (
      own_tallies.squares_1 + own_tallies.squares_2 + own_tallies.squares_3 + own_tallies.squares_4 + own_tallies.squares_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN own_tallies.squares_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN own_tallies.squares_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN own_tallies.squares_8 ELSE 0 END
    )
  ) AS squares_0,
  SUM(own_tallies.squares_1) AS squares_1,
  SUM(own_tallies.squares_2) AS squares_2,
  SUM(own_tallies.squares_3) AS squares_3,
  SUM(own_tallies.squares_4) AS squares_4,
  SUM(own_tallies.squares_5) AS squares_5,
  SUM(own_tallies.squares_6) AS squares_6,
  SUM(own_tallies.squares_7) AS squares_7,
  SUM(own_tallies.squares_8) AS squares_8
FROM tfr__own_tallies AS own_tallies
INNER JOIN tfr__spread_years AS spread_years
  ON own_tallies.year = spread_years.year AND own_tallies.part = spread_years.part
WHERE
  own_tallies.source = 'births'
GROUP BY
  own_tallies.stratum,
  own_tallies.year,
  own_tallies.part,
  own_tallies.age,
  spread_years.stratum
{%- endmacro %}
{# 9b16f6e88de15f06 #}
{% macro _duckdb_spread_births__takers(call) -%}
SELECT
  stratum,
  year,
  part,
  SUM(births_all) / SUM(SUM(births_all)) OVER (PARTITION BY year, part) AS of_period
FROM tfr__spread_births__born AS born
WHERE
  NOT is_unknown
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# 43186d9a78203f49 #}
{% macro _duckdb_spread_births__shared(call) -%}
SELECT
  lost.*,
  takers.stratum AS taker,
  COALESCE(COALESCE(own.births_all, 0) / NULLIF((
    SUM(own.births_all) OVER one_age
  ), 0), takers.of_period) AS of_age,
  COALESCE(own.births_0, 0) / NULLIF((
    SUM(own.births_0) OVER one_age
  ), 0) AS of_order_0,
  COALESCE(own.births_1, 0) / NULLIF((
    SUM(own.births_1) OVER one_age
  ), 0) AS of_order_1,
  COALESCE(own.births_2, 0) / NULLIF((
    SUM(own.births_2) OVER one_age
  ), 0) AS of_order_2,
  COALESCE(own.births_3, 0) / NULLIF((
    SUM(own.births_3) OVER one_age
  ), 0) AS of_order_3,
  COALESCE(own.births_4, 0) / NULLIF((
    SUM(own.births_4) OVER one_age
  ), 0) AS of_order_4,
  COALESCE(own.births_5, 0) / NULLIF((
    SUM(own.births_5) OVER one_age
  ), 0) AS of_order_5,
  COALESCE(own.births_6, 0) / NULLIF((
    SUM(own.births_6) OVER one_age
  ), 0) AS of_order_6,
  COALESCE(own.births_7, 0) / NULLIF((
    SUM(own.births_7) OVER one_age
  ), 0) AS of_order_7,
  COALESCE(own.births_8, 0) / NULLIF((
    SUM(own.births_8) OVER one_age
  ), 0) AS of_order_8
FROM tfr__spread_births__born AS lost
INNER JOIN tfr__spread_births__takers AS takers
  ON lost.year = takers.year AND lost.part = takers.part
LEFT JOIN tfr__spread_births__born AS own
  ON takers.stratum = own.stratum AND lost.year = own.year AND lost.part = own.part AND lost.age_key = own.age_key
WHERE
  lost.is_unknown
WINDOW one_age AS (PARTITION BY lost.year, lost.part, lost.age_key)
{%- endmacro %}
{# ac22cb00a529671c #}
{% macro _duckdb_spread_births(call) -%}
SELECT
  taker AS stratum,
  year,
  part,
  age,
  age_width,
  births_0 * COALESCE(of_order_0, of_age) AS births_0,
  births_1 * COALESCE(of_order_1, of_age) AS births_1,
  births_2 * COALESCE(of_order_2, of_age) AS births_2,
  births_3 * COALESCE(of_order_3, of_age) AS births_3,
  births_4 * COALESCE(of_order_4, of_age) AS births_4,
  births_5 * COALESCE(of_order_5, of_age) AS births_5,
  births_6 * COALESCE(of_order_6, of_age) AS births_6,
  births_7 * COALESCE(of_order_7, of_age) AS births_7,
  births_8 * COALESCE(of_order_8, of_age) AS births_8,
  squares_0 * COALESCE(of_order_0, of_age) + (
    (
      squares_1 * COALESCE(of_order_1, of_age)
    ) + (
      squares_2 * COALESCE(of_order_2, of_age)
    ) + (
      squares_3 * COALESCE(of_order_3, of_age)
    ) + (
      squares_4 * COALESCE(of_order_4, of_age)
    ) + (
      squares_5 * COALESCE(of_order_5, of_age)
    ) + CASE WHEN {{ call.sql.top_order }} >= 6 THEN squares_6 * COALESCE(of_order_6, of_age) ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN squares_7 * COALESCE(of_order_7, of_age) ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN squares_8 * COALESCE(of_order_8, of_age) ELSE 0 END
  ) AS squares_all,
  squares_1 * COALESCE(of_order_1, of_age) AS squares_1,
  squares_2 * COALESCE(of_order_2, of_age) AS squares_2,
  squares_3 * COALESCE(of_order_3, of_age) AS squares_3,
  squares_4 * COALESCE(of_order_4, of_age) AS squares_4,
  squares_5 * COALESCE(of_order_5, of_age) AS squares_5,
  squares_6 * COALESCE(of_order_6, of_age) AS squares_6,
  squares_7 * COALESCE(of_order_7, of_age) AS squares_7,
  squares_8 * COALESCE(of_order_8, of_age) AS squares_8
FROM tfr__spread_births__shared AS shared
WHERE
  of_age > 0
{%- endmacro %}
{# f6f4724f8222b4f6 #}
{% macro _duckdb_spread_tallies__kept(call) -%}
SELECT
  own_tallies.*
FROM tfr__own_tallies AS own_tallies
LEFT JOIN tfr__unknown_strata AS unknown_strata
  ON own_tallies.stratum = unknown_strata.stratum AND unknown_strata.can_be_spread
LEFT JOIN tfr__spread_years AS spread_years
  ON own_tallies.year = spread_years.year AND own_tallies.part = spread_years.part
WHERE
  unknown_strata.stratum IS NULL OR (
    spread_years.year IS NULL AND NOT own_tallies.year IS NULL
  )
UNION ALL
SELECT
  stratum,
  year,
  part,
  age,
  age_width,
  'births' AS source,
  FALSE AS is_women,
  FALSE AS is_registry,
  FALSE AS has_rates,
  FALSE AS has_exposure,
  FALSE AS from_survey,
  births_0,
  births_1,
  births_2,
  births_3,
  births_4,
  births_5,
  births_6,
  births_7,
  births_8,
  births_0 + (
    births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END
  ) AS births_all,
  squares_all,
  squares_1,
  squares_2,
  squares_3,
  squares_4,
  squares_5,
  squares_6,
  squares_7,
  squares_8,
  CAST(NULL AS DOUBLE) AS exposure,
  CAST(NULL AS DOUBLE) AS women_0,
  CAST(NULL AS DOUBLE) AS women_1,
  CAST(NULL AS DOUBLE) AS women_2,
  CAST(NULL AS DOUBLE) AS women_3,
  CAST(NULL AS DOUBLE) AS women_4,
  CAST(NULL AS DOUBLE) AS women_5,
  CAST(NULL AS DOUBLE) AS women_6,
  CAST(NULL AS DOUBLE) AS women_7,
  CAST(NULL AS DOUBLE) AS women_8,
  FALSE AS is_missing,
  CAST(NULL AS INT) AS highest,
  0 AS looks_like_total,
  CAST(NULL AS DATE) AS covers_from,
  CAST(NULL AS DATE) AS covers_to,
  CAST(NULL AS INT) AS months,
  CAST(NULL AS BIGINT) AS orders,
  CAST(NULL AS TEXT) AS error_finding
FROM tfr__spread_births AS spread_births
{%- endmacro %}
{# dfcfb8ca1c21b423 #}
{% macro _duckdb_spread_tallies__applied(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  age_width,
  source,
  BOOL_OR(CAST(is_women AS BOOLEAN)) AS is_women,
  BOOL_OR(CAST(is_registry AS BOOLEAN)) AS is_registry,
  BOOL_OR(CAST(has_rates AS BOOLEAN)) AS has_rates,
  BOOL_OR(CAST(has_exposure AS BOOLEAN)) AS has_exposure,
  BOOL_OR(CAST(from_survey AS BOOLEAN)) AS from_survey,
  SUM(births_0) AS births_0,
  SUM(births_1) AS births_1,
  SUM(births_2) AS births_2,
  SUM(births_3) AS births_3,
  SUM(births_4) AS births_4,
  SUM(births_5) AS births_5,
  SUM(births_6) AS births_6,
  SUM(births_7) AS births_7,
  SUM(births_8) AS births_8,
  SUM(births_all) AS births_all,
  SUM(squares_all) AS squares_all,
  SUM(squares_1) AS squares_1,
  SUM(squares_2) AS squares_2,
  SUM(squares_3) AS squares_3,
  SUM(squares_4) AS squares_4,
  SUM(squares_5) AS squares_5,
  SUM(squares_6) AS squares_6,
  SUM(squares_7) AS squares_7,
  SUM(squares_8) AS squares_8,
  SUM(exposure) AS exposure,
  SUM(women_0) AS women_0,
  SUM(women_1) AS women_1,
  SUM(women_2) AS women_2,
  SUM(women_3) AS women_3,
  SUM(women_4) AS women_4,
  SUM(women_5) AS women_5,
  SUM(women_6) AS women_6,
  SUM(women_7) AS women_7,
  SUM(women_8) AS women_8,
  BOOL_OR(CAST(is_missing AS BOOLEAN)) AS is_missing,
  MAX(highest) AS highest,
  SUM(looks_like_total) AS looks_like_total,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  BIT_OR(months) AS months,
  BIT_OR(orders) AS orders,
  MAX(error_finding) AS error_finding
FROM tfr__spread_tallies__kept AS kept
GROUP BY
  stratum,
  year,
  part,
  age,
  age_width,
  source
{%- endmacro %}
{# 53a833f6e13a4509 #}
{% macro _duckdb_under_total(call) -%}
SELECT
  stratum,
  0 AS whole
FROM tfr__stratum_labels AS stratum_labels
{%- endmacro %}
{# 04531a11b1286fff #}
{% macro _duckdb_stratum_starts(call) -%}
SELECT
  {% for n in call.strata %}CASE WHEN {{ n }} <= numbers.n THEN labels.strata_{{ n }} END AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  labels.stratum,
  numbers.n AS tier
FROM tfr__stratum_labels AS labels
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND (
    {{ call.sql.strata_count }}
  ) - 1
{%- endmacro %}
{# 1bdd5997f7402411 #}
{% macro _duckdb_subtotal_strata(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  CAST(-1000000 * tier - DENSE_RANK() OVER (
    PARTITION BY tier
    ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}
  ) AS INT) AS whole
FROM tfr__stratum_starts AS stratum_starts
{%- endmacro %}
{# 3789fd65137eb054 #}
{% macro _duckdb_wholes__applied(call) -%}
SELECT
  *
FROM tfr__under_total AS under_total
UNION ALL
SELECT
  stratum,
  whole
FROM tfr__subtotal_strata AS subtotal_strata
{%- endmacro %}
{# 68233fd49c596cbf #}
{% macro _duckdb_tallies__parts(call) -%}
SELECT
  0 AS whole,
  own_tallies.*
FROM tfr__own_tallies AS own_tallies
UNION ALL
SELECT
  wholes.whole,
  spread_tallies.*
FROM tfr__spread_tallies AS spread_tallies
INNER JOIN tfr__wholes AS wholes
  ON spread_tallies.stratum = wholes.stratum
WHERE
  {{ call.sql.subtotals }} AND wholes.whole <> 0
{%- endmacro %}
{# da2e17cfd04f51f6 #}
{% macro _duckdb_women_reach__summed(call) -%}
SELECT
  stratum,
  year,
  COUNT(DISTINCT CASE WHEN is_women AND age BETWEEN 15 AND 44 THEN age END) AS ages,
  SUM(CASE WHEN is_women AND age BETWEEN 15 AND 44 THEN exposure END) AS women,
  BOOL_OR(CAST(source = 'population' AND women_0 > 0 AS BOOLEAN)) AS has_parity,
  BOOL_OR(CAST(source = 'census' AND women_0 > 0 AS BOOLEAN)) AS has_census
FROM tfr__own_tallies AS own_tallies
WHERE
  NOT year IS NULL AND part = 1
GROUP BY
  stratum,
  year
{%- endmacro %}
{# c50392ed53daa1e9 #}
{% macro _duckdb_women_reach__compared(call) -%}
SELECT
  summed.*,
  wholes.whole,
  MAX(summed.ages) OVER (PARTITION BY wholes.whole, summed.year) AS most_ages
FROM tfr__women_reach__summed AS summed
INNER JOIN tfr__wholes AS wholes
  ON summed.stratum = wholes.stratum
WHERE
  summed.women > 0
{%- endmacro %}
{# 61f03a31cc03a76d #}
{% macro _duckdb_women_reach(call) -%}
SELECT
  whole,
  year,
  BOOL_OR(CAST(ages < most_ages AND women >= 20 * ages AS BOOLEAN)) AS lacks_ages,
  BOOL_AND(CAST(has_parity AS BOOLEAN)) AS has_parity,
  BOOL_AND(CAST(has_census AS BOOLEAN)) AS has_census
FROM tfr__women_reach__compared AS compared
GROUP BY
  whole,
  year
{%- endmacro %}
{# ff2cc568ed7dda88 #}
{% macro _duckdb_tallies__applied(call) -%}
SELECT
  *
FROM tfr__spread_tallies AS spread_tallies
UNION ALL
SELECT
  own.whole AS stratum,
  own.year,
  own.part,
  own.age,
  own.age_width,
  own.source,
  own.is_women,
  BOOL_OR(CAST(own.is_registry AS BOOLEAN)) AS is_registry,
  BOOL_OR(CAST(own.has_rates AS BOOLEAN)) AS has_rates,
  BOOL_OR(CAST(own.has_exposure AS BOOLEAN)) AS has_exposure,
  BOOL_OR(CAST(own.from_survey AS BOOLEAN)) AS from_survey,
  SUM(own.births_0) AS births_0,
  SUM(own.births_1) AS births_1,
  SUM(own.births_2) AS births_2,
  SUM(own.births_3) AS births_3,
  SUM(own.births_4) AS births_4,
  SUM(own.births_5) AS births_5,
  SUM(own.births_6) AS births_6,
  SUM(own.births_7) AS births_7,
  SUM(own.births_8) AS births_8,
  SUM(own.births_all) AS births_all,
  SUM(own.squares_all) AS squares_all,
  SUM(own.squares_1) AS squares_1,
  SUM(own.squares_2) AS squares_2,
  SUM(own.squares_3) AS squares_3,
  SUM(own.squares_4) AS squares_4,
  SUM(own.squares_5) AS squares_5,
  SUM(own.squares_6) AS squares_6,
  SUM(own.squares_7) AS squares_7,
  SUM(own.squares_8) AS squares_8,
  SUM(own.exposure) AS exposure,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_0 ELSE 0 END) AS women_0,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_1 ELSE 0 END) AS women_1,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_2 ELSE 0 END) AS women_2,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_3 ELSE 0 END) AS women_3,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_4 ELSE 0 END) AS women_4,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_5 ELSE 0 END) AS women_5,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_6 ELSE 0 END) AS women_6,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_7 ELSE 0 END) AS women_7,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_8 ELSE 0 END) AS women_8,
  BOOL_OR(CAST(own.is_missing AS BOOLEAN)) AS is_missing,
  MAX(own.highest) AS highest,
  0 AS looks_like_total,
  MIN(own.covers_from) AS covers_from,
  MAX(own.covers_to) AS covers_to,
  BIT_OR(own.months) AS months,
  BIT_OR(own.orders) AS orders,
  MAX(own.error_finding) AS error_finding
FROM tfr__tallies__parts AS own
LEFT JOIN tfr__women_reach AS women_reach
  ON own.whole = women_reach.whole AND own.year = women_reach.year
WHERE
  (
    (
      {{ call.sql.strata_count }}
    ) > 0
  ) AND (
    own.source <> 'census' OR women_reach.has_census
  )
GROUP BY
  own.whole,
  own.year,
  own.part,
  own.age,
  own.age_width,
  own.source,
  own.is_women
{%- endmacro %}
{# 8a666aa9b675877e #}
{% macro _duckdb_year_totals__summed(call) -%}
SELECT
  stratum,
  year,
  part,
  BOOL_OR(CAST(source = 'births' AS BOOLEAN)) AS has_births,
  BOOL_OR(CAST(is_women AS BOOLEAN)) AS has_women,
  BOOL_OR(CAST(source = 'census' AS BOOLEAN)) AS has_census,
  BOOL_OR(CAST(source = 'census' AND NOT age IS NULL AS BOOLEAN)) AS has_census_women,
  BOOL_OR(CAST(is_registry AS BOOLEAN)) AS is_registry,
  BOOL_OR(CAST(has_rates AS BOOLEAN)) AS has_rates,
  BOOL_OR(CAST(has_exposure AS BOOLEAN)) AS has_exposure,
  BOOL_OR(CAST(from_survey AS BOOLEAN)) AS from_survey,
  SUM(births_all) AS births_all,
  MIN(NULLIF(births_all, 0)) AS least_births,
  BOOL_OR(CAST(is_registry AS BOOLEAN))
  AND (
    COUNT(NULLIF(births_all, 0)) >= 20
    AND MIN(NULLIF(births_all, 0)) < MAX(births_all)
    AND BOOL_AND(CAST((
      births_all = 2 * FLOOR(births_all / 2)
    ) AS BOOLEAN))
    AND NOT BOOL_AND(CAST((
      births_all = 4 * FLOOR(births_all / 4)
    ) AS BOOLEAN))
    AND NOT BOOL_AND(CAST((
      births_all = 5 * FLOOR(births_all / 5)
    ) AS BOOLEAN))
  ) AS is_doubled,
  BOOL_AND(CAST((
    births_all = 2 * FLOOR(births_all / 2)
  ) AS BOOLEAN)) AS is_even,
  COUNT(NULLIF(births_all, 0)) AS filled_ages,
  SUM(squares_all) AS squares_all,
  SUM(CASE WHEN NOT age IS NULL THEN births_0 ELSE 0 END) AS aged_0,
  SUM(CASE WHEN NOT age IS NULL THEN births_1 ELSE 0 END) AS aged_1,
  SUM(CASE WHEN NOT age IS NULL THEN births_2 ELSE 0 END) AS aged_2,
  SUM(CASE WHEN NOT age IS NULL THEN births_3 ELSE 0 END) AS aged_3,
  SUM(CASE WHEN NOT age IS NULL THEN births_4 ELSE 0 END) AS aged_4,
  SUM(CASE WHEN NOT age IS NULL THEN births_5 ELSE 0 END) AS aged_5,
  SUM(CASE WHEN NOT age IS NULL THEN births_6 ELSE 0 END) AS aged_6,
  SUM(CASE WHEN NOT age IS NULL THEN births_7 ELSE 0 END) AS aged_7,
  SUM(CASE WHEN NOT age IS NULL THEN births_8 ELSE 0 END) AS aged_8,
  SUM(age * births_0) AS ages_of_orderless,
  SUM(age * (
    births_all - births_0
  )) AS ages_of_known,
  SUM(CASE WHEN age IS NULL THEN births_0 ELSE 0 END) AS ageless_0,
  SUM(CASE WHEN age IS NULL THEN births_1 ELSE 0 END) AS ageless_1,
  SUM(CASE WHEN age IS NULL THEN births_2 ELSE 0 END) AS ageless_2,
  SUM(CASE WHEN age IS NULL THEN births_3 ELSE 0 END) AS ageless_3,
  SUM(CASE WHEN age IS NULL THEN births_4 ELSE 0 END) AS ageless_4,
  SUM(CASE WHEN age IS NULL THEN births_5 ELSE 0 END) AS ageless_5,
  SUM(CASE WHEN age IS NULL THEN births_6 ELSE 0 END) AS ageless_6,
  SUM(CASE WHEN age IS NULL THEN births_7 ELSE 0 END) AS ageless_7,
  SUM(CASE WHEN age IS NULL THEN births_8 ELSE 0 END) AS ageless_8,
  COALESCE(
    SUM(CASE WHEN is_women AND age > {{ call.sql.min_age }} - 5 AND age <= {{ call.sql.max_age }} THEN exposure END),
    0
  ) AS exposure,
  BOOL_OR(CAST(source = 'births' AND is_missing AS BOOLEAN)) AS has_missing,
  BOOL_OR(CAST(source = 'births' AND is_missing AND age IS NULL AS BOOLEAN)) AS has_ageless_missing,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  MAX(CASE WHEN source = 'births' THEN highest END) AS highest_order,
  MAX(CASE WHEN source = 'population' THEN highest END) AS highest_parity,
  MAX(CASE WHEN source = 'census' THEN highest END) AS highest_census_parity,
  SUM(looks_like_total) AS looks_like_total,
  CASE
    WHEN BOOL_OR(CAST(is_women AND age >= 8 AND age % 5 <> 0 AS BOOLEAN))
    THEN 0
    ELSE COUNT(CASE WHEN is_women AND age >= 8 THEN 1 END)
  END >= 5 AS women_in_fives,
  CASE
    WHEN BOOL_OR(CAST((
      source = 'births' AND age_width IS NULL
    ) AND age >= 8 AND age % 5 <> 0 AS BOOLEAN))
    THEN 0
    ELSE COUNT(CASE WHEN (
      source = 'births' AND age_width IS NULL
    ) AND age >= 8 THEN 1 END)
  END AS birth_ages_in_fives,
  CASE
    WHEN BOOL_OR(CAST((
      source = 'census' AND age_width IS NULL
    ) AND age >= 8 AND age % 5 <> 0 AS BOOLEAN))
    THEN 0
    ELSE COUNT(CASE WHEN (
      source = 'census' AND age_width IS NULL
    ) AND age >= 8 THEN 1 END)
  END >= 4
  OR BOOL_OR(CAST(source = 'census' AND age BETWEEN 15 AND 44 AND age_width > 1 AS BOOLEAN)) AS has_grouped_census,
  MAX(CASE WHEN is_women AND age BETWEEN 15 AND 44 THEN age_width END) AS women_width,
  MAX(CASE WHEN source = 'births' AND age BETWEEN 15 AND 44 THEN age_width END) AS births_width,
  BIT_OR(months) AS months,
  BIT_OR(orders) AS orders,
  COUNT(CASE WHEN source = 'births' THEN age END) AS birth_age_count,
  MIN(CASE WHEN is_women THEN age END) AS youngest_woman,
  MAX(CASE WHEN is_women THEN age END) AS oldest_woman,
  MAX(CASE WHEN source = 'births' THEN error_finding END) AS births_finding,
  MAX(error_finding) AS error_finding
FROM tfr__tallies AS tallies
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# b6bdde9c9add68c4 #}
{% macro _duckdb_year_totals__ordered(call) -%}
SELECT
  *,
  aged_1 + aged_2 + aged_3 + aged_4 + aged_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN aged_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN aged_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN aged_8 ELSE 0 END AS aged_known,
  ageless_1 + ageless_2 + ageless_3 + ageless_4 + ageless_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN ageless_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN ageless_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN ageless_8 ELSE 0 END AS ageless_known,
  NOT is_registry AND (
    has_rates OR births_all >= 200
  ) AS may_have_totals
FROM tfr__year_totals__summed AS summed
{%- endmacro %}
{# 88731b17a9003b59 #}
{% macro _duckdb_year_totals__without_order_totals(call) -%}
SELECT
  *,
  CASE
    WHEN may_have_totals
    AND (
      aged_0 > 0 AND ABS(aged_0 - aged_known) <= 0.002 * aged_known
    )
    AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)total_of_orders(\W|$)')
    THEN 0
    ELSE 1
  END AS counts_orderless
FROM tfr__year_totals__ordered AS ordered
{%- endmacro %}
{# 49ab3eb6725a0015 #}
{% macro _duckdb_year_totals__without_age_totals(call) -%}
SELECT
  *,
  aged_known + counts_orderless * aged_0 AS aged_all,
  CASE
    WHEN aged_0 <= aged_known AND aged_0 * counts_orderless > 0.05 * (
      aged_0 + aged_known
    )
    THEN ages_of_orderless - aged_0 * ages_of_known / aged_known
  END AS years_apart,
  CASE
    WHEN may_have_totals
    AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)total_of_ages(\W|$)')
    AND (
      (
        ageless_0 > 0
        AND ABS(ageless_0 - (
          aged_known + counts_orderless * aged_0
        )) <= 0.002 * (
          aged_known + counts_orderless * aged_0
        )
      )
      OR (
        (
          ageless_known + counts_orderless * ageless_0
        ) > 0
        AND ABS((
          ageless_known + counts_orderless * ageless_0
        ) - (
          aged_known + counts_orderless * aged_0
        )) <= 0.002 * (
          aged_known + counts_orderless * aged_0
        )
      )
    )
    THEN 0
    ELSE 1
  END AS counts_ageless
FROM tfr__year_totals__without_order_totals AS without_order_totals
{%- endmacro %}
{# 2a3acd5d39fe8154 #}
{% macro _duckdb_year_totals(call) -%}
SELECT
  stratum,
  year,
  part,
  has_births,
  BOOL_OR(CAST(has_births AS BOOLEAN)) OVER (PARTITION BY year, part) AS year_has_births,
  has_women,
  has_census,
  has_census_women,
  is_registry,
  has_rates,
  has_exposure,
  from_survey,
  counts_orderless,
  counts_ageless,
  aged_all + counts_ageless * (
    ageless_known + counts_orderless * ageless_0
  ) AS births_all,
  COALESCE(squares_all / NULLIF(births_all, 0), 1) AS mean_weight,
  least_births,
  is_doubled
  OR (
    is_registry
    AND births_all > 0
    AND BOOL_AND(CAST(is_even AS BOOLEAN)) OVER peers
    AND MIN(least_births) OVER peers = 2
    AND SUM(filled_ages) OVER peers >= 20
    AND SUM(births_all - 2 * filled_ages) OVER peers > 0
  ) AS is_doubled,
  CASE
    WHEN NOT years_apart IS NULL
    AND NOT has_rates
    AND (
      (
        ABS(years_apart) > 1 * aged_0
        AND (
          POWER(years_apart, 2) > 25 * (
            72 * aged_0 * (
              squares_all / NULLIF(births_all, 0)
            )
          )
        )
      )
      OR (
        ABS((
          SUM(years_apart) OVER peers
        )) > 1 * (
          SUM(CASE WHEN NOT years_apart IS NULL THEN aged_0 END) OVER peers
        )
        AND (
          POWER((
            SUM(years_apart) OVER peers
          ), 2) > 25 * (
            72 * (
              SUM(CASE WHEN NOT years_apart IS NULL THEN aged_0 END) OVER peers
            ) * (
              squares_all / NULLIF(births_all, 0)
            )
          )
        )
      )
    )
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)unlike_unknown_orders(\W|$)')
      THEN '<<unlike_unknown_orders>>'
    END
  END AS orderless_finding,
  aged_all,
  counts_orderless * aged_0 AS aged_0,
  aged_1,
  aged_2,
  aged_3,
  aged_4,
  aged_5,
  aged_6,
  aged_7,
  aged_8,
  counts_ageless * counts_orderless * ageless_0 AS ageless_0,
  counts_ageless * ageless_1 AS ageless_1,
  counts_ageless * ageless_2 AS ageless_2,
  counts_ageless * ageless_3 AS ageless_3,
  counts_ageless * ageless_4 AS ageless_4,
  counts_ageless * ageless_5 AS ageless_5,
  counts_ageless * ageless_6 AS ageless_6,
  counts_ageless * ageless_7 AS ageless_7,
  counts_ageless * ageless_8 AS ageless_8,
  exposure,
  has_missing,
  has_ageless_missing,
  covers_from,
  covers_to,
  highest_order,
  highest_parity,
  highest_census_parity,
  looks_like_total,
  women_in_fives,
  birth_ages_in_fives >= 7 OR (
    birth_ages_in_fives >= 4 AND births_all >= 20
  ) AS births_in_fives,
  has_grouped_census,
  100 * COALESCE(women_width, CASE WHEN women_in_fives THEN 5 ELSE 1 END) + COALESCE(births_width, 1) AS layout,
  births_width,
  (
    CAST((
      (
        CAST((
          BIT_OR(months) OVER ()
        ) AS BIGINT) * 281543712968705
      ) & 37191016277640225
    ) % 31 AS INT) > 4
    AND COALESCE(births_all * (
      births_all / NULLIF(squares_all, 0)
    ), 0) * LN(
      CAST(12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS DOUBLE) / NULLIF(
        CAST((
          (
            CAST((
              months & (
                (
                  1 << (
                    (
                      (
                        (
                          part + 1
                        ) - 1
                      ) * (
                        12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
                      ) + 1
                    ) - 1
                  )
                ) - (
                  1 << (
                    (
                      (
                        part - 1
                      ) * (
                        12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
                      ) + 1
                    ) - 1
                  )
                )
              )
            ) AS BIGINT) * 281543712968705
          ) & 37191016277640225
        ) % 31 AS INT),
        0
      )
    ) > 25
  )
  OR (
    months > 0 OR NOT has_births
  )
  AND (
    CAST((
      (
        CAST((
          BIT_OR(months) OVER ()
        ) AS BIGINT) * 281543712968705
      ) & 37191016277640225
    ) % 31 AS INT) > 4
    AND (
      SUM(CASE WHEN months > 0 THEN COALESCE(births_all * (
        births_all / NULLIF(squares_all, 0)
      ), 0) END) OVER peers
    ) * LN(
      CAST(12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS DOUBLE) / NULLIF(
        CAST((
          (
            CAST((
              (
                BIT_OR(months) OVER peers
              ) & (
                (
                  1 << (
                    (
                      (
                        (
                          part + 1
                        ) - 1
                      ) * (
                        12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
                      ) + 1
                    ) - 1
                  )
                ) - (
                  1 << (
                    (
                      (
                        part - 1
                      ) * (
                        12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
                      ) + 1
                    ) - 1
                  )
                )
              )
            ) AS BIGINT) * 281543712968705
          ) & 37191016277640225
        ) % 31 AS INT),
        0
      )
    ) > 25
  ) AS has_month_hole,
  orders,
  birth_age_count * CASE WHEN birth_ages_in_fives >= 4 THEN 5 ELSE COALESCE(births_width, 1) END AS birth_ages,
  CASE WHEN youngest_woman <= 15 THEN youngest_woman END AS first_women_age,
  CASE
    WHEN oldest_woman + COALESCE(women_width, CASE WHEN women_in_fives THEN 5 ELSE 1 END) > 44
    THEN oldest_woman
  END AS last_women_age,
  births_finding,
  error_finding
FROM tfr__year_totals__without_age_totals AS without_age_totals
WINDOW peers AS (PARTITION BY year, part, LEAST(stratum, 1))
{%- endmacro %}
{# 754ca40035918d6e #}
{% macro _duckdb_counted_groups(call) -%}
SELECT
  counted.*,
  stratum_labels.stratum
FROM tfr__counted_groups__counted AS counted
INNER JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}counted.strata_{{ n }} IS NOT DISTINCT FROM stratum_labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
LEFT JOIN tfr__year_totals AS years
  ON stratum_labels.stratum = years.stratum AND counted.year = years.year AND counted.part = years.part
WHERE
  NOT COALESCE(
    (
      counted.is_ageless AND years.counts_ageless = 0
    )
    OR (
      counted.is_orderless AND years.counts_orderless = 0
    ),
    FALSE
  )
{%- endmacro %}
{# 1750f5192a83ed17 #}
{% macro _duckdb_breakdown_guard__found(call) -%}
SELECT
  split_names.name
FROM tfr__split_names AS split_names
CROSS JOIN tfr__counted_groups AS born
WHERE
  NOT CASE
    WHEN {{ call.sql.split }} <> 'age' AND {{ call.sql.split }} <> 'birth_order'
    THEN LOWER({{ call.sql.split }})
  END IS NULL
GROUP BY
  split_names.name
HAVING
  NOT COALESCE(BOOL_OR(CAST(CONTAINS(born.levels, '<>' || split_names.name || '=') AS BOOLEAN)), FALSE)
{%- endmacro %}
{# a7b6c9cfb55baf41 #}
{% macro _duckdb_breakdown_guard(call) -%}
SELECT
  '<<bad_split>>' || CAST(CASE WHEN COALESCE({{ call.sql.split }}, '') = '' THEN '' ELSE MIN(name) END AS TEXT) AS error_finding
FROM tfr__breakdown_guard__found AS found
{%- endmacro %}
{# 9d9dc2cbd35878fb #}
{% macro _duckdb_age_spans__listed(call) -%}
SELECT
  tallies.year,
  years.layout,
  tallies.is_women,
  tallies.age,
  COALESCE(tallies.age_width, CASE WHEN NOT tallies.is_women THEN 1 WHEN years.women_in_fives THEN 5 END) AS width,
  BOOL_OR(CAST(tallies.is_women AND (
    tallies.exposure > 0 OR tallies.is_missing
  ) AS BOOLEAN)) AS has_women,
  BOOL_OR(CAST(years.births_in_fives AS BOOLEAN)) AS births_in_fives
FROM tfr__tallies AS tallies
INNER JOIN tfr__year_totals AS years
  ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
WHERE
  tallies.source <> 'census' AND NOT tallies.age IS NULL AND years.year_has_births
GROUP BY
  1,
  2,
  3,
  4,
  5
{%- endmacro %}
{# 376ce51bfb9d3325 #}
{% macro _duckdb_age_spans__stepped(call) -%}
SELECT
  *,
  CASE WHEN is_women AND age >= 8 THEN age - LAG(age) OVER (PARTITION BY is_women, age >= 8 ORDER BY age ASC) END AS step
FROM tfr__age_spans__listed AS listed
{%- endmacro %}
{# 285b54ab9ccd2793 #}
{% macro _duckdb_age_spans__widened(call) -%}
SELECT
  year,
  layout,
  is_women,
  age,
  age + COALESCE(width, CASE WHEN MIN(NULLIF(step, 0)) OVER () = MAX(step) OVER () AND age >= 8 THEN MAX(step) OVER () END, 1) AS age_end,
  has_women,
  births_in_fives
FROM tfr__age_spans__stepped AS stepped
{%- endmacro %}
{# 0ae01d9a2aa26aa3 #}
{% macro _duckdb_age_spans__bounded(call) -%}
SELECT
  year,
  layout,
  is_women,
  age,
  age_end,
  BOOL_OR(CAST(has_women AS BOOLEAN)) AS has_women,
  BOOL_OR(CAST(births_in_fives AS BOOLEAN)) AS births_in_fives,
  MIN(
    CASE
      WHEN is_women AND age_end > LEAST({{ call.sql.min_age }}, 15) AND age <= GREATEST({{ call.sql.max_age }}, 44)
      THEN age
    END
  ) OVER (PARTITION BY year, layout) AS first_age,
  MAX(
    CASE
      WHEN is_women AND age_end > LEAST({{ call.sql.min_age }}, 15) AND age <= GREATEST({{ call.sql.max_age }}, 44)
      THEN age_end
    END
  ) OVER (PARTITION BY year, layout) AS last_end
FROM tfr__age_spans__widened AS widened
GROUP BY
  1,
  2,
  3,
  4,
  5
{%- endmacro %}
{# 2430e0021ff5feab #}
{% macro _duckdb_age_spans(call) -%}
SELECT
  *,
  LEAST(GREATEST(age, first_age), last_end - 1) AS span_start,
  GREATEST(LEAST(age_end, last_end), first_age + 1) AS span_end
FROM tfr__age_spans__bounded AS bounded
WHERE
  NOT first_age IS NULL
{%- endmacro %}
{# cffc260404649de7 #}
{% macro _duckdb_age_groups__reached(call) -%}
SELECT
  *,
  MAX(span_end) OVER (
    PARTITION BY year, layout
    ORDER BY span_start ASC, span_end DESC
    ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
  ) AS reach,
  MAX(age_end) OVER (
    PARTITION BY year, layout, is_women
    ORDER BY age ASC, age_end ASC
    ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
  ) AS own_reach,
  age_end > first_age AND age < last_end AS is_inside
FROM tfr__age_spans AS age_spans
{%- endmacro %}
{# 5f79f731f82c5e59 #}
{% macro _duckdb_age_groups__grouped(call) -%}
SELECT
  *,
  MAX(CASE WHEN reach IS NULL OR span_start >= reach THEN span_start END) OVER earlier AS group_age,
  MAX(span_end) OVER earlier AS group_end
FROM tfr__age_groups__reached AS reached
WINDOW earlier AS (PARTITION BY year, layout ORDER BY span_start ASC, span_end DESC)
{%- endmacro %}
{# 238127ddbc3472e8 #}
{% macro _duckdb_age_groups(call) -%}
SELECT
  year,
  layout,
  is_women,
  age,
  age_end - age AS own_width,
  group_age,
  group_end - group_age AS group_width,
  is_inside,
  is_inside
  OR (
    age < first_age AND {{ call.sql.min_age }} < 16 AND first_age < 16
  )
  OR (
    age >= last_end AND {{ call.sql.max_age }} > 43 AND last_end > 44
  ) AS counts_births,
  CASE
    WHEN has_women
    THEN GREATEST(LEAST(age_end, {{ call.sql.max_age }} + 1, 45) - GREATEST(age, {{ call.sql.min_age }}, 15), 0)
    ELSE 0
  END AS core_ages,
  CASE
    WHEN age < own_reach AND is_inside
    THEN '<<ages_overlap>>' || CAST(age AS TEXT) || '<>' || CAST(year AS TEXT)
    WHEN span_start < reach AND span_end > reach
    THEN '<<ages_do_not_nest>>' || CAST(age AS TEXT)
    WHEN births_in_fives AND NOT is_women AND age BETWEEN 20 AND 39 AND group_end - group_age = 1
    THEN '<<births_in_fives>>'
  END AS error_finding
FROM tfr__age_groups__grouped AS grouped
WHERE
  group_end > {{ call.sql.min_age }} AND group_age <= {{ call.sql.max_age }}
{%- endmacro %}
{# ca1cea3072c25d9a #}
{% macro _duckdb_input_guard__ages(call) -%}
SELECT
  MIN(error_finding) AS error_finding
FROM tfr__age_groups AS age_groups
{%- endmacro %}
{# c9cc4a9c48304358 #}
{% macro _duckdb_option_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE(COALESCE({{ call.sql.top_order }}, 5) BETWEEN 2 AND 8 AND COALESCE({{ call.sql.top_order }}, 5) % 1 = 0, FALSE)
    THEN '<<out_of_range>>top_order<>2<>8'
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND {{ call.sql.min_age }} % 1 = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND {{ call.sql.max_age }} % 1 = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
    WHEN NOT COALESCE({{ call.sql.tempo }}, '') IN ('centered', 'trailing', 'previous')
    THEN '<<bad_tempo>>'
    WHEN NOT COALESCE({{ call.sql.tempo_span }} BETWEEN 1 AND 25 AND {{ call.sql.tempo_span }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>tempo_span<>1<>25'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.mean_age_digits }}, 0) BETWEEN 0 AND 12
      AND COALESCE({{ call.sql.mean_age_digits }}, 0) % 1 = 0,
      FALSE
    )
    THEN '<<out_of_range>>mean_age_digits<>0<>12'
    WHEN NOT COALESCE({{ call.sql.history }}, '') IN ('observed', 'stationary')
    THEN '<<bad_history>>'
    WHEN NOT COALESCE({{ call.sql.period }}, '') IN ('year', 'quarter', 'month')
    THEN '<<bad_period>>'
    WHEN NOT COALESCE({{ call.sql.pool_years }} BETWEEN 1 AND 25 AND {{ call.sql.pool_years }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>pool_years<>1<>25'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.pool_from }}, 0) BETWEEN 0 AND 2500 AND COALESCE({{ call.sql.pool_from }}, 0) % 1 = 0,
      FALSE
    )
    THEN '<<bad_pool_from>>'
    WHEN {{ call.sql.pool_years }} > 1 AND {{ call.sql.period }} <> 'year'
    THEN '<<pooled_parts>>'
  END AS error_finding
{%- endmacro %}
{# 5fca1d340acacd98 #}
{% macro _duckdb_settings__whole(call) -%}
SELECT
  BOOL_OR(CAST(has_rates AS BOOLEAN)) AS has_rates,
  BOOL_OR(CAST(has_exposure AS BOOLEAN)) AS has_exposure,
  BOOL_OR(CAST(from_survey AS BOOLEAN)) AS from_survey,
  BOOL_OR(CAST(has_women AS BOOLEAN)) AS has_women,
  BOOL_OR(CAST(has_census AS BOOLEAN)) AS has_census,
  BOOL_OR(CAST(has_census_women AS BOOLEAN)) AS has_census_women,
  BOOL_OR(CAST(has_grouped_census AS BOOLEAN)) AS has_grouped_census,
  SUM(births_all) AS births_all,
  SUM(CASE WHEN is_registry AND exposure > 0 THEN births_all * mean_weight END) / NULLIF(SUM(CASE WHEN exposure > 0 THEN births_all END), 0) AS mean_weight,
  (
    SUM(CASE WHEN exposure > 0 THEN births_all END)
  ) / NULLIF((
    SUM(CASE WHEN has_births THEN exposure END)
  ), 0) AS per_woman,
  MIN(CASE WHEN has_births THEN year END) AS first_year,
  MAX(highest_order) AS highest_order,
  LEAST(MAX(highest_parity), MAX(highest_census_parity)) AS highest_parity,
  BOOL_OR(CAST(has_births AND has_census_women AS BOOLEAN)) AS census_meets_births,
  SUM(looks_like_total) > 0 AS has_parity_totals,
  COUNT(DISTINCT CASE WHEN NOT (
    stratum <= 0
  ) THEN stratum END) AS strata_count,
  COUNT(DISTINCT CASE WHEN has_births THEN year * 12 + part END) AS period_count,
  COALESCE(MAX(births_finding), MAX(error_finding)) AS error_finding
FROM tfr__year_totals AS year_totals
{%- endmacro %}
{# 2af41f2816b124d1 #}
{% macro _duckdb_settings(call) -%}
SELECT
  has_rates,
  NOT error_finding IS NULL AS has_bad_rows,
  COALESCE(from_survey, FALSE) AS from_survey,
  NOT highest_order IS NULL AS has_orders,
  COALESCE({{ call.sql.top_order }}, GREATEST(LEAST(5, highest_order, highest_parity + 1), 2)) AS open_order,
  strata_count > 100000 OR strata_count * period_count > 10000000 AS is_too_large,
  COALESCE(
    error_finding,
    CASE
      WHEN births_all > 0 AND first_year IS NULL AND {{ call.sql.period }} <> 'year'
      THEN '<<no_known_part>>'
      WHEN first_year IS NULL OR births_all = 0
      THEN '<<no_known_year>>'
      WHEN has_rates AND (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<rates_with_population>>'
      WHEN NOT has_women AND (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<no_women>>population'
      WHEN has_census AND NOT has_census_women
      THEN '<<no_women>>census'
      WHEN (
        mean_weight BETWEEN 3.02 AND 3.8 OR mean_weight BETWEEN 6.7 AND 8.3 OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END > 0.016 * mean_weight
      AND NOT from_survey
      AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)babys_weight(\W|$)')
      THEN '<<babys_weight>>'
      WHEN has_grouped_census
      THEN '<<grouped_census>>'
      WHEN NOT {{ call.sql.census }} IS NULL AND NOT census_meets_births
      THEN '<<census_of_other_years>>'
      WHEN has_parity_totals
      THEN '<<total_of_parities>>'
      WHEN {{ call.sql.top_order }} > highest_parity + 1
      THEN '<<top_order_above_parity>>' || CAST(highest_parity + 1 AS TEXT)
      WHEN strata_count > 100000 OR strata_count * period_count > 10000000
      THEN '<<too_many_strata>>' || CAST(strata_count AS TEXT)
    END
  ) AS error_finding
FROM tfr__settings__whole AS whole
{%- endmacro %}
{# 4573684ff0a5c47f #}
{% macro _duckdb_input_guard(call) -%}
SELECT
  COALESCE(option_guard.error_finding, settings.error_finding, ages.error_finding) AS error_finding
FROM tfr__option_guard AS option_guard
CROSS JOIN tfr__settings AS settings
CROSS JOIN tfr__input_guard__ages AS ages
{%- endmacro %}
{# 3a2fb8152b63d254 #}
{% macro _duckdb_totals_guard__applied(call) -%}
SELECT
  CASE
    WHEN {{ call.sql.rolling }} AND (
      {{ call.sql.pool_years }} < 2 OR NOT {{ call.sql.pool_from }} IS NULL
    )
    THEN '<<rolling_without_pools>>'
    WHEN has_rates
    AND (
      {{ call.sql.totals }} OR {{ call.sql.subtotals }}
    )
    AND (
      (
        {{ call.sql.strata_count }}
      ) > 0
    )
    THEN '<<needs_counts>>totals'
    WHEN has_rates AND {{ call.sql.spread_unknown }}
    THEN '<<needs_counts>>spread_unknown'
  END AS error_finding
FROM tfr__settings AS settings
{%- endmacro %}
{# 89ffe0eebf09c9f1 #}
{% macro _duckdb_disclosure_guard__applied(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.min_count }} BETWEEN 1 AND 10000 AND {{ call.sql.min_count }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>min_count<>1<>10,000'
    WHEN {{ call.sql.subtotals }} AND (
      {{ call.sql.strata_count }}
    ) > 4
    THEN '<<too_many_tiers>>'
    WHEN {{ call.sql.rolling }}
    THEN '<<rolling_protected>>'
    WHEN has_rates
    THEN '<<needs_counts>>min_count'
    WHEN from_survey
    THEN '<<survey_protected>>'
  END AS error_finding
FROM tfr__settings AS settings
{%- endmacro %}
{# 18f2d62754578bef #}
{% macro _duckdb_overlap_guard__widths(call) -%}
SELECT
  year,
  exposure,
  layout // 100 AS women_width,
  MAX(CASE WHEN exposure > 0 THEN layout // 100 END) OVER (PARTITION BY year, part) AS widest
FROM tfr__year_totals AS year_totals
WHERE
  NOT (
    stratum <= 0
  ) AND year_has_births AND NOT year IS NULL
{%- endmacro %}
{# f7907f7df7ee98b9 #}
{% macro _duckdb_coverage__wholes(call) -%}
SELECT
  place,
  dimension,
  year,
  BOOL_OR(CAST(source = 'births' AS BOOLEAN)) AS of_births,
  BOOL_OR(CAST(source = 'population' AS BOOLEAN)) AS of_women
FROM tfr__label_totals AS label_totals
WHERE
  role = 'total'
GROUP BY
  place,
  dimension,
  year
{%- endmacro %}
{# 1a25fbf4c1c95ae1 #}
{% macro _duckdb_coverage__no_parts(call) -%}
SELECT DISTINCT
  place,
  dimension,
  year,
  label
FROM tfr__label_totals AS label_totals
WHERE
  role IN ('total', 'within')
{%- endmacro %}
{# 3398ba4f6e36eb0b #}
{% macro _duckdb_coverage__parts(call) -%}
SELECT
  given.*,
  given.source = 'population' AS of_women,
  MIN(given.source) OVER one_age <> MAX(given.source) OVER one_age AS has_both
FROM tfr__margins AS given
LEFT JOIN tfr__coverage__no_parts AS no_parts
  ON given.place = no_parts.place
  AND given.dimension = no_parts.dimension
  AND given.year = no_parts.year
  AND given.label = no_parts.label
WHERE
  given.source IN ('births', 'registry', 'population')
  AND NOT (
    given.place <= 0
  )
  AND NOT given.age IS NULL
  AND no_parts.label IS NULL
WINDOW one_age AS (PARTITION BY given.place, given.dimension, given.year, given.age)
{%- endmacro %}
{# 5d0e73dba9b0e50f #}
{% macro _duckdb_coverage__grouped(call) -%}
SELECT
  *,
  MAX(CASE WHEN has_both THEN age END) OVER (PARTITION BY place, dimension, year ORDER BY age ASC) AS from_age
FROM tfr__coverage__parts AS parts
{%- endmacro %}
{# a749bd507593dbd8 #}
{% macro _duckdb_coverage__paired(call) -%}
SELECT
  place,
  dimension,
  year,
  from_age,
  label,
  is_unknown,
  SUM(CASE WHEN NOT of_women THEN amount END) AS born,
  NULLIF(SUM(CASE WHEN of_women THEN amount END), 0) AS women
FROM tfr__coverage__grouped AS grouped
WHERE
  NOT from_age IS NULL
GROUP BY
  place,
  dimension,
  year,
  from_age,
  label,
  is_unknown
{%- endmacro %}
{# 0c7252d09514be8e #}
{% macro _duckdb_coverage__weighed(call) -%}
SELECT
  *,
  women * SUM(born) OVER one_age / SUM(women) OVER one_age AS predicted,
  COUNT(born) OVER one_year = 0 AS has_no_births,
  SUM(born) OVER one_year = 0 AND SUM(born) OVER (PARTITION BY place, dimension, label) >= 100 AS falls_to_zero,
  COUNT(women) OVER (PARTITION BY dimension, label) > 0 AS ever_has_women,
  COUNT(born + women) OVER (PARTITION BY dimension) > 0 AS is_shared
FROM tfr__coverage__paired AS paired
WINDOW one_age AS (PARTITION BY place, dimension, year, from_age), one_year AS (PARTITION BY place, dimension, year, label)
{%- endmacro %}
{# efcb589854b944a7 #}
{% macro _duckdb_coverage__by_label(call) -%}
SELECT
  place,
  dimension,
  year,
  label,
  is_unknown,
  ever_has_women,
  SUM(born) AS born,
  SUM(CASE WHEN has_no_births OR falls_to_zero OR (
    born IS NULL AND predicted >= 30
  ) THEN predicted ELSE 0 END) AS lacking,
  COALESCE(SUM(CASE WHEN women IS NULL THEN born END), 0) AS unmatched
FROM tfr__coverage__weighed AS weighed
WHERE
  is_shared
GROUP BY
  place,
  dimension,
  year,
  label,
  is_unknown,
  ever_has_women
{%- endmacro %}
{# 46cf840c1fc82f2f #}
{% macro _duckdb_coverage__by_column(call) -%}
SELECT
  place,
  dimension,
  year,
  SUM(born) AS born,
  SUM(lacking) AS lacking,
  SUM(unmatched) AS unmatched,
  SUM(CASE WHEN lacking >= 30 AND NOT is_unknown THEN lacking ELSE 0 END) AS without_births,
  SUM(CASE WHEN unmatched >= 30 / 3 AND ever_has_women THEN unmatched ELSE 0 END) AS without_women,
  SUM(CASE WHEN NOT ever_has_women AND NOT is_unknown THEN unmatched ELSE 0 END) AS unplaced,
  MIN(CASE WHEN lacking >= 30 OR (
    unmatched > 0 AND NOT is_unknown
  ) THEN label END) AS example
FROM tfr__coverage__by_label AS by_label
GROUP BY
  place,
  dimension,
  year
{%- endmacro %}
{# c5dba6892ba7975b #}
{% macro _duckdb_coverage(call) -%}
SELECT
  by_column.place,
  by_column.dimension,
  by_column.year,
  CASE
    WHEN by_column.without_births > GREATEST(2 * by_column.unmatched, 0.005 * by_column.born)
    AND NOT COALESCE(wholes.of_births, FALSE)
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)levels_differ(\W|$)')
      THEN '<<births_lack_level>>' || CAST(by_column.dimension AS TEXT) || '<>' || CAST(by_column.example AS TEXT)
    END
    WHEN by_column.unmatched <= 2 * by_column.lacking OR wholes.of_women
    THEN NULL
    WHEN by_column.without_women > 0.005 * by_column.born
    OR by_column.unplaced > GREATEST(2 * 0.005 * by_column.born, 30 / 3)
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)levels_differ(\W|$)')
      THEN '<<women_lack_level>>' || CAST(by_column.dimension AS TEXT) || '<>' || CAST(COALESCE(by_column.example, '') AS TEXT)
    END
  END AS null_finding,
  CASE
    WHEN by_column.unplaced BETWEEN GREATEST(0.005 * by_column.born, 30 / 3) AND 2 * 0.005 * by_column.born
    AND by_column.unmatched > 2 * by_column.lacking
    AND NOT COALESCE(wholes.of_women, FALSE)
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)levels_differ(\W|$)')
      THEN '<<unplaced_level>>' || CAST(by_column.dimension AS TEXT) || '<>' || CAST(by_column.example AS TEXT)
    END
  END AS note_finding
FROM tfr__coverage__by_column AS by_column
LEFT JOIN tfr__coverage__wholes AS wholes
  ON by_column.place = wholes.place AND by_column.dimension = wholes.dimension AND by_column.year = wholes.year
{%- endmacro %}
{# e048692711b62f4b #}
{% macro _duckdb_label_steps__followed(call) -%}
SELECT
  *,
  DENSE_RANK() OVER (PARTITION BY source, place, dimension ORDER BY year ASC) AS year_number
FROM tfr__added_labels AS added_labels
WHERE
  CASE WHEN place <= 0 THEN source = 'population' ELSE NOT is_shared AND amount > 0 END
  AND kind <> 'month'
  AND source <> 'census'
  AND NOT (
    source = 'population' AND kind IN ('moment', 'day')
  )
{%- endmacro %}
{# 588cd2a605aaf4ea #}
{% macro _duckdb_label_steps__beside(call) -%}
SELECT
  *,
  LAG(year_number) OVER along_years AS number_before,
  LEAD(year_number) OVER along_years AS number_after,
  cells >= all_cells / 2 AND is_split AS is_regular
FROM tfr__label_steps__followed AS followed
WINDOW along_years AS (PARTITION BY source, place, dimension, label ORDER BY year ASC)
{%- endmacro %}
{# 6c0e5bc8b29b59b6 #}
{% macro _duckdb_label_steps__yearly(call) -%}
SELECT
  source,
  place,
  dimension,
  year,
  COUNT(*) AS label_count,
  SUM(amount) AS amount,
  SUM(CASE WHEN is_regular THEN skipped ELSE 0 END) AS skipped,
  SUM(CASE WHEN is_regular AND COALESCE(number_before, 0) < year_number - 1 THEN amount ELSE 0 END) AS came,
  SUM(CASE WHEN is_regular AND COALESCE(number_after, 0) <> year_number + 1 THEN amount ELSE 0 END) AS will_go,
  SUM(CASE WHEN is_regular AND number_after = year_number + 2 AND amount >= 30 THEN amount END) AS will_skip
FROM tfr__label_steps__beside AS beside
GROUP BY
  source,
  place,
  dimension,
  year
{%- endmacro %}
{# b8dc67da25472616 #}
{% macro _duckdb_label_steps__compared(call) -%}
SELECT
  *,
  LAG(amount) OVER in_time AS amount_before,
  amount - LAG(amount) OVER in_time AS change,
  CASE WHEN came < amount THEN came - LAG(will_go) OVER in_time ELSE 0 END AS gained,
  CASE WHEN source = 'population' THEN 0.08 / 2 ELSE 0.08 END * SQRT(year - LAG(year) OVER in_time) AS usual_share,
  CASE WHEN came = 0 THEN LAG(will_skip) OVER in_time END AS skipped_year
FROM tfr__label_steps__yearly AS yearly
WINDOW in_time AS (PARTITION BY source, place, dimension ORDER BY year ASC)
{%- endmacro %}
{# c003bf6ed16373ab #}
{% macro _duckdb_label_steps__stepped(call) -%}
SELECT
  *,
  SUM(
    CASE
      WHEN LEAST(ABS(change), ABS(gained)) > usual_share * amount_before
      AND change * gained > 0
      AND (
        POWER(change, 2) > 25 * (
          amount + amount_before
        )
      )
      THEN CASE WHEN change > 0 THEN 1 ELSE -1 END
      ELSE 0
    END
  ) OVER (PARTITION BY source, place, dimension ORDER BY year ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS side
FROM tfr__label_steps__compared AS compared
{%- endmacro %}
{# 1188c5b5eb724bc3 #}
{% macro _duckdb_label_steps(call) -%}
SELECT
  place,
  dimension,
  year,
  CASE
    WHEN 3 * COUNT(*) OVER (PARTITION BY source, place, dimension, side) < 2 * COUNT(*) OVER (PARTITION BY source, place, dimension)
    OR (
      NOT (
        place <= 0
      ) AND GREATEST(skipped, COALESCE(skipped_year, 0)) > 0.005 * amount
    )
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)levels_change(\W|$)')
      THEN '<<levels_change>>' || CAST(CASE WHEN SUBSTRING(dimension, 1, 3) = 'by ' THEN SUBSTRING(dimension, 4) ELSE dimension END AS TEXT)
    END
  END AS null_finding
FROM tfr__label_steps__stepped AS stepped
{%- endmacro %}
{# 9d4c01039dba67ab #}
{% macro _duckdb_label_spikes__beside(call) -%}
SELECT
  place,
  dimension,
  year,
  amount,
  whole,
  LAG(amount) OVER along_years AS earlier,
  LEAD(amount) OVER along_years AS later,
  whole - (
    LAG(whole) OVER along_years + LEAD(whole) OVER along_years
  ) / 2 AS sum_change,
  LEAD(year) OVER along_years - LAG(year) OVER along_years = 2 AS is_between
FROM tfr__added_labels AS added_labels
WHERE
  kind <> 'month' AND NOT is_unknown AND is_split AND NOT (
    place <= 0
  )
WINDOW along_years AS (PARTITION BY source, place, dimension, label ORDER BY year ASC)
{%- endmacro %}
{# d9183df5901e5267 #}
{% macro _duckdb_label_spikes(call) -%}
SELECT
  place,
  dimension,
  year,
  CASE
    WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)rates_step(\W|$)')
    THEN '<<label_step>>' || CAST(dimension AS TEXT)
  END AS null_finding
FROM tfr__label_spikes__beside AS beside
WHERE
  is_between
  AND amount < whole
  AND (
    sum_change / NULLIF((
      amount - (
        earlier + later
      ) / 2
    ), 0)
  ) BETWEEN 0.5 AND 2
  AND CASE
    WHEN earlier IS NULL OR later IS NULL
    THEN 0
    WHEN amount > 1 * 1.6 * GREATEST(earlier, later)
    AND (
      POWER((
        amount - GREATEST(earlier, later)
      ), 2) > 25 * (
        2 * (
          amount + GREATEST(earlier, later)
        )
      )
    )
    THEN amount - GREATEST(earlier, later)
    WHEN 1.6 * amount < LEAST(earlier, later)
    AND (
      POWER((
        amount - LEAST(earlier, later)
      ), 2) > 25 * (
        2 * (
          amount + LEAST(earlier, later)
        )
      )
    )
    THEN LEAST(earlier, later) - amount
    ELSE 0
  END > 2 * 0.005 * whole
{%- endmacro %}
{# d78623eafa058da9 #}
{% macro _duckdb_level_findings__found(call) -%}
SELECT
  *
FROM tfr__overlap_findings AS overlap_findings
UNION ALL
SELECT
  *
FROM tfr__coverage AS coverage
UNION ALL
SELECT
  *,
  NULL AS note_finding
FROM tfr__label_steps AS label_steps
UNION ALL
SELECT
  *,
  NULL AS note_finding
FROM tfr__label_spikes AS label_spikes
{%- endmacro %}
{# d28da814ebc0deac #}
{% macro _duckdb_level_findings(call) -%}
SELECT DISTINCT
  {% for n in call.strata %}places.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  found.place <= 0 AS of_total,
  found.dimension,
  found.year,
  found.null_finding,
  found.note_finding
FROM tfr__level_findings__found AS found
LEFT JOIN tfr__places AS places
  ON found.place = places.place
WHERE
  NOT found.null_finding IS NULL OR NOT found.note_finding IS NULL
{%- endmacro %}
{# fab9c417385ade32 #}
{% macro _duckdb_overlap_guard__applied(call) -%}
SELECT
  COALESCE(
    (
      SELECT
        MAX(null_finding)
      FROM tfr__level_findings AS level_findings
      WHERE
        of_total AND NOT CONTAINS(null_finding, '<<levels_change>>')
    ),
    '<<strata_ages_differ>>' || CAST(MIN(year) AS TEXT)
  ) AS error_finding
FROM tfr__overlap_guard__widths AS widths
WHERE
  (
    {{ call.sql.totals }} OR {{ call.sql.subtotals }}
  ) AND exposure >= 200 AND women_width < widest
{%- endmacro %}
{# 6137405bb7c456bc #}
{% macro _duckdb_own_years__reached(call) -%}
SELECT
  *,
  (
    year < MIN(CASE WHEN has_women THEN year END) OVER () - 1
    OR year > MAX(CASE WHEN has_women THEN year END) OVER () + 1
  )
  AND (
    MIN(covers_from) OVER one_year = MAX(covers_to) OVER one_year OR year IN (0, 1, 1899, 1900)
  ) AS is_placeholder
FROM tfr__year_totals AS year_totals
WINDOW one_year AS (PARTITION BY year, part)
{%- endmacro %}
{# 07091b98150a7010 #}
{% macro _duckdb_own_years__in_use(call) -%}
SELECT
  stratum,
  MIN(CASE WHEN has_births OR has_women THEN year END) AS first_year,
  MAX(CASE WHEN has_births OR has_women THEN year END) AS last_year,
  COALESCE((
    SUM(CASE WHEN year IS NULL OR is_placeholder THEN births_all END)
  ) / NULLIF((
    SUM(births_all)
  ), 0), 0) AS undated_share,
  BOOL_OR(CAST(year IS NULL AND births_all > 0 AS BOOLEAN)) AS has_undated_births
FROM tfr__own_years__reached AS reached
GROUP BY
  stratum
HAVING
  BOOL_OR(CAST(has_births OR has_women AS BOOLEAN))
{%- endmacro %}
{# b189bb2e49fb523b #}
{% macro _duckdb_own_calendar__summed(call) -%}
SELECT
  year,
  part,
  year * 12 + part AS position,
  (
    (
      367 * (
        (
          (
            part + 1
          ) - 1
        ) * (
          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
        ) + 1
      ) - 362
    ) // 12 - CASE
      WHEN (
        (
          (
            part + 1
          ) - 1
        ) * (
          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
        ) + 1
      ) > 2
      THEN 2 - CASE WHEN year % 4 = 0 AND (
        year % 100 <> 0 OR year % 400 = 0
      ) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) - (
    (
      367 * (
        (
          part - 1
        ) * (
          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
        ) + 1
      ) - 362
    ) // 12 - CASE
      WHEN (
        (
          part - 1
        ) * (
          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
        ) + 1
      ) > 2
      THEN 2 - CASE WHEN year % 4 = 0 AND (
        year % 100 <> 0 OR year % 400 = 0
      ) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) AS days,
  COALESCE((
    SUM(births_all)
  ) * (
    (
      SUM(births_all)
    ) / NULLIF((
      SUM(births_all * mean_weight)
    ), 0)
  ), 0) * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END > 999.5 AS is_large,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  SUM(births_all) AS births_all,
  SUM(CASE WHEN exposure > 0 THEN 0 ELSE births_all END) AS births_without_women,
  SUM(CASE WHEN from_survey THEN exposure END) AS surveyed,
  SUM(CASE WHEN from_survey THEN exposure * mean_weight END) AS surveyed_squares
FROM tfr__year_totals AS year_totals
WHERE
  NOT year IS NULL AND NOT (
    stratum <= 0
  )
GROUP BY
  year,
  part
HAVING
  BOOL_OR(CAST(has_births AS BOOLEAN))
{%- endmacro %}
{# 82f1c8e32fa9587e #}
{% macro _duckdb_own_calendar__placed(call) -%}
SELECT
  *,
  position <= MIN(CASE WHEN is_large THEN position END) OVER ()
  OR position >= MAX(CASE WHEN is_large THEN position END) OVER () AS is_at_an_end,
  year - (
    (
      year - COALESCE({{ call.sql.pool_from }}, MIN(year) OVER ())
    ) % GREATEST({{ call.sql.pool_years }}, 1) + GREATEST({{ call.sql.pool_years }}, 1)
  ) % GREATEST({{ call.sql.pool_years }}, 1) AS pool,
  EXTRACT(DAY FROM covers_from) AS first_day,
  EXTRACT(DAY FROM covers_to) AS last_day,
  LEAD(year) OVER in_time IS NULL
  AND LAG(surveyed) OVER in_time - surveyed > GREATEST(0.1 * LAG(surveyed) OVER in_time, 4 * SQRT(LAG(surveyed_squares) OVER in_time)) AS ends_in_interviews
FROM tfr__own_calendar__summed AS summed
WINDOW in_time AS (ORDER BY position ASC)
{%- endmacro %}
{# 3ab2fc36bee79b87 #}
{% macro _duckdb_own_calendar(call) -%}
SELECT
  year,
  part,
  pool,
  COUNT(*) OVER (PARTITION BY pool, part) >= {{ call.sql.pool_years }} AS is_whole_pool,
  CAST(days AS DOUBLE) / (
    365 + CASE WHEN year % 4 = 0 AND (
      year % 100 <> 0 OR year % 400 = 0
    ) THEN 1 ELSE 0 END
  ) AS duration,
  COALESCE(
    is_at_an_end
    AND (
      EXTRACT(MONTH FROM covers_from) > (
        (
          part - 1
        ) * (
          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
        ) + 1
      )
      OR EXTRACT(MONTH FROM covers_to) < (
        (
          (
            part + 1
          ) - 1
        ) * (
          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
        ) + 1
      ) - 1
      OR (
        {{ call.sql.period }} <> 'year' AND (
          first_day > 3 OR last_day < LEAST(28, days - 2)
        )
      )
    )
    OR (
      ends_in_interviews
      AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)partial_period(\W|$)')
    ),
    FALSE
  ) AS is_partial,
  COALESCE(
    is_at_an_end
    AND is_large
    AND (
      first_day > 7 OR last_day < 25
    )
    AND MIN(LEAST(first_day, last_day)) OVER () < MAX(GREATEST(first_day, last_day)) OVER (),
    FALSE
  ) AS stops_short,
  births_without_women > 0.01 * births_all AND births_without_women < births_all AS has_births_without_women
FROM tfr__own_calendar__placed AS placed
{%- endmacro %}
{# b65b6f6099d0eff8 #}
{% macro _duckdb_calendar__applied(call) -%}
SELECT
  member.year,
  member.part,
  ending.year - {{ call.sql.pool_years }} + 1 AS pool,
  COUNT(*) OVER (PARTITION BY ending.year) >= {{ call.sql.pool_years }} AS is_whole_pool,
  member.duration,
  member.is_partial,
  member.stops_short,
  member.has_births_without_women
FROM tfr__own_calendar AS member
CROSS JOIN tfr__own_calendar AS ending
WHERE
  ending.year - member.year BETWEEN 0 AND {{ call.sql.pool_years }} - 1 AND member.part = ending.part
{%- endmacro %}
{# 04b1277472400054 #}
{% macro _duckdb_coded_order__by_order(call) -%}
SELECT
  birth_order,
  SUM(CASE WHEN is_registry THEN row_count WHEN NOT has_rates THEN amount END) AS born
FROM tfr__known_counts AS known_counts
WHERE
  birth_order > 5
GROUP BY
  birth_order
{%- endmacro %}
{# b8bea4e24e0d7fc6 #}
{% macro _duckdb_coded_order__beside(call) -%}
SELECT
  *,
  CASE WHEN LAG(birth_order) OVER upwards = birth_order - 1 THEN LAG(born) OVER upwards ELSE 0 END AS one_below,
  CASE WHEN LAG(birth_order, 2) OVER upwards = birth_order - 2 THEN LAG(born, 2) OVER upwards ELSE 0 END AS two_below,
  LEAD(birth_order) OVER upwards IS NULL AS is_last
FROM tfr__coded_order__by_order AS by_order
WINDOW upwards AS (ORDER BY birth_order ASC)
{%- endmacro %}
{# 5b524517157be898 #}
{% macro _duckdb_coded_order(call) -%}
SELECT
  MIN(birth_order) AS birth_order
FROM tfr__coded_order__beside AS beside
WHERE
  birth_order >= 9
  AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)order_spike(\W|$)')
  AND (
    (
      (
        birth_order = 9 OR (
          one_below = 0 AND born >= 30
        )
      )
      AND (
        born > one_below + 3 * SQRT(one_below) + 2
      )
    )
    OR (
      birth_order = 9 AND is_last AND one_below >= 30 / 3 AND (
        one_below > two_below + 2 * SQRT(two_below) + 0
      )
    )
  )
{%- endmacro %}
{# f18893a69244241a #}
{% macro _duckdb_own_years__wanted(call) -%}
SELECT
  in_use.stratum,
  in_use.has_undated_births OR in_use.undated_share > 0.005 / 5 AS has_undated_births,
  in_use.undated_share,
  calendar.*,
  settings.open_order,
  settings.has_rates,
  settings.has_orders,
  settings.from_survey,
  coded_order.birth_order AS coded_order
FROM tfr__own_years__in_use AS in_use
CROSS JOIN tfr__calendar AS calendar
CROSS JOIN tfr__settings AS settings
CROSS JOIN tfr__coded_order AS coded_order
WHERE
  NOT settings.is_too_large
  AND COALESCE(calendar.pool <= in_use.last_year AND calendar.pool + {{ call.sql.pool_years }} > in_use.first_year, TRUE)
{%- endmacro %}
{# 616d3148ff095012 #}
{% macro _duckdb_repeated_rows__crowded(call) -%}
SELECT DISTINCT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year
FROM tfr__births_by_age AS births_by_age
WHERE
  has_repeats
{%- endmacro %}
{# f74498c334d6b617 #}
{% macro _duckdb_repeated_rows__given(call) -%}
SELECT
  'births' AS source,
  {% for n in call.strata %}counts.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  counts.levels,
  counts.year,
  counts.part,
  counts.covers_from,
  counts.age,
  counts.age_width,
  counts.given_order AS rank_of_birth,
  counts.amount
FROM tfr__known_counts AS counts
INNER JOIN tfr__repeated_rows__crowded AS crowded
  ON {% for n in call.strata %}counts.strata_{{ n }} IS NOT DISTINCT FROM crowded.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND counts.year = crowded.year
WHERE
  NOT counts.age IS NULL
UNION ALL
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  1 AS part,
  CAST(NULL AS DATE) AS covers_from,
  age,
  age_width,
  parity AS rank_of_birth,
  women AS amount
FROM tfr__known_women AS known_women
WHERE
  source = 'population' AND is_women AND NOT year IS NULL AND age BETWEEN 8 AND 69
{%- endmacro %}
{# 5741a5fd9983b7bf #}
{% macro _duckdb_repeated_rows__keyed(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  COUNT(*) AS row_count,
  SUM(amount) AS amount,
  MIN(amount) AS lowest,
  MAX(amount) AS highest
FROM tfr__repeated_rows__given AS given
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  LOWER(REPLACE(levels, ' ', '')),
  year,
  part,
  covers_from,
  age,
  age_width,
  rank_of_birth
{%- endmacro %}
{# 72a1e9589a6af661 #}
{% macro _duckdb_repeated_rows(call) -%}
SELECT
  *,
  row_count > 1
  AND highest >= 3
  AND (
    lowest = highest OR (
      lowest >= 30 AND (
        highest <= 1.1 * lowest
      )
    )
  ) AS is_copy,
  row_count > 2
  AND highest >= 3
  AND (
    highest > 0 AND ABS(highest - (
      amount - highest
    )) <= 0.002 * (
      amount - highest
    )
  ) AS has_total,
  row_count > 1 AND highest >= 3 AS is_repeat
FROM tfr__repeated_rows__keyed AS keyed
{%- endmacro %}
{# ba8a2101990a4a92 #}
{% macro _duckdb_row_findings__yearly(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  SUM(amount) AS amount,
  SUM(CASE WHEN is_repeat THEN amount END) AS in_repeats,
  SUM(CASE WHEN is_copy THEN amount END) AS in_copies,
  SUM(CASE WHEN is_copy THEN amount - highest END) AS surplus,
  SUM(CASE WHEN row_count > 1 AND lowest = highest THEN amount END) AS in_equals,
  SUM(CASE WHEN has_total THEN amount END) AS in_totals
FROM tfr__repeated_rows AS repeated_rows
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year
HAVING
  MAX(row_count) > 1
{%- endmacro %}
{# b06386fa01a92069 #}
{% macro _duckdb_row_findings(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CASE
    WHEN (
      in_copies >= 0.9 * in_repeats AND in_repeats >= 30 AND surplus > 0.005 * amount
    )
    OR (
      in_equals > 0.9 * amount
      AND SUM(in_repeats) OVER one_year >= 30
      AND SUM(in_copies) OVER one_year >= 0.9 * SUM(in_repeats) OVER one_year
    )
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)repeated_rows(\W|$)')
      THEN '<<repeated_rows>>' || CAST(source AS TEXT)
    END
    WHEN in_totals >= 0.9 * in_repeats AND in_totals >= 100
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)total_rows(\W|$)')
      THEN '<<total_rows>>' || CAST(source AS TEXT)
    END
  END AS null_finding
FROM tfr__row_findings__yearly AS yearly
WINDOW one_year AS (PARTITION BY source, year)
{%- endmacro %}
{# f2da403d22714b03 #}
{% macro _duckdb_women_holes__sorted(call) -%}
SELECT
  *,
  CASE
    WHEN is_women
    THEN 'women'
    WHEN sex IS NULL
    OR (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(sex AS TEXT))),
        '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
    )
    THEN 'blank'
    WHEN REGEXP_MATCHES(
      LOWER(TRIM(CAST(sex AS TEXT))),
      '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?|(males?|men|남자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
    )
    THEN 'men'
    WHEN NOT (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(sex AS TEXT))),
        '^((grand |sub-? ?)?total(s|e|t)?([ ,:(].*)?|.* (sub)?total|sum|_t|both sexes|all( (ages|years|months|orders|birth orders|births|live births|parities|women|mothers|persons|regions|areas))?|all (states|countries|districts|races|origins|groups|age groups|categories|levels)|insgesamt|zusammen|gesamt|summe|ensemble|totaal|celkem|ogółem|yhteensä|[a-z0-9_]+:total|([a-zæøå]+,? )?i alt|totalt [a-zåäö]+|samtliga|alls|kokku|pavisam|iš viso|razem|spolu|összesen|skupaj|ukupno|toplam|всего|общо|σύνολο|alle (aldre|altersgruppen|leeftijden)|tous (les )?âges|todas las edades|todas as idades|ambos (os )?sexos|begge kjønn|båda könen|beide geschlechter|les deux sexes|mannen en vrouwen|総数|総計|合計|(男女)?計|总计|合计|總計|[합총소]?계|전체|tod[oa]s|tous|toutes|tutt[ie]|alle)$'
      )
    )
    AND NOT (
      REGEXP_MATCHES(LOWER(TRIM(CAST(sex AS TEXT))), '^(t|both)$')
    )
    THEN 'other'
  END AS kind
FROM tfr__known_women AS known_women
{%- endmacro %}
{# 31170ebaf89f10af #}
{% macro _duckdb_women_holes__summed(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  SUM(CASE WHEN is_women AND age BETWEEN 0 AND 130 THEN women END) AS aged,
  COALESCE(SUM(CASE WHEN is_women AND NOT COALESCE(age BETWEEN 0 AND 130, FALSE) THEN women END), 0) AS ageless,
  CASE
    WHEN BOOL_OR(CAST(age BETWEEN 70 AND 98 AS BOOLEAN))
    THEN 0
    ELSE SUM(CASE WHEN is_women AND age = 99 THEN women ELSE 0 END)
  END AS coded,
  SUM(CASE WHEN age BETWEEN 15 AND 49 AND kind = 'women' THEN women END) AS of_women,
  SUM(CASE WHEN age BETWEEN 15 AND 49 AND kind = 'men' THEN women END) AS of_men,
  SUM(CASE WHEN age BETWEEN 15 AND 49 AND kind = 'blank' THEN women END) AS of_blank,
  SUM(CASE WHEN age BETWEEN 15 AND 49 AND kind = 'other' THEN women END) AS of_other,
  SUM(CASE WHEN is_women AND NOT CASE WHEN parity <= 30 THEN parity END IS NULL THEN women END) AS with_parity,
  MIN(CASE WHEN is_women AND women > 0 THEN CASE WHEN parity <= 30 THEN parity END END) AS lowest_parity,
  MAX(CASE WHEN is_women THEN CASE WHEN parity <= 30 THEN parity END END) AS highest_parity
FROM tfr__women_holes__sorted AS sorted
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year
{%- endmacro %}
{# 3298a708d0c45012 #}
{% macro _duckdb_women_holes(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CASE
    WHEN source = 'population'
    AND 2 * (
      ageless + coded
    ) < aged - coded
    AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)ageless_women(\W|$)')
    THEN (
      ageless + coded
    ) / NULLIF((
      aged - coded
    ), 0)
  END AS ageless_share,
  CASE
    WHEN source = 'population'
    THEN (
      (
        CASE
          WHEN of_blank > 0 AND ABS(of_blank - (
            of_women + of_men
          )) <= 0.002 * (
            of_women + of_men
          )
          THEN 0
          WHEN of_men IS NULL
          AND (
            of_blank <= 1.1 * (
              2 * of_women
            )
          )
          AND (
            (
              2 * of_women
            ) <= 1.1 * of_blank
          )
          THEN 0
          ELSE COALESCE(of_blank, 0)
        END + CASE WHEN (
          of_other / NULLIF(of_women, 0)
        ) < 0.7 THEN of_other ELSE 0 END
      ) / NULLIF(of_women, 0)
    ) / CASE WHEN of_men IS NULL THEN 1 ELSE 2 END
  END AS sexless_share,
  with_parity >= 100 AND lowest_parity > 0 AS lacks_childless,
  CASE WHEN with_parity >= 1000 THEN highest_parity END AS highest_parity
FROM tfr__women_holes__summed AS summed
{%- endmacro %}
{# 2c35f1671da89b00 #}
{% macro _duckdb_year_findings__of_years(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  null_finding,
  note_finding,
  CAST(NULL AS TEXT) AS parity_finding
FROM tfr__level_findings AS level_findings
WHERE
  NOT of_total
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  null_finding,
  NULL AS note_finding,
  NULL AS parity_finding
FROM tfr__row_findings AS row_findings
UNION ALL
SELECT
  {% for n in call.strata %}women.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  women.year,
  CASE
    WHEN women.sexless_share > 0.05
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)sexless_women(\W|$)')
      THEN '<<sexless_women>>'
    END
    WHEN women.sexless_share > 2 * 0.005
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)some_sexless_women(\W|$)')
      THEN '<<some_sexless_women>>'
    END
    WHEN women.lacks_childless AND women.source = 'population' AND NOT settings.from_survey
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)only_mothers(\W|$)')
      THEN '<<only_mothers>>'
    END
  END AS null_finding,
  CASE WHEN women.ageless_share > 2 * 0.005 THEN '<<ageless_women>>' END AS note_finding,
  CASE
    WHEN settings.from_survey
    THEN NULL
    WHEN women.lacks_childless
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)no_childless(\W|$)')
      THEN '<<no_childless>>'
    END
    WHEN women.highest_parity < settings.open_order - 1
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)parities_differ(\W|$)')
      THEN '<<parities_differ>>'
    END
  END AS parity_finding
FROM tfr__women_holes AS women
CROSS JOIN tfr__settings AS settings
{%- endmacro %}
{# b566f618e28949ef #}
{% macro _duckdb_year_findings__of_dates(call) -%}
SELECT
  totals.stratum,
  totals.year,
  totals.part,
  CASE
    WHEN NOT dates.is_alike
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)uneven_dates(\W|$)')
      THEN '<<uneven_dates>>' || CAST(dates.dimension AS TEXT)
    END
    WHEN NOT dates.on_days
    AND (
      35 * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END * (
        totals.births_all / NULLIF((
          totals.exposure * dates.date_count
        ), 0)
      )
    ) >= 0.7
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)dates_are_parts(\W|$)')
      THEN '<<dates_are_parts>>' || CAST(dates.dimension AS TEXT)
    END
  END AS null_finding,
  CASE WHEN dates.is_alike THEN '<<women_at_dates>>' END AS note_finding
FROM tfr__women_dates AS dates
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}dates.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
INNER JOIN tfr__year_totals AS totals
  ON labels.stratum = totals.stratum AND dates.year = totals.year
{%- endmacro %}
{# 5e9214616fa2a0ee #}
{% macro _duckdb_order_holes__shared_out(call) -%}
SELECT
  totals.stratum,
  totals.year,
  totals.part,
  numbers.n AS birth_order,
  CASE
    WHEN numbers.n < COALESCE({{ call.sql.top_order }}, 5)
    THEN (
      totals.orders & (
        CAST(1 AS BIGINT) << CASE WHEN numbers.n > 0 THEN numbers.n ELSE 0 END
      )
    ) = 0
    ELSE numbers.n = COALESCE({{ call.sql.top_order }}, 5)
    AND totals.orders < (
      CAST(1 AS BIGINT) << CASE WHEN numbers.n > 0 THEN numbers.n ELSE 0 END
    )
  END AS is_lacking,
  CASE WHEN totals.has_rates THEN 0.02 ELSE 30 * totals.mean_weight END / totals.births_all AS large_share,
  (
    totals.aged_0 + totals.ageless_0
  ) / totals.births_all AS orderless,
  CASE numbers.n
    WHEN 1
    THEN totals.aged_1 + totals.ageless_1
    WHEN 2
    THEN totals.aged_2 + totals.ageless_2
    WHEN 3
    THEN totals.aged_3 + totals.ageless_3
    WHEN 4
    THEN totals.aged_4 + totals.ageless_4
    WHEN 5
    THEN totals.aged_5 + totals.ageless_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN totals.aged_6 + totals.ageless_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN totals.aged_7 + totals.ageless_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN totals.aged_8 + totals.ageless_8 ELSE NULL END
  END / totals.births_all AS share
FROM tfr__year_totals AS totals
CROSS JOIN tfr__numbers AS numbers
WHERE
  NOT totals.year IS NULL
  AND totals.births_all > 0
  AND totals.birth_ages >= 20
  AND NOT totals.from_survey
  AND numbers.n BETWEEN 1 AND COALESCE({{ call.sql.top_order }}, 5)
{%- endmacro %}
{# 691ef63d4d720927 #}
{% macro _duckdb_order_holes__in_time(call) -%}
SELECT
  *,
  share - LEAST(LAG(share) OVER along_years, LEAD(share) OVER along_years) AS growth,
  GREATEST(LAG(share) OVER along_years, LEAD(share) OVER along_years) AS usual_share
FROM tfr__order_holes__shared_out AS shared_out
WINDOW along_years AS (PARTITION BY stratum, part, birth_order ORDER BY year ASC)
{%- endmacro %}
{# 2d9d085729bdcc0e #}
{% macro _duckdb_order_holes__tested(call) -%}
SELECT
  in_time.*,
  is_lacking
  AND COALESCE(LAG(share) OVER along_orders > 0, TRUE)
  AND usual_share - 2 * orderless >= GREATEST(large_share, 0.005) AS has_gone,
  COALESCE(LAG(growth) OVER along_orders >= usual_share / 2, FALSE) AS counts_below,
  LAG(is_lacking) OVER along_orders
  AND share >= large_share
  AND orderless < 0.5
  AND (
    in_time.birth_order < COALESCE({{ call.sql.top_order }}, 5) OR coded_order.birth_order IS NULL
  ) AS follows_none
FROM tfr__order_holes__in_time AS in_time
CROSS JOIN tfr__coded_order AS coded_order
WINDOW along_orders AS (PARTITION BY stratum, year, part ORDER BY in_time.birth_order ASC)
{%- endmacro %}
{# bfdc7cc3ca8bb17e #}
{% macro _duckdb_order_holes(call) -%}
SELECT
  stratum,
  year,
  part,
  CASE
    WHEN BOOL_OR(CAST(follows_none AS BOOLEAN)) AND BOOL_OR(CAST(is_lacking AND birth_order = 1 AS BOOLEAN))
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)no_first_births(\W|$)')
      THEN '<<no_first_births>>'
    END
    WHEN BOOL_OR(CAST(follows_none OR (
      has_gone AND NOT counts_below
    ) AS BOOLEAN))
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)missing_order(\W|$)')
      THEN '<<missing_order>>'
    END
  END AS null_finding,
  CASE
    WHEN BOOL_OR(CAST(has_gone AND counts_below AS BOOLEAN))
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)orders_differ(\W|$)')
      THEN '<<orders_differ>>'
    END
  END AS note_finding
FROM tfr__order_holes__tested AS tested
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# dbb3e64be79378e8 #}
{% macro _duckdb_grouped_cells__folded(call) -%}
SELECT
  tallies.*,
  years.layout,
  years.counts_orderless,
  tallies.age_width IS NULL AND years.births_width > 1 AS is_open,
  CASE
    WHEN tallies.is_women
    THEN NULL
    WHEN tallies.age < years.first_women_age
    THEN years.first_women_age
    WHEN tallies.age > years.last_women_age
    THEN years.last_women_age
  END AS folded_age
FROM tfr__tallies AS tallies
INNER JOIN tfr__year_totals AS years
  ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
{%- endmacro %}
{# 843a7e5671807b1f #}
{% macro _duckdb_grouped_cells__placed(call) -%}
SELECT
  folded.stratum,
  folded.year,
  folded.part,
  folded.source,
  folded.is_missing,
  folded.orders,
  folded.is_open,
  folded.births_all - (
    1 - folded.counts_orderless
  ) * folded.births_0 AS births_all,
  folded.counts_orderless * folded.births_0 AS births_0,
  folded.births_1,
  folded.births_2,
  folded.births_3,
  folded.births_4,
  folded.births_5,
  folded.births_6,
  folded.births_7,
  folded.births_8,
  CASE
    WHEN folded.counts_orderless = 1
    THEN folded.squares_all
    ELSE folded.squares_1 + folded.squares_2 + folded.squares_3 + folded.squares_4 + folded.squares_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN folded.squares_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN folded.squares_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN folded.squares_8 ELSE 0 END
  END AS squares_all,
  folded.squares_1,
  folded.squares_2,
  folded.squares_3,
  folded.squares_4,
  folded.squares_5,
  folded.squares_6,
  folded.squares_7,
  folded.squares_8,
  CASE WHEN folded.is_women AND age_groups.is_inside THEN folded.exposure END AS exposure,
  age_groups.group_age,
  age_groups.group_width,
  CASE WHEN folded.has_rates THEN age_groups.own_width ELSE 1 END AS scale
FROM tfr__grouped_cells__folded AS folded
INNER JOIN tfr__age_groups AS age_groups
  ON folded.year = age_groups.year
  AND folded.layout = age_groups.layout
  AND (
    folded.is_women OR NOT folded.folded_age IS NULL
  ) = age_groups.is_women
  AND COALESCE(folded.folded_age, folded.age) = age_groups.age
WHERE
  CASE folded.source WHEN 'births' THEN age_groups.counts_births WHEN 'population' THEN age_groups.is_inside END
{%- endmacro %}
{# d00d1727dc3e505e #}
{% macro _duckdb_grouped_cells(call) -%}
SELECT
  stratum,
  year,
  part,
  group_age AS age,
  MAX(group_width) AS age_width,
  BOOL_OR(CAST(source = 'births' AS BOOLEAN)) AS has_births,
  COALESCE(BOOL_OR(CAST(source = 'births' AND is_open AS BOOLEAN)), FALSE) AS is_open,
  BIT_OR(orders) AS orders,
  SUM(scale * births_all) AS births_all,
  SUM(scale * births_0) AS births_0,
  SUM(scale * births_1) AS births_1,
  SUM(scale * births_2) AS births_2,
  SUM(scale * births_3) AS births_3,
  SUM(scale * births_4) AS births_4,
  SUM(scale * births_5) AS births_5,
  SUM(scale * births_6) AS births_6,
  SUM(scale * births_7) AS births_7,
  SUM(scale * births_8) AS births_8,
  SUM(squares_all) AS squares_all,
  SUM(squares_1) AS squares_1,
  SUM(squares_2) AS squares_2,
  SUM(squares_3) AS squares_3,
  SUM(squares_4) AS squares_4,
  SUM(squares_5) AS squares_5,
  SUM(squares_6) AS squares_6,
  SUM(squares_7) AS squares_7,
  SUM(squares_8) AS squares_8,
  SUM(scale * exposure) AS exposure,
  BOOL_OR(CAST(is_missing AS BOOLEAN)) AS is_missing,
  BOOL_OR(CAST(is_missing AND source = 'births' AS BOOLEAN)) AS has_missing_births
FROM tfr__grouped_cells__placed AS placed
GROUP BY
  stratum,
  year,
  part,
  group_age
{%- endmacro %}
{# 475435c247f40d21 #}
{% macro _duckdb_neighbours__usable(call) -%}
SELECT
  cells.*,
  CASE
    WHEN 1 < COALESCE({{ call.sql.top_order }}, 5)
    THEN (
      cells.orders & (
        CAST(1 AS BIGINT) << 1
      )
    ) = 0
    ELSE 1 = COALESCE({{ call.sql.top_order }}, 5) AND cells.orders < (
      CAST(1 AS BIGINT) << 1
    )
  END AS lacks_1,
  CASE
    WHEN 2 < COALESCE({{ call.sql.top_order }}, 5)
    THEN (
      cells.orders & (
        CAST(1 AS BIGINT) << 2
      )
    ) = 0
    ELSE 2 = COALESCE({{ call.sql.top_order }}, 5) AND cells.orders < (
      CAST(1 AS BIGINT) << 2
    )
  END AS lacks_2,
  CASE
    WHEN 3 < COALESCE({{ call.sql.top_order }}, 5)
    THEN (
      cells.orders & (
        CAST(1 AS BIGINT) << 3
      )
    ) = 0
    ELSE 3 = COALESCE({{ call.sql.top_order }}, 5) AND cells.orders < (
      CAST(1 AS BIGINT) << 3
    )
  END AS lacks_3,
  CASE
    WHEN 4 < COALESCE({{ call.sql.top_order }}, 5)
    THEN (
      cells.orders & (
        CAST(1 AS BIGINT) << 4
      )
    ) = 0
    ELSE 4 = COALESCE({{ call.sql.top_order }}, 5) AND cells.orders < (
      CAST(1 AS BIGINT) << 4
    )
  END AS lacks_4,
  CASE
    WHEN 5 < COALESCE({{ call.sql.top_order }}, 5)
    THEN (
      cells.orders & (
        CAST(1 AS BIGINT) << 5
      )
    ) = 0
    ELSE 5 = COALESCE({{ call.sql.top_order }}, 5) AND cells.orders < (
      CAST(1 AS BIGINT) << 5
    )
  END AS lacks_5,
  CASE
    WHEN 6 < COALESCE({{ call.sql.top_order }}, 5)
    THEN (
      cells.orders & (
        CAST(1 AS BIGINT) << 6
      )
    ) = 0
    ELSE 6 = COALESCE({{ call.sql.top_order }}, 5) AND cells.orders < (
      CAST(1 AS BIGINT) << 6
    )
  END AS lacks_6,
  CASE
    WHEN 7 < COALESCE({{ call.sql.top_order }}, 5)
    THEN (
      cells.orders & (
        CAST(1 AS BIGINT) << 7
      )
    ) = 0
    ELSE 7 = COALESCE({{ call.sql.top_order }}, 5) AND cells.orders < (
      CAST(1 AS BIGINT) << 7
    )
  END AS lacks_7,
  CASE
    WHEN 8 < COALESCE({{ call.sql.top_order }}, 5)
    THEN (
      cells.orders & (
        CAST(1 AS BIGINT) << 8
      )
    ) = 0
    ELSE 8 = COALESCE({{ call.sql.top_order }}, 5) AND cells.orders < (
      CAST(1 AS BIGINT) << 8
    )
  END AS lacks_8,
  CASE WHEN cells.exposure > 0 AND NOT cells.is_missing THEN 1 / cells.exposure END AS per_woman,
  totals.has_rates,
  CASE WHEN totals.has_rates THEN 3 * totals.least_births ELSE totals.mean_weight END AS weight_of_one
FROM tfr__grouped_cells AS cells
INNER JOIN tfr__year_totals AS totals
  ON cells.stratum = totals.stratum AND cells.year = totals.year AND cells.part = totals.part
INNER JOIN tfr__own_calendar AS calendar
  ON cells.year = calendar.year AND cells.part = calendar.part
WHERE
  cells.has_births
  AND totals.exposure > 0
  AND NOT totals.has_missing
  AND NOT totals.from_survey
  AND NOT calendar.is_partial
  AND NOT COALESCE(totals.has_month_hole, FALSE)
{%- endmacro %}
{# 994dc2d4a1170e1c #}
{% macro _duckdb_neighbours__rated(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  age_width,
  is_open,
  exposure / age_width AS women,
  births_0 * per_woman AS rate_0,
  births_all * per_woman AS rate_all,
  lacks_1,
  lacks_2,
  lacks_3,
  lacks_4,
  lacks_5,
  lacks_6,
  lacks_7,
  lacks_8,
  CASE WHEN NOT lacks_1 AND 4 * births_0 <= births_all THEN births_1 * per_woman END AS rate_1,
  CASE WHEN NOT lacks_2 AND 4 * births_0 <= births_all THEN births_2 * per_woman END AS rate_2,
  CASE WHEN NOT lacks_3 AND 4 * births_0 <= births_all THEN births_3 * per_woman END AS rate_3,
  CASE WHEN NOT lacks_4 AND 4 * births_0 <= births_all THEN births_4 * per_woman END AS rate_4,
  CASE WHEN NOT lacks_5 AND 4 * births_0 <= births_all THEN births_5 * per_woman END AS rate_5,
  CASE WHEN NOT lacks_6 AND 4 * births_0 <= births_all THEN births_6 * per_woman END AS rate_6,
  CASE WHEN NOT lacks_7 AND 4 * births_0 <= births_all THEN births_7 * per_woman END AS rate_7,
  CASE WHEN NOT lacks_8 AND 4 * births_0 <= births_all THEN births_8 * per_woman END AS rate_8,
  CASE WHEN has_rates THEN weight_of_one ELSE weight_of_one * per_woman END AS per_birth,
  has_rates
FROM tfr__neighbours__usable AS usable
{%- endmacro %}
{# 1c3bcfb55794ce33 #}
{% macro _duckdb_neighbours__beside(call) -%}
SELECT
  *,
  LAG(age) OVER along_ages AS age_before,
  LAG(women) OVER along_ages AS younger_women,
  LEAD(women) OVER along_ages AS older_women,
  LEAD(age) OVER along_ages AS age_after,
  LAG(rate_all) OVER along_ages AS younger_all,
  LAG(rate_1) OVER along_ages AS younger_1,
  LAG(rate_2) OVER along_ages AS younger_2,
  LAG(rate_3) OVER along_ages AS younger_3,
  LAG(rate_4) OVER along_ages AS younger_4,
  LAG(rate_5) OVER along_ages AS younger_5,
  LAG(rate_6) OVER along_ages AS younger_6,
  LAG(rate_7) OVER along_ages AS younger_7,
  LAG(rate_8) OVER along_ages AS younger_8,
  LEAD(rate_all) OVER along_ages AS older_all,
  LEAD(rate_1) OVER along_ages AS older_1,
  LEAD(rate_2) OVER along_ages AS older_2,
  LEAD(rate_3) OVER along_ages AS older_3,
  LEAD(rate_4) OVER along_ages AS older_4,
  LEAD(rate_5) OVER along_ages AS older_5,
  LEAD(rate_6) OVER along_ages AS older_6,
  LEAD(rate_7) OVER along_ages AS older_7,
  LEAD(rate_8) OVER along_ages AS older_8,
  COALESCE(LAG(year) OVER along_years = year - 1, FALSE) AS has_before,
  COALESCE(LEAD(year) OVER along_years = year + 1, FALSE) AS has_after,
  ABS(COALESCE(LAG(year, 2) OVER along_years, LEAD(year, 2) OVER along_years) - year) = 2 AS has_two,
  LAG(rate_all) OVER along_years AS before_all,
  LAG(rate_1) OVER along_years AS before_1,
  LAG(rate_2) OVER along_years AS before_2,
  LAG(rate_3) OVER along_years AS before_3,
  LAG(rate_4) OVER along_years AS before_4,
  LAG(rate_5) OVER along_years AS before_5,
  LAG(rate_6) OVER along_years AS before_6,
  LAG(rate_7) OVER along_years AS before_7,
  LAG(rate_8) OVER along_years AS before_8,
  LEAD(rate_all) OVER along_years AS after_all,
  LEAD(rate_1) OVER along_years AS after_1,
  LEAD(rate_2) OVER along_years AS after_2,
  LEAD(rate_3) OVER along_years AS after_3,
  LEAD(rate_4) OVER along_years AS after_4,
  LEAD(rate_5) OVER along_years AS after_5,
  LEAD(rate_6) OVER along_years AS after_6,
  LEAD(rate_7) OVER along_years AS after_7,
  LEAD(rate_8) OVER along_years AS after_8,
  COALESCE(LAG(rate_all, 2) OVER along_years, LEAD(rate_all, 2) OVER along_years) AS second_all
FROM tfr__neighbours__rated AS rated
WINDOW along_ages AS (PARTITION BY stratum, year, part ORDER BY age ASC), along_years AS (PARTITION BY stratum, part, age, age_width ORDER BY year ASC)
{%- endmacro %}
{# 0f76ecbe4e044cda #}
{% macro _duckdb_neighbours__by_order(call) -%}
SELECT
  beside.stratum,
  beside.year,
  beside.part,
  beside.age,
  beside.age_width,
  numbers.n AS birth_order,
  beside.is_open,
  beside.has_rates,
  beside.women,
  beside.younger_women,
  beside.older_women,
  beside.age_before,
  beside.age_after,
  beside.per_birth,
  beside.rate_0 AS orderless,
  beside.has_before,
  beside.has_after,
  beside.has_two,
  COALESCE(
    CASE numbers.n
      WHEN 1
      THEN lacks_1
      WHEN 2
      THEN lacks_2
      WHEN 3
      THEN lacks_3
      WHEN 4
      THEN lacks_4
      WHEN 5
      THEN lacks_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN lacks_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN lacks_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN lacks_8 ELSE NULL END
    END,
    FALSE
  ) AS is_lacking,
  CASE
    WHEN numbers.n = 0
    THEN rate_all
    ELSE CASE numbers.n
      WHEN 1
      THEN rate_1
      WHEN 2
      THEN rate_2
      WHEN 3
      THEN rate_3
      WHEN 4
      THEN rate_4
      WHEN 5
      THEN rate_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN rate_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN rate_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN rate_8 ELSE NULL END
    END
  END AS rate,
  CASE
    WHEN numbers.n = 0
    THEN younger_all
    ELSE CASE numbers.n
      WHEN 1
      THEN younger_1
      WHEN 2
      THEN younger_2
      WHEN 3
      THEN younger_3
      WHEN 4
      THEN younger_4
      WHEN 5
      THEN younger_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN younger_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN younger_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN younger_8 ELSE NULL END
    END
  END AS younger,
  CASE
    WHEN numbers.n = 0
    THEN older_all
    ELSE CASE numbers.n
      WHEN 1
      THEN older_1
      WHEN 2
      THEN older_2
      WHEN 3
      THEN older_3
      WHEN 4
      THEN older_4
      WHEN 5
      THEN older_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN older_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN older_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN older_8 ELSE NULL END
    END
  END AS older,
  CASE
    WHEN numbers.n = 0
    THEN before_all
    ELSE CASE numbers.n
      WHEN 1
      THEN before_1
      WHEN 2
      THEN before_2
      WHEN 3
      THEN before_3
      WHEN 4
      THEN before_4
      WHEN 5
      THEN before_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN before_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN before_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN before_8 ELSE NULL END
    END
  END AS year_before,
  CASE
    WHEN numbers.n = 0
    THEN after_all
    ELSE CASE numbers.n
      WHEN 1
      THEN after_1
      WHEN 2
      THEN after_2
      WHEN 3
      THEN after_3
      WHEN 4
      THEN after_4
      WHEN 5
      THEN after_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN after_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN after_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN after_8 ELSE NULL END
    END
  END AS year_after,
  CASE WHEN numbers.n = 0 THEN beside.second_all END AS second_year
FROM tfr__neighbours__beside AS beside
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= COALESCE({{ call.sql.top_order }}, 5)
{%- endmacro %}
{# 8b8109d49ee0e019 #}
{% macro _duckdb_neighbours(call) -%}
SELECT
  *,
  CASE WHEN has_before THEN year_before WHEN has_two AND has_after THEN second_year END AS earlier,
  CASE WHEN has_after THEN year_after WHEN has_two AND has_before THEN second_year END AS later
FROM tfr__neighbours__by_order AS by_order
{%- endmacro %}
{# f85cc0e7d0a9a7b3 #}
{% macro _duckdb_schedules__compared(call) -%}
SELECT
  *,
  CASE WHEN birth_order = 0 THEN 1.6 ELSE 3 END AS yearly_factor,
  COALESCE(older, CASE WHEN age >= 40 AND birth_order = 0 THEN 0 END) AS older_or_none
FROM tfr__neighbours AS neighbours
{%- endmacro %}
{# f05a64a5e21b2b56 #}
{% macro _duckdb_schedules__tested(call) -%}
SELECT
  *,
  age + age_width AS age_end,
  birth_order = 0 AS of_all,
  CASE
    WHEN is_lacking
    THEN GREATEST(
      LEAST(COALESCE(younger, 0), COALESCE(older, 0)),
      GREATEST(COALESCE(younger, 0), COALESCE(older, 0)) * POWER(0.55, age_width)
    ) - 2 * orderless
  END AS lacking,
  CASE
    WHEN birth_order > 0
    THEN NULL
    WHEN age_after > age + age_width
    THEN GREATEST(LEAST(rate, older), GREATEST(rate, older) * POWER(0.55, age_width))
    WHEN age_after IS NULL AND NOT is_open AND age + age_width <= LEAST({{ call.sql.max_age }}, 43)
    THEN rate * POWER(CASE WHEN age + age_width >= 40 THEN 0.55 ELSE 0.75 END, age_width)
    WHEN age_before IS NULL AND age > GREATEST({{ call.sql.min_age }}, 17)
    THEN rate * POWER(CASE WHEN age <= 20 THEN 0.55 ELSE 0.75 END, age_width)
  END AS beyond,
  GREATEST(
    CASE
      WHEN earlier IS NULL OR later IS NULL
      THEN 0
      WHEN rate > 1 * yearly_factor * GREATEST(earlier, later)
      AND (
        POWER((
          rate - GREATEST(earlier, later)
        ), 2) > 25 * (
          (
            2 * per_birth
          ) * (
            rate + GREATEST(earlier, later)
          )
        )
      )
      THEN rate - GREATEST(earlier, later)
      WHEN yearly_factor * rate < LEAST(earlier, later)
      AND (
        POWER((
          rate - LEAST(earlier, later)
        ), 2) > 25 * (
          (
            2 * per_birth
          ) * (
            rate + LEAST(earlier, later)
          )
        )
      )
      THEN LEAST(earlier, later) - rate
      ELSE 0
    END,
    CASE
      WHEN birth_order = 0
      AND CASE
        WHEN younger_women IS NULL OR older_women IS NULL
        THEN 0
        WHEN women > 5 * GREATEST(younger_women, older_women)
        AND (
          POWER((
            women - GREATEST(younger_women, older_women)
          ), 2) > 25 * (
            1 * (
              women + GREATEST(younger_women, older_women)
            )
          )
        )
        THEN women - GREATEST(younger_women, older_women)
        WHEN 5 * women < LEAST(younger_women, older_women)
        AND (
          POWER((
            women - LEAST(younger_women, older_women)
          ), 2) > 25 * (
            1 * (
              women + LEAST(younger_women, older_women)
            )
          )
        )
        THEN LEAST(younger_women, older_women) - women
        ELSE 0
      END > 0
      THEN GREATEST(rate, LEAST(younger, older))
    END,
    CASE
      WHEN birth_order = 0 OR (
        earlier + later IS NULL AND NOT has_rates
      )
      THEN CASE
        WHEN younger IS NULL OR older_or_none IS NULL
        THEN 0
        WHEN rate > 2 * (
          5 / 2
        ) * GREATEST(younger, older_or_none)
        AND (
          POWER((
            rate - GREATEST(younger, older_or_none)
          ), 2) > 25 * (
            per_birth * (
              rate + GREATEST(younger, older_or_none)
            )
          )
        )
        THEN rate - GREATEST(younger, older_or_none)
        WHEN (
          5 / 2
        ) * rate < LEAST(younger, older_or_none)
        AND (
          POWER((
            rate - LEAST(younger, older_or_none)
          ), 2) > 25 * (
            per_birth * (
              rate + LEAST(younger, older_or_none)
            )
          )
        )
        THEN LEAST(younger, older_or_none) - rate
        ELSE 0
      END
    END
  ) AS step
FROM tfr__schedules__compared AS compared
{%- endmacro %}
{# e1b0ea2deb4d4af5 #}
{% macro _duckdb_schedules__marked(call) -%}
SELECT
  *,
  (
    2 * beyond >= 30 * per_birth
  ) AND age_after > age_end AS skips_ages,
  (
    2 * beyond >= 30 * per_birth
  ) AND COALESCE(age_after, age_end) = age_end AS is_cut
FROM tfr__schedules__tested AS tested
WHERE
  of_all OR step > 0 OR lacking > 0
{%- endmacro %}
{# 7ce7279125eefdec #}
{% macro _duckdb_schedules(call) -%}
SELECT
  stratum,
  year,
  part,
  SUM(CASE WHEN of_all THEN age_width END) AS ages,
  MIN(age) <= 17 OR MAX(age_end) > 43 AS has_one_end,
  CASE
    WHEN COUNT(CASE WHEN of_all THEN age_width * rate ELSE 0 END) = COUNT(*)
    THEN SUM(CASE WHEN of_all THEN age_width * rate ELSE 0 END)
  END AS summed,
  SUM(CASE WHEN of_all THEN age_width * age_width * rate * per_birth END) AS variance,
  MAX(CASE WHEN of_all THEN rate END) AS peak,
  MIN(CASE WHEN skips_ages THEN age_end END) AS skipped_age,
  SUM(CASE WHEN is_cut THEN rate END) AS at_cut_ends,
  BOOL_OR(CAST(is_cut AND CASE WHEN age_after IS NULL THEN age_end <= 40 ELSE age >= 20 END AS BOOLEAN)) AS is_cut_short,
  SUM(CASE WHEN 2 * lacking >= 30 * (
    2 * per_birth
  ) THEN age_width * lacking END) AS in_lacking_orders,
  GREATEST(SUM(CASE WHEN of_all THEN age_width * step END), SUM(CASE WHEN NOT of_all THEN age_width * step END)) AS in_steps
FROM tfr__schedules__marked AS marked
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# 69ddd071e886143a #}
{% macro _duckdb_schedule_findings__beside(call) -%}
SELECT
  *,
  summed * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS yearly,
  variance / NULLIF(summed, 0) AS per_birth,
  CASE
    WHEN LAG(year) OVER along_years = year - 1
    THEN LAG(summed) OVER along_years
    WHEN LEAD(year, 2) OVER along_years = year + 2
    THEN LEAD(summed, 2) OVER along_years
  END AS earlier,
  CASE
    WHEN LEAD(year) OVER along_years = year + 1
    THEN LEAD(summed) OVER along_years
    WHEN LAG(year, 2) OVER along_years = year - 2
    THEN LAG(summed, 2) OVER along_years
  END AS later
FROM tfr__schedules AS schedules
WHERE
  ages >= 12
WINDOW along_years AS (PARTITION BY stratum, part ORDER BY year ASC)
{%- endmacro %}
{# 2d195912cec6b5b9 #}
{% macro _duckdb_schedule_findings__paired(call) -%}
SELECT
  *,
  COALESCE(earlier, later) AS one_year,
  COALESCE(later, earlier) AS other_year
FROM tfr__schedule_findings__beside AS beside
{%- endmacro %}
{# f240a50bc97b8fec #}
{% macro _duckdb_schedule_findings(call) -%}
SELECT
  stratum,
  year,
  part,
  skipped_age,
  NULLIF(
    CONCAT_WS(
      '',
      CASE
        WHEN NOT has_one_end OR NOT COALESCE(at_cut_ends > 0.005 * summed, FALSE)
        THEN NULL
        WHEN is_cut_short
        THEN CASE
          WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)ages_cut_short(\W|$)')
          THEN '<<ages_cut_short>>'
        END
        WHEN 2 * at_cut_ends < peak
        THEN CASE
          WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)ages_end_abruptly(\W|$)')
          THEN '<<ages_end_abruptly>>'
        END
      END,
      CASE
        WHEN NOT skipped_age IS NULL
        THEN CASE
          WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)ages_without_births(\W|$)')
          THEN '<<ages_without_births>>'
        END
      END,
      CASE
        WHEN ages >= 20
        THEN CASE
          WHEN 5 * in_lacking_orders > 0.005 * summed
          THEN CASE
            WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)missing_order(\W|$)')
            THEN '<<missing_order>>'
          END
          WHEN (
            yearly > 12
            AND (
              POWER((
                yearly - 12
              ), 2) > 25 * (
                (
                  per_birth * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
                ) * (
                  yearly + 12
                )
              )
            )
          )
          OR (
            yearly > 0
            AND yearly < 0.1
            AND {{ call.sql.min_age }} < 16
            AND {{ call.sql.max_age }} > 43
            AND (
              POWER((
                yearly - 0.1
              ), 2) > 25 * (
                (
                  per_birth * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
                ) * (
                  yearly + 0.1
                )
              )
            )
          )
          THEN CASE
            WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)implausible_tfr(\W|$)')
            THEN '<<impossible_tfr>>'
          END
          WHEN in_steps > 0.005 * summed
          OR CASE
            WHEN one_year IS NULL OR other_year IS NULL
            THEN 0
            WHEN summed > 1 * 1.6 * GREATEST(one_year, other_year)
            AND (
              POWER((
                summed - GREATEST(one_year, other_year)
              ), 2) > 25 * (
                (
                  2 * per_birth
                ) * (
                  summed + GREATEST(one_year, other_year)
                )
              )
            )
            THEN summed - GREATEST(one_year, other_year)
            WHEN 1.6 * summed < LEAST(one_year, other_year)
            AND (
              POWER((
                summed - LEAST(one_year, other_year)
              ), 2) > 25 * (
                (
                  2 * per_birth
                ) * (
                  summed + LEAST(one_year, other_year)
                )
              )
            )
            THEN LEAST(one_year, other_year) - summed
            ELSE 0
          END > 0
          THEN CASE
            WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)rates_step(\W|$)')
            THEN '<<rates_step>>'
          END
        END
      END
    ),
    ''
  ) AS null_finding
FROM tfr__schedule_findings__paired AS paired
{%- endmacro %}
{# 0fc42f443e253013 #}
{% macro _duckdb_year_findings__of_periods(call) -%}
SELECT
  *
FROM tfr__year_findings__of_dates AS of_dates
UNION ALL
SELECT
  *
FROM tfr__order_holes AS order_holes
UNION ALL
SELECT
  labels.stratum,
  late.year,
  late.part,
  late.null_finding,
  late.note_finding
FROM tfr__late_findings AS late
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}late.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
UNION ALL
SELECT
  stratum,
  year,
  part,
  null_finding,
  NULL AS note_finding
FROM tfr__schedule_findings AS schedule_findings
UNION ALL
SELECT
  stratum,
  year,
  part,
  CASE
    WHEN has_month_hole
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)missing_months(\W|$)')
      THEN '<<missing_months>>'
    END
    WHEN is_doubled AND mean_weight = 1
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)repeated_rows(\W|$)')
      THEN '<<repeated_rows>>births'
    END
  END AS null_finding,
  NULLIF(
    CONCAT_WS(
      '',
      CASE WHEN counts_ageless = 0 THEN '<<total_of_ages>>' END,
      CASE WHEN counts_orderless = 0 THEN '<<total_of_orders>>' END,
      orderless_finding
    ),
    ''
  ) AS note_finding
FROM tfr__year_totals AS year_totals
{%- endmacro %}
{# 81bec475d49dfd11 #}
{% macro _duckdb_year_findings(call) -%}
SELECT
  labels.stratum,
  of_years.year,
  numbers.n AS part,
  of_years.null_finding,
  of_years.note_finding,
  of_years.parity_finding
FROM tfr__year_findings__of_years AS of_years
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}of_years.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
  AND NOT COALESCE(of_years.null_finding, of_years.note_finding, of_years.parity_finding) IS NULL
UNION ALL
SELECT
  stratum,
  year,
  part,
  null_finding,
  note_finding,
  NULL AS parity_finding
FROM tfr__year_findings__of_periods AS of_periods
WHERE
  NOT COALESCE(null_finding, note_finding) IS NULL
{%- endmacro %}
{# 0c3118f439db8d8d #}
{% macro _duckdb_own_years__found(call) -%}
SELECT
  stratum,
  year,
  part,
  LISTAGG(null_finding, '') AS null_finding,
  LISTAGG(note_finding, '') AS note_finding,
  MAX(parity_finding) AS parity_finding
FROM tfr__year_findings AS year_findings
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# 321c283d5fead4d1 #}
{% macro _duckdb_own_years__ageless(call) -%}
SELECT
  labels.stratum,
  women.year,
  women.ageless_share
FROM tfr__women_holes AS women
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}women.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  women.ageless_share > 0
{%- endmacro %}
{# 6292660f99ed05ea #}
{% macro _duckdb_own_years__joined(call) -%}
SELECT
  wanted.*,
  CASE
    WHEN wanted.is_partial
    THEN '<<partial_period>>'
    WHEN totals.stratum IS NULL OR (
      wanted.has_rates AND NOT totals.has_births
    )
    THEN '<<year_without_births>>'
    WHEN totals.exposure = 0
    THEN NULLIF(
      CONCAT_WS(
        '',
        '<<year_without_women>>',
        CASE WHEN NOT (
          NOT {{ call.sql.population }} IS NULL
        ) THEN found.null_finding END
      ),
      ''
    )
    WHEN NOT totals.has_births AND totals.exposure * wanted.duration >= 200
    THEN '<<year_without_births>>'
    WHEN totals.has_ageless_missing
    THEN '<<missing_value>>'
    WHEN totals.births_all > 0 AND totals.aged_all = 0
    THEN '<<no_known_age>>'
    ELSE NULLIF(
      CONCAT_WS(
        '',
        found.null_finding,
        CASE
          WHEN wanted.stops_short
          THEN CASE
            WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)stops_short(\W|$)')
            THEN '<<stops_short>>'
          END
        END,
        CASE
          WHEN wanted.undated_share > 2 * 0.005
          THEN CASE
            WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)unknown_year(\W|$)')
            THEN '<<many_undated>>'
          END
        END
      ),
      ''
    )
  END AS null_finding,
  NULLIF(
    CONCAT_WS('', found.note_finding, CASE WHEN wanted.has_births_without_women THEN '<<births_in_strata_without_women>>' END),
    ''
  ) AS note_finding,
  found.parity_finding,
  totals.orderless_finding,
  1 + COALESCE(ageless.ageless_share, 0) AS women_factor,
  COALESCE(totals.layout, 101) AS layout,
  CASE WHEN totals.has_births AND NOT totals.has_missing THEN totals.births_all END AS births_all,
  COALESCE(totals.mean_weight, 1) AS mean_weight,
  wanted.has_orders AND COALESCE(totals.aged_0 + totals.ageless_0 <= totals.births_all / 2, TRUE) AS has_most_orders,
  totals.births_all - totals.aged_all AS ageless_all,
  totals.aged_0 AS orderless_aged,
  COALESCE(totals.ageless_0 / NULLIF(totals.aged_0, 0), 0) AS by_own_ages_0,
  COALESCE(totals.ageless_1 / NULLIF(totals.aged_1, 0), 0) AS by_own_ages_1,
  COALESCE(totals.ageless_2 / NULLIF(totals.aged_2, 0), 0) AS by_own_ages_2,
  COALESCE(totals.ageless_3 / NULLIF(totals.aged_3, 0), 0) AS by_own_ages_3,
  COALESCE(totals.ageless_4 / NULLIF(totals.aged_4, 0), 0) AS by_own_ages_4,
  COALESCE(totals.ageless_5 / NULLIF(totals.aged_5, 0), 0) AS by_own_ages_5,
  COALESCE(totals.ageless_6 / NULLIF(totals.aged_6, 0), 0) AS by_own_ages_6,
  COALESCE(totals.ageless_7 / NULLIF(totals.aged_7, 0), 0) AS by_own_ages_7,
  COALESCE(totals.ageless_8 / NULLIF(totals.aged_8, 0), 0) AS by_own_ages_8,
  CASE WHEN totals.aged_0 = 0 THEN totals.ageless_0 / NULLIF(totals.aged_all, 0) END AS by_all_ages_0,
  CASE WHEN totals.aged_1 = 0 THEN totals.ageless_1 / NULLIF(totals.aged_all, 0) END AS by_all_ages_1,
  CASE WHEN totals.aged_2 = 0 THEN totals.ageless_2 / NULLIF(totals.aged_all, 0) END AS by_all_ages_2,
  CASE WHEN totals.aged_3 = 0 THEN totals.ageless_3 / NULLIF(totals.aged_all, 0) END AS by_all_ages_3,
  CASE WHEN totals.aged_4 = 0 THEN totals.ageless_4 / NULLIF(totals.aged_all, 0) END AS by_all_ages_4,
  CASE WHEN totals.aged_5 = 0 THEN totals.ageless_5 / NULLIF(totals.aged_all, 0) END AS by_all_ages_5,
  CASE WHEN totals.aged_6 = 0 THEN totals.ageless_6 / NULLIF(totals.aged_all, 0) END AS by_all_ages_6,
  CASE WHEN totals.aged_7 = 0 THEN totals.ageless_7 / NULLIF(totals.aged_all, 0) END AS by_all_ages_7,
  CASE WHEN totals.aged_8 = 0 THEN totals.ageless_8 / NULLIF(totals.aged_all, 0) END AS by_all_ages_8,
  (
    totals.aged_1 + totals.ageless_1
  ) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_1,
  (
    totals.aged_2 + totals.ageless_2
  ) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_2,
  (
    totals.aged_3 + totals.ageless_3
  ) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_3,
  (
    totals.aged_4 + totals.ageless_4
  ) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_4,
  (
    totals.aged_5 + totals.ageless_5
  ) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_5,
  (
    totals.aged_6 + totals.ageless_6
  ) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_6,
  (
    totals.aged_7 + totals.ageless_7
  ) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_7,
  (
    totals.aged_8 + totals.ageless_8
  ) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_8
FROM tfr__own_years__wanted AS wanted
LEFT JOIN tfr__year_totals AS totals
  ON wanted.stratum = totals.stratum AND wanted.year = totals.year AND wanted.part = totals.part
LEFT JOIN tfr__own_years__found AS found
  ON wanted.stratum = found.stratum AND wanted.year = found.year AND wanted.part = found.part
LEFT JOIN tfr__own_years__ageless AS ageless
  ON wanted.stratum = ageless.stratum AND wanted.year = ageless.year
{%- endmacro %}
{# 8d7018d85e527f4a #}
{% macro _duckdb_own_years(call) -%}
SELECT
  stratum,
  year,
  part,
  pool,
  is_whole_pool,
  duration,
  layout,
  open_order,
  has_rates,
  has_orders,
  has_most_orders,
  has_most_orders AND coded_order IS NULL AND orderless_finding IS NULL AS orders_known,
  coded_order,
  has_undated_births,
  from_survey,
  null_finding,
  note_finding,
  parity_finding,
  women_factor,
  births_all,
  mean_weight,
  ageless_all,
  orderless_aged,
  by_own_ages_0,
  by_own_ages_1,
  by_own_ages_2,
  by_own_ages_3,
  by_own_ages_4,
  by_own_ages_5,
  by_own_ages_6,
  by_own_ages_7,
  by_own_ages_8,
  by_all_ages_0,
  by_all_ages_1,
  by_all_ages_2,
  by_all_ages_3,
  by_all_ages_4,
  by_all_ages_5,
  by_all_ages_6,
  by_all_ages_7,
  by_all_ages_8,
  order_share_1,
  order_share_2,
  order_share_3,
  order_share_4,
  order_share_5,
  order_share_6,
  order_share_7,
  order_share_8
FROM tfr__own_years__joined AS joined
{%- endmacro %}
{# 1554c24f2f40ec69 #}
{% macro _duckdb_total_findings__parts(call) -%}
SELECT
  wholes.whole,
  years.year,
  years.part,
  REPLACE((
    REPLACE(years.note_finding, '<<births_in_strata_without_women>>', '')
  ), '<<unlike_unknown_orders>>', '') AS note_finding,
  BOOL_OR(CAST(CONTAINS(years.null_finding, '<<year_without_births>>') AS BOOLEAN)) AS lacks_year,
  BOOL_OR(CAST(CONTAINS(years.null_finding, '<<year_without_women>>') AND COALESCE(years.births_all, 1) > 0 AS BOOLEAN)) AS lacks_women,
  BOOL_OR(
    CAST(NOT years.null_finding IN ('<<year_without_women>>', '<<no_known_age>>', '<<unfinished_period>>', '<<no_estimate>>') AS BOOLEAN)
  ) AS is_faulty,
  MAX(CASE WHEN years.null_finding IN ('<<unfinished_period>>', '<<no_estimate>>') THEN years.null_finding END) AS late_finding,
  MAX(
    CASE
      WHEN COALESCE(
        CONTAINS(years.null_finding, '<<doubtful_total>>')
        OR CONTAINS(years.null_finding, '<<total_rows>>')
        OR CONTAINS(years.null_finding, '<<levels_overlap>>')
        OR CONTAINS(years.null_finding, '<<repeated_rows>>')
        OR CONTAINS(years.null_finding, '<<several_versions>>')
        OR CONTAINS(years.null_finding, '<<both_repeated>>')
        OR CONTAINS(years.null_finding, '<<equal_parts>>')
        OR CONTAINS(years.null_finding, '<<cumulative_months>>'),
        FALSE
      )
      THEN years.null_finding
    END
  ) AS twice_finding,
  MAX(years.parity_finding) AS parity_finding,
  (
    SUM(years.births_all)
  ) / NULLIF((
    SUM(SUM(years.births_all)) OVER (PARTITION BY wholes.whole, years.year, years.part)
  ), 0) AS share,
  SUM(year_totals.exposure * years.women_factor) AS corrected_women,
  SUM(year_totals.exposure) AS women
FROM tfr__own_years AS years
INNER JOIN tfr__wholes AS wholes
  ON years.stratum = wholes.stratum
LEFT JOIN tfr__unknown_strata AS unknown_strata
  ON years.stratum = unknown_strata.stratum
LEFT JOIN tfr__year_totals AS year_totals
  ON years.stratum = year_totals.stratum AND years.year = year_totals.year AND years.part = year_totals.part
WHERE
  unknown_strata.stratum IS NULL
GROUP BY
  wholes.whole,
  years.year,
  years.part,
  years.note_finding
{%- endmacro %}
{# 1347e73692d2d968 #}
{% macro _duckdb_total_findings__changed(call) -%}
SELECT
  year,
  MIN(null_finding) AS null_finding
FROM tfr__level_findings AS level_findings
WHERE
  of_total AND CONTAINS(null_finding, '<<levels_change>>')
GROUP BY
  year
{%- endmacro %}
{# f8453616494353eb #}
{% macro _duckdb_total_findings(call) -%}
SELECT
  parts.whole,
  parts.year,
  parts.part,
  BOOL_OR(CAST(parts.lacks_year AS BOOLEAN)) AS lacks_year,
  CASE
    WHEN BOOL_OR(CAST(parts.is_faulty AS BOOLEAN))
    THEN NULLIF(CONCAT_WS('', '<<stratum_has_no_figures>>', MAX(parts.twice_finding)), '')
    WHEN BOOL_OR(CAST(parts.lacks_women AS BOOLEAN))
    THEN '<<stratum_lacks_women>>'
    WHEN BOOL_OR(CAST(women_reach.lacks_ages AS BOOLEAN))
    THEN '<<stratum_lacks_ages>>'
    ELSE COALESCE(MIN(changed.null_finding), MAX(parts.late_finding))
  END AS null_finding,
  LISTAGG(CASE WHEN parts.share > 0.01 THEN parts.note_finding END, '') AS note_finding,
  MAX(parts.parity_finding) AS parity_finding,
  COALESCE((
    SUM(parts.corrected_women)
  ) / NULLIF((
    SUM(parts.women)
  ), 0), 1) AS women_factor
FROM tfr__total_findings__parts AS parts
LEFT JOIN tfr__women_reach AS women_reach
  ON parts.whole = women_reach.whole AND parts.year = women_reach.year
LEFT JOIN tfr__total_findings__changed AS changed
  ON parts.whole = 0 AND parts.year = changed.year
GROUP BY
  parts.whole,
  parts.year,
  parts.part
{%- endmacro %}
{# d84787fc6c363108 #}
{% macro _duckdb_stratum_years__applied(call) -%}
SELECT
  years.stratum,
  years.year,
  years.part,
  years.pool,
  years.is_whole_pool,
  years.duration,
  years.layout,
  years.open_order,
  years.has_rates,
  years.has_orders,
  years.has_most_orders,
  years.orders_known,
  years.coded_order,
  years.has_undated_births,
  years.from_survey,
  CASE
    WHEN NOT (
      years.stratum <= 0
    ) OR CONTAINS(years.null_finding, '<<partial_period>>')
    THEN years.null_finding
    WHEN of_total.lacks_year
    THEN '<<stratum_lacks_year>>'
    WHEN CONTAINS(years.null_finding, '<<rates_step>>')
    THEN COALESCE(of_total.null_finding, years.null_finding)
    WHEN years.null_finding = '<<year_without_women>>' AND CONTAINS(of_total.null_finding, '<<stratum_has_no_figures>>')
    THEN NULLIF(CONCAT_WS('', years.null_finding, of_total.null_finding), '')
    ELSE COALESCE(years.null_finding, of_total.null_finding)
  END AS null_finding,
  CASE
    WHEN NOT (
      years.stratum <= 0
    )
    THEN years.note_finding
    ELSE NULLIF(
      CONCAT_WS('', (
        REPLACE(years.note_finding, '<<births_in_strata_without_women>>', '')
      ), of_total.note_finding),
      ''
    )
  END AS note_finding,
  CASE WHEN years.stratum <= 0 THEN of_total.parity_finding ELSE years.parity_finding END AS parity_finding,
  CASE WHEN years.stratum <= 0 THEN COALESCE(of_total.women_factor, 1) ELSE years.women_factor END AS women_factor,
  CASE WHEN NOT (
    years.stratum <= 0
  ) OR NOT COALESCE(of_total.lacks_year, FALSE) THEN years.births_all END AS births_all,
  years.mean_weight,
  years.ageless_all,
  years.orderless_aged,
  years.by_own_ages_0,
  years.by_own_ages_1,
  years.by_own_ages_2,
  years.by_own_ages_3,
  years.by_own_ages_4,
  years.by_own_ages_5,
  years.by_own_ages_6,
  years.by_own_ages_7,
  years.by_own_ages_8,
  years.by_all_ages_0,
  years.by_all_ages_1,
  years.by_all_ages_2,
  years.by_all_ages_3,
  years.by_all_ages_4,
  years.by_all_ages_5,
  years.by_all_ages_6,
  years.by_all_ages_7,
  years.by_all_ages_8,
  years.order_share_1,
  years.order_share_2,
  years.order_share_3,
  years.order_share_4,
  years.order_share_5,
  years.order_share_6,
  years.order_share_7,
  years.order_share_8
FROM tfr__own_years AS years
LEFT JOIN tfr__total_findings AS of_total
  ON years.stratum = of_total.whole AND years.year = of_total.year AND years.part = of_total.part
{%- endmacro %}
{# 3f43ba094202b33a #}
{% macro _duckdb_periods__pooled(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  MAX(open_order) AS open_order,
  NOT BOOL_OR(
    CAST(has_rates
    OR COALESCE(
      CONTAINS(null_finding, '<<doubtful_total>>')
      OR CONTAINS(null_finding, '<<total_rows>>')
      OR CONTAINS(null_finding, '<<levels_overlap>>')
      OR CONTAINS(null_finding, '<<repeated_rows>>')
      OR CONTAINS(null_finding, '<<several_versions>>')
      OR CONTAINS(null_finding, '<<both_repeated>>')
      OR CONTAINS(null_finding, '<<equal_parts>>')
      OR CONTAINS(null_finding, '<<cumulative_months>>'),
      FALSE
    ) AS BOOLEAN)
  ) AS has_counts,
  BOOL_OR(CAST(from_survey AS BOOLEAN)) AS from_survey,
  BOOL_AND(CAST(orders_known AS BOOLEAN)) AS orders_known,
  SUM(births_all) AS births_given,
  NULLIF(
    CONCAT_WS(
      '',
      (
        LISTAGG(null_finding, '')
      ),
      CASE WHEN NOT BOOL_AND(CAST(is_whole_pool AS BOOLEAN)) THEN '<<incomplete_pool>>' END
    ),
    ''
  ) AS null_finding,
  NULLIF(
    CONCAT_WS(
      '',
      (
        LISTAGG(note_finding, '')
      ),
      (
        LISTAGG(parity_finding, '')
      ),
      CASE
        WHEN COALESCE(
          (
            SUM(
              (
                stratum_years.ageless_all + CASE WHEN stratum_years.orders_known THEN stratum_years.orderless_aged ELSE 0 END
              )
            )
          ) > 2 * 0.005 * (
            SUM(births_all)
          ),
          FALSE
        )
        THEN '<<many_unknowns>>'
      END,
      CASE WHEN BOOL_OR(CAST(has_undated_births AS BOOLEAN)) THEN '<<unknown_year>>' END,
      CASE
        WHEN NOT BOOL_OR(CAST(has_orders AS BOOLEAN))
        THEN '<<no_order>>'
        WHEN NOT BOOL_AND(CAST(has_most_orders AS BOOLEAN))
        THEN '<<mostly_unknown_order>>'
        WHEN NOT MAX(coded_order) IS NULL
        THEN '<<coded_order>>' || CAST(MAX(coded_order) AS TEXT)
        WHEN {{ call.sql.top_order }} IS NULL AND MAX(open_order) < 5
        THEN '<<low_open_order>>' || CAST(MAX(open_order) AS TEXT)
      END
    ),
    ''
  ) AS note_finding
FROM tfr__stratum_years AS stratum_years
GROUP BY
  stratum,
  pool,
  part
{%- endmacro %}
{# 08c107e36e937da2 #}
{% macro _duckdb_counted_shares__ranked(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  women_1 / women_0 AS counted_1,
  women_2 / women_0 AS counted_2,
  women_3 / women_0 AS counted_3,
  women_4 / women_0 AS counted_4,
  women_5 / women_0 AS counted_5,
  women_6 / women_0 AS counted_6,
  women_7 / women_0 AS counted_7,
  women_8 / women_0 AS counted_8,
  ROW_NUMBER() OVER (PARTITION BY stratum, year, part, age ORDER BY source ASC) AS preference
FROM tfr__tallies AS tallies
WHERE
  women_0 > 0 AND NOT is_missing AND COALESCE(age_width, 1) = 1
{%- endmacro %}
{# 8c2bfc4fb50a7039 #}
{% macro _duckdb_counted_shares(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  counted_1,
  counted_2,
  counted_3,
  counted_4,
  counted_5,
  counted_6,
  counted_7,
  counted_8
FROM tfr__counted_shares__ranked AS ranked
WHERE
  preference = 1
{%- endmacro %}
{# 6cfe2dda222030b5 #}
{% macro _duckdb_grid_cells__summed(call) -%}
SELECT
  COALESCE(grouped.stratum, counted.stratum) AS stratum,
  COALESCE(grouped.year, counted.year) AS year,
  COALESCE(grouped.part, counted.part) AS part,
  COALESCE(grouped.age, counted.age) AS age,
  grouped.births_all,
  grouped.births_0,
  grouped.births_1,
  grouped.births_2,
  grouped.births_3,
  grouped.births_4,
  grouped.births_5,
  grouped.births_6,
  grouped.births_7,
  grouped.births_8,
  grouped.squares_all,
  grouped.squares_1,
  grouped.squares_2,
  grouped.squares_3,
  grouped.squares_4,
  grouped.squares_5,
  grouped.squares_6,
  grouped.squares_7,
  grouped.squares_8,
  grouped.exposure,
  grouped.is_missing,
  grouped.has_missing_births,
  counted.counted_1,
  counted.counted_2,
  counted.counted_3,
  counted.counted_4,
  counted.counted_5,
  counted.counted_6,
  counted.counted_7,
  counted.counted_8
FROM tfr__grouped_cells AS grouped
FULL JOIN tfr__counted_shares AS counted
  ON grouped.stratum = counted.stratum
  AND grouped.year = counted.year
  AND grouped.part = counted.part
  AND grouped.age = counted.age
{%- endmacro %}
{# cab92449b912a7b6 #}
{% macro _duckdb_age_grid(call) -%}
SELECT
  year,
  layout,
  group_age AS age,
  group_width AS age_width,
  ROW_NUMBER() OVER (PARTITION BY year, layout ORDER BY group_age ASC) AS position,
  SUM(SUM(core_ages)) OVER whole_year >= LEAST({{ call.sql.max_age }}, 44) - GREATEST({{ call.sql.min_age }}, 15) + 1 AS is_covered,
  MAX(CASE WHEN group_age + group_width > 15 AND group_age < 45 THEN group_width ELSE 1 END) OVER whole_year = 1 AS has_single_ages
FROM tfr__age_groups AS age_groups
GROUP BY
  year,
  layout,
  group_age,
  group_width
WINDOW whole_year AS (PARTITION BY year, layout)
{%- endmacro %}
{# 130b53afa7d91151 #}
{% macro _duckdb_grid_cells(call) -%}
SELECT
  years.stratum,
  years.year,
  years.part,
  years.pool,
  years.duration,
  years.open_order,
  years.orders_known,
  years.has_rates,
  years.from_survey,
  years.mean_weight,
  years.order_share_1,
  years.order_share_2,
  years.order_share_3,
  years.order_share_4,
  years.order_share_5,
  years.order_share_6,
  years.order_share_7,
  years.order_share_8,
  age_grid.age,
  age_grid.age_width,
  age_grid.position,
  COALESCE(age_grid.is_covered, FALSE) AS is_covered,
  years.is_whole_pool,
  COALESCE(age_grid.has_single_ages, FALSE) AS has_single_ages,
  COALESCE(summed.exposure, 0) * CASE WHEN years.has_rates THEN 1 ELSE years.duration * years.women_factor END AS exposure,
  years.null_finding AS period_finding,
  years.null_finding IS NULL AND NOT age_grid.age IS NULL AS period_has_rates,
  CASE
    WHEN summed.is_missing
    THEN '<<missing_value>>'
    WHEN summed.exposure > 0
    THEN NULL
    WHEN summed.births_all > 0
    THEN '<<births_without_women>>'
    WHEN years.from_survey
    THEN '<<no_exposure>>'
    WHEN years.has_rates AND (
      age_grid.age BETWEEN 15 AND 44
    )
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)empty_ages(\W|$)')
      THEN '<<rates_lack_ages>>'
    END
  END AS null_finding,
  COALESCE(summed.has_missing_births OR years.null_finding = '<<year_without_births>>', FALSE) AS has_missing_births,
  COALESCE(summed.births_0 * (
    1 + years.by_own_ages_0
  ) + COALESCE(summed.births_all * years.by_all_ages_0, 0), 0) AS births_0,
  COALESCE(summed.births_1 * (
    1 + years.by_own_ages_1
  ) + COALESCE(summed.births_all * years.by_all_ages_1, 0), 0) AS births_1,
  COALESCE(summed.births_2 * (
    1 + years.by_own_ages_2
  ) + COALESCE(summed.births_all * years.by_all_ages_2, 0), 0) AS births_2,
  COALESCE(summed.births_3 * (
    1 + years.by_own_ages_3
  ) + COALESCE(summed.births_all * years.by_all_ages_3, 0), 0) AS births_3,
  COALESCE(summed.births_4 * (
    1 + years.by_own_ages_4
  ) + COALESCE(summed.births_all * years.by_all_ages_4, 0), 0) AS births_4,
  COALESCE(summed.births_5 * (
    1 + years.by_own_ages_5
  ) + COALESCE(summed.births_all * years.by_all_ages_5, 0), 0) AS births_5,
  COALESCE(summed.births_6 * (
    1 + years.by_own_ages_6
  ) + COALESCE(summed.births_all * years.by_all_ages_6, 0), 0) AS births_6,
  COALESCE(summed.births_7 * (
    1 + years.by_own_ages_7
  ) + COALESCE(summed.births_all * years.by_all_ages_7, 0), 0) AS births_7,
  COALESCE(summed.births_8 * (
    1 + years.by_own_ages_8
  ) + COALESCE(summed.births_all * years.by_all_ages_8, 0), 0) AS births_8,
  COALESCE(summed.squares_all - years.mean_weight * summed.births_all, 0) AS excess_all,
  COALESCE(summed.squares_1 - years.mean_weight * summed.births_1, 0) AS excess_1,
  COALESCE(summed.squares_2 - years.mean_weight * summed.births_2, 0) AS excess_2,
  COALESCE(summed.squares_3 - years.mean_weight * summed.births_3, 0) AS excess_3,
  COALESCE(summed.squares_4 - years.mean_weight * summed.births_4, 0) AS excess_4,
  COALESCE(summed.squares_5 - years.mean_weight * summed.births_5, 0) AS excess_5,
  COALESCE(summed.squares_6 - years.mean_weight * summed.births_6, 0) AS excess_6,
  COALESCE(summed.squares_7 - years.mean_weight * summed.births_7, 0) AS excess_7,
  COALESCE(summed.squares_8 - years.mean_weight * summed.births_8, 0) AS excess_8,
  NOT years.note_finding IS NULL
  OR COALESCE(
    (
      years.ageless_all + CASE WHEN years.orders_known THEN years.orderless_aged ELSE 0 END
    ) > 2 * 0.005 * years.births_all,
    FALSE
  ) AS is_noted,
  CASE WHEN years.parity_finding IS NULL THEN summed.counted_1 END AS counted_1,
  CASE WHEN years.parity_finding IS NULL THEN summed.counted_2 END AS counted_2,
  CASE WHEN years.parity_finding IS NULL THEN summed.counted_3 END AS counted_3,
  CASE WHEN years.parity_finding IS NULL THEN summed.counted_4 END AS counted_4,
  CASE WHEN years.parity_finding IS NULL THEN summed.counted_5 END AS counted_5,
  CASE WHEN years.parity_finding IS NULL THEN summed.counted_6 END AS counted_6,
  CASE WHEN years.parity_finding IS NULL THEN summed.counted_7 END AS counted_7,
  CASE WHEN years.parity_finding IS NULL THEN summed.counted_8 END AS counted_8
FROM tfr__stratum_years AS years
LEFT JOIN tfr__age_grid AS age_grid
  ON years.year = age_grid.year AND years.layout = age_grid.layout
LEFT JOIN tfr__grid_cells__summed AS summed
  ON years.stratum = summed.stratum
  AND years.year = summed.year
  AND years.part = summed.part
  AND age_grid.age = summed.age
{%- endmacro %}
{# 4ec051edddbd315d #}
{% macro _duckdb_nothing_hidden(call) -%}
SELECT
  0 AS stratum,
  0 AS year,
  0 AS part,
  FALSE AS hides_row,
  0 AS hidden_bands,
  0 AS hidden_orders,
  FALSE AS hides_mean_ages,
  FALSE AS hides_sexes,
  FALSE AS hides_twins
FROM tfr__numbers AS numbers
WHERE
  FALSE
{%- endmacro %}
{# 31303af6cac6be89 #}
{% macro _duckdb_counted_in(call) -%}
SELECT
  *
FROM tfr__wholes AS wholes
UNION ALL
SELECT
  stratum,
  stratum AS whole
FROM tfr__stratum_labels AS stratum_labels
{%- endmacro %}
{# f610886663c5862b #}
{% macro _duckdb_table_cells__table_rows(call) -%}
SELECT DISTINCT
  counted_in.whole AS stratum,
  own_years.pool AS year,
  own_years.part
FROM tfr__own_years AS own_years
INNER JOIN tfr__counted_in AS counted_in
  ON own_years.stratum = counted_in.stratum
{%- endmacro %}
{# a6f2bdd202e7dbf9 #}
{% macro _duckdb_table_levels__reported(call) -%}
SELECT
  pool AS year,
  part,
  MAX(open_order) AS open_order,
  BOOL_OR(CAST(has_orders AS BOOLEAN)) AS has_orders
FROM tfr__own_years AS own_years
GROUP BY
  pool,
  part
{%- endmacro %}
{# 1db8a34e87213e17 #}
{% macro _duckdb_child_counts__labelled(call) -%}
SELECT
  *,
  CASE
    WHEN REGEXP_MATCHES(
      LOWER(TRIM(CAST((
        TRIM(SPLIT_PART(SPLIT_PART(levels, '<>child_sex=', 2), '<>', 1))
      ) AS TEXT))),
      '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
    )
    THEN 'girl'
    WHEN REGEXP_MATCHES(
      LOWER(TRIM(CAST((
        TRIM(SPLIT_PART(SPLIT_PART(levels, '<>child_sex=', 2), '<>', 1))
      ) AS TEXT))),
      '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?|(males?|men|남자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
    )
    THEN 'boy'
    ELSE LOWER((
      TRIM(SPLIT_PART(SPLIT_PART(levels, '<>child_sex=', 2), '<>', 1))
    ))
  END AS child,
  CASE
    WHEN REGEXP_MATCHES(
      (
        LOWER((
          TRIM(SPLIT_PART(SPLIT_PART(levels, '<>plurality=', 2), '<>', 1))
        ))
      ),
      '^(1([.]0*)?|single(ton)?s?)$'
    )
    THEN 1
    WHEN REGEXP_MATCHES((
      LOWER((
        TRIM(SPLIT_PART(SPLIT_PART(levels, '<>plurality=', 2), '<>', 1))
      ))
    ), '^(2([.]0*)?|twins?)$')
    THEN 2
    WHEN REGEXP_MATCHES(
      (
        LOWER((
          TRIM(SPLIT_PART(SPLIT_PART(levels, '<>plurality=', 2), '<>', 1))
        ))
      ),
      '^([3-8]([.]0*|[+])?|(triplet|quadruplet|quintuplet).*)$'
    )
    THEN 3
  END AS children
FROM tfr__counted_groups AS counted_groups
{%- endmacro %}
{# f090602bf23666c2 #}
{% macro _duckdb_child_counts(call) -%}
SELECT
  counted_in.whole AS stratum,
  calendar.pool AS year,
  born.part,
  BOOL_OR(CAST(BOOL_OR(CAST(CONTAINS(born.levels, '<>child_sex=') AS BOOLEAN)) AS BOOLEAN)) OVER () AS has_sex,
  BOOL_OR(CAST(BOOL_OR(CAST(CONTAINS(born.levels, '<>plurality=') AS BOOLEAN)) AS BOOLEAN)) OVER () AS has_plurality,
  SUM(born.amount) AS amount,
  SUM(CASE WHEN born.child = 'boy' THEN born.amount ELSE 0 END) AS boys,
  SUM(CASE WHEN born.child = 'girl' THEN born.amount ELSE 0 END) AS girls,
  SUM(CASE WHEN born.children = 2 THEN born.amount ELSE 0 END) AS twins,
  SUM(CASE WHEN born.children > 0 THEN born.amount ELSE 0 END) AS of_known_plurality,
  SUM(born.heads) AS heads,
  SUM(born.under_20) AS under_20,
  SUM(born.from_20) AS from_20,
  SUM(born.from_25) AS from_25,
  SUM(born.from_30) AS from_30,
  SUM(born.from_35) AS from_35,
  SUM(born.from_40) AS from_40,
  SUM(CASE WHEN born.is_ageless THEN born.heads END) AS ageless,
  SUM(CASE WHEN born.is_orderless THEN born.heads END) AS orderless,
  SUM(born.heads_1) AS heads_1,
  SUM(born.heads_2) AS heads_2,
  SUM(born.heads_3) AS heads_3,
  SUM(born.heads_4) AS heads_4,
  SUM(born.heads_5) AS heads_5,
  SUM(born.heads_6) AS heads_6,
  SUM(born.heads_7) AS heads_7,
  SUM(born.heads_8) AS heads_8,
  SUM(CASE WHEN born.child = 'boy' THEN born.heads END) AS boy_heads,
  SUM(CASE WHEN born.child = 'girl' THEN born.heads END) AS girl_heads,
  SUM(CASE WHEN born.children = 2 THEN born.heads END) AS twin_heads,
  SUM(CASE WHEN born.children <> 2 THEN born.heads END) AS other_heads
FROM tfr__child_counts__labelled AS born
INNER JOIN tfr__counted_in AS counted_in
  ON born.stratum = counted_in.stratum
INNER JOIN tfr__calendar AS calendar
  ON born.year = calendar.year AND born.part = calendar.part
GROUP BY
  counted_in.whole,
  calendar.pool,
  born.part
{%- endmacro %}
{# 1b62824f308e85d2 #}
{% macro _duckdb_table_levels__ours(call) -%}
SELECT
  reported.*,
  kinds.kind,
  numbers.n AS level
FROM tfr__table_levels__reported AS reported
LEFT JOIN tfr__child_counts AS born
  ON born.stratum = 0 AND reported.year = born.year AND reported.part = born.part
CROSS JOIN (VALUES
  ('births'),
  ('age'),
  ('birth_order'),
  ('sex'),
  ('plurality')) AS kinds(kind)
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n > 0
  AND CASE kinds.kind
    WHEN 'age'
    THEN (
      numbers.n BETWEEN CASE
        WHEN {{ call.sql.min_age }} < 20
        THEN 1
        WHEN {{ call.sql.min_age }} >= 40
        THEN 6
        ELSE {{ call.sql.min_age }} // 5 - 2
      END AND CASE
        WHEN {{ call.sql.max_age }} < 20
        THEN 1
        WHEN {{ call.sql.max_age }} >= 40
        THEN 6
        ELSE {{ call.sql.max_age }} // 5 - 2
      END
    )
    OR (
      numbers.n = 9 AND born.ageless > 0
    )
    WHEN 'birth_order'
    THEN numbers.n <= reported.open_order OR (
      numbers.n = 9 AND born.orderless > 0 AND reported.has_orders
    )
    WHEN 'sex'
    THEN born.has_sex AND numbers.n <= 2
    WHEN 'plurality'
    THEN born.has_plurality AND numbers.n <= 2
    ELSE numbers.n = 1
  END
{%- endmacro %}
{# 237f840413e974a9 #}
{% macro _duckdb_split_counts__labelled(call) -%}
SELECT
  born.stratum,
  born.year,
  born.part,
  born.amount,
  born.heads,
  split_names.name,
  TRIM(SPLIT_PART(SPLIT_PART(born.levels, '<>' || split_names.name || '=', 2), '<>', 1)) AS label
FROM tfr__counted_groups AS born
CROSS JOIN tfr__split_names AS split_names
WHERE
  NOT CASE
    WHEN {{ call.sql.split }} <> 'age' AND {{ call.sql.split }} <> 'birth_order'
    THEN LOWER({{ call.sql.split }})
  END IS NULL
{%- endmacro %}
{# caded906f2b25f78 #}
{% macro _duckdb_split_counts__stated(call) -%}
SELECT
  *,
  CASE
    WHEN COALESCE(
      (
        REGEXP_MATCHES(
          LOWER(TRIM(CAST(label AS TEXT))),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      AND NOT (
        REGEXP_MATCHES(LOWER(TRIM(CAST(label AS TEXT))), '^[a-z]{1,4}$')
      ),
      TRUE
    )
    THEN ''
    ELSE label
  END AS stated_label
FROM tfr__split_counts__labelled AS labelled
{%- endmacro %}
{# 9b4553d769bf11c1 #}
{% macro _duckdb_split_counts(call) -%}
SELECT
  counted_in.whole AS stratum,
  calendar.pool AS year,
  born.part,
  born.name,
  born.stated_label AS label,
  SUM(born.amount) AS amount,
  SUM(born.heads) AS heads
FROM tfr__split_counts__stated AS born
INNER JOIN tfr__counted_in AS counted_in
  ON born.stratum = counted_in.stratum
INNER JOIN tfr__calendar AS calendar
  ON born.year = calendar.year AND born.part = calendar.part
GROUP BY
  counted_in.whole,
  calendar.pool,
  born.part,
  born.name,
  born.stated_label
{%- endmacro %}
{# 7c6e68459949d5af #}
{% macro _duckdb_table_levels(call) -%}
SELECT
  year,
  part,
  kind,
  level,
  CASE
    WHEN level = 9
    THEN 'not stated'
    WHEN kind = 'age'
    THEN CASE level
      WHEN 1
      THEN 'under 20'
      WHEN 6
      THEN '40+'
      ELSE CAST(10 + 5 * level AS TEXT) || '-' || CAST(14 + 5 * level AS TEXT)
    END
    WHEN kind = 'birth_order'
    THEN CAST(level AS TEXT) || CASE WHEN level = open_order THEN '+' ELSE '' END
    WHEN kind = 'sex'
    THEN CASE level WHEN 1 THEN 'boys' ELSE 'girls' END
    WHEN kind = 'plurality'
    THEN CASE level WHEN 1 THEN 'twins' ELSE 'others' END
  END AS label,
  CAST(NULL AS TEXT) AS given_label,
  open_order,
  has_orders OR kind <> 'birth_order' AS is_counted
FROM tfr__table_levels__ours AS ours
UNION ALL
SELECT
  year,
  part,
  '<>' || name AS kind,
  CAST(ROW_NUMBER() OVER (PARTITION BY year, part, name ORDER BY label = '' ASC, TRY_CAST(label AS DOUBLE) ASC, label ASC) AS INT) AS level,
  CASE WHEN label = '' THEN 'not stated' ELSE label END AS label,
  label AS given_label,
  0 AS open_order,
  TRUE AS is_counted
FROM tfr__split_counts AS split_counts
WHERE
  stratum = 0 AND heads > 0
{%- endmacro %}
{# e928d70528c003d0 #}
{% macro _duckdb_table_cells(call) -%}
SELECT
  areas.stratum,
  areas.year,
  areas.part,
  levels.kind,
  levels.level,
  COALESCE(
    CASE levels.kind
      WHEN 'births'
      THEN born.heads
      WHEN 'age'
      THEN CASE levels.level
        WHEN 1
        THEN born.under_20
        WHEN 2
        THEN born.from_20
        WHEN 3
        THEN born.from_25
        WHEN 4
        THEN born.from_30
        WHEN 5
        THEN born.from_35
        WHEN 6
        THEN born.from_40
        ELSE born.ageless
      END
      WHEN 'birth_order'
      THEN CASE
        WHEN levels.level = 9
        THEN born.orderless
        ELSE CASE WHEN LEAST(1, levels.open_order) = levels.level THEN born.heads_1 ELSE 0 END + CASE WHEN LEAST(2, levels.open_order) = levels.level THEN born.heads_2 ELSE 0 END + CASE WHEN LEAST(3, levels.open_order) = levels.level THEN born.heads_3 ELSE 0 END + CASE WHEN LEAST(4, levels.open_order) = levels.level THEN born.heads_4 ELSE 0 END + CASE WHEN LEAST(5, levels.open_order) = levels.level THEN born.heads_5 ELSE 0 END + CASE
          WHEN {{ call.sql.top_order }} >= 6
          THEN CASE WHEN LEAST(6, levels.open_order) = levels.level THEN born.heads_6 ELSE 0 END
          ELSE 0
        END + CASE
          WHEN {{ call.sql.top_order }} >= 7
          THEN CASE WHEN LEAST(7, levels.open_order) = levels.level THEN born.heads_7 ELSE 0 END
          ELSE 0
        END + CASE
          WHEN {{ call.sql.top_order }} >= 8
          THEN CASE WHEN LEAST(8, levels.open_order) = levels.level THEN born.heads_8 ELSE 0 END
          ELSE 0
        END
      END
      WHEN 'sex'
      THEN CASE levels.level WHEN 1 THEN born.boy_heads ELSE born.girl_heads END
      WHEN 'plurality'
      THEN CASE levels.level WHEN 1 THEN born.twin_heads ELSE born.other_heads END
      ELSE further.heads
    END,
    0
  ) AS heads
FROM tfr__table_cells__table_rows AS areas
INNER JOIN tfr__table_levels AS levels
  ON areas.year = levels.year AND areas.part = levels.part
LEFT JOIN tfr__child_counts AS born
  ON areas.stratum = born.stratum AND areas.year = born.year AND areas.part = born.part
LEFT JOIN tfr__split_counts AS further
  ON areas.stratum = further.stratum
  AND areas.year = further.year
  AND areas.part = further.part
  AND levels.kind = '<>' || further.name
  AND levels.given_label = further.label
WHERE
  levels.is_counted
{%- endmacro %}
{# 5770b3cb1ea5a5d3 #}
{% macro _duckdb_ancestry__placed(call) -%}
SELECT
  stratum,
  whole AS node,
  CASE
    WHEN whole <= 0
    THEN CAST(CASE WHEN whole <= 0 THEN ABS(whole) // 1000000 ELSE {{ call.sql.strata_count }} END AS INT)
    ELSE 99
  END AS depth
FROM tfr__counted_in AS counted_in
{%- endmacro %}
{# 01246113c7580027 #}
{% macro _duckdb_ancestry(call) -%}
SELECT
  *,
  LAG(node) OVER (PARTITION BY stratum ORDER BY depth ASC) AS parent
FROM tfr__ancestry__placed AS placed
{%- endmacro %}
{# 9cccbb5383f7e9ee #}
{% macro _duckdb_column_lines(call) -%}
SELECT DISTINCT
  node AS stratum,
  parent AS line
FROM tfr__ancestry AS ancestry
WHERE
  NOT parent IS NULL
UNION ALL
SELECT DISTINCT
  node AS stratum,
  node AS line
FROM tfr__ancestry AS ancestry
WHERE
  node <= 0
{%- endmacro %}
{# e40d9b177279a163 #}
{% macro _duckdb_birth_lines__previous(call) -%}
SELECT
  cells.stratum,
  cells.year,
  cells.part,
  cells.heads,
  column_lines.line,
  ROW_NUMBER() OVER (PARTITION BY cells.year, cells.part ORDER BY (
    FLOOR(1000 * cells.heads + 0.5)
  ) ASC, cells.stratum ASC) AS place,
  COALESCE(cells.heads < {{ call.sql.min_count }} - 1e-6, FALSE) AS is_hidden
FROM tfr__table_cells AS cells
INNER JOIN tfr__column_lines AS column_lines
  ON cells.stratum = column_lines.stratum
WHERE
  cells.kind = 'births'
{%- endmacro %}
{# bd5347b7ee5c66a2 #}
{% macro _duckdb_birth_lines__agreed(call) -%}
SELECT
  stratum,
  year,
  part,
  heads,
  line,
  place,
  BOOL_OR(CAST(is_hidden AS BOOLEAN)) OVER (PARTITION BY stratum, year, part) AS is_hidden
FROM tfr__birth_lines__previous AS previous
{%- endmacro %}
{# 3afc1e74c1ebbc29 #}
{% macro _duckdb_birth_lines__previous_2(call) -%}
SELECT
  stratum,
  year,
  part,
  heads,
  line,
  place,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY line, year, part) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN CASE WHEN stratum = line THEN 0 ELSE heads END END) OVER (PARTITION BY line, year, part)
        ) < {{ call.sql.min_count }} - 1e-6,
        FALSE
      )
    )
    AND place = COALESCE(
      MIN(CASE WHEN FALSE THEN place END) OVER (PARTITION BY line, year, part),
      MIN(CASE WHEN NOT (
        is_hidden OR (
          stratum = line
        )
      ) THEN place END) OVER (PARTITION BY line, year, part),
      place
    )
  ) AS is_hidden
FROM tfr__birth_lines__agreed AS agreed
{%- endmacro %}
{# b1bcbb0e1765cdb8 #}
{% macro _duckdb_birth_lines__agreed_3(call) -%}
SELECT
  stratum,
  year,
  part,
  heads,
  line,
  place,
  BOOL_OR(CAST(is_hidden AS BOOLEAN)) OVER (PARTITION BY stratum, year, part) AS is_hidden
FROM tfr__birth_lines__previous_2 AS previous
{%- endmacro %}
{# 49939bcd9ede0c60 #}
{% macro _duckdb_birth_lines__previous_4(call) -%}
SELECT
  stratum,
  year,
  part,
  heads,
  line,
  place,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY line, year, part) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN CASE WHEN stratum = line THEN 0 ELSE heads END END) OVER (PARTITION BY line, year, part)
        ) < {{ call.sql.min_count }} - 1e-6,
        FALSE
      )
    )
    AND place = COALESCE(
      MIN(CASE WHEN FALSE THEN place END) OVER (PARTITION BY line, year, part),
      MIN(CASE WHEN NOT (
        is_hidden OR (
          stratum = line
        )
      ) THEN place END) OVER (PARTITION BY line, year, part),
      place
    )
  ) AS is_hidden
FROM tfr__birth_lines__agreed_3 AS agreed
{%- endmacro %}
{# 2bd643b1c645661c #}
{% macro _duckdb_birth_lines__agreed_5(call) -%}
SELECT
  stratum,
  year,
  part,
  heads,
  line,
  place,
  BOOL_OR(CAST(is_hidden AS BOOLEAN)) OVER (PARTITION BY stratum, year, part) AS is_hidden
FROM tfr__birth_lines__previous_4 AS previous
{%- endmacro %}
{# d0256cafa21d8c36 #}
{% macro _duckdb_birth_lines__previous_6(call) -%}
SELECT
  stratum,
  year,
  part,
  heads,
  line,
  place,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY line, year, part) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN CASE WHEN stratum = line THEN 0 ELSE heads END END) OVER (PARTITION BY line, year, part)
        ) < {{ call.sql.min_count }} - 1e-6,
        FALSE
      )
    )
    AND place = COALESCE(
      MIN(CASE WHEN FALSE THEN place END) OVER (PARTITION BY line, year, part),
      MIN(CASE WHEN NOT (
        is_hidden OR (
          stratum = line
        )
      ) THEN place END) OVER (PARTITION BY line, year, part),
      place
    )
  ) AS is_hidden
FROM tfr__birth_lines__agreed_5 AS agreed
{%- endmacro %}
{# 5951b03d34ef492f #}
{% macro _duckdb_birth_lines__agreed_7(call) -%}
SELECT
  stratum,
  year,
  part,
  heads,
  line,
  place,
  BOOL_OR(CAST(is_hidden AS BOOLEAN)) OVER (PARTITION BY stratum, year, part) AS is_hidden
FROM tfr__birth_lines__previous_6 AS previous
{%- endmacro %}
{# 8f926ee9772b67c8 #}
{% macro _duckdb_birth_lines(call) -%}
SELECT
  stratum,
  year,
  part,
  heads,
  line,
  place,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY line, year, part) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN CASE WHEN stratum = line THEN 0 ELSE heads END END) OVER (PARTITION BY line, year, part)
        ) < {{ call.sql.min_count }} - 1e-6,
        FALSE
      )
    )
    AND place = COALESCE(
      MIN(CASE WHEN FALSE THEN place END) OVER (PARTITION BY line, year, part),
      MIN(CASE WHEN NOT (
        is_hidden OR (
          stratum = line
        )
      ) THEN place END) OVER (PARTITION BY line, year, part),
      place
    )
  ) AS is_hidden
FROM tfr__birth_lines__agreed_7 AS agreed
{%- endmacro %}
{# 258d884ad6425e6b #}
{% macro _duckdb_area_rows(call) -%}
SELECT
  stratum,
  year,
  part,
  MAX(heads) AS heads,
  BOOL_OR(CAST(is_hidden AS BOOLEAN)) AS hides_row
FROM tfr__birth_lines AS birth_lines
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# 40ac004d6db83290 #}
{% macro _duckdb_small_cells(call) -%}
SELECT
  cells.stratum,
  cells.year,
  cells.part,
  cells.kind,
  cells.level,
  cells.heads,
  column_lines.line,
  DENSE_RANK() OVER (
    PARTITION BY cells.year, cells.part, cells.kind
    ORDER BY (
      FLOOR(1000 * cells.heads + 0.5)
    ) ASC, cells.stratum ASC, cells.level ASC
  ) AS place,
  COALESCE(cells.heads < {{ call.sql.min_count }} - 1e-6, FALSE) OR area_rows.hides_row AS is_hidden
FROM tfr__table_cells AS cells
INNER JOIN tfr__area_rows AS area_rows
  ON cells.stratum = area_rows.stratum AND cells.year = area_rows.year AND cells.part = area_rows.part
INNER JOIN tfr__column_lines AS column_lines
  ON cells.stratum = column_lines.stratum
WHERE
  cells.kind <> 'births'
{%- endmacro %}
{# c1a1638b60902334 #}
{% macro _duckdb_line_cells__previous(call) -%}
SELECT
  *
FROM tfr__small_cells AS small_cells
{%- endmacro %}
{# bb4342c1ded47ff3 #}
{% macro _duckdb_line_cells__agreed(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  line,
  place,
  BOOL_OR(CAST(is_hidden AS BOOLEAN)) OVER (PARTITION BY stratum, year, part, kind, level) AS is_hidden
FROM tfr__line_cells__previous AS previous
{%- endmacro %}
{# 77280c8e45246f5e #}
{% macro _duckdb_line_cells__by_row(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  line,
  place,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY stratum, year, part, kind, line) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN heads END) OVER (PARTITION BY stratum, year, part, kind, line)
        ) < {{ call.sql.min_count }} - 1e-6,
        FALSE
      )
    )
    AND place = MIN(CASE WHEN NOT is_hidden THEN place END) OVER (PARTITION BY stratum, year, part, kind, line)
  ) AS is_hidden,
  BOOL_OR(CAST(is_hidden AS BOOLEAN)) OVER (PARTITION BY stratum, year, part, kind, line) AS hides_some
FROM tfr__line_cells__agreed AS agreed
{%- endmacro %}
{# 28bc843dd005a66a #}
{% macro _duckdb_line_cells__previous_3(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  line,
  place,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY line, year, part, kind, level) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN CASE WHEN stratum = line THEN 0 ELSE heads END END) OVER (PARTITION BY line, year, part, kind, level)
        ) < {{ call.sql.min_count }} - 1e-6,
        FALSE
      )
    )
    AND place = COALESCE(
      MIN(CASE WHEN NOT (
        is_hidden OR (
          stratum = line
        )
      ) AND hides_some THEN place END) OVER (PARTITION BY line, year, part, kind, level),
      MIN(CASE WHEN NOT (
        is_hidden OR (
          stratum = line
        )
      ) THEN place END) OVER (PARTITION BY line, year, part, kind, level),
      place
    )
  ) AS is_hidden
FROM tfr__line_cells__by_row AS by_row
{%- endmacro %}
{# 260e20e52990f9d8 #}
{% macro _duckdb_line_cells__agreed_4(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  line,
  place,
  BOOL_OR(CAST(is_hidden AS BOOLEAN)) OVER (PARTITION BY stratum, year, part, kind, level) AS is_hidden
FROM tfr__line_cells__previous_3 AS previous
{%- endmacro %}
{# 29e92f403651aad2 #}
{% macro _duckdb_line_cells__by_row_5(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  line,
  place,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY stratum, year, part, kind, line) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN heads END) OVER (PARTITION BY stratum, year, part, kind, line)
        ) < {{ call.sql.min_count }} - 1e-6,
        FALSE
      )
    )
    AND place = MIN(CASE WHEN NOT is_hidden THEN place END) OVER (PARTITION BY stratum, year, part, kind, line)
  ) AS is_hidden,
  BOOL_OR(CAST(is_hidden AS BOOLEAN)) OVER (PARTITION BY stratum, year, part, kind, line) AS hides_some
FROM tfr__line_cells__agreed_4 AS agreed
{%- endmacro %}
{# 1a983442774f88c7 #}
{% macro _duckdb_line_cells__previous_6(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  line,
  place,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY line, year, part, kind, level) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN CASE WHEN stratum = line THEN 0 ELSE heads END END) OVER (PARTITION BY line, year, part, kind, level)
        ) < {{ call.sql.min_count }} - 1e-6,
        FALSE
      )
    )
    AND place = COALESCE(
      MIN(CASE WHEN NOT (
        is_hidden OR (
          stratum = line
        )
      ) AND hides_some THEN place END) OVER (PARTITION BY line, year, part, kind, level),
      MIN(CASE WHEN NOT (
        is_hidden OR (
          stratum = line
        )
      ) THEN place END) OVER (PARTITION BY line, year, part, kind, level),
      place
    )
  ) AS is_hidden
FROM tfr__line_cells__by_row_5 AS by_row
{%- endmacro %}
{# c934984ddd574a26 #}
{% macro _duckdb_line_cells__agreed_7(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  line,
  place,
  BOOL_OR(CAST(is_hidden AS BOOLEAN)) OVER (PARTITION BY stratum, year, part, kind, level) AS is_hidden
FROM tfr__line_cells__previous_6 AS previous
{%- endmacro %}
{# 8297e1b4c3f028eb #}
{% macro _duckdb_line_cells__by_row_8(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  line,
  place,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY stratum, year, part, kind, line) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN heads END) OVER (PARTITION BY stratum, year, part, kind, line)
        ) < {{ call.sql.min_count }} - 1e-6,
        FALSE
      )
    )
    AND place = MIN(CASE WHEN NOT is_hidden THEN place END) OVER (PARTITION BY stratum, year, part, kind, line)
  ) AS is_hidden,
  BOOL_OR(CAST(is_hidden AS BOOLEAN)) OVER (PARTITION BY stratum, year, part, kind, line) AS hides_some
FROM tfr__line_cells__agreed_7 AS agreed
{%- endmacro %}
{# 5c97c14071f8e16d #}
{% macro _duckdb_line_cells(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  line,
  place,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY line, year, part, kind, level) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN CASE WHEN stratum = line THEN 0 ELSE heads END END) OVER (PARTITION BY line, year, part, kind, level)
        ) < {{ call.sql.min_count }} - 1e-6,
        FALSE
      )
    )
    AND place = COALESCE(
      MIN(CASE WHEN NOT (
        is_hidden OR (
          stratum = line
        )
      ) AND hides_some THEN place END) OVER (PARTITION BY line, year, part, kind, level),
      MIN(CASE WHEN NOT (
        is_hidden OR (
          stratum = line
        )
      ) THEN place END) OVER (PARTITION BY line, year, part, kind, level),
      place
    )
  ) AS is_hidden
FROM tfr__line_cells__by_row_8 AS by_row
{%- endmacro %}
{# 956ac6a8c2a8dc56 #}
{% macro _duckdb_lined_cells(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  MAX(heads) AS heads,
  BOOL_OR(CAST(is_hidden AS BOOLEAN)) AS is_hidden
FROM tfr__line_cells AS line_cells
GROUP BY
  stratum,
  year,
  part,
  kind,
  level
{%- endmacro %}
{# 80ea21ba6924199f #}
{% macro _duckdb_movers__homes(call) -%}
SELECT
  ancestry.stratum,
  area_rows.year,
  area_rows.part,
  SUM(CASE WHEN ancestry.node = ancestry.stratum THEN area_rows.heads END) AS heads,
  BOOL_OR(CAST(ancestry.node = ancestry.stratum AND area_rows.hides_row AS BOOLEAN)) AS hides_row,
  MIN(CASE WHEN NOT area_rows.hides_row THEN ancestry.node END) AS home
FROM tfr__ancestry AS ancestry
INNER JOIN tfr__area_rows AS area_rows
  ON ancestry.node = area_rows.stratum
GROUP BY
  ancestry.stratum,
  area_rows.year,
  area_rows.part
HAVING
  BOOL_OR(CAST(ancestry.node = ancestry.stratum AS BOOLEAN))
{%- endmacro %}
{# fd8d213d2ae11be1 #}
{% macro _duckdb_movers(call) -%}
SELECT
  stratum,
  year,
  part,
  CASE WHEN hides_row THEN MIN(stratum) OVER together ELSE stratum END AS mover,
  CASE WHEN hides_row THEN SUM(heads) OVER together ELSE heads END AS heads
FROM tfr__movers__homes AS homes
WINDOW together AS (PARTITION BY year, part, hides_row, home)
{%- endmacro %}
{# aef4875c4945db68 #}
{% macro _duckdb_mover_cells(call) -%}
SELECT
  movers.mover,
  cells.year,
  cells.part,
  cells.kind,
  cells.level,
  SUM(cells.heads) AS heads,
  BOOL_AND(CAST(cells.is_hidden AS BOOLEAN)) AS is_hidden
FROM tfr__lined_cells AS cells
INNER JOIN tfr__movers AS movers
  ON cells.stratum = movers.stratum AND cells.year = movers.year AND cells.part = movers.part
GROUP BY
  movers.mover,
  cells.year,
  cells.part,
  cells.kind,
  cells.level
{%- endmacro %}
{# f5196407a671f842 #}
{% macro _duckdb_mover_nodes(call) -%}
SELECT
  movers.mover,
  movers.year,
  movers.part,
  ancestry.node,
  ancestry.depth,
  LEAD(ancestry.node) OVER (PARTITION BY movers.mover, movers.year, movers.part ORDER BY ancestry.depth ASC) AS branch,
  ROW_NUMBER() OVER (PARTITION BY ancestry.node, movers.year, movers.part ORDER BY movers.heads DESC, movers.mover ASC) = 1 AS is_largest
FROM tfr__movers AS movers
INNER JOIN tfr__ancestry AS ancestry
  ON movers.mover = ancestry.stratum
INNER JOIN tfr__area_rows AS area_rows
  ON ancestry.node = area_rows.stratum AND movers.year = area_rows.year AND movers.part = area_rows.part
WHERE
  movers.stratum = movers.mover AND (
    ancestry.node = movers.mover OR NOT area_rows.hides_row
  )
{%- endmacro %}
{# bbc7cec7f271c55b #}
{% macro _duckdb_mover_paths(call) -%}
SELECT
  own.mover,
  own.year,
  own.part,
  own.kind,
  own.level,
  own.heads,
  nodes.node,
  nodes.depth,
  nodes.branch,
  nodes.is_largest,
  CASE WHEN nodes.node = own.mover THEN own.heads ELSE above.heads END AS node_heads,
  COUNT(CASE WHEN NOT above.is_hidden THEN 1 END) OVER (
    PARTITION BY own.mover, own.year, own.part, own.kind, own.level
    ORDER BY nodes.depth DESC
    ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
  ) AS shown_below
FROM tfr__mover_cells AS own
INNER JOIN tfr__mover_nodes AS nodes
  ON own.mover = nodes.mover AND own.year = nodes.year AND own.part = nodes.part
INNER JOIN tfr__lined_cells AS above
  ON nodes.node = above.stratum
  AND own.year = above.year
  AND own.part = above.part
  AND own.kind = above.kind
  AND own.level = above.level
{%- endmacro %}
{# 6e82fa3f1e6cb805 #}
{% macro _duckdb_wanted_moves__climbed(call) -%}
SELECT
  *,
  MAX(CASE WHEN is_largest AND COALESCE(node_heads < {{ call.sql.min_count }} - 1e-6, FALSE) THEN node_heads END) OVER (PARTITION BY mover, year, part, kind, level) AS own_heads
FROM tfr__mover_paths AS mover_paths
WHERE
  COALESCE(heads < {{ call.sql.min_count }} - 1e-6, FALSE)
{%- endmacro %}
{# aa613220b023b416 #}
{% macro _duckdb_wanted_moves__small(call) -%}
SELECT
  mover,
  year,
  part,
  kind,
  level,
  MIN(CASE WHEN node_heads > own_heads + 1e-6 THEN node END) AS node
FROM tfr__wanted_moves__climbed AS climbed
GROUP BY
  mover,
  year,
  part,
  kind,
  level
{%- endmacro %}
{# 7402c14a31bd5e10 #}
{% macro _duckdb_wanted_moves__tallied(call) -%}
SELECT
  *,
  COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY year, part, kind, level) AS hidden_alike
FROM tfr__mover_cells AS mover_cells
{%- endmacro %}
{# 1aa0bcdab2413430 #}
{% macro _duckdb_wanted_moves__ranked(call) -%}
SELECT
  *,
  ROW_NUMBER() OVER (PARTITION BY mover, year, part, kind ORDER BY is_hidden DESC, hidden_alike DESC, level ASC) AS choice
FROM tfr__wanted_moves__tallied AS tallied
WHERE
  heads > 0
{%- endmacro %}
{# 730ca34c89699f3d #}
{% macro _duckdb_wanted_moves__sources(call) -%}
SELECT
  mover,
  year,
  part,
  kind,
  MAX(CASE WHEN choice = 1 THEN level END) AS first_level,
  MAX(CASE WHEN choice = 2 THEN level END) AS second_level
FROM tfr__wanted_moves__ranked AS ranked
GROUP BY
  mover,
  year,
  part,
  kind
{%- endmacro %}
{# ce5a5bd8181bad05 #}
{% macro _duckdb_wanted_moves(call) -%}
SELECT
  small.*,
  COALESCE(NULLIF(sources.first_level, small.level), sources.second_level) AS other_level,
  COALESCE(nodes.depth, -1) AS depth,
  nodes.branch
FROM tfr__wanted_moves__small AS small
INNER JOIN tfr__wanted_moves__sources AS sources
  ON small.mover = sources.mover
  AND small.year = sources.year
  AND small.part = sources.part
  AND small.kind = sources.kind
LEFT JOIN tfr__mover_nodes AS nodes
  ON small.mover = nodes.mover AND small.year = nodes.year AND small.part = nodes.part AND small.node = nodes.node
{%- endmacro %}
{# 4d5ecc0d14c8f172 #}
{% macro _duckdb_corner_cells__asked(call) -%}
SELECT DISTINCT
  year,
  part,
  kind,
  node,
  level,
  other_level
FROM tfr__wanted_moves AS wanted_moves
{%- endmacro %}
{# 39650fdb3e9d8f8b #}
{% macro _duckdb_corner_cells__offered(call) -%}
SELECT
  asked.*,
  giver.mover,
  giver.branch,
  giver.shown_below + taker.shown_below AS cost,
  CASE
    WHEN giver.shown_below + taker.shown_below > 0
    THEN FLOOR(1000 * (
      giver.heads + taker.heads
    ) + 0.5)
    ELSE 0
  END AS size
FROM tfr__corner_cells__asked AS asked
INNER JOIN tfr__mover_paths AS giver
  ON asked.year = giver.year
  AND asked.part = giver.part
  AND asked.kind = giver.kind
  AND asked.node = giver.node
  AND asked.level = giver.level
INNER JOIN tfr__mover_paths AS taker
  ON asked.year = taker.year
  AND asked.part = taker.part
  AND asked.kind = taker.kind
  AND asked.node = taker.node
  AND asked.other_level = taker.level
  AND giver.mover = taker.mover
WHERE
  giver.heads > 0
{%- endmacro %}
{# b506658f4c6e26d5 #}
{% macro _duckdb_corner_cells__ranked(call) -%}
SELECT
  *,
  ROW_NUMBER() OVER one_move AS choice,
  FIRST_VALUE(branch) OVER one_move AS first_branch
FROM tfr__corner_cells__offered AS offered
WINDOW one_move AS (PARTITION BY year, part, kind, node, level, other_level ORDER BY cost ASC, size ASC, mover ASC)
{%- endmacro %}
{# a9e568e82dcce503 #}
{% macro _duckdb_corner_cells__best(call) -%}
SELECT
  year,
  part,
  kind,
  node,
  level,
  other_level,
  first_branch,
  MAX(CASE WHEN choice = 1 THEN mover END) AS first_mover,
  MIN(CASE WHEN branch <> first_branch THEN choice * CAST(1000000 AS BIGINT) + mover END) % 1000000 AS other_mover
FROM tfr__corner_cells__ranked AS ranked
GROUP BY
  year,
  part,
  kind,
  node,
  level,
  other_level,
  first_branch
{%- endmacro %}
{# 19542ea79492711a #}
{% macro _duckdb_corner_cells__moves(call) -%}
SELECT
  wanted.year,
  wanted.part,
  wanted.kind,
  wanted.depth,
  CASE
    WHEN numbers.n < 2
    THEN wanted.mover
    WHEN wanted.branch = best.first_branch
    THEN best.other_mover
    ELSE best.first_mover
  END AS mover,
  CASE WHEN numbers.n % 2 = 0 THEN wanted.level ELSE wanted.other_level END AS level
FROM tfr__wanted_moves AS wanted
LEFT JOIN tfr__corner_cells__best AS best
  ON wanted.year = best.year
  AND wanted.part = best.part
  AND wanted.kind = best.kind
  AND wanted.node = best.node
  AND wanted.level = best.level
  AND wanted.other_level = best.other_level
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n < 4
{%- endmacro %}
{# 44455726f7342c02 #}
{% macro _duckdb_corner_cells(call) -%}
SELECT DISTINCT
  nodes.node AS stratum,
  moves.year,
  moves.part,
  moves.kind,
  moves.level
FROM tfr__corner_cells__moves AS moves
INNER JOIN tfr__mover_nodes AS nodes
  ON moves.mover = nodes.mover AND moves.year = nodes.year AND moves.part = nodes.part
WHERE
  nodes.depth > moves.depth
{%- endmacro %}
{# 9a8518e7c8ecf1ae #}
{% macro _duckdb_hidden_cells__marked(call) -%}
SELECT
  cells.stratum,
  cells.year,
  cells.part,
  cells.kind,
  cells.level,
  cells.heads,
  area_rows.hides_row,
  cells.is_hidden OR NOT corners.level IS NULL AS is_hidden,
  CASE
    WHEN COALESCE(cells.heads < {{ call.sql.min_count }} - 1e-6, FALSE)
    THEN 'small'
    WHEN area_rows.hides_row
    THEN 'row'
    WHEN cells.is_hidden
    THEN 'line'
    ELSE 'move'
  END AS reason
FROM tfr__lined_cells AS cells
INNER JOIN tfr__area_rows AS area_rows
  ON cells.stratum = area_rows.stratum AND cells.year = area_rows.year AND cells.part = area_rows.part
LEFT JOIN tfr__corner_cells AS corners
  ON cells.stratum = corners.stratum
  AND cells.year = corners.year
  AND cells.part = corners.part
  AND cells.kind = corners.kind
  AND cells.level = corners.level
{%- endmacro %}
{# b8de734c328b2e55 #}
{% macro _duckdb_hidden_cells(call) -%}
SELECT
  *,
  MAX(CASE WHEN stratum = 0 AND NOT is_hidden THEN heads END) OVER (PARTITION BY year, part, kind, level) AS shown_total
FROM tfr__hidden_cells__marked AS marked
{%- endmacro %}
{# 92781ee8ed8e2b5e #}
{% macro _duckdb_hidden_periods__applied(call) -%}
SELECT
  stratum,
  year,
  part,
  BOOL_OR(CAST(hides_row AS BOOLEAN)) AS hides_row,
  BIT_OR(CASE WHEN kind = 'age' AND is_hidden THEN 1 << level ELSE 0 END) AS hidden_bands,
  BIT_OR(CASE WHEN kind = 'birth_order' AND is_hidden THEN 1 << level ELSE 0 END) AS hidden_orders,
  SUM(CASE WHEN kind <> 'age' OR NOT is_hidden THEN 0 WHEN shown_total IS NULL THEN 50 ELSE 10 END * heads) > SUM(CASE WHEN kind = 'age' THEN heads END) + 1e-6 AS hides_mean_ages,
  BOOL_OR(CAST(kind IN ('sex', '<>child_sex') AND is_hidden AS BOOLEAN)) AS hides_sexes,
  BOOL_OR(CAST(kind IN ('plurality', '<>plurality') AND is_hidden AS BOOLEAN)) AS hides_twins
FROM tfr__hidden_cells AS hidden_cells
GROUP BY
  stratum,
  year,
  part
HAVING
  BOOL_OR(CAST(is_hidden AS BOOLEAN))
{%- endmacro %}
{# 80276e7c07cca3a2 #}
{% macro _duckdb_expected_rates__summed(call) -%}
SELECT
  year,
  part,
  pool,
  age,
  age_width,
  SUM(exposure) AS exposure,
  SUM(
    births_0 + (
      births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END
    )
  ) AS births_all,
  SUM(births_1) AS births_1,
  SUM(births_2) AS births_2,
  SUM(births_3) AS births_3,
  SUM(births_4) AS births_4,
  SUM(births_5) AS births_5,
  SUM(births_6) AS births_6,
  SUM(births_7) AS births_7,
  SUM(births_8) AS births_8
FROM tfr__grid_cells AS grid_cells
WHERE
  NOT (
    stratum <= 0
  ) AND NOT age IS NULL
GROUP BY
  year,
  part,
  pool,
  age,
  age_width
{%- endmacro %}
{# 28dcb6d8e35c1760 #}
{% macro _duckdb_expected_rates__marked(call) -%}
SELECT
  summed.*,
  COALESCE(hidden.hides_row, FALSE) AS hides_row,
  COALESCE(
    (
      hidden.hidden_bands & (
        (
          2 << CASE
            WHEN (
              summed.age + summed.age_width - 1
            ) < 20
            THEN 1
            WHEN (
              summed.age + summed.age_width - 1
            ) >= 40
            THEN 6
            ELSE (
              summed.age + summed.age_width - 1
            ) // 5 - 2
          END
        ) - (
          1 << CASE WHEN summed.age < 20 THEN 1 WHEN summed.age >= 40 THEN 6 ELSE summed.age // 5 - 2 END
        )
      )
    ) > 0,
    FALSE
  ) AS is_hidden,
  COALESCE(hidden.hidden_orders > 0, FALSE) AS hides_orders,
  0.133 * EXP(GREATEST(-POWER((
    summed.age + CAST(summed.age_width AS DOUBLE) / 2 - 29
  ) / 6, 2) / 2, -600)) AS standard
FROM tfr__expected_rates__summed AS summed
LEFT JOIN tfr__hidden_periods AS hidden
  ON hidden.stratum = 0 AND summed.pool = hidden.year AND summed.part = hidden.part
{%- endmacro %}
{# e85a343b0b9cbadb #}
{% macro _duckdb_expected_rates(call) -%}
SELECT
  year,
  part,
  age,
  age_width,
  CASE
    WHEN NOT is_hidden
    THEN births_all / NULLIF(exposure, 0)
    WHEN NOT hides_row
    THEN standard * (
      (
        SUM(births_all) OVER alike
      ) / NULLIF((
        SUM(exposure * standard) OVER alike
      ), 0)
    )
  END AS rate,
  0.01 * (
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
    ), 0) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) + COALESCE(
    CASE WHEN NOT (
      is_hidden OR hides_orders
    ) THEN births_1 / NULLIF(births_all, 0) END,
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
    ), 0) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) AS share_1,
  0.01 * (
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
    ), 1) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) + COALESCE(
    CASE WHEN NOT (
      is_hidden OR hides_orders
    ) THEN births_2 / NULLIF(births_all, 0) END,
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
    ), 1) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) AS share_2,
  0.01 * (
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
    ), 2) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) + COALESCE(
    CASE WHEN NOT (
      is_hidden OR hides_orders
    ) THEN births_3 / NULLIF(births_all, 0) END,
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
    ), 2) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) AS share_3,
  0.01 * (
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
    ), 3) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) + COALESCE(
    CASE WHEN NOT (
      is_hidden OR hides_orders
    ) THEN births_4 / NULLIF(births_all, 0) END,
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
    ), 3) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) AS share_4,
  0.01 * (
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
    ), 4) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) + COALESCE(
    CASE WHEN NOT (
      is_hidden OR hides_orders
    ) THEN births_5 / NULLIF(births_all, 0) END,
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
    ), 4) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) AS share_5,
  0.01 * (
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
    ), 5) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) + COALESCE(
    CASE WHEN NOT (
      is_hidden OR hides_orders
    ) THEN births_6 / NULLIF(births_all, 0) END,
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
    ), 5) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) AS share_6,
  0.01 * (
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
    ), 6) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) + COALESCE(
    CASE WHEN NOT (
      is_hidden OR hides_orders
    ) THEN births_7 / NULLIF(births_all, 0) END,
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
    ), 6) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) AS share_7,
  0.01 * (
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
    ), 7) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) + COALESCE(
    CASE WHEN NOT (
      is_hidden OR hides_orders
    ) THEN births_8 / NULLIF(births_all, 0) END,
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
    ), 7) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) AS share_8
FROM tfr__expected_rates__marked AS marked
WINDOW alike AS (PARTITION BY pool, part, is_hidden)
{%- endmacro %}
{# 51ef122bc437bdf0 #}
{% macro _duckdb_filled_cells__joined(call) -%}
SELECT
  cells.*,
  NOT hidden.stratum IS NULL AS hides_some,
  COALESCE(hidden.hides_row, FALSE) AS hides_row,
  COALESCE(
    (
      hidden.hidden_bands & (
        (
          2 << CASE
            WHEN (
              cells.age + cells.age_width - 1
            ) < 20
            THEN 1
            WHEN (
              cells.age + cells.age_width - 1
            ) >= 40
            THEN 6
            ELSE (
              cells.age + cells.age_width - 1
            ) // 5 - 2
          END
        ) - (
          1 << CASE WHEN cells.age < 20 THEN 1 WHEN cells.age >= 40 THEN 6 ELSE cells.age // 5 - 2 END
        )
      )
    ) > 0,
    FALSE
  ) AS is_hidden,
  COALESCE((
    hidden.hidden_orders & (
      1 << CAST(LEAST(1, cells.open_order) AS INT)
    )
  ) > 0, FALSE) AS is_hidden_1,
  COALESCE((
    hidden.hidden_orders & (
      1 << CAST(LEAST(2, cells.open_order) AS INT)
    )
  ) > 0, FALSE) AS is_hidden_2,
  COALESCE((
    hidden.hidden_orders & (
      1 << CAST(LEAST(3, cells.open_order) AS INT)
    )
  ) > 0, FALSE) AS is_hidden_3,
  COALESCE((
    hidden.hidden_orders & (
      1 << CAST(LEAST(4, cells.open_order) AS INT)
    )
  ) > 0, FALSE) AS is_hidden_4,
  COALESCE((
    hidden.hidden_orders & (
      1 << CAST(LEAST(5, cells.open_order) AS INT)
    )
  ) > 0, FALSE) AS is_hidden_5,
  COALESCE((
    hidden.hidden_orders & (
      1 << CAST(LEAST(6, cells.open_order) AS INT)
    )
  ) > 0, FALSE) AS is_hidden_6,
  COALESCE((
    hidden.hidden_orders & (
      1 << CAST(LEAST(7, cells.open_order) AS INT)
    )
  ) > 0, FALSE) AS is_hidden_7,
  COALESCE((
    hidden.hidden_orders & (
      1 << CAST(LEAST(8, cells.open_order) AS INT)
    )
  ) > 0, FALSE) AS is_hidden_8,
  cells.exposure * COALESCE(
    expected.rate,
    0.133 * EXP(GREATEST(-POWER((
      cells.age + CAST(cells.age_width AS DOUBLE) / 2 - 29
    ) / 6, 2) / 2, -600))
  ) AS expected_all,
  COALESCE(
    expected.share_1,
    POWER((
      CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE) / 60
    ), 0) * (
      1 - (
        CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) AS share_1,
  COALESCE(
    expected.share_2,
    POWER((
      CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE) / 60
    ), 1) * (
      1 - (
        CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) AS share_2,
  COALESCE(
    expected.share_3,
    POWER((
      CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE) / 60
    ), 2) * (
      1 - (
        CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) AS share_3,
  COALESCE(
    expected.share_4,
    POWER((
      CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE) / 60
    ), 3) * (
      1 - (
        CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) AS share_4,
  COALESCE(
    expected.share_5,
    POWER((
      CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE) / 60
    ), 4) * (
      1 - (
        CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) AS share_5,
  COALESCE(
    expected.share_6,
    POWER((
      CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE) / 60
    ), 5) * (
      1 - (
        CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) AS share_6,
  COALESCE(
    expected.share_7,
    POWER((
      CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE) / 60
    ), 6) * (
      1 - (
        CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) AS share_7,
  COALESCE(
    expected.share_8,
    POWER((
      CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE) / 60
    ), 7) * (
      1 - (
        CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE) / 60
      )
    )
  ) AS share_8,
  COALESCE(hidden.hidden_orders > (
    1 << 9
  ), FALSE) AS hides_orderless,
  hidden.hidden_orders & -hidden.hidden_orders AS first_hidden_order,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_0
    ELSE CASE WHEN years.by_all_ages_0 IS NULL THEN cells.births_0 / (
      1 + years.by_own_ages_0
    ) ELSE 0 END
  END AS aged_0,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_1
    ELSE CASE WHEN years.by_all_ages_1 IS NULL THEN cells.births_1 / (
      1 + years.by_own_ages_1
    ) ELSE 0 END
  END AS aged_1,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_2
    ELSE CASE WHEN years.by_all_ages_2 IS NULL THEN cells.births_2 / (
      1 + years.by_own_ages_2
    ) ELSE 0 END
  END AS aged_2,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_3
    ELSE CASE WHEN years.by_all_ages_3 IS NULL THEN cells.births_3 / (
      1 + years.by_own_ages_3
    ) ELSE 0 END
  END AS aged_3,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_4
    ELSE CASE WHEN years.by_all_ages_4 IS NULL THEN cells.births_4 / (
      1 + years.by_own_ages_4
    ) ELSE 0 END
  END AS aged_4,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_5
    ELSE CASE WHEN years.by_all_ages_5 IS NULL THEN cells.births_5 / (
      1 + years.by_own_ages_5
    ) ELSE 0 END
  END AS aged_5,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_6
    ELSE CASE WHEN years.by_all_ages_6 IS NULL THEN cells.births_6 / (
      1 + years.by_own_ages_6
    ) ELSE 0 END
  END AS aged_6,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_7
    ELSE CASE WHEN years.by_all_ages_7 IS NULL THEN cells.births_7 / (
      1 + years.by_own_ages_7
    ) ELSE 0 END
  END AS aged_7,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_8
    ELSE CASE WHEN years.by_all_ages_8 IS NULL THEN cells.births_8 / (
      1 + years.by_own_ages_8
    ) ELSE 0 END
  END AS aged_8
FROM tfr__grid_cells AS cells
LEFT JOIN tfr__hidden_periods AS hidden
  ON cells.stratum = hidden.stratum AND cells.pool = hidden.year AND cells.part = hidden.part
LEFT JOIN tfr__expected_rates AS expected
  ON cells.year = expected.year
  AND cells.part = expected.part
  AND cells.age = expected.age
  AND cells.age_width = expected.age_width
LEFT JOIN tfr__stratum_years AS years
  ON hidden.stratum = years.stratum
  AND cells.year = years.year
  AND cells.pool = years.pool
  AND cells.part = years.part
  AND (
    (
      hidden.hidden_bands & (
        1 << 9
      )
    ) > 0
  )
{%- endmacro %}
{# 79657f1c54e24001 #}
{% macro _duckdb_filled_cells__marked(call) -%}
SELECT
  *,
  CASE WHEN hides_orderless THEN 0 ELSE aged_0 END AS kept_0,
  aged_1 + CASE WHEN hides_orderless AND first_hidden_order = (
    1 << 1
  ) THEN aged_0 ELSE 0 END AS kept_1,
  aged_2 + CASE WHEN hides_orderless AND first_hidden_order = (
    1 << 2
  ) THEN aged_0 ELSE 0 END AS kept_2,
  aged_3 + CASE WHEN hides_orderless AND first_hidden_order = (
    1 << 3
  ) THEN aged_0 ELSE 0 END AS kept_3,
  aged_4 + CASE WHEN hides_orderless AND first_hidden_order = (
    1 << 4
  ) THEN aged_0 ELSE 0 END AS kept_4,
  aged_5 + CASE WHEN hides_orderless AND first_hidden_order = (
    1 << 5
  ) THEN aged_0 ELSE 0 END AS kept_5,
  aged_6 + CASE WHEN hides_orderless AND first_hidden_order = (
    1 << 6
  ) THEN aged_0 ELSE 0 END AS kept_6,
  aged_7 + CASE WHEN hides_orderless AND first_hidden_order = (
    1 << 7
  ) THEN aged_0 ELSE 0 END AS kept_7,
  aged_8 + CASE WHEN hides_orderless AND first_hidden_order = (
    1 << 8
  ) THEN aged_0 ELSE 0 END AS kept_8,
  CASE WHEN hides_orderless THEN 0 ELSE births_0 END AS given_0,
  births_1 + CASE WHEN hides_orderless AND first_hidden_order = (
    1 << 1
  ) THEN births_0 ELSE 0 END AS given_1,
  births_2 + CASE WHEN hides_orderless AND first_hidden_order = (
    1 << 2
  ) THEN births_0 ELSE 0 END AS given_2,
  births_3 + CASE WHEN hides_orderless AND first_hidden_order = (
    1 << 3
  ) THEN births_0 ELSE 0 END AS given_3,
  births_4 + CASE WHEN hides_orderless AND first_hidden_order = (
    1 << 4
  ) THEN births_0 ELSE 0 END AS given_4,
  births_5 + CASE WHEN hides_orderless AND first_hidden_order = (
    1 << 5
  ) THEN births_0 ELSE 0 END AS given_5,
  births_6 + CASE WHEN hides_orderless AND first_hidden_order = (
    1 << 6
  ) THEN births_0 ELSE 0 END AS given_6,
  births_7 + CASE WHEN hides_orderless AND first_hidden_order = (
    1 << 7
  ) THEN births_0 ELSE 0 END AS given_7,
  births_8 + CASE WHEN hides_orderless AND first_hidden_order = (
    1 << 8
  ) THEN births_0 ELSE 0 END AS given_8
FROM tfr__filled_cells__joined AS joined
{%- endmacro %}
{# 153008d480bb0b45 #}
{% macro _duckdb_filled_cells__hidden_ages(call) -%}
SELECT
  stratum,
  pool,
  part,
  SUM(CASE WHEN is_hidden THEN given_0 ELSE given_0 - kept_0 END) AS births_0,
  SUM(CASE WHEN is_hidden THEN given_1 ELSE given_1 - kept_1 END) AS births_1,
  SUM(CASE WHEN is_hidden THEN given_2 ELSE given_2 - kept_2 END) AS births_2,
  SUM(CASE WHEN is_hidden THEN given_3 ELSE given_3 - kept_3 END) AS births_3,
  SUM(CASE WHEN is_hidden THEN given_4 ELSE given_4 - kept_4 END) AS births_4,
  SUM(CASE WHEN is_hidden THEN given_5 ELSE given_5 - kept_5 END) AS births_5,
  SUM(CASE WHEN is_hidden THEN given_6 ELSE given_6 - kept_6 END) AS births_6,
  SUM(CASE WHEN is_hidden THEN given_7 ELSE given_7 - kept_7 END) AS births_7,
  SUM(CASE WHEN is_hidden THEN given_8 ELSE given_8 - kept_8 END) AS births_8,
  SUM(CASE WHEN is_hidden THEN expected_all END) AS expected_all,
  SUM(CASE WHEN is_hidden THEN expected_all * share_1 END) AS expected_1,
  SUM(CASE WHEN is_hidden THEN expected_all * share_2 END) AS expected_2,
  SUM(CASE WHEN is_hidden THEN expected_all * share_3 END) AS expected_3,
  SUM(CASE WHEN is_hidden THEN expected_all * share_4 END) AS expected_4,
  SUM(CASE WHEN is_hidden THEN expected_all * share_5 END) AS expected_5,
  SUM(CASE WHEN is_hidden THEN expected_all * share_6 END) AS expected_6,
  SUM(CASE WHEN is_hidden THEN expected_all * share_7 END) AS expected_7,
  SUM(CASE WHEN is_hidden THEN expected_all * share_8 END) AS expected_8
FROM tfr__filled_cells__marked AS marked
WHERE
  hides_some
GROUP BY
  stratum,
  pool,
  part
HAVING
  SUM(CASE WHEN is_hidden THEN expected_all END) > 0
{%- endmacro %}
{# d33c25203abe3ffa #}
{% macro _duckdb_filled_cells__blocks(call) -%}
SELECT
  marked.*,
  NOT block.stratum IS NULL AS is_filled,
  CASE
    WHEN block.stratum IS NULL
    THEN marked.kept_0 + (
      marked.kept_1 + marked.kept_2 + marked.kept_3 + marked.kept_4 + marked.kept_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN marked.kept_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN marked.kept_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN marked.kept_8 ELSE 0 END
    )
    WHEN marked.hides_row
    THEN marked.expected_all
    ELSE (
      block.births_0 + (
        block.births_1 + block.births_2 + block.births_3 + block.births_4 + block.births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN block.births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN block.births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN block.births_8 ELSE 0 END
      )
    ) * marked.expected_all / block.expected_all
  END AS filled_all,
  CASE
    WHEN marked.hides_row
    THEN 0
    ELSE COALESCE(block.births_0 * marked.expected_all / block.expected_all, marked.kept_0)
  END AS filled_0,
  CASE WHEN marked.hides_row THEN block.expected_1 ELSE COALESCE(block.births_1, marked.kept_1) END AS held_1,
  CASE WHEN marked.hides_row THEN block.expected_2 ELSE COALESCE(block.births_2, marked.kept_2) END AS held_2,
  CASE WHEN marked.hides_row THEN block.expected_3 ELSE COALESCE(block.births_3, marked.kept_3) END AS held_3,
  CASE WHEN marked.hides_row THEN block.expected_4 ELSE COALESCE(block.births_4, marked.kept_4) END AS held_4,
  CASE WHEN marked.hides_row THEN block.expected_5 ELSE COALESCE(block.births_5, marked.kept_5) END AS held_5,
  CASE WHEN marked.hides_row THEN block.expected_6 ELSE COALESCE(block.births_6, marked.kept_6) END AS held_6,
  CASE WHEN marked.hides_row THEN block.expected_7 ELSE COALESCE(block.births_7, marked.kept_7) END AS held_7,
  CASE WHEN marked.hides_row THEN block.expected_8 ELSE COALESCE(block.births_8, marked.kept_8) END AS held_8,
  COALESCE(block.expected_1, marked.share_1) AS whole_1,
  COALESCE(block.expected_2, marked.share_2) AS whole_2,
  COALESCE(block.expected_3, marked.share_3) AS whole_3,
  COALESCE(block.expected_4, marked.share_4) AS whole_4,
  COALESCE(block.expected_5, marked.share_5) AS whole_5,
  COALESCE(block.expected_6, marked.share_6) AS whole_6,
  COALESCE(block.expected_7, marked.share_7) AS whole_7,
  COALESCE(block.expected_8, marked.share_8) AS whole_8,
  CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_1 AS own_1,
  CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_2 AS own_2,
  CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_3 AS own_3,
  CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_4 AS own_4,
  CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_5 AS own_5,
  CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_6 AS own_6,
  CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_7 AS own_7,
  CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_8 AS own_8
FROM tfr__filled_cells__marked AS marked
LEFT JOIN tfr__filled_cells__hidden_ages AS block
  ON marked.is_hidden AND marked.stratum = block.stratum AND marked.pool = block.pool AND marked.part = block.part
{%- endmacro %}
{# e2996117d2ae184b #}
{% macro _duckdb_filled_cells__pooled(call) -%}
SELECT
  *,
  (
    CASE WHEN is_hidden_1 THEN held_1 ELSE 0 END + CASE WHEN is_hidden_2 THEN held_2 ELSE 0 END + CASE WHEN is_hidden_3 THEN held_3 ELSE 0 END + CASE WHEN is_hidden_4 THEN held_4 ELSE 0 END + CASE WHEN is_hidden_5 THEN held_5 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 6 THEN CASE WHEN is_hidden_6 THEN held_6 ELSE 0 END ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN CASE WHEN is_hidden_7 THEN held_7 ELSE 0 END ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN CASE WHEN is_hidden_8 THEN held_8 ELSE 0 END ELSE 0 END
  ) / NULLIF(
    (
      CASE WHEN is_hidden_1 THEN whole_1 ELSE 0 END + CASE WHEN is_hidden_2 THEN whole_2 ELSE 0 END + CASE WHEN is_hidden_3 THEN whole_3 ELSE 0 END + CASE WHEN is_hidden_4 THEN whole_4 ELSE 0 END + CASE WHEN is_hidden_5 THEN whole_5 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 6 THEN CASE WHEN is_hidden_6 THEN whole_6 ELSE 0 END ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN CASE WHEN is_hidden_7 THEN whole_7 ELSE 0 END ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN CASE WHEN is_hidden_8 THEN whole_8 ELSE 0 END ELSE 0 END
    ),
    0
  ) AS of_hidden_orders
FROM tfr__filled_cells__blocks AS blocks
{%- endmacro %}
{# e030a1ece6b25223 #}
{% macro _duckdb_filled_cells__shared_out(call) -%}
SELECT
  *,
  COALESCE(own_1 * CASE WHEN is_hidden_1 THEN of_hidden_orders ELSE held_1 / NULLIF(whole_1, 0) END, 0) AS filled_1,
  COALESCE(own_2 * CASE WHEN is_hidden_2 THEN of_hidden_orders ELSE held_2 / NULLIF(whole_2, 0) END, 0) AS filled_2,
  COALESCE(own_3 * CASE WHEN is_hidden_3 THEN of_hidden_orders ELSE held_3 / NULLIF(whole_3, 0) END, 0) AS filled_3,
  COALESCE(own_4 * CASE WHEN is_hidden_4 THEN of_hidden_orders ELSE held_4 / NULLIF(whole_4, 0) END, 0) AS filled_4,
  COALESCE(own_5 * CASE WHEN is_hidden_5 THEN of_hidden_orders ELSE held_5 / NULLIF(whole_5, 0) END, 0) AS filled_5,
  COALESCE(own_6 * CASE WHEN is_hidden_6 THEN of_hidden_orders ELSE held_6 / NULLIF(whole_6, 0) END, 0) AS filled_6,
  COALESCE(own_7 * CASE WHEN is_hidden_7 THEN of_hidden_orders ELSE held_7 / NULLIF(whole_7, 0) END, 0) AS filled_7,
  COALESCE(own_8 * CASE WHEN is_hidden_8 THEN of_hidden_orders ELSE held_8 / NULLIF(whole_8, 0) END, 0) AS filled_8
FROM tfr__filled_cells__pooled AS pooled
{%- endmacro %}
{# 2d189f267681d06d #}
{% macro _duckdb_filled_cells__scaled(call) -%}
SELECT
  *,
  CASE
    WHEN hides_some
    THEN (
      filled_all - filled_0
    ) / NULLIF(
      (
        filled_1 + filled_2 + filled_3 + filled_4 + filled_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN filled_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN filled_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN filled_8 ELSE 0 END
      ),
      0
    )
  END AS scale
FROM tfr__filled_cells__shared_out AS shared_out
{%- endmacro %}
{# 10f708dbce48cf44 #}
{% macro _duckdb_filled_cells__applied(call) -%}
SELECT
  stratum,
  year,
  part,
  pool,
  duration,
  open_order,
  orders_known,
  has_rates,
  from_survey,
  mean_weight,
  order_share_1,
  order_share_2,
  order_share_3,
  order_share_4,
  order_share_5,
  order_share_6,
  order_share_7,
  order_share_8,
  age,
  age_width,
  position,
  is_covered,
  is_whole_pool,
  has_single_ages,
  exposure,
  period_finding,
  period_has_rates,
  has_missing_births,
  is_noted,
  counted_1,
  counted_2,
  counted_3,
  counted_4,
  counted_5,
  counted_6,
  counted_7,
  counted_8,
  CASE WHEN NOT (
    is_filled AND null_finding = '<<births_without_women>>'
  ) THEN null_finding END AS null_finding,
  CASE WHEN NOT hides_some THEN births_0 WHEN scale IS NULL THEN filled_all ELSE filled_0 END AS births_0,
  CASE WHEN hides_some THEN COALESCE(scale * filled_1, 0) ELSE births_1 END AS births_1,
  CASE WHEN hides_some THEN COALESCE(scale * filled_2, 0) ELSE births_2 END AS births_2,
  CASE WHEN hides_some THEN COALESCE(scale * filled_3, 0) ELSE births_3 END AS births_3,
  CASE WHEN hides_some THEN COALESCE(scale * filled_4, 0) ELSE births_4 END AS births_4,
  CASE WHEN hides_some THEN COALESCE(scale * filled_5, 0) ELSE births_5 END AS births_5,
  CASE WHEN hides_some THEN COALESCE(scale * filled_6, 0) ELSE births_6 END AS births_6,
  CASE WHEN hides_some THEN COALESCE(scale * filled_7, 0) ELSE births_7 END AS births_7,
  CASE WHEN hides_some THEN COALESCE(scale * filled_8, 0) ELSE births_8 END AS births_8,
  CASE WHEN is_filled THEN 0 ELSE excess_all END AS excess_all,
  CASE WHEN is_filled OR is_hidden_1 THEN 0 ELSE excess_1 END AS excess_1,
  CASE WHEN is_filled OR is_hidden_2 THEN 0 ELSE excess_2 END AS excess_2,
  CASE WHEN is_filled OR is_hidden_3 THEN 0 ELSE excess_3 END AS excess_3,
  CASE WHEN is_filled OR is_hidden_4 THEN 0 ELSE excess_4 END AS excess_4,
  CASE WHEN is_filled OR is_hidden_5 THEN 0 ELSE excess_5 END AS excess_5,
  CASE WHEN is_filled OR is_hidden_6 THEN 0 ELSE excess_6 END AS excess_6,
  CASE WHEN is_filled OR is_hidden_7 THEN 0 ELSE excess_7 END AS excess_7,
  CASE WHEN is_filled OR is_hidden_8 THEN 0 ELSE excess_8 END AS excess_8
FROM tfr__filled_cells__scaled AS scaled
{%- endmacro %}
{# 3c24147236001bce #}
{% macro _duckdb_spread_cells__ordered(call) -%}
SELECT
  *,
  births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END AS births_known
FROM tfr__filled_cells AS filled_cells
{%- endmacro %}
{# 4c79a20cdc920654 #}
{% macro _duckdb_spread_cells__spread(call) -%}
SELECT
  *,
  births_0 + births_known AS births_all,
  births_1 + births_0 * COALESCE(births_1 / NULLIF(births_known, 0), order_share_1, 0) AS spread_1,
  births_2 + births_0 * COALESCE(births_2 / NULLIF(births_known, 0), order_share_2, 0) AS spread_2,
  births_3 + births_0 * COALESCE(births_3 / NULLIF(births_known, 0), order_share_3, 0) AS spread_3,
  births_4 + births_0 * COALESCE(births_4 / NULLIF(births_known, 0), order_share_4, 0) AS spread_4,
  births_5 + births_0 * COALESCE(births_5 / NULLIF(births_known, 0), order_share_5, 0) AS spread_5,
  births_6 + births_0 * COALESCE(births_6 / NULLIF(births_known, 0), order_share_6, 0) AS spread_6,
  births_7 + births_0 * COALESCE(births_7 / NULLIF(births_known, 0), order_share_7, 0) AS spread_7,
  births_8 + births_0 * COALESCE(births_8 / NULLIF(births_known, 0), order_share_8, 0) AS spread_8
FROM tfr__spread_cells__ordered AS ordered
{%- endmacro %}
{# fad2b9377667fb6a #}
{% macro _duckdb_spread_cells__opened(call) -%}
SELECT
  *,
  CASE WHEN 1 >= open_order THEN spread_1 ELSE 0 END + CASE WHEN 2 >= open_order THEN spread_2 ELSE 0 END + CASE WHEN 3 >= open_order THEN spread_3 ELSE 0 END + CASE WHEN 4 >= open_order THEN spread_4 ELSE 0 END + CASE WHEN 5 >= open_order THEN spread_5 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 6 THEN CASE WHEN 6 >= open_order THEN spread_6 ELSE 0 END ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN CASE WHEN 7 >= open_order THEN spread_7 ELSE 0 END ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN CASE WHEN 8 >= open_order THEN spread_8 ELSE 0 END ELSE 0 END AS spread_open,
  CASE WHEN 1 >= open_order THEN mean_weight * spread_1 + excess_1 ELSE 0 END + CASE WHEN 2 >= open_order THEN mean_weight * spread_2 + excess_2 ELSE 0 END + CASE WHEN 3 >= open_order THEN mean_weight * spread_3 + excess_3 ELSE 0 END + CASE WHEN 4 >= open_order THEN mean_weight * spread_4 + excess_4 ELSE 0 END + CASE WHEN 5 >= open_order THEN mean_weight * spread_5 + excess_5 ELSE 0 END + CASE
    WHEN {{ call.sql.top_order }} >= 6
    THEN CASE WHEN 6 >= open_order THEN mean_weight * spread_6 + excess_6 ELSE 0 END
    ELSE 0
  END + CASE
    WHEN {{ call.sql.top_order }} >= 7
    THEN CASE WHEN 7 >= open_order THEN mean_weight * spread_7 + excess_7 ELSE 0 END
    ELSE 0
  END + CASE
    WHEN {{ call.sql.top_order }} >= 8
    THEN CASE WHEN 8 >= open_order THEN mean_weight * spread_8 + excess_8 ELSE 0 END
    ELSE 0
  END AS squares_open
FROM tfr__spread_cells__spread AS spread
{%- endmacro %}
{# 044cbf0eaddc1873 #}
{% macro _duckdb_spread_cells(call) -%}
SELECT
  stratum,
  year,
  part,
  pool,
  duration,
  age,
  age_width,
  position,
  open_order,
  period_finding,
  period_has_rates,
  is_covered,
  is_whole_pool,
  has_single_ages,
  has_rates,
  from_survey,
  null_finding,
  is_noted,
  exposure,
  CASE WHEN NOT has_missing_births THEN births_all END AS births_all,
  CASE
    WHEN has_missing_births OR NOT orders_known
    THEN NULL
    WHEN 1 < open_order
    THEN spread_1
    WHEN 1 = open_order
    THEN spread_open
    ELSE 0
  END AS births_1,
  CASE
    WHEN has_missing_births OR NOT orders_known
    THEN NULL
    WHEN 2 < open_order
    THEN spread_2
    WHEN 2 = open_order
    THEN spread_open
    ELSE 0
  END AS births_2,
  CASE
    WHEN has_missing_births OR NOT orders_known
    THEN NULL
    WHEN 3 < open_order
    THEN spread_3
    WHEN 3 = open_order
    THEN spread_open
    ELSE 0
  END AS births_3,
  CASE
    WHEN has_missing_births OR NOT orders_known
    THEN NULL
    WHEN 4 < open_order
    THEN spread_4
    WHEN 4 = open_order
    THEN spread_open
    ELSE 0
  END AS births_4,
  CASE
    WHEN has_missing_births OR NOT orders_known
    THEN NULL
    WHEN 5 < open_order
    THEN spread_5
    WHEN 5 = open_order
    THEN spread_open
    ELSE 0
  END AS births_5,
  CASE
    WHEN has_missing_births OR NOT orders_known
    THEN NULL
    WHEN 6 < open_order
    THEN spread_6
    WHEN 6 = open_order
    THEN spread_open
    ELSE 0
  END AS births_6,
  CASE
    WHEN has_missing_births OR NOT orders_known
    THEN NULL
    WHEN 7 < open_order
    THEN spread_7
    WHEN 7 = open_order
    THEN spread_open
    ELSE 0
  END AS births_7,
  CASE
    WHEN has_missing_births OR NOT orders_known
    THEN NULL
    WHEN 8 < open_order
    THEN spread_8
    WHEN 8 = open_order
    THEN spread_open
    ELSE 0
  END AS births_8,
  CASE WHEN NOT has_rates THEN mean_weight * births_all + excess_all END AS squares_all,
  CASE WHEN has_rates THEN NULL WHEN 1 < open_order THEN mean_weight * spread_1 + excess_1 ELSE squares_open END AS squares_1,
  CASE WHEN has_rates THEN NULL WHEN 2 < open_order THEN mean_weight * spread_2 + excess_2 ELSE squares_open END AS squares_2,
  CASE WHEN has_rates THEN NULL WHEN 3 < open_order THEN mean_weight * spread_3 + excess_3 ELSE squares_open END AS squares_3,
  CASE WHEN has_rates THEN NULL WHEN 4 < open_order THEN mean_weight * spread_4 + excess_4 ELSE squares_open END AS squares_4,
  CASE WHEN has_rates THEN NULL WHEN 5 < open_order THEN mean_weight * spread_5 + excess_5 ELSE squares_open END AS squares_5,
  CASE WHEN has_rates THEN NULL WHEN 6 < open_order THEN mean_weight * spread_6 + excess_6 ELSE squares_open END AS squares_6,
  CASE WHEN has_rates THEN NULL WHEN 7 < open_order THEN mean_weight * spread_7 + excess_7 ELSE squares_open END AS squares_7,
  CASE WHEN has_rates THEN NULL WHEN 8 < open_order THEN mean_weight * spread_8 + excess_8 ELSE squares_open END AS squares_8,
  counted_1,
  counted_2,
  counted_3,
  counted_4,
  counted_5,
  counted_6,
  counted_7,
  counted_8
FROM tfr__spread_cells__opened AS opened
{%- endmacro %}
{# 0f612e7a784450b6 #}
{% macro _duckdb_cell_findings__pooled(call) -%}
SELECT
  stratum,
  pool,
  part,
  age,
  LISTAGG(null_finding, '') AS null_finding,
  MIN(age_width) <> MAX(age_width) AS has_two_widths,
  BOOL_AND(CAST(is_covered AS BOOLEAN)) AS is_covered,
  (
    SUM(exposure)
  ) = 0 AND age BETWEEN 15 AND 44 AS is_empty
FROM tfr__spread_cells AS spread_cells
WHERE
  {{ call.sql.pool_years }} > 1 OR NOT null_finding IS NULL OR NOT is_covered OR exposure = 0
GROUP BY
  stratum,
  pool,
  part,
  age
{%- endmacro %}
{# e991cce615a35feb #}
{% macro _duckdb_cell_findings(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  age,
  NULLIF(CONCAT_WS('', null_finding, CASE WHEN has_two_widths THEN '<<groups_differ_in_pool>>' END), '') AS null_finding,
  CASE WHEN NOT is_covered THEN '<<missing_ages>>' END AS period_finding,
  CASE WHEN is_empty THEN '<<empty_ages>>' END AS note_finding
FROM tfr__cell_findings__pooled AS pooled
WHERE
  NOT null_finding IS NULL OR has_two_widths OR NOT is_covered OR is_empty
{%- endmacro %}
{# 626007c22a30519f #}
{% macro _duckdb_periods__of_ages(call) -%}
SELECT
  stratum,
  year,
  part,
  NULLIF(CONCAT_WS('', (
    LISTAGG(null_finding, '')
  ), MAX(period_finding)), '') AS null_finding,
  MAX(note_finding) AS note_finding
FROM tfr__cell_findings AS cell_findings
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# a205c9eaa820c99e #}
{% macro _duckdb_tier_labels__applied(call) -%}
SELECT
  *
FROM tfr__stratum_labels AS stratum_labels
UNION ALL
SELECT DISTINCT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  whole AS stratum
FROM tfr__subtotal_strata AS subtotal_strata
{%- endmacro %}
{# 964aae8bba717b0a #}
{% macro _duckdb_periods(call) -%}
SELECT
  {% for n in call.strata %}tier_labels.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  pooled.stratum,
  pooled.year,
  pooled.part,
  pooled.open_order,
  pooled.has_counts,
  pooled.from_survey,
  pooled.orders_known,
  pooled.births_given,
  pooled.null_finding,
  pooled.note_finding,
  NULLIF(
    CONCAT_WS(
      '',
      pooled.null_finding,
      pooled.note_finding,
      of_ages.null_finding,
      CASE WHEN pooled.null_finding IS NULL AND of_ages.null_finding IS NULL THEN of_ages.note_finding END
    ),
    ''
  ) AS findings
FROM tfr__periods__pooled AS pooled
LEFT JOIN tfr__tier_labels AS tier_labels
  ON pooled.stratum = tier_labels.stratum
LEFT JOIN tfr__periods__of_ages AS of_ages
  ON pooled.stratum = of_ages.stratum AND pooled.year = of_ages.year AND pooled.part = of_ages.part
{%- endmacro %}
{# 4f90d5d5b86ed0b6 #}
{% macro _duckdb_spread_notes(call) -%}
SELECT
  calendar.pool AS year,
  calendar.part
FROM tfr__spread_years AS spread_years
INNER JOIN tfr__calendar AS calendar
  ON spread_years.year = calendar.year AND spread_years.part = calendar.part
WHERE
  spread_years.share > 0.01
GROUP BY
  calendar.pool,
  calendar.part
{%- endmacro %}
{# 7ebab43785b87821 #}
{% macro _duckdb_own_bands__in_fives(call) -%}
SELECT
  year,
  CASE WHEN BOOL_OR(CAST(births_in_fives AS BOOLEAN)) THEN 5 ELSE 1 END AS width
FROM tfr__year_totals AS year_totals
GROUP BY
  year
{%- endmacro %}
{# 718493079a547dbc #}
{% macro _duckdb_own_bands__counted(call) -%}
SELECT
  born.stratum,
  born.year,
  born.part,
  born.age,
  COALESCE(born.age_width, in_fives.width) AS width,
  totals.counts_orderless * born.births_0 AS births_0,
  born.births_1,
  born.births_2,
  born.births_3,
  born.births_4,
  born.births_5,
  born.births_6,
  born.births_7,
  born.births_8,
  born.births_all - (
    1 - totals.counts_orderless
  ) * born.births_0 AS births_all
FROM tfr__tallies AS born
INNER JOIN tfr__year_totals AS totals
  ON born.stratum = totals.stratum AND born.year = totals.year AND born.part = totals.part
INNER JOIN tfr__own_bands__in_fives AS in_fives
  ON born.year = in_fives.year
WHERE
  born.source = 'births' AND (
    NOT born.age IS NULL OR totals.counts_ageless = 1
  )
{%- endmacro %}
{# dc415e7705dfbe1c #}
{% macro _duckdb_own_bands__aged(call) -%}
SELECT
  born.*,
  years.pool,
  years.coded_order,
  CASE
    WHEN born.age IS NULL
    THEN 9
    ELSE CASE WHEN born.age < 20 THEN 1 WHEN born.age >= 40 THEN 6 ELSE born.age // 5 - 2 END
  END AS band,
  CASE
    WHEN born.age IS NULL
    THEN 0
    ELSE COALESCE(born.births_0 * (
      1 + years.by_own_ages_0
    ) + COALESCE(born.births_all * years.by_all_ages_0, 0), 0) + (
      COALESCE(born.births_1 * (
        1 + years.by_own_ages_1
      ) + COALESCE(born.births_all * years.by_all_ages_1, 0), 0) + COALESCE(born.births_2 * (
        1 + years.by_own_ages_2
      ) + COALESCE(born.births_all * years.by_all_ages_2, 0), 0) + COALESCE(born.births_3 * (
        1 + years.by_own_ages_3
      ) + COALESCE(born.births_all * years.by_all_ages_3, 0), 0) + COALESCE(born.births_4 * (
        1 + years.by_own_ages_4
      ) + COALESCE(born.births_all * years.by_all_ages_4, 0), 0) + COALESCE(born.births_5 * (
        1 + years.by_own_ages_5
      ) + COALESCE(born.births_all * years.by_all_ages_5, 0), 0) + CASE
        WHEN {{ call.sql.top_order }} >= 6
        THEN COALESCE(born.births_6 * (
          1 + years.by_own_ages_6
        ) + COALESCE(born.births_all * years.by_all_ages_6, 0), 0)
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 7
        THEN COALESCE(born.births_7 * (
          1 + years.by_own_ages_7
        ) + COALESCE(born.births_all * years.by_all_ages_7, 0), 0)
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 8
        THEN COALESCE(born.births_8 * (
          1 + years.by_own_ages_8
        ) + COALESCE(born.births_all * years.by_all_ages_8, 0), 0)
        ELSE 0
      END
    )
  END AS spread
FROM tfr__own_bands__counted AS born
INNER JOIN tfr__stratum_years AS years
  ON born.stratum = years.stratum AND born.year = years.year AND born.part = years.part
WHERE
  NOT COALESCE(
    (
      {{ call.sql.min_age }} >= 16 AND born.age + COALESCE(born.width, 1) <= {{ call.sql.min_age }}
    )
    OR (
      {{ call.sql.max_age }} <= 43 AND born.age > {{ call.sql.max_age }}
    ),
    FALSE
  )
{%- endmacro %}
{# a38280e9ac5dbd9b #}
{% macro _duckdb_own_bands(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  band,
  BOOL_AND(
    CAST(age IS NULL
    OR band = CASE
      WHEN (
        age + width - 1
      ) < 20
      THEN 1
      WHEN (
        age + width - 1
      ) >= 40
      THEN 6
      ELSE (
        age + width - 1
      ) // 5 - 2
    END AS BOOLEAN)
  ) AS is_within,
  SUM(births_all) AS registered,
  SUM((
    age + CAST(width AS DOUBLE) / 2
  ) * births_all) AS registered_ages,
  SUM(spread) AS births_all,
  SUM((
    age + CAST(width AS DOUBLE) / 2
  ) * spread) AS sum_of_ages,
  CASE
    WHEN COUNT(CASE WHEN coded_order IS NULL THEN births_0 END) = COUNT(*)
    THEN SUM(CASE WHEN coded_order IS NULL THEN births_0 END)
  END AS births_0,
  CASE
    WHEN COUNT(CASE WHEN coded_order IS NULL THEN births_1 END) = COUNT(*)
    THEN SUM(CASE WHEN coded_order IS NULL THEN births_1 END)
  END AS births_1,
  CASE
    WHEN COUNT(CASE WHEN coded_order IS NULL THEN births_2 END) = COUNT(*)
    THEN SUM(CASE WHEN coded_order IS NULL THEN births_2 END)
  END AS births_2,
  CASE
    WHEN COUNT(CASE WHEN coded_order IS NULL THEN births_3 END) = COUNT(*)
    THEN SUM(CASE WHEN coded_order IS NULL THEN births_3 END)
  END AS births_3,
  CASE
    WHEN COUNT(CASE WHEN coded_order IS NULL THEN births_4 END) = COUNT(*)
    THEN SUM(CASE WHEN coded_order IS NULL THEN births_4 END)
  END AS births_4,
  CASE
    WHEN COUNT(CASE WHEN coded_order IS NULL THEN births_5 END) = COUNT(*)
    THEN SUM(CASE WHEN coded_order IS NULL THEN births_5 END)
  END AS births_5,
  CASE
    WHEN COUNT(CASE WHEN coded_order IS NULL THEN births_6 END) = COUNT(*)
    THEN SUM(CASE WHEN coded_order IS NULL THEN births_6 END)
  END AS births_6,
  CASE
    WHEN COUNT(CASE WHEN coded_order IS NULL THEN births_7 END) = COUNT(*)
    THEN SUM(CASE WHEN coded_order IS NULL THEN births_7 END)
  END AS births_7,
  CASE
    WHEN COUNT(CASE WHEN coded_order IS NULL THEN births_8 END) = COUNT(*)
    THEN SUM(CASE WHEN coded_order IS NULL THEN births_8 END)
  END AS births_8
FROM tfr__own_bands__aged AS aged
GROUP BY
  stratum,
  pool,
  part,
  band
{%- endmacro %}
{# fdb11b3e1db8c413 #}
{% macro _duckdb_cells(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  age_width,
  position,
  pool,
  duration,
  open_order,
  period_has_rates AND null_finding IS NULL AS has_rate,
  is_covered AND is_whole_pool AS is_whole,
  has_single_ages,
  NOT from_survey AS is_poisson,
  is_noted,
  exposure,
  CASE WHEN NOT from_survey THEN exposure / duration / age_width END AS cohort_size,
  births_all,
  births_1,
  births_2,
  births_3,
  births_4,
  births_5,
  births_6,
  births_7,
  births_8,
  squares_all,
  squares_1,
  squares_2,
  squares_3,
  squares_4,
  squares_5,
  squares_6,
  squares_7,
  squares_8,
  counted_1,
  counted_2,
  counted_3,
  counted_4,
  counted_5,
  counted_6,
  counted_7,
  counted_8
FROM tfr__spread_cells AS spread_cells
{%- endmacro %}
{# f473293b72085244 #}
{% macro _duckdb_birth_traits__reported(call) -%}
SELECT
  years.stratum,
  years.pool AS year,
  years.part,
  BOOL_OR(CAST(years.has_orders AS BOOLEAN)) AS has_orders,
  COALESCE(SUM(year_totals.exposure), 0) AS women,
  BOOL_AND(
    CAST(years.is_whole_pool
    AND NOT years.has_rates
    AND COALESCE(
      years.null_finding = '<<year_without_women>>'
      OR CONTAINS(years.null_finding, '<<stratum_lacks_women>>')
      OR CONTAINS(years.null_finding, '<<stratum_lacks_ages>>'),
      TRUE
    ) AS BOOLEAN)
  )
  AND NOT COALESCE(BOOL_OR(CAST(year_totals.has_missing AS BOOLEAN)), FALSE) AS has_all_births,
  NULLIF(
    CONCAT_WS(
      '',
      CASE WHEN BOOL_OR(CAST(year_totals.has_missing AS BOOLEAN)) THEN '<<missing_value>>' END,
      CASE
        WHEN BOOL_OR(CAST(year_totals.births_all > 0 AND year_totals.aged_all = 0 AS BOOLEAN))
        THEN '<<no_known_age>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__stratum_years AS years
LEFT JOIN tfr__year_totals AS year_totals
  ON years.stratum = year_totals.stratum AND years.year = year_totals.year AND years.part = year_totals.part
GROUP BY
  years.stratum,
  years.pool,
  years.part
{%- endmacro %}
{# 87809ee36091e09e #}
{% macro _duckdb_birth_traits(call) -%}
SELECT
  reported.stratum,
  reported.year,
  reported.part,
  reported.has_orders,
  NOT (
    NOT {{ call.sql.population }} IS NULL
  ) AND MAX(reported.women) OVER () = 0 AS is_births_alone,
  reported.has_all_births,
  born.amount AS births_all,
  CASE WHEN born.has_sex THEN born.boys END AS boys,
  CASE WHEN born.has_sex THEN born.girls END AS girls,
  CASE WHEN born.has_plurality THEN born.twins END AS twins,
  CASE WHEN born.has_plurality THEN born.of_known_plurality END AS of_known_plurality,
  reported.findings
FROM tfr__birth_traits__reported AS reported
LEFT JOIN tfr__child_counts AS born
  ON reported.stratum = born.stratum AND reported.year = born.year AND reported.part = born.part
{%- endmacro %}
{# 564d60a334771a4f #}
{% macro _duckdb_split_levels__given(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  levels,
  age,
  age_width,
  women
FROM tfr__known_women AS known_women
WHERE
  source = 'population'
  AND is_women
  AND NOT CASE
    WHEN {{ call.sql.split }} <> 'age' AND {{ call.sql.split }} <> 'birth_order'
    THEN LOWER({{ call.sql.split }})
  END IS NULL
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  levels,
  age,
  age_width,
  MAX(exposure) AS women
FROM tfr__known_counts AS known_counts
WHERE
  has_exposure
  AND NOT CASE
    WHEN {{ call.sql.split }} <> 'age' AND {{ call.sql.split }} <> 'birth_order'
    THEN LOWER({{ call.sql.split }})
  END IS NULL
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  levels,
  age,
  age_width
{%- endmacro %}
{# 182750a4c75a19c1 #}
{% macro _duckdb_split_levels__labelled(call) -%}
SELECT
  stratum_labels.stratum,
  given.year,
  '<>' || split_names.name AS kind,
  TRIM(SPLIT_PART(SPLIT_PART(given.levels, '<>' || split_names.name || '=', 2), '<>', 1)) AS label,
  CASE WHEN given.age >= 15 AND given.age + COALESCE(given.age_width, 1) <= 45 THEN given.women END AS women
FROM tfr__split_levels__given AS given
INNER JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}given.strata_{{ n }} IS NOT DISTINCT FROM stratum_labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
CROSS JOIN tfr__split_names AS split_names
WHERE
  given.age + COALESCE(given.age_width, 1) > 15 AND given.age < 45
{%- endmacro %}
{# 713375e10a44d67d #}
{% macro _duckdb_split_levels__women(call) -%}
SELECT
  counted_in.whole AS stratum,
  calendar.pool AS year,
  calendar.part,
  labelled.kind,
  labelled.label,
  CASE
    WHEN COUNT(DISTINCT labelled.year) = {{ call.sql.pool_years }}
    THEN CASE
      WHEN COUNT((
        labelled.women * calendar.duration
      )) = COUNT(*)
      THEN SUM((
        labelled.women * calendar.duration
      ))
    END
  END AS women
FROM tfr__split_levels__labelled AS labelled
INNER JOIN tfr__counted_in AS counted_in
  ON labelled.stratum = counted_in.stratum
INNER JOIN tfr__calendar AS calendar
  ON labelled.year = calendar.year
WHERE
  labelled.label <> ''
GROUP BY
  counted_in.whole,
  calendar.pool,
  calendar.part,
  labelled.kind,
  labelled.label
{%- endmacro %}
{# 0a767dad5ffdbd6c #}
{% macro _duckdb_no_hidden_levels(call) -%}
SELECT
  n AS stratum,
  n AS year,
  n AS part,
  '' AS kind,
  n AS level,
  n AS heads,
  '' AS reason
FROM tfr__numbers AS numbers
WHERE
  FALSE
{%- endmacro %}
{# dd8a6ee1271bfe58 #}
{% macro _duckdb_hidden_levels__applied(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  reason
FROM tfr__hidden_cells AS hidden_cells
WHERE
  is_hidden
UNION ALL
SELECT
  stratum,
  year,
  part,
  'births' AS kind,
  1 AS level,
  heads,
  CASE WHEN COALESCE(heads < {{ call.sql.min_count }} - 1e-6, FALSE) THEN 'small' ELSE 'line' END AS reason
FROM tfr__area_rows AS area_rows
WHERE
  hides_row
{%- endmacro %}
{# 745b987015899dc2 #}
{% macro _duckdb_split_levels__listed(call) -%}
SELECT
  periods.stratum,
  levels.year,
  levels.part,
  levels.kind,
  levels.level,
  COALESCE(born.amount, 0) AS births_all,
  CASE WHEN levels.given_label = '' AND hidden.level IS NULL THEN COALESCE(born.amount, 0) ELSE 0 END AS to_spread,
  women.women
FROM tfr__birth_traits AS periods
INNER JOIN tfr__table_levels AS levels
  ON periods.year = levels.year AND periods.part = levels.part
LEFT JOIN tfr__split_counts AS born
  ON periods.stratum = born.stratum
  AND levels.year = born.year
  AND levels.part = born.part
  AND levels.kind = '<>' || born.name
  AND levels.given_label = born.label
LEFT JOIN tfr__split_levels__women AS women
  ON periods.stratum = women.stratum
  AND levels.year = women.year
  AND levels.part = women.part
  AND levels.kind = women.kind
  AND levels.given_label = women.label
LEFT JOIN tfr__hidden_levels AS hidden
  ON periods.stratum = hidden.stratum
  AND levels.year = hidden.year
  AND levels.part = hidden.part
  AND levels.kind = hidden.kind
  AND levels.level = hidden.level
WHERE
  NOT levels.given_label IS NULL
{%- endmacro %}
{# b5857e68689685d6 #}
{% macro _duckdb_split_levels(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  births_all,
  births_all * COALESCE((
    SUM(births_all) OVER one_split
  ) / NULLIF((
    SUM(births_all - to_spread) OVER one_split
  ), 0), 1) AS spread_births,
  women
FROM tfr__split_levels__listed AS listed
WINDOW one_split AS (PARTITION BY stratum, year, part, kind)
{%- endmacro %}
{# b16d6716c8326470 #}
{% macro _duckdb_check_option_guard(call) -%}
SELECT
  error_finding AS error_finding
FROM tfr__option_guard AS option_guard
{%- endmacro %}
{# 8d537c39e5c2a365 #}
{% macro _duckdb_check_refusals__in_rows(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  'births' AS source,
  year,
  age,
  row_count,
  error_finding
FROM tfr__known_counts AS known_counts
WHERE
  NOT error_finding IS NULL
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  source,
  year,
  age,
  NULL AS row_count,
  error_finding
FROM tfr__input_cells AS input_cells
WHERE
  NOT error_finding IS NULL
{%- endmacro %}
{# f823301199b835c7 #}
{% macro _duckdb_year_totals__summed_v2(call) -%}
SELECT
  stratum,
  year,
  part,
  BOOL_OR(CAST(source = 'births' AS BOOLEAN)) AS has_births,
  BOOL_OR(CAST(is_women AS BOOLEAN)) AS has_women,
  BOOL_OR(CAST(source = 'census' AS BOOLEAN)) AS has_census,
  BOOL_OR(CAST(source = 'census' AND NOT age IS NULL AS BOOLEAN)) AS has_census_women,
  BOOL_OR(CAST(is_registry AS BOOLEAN)) AS is_registry,
  BOOL_OR(CAST(has_rates AS BOOLEAN)) AS has_rates,
  BOOL_OR(CAST(has_exposure AS BOOLEAN)) AS has_exposure,
  BOOL_OR(CAST(from_survey AS BOOLEAN)) AS from_survey,
  SUM(births_all) AS births_all,
  MIN(NULLIF(births_all, 0)) AS least_births,
  BOOL_OR(CAST(is_registry AS BOOLEAN))
  AND (
    COUNT(NULLIF(births_all, 0)) >= 20
    AND MIN(NULLIF(births_all, 0)) < MAX(births_all)
    AND BOOL_AND(CAST((
      births_all = 2 * FLOOR(births_all / 2)
    ) AS BOOLEAN))
    AND NOT BOOL_AND(CAST((
      births_all = 4 * FLOOR(births_all / 4)
    ) AS BOOLEAN))
    AND NOT BOOL_AND(CAST((
      births_all = 5 * FLOOR(births_all / 5)
    ) AS BOOLEAN))
  ) AS is_doubled,
  BOOL_AND(CAST((
    births_all = 2 * FLOOR(births_all / 2)
  ) AS BOOLEAN)) AS is_even,
  COUNT(NULLIF(births_all, 0)) AS filled_ages,
  SUM(squares_all) AS squares_all,
  SUM(CASE WHEN NOT age IS NULL THEN births_0 ELSE 0 END) AS aged_0,
  SUM(CASE WHEN NOT age IS NULL THEN births_1 ELSE 0 END) AS aged_1,
  SUM(CASE WHEN NOT age IS NULL THEN births_2 ELSE 0 END) AS aged_2,
  SUM(CASE WHEN NOT age IS NULL THEN births_3 ELSE 0 END) AS aged_3,
  SUM(CASE WHEN NOT age IS NULL THEN births_4 ELSE 0 END) AS aged_4,
  SUM(CASE WHEN NOT age IS NULL THEN births_5 ELSE 0 END) AS aged_5,
  SUM(CASE WHEN NOT age IS NULL THEN births_6 ELSE 0 END) AS aged_6,
  SUM(CASE WHEN NOT age IS NULL THEN births_7 ELSE 0 END) AS aged_7,
  SUM(CASE WHEN NOT age IS NULL THEN births_8 ELSE 0 END) AS aged_8,
  SUM(age * births_0) AS ages_of_orderless,
  SUM(age * (
    births_all - births_0
  )) AS ages_of_known,
  SUM(CASE WHEN age IS NULL THEN births_0 ELSE 0 END) AS ageless_0,
  SUM(CASE WHEN age IS NULL THEN births_1 ELSE 0 END) AS ageless_1,
  SUM(CASE WHEN age IS NULL THEN births_2 ELSE 0 END) AS ageless_2,
  SUM(CASE WHEN age IS NULL THEN births_3 ELSE 0 END) AS ageless_3,
  SUM(CASE WHEN age IS NULL THEN births_4 ELSE 0 END) AS ageless_4,
  SUM(CASE WHEN age IS NULL THEN births_5 ELSE 0 END) AS ageless_5,
  SUM(CASE WHEN age IS NULL THEN births_6 ELSE 0 END) AS ageless_6,
  SUM(CASE WHEN age IS NULL THEN births_7 ELSE 0 END) AS ageless_7,
  SUM(CASE WHEN age IS NULL THEN births_8 ELSE 0 END) AS ageless_8,
  COALESCE(
    SUM(CASE WHEN is_women AND age > {{ call.sql.min_age }} - 5 AND age <= {{ call.sql.max_age }} THEN exposure END),
    0
  ) AS exposure,
  BOOL_OR(CAST(source = 'births' AND is_missing AS BOOLEAN)) AS has_missing,
  BOOL_OR(CAST(source = 'births' AND is_missing AND age IS NULL AS BOOLEAN)) AS has_ageless_missing,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  MAX(CASE WHEN source = 'births' THEN highest END) AS highest_order,
  MAX(CASE WHEN source = 'population' THEN highest END) AS highest_parity,
  MAX(CASE WHEN source = 'census' THEN highest END) AS highest_census_parity,
  SUM(looks_like_total) AS looks_like_total,
  CASE
    WHEN BOOL_OR(CAST(is_women AND age >= 8 AND age % 5 <> 0 AS BOOLEAN))
    THEN 0
    ELSE COUNT(CASE WHEN is_women AND age >= 8 THEN 1 END)
  END >= 5 AS women_in_fives,
  CASE
    WHEN BOOL_OR(CAST((
      source = 'births' AND age_width IS NULL
    ) AND age >= 8 AND age % 5 <> 0 AS BOOLEAN))
    THEN 0
    ELSE COUNT(CASE WHEN (
      source = 'births' AND age_width IS NULL
    ) AND age >= 8 THEN 1 END)
  END AS birth_ages_in_fives,
  CASE
    WHEN BOOL_OR(CAST((
      source = 'census' AND age_width IS NULL
    ) AND age >= 8 AND age % 5 <> 0 AS BOOLEAN))
    THEN 0
    ELSE COUNT(CASE WHEN (
      source = 'census' AND age_width IS NULL
    ) AND age >= 8 THEN 1 END)
  END >= 4
  OR BOOL_OR(CAST(source = 'census' AND age BETWEEN 15 AND 44 AND age_width > 1 AS BOOLEAN)) AS has_grouped_census,
  MAX(CASE WHEN is_women AND age BETWEEN 15 AND 44 THEN age_width END) AS women_width,
  MAX(CASE WHEN source = 'births' AND age BETWEEN 15 AND 44 THEN age_width END) AS births_width,
  BIT_OR(months) AS months,
  BIT_OR(orders) AS orders,
  COUNT(CASE WHEN source = 'births' THEN age END) AS birth_age_count,
  MIN(CASE WHEN is_women THEN age END) AS youngest_woman,
  MAX(CASE WHEN is_women THEN age END) AS oldest_woman,
  MAX(CASE WHEN source = 'births' THEN error_finding END) AS births_finding,
  MAX(error_finding) AS error_finding
FROM tfr__own_tallies AS tallies
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# 064dedd84b408026 #}
{% macro _duckdb_age_spans__listed_v2(call) -%}
SELECT
  tallies.year,
  years.layout,
  tallies.is_women,
  tallies.age,
  COALESCE(tallies.age_width, CASE WHEN NOT tallies.is_women THEN 1 WHEN years.women_in_fives THEN 5 END) AS width,
  BOOL_OR(CAST(tallies.is_women AND (
    tallies.exposure > 0 OR tallies.is_missing
  ) AS BOOLEAN)) AS has_women,
  BOOL_OR(CAST(years.births_in_fives AS BOOLEAN)) AS births_in_fives
FROM tfr__own_tallies AS tallies
INNER JOIN tfr__year_totals AS years
  ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
WHERE
  tallies.source <> 'census' AND NOT tallies.age IS NULL AND years.year_has_births
GROUP BY
  1,
  2,
  3,
  4,
  5
{%- endmacro %}
{# 73d5c93f744c1e8b #}
{% macro _duckdb_settings_v2(call) -%}
SELECT
  has_rates,
  NOT error_finding IS NULL AS has_bad_rows,
  COALESCE(from_survey, FALSE) AS from_survey,
  NOT highest_order IS NULL AS has_orders,
  COALESCE({{ call.sql.top_order }}, GREATEST(LEAST(5, highest_order, highest_parity + 1), 2)) AS open_order,
  strata_count > 100000 OR strata_count * period_count > 10000000 AS is_too_large,
  COALESCE(
    error_finding,
    CASE
      WHEN births_all > 0 AND first_year IS NULL AND {{ call.sql.period }} <> 'year'
      THEN '<<no_known_part>>'
      WHEN first_year IS NULL OR births_all = 0
      THEN '<<no_known_year>>'
      WHEN has_rates AND (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<rates_with_population>>'
      WHEN NOT has_rates AND NOT has_exposure AND NOT (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<no_population>>'
      WHEN NOT has_women
      THEN '<<no_women>>population'
      WHEN has_census AND NOT has_census_women
      THEN '<<no_women>>census'
      WHEN (
        mean_weight BETWEEN 3.02 AND 3.8 OR mean_weight BETWEEN 6.7 AND 8.3 OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END > 0.016 * mean_weight
      AND NOT from_survey
      AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)babys_weight(\W|$)')
      THEN '<<babys_weight>>'
      WHEN has_grouped_census
      THEN '<<grouped_census>>'
      WHEN NOT {{ call.sql.census }} IS NULL AND NOT census_meets_births
      THEN '<<census_of_other_years>>'
      WHEN has_parity_totals
      THEN '<<total_of_parities>>'
      WHEN {{ call.sql.top_order }} > highest_parity + 1
      THEN '<<top_order_above_parity>>' || CAST(highest_parity + 1 AS TEXT)
      WHEN strata_count > 100000 OR strata_count * period_count > 10000000
      THEN '<<too_many_strata>>' || CAST(strata_count AS TEXT)
    END
  ) AS error_finding
FROM tfr__settings__whole AS whole
{%- endmacro %}
{# 0d3db5d87c1bf83f #}
{% macro _duckdb_check_refusals__placed(call) -%}
SELECT
  labels.stratum,
  in_rows.source,
  in_rows.year,
  in_rows.age,
  in_rows.row_count,
  in_rows.error_finding
FROM tfr__check_refusals__in_rows AS in_rows
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}in_rows.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
UNION ALL
SELECT
  NULL AS stratum,
  NULL AS source,
  year,
  age,
  NULL AS row_count,
  error_finding
FROM tfr__age_groups AS age_groups
WHERE
  NOT error_finding IS NULL
UNION ALL
SELECT
  NULL AS stratum,
  NULL AS source,
  NULL AS year,
  NULL AS age,
  NULL AS row_count,
  error_finding
FROM tfr__settings AS settings
WHERE
  NOT error_finding IS NULL AND NOT has_bad_rows
{%- endmacro %}
{# d6d360390ecece70 #}
{% macro _duckdb_check_refusals(call) -%}
SELECT
  stratum,
  error_finding AS finding,
  source,
  year,
  age,
  CAST(row_count AS DOUBLE) AS affected,
  CAST(NULL AS DOUBLE) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_refusals__placed AS placed
{%- endmacro %}
{# 8aa44ea761365dab #}
{% macro _duckdb_check_values__orders(call) -%}
SELECT
  settings.has_orders,
  coded_order.birth_order AS coded_order
FROM tfr__settings AS settings
CROSS JOIN tfr__coded_order AS coded_order
{%- endmacro %}
{# 2a5d46029900b50c #}
{% macro _duckdb_check_values__marked(call) -%}
SELECT
  {% for n in call.strata %}known.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  known.year,
  known.amount,
  known.has_rates,
  CASE
    WHEN numbers.n = 0
    THEN CASE WHEN known.year IS NULL THEN '<<unknown_year>>' END
    WHEN numbers.n = 1
    THEN CASE
      WHEN NOT known.age IS NULL
      THEN NULL
      WHEN known.given_age IS NULL
      THEN '<<unknown_age>>'
      WHEN known.given_age <= 0 OR known.given_age IN (88, 97, 98, 99, 888, 997, 998, 999, 9999)
      THEN '<<age_code>>'
      ELSE '<<impossible_age>>'
    END
    WHEN known.given_order IS NULL AND orders.has_orders
    THEN '<<unknown_order>>'
    WHEN known.given_order = orders.coded_order
    THEN '<<order_spike>>'
    WHEN known.given_order IS NULL OR NOT known.birth_order IS NULL
    THEN NULL
    WHEN known.given_order <= 0 OR known.given_order IN (88, 97, 98, 99, 888, 997, 998, 999, 9999)
    THEN '<<order_code>>'
    ELSE '<<impossible_order>>'
  END AS finding,
  CASE numbers.n
    WHEN 0
    THEN 'year ' || CAST(known.given_year AS TEXT)
    WHEN 1
    THEN 'age ' || CAST(known.given_age AS TEXT)
    ELSE 'order ' || CAST(known.given_order AS TEXT)
  END AS detail
FROM tfr__known_counts AS known
CROSS JOIN tfr__check_values__orders AS orders
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 2
  AND known.error_finding IS NULL
  AND known.amount > 0
  AND (
    known.year IS NULL OR known.age IS NULL OR COALESCE(known.birth_order, 9) >= 9
  )
{%- endmacro %}
{# 4152690230604837 #}
{% macro _duckdb_check_values__summed(call) -%}
SELECT
  labels.stratum,
  marked.year,
  marked.finding,
  marked.detail,
  BOOL_OR(CAST(marked.has_rates AS BOOLEAN)) AS has_rates,
  SUM(marked.amount) AS amount
FROM tfr__check_values__marked AS marked
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}marked.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  NOT marked.finding IS NULL
GROUP BY
  labels.stratum,
  marked.year,
  marked.finding,
  marked.detail
{%- endmacro %}
{# 3a80ba4ab838f6f3 #}
{% macro _duckdb_check_values__yearly(call) -%}
SELECT
  stratum,
  year,
  SUM(births_all) AS births_all,
  MIN(counts_ageless) = 0 AS has_age_totals,
  MIN(counts_orderless) = 0 AS has_order_totals
FROM tfr__year_totals AS year_totals
GROUP BY
  stratum,
  year
{%- endmacro %}
{# a91e9f8499193869 #}
{% macro _duckdb_check_values(call) -%}
SELECT
  summed.stratum,
  summed.finding,
  'births' AS source,
  summed.year,
  CAST(NULL AS INT) AS age,
  CASE WHEN NOT summed.has_rates THEN summed.amount END AS affected,
  (
    SUM(summed.amount) OVER (PARTITION BY summed.stratum, summed.year, summed.finding)
  ) / NULLIF(yearly.births_all, 0) AS share,
  summed.detail
FROM tfr__check_values__summed AS summed
LEFT JOIN tfr__check_values__yearly AS yearly
  ON summed.stratum = yearly.stratum AND summed.year = yearly.year
WHERE
  NOT COALESCE(
    (
      yearly.has_age_totals AND summed.finding IN ('<<unknown_age>>', '<<age_code>>')
    )
    OR (
      yearly.has_order_totals AND summed.finding IN ('<<unknown_order>>', '<<order_code>>')
    ),
    FALSE
  )
{%- endmacro %}
{# 69b916f53be0b0a9 #}
{% macro _duckdb_own_years__wanted_v2(call) -%}
SELECT
  in_use.stratum,
  in_use.has_undated_births OR in_use.undated_share > 0.005 / 5 AS has_undated_births,
  in_use.undated_share,
  calendar.*,
  settings.open_order,
  settings.has_rates,
  settings.has_orders,
  settings.from_survey,
  coded_order.birth_order AS coded_order
FROM tfr__own_years__in_use AS in_use
CROSS JOIN tfr__own_calendar AS calendar
CROSS JOIN tfr__settings AS settings
CROSS JOIN tfr__coded_order AS coded_order
WHERE
  NOT settings.is_too_large
  AND COALESCE(calendar.pool <= in_use.last_year AND calendar.pool + {{ call.sql.pool_years }} > in_use.first_year, TRUE)
{%- endmacro %}
{# df89a1026c369936 #}
{% macro _duckdb_grouped_cells__folded_v2(call) -%}
SELECT
  tallies.*,
  years.layout,
  years.counts_orderless,
  tallies.age_width IS NULL AND years.births_width > 1 AS is_open,
  CASE
    WHEN tallies.is_women
    THEN NULL
    WHEN tallies.age < years.first_women_age
    THEN years.first_women_age
    WHEN tallies.age > years.last_women_age
    THEN years.last_women_age
  END AS folded_age
FROM tfr__own_tallies AS tallies
INNER JOIN tfr__year_totals AS years
  ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
{%- endmacro %}
{# 992ad12cc518785c #}
{% macro _duckdb_check_cells__outside(call) -%}
SELECT
  tallies.stratum,
  CASE WHEN age_groups.counts_births THEN '<<births_folded>>' ELSE '<<births_dropped>>' END AS finding,
  tallies.year,
  tallies.part,
  tallies.age,
  tallies.has_rates,
  tallies.births_all,
  years.births_all AS births_of_period
FROM tfr__own_tallies AS tallies
INNER JOIN tfr__own_years AS years
  ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
LEFT JOIN tfr__age_groups AS age_groups
  ON years.year = age_groups.year
  AND years.layout = age_groups.layout
  AND tallies.is_women = age_groups.is_women
  AND tallies.age = age_groups.age
WHERE
  tallies.source = 'births'
  AND NOT tallies.age IS NULL
  AND tallies.births_all > 0
  AND years.null_finding IS NULL
  AND NOT COALESCE(age_groups.is_inside, FALSE)
{%- endmacro %}
{# 633fd7017f8ce909 #}
{% macro _duckdb_check_cells(call) -%}
SELECT
  stratum,
  finding,
  'births' AS source,
  year,
  age,
  CASE WHEN NOT has_rates THEN births_all END AS affected,
  (
    SUM(births_all) OVER (PARTITION BY stratum, year, part, finding)
  ) / NULLIF(births_of_period, 0) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_cells__outside AS outside
UNION ALL
SELECT
  stratum,
  '<<missing_value>>' AS finding,
  source,
  year,
  age,
  1 AS affected,
  CAST(NULL AS DOUBLE) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__own_tallies AS tallies
WHERE
  is_missing
  AND error_finding IS NULL
  AND (
    source = 'births' OR (
      age BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }} AND part = 1
    )
  )
{%- endmacro %}
{# a45c67ceb4c6f505 #}
{% macro _duckdb_check_repeats__weighed(call) -%}
SELECT
  *,
  2 * SUM(CASE WHEN row_count > 1 THEN amount END) OVER one_year < SUM(amount) OVER one_year
  OR 2 * SUM(CASE WHEN is_copy THEN amount ELSE 0 END) OVER one_year > SUM(amount) OVER one_year AS stands_out,
  2 * SUM(CASE WHEN has_total THEN amount ELSE 0 END) OVER one_year > SUM(amount) OVER one_year AS has_totals
FROM tfr__repeated_rows AS repeated_rows
WINDOW one_year AS (PARTITION BY source, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year)
{%- endmacro %}
{# edc8d958fcdf9d7b #}
{% macro _duckdb_check_repeats(call) -%}
SELECT
  CASE WHEN weighed.stands_out THEN labels.stratum END AS stratum,
  CASE WHEN weighed.stands_out THEN '<<repeated_keys>>' ELSE '<<summed_rows>>' END AS finding,
  weighed.source,
  weighed.year,
  CASE WHEN weighed.stands_out THEN weighed.age END AS age,
  weighed.row_count - 1 AS affected,
  CAST(NULL AS DOUBLE) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_repeats__weighed AS weighed
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}weighed.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  weighed.row_count > 1 AND NOT weighed.has_totals
{%- endmacro %}
{# 5100fcad7769a20b #}
{% macro _duckdb_summed_columns(call) -%}
SELECT DISTINCT
  source,
  year,
  dimension
FROM tfr__added_labels AS added_labels
WHERE
  is_stacked AND kind <> 'month'
{%- endmacro %}
{# ad12ffe5db6f67ca #}
{% macro _duckdb_check_levels(call) -%}
SELECT
  CAST(NULL AS INT) AS stratum,
  '<<summed_rows>>' AS finding,
  source,
  year,
  CAST(NULL AS INT) AS age,
  CAST(NULL AS DOUBLE) AS affected,
  CAST(NULL AS DOUBLE) AS share,
  'over ' || dimension AS detail
FROM tfr__summed_columns AS summed_columns
UNION ALL
SELECT
  CAST(NULL AS INT) AS stratum,
  '<<weighted_births>>' AS finding,
  'births' AS source,
  year,
  CAST(NULL AS INT) AS age,
  births_all AS affected,
  CAST(NULL AS DOUBLE) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__year_totals AS year_totals
WHERE
  is_registry AND ABS(mean_weight - 1) > 1e-9
{%- endmacro %}
{# ddcbe2fb4b9778e6 #}
{% macro _duckdb_check_totals__yearly(call) -%}
SELECT
  stratum,
  year,
  SUM(births_all) AS births_all,
  SUM(CASE WHEN counts_ageless = 0 THEN aged_all END) AS totals_of_ages,
  SUM(CASE WHEN counts_orderless = 0 THEN aged_all END) AS totals_of_orders,
  (
    BOOL_OR(CAST(has_rates AS BOOLEAN)) OR SUM(births_all) >= 100
  )
  AND COUNT(*) OVER (PARTITION BY year) > 2
  AND (
    (
      2 * SUM(births_all)
    ) > 0
    AND ABS((
      2 * SUM(births_all)
    ) - (
      SUM(SUM(births_all)) OVER (PARTITION BY year)
    )) <= 0.002 * (
      SUM(SUM(births_all)) OVER (PARTITION BY year)
    )
  ) AS is_half_of_all
FROM tfr__year_totals AS year_totals
WHERE
  has_births AND NOT year IS NULL
GROUP BY
  stratum,
  year
{%- endmacro %}
{# 2363b541b43aba24 #}
{% macro _duckdb_check_totals__judged(call) -%}
SELECT
  *,
  AVG(CASE WHEN is_half_of_all THEN 1 ELSE 0 END) OVER (PARTITION BY stratum) > 0.5 AS is_total
FROM tfr__check_totals__yearly AS yearly
{%- endmacro %}
{# c93ba9a4ac2304e4 #}
{% macro _duckdb_check_totals__matched(call) -%}
SELECT
  judged.stratum,
  judged.year,
  CASE numbers.n WHEN 0 THEN '<<total_of_ages>>' WHEN 1 THEN '<<total_of_orders>>' ELSE '<<total_stratum>>' END AS finding,
  CASE
    WHEN numbers.n = 0
    THEN judged.totals_of_ages
    WHEN numbers.n = 1
    THEN judged.totals_of_orders
    WHEN judged.is_total AND judged.is_half_of_all
    THEN judged.births_all
  END AS affected
FROM tfr__check_totals__judged AS judged
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 2
{%- endmacro %}
{# d93f91c9d86ad113 #}
{% macro _duckdb_check_totals(call) -%}
SELECT
  stratum,
  finding,
  'births' AS source,
  year,
  CAST(NULL AS INT) AS age,
  affected,
  CAST(NULL AS DOUBLE) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_totals__matched AS matched
WHERE
  NOT affected IS NULL
UNION ALL
SELECT
  labels.stratum,
  chosen.left_out AS finding,
  chosen.source,
  chosen.year,
  CAST(NULL AS INT) AS age,
  1 AS affected,
  CAST(NULL AS DOUBLE) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__left_out_levels AS chosen
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}chosen.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  NOT chosen.left_out IS NULL
GROUP BY
  labels.stratum,
  chosen.left_out,
  chosen.source,
  chosen.year
{%- endmacro %}
{# 68eaf024f8cb7b23 #}
{% macro _duckdb_check_years__listed(call) -%}
SELECT
  year,
  LEAD(year) OVER (ORDER BY year ASC) AS next_year
FROM tfr__own_calendar AS calendar
GROUP BY
  year
{%- endmacro %}
{# 6635a633304f661a #}
{% macro _duckdb_check_years__skipped(call) -%}
SELECT
  UNNEST(GENERATE_SERIES(year + 1, next_year - 1)) AS year
FROM tfr__check_years__listed AS listed
WHERE
  next_year > year + 1
{%- endmacro %}
{# e078803bdb741afd #}
{% macro _duckdb_check_years__sided(call) -%}
SELECT
  years.stratum,
  years.year,
  years.null_finding,
  years.has_rates,
  COALESCE(totals.births_all, 0) AS births_all,
  BOOL_OR(CAST(COALESCE(totals.has_births, FALSE) AS BOOLEAN)) OVER (PARTITION BY years.stratum) AS ever_has_births,
  BOOL_OR(CAST(COALESCE(totals.exposure > 0, FALSE) AS BOOLEAN)) OVER (PARTITION BY years.stratum) AS ever_has_women,
  BOOL_OR(CAST(totals.exposure > 0 AS BOOLEAN)) OVER (PARTITION BY years.year) AS year_has_women,
  BOOL_OR(CAST(totals.exposure > 0 AS BOOLEAN)) OVER () AS has_any_women,
  SUM(totals.births_all) OVER (PARTITION BY years.year, years.part) AS births_everywhere
FROM tfr__own_years AS years
LEFT JOIN tfr__year_totals AS totals
  ON years.stratum = totals.stratum AND years.year = totals.year AND years.part = totals.part
{%- endmacro %}
{# a6e9f38d61795712 #}
{% macro _duckdb_check_years__named(call) -%}
SELECT
  *,
  null_finding = '<<year_without_women>>' AS lacks_women,
  null_finding = '<<year_without_births>>' AS lacks_births,
  CASE
    WHEN null_finding = '<<partial_period>>'
    THEN null_finding
    WHEN NOT has_any_women
    THEN NULL
    WHEN null_finding = '<<year_without_women>>' AND births_all > 0
    THEN CASE WHEN ever_has_women THEN null_finding ELSE '<<stratum_without_women>>' END
    WHEN null_finding <> '<<year_without_births>>'
    THEN NULL
    WHEN NOT ever_has_births
    THEN '<<stratum_without_births>>'
    WHEN ever_has_women AND (
      year_has_women OR has_rates
    )
    THEN null_finding
  END AS finding
FROM tfr__check_years__sided AS sided
WHERE
  null_finding IN ('<<partial_period>>', '<<year_without_women>>', '<<year_without_births>>')
{%- endmacro %}
{# 987761cbb74145e8 #}
{% macro _duckdb_check_years(call) -%}
SELECT
  CASE
    WHEN finding = null_finding AND NOT lacks_births AND NOT (
      lacks_women AND COALESCE(year_has_women, FALSE)
    )
    THEN NULL
    ELSE stratum
  END AS stratum,
  finding,
  CASE WHEN lacks_women THEN 'population' ELSE 'births' END AS source,
  year,
  CAST(NULL AS INT) AS age,
  CASE
    WHEN lacks_births
    THEN CAST(1 AS DOUBLE) / CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
    WHEN NOT has_rates
    THEN births_all
  END AS affected,
  CASE WHEN finding = '<<stratum_without_women>>' THEN births_all / NULLIF(births_everywhere, 0) END AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_years__named AS named
WHERE
  NOT finding IS NULL
UNION ALL
SELECT
  CAST(NULL AS INT) AS stratum,
  '<<missing_years>>' AS finding,
  'births' AS source,
  year,
  CAST(NULL AS INT) AS age,
  1 AS affected,
  CAST(NULL AS DOUBLE) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_years__skipped AS skipped
{%- endmacro %}
{# 502b28048a66d5fd #}
{% macro _duckdb_counted_shares__ranked_v2(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  women_1 / women_0 AS counted_1,
  women_2 / women_0 AS counted_2,
  women_3 / women_0 AS counted_3,
  women_4 / women_0 AS counted_4,
  women_5 / women_0 AS counted_5,
  women_6 / women_0 AS counted_6,
  women_7 / women_0 AS counted_7,
  women_8 / women_0 AS counted_8,
  ROW_NUMBER() OVER (PARTITION BY stratum, year, part, age ORDER BY source ASC) AS preference
FROM tfr__own_tallies AS tallies
WHERE
  women_0 > 0 AND NOT is_missing AND COALESCE(age_width, 1) = 1
{%- endmacro %}
{# 7a72096c20374b3d #}
{% macro _duckdb_grid_cells_v2(call) -%}
SELECT
  years.stratum,
  years.year,
  years.part,
  years.pool,
  years.duration,
  years.open_order,
  years.orders_known,
  years.has_rates,
  years.from_survey,
  years.mean_weight,
  years.order_share_1,
  years.order_share_2,
  years.order_share_3,
  years.order_share_4,
  years.order_share_5,
  years.order_share_6,
  years.order_share_7,
  years.order_share_8,
  age_grid.age,
  age_grid.age_width,
  age_grid.position,
  COALESCE(age_grid.is_covered, FALSE) AS is_covered,
  years.is_whole_pool,
  COALESCE(age_grid.has_single_ages, FALSE) AS has_single_ages,
  COALESCE(summed.exposure, 0) * CASE WHEN years.has_rates THEN 1 ELSE years.duration * years.women_factor END AS exposure,
  years.null_finding AS period_finding,
  years.null_finding IS NULL AND NOT age_grid.age IS NULL AS period_has_rates,
  CASE
    WHEN summed.is_missing
    THEN '<<missing_value>>'
    WHEN summed.exposure > 0
    THEN NULL
    WHEN summed.births_all > 0
    THEN '<<births_without_women>>'
    WHEN years.from_survey
    THEN '<<no_exposure>>'
    WHEN years.has_rates AND (
      age_grid.age BETWEEN 15 AND 44
    )
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)empty_ages(\W|$)')
      THEN '<<rates_lack_ages>>'
    END
  END AS null_finding,
  COALESCE(summed.has_missing_births OR years.null_finding = '<<year_without_births>>', FALSE) AS has_missing_births,
  COALESCE(summed.births_0 * (
    1 + years.by_own_ages_0
  ) + COALESCE(summed.births_all * years.by_all_ages_0, 0), 0) AS births_0,
  COALESCE(summed.births_1 * (
    1 + years.by_own_ages_1
  ) + COALESCE(summed.births_all * years.by_all_ages_1, 0), 0) AS births_1,
  COALESCE(summed.births_2 * (
    1 + years.by_own_ages_2
  ) + COALESCE(summed.births_all * years.by_all_ages_2, 0), 0) AS births_2,
  COALESCE(summed.births_3 * (
    1 + years.by_own_ages_3
  ) + COALESCE(summed.births_all * years.by_all_ages_3, 0), 0) AS births_3,
  COALESCE(summed.births_4 * (
    1 + years.by_own_ages_4
  ) + COALESCE(summed.births_all * years.by_all_ages_4, 0), 0) AS births_4,
  COALESCE(summed.births_5 * (
    1 + years.by_own_ages_5
  ) + COALESCE(summed.births_all * years.by_all_ages_5, 0), 0) AS births_5,
  COALESCE(summed.births_6 * (
    1 + years.by_own_ages_6
  ) + COALESCE(summed.births_all * years.by_all_ages_6, 0), 0) AS births_6,
  COALESCE(summed.births_7 * (
    1 + years.by_own_ages_7
  ) + COALESCE(summed.births_all * years.by_all_ages_7, 0), 0) AS births_7,
  COALESCE(summed.births_8 * (
    1 + years.by_own_ages_8
  ) + COALESCE(summed.births_all * years.by_all_ages_8, 0), 0) AS births_8,
  COALESCE(summed.squares_all - years.mean_weight * summed.births_all, 0) AS excess_all,
  COALESCE(summed.squares_1 - years.mean_weight * summed.births_1, 0) AS excess_1,
  COALESCE(summed.squares_2 - years.mean_weight * summed.births_2, 0) AS excess_2,
  COALESCE(summed.squares_3 - years.mean_weight * summed.births_3, 0) AS excess_3,
  COALESCE(summed.squares_4 - years.mean_weight * summed.births_4, 0) AS excess_4,
  COALESCE(summed.squares_5 - years.mean_weight * summed.births_5, 0) AS excess_5,
  COALESCE(summed.squares_6 - years.mean_weight * summed.births_6, 0) AS excess_6,
  COALESCE(summed.squares_7 - years.mean_weight * summed.births_7, 0) AS excess_7,
  COALESCE(summed.squares_8 - years.mean_weight * summed.births_8, 0) AS excess_8,
  NOT years.note_finding IS NULL
  OR COALESCE(
    (
      years.ageless_all + CASE WHEN years.orders_known THEN years.orderless_aged ELSE 0 END
    ) > 2 * 0.005 * years.births_all,
    FALSE
  ) AS is_noted,
  CASE WHEN years.parity_finding IS NULL THEN summed.counted_1 END AS counted_1,
  CASE WHEN years.parity_finding IS NULL THEN summed.counted_2 END AS counted_2,
  CASE WHEN years.parity_finding IS NULL THEN summed.counted_3 END AS counted_3,
  CASE WHEN years.parity_finding IS NULL THEN summed.counted_4 END AS counted_4,
  CASE WHEN years.parity_finding IS NULL THEN summed.counted_5 END AS counted_5,
  CASE WHEN years.parity_finding IS NULL THEN summed.counted_6 END AS counted_6,
  CASE WHEN years.parity_finding IS NULL THEN summed.counted_7 END AS counted_7,
  CASE WHEN years.parity_finding IS NULL THEN summed.counted_8 END AS counted_8
FROM tfr__own_years AS years
LEFT JOIN tfr__age_grid AS age_grid
  ON years.year = age_grid.year AND years.layout = age_grid.layout
LEFT JOIN tfr__grid_cells__summed AS summed
  ON years.stratum = summed.stratum
  AND years.year = summed.year
  AND years.part = summed.part
  AND age_grid.age = summed.age
{%- endmacro %}
{# 06fab089ee2812d9 #}
{% macro _duckdb_spread_cells__ordered_v2(call) -%}
SELECT
  *,
  births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END AS births_known
FROM tfr__grid_cells AS filled_cells
{%- endmacro %}
{# 6f3d51a16320fac5 #}
{% macro _duckdb_check_ages__named(call) -%}
SELECT
  *,
  SUM(births_all) OVER (PARTITION BY stratum, year, part) AS births_of_period,
  CASE
    WHEN null_finding = '<<missing_value>>' OR exposure < 0
    THEN NULL
    WHEN null_finding = '<<births_without_women>>'
    THEN null_finding
    WHEN exposure = 0 AND age BETWEEN 15 AND 44
    THEN '<<empty_ages>>'
  END AS finding
FROM tfr__spread_cells AS spread_cells
WHERE
  period_has_rates
{%- endmacro %}
{# 980d6623c71b3ec7 #}
{% macro _duckdb_check_ages__uncovered(call) -%}
SELECT
  years.year,
  years.layout,
  BOOL_OR(CAST(years.has_rates AS BOOLEAN)) AS has_rates,
  UNNEST(
    GENERATE_SERIES(CAST(GREATEST({{ call.sql.min_age }}, 15) AS INT), CAST(LEAST({{ call.sql.max_age }}, 44) AS INT))
  ) AS age
FROM tfr__own_years AS years
INNER JOIN tfr__age_grid AS age_grid
  ON years.year = age_grid.year AND years.layout = age_grid.layout
WHERE
  COALESCE(CONTAINS(years.null_finding, '<<ages_without_births>>'), TRUE)
  AND age_grid.position = 1
  AND NOT age_grid.is_covered
GROUP BY
  years.year,
  years.layout
{%- endmacro %}
{# 8cd877e500e8a55e #}
{% macro _duckdb_check_ages__lacking(call) -%}
SELECT
  uncovered.year,
  uncovered.age,
  BOOL_OR(CAST(uncovered.has_rates AS BOOLEAN)) AS has_rates
FROM tfr__check_ages__uncovered AS uncovered
INNER JOIN tfr__age_groups AS spans
  ON uncovered.year = spans.year AND uncovered.layout = spans.layout
GROUP BY
  uncovered.year,
  uncovered.layout,
  uncovered.age
HAVING
  NOT BOOL_OR(
    CAST(spans.core_ages > 0 AND uncovered.age >= spans.age AND uncovered.age < spans.age + spans.own_width AS BOOLEAN)
  )
{%- endmacro %}
{# 57fcb5bce2d4515f #}
{% macro _duckdb_check_ages(call) -%}
SELECT
  stratum,
  finding,
  'population' AS source,
  year,
  age,
  CASE WHEN finding = null_finding THEN births_all ELSE 1 END AS affected,
  CASE WHEN finding = null_finding THEN births_all / NULLIF(births_of_period, 0) END AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_ages__named AS named
WHERE
  NOT finding IS NULL
UNION ALL
SELECT
  stratum,
  '<<ages_without_births>>' AS finding,
  'births' AS source,
  year,
  skipped_age AS age,
  1 AS affected,
  CAST(NULL AS DOUBLE) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__schedule_findings AS schedule_findings
WHERE
  CONTAINS(null_finding, '<<ages_without_births>>')
UNION ALL
SELECT
  CAST(NULL AS INT) AS stratum,
  '<<missing_ages>>' AS finding,
  CASE WHEN BOOL_OR(CAST(has_rates AS BOOLEAN)) THEN 'births' ELSE 'population' END AS source,
  year,
  age,
  1 AS affected,
  CAST(NULL AS DOUBLE) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_ages__lacking AS lacking
GROUP BY
  year,
  age
{%- endmacro %}
{# ad81dfc7049987f7 #}
{% macro _duckdb_check_jumps__sizes(call) -%}
SELECT
  totals.stratum,
  totals.year,
  totals.part,
  totals.has_rates,
  numbers.n = 1 AS of_women,
  CASE
    WHEN numbers.n = 1
    THEN CASE WHEN NOT totals.has_rates AND totals.part = 1 THEN totals.exposure END
    WHEN NOT calendar.is_partial AND NOT totals.has_missing
    THEN totals.births_all
  END AS amount,
  CASE WHEN numbers.n = 1 THEN 1 WHEN totals.has_rates THEN 0 ELSE totals.mean_weight END AS mean_weight
FROM tfr__year_totals AS totals
INNER JOIN tfr__own_calendar AS calendar
  ON totals.year = calendar.year AND totals.part = calendar.part
CROSS JOIN tfr__numbers AS numbers
WHERE
  NOT totals.from_survey AND numbers.n <= 1
{%- endmacro %}
{# eb4a96aaa9880267 #}
{% macro _duckdb_check_jumps__paired(call) -%}
SELECT
  *,
  LAG(year) OVER yearly AS earlier_year,
  LAG(amount) OVER yearly AS earlier,
  amount * mean_weight + LAG(amount * mean_weight) OVER yearly AS variance
FROM tfr__check_jumps__sizes AS sizes
WINDOW yearly AS (PARTITION BY stratum, part, of_women ORDER BY year ASC)
{%- endmacro %}
{# 5ba4ce0283a0a9d5 #}
{% macro _duckdb_check_jumps(call) -%}
SELECT
  stratum,
  CASE WHEN of_women THEN '<<women_jump>>' ELSE '<<births_jump>>' END AS finding,
  CASE WHEN of_women THEN 'population' ELSE 'births' END AS source,
  year,
  CAST(NULL AS INT) AS age,
  CASE WHEN NOT has_rates THEN ABS(amount - earlier) END AS affected,
  CAST(NULL AS DOUBLE) AS share,
  CASE WHEN amount > earlier THEN '+' ELSE '-' END || CAST(CAST(FLOOR(LEAST((
    100 * ABS(amount / earlier - 1)
  ), 1e15) + 0.5) AS BIGINT) AS TEXT) || '% in ' || CAST(year AS TEXT) AS detail
FROM tfr__check_jumps__paired AS paired
WHERE
  earlier_year = year - 1
  AND amount > 0
  AND earlier > 0
  AND ABS(amount - earlier) > CASE WHEN of_women THEN 0.1 ELSE 0.25 END * LEAST(amount, earlier)
  AND (
    POWER((
      amount - earlier
    ), 2) > 25 * variance
  )
{%- endmacro %}
{# a5cd056253ba1217 #}
{% macro _duckdb_check_cohorts__followed(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  year - age AS cohort,
  (
    duration * births_1
  ) / NULLIF(exposure, 0) AS first_births,
  (
    duration * duration * squares_1
  ) / NULLIF((
    exposure * exposure
  ), 0) AS variance,
  exposure / duration AS women,
  LAG(exposure / duration) OVER along AS women_before,
  LAG(year) OVER along AS year_before
FROM tfr__spread_cells AS spread_cells
WHERE
  has_single_ages AND age_width = 1 AND period_has_rates AND null_finding IS NULL
WINDOW along AS (PARTITION BY stratum, year - age, part ORDER BY year ASC)
{%- endmacro %}
{# 0360a2e2236f58aa #}
{% macro _duckdb_check_cohorts__exceeding(call) -%}
SELECT
  stratum,
  cohort,
  CAST(CAST(FLOOR(LEAST((
    100 * SUM(first_births)
  ), 1e15) + 0.5) AS BIGINT) AS TEXT) AS hundredths
FROM tfr__check_cohorts__followed AS followed
GROUP BY
  stratum,
  cohort
HAVING
  (
    (
      SUM(first_births)
    ) > 1.001 + 3 * SQRT(GREATEST(COALESCE(SUM(variance), 0), 0))
  )
{%- endmacro %}
{# df6c2ee1c2816d18 #}
{% macro _duckdb_check_cohorts(call) -%}
SELECT
  stratum,
  '<<too_many_first_births>>' AS finding,
  'births' AS source,
  CAST(NULL AS INT) AS year,
  CAST(NULL AS INT) AS age,
  1 AS affected,
  CAST(NULL AS DOUBLE) AS share,
  SUBSTRING(hundredths, 1, LENGTH(hundredths) - 2) || '.' || SUBSTRING(hundredths, LENGTH(hundredths) - 1) || ' a woman born in ' || CAST(cohort AS TEXT) AS detail
FROM tfr__check_cohorts__exceeding AS exceeding
UNION ALL
SELECT
  stratum,
  '<<cohort_jump>>' AS finding,
  'population' AS source,
  year,
  age,
  ABS(women - women_before) AS affected,
  CAST(NULL AS DOUBLE) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_cohorts__followed AS followed
WHERE
  part = 1
  AND year_before = year - 1
  AND age BETWEEN 16 AND 44
  AND LEAST(women, women_before) > 0
  AND ABS(women - women_before) > LEAST(women, women_before)
  AND (
    POWER((
      women - women_before
    ), 2) > 25 * (
      women + women_before
    )
  )
{%- endmacro %}
{# 9b379fb273d237d3 #}
{% macro _duckdb_findings(call) -%}
SELECT
  stratum,
  finding,
  source,
  year,
  age,
  affected,
  share,
  detail
FROM (
  SELECT
    *
  FROM tfr__check_refusals AS check_refusals
  UNION ALL
  SELECT
    *
  FROM tfr__check_values AS check_values
  UNION ALL
  SELECT
    *
  FROM tfr__check_cells AS check_cells
  UNION ALL
  SELECT
    *
  FROM tfr__check_repeats AS check_repeats
  UNION ALL
  SELECT
    *
  FROM tfr__check_levels AS check_levels
  UNION ALL
  SELECT
    *
  FROM tfr__check_totals AS check_totals
  UNION ALL
  SELECT
    *
  FROM tfr__check_years AS check_years
  UNION ALL
  SELECT
    *
  FROM tfr__check_ages AS check_ages
  UNION ALL
  SELECT
    *
  FROM tfr__check_jumps AS check_jumps
  UNION ALL
  SELECT
    *
  FROM tfr__check_cohorts AS check_cohorts
) AS every_check
{%- endmacro %}
{# 518a4cc1bd385825 #}
{% macro _duckdb_periods__pooled_v2(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  MAX(open_order) AS open_order,
  NOT BOOL_OR(
    CAST(has_rates
    OR COALESCE(
      CONTAINS(null_finding, '<<doubtful_total>>')
      OR CONTAINS(null_finding, '<<total_rows>>')
      OR CONTAINS(null_finding, '<<levels_overlap>>')
      OR CONTAINS(null_finding, '<<repeated_rows>>')
      OR CONTAINS(null_finding, '<<several_versions>>')
      OR CONTAINS(null_finding, '<<both_repeated>>')
      OR CONTAINS(null_finding, '<<equal_parts>>')
      OR CONTAINS(null_finding, '<<cumulative_months>>'),
      FALSE
    ) AS BOOLEAN)
  ) AS has_counts,
  BOOL_OR(CAST(from_survey AS BOOLEAN)) AS from_survey,
  BOOL_AND(CAST(orders_known AS BOOLEAN)) AS orders_known,
  SUM(births_all) AS births_given,
  NULLIF(
    CONCAT_WS(
      '',
      (
        LISTAGG(null_finding, '')
      ),
      CASE WHEN NOT BOOL_AND(CAST(is_whole_pool AS BOOLEAN)) THEN '<<incomplete_pool>>' END
    ),
    ''
  ) AS null_finding,
  NULLIF(
    CONCAT_WS(
      '',
      (
        LISTAGG(note_finding, '')
      ),
      (
        LISTAGG(parity_finding, '')
      ),
      CASE
        WHEN COALESCE(
          (
            SUM(
              (
                stratum_years.ageless_all + CASE WHEN stratum_years.orders_known THEN stratum_years.orderless_aged ELSE 0 END
              )
            )
          ) > 2 * 0.005 * (
            SUM(births_all)
          ),
          FALSE
        )
        THEN '<<many_unknowns>>'
      END,
      CASE WHEN BOOL_OR(CAST(has_undated_births AS BOOLEAN)) THEN '<<unknown_year>>' END,
      CASE
        WHEN NOT BOOL_OR(CAST(has_orders AS BOOLEAN))
        THEN '<<no_order>>'
        WHEN NOT BOOL_AND(CAST(has_most_orders AS BOOLEAN))
        THEN '<<mostly_unknown_order>>'
        WHEN NOT MAX(coded_order) IS NULL
        THEN '<<coded_order>>' || CAST(MAX(coded_order) AS TEXT)
        WHEN {{ call.sql.top_order }} IS NULL AND MAX(open_order) < 5
        THEN '<<low_open_order>>' || CAST(MAX(open_order) AS TEXT)
      END
    ),
    ''
  ) AS note_finding
FROM tfr__own_years AS stratum_years
GROUP BY
  stratum,
  pool,
  part
{%- endmacro %}
{# 052aae923d19f121 #}
{% macro _duckdb_periods_v2(call) -%}
SELECT
  {% for n in call.strata %}tier_labels.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  pooled.stratum,
  pooled.year,
  pooled.part,
  pooled.open_order,
  pooled.has_counts,
  pooled.from_survey,
  pooled.orders_known,
  pooled.births_given,
  pooled.null_finding,
  pooled.note_finding,
  NULLIF(
    CONCAT_WS(
      '',
      pooled.null_finding,
      pooled.note_finding,
      of_ages.null_finding,
      CASE WHEN pooled.null_finding IS NULL AND of_ages.null_finding IS NULL THEN of_ages.note_finding END
    ),
    ''
  ) AS findings
FROM tfr__periods__pooled AS pooled
LEFT JOIN tfr__stratum_labels AS tier_labels
  ON pooled.stratum = tier_labels.stratum
LEFT JOIN tfr__periods__of_ages AS of_ages
  ON pooled.stratum = of_ages.stratum AND pooled.year = of_ages.year AND pooled.part = of_ages.part
{%- endmacro %}
{# 4a016d87cc873db6 #}
{% macro _duckdb_known_counts_v2(call) -%}
SELECT
  {% for n in call.strata %}counts.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN counts.part BETWEEN 1 AND 1 THEN CASE WHEN counts.year BETWEEN 0 AND 2500 THEN counts.year END END AS year,
  CASE WHEN counts.part BETWEEN 1 AND 1 THEN counts.part ELSE 1 END AS part,
  CASE WHEN counts.age + COALESCE(counts.age_width, 1) > 8 AND counts.age BETWEEN 0 AND 69 THEN counts.age END AS age,
  counts.age_width,
  CASE WHEN counts.birth_order <= 30 THEN counts.birth_order END AS birth_order,
  counts.is_registry,
  counts.has_rates,
  counts.has_exposure,
  counts.from_survey,
  counts.amount,
  counts.squares,
  counts.exposure,
  counts.covers_from,
  counts.covers_to,
  counts.months,
  counts.levels,
  counts.row_count,
  counts.year AS given_year,
  counts.age AS given_age,
  counts.birth_order AS given_order,
  COALESCE(
    counts.error_finding,
    CASE
      WHEN counts.least_amount < 0
      OR counts.amount > 1e300
      OR (
        counts.has_rates AND counts.amount > 1
      )
      OR counts.birth_order < 1
      THEN CASE
        WHEN counts.least_amount < 0
        THEN '<<negative_births>>'
        WHEN counts.amount > 1e300
        THEN '<<infinite_births>>'
        WHEN counts.has_rates AND counts.amount > 1
        THEN '<<rates_per_thousand>>'
        ELSE '<<order_is_parity>>'
      END || COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN (
                {{ call.sql.strata_count }}
              ) > 0
              THEN concat_ws(', ', {% for n in call.strata %}CAST(counts.strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(counts.year AS TEXT),
            'age ' || CAST(counts.age AS TEXT),
            (
              'birth order ' || CAST(counts.birth_order AS TEXT)
            )
          ),
          ''
        ),
        ''
      )
      WHEN counts.age_width < 1
      THEN '<<narrow_ages>>'
    END
  ) AS error_finding
FROM tfr__chosen_counts AS counts
{%- endmacro %}
{# ce8b6adb2b21af7d #}
{% macro _duckdb_input_cells_v2(call) -%}
SELECT
  {% for n in call.strata %}born.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  born.year,
  born.part,
  born.age,
  born.age_width,
  'births' AS source,
  (
    born.has_rates OR born.has_exposure
  ) AND NOT born.age IS NULL AS is_women,
  born.is_registry,
  born.has_rates,
  born.has_exposure,
  born.from_survey,
  born.births_0,
  born.births_1,
  born.births_2,
  born.births_3,
  born.births_4,
  born.births_5,
  born.births_6,
  born.births_7,
  born.births_8,
  born.squares_all,
  born.squares_1,
  born.squares_2,
  born.squares_3,
  born.squares_4,
  born.squares_5,
  born.squares_6,
  born.squares_7,
  born.squares_8,
  CASE WHEN born.has_rates THEN 1 WHEN born.has_exposure THEN COALESCE(summed.exposure, born.exposure) END AS exposure,
  CAST(NULL AS DOUBLE) AS women_0,
  CAST(NULL AS DOUBLE) AS women_1,
  CAST(NULL AS DOUBLE) AS women_2,
  CAST(NULL AS DOUBLE) AS women_3,
  CAST(NULL AS DOUBLE) AS women_4,
  CAST(NULL AS DOUBLE) AS women_5,
  CAST(NULL AS DOUBLE) AS women_6,
  CAST(NULL AS DOUBLE) AS women_7,
  CAST(NULL AS DOUBLE) AS women_8,
  born.is_missing OR (
    NOT summed.age IS NULL AND summed.exposure IS NULL
  ) AS is_missing,
  born.highest_order AS highest,
  0 AS looks_like_total,
  born.covers_from,
  born.covers_to,
  born.months,
  born.orders,
  COALESCE(born.error_finding, summed.error_finding) AS error_finding
FROM tfr__births_by_age AS born
LEFT JOIN tfr__summed_exposure AS summed
  ON {% for n in call.strata %}born.strata_{{ n }} IS NOT DISTINCT FROM summed.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND born.year = summed.year
  AND born.part = summed.part
  AND born.age = summed.age
UNION ALL
SELECT
  {% for n in call.strata %}women_by_age.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  women_by_age.year,
  numbers.n AS part,
  women_by_age.age,
  women_by_age.age_width,
  women_by_age.source,
  women_by_age.source = 'population' AND NOT women_by_age.age IS NULL AS is_women,
  FALSE AS is_registry,
  FALSE AS has_rates,
  FALSE AS has_exposure,
  FALSE AS from_survey,
  0 AS births_0,
  0 AS births_1,
  0 AS births_2,
  0 AS births_3,
  0 AS births_4,
  0 AS births_5,
  0 AS births_6,
  0 AS births_7,
  0 AS births_8,
  0 AS squares_all,
  0 AS squares_1,
  0 AS squares_2,
  0 AS squares_3,
  0 AS squares_4,
  0 AS squares_5,
  0 AS squares_6,
  0 AS squares_7,
  0 AS squares_8,
  women_by_age.exposure,
  women_by_age.women_0,
  women_by_age.women_1,
  women_by_age.women_2,
  women_by_age.women_3,
  women_by_age.women_4,
  women_by_age.women_5,
  women_by_age.women_6,
  women_by_age.women_7,
  women_by_age.women_8,
  women_by_age.is_missing,
  women_by_age.highest_parity AS highest,
  women_by_age.looks_like_total,
  CAST(NULL AS DATE) AS covers_from,
  CAST(NULL AS DATE) AS covers_to,
  CAST(NULL AS INT) AS months,
  0 AS orders,
  women_by_age.error_finding
FROM tfr__women_by_age AS women_by_age
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND 1
{%- endmacro %}
{# af6d0dbb7c9953f5 #}
{% macro _duckdb_year_totals_v2(call) -%}
SELECT
  stratum,
  year,
  part,
  has_births,
  BOOL_OR(CAST(has_births AS BOOLEAN)) OVER (PARTITION BY year, part) AS year_has_births,
  has_women,
  has_census,
  has_census_women,
  is_registry,
  has_rates,
  has_exposure,
  from_survey,
  counts_orderless,
  counts_ageless,
  aged_all + counts_ageless * (
    ageless_known + counts_orderless * ageless_0
  ) AS births_all,
  COALESCE(squares_all / NULLIF(births_all, 0), 1) AS mean_weight,
  least_births,
  is_doubled
  OR (
    is_registry
    AND births_all > 0
    AND BOOL_AND(CAST(is_even AS BOOLEAN)) OVER peers
    AND MIN(least_births) OVER peers = 2
    AND SUM(filled_ages) OVER peers >= 20
    AND SUM(births_all - 2 * filled_ages) OVER peers > 0
  ) AS is_doubled,
  CASE
    WHEN NOT years_apart IS NULL
    AND NOT has_rates
    AND (
      (
        ABS(years_apart) > 1 * aged_0
        AND (
          POWER(years_apart, 2) > 25 * (
            72 * aged_0 * (
              squares_all / NULLIF(births_all, 0)
            )
          )
        )
      )
      OR (
        ABS((
          SUM(years_apart) OVER peers
        )) > 1 * (
          SUM(CASE WHEN NOT years_apart IS NULL THEN aged_0 END) OVER peers
        )
        AND (
          POWER((
            SUM(years_apart) OVER peers
          ), 2) > 25 * (
            72 * (
              SUM(CASE WHEN NOT years_apart IS NULL THEN aged_0 END) OVER peers
            ) * (
              squares_all / NULLIF(births_all, 0)
            )
          )
        )
      )
    )
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)unlike_unknown_orders(\W|$)')
      THEN '<<unlike_unknown_orders>>'
    END
  END AS orderless_finding,
  aged_all,
  counts_orderless * aged_0 AS aged_0,
  aged_1,
  aged_2,
  aged_3,
  aged_4,
  aged_5,
  aged_6,
  aged_7,
  aged_8,
  counts_ageless * counts_orderless * ageless_0 AS ageless_0,
  counts_ageless * ageless_1 AS ageless_1,
  counts_ageless * ageless_2 AS ageless_2,
  counts_ageless * ageless_3 AS ageless_3,
  counts_ageless * ageless_4 AS ageless_4,
  counts_ageless * ageless_5 AS ageless_5,
  counts_ageless * ageless_6 AS ageless_6,
  counts_ageless * ageless_7 AS ageless_7,
  counts_ageless * ageless_8 AS ageless_8,
  exposure,
  has_missing,
  has_ageless_missing,
  covers_from,
  covers_to,
  highest_order,
  highest_parity,
  highest_census_parity,
  looks_like_total,
  women_in_fives,
  birth_ages_in_fives >= 7 OR (
    birth_ages_in_fives >= 4 AND births_all >= 20
  ) AS births_in_fives,
  has_grouped_census,
  100 * COALESCE(women_width, CASE WHEN women_in_fives THEN 5 ELSE 1 END) + COALESCE(births_width, 1) AS layout,
  births_width,
  (
    CAST((
      (
        CAST((
          BIT_OR(months) OVER ()
        ) AS BIGINT) * 281543712968705
      ) & 37191016277640225
    ) % 31 AS INT) > 4
    AND COALESCE(births_all * (
      births_all / NULLIF(squares_all, 0)
    ), 0) * LN(
      CAST(12 AS DOUBLE) / NULLIF(
        CAST((
          (
            CAST((
              months & (
                (
                  1 << (
                    (
                      (
                        (
                          part + 1
                        ) - 1
                      ) * 12 + 1
                    ) - 1
                  )
                ) - (
                  1 << (
                    (
                      (
                        part - 1
                      ) * 12 + 1
                    ) - 1
                  )
                )
              )
            ) AS BIGINT) * 281543712968705
          ) & 37191016277640225
        ) % 31 AS INT),
        0
      )
    ) > 25
  )
  OR (
    months > 0 OR NOT has_births
  )
  AND (
    CAST((
      (
        CAST((
          BIT_OR(months) OVER ()
        ) AS BIGINT) * 281543712968705
      ) & 37191016277640225
    ) % 31 AS INT) > 4
    AND (
      SUM(CASE WHEN months > 0 THEN COALESCE(births_all * (
        births_all / NULLIF(squares_all, 0)
      ), 0) END) OVER peers
    ) * LN(
      CAST(12 AS DOUBLE) / NULLIF(
        CAST((
          (
            CAST((
              (
                BIT_OR(months) OVER peers
              ) & (
                (
                  1 << (
                    (
                      (
                        (
                          part + 1
                        ) - 1
                      ) * 12 + 1
                    ) - 1
                  )
                ) - (
                  1 << (
                    (
                      (
                        part - 1
                      ) * 12 + 1
                    ) - 1
                  )
                )
              )
            ) AS BIGINT) * 281543712968705
          ) & 37191016277640225
        ) % 31 AS INT),
        0
      )
    ) > 25
  ) AS has_month_hole,
  orders,
  birth_age_count * CASE WHEN birth_ages_in_fives >= 4 THEN 5 ELSE COALESCE(births_width, 1) END AS birth_ages,
  CASE WHEN youngest_woman <= 15 THEN youngest_woman END AS first_women_age,
  CASE
    WHEN oldest_woman + COALESCE(women_width, CASE WHEN women_in_fives THEN 5 ELSE 1 END) > 44
    THEN oldest_woman
  END AS last_women_age,
  births_finding,
  error_finding
FROM tfr__year_totals__without_age_totals AS without_age_totals
WINDOW peers AS (PARTITION BY year, part, LEAST(stratum, 1))
{%- endmacro %}
{# 62ca138398da1bce #}
{% macro _duckdb_option_guard_v2(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE(COALESCE({{ call.sql.top_order }}, 5) BETWEEN 2 AND 8 AND COALESCE({{ call.sql.top_order }}, 5) % 1 = 0, FALSE)
    THEN '<<out_of_range>>top_order<>2<>8'
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND {{ call.sql.min_age }} % 1 = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND {{ call.sql.max_age }} % 1 = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
  END AS error_finding
{%- endmacro %}
{# b25e40714f062f51 #}
{% macro _duckdb_settings_v3(call) -%}
SELECT
  has_rates,
  NOT error_finding IS NULL AS has_bad_rows,
  COALESCE(from_survey, FALSE) AS from_survey,
  NOT highest_order IS NULL AS has_orders,
  COALESCE({{ call.sql.top_order }}, GREATEST(LEAST(5, highest_order, highest_parity + 1), 2)) AS open_order,
  strata_count > 100000 OR strata_count * period_count > 10000000 AS is_too_large,
  COALESCE(
    error_finding,
    CASE
      WHEN first_year IS NULL OR births_all = 0
      THEN '<<no_known_year>>'
      WHEN has_rates AND (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<rates_with_population>>'
      WHEN NOT has_rates AND NOT has_exposure AND NOT (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<no_population>>'
      WHEN NOT has_women
      THEN '<<no_women>>population'
      WHEN has_census AND NOT has_census_women
      THEN '<<no_women>>census'
      WHEN (
        mean_weight BETWEEN 3.02 AND 3.8 OR mean_weight BETWEEN 6.7 AND 8.3 OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * 1 > 0.016 * mean_weight
      AND NOT from_survey
      AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)babys_weight(\W|$)')
      THEN '<<babys_weight>>'
      WHEN has_grouped_census
      THEN '<<grouped_census>>'
      WHEN has_parity_totals
      THEN '<<total_of_parities>>'
      WHEN {{ call.sql.top_order }} > highest_parity + 1
      THEN '<<top_order_above_parity>>' || CAST(highest_parity + 1 AS TEXT)
      WHEN strata_count > 100000 OR strata_count * period_count > 10000000
      THEN '<<too_many_strata>>' || CAST(strata_count AS TEXT)
    END
  ) AS error_finding
FROM tfr__settings__whole AS whole
{%- endmacro %}
{# 159d29455d767cc7 #}
{% macro _duckdb_own_calendar__summed_v2(call) -%}
SELECT
  year,
  part,
  year * 12 + part AS position,
  (
    (
      367 * (
        (
          (
            part + 1
          ) - 1
        ) * 12 + 1
      ) - 362
    ) // 12 - CASE
      WHEN (
        (
          (
            part + 1
          ) - 1
        ) * 12 + 1
      ) > 2
      THEN 2 - CASE WHEN year % 4 = 0 AND (
        year % 100 <> 0 OR year % 400 = 0
      ) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) - (
    (
      367 * (
        (
          part - 1
        ) * 12 + 1
      ) - 362
    ) // 12 - CASE
      WHEN (
        (
          part - 1
        ) * 12 + 1
      ) > 2
      THEN 2 - CASE WHEN year % 4 = 0 AND (
        year % 100 <> 0 OR year % 400 = 0
      ) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) AS days,
  COALESCE((
    SUM(births_all)
  ) * (
    (
      SUM(births_all)
    ) / NULLIF((
      SUM(births_all * mean_weight)
    ), 0)
  ), 0) * 1 > 999.5 AS is_large,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  SUM(births_all) AS births_all,
  SUM(CASE WHEN exposure > 0 THEN 0 ELSE births_all END) AS births_without_women,
  SUM(CASE WHEN from_survey THEN exposure END) AS surveyed,
  SUM(CASE WHEN from_survey THEN exposure * mean_weight END) AS surveyed_squares
FROM tfr__year_totals AS year_totals
WHERE
  NOT year IS NULL AND NOT (
    stratum <= 0
  )
GROUP BY
  year,
  part
HAVING
  BOOL_OR(CAST(has_births AS BOOLEAN))
{%- endmacro %}
{# 552492bc1643cf35 #}
{% macro _duckdb_own_calendar__placed_v2(call) -%}
SELECT
  *,
  position <= MIN(CASE WHEN is_large THEN position END) OVER ()
  OR position >= MAX(CASE WHEN is_large THEN position END) OVER () AS is_at_an_end,
  year - (
    (
      year - (
        MIN(year) OVER ()
      )
    ) % 1 + 1
  ) % 1 AS pool,
  EXTRACT(DAY FROM covers_from) AS first_day,
  EXTRACT(DAY FROM covers_to) AS last_day,
  LEAD(year) OVER in_time IS NULL
  AND LAG(surveyed) OVER in_time - surveyed > GREATEST(0.1 * LAG(surveyed) OVER in_time, 4 * SQRT(LAG(surveyed_squares) OVER in_time)) AS ends_in_interviews
FROM tfr__own_calendar__summed AS summed
WINDOW in_time AS (ORDER BY position ASC)
{%- endmacro %}
{# dd4f58dce90ec620 #}
{% macro _duckdb_own_calendar_v2(call) -%}
SELECT
  year,
  part,
  pool,
  COUNT(*) OVER (PARTITION BY pool, part) >= 1 AS is_whole_pool,
  CAST(days AS DOUBLE) / (
    365 + CASE WHEN year % 4 = 0 AND (
      year % 100 <> 0 OR year % 400 = 0
    ) THEN 1 ELSE 0 END
  ) AS duration,
  COALESCE(
    is_at_an_end
    AND (
      EXTRACT(MONTH FROM covers_from) > (
        (
          part - 1
        ) * 12 + 1
      )
      OR EXTRACT(MONTH FROM covers_to) < (
        (
          (
            part + 1
          ) - 1
        ) * 12 + 1
      ) - 1
    )
    OR (
      ends_in_interviews
      AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)partial_period(\W|$)')
    ),
    FALSE
  ) AS is_partial,
  COALESCE(
    is_at_an_end
    AND is_large
    AND (
      first_day > 7 OR last_day < 25
    )
    AND MIN(LEAST(first_day, last_day)) OVER () < MAX(GREATEST(first_day, last_day)) OVER (),
    FALSE
  ) AS stops_short,
  births_without_women > 0.01 * births_all AND births_without_women < births_all AS has_births_without_women
FROM tfr__own_calendar__placed AS placed
{%- endmacro %}
{# 23abd76bb4cb317c #}
{% macro _duckdb_cohort_guard(call) -%}
SELECT
  CASE WHEN COUNT(*) = 1 THEN '<<one_year_of_cohorts>>' END AS error_finding
FROM tfr__own_calendar AS calendar
{%- endmacro %}
{# b2fe61ad4a6ea4bb #}
{% macro _duckdb_cohort_table_guard(call) -%}
SELECT
  CASE WHEN {{ call.sql.min_age }} > 15 THEN '<<cohort_table_starts_late>>' END AS error_finding
{%- endmacro %}
{# 3cf9faa1b22677c4 #}
{% macro _duckdb_triangle_sums__listed(call) -%}
SELECT
  'births' AS source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  birth_order,
  cohort,
  amount
FROM tfr__cohort_births AS cohort_births
UNION ALL
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  CAST(NULL AS INT) AS birth_order,
  TRY_CAST(SPLIT_PART(SPLIT_PART(levels, '<>cohort=', 2), '<>', 1) AS DOUBLE) AS cohort,
  women AS amount
FROM tfr__women_counts AS women_counts
WHERE
  source = 'population'
  AND is_women
  AND NOT TRY_CAST(SPLIT_PART(SPLIT_PART(levels, '<>cohort=', 2), '<>', 1) AS DOUBLE) IS NULL
{%- endmacro %}
{# efbc3d83554d3684 #}
{% macro _duckdb_triangle_sums__placed(call) -%}
SELECT
  listed.*,
  listed.source = 'births' AS is_births,
  LEAST(listed.birth_order, settings.open_order) AS folded_order,
  NOT CASE WHEN listed.birth_order <= 30 THEN listed.birth_order END IS NULL AND listed.source = 'births' AS has_order,
  CASE listed.year - listed.age - listed.cohort WHEN 0 THEN 1.0 WHEN 1 THEN 0.0 END AS in_lower
FROM tfr__triangle_sums__listed AS listed
CROSS JOIN tfr__settings AS settings
LEFT JOIN tfr__left_out_levels AS left_out
  ON listed.levels = left_out.levels
  AND listed.source = left_out.source
  AND listed.year = left_out.year
  AND {% for n in call.strata %}listed.strata_{{ n }} IS NOT DISTINCT FROM left_out.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  left_out.left_out IS NULL AND listed.amount > 0
{%- endmacro %}
{# 8ab9e2103d95e830 #}
{% macro _duckdb_triangle_sums(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  MIN(MIN(CASE WHEN is_births THEN in_lower END)) OVER (PARTITION BY year) + MIN(MIN(CASE WHEN NOT is_births THEN in_lower END)) OVER (PARTITION BY year) = 0
  AND MAX(MAX(CASE WHEN is_births THEN in_lower END)) OVER (PARTITION BY year) + MAX(MAX(CASE WHEN NOT is_births THEN in_lower END)) OVER (PARTITION BY year) = 2 AS has_triangles,
  BOOL_OR(CAST(is_births AND NOT levels IS NULL AND NOT in_lower IS NULL AS BOOLEAN)) AS births_name_cohorts,
  (
    (
      SUM(CASE WHEN NOT is_births AND NOT in_lower IS NULL THEN amount * in_lower END)
    ) / NULLIF((
      SUM(CASE WHEN NOT is_births AND NOT in_lower IS NULL THEN amount END)
    ), 0)
  ) AS lower_women,
  (
    (
      SUM(CASE WHEN is_births THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN is_births THEN amount END)
    ), 0)
  ) AS lower_all,
  (
    (
      SUM(CASE WHEN is_births THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN is_births THEN amount END)
    ), 0)
  ) AS unplaced_all,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 1 THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 1 THEN amount END)
    ), 0)
  ) AS lower_1,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 2 THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 2 THEN amount END)
    ), 0)
  ) AS lower_2,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 3 THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 3 THEN amount END)
    ), 0)
  ) AS lower_3,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 4 THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 4 THEN amount END)
    ), 0)
  ) AS lower_4,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 5 THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 5 THEN amount END)
    ), 0)
  ) AS lower_5,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 6 THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 6 THEN amount END)
    ), 0)
  ) AS lower_6,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 7 THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 7 THEN amount END)
    ), 0)
  ) AS lower_7,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 8 THEN amount * COALESCE(in_lower, 0) END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 8 THEN amount END)
    ), 0)
  ) AS lower_8,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 1 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 1 THEN amount END)
    ), 0)
  ) AS unplaced_1,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 2 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 2 THEN amount END)
    ), 0)
  ) AS unplaced_2,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 3 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 3 THEN amount END)
    ), 0)
  ) AS unplaced_3,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 4 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 4 THEN amount END)
    ), 0)
  ) AS unplaced_4,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 5 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 5 THEN amount END)
    ), 0)
  ) AS unplaced_5,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 6 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 6 THEN amount END)
    ), 0)
  ) AS unplaced_6,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 7 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 7 THEN amount END)
    ), 0)
  ) AS unplaced_7,
  (
    (
      SUM(CASE WHEN has_order AND folded_order = 8 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END)
    ) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 8 THEN amount END)
    ), 0)
  ) AS unplaced_8,
  MIN(
    CASE
      WHEN NOT cohort IS NULL AND in_lower IS NULL AND age BETWEEN 16 AND 43
      THEN '<<cohort_off_its_ages>>' || CAST(source AS TEXT) || '<>' || CAST(CAST(FLOOR(cohort) AS BIGINT) AS TEXT) || '<>' || CAST(age AS TEXT) || '<>' || CAST(year AS TEXT)
    END
  ) AS error_finding
FROM tfr__triangle_sums__placed AS placed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age
{%- endmacro %}
{# 16f719d967fc2215 #}
{% macro _duckdb_triangle_guard(call) -%}
SELECT
  MIN(CASE WHEN has_triangles THEN error_finding END) AS error_finding
FROM tfr__triangle_sums AS triangle_sums
{%- endmacro %}
{# 7840e688e7fefe28 #}
{% macro _duckdb_own_years__wanted_v3(call) -%}
SELECT
  in_use.stratum,
  in_use.has_undated_births OR in_use.undated_share > 0.005 / 5 AS has_undated_births,
  in_use.undated_share,
  calendar.*,
  settings.open_order,
  settings.has_rates,
  settings.has_orders,
  settings.from_survey,
  coded_order.birth_order AS coded_order
FROM tfr__own_years__in_use AS in_use
CROSS JOIN tfr__own_calendar AS calendar
CROSS JOIN tfr__settings AS settings
CROSS JOIN tfr__coded_order AS coded_order
WHERE
  NOT settings.is_too_large
  AND COALESCE(calendar.pool <= in_use.last_year AND calendar.pool + 1 > in_use.first_year, TRUE)
{%- endmacro %}
{# 42ea0ed3299e73b6 #}
{% macro _duckdb_month_steps_v3(call) -%}
SELECT
  place,
  'month of birth' AS dimension,
  year,
  CASE
    WHEN BOOL_AND(CAST(amount >= amount_before AS BOOLEAN))
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)cumulative_months(\W|$)')
      THEN '<<cumulative_months>>'
    END
    ELSE CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)thin_months(\W|$)')
      THEN '<<thin_months>>'
    END
  END AS null_finding
FROM tfr__month_steps__beside AS beside
GROUP BY
  place,
  year
HAVING
  COUNT(*) > 2
  AND 1.6 * MIN(amount) < AVG(amount)
  AND (
    POWER((
      AVG(amount) - MIN(amount)
    ), 2) > 25 * (
      AVG(amount)
    )
  )
{%- endmacro %}
{# ce878b6cabf205fc #}
{% macro _duckdb_year_findings__of_dates_v2(call) -%}
SELECT
  totals.stratum,
  totals.year,
  totals.part,
  CASE
    WHEN NOT dates.is_alike
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)uneven_dates(\W|$)')
      THEN '<<uneven_dates>>' || CAST(dates.dimension AS TEXT)
    END
    WHEN NOT dates.on_days
    AND (
      35 * (
        totals.births_all / NULLIF((
          totals.exposure * dates.date_count
        ), 0)
      )
    ) >= 0.7
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)dates_are_parts(\W|$)')
      THEN '<<dates_are_parts>>' || CAST(dates.dimension AS TEXT)
    END
  END AS null_finding,
  CASE WHEN dates.is_alike THEN '<<women_at_dates>>' END AS note_finding
FROM tfr__women_dates AS dates
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}dates.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
INNER JOIN tfr__year_totals AS totals
  ON labels.stratum = totals.stratum AND dates.year = totals.year
{%- endmacro %}
{# cce2ab69e2d3f916 #}
{% macro _duckdb_awaited_births_v2(call) -%}
SELECT
  {% for n in call.strata %}own.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  own.cut,
  own.year,
  own.part,
  GREATEST(SUM(GREATEST(own.amount, own.in_time * own.weight) - own.amount), SUM(own.amount * seen.odds)) AS awaited,
  BOOL_OR(CAST(own.is_guessed AS BOOLEAN)) AS is_guessed,
  BOOL_OR(CAST(own.ends_early AS BOOLEAN)) AS ends_early,
  MIN(own.waited) < 0 AS outlasts,
  BOOL_AND(CAST(own.is_usable OR own.waited < 0 AS BOOLEAN))
  AND (
    MIN(own.waited) >= 24
    OR MAX(seen.months) > LEAST(MAX(own.last_month) - 12 * own.year, (
      (
        (
          own.part + 1
        ) - 1
      ) * 12 + 1
    ) - 1) - (
      (
        own.part - 1
      ) * 12 + 1
    )
  ) AS is_estimable
FROM tfr__late_months AS own
INNER JOIN tfr__awaited_births__seen AS seen
  ON own.ladder = seen.ladder AND own.cut = seen.cut AND own.year = seen.year AND own.part = seen.part
WHERE
  own.is_own
GROUP BY
  {% for n in call.strata %}own.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  own.cut,
  own.year,
  own.part
{%- endmacro %}
{# 6540dd4ca51ab049 #}
{% macro _duckdb_schedule_findings__beside_v2(call) -%}
SELECT
  *,
  summed * 1 AS yearly,
  variance / NULLIF(summed, 0) AS per_birth,
  CASE
    WHEN LAG(year) OVER along_years = year - 1
    THEN LAG(summed) OVER along_years
    WHEN LEAD(year, 2) OVER along_years = year + 2
    THEN LEAD(summed, 2) OVER along_years
  END AS earlier,
  CASE
    WHEN LEAD(year) OVER along_years = year + 1
    THEN LEAD(summed) OVER along_years
    WHEN LAG(year, 2) OVER along_years = year - 2
    THEN LAG(summed, 2) OVER along_years
  END AS later
FROM tfr__schedules AS schedules
WHERE
  ages >= 12
WINDOW along_years AS (PARTITION BY stratum, part ORDER BY year ASC)
{%- endmacro %}
{# d1d00fffffaaafe6 #}
{% macro _duckdb_schedule_findings_v2(call) -%}
SELECT
  stratum,
  year,
  part,
  skipped_age,
  NULLIF(
    CONCAT_WS(
      '',
      CASE
        WHEN NOT has_one_end OR NOT COALESCE(at_cut_ends > 0.005 * summed, FALSE)
        THEN NULL
        WHEN is_cut_short
        THEN CASE
          WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)ages_cut_short(\W|$)')
          THEN '<<ages_cut_short>>'
        END
        WHEN 2 * at_cut_ends < peak
        THEN CASE
          WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)ages_end_abruptly(\W|$)')
          THEN '<<ages_end_abruptly>>'
        END
      END,
      CASE
        WHEN NOT skipped_age IS NULL
        THEN CASE
          WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)ages_without_births(\W|$)')
          THEN '<<ages_without_births>>'
        END
      END,
      CASE
        WHEN ages >= 20
        THEN CASE
          WHEN 5 * in_lacking_orders > 0.005 * summed
          THEN CASE
            WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)missing_order(\W|$)')
            THEN '<<missing_order>>'
          END
          WHEN (
            yearly > 12
            AND (
              POWER((
                yearly - 12
              ), 2) > 25 * (
                (
                  per_birth * 1
                ) * (
                  yearly + 12
                )
              )
            )
          )
          OR (
            yearly > 0
            AND yearly < 0.1
            AND {{ call.sql.min_age }} < 16
            AND {{ call.sql.max_age }} > 43
            AND (
              POWER((
                yearly - 0.1
              ), 2) > 25 * (
                (
                  per_birth * 1
                ) * (
                  yearly + 0.1
                )
              )
            )
          )
          THEN CASE
            WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)implausible_tfr(\W|$)')
            THEN '<<impossible_tfr>>'
          END
          WHEN in_steps > 0.005 * summed
          OR CASE
            WHEN one_year IS NULL OR other_year IS NULL
            THEN 0
            WHEN summed > 1 * 1.6 * GREATEST(one_year, other_year)
            AND (
              POWER((
                summed - GREATEST(one_year, other_year)
              ), 2) > 25 * (
                (
                  2 * per_birth
                ) * (
                  summed + GREATEST(one_year, other_year)
                )
              )
            )
            THEN summed - GREATEST(one_year, other_year)
            WHEN 1.6 * summed < LEAST(one_year, other_year)
            AND (
              POWER((
                summed - LEAST(one_year, other_year)
              ), 2) > 25 * (
                (
                  2 * per_birth
                ) * (
                  summed + LEAST(one_year, other_year)
                )
              )
            )
            THEN LEAST(one_year, other_year) - summed
            ELSE 0
          END > 0
          THEN CASE
            WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)rates_step(\W|$)')
            THEN '<<rates_step>>'
          END
        END
      END
    ),
    ''
  ) AS null_finding
FROM tfr__schedule_findings__paired AS paired
{%- endmacro %}
{# 1fc56a6449265064 #}
{% macro _duckdb_year_findings_v2(call) -%}
SELECT
  labels.stratum,
  of_years.year,
  numbers.n AS part,
  of_years.null_finding,
  of_years.note_finding,
  of_years.parity_finding
FROM tfr__year_findings__of_years AS of_years
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}of_years.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND 1
  AND NOT COALESCE(of_years.null_finding, of_years.note_finding, of_years.parity_finding) IS NULL
UNION ALL
SELECT
  stratum,
  year,
  part,
  null_finding,
  note_finding,
  NULL AS parity_finding
FROM tfr__year_findings__of_periods AS of_periods
WHERE
  NOT COALESCE(null_finding, note_finding) IS NULL
{%- endmacro %}
{# 27d9657558d1cee9 #}
{% macro _duckdb_triangles__shared(call) -%}
SELECT
  *,
  COALESCE(lower_all + unplaced_all * lower_women, lower_women) AS lower_births
FROM tfr__triangle_sums AS triangle_sums
{%- endmacro %}
{# a8e8aa27542d6bd2 #}
{% macro _duckdb_triangles(call) -%}
SELECT
  stratum_labels.stratum,
  shared.year,
  shared.age,
  shared.births_name_cohorts,
  CASE WHEN shared.has_triangles THEN shared.lower_women END AS lower_women,
  shared.lower_births AS lower_all,
  COALESCE(shared.lower_1 + shared.unplaced_1 * shared.lower_women, shared.lower_births) AS lower_1,
  COALESCE(shared.lower_2 + shared.unplaced_2 * shared.lower_women, shared.lower_births) AS lower_2,
  COALESCE(shared.lower_3 + shared.unplaced_3 * shared.lower_women, shared.lower_births) AS lower_3,
  COALESCE(shared.lower_4 + shared.unplaced_4 * shared.lower_women, shared.lower_births) AS lower_4,
  COALESCE(shared.lower_5 + shared.unplaced_5 * shared.lower_women, shared.lower_births) AS lower_5,
  COALESCE(shared.lower_6 + shared.unplaced_6 * shared.lower_women, shared.lower_births) AS lower_6,
  COALESCE(shared.lower_7 + shared.unplaced_7 * shared.lower_women, shared.lower_births) AS lower_7,
  COALESCE(shared.lower_8 + shared.unplaced_8 * shared.lower_women, shared.lower_births) AS lower_8
FROM tfr__triangles__shared AS shared
INNER JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}shared.strata_{{ n }} IS NOT DISTINCT FROM stratum_labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
{%- endmacro %}
{# 7f314cb969d30688 #}
{% macro _duckdb_cell_findings__pooled_v2(call) -%}
SELECT
  stratum,
  pool,
  part,
  age,
  LISTAGG(null_finding, '') AS null_finding,
  MIN(age_width) <> MAX(age_width) AS has_two_widths,
  BOOL_AND(CAST(is_covered AS BOOLEAN)) AS is_covered,
  (
    SUM(exposure)
  ) = 0 AND age BETWEEN 15 AND 44 AS is_empty
FROM tfr__spread_cells AS spread_cells
WHERE
  NOT null_finding IS NULL OR NOT is_covered OR exposure = 0
GROUP BY
  stratum,
  pool,
  part,
  age
{%- endmacro %}
{# 1955d2791974150f #}
{% macro _duckdb_thin_cohorts__diagonals(call) -%}
SELECT
  stratum,
  year - age - n AS cohort,
  AVG((
    exposure / NULLIF((
      mean_weight * duration
    ), 0)
  )) AS respondents
FROM tfr__grid_cells AS grid_cells
CROSS JOIN tfr__numbers AS numbers
WHERE
  from_survey AND n <= 1 AND exposure > 0 AND period_has_rates
GROUP BY
  stratum,
  year - age - n,
  n
{%- endmacro %}
{# f1ff4e6ca03343c6 #}
{% macro _duckdb_thin_cohorts(call) -%}
SELECT
  stratum,
  cohort,
  '<<few_respondents>>' AS note_finding
FROM tfr__thin_cohorts__diagonals AS diagonals
GROUP BY
  stratum,
  cohort
HAVING
  MIN(respondents) < 50
{%- endmacro %}
{# 3ada2139e125e1a8 #}
{% macro _duckdb_option_guard_v3(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE(COALESCE({{ call.sql.top_order }}, 5) BETWEEN 2 AND 8 AND COALESCE({{ call.sql.top_order }}, 5) % 1 = 0, FALSE)
    THEN '<<out_of_range>>top_order<>2<>8'
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND {{ call.sql.min_age }} % 1 = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND {{ call.sql.max_age }} % 1 = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
    WHEN NOT COALESCE({{ call.sql.tempo }}, '') IN ('centered', 'trailing', 'previous')
    THEN '<<bad_tempo>>'
    WHEN NOT COALESCE({{ call.sql.tempo_span }} BETWEEN 1 AND 25 AND {{ call.sql.tempo_span }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>tempo_span<>1<>25'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.mean_age_digits }}, 0) BETWEEN 0 AND 12
      AND COALESCE({{ call.sql.mean_age_digits }}, 0) % 1 = 0,
      FALSE
    )
    THEN '<<out_of_range>>mean_age_digits<>0<>12'
    WHEN NOT COALESCE({{ call.sql.history }}, '') IN ('observed', 'stationary')
    THEN '<<bad_history>>'
    WHEN NOT COALESCE({{ call.sql.pool_years }} BETWEEN 1 AND 25 AND {{ call.sql.pool_years }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>pool_years<>1<>25'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.pool_from }}, 0) BETWEEN 0 AND 2500 AND COALESCE({{ call.sql.pool_from }}, 0) % 1 = 0,
      FALSE
    )
    THEN '<<bad_pool_from>>'
  END AS error_finding
{%- endmacro %}
{# b9320b333ab1c354 #}
{% macro _duckdb_settings_v4(call) -%}
SELECT
  has_rates,
  NOT error_finding IS NULL AS has_bad_rows,
  COALESCE(from_survey, FALSE) AS from_survey,
  NOT highest_order IS NULL AS has_orders,
  COALESCE({{ call.sql.top_order }}, GREATEST(LEAST(5, highest_order, highest_parity + 1), 2)) AS open_order,
  strata_count > 100000 OR strata_count * period_count > 10000000 AS is_too_large,
  COALESCE(
    error_finding,
    CASE
      WHEN first_year IS NULL OR births_all = 0
      THEN '<<no_known_year>>'
      WHEN has_rates AND (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<rates_with_population>>'
      WHEN NOT has_rates AND NOT has_exposure AND NOT (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<no_population>>'
      WHEN NOT has_women
      THEN '<<no_women>>population'
      WHEN has_census AND NOT has_census_women
      THEN '<<no_women>>census'
      WHEN (
        mean_weight BETWEEN 3.02 AND 3.8 OR mean_weight BETWEEN 6.7 AND 8.3 OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * 1 > 0.016 * mean_weight
      AND NOT from_survey
      AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)babys_weight(\W|$)')
      THEN '<<babys_weight>>'
      WHEN has_grouped_census
      THEN '<<grouped_census>>'
      WHEN NOT {{ call.sql.census }} IS NULL AND NOT census_meets_births
      THEN '<<census_of_other_years>>'
      WHEN has_parity_totals
      THEN '<<total_of_parities>>'
      WHEN {{ call.sql.top_order }} > highest_parity + 1
      THEN '<<top_order_above_parity>>' || CAST(highest_parity + 1 AS TEXT)
      WHEN strata_count > 100000 OR strata_count * period_count > 10000000
      THEN '<<too_many_strata>>' || CAST(strata_count AS TEXT)
    END
  ) AS error_finding
FROM tfr__settings__whole AS whole
{%- endmacro %}
{# 6bd5675cac40ca2b #}
{% macro _duckdb_own_calendar_v3(call) -%}
SELECT
  year,
  part,
  pool,
  COUNT(*) OVER (PARTITION BY pool, part) >= {{ call.sql.pool_years }} AS is_whole_pool,
  CAST(days AS DOUBLE) / (
    365 + CASE WHEN year % 4 = 0 AND (
      year % 100 <> 0 OR year % 400 = 0
    ) THEN 1 ELSE 0 END
  ) AS duration,
  COALESCE(
    is_at_an_end
    AND (
      EXTRACT(MONTH FROM covers_from) > (
        (
          part - 1
        ) * 12 + 1
      )
      OR EXTRACT(MONTH FROM covers_to) < (
        (
          (
            part + 1
          ) - 1
        ) * 12 + 1
      ) - 1
    )
    OR (
      ends_in_interviews
      AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)partial_period(\W|$)')
    ),
    FALSE
  ) AS is_partial,
  COALESCE(
    is_at_an_end
    AND is_large
    AND (
      first_day > 7 OR last_day < 25
    )
    AND MIN(LEAST(first_day, last_day)) OVER () < MAX(GREATEST(first_day, last_day)) OVER (),
    FALSE
  ) AS stops_short,
  births_without_women > 0.01 * births_all AND births_without_women < births_all AS has_births_without_women
FROM tfr__own_calendar__placed AS placed
{%- endmacro %}
{# f832a4888db5233a #}
{% macro _duckdb_cohort_guard_v2(call) -%}
SELECT
  CASE
    WHEN {{ call.sql.pool_years }} <> 1
    THEN '<<pooled_cohorts>>'
    WHEN NOT COALESCE({{ call.sql.test_min_age }} BETWEEN 8 AND 69 AND {{ call.sql.test_min_age }} % 1 = 0, FALSE)
    OR NOT COALESCE(
      {{ call.sql.test_max_age }} BETWEEN {{ call.sql.test_min_age }} AND 69 AND {{ call.sql.test_max_age }} % 1 = 0,
      FALSE
    )
    THEN '<<bad_ages>>test_min_age<>test_max_age'
    WHEN COUNT(*) = 1
    THEN '<<one_year_of_cohorts>>'
  END AS error_finding
FROM tfr__own_calendar AS calendar
{%- endmacro %}
{# 2d6cf7ccca006321 #}
{% macro _duckdb_triangle_guard_v2(call) -%}
SELECT
  CASE
    WHEN NOT {{ call.sql.forecast }} IN ('trend', 'frozen')
    THEN '<<bad_forecast>>'
    ELSE MIN(CASE WHEN has_triangles THEN error_finding END)
  END AS error_finding
FROM tfr__triangle_sums AS triangle_sums
{%- endmacro %}
{# cbab3df5c4b08302 #}
{% macro _duckdb_level_sums__summed_v3(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(levels, '') AS levels,
  month,
  year,
  age,
  COALESCE(SUM(amount), 0) AS amount,
  COUNT(amount) < COUNT(*) AS is_missing
FROM tfr__level_sums__given AS given
WHERE
  NOT year IS NULL AND (
    NOT levels IS NULL OR NOT month IS NULL OR NOT {{ call.sql.covariate }} IS NULL
  )
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(levels, ''),
  month,
  year,
  age
{%- endmacro %}
{# e12f7efd28292989 #}
{% macro _duckdb_level_sums__numbered_v3(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  ROW_NUMBER() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS place,
  CASE
    WHEN NOT {{ call.sql.covariate }} IS NULL
    THEN concat({% for n in call.strata %}'<>by column {{ n }}=', coalesce(CAST(strata_{{ n }} AS TEXT), ''){{ '' if loop.last else ', ' }}{% endfor %})
    ELSE ''
  END AS as_levels
FROM tfr__level_sums__summed AS summed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
{# c8b0301594497846 #}
{% macro _duckdb_level_labels__worded_v2(call) -%}
SELECT
  *,
  REGEXP_MATCHES(name, '^(sex|gender|geschlecht|sexe|sexo|sesso|geslacht|kjonn|koen|sukupuoli|pohlavi|plec)$') AS is_named_sex,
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
FROM tfr__level_labels__parted AS parted
WHERE
  NOT is_stratum OR {{ call.sql.covariate }} IS NULL OR dimension = 'by ' || LOWER({{ call.sql.covariate }})
{%- endmacro %}
{# daab8aeca6fd36b8 #}
{% macro _duckdb_level_labels_v2(call) -%}
SELECT
  source,
  dimensions,
  dimension,
  is_stratum,
  CASE WHEN {{ call.sql.covariate }} IS NULL THEN 0 ELSE -DENSE_RANK() OVER (ORDER BY other_levels ASC) END AS among,
  CASE
    WHEN code = FLOOR(code) AND code >= 0
    THEN CAST(CAST(FLOOR(LEAST(code, 1e15) + 0.5) AS BIGINT) AS TEXT)
    ELSE label
  END AS label,
  is_blank OR COALESCE(code <= 0 OR code IN (88, 97, 98, 99, 888, 997, 998, 999, 9999), FALSE) AS is_unknown,
  says_total,
  REGEXP_MATCHES(
    label,
    '^((.*[:,(])?[-. ]*(of wh(ich|om)|darunter|davon|dont|waarvan|di cui|heraf|varav|herav|w tym|z toho|в том числе)[ :,].*)$'
  ) AS says_subset,
  means_women,
  CASE
    WHEN source IN ('population', 'census')
    AND NOT is_stratum
    AND CASE
      WHEN is_named_sex
      THEN BOOL_OR(CAST(means_women OR (
        means_men AND code IS NULL
      ) AS BOOLEAN)) OVER one_column
      ELSE BOOL_OR(CAST(means_women AND is_spelt_out AS BOOLEAN)) OVER one_column
      AND BOOL_OR(CAST(means_men AND is_spelt_out AS BOOLEAN)) OVER one_column
      AND COUNT(code) OVER one_column = 0
    END
    THEN 'sex'
    WHEN REGEXP_MATCHES(name, '(^|_)(sex|gender)') OR is_named_sex
    THEN 'child'
    WHEN BOOL_OR(CAST(means_women AND code IS NULL AS BOOLEAN)) OVER one_column
    AND BOOL_OR(CAST(means_men AS BOOLEAN)) OVER one_column
    AND NOT source IN ('population', 'census')
    THEN 'child'
    WHEN BOOL_OR(CAST(REGEXP_MATCHES(label, '^((.* )?(boys?|girls?|jungen|mädchen|garçons|filles|niñ[oa]s))$') AS BOOLEAN)) OVER one_column
    THEN 'child'
    WHEN BOOL_AND(CAST(REGEXP_MATCHES(label, '^([12][0-9]{3}-[01][0-9]-[0-3][0-9]([ t].*)?)$') AS BOOLEAN)) OVER one_column
    THEN 'day'
    WHEN REGEXP_MATCHES(
      name,
      '^(quarter|qtr|month|week|day|date|half|half[ _]year|semester|period|time|time[ _]period|ref[ _]date|reference[ _]date|count[ _]date|as[ _]of|as[ _]of[ _]date|snapshot|snapshot[ _]date|stichtag|quartal|monat|datum|trimestre|mois|mes|fecha|tid|kvartal)$'
    )
    THEN 'moment'
    WHEN BOOL_AND(
      CAST(REGEXP_MATCHES(label, '^([12][0-9]{3}-[01][0-9]|([12][0-9]{3}[ -]?)?[qk][1-4]|[12][0-9]{3}-?m[01][0-9])$') AS BOOLEAN)
    ) OVER one_column
    THEN 'moment'
    WHEN REGEXP_MATCHES(
      name,
      '^(indicator|measure|metric|statistic|variable|contents|contents[ _]code|variant|scenario|projection|unit[ _]measure|unit[ _]of[ _]measure|uom)$'
    )
    THEN 'measure'
    WHEN BOOL_OR(
      CAST(REGEXP_MATCHES(
        label,
        '^((.*[ (,])?(per|je|pour|por) (1[ ,.]?000|thousand|woman)([ ),].*)?|(in )?(per ?cent(ages?)?|prozent|%|‰)|((birth|fertility) )?rates?|shares?|proportions?)$'
      ) AS BOOLEAN)
    ) OVER one_column
    THEN 'measure'
    WHEN REGEXP_MATCHES(
      name,
      '^(source|data[ _]source|version|vintage|edition|revision|release|estimate|estimate[ _]type|method|series|batch|load|load[ _]id|copy|file|filename|quelle|variante|status|base|basis|concept|definition|record[ _]type|reliability)$'
    )
    THEN 'version'
    WHEN BOOL_OR(
      CAST(REGEXP_MATCHES(
        label,
        '^(final|provisional|preliminary|revised|(lower|upper)( bound| limit)|(point )?estimate|de[ _-]?(jure|facto))$'
      ) AS BOOLEAN)
    ) OVER one_column
    THEN 'version'
    WHEN REGEXP_MATCHES(
      name,
      '^(area|region|geo|country|state|province|district|county|municipality|city|town|place|location|territory|ref[ _]area|nuts|code|area[ _]code|region[ _]code)$'
    )
    THEN 'place'
    WHEN REGEXP_MATCHES(
      name,
      '^((legal[ _]|de[ _]facto[ _])?(marital|civil|union)([ _]status|[ _]state)?|married|marsta|edu(c|cation|cational)?([ _][a-z]+)?|isced[0-9]*|citizen(ship)?|nationality|origin|nativity|ethnic(ity|[ _]group)?|race|religion|(employment|activity|labour|labor)([ _]status)?|occupation|urban([ _]rural)?|(income|wealth)([ _][a-z]+)?|quintile|decile)$'
    )
    THEN 'trait'
    ELSE 'other'
  END AS kind
FROM tfr__level_labels__labelled AS labelled
WINDOW one_column AS (PARTITION BY source, dimension)
{%- endmacro %}
{# 0b8542fef1ab9232 #}
{% macro _duckdb_compared_years_guard(call) -%}
SELECT
  CASE
    WHEN NOT BOOL_OR(CAST(pool = {{ call.sql.from_year }} AS BOOLEAN))
    THEN '<<absent_year>>from_year'
    WHEN NOT BOOL_OR(CAST(pool = {{ call.sql.to_year }} AS BOOLEAN))
    THEN '<<absent_year>>to_year'
  END AS error_finding
FROM tfr__own_calendar AS calendar
{%- endmacro %}
{# ae2fccbb1a31c39f #}
{% macro _duckdb_compared_strata(call) -%}
SELECT
  stratum,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(NULL AS TEXT) AS side_level,
  CAST(NULL AS TEXT) AS level,
  FALSE AS can_compare
FROM tfr__stratum_labels AS stratum_labels
{%- endmacro %}
{# ee8b8bc89c838eba #}
{% macro _duckdb_comparison_guard__of_levels(call) -%}
SELECT
  BOOL_AND(CAST(can_compare AS BOOLEAN)) AS can_compare,
  BOOL_OR(
    CAST(COALESCE(
      side_level = CAST({{ call.sql.from_level }} AS TEXT)
      OR side_level = CAST({{ call.sql.from_level }} AS TEXT) || '.0',
      FALSE
    ) AS BOOLEAN)
  ) AS has_from,
  BOOL_OR(
    CAST(COALESCE(
      side_level = CAST({{ call.sql.to_level }} AS TEXT)
      OR side_level = CAST({{ call.sql.to_level }} AS TEXT) || '.0',
      FALSE
    ) AS BOOLEAN)
  ) AS has_to,
  COALESCE(MIN(side_level), 'NULL') AS lowest
FROM tfr__compared_strata AS compared_strata
{%- endmacro %}
{# 06a4bc1573644be5 #}
{% macro _duckdb_comparison_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.parts }}, '') IN ('age', 'birth_order', 'tempo', 'parity', 'composition')
    THEN '<<bad_parts>>'
    WHEN (
      {{ call.sql.parts }} = 'composition'
    ) <> (
      NOT {{ call.sql.covariate }} IS NULL
    )
    THEN '<<covariate_and_composition>>'
    WHEN (
      {{ call.sql.compare }} IS NULL
    ) <> (
      {{ call.sql.from_level }} IS NULL
    )
    OR (
      {{ call.sql.compare }} IS NULL
    ) <> (
      {{ call.sql.to_level }} IS NULL
    )
    THEN '<<compare_and_levels>>'
    WHEN LOWER({{ call.sql.compare }}) = LOWER({{ call.sql.covariate }})
    THEN '<<covariate_is_compared>>'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.ages_per_group }}, 1) BETWEEN 1 AND 60
      AND COALESCE({{ call.sql.ages_per_group }}, 1) % 1 = 0,
      FALSE
    )
    THEN '<<out_of_range>>ages_per_group<>1<>60'
    WHEN NOT {{ call.sql.ages_per_group }} IS NULL AND {{ call.sql.parts }} <> 'age'
    THEN '<<not_for_these_parts>>ages_per_group<>age'
    WHEN {{ call.sql.per_order }} AND NOT {{ call.sql.parts }} IN ('age', 'tempo')
    THEN '<<not_for_these_parts>>per_order<>age or tempo'
    WHEN {{ call.sql.per_level }} AND {{ call.sql.parts }} <> 'composition'
    THEN '<<not_for_these_parts>>per_level<>composition'
    WHEN NOT of_levels.can_compare AND NOT COALESCE({{ call.sql.compare }}, {{ call.sql.covariate }}) IS NULL
    THEN '<<compare_needs_duckdb>>'
    WHEN {{ call.sql.parts }} = 'composition' AND settings.has_rates
    THEN '<<composition_of_rates>>'
    WHEN NOT {{ call.sql.compare }} IS NULL AND NOT of_levels.has_from
    THEN '<<absent_level>>' || CAST({{ call.sql.compare }} AS TEXT) || '<>' || CAST({{ call.sql.from_level }} AS TEXT) || '<>' || CAST(lowest AS TEXT)
    WHEN NOT {{ call.sql.compare }} IS NULL AND NOT of_levels.has_to
    THEN '<<absent_level>>' || CAST({{ call.sql.compare }} AS TEXT) || '<>' || CAST({{ call.sql.to_level }} AS TEXT) || '<>' || CAST(lowest AS TEXT)
    WHEN COALESCE({{ call.sql.compare }}, CAST(COALESCE({{ call.sql.from_year }}, {{ call.sql.to_year }}) AS TEXT)) IS NULL
    AND (
      SELECT
        MIN(pool) = MAX(pool)
      FROM tfr__own_calendar AS calendar
    )
    THEN '<<nothing_to_compare>>'
    ELSE CAST(NULL AS TEXT)
  END AS error_finding
FROM tfr__comparison_guard__of_levels AS of_levels
CROSS JOIN tfr__settings AS settings
{%- endmacro %}
{# 2599146f2da5f2e4 #}
{% macro _duckdb_overlap_guard__applied_v2(call) -%}
SELECT
  COALESCE(
    (
      SELECT
        MAX(null_finding)
      FROM tfr__level_findings AS level_findings
      WHERE
        of_total AND NOT CONTAINS(null_finding, '<<levels_change>>')
    ),
    '<<strata_ages_differ>>' || CAST(MIN(year) AS TEXT)
  ) AS error_finding
FROM tfr__overlap_guard__widths AS widths
WHERE
  FALSE
{%- endmacro %}
{# 2ae9196340734ba2 #}
{% macro _duckdb_draws_guard__sizes(call) -%}
SELECT
  COUNT(*) AS periods
FROM tfr__own_years AS stratum_years
{%- endmacro %}
{# f14c8082c9a5df95 #}
{% macro _duckdb_draws_guard__applied(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.draws }} BETWEEN 50 AND 10000 AND {{ call.sql.draws }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>draws<>50<>10,000'
    WHEN NOT COALESCE({{ call.sql.seed }} BETWEEN 0 AND 4294967295 AND {{ call.sql.seed }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>seed<>0<>4,294,967,295'
    WHEN settings.has_rates
    THEN '<<intervals_of_rates>>'
    WHEN settings.from_survey
    THEN '<<intervals_of_survey>>'
    WHEN sizes.periods * (
      {{ call.sql.draws }} + 1
    ) > 10000000
    THEN '<<too_many_draws>>'
  END AS error_finding
FROM tfr__settings AS settings
CROSS JOIN tfr__draws_guard__sizes AS sizes
{%- endmacro %}
{# a73f3eae58e253c5 #}
{% macro _duckdb_draw_labels(call) -%}
SELECT
  stratum,
  CASE
    WHEN (
      {{ call.sql.strata_count }}
    ) > 0
    THEN concat_ws(', ', {% for n in call.strata %}CAST(strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
    ELSE ''
  END AS label
FROM tfr__stratum_labels AS stratum_labels
{%- endmacro %}
{# fef813dca636e4f2 #}
{% macro _duckdb_drawn_cells__keyed(call) -%}
SELECT
  cells.*,
  CAST(65536 AS BIGINT) * (
    4096 * (
      STRPOS(
        '123456789abcdef',
        SUBSTRING(
          (
            MD5((
              CONCAT_WS(' ', CAST({{ call.sql.seed }} AS BIGINT), named.label, cells.year, cells.part, cells.age)
            ))
          ),
          1,
          1
        )
      )
    ) + 256 * (
      STRPOS(
        '123456789abcdef',
        SUBSTRING(
          (
            MD5((
              CONCAT_WS(' ', CAST({{ call.sql.seed }} AS BIGINT), named.label, cells.year, cells.part, cells.age)
            ))
          ),
          2,
          1
        )
      )
    ) + 16 * (
      STRPOS(
        '123456789abcdef',
        SUBSTRING(
          (
            MD5((
              CONCAT_WS(' ', CAST({{ call.sql.seed }} AS BIGINT), named.label, cells.year, cells.part, cells.age)
            ))
          ),
          3,
          1
        )
      )
    ) + (
      STRPOS(
        '123456789abcdef',
        SUBSTRING(
          (
            MD5((
              CONCAT_WS(' ', CAST({{ call.sql.seed }} AS BIGINT), named.label, cells.year, cells.part, cells.age)
            ))
          ),
          4,
          1
        )
      )
    )
  ) + (
    4096 * (
      STRPOS(
        '123456789abcdef',
        SUBSTRING(
          (
            MD5((
              CONCAT_WS(' ', CAST({{ call.sql.seed }} AS BIGINT), named.label, cells.year, cells.part, cells.age)
            ))
          ),
          5,
          1
        )
      )
    ) + 256 * (
      STRPOS(
        '123456789abcdef',
        SUBSTRING(
          (
            MD5((
              CONCAT_WS(' ', CAST({{ call.sql.seed }} AS BIGINT), named.label, cells.year, cells.part, cells.age)
            ))
          ),
          6,
          1
        )
      )
    ) + 16 * (
      STRPOS(
        '123456789abcdef',
        SUBSTRING(
          (
            MD5((
              CONCAT_WS(' ', CAST({{ call.sql.seed }} AS BIGINT), named.label, cells.year, cells.part, cells.age)
            ))
          ),
          7,
          1
        )
      )
    ) + (
      STRPOS(
        '123456789abcdef',
        SUBSTRING(
          (
            MD5((
              CONCAT_WS(' ', CAST({{ call.sql.seed }} AS BIGINT), named.label, cells.year, cells.part, cells.age)
            ))
          ),
          8,
          1
        )
      )
    )
  ) AS cell_bits,
  GREATEST(
    cells.mean_weight + CASE
      WHEN cells.births_0 > 0
      THEN (
        cells.excess_all - (
          cells.excess_1 + cells.excess_2 + cells.excess_3 + cells.excess_4 + cells.excess_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN cells.excess_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN cells.excess_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN cells.excess_8 ELSE 0 END
        )
      ) / cells.births_0
      ELSE 0
    END,
    1e-12
  ) AS weight_0,
  GREATEST(cells.mean_weight + CASE WHEN cells.births_1 > 0 THEN cells.excess_1 / cells.births_1 ELSE 0 END, 1e-12) AS weight_1,
  GREATEST(cells.mean_weight + CASE WHEN cells.births_2 > 0 THEN cells.excess_2 / cells.births_2 ELSE 0 END, 1e-12) AS weight_2,
  GREATEST(cells.mean_weight + CASE WHEN cells.births_3 > 0 THEN cells.excess_3 / cells.births_3 ELSE 0 END, 1e-12) AS weight_3,
  GREATEST(cells.mean_weight + CASE WHEN cells.births_4 > 0 THEN cells.excess_4 / cells.births_4 ELSE 0 END, 1e-12) AS weight_4,
  GREATEST(cells.mean_weight + CASE WHEN cells.births_5 > 0 THEN cells.excess_5 / cells.births_5 ELSE 0 END, 1e-12) AS weight_5,
  GREATEST(cells.mean_weight + CASE WHEN cells.births_6 > 0 THEN cells.excess_6 / cells.births_6 ELSE 0 END, 1e-12) AS weight_6,
  GREATEST(cells.mean_weight + CASE WHEN cells.births_7 > 0 THEN cells.excess_7 / cells.births_7 ELSE 0 END, 1e-12) AS weight_7,
  GREATEST(cells.mean_weight + CASE WHEN cells.births_8 > 0 THEN cells.excess_8 / cells.births_8 ELSE 0 END, 1e-12) AS weight_8
FROM tfr__grid_cells AS cells
INNER JOIN tfr__draw_labels AS named
  ON cells.stratum = named.stratum
{%- endmacro %}
{# 531be1a6cabe6f92 #}
{% macro _duckdb_draw_numbers__listed(call) -%}
SELECT
  UNNEST(
    GENERATE_SERIES(
      0,
      CASE
        WHEN COALESCE(input_guard.error_finding, draws_guard.error_finding) IS NULL
        THEN CAST({{ call.sql.draws }} AS INT)
        ELSE 0
      END
    )
  ) AS draw
FROM tfr__input_guard AS input_guard
CROSS JOIN tfr__draws_guard AS draws_guard
{%- endmacro %}
{# 6e3f3ef8290742f5 #}
{% macro _duckdb_draw_numbers(call) -%}
SELECT
  draw,
  CAST(65536 AS BIGINT) * (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CAST(draw AS TEXT) || ' 0'
        ))
      ), 1, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CAST(draw AS TEXT) || ' 0'
        ))
      ), 2, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CAST(draw AS TEXT) || ' 0'
        ))
      ), 3, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CAST(draw AS TEXT) || ' 0'
        ))
      ), 4, 1))
    )
  ) + (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CAST(draw AS TEXT) || ' 0'
        ))
      ), 5, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CAST(draw AS TEXT) || ' 0'
        ))
      ), 6, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CAST(draw AS TEXT) || ' 0'
        ))
      ), 7, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CAST(draw AS TEXT) || ' 0'
        ))
      ), 8, 1))
    )
  ) AS bits_0,
  CAST(65536 AS BIGINT) * (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '1')
        ))
      ), 1, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '1')
        ))
      ), 2, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '1')
        ))
      ), 3, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '1')
        ))
      ), 4, 1))
    )
  ) + (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '1')
        ))
      ), 5, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '1')
        ))
      ), 6, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '1')
        ))
      ), 7, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '1')
        ))
      ), 8, 1))
    )
  ) AS bits_1,
  CAST(65536 AS BIGINT) * (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '2')
        ))
      ), 1, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '2')
        ))
      ), 2, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '2')
        ))
      ), 3, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '2')
        ))
      ), 4, 1))
    )
  ) + (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '2')
        ))
      ), 5, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '2')
        ))
      ), 6, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '2')
        ))
      ), 7, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '2')
        ))
      ), 8, 1))
    )
  ) AS bits_2,
  CAST(65536 AS BIGINT) * (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '3')
        ))
      ), 1, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '3')
        ))
      ), 2, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '3')
        ))
      ), 3, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '3')
        ))
      ), 4, 1))
    )
  ) + (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '3')
        ))
      ), 5, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '3')
        ))
      ), 6, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '3')
        ))
      ), 7, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '3')
        ))
      ), 8, 1))
    )
  ) AS bits_3,
  CAST(65536 AS BIGINT) * (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '4')
        ))
      ), 1, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '4')
        ))
      ), 2, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '4')
        ))
      ), 3, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '4')
        ))
      ), 4, 1))
    )
  ) + (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '4')
        ))
      ), 5, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '4')
        ))
      ), 6, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '4')
        ))
      ), 7, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '4')
        ))
      ), 8, 1))
    )
  ) AS bits_4,
  CAST(65536 AS BIGINT) * (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '5')
        ))
      ), 1, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '5')
        ))
      ), 2, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '5')
        ))
      ), 3, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '5')
        ))
      ), 4, 1))
    )
  ) + (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '5')
        ))
      ), 5, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '5')
        ))
      ), 6, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '5')
        ))
      ), 7, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '5')
        ))
      ), 8, 1))
    )
  ) AS bits_5,
  CAST(65536 AS BIGINT) * (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '6')
        ))
      ), 1, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '6')
        ))
      ), 2, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '6')
        ))
      ), 3, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '6')
        ))
      ), 4, 1))
    )
  ) + (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '6')
        ))
      ), 5, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '6')
        ))
      ), 6, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '6')
        ))
      ), 7, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '6')
        ))
      ), 8, 1))
    )
  ) AS bits_6,
  CAST(65536 AS BIGINT) * (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '7')
        ))
      ), 1, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '7')
        ))
      ), 2, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '7')
        ))
      ), 3, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '7')
        ))
      ), 4, 1))
    )
  ) + (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '7')
        ))
      ), 5, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '7')
        ))
      ), 6, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '7')
        ))
      ), 7, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '7')
        ))
      ), 8, 1))
    )
  ) AS bits_7,
  CAST(65536 AS BIGINT) * (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '8')
        ))
      ), 1, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '8')
        ))
      ), 2, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '8')
        ))
      ), 3, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '8')
        ))
      ), 4, 1))
    )
  ) + (
    4096 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '8')
        ))
      ), 5, 1))
    ) + 256 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '8')
        ))
      ), 6, 1))
    ) + 16 * (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '8')
        ))
      ), 7, 1))
    ) + (
      STRPOS('123456789abcdef', SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '8')
        ))
      ), 8, 1))
    )
  ) AS bits_8
FROM tfr__draw_numbers__listed AS listed
{%- endmacro %}
{# 40309ee2d505f234 #}
{% macro _duckdb_drawn_cells__stirred_once(call) -%}
SELECT
  keyed.*,
  draw_numbers.draw,
  (
    (
      (
        (
          (
            keyed.cell_bits | draw_numbers.bits_0
          ) - (
            keyed.cell_bits & draw_numbers.bits_0
          )
        ) | (
          (
            (
              keyed.cell_bits | draw_numbers.bits_0
            ) - (
              keyed.cell_bits & draw_numbers.bits_0
            )
          ) >> 16
        )
      ) - (
        (
          (
            keyed.cell_bits | draw_numbers.bits_0
          ) - (
            keyed.cell_bits & draw_numbers.bits_0
          )
        ) & (
          (
            (
              keyed.cell_bits | draw_numbers.bits_0
            ) - (
              keyed.cell_bits & draw_numbers.bits_0
            )
          ) >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS once_0,
  (
    (
      (
        (
          (
            keyed.cell_bits | draw_numbers.bits_1
          ) - (
            keyed.cell_bits & draw_numbers.bits_1
          )
        ) | (
          (
            (
              keyed.cell_bits | draw_numbers.bits_1
            ) - (
              keyed.cell_bits & draw_numbers.bits_1
            )
          ) >> 16
        )
      ) - (
        (
          (
            keyed.cell_bits | draw_numbers.bits_1
          ) - (
            keyed.cell_bits & draw_numbers.bits_1
          )
        ) & (
          (
            (
              keyed.cell_bits | draw_numbers.bits_1
            ) - (
              keyed.cell_bits & draw_numbers.bits_1
            )
          ) >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS once_1,
  (
    (
      (
        (
          (
            keyed.cell_bits | draw_numbers.bits_2
          ) - (
            keyed.cell_bits & draw_numbers.bits_2
          )
        ) | (
          (
            (
              keyed.cell_bits | draw_numbers.bits_2
            ) - (
              keyed.cell_bits & draw_numbers.bits_2
            )
          ) >> 16
        )
      ) - (
        (
          (
            keyed.cell_bits | draw_numbers.bits_2
          ) - (
            keyed.cell_bits & draw_numbers.bits_2
          )
        ) & (
          (
            (
              keyed.cell_bits | draw_numbers.bits_2
            ) - (
              keyed.cell_bits & draw_numbers.bits_2
            )
          ) >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS once_2,
  (
    (
      (
        (
          (
            keyed.cell_bits | draw_numbers.bits_3
          ) - (
            keyed.cell_bits & draw_numbers.bits_3
          )
        ) | (
          (
            (
              keyed.cell_bits | draw_numbers.bits_3
            ) - (
              keyed.cell_bits & draw_numbers.bits_3
            )
          ) >> 16
        )
      ) - (
        (
          (
            keyed.cell_bits | draw_numbers.bits_3
          ) - (
            keyed.cell_bits & draw_numbers.bits_3
          )
        ) & (
          (
            (
              keyed.cell_bits | draw_numbers.bits_3
            ) - (
              keyed.cell_bits & draw_numbers.bits_3
            )
          ) >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS once_3,
  (
    (
      (
        (
          (
            keyed.cell_bits | draw_numbers.bits_4
          ) - (
            keyed.cell_bits & draw_numbers.bits_4
          )
        ) | (
          (
            (
              keyed.cell_bits | draw_numbers.bits_4
            ) - (
              keyed.cell_bits & draw_numbers.bits_4
            )
          ) >> 16
        )
      ) - (
        (
          (
            keyed.cell_bits | draw_numbers.bits_4
          ) - (
            keyed.cell_bits & draw_numbers.bits_4
          )
        ) & (
          (
            (
              keyed.cell_bits | draw_numbers.bits_4
            ) - (
              keyed.cell_bits & draw_numbers.bits_4
            )
          ) >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS once_4,
  (
    (
      (
        (
          (
            keyed.cell_bits | draw_numbers.bits_5
          ) - (
            keyed.cell_bits & draw_numbers.bits_5
          )
        ) | (
          (
            (
              keyed.cell_bits | draw_numbers.bits_5
            ) - (
              keyed.cell_bits & draw_numbers.bits_5
            )
          ) >> 16
        )
      ) - (
        (
          (
            keyed.cell_bits | draw_numbers.bits_5
          ) - (
            keyed.cell_bits & draw_numbers.bits_5
          )
        ) & (
          (
            (
              keyed.cell_bits | draw_numbers.bits_5
            ) - (
              keyed.cell_bits & draw_numbers.bits_5
            )
          ) >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS once_5,
  (
    (
      (
        (
          (
            keyed.cell_bits | draw_numbers.bits_6
          ) - (
            keyed.cell_bits & draw_numbers.bits_6
          )
        ) | (
          (
            (
              keyed.cell_bits | draw_numbers.bits_6
            ) - (
              keyed.cell_bits & draw_numbers.bits_6
            )
          ) >> 16
        )
      ) - (
        (
          (
            keyed.cell_bits | draw_numbers.bits_6
          ) - (
            keyed.cell_bits & draw_numbers.bits_6
          )
        ) & (
          (
            (
              keyed.cell_bits | draw_numbers.bits_6
            ) - (
              keyed.cell_bits & draw_numbers.bits_6
            )
          ) >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS once_6,
  (
    (
      (
        (
          (
            keyed.cell_bits | draw_numbers.bits_7
          ) - (
            keyed.cell_bits & draw_numbers.bits_7
          )
        ) | (
          (
            (
              keyed.cell_bits | draw_numbers.bits_7
            ) - (
              keyed.cell_bits & draw_numbers.bits_7
            )
          ) >> 16
        )
      ) - (
        (
          (
            keyed.cell_bits | draw_numbers.bits_7
          ) - (
            keyed.cell_bits & draw_numbers.bits_7
          )
        ) & (
          (
            (
              keyed.cell_bits | draw_numbers.bits_7
            ) - (
              keyed.cell_bits & draw_numbers.bits_7
            )
          ) >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS once_7,
  (
    (
      (
        (
          (
            keyed.cell_bits | draw_numbers.bits_8
          ) - (
            keyed.cell_bits & draw_numbers.bits_8
          )
        ) | (
          (
            (
              keyed.cell_bits | draw_numbers.bits_8
            ) - (
              keyed.cell_bits & draw_numbers.bits_8
            )
          ) >> 16
        )
      ) - (
        (
          (
            keyed.cell_bits | draw_numbers.bits_8
          ) - (
            keyed.cell_bits & draw_numbers.bits_8
          )
        ) & (
          (
            (
              keyed.cell_bits | draw_numbers.bits_8
            ) - (
              keyed.cell_bits & draw_numbers.bits_8
            )
          ) >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS once_8
FROM tfr__drawn_cells__keyed AS keyed
CROSS JOIN tfr__draw_numbers AS draw_numbers
{%- endmacro %}
{# a6751e6ac313a05c #}
{% macro _duckdb_drawn_cells__stirred_twice(call) -%}
SELECT
  *,
  (
    (
      (
        once_0 | (
          once_0 >> 16
        )
      ) - (
        once_0 & (
          once_0 >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS twice_0,
  (
    (
      (
        once_1 | (
          once_1 >> 16
        )
      ) - (
        once_1 & (
          once_1 >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS twice_1,
  (
    (
      (
        once_2 | (
          once_2 >> 16
        )
      ) - (
        once_2 & (
          once_2 >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS twice_2,
  (
    (
      (
        once_3 | (
          once_3 >> 16
        )
      ) - (
        once_3 & (
          once_3 >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS twice_3,
  (
    (
      (
        once_4 | (
          once_4 >> 16
        )
      ) - (
        once_4 & (
          once_4 >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS twice_4,
  (
    (
      (
        once_5 | (
          once_5 >> 16
        )
      ) - (
        once_5 & (
          once_5 >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS twice_5,
  (
    (
      (
        once_6 | (
          once_6 >> 16
        )
      ) - (
        once_6 & (
          once_6 >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS twice_6,
  (
    (
      (
        once_7 | (
          once_7 >> 16
        )
      ) - (
        once_7 & (
          once_7 >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS twice_7,
  (
    (
      (
        once_8 | (
          once_8 >> 16
        )
      ) - (
        once_8 & (
          once_8 >> 16
        )
      )
    ) * 73244475
  ) & 4294967295 AS twice_8
FROM tfr__drawn_cells__stirred_once AS stirred_once
{%- endmacro %}
{# 8f7fa4196e820166 #}
{% macro _duckdb_drawn_cells__random_bits(call) -%}
SELECT
  *,
  (
    twice_0 | (
      twice_0 >> 16
    )
  ) - (
    twice_0 & (
      twice_0 >> 16
    )
  ) AS bits_0,
  (
    twice_1 | (
      twice_1 >> 16
    )
  ) - (
    twice_1 & (
      twice_1 >> 16
    )
  ) AS bits_1,
  (
    twice_2 | (
      twice_2 >> 16
    )
  ) - (
    twice_2 & (
      twice_2 >> 16
    )
  ) AS bits_2,
  (
    twice_3 | (
      twice_3 >> 16
    )
  ) - (
    twice_3 & (
      twice_3 >> 16
    )
  ) AS bits_3,
  (
    twice_4 | (
      twice_4 >> 16
    )
  ) - (
    twice_4 & (
      twice_4 >> 16
    )
  ) AS bits_4,
  (
    twice_5 | (
      twice_5 >> 16
    )
  ) - (
    twice_5 & (
      twice_5 >> 16
    )
  ) AS bits_5,
  (
    twice_6 | (
      twice_6 >> 16
    )
  ) - (
    twice_6 & (
      twice_6 >> 16
    )
  ) AS bits_6,
  (
    twice_7 | (
      twice_7 >> 16
    )
  ) - (
    twice_7 & (
      twice_7 >> 16
    )
  ) AS bits_7,
  (
    twice_8 | (
      twice_8 >> 16
    )
  ) - (
    twice_8 & (
      twice_8 >> 16
    )
  ) AS bits_8,
  births_0 / weight_0 AS mean_0,
  births_1 / weight_1 AS mean_1,
  births_2 / weight_2 AS mean_2,
  births_3 / weight_3 AS mean_3,
  births_4 / weight_4 AS mean_4,
  births_5 / weight_5 AS mean_5,
  births_6 / weight_6 AS mean_6,
  births_7 / weight_7 AS mean_7,
  births_8 / weight_8 AS mean_8
FROM tfr__drawn_cells__stirred_twice AS stirred_twice
{%- endmacro %}
{# 2fee85eb65bec03c #}
{% macro _duckdb_drawn_cells__drawn(call) -%}
SELECT
  *,
  CASE
    WHEN draw = 0
    THEN births_0
    ELSE weight_0 * CASE
      WHEN mean_0 <= 0
      THEN 0
      WHEN mean_0 < 2
      THEN CASE
        WHEN (
          EXP(GREATEST(mean_0, 0)) * bits_0 / 4294967296
        ) < 1
        THEN 0
        WHEN (
          EXP(GREATEST(mean_0, 0)) * bits_0 / 4294967296
        ) < 1 + mean_0
        THEN 1
        WHEN (
          EXP(GREATEST(mean_0, 0)) * bits_0 / 4294967296
        ) < 1 + mean_0 * (
          1 + mean_0 / 2
        )
        THEN 2
        WHEN (
          EXP(GREATEST(mean_0, 0)) * bits_0 / 4294967296
        ) < 1 + mean_0 * (
          1 + mean_0 / 2 * (
            1 + mean_0 / 3
          )
        )
        THEN 3
        WHEN (
          EXP(GREATEST(mean_0, 0)) * bits_0 / 4294967296
        ) < 1 + mean_0 * (
          1 + mean_0 / 2 * (
            1 + mean_0 / 3 * (
              1 + mean_0 / 4
            )
          )
        )
        THEN 4
        WHEN (
          EXP(GREATEST(mean_0, 0)) * bits_0 / 4294967296
        ) < 1 + mean_0 * (
          1 + mean_0 / 2 * (
            1 + mean_0 / 3 * (
              1 + mean_0 / 4 * (
                1 + mean_0 / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          EXP(GREATEST(mean_0, 0)) * bits_0 / 4294967296
        ) < 1 + mean_0 * (
          1 + mean_0 / 2 * (
            1 + mean_0 / 3 * (
              1 + mean_0 / 4 * (
                1 + mean_0 / 5 * (
                  1 + mean_0 / 6
                )
              )
            )
          )
        )
        THEN 6
        ELSE 7
      END
      ELSE GREATEST(
        FLOOR(
          (
            SQRT(mean_0)
          ) * (
            SQRT(mean_0)
          ) + 1 / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_0 >> 16
            ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
              bits_0 & 65535
            ) / 65536)
          ) * (
            (
              SQRT(mean_0)
            ) + (
              SQRT(-2 * LN(CAST(2 * (
                bits_0 >> 16
              ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                bits_0 & 65535
              ) / 65536)
            ) / 6 - (
              2 + (
                SQRT(-2 * LN(CAST(2 * (
                  bits_0 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_0 & 65535
                ) / 65536)
              ) * (
                SQRT(-2 * LN(CAST(2 * (
                  bits_0 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_0 & 65535
                ) / 65536)
              )
            ) / 72 / (
              SQRT(mean_0)
            )
          )
        ),
        0
      )
    END
  END AS drawn_0,
  CASE
    WHEN draw = 0
    THEN births_1
    ELSE weight_1 * CASE
      WHEN mean_1 <= 0
      THEN 0
      WHEN mean_1 < 2
      THEN CASE
        WHEN (
          EXP(GREATEST(mean_1, 0)) * bits_1 / 4294967296
        ) < 1
        THEN 0
        WHEN (
          EXP(GREATEST(mean_1, 0)) * bits_1 / 4294967296
        ) < 1 + mean_1
        THEN 1
        WHEN (
          EXP(GREATEST(mean_1, 0)) * bits_1 / 4294967296
        ) < 1 + mean_1 * (
          1 + mean_1 / 2
        )
        THEN 2
        WHEN (
          EXP(GREATEST(mean_1, 0)) * bits_1 / 4294967296
        ) < 1 + mean_1 * (
          1 + mean_1 / 2 * (
            1 + mean_1 / 3
          )
        )
        THEN 3
        WHEN (
          EXP(GREATEST(mean_1, 0)) * bits_1 / 4294967296
        ) < 1 + mean_1 * (
          1 + mean_1 / 2 * (
            1 + mean_1 / 3 * (
              1 + mean_1 / 4
            )
          )
        )
        THEN 4
        WHEN (
          EXP(GREATEST(mean_1, 0)) * bits_1 / 4294967296
        ) < 1 + mean_1 * (
          1 + mean_1 / 2 * (
            1 + mean_1 / 3 * (
              1 + mean_1 / 4 * (
                1 + mean_1 / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          EXP(GREATEST(mean_1, 0)) * bits_1 / 4294967296
        ) < 1 + mean_1 * (
          1 + mean_1 / 2 * (
            1 + mean_1 / 3 * (
              1 + mean_1 / 4 * (
                1 + mean_1 / 5 * (
                  1 + mean_1 / 6
                )
              )
            )
          )
        )
        THEN 6
        ELSE 7
      END
      ELSE GREATEST(
        FLOOR(
          (
            SQRT(mean_1)
          ) * (
            SQRT(mean_1)
          ) + 1 / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_1 >> 16
            ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
              bits_1 & 65535
            ) / 65536)
          ) * (
            (
              SQRT(mean_1)
            ) + (
              SQRT(-2 * LN(CAST(2 * (
                bits_1 >> 16
              ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                bits_1 & 65535
              ) / 65536)
            ) / 6 - (
              2 + (
                SQRT(-2 * LN(CAST(2 * (
                  bits_1 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_1 & 65535
                ) / 65536)
              ) * (
                SQRT(-2 * LN(CAST(2 * (
                  bits_1 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_1 & 65535
                ) / 65536)
              )
            ) / 72 / (
              SQRT(mean_1)
            )
          )
        ),
        0
      )
    END
  END AS drawn_1,
  CASE
    WHEN draw = 0
    THEN births_2
    ELSE weight_2 * CASE
      WHEN mean_2 <= 0
      THEN 0
      WHEN mean_2 < 2
      THEN CASE
        WHEN (
          EXP(GREATEST(mean_2, 0)) * bits_2 / 4294967296
        ) < 1
        THEN 0
        WHEN (
          EXP(GREATEST(mean_2, 0)) * bits_2 / 4294967296
        ) < 1 + mean_2
        THEN 1
        WHEN (
          EXP(GREATEST(mean_2, 0)) * bits_2 / 4294967296
        ) < 1 + mean_2 * (
          1 + mean_2 / 2
        )
        THEN 2
        WHEN (
          EXP(GREATEST(mean_2, 0)) * bits_2 / 4294967296
        ) < 1 + mean_2 * (
          1 + mean_2 / 2 * (
            1 + mean_2 / 3
          )
        )
        THEN 3
        WHEN (
          EXP(GREATEST(mean_2, 0)) * bits_2 / 4294967296
        ) < 1 + mean_2 * (
          1 + mean_2 / 2 * (
            1 + mean_2 / 3 * (
              1 + mean_2 / 4
            )
          )
        )
        THEN 4
        WHEN (
          EXP(GREATEST(mean_2, 0)) * bits_2 / 4294967296
        ) < 1 + mean_2 * (
          1 + mean_2 / 2 * (
            1 + mean_2 / 3 * (
              1 + mean_2 / 4 * (
                1 + mean_2 / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          EXP(GREATEST(mean_2, 0)) * bits_2 / 4294967296
        ) < 1 + mean_2 * (
          1 + mean_2 / 2 * (
            1 + mean_2 / 3 * (
              1 + mean_2 / 4 * (
                1 + mean_2 / 5 * (
                  1 + mean_2 / 6
                )
              )
            )
          )
        )
        THEN 6
        ELSE 7
      END
      ELSE GREATEST(
        FLOOR(
          (
            SQRT(mean_2)
          ) * (
            SQRT(mean_2)
          ) + 1 / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_2 >> 16
            ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
              bits_2 & 65535
            ) / 65536)
          ) * (
            (
              SQRT(mean_2)
            ) + (
              SQRT(-2 * LN(CAST(2 * (
                bits_2 >> 16
              ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                bits_2 & 65535
              ) / 65536)
            ) / 6 - (
              2 + (
                SQRT(-2 * LN(CAST(2 * (
                  bits_2 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_2 & 65535
                ) / 65536)
              ) * (
                SQRT(-2 * LN(CAST(2 * (
                  bits_2 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_2 & 65535
                ) / 65536)
              )
            ) / 72 / (
              SQRT(mean_2)
            )
          )
        ),
        0
      )
    END
  END AS drawn_2,
  CASE
    WHEN draw = 0
    THEN births_3
    ELSE weight_3 * CASE
      WHEN mean_3 <= 0
      THEN 0
      WHEN mean_3 < 2
      THEN CASE
        WHEN (
          EXP(GREATEST(mean_3, 0)) * bits_3 / 4294967296
        ) < 1
        THEN 0
        WHEN (
          EXP(GREATEST(mean_3, 0)) * bits_3 / 4294967296
        ) < 1 + mean_3
        THEN 1
        WHEN (
          EXP(GREATEST(mean_3, 0)) * bits_3 / 4294967296
        ) < 1 + mean_3 * (
          1 + mean_3 / 2
        )
        THEN 2
        WHEN (
          EXP(GREATEST(mean_3, 0)) * bits_3 / 4294967296
        ) < 1 + mean_3 * (
          1 + mean_3 / 2 * (
            1 + mean_3 / 3
          )
        )
        THEN 3
        WHEN (
          EXP(GREATEST(mean_3, 0)) * bits_3 / 4294967296
        ) < 1 + mean_3 * (
          1 + mean_3 / 2 * (
            1 + mean_3 / 3 * (
              1 + mean_3 / 4
            )
          )
        )
        THEN 4
        WHEN (
          EXP(GREATEST(mean_3, 0)) * bits_3 / 4294967296
        ) < 1 + mean_3 * (
          1 + mean_3 / 2 * (
            1 + mean_3 / 3 * (
              1 + mean_3 / 4 * (
                1 + mean_3 / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          EXP(GREATEST(mean_3, 0)) * bits_3 / 4294967296
        ) < 1 + mean_3 * (
          1 + mean_3 / 2 * (
            1 + mean_3 / 3 * (
              1 + mean_3 / 4 * (
                1 + mean_3 / 5 * (
                  1 + mean_3 / 6
                )
              )
            )
          )
        )
        THEN 6
        ELSE 7
      END
      ELSE GREATEST(
        FLOOR(
          (
            SQRT(mean_3)
          ) * (
            SQRT(mean_3)
          ) + 1 / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_3 >> 16
            ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
              bits_3 & 65535
            ) / 65536)
          ) * (
            (
              SQRT(mean_3)
            ) + (
              SQRT(-2 * LN(CAST(2 * (
                bits_3 >> 16
              ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                bits_3 & 65535
              ) / 65536)
            ) / 6 - (
              2 + (
                SQRT(-2 * LN(CAST(2 * (
                  bits_3 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_3 & 65535
                ) / 65536)
              ) * (
                SQRT(-2 * LN(CAST(2 * (
                  bits_3 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_3 & 65535
                ) / 65536)
              )
            ) / 72 / (
              SQRT(mean_3)
            )
          )
        ),
        0
      )
    END
  END AS drawn_3,
  CASE
    WHEN draw = 0
    THEN births_4
    ELSE weight_4 * CASE
      WHEN mean_4 <= 0
      THEN 0
      WHEN mean_4 < 2
      THEN CASE
        WHEN (
          EXP(GREATEST(mean_4, 0)) * bits_4 / 4294967296
        ) < 1
        THEN 0
        WHEN (
          EXP(GREATEST(mean_4, 0)) * bits_4 / 4294967296
        ) < 1 + mean_4
        THEN 1
        WHEN (
          EXP(GREATEST(mean_4, 0)) * bits_4 / 4294967296
        ) < 1 + mean_4 * (
          1 + mean_4 / 2
        )
        THEN 2
        WHEN (
          EXP(GREATEST(mean_4, 0)) * bits_4 / 4294967296
        ) < 1 + mean_4 * (
          1 + mean_4 / 2 * (
            1 + mean_4 / 3
          )
        )
        THEN 3
        WHEN (
          EXP(GREATEST(mean_4, 0)) * bits_4 / 4294967296
        ) < 1 + mean_4 * (
          1 + mean_4 / 2 * (
            1 + mean_4 / 3 * (
              1 + mean_4 / 4
            )
          )
        )
        THEN 4
        WHEN (
          EXP(GREATEST(mean_4, 0)) * bits_4 / 4294967296
        ) < 1 + mean_4 * (
          1 + mean_4 / 2 * (
            1 + mean_4 / 3 * (
              1 + mean_4 / 4 * (
                1 + mean_4 / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          EXP(GREATEST(mean_4, 0)) * bits_4 / 4294967296
        ) < 1 + mean_4 * (
          1 + mean_4 / 2 * (
            1 + mean_4 / 3 * (
              1 + mean_4 / 4 * (
                1 + mean_4 / 5 * (
                  1 + mean_4 / 6
                )
              )
            )
          )
        )
        THEN 6
        ELSE 7
      END
      ELSE GREATEST(
        FLOOR(
          (
            SQRT(mean_4)
          ) * (
            SQRT(mean_4)
          ) + 1 / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_4 >> 16
            ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
              bits_4 & 65535
            ) / 65536)
          ) * (
            (
              SQRT(mean_4)
            ) + (
              SQRT(-2 * LN(CAST(2 * (
                bits_4 >> 16
              ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                bits_4 & 65535
              ) / 65536)
            ) / 6 - (
              2 + (
                SQRT(-2 * LN(CAST(2 * (
                  bits_4 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_4 & 65535
                ) / 65536)
              ) * (
                SQRT(-2 * LN(CAST(2 * (
                  bits_4 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_4 & 65535
                ) / 65536)
              )
            ) / 72 / (
              SQRT(mean_4)
            )
          )
        ),
        0
      )
    END
  END AS drawn_4,
  CASE
    WHEN draw = 0
    THEN births_5
    ELSE weight_5 * CASE
      WHEN mean_5 <= 0
      THEN 0
      WHEN mean_5 < 2
      THEN CASE
        WHEN (
          EXP(GREATEST(mean_5, 0)) * bits_5 / 4294967296
        ) < 1
        THEN 0
        WHEN (
          EXP(GREATEST(mean_5, 0)) * bits_5 / 4294967296
        ) < 1 + mean_5
        THEN 1
        WHEN (
          EXP(GREATEST(mean_5, 0)) * bits_5 / 4294967296
        ) < 1 + mean_5 * (
          1 + mean_5 / 2
        )
        THEN 2
        WHEN (
          EXP(GREATEST(mean_5, 0)) * bits_5 / 4294967296
        ) < 1 + mean_5 * (
          1 + mean_5 / 2 * (
            1 + mean_5 / 3
          )
        )
        THEN 3
        WHEN (
          EXP(GREATEST(mean_5, 0)) * bits_5 / 4294967296
        ) < 1 + mean_5 * (
          1 + mean_5 / 2 * (
            1 + mean_5 / 3 * (
              1 + mean_5 / 4
            )
          )
        )
        THEN 4
        WHEN (
          EXP(GREATEST(mean_5, 0)) * bits_5 / 4294967296
        ) < 1 + mean_5 * (
          1 + mean_5 / 2 * (
            1 + mean_5 / 3 * (
              1 + mean_5 / 4 * (
                1 + mean_5 / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          EXP(GREATEST(mean_5, 0)) * bits_5 / 4294967296
        ) < 1 + mean_5 * (
          1 + mean_5 / 2 * (
            1 + mean_5 / 3 * (
              1 + mean_5 / 4 * (
                1 + mean_5 / 5 * (
                  1 + mean_5 / 6
                )
              )
            )
          )
        )
        THEN 6
        ELSE 7
      END
      ELSE GREATEST(
        FLOOR(
          (
            SQRT(mean_5)
          ) * (
            SQRT(mean_5)
          ) + 1 / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_5 >> 16
            ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
              bits_5 & 65535
            ) / 65536)
          ) * (
            (
              SQRT(mean_5)
            ) + (
              SQRT(-2 * LN(CAST(2 * (
                bits_5 >> 16
              ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                bits_5 & 65535
              ) / 65536)
            ) / 6 - (
              2 + (
                SQRT(-2 * LN(CAST(2 * (
                  bits_5 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_5 & 65535
                ) / 65536)
              ) * (
                SQRT(-2 * LN(CAST(2 * (
                  bits_5 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_5 & 65535
                ) / 65536)
              )
            ) / 72 / (
              SQRT(mean_5)
            )
          )
        ),
        0
      )
    END
  END AS drawn_5,
  CASE
    WHEN draw = 0
    THEN births_6
    ELSE weight_6 * CASE
      WHEN mean_6 <= 0
      THEN 0
      WHEN mean_6 < 2
      THEN CASE
        WHEN (
          EXP(GREATEST(mean_6, 0)) * bits_6 / 4294967296
        ) < 1
        THEN 0
        WHEN (
          EXP(GREATEST(mean_6, 0)) * bits_6 / 4294967296
        ) < 1 + mean_6
        THEN 1
        WHEN (
          EXP(GREATEST(mean_6, 0)) * bits_6 / 4294967296
        ) < 1 + mean_6 * (
          1 + mean_6 / 2
        )
        THEN 2
        WHEN (
          EXP(GREATEST(mean_6, 0)) * bits_6 / 4294967296
        ) < 1 + mean_6 * (
          1 + mean_6 / 2 * (
            1 + mean_6 / 3
          )
        )
        THEN 3
        WHEN (
          EXP(GREATEST(mean_6, 0)) * bits_6 / 4294967296
        ) < 1 + mean_6 * (
          1 + mean_6 / 2 * (
            1 + mean_6 / 3 * (
              1 + mean_6 / 4
            )
          )
        )
        THEN 4
        WHEN (
          EXP(GREATEST(mean_6, 0)) * bits_6 / 4294967296
        ) < 1 + mean_6 * (
          1 + mean_6 / 2 * (
            1 + mean_6 / 3 * (
              1 + mean_6 / 4 * (
                1 + mean_6 / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          EXP(GREATEST(mean_6, 0)) * bits_6 / 4294967296
        ) < 1 + mean_6 * (
          1 + mean_6 / 2 * (
            1 + mean_6 / 3 * (
              1 + mean_6 / 4 * (
                1 + mean_6 / 5 * (
                  1 + mean_6 / 6
                )
              )
            )
          )
        )
        THEN 6
        ELSE 7
      END
      ELSE GREATEST(
        FLOOR(
          (
            SQRT(mean_6)
          ) * (
            SQRT(mean_6)
          ) + 1 / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_6 >> 16
            ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
              bits_6 & 65535
            ) / 65536)
          ) * (
            (
              SQRT(mean_6)
            ) + (
              SQRT(-2 * LN(CAST(2 * (
                bits_6 >> 16
              ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                bits_6 & 65535
              ) / 65536)
            ) / 6 - (
              2 + (
                SQRT(-2 * LN(CAST(2 * (
                  bits_6 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_6 & 65535
                ) / 65536)
              ) * (
                SQRT(-2 * LN(CAST(2 * (
                  bits_6 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_6 & 65535
                ) / 65536)
              )
            ) / 72 / (
              SQRT(mean_6)
            )
          )
        ),
        0
      )
    END
  END AS drawn_6,
  CASE
    WHEN draw = 0
    THEN births_7
    ELSE weight_7 * CASE
      WHEN mean_7 <= 0
      THEN 0
      WHEN mean_7 < 2
      THEN CASE
        WHEN (
          EXP(GREATEST(mean_7, 0)) * bits_7 / 4294967296
        ) < 1
        THEN 0
        WHEN (
          EXP(GREATEST(mean_7, 0)) * bits_7 / 4294967296
        ) < 1 + mean_7
        THEN 1
        WHEN (
          EXP(GREATEST(mean_7, 0)) * bits_7 / 4294967296
        ) < 1 + mean_7 * (
          1 + mean_7 / 2
        )
        THEN 2
        WHEN (
          EXP(GREATEST(mean_7, 0)) * bits_7 / 4294967296
        ) < 1 + mean_7 * (
          1 + mean_7 / 2 * (
            1 + mean_7 / 3
          )
        )
        THEN 3
        WHEN (
          EXP(GREATEST(mean_7, 0)) * bits_7 / 4294967296
        ) < 1 + mean_7 * (
          1 + mean_7 / 2 * (
            1 + mean_7 / 3 * (
              1 + mean_7 / 4
            )
          )
        )
        THEN 4
        WHEN (
          EXP(GREATEST(mean_7, 0)) * bits_7 / 4294967296
        ) < 1 + mean_7 * (
          1 + mean_7 / 2 * (
            1 + mean_7 / 3 * (
              1 + mean_7 / 4 * (
                1 + mean_7 / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          EXP(GREATEST(mean_7, 0)) * bits_7 / 4294967296
        ) < 1 + mean_7 * (
          1 + mean_7 / 2 * (
            1 + mean_7 / 3 * (
              1 + mean_7 / 4 * (
                1 + mean_7 / 5 * (
                  1 + mean_7 / 6
                )
              )
            )
          )
        )
        THEN 6
        ELSE 7
      END
      ELSE GREATEST(
        FLOOR(
          (
            SQRT(mean_7)
          ) * (
            SQRT(mean_7)
          ) + 1 / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_7 >> 16
            ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
              bits_7 & 65535
            ) / 65536)
          ) * (
            (
              SQRT(mean_7)
            ) + (
              SQRT(-2 * LN(CAST(2 * (
                bits_7 >> 16
              ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                bits_7 & 65535
              ) / 65536)
            ) / 6 - (
              2 + (
                SQRT(-2 * LN(CAST(2 * (
                  bits_7 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_7 & 65535
                ) / 65536)
              ) * (
                SQRT(-2 * LN(CAST(2 * (
                  bits_7 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_7 & 65535
                ) / 65536)
              )
            ) / 72 / (
              SQRT(mean_7)
            )
          )
        ),
        0
      )
    END
  END AS drawn_7,
  CASE
    WHEN draw = 0
    THEN births_8
    ELSE weight_8 * CASE
      WHEN mean_8 <= 0
      THEN 0
      WHEN mean_8 < 2
      THEN CASE
        WHEN (
          EXP(GREATEST(mean_8, 0)) * bits_8 / 4294967296
        ) < 1
        THEN 0
        WHEN (
          EXP(GREATEST(mean_8, 0)) * bits_8 / 4294967296
        ) < 1 + mean_8
        THEN 1
        WHEN (
          EXP(GREATEST(mean_8, 0)) * bits_8 / 4294967296
        ) < 1 + mean_8 * (
          1 + mean_8 / 2
        )
        THEN 2
        WHEN (
          EXP(GREATEST(mean_8, 0)) * bits_8 / 4294967296
        ) < 1 + mean_8 * (
          1 + mean_8 / 2 * (
            1 + mean_8 / 3
          )
        )
        THEN 3
        WHEN (
          EXP(GREATEST(mean_8, 0)) * bits_8 / 4294967296
        ) < 1 + mean_8 * (
          1 + mean_8 / 2 * (
            1 + mean_8 / 3 * (
              1 + mean_8 / 4
            )
          )
        )
        THEN 4
        WHEN (
          EXP(GREATEST(mean_8, 0)) * bits_8 / 4294967296
        ) < 1 + mean_8 * (
          1 + mean_8 / 2 * (
            1 + mean_8 / 3 * (
              1 + mean_8 / 4 * (
                1 + mean_8 / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          EXP(GREATEST(mean_8, 0)) * bits_8 / 4294967296
        ) < 1 + mean_8 * (
          1 + mean_8 / 2 * (
            1 + mean_8 / 3 * (
              1 + mean_8 / 4 * (
                1 + mean_8 / 5 * (
                  1 + mean_8 / 6
                )
              )
            )
          )
        )
        THEN 6
        ELSE 7
      END
      ELSE GREATEST(
        FLOOR(
          (
            SQRT(mean_8)
          ) * (
            SQRT(mean_8)
          ) + 1 / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_8 >> 16
            ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
              bits_8 & 65535
            ) / 65536)
          ) * (
            (
              SQRT(mean_8)
            ) + (
              SQRT(-2 * LN(CAST(2 * (
                bits_8 >> 16
              ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                bits_8 & 65535
              ) / 65536)
            ) / 6 - (
              2 + (
                SQRT(-2 * LN(CAST(2 * (
                  bits_8 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_8 & 65535
                ) / 65536)
              ) * (
                SQRT(-2 * LN(CAST(2 * (
                  bits_8 >> 16
                ) + 1 AS DOUBLE) / 131072)) * COS(2 * PI() * (
                  bits_8 & 65535
                ) / 65536)
              )
            ) / 72 / (
              SQRT(mean_8)
            )
          )
        ),
        0
      )
    END
  END AS drawn_8
FROM tfr__drawn_cells__random_bits AS random_bits
{%- endmacro %}
{# 8dcf9c58488bc75f #}
{% macro _duckdb_drawn_cells__applied(call) -%}
SELECT
  CAST(stratum + 200000 * draw AS INT) AS stratum,
  year,
  part,
  pool,
  duration,
  open_order,
  orders_known,
  has_rates,
  from_survey,
  mean_weight,
  order_share_1,
  order_share_2,
  order_share_3,
  order_share_4,
  order_share_5,
  order_share_6,
  order_share_7,
  order_share_8,
  age,
  age_width,
  position,
  is_covered,
  is_whole_pool,
  has_single_ages,
  exposure,
  period_finding,
  period_has_rates,
  null_finding,
  has_missing_births,
  drawn_0 AS births_0,
  drawn_1 AS births_1,
  drawn_2 AS births_2,
  drawn_3 AS births_3,
  drawn_4 AS births_4,
  drawn_5 AS births_5,
  drawn_6 AS births_6,
  drawn_7 AS births_7,
  drawn_8 AS births_8,
  (
    weight_0 - mean_weight
  ) * drawn_0 + (
    (
      (
        weight_1 - mean_weight
      ) * drawn_1
    ) + (
      (
        weight_2 - mean_weight
      ) * drawn_2
    ) + (
      (
        weight_3 - mean_weight
      ) * drawn_3
    ) + (
      (
        weight_4 - mean_weight
      ) * drawn_4
    ) + (
      (
        weight_5 - mean_weight
      ) * drawn_5
    ) + CASE WHEN {{ call.sql.top_order }} >= 6 THEN (
      weight_6 - mean_weight
    ) * drawn_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN (
      weight_7 - mean_weight
    ) * drawn_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN (
      weight_8 - mean_weight
    ) * drawn_8 ELSE 0 END
  ) AS excess_all,
  (
    weight_1 - mean_weight
  ) * drawn_1 AS excess_1,
  (
    weight_2 - mean_weight
  ) * drawn_2 AS excess_2,
  (
    weight_3 - mean_weight
  ) * drawn_3 AS excess_3,
  (
    weight_4 - mean_weight
  ) * drawn_4 AS excess_4,
  (
    weight_5 - mean_weight
  ) * drawn_5 AS excess_5,
  (
    weight_6 - mean_weight
  ) * drawn_6 AS excess_6,
  (
    weight_7 - mean_weight
  ) * drawn_7 AS excess_7,
  (
    weight_8 - mean_weight
  ) * drawn_8 AS excess_8,
  is_noted,
  counted_1,
  counted_2,
  counted_3,
  counted_4,
  counted_5,
  counted_6,
  counted_7,
  counted_8
FROM tfr__drawn_cells__drawn AS drawn
{%- endmacro %}
{# 76165e70cc590b5f #}
{% macro _duckdb_spread_cells__ordered_v3(call) -%}
SELECT
  *,
  births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END AS births_known
FROM tfr__drawn_cells AS filled_cells
{%- endmacro %}
{# fff77c83e0a34e7b #}
{% macro _duckdb_compared_periods(call) -%}
SELECT DISTINCT
  pool
FROM tfr__own_calendar AS calendar
{%- endmacro %}
{# 3c38f83131acb5ac #}
{% macro _duckdb_option_guard_v4(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND {{ call.sql.min_age }} % 1 = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND {{ call.sql.max_age }} % 1 = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
  END AS error_finding
{%- endmacro %}
{# 0e16a5d81ece490b #}
{% macro _duckdb_sexed_labels(call) -%}
SELECT
  source,
  dimensions,
  dimension,
  is_stratum,
  among,
  label,
  is_unknown,
  says_total,
  says_subset,
  REGEXP_MATCHES(
    label,
    '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?|(males?|men|남자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
  ) AS means_women,
  kind
FROM tfr__level_labels AS level_labels
{%- endmacro %}
{# 81d970a74b4fdd4e #}
{% macro _duckdb_margins__labels_v2(call) -%}
SELECT
  *,
  BOOL_OR(CAST(kind = 'sex' AND NOT means_women AS BOOLEAN)) OVER (PARTITION BY source, dimensions) AS is_of_men,
  MIN(label) OVER (PARTITION BY dimension) < MAX(label) OVER (PARTITION BY dimension) AS varies
FROM tfr__sexed_labels AS sexed_labels
{%- endmacro %}
{# 2d1ff075c1b14abf #}
{% macro _duckdb_level_choices__marked_v2(call) -%}
SELECT
  yearly.source,
  {% for n in call.strata %}yearly.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  yearly.place,
  yearly.year,
  yearly.levels,
  yearly.amount,
  yearly.is_missing,
  MAX(CASE WHEN labels.kind = 'sex' AND NOT labels.means_women THEN labels.label END) AS sex,
  COALESCE(BOOL_OR(CAST(found.role = 'within' OR (
    labels.is_stratum AND found.says_total
  ) AS BOOLEAN)), FALSE) AS is_within,
  COUNT(CASE WHEN NOT labels.is_stratum THEN found.role END) AS depth,
  COALESCE(LISTAGG(CASE WHEN NOT labels.is_stratum THEN found.dimension END, ''
  ORDER BY
    found.dimension ASC), '') AS tier
FROM tfr__level_choices__yearly AS yearly
INNER JOIN tfr__sexed_labels AS labels
  ON yearly.source = labels.source AND yearly.dimensions = labels.dimensions
LEFT JOIN tfr__level_choices__found AS found
  ON yearly.source = found.source
  AND yearly.year = found.year
  AND CASE WHEN labels.is_stratum THEN labels.among ELSE yearly.place END = found.place
  AND labels.dimension = found.dimension
  AND labels.label = found.label
GROUP BY
  yearly.source,
  {% for n in call.strata %}yearly.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  yearly.place,
  yearly.year,
  yearly.levels,
  yearly.amount,
  yearly.is_missing
{%- endmacro %}
{# f102263b48647cf7 #}
{% macro _duckdb_father_ages__labelled(call) -%}
SELECT
  born.*,
  TRY_CAST(REGEXP_EXTRACT(born.father_age, '^(\d{1,4})(\.\d*| *\+| *- *\d{1,4})?$', 1) AS INT) AS from_age,
  TRY_CAST(REGEXP_EXTRACT(born.father_age, '^\d+ *- *(\d{1,4})$', 1) AS INT) AS to_age,
  CAST(FLOOR(TRY_CAST(born.father_age_width AS DOUBLE)) AS INT) AS given_width,
  CONTAINS(born.father_age, '+') AS is_open,
  REGEXP_MATCHES(
    LOWER(TRIM(CAST(born.father_age AS TEXT))),
    '^((grand |sub-? ?)?total(s|e|t)?([ ,:(].*)?|.* (sub)?total|sum|_t|both sexes|all( (ages|years|months|orders|birth orders|births|live births|parities|women|mothers|persons|regions|areas))?|all (states|countries|districts|races|origins|groups|age groups|categories|levels)|insgesamt|zusammen|gesamt|summe|ensemble|totaal|celkem|ogółem|yhteensä|[a-z0-9_]+:total|([a-zæøå]+,? )?i alt|totalt [a-zåäö]+|samtliga|alls|kokku|pavisam|iš viso|razem|spolu|összesen|skupaj|ukupno|toplam|всего|общо|σύνολο|alle (aldre|altersgruppen|leeftijden)|tous (les )?âges|todas las edades|todas as idades|ambos (os )?sexos|begge kjønn|båda könen|beide geschlechter|les deux sexes|mannen en vrouwen|総数|総計|合計|(男女)?計|总计|合计|總計|[합총소]?계|전체|tod[oa]s|tous|toutes|tutt[ie]|alle)$'
  ) AS says_total
FROM tfr__father_births AS born
LEFT JOIN tfr__left_out_levels AS left_out
  ON born.levels = left_out.levels
  AND left_out.source = 'births'
  AND born.year = left_out.year
  AND {% for n in call.strata %}born.strata_{{ n }} IS NOT DISTINCT FROM left_out.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  left_out.left_out IS NULL
{%- endmacro %}
{# 07d34da15223b3b6 #}
{% macro _duckdb_father_ages__ages(call) -%}
SELECT
  from_age
FROM tfr__father_ages__labelled AS labelled
WHERE
  from_age BETWEEN 10 AND 98
GROUP BY
  from_age
{%- endmacro %}
{# 1cc3bc78d2f579ed #}
{% macro _duckdb_father_ages__grouping_seen(call) -%}
SELECT
  CASE
    WHEN CASE
      WHEN BOOL_OR(CAST(from_age >= 8 AND from_age % 5 <> 0 AS BOOLEAN))
      THEN 0
      ELSE COUNT(CASE WHEN from_age >= 8 THEN 1 END)
    END >= 4
    THEN 5
    ELSE 1
  END AS usual_width
FROM tfr__father_ages__ages AS ages
{%- endmacro %}
{# 64a411c0dde2dc32 #}
{% macro _duckdb_father_ages__spanned(call) -%}
SELECT
  labelled.*,
  CASE
    WHEN labelled.is_open
    THEN GREATEST(labelled.from_age, {{ call.sql.max_age }})
    ELSE COALESCE(labelled.to_age, labelled.from_age + COALESCE(labelled.given_width, grouping_seen.usual_width) - 1)
  END AS until_age
FROM tfr__father_ages__labelled AS labelled
CROSS JOIN tfr__father_ages__grouping_seen AS grouping_seen
{%- endmacro %}
{# 0bfb643afe7e1f17 #}
{% macro _duckdb_father_ages(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN year BETWEEN 0 AND 2500 THEN year END AS year,
  CASE WHEN age + COALESCE(age_width, 1) > 8 AND age BETWEEN 0 AND 69 THEN age END AS mother_age,
  CASE
    WHEN until_age >= 10 AND from_age <= 98
    THEN LEAST(GREATEST(from_age, {{ call.sql.min_age }}), {{ call.sql.max_age }})
  END AS first_age,
  LEAST(GREATEST(until_age, {{ call.sql.min_age }}), {{ call.sql.max_age }}) AS last_age,
  from_age,
  until_age,
  is_open,
  amount,
  squares,
  says_total,
  names_fathers,
  COALESCE(
    error_finding,
    CASE
      WHEN until_age < from_age
      OR (
        from_age IS NULL
        AND NOT (
          says_total
          OR (
            REGEXP_MATCHES(
              LOWER(TRIM(CAST(father_age AS TEXT))),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          OR REGEXP_MATCHES(father_age, '^-\d')
        )
      )
      THEN '<<unreadable_father_age>>' || CAST(father_age AS TEXT)
    END
  ) AS error_finding
FROM tfr__father_ages__spanned AS spanned
{%- endmacro %}
{# 54e8d02c07a0998c #}
{% macro _duckdb_fathers_guard__born(call) -%}
SELECT
  CASE WHEN NOT BOOL_OR(CAST(names_fathers AS BOOLEAN)) THEN '<<births_lack_father>>' ELSE MIN(error_finding) END AS error_finding
FROM tfr__father_ages AS father_ages
{%- endmacro %}
{# 025ed7e1c652f7d1 #}
{% macro _duckdb_fathers_guard__sexes(call) -%}
SELECT
  COUNT(
    DISTINCT CASE
      WHEN NOT (
        (
          REGEXP_MATCHES(
            LOWER(TRIM(CAST(label AS TEXT))),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        OR (
          REGEXP_MATCHES(
            LOWER(TRIM(CAST(label AS TEXT))),
            '^((grand |sub-? ?)?total(s|e|t)?([ ,:(].*)?|.* (sub)?total|sum|_t|both sexes|all( (ages|years|months|orders|birth orders|births|live births|parities|women|mothers|persons|regions|areas))?|all (states|countries|districts|races|origins|groups|age groups|categories|levels)|insgesamt|zusammen|gesamt|summe|ensemble|totaal|celkem|ogółem|yhteensä|[a-z0-9_]+:total|([a-zæøå]+,? )?i alt|totalt [a-zåäö]+|samtliga|alls|kokku|pavisam|iš viso|razem|spolu|összesen|skupaj|ukupno|toplam|всего|общо|σύνολο|alle (aldre|altersgruppen|leeftijden)|tous (les )?âges|todas las edades|todas as idades|ambos (os )?sexos|begge kjønn|båda könen|beide geschlechter|les deux sexes|mannen en vrouwen|総数|総計|合計|(男女)?計|总计|合计|總計|[합총소]?계|전체|tod[oa]s|tous|toutes|tutt[ie]|alle)$'
          )
        )
        OR (
          REGEXP_MATCHES(LOWER(TRIM(CAST(label AS TEXT))), '^(t|both)$')
        )
      )
      THEN LOWER(TRIM(label))
    END
  ) > 1
  AND NOT BOOL_OR(
    CAST((
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(label AS TEXT))),
        '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
      )
    ) AS BOOLEAN)
  ) AS are_unclear
FROM tfr__level_labels AS level_labels
WHERE
  source = 'population' AND kind IN ('sex', 'child')
GROUP BY
  dimension
{%- endmacro %}
{# f626f7d847589991 #}
{% macro _duckdb_births_by_age_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  is_registry,
  has_rates,
  has_exposure,
  BOOL_OR(CAST(from_survey AS BOOLEAN)) AS from_survey,
  COALESCE(SUM(CASE WHEN birth_order IS NULL THEN amount END), 0) AS births_0,
  COALESCE(SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 1 THEN amount END), 0) AS births_1,
  COALESCE(SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 2 THEN amount END), 0) AS births_2,
  COALESCE(SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 3 THEN amount END), 0) AS births_3,
  COALESCE(SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 4 THEN amount END), 0) AS births_4,
  COALESCE(SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 5 THEN amount END), 0) AS births_5,
  COALESCE(SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 6 THEN amount END), 0) AS births_6,
  COALESCE(SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 7 THEN amount END), 0) AS births_7,
  COALESCE(SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 8 THEN amount END), 0) AS births_8,
  COALESCE(SUM(squares), 0) AS squares_all,
  COALESCE(SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 1 THEN squares END), 0) AS squares_1,
  COALESCE(SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 2 THEN squares END), 0) AS squares_2,
  COALESCE(SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 3 THEN squares END), 0) AS squares_3,
  COALESCE(SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 4 THEN squares END), 0) AS squares_4,
  COALESCE(SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 5 THEN squares END), 0) AS squares_5,
  COALESCE(SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 6 THEN squares END), 0) AS squares_6,
  COALESCE(SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 7 THEN squares END), 0) AS squares_7,
  COALESCE(SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 8 THEN squares END), 0) AS squares_8,
  MAX(exposure) AS exposure,
  BOOL_OR(CAST(amount IS NULL AS BOOLEAN)) OR (
    has_exposure AND NOT age IS NULL AND MAX(exposure) IS NULL
  ) AS is_missing,
  MAX(birth_order) AS highest_order,
  BIT_OR(months) AS months,
  BIT_OR((
    CAST(1 AS BIGINT) << CASE WHEN birth_order > 0 THEN birth_order ELSE 0 END
  )) AS orders,
  NOT is_registry
  AND (
    SUM((
      CAST(1 AS BIGINT) << CASE WHEN birth_order > 0 THEN birth_order ELSE 0 END
    )) <> BIT_OR((
      CAST(1 AS BIGINT) << CASE WHEN birth_order > 0 THEN birth_order ELSE 0 END
    ))
  ) AS has_repeats,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  COALESCE(
    MAX(error_finding),
    CASE
      WHEN NOT (
        has_rates OR has_exposure
      ) OR year IS NULL OR age IS NULL
      THEN NULL
      WHEN has_exposure AND COUNT(levels) > 0
      THEN NULL
      WHEN SUM((
        CAST(1 AS BIGINT) << CASE WHEN birth_order > 0 THEN birth_order ELSE 0 END
      )) <> BIT_OR((
        CAST(1 AS BIGINT) << CASE WHEN birth_order > 0 THEN birth_order ELSE 0 END
      ))
      THEN '<<repeated_rates>>'
      WHEN NOT has_exposure
      THEN NULL
      WHEN MIN(exposure) < 0
      THEN '<<negative_exposure>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN (
                {{ call.sql.strata_count }}
              ) > 0
              THEN concat_ws(', ', {% for n in call.strata %}CAST(strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(year AS TEXT),
            'age ' || CAST(age AS TEXT),
            NULL
          ),
          ''
        ),
        ''
      ) AS TEXT)
      WHEN MAX(exposure) - MIN(exposure) > 1e-9 * MAX(exposure)
      THEN '<<exposure_differs>>'
    END
  ) AS error_finding
FROM tfr__known_counts AS known_counts
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  is_registry,
  has_rates,
  has_exposure
{%- endmacro %}
{# 5f300408d2342df5 #}
{% macro _duckdb_own_tallies_v2(call) -%}
SELECT
  stratum_labels.stratum,
  input_cells.year,
  input_cells.part,
  input_cells.age,
  input_cells.age_width,
  input_cells.source,
  input_cells.is_women,
  input_cells.is_registry,
  input_cells.has_rates,
  input_cells.has_exposure,
  input_cells.from_survey,
  input_cells.births_0,
  input_cells.births_1,
  input_cells.births_2,
  input_cells.births_3,
  input_cells.births_4,
  input_cells.births_5,
  input_cells.births_6,
  input_cells.births_7,
  input_cells.births_8,
  input_cells.births_0 + (
    input_cells.births_1 + input_cells.births_2 + input_cells.births_3 + input_cells.births_4 + input_cells.births_5 + 0 + 0 + 0
  ) AS births_all,
  input_cells.squares_all,
  input_cells.squares_1,
  input_cells.squares_2,
  input_cells.squares_3,
  input_cells.squares_4,
  input_cells.squares_5,
  input_cells.squares_6,
  input_cells.squares_7,
  input_cells.squares_8,
  input_cells.exposure,
  input_cells.women_0,
  input_cells.women_1,
  input_cells.women_2,
  input_cells.women_3,
  input_cells.women_4,
  input_cells.women_5,
  input_cells.women_6,
  input_cells.women_7,
  input_cells.women_8,
  input_cells.is_missing,
  input_cells.highest,
  input_cells.looks_like_total,
  input_cells.covers_from,
  input_cells.covers_to,
  input_cells.months,
  input_cells.orders,
  input_cells.error_finding
FROM tfr__input_cells AS input_cells
INNER JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}input_cells.strata_{{ n }} IS NOT DISTINCT FROM stratum_labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
{%- endmacro %}
{# 0c7c85093718ab2c #}
{% macro _duckdb_year_totals__ordered_v2(call) -%}
SELECT
  *,
  aged_1 + aged_2 + aged_3 + aged_4 + aged_5 + 0 + 0 + 0 AS aged_known,
  ageless_1 + ageless_2 + ageless_3 + ageless_4 + ageless_5 + 0 + 0 + 0 AS ageless_known,
  NOT is_registry AND (
    has_rates OR births_all >= 200
  ) AS may_have_totals
FROM tfr__year_totals__summed AS summed
{%- endmacro %}
{# e557fd00fa954d32 #}
{% macro _duckdb_settings_v5(call) -%}
SELECT
  has_rates,
  NOT error_finding IS NULL AS has_bad_rows,
  COALESCE(from_survey, FALSE) AS from_survey,
  NOT highest_order IS NULL AS has_orders,
  GREATEST(LEAST(5, highest_order, highest_parity + 1), 2) AS open_order,
  strata_count > 100000 OR strata_count * period_count > 10000000 AS is_too_large,
  COALESCE(
    error_finding,
    CASE
      WHEN first_year IS NULL OR births_all = 0
      THEN '<<no_known_year>>'
      WHEN has_rates AND (
        NOT {{ call.sql.men }} IS NULL
      )
      THEN '<<rates_with_population>>'
      WHEN NOT has_rates AND NOT has_exposure AND NOT (
        NOT {{ call.sql.men }} IS NULL
      )
      THEN '<<no_population>>'
      WHEN NOT has_women
      THEN '<<no_women>>population'
      WHEN has_census AND NOT has_census_women
      THEN '<<no_women>>census'
      WHEN (
        mean_weight BETWEEN 3.02 AND 3.8 OR mean_weight BETWEEN 6.7 AND 8.3 OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * 1 > 0.016 * mean_weight
      AND NOT from_survey
      AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)babys_weight(\W|$)')
      THEN '<<babys_weight>>'
      WHEN has_grouped_census
      THEN '<<grouped_census>>'
      WHEN has_parity_totals
      THEN '<<total_of_parities>>'
      WHEN NULL > highest_parity + 1
      THEN '<<top_order_above_parity>>' || CAST(highest_parity + 1 AS TEXT)
      WHEN strata_count > 100000 OR strata_count * period_count > 10000000
      THEN '<<too_many_strata>>' || CAST(strata_count AS TEXT)
    END
  ) AS error_finding
FROM tfr__settings__whole AS whole
{%- endmacro %}
{# 5119d448398e0284 #}
{% macro _duckdb_fathers_guard(call) -%}
SELECT
  CASE
    WHEN NOT born.error_finding IS NULL
    THEN born.error_finding
    WHEN (
      SELECT
        BOOL_OR(CAST(sexes.are_unclear AS BOOLEAN))
      FROM tfr__fathers_guard__sexes AS sexes
    )
    THEN '<<unclear_sexes>>'
    WHEN settings.has_rates
    THEN '<<fathers_from_rates>>'
    WHEN CONTAINS(settings.error_finding, '<<no_women>>')
    THEN '<<no_men>>'
  END AS error_finding
FROM tfr__fathers_guard__born AS born
CROSS JOIN tfr__settings AS settings
{%- endmacro %}
{# 15493dd17e7e0a87 #}
{% macro _duckdb_father_years__born(call) -%}
SELECT
  labels.stratum,
  born.year,
  SUM(born.amount) AS amount,
  COALESCE((
    SUM(born.amount)
  ) * (
    (
      SUM(born.amount)
    ) / NULLIF((
      SUM(born.squares)
    ), 0)
  ), 0) AS sample_all,
  COUNT(born.amount) < COUNT(*) AS is_missing,
  COUNT(born.mother_age) > 0 AS has_mothers_ages,
  BOOL_OR(CAST(born.says_total AND born.amount > 0 AS BOOLEAN)) AS has_total,
  (
    SUM(CASE WHEN born.first_age IS NULL THEN born.amount ELSE 0 END)
  ) / NULLIF((
    SUM(born.amount)
  ), 0) AS share_unknown
FROM tfr__father_ages AS born
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}born.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
GROUP BY
  labels.stratum,
  born.year
{%- endmacro %}
{# 57740b80537f9eec #}
{% macro _duckdb_men_by_age__summed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  age_width,
  CASE WHEN COUNT(women) = COUNT(*) THEN SUM(women) END AS men
FROM tfr__known_women AS known_women
WHERE
  is_women AND age BETWEEN 0 AND 69
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  age_width
{%- endmacro %}
{# 5232155dbd748511 #}
{% macro _duckdb_men_by_age__widths(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CASE
    WHEN CASE WHEN BOOL_OR(CAST(age >= 8 AND age % 5 <> 0 AS BOOLEAN)) THEN 0 ELSE COUNT(CASE WHEN age >= 8 THEN 1 END) END >= 5
    THEN 5
    ELSE 1
  END AS usual_width
FROM tfr__men_by_age__summed AS summed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year
{%- endmacro %}
{# f30f7d143a49e2c0 #}
{% macro _duckdb_men_by_age__grouped(call) -%}
SELECT
  labels.stratum,
  summed.year,
  summed.age,
  COALESCE(summed.age_width, widths.usual_width) AS age_width,
  summed.men * (
    1 + COALESCE(holes.ageless_share, 0)
  ) AS men
FROM tfr__men_by_age__summed AS summed
INNER JOIN tfr__men_by_age__widths AS widths
  ON summed.year = widths.year
  AND {% for n in call.strata %}summed.strata_{{ n }} IS NOT DISTINCT FROM widths.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
INNER JOIN tfr__women_holes AS holes
  ON summed.year = holes.year
  AND {% for n in call.strata %}summed.strata_{{ n }} IS NOT DISTINCT FROM holes.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}summed.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
{%- endmacro %}
{# fd62631f91cc00d5 #}
{% macro _duckdb_men_by_age__compared(call) -%}
SELECT
  *,
  CASE WHEN LEAD(age) OVER by_age IS NULL THEN age_width * LAG(men / age_width) OVER by_age END AS men_if_closed
FROM tfr__men_by_age__grouped AS grouped
WINDOW by_age AS (PARTITION BY stratum, year ORDER BY age ASC)
{%- endmacro %}
{# 81c49f1847ead722 #}
{% macro _duckdb_men_by_age__closed(call) -%}
SELECT
  *
FROM tfr__men_by_age__compared AS compared
WHERE
  NOT COALESCE(
    men > 1.8 * men_if_closed
    AND (
      POWER((
        men - men_if_closed
      ), 2) > 25 * (
        1 * (
          men + men_if_closed
        )
      )
    ),
    FALSE
  )
{%- endmacro %}
{# 528a54c48f904a06 #}
{% macro _duckdb_men_by_age__ages(call) -%}
SELECT
  13 * high.n + low.n AS age
FROM tfr__numbers AS high
CROSS JOIN tfr__numbers AS low
WHERE
  13 * high.n + low.n BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }}
{%- endmacro %}
{# 21acfe4215fab1dd #}
{% macro _duckdb_men_by_age(call) -%}
SELECT
  grouped.stratum,
  grouped.year,
  ages.age,
  MAX(grouped.men / grouped.age_width) AS men,
  MAX(
    GREATEST(grouped.age, {{ call.sql.min_age }}) + LEAST(grouped.age + grouped.age_width, {{ call.sql.max_age }} + 1)
  ) / CAST(2 AS DOUBLE) AS middle_age
FROM tfr__men_by_age__closed AS grouped
CROSS JOIN tfr__men_by_age__ages AS ages
WHERE
  grouped.age <= ages.age AND grouped.age + grouped.age_width > ages.age
GROUP BY
  grouped.stratum,
  grouped.year,
  ages.age
HAVING
  COUNT(*) = 1 AND MAX(grouped.men) > 0
{%- endmacro %}
{# c87c025bf785df42 #}
{% macro _duckdb_father_years__men(call) -%}
SELECT
  stratum,
  year,
  COUNT(*) > {{ call.sql.max_age }} - {{ call.sql.min_age }} AS has_all_ages
FROM tfr__men_by_age AS men_by_age
GROUP BY
  stratum,
  year
{%- endmacro %}
{# 3955cafb59a82f39 #}
{% macro _duckdb_order_holes__shared_out_v2(call) -%}
SELECT
  totals.stratum,
  totals.year,
  totals.part,
  numbers.n AS birth_order,
  CASE
    WHEN numbers.n < 5
    THEN (
      totals.orders & (
        CAST(1 AS BIGINT) << CASE WHEN numbers.n > 0 THEN numbers.n ELSE 0 END
      )
    ) = 0
    ELSE numbers.n = 5 AND totals.orders < (
      CAST(1 AS BIGINT) << CASE WHEN numbers.n > 0 THEN numbers.n ELSE 0 END
    )
  END AS is_lacking,
  CASE WHEN totals.has_rates THEN 0.02 ELSE 30 * totals.mean_weight END / totals.births_all AS large_share,
  (
    totals.aged_0 + totals.ageless_0
  ) / totals.births_all AS orderless,
  CASE numbers.n
    WHEN 1
    THEN totals.aged_1 + totals.ageless_1
    WHEN 2
    THEN totals.aged_2 + totals.ageless_2
    WHEN 3
    THEN totals.aged_3 + totals.ageless_3
    WHEN 4
    THEN totals.aged_4 + totals.ageless_4
    WHEN 5
    THEN totals.aged_5 + totals.ageless_5
    WHEN 6
    THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN totals.aged_6 + totals.ageless_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN totals.aged_7 + totals.ageless_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN totals.aged_8 + totals.ageless_8 ELSE NULL END
  END / totals.births_all AS share
FROM tfr__year_totals AS totals
CROSS JOIN tfr__numbers AS numbers
WHERE
  NOT totals.year IS NULL
  AND totals.births_all > 0
  AND totals.birth_ages >= 20
  AND NOT totals.from_survey
  AND numbers.n BETWEEN 1 AND 5
{%- endmacro %}
{# 4abbe0effae11b46 #}
{% macro _duckdb_order_holes__tested_v2(call) -%}
SELECT
  in_time.*,
  is_lacking
  AND COALESCE(LAG(share) OVER along_orders > 0, TRUE)
  AND usual_share - 2 * orderless >= GREATEST(large_share, 0.005) AS has_gone,
  COALESCE(LAG(growth) OVER along_orders >= usual_share / 2, FALSE) AS counts_below,
  LAG(is_lacking) OVER along_orders
  AND share >= large_share
  AND orderless < 0.5
  AND (
    in_time.birth_order < 5 OR coded_order.birth_order IS NULL
  ) AS follows_none
FROM tfr__order_holes__in_time AS in_time
CROSS JOIN tfr__coded_order AS coded_order
WINDOW along_orders AS (PARTITION BY stratum, year, part ORDER BY in_time.birth_order ASC)
{%- endmacro %}
{# 043102221629615e #}
{% macro _duckdb_grouped_cells__placed_v2(call) -%}
SELECT
  folded.stratum,
  folded.year,
  folded.part,
  folded.source,
  folded.is_missing,
  folded.orders,
  folded.is_open,
  folded.births_all - (
    1 - folded.counts_orderless
  ) * folded.births_0 AS births_all,
  folded.counts_orderless * folded.births_0 AS births_0,
  folded.births_1,
  folded.births_2,
  folded.births_3,
  folded.births_4,
  folded.births_5,
  folded.births_6,
  folded.births_7,
  folded.births_8,
  CASE
    WHEN folded.counts_orderless = 1
    THEN folded.squares_all
    ELSE folded.squares_1 + folded.squares_2 + folded.squares_3 + folded.squares_4 + folded.squares_5 + 0 + 0 + 0
  END AS squares_all,
  folded.squares_1,
  folded.squares_2,
  folded.squares_3,
  folded.squares_4,
  folded.squares_5,
  folded.squares_6,
  folded.squares_7,
  folded.squares_8,
  CASE WHEN folded.is_women AND age_groups.is_inside THEN folded.exposure END AS exposure,
  age_groups.group_age,
  age_groups.group_width,
  CASE WHEN folded.has_rates THEN age_groups.own_width ELSE 1 END AS scale
FROM tfr__grouped_cells__folded AS folded
INNER JOIN tfr__age_groups AS age_groups
  ON folded.year = age_groups.year
  AND folded.layout = age_groups.layout
  AND (
    folded.is_women OR NOT folded.folded_age IS NULL
  ) = age_groups.is_women
  AND COALESCE(folded.folded_age, folded.age) = age_groups.age
WHERE
  CASE folded.source WHEN 'births' THEN age_groups.counts_births WHEN 'population' THEN age_groups.is_inside END
{%- endmacro %}
{# 9eff53889320a83c #}
{% macro _duckdb_neighbours__usable_v2(call) -%}
SELECT
  cells.*,
  (
    (
      cells.orders & (
        CAST(1 AS BIGINT) << 1
      )
    ) = 0
  ) AS lacks_1,
  (
    (
      cells.orders & (
        CAST(1 AS BIGINT) << 2
      )
    ) = 0
  ) AS lacks_2,
  (
    (
      cells.orders & (
        CAST(1 AS BIGINT) << 3
      )
    ) = 0
  ) AS lacks_3,
  (
    (
      cells.orders & (
        CAST(1 AS BIGINT) << 4
      )
    ) = 0
  ) AS lacks_4,
  (
    cells.orders < (
      CAST(1 AS BIGINT) << 5
    )
  ) AS lacks_5,
  FALSE AS lacks_6,
  FALSE AS lacks_7,
  FALSE AS lacks_8,
  CASE WHEN cells.exposure > 0 AND NOT cells.is_missing THEN 1 / cells.exposure END AS per_woman,
  totals.has_rates,
  CASE WHEN totals.has_rates THEN 3 * totals.least_births ELSE totals.mean_weight END AS weight_of_one
FROM tfr__grouped_cells AS cells
INNER JOIN tfr__year_totals AS totals
  ON cells.stratum = totals.stratum AND cells.year = totals.year AND cells.part = totals.part
INNER JOIN tfr__own_calendar AS calendar
  ON cells.year = calendar.year AND cells.part = calendar.part
WHERE
  cells.has_births
  AND totals.exposure > 0
  AND NOT totals.has_missing
  AND NOT totals.from_survey
  AND NOT calendar.is_partial
  AND NOT COALESCE(totals.has_month_hole, FALSE)
{%- endmacro %}
{# c32a7a6ea31a27fa #}
{% macro _duckdb_neighbours__by_order_v2(call) -%}
SELECT
  beside.stratum,
  beside.year,
  beside.part,
  beside.age,
  beside.age_width,
  numbers.n AS birth_order,
  beside.is_open,
  beside.has_rates,
  beside.women,
  beside.younger_women,
  beside.older_women,
  beside.age_before,
  beside.age_after,
  beside.per_birth,
  beside.rate_0 AS orderless,
  beside.has_before,
  beside.has_after,
  beside.has_two,
  COALESCE(
    CASE numbers.n
      WHEN 1
      THEN lacks_1
      WHEN 2
      THEN lacks_2
      WHEN 3
      THEN lacks_3
      WHEN 4
      THEN lacks_4
      WHEN 5
      THEN lacks_5
      WHEN 6
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN lacks_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN lacks_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN lacks_8 ELSE NULL END
    END,
    FALSE
  ) AS is_lacking,
  CASE
    WHEN numbers.n = 0
    THEN rate_all
    ELSE CASE numbers.n
      WHEN 1
      THEN rate_1
      WHEN 2
      THEN rate_2
      WHEN 3
      THEN rate_3
      WHEN 4
      THEN rate_4
      WHEN 5
      THEN rate_5
      WHEN 6
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN rate_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN rate_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN rate_8 ELSE NULL END
    END
  END AS rate,
  CASE
    WHEN numbers.n = 0
    THEN younger_all
    ELSE CASE numbers.n
      WHEN 1
      THEN younger_1
      WHEN 2
      THEN younger_2
      WHEN 3
      THEN younger_3
      WHEN 4
      THEN younger_4
      WHEN 5
      THEN younger_5
      WHEN 6
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN younger_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN younger_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN younger_8 ELSE NULL END
    END
  END AS younger,
  CASE
    WHEN numbers.n = 0
    THEN older_all
    ELSE CASE numbers.n
      WHEN 1
      THEN older_1
      WHEN 2
      THEN older_2
      WHEN 3
      THEN older_3
      WHEN 4
      THEN older_4
      WHEN 5
      THEN older_5
      WHEN 6
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN older_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN older_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN older_8 ELSE NULL END
    END
  END AS older,
  CASE
    WHEN numbers.n = 0
    THEN before_all
    ELSE CASE numbers.n
      WHEN 1
      THEN before_1
      WHEN 2
      THEN before_2
      WHEN 3
      THEN before_3
      WHEN 4
      THEN before_4
      WHEN 5
      THEN before_5
      WHEN 6
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN before_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN before_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN before_8 ELSE NULL END
    END
  END AS year_before,
  CASE
    WHEN numbers.n = 0
    THEN after_all
    ELSE CASE numbers.n
      WHEN 1
      THEN after_1
      WHEN 2
      THEN after_2
      WHEN 3
      THEN after_3
      WHEN 4
      THEN after_4
      WHEN 5
      THEN after_5
      WHEN 6
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN after_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN after_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN CAST(NULL AS BOOLEAN) THEN after_8 ELSE NULL END
    END
  END AS year_after,
  CASE WHEN numbers.n = 0 THEN beside.second_all END AS second_year
FROM tfr__neighbours__beside AS beside
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 5
{%- endmacro %}
{# 555dbb21bcd73abe #}
{% macro _duckdb_own_years__joined_v2(call) -%}
SELECT
  wanted.*,
  CASE
    WHEN wanted.is_partial
    THEN '<<partial_period>>'
    WHEN totals.stratum IS NULL OR (
      wanted.has_rates AND NOT totals.has_births
    )
    THEN '<<year_without_births>>'
    WHEN totals.exposure = 0
    THEN NULLIF(
      CONCAT_WS('', '<<year_without_women>>', CASE WHEN NOT (
        NOT {{ call.sql.men }} IS NULL
      ) THEN found.null_finding END),
      ''
    )
    WHEN NOT totals.has_births AND totals.exposure * wanted.duration >= 200
    THEN '<<year_without_births>>'
    WHEN totals.has_ageless_missing
    THEN '<<missing_value>>'
    WHEN totals.births_all > 0 AND totals.aged_all = 0
    THEN '<<no_known_age>>'
    ELSE NULLIF(
      CONCAT_WS(
        '',
        found.null_finding,
        CASE
          WHEN wanted.stops_short
          THEN CASE
            WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)stops_short(\W|$)')
            THEN '<<stops_short>>'
          END
        END,
        CASE
          WHEN wanted.undated_share > 2 * 0.005
          THEN CASE
            WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)unknown_year(\W|$)')
            THEN '<<many_undated>>'
          END
        END
      ),
      ''
    )
  END AS null_finding,
  NULLIF(
    CONCAT_WS('', found.note_finding, CASE WHEN wanted.has_births_without_women THEN '<<births_in_strata_without_women>>' END),
    ''
  ) AS note_finding,
  found.parity_finding,
  totals.orderless_finding,
  1 + COALESCE(ageless.ageless_share, 0) AS women_factor,
  COALESCE(totals.layout, 101) AS layout,
  CASE WHEN totals.has_births AND NOT totals.has_missing THEN totals.births_all END AS births_all,
  COALESCE(totals.mean_weight, 1) AS mean_weight,
  wanted.has_orders AND COALESCE(totals.aged_0 + totals.ageless_0 <= totals.births_all / 2, TRUE) AS has_most_orders,
  totals.births_all - totals.aged_all AS ageless_all,
  totals.aged_0 AS orderless_aged,
  COALESCE(totals.ageless_0 / NULLIF(totals.aged_0, 0), 0) AS by_own_ages_0,
  COALESCE(totals.ageless_1 / NULLIF(totals.aged_1, 0), 0) AS by_own_ages_1,
  COALESCE(totals.ageless_2 / NULLIF(totals.aged_2, 0), 0) AS by_own_ages_2,
  COALESCE(totals.ageless_3 / NULLIF(totals.aged_3, 0), 0) AS by_own_ages_3,
  COALESCE(totals.ageless_4 / NULLIF(totals.aged_4, 0), 0) AS by_own_ages_4,
  COALESCE(totals.ageless_5 / NULLIF(totals.aged_5, 0), 0) AS by_own_ages_5,
  COALESCE(totals.ageless_6 / NULLIF(totals.aged_6, 0), 0) AS by_own_ages_6,
  COALESCE(totals.ageless_7 / NULLIF(totals.aged_7, 0), 0) AS by_own_ages_7,
  COALESCE(totals.ageless_8 / NULLIF(totals.aged_8, 0), 0) AS by_own_ages_8,
  CASE WHEN totals.aged_0 = 0 THEN totals.ageless_0 / NULLIF(totals.aged_all, 0) END AS by_all_ages_0,
  CASE WHEN totals.aged_1 = 0 THEN totals.ageless_1 / NULLIF(totals.aged_all, 0) END AS by_all_ages_1,
  CASE WHEN totals.aged_2 = 0 THEN totals.ageless_2 / NULLIF(totals.aged_all, 0) END AS by_all_ages_2,
  CASE WHEN totals.aged_3 = 0 THEN totals.ageless_3 / NULLIF(totals.aged_all, 0) END AS by_all_ages_3,
  CASE WHEN totals.aged_4 = 0 THEN totals.ageless_4 / NULLIF(totals.aged_all, 0) END AS by_all_ages_4,
  CASE WHEN totals.aged_5 = 0 THEN totals.ageless_5 / NULLIF(totals.aged_all, 0) END AS by_all_ages_5,
  CASE WHEN totals.aged_6 = 0 THEN totals.ageless_6 / NULLIF(totals.aged_all, 0) END AS by_all_ages_6,
  CASE WHEN totals.aged_7 = 0 THEN totals.ageless_7 / NULLIF(totals.aged_all, 0) END AS by_all_ages_7,
  CASE WHEN totals.aged_8 = 0 THEN totals.ageless_8 / NULLIF(totals.aged_all, 0) END AS by_all_ages_8,
  (
    totals.aged_1 + totals.ageless_1
  ) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_1,
  (
    totals.aged_2 + totals.ageless_2
  ) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_2,
  (
    totals.aged_3 + totals.ageless_3
  ) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_3,
  (
    totals.aged_4 + totals.ageless_4
  ) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_4,
  (
    totals.aged_5 + totals.ageless_5
  ) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_5,
  (
    totals.aged_6 + totals.ageless_6
  ) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_6,
  (
    totals.aged_7 + totals.ageless_7
  ) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_7,
  (
    totals.aged_8 + totals.ageless_8
  ) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_8
FROM tfr__own_years__wanted AS wanted
LEFT JOIN tfr__year_totals AS totals
  ON wanted.stratum = totals.stratum AND wanted.year = totals.year AND wanted.part = totals.part
LEFT JOIN tfr__own_years__found AS found
  ON wanted.stratum = found.stratum AND wanted.year = found.year AND wanted.part = found.part
LEFT JOIN tfr__own_years__ageless AS ageless
  ON wanted.stratum = ageless.stratum AND wanted.year = ageless.year
{%- endmacro %}
{# cff5d9778be853d3 #}
{% macro _duckdb_periods__pooled_v3(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  MAX(open_order) AS open_order,
  NOT BOOL_OR(
    CAST(has_rates
    OR COALESCE(
      CONTAINS(null_finding, '<<doubtful_total>>')
      OR CONTAINS(null_finding, '<<total_rows>>')
      OR CONTAINS(null_finding, '<<levels_overlap>>')
      OR CONTAINS(null_finding, '<<repeated_rows>>')
      OR CONTAINS(null_finding, '<<several_versions>>')
      OR CONTAINS(null_finding, '<<both_repeated>>')
      OR CONTAINS(null_finding, '<<equal_parts>>')
      OR CONTAINS(null_finding, '<<cumulative_months>>'),
      FALSE
    ) AS BOOLEAN)
  ) AS has_counts,
  BOOL_OR(CAST(from_survey AS BOOLEAN)) AS from_survey,
  BOOL_AND(CAST(orders_known AS BOOLEAN)) AS orders_known,
  SUM(births_all) AS births_given,
  NULLIF(
    CONCAT_WS(
      '',
      (
        LISTAGG(null_finding, '')
      ),
      CASE WHEN NOT BOOL_AND(CAST(is_whole_pool AS BOOLEAN)) THEN '<<incomplete_pool>>' END
    ),
    ''
  ) AS null_finding,
  NULLIF(
    CONCAT_WS(
      '',
      (
        LISTAGG(note_finding, '')
      ),
      (
        LISTAGG(parity_finding, '')
      ),
      CASE
        WHEN COALESCE(
          (
            SUM(
              (
                stratum_years.ageless_all + CASE WHEN stratum_years.orders_known THEN stratum_years.orderless_aged ELSE 0 END
              )
            )
          ) > 2 * 0.005 * (
            SUM(births_all)
          ),
          FALSE
        )
        THEN '<<many_unknowns>>'
      END,
      CASE WHEN BOOL_OR(CAST(has_undated_births AS BOOLEAN)) THEN '<<unknown_year>>' END,
      CASE
        WHEN NOT BOOL_OR(CAST(has_orders AS BOOLEAN))
        THEN '<<no_order>>'
        WHEN NOT BOOL_AND(CAST(has_most_orders AS BOOLEAN))
        THEN '<<mostly_unknown_order>>'
        WHEN NOT MAX(coded_order) IS NULL
        THEN '<<coded_order>>' || CAST(MAX(coded_order) AS TEXT)
        WHEN MAX(open_order) < 5
        THEN '<<low_open_order>>' || CAST(MAX(open_order) AS TEXT)
      END
    ),
    ''
  ) AS note_finding
FROM tfr__own_years AS stratum_years
GROUP BY
  stratum,
  pool,
  part
{%- endmacro %}
{# 157851159f548069 #}
{% macro _duckdb_spread_cells__ordered_v4(call) -%}
SELECT
  *,
  births_1 + births_2 + births_3 + births_4 + births_5 + 0 + 0 + 0 AS births_known
FROM tfr__grid_cells AS filled_cells
{%- endmacro %}
{# c78a767af4f85485 #}
{% macro _duckdb_spread_cells__opened_v2(call) -%}
SELECT
  *,
  CASE WHEN 1 >= open_order THEN spread_1 ELSE 0 END + CASE WHEN 2 >= open_order THEN spread_2 ELSE 0 END + CASE WHEN 3 >= open_order THEN spread_3 ELSE 0 END + CASE WHEN 4 >= open_order THEN spread_4 ELSE 0 END + CASE WHEN 5 >= open_order THEN spread_5 ELSE 0 END + 0 + 0 + 0 AS spread_open,
  CASE WHEN 1 >= open_order THEN mean_weight * spread_1 + excess_1 ELSE 0 END + CASE WHEN 2 >= open_order THEN mean_weight * spread_2 + excess_2 ELSE 0 END + CASE WHEN 3 >= open_order THEN mean_weight * spread_3 + excess_3 ELSE 0 END + CASE WHEN 4 >= open_order THEN mean_weight * spread_4 + excess_4 ELSE 0 END + CASE WHEN 5 >= open_order THEN mean_weight * spread_5 + excess_5 ELSE 0 END + 0 + 0 + 0 AS squares_open
FROM tfr__spread_cells__spread AS spread
{%- endmacro %}
{# add2c0113d2bae63 #}
{% macro _duckdb_father_neighbours__summed(call) -%}
SELECT
  labels.stratum,
  born.year,
  born.from_age,
  born.until_age,
  born.is_open,
  SUM(born.amount) AS amount,
  SUM(born.squares) AS squares
FROM tfr__father_ages AS born
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}born.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  NOT born.first_age IS NULL AND born.amount > 0 AND NOT born.year IS NULL
GROUP BY
  labels.stratum,
  born.year,
  born.from_age,
  born.until_age,
  born.is_open
{%- endmacro %}
{# a8d84e19e720bc47 #}
{% macro _duckdb_father_neighbours__scoped(call) -%}
SELECT
  CASE WHEN scopes.n = 0 THEN summed.stratum ELSE 0 END AS stratum,
  CASE WHEN scopes.n < 2 THEN summed.year ELSE 0 END AS year,
  summed.from_age,
  summed.until_age,
  summed.is_open,
  summed.amount,
  summed.squares
FROM tfr__father_neighbours__summed AS summed
CROSS JOIN tfr__numbers AS scopes
WHERE
  scopes.n <= 2
{%- endmacro %}
{# 184316d23f25ca49 #}
{% macro _duckdb_father_neighbours__pooled(call) -%}
SELECT
  stratum,
  year,
  from_age,
  until_age,
  until_age - from_age + 1 AS width,
  BOOL_OR(CAST(is_open AS BOOLEAN)) AS is_open,
  SUM(amount) * (
    (
      SUM(SUM(amount)) OVER in_year
    ) / NULLIF((
      SUM(SUM(squares)) OVER in_year
    ), 0)
  ) AS born
FROM tfr__father_neighbours__scoped AS scoped
GROUP BY
  stratum,
  year,
  from_age,
  until_age
WINDOW in_year AS (PARTITION BY stratum, year)
{%- endmacro %}
{# 603c6d1b140f88cb #}
{% macro _duckdb_father_neighbours__reached(call) -%}
SELECT
  *,
  MAX(until_age) OVER (PARTITION BY stratum, year ORDER BY from_age ASC, until_age ASC) AS reach
FROM tfr__father_neighbours__pooled AS pooled
{%- endmacro %}
{# 961d61e1ab3971a2 #}
{% macro _duckdb_father_neighbours(call) -%}
SELECT
  *,
  SUM(born) OVER in_year AS all_born,
  SUM(width) OVER in_year >= 12 AS is_schedule,
  SUM(born) OVER (PARTITION BY stratum, year ORDER BY until_age ASC RANGE BETWEEN 4 PRECEDING AND CURRENT ROW) AS in_five_ages,
  from_age - COALESCE(LAG(reach) OVER along_ages, -1) - 1 AS empty_below,
  COALESCE(LEAD(from_age) OVER along_ages, 100) - reach - 1 AS empty_above,
  LEAD(from_age) OVER along_ages IS NULL AS is_last,
  width * GREATEST(
    CASE WHEN LAG(reach) OVER along_ages >= from_age - 1 THEN LAG(born / width) OVER along_ages ELSE 0 END,
    CASE WHEN LEAD(from_age) OVER along_ages <= reach + 1 THEN LEAD(born / width) OVER along_ages ELSE 0 END
  ) AS beside
FROM tfr__father_neighbours__reached AS reached
WINDOW in_year AS (PARTITION BY stratum, year), along_ages AS (PARTITION BY stratum, year ORDER BY from_age ASC, until_age ASC)
{%- endmacro %}
{# 4538380238b2b605 #}
{% macro _duckdb_father_findings__shaped(call) -%}
SELECT
  *,
  NOT is_open
  AND LEAST(empty_below, empty_above) >= 0
  AND born - beside > 0.001 * all_born
  AND born > beside * CASE
    WHEN is_last AND width = 1 AND from_age >= {{ call.sql.max_age }}
    THEN 15
    WHEN width > 1 AND from_age >= 45
    THEN 1.6
    ELSE 5
  END AS stands_out,
  born * POWER(0.55, width) AS predicted_below,
  (
    in_five_ages * POWER(0.75, 5)
  ) * (
    1 - POWER(0.75, empty_above)
  ) AS predicted_above
FROM tfr__father_neighbours AS father_neighbours
{%- endmacro %}
{# 56c09fff28de5ce4 #}
{% macro _duckdb_father_findings__tested(call) -%}
SELECT
  *,
  stands_out
  AND (
    (
      is_schedule AND (
        POWER((
          born - beside
        ), 2) > 25 * (
          1 * (
            born + beside
          )
        )
      )
    )
    OR (
      from_age >= 60
      AND (
        born > (
          all_born * (
            0.02 * POWER(0.85, from_age - 60)
          )
        ) + 5 * SQRT((
          all_born * (
            0.02 * POWER(0.85, from_age - 60)
          )
        )) + 2
      )
    )
  ) AS is_heap,
  CASE
    WHEN NOT is_schedule
    THEN NULL
    WHEN empty_below > 0
    AND from_age > {{ call.sql.min_age }}
    AND from_age <= {{ call.sql.max_age }}
    AND predicted_below >= GREATEST(30, 0.001 * all_born)
    THEN from_age - 1
    WHEN empty_above > 0
    AND reach + 1 BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }}
    AND (
      2 * predicted_above >= 30
    )
    AND predicted_above > 0.001 * all_born
    THEN reach + 1
  END AS empty_age
FROM tfr__father_findings__shaped AS shaped
{%- endmacro %}
{# 71e0d6902ecd4ab5 #}
{% macro _duckdb_father_findings__pools(call) -%}
SELECT
  own.stratum,
  own.year,
  MAX(CASE WHEN pool.is_heap AND own.stands_out AND own.from_age = pool.from_age THEN pool.from_age END) AS heaped_age,
  MIN(pool.empty_age) AS empty_age
FROM tfr__father_findings__tested AS own
CROSS JOIN tfr__father_findings__tested AS pool
WHERE
  own.stratum <> 0
  AND pool.stratum = 0
  AND pool.year IN (0, own.year)
  AND (
    pool.is_heap OR NOT pool.empty_age IS NULL
  )
GROUP BY
  own.stratum,
  own.year
{%- endmacro %}
{# 7f3bef37947a96f0 #}
{% macro _duckdb_father_findings__years(call) -%}
SELECT
  stratum,
  year,
  MAX(CASE WHEN is_heap THEN from_age END) AS heaped_age,
  MIN(empty_age) AS empty_age,
  (
    (
      SUM(CASE WHEN from_age >= GREATEST(60, {{ call.sql.max_age }} + 1) AND NOT is_open THEN born ELSE 0 END)
    ) > (
      (
        SUM(born)
      ) * (
        0.02 * POWER(0.85, 0)
      )
    ) + 5 * SQRT((
      (
        SUM(born)
      ) * (
        0.02 * POWER(0.85, 0)
      )
    )) + 2
  ) AS are_too_old
FROM tfr__father_findings__tested AS tested
WHERE
  stratum <> 0
GROUP BY
  stratum,
  year
{%- endmacro %}
{# af7fd62b1012d11b #}
{% macro _duckdb_father_findings(call) -%}
SELECT
  years.stratum,
  years.year,
  COALESCE(
    CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)heap_of_fathers(\W|$)')
      THEN '<<heap_of_fathers>>' || CAST(COALESCE(years.heaped_age, pools.heaped_age) AS TEXT)
    END,
    CASE
      WHEN years.are_too_old
      THEN CASE
        WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)old_fathers(\W|$)')
        THEN '<<old_fathers>>'
      END
    END,
    CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)ages_without_fathers(\W|$)')
      THEN '<<ages_without_fathers>>' || CAST(COALESCE(years.empty_age, pools.empty_age) AS TEXT)
    END
  ) AS null_finding
FROM tfr__father_findings__years AS years
LEFT JOIN tfr__father_findings__pools AS pools
  ON years.stratum = pools.stratum AND years.year = pools.year
{%- endmacro %}
{# a026c8b83388fee3 #}
{% macro _duckdb_father_years__judged(call) -%}
SELECT
  periods.*,
  born.amount,
  born.sample_all,
  born.is_missing,
  born.has_total,
  born.has_mothers_ages,
  born.share_unknown,
  COALESCE(men.has_all_ages, FALSE) AS has_all_men,
  of_ages.null_finding AS ages_finding,
  CASE
    WHEN born.has_mothers_ages AND men.has_all_ages
    THEN periods.null_finding
    ELSE NULLIF(
      (
        REPLACE(
          (
            REPLACE((
              REPLACE(periods.null_finding, '<<ages_cut_short>>', '')
            ), '<<ages_end_abruptly>>', '')
          ),
          '<<rates_step>>',
          ''
        )
      ),
      ''
    )
  END AS found
FROM tfr__periods AS periods
LEFT JOIN tfr__father_years__born AS born
  ON periods.stratum = born.stratum AND periods.year = born.year
LEFT JOIN tfr__father_years__men AS men
  ON periods.stratum = men.stratum AND periods.year = men.year
LEFT JOIN tfr__father_findings AS of_ages
  ON periods.stratum = of_ages.stratum AND periods.year = of_ages.year
{%- endmacro %}
{# 2636f87a26dfb360 #}
{% macro _duckdb_father_years__decided(call) -%}
SELECT
  *,
  COALESCE(
    found,
    CASE
      WHEN is_missing
      THEN '<<missing_value>>'
      WHEN has_total
      THEN '<<total_of_fathers>>'
      WHEN NOT has_all_men
      THEN '<<ages_without_men>>'
      WHEN share_unknown > 0.5
      THEN '<<most_fathers_unknown>>'
      ELSE ages_finding
    END
  ) AS obstacle
FROM tfr__father_years__judged AS judged
{%- endmacro %}
{# 5dbd09d07c0ecac8 #}
{% macro _duckdb_father_years(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  year,
  CASE
    WHEN has_counts AND NOT has_total IS TRUE AND NOT is_missing IS TRUE
    THEN COALESCE(births_given, CASE WHEN found IS NULL THEN 0 END)
  END AS births_all,
  births_given / NULLIF(amount, 0) AS births_factor,
  CASE WHEN has_counts AND NOT has_total AND NOT is_missing THEN share_unknown END AS share_unknown,
  obstacle AS null_finding,
  NULLIF(
    CONCAT_WS(
      '',
      (
        REPLACE(note_finding, '<<many_unknowns>>', '')
      ),
      CASE
        WHEN obstacle IS NULL
        THEN NULLIF(
          CONCAT_WS(
            '',
            CASE
              WHEN share_unknown > 0.01
              THEN NULLIF(CONCAT_WS('', '<<fathers_spread>>', CASE WHEN NOT has_mothers_ages THEN '<<no_mothers_ages>>' END), '')
            END,
            CASE WHEN sample_all > 0 AND sample_all < 100 - 0.5 THEN '<<few_fathers>>' END
          ),
          ''
        )
      END
    ),
    ''
  ) AS note_finding
FROM tfr__father_years__decided AS decided
{%- endmacro %}
{# 027f3ef4460cddba #}
{% macro _duckdb_spread_fathers__summed(call) -%}
SELECT
  labels.stratum,
  born.year,
  born.mother_age,
  born.mother_age - born.mother_age % 5 AS mother_group,
  born.first_age,
  born.last_age,
  CASE WHEN born.first_age IS NULL THEN 0 ELSE born.amount END AS known,
  CASE WHEN born.first_age IS NULL THEN born.amount ELSE 0 END AS lacking
FROM tfr__father_ages AS born
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}born.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
{%- endmacro %}
{# 19affa0aa2c54f2f #}
{% macro _duckdb_spread_fathers__pooled(call) -%}
SELECT
  *,
  CASE WHEN mother_age IS NULL THEN 0 ELSE SUM(known) OVER at_age END AS known_at_age,
  CASE WHEN mother_age IS NULL THEN 0 ELSE SUM(known) OVER in_group END AS known_in_group,
  SUM(known) OVER in_year AS known_in_year
FROM tfr__spread_fathers__summed AS summed
WINDOW at_age AS (PARTITION BY stratum, year, mother_age), in_group AS (PARTITION BY stratum, year, mother_group), in_year AS (PARTITION BY stratum, year)
{%- endmacro %}
{# 833df4534ea28eb3 #}
{% macro _duckdb_spread_fathers__spread(call) -%}
SELECT
  *,
  1 + COALESCE((
    SUM(lacking) OVER at_age
  ) / NULLIF(known_at_age, 0), 0) + COALESCE((
    SUM(CASE WHEN known_at_age = 0 THEN lacking END) OVER in_group
  ) / NULLIF(known_in_group, 0), 0) + COALESCE((
    SUM(CASE WHEN known_in_group = 0 THEN lacking END) OVER in_year
  ) / NULLIF(known_in_year, 0), 0) AS factor
FROM tfr__spread_fathers__pooled AS pooled
WINDOW at_age AS (PARTITION BY stratum, year, mother_age), in_group AS (PARTITION BY stratum, year, mother_group), in_year AS (PARTITION BY stratum, year)
{%- endmacro %}
{# 92bba3b811d82c56 #}
{% macro _duckdb_spread_fathers(call) -%}
SELECT
  stratum,
  year,
  first_age,
  last_age,
  SUM(known * factor) AS births_all
FROM tfr__spread_fathers__spread AS spread
WHERE
  known > 0
GROUP BY
  stratum,
  year,
  first_age,
  last_age
{%- endmacro %}
{# a21028dcc9b4dcc9 #}
{% macro _duckdb_father_cells(call) -%}
SELECT
  born.stratum,
  born.year,
  born.first_age,
  born.last_age - born.first_age + 1 AS age_width,
  AVG(men.middle_age) AS middle_age,
  MAX(born.births_all * years.births_factor) AS births_all,
  SUM(men.men) AS exposure
FROM tfr__spread_fathers AS born
INNER JOIN tfr__father_years AS years
  ON born.stratum = years.stratum AND born.year = years.year
INNER JOIN tfr__men_by_age AS men
  ON born.stratum = men.stratum AND born.year = men.year AND men.age BETWEEN born.first_age AND born.last_age
WHERE
  years.null_finding IS NULL
GROUP BY
  born.stratum,
  born.year,
  born.first_age,
  born.last_age
{%- endmacro %}
{# 213b8312a8ca7aa8 #}
{% macro _duckdb_settings_v6(call) -%}
SELECT
  has_rates,
  NOT error_finding IS NULL AS has_bad_rows,
  COALESCE(from_survey, FALSE) AS from_survey,
  NOT highest_order IS NULL AS has_orders,
  COALESCE({{ call.sql.top_order }}, GREATEST(LEAST(5, highest_order, highest_parity + 1), 2)) AS open_order,
  strata_count > 100000 OR strata_count * period_count > 10000000 AS is_too_large,
  COALESCE(
    error_finding,
    CASE
      WHEN births_all > 0 AND first_year IS NULL AND {{ call.sql.period }} <> 'year'
      THEN '<<no_known_part>>'
      WHEN first_year IS NULL OR births_all = 0
      THEN '<<no_known_year>>'
      WHEN has_rates AND (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<rates_with_population>>'
      WHEN NOT has_rates AND NOT has_exposure AND NOT (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<no_population>>'
      WHEN NOT has_women
      THEN '<<no_women>>population'
      WHEN has_census AND NOT has_census_women
      THEN '<<no_women>>census'
      WHEN (
        mean_weight BETWEEN 3.02 AND 3.8 OR mean_weight BETWEEN 6.7 AND 8.3 OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END > 0.016 * mean_weight
      AND NOT from_survey
      AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)babys_weight(\W|$)')
      THEN '<<babys_weight>>'
      WHEN has_grouped_census AND NOT {{ call.sql.split_ages }}
      THEN '<<grouped_census>>'
      WHEN NOT {{ call.sql.census }} IS NULL AND NOT census_meets_births
      THEN '<<census_of_other_years>>'
      WHEN has_parity_totals
      THEN '<<total_of_parities>>'
      WHEN {{ call.sql.top_order }} > highest_parity + 1
      THEN '<<top_order_above_parity>>' || CAST(highest_parity + 1 AS TEXT)
      WHEN strata_count > 100000 OR strata_count * period_count > 10000000
      THEN '<<too_many_strata>>' || CAST(strata_count AS TEXT)
    END
  ) AS error_finding
FROM tfr__settings__whole AS whole
{%- endmacro %}
{# 9ea41d60ef220727 #}
{% macro _duckdb_split_names_v2(call) -%}
SELECT
  UNNEST(STR_SPLIT(REPLACE(CAST(NULL AS TEXT), '|', '<>'), '<>')) AS name
{%- endmacro %}
{# 3fbd2dd914cc9667 #}
{% macro _duckdb_split_counts__labelled_v2(call) -%}
SELECT
  born.stratum,
  born.year,
  born.part,
  born.amount,
  born.heads,
  split_names.name,
  TRIM(SPLIT_PART(SPLIT_PART(born.levels, '<>' || split_names.name || '=', 2), '<>', 1)) AS label
FROM tfr__counted_groups AS born
CROSS JOIN tfr__split_names AS split_names
WHERE
  FALSE
{%- endmacro %}
{# f1ff8dc89e12be27 #}
{% macro _duckdb_women_by_single_age__noted(call) -%}
SELECT DISTINCT
  stratum,
  year
FROM tfr__stratum_years AS stratum_years
WHERE
  NOT parity_finding IS NULL
{%- endmacro %}
{# ccbfd5997c8b764c #}
{% macro _duckdb_women_by_single_age__widened(call) -%}
SELECT
  given.*,
  noted.stratum IS NULL AS is_trusted,
  COALESCE(
    given.age_width,
    CASE
      WHEN CASE given.source WHEN 'census' THEN years.has_grouped_census ELSE years.women_in_fives END
      THEN 5
      ELSE 1
    END
  ) AS width
FROM tfr__tallies AS given
INNER JOIN tfr__year_totals AS years
  ON given.stratum = years.stratum AND given.year = years.year AND given.part = years.part
LEFT JOIN tfr__women_by_single_age__noted AS noted
  ON given.stratum = noted.stratum AND given.year = noted.year
WHERE
  given.source <> 'births' AND NOT given.age IS NULL AND NOT given.is_missing AND given.part = 1
{%- endmacro %}
{# 0adf91831f46427e #}
{% macro _duckdb_women_by_single_age__single(call) -%}
SELECT
  *,
  UNNEST(GENERATE_SERIES(age, age + LEAST(width, 69) - 1)) AS single_age
FROM tfr__women_by_single_age__widened AS widened
{%- endmacro %}
{# 88c3a0367fcc7db7 #}
{% macro _duckdb_women_by_single_age__ranked(call) -%}
SELECT
  stratum,
  year,
  single_age,
  age,
  MAX(CASE WHEN source = 'population' AND width = 1 THEN exposure END) OVER (PARTITION BY stratum, year, single_age) AS women,
  CASE WHEN is_trusted THEN women_1 / NULLIF(women_0, 0) END AS counted_1,
  CASE WHEN is_trusted THEN women_2 / NULLIF(women_0, 0) END AS counted_2,
  CASE WHEN is_trusted THEN women_3 / NULLIF(women_0, 0) END AS counted_3,
  CASE WHEN is_trusted THEN women_4 / NULLIF(women_0, 0) END AS counted_4,
  CASE WHEN is_trusted THEN women_5 / NULLIF(women_0, 0) END AS counted_5,
  CASE WHEN is_trusted THEN women_6 / NULLIF(women_0, 0) END AS counted_6,
  CASE WHEN is_trusted THEN women_7 / NULLIF(women_0, 0) END AS counted_7,
  CASE WHEN is_trusted THEN women_8 / NULLIF(women_0, 0) END AS counted_8,
  ROW_NUMBER() OVER (PARTITION BY stratum, year, single_age ORDER BY women_0 > 0 DESC, source ASC) AS preference
FROM tfr__women_by_single_age__single AS single
{%- endmacro %}
{# c741d3fc9c593a94 #}
{% macro _duckdb_women_by_single_age(call) -%}
SELECT
  stratum,
  year,
  single_age AS age,
  women,
  age AS counted_from,
  counted_1,
  counted_2,
  counted_3,
  counted_4,
  counted_5,
  counted_6,
  counted_7,
  counted_8
FROM tfr__women_by_single_age__ranked AS ranked
WHERE
  preference = 1
{%- endmacro %}
{# 7df3aaf482bdf012 #}
{% macro _duckdb_level_sums__summed_v4(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(levels, '') AS levels,
  month,
  year,
  age,
  COALESCE(SUM(amount), 0) AS amount,
  COUNT(amount) < COUNT(*) AS is_missing
FROM tfr__level_sums__given AS given
WHERE
  NOT year IS NULL
  AND (
    NOT levels IS NULL
    OR NOT month IS NULL
    OR (
      {{ call.sql.totals }} OR {{ call.sql.subtotals }} OR {{ call.sql.spread_unknown }}
    )
  )
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(levels, ''),
  month,
  year,
  age
{%- endmacro %}
{# 3aef010af735e8c1 #}
{% macro _duckdb_level_sums__numbered_v4(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  ROW_NUMBER() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS place,
  CASE
    WHEN (
      {{ call.sql.totals }} OR {{ call.sql.subtotals }} OR {{ call.sql.spread_unknown }}
    )
    THEN concat({% for n in call.strata %}'<>by column {{ n }}=', coalesce(CAST(strata_{{ n }} AS TEXT), ''){{ '' if loop.last else ', ' }}{% endfor %})
    ELSE ''
  END AS as_levels
FROM tfr__level_sums__summed AS summed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
{# aaa3a59b336e3669 #}
{% macro _duckdb_method_guard(call) -%}
SELECT
  CASE
    WHEN {{ call.sql.method }} = 'exponential'
    THEN '<<exponential_method>>'
    WHEN NOT COALESCE({{ call.sql.method }}, '') IN ('linear', 'discrete', 'half_year')
    THEN '<<bad_method>>'
  END AS error_finding
{%- endmacro %}
{# 91008076dbb07198 #}
{% macro _duckdb_late_guard__applied_v2(call) -%}
SELECT
  CASE
    WHEN NOT {{ call.sql.late }} IN ('estimate', 'as_registered')
    THEN '<<bad_late>>'
    WHEN COUNT(*) > 0
    THEN NULL
    WHEN {{ call.sql.late }} = 'estimate'
    THEN '<<needs_registration>>'
  END AS error_finding
FROM tfr__registrations AS registrations
{%- endmacro %}
{# a8524bca5c963d99 #}
{% macro _duckdb_registration_lags__months_v2(call) -%}
SELECT
  counted_in,
  registered,
  SUM(SUM(amount)) OVER (PARTITION BY counted_in ORDER BY registered DESC) < (
    1 + 0.05
  ) * SUM(amount) AS is_end,
  (
    MAX(MAX(last_day)) OVER (PARTITION BY registered) >= 25
    OR MIN(MIN(first_day)) OVER () = MAX(MAX(last_day)) OVER ()
  )
  AND registered < COALESCE(
    CAST(12 * (
      YEAR(CAST(CASE WHEN REGEXP_MATCHES(CAST(NULL AS TEXT), '^\d{4}-\d\d-\d\d') THEN CAST(NULL AS TEXT) END AS DATE))
    ) + (
      MONTH(CAST(CASE WHEN REGEXP_MATCHES(CAST(NULL AS TEXT), '^\d{4}-\d\d-\d\d') THEN CAST(NULL AS TEXT) END AS DATE))
    ) AS INT) + CASE
      WHEN DAY(CAST(CASE WHEN REGEXP_MATCHES(CAST(NULL AS TEXT), '^\d{4}-\d\d-\d\d') THEN CAST(NULL AS TEXT) END AS DATE)) = (
        (
          (
            367 * (
              (
                MONTH(CAST(CASE WHEN REGEXP_MATCHES(CAST(NULL AS TEXT), '^\d{4}-\d\d-\d\d') THEN CAST(NULL AS TEXT) END AS DATE))
              ) + 1
            ) - 362
          ) // 12 - CASE
            WHEN (
              (
                MONTH(CAST(CASE WHEN REGEXP_MATCHES(CAST(NULL AS TEXT), '^\d{4}-\d\d-\d\d') THEN CAST(NULL AS TEXT) END AS DATE))
              ) + 1
            ) > 2
            THEN 2 - CASE
              WHEN (
                YEAR(CAST(CASE WHEN REGEXP_MATCHES(CAST(NULL AS TEXT), '^\d{4}-\d\d-\d\d') THEN CAST(NULL AS TEXT) END AS DATE))
              ) % 4 = 0
              AND (
                (
                  YEAR(CAST(CASE WHEN REGEXP_MATCHES(CAST(NULL AS TEXT), '^\d{4}-\d\d-\d\d') THEN CAST(NULL AS TEXT) END AS DATE))
                ) % 100 <> 0
                OR (
                  YEAR(CAST(CASE WHEN REGEXP_MATCHES(CAST(NULL AS TEXT), '^\d{4}-\d\d-\d\d') THEN CAST(NULL AS TEXT) END AS DATE))
                ) % 400 = 0
              )
              THEN 1
              ELSE 0
            END
            ELSE 0
          END
        ) - (
          (
            367 * (
              MONTH(CAST(CASE WHEN REGEXP_MATCHES(CAST(NULL AS TEXT), '^\d{4}-\d\d-\d\d') THEN CAST(NULL AS TEXT) END AS DATE))
            ) - 362
          ) // 12 - CASE
            WHEN (
              MONTH(CAST(CASE WHEN REGEXP_MATCHES(CAST(NULL AS TEXT), '^\d{4}-\d\d-\d\d') THEN CAST(NULL AS TEXT) END AS DATE))
            ) > 2
            THEN 2 - CASE
              WHEN (
                YEAR(CAST(CASE WHEN REGEXP_MATCHES(CAST(NULL AS TEXT), '^\d{4}-\d\d-\d\d') THEN CAST(NULL AS TEXT) END AS DATE))
              ) % 4 = 0
              AND (
                (
                  YEAR(CAST(CASE WHEN REGEXP_MATCHES(CAST(NULL AS TEXT), '^\d{4}-\d\d-\d\d') THEN CAST(NULL AS TEXT) END AS DATE))
                ) % 100 <> 0
                OR (
                  YEAR(CAST(CASE WHEN REGEXP_MATCHES(CAST(NULL AS TEXT), '^\d{4}-\d\d-\d\d') THEN CAST(NULL AS TEXT) END AS DATE))
                ) % 400 = 0
              )
              THEN 1
              ELSE 0
            END
            ELSE 0
          END
        )
      )
      THEN 1
      ELSE 0
    END,
    registered + 1
  ) AS is_full
FROM tfr__registration_lags__laddered AS laddered
WHERE
  NOT is_loaded
GROUP BY
  counted_in,
  registered
{%- endmacro %}
{# 63c73f7797408497 #}
{% macro _duckdb_settings_v7(call) -%}
SELECT
  has_rates,
  NOT error_finding IS NULL AS has_bad_rows,
  COALESCE(from_survey, FALSE) AS from_survey,
  NOT highest_order IS NULL AS has_orders,
  GREATEST(LEAST(5, highest_order, highest_parity + 1), 2) AS open_order,
  strata_count > 100000 OR strata_count * period_count > 10000000 AS is_too_large,
  COALESCE(
    error_finding,
    CASE
      WHEN first_year IS NULL OR births_all = 0
      THEN '<<no_known_year>>'
      WHEN has_rates AND (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<rates_with_population>>'
      WHEN NOT has_rates AND NOT has_exposure AND NOT (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<no_population>>'
      WHEN NOT has_women
      THEN '<<no_women>>population'
      WHEN has_census AND NOT has_census_women
      THEN '<<no_women>>census'
      WHEN (
        mean_weight BETWEEN 3.02 AND 3.8 OR mean_weight BETWEEN 6.7 AND 8.3 OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * 1 > 0.016 * mean_weight
      AND NOT from_survey
      AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)babys_weight(\W|$)')
      THEN '<<babys_weight>>'
      WHEN has_grouped_census
      THEN '<<grouped_census>>'
      WHEN has_parity_totals
      THEN '<<total_of_parities>>'
      WHEN NULL > highest_parity + 1
      THEN '<<top_order_above_parity>>' || CAST(highest_parity + 1 AS TEXT)
      WHEN strata_count > 100000 OR strata_count * period_count > 10000000
      THEN '<<too_many_strata>>' || CAST(strata_count AS TEXT)
    END
  ) AS error_finding
FROM tfr__settings__whole AS whole
{%- endmacro %}
{# 77d9c9378de58b61 #}
{% macro _duckdb_monthly_guard(call) -%}
SELECT
  COALESCE(
    MAX(totals.error_finding),
    CASE
      WHEN COUNT(CASE WHEN totals.month BETWEEN 1 AND 12 THEN totals.year + totals.amount END) = 0
      THEN '<<totals_lack_months>>'
      WHEN MIN(totals.amount) < 0
      THEN '<<negative_births>>in the totals'
      WHEN (
        SELECT
          settings.has_rates
        FROM tfr__settings AS settings
      )
      THEN '<<needs_counts>>tfr_monthly'
      WHEN BOOL_OR(CAST(totals.has_registration AS BOOLEAN))
      AND (
        SELECT
          COUNT(*)
        FROM tfr__registrations AS registrations
      ) = 0
      THEN '<<totals_registered_late>>'
    END
  ) AS error_finding
FROM tfr__monthly_counts AS totals
{%- endmacro %}
{# 533b12f04ede68f9 #}
{% macro _duckdb_yearly_women__single(call) -%}
SELECT
  women.stratum,
  women.year,
  UNNEST(GENERATE_SERIES(women.age, women.age + COALESCE(women.age_width, totals.layout // 100) - 1)) AS single_age,
  CASE WHEN NOT women.is_missing THEN women.exposure / COALESCE(women.age_width, totals.layout // 100) END AS exposure
FROM tfr__own_tallies AS women
INNER JOIN tfr__year_totals AS totals
  ON women.stratum = totals.stratum AND women.year = totals.year
WHERE
  women.is_women
{%- endmacro %}
{# d5cb5b856a363d5c #}
{% macro _duckdb_yearly_women(call) -%}
SELECT
  stratum,
  year,
  CAST(single_age AS INT) AS age,
  CASE WHEN COUNT(exposure) = COUNT(*) THEN SUM(exposure) END AS exposure
FROM tfr__yearly_women__single AS single
GROUP BY
  stratum,
  year,
  single_age
{%- endmacro %}
{# 9259e7aa92b3df5b #}
{% macro _duckdb_monthly_births__dated(call) -%}
SELECT
  *,
  CAST(12 * year + month AS INT) AS position,
  SUM(amount) OVER (PARTITION BY year, month) >= 30 AS is_large,
  MIN(first_day) OVER (PARTITION BY year, month) AS begins_on,
  MAX(last_day) OVER (PARTITION BY year, month) AS ends_on
FROM tfr__monthly_counts AS monthly_counts
WHERE
  month BETWEEN 1 AND 12 AND NOT CASE WHEN year BETWEEN 0 AND 2500 THEN year END IS NULL
{%- endmacro %}
{# c7cec3e5d178c42f #}
{% macro _duckdb_monthly_births__reach(call) -%}
SELECT
  MIN(position) AS first_month,
  MAX(position) AS last_month,
  MIN(CASE WHEN is_large THEN position END) AS first_large,
  MAX(CASE WHEN is_large THEN position END) AS last_large,
  BOOL_OR(CAST(is_registry AS BOOLEAN)) AS is_registry,
  BOOL_OR(CAST(has_registration AS BOOLEAN)) AS has_registration,
  MIN(first_day) < MAX(last_day) AS has_days
FROM tfr__monthly_births__dated AS dated
{%- endmacro %}
{# 894155852fb8ebd9 #}
{% macro _duckdb_monthly_births__years(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  SUM(amount) < 360 AS is_small,
  SUM(CASE WHEN NOT COALESCE(month BETWEEN 1 AND 12, FALSE) THEN amount END) > 0.01 * SUM(amount) AS has_unknown
FROM tfr__monthly_counts AS monthly_counts
WHERE
  NOT CASE WHEN year BETWEEN 0 AND 2500 THEN year END IS NULL
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year
{%- endmacro %}
{# ebbe8afc6d6b3829 #}
{% macro _duckdb_monthly_births__late(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  born,
  (
    SUM(GREATEST(late_months.amount, late_months.in_time * late_months.weight))
  ) / NULLIF((
    SUM(amount)
  ), 0) AS factor,
  BOOL_AND(CAST(is_usable AND waited >= 0 AS BOOLEAN)) AS is_usable
FROM tfr__late_months AS late_months
WHERE
  is_own
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  born
{%- endmacro %}
{# 3ff821f67cdea08e #}
{% macro _duckdb_monthly_births__listed(call) -%}
SELECT
  {% for n in call.strata %}years.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  years.year,
  numbers.n AS month,
  years.has_unknown,
  CAST(12 * years.year + numbers.n AS INT) BETWEEN reach.first_month AND reach.last_month AS is_reached,
  CASE WHEN own.month IS NULL AND reach.is_registry AND years.is_small THEN 0 ELSE own.amount END AS amount,
  reach.has_days
  AND (
    (
      own.position >= reach.last_large AND own.ends_on < 25
    )
    OR (
      own.position <= reach.first_large AND own.begins_on > 7
    )
  ) AS is_partial,
  COALESCE(late.factor, 1) AS factor,
  late.is_usable
FROM tfr__monthly_births__years AS years
CROSS JOIN tfr__numbers AS numbers
CROSS JOIN tfr__monthly_births__reach AS reach
LEFT JOIN tfr__monthly_births__dated AS own
  ON {% for n in call.strata %}years.strata_{{ n }} IS NOT DISTINCT FROM own.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND years.year = own.year
  AND numbers.n = own.month
LEFT JOIN tfr__monthly_births__late AS late
  ON reach.has_registration
  AND {% for n in call.strata %}years.strata_{{ n }} IS NOT DISTINCT FROM late.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND CAST(12 * years.year + numbers.n AS INT) = late.born
WHERE
  numbers.n > 0
{%- endmacro %}
{# 8f919c11bf8e07be #}
{% macro _duckdb_monthly_births__judged(call) -%}
SELECT
  *,
  CASE
    WHEN amount IS NULL OR NOT is_reached
    THEN '<<missing_month>>'
    WHEN is_partial
    THEN '<<unfinished_month>>'
    WHEN 1 - 1 / factor <= 0.02
    OR {{ call.sql.late }} = 'as_registered'
    OR (
      {{ call.sql.late }} = 'estimate' AND is_usable
    )
    THEN NULL
    ELSE '<<unfinished_month>>'
  END AS null_finding
FROM tfr__monthly_births__listed AS listed
{%- endmacro %}
{# 1676c92ed2335fb3 #}
{% macro _duckdb_monthly_births(call) -%}
SELECT
  {% for n in call.strata %}judged.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum_labels.stratum,
  judged.year,
  judged.month,
  judged.is_reached,
  CASE
    WHEN judged.null_finding IS NULL
    THEN judged.amount * CASE WHEN {{ call.sql.late }} = 'estimate' THEN judged.factor ELSE 1 END
  END AS births_all,
  NULLIF(
    CONCAT_WS(
      '',
      judged.null_finding,
      CASE WHEN judged.has_unknown THEN '<<unknown_months>>' END,
      CASE
        WHEN NOT judged.null_finding IS NULL OR 1 - 1 / judged.factor <= 0.005
        THEN NULL
        WHEN {{ call.sql.late }} = 'estimate'
        THEN '<<estimated_births>>'
        WHEN 1 - 1 / judged.factor > 0.02
        THEN '<<as_registered>>'
        ELSE '<<nearly_finished>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__monthly_births__judged AS judged
LEFT JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}judged.strata_{{ n }} IS NOT DISTINCT FROM stratum_labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
{%- endmacro %}
{# d8cd4fd1861d1f2e #}
{% macro _duckdb_women_by_single_age__noted_v2(call) -%}
SELECT DISTINCT
  stratum,
  year
FROM tfr__own_years AS stratum_years
WHERE
  NOT parity_finding IS NULL
{%- endmacro %}
{# 001dcbacc2e9f557 #}
{% macro _duckdb_women_by_single_age__widened_v2(call) -%}
SELECT
  given.*,
  noted.stratum IS NULL AS is_trusted,
  COALESCE(
    given.age_width,
    CASE
      WHEN CASE given.source WHEN 'census' THEN years.has_grouped_census ELSE years.women_in_fives END
      THEN 5
      ELSE 1
    END
  ) AS width
FROM tfr__own_tallies AS given
INNER JOIN tfr__year_totals AS years
  ON given.stratum = years.stratum AND given.year = years.year AND given.part = years.part
LEFT JOIN tfr__women_by_single_age__noted AS noted
  ON given.stratum = noted.stratum AND given.year = noted.year
WHERE
  given.source <> 'births' AND NOT given.age IS NULL AND NOT given.is_missing AND given.part = 1
{%- endmacro %}
{# 36d5aa1ce0efcf56 #}
{% macro _duckdb_known_durations__kept(call) -%}
SELECT
  given.*,
  COALESCE(
    {{ call.sql.top_order }},
    GREATEST(LEAST(5, MAX(CASE WHEN given.birth_order <= 30 THEN given.birth_order END) OVER ()), 2)
  ) AS open_order
FROM tfr__births_by_previous AS given
LEFT JOIN tfr__left_out_levels AS left_out
  ON left_out.source = 'births'
  AND given.levels = left_out.levels
  AND given.year = left_out.year
  AND {% for n in call.strata %}given.strata_{{ n }} IS NOT DISTINCT FROM left_out.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  left_out.left_out IS NULL
{%- endmacro %}
{# 4607eaedbfbafdff #}
{% macro _duckdb_known_durations(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(RANK() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS INT) AS stratum,
  CASE WHEN year BETWEEN 0 AND 2500 THEN year END AS year,
  open_order,
  CASE WHEN birth_order <= 30 THEN LEAST(birth_order, open_order) END AS birth_order,
  CASE
    WHEN orders_apart = -1
    THEN {{ call.sql.max_duration }}
    WHEN (
      orders_apart = 1 OR (
        orders_apart = 0 AND birth_order >= open_order
      )
    )
    AND year - previous_year BETWEEN 0 AND 60
    THEN LEAST(year - previous_year, {{ call.sql.max_duration }})
  END AS duration,
  orders_apart = -1 AS is_unlinked,
  amount,
  sample_size,
  months,
  covers_from,
  covers_to,
  COALESCE(
    error_finding,
    CASE
      WHEN least_amount < 0
      THEN '<<negative_births>>'
      WHEN amount > 1e300
      THEN '<<infinite_births>>'
      WHEN birth_order < 1
      THEN '<<order_is_parity>>'
    END
  ) AS error_finding
FROM tfr__known_durations__kept AS kept
{%- endmacro %}
{# eae0b13be5ffcaed #}
{% macro _duckdb_progression_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.method }}, '') IN ('life_table', 'henry')
    THEN '<<bad_progression_method>>'
    WHEN NOT COALESCE({{ call.sql.max_duration }} BETWEEN 1 AND 30 AND {{ call.sql.max_duration }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>max_duration<>1<>30'
    WHEN {{ call.sql.pool_years }} <> 1
    THEN '<<pooled_progression>>'
    WHEN COUNT(*) = 0
    THEN '<<no_rows>>'
    WHEN NOT MAX(error_finding) IS NULL
    THEN MAX(error_finding)
    WHEN COUNT(year) = 0
    THEN '<<no_known_year>>'
    WHEN COUNT(birth_order) = 0
    THEN '<<progression_without_order>>'
    WHEN (
      COUNT(DISTINCT stratum)
    ) > 100000 OR (
      COUNT(DISTINCT stratum)
    ) * (
      COUNT(DISTINCT year)
    ) > 10000000
    THEN '<<too_many_strata>>' || CAST(COUNT(DISTINCT stratum) AS TEXT)
  END AS error_finding
FROM tfr__known_durations AS known_durations
{%- endmacro %}
{# 254d87ea317b7035 #}
{% macro _duckdb_first_birth_guard__applied(call) -%}
SELECT
  error_finding
FROM tfr__input_guard AS input_guard
{%- endmacro %}
{# 1f13e3a2c3e88634 #}
{% macro _duckdb_parity_years__years(call) -%}
SELECT
  year,
  BIT_OR(BIT_OR(months)) OVER () AS months_anywhere,
  (
    year <= MIN(CASE WHEN SUM(amount) >= 1000 THEN year END) OVER ()
    OR year >= MAX(CASE WHEN SUM(amount) >= 1000 THEN year END) OVER ()
  )
  AND (
    EXTRACT(MONTH FROM MIN(covers_from)) > 1 OR EXTRACT(MONTH FROM MAX(covers_to)) < 12
  ) AS is_partial
FROM tfr__known_durations AS known_durations
WHERE
  NOT year IS NULL
GROUP BY
  year
{%- endmacro %}
{# 5cfb678e3e4a2273 #}
{% macro _duckdb_parity_years__every_stratum(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  MAX(open_order) AS open_order,
  BOOL_OR(CAST(year IS NULL AND amount > 0 AS BOOLEAN)) AS has_undated
FROM tfr__known_durations AS known_durations
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum
{%- endmacro %}
{# 74d3b2a4b5c9026d #}
{% macro _duckdb_parity_years__judged(call) -%}
SELECT
  {% for n in call.strata %}labels.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  totals.year,
  COALESCE(late.null_finding, totals.orderless_finding) AS null_finding,
  late.note_finding
FROM tfr__year_totals AS totals
INNER JOIN tfr__stratum_labels AS labels
  ON totals.stratum = labels.stratum
LEFT JOIN tfr__late_findings AS late
  ON {% for n in call.strata %}labels.strata_{{ n }} IS NOT DISTINCT FROM late.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND totals.year = late.year
{%- endmacro %}
{# 7c46c480db4d85ea #}
{% macro _duckdb_parity_years__summed(call) -%}
SELECT
  {% for n in call.strata %}every_stratum.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  every_stratum.stratum,
  years.year,
  numbers.n AS parity,
  every_stratum.open_order,
  every_stratum.has_undated,
  years.is_partial,
  COUNT(found.amount) < COUNT(found.year) AS is_missing,
  COALESCE(
    (
      CAST((
        (
          CAST((
            MAX(years.months_anywhere)
          ) AS BIGINT) * 281543712968705
        ) & 37191016277640225
      ) % 31 AS INT) > 4
      AND (
        SUM(found.sample_size)
      ) * LN(
        CAST(12 AS DOUBLE) / NULLIF(
          CAST((
            (
              CAST((
                (
                  BIT_OR(found.months)
                ) & (
                  (
                    1 << 12
                  ) - (
                    1 << 0
                  )
                )
              ) AS BIGINT) * 281543712968705
            ) & 37191016277640225
          ) % 31 AS INT),
          0
        )
      ) > 25
    )
    AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)missing_months(\W|$)'),
    FALSE
  ) AS has_hole,
  SUM(found.sample_size) AS sample_size,
  SUM(found.amount) AS births_all,
  SUM(CASE WHEN NOT found.birth_order IS NULL THEN found.amount END) AS ordered,
  SUM(
    CASE
      WHEN found.birth_order > 0 AND LEAST(found.birth_order, found.open_order - 1) = numbers.n
      THEN found.amount
      ELSE 0
    END
  ) AS entering,
  SUM(CASE WHEN found.birth_order = numbers.n + 1 THEN found.amount ELSE 0 END) AS leaving,
  SUM(CASE WHEN found.birth_order = numbers.n + 1 AND found.duration >= 0 THEN found.amount ELSE 0 END) AS timed,
  SUM(CASE WHEN found.birth_order = numbers.n + 1 AND found.is_unlinked THEN found.amount ELSE 0 END) AS unlinked
FROM tfr__parity_years__every_stratum AS every_stratum
CROSS JOIN tfr__parity_years__years AS years
CROSS JOIN tfr__numbers AS numbers
LEFT JOIN tfr__known_durations AS found
  ON every_stratum.stratum = found.stratum AND years.year = found.year
WHERE
  numbers.n < every_stratum.open_order
GROUP BY
  {% for n in call.strata %}every_stratum.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  every_stratum.stratum,
  years.year,
  numbers.n,
  every_stratum.open_order,
  every_stratum.has_undated,
  years.is_partial
{%- endmacro %}
{# 5819f194ca03d609 #}
{% macro _duckdb_parity_years__paired(call) -%}
SELECT
  *,
  CASE WHEN NOT COALESCE(is_partial OR has_hole, FALSE) THEN sample_size END AS size_now,
  LAG(CASE WHEN NOT COALESCE(is_partial OR has_hole, FALSE) THEN sample_size END) OVER (PARTITION BY stratum, parity ORDER BY year ASC) AS size_before
FROM tfr__parity_years__summed AS summed
{%- endmacro %}
{# dcc46082e0ad7d98 #}
{% macro _duckdb_parity_years__stepped(call) -%}
SELECT
  paired.*,
  judged.null_finding,
  judged.note_finding,
  MAX(
    CASE
      WHEN ABS(size_now - size_before) > GREATEST(LEAST(size_now, size_before) / 2, 250)
      AND (
        POWER((
          size_now - size_before
        ), 2) > 25 * (
          size_now + size_before
        )
      )
      THEN paired.year
    END
  ) OVER (PARTITION BY stratum, parity ORDER BY paired.year ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS last_step
FROM tfr__parity_years__paired AS paired
LEFT JOIN tfr__parity_years__judged AS judged
  ON {% for n in call.strata %}paired.strata_{{ n }} IS NOT DISTINCT FROM judged.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND paired.year = judged.year
{%- endmacro %}
{# dfa55f5e22e008a6 #}
{% macro _duckdb_parity_years(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  year,
  parity,
  open_order,
  entering * (
    births_all / NULLIF(ordered, 0)
  ) AS mothers,
  (
    births_all / NULLIF(ordered, 0)
  ) * (
    leaving / NULLIF(timed, 0)
  ) AS spreading,
  NOT COALESCE(is_partial OR is_missing OR has_hole, FALSE)
  AND null_finding IS NULL
  AND COALESCE(ordered >= births_all / 2, FALSE) AS is_whole,
  timed >= leaving / 2 AS is_timed,
  CASE
    WHEN is_partial
    THEN '<<partial_period>>'
    WHEN is_missing
    THEN '<<missing_value>>'
    WHEN has_hole
    THEN '<<missing_months>>'
    WHEN births_all IS NULL
    THEN '<<year_without_births>>'
    WHEN COALESCE(ordered, 0) < births_all / 2
    THEN '<<mostly_unknown_order>>'
    ELSE null_finding
  END AS null_finding,
  NULLIF(
    CONCAT_WS(
      '',
      note_finding,
      CASE WHEN has_undated THEN '<<unknown_year>>' END,
      CASE
        WHEN year - last_step <= {{ call.sql.max_duration }}
        THEN CASE
          WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)births_step(\W|$)')
          THEN '<<births_step>>' || CAST(last_step AS TEXT)
        END
      END,
      CASE WHEN parity > 0 AND timed < 0.9 * leaving AND timed >= leaving / 2 THEN '<<many_untimed>>' END,
      CASE WHEN parity > 0 AND unlinked > 0.15 * leaving THEN '<<many_unlinked>>' END
    ),
    ''
  ) AS note_finding
FROM tfr__parity_years__stepped AS stepped
{%- endmacro %}
{# b541afc40ee15d85 #}
{% macro _duckdb_duration_cells__timed(call) -%}
SELECT
  stratum,
  year,
  birth_order - 1 AS parity,
  duration,
  SUM(amount) AS amount
FROM tfr__known_durations AS known_durations
GROUP BY
  1,
  2,
  3,
  4
{%- endmacro %}
{# 349a5fa16789bccc #}
{% macro _duckdb_duration_cells__durations(call) -%}
SELECT
  13 * dozens.n + units.n AS duration
FROM tfr__numbers AS dozens
CROSS JOIN tfr__numbers AS units
WHERE
  13 * dozens.n + units.n <= LEAST({{ call.sql.max_duration }}, 30)
{%- endmacro %}
{# 1cd3241f31f77ed4 #}
{% macro _duckdb_duration_cells(call) -%}
SELECT
  own.stratum,
  own.year,
  own.parity,
  durations.duration,
  COALESCE(own.is_whole AND earlier.is_whole, FALSE) AS is_whole,
  own.is_timed,
  COALESCE(earlier.mothers, 0) AS mothers,
  COALESCE(timed.amount * own.spreading, 0) AS next_births
FROM tfr__parity_years AS own
CROSS JOIN tfr__duration_cells__durations AS durations
LEFT JOIN tfr__parity_years AS earlier
  ON own.stratum = earlier.stratum AND own.parity = earlier.parity AND own.year - durations.duration = earlier.year
LEFT JOIN tfr__duration_cells__timed AS timed
  ON own.stratum = timed.stratum
  AND own.year = timed.year
  AND own.parity = timed.parity
  AND durations.duration = timed.duration
WHERE
  own.parity > 0
{%- endmacro %}
{# 249e0183ef7ba953 #}
{% macro _duckdb_late_guard(call) -%}
SELECT
  CASE
    WHEN NOT {{ call.sql.as_of }} IS NULL
    AND CAST(CASE
      WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
      THEN CAST({{ call.sql.as_of }} AS TEXT)
    END AS DATE) IS NULL
    THEN '<<bad_as_of>>'
    WHEN COUNT(*) > 0
    THEN NULL
    WHEN NOT {{ call.sql.as_of }} IS NULL
    THEN '<<nothing_registered>>'
    ELSE '<<needs_registration>>'
  END AS error_finding
FROM tfr__registrations AS registrations
{%- endmacro %}
{# 48a80d1b2e179757 #}
{% macro _duckdb_level_sums__summed_v5(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(levels, '') AS levels,
  month,
  year,
  age,
  COALESCE(SUM(amount), 0) AS amount,
  COUNT(amount) < COUNT(*) AS is_missing
FROM tfr__level_sums__given AS given
WHERE
  NOT year IS NULL
  AND (
    NOT levels IS NULL
    OR NOT month IS NULL
    OR (
      {{ call.sql.totals }} OR {{ call.sql.subtotals }} OR NOT {{ call.sql.min_count }} IS NULL
    )
  )
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(levels, ''),
  month,
  year,
  age
{%- endmacro %}
{# ab9c8cd0ea7ecd30 #}
{% macro _duckdb_level_sums__numbered_v5(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  ROW_NUMBER() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS place,
  CASE
    WHEN (
      {{ call.sql.totals }} OR {{ call.sql.subtotals }} OR NOT {{ call.sql.min_count }} IS NULL
    )
    THEN concat({% for n in call.strata %}'<>by column {{ n }}=', coalesce(CAST(strata_{{ n }} AS TEXT), ''){{ '' if loop.last else ', ' }}{% endfor %})
    ELSE ''
  END AS as_levels
FROM tfr__level_sums__summed AS summed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
{# 24d9c28e28b9fad8 #}
{% macro _duckdb_estimated_counts(call) -%}
SELECT
  {% for n in call.strata %}counts.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  counts.levels,
  counts.year,
  counts.part,
  counts.age,
  counts.age_width,
  counts.birth_order,
  counts.is_registry,
  counts.has_rates,
  counts.has_exposure,
  counts.from_survey,
  counts.amount * COALESCE(weights.mean, 1) AS amount,
  counts.least_amount,
  counts.squares * COALESCE(weights.mean_square, 1) AS squares,
  counts.exposure,
  counts.covers_from,
  counts.covers_to,
  counts.months,
  counts.row_count,
  counts.error_finding
FROM tfr__counts AS counts
LEFT JOIN tfr__cell_weights AS weights
  ON {% for n in call.strata %}counts.strata_{{ n }} IS NOT DISTINCT FROM weights.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND counts.year = weights.year
  AND counts.part = weights.part
  AND COALESCE(counts.levels, '') = weights.levels
  AND COALESCE(counts.age, -999) = weights.age
  AND COALESCE(counts.birth_order, -999) = weights.birth_order
{%- endmacro %}
{# f393c2f31096b7ef #}
{% macro _duckdb_last_women(call) -%}
SELECT
  MAX(year) AS year
FROM tfr__women_by_age AS women_by_age
WHERE
  source = 'population' AND NOT age IS NULL
{%- endmacro %}
{# 2afcabd3ac62cde9 #}
{% macro _duckdb_carried_women__latest(call) -%}
SELECT
  *,
  CASE WHEN LAG(age) OVER by_age = age - 1 THEN LAG(exposure) OVER by_age END AS a_year_younger,
  CASE WHEN LAG(age, 2) OVER by_age = age - 2 THEN LAG(exposure, 2) OVER by_age END AS two_years_younger
FROM tfr__women_by_age AS women_by_age
WHERE
  source = 'population' AND year = (
    SELECT
      last_women.year
    FROM tfr__last_women AS last_women
  )
WINDOW by_age AS (
  PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
  ORDER BY age ASC
)
{%- endmacro %}
{# 1361357cbe2308e3 #}
{% macro _duckdb_carried_women(call) -%}
SELECT
  *
FROM tfr__women_by_age AS women_by_age
UNION ALL
SELECT
  latest.source,
  {% for n in call.strata %}latest.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  latest.year + numbers.n AS year,
  latest.age,
  latest.age_width,
  COALESCE(CASE WHEN numbers.n = 2 THEN latest.two_years_younger END, latest.a_year_younger, latest.exposure) AS exposure,
  latest.is_missing,
  0 AS women_0,
  0 AS women_1,
  0 AS women_2,
  0 AS women_3,
  0 AS women_4,
  0 AS women_5,
  0 AS women_6,
  0 AS women_7,
  0 AS women_8,
  CAST(NULL AS INT) AS highest_parity,
  0 AS looks_like_total,
  latest.error_finding
FROM tfr__carried_women__latest AS latest
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n IN (1, 2)
  AND latest.year + numbers.n IN (
    SELECT
      births_by_age.year
    FROM tfr__births_by_age AS births_by_age
  )
{%- endmacro %}
{# 9bdf28aac8f697bc #}
{% macro _duckdb_input_cells_v3(call) -%}
SELECT
  {% for n in call.strata %}born.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  born.year,
  born.part,
  born.age,
  born.age_width,
  'births' AS source,
  (
    born.has_rates OR born.has_exposure
  ) AND NOT born.age IS NULL AS is_women,
  born.is_registry,
  born.has_rates,
  born.has_exposure,
  born.from_survey,
  born.births_0,
  born.births_1,
  born.births_2,
  born.births_3,
  born.births_4,
  born.births_5,
  born.births_6,
  born.births_7,
  born.births_8,
  born.squares_all,
  born.squares_1,
  born.squares_2,
  born.squares_3,
  born.squares_4,
  born.squares_5,
  born.squares_6,
  born.squares_7,
  born.squares_8,
  CASE WHEN born.has_rates THEN 1 WHEN born.has_exposure THEN COALESCE(summed.exposure, born.exposure) END AS exposure,
  CAST(NULL AS DOUBLE) AS women_0,
  CAST(NULL AS DOUBLE) AS women_1,
  CAST(NULL AS DOUBLE) AS women_2,
  CAST(NULL AS DOUBLE) AS women_3,
  CAST(NULL AS DOUBLE) AS women_4,
  CAST(NULL AS DOUBLE) AS women_5,
  CAST(NULL AS DOUBLE) AS women_6,
  CAST(NULL AS DOUBLE) AS women_7,
  CAST(NULL AS DOUBLE) AS women_8,
  born.is_missing OR (
    NOT summed.age IS NULL AND summed.exposure IS NULL
  ) AS is_missing,
  born.highest_order AS highest,
  0 AS looks_like_total,
  born.covers_from,
  born.covers_to,
  born.months,
  born.orders,
  COALESCE(born.error_finding, summed.error_finding) AS error_finding
FROM tfr__births_by_age AS born
LEFT JOIN tfr__summed_exposure AS summed
  ON {% for n in call.strata %}born.strata_{{ n }} IS NOT DISTINCT FROM summed.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND born.year = summed.year
  AND born.part = summed.part
  AND born.age = summed.age
UNION ALL
SELECT
  {% for n in call.strata %}women_by_age.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  women_by_age.year,
  numbers.n AS part,
  women_by_age.age,
  women_by_age.age_width,
  women_by_age.source,
  women_by_age.source = 'population' AND NOT women_by_age.age IS NULL AS is_women,
  FALSE AS is_registry,
  FALSE AS has_rates,
  FALSE AS has_exposure,
  FALSE AS from_survey,
  0 AS births_0,
  0 AS births_1,
  0 AS births_2,
  0 AS births_3,
  0 AS births_4,
  0 AS births_5,
  0 AS births_6,
  0 AS births_7,
  0 AS births_8,
  0 AS squares_all,
  0 AS squares_1,
  0 AS squares_2,
  0 AS squares_3,
  0 AS squares_4,
  0 AS squares_5,
  0 AS squares_6,
  0 AS squares_7,
  0 AS squares_8,
  women_by_age.exposure,
  women_by_age.women_0,
  women_by_age.women_1,
  women_by_age.women_2,
  women_by_age.women_3,
  women_by_age.women_4,
  women_by_age.women_5,
  women_by_age.women_6,
  women_by_age.women_7,
  women_by_age.women_8,
  women_by_age.is_missing,
  women_by_age.highest_parity AS highest,
  women_by_age.looks_like_total,
  CAST(NULL AS DATE) AS covers_from,
  CAST(NULL AS DATE) AS covers_to,
  CAST(NULL AS INT) AS months,
  0 AS orders,
  women_by_age.error_finding
FROM tfr__carried_women AS women_by_age
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
{%- endmacro %}
{# 1aaf7ced10522104 #}
{% macro _duckdb_tallies__parts_v2(call) -%}
SELECT
  0 AS whole,
  own_tallies.*
FROM tfr__own_tallies AS own_tallies
UNION ALL
SELECT
  wholes.whole,
  spread_tallies.*
FROM tfr__own_tallies AS spread_tallies
INNER JOIN tfr__wholes AS wholes
  ON spread_tallies.stratum = wholes.stratum
WHERE
  {{ call.sql.subtotals }} AND wholes.whole <> 0
{%- endmacro %}
{# b53dc5adeb0bb097 #}
{% macro _duckdb_tallies__applied_v2(call) -%}
SELECT
  *
FROM tfr__own_tallies AS spread_tallies
UNION ALL
SELECT
  own.whole AS stratum,
  own.year,
  own.part,
  own.age,
  own.age_width,
  own.source,
  own.is_women,
  BOOL_OR(CAST(own.is_registry AS BOOLEAN)) AS is_registry,
  BOOL_OR(CAST(own.has_rates AS BOOLEAN)) AS has_rates,
  BOOL_OR(CAST(own.has_exposure AS BOOLEAN)) AS has_exposure,
  BOOL_OR(CAST(own.from_survey AS BOOLEAN)) AS from_survey,
  SUM(own.births_0) AS births_0,
  SUM(own.births_1) AS births_1,
  SUM(own.births_2) AS births_2,
  SUM(own.births_3) AS births_3,
  SUM(own.births_4) AS births_4,
  SUM(own.births_5) AS births_5,
  SUM(own.births_6) AS births_6,
  SUM(own.births_7) AS births_7,
  SUM(own.births_8) AS births_8,
  SUM(own.births_all) AS births_all,
  SUM(own.squares_all) AS squares_all,
  SUM(own.squares_1) AS squares_1,
  SUM(own.squares_2) AS squares_2,
  SUM(own.squares_3) AS squares_3,
  SUM(own.squares_4) AS squares_4,
  SUM(own.squares_5) AS squares_5,
  SUM(own.squares_6) AS squares_6,
  SUM(own.squares_7) AS squares_7,
  SUM(own.squares_8) AS squares_8,
  SUM(own.exposure) AS exposure,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_0 ELSE 0 END) AS women_0,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_1 ELSE 0 END) AS women_1,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_2 ELSE 0 END) AS women_2,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_3 ELSE 0 END) AS women_3,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_4 ELSE 0 END) AS women_4,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_5 ELSE 0 END) AS women_5,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_6 ELSE 0 END) AS women_6,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_7 ELSE 0 END) AS women_7,
  SUM(CASE WHEN own.source = 'census' OR women_reach.has_parity THEN own.women_8 ELSE 0 END) AS women_8,
  BOOL_OR(CAST(own.is_missing AS BOOLEAN)) AS is_missing,
  MAX(own.highest) AS highest,
  0 AS looks_like_total,
  MIN(own.covers_from) AS covers_from,
  MAX(own.covers_to) AS covers_to,
  BIT_OR(own.months) AS months,
  BIT_OR(own.orders) AS orders,
  MAX(own.error_finding) AS error_finding
FROM tfr__tallies__parts AS own
LEFT JOIN tfr__women_reach AS women_reach
  ON own.whole = women_reach.whole AND own.year = women_reach.year
WHERE
  (
    (
      {{ call.sql.strata_count }}
    ) > 0
  ) AND (
    own.source <> 'census' OR women_reach.has_census
  )
GROUP BY
  own.whole,
  own.year,
  own.part,
  own.age,
  own.age_width,
  own.source,
  own.is_women
{%- endmacro %}
{# fc75c9b8d1aaf9a0 #}
{% macro _duckdb_option_guard_v5(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND {{ call.sql.min_age }} % 1 = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND {{ call.sql.max_age }} % 1 = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
    WHEN NOT COALESCE({{ call.sql.period }}, '') IN ('year', 'quarter', 'month')
    THEN '<<bad_period>>'
  END AS error_finding
{%- endmacro %}
{# 552a6e34e8252d5d #}
{% macro _duckdb_settings_v8(call) -%}
SELECT
  has_rates,
  NOT error_finding IS NULL AS has_bad_rows,
  COALESCE(from_survey, FALSE) AS from_survey,
  NOT highest_order IS NULL AS has_orders,
  GREATEST(LEAST(5, highest_order, highest_parity + 1), 2) AS open_order,
  strata_count > 100000 OR strata_count * period_count > 10000000 AS is_too_large,
  COALESCE(
    error_finding,
    CASE
      WHEN births_all > 0 AND first_year IS NULL AND {{ call.sql.period }} <> 'year'
      THEN '<<no_known_part>>'
      WHEN first_year IS NULL OR births_all = 0
      THEN '<<no_known_year>>'
      WHEN has_rates AND (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<rates_with_population>>'
      WHEN NOT has_rates AND NOT has_exposure AND NOT (
        NOT {{ call.sql.population }} IS NULL
      )
      THEN '<<no_population>>'
      WHEN NOT has_women
      THEN '<<no_women>>population'
      WHEN has_census AND NOT has_census_women
      THEN '<<no_women>>census'
      WHEN (
        mean_weight BETWEEN 3.02 AND 3.8 OR mean_weight BETWEEN 6.7 AND 8.3 OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END > 0.016 * mean_weight
      AND NOT from_survey
      AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)babys_weight(\W|$)')
      THEN '<<babys_weight>>'
      WHEN has_grouped_census
      THEN '<<grouped_census>>'
      WHEN has_parity_totals
      THEN '<<total_of_parities>>'
      WHEN NULL > highest_parity + 1
      THEN '<<top_order_above_parity>>' || CAST(highest_parity + 1 AS TEXT)
      WHEN strata_count > 100000 OR strata_count * period_count > 10000000
      THEN '<<too_many_strata>>' || CAST(strata_count AS TEXT)
    END
  ) AS error_finding
FROM tfr__settings__whole AS whole
{%- endmacro %}
{# 642a89cfe2962797 #}
{% macro _duckdb_totals_guard__applied_v2(call) -%}
SELECT
  CASE
    WHEN has_rates
    AND (
      {{ call.sql.totals }} OR {{ call.sql.subtotals }}
    )
    AND (
      (
        {{ call.sql.strata_count }}
      ) > 0
    )
    THEN '<<needs_counts>>totals'
  END AS error_finding
FROM tfr__settings AS settings
{%- endmacro %}
{# 20c9852fa09282fe #}
{% macro _duckdb_disclosure_guard__applied_v2(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.min_count }} BETWEEN 1 AND 10000 AND {{ call.sql.min_count }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>min_count<>1<>10,000'
    WHEN {{ call.sql.subtotals }} AND (
      {{ call.sql.strata_count }}
    ) > 4
    THEN '<<too_many_tiers>>'
    WHEN has_rates
    THEN '<<needs_counts>>min_count'
    WHEN from_survey
    THEN '<<survey_protected>>'
  END AS error_finding
FROM tfr__settings AS settings
{%- endmacro %}
{# ead04bbce3909b99 #}
{% macro _duckdb_own_calendar_v4(call) -%}
SELECT
  year,
  part,
  pool,
  COUNT(*) OVER (PARTITION BY pool, part) >= 1 AS is_whole_pool,
  CAST(days AS DOUBLE) / (
    365 + CASE WHEN year % 4 = 0 AND (
      year % 100 <> 0 OR year % 400 = 0
    ) THEN 1 ELSE 0 END
  ) AS duration,
  COALESCE(
    is_at_an_end
    AND (
      EXTRACT(MONTH FROM covers_from) > (
        (
          part - 1
        ) * (
          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
        ) + 1
      )
      OR EXTRACT(MONTH FROM covers_to) < (
        (
          (
            part + 1
          ) - 1
        ) * (
          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
        ) + 1
      ) - 1
      OR (
        {{ call.sql.period }} <> 'year' AND (
          first_day > 3 OR last_day < LEAST(28, days - 2)
        )
      )
    )
    OR (
      ends_in_interviews
      AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)partial_period(\W|$)')
    ),
    FALSE
  ) AS is_partial,
  COALESCE(
    is_at_an_end
    AND is_large
    AND (
      first_day > 7 OR last_day < 25
    )
    AND MIN(LEAST(first_day, last_day)) OVER () < MAX(GREATEST(first_day, last_day)) OVER (),
    FALSE
  ) AS stops_short,
  births_without_women > 0.01 * births_all AND births_without_women < births_all AS has_births_without_women
FROM tfr__own_calendar__placed AS placed
{%- endmacro %}
{# 5646da493ef180a0 #}
{% macro _duckdb_late_findings_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  CASE WHEN NOT share > 0.02 THEN NULL ELSE CASE WHEN NOT is_estimable THEN '<<no_estimate>>' END END AS null_finding,
  CASE
    WHEN share > 0.005 AND is_estimable
    THEN '<<estimated_births>>'
    WHEN REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)unfinished_period(\W|$)')
    OR share > 0.02
    THEN NULL
    WHEN share > 0.005
    THEN '<<nearly_finished>>'
    WHEN is_guessed
    THEN '<<unknown_delays>>'
  END AS note_finding
FROM tfr__late_findings__counted AS counted
{%- endmacro %}
{# 2ada4390b0e843df #}
{% macro _duckdb_counted_groups__counted_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  levels,
  age IS NULL AS is_ageless,
  birth_order IS NULL AS is_orderless,
  SUM(amount) AS amount,
  SUM(heads) AS heads,
  SUM(CASE WHEN band = 1 THEN heads END) AS under_20,
  SUM(CASE WHEN band = 2 THEN heads END) AS from_20,
  SUM(CASE WHEN band = 3 THEN heads END) AS from_25,
  SUM(CASE WHEN band = 4 THEN heads END) AS from_30,
  SUM(CASE WHEN band = 5 THEN heads END) AS from_35,
  SUM(CASE WHEN band = 6 THEN heads END) AS from_40,
  SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 1 THEN heads ELSE 0 END) AS heads_1,
  SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 2 THEN heads ELSE 0 END) AS heads_2,
  SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 3 THEN heads ELSE 0 END) AS heads_3,
  SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 4 THEN heads ELSE 0 END) AS heads_4,
  SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 5 THEN heads ELSE 0 END) AS heads_5,
  SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 6 THEN heads ELSE 0 END) AS heads_6,
  SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 7 THEN heads ELSE 0 END) AS heads_7,
  SUM(CASE WHEN birth_order > 0 AND LEAST(birth_order, 5) = 8 THEN heads ELSE 0 END) AS heads_8
FROM tfr__counted_groups__given AS given
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  levels,
  age IS NULL,
  birth_order IS NULL
{%- endmacro %}
{# fdc48e087b6b6a3f #}
{% macro _duckdb_child_counts_v2(call) -%}
SELECT
  counted_in.whole AS stratum,
  calendar.pool AS year,
  born.part,
  BOOL_OR(CAST(BOOL_OR(CAST(CONTAINS(born.levels, '<>child_sex=') AS BOOLEAN)) AS BOOLEAN)) OVER () AS has_sex,
  BOOL_OR(CAST(BOOL_OR(CAST(CONTAINS(born.levels, '<>plurality=') AS BOOLEAN)) AS BOOLEAN)) OVER () AS has_plurality,
  SUM(born.amount) AS amount,
  SUM(CASE WHEN born.child = 'boy' THEN born.amount ELSE 0 END) AS boys,
  SUM(CASE WHEN born.child = 'girl' THEN born.amount ELSE 0 END) AS girls,
  SUM(CASE WHEN born.children = 2 THEN born.amount ELSE 0 END) AS twins,
  SUM(CASE WHEN born.children > 0 THEN born.amount ELSE 0 END) AS of_known_plurality,
  SUM(born.heads) AS heads,
  SUM(born.under_20) AS under_20,
  SUM(born.from_20) AS from_20,
  SUM(born.from_25) AS from_25,
  SUM(born.from_30) AS from_30,
  SUM(born.from_35) AS from_35,
  SUM(born.from_40) AS from_40,
  SUM(CASE WHEN born.is_ageless THEN born.heads END) AS ageless,
  SUM(CASE WHEN born.is_orderless THEN born.heads END) AS orderless,
  SUM(born.heads_1) AS heads_1,
  SUM(born.heads_2) AS heads_2,
  SUM(born.heads_3) AS heads_3,
  SUM(born.heads_4) AS heads_4,
  SUM(born.heads_5) AS heads_5,
  SUM(born.heads_6) AS heads_6,
  SUM(born.heads_7) AS heads_7,
  SUM(born.heads_8) AS heads_8,
  SUM(CASE WHEN born.child = 'boy' THEN born.heads END) AS boy_heads,
  SUM(CASE WHEN born.child = 'girl' THEN born.heads END) AS girl_heads,
  SUM(CASE WHEN born.children = 2 THEN born.heads END) AS twin_heads,
  SUM(CASE WHEN born.children <> 2 THEN born.heads END) AS other_heads
FROM tfr__child_counts__labelled AS born
INNER JOIN tfr__counted_in AS counted_in
  ON born.stratum = counted_in.stratum
INNER JOIN tfr__own_calendar AS calendar
  ON born.year = calendar.year AND born.part = calendar.part
GROUP BY
  counted_in.whole,
  calendar.pool,
  born.part
{%- endmacro %}
{# 0b2a146316ff8320 #}
{% macro _duckdb_split_counts_v2(call) -%}
SELECT
  counted_in.whole AS stratum,
  calendar.pool AS year,
  born.part,
  born.name,
  born.stated_label AS label,
  SUM(born.amount) AS amount,
  SUM(born.heads) AS heads
FROM tfr__split_counts__stated AS born
INNER JOIN tfr__counted_in AS counted_in
  ON born.stratum = counted_in.stratum
INNER JOIN tfr__own_calendar AS calendar
  ON born.year = calendar.year AND born.part = calendar.part
GROUP BY
  counted_in.whole,
  calendar.pool,
  born.part,
  born.name,
  born.stated_label
{%- endmacro %}
{# 36e3e6d475749aa7 #}
{% macro _duckdb_table_cells_v2(call) -%}
SELECT
  areas.stratum,
  areas.year,
  areas.part,
  levels.kind,
  levels.level,
  COALESCE(
    CASE levels.kind
      WHEN 'births'
      THEN born.heads
      WHEN 'age'
      THEN CASE levels.level
        WHEN 1
        THEN born.under_20
        WHEN 2
        THEN born.from_20
        WHEN 3
        THEN born.from_25
        WHEN 4
        THEN born.from_30
        WHEN 5
        THEN born.from_35
        WHEN 6
        THEN born.from_40
        ELSE born.ageless
      END
      WHEN 'birth_order'
      THEN CASE
        WHEN levels.level = 9
        THEN born.orderless
        ELSE CASE WHEN LEAST(1, levels.open_order) = levels.level THEN born.heads_1 ELSE 0 END + CASE WHEN LEAST(2, levels.open_order) = levels.level THEN born.heads_2 ELSE 0 END + CASE WHEN LEAST(3, levels.open_order) = levels.level THEN born.heads_3 ELSE 0 END + CASE WHEN LEAST(4, levels.open_order) = levels.level THEN born.heads_4 ELSE 0 END + CASE WHEN LEAST(5, levels.open_order) = levels.level THEN born.heads_5 ELSE 0 END + 0 + 0 + 0
      END
      WHEN 'sex'
      THEN CASE levels.level WHEN 1 THEN born.boy_heads ELSE born.girl_heads END
      WHEN 'plurality'
      THEN CASE levels.level WHEN 1 THEN born.twin_heads ELSE born.other_heads END
      ELSE further.heads
    END,
    0
  ) AS heads
FROM tfr__table_cells__table_rows AS areas
INNER JOIN tfr__table_levels AS levels
  ON areas.year = levels.year AND areas.part = levels.part
LEFT JOIN tfr__child_counts AS born
  ON areas.stratum = born.stratum AND areas.year = born.year AND areas.part = born.part
LEFT JOIN tfr__split_counts AS further
  ON areas.stratum = further.stratum
  AND areas.year = further.year
  AND areas.part = further.part
  AND levels.kind = '<>' || further.name
  AND levels.given_label = further.label
WHERE
  levels.is_counted
{%- endmacro %}
{# acc0dbf649968cd4 #}
{% macro _duckdb_expected_rates__summed_v2(call) -%}
SELECT
  year,
  part,
  pool,
  age,
  age_width,
  SUM(exposure) AS exposure,
  SUM(births_0 + (
    births_1 + births_2 + births_3 + births_4 + births_5 + 0 + 0 + 0
  )) AS births_all,
  SUM(births_1) AS births_1,
  SUM(births_2) AS births_2,
  SUM(births_3) AS births_3,
  SUM(births_4) AS births_4,
  SUM(births_5) AS births_5,
  SUM(births_6) AS births_6,
  SUM(births_7) AS births_7,
  SUM(births_8) AS births_8
FROM tfr__grid_cells AS grid_cells
WHERE
  NOT (
    stratum <= 0
  ) AND NOT age IS NULL
GROUP BY
  year,
  part,
  pool,
  age,
  age_width
{%- endmacro %}
{# ec00450ab8120384 #}
{% macro _duckdb_filled_cells__blocks_v2(call) -%}
SELECT
  marked.*,
  NOT block.stratum IS NULL AS is_filled,
  CASE
    WHEN block.stratum IS NULL
    THEN marked.kept_0 + (
      marked.kept_1 + marked.kept_2 + marked.kept_3 + marked.kept_4 + marked.kept_5 + 0 + 0 + 0
    )
    WHEN marked.hides_row
    THEN marked.expected_all
    ELSE (
      block.births_0 + (
        block.births_1 + block.births_2 + block.births_3 + block.births_4 + block.births_5 + 0 + 0 + 0
      )
    ) * marked.expected_all / block.expected_all
  END AS filled_all,
  CASE
    WHEN marked.hides_row
    THEN 0
    ELSE COALESCE(block.births_0 * marked.expected_all / block.expected_all, marked.kept_0)
  END AS filled_0,
  CASE WHEN marked.hides_row THEN block.expected_1 ELSE COALESCE(block.births_1, marked.kept_1) END AS held_1,
  CASE WHEN marked.hides_row THEN block.expected_2 ELSE COALESCE(block.births_2, marked.kept_2) END AS held_2,
  CASE WHEN marked.hides_row THEN block.expected_3 ELSE COALESCE(block.births_3, marked.kept_3) END AS held_3,
  CASE WHEN marked.hides_row THEN block.expected_4 ELSE COALESCE(block.births_4, marked.kept_4) END AS held_4,
  CASE WHEN marked.hides_row THEN block.expected_5 ELSE COALESCE(block.births_5, marked.kept_5) END AS held_5,
  CASE WHEN marked.hides_row THEN block.expected_6 ELSE COALESCE(block.births_6, marked.kept_6) END AS held_6,
  CASE WHEN marked.hides_row THEN block.expected_7 ELSE COALESCE(block.births_7, marked.kept_7) END AS held_7,
  CASE WHEN marked.hides_row THEN block.expected_8 ELSE COALESCE(block.births_8, marked.kept_8) END AS held_8,
  COALESCE(block.expected_1, marked.share_1) AS whole_1,
  COALESCE(block.expected_2, marked.share_2) AS whole_2,
  COALESCE(block.expected_3, marked.share_3) AS whole_3,
  COALESCE(block.expected_4, marked.share_4) AS whole_4,
  COALESCE(block.expected_5, marked.share_5) AS whole_5,
  COALESCE(block.expected_6, marked.share_6) AS whole_6,
  COALESCE(block.expected_7, marked.share_7) AS whole_7,
  COALESCE(block.expected_8, marked.share_8) AS whole_8,
  CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_1 AS own_1,
  CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_2 AS own_2,
  CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_3 AS own_3,
  CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_4 AS own_4,
  CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_5 AS own_5,
  CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_6 AS own_6,
  CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_7 AS own_7,
  CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_8 AS own_8
FROM tfr__filled_cells__marked AS marked
LEFT JOIN tfr__filled_cells__hidden_ages AS block
  ON marked.is_hidden AND marked.stratum = block.stratum AND marked.pool = block.pool AND marked.part = block.part
{%- endmacro %}
{# b8bd1ca34b0dc60f #}
{% macro _duckdb_filled_cells__pooled_v2(call) -%}
SELECT
  *,
  (
    CASE WHEN is_hidden_1 THEN held_1 ELSE 0 END + CASE WHEN is_hidden_2 THEN held_2 ELSE 0 END + CASE WHEN is_hidden_3 THEN held_3 ELSE 0 END + CASE WHEN is_hidden_4 THEN held_4 ELSE 0 END + CASE WHEN is_hidden_5 THEN held_5 ELSE 0 END + 0 + 0 + 0
  ) / NULLIF(
    (
      CASE WHEN is_hidden_1 THEN whole_1 ELSE 0 END + CASE WHEN is_hidden_2 THEN whole_2 ELSE 0 END + CASE WHEN is_hidden_3 THEN whole_3 ELSE 0 END + CASE WHEN is_hidden_4 THEN whole_4 ELSE 0 END + CASE WHEN is_hidden_5 THEN whole_5 ELSE 0 END + 0 + 0 + 0
    ),
    0
  ) AS of_hidden_orders
FROM tfr__filled_cells__blocks AS blocks
{%- endmacro %}
{# 122fce50dfee9924 #}
{% macro _duckdb_filled_cells__scaled_v2(call) -%}
SELECT
  *,
  CASE
    WHEN hides_some
    THEN (
      filled_all - filled_0
    ) / NULLIF((
      filled_1 + filled_2 + filled_3 + filled_4 + filled_5 + 0 + 0 + 0
    ), 0)
  END AS scale
FROM tfr__filled_cells__shared_out AS shared_out
{%- endmacro %}
{# 9b8aaebf4cd03dfd #}
{% macro _duckdb_spread_cells__ordered_v5(call) -%}
SELECT
  *,
  births_1 + births_2 + births_3 + births_4 + births_5 + 0 + 0 + 0 AS births_known
FROM tfr__filled_cells AS filled_cells
{%- endmacro %}
{# 51cc29fec13204dd #}
{% macro _duckdb_late_births__summed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  born - 12 * year AS month,
  CASE WHEN age + 1 > 8 AND age BETWEEN 0 AND 69 THEN age END AS age,
  SUM(amount) AS births_all,
  SUM(is_known * amount) AS known,
  SUM(weight * amount) AS weighted,
  SUM(weight * error * amount) AS in_doubt
FROM tfr__weighted_rows AS weighted_rows
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  born,
  age
{%- endmacro %}
{# ee2e151fed2cf950 #}
{% macro _duckdb_late_births(call) -%}
SELECT
  counted_in.whole AS stratum,
  summed.year,
  summed.part,
  summed.month,
  summed.age,
  SUM(summed.births_all) AS births_all,
  SUM(summed.known) AS known,
  SUM(summed.weighted) AS weighted,
  SUM(summed.in_doubt) AS in_doubt
FROM tfr__late_births__summed AS summed
INNER JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}summed.strata_{{ n }} IS NOT DISTINCT FROM stratum_labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
INNER JOIN tfr__counted_in AS counted_in
  ON stratum_labels.stratum = counted_in.stratum
WHERE
  (
    NOT COALESCE(
      (
        {{ call.sql.min_age }} >= 16 AND summed.age + 1 <= {{ call.sql.min_age }}
      )
      OR (
        {{ call.sql.max_age }} <= 43 AND summed.age > {{ call.sql.max_age }}
      ),
      FALSE
    )
  )
  AND (
    counted_in.whole = counted_in.stratum OR {{ call.sql.totals }} OR {{ call.sql.subtotals }}
  )
GROUP BY
  counted_in.whole,
  summed.year,
  summed.part,
  summed.month,
  summed.age
{%- endmacro %}
{# eebe6da2acff51b9 #}
{% macro _duckdb_late_periods__ending(call) -%}
SELECT
  MAX(last_month) AS last_month
FROM tfr__late_months AS late_months
WHERE
  cut = 0
{%- endmacro %}
{# ce62ff375f664a61 #}
{% macro _duckdb_late_periods__of_parts(call) -%}
SELECT
  labels.stratum,
  late.year,
  late.part,
  CASE WHEN NOT late.is_estimable THEN '<<no_estimate>>' END AS estimate_finding,
  CAST(NULL AS TEXT) AS twice_finding
FROM tfr__awaited_births AS late
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}late.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  (
    late.cut > 0
  ) = FALSE
UNION ALL
SELECT
  stratum,
  year,
  part,
  NULL AS estimate_finding,
  null_finding AS twice_finding
FROM tfr__year_findings AS year_findings
WHERE
  COALESCE(
    CONTAINS(null_finding, '<<doubtful_total>>')
    OR CONTAINS(null_finding, '<<total_rows>>')
    OR CONTAINS(null_finding, '<<levels_overlap>>')
    OR CONTAINS(null_finding, '<<repeated_rows>>')
    OR CONTAINS(null_finding, '<<several_versions>>')
    OR CONTAINS(null_finding, '<<both_repeated>>')
    OR CONTAINS(null_finding, '<<equal_parts>>')
    OR CONTAINS(null_finding, '<<cumulative_months>>'),
    FALSE
  )
{%- endmacro %}
{# 2a380e68365fbd9e #}
{% macro _duckdb_late_periods__found(call) -%}
SELECT
  counted_in.whole AS stratum,
  of_parts.year,
  of_parts.part,
  MAX(of_parts.estimate_finding) AS estimate_finding,
  MAX(of_parts.twice_finding) AS twice_finding
FROM tfr__late_periods__of_parts AS of_parts
INNER JOIN tfr__counted_in AS counted_in
  ON of_parts.stratum = counted_in.stratum
GROUP BY
  counted_in.whole,
  of_parts.year,
  of_parts.part
{%- endmacro %}
{# bc60dbb91b7061f7 #}
{% macro _duckdb_late_periods__reached(call) -%}
SELECT
  years.stratum,
  years.year,
  years.part,
  NULLIF((
    REPLACE((
      REPLACE(years.null_finding, '<<no_estimate>>', '')
    ), '<<unfinished_period>>', '')
  ), '') AS null_finding,
  years.null_finding IS NULL AS is_final,
  years.note_finding,
  CASE
    WHEN ending.last_month - 12 * years.year BETWEEN (
      (
        years.part - 1
      ) * (
        12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
      ) + 1
    ) AND (
      (
        (
          years.part + 1
        ) - 1
      ) * (
        12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
      ) + 1
    ) - 2
    THEN ending.last_month - 12 * years.year
  END AS open_until
FROM tfr__stratum_years AS years
CROSS JOIN tfr__late_periods__ending AS ending
{%- endmacro %}
{# c9f429a290396ce1 #}
{% macro _duckdb_late_periods(call) -%}
SELECT
  own.stratum,
  own.year,
  own.part,
  COALESCE(
    own.open_until,
    (
      (
        (
          own.part + 1
        ) - 1
      ) * (
        12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
      ) + 1
    ) - 1
  ) AS last_month,
  own.is_final,
  NOT own.open_until IS NULL AS is_open,
  NOT found.stratum IS NULL AS is_recent,
  CASE
    WHEN own.open_until IS NULL
    THEN own.null_finding
    ELSE NULLIF(CONCAT_WS('', found.twice_finding, earlier.null_finding), '')
  END AS null_finding,
  CASE WHEN NOT own.open_until IS NULL OR NOT own.is_final THEN found.estimate_finding END AS estimate_finding,
  NULLIF(
    CONCAT_WS(
      '',
      CASE WHEN NOT own.open_until IS NULL THEN '<<months_so_far>>' || CAST(own.open_until AS TEXT) END,
      CASE WHEN own.year - last_women.year IN (1, 2) THEN '<<women_carried>>' END,
      own.note_finding
    ),
    ''
  ) AS note_finding
FROM tfr__late_periods__reached AS own
CROSS JOIN tfr__last_women AS last_women
LEFT JOIN tfr__late_periods__reached AS earlier
  ON own.stratum = earlier.stratum AND own.year - 1 = earlier.year AND own.part = earlier.part
LEFT JOIN tfr__late_periods__found AS found
  ON own.stratum = found.stratum AND own.year = found.year AND own.part = found.part
{%- endmacro %}
{# 747112b5e8d49ffc #}
{% macro _duckdb_periods__pooled_v4(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  MAX(open_order) AS open_order,
  NOT BOOL_OR(
    CAST(has_rates
    OR COALESCE(
      CONTAINS(null_finding, '<<doubtful_total>>')
      OR CONTAINS(null_finding, '<<total_rows>>')
      OR CONTAINS(null_finding, '<<levels_overlap>>')
      OR CONTAINS(null_finding, '<<repeated_rows>>')
      OR CONTAINS(null_finding, '<<several_versions>>')
      OR CONTAINS(null_finding, '<<both_repeated>>')
      OR CONTAINS(null_finding, '<<equal_parts>>')
      OR CONTAINS(null_finding, '<<cumulative_months>>'),
      FALSE
    ) AS BOOLEAN)
  ) AS has_counts,
  BOOL_OR(CAST(from_survey AS BOOLEAN)) AS from_survey,
  BOOL_AND(CAST(orders_known AS BOOLEAN)) AS orders_known,
  SUM(births_all) AS births_given,
  NULLIF(
    CONCAT_WS(
      '',
      (
        LISTAGG(null_finding, '')
      ),
      CASE WHEN NOT BOOL_AND(CAST(is_whole_pool AS BOOLEAN)) THEN '<<incomplete_pool>>' END
    ),
    ''
  ) AS null_finding,
  NULLIF(
    CONCAT_WS(
      '',
      (
        LISTAGG(note_finding, '')
      ),
      (
        LISTAGG(parity_finding, '')
      ),
      CASE
        WHEN COALESCE(
          (
            SUM(
              (
                stratum_years.ageless_all + CASE WHEN stratum_years.orders_known THEN stratum_years.orderless_aged ELSE 0 END
              )
            )
          ) > 2 * 0.005 * (
            SUM(births_all)
          ),
          FALSE
        )
        THEN '<<many_unknowns>>'
      END,
      CASE WHEN BOOL_OR(CAST(has_undated_births AS BOOLEAN)) THEN '<<unknown_year>>' END,
      CASE
        WHEN NOT BOOL_OR(CAST(has_orders AS BOOLEAN))
        THEN '<<no_order>>'
        WHEN NOT BOOL_AND(CAST(has_most_orders AS BOOLEAN))
        THEN '<<mostly_unknown_order>>'
        WHEN NOT MAX(coded_order) IS NULL
        THEN '<<coded_order>>' || CAST(MAX(coded_order) AS TEXT)
        WHEN MAX(open_order) < 5
        THEN '<<low_open_order>>' || CAST(MAX(open_order) AS TEXT)
      END
    ),
    ''
  ) AS note_finding
FROM tfr__stratum_years AS stratum_years
GROUP BY
  stratum,
  pool,
  part
{%- endmacro %}
{# 23eca08b4c7d1c17 #}
{% macro _duckdb_late_guard__applied_v3(call) -%}
SELECT
  CASE
    WHEN NOT {{ call.sql.as_of }} IS NULL
    AND CAST(CASE
      WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
      THEN CAST({{ call.sql.as_of }} AS TEXT)
    END AS DATE) IS NULL
    THEN '<<bad_as_of>>'
    WHEN COUNT(*) > 0
    THEN NULL
    WHEN NOT {{ call.sql.as_of }} IS NULL
    THEN '<<nothing_registered>>'
  END AS error_finding
FROM tfr__registrations AS registrations
{%- endmacro %}
{# 9613ce4a369d8838 #}
{% macro _duckdb_revisions_guard(call) -%}
SELECT
  CASE WHEN COUNT(*) = 0 THEN '<<needs_registration>>' END AS error_finding
FROM tfr__registrations AS registrations
{%- endmacro %}
{# 4d4ff70bbb6d5fa5 #}
{% macro _duckdb_level_sums__summed_v6(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(levels, '') AS levels,
  month,
  year,
  age,
  COALESCE(SUM(amount), 0) AS amount,
  COUNT(amount) < COUNT(*) AS is_missing
FROM tfr__level_sums__given AS given
WHERE
  NOT year IS NULL
  AND (
    NOT levels IS NULL OR NOT month IS NULL OR (
      {{ call.sql.totals }} OR {{ call.sql.subtotals }}
    )
  )
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(levels, ''),
  month,
  year,
  age
{%- endmacro %}
{# 54e15552ed851274 #}
{% macro _duckdb_level_sums__numbered_v6(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  ROW_NUMBER() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS place,
  CASE
    WHEN (
      {{ call.sql.totals }} OR {{ call.sql.subtotals }}
    )
    THEN concat({% for n in call.strata %}'<>by column {{ n }}=', coalesce(CAST(strata_{{ n }} AS TEXT), ''){{ '' if loop.last else ', ' }}{% endfor %})
    ELSE ''
  END AS as_levels
FROM tfr__level_sums__summed AS summed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
{# cbb35aaa6511e939 #}
{% macro _duckdb_chosen_counts_v2(call) -%}
SELECT
  counts.*
FROM tfr__counts AS counts
LEFT JOIN tfr__chosen_counts__left_out AS left_out
  ON COALESCE(counts.levels, '') = left_out.levels
  AND counts.year = left_out.year
  AND {% for n in call.strata %}counts.strata_{{ n }} IS NOT DISTINCT FROM left_out.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  left_out.left_out IS NULL
{%- endmacro %}
{# 6a6287bdd3d484f1 #}
{% macro _duckdb_registration_lags__cuts_v2(call) -%}
SELECT
  *,
  0 AS cut
FROM tfr__registration_lags__endings AS endings
UNION ALL
SELECT DISTINCT
  endings.counted_in,
  CAST(12 * sized.year + 12 AS INT) AS last_month,
  FALSE AS ends_early,
  CAST(12 * sized.year + 12 AS INT) AS cut
FROM tfr__registration_lags__sized AS sized
CROSS JOIN tfr__registration_lags__endings AS endings
WHERE
  CAST(12 * sized.year + 12 AS INT) <= endings.last_month
{%- endmacro %}
{# e5519dd5229fe142 #}
{% macro _duckdb_late_findings_v3(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  CASE
    WHEN NOT share > 0.02 OR CAST(NULL AS BOOLEAN)
    THEN NULL
    WHEN share > 0.02
    THEN CASE
      WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)unfinished_period(\W|$)')
      THEN '<<unfinished_period>>'
    END
  END AS null_finding,
  CASE
    WHEN CAST(NULL AS BOOLEAN) AND share > 0.005 AND is_estimable
    THEN '<<estimated_births>>'
    WHEN CAST(NULL AS BOOLEAN) AND share > 0.02
    THEN '<<as_registered>>'
    WHEN REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)unfinished_period(\W|$)')
    OR share > 0.02
    THEN NULL
    WHEN share > 0.005
    THEN '<<nearly_finished>>'
    WHEN is_guessed
    THEN '<<unknown_delays>>'
  END AS note_finding
FROM tfr__late_findings__counted AS counted
{%- endmacro %}
{# b76146d94d554e45 #}
{% macro _duckdb_late_weights_v2(call) -%}
SELECT
  {% for n in call.strata %}lags.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  lags.born,
  lags.registered,
  CASE
    WHEN lags.cut = 0
    THEN GREATEST(months.weight * (
      months.in_time / NULLIF(months.amount, 0)
    ), 1)
    WHEN lags.delay <= lags.waited
    THEN months.weight
    ELSE 0
  END AS weight,
  months.error
FROM tfr__registration_lags AS lags
INNER JOIN tfr__late_months AS months
  ON {% for n in call.strata %}lags.strata_{{ n }} IS NOT DISTINCT FROM months.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND lags.ladder = months.ladder
  AND lags.cut = months.cut
  AND lags.born = months.born
  AND lags.part = months.part
WHERE
  lags.is_own AND (
    lags.cut > 0
  ) = TRUE AND lags.waited BETWEEN 0 AND 23
{%- endmacro %}
{# 2a9b8bbd9eb26f18 #}
{% macro _duckdb_weighted_rows_v2(call) -%}
SELECT
  given.*,
  CASE WHEN given.registered > CAST(12 * given.year + 12 AS INT) AND NOT late.born IS NULL THEN 0 ELSE 1 END AS is_known,
  COALESCE(late.weight, 1) AS weight,
  COALESCE(late.error, 0) AS error
FROM tfr__registered_rows AS given
LEFT JOIN tfr__late_weights AS late
  ON {% for n in call.strata %}given.strata_{{ n }} IS NOT DISTINCT FROM late.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND given.born = late.born
  AND given.registered = late.registered
{%- endmacro %}
{# b733d120fc8b59ac #}
{% macro _duckdb_late_periods__ending_v2(call) -%}
SELECT
  MAX(last_month) AS last_month
FROM tfr__late_months AS late_months
WHERE
  FALSE
{%- endmacro %}
{# a9f0b72123607694 #}
{% macro _duckdb_late_periods__of_parts_v2(call) -%}
SELECT
  labels.stratum,
  late.year,
  late.part,
  CASE WHEN NOT late.is_estimable THEN '<<no_estimate>>' END AS estimate_finding,
  CAST(NULL AS TEXT) AS twice_finding
FROM tfr__awaited_births AS late
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}late.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  (
    late.cut > 0
  ) = TRUE
UNION ALL
SELECT
  stratum,
  year,
  part,
  NULL AS estimate_finding,
  null_finding AS twice_finding
FROM tfr__year_findings AS year_findings
WHERE
  COALESCE(
    CONTAINS(null_finding, '<<doubtful_total>>')
    OR CONTAINS(null_finding, '<<total_rows>>')
    OR CONTAINS(null_finding, '<<levels_overlap>>')
    OR CONTAINS(null_finding, '<<repeated_rows>>')
    OR CONTAINS(null_finding, '<<several_versions>>')
    OR CONTAINS(null_finding, '<<both_repeated>>')
    OR CONTAINS(null_finding, '<<equal_parts>>')
    OR CONTAINS(null_finding, '<<cumulative_months>>'),
    FALSE
  )
{%- endmacro %}
{# 3b8897a3d3147a26 #}
{% macro _duckdb_late_periods__reached_v2(call) -%}
SELECT
  years.stratum,
  years.year,
  years.part,
  NULLIF((
    REPLACE((
      REPLACE(years.null_finding, '<<no_estimate>>', '')
    ), '<<unfinished_period>>', '')
  ), '') AS null_finding,
  years.null_finding IS NULL AS is_final,
  years.note_finding,
  CASE
    WHEN ending.last_month - 12 * years.year BETWEEN (
      (
        years.part - 1
      ) * 12 + 1
    ) AND (
      (
        (
          years.part + 1
        ) - 1
      ) * 12 + 1
    ) - 2
    THEN ending.last_month - 12 * years.year
  END AS open_until
FROM tfr__stratum_years AS years
CROSS JOIN tfr__late_periods__ending AS ending
{%- endmacro %}
{# 22788dc36d8d8f8f #}
{% macro _duckdb_late_periods_v2(call) -%}
SELECT
  own.stratum,
  own.year,
  own.part,
  COALESCE(own.open_until, (
    (
      (
        own.part + 1
      ) - 1
    ) * 12 + 1
  ) - 1) AS last_month,
  own.is_final,
  NOT own.open_until IS NULL AS is_open,
  NOT found.stratum IS NULL AS is_recent,
  CASE
    WHEN own.open_until IS NULL
    THEN own.null_finding
    ELSE NULLIF(CONCAT_WS('', found.twice_finding, earlier.null_finding), '')
  END AS null_finding,
  found.estimate_finding AS estimate_finding,
  NULLIF(
    CONCAT_WS(
      '',
      CASE WHEN NOT own.open_until IS NULL THEN '<<months_so_far>>' || CAST(own.open_until AS TEXT) END,
      CAST(NULL AS TEXT),
      CASE WHEN FALSE THEN own.note_finding END
    ),
    ''
  ) AS note_finding
FROM tfr__late_periods__reached AS own
CROSS JOIN tfr__last_women AS last_women
LEFT JOIN tfr__late_periods__reached AS earlier
  ON own.stratum = earlier.stratum AND own.year - 1 = earlier.year AND own.part = earlier.part
LEFT JOIN tfr__late_periods__found AS found
  ON own.stratum = found.stratum AND own.year = found.year AND own.part = found.part
{%- endmacro %}
{# ed8fe136648cde8f #}
{% macro _duckdb_area_guard(call) -%}
SELECT
  CASE WHEN has_rates THEN '<<needs_counts>>tfr_small_areas' WHEN from_survey THEN '<<areas_of_survey>>' END AS error_finding
FROM tfr__settings AS settings
{%- endmacro %}
{# 2bc6a5170e4daf07 #}
{% macro _duckdb_level_sums__given_v3(call) -%}
SELECT
  CASE WHEN counts.is_registry THEN 'registry' ELSE 'births' END AS source,
  {% for n in call.strata %}counts.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN NOT counts.is_registry
    THEN counts.levels
    ELSE NULLIF(REGEXP_REPLACE(counts.levels, '<>(child_sex|plurality)=[^<]*(<[^>][^<]*)*', '', 'g'), '')
  END AS levels,
  CASE WHEN dated.has_months THEN COALESCE(CAST(EXTRACT(MONTH FROM counts.covers_from) AS INT), 0) END AS month,
  counts.year,
  counts.age,
  counts.amount
FROM tfr__counts AS counts
CROSS JOIN tfr__level_sums__dated AS dated
WHERE
  NOT counts.has_rates
UNION ALL
SELECT
  *
FROM tfr__women_sums AS further_sums
{%- endmacro %}
{# 83d261c1d9417788 #}
{% macro _duckdb_further_rows__stacked(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  'label' AS source,
  CAST(NULL AS INT) AS year,
  CAST(NULL AS INT) AS age,
  CAST(NULL AS INT) AS age_width,
  CAST(NULL AS DOUBLE) AS amount
FROM tfr__stratum_labels AS stratum_labels
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(NULL AS INT) AS stratum,
  'people' AS source,
  year,
  0 AS age,
  1 AS age_width,
  headcount AS amount
FROM tfr__people_given AS people_given
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(NULL AS INT) AS stratum,
  'survivors' AS source,
  year,
  age,
  age_width,
  lived AS amount
FROM tfr__survivors_given AS survivors_given
{%- endmacro %}
{# c1a78ec1575abd64 #}
{% macro _duckdb_further_rows__numbered(call) -%}
SELECT
  *,
  CASE
    WHEN ({% for n in call.strata %}strata_{{ n }} IS NULL{{ '' if loop.last else ' OR ' }}{% endfor %})
    THEN 0
    ELSE MAX(stratum) OVER (PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %})
  END AS own_number,
  CASE WHEN BOOL_OR(CAST(age >= 10 AND age % 5 <> 0 AS BOOLEAN)) OVER (PARTITION BY source) THEN 1 ELSE 5 END AS step
FROM tfr__further_rows__stacked AS stacked
{%- endmacro %}
{# 734bd4fbbc5becca #}
{% macro _duckdb_further_rows(call) -%}
SELECT
  own_number AS stratum,
  source,
  year,
  age,
  COALESCE(age_width, step) AS age_width,
  amount
FROM tfr__further_rows__numbered AS numbered
WHERE
  source <> 'label' AND NOT own_number IS NULL
{%- endmacro %}
{# 8769b7ea871ddcec #}
{% macro _duckdb_summary_guard__keyed(call) -%}
SELECT
  source,
  COUNT(*) > 1
  OR BOOL_OR(
    CAST(age IS NULL
    OR amount < 0
    OR CASE source
      WHEN 'people'
      THEN year IS NULL OR amount = 0 OR amount > 1e300
      ELSE age BETWEEN 10 AND 69 AND amount > age_width
    END AS BOOLEAN)
  ) AS is_bad,
  COUNT(amount) AS figures,
  MAX(MAX(CASE WHEN age BETWEEN 10 AND 49 THEN amount / NULLIF(age_width, 0) END)) OVER (PARTITION BY source, stratum, year) < 0.25 AS are_few
FROM tfr__further_rows AS further_rows
GROUP BY
  source,
  stratum,
  year,
  age
{%- endmacro %}
{# dba1dbe073eae1f6 #}
{% macro _duckdb_summary_guard(call) -%}
SELECT
  CASE
    WHEN NOT CAST({{ call.sql.sex_ratio }} AS DOUBLE) BETWEEN 0.5 AND 2
    THEN '<<bad_sex_ratio>>'
    WHEN NOT {{ call.sql.people }} IS NULL
    AND NOT COALESCE(
      BOOL_OR(CAST((
        source = 'people'
      ) AND figures > 0 AS BOOLEAN))
      AND NOT BOOL_OR(CAST((
        source = 'people'
      ) AND COALESCE(is_bad, FALSE) AS BOOLEAN)),
      FALSE
    )
    THEN '<<bad_people>>'
    WHEN NOT {{ call.sql.survivors }} IS NULL
    AND NOT COALESCE(
      BOOL_OR(CAST((
        source = 'survivors'
      ) AND figures > 0 AS BOOLEAN))
      AND NOT BOOL_OR(CAST((
        source = 'survivors'
      ) AND COALESCE(is_bad, FALSE) AS BOOLEAN)),
      FALSE
    )
    THEN '<<bad_survivors>>'
    WHEN BOOL_OR(CAST(source = 'survivors' AND are_few AS BOOLEAN))
    THEN '<<few_survivors>>'
  END AS error_finding
FROM tfr__summary_guard__keyed AS keyed
{%- endmacro %}
{# d77b8c6448cd2d5f #}
{% macro _duckdb_band_births__listed(call) -%}
SELECT
  cells.stratum,
  cells.year,
  cells.part,
  cells.level AS band,
  cells.is_hidden,
  NOT born.stratum IS NULL AS has_births,
  COALESCE(born.registered, 0) AS registered,
  born.registered_ages,
  COALESCE(born.births_all, 0) AS spread,
  born.sum_of_ages AS spread_ages,
  BOOL_OR(CAST(cells.is_hidden AND cells.level = 9 AS BOOLEAN)) OVER (PARTITION BY cells.stratum, cells.year, cells.part) AS hides_ageless,
  CASE WHEN cells.is_hidden AND cells.level <> 9 THEN COALESCE(cells.shown_total, 1) ELSE 0 END AS weight
FROM tfr__hidden_cells AS cells
LEFT JOIN tfr__own_bands AS born
  ON cells.stratum = born.stratum AND cells.year = born.year AND cells.part = born.part AND cells.level = born.band
WHERE
  cells.kind = 'age'
{%- endmacro %}
{# c3a403b232cd8a8c #}
{% macro _duckdb_band_births__filled(call) -%}
SELECT
  *,
  BOOL_OR(CAST(has_births AS BOOLEAN)) OVER one_period AS has_bands,
  SUM(CASE WHEN NOT is_hidden THEN 0 WHEN hides_ageless THEN registered ELSE spread END) OVER one_period * (
    weight / NULLIF((
      SUM(weight) OVER one_period
    ), 0)
  ) AS expected
FROM tfr__band_births__listed AS listed
WINDOW one_period AS (PARTITION BY stratum, year, part)
{%- endmacro %}
{# 8a814da4ec254ba9 #}
{% macro _duckdb_band_births__applied(call) -%}
SELECT
  stratum,
  year,
  part,
  band,
  CASE WHEN is_hidden THEN expected WHEN hides_ageless THEN registered ELSE spread END AS births_all,
  CASE
    WHEN is_hidden
    THEN expected * CASE band WHEN 1 THEN 18.5 WHEN 6 THEN 42 ELSE 12.5 + 5 * band END
    WHEN hides_ageless
    THEN registered_ages
    ELSE spread_ages
  END AS sum_of_ages
FROM tfr__band_births__filled AS filled
WHERE
  has_bands
{%- endmacro %}
{# 746d3b2dcb87f9a0 #}
{% macro _duckdb_period_people__yearly(call) -%}
SELECT
  years.stratum,
  years.year,
  years.pool,
  years.part,
  given.amount * years.duration AS amount
FROM tfr__stratum_years AS years
LEFT JOIN tfr__further_rows AS given
  ON years.stratum = given.stratum AND years.year = given.year AND given.source = 'people'
WHERE
  NOT {{ call.sql.people }} IS NULL
{%- endmacro %}
{# 7cb2db98646ea21e #}
{% macro _duckdb_period_people__summed(call) -%}
SELECT
  wholes.whole,
  yearly.year,
  yearly.pool,
  yearly.part,
  CASE WHEN COUNT(yearly.amount) = COUNT(*) THEN SUM(yearly.amount) END AS amount
FROM tfr__period_people__yearly AS yearly
INNER JOIN tfr__wholes AS wholes
  ON yearly.stratum = wholes.stratum
LEFT JOIN tfr__unknown_strata AS unknown_strata
  ON yearly.stratum = unknown_strata.stratum
WHERE
  unknown_strata.stratum IS NULL
GROUP BY
  wholes.whole,
  yearly.year,
  yearly.pool,
  yearly.part
{%- endmacro %}
{# b48db921c628ba5e #}
{% macro _duckdb_period_people(call) -%}
SELECT
  yearly.stratum,
  yearly.pool AS year,
  yearly.part,
  CASE
    WHEN COUNT(COALESCE(yearly.amount, summed.amount)) = COUNT(*)
    THEN SUM(COALESCE(yearly.amount, summed.amount))
  END AS person_years
FROM tfr__period_people__yearly AS yearly
LEFT JOIN tfr__period_people__summed AS summed
  ON yearly.stratum = summed.whole
  AND yearly.year = summed.year
  AND yearly.pool = summed.pool
  AND yearly.part = summed.part
GROUP BY
  yearly.stratum,
  yearly.pool,
  yearly.part
{%- endmacro %}
{# da9ef67738ecc99f #}
{% macro _duckdb_years_lived__single(call) -%}
SELECT
  stratum,
  COALESCE(year, -1) AS table_year,
  UNNEST(GENERATE_SERIES(age, age + age_width - 1)) AS single_age,
  amount / age_width AS lived
FROM tfr__further_rows AS further_rows
WHERE
  source = 'survivors' AND age BETWEEN 5 AND 69 AND age_width BETWEEN 1 AND 69
{%- endmacro %}
{# f50fc03b4d14aa10 #}
{% macro _duckdb_years_lived__listed(call) -%}
SELECT
  stratum,
  MAX(table_year) >= 0 AS has_years
FROM tfr__years_lived__single AS single
GROUP BY
  stratum
{%- endmacro %}
{# 291eb7b4bd933d14 #}
{% macro _duckdb_years_lived__chosen(call) -%}
SELECT
  years.stratum,
  years.pool,
  years.part,
  listed.stratum AS table_stratum,
  CASE WHEN listed.has_years THEN years.year ELSE -1 END AS table_year
FROM tfr__stratum_years AS years
LEFT JOIN tfr__years_lived__listed AS own
  ON years.stratum = own.stratum
INNER JOIN tfr__years_lived__listed AS listed
  ON COALESCE(own.stratum, 0) = listed.stratum
{%- endmacro %}
{# a5b1a885bccb8985 #}
{% macro _duckdb_years_lived(call) -%}
SELECT
  chosen.stratum,
  chosen.pool AS year,
  chosen.part,
  single.single_age AS age,
  CASE WHEN COUNT(single.lived) = {{ call.sql.pool_years }} THEN AVG(single.lived) END AS lived
FROM tfr__years_lived__chosen AS chosen
INNER JOIN tfr__years_lived__single AS single
  ON chosen.table_stratum = single.stratum AND chosen.table_year = single.table_year
GROUP BY
  chosen.stratum,
  chosen.pool,
  chosen.part,
  single.single_age
{%- endmacro %}
{# cdd7688c38e2faf0 #}
{% macro _duckdb_history_sexes__seen(call) -%}
SELECT
  BOOL_OR(CAST(sex = 'man' AS BOOLEAN)) AS has_man,
  BOOL_OR(CAST(sex <> 'man' AS BOOLEAN)) AS has_other
FROM tfr__history_women AS history_women
WHERE
  NOT sex IS NULL
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
{# 7cf5eeff564c7649 #}
{% macro _duckdb_history_sexes(call) -%}
SELECT
  COALESCE(
    BOOL_OR(CAST(has_man AND has_other AS BOOLEAN))
    OR (
      {{ call.sql.totals }} AND BOOL_OR(CAST(has_man AS BOOLEAN)) AND BOOL_OR(CAST(has_other AS BOOLEAN))
    ),
    FALSE
  )
  AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)male_respondents(\W|$)') AS has_men
FROM tfr__history_sexes__seen AS seen
{%- endmacro %}
{# dc0b6b89b4cf5ae2 #}
{% macro _duckdb_history_sample(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  psu,
  design_stratum
FROM tfr__history_women AS history_women
CROSS JOIN tfr__history_sexes AS history_sexes
WHERE
  NOT has_men OR COALESCE(sex = 'woman', FALSE)
{%- endmacro %}
{# ce7c48485d7dc474 #}
{% macro _duckdb_history_spells__without_strata(call) -%}
SELECT
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  psu,
  design_stratum
FROM tfr__history_sample AS history_groups
{%- endmacro %}
{# 6ddc7ad5c7c855c4 #}
{% macro _duckdb_history_spells__in_strata(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  psu,
  design_stratum,
  born AS first_month,
  interviewed AS end_month
FROM tfr__history_sample AS history_groups
WHERE
  {{ call.sql.changes }} IS NULL
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  psu,
  design_stratum,
  first_month,
  COALESCE(end_month, interviewed) AS end_month
FROM tfr__history_changes AS history_changes
INNER JOIN tfr__history_spells__without_strata AS without_strata
  USING (woman_id)
{%- endmacro %}
{# fb3baa8e148eed8c #}
{% macro _duckdb_history_window__spanned(call) -%}
SELECT
  MIN(GREATEST(COALESCE(entered, 0), born + 12 * CAST({{ call.sql.min_age }} AS INT))) AS first_month,
  MAX(interviewed) AS end_month,
  AVG(interviewed + COALESCE(calendar_shift, 0)) AS mean_interview
FROM tfr__history_women AS history_women
WHERE
  {{ call.sql.years }} IS NULL
  AND (
    {{ call.sql.linked }} OR NOT {{ call.sql.months }} IS NULL
  )
  AND (
    NOT born IS NULL OR NOT {{ call.sql.linked }}
  )
{%- endmacro %}
{# bb1d0c521c543cdb #}
{% macro _duckdb_history_window(call) -%}
SELECT
  CASE
    WHEN {{ call.sql.linked }} AND {{ call.sql.years }} IS NULL
    THEN (
      first_month + 11
    ) // 12
    ELSE TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT)
  END AS first_year,
  CASE
    WHEN {{ call.sql.linked }} AND {{ call.sql.years }} IS NULL
    THEN end_month // 12 - 1
    ELSE COALESCE(
      TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS INT),
      TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT)
    )
  END AS last_year,
  CASE
    WHEN NOT {{ call.sql.linked }}
    THEN CAST(FLOOR((
      mean_interview - CAST({{ call.sql.months }} AS DOUBLE) / 2
    ) / 12) AS INT)
  END AS window_year
FROM tfr__history_window__spanned AS spanned
{%- endmacro %}
{# d846e81d9c49ca6a #}
{% macro _duckdb_history_spells__in_window(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  FALSE AS is_total,
  woman_id,
  born,
  weight,
  exposure_factor,
  psu,
  design_stratum,
  GREATEST(first_month, born, COALESCE(entered, 0), COALESCE(12 * first_year, interviewed - {{ call.sql.months }}, 0)) AS first_month,
  LEAST(end_month, interviewed, COALESCE(12 * last_year + 12, interviewed)) AS end_month
FROM tfr__history_spells__in_strata AS in_strata
CROSS JOIN tfr__history_window AS history_window
WHERE
  NOT born IS NULL AND NOT interviewed IS NULL
{%- endmacro %}
{# 379585384a49f56f #}
{% macro _duckdb_history_spells(call) -%}
SELECT
  *
FROM tfr__history_spells__in_window AS in_window
WHERE
  first_month < end_month
{%- endmacro %}
{# b4b4856fa8d63881 #}
{% macro _duckdb_history_guard__observed(call) -%}
SELECT
  COUNT(*) AS spells
FROM tfr__history_spells AS history_spells
WHERE
  end_month > born + 12 * {{ call.sql.min_age }} AND first_month < born + 12 * {{ call.sql.max_age }} + 12
{%- endmacro %}
{# 9ec844b7f79e38ae #}
{% macro _duckdb_history_audit__of_women(call) -%}
SELECT
  COUNT(*) AS all_women,
  COUNT(*) - COUNT(woman_id) AS women_without_id,
  COUNT(*) FILTER(WHERE
    born IS NULL OR interviewed IS NULL) AS undated_women,
  COUNT(*) FILTER(WHERE
    interviewed < born) AS interviews_before_birth,
  COUNT(*) FILTER(WHERE
    entered > interviewed) AS late_women,
  COUNT(*) FILTER(WHERE
    weight IS NULL OR NOT weight BETWEEN 0 AND 1e30) AS bad_weights,
  COUNT(*) FILTER(WHERE
    exposure_factor IS NULL OR NOT exposure_factor BETWEEN 1 AND 1e6) AS bad_factors,
  MIN(COALESCE(entered, born)) AS first_entry,
  MAX(interviewed) AS last_exit,
  MIN(exposure_factor) AS least_factor,
  COUNT(*) FILTER(WHERE
    has_total_factor) AS total_factors,
  COUNT(psu) AS women_with_cluster,
  COUNT(design_stratum) AS women_with_stratum,
  CASE
    WHEN MIN(weight) = 1 AND MAX(weight) = 1 AND MIN(unused_value) < MAX(unused_value)
    THEN MIN(CASE WHEN NOT unused_value IS NULL THEN unused_weight END)
  END AS unused_weight,
  BOOL_OR(CAST(is_measured AS BOOLEAN))
  AND MIN(weight) < MAX(weight)
  AND 2 * COUNT(*) FILTER(WHERE
    weight BETWEEN 35 AND 300) > COUNT(weight) AS has_body_weights,
  MAX(calendar_shift) AS calendar_shift
FROM tfr__history_women AS history_women
CROSS JOIN tfr__history_sexes AS history_sexes
WHERE
  NOT has_men OR COALESCE(sex = 'woman', FALSE)
{%- endmacro %}
{# 0d735876cc666d2f #}
{% macro _duckdb_history_people(call) -%}
SELECT
  woman_id,
  COUNT(*) AS stays,
  BOOL_AND(CAST((
    NOT has_men OR COALESCE(sex = 'woman', FALSE)
  ) AS BOOLEAN)) AS is_woman,
  BOOL_OR(CAST(sex = 'unclear' AS BOOLEAN)) AS has_unclear_flag,
  MIN(born) AS born,
  MAX(interviewed) AS interviewed,
  MAX(children_ever_born) AS children_ever_born
FROM tfr__history_women AS history_women
CROSS JOIN tfr__history_sexes AS history_sexes
GROUP BY
  woman_id
{%- endmacro %}
{# 4dea1251ec60a90d #}
{% macro _duckdb_history_audit__of_people(call) -%}
SELECT
  COUNT(*) FILTER(WHERE
    is_woman) AS distinct_women,
  COUNT(*) FILTER(WHERE
    NOT is_woman) AS men,
  BOOL_OR(CAST(has_unclear_flag AS BOOLEAN)) AS has_unclear_flag,
  SUM(CASE WHEN is_woman THEN children_ever_born END) AS reported_births,
  SUM(
    CASE
      WHEN is_woman
      THEN CASE
        WHEN (
          (
            interviewed - born
          ) // 12
        ) < 20
        THEN 0.3
        WHEN (
          (
            interviewed - born
          ) // 12
        ) < 25
        THEN 0.15
        WHEN (
          (
            interviewed - born
          ) // 12
        ) < 30
        THEN 0.05
        ELSE 0.02
      END
    END
  ) AS least_childless_women,
  MIN(CASE WHEN is_woman THEN (
    interviewed - born
  ) // 12 END) AS youngest_woman,
  MAX(CASE WHEN is_woman THEN (
    interviewed - born
  ) // 12 END) AS oldest_woman
FROM tfr__history_people AS history_people
{%- endmacro %}
{# 1eab3ba3a194c65a #}
{% macro _duckdb_history_audit__repeated(call) -%}
SELECT
  stay.woman_id,
  ROW_NUMBER() OVER life = 1
  OR COALESCE(stay.born = LAG(stay.born) OVER life AND stay.entered >= LAG(stay.interviewed) OVER life, FALSE) AS is_new_stay
FROM tfr__history_women AS stay
INNER JOIN tfr__history_people AS person
  ON stay.woman_id = person.woman_id
WHERE
  person.stays > 1
WINDOW life AS (PARTITION BY stay.woman_id ORDER BY COALESCE(stay.entered, 0) ASC, stay.interviewed ASC)
{%- endmacro %}
{# 2c1dde88eed5bd55 #}
{% macro _duckdb_history_audit__of_ids(call) -%}
SELECT
  COUNT(DISTINCT woman_id) AS repeated_ids,
  MIN(woman_id) AS repeated_id
FROM tfr__history_audit__repeated AS repeated
WHERE
  NOT is_new_stay
{%- endmacro %}
{# 611988270bf5fc2c #}
{% macro _duckdb_history_audit__of_births(call) -%}
SELECT
  COUNT(*) AS all_births,
  COUNT(*) FILTER(WHERE
    mother.woman_id IS NULL) AS motherless_births,
  COUNT(*) FILTER(WHERE
    birth.birth_month IS NULL) AS undated_births,
  COUNT(*) FILTER(WHERE
    birth.birth_month > mother.interviewed) AS late_births,
  COUNT(*) FILTER(WHERE
    birth.birth_month < mother.born + 96) AS early_births,
  MIN(CASE WHEN birth.birth_month < mother.born + 96 THEN mother.woman_id END) AS early_mother,
  COUNT(DISTINCT mother.woman_id) AS mothers,
  COUNT(DISTINCT CASE WHEN NOT birth.birth_month IS NULL THEN mother.woman_id END) AS dated_mothers,
  COUNT(mother.children_ever_born) AS listed_births,
  MAX(mother.interviewed - birth.birth_month) AS months_recalled
FROM tfr__history_births AS birth
LEFT JOIN tfr__history_people AS mother
  ON birth.woman_id = mother.woman_id
WHERE
  COALESCE(mother.is_woman, TRUE)
{%- endmacro %}
{# 23093ba17917f481 #}
{% macro _duckdb_history_audit__some_deliveries(call) -%}
SELECT
  COUNT(*) AS children
FROM tfr__history_births AS history_births
WHERE
  birth_month % 11 = 0
GROUP BY
  woman_id,
  birth_month
{%- endmacro %}
{# d237711ff8bdc765 #}
{% macro _duckdb_history_audit__of_deliveries(call) -%}
SELECT
  COUNT(*) >= 20 AND AVG(children) > 1.25 AS has_many_twins
FROM tfr__history_audit__some_deliveries AS some_deliveries
{%- endmacro %}
{# 089c95acab2c08ea #}
{% macro _duckdb_history_audit__of_changes(call) -%}
SELECT
  COUNT(*) FILTER(WHERE
    spell.first_month = spell.end_month) AS simultaneous_changes,
  COUNT(*) FILTER(WHERE
    spell.end_month = 0) AS differing_stays,
  COUNT(*) FILTER(WHERE
    woman.woman_id IS NULL) AS stray_changes
FROM tfr__history_changes AS spell
LEFT JOIN tfr__history_people AS woman
  ON spell.woman_id = woman.woman_id
{%- endmacro %}
{# 54dfe17c4503c9bf #}
{% macro _duckdb_history_audit(call) -%}
SELECT
  *,
  mothers = distinct_women AND least_childless_women > 4.6 AND mothers - dated_mothers < least_childless_women / 2 AS has_mothers_only,
  GREATEST(COALESCE(reported_births, 0) - listed_births, 0) AS lacking_births,
  COALESCE(listed_births < 0.95 * reported_births, FALSE) AS is_cut,
  COALESCE(listed_births < 0.95 * reported_births AND months_recalled <= 84, FALSE) AS has_recent_births_only
FROM tfr__history_audit__of_women AS of_women
CROSS JOIN tfr__history_audit__of_people AS of_people
CROSS JOIN tfr__history_audit__of_ids AS of_ids
CROSS JOIN tfr__history_audit__of_births AS of_births
CROSS JOIN tfr__history_audit__of_deliveries AS of_deliveries
CROSS JOIN tfr__history_audit__of_changes AS of_changes
{%- endmacro %}
{# b5a2624a31b7e0b8 #}
{% macro _duckdb_history_guard(call) -%}
SELECT
  CASE
    WHEN NOT given.error_finding IS NULL
    THEN given.error_finding
    WHEN NOT COALESCE(COALESCE({{ call.sql.months }}, 1) BETWEEN 1 AND 1200 AND COALESCE({{ call.sql.months }}, 1) % 1 = 0, FALSE)
    THEN '<<out_of_range>>months<>1<>1200'
    WHEN NOT {{ call.sql.years }} IS NULL
    AND NOT COALESCE(
      CAST({{ call.sql.years }} AS TEXT) IN (
        CAST(TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT) AS TEXT),
        CAST(TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT) AS TEXT) || '-' || CAST(COALESCE(
          TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS INT),
          TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT)
        ) AS TEXT)
      )
      AND TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT) BETWEEN 1000 AND COALESCE(
        TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS INT),
        TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT)
      )
      AND COALESCE(
        TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS INT),
        TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT)
      ) < 2200,
      FALSE
    )
    THEN '<<bad_years>>'
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND {{ call.sql.min_age }} % 1 = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND {{ call.sql.max_age }} % 1 = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
    WHEN has_unclear_flag
    AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)male_respondents(\W|$)')
    THEN '<<unclear_flag>>'
    WHEN men > 0 AND mothers = 0
    THEN '<<unclear_sex>>'
    WHEN all_women = 0
    THEN '<<no_history_women>>'
    WHEN women_without_id > 0
    THEN '<<women_without_id>>' || CAST(women_without_id AS TEXT)
    WHEN repeated_ids > 0
    THEN '<<repeated_ids>>' || CAST(repeated_ids AS TEXT) || '<>' || CAST(repeated_id AS TEXT)
    WHEN differing_stays > 0
    THEN '<<differing_stays>>'
    WHEN undated_women = all_women
    THEN '<<no_dated_woman>>'
    WHEN interviews_before_birth > 0
    THEN '<<interviews_before_birth>>' || CAST(interviews_before_birth AS TEXT)
    WHEN has_body_weights
    AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)body_weight(\W|$)')
    THEN '<<body_weight>>'
    WHEN NOT unused_weight IS NULL
    AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)unused_weight(\W|$)')
    THEN '<<unused_weight>>' || CAST(unused_weight AS TEXT)
    WHEN bad_weights > 0
    THEN '<<bad_sample_weights>>' || CAST(bad_weights AS TEXT)
    WHEN bad_factors > 0
    THEN '<<bad_factors>>' || CAST(bad_factors AS TEXT)
    WHEN least_factor >= 100
    THEN '<<factors_in_percent>>'
    WHEN NOT women_with_cluster IN (0, all_women) OR NOT women_with_stratum IN (0, all_women)
    THEN '<<partial_design>>'
    WHEN all_births > 0 AND motherless_births = all_births
    THEN '<<no_birth_has_mother>>'
    WHEN all_births > 1 AND undated_births = all_births
    THEN '<<no_dated_birth>>'
    WHEN early_births > 0
    THEN '<<early_births>>' || CAST(early_births AS TEXT) || '<>' || CAST(early_mother AS TEXT)
    WHEN spells = 0
    THEN '<<nobody_observed>>'
  END AS error_finding
FROM tfr__history_input_guard AS given
CROSS JOIN tfr__history_audit AS history_audit
CROSS JOIN tfr__history_guard__observed AS observed
{%- endmacro %}
{# c57340381deda137 #}
{% macro _duckdb_survey_window_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.pool_years }} BETWEEN 1 AND 200 AND {{ call.sql.pool_years }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>pool_years<>1<>200'
    WHEN {{ call.sql.years }} IS NULL AND {{ call.sql.months }} IS NULL AND NOT {{ call.sql.linked }}
    THEN '<<no_window>>'
    WHEN NOT {{ call.sql.years }} IS NULL AND {{ call.sql.months }} <> 36
    THEN '<<months_and_years>>'
    WHEN {{ call.sql.linked }} AND {{ call.sql.months }} <> 36
    THEN '<<linked_months>>'
    WHEN {{ call.sql.years }} IS NULL AND {{ call.sql.pool_years }} > 1
    THEN '<<pool_without_years>>'
    WHEN (
      COALESCE(
        TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS INT),
        TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT)
      ) - TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT) + 1
    ) % GREATEST({{ call.sql.pool_years }}, 1) > 0
    THEN '<<broken_pool>>'
  END AS error_finding
{%- endmacro %}
{# 42f598c62a28b021 #}
{% macro _duckdb_survey_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.se }}, '') IN ('taylor', 'jackknife')
    THEN '<<bad_se>>'
    WHEN {{ call.sql.linked }} AND {{ call.sql.se }} = 'jackknife'
    THEN '<<linked_jackknife>>'
    WHEN NOT COALESCE({{ call.sql.age_width }} BETWEEN 1 AND 60 AND {{ call.sql.age_width }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>age_width<>1<>60'
  END AS error_finding
{%- endmacro %}
{# ad13f32e834a55f4 #}
{% macro _duckdb_rates_sample_guard__asked(call) -%}
SELECT
  MAX(CASE WHEN first_year IS NULL THEN {{ call.sql.months }} ELSE interviewed - 12 * first_year END) AS months_asked
FROM tfr__history_people AS history_people
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{# 51ed137298d2db49 #}
{% macro _duckdb_mothers_guard(call) -%}
SELECT
  CASE
    WHEN has_mothers_only
    AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)mothers_only(\W|$)')
    THEN '<<mothers_only>>'
  END AS error_finding
FROM tfr__history_audit AS history_audit
{%- endmacro %}
{# 15e716135394f1e2 #}
{% macro _duckdb_parity_sample_guard(call) -%}
SELECT
  CASE
    WHEN is_cut AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)cut_histories(\W|$)')
    THEN '<<cut_histories>>' || CAST(listed_births AS TEXT) || '<>' || CAST(reported_births AS TEXT)
  END AS error_finding
FROM tfr__history_audit AS history_audit
{%- endmacro %}
{# d9d4f584b8150978 #}
{% macro _duckdb_rates_sample_guard(call) -%}
SELECT
  COALESCE(
    mothers_guard.error_finding,
    CASE WHEN NOT has_recent_births_only OR months_asked > months_recalled THEN parity_sample_guard.error_finding END
  ) AS error_finding
FROM tfr__mothers_guard AS mothers_guard
CROSS JOIN tfr__parity_sample_guard AS parity_sample_guard
CROSS JOIN tfr__history_audit AS history_audit
CROSS JOIN tfr__rates_sample_guard__asked AS asked
{%- endmacro %}
{# 38b9edff6802e81c #}
{% macro _duckdb_totalled_spells__factors(call) -%}
SELECT
  woman_id,
  MAX(whole_factor) AS whole_factor
FROM tfr__history_women AS history_women
GROUP BY
  woman_id
{%- endmacro %}
{# fa606dfea6ac195e #}
{% macro _duckdb_totalled_spells__copied(call) -%}
SELECT
  spell.*,
  numbers.n = 1 AS is_copy,
  factors.whole_factor
FROM tfr__history_spells AS spell
INNER JOIN tfr__totalled_spells__factors AS factors
  ON spell.woman_id = factors.woman_id
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n = 1 OR (
    numbers.n = 0 AND (
      (
        {{ call.sql.strata_count }}
      ) > 0
    )
  )
{%- endmacro %}
{# 9bc2d8437fe65c35 #}
{% macro _duckdb_totalled_spells__applied(call) -%}
SELECT
  {% for n in call.strata %}CASE WHEN NOT is_copy OR NOT (({{ call.sql.strata_count }}) > 0) THEN strata_{{ n }} END AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_copy AS is_total,
  woman_id,
  born,
  weight,
  COALESCE(CASE WHEN is_copy THEN whole_factor END, exposure_factor) AS exposure_factor,
  psu,
  design_stratum,
  first_month,
  end_month
FROM tfr__totalled_spells__copied AS copied
{%- endmacro %}
{# 91c92b0b6838df0c #}
{% macro _duckdb_history_parities__ordered(call) -%}
SELECT
  woman_id,
  birth_month,
  CAST(RANK() OVER life - 1 AS INT) AS children_before,
  CAST(COUNT(*) OVER life AS INT) AS children_so_far,
  LAG(birth_month) OVER life AS previous_month,
  LEAD(birth_month) OVER life AS next_month
FROM tfr__history_births AS history_births
WHERE
  NOT birth_month IS NULL
WINDOW life AS (PARTITION BY woman_id ORDER BY birth_month ASC)
{%- endmacro %}
{# a42da3e9321e186c #}
{% macro _duckdb_history_parities(call) -%}
SELECT
  woman_id,
  CASE WHEN is_open = 1 THEN children_so_far ELSE children_before END AS parity,
  CASE WHEN is_open = 1 THEN birth_month ELSE previous_month END AS last_birth,
  CASE WHEN is_open = 0 THEN birth_month END AS birth_month,
  (
    children_so_far - children_before
  ) * (
    1 - is_open
  ) AS children
FROM tfr__history_parities__ordered AS ordered
CROSS JOIN (VALUES
  (0),
  (1)) AS sides(is_open)
WHERE
  CASE WHEN is_open = 1 THEN next_month IS NULL ELSE COALESCE(previous_month, 0) < birth_month END
{%- endmacro %}
{# 452453115df3eaa0 #}
{% macro _duckdb_history_episodes__by_parity(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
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
FROM tfr__totalled_spells AS spell
LEFT JOIN tfr__history_parities AS stage
  ON spell.woman_id = stage.woman_id
{%- endmacro %}
{# 3ee6862e7634bfd4 #}
{% macro _duckdb_history_episodes(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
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
  is_total,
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
FROM tfr__totalled_spells AS totalled_spells
WHERE
  exposure_factor > 1
{%- endmacro %}
{# 40b81a4aff6793dc #}
{% macro _duckdb_history_durations__by_duration(call) -%}
SELECT
  *,
  UNNEST(
    GENERATE_SERIES(
      CAST(COALESCE(0 + (
        (
          first_month - last_birth
        ) - 0
      ) // 1 * 1, 0) AS INT),
      CAST(COALESCE(0 + (
        (
          end_month - 1 - last_birth
        ) - 0
      ) // 1 * 1, 0) AS INT),
      1
    )
  ) AS elapsed
FROM tfr__history_episodes AS history_episodes
WHERE
  FALSE
{%- endmacro %}
{# 44b4c4e1ce3bc18f #}
{% macro _duckdb_history_durations(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  woman_id,
  born,
  weight,
  psu,
  design_stratum,
  parity,
  CAST(NULL AS INT) AS duration,
  first_month,
  end_month,
  children
FROM tfr__history_episodes AS history_episodes
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  woman_id,
  born,
  weight,
  psu,
  design_stratum,
  parity,
  CASE WHEN NOT last_birth IS NULL THEN CAST(elapsed AS INT) END AS duration,
  CAST(GREATEST(first_month, COALESCE(last_birth + elapsed, first_month)) AS INT) AS first_month,
  CAST(LEAST(end_month, COALESCE(last_birth + elapsed + CAST(NULL AS INT), end_month)) AS INT) AS end_month,
  CASE WHEN last_birth + elapsed + CAST(NULL AS INT) < end_month THEN 0 ELSE children END AS children
FROM tfr__history_durations__by_duration AS by_duration
{%- endmacro %}
{# c86cde4d45de81df #}
{% macro _duckdb_history_runs__ends(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  CASE
    WHEN (
      NOT {{ call.sql.linked }}
    ) OR (
      (
        NOT {{ call.sql.linked }}
      ) AND NOT psu IS NULL
    )
    THEN design_stratum
  END AS design_stratum,
  CASE WHEN NOT {{ call.sql.linked }} THEN COALESCE(psu, woman_id) WHEN NOT {{ call.sql.linked }} THEN psu END AS psu,
  born,
  LEAST(parity, 0) AS parity,
  duration,
  CASE WHEN is_last = 1 THEN end_month - 1 ELSE first_month END AS step_month,
  is_last,
  1 - 2 * is_last AS direction,
  weight,
  is_last * children AS children
FROM tfr__history_durations AS history_lookback
CROSS JOIN (VALUES
  (0),
  (1)) AS sides(is_last)
WHERE
  weight > 0
{%- endmacro %}
{# 1216e6157e08b272 #}
{% macro _duckdb_history_runs__steps(call) -%}
SELECT
  *,
  born // 12 AS cohort,
  CAST((
    step_month // 12 + (
      step_month - born
    ) // 12
  ) AS INT) AS first_triangle,
  direction * (
    born % 12
  ) AS before_birthday,
  direction * (
    LEAST(step_month % 12, (
      step_month - born
    ) % 12) + is_last
  ) AS passed
FROM tfr__history_runs__ends AS ends
{%- endmacro %}
{# cc142b4fd9787eef #}
{% macro _duckdb_history_runs__summed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  design_stratum,
  psu,
  cohort,
  parity,
  duration,
  first_triangle,
  CAST(SUM(direction) AS INT) AS women_added,
  CAST(SUM(before_birthday) AS INT) AS months_added,
  CAST(SUM(passed) AS INT) AS months_passed,
  SUM(weight * direction) AS weight_added,
  SUM(weight * before_birthday) AS weighted_added,
  SUM(weight * passed) AS weighted_passed,
  CAST(SUM(children) AS INT) AS unweighted_births,
  SUM(children * weight) AS weighted_births,
  SUM(children * weight * weight) AS squared_weights
FROM tfr__history_runs__steps AS steps
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  design_stratum,
  psu,
  cohort,
  parity,
  duration,
  first_triangle
{%- endmacro %}
{# bb9c2280d24a0b84 #}
{% macro _duckdb_history_runs(call) -%}
SELECT
  *,
  COALESCE(LEAD(first_triangle) OVER lives - 1, first_triangle) AS last_triangle,
  CAST(SUM(women_added) OVER so_far AS INT) AS women_present,
  CAST(SUM(months_added) OVER so_far AS INT) AS months_before,
  SUM(weight_added) OVER so_far AS weight_present,
  SUM(weighted_added) OVER so_far AS weighted_before
FROM tfr__history_runs__summed AS summed
WINDOW lives AS (
  PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, is_total, design_stratum, psu, cohort, parity, duration
  ORDER BY first_triangle ASC
), so_far AS (
  PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, is_total, design_stratum, psu, cohort, parity, duration
  ORDER BY first_triangle ASC
  ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW
)
{%- endmacro %}
{# ee28163804b02ec0 #}
{% macro _duckdb_history_cells__triangles(call) -%}
SELECT
  *,
  UNNEST(GENERATE_SERIES(first_triangle, CASE WHEN women_present > 0 THEN last_triangle ELSE first_triangle END)) AS triangle
FROM tfr__history_runs AS history_runs
{%- endmacro %}
{# 0fdbeca3f4b3591d #}
{% macro _duckdb_history_cells__placed(call) -%}
SELECT
  *,
  CAST(COALESCE(window_year, triangle - (
    (
      triangle - cohort
    ) // 2
  )) AS INT) AS year,
  CAST((
    (
      triangle - cohort
    ) // 2
  ) AS INT) AS age,
  CASE WHEN triangle = first_triangle THEN 1 ELSE 0 END AS is_first
FROM tfr__history_cells__triangles AS triangles
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{# 5089d7d22c25ba39 #}
{% macro _duckdb_history_cells(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  age,
  parity,
  duration,
  design_stratum,
  psu,
  SUM(is_first * unweighted_births) AS unweighted_births,
  SUM(is_first * weighted_births) AS weighted_births,
  SUM(
    CASE WHEN (
      triangle - cohort
    ) % 2 = 1 THEN weighted_before ELSE 12 * weight_present - weighted_before END - is_first * weighted_passed
  ) / 12 AS exposure,
  SUM(is_first * squared_weights) AS squared_weights
FROM tfr__history_cells__placed AS placed
WHERE
  CASE WHEN (
    triangle - cohort
  ) % 2 = 1 THEN months_before ELSE 12 * women_present - months_before END > is_first * months_passed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  age,
  parity,
  duration,
  design_stratum,
  psu
{%- endmacro %}
{# ca0af29341b633da #}
{% macro _duckdb_survey_counts(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  CASE
    WHEN window_year IS NULL
    THEN first_year + (
      year - first_year
    ) // GREATEST({{ call.sql.pool_years }}, 1) * GREATEST({{ call.sql.pool_years }}, 1)
    ELSE COALESCE(duration, 0)
  END AS year,
  COALESCE(design_stratum, '') AS design_stratum,
  COALESCE(psu, CAST(age AS TEXT)) AS psu,
  age,
  weighted_births,
  unweighted_births,
  exposure,
  squared_weights
FROM tfr__history_cells AS history_cells
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{# 310d9098d8dae599 #}
{% macro _duckdb_survey_periods__asked(call) -%}
SELECT
  history_audit.*,
  first_year,
  UNNEST(
    GENERATE_SERIES(
      COALESCE(first_year, 0),
      CAST(GREATEST(COALESCE(first_year, 0), LEAST(COALESCE(last_year, 1 * GREATEST({{ call.sql.pool_years }}, 1) - 1), 2200)) AS INT),
      CAST(GREATEST({{ call.sql.pool_years }}, 1) AS INT)
    )
  ) AS year
FROM tfr__history_audit AS history_audit
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{# f4516552ee10a0bc #}
{% macro _duckdb_survey_periods(call) -%}
SELECT
  CAST(year AS INT) AS year,
  NOT first_year IS NULL AS is_calendar,
  CAST(youngest_woman - year AS INT) AS first_whole_age,
  CAST(oldest_woman - year - GREATEST({{ call.sql.pool_years }}, 1) AS INT) AS last_whole_age,
  CASE
    WHEN (
      NOT {{ call.sql.years }} IS NULL OR {{ call.sql.months }} IS NULL
    )
    AND (
      first_entry > 12 * year OR last_exit < 12 * (
        year + {{ call.sql.pool_years }}
      )
    )
    THEN '<<partly_observed>>'
  END AS period_findings
FROM tfr__survey_periods__asked AS asked
{%- endmacro %}
{# cef7e1f828e108c4 #}
{% macro _duckdb_survey_strata(call) -%}
SELECT
  COALESCE(design_stratum, '') AS design_stratum,
  COUNT(DISTINCT COALESCE(psu, woman_id)) AS sampled
FROM tfr__history_sample AS history_groups
WHERE
  NOT {{ call.sql.linked }}
GROUP BY
  COALESCE(design_stratum, '')
{%- endmacro %}
{# 175e8c6bd4ab2d73 #}
{% macro _duckdb_survey_weights(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  (
    SUM(weight * weight)
  ) / NULLIF((
    SUM(weight)
  ), 0) AS usual_weight
FROM tfr__totalled_spells AS totalled_spells
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total
{%- endmacro %}
{# 1298e4fe9ae8a9ee #}
{% macro _duckdb_history_findings(call) -%}
SELECT
  NULLIF(
    CONCAT_WS(
      '',
      (
        '<<undated_women>>' || CAST(NULLIF(undated_women, 0) AS TEXT)
      ),
      (
        '<<late_women>>' || CAST(NULLIF(late_women, 0) AS TEXT)
      ),
      (
        '<<undated_births>>' || CAST(NULLIF(undated_births, 0) AS TEXT)
      ),
      (
        '<<motherless_births>>' || CAST(NULLIF(motherless_births, 0) AS TEXT)
      ),
      (
        '<<late_births>>' || CAST(NULLIF(late_births, 0) AS TEXT)
      ),
      (
        '<<stray_changes>>' || CAST(NULLIF(stray_changes, 0) AS TEXT)
      ),
      (
        '<<simultaneous_changes>>' || CAST(NULLIF(simultaneous_changes, 0) AS TEXT)
      ),
      CASE WHEN has_many_twins THEN '<<many_twins>>' END,
      CASE WHEN total_factors > 0 THEN '<<total_factor>>' END,
      (
        '<<male_respondents>>' || CAST(NULLIF(men, 0) AS TEXT)
      ),
      CASE WHEN has_mothers_only THEN '<<no_childless_woman>>' END,
      CASE
        WHEN NOT has_recent_births_only
        OR REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)cut_histories(\W|$)')
        THEN '<<lacking_births>>' || CAST(NULLIF(lacking_births, 0) AS TEXT)
      END,
      (
        '<<unused_sample_weight>>' || CAST(unused_weight AS TEXT)
      )
    ),
    ''
  ) AS input_findings,
  '<<converted_year>>' || CAST(calendar_shift AS TEXT) AS year_findings,
  first_entry,
  last_exit
FROM tfr__history_audit AS history_audit
{%- endmacro %}
{# 2a80dfb3bb85834b #}
{% macro _duckdb_history_sexes_v2(call) -%}
SELECT
  COALESCE(BOOL_OR(CAST(has_man AND has_other AS BOOLEAN)), FALSE)
  AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)male_respondents(\W|$)') AS has_men
FROM tfr__history_sexes__seen AS seen
{%- endmacro %}
{# 539e398a7ac9ca04 #}
{% macro _duckdb_history_groups__numbered(call) -%}
SELECT
  *,
  DENSE_RANK() OVER (ORDER BY MD5(COALESCE(design_stratum, '')) ASC, MD5(COALESCE(psu, woman_id)) ASC) AS unit,
  CAST(GREATEST(COALESCE({{ call.sql.replicates }}, CASE WHEN psu IS NULL THEN 100 ELSE 1000 END), 1) AS INT) AS most_groups
FROM tfr__history_sample AS history_sample
{%- endmacro %}
{# 143a3f605bef19fc #}
{% macro _duckdb_history_groups__applied(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  CAST((
    unit - 1
  ) % most_groups + 1 AS TEXT) AS psu,
  CASE WHEN MAX(unit) OVER () <= most_groups THEN design_stratum END AS design_stratum
FROM tfr__history_groups__numbered AS numbered
{%- endmacro %}
{# 6db1080a44ab0136 #}
{% macro _duckdb_history_spells__without_strata_v2(call) -%}
SELECT
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  psu,
  design_stratum
FROM tfr__history_groups AS history_groups
{%- endmacro %}
{# d3635b8942acf476 #}
{% macro _duckdb_history_spells__in_strata_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  psu,
  design_stratum,
  born AS first_month,
  interviewed AS end_month
FROM tfr__history_groups AS history_groups
WHERE
  {{ call.sql.changes }} IS NULL
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  psu,
  design_stratum,
  first_month,
  COALESCE(end_month, interviewed) AS end_month
FROM tfr__history_changes AS history_changes
INNER JOIN tfr__history_spells__without_strata AS without_strata
  USING (woman_id)
{%- endmacro %}
{# b3600d159e4ce3c0 #}
{% macro _duckdb_history_guard_v2(call) -%}
SELECT
  CASE
    WHEN NOT given.error_finding IS NULL
    THEN given.error_finding
    WHEN NOT COALESCE(COALESCE({{ call.sql.months }}, 1) BETWEEN 1 AND 1200 AND COALESCE({{ call.sql.months }}, 1) % 1 = 0, FALSE)
    THEN '<<out_of_range>>months<>1<>1200'
    WHEN NOT {{ call.sql.years }} IS NULL
    AND NOT COALESCE(
      CAST({{ call.sql.years }} AS TEXT) IN (
        CAST(TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT) AS TEXT),
        CAST(TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT) AS TEXT) || '-' || CAST(COALESCE(
          TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS INT),
          TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT)
        ) AS TEXT)
      )
      AND TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT) BETWEEN 1000 AND COALESCE(
        TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS INT),
        TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT)
      )
      AND COALESCE(
        TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS INT),
        TRY_CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS INT)
      ) < 2200,
      FALSE
    )
    THEN '<<bad_years>>'
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND {{ call.sql.min_age }} % 1 = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND {{ call.sql.max_age }} % 1 = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
    WHEN has_unclear_flag
    AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)male_respondents(\W|$)')
    THEN '<<unclear_flag>>'
    WHEN men > 0 AND mothers = 0
    THEN '<<unclear_sex>>'
    WHEN all_women = 0
    THEN '<<no_history_women>>'
    WHEN women_without_id > 0
    THEN '<<women_without_id>>' || CAST(women_without_id AS TEXT)
    WHEN repeated_ids > 0
    THEN '<<repeated_ids>>' || CAST(repeated_ids AS TEXT) || '<>' || CAST(repeated_id AS TEXT)
    WHEN differing_stays > 0
    THEN '<<differing_stays>>'
    WHEN undated_women = all_women
    THEN '<<no_dated_woman>>'
    WHEN interviews_before_birth > 0
    THEN '<<interviews_before_birth>>' || CAST(interviews_before_birth AS TEXT)
    WHEN has_body_weights
    AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)body_weight(\W|$)')
    THEN '<<body_weight>>'
    WHEN NOT unused_weight IS NULL
    AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)unused_weight(\W|$)')
    THEN '<<unused_weight>>' || CAST(unused_weight AS TEXT)
    WHEN bad_weights > 0
    THEN '<<bad_sample_weights>>' || CAST(bad_weights AS TEXT)
    WHEN bad_factors > 0
    THEN '<<bad_factors>>' || CAST(bad_factors AS TEXT)
    WHEN least_factor >= 100
    THEN '<<factors_in_percent>>'
    WHEN NOT women_with_cluster IN (0, all_women) OR NOT women_with_stratum IN (0, all_women)
    THEN '<<partial_design>>'
    WHEN all_births > 0 AND motherless_births = all_births
    THEN '<<no_birth_has_mother>>'
    WHEN all_births > 1 AND undated_births = all_births
    THEN '<<no_dated_birth>>'
    WHEN early_births > 0
    THEN '<<early_births>>' || CAST(early_births AS TEXT) || '<>' || CAST(early_mother AS TEXT)
    WHEN spells = 0
    THEN '<<nobody_observed>>'
  END AS error_finding
FROM tfr__history_input_guard AS given
CROSS JOIN tfr__history_audit AS history_audit
CROSS JOIN tfr__history_guard__observed AS observed
{%- endmacro %}
{# 6eb9be1a702c520a #}
{% macro _duckdb_split_guard(call) -%}
SELECT
  CASE
    WHEN NOT {{ call.sql.months }} IS NULL AND NOT {{ call.sql.years }} IS NULL
    THEN '<<months_and_years>>'
    WHEN NOT {{ call.sql.months }} IS NULL AND {{ call.sql.linked }}
    THEN '<<linked_months>>'
  END AS error_finding
{%- endmacro %}
{# 7e558dc9ab1e99b3 #}
{% macro _duckdb_replicates_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.replicates }}, 2) BETWEEN 2 AND 10000 AND COALESCE({{ call.sql.replicates }}, 2) % 1 = 0,
      FALSE
    )
    THEN '<<out_of_range>>replicates<>2<>10,000'
  END AS error_finding
{%- endmacro %}
{# 67a7ebce1b7dc16a #}
{% macro _duckdb_history_episodes__by_parity_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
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
LEFT JOIN tfr__history_parities AS stage
  ON spell.woman_id = stage.woman_id
{%- endmacro %}
{# c0bc3f021ad321bc #}
{% macro _duckdb_history_episodes_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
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
  is_total,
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
FROM tfr__history_spells AS totalled_spells
WHERE
  exposure_factor > 1
{%- endmacro %}
{# 7b6f8ec8e565c702 #}
{% macro _duckdb_history_runs__ends_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  CASE WHEN (
    (
      NOT {{ call.sql.replicates }} IS NULL
    ) AND NOT psu IS NULL
  ) THEN design_stratum END AS design_stratum,
  CASE WHEN NOT {{ call.sql.replicates }} IS NULL THEN psu END AS psu,
  born,
  LEAST(parity, 0) AS parity,
  duration,
  CASE WHEN is_last = 1 THEN end_month - 1 ELSE first_month END AS step_month,
  is_last,
  1 - 2 * is_last AS direction,
  weight,
  is_last * children AS children
FROM tfr__history_durations AS history_lookback
CROSS JOIN (VALUES
  (0),
  (1)) AS sides(is_last)
WHERE
  weight > 0
{%- endmacro %}
{# da3074b37c285ebb #}
{% macro _duckdb_history_tallies__observed(call) -%}
SELECT
  *
FROM tfr__history_cells AS history_cells
WHERE
  age BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }}
{%- endmacro %}
{# f631710481f88387 #}
{% macro _duckdb_history_tallies__stacked(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN NOT {{ call.sql.replicates }} IS NULL THEN psu END AS psu,
  COALESCE(window_year, (
    end_month - 1
  ) // 12) AS year,
  (
    end_month - 1 - born
  ) // 12 AS age,
  UNNEST(GENERATE_SERIES(parity + 1, parity + children)) AS place,
  weight AS amount
FROM tfr__history_episodes AS history_episodes
CROSS JOIN tfr__history_window AS history_window
WHERE
  children > 0
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  psu,
  year,
  age,
  1 AS place,
  0 AS amount
FROM tfr__history_tallies__observed AS observed
{%- endmacro %}
{# 3603334b23bfc3a0 #}
{% macro _duckdb_history_tallies(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(CAST(psu AS INT), 0) AS replicate,
  year,
  CAST(age AS INT) AS age,
  CAST(place AS INT) AS place,
  SUM(amount) AS amount,
  SUM(amount * amount) AS squared_weights
FROM tfr__history_tallies__stacked AS stacked
WHERE
  age BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }}
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  psu,
  year,
  age,
  place
{%- endmacro %}
{# 818b459610cb0da6 #}
{% macro _duckdb_history_replicates__totals(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  place,
  SUM(amount) AS amount,
  SUM(squared_weights) AS squared_weights
FROM tfr__history_tallies AS history_tallies
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  place
{%- endmacro %}
{# f299c7bdd45c550f #}
{% macro _duckdb_history_replicates__listed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  replicate
FROM tfr__history_tallies AS history_tallies
UNION
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  0 AS replicate
FROM tfr__history_replicates__totals AS totals
{%- endmacro %}
{# deb8f35fb3967b74 #}
{% macro _duckdb_history_replicates__stacked(call) -%}
SELECT
  totals.*,
  listed.replicate
FROM tfr__history_replicates__totals AS totals
CROSS JOIN tfr__history_replicates__listed AS listed
WHERE
  {% for n in call.strata %}totals.strata_{{ n }} IS NOT DISTINCT FROM listed.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  place,
  -amount AS amount,
  -squared_weights AS squared_weights,
  replicate
FROM tfr__history_tallies AS history_tallies
WHERE
  replicate > 0
{%- endmacro %}
{# 428c18144c959a12 #}
{% macro _duckdb_history_replicates__applied(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  replicate,
  year,
  age,
  place,
  GREATEST(SUM(amount), 0) AS amount,
  GREATEST(SUM(squared_weights), 0) AS squared_weights
FROM tfr__history_replicates__stacked AS stacked
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  replicate,
  year,
  age,
  place
{%- endmacro %}
{# 338efec3048a8e87 #}
{% macro _duckdb_history_cell_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.top_parity }} BETWEEN 0 AND 99 AND {{ call.sql.top_parity }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>top_parity<>0<>99'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.duration_width }}, 1) BETWEEN 1 AND 1200
      AND COALESCE({{ call.sql.duration_width }}, 1) % 1 = 0,
      FALSE
    )
    THEN '<<bad_duration_width>>'
  END AS error_finding
{%- endmacro %}
{# ae84608b9784ca90 #}
{% macro _duckdb_history_durations__by_duration_v2(call) -%}
SELECT
  *,
  UNNEST(
    GENERATE_SERIES(
      CAST(COALESCE(
        0 + (
          (
            first_month - last_birth
          ) - 0
        ) // GREATEST({{ call.sql.duration_width }}, 1) * GREATEST({{ call.sql.duration_width }}, 1),
        0
      ) AS INT),
      CAST(COALESCE(
        0 + (
          (
            end_month - 1 - last_birth
          ) - 0
        ) // GREATEST({{ call.sql.duration_width }}, 1) * GREATEST({{ call.sql.duration_width }}, 1),
        0
      ) AS INT),
      GREATEST({{ call.sql.duration_width }}, 1)
    )
  ) AS elapsed
FROM tfr__history_episodes AS history_episodes
WHERE
  NOT {{ call.sql.duration_width }} IS NULL
{%- endmacro %}
{# d223e0f0422e6b3b #}
{% macro _duckdb_history_durations_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  woman_id,
  born,
  weight,
  psu,
  design_stratum,
  parity,
  CAST(NULL AS INT) AS duration,
  first_month,
  end_month,
  children
FROM tfr__history_episodes AS history_episodes
WHERE
  {{ call.sql.duration_width }} IS NULL
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  woman_id,
  born,
  weight,
  psu,
  design_stratum,
  parity,
  CASE WHEN NOT last_birth IS NULL THEN CAST(elapsed AS INT) END AS duration,
  CAST(GREATEST(first_month, COALESCE(last_birth + elapsed, first_month)) AS INT) AS first_month,
  CAST(LEAST(end_month, COALESCE(last_birth + elapsed + {{ call.sql.duration_width }}, end_month)) AS INT) AS end_month,
  CASE WHEN last_birth + elapsed + {{ call.sql.duration_width }} < end_month THEN 0 ELSE children END AS children
FROM tfr__history_durations__by_duration AS by_duration
{%- endmacro %}
{# ce7709fec14c1e74 #}
{% macro _duckdb_history_runs__ends_v3(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  CASE WHEN (
    {{ call.sql.clusters }} AND NOT psu IS NULL
  ) THEN design_stratum END AS design_stratum,
  CASE WHEN {{ call.sql.clusters }} THEN psu END AS psu,
  born,
  LEAST(parity, {{ call.sql.top_parity }}) AS parity,
  duration,
  CASE WHEN is_last = 1 THEN end_month - 1 ELSE first_month END AS step_month,
  is_last,
  1 - 2 * is_last AS direction,
  weight,
  is_last * children AS children
FROM tfr__history_durations AS history_lookback
CROSS JOIN (VALUES
  (0),
  (1)) AS sides(is_last)
WHERE
  weight > 0
{%- endmacro %}
{# 90c88daa149c5197 #}
{% macro _duckdb_history_runs__ends_v4(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  CASE WHEN (
    (
      NOT {{ call.sql.replicates }} IS NULL
    ) AND NOT psu IS NULL
  ) THEN design_stratum END AS design_stratum,
  CASE WHEN NOT {{ call.sql.replicates }} IS NULL THEN psu END AS psu,
  born,
  LEAST(parity, 30) AS parity,
  duration,
  CASE WHEN is_last = 1 THEN end_month - 1 ELSE first_month END AS step_month,
  is_last,
  1 - 2 * is_last AS direction,
  weight,
  is_last * children AS children
FROM tfr__history_durations AS history_lookback
CROSS JOIN (VALUES
  (0),
  (1)) AS sides(is_last)
WHERE
  weight > 0
{%- endmacro %}
{# 51dce85dc7aef9cd #}
{% macro _duckdb_history_tallies__stacked_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN NOT {{ call.sql.replicates }} IS NULL THEN psu END AS psu,
  COALESCE(window_year, (
    end_month - 1
  ) // 12) AS year,
  (
    end_month - 1 - born
  ) // 12 AS age,
  UNNEST(GENERATE_SERIES(parity + 1, parity + children)) AS place,
  weight AS amount
FROM tfr__history_episodes AS history_episodes
CROSS JOIN tfr__history_window AS history_window
WHERE
  FALSE
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  psu,
  year,
  age,
  parity AS place,
  exposure AS amount
FROM tfr__history_tallies__observed AS observed
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  NULL AS psu,
  year,
  UNNEST(
    GENERATE_SERIES(CAST({{ call.sql.min_age }} AS INT), CAST(GREATEST({{ call.sql.min_age }}, {{ call.sql.max_age }}) AS INT))
  ) AS age,
  0 AS place,
  0 AS amount
FROM tfr__history_tallies__observed AS observed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year
{%- endmacro %}
{# 22faded67950a3db #}
{% macro _duckdb_interval_bands(call) -%}
SELECT
  n + 1 AS band,
  TRY_CAST(NULLIF(
    TRIM(SPLIT_PART((
      REPLACE(REPLACE(CAST({{ call.sql.bands }} AS TEXT), '[', ''), ']', '')
    ), ',', (
      n + 1
    ))),
    ''
  ) AS INT) AS first_duration,
  TRY_CAST(NULLIF(
    TRIM(SPLIT_PART((
      REPLACE(REPLACE(CAST({{ call.sql.bands }} AS TEXT), '[', ''), ']', '')
    ), ',', (
      n + 2
    ))),
    ''
  ) AS INT) AS end_duration
FROM tfr__numbers AS numbers
WHERE
  NOT TRY_CAST(NULLIF(
    TRIM(SPLIT_PART((
      REPLACE(REPLACE(CAST({{ call.sql.bands }} AS TEXT), '[', ''), ']', '')
    ), ',', (
      n + 1
    ))),
    ''
  ) AS INT) IS NULL
{%- endmacro %}
{# a34405ee1a45282e #}
{% macro _duckdb_survey_progression_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.se }}, '') IN ('taylor', 'jackknife')
    THEN '<<bad_se>>'
    WHEN NOT COALESCE({{ call.sql.age_width }} BETWEEN 1 AND 60 AND {{ call.sql.age_width }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>age_width<>1<>60'
    WHEN NOT COALESCE({{ call.sql.top_order }} BETWEEN 2 AND 8 AND {{ call.sql.top_order }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>top_order<>2<>8'
    WHEN NOT COALESCE(
      REGEXP_MATCHES((
        REPLACE(REPLACE(CAST({{ call.sql.bands }} AS TEXT), '[', ''), ']', '')
      ), '^1(, ?[0-9]{1,3}){1,12}$')
      AND MIN(end_duration - first_duration) > 0
      AND MAX(first_duration) <= 360,
      FALSE
    )
    THEN '<<bad_bands>>'
  END AS error_finding
FROM tfr__interval_bands AS interval_bands
{%- endmacro %}
{# 6846c728e8a714f5 #}
{% macro _duckdb_interval_grid__age_groups(call) -%}
SELECT
  UNNEST(
    GENERATE_SERIES(
      CAST({{ call.sql.min_age }} AS INT),
      CAST(GREATEST({{ call.sql.min_age }}, {{ call.sql.max_age }}) AS INT),
      CAST(GREATEST({{ call.sql.age_width }}, 1) AS INT)
    )
  ) AS age
{%- endmacro %}
{# d5def321d4ca8449 #}
{% macro _duckdb_interval_grid(call) -%}
SELECT
  n AS parity,
  CAST(age AS INT) AS age,
  CAST(12 * LEAST({{ call.sql.age_width }}, {{ call.sql.max_age }} + 1 - age) AS INT) AS age_months,
  band,
  end_duration - first_duration AS band_months
FROM tfr__numbers AS numbers
CROSS JOIN tfr__interval_grid__age_groups AS age_groups
CROSS JOIN tfr__interval_bands AS interval_bands
WHERE
  n < {{ call.sql.top_order }} AND (
    n > 0 OR band = 1
  )
UNION ALL
SELECT
  n AS parity,
  0 AS age,
  0 AS age_months,
  0 AS band,
  1 AS band_months
FROM tfr__numbers AS numbers
WHERE
  n BETWEEN 1 AND {{ call.sql.top_order }} - 1
{%- endmacro %}
{# 5b488bd87f0c826e #}
{% macro _duckdb_interval_counts__age_groups(call) -%}
SELECT
  age,
  age_months
FROM tfr__interval_grid AS interval_grid
WHERE
  parity = 0
{%- endmacro %}
{# cfbb0761e1f4bada #}
{% macro _duckdb_interval_labels(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  year,
  CAST(ROW_NUMBER() OVER (
    ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}, is_total ASC, year ASC
  ) AS INT) AS stratum,
  CASE WHEN is_calendar THEN 12 * year ELSE 0 END AS period_start,
  CASE WHEN is_calendar THEN CAST(12 * (
    year + {{ call.sql.pool_years }}
  ) AS INT) ELSE 99999 END AS period_end,
  period_findings
FROM tfr__survey_weights AS survey_weights
CROSS JOIN tfr__survey_periods AS survey_periods
{%- endmacro %}
{# 940507d0ec24fa09 #}
{% macro _duckdb_interval_counts__in_periods(call) -%}
SELECT
  episode.*,
  stratum,
  GREATEST(first_month, period_start) AS from_month,
  LEAST(end_month, period_end) AS to_month
FROM tfr__history_episodes AS episode
CROSS JOIN tfr__interval_labels AS interval_labels
WHERE
  {% for n in call.strata %}episode.strata_{{ n }} IS NOT DISTINCT FROM interval_labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND episode.is_total = interval_labels.is_total
  AND first_month < period_end
  AND end_month > period_start
  AND weight > 0
{%- endmacro %}
{# fcb8483cb4ea674a #}
{% macro _duckdb_interval_counts__in_ages(call) -%}
SELECT
  in_periods.*,
  age,
  GREATEST(from_month, born + 12 * age) AS age_from,
  LEAST(to_month, born + 12 * age + age_months) AS age_to
FROM tfr__interval_counts__in_periods AS in_periods
CROSS JOIN tfr__interval_counts__age_groups AS age_groups
WHERE
  from_month - born < 12 * age + age_months AND to_month - born > 12 * age
{%- endmacro %}
{# 1e676366f42107b1 #}
{% macro _duckdb_interval_counts__in_bands(call) -%}
SELECT
  in_ages.*,
  band,
  LEAST(age_to, COALESCE(last_birth + end_duration, age_to)) AS band_to,
  GREATEST(age_from, COALESCE(last_birth + first_duration, age_from)) AS band_from
FROM tfr__interval_counts__in_ages AS in_ages
CROSS JOIN tfr__interval_bands AS interval_bands
WHERE
  NOT last_birth IS NULL OR band = 1
{%- endmacro %}
{# 6c992954ab3325ab #}
{% macro _duckdb_interval_counts__each_child(call) -%}
SELECT
  in_ages.*,
  UNNEST(GENERATE_SERIES(1, children)) AS child
FROM tfr__interval_counts__in_ages AS in_ages
WHERE
  children > 0 AND age_to = end_month
{%- endmacro %}
{# 4a968994af765698 #}
{% macro _duckdb_interval_counts__stacked(call) -%}
SELECT
  stratum,
  design_stratum,
  psu,
  LEAST(parity, {{ call.sql.top_order }} - 1) AS parity,
  age,
  band,
  CASE WHEN children > 0 AND band_to = end_month THEN weight ELSE 0 END AS events,
  weight * (
    band_to - band_from
  ) AS trials,
  (
    band_from - born
  ) // 12 AS youngest,
  (
    band_to - 1 - born
  ) // 12 AS oldest
FROM tfr__interval_counts__in_bands AS in_bands
WHERE
  band_from < band_to
UNION ALL
SELECT
  stratum,
  design_stratum,
  psu,
  LEAST(parity + child, {{ call.sql.top_order }} - 1) AS parity,
  0 AS age,
  0 AS band,
  CASE WHEN child < children THEN weight ELSE 0 END AS events,
  weight AS trials,
  NULL AS youngest,
  NULL AS oldest
FROM tfr__interval_counts__each_child AS each_child
{%- endmacro %}
{# 5a7e21c74fc72d6e #}
{% macro _duckdb_interval_counts(call) -%}
SELECT
  stratum,
  COALESCE(design_stratum, '') AS design_stratum,
  CAST(psu AS INT) AS replicate,
  CAST(parity AS INT) AS parity,
  age,
  band,
  SUM(events) AS events,
  SUM(trials) AS trials,
  COUNT(*) FILTER(WHERE
    band = 0) AS unweighted_births,
  MIN(youngest) AS youngest,
  MAX(oldest) AS oldest
FROM tfr__interval_counts__stacked AS stacked
GROUP BY
  stratum,
  design_stratum,
  psu,
  parity,
  age,
  band
{%- endmacro %}
{# a43d6f8ea0144a5f #}
{% macro _duckdb_survey_strata_v2(call) -%}
SELECT
  COALESCE(design_stratum, '') AS design_stratum,
  COUNT(DISTINCT COALESCE(psu, woman_id)) AS sampled
FROM tfr__history_groups AS history_groups
WHERE
  NOT {{ call.sql.linked }}
GROUP BY
  COALESCE(design_stratum, '')
{%- endmacro %}
{# 8763038077ed0a31 #}
{% macro _duckdb_trend_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.period_years }} BETWEEN 1 AND 10 AND {{ call.sql.period_years }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>period_years<>1<>10'
    WHEN NOT COALESCE(
      {{ call.sql.periods }} BETWEEN 1 AND (
        100 // GREATEST({{ call.sql.period_years }}, 1)
      )
      AND {{ call.sql.periods }} % 1 = 0,
      FALSE
    )
    THEN '<<out_of_range>>periods<>1<>' || CAST(100 // GREATEST({{ call.sql.period_years }}, 1) AS TEXT)
  END AS error_finding
{%- endmacro %}
{# f2ff057d3f2421eb #}
{% macro _duckdb_history_window__spanned_v2(call) -%}
SELECT
  MIN(GREATEST(COALESCE(entered, 0), born + 12 * CAST({{ call.sql.min_age }} AS INT))) AS first_month,
  MAX(interviewed) AS end_month,
  AVG(interviewed + COALESCE(calendar_shift, 0)) AS mean_interview
FROM tfr__history_women AS history_women
WHERE
  (
    NOT (
      12 * {{ call.sql.periods }} * {{ call.sql.period_years }}
    ) IS NULL
  )
{%- endmacro %}
{# 04860558362f4b8e #}
{% macro _duckdb_history_window_v2(call) -%}
SELECT
  CAST(NULL AS INT) AS first_year,
  CAST(NULL AS INT) AS last_year,
  CAST(FLOOR(
    (
      mean_interview - CAST((
        12 * {{ call.sql.periods }} * {{ call.sql.period_years }}
      ) AS DOUBLE) / 2
    ) / 12
  ) AS INT) AS window_year
FROM tfr__history_window__spanned AS spanned
{%- endmacro %}
{# 4ff78bc78a78a05a #}
{% macro _duckdb_history_spells__in_window_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  FALSE AS is_total,
  woman_id,
  born,
  weight,
  exposure_factor,
  psu,
  design_stratum,
  GREATEST(
    first_month,
    born,
    COALESCE(entered, 0),
    COALESCE(12 * first_year, interviewed - (
      12 * {{ call.sql.periods }} * {{ call.sql.period_years }}
    ), 0)
  ) AS first_month,
  LEAST(end_month, interviewed, COALESCE(12 * last_year + 12, interviewed)) AS end_month
FROM tfr__history_spells__in_strata AS in_strata
CROSS JOIN tfr__history_window AS history_window
WHERE
  NOT born IS NULL AND NOT interviewed IS NULL
{%- endmacro %}
{# c4fb70849fb85d81 #}
{% macro _duckdb_history_guard_v3(call) -%}
SELECT
  CASE
    WHEN NOT given.error_finding IS NULL
    THEN given.error_finding
    WHEN NOT COALESCE(
      COALESCE(12 * {{ call.sql.periods }} * {{ call.sql.period_years }}, 1) BETWEEN 1 AND 1200
      AND COALESCE(12 * {{ call.sql.periods }} * {{ call.sql.period_years }}, 1) % 1 = 0,
      FALSE
    )
    THEN '<<out_of_range>>months<>1<>1200'
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND {{ call.sql.min_age }} % 1 = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND {{ call.sql.max_age }} % 1 = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
    WHEN has_unclear_flag
    AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)male_respondents(\W|$)')
    THEN '<<unclear_flag>>'
    WHEN men > 0 AND mothers = 0
    THEN '<<unclear_sex>>'
    WHEN all_women = 0
    THEN '<<no_history_women>>'
    WHEN women_without_id > 0
    THEN '<<women_without_id>>' || CAST(women_without_id AS TEXT)
    WHEN repeated_ids > 0
    THEN '<<repeated_ids>>' || CAST(repeated_ids AS TEXT) || '<>' || CAST(repeated_id AS TEXT)
    WHEN differing_stays > 0
    THEN '<<differing_stays>>'
    WHEN undated_women = all_women
    THEN '<<no_dated_woman>>'
    WHEN interviews_before_birth > 0
    THEN '<<interviews_before_birth>>' || CAST(interviews_before_birth AS TEXT)
    WHEN has_body_weights
    AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)body_weight(\W|$)')
    THEN '<<body_weight>>'
    WHEN NOT unused_weight IS NULL
    AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)unused_weight(\W|$)')
    THEN '<<unused_weight>>' || CAST(unused_weight AS TEXT)
    WHEN bad_weights > 0
    THEN '<<bad_sample_weights>>' || CAST(bad_weights AS TEXT)
    WHEN bad_factors > 0
    THEN '<<bad_factors>>' || CAST(bad_factors AS TEXT)
    WHEN least_factor >= 100
    THEN '<<factors_in_percent>>'
    WHEN NOT women_with_cluster IN (0, all_women) OR NOT women_with_stratum IN (0, all_women)
    THEN '<<partial_design>>'
    WHEN all_births > 0 AND motherless_births = all_births
    THEN '<<no_birth_has_mother>>'
    WHEN all_births > 1 AND undated_births = all_births
    THEN '<<no_dated_birth>>'
    WHEN early_births > 0
    THEN '<<early_births>>' || CAST(early_births AS TEXT) || '<>' || CAST(early_mother AS TEXT)
    WHEN spells = 0
    THEN '<<nobody_observed>>'
  END AS error_finding
FROM tfr__history_input_guard AS given
CROSS JOIN tfr__history_audit AS history_audit
CROSS JOIN tfr__history_guard__observed AS observed
{%- endmacro %}
{# 9ebbec12d94301e3 #}
{% macro _duckdb_survey_guard_v2(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.se }}, '') IN ('taylor', 'jackknife')
    THEN '<<bad_se>>'
    WHEN NOT COALESCE({{ call.sql.age_width }} BETWEEN 1 AND 60 AND {{ call.sql.age_width }} % 1 = 0, FALSE)
    THEN '<<out_of_range>>age_width<>1<>60'
  END AS error_finding
{%- endmacro %}
{# d15570a52d016225 #}
{% macro _duckdb_rates_sample_guard__asked_v2(call) -%}
SELECT
  MAX(
    CASE
      WHEN first_year IS NULL
      THEN 12 * {{ call.sql.periods }} * {{ call.sql.period_years }}
      ELSE interviewed - 12 * first_year
    END
  ) AS months_asked
FROM tfr__history_people AS history_people
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{# d1220224c219e9f5 #}
{% macro _duckdb_survey_periods__asked_v2(call) -%}
SELECT
  history_audit.*,
  first_year,
  UNNEST(
    GENERATE_SERIES(
      COALESCE(first_year, 0),
      CAST(GREATEST(
        COALESCE(first_year, 0),
        LEAST(COALESCE(last_year, {{ call.sql.periods }} * GREATEST({{ call.sql.period_years }}, 1) - 1), 2200)
      ) AS INT),
      CAST(GREATEST({{ call.sql.period_years }}, 1) AS INT)
    )
  ) AS year
FROM tfr__history_audit AS history_audit
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{# e45d9207ec08bade #}
{% macro _duckdb_survey_periods_v2(call) -%}
SELECT
  CAST(year AS INT) AS year,
  NOT first_year IS NULL AS is_calendar,
  CAST(youngest_woman - year AS INT) AS first_whole_age,
  CAST(oldest_woman - year - GREATEST({{ call.sql.period_years }}, 1) AS INT) AS last_whole_age,
  CASE
    WHEN (
      (
        12 * {{ call.sql.periods }} * {{ call.sql.period_years }}
      ) IS NULL
    )
    AND (
      first_entry > 12 * year OR last_exit < 12 * (
        year + {{ call.sql.period_years }}
      )
    )
    THEN '<<partly_observed>>'
  END AS period_findings
FROM tfr__survey_periods__asked AS asked
{%- endmacro %}
{# b8d4071f12cca90e #}
{% macro _duckdb_history_lookback__placed(call) -%}
SELECT
  episode.*,
  survey_periods.year,
  person.interviewed - 12 * survey_periods.year AS period_end
FROM tfr__history_episodes AS episode
INNER JOIN tfr__history_people AS person
  ON episode.woman_id = person.woman_id
CROSS JOIN tfr__survey_periods AS survey_periods
{%- endmacro %}
{# 25de48119bc70781 #}
{% macro _duckdb_history_lookback__applied(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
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
{# 072cf32dc0a98157 #}
{% macro _duckdb_history_runs__ends_v5(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  design_stratum AS design_stratum,
  COALESCE(psu, woman_id) AS psu,
  born,
  LEAST(parity, 0) AS parity,
  duration,
  CASE WHEN is_last = 1 THEN end_month - 1 ELSE first_month END AS step_month,
  is_last,
  1 - 2 * is_last AS direction,
  weight,
  is_last * children AS children
FROM tfr__history_lookback AS history_lookback
CROSS JOIN (VALUES
  (0),
  (1)) AS sides(is_last)
WHERE
  weight > 0
{%- endmacro %}
{# d533b3456fd510bc #}
{% macro _duckdb_survey_counts_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  CASE
    WHEN window_year IS NULL
    THEN first_year + (
      year - first_year
    ) // GREATEST({{ call.sql.period_years }}, 1) * GREATEST({{ call.sql.period_years }}, 1)
    ELSE COALESCE(duration, 0)
  END AS year,
  COALESCE(design_stratum, '') AS design_stratum,
  COALESCE(psu, CAST(age AS TEXT)) AS psu,
  age,
  weighted_births,
  unweighted_births,
  exposure,
  squared_weights
FROM tfr__history_cells AS history_cells
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{# 14a4085ab72c37f4 #}
{% macro _duckdb_survey_strata_v3(call) -%}
SELECT
  COALESCE(design_stratum, '') AS design_stratum,
  COUNT(DISTINCT COALESCE(psu, woman_id)) AS sampled
FROM tfr__history_sample AS history_groups
GROUP BY
  COALESCE(design_stratum, '')
{%- endmacro %}
