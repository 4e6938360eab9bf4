{# ec53d57bc2b3b0e7 #}
{% macro _postgres_level_sums__dated(call) -%}
SELECT
  COALESCE(BOOL_OR((
    (
      (CAST(covers_to AS DATE) - CAST(covers_from AS DATE))
    ) < 93
  )), FALSE) AS has_months,
  (
    SELECT
      BOOL_OR(
        women_counts.levels ~ (
          '<>(' || (
            REGEXP_REPLACE(CAST(NULL AS TEXT), '[^a-z0-9_|]', '[^=]', 'g')
          ) || ')='
        )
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
{% macro _postgres_women_sums(call) -%}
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
{# bb27da85a159c67d #}
{% macro _postgres_level_sums__given(call) -%}
SELECT
  CASE WHEN counts.is_registry THEN 'registry' ELSE 'births' END AS source,
  {% for n in call.strata %}counts.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  counts.levels AS levels,
  CASE WHEN dated.has_months THEN COALESCE(CAST(CAST(EXTRACT(MONTH FROM counts.covers_from) AS INT) AS INT), 0) END AS month,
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
{% macro _postgres_level_sums__summed(call) -%}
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
{% macro _postgres_level_sums__numbered(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  ROW_NUMBER() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS place,
  '' AS as_levels
FROM tfr__level_sums__summed AS summed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
{# a12ca91414c18c08 #}
{% macro _postgres_level_sums(call) -%}
SELECT
  summed.*,
  numbered.place,
  summed.levels || numbered.as_levels AS dimensions
FROM tfr__level_sums__summed AS summed
FULL JOIN tfr__level_sums__numbered AS numbered
  ON {% for n in call.strata %}ARRAY[summed.strata_{{ n }}] = ARRAY[numbered.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  num_nulls(summed.*, numbered.*) = 0
{%- endmacro %}
{# 6645d80220564c89 #}
{% macro _postgres_level_choices__yearly(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  place,
  year,
  levels,
  dimensions,
  SUM(amount) AS amount,
  BOOL_OR(is_missing) AS is_missing
FROM tfr__level_sums AS level_sums
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  place,
  year,
  levels,
  dimensions
{%- endmacro %}
{# 5cfa3926729b1a6a #}
{% macro _postgres_level_labels__listed(call) -%}
SELECT
  source,
  dimensions,
  UNNEST((string_to_array(dimensions, '<>'))) AS level
FROM tfr__level_sums AS level_sums
GROUP BY
  source,
  dimensions
{%- endmacro %}
{# dc30247fe03215fd #}
{% macro _postgres_level_labels__parted(call) -%}
SELECT
  source,
  dimensions,
  SPLIT_PART(level, '=', 1) AS dimension,
  SUBSTRING(level FROM 1 FOR 3) = 'by ' AS is_stratum,
  REPLACE(
    CASE
      WHEN SUBSTRING(SPLIT_PART(level, '=', 1) FROM 1 FOR 3) = 'by '
      THEN SUBSTRING(SPLIT_PART(level, '=', 1) FROM 4)
      ELSE SPLIT_PART(level, '=', 1)
    END,
    ' ',
    '_'
  ) AS name,
  LOWER(TRIM((
    SUBSTRING(level FROM LENGTH(SPLIT_PART(level, '=', 1)) + 2)
  ))) AS given_label,
  REPLACE(dimensions, '<>' || level, '') AS other_levels
FROM tfr__level_labels__listed AS listed
WHERE
  level <> ''
{%- endmacro %}
{# af6cdaf1e30bd236 #}
{% macro _postgres_level_labels__worded(call) -%}
SELECT
  *,
  name ~ '^(sex|gender|geschlecht|sexe|sexo|sesso|geslacht|kjonn|koen|sukupuoli|pohlavi|plec)$' AS is_named_sex,
  COALESCE(
    CASE
      WHEN name ~ '^(female|is[ _]female|woman|is[ _]woman)$'
      THEN CASE
        WHEN given_label ~ '^(1([.]0)?|true|yes|y)$'
        THEN 'female'
        WHEN given_label ~ '^(0([.]0)?|false|no|n)$'
        THEN 'male'
      END
      WHEN name ~ '^(male|is[ _]male|man|is[ _]man)$'
      THEN CASE
        WHEN given_label ~ '^(1([.]0)?|true|yes|y)$'
        THEN 'male'
        WHEN given_label ~ '^(0([.]0)?|false|no|n)$'
        THEN 'female'
      END
    END,
    given_label
  ) AS label
FROM tfr__level_labels__parted AS parted
{%- endmacro %}
{# ccb53c06bfba69a2 #}
{% macro _postgres_level_labels__labelled(call) -%}
SELECT
  *,
  label ~ '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$' AS means_women,
  label ~ '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?|(males?|men|남자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$' AS means_men,
  COALESCE(
    (
      LOWER(TRIM(CAST(label AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
    )
    AND NOT (
      LOWER(TRIM(CAST(label AS TEXT))) ~ '^[a-z]{1,4}$'
    ),
    TRUE
  )
  OR label ~ '^(na|nan|nat|null|unk)$'
  OR (
    is_named_sex
    AND (
      LOWER(TRIM(CAST(label AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
    )
  ) AS is_blank,
  label ~ '^((grand |sub-? ?)?total(s|e|t)?([ ,:(].*)?|.* (sub)?total|sum|_t|both sexes|all( (ages|years|months|orders|birth orders|births|live births|parities|women|mothers|persons|regions|areas))?|all (states|countries|districts|races|origins|groups|age groups|categories|levels)|insgesamt|zusammen|gesamt|summe|ensemble|totaal|celkem|ogółem|yhteensä|[a-z0-9_]+:total|([a-zæøå]+,? )?i alt|totalt [a-zåäö]+|samtliga|alls|kokku|pavisam|iš viso|razem|spolu|összesen|skupaj|ukupno|toplam|всего|общо|σύνολο|alle (aldre|altersgruppen|leeftijden)|tous (les )?âges|todas las edades|todas as idades|ambos (os )?sexos|begge kjønn|båda könen|beide geschlechter|les deux sexes|mannen en vrouwen|総数|総計|合計|(男女)?計|总计|合计|總計|[합총소]?계|전체|tod[oa]s|tous|toutes|tutt[ie]|alle)$'
  OR label ~ '^((all|any|every|overall|whole|entire)( .*)?|nationwide)$'
  OR (
    is_named_sex AND label ~ '^(t|both)$'
  ) AS says_total,
  NOT label ~ '^([a-z]|[0-9.]+)$' AS is_spelt_out,
  CASE
    WHEN CAST(label AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
    THEN CAST(CAST(label AS TEXT) AS DOUBLE PRECISION)
  END AS code
FROM tfr__level_labels__worded AS worded
{%- endmacro %}
{# ee2d11e3884b7997 #}
{% macro _postgres_level_labels(call) -%}
SELECT
  source,
  dimensions,
  dimension,
  is_stratum,
  0 AS among,
  CASE
    WHEN code = FLOOR(code) AND code >= 0
    THEN CAST(CAST(FLOOR(LEAST(code, CAST(1e15 AS DOUBLE PRECISION)) + CAST(0.5 AS DOUBLE PRECISION)) AS BIGINT) AS TEXT)
    ELSE label
  END AS label,
  is_blank OR COALESCE(code <= 0 OR code IN (88, 97, 98, 99, 888, 997, 998, 999, 9999), FALSE) AS is_unknown,
  says_total,
  label ~ '^((.*[:,(])?[-. ]*(of wh(ich|om)|darunter|davon|dont|waarvan|di cui|heraf|varav|herav|w tym|z toho|в том числе)[ :,].*)$' AS says_subset,
  means_women,
  CASE
    WHEN source IN ('population', 'census')
    AND NOT is_stratum
    AND CASE
      WHEN is_named_sex
      THEN BOOL_OR(means_women OR (
        means_men AND code IS NULL
      )) OVER one_column
      ELSE (
        BOOL_OR(means_women AND is_spelt_out) OVER one_column
      )
      AND (
        BOOL_OR(means_men AND is_spelt_out) OVER one_column
      )
      AND (
        COUNT(code) OVER one_column
      ) = 0
    END
    THEN 'sex'
    WHEN name ~ '(^|_)(sex|gender)' OR is_named_sex
    THEN 'child'
    WHEN (
      BOOL_OR(means_women AND code IS NULL) OVER one_column
    )
    AND (
      BOOL_OR(means_men) OVER one_column
    )
    AND NOT source IN ('population', 'census')
    THEN 'child'
    WHEN BOOL_OR(label ~ '^((.* )?(boys?|girls?|jungen|mädchen|garçons|filles|niñ[oa]s))$') OVER one_column
    THEN 'child'
    WHEN BOOL_AND(label ~ '^([12][0-9]{3}-[01][0-9]-[0-3][0-9]([ t].*)?)$') OVER one_column
    THEN 'day'
    WHEN name ~ '^(quarter|qtr|month|week|day|date|half|half[ _]year|semester|period|time|time[ _]period|ref[ _]date|reference[ _]date|count[ _]date|as[ _]of|as[ _]of[ _]date|snapshot|snapshot[ _]date|stichtag|quartal|monat|datum|trimestre|mois|mes|fecha|tid|kvartal)$'
    THEN 'moment'
    WHEN BOOL_AND(label ~ '^([12][0-9]{3}-[01][0-9]|([12][0-9]{3}[ -]?)?[qk][1-4]|[12][0-9]{3}-?m[01][0-9])$') OVER one_column
    THEN 'moment'
    WHEN name ~ '^(indicator|measure|metric|statistic|variable|contents|contents[ _]code|variant|scenario|projection|unit[ _]measure|unit[ _]of[ _]measure|uom)$'
    THEN 'measure'
    WHEN BOOL_OR(
      label ~ '^((.*[ (,])?(per|je|pour|por) (1[ ,.]?000|thousand|woman)([ ),].*)?|(in )?(per ?cent(ages?)?|prozent|%|‰)|((birth|fertility) )?rates?|shares?|proportions?)$'
    ) OVER one_column
    THEN 'measure'
    WHEN name ~ '^(source|data[ _]source|version|vintage|edition|revision|release|estimate|estimate[ _]type|method|series|batch|load|load[ _]id|copy|file|filename|quelle|variante|status|base|basis|concept|definition|record[ _]type|reliability)$'
    THEN 'version'
    WHEN BOOL_OR(
      label ~ '^(final|provisional|preliminary|revised|(lower|upper)( bound| limit)|(point )?estimate|de[ _-]?(jure|facto))$'
    ) OVER one_column
    THEN 'version'
    WHEN name ~ '^(area|region|geo|country|state|province|district|county|municipality|city|town|place|location|territory|ref[ _]area|nuts|code|area[ _]code|region[ _]code)$'
    THEN 'place'
    WHEN name ~ '^((legal[ _]|de[ _]facto[ _])?(marital|civil|union)([ _]status|[ _]state)?|married|marsta|edu(c|cation|cational)?([ _][a-z]+)?|isced[0-9]*|citizen(ship)?|nationality|origin|nativity|ethnic(ity|[ _]group)?|race|religion|(employment|activity|labour|labor)([ _]status)?|occupation|urban([ _]rural)?|(income|wealth)([ _][a-z]+)?|quintile|decile)$'
    THEN 'trait'
    ELSE 'other'
  END AS kind
FROM tfr__level_labels__labelled AS labelled
WINDOW one_column AS (PARTITION BY source, dimension)
{%- endmacro %}
{# 6deb25113c5c589e #}
{% macro _postgres_margins__labels(call) -%}
SELECT
  *,
  BOOL_OR(kind = 'sex' AND NOT means_women) OVER (PARTITION BY source, dimensions) AS is_of_men,
  MIN(label) OVER (PARTITION BY dimension) < MAX(label) OVER (PARTITION BY dimension) AS varies
FROM tfr__level_labels AS sexed_labels
{%- endmacro %}
{# 7d43d3161bfa84bc #}
{% macro _postgres_margins(call) -%}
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
  BOOL_OR(sums.is_missing) AS is_missing
FROM tfr__level_sums AS sums
FULL JOIN tfr__margins__labels AS labels
  ON sums.source = labels.source AND sums.dimensions = labels.dimensions
WHERE
  COALESCE(labels.varies AND labels.kind <> 'sex' AND NOT labels.is_of_men, FALSE)
  AND num_nulls(sums.*, labels.*) = 0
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
  BOOL_OR(is_missing) AS is_missing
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
{% macro _postgres_label_shares__in_cells(call) -%}
SELECT
  *,
  SUM(amount) OVER (PARTITION BY source, place, dimension, year, age) AS whole,
  DENSE_RANK() OVER (PARTITION BY source, place, dimension, year ORDER BY age ASC) AS position
FROM tfr__margins AS margins
WHERE
  source <> 'registry'
{%- endmacro %}
{# c7bf38c5d0e21cf0 #}
{% macro _postgres_label_shares__beside(call) -%}
SELECT
  *,
  (
    LEAD(position) OVER along_ages
  ) - position - 1 AS ages_skipped,
  LEAST(amount, LEAD(amount) OVER along_ages) AS around_skipped
FROM tfr__label_shares__in_cells AS in_cells
WINDOW along_ages AS (PARTITION BY source, place, dimension, year, label ORDER BY age ASC)
{%- endmacro %}
{# 4f317da75c14f330 #}
{% macro _postgres_label_shares__summed(call) -%}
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
    SQRT(2 + MOD(year, 100)) * SQRT(2 + COALESCE(age, 0))
  )) AS mark,
  SUM(amount * (
    CAST(amount AS DOUBLE PRECISION) / NULLIF(whole, 0)
  )) AS squares,
  COUNT(*) AS cells,
  BOOL_AND(2 * amount >= whole) AS never_below,
  COUNT(CASE WHEN 2 * amount = whole AND amount >= 30 THEN 1 END) AS equal_cells,
  BOOL_OR(is_missing) AS is_missing,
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
{# f09f6ec474000b0e #}
{% macro _postgres_label_shares__compared(call) -%}
SELECT
  *,
  CAST(amount AS DOUBLE PRECISION) / NULLIF(whole, 0) AS share,
  COALESCE(
    CAST(GREATEST(squares - amount * (
      CAST(amount AS DOUBLE PRECISION) / NULLIF(whole, 0)
    ), 0) * whole * whole AS DOUBLE PRECISION) / NULLIF((
      amount * (
        whole - amount
      )
    ), 0),
    0
  ) AS chi_squared
FROM tfr__label_shares__summed AS summed
{%- endmacro %}
{# 9d6fcdb465341639 #}
{% macro _postgres_label_shares__measured(call) -%}
SELECT
  *,
  CAST(chi_squared AS DOUBLE PRECISION) / NULLIF(GREATEST(all_cells - 1, 1), 0) AS wobble,
  SQRT(GREATEST((
    CAST(chi_squared AS DOUBLE PRECISION) / NULLIF(whole, 0)
  ), 0)) AS drift
FROM tfr__label_shares__compared AS compared
{%- endmacro %}
{# 26faf008f90ba276 #}
{% macro _postgres_label_shares__shared(call) -%}
SELECT
  place AS shared_place,
  dimension AS shared_dimension,
  MIN(source) <> MAX(source) AS is_shared
FROM tfr__margins AS margins
GROUP BY
  place,
  dimension
{%- endmacro %}
{# 2dc4cf2b79ec57f6 #}
{% macro _postgres_label_shares(call) -%}
SELECT
  measured.*,
  wobble < CAST(0.1 AS DOUBLE PRECISION) OR drift < CAST(0.001 AS DOUBLE PRECISION) AS is_steady,
  BOOL_AND(
    (
      wobble < CAST(0.1 AS DOUBLE PRECISION) OR drift < CAST(0.001 AS DOUBLE PRECISION)
    )
    AND (
      ABS(100 * share - FLOOR(100 * share + CAST(0.5 AS DOUBLE PRECISION))) < CAST(0.05 AS DOUBLE PRECISION)
    )
  ) OVER one_year AS is_apportioned,
  (
    SUM(cells) OVER one_year
  ) >= CAST(0.7 AS DOUBLE PRECISION) * all_cells * (
    COUNT(*) OVER one_year
  ) AS is_split,
  (
    SUM(cells) OVER one_year
  ) > all_cells AS is_stacked,
  shared.is_shared
FROM tfr__label_shares__measured AS measured
FULL JOIN tfr__label_shares__shared AS shared
  ON measured.place = shared.shared_place AND measured.dimension = shared.shared_dimension
WHERE
  num_nulls(measured.*, shared.*) = 0
WINDOW one_year AS (PARTITION BY source, place, dimension, year)
{%- endmacro %}
{# 1bfa55d9b4ac2dbb #}
{% macro _postgres_label_totals__compared(call) -%}
SELECT
  *,
  CAST(whole - amount AS DOUBLE PRECISION) / NULLIF(amount, 0) AS times,
  FLOOR((
    CAST(whole - amount AS DOUBLE PRECISION) / NULLIF(amount, 0)
  ) + CAST(0.5 AS DOUBLE PRECISION)) AS tiers,
  (
    SUM(CASE WHEN says_total OR says_subset THEN 0 ELSE amount END) OVER one_year
  ) * (
    1 - CAST(0.05 AS DOUBLE PRECISION)
  ) AS nearly_all_parts,
  SUM(CASE WHEN says_total THEN amount END) OVER one_year AS in_totals,
  MAX(CASE WHEN says_total THEN amount END) OVER one_year AS largest_total,
  MAX(CASE WHEN NOT says_subset THEN amount END) OVER one_year AS largest,
  MIN(amount) OVER one_year AS smallest,
  COUNT(*) OVER one_year AS label_count,
  COUNT(CASE WHEN is_unknown THEN 1 END) OVER (PARTITION BY source, place, year) AS blank_columns,
  CASE
    WHEN NOT BOOL_AND(is_steady) OVER one_year
    THEN CAST(wobble AS DOUBLE PRECISION) / NULLIF((
      MAX(wobble) OVER one_year
    ), 0)
  END AS looseness,
  (
    amount >= 100 AND cells >= 5
  )
  OR (
    (
      BOOL_AND(amount * 2 = whole AND never_below) OVER one_label
    )
    AND (
      SUM(amount) OVER one_label
    ) >= 100
    AND (
      SUM(cells) OVER one_label
    ) >= 5
  ) AS has_evidence
FROM tfr__label_shares AS label_shares
WINDOW one_year AS (PARTITION BY source, place, dimension, year), one_label AS (PARTITION BY source, dimension, label)
{%- endmacro %}
{# 2bda9da9c506d43e #}
{% macro _postgres_label_totals__weighed(call) -%}
SELECT
  *,
  is_steady
  AND tiers BETWEEN 1 AND 3
  AND (
    times > 0 AND ABS(times - tiers) <= CAST(0.002 AS DOUBLE PRECISION) * tiers
  ) AS is_in_rest,
  COUNT(CASE WHEN amount >= (
    1 - CAST(0.05 AS DOUBLE PRECISION)
  ) * largest THEN 1 END) OVER (PARTITION BY source, place, dimension, year) AS as_large,
  (
    MIN(tiers) OVER one_series
  ) = (
    MAX(tiers) OVER one_series
  ) AS is_lasting
FROM tfr__label_totals__compared AS compared
WINDOW one_series AS (PARTITION BY source, place, dimension, label)
{%- endmacro %}
{# b343142b65b4ae3b #}
{% macro _postgres_label_totals__proofs(call) -%}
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
      (strpos(label, 'total') > 0) AND amount >= 2 * smallest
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
    THEN CASE WHEN label ~ '[a-z]{5}' THEN 'doubtful' ELSE 'total' END
    WHEN is_steady
    AND blank_columns > 1
    AND (
      amount > 0
      AND ABS(amount - (
        2 * (
          whole - amount
        )
      )) <= CAST(0.002 AS DOUBLE PRECISION) * (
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
      WHEN kind = 'trait' OR NOT times BETWEEN 1 - CAST(0.05 AS DOUBLE PRECISION) AND 1 + CAST(0.005 AS DOUBLE PRECISION)
      THEN NULL
      WHEN kind = 'place' AND is_in_rest
      THEN 'total'
      WHEN kind = 'place' OR times > 1 - CAST(0.005 AS DOUBLE PRECISION)
      THEN 'doubtful'
    END
    WHEN looseness < POWER(CAST(0.1 AS DOUBLE PRECISION), 2)
    AND (
      is_in_rest OR times BETWEEN 1 - 2 * CAST(0.005 AS DOUBLE PRECISION) AND 1
    )
    THEN 'total'
    WHEN never_below AND equal_cells >= 3
    THEN 'total'
    WHEN kind = 'trait' OR NOT times BETWEEN CAST(0.8 AS DOUBLE PRECISION) AND 1 + CAST(0.005 AS DOUBLE PRECISION)
    THEN NULL
    WHEN never_below AND label_count > 6
    THEN 'doubtful'
    WHEN looseness < CAST(0.1 AS DOUBLE PRECISION)
    AND (
      2 * wobble < 1 OR kind = 'place' OR times > 1 - 2 * CAST(0.005 AS DOUBLE PRECISION)
    )
    THEN 'doubtful'
  END AS if_largest
FROM tfr__label_totals__weighed AS weighed
{%- endmacro %}
{# aea77fdb2beb7e06 #}
{% macro _postgres_label_totals__judged(call) -%}
SELECT
  *,
  CASE
    WHEN '' ~ '(^|\W)totals_left_out(\W|$)'
    THEN NULL
    WHEN says_subset
    THEN CASE WHEN amount <= largest THEN 'within' END
    WHEN says_total
    THEN if_hinted
    WHEN '' ~ '(^|\W)unlabelled_total(\W|$)' OR in_totals >= nearly_all_parts OR NOT has_evidence
    THEN NULL
    WHEN kind = 'month'
    THEN CASE WHEN is_in_rest AND tiers = 1 AND (
      is_unknown OR label_count > 2
    ) THEN 'doubtful' END
    ELSE COALESCE(if_blank, if_largest)
  END AS role
FROM tfr__label_totals__proofs AS proofs
{%- endmacro %}
{# 373e101611dba574 #}
{% macro _postgres_label_totals(call) -%}
SELECT
  *,
  COALESCE(BOOL_OR(role = 'total') OVER (PARTITION BY source, place, dimension, year), FALSE) AS has_total
FROM tfr__label_totals__judged AS judged
{%- endmacro %}
{# e252e31f2471b0cf #}
{% macro _postgres_level_choices__found(call) -%}
SELECT
  *
FROM tfr__label_totals AS label_totals
WHERE
  role IN ('total', 'within')
{%- endmacro %}
{# 6e96b285a93a91e6 #}
{% macro _postgres_level_choices__marked(call) -%}
SELECT
  yearly.source,
  {% for n in call.strata %}yearly.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  yearly.place,
  yearly.year,
  yearly.levels,
  yearly.amount,
  yearly.is_missing,
  MAX(CASE WHEN labels.kind = 'sex' AND NOT labels.means_women THEN labels.label END) AS sex,
  COALESCE(BOOL_OR(found.role = 'within' OR (
    labels.is_stratum AND found.says_total
  )), FALSE) AS is_within,
  COUNT(CASE WHEN NOT labels.is_stratum THEN found.role END) AS depth,
  COALESCE(STRING_AGG(CASE WHEN NOT labels.is_stratum THEN found.dimension END, ''
  ORDER BY
    found.dimension ASC), '') AS tier
FROM tfr__level_choices__yearly AS yearly
FULL JOIN tfr__level_labels AS labels
  ON yearly.source = labels.source AND yearly.dimensions = labels.dimensions
FULL JOIN tfr__level_choices__found AS found
  ON yearly.source = found.source
  AND yearly.year = found.year
  AND CASE WHEN labels.is_stratum THEN labels.among ELSE yearly.place END = found.place
  AND labels.dimension = found.dimension
  AND labels.label = found.label
WHERE
  num_nulls(yearly.*, labels.*) = 0
GROUP BY
  yearly.source,
  {% for n in call.strata %}yearly.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  yearly.place,
  yearly.year,
  yearly.levels,
  yearly.amount,
  yearly.is_missing
{%- endmacro %}
{# a233dc101fa05f85 #}
{% macro _postgres_level_choices__tiers(call) -%}
SELECT
  source,
  place,
  year,
  tier,
  depth,
  BOOL_OR(is_missing) AS is_missing,
  SUM(amount) AS amount,
  FIRST_VALUE(SUM(amount)) OVER (
    PARTITION BY source, place, year
    ORDER BY BOOL_OR(is_missing) ASC, depth DESC NULLS LAST, SUM(amount) DESC NULLS LAST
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
{# 9c1132676e58e6f5 #}
{% macro _postgres_level_choices__ranked(call) -%}
SELECT
  *,
  ROW_NUMBER() OVER (
    PARTITION BY source, place, year
    ORDER BY is_missing ASC, ABS(amount - whole) > CAST(1e-6 AS DOUBLE PRECISION) * whole ASC, depth ASC, tier ASC
  ) AS preference
FROM tfr__level_choices__tiers AS tiers
{%- endmacro %}
{# d2494d4c6bbd3c5e #}
{% macro _postgres_level_choices(call) -%}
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
FULL JOIN tfr__level_choices__ranked AS ranked
  ON marked.source = ranked.source
  AND marked.place = ranked.place
  AND marked.year = ranked.year
  AND marked.tier = ranked.tier
WHERE
  num_nulls(marked.*) = 0
{%- endmacro %}
{# 9a5696aab561caf4 #}
{% macro _postgres_left_out_levels(call) -%}
SELECT
  *
FROM tfr__level_choices AS level_choices
WHERE
  NOT left_out IS NULL
{%- endmacro %}
{# e881abfa4e4a24a3 #}
{% macro _postgres_women_dates__declared(call) -%}
SELECT
  BOOL_OR(is_lived) AS is_lived
FROM tfr__women_counts AS women_counts
{%- endmacro %}
{# b39f93a728474868 #}
{% macro _postgres_added_labels(call) -%}
SELECT
  *
FROM tfr__label_totals AS label_totals
WHERE
  NOT has_total AND COALESCE(role, '') <> 'within'
{%- endmacro %}
{# aaa9754dfd02e983 #}
{% macro _postgres_copied_labels__ranked(call) -%}
SELECT
  *,
  LAG(mark) OVER (PARTITION BY source, place, dimension, year ORDER BY mark ASC) AS mark_before
FROM tfr__added_labels AS added_labels
WHERE
  is_stacked AND amount > 0 AND NOT kind IN ('month', 'child')
{%- endmacro %}
{# ab8231390da34615 #}
{% macro _postgres_copied_labels(call) -%}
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
    ) <= CAST(1.1 AS DOUBLE PRECISION) * (
      MIN(amount)
    )
  )
  AND MAX(drift) < CAST(CAST(1.1 AS DOUBLE PRECISION) - 1 AS DOUBLE PRECISION) / 2 AS is_alike,
  MAX(amount) <= 2 * MIN(amount) AS is_comparable,
  SUM(amount) >= 100 AND MIN(cells) >= 5 AS has_evidence,
  BOOL_AND(is_steady) AS is_steady,
  NOT BOOL_AND(is_steady)
  AND COALESCE(
    BOOL_OR(
      amount >= 100 AND cells >= 5 AND (
        ABS(mark - mark_before) <= CAST(1e-10 AS DOUBLE PRECISION) * mark_before
      )
    ),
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
{% macro _postgres_places(call) -%}
SELECT DISTINCT
  place,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
FROM tfr__level_sums AS level_sums
{%- endmacro %}
{# 39a326c3520ef1d0 #}
{% macro _postgres_women_dates(call) -%}
SELECT
  {% for n in call.strata %}places.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  copied.year,
  MIN(copied.dimension) AS dimension,
  MAX(copied.label_count) AS date_count,
  BOOL_AND(copied.is_alike) AS is_alike,
  BOOL_OR(copied.kind = 'day') AS on_days
FROM tfr__copied_labels AS copied
FULL JOIN tfr__places AS places
  ON copied.place = places.place
CROSS JOIN tfr__women_dates__declared AS declared
WHERE
  COALESCE(
    copied.source = 'population'
    AND copied.kind IN ('moment', 'day')
    AND NOT declared.is_lived
    AND NOT '' ~ '(^|\W)women_at_dates(\W|$)',
    FALSE
  )
  AND num_nulls(copied.*, places.*) = 0
GROUP BY
  {% for n in call.strata %}places.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  copied.year
{%- endmacro %}
{# 7b809b4e3350796f #}
{% macro _postgres_known_women(call) -%}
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
  CAST(given.women AS DOUBLE PRECISION) / NULLIF(CASE WHEN dates.is_alike THEN dates.date_count ELSE 1 END, 0) AS women,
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
      WHEN given.women > CAST(1e300 AS DOUBLE PRECISION)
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
FULL JOIN tfr__left_out_levels AS left_out
  ON COALESCE(given.levels, '') = left_out.levels
  AND given.source = left_out.source
  AND given.year = left_out.year
  AND {% for n in call.strata %}ARRAY[given.strata_{{ n }}] = ARRAY[left_out.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
FULL JOIN tfr__women_dates AS dates
  ON given.source = 'population'
  AND given.year = dates.year
  AND {% for n in call.strata %}ARRAY[given.strata_{{ n }}] = ARRAY[dates.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE(left_out.left_out IS NULL OR left_out.left_out = '<<men_left_out>>', FALSE) AND num_nulls(given.*) = 0
{%- endmacro %}
{# 67c5006eda954738 #}
{% macro _postgres_january_guard__yearly(call) -%}
SELECT
  MAX(error_finding) AS error_finding,
  BOOL_OR(women < 0 AND parity IS NULL) AS has_negatives,
  LEAD(year) OVER (ORDER BY year ASC) = year + 1 AS has_next_year
FROM tfr__known_women AS known_women
GROUP BY
  year
{%- endmacro %}
{# 9832f9119fd1dd43 #}
{% macro _postgres_january_guard(call) -%}
SELECT
  COALESCE(
    MAX(error_finding),
    CASE
      WHEN BOOL_OR(has_negatives)
      THEN '<<negative_women>>'
      WHEN (
        SELECT
          COUNT(*)
        FROM tfr__women_dates AS women_dates
      ) > 0
      THEN '<<january_of_several_dates>>'
      WHEN NOT COALESCE(BOOL_OR(has_next_year), FALSE)
      THEN '<<one_january>>'
    END
  ) AS error_finding
FROM tfr__january_guard__yearly AS yearly
{%- endmacro %}
{# bee960d190331579 #}
{% macro _postgres_tiered_columns__labels(call) -%}
SELECT
  source,
  place,
  dimension,
  label,
  SUM(amount) AS amount,
  SUM(mark) AS mark,
  SUM(amount) >= 100 AND SUM(cells) >= 5 AS has_evidence,
  ROW_NUMBER() OVER (PARTITION BY source, place, dimension ORDER BY SUM(amount) DESC NULLS LAST, label ASC) AS position,
  COUNT(*) OVER (PARTITION BY source, place, dimension) AS label_count,
  BOOL_AND(BOOL_AND(is_steady)) OVER (PARTITION BY source, place, dimension) AS are_fixed
FROM tfr__added_labels AS added_labels
WHERE
  kind <> 'month' AND is_stacked AND NOT is_apportioned AND amount > 0
GROUP BY
  source,
  place,
  dimension,
  label
{%- endmacro %}
{# 60e3fdabd0475764 #}
{% macro _postgres_tiered_columns__combined(call) -%}
SELECT
  *,
  (generate_series(CAST(1 AS INTEGER), CAST(((1 << CAST(LEAST(label_count, 10) AS INT)) - 1) AS INTEGER), 1)) AS subset
FROM tfr__tiered_columns__labels AS labels
WHERE
  position <= 10 AND label_count > 2
{%- endmacro %}
{# 40b31df5358a1f47 #}
{% macro _postgres_tiered_columns__subsets(call) -%}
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
{# d14d361bc140da74 #}
{% macro _postgres_tiered_columns__prefixes(call) -%}
SELECT
  labels.source,
  labels.place,
  labels.dimension,
  SUBSTRING(labels.label FROM 1 FOR numbers.n) AS prefix,
  SUM(labels.amount) AS amount
FROM tfr__tiered_columns__labels AS labels
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND LENGTH(labels.label) - 1
GROUP BY
  labels.source,
  labels.place,
  labels.dimension,
  SUBSTRING(labels.label FROM 1 FOR numbers.n),
  LENGTH(labels.label)
HAVING
  COUNT(*) > 1
{%- endmacro %}
{# 2f6b1c916fa5f93f #}
{% macro _postgres_tiered_columns__running(call) -%}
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
FULL JOIN tfr__tiered_columns__labels AS labels
  ON margins.source = labels.source
  AND margins.place = labels.place
  AND margins.dimension = labels.dimension
  AND margins.label = labels.label
WHERE
  COALESCE(labels.label_count > 10 AND NOT labels.are_fixed, FALSE) AND num_nulls(margins.*, labels.*) = 0
WINDOW one_cell AS (PARTITION BY margins.source, margins.place, margins.dimension, margins.year, margins.age)
{%- endmacro %}
{# 5ea0bbfc8afe23f9 #}
{% macro _postgres_tiered_columns__halves(call) -%}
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
  AND ABS(2 * SUM(in_largest) - SUM(whole)) <= CAST(0.005 AS DOUBLE PRECISION) * SUM(whole)
  AND 4 * (
    SUM(CAST(in_largest * in_largest AS DOUBLE PRECISION) / NULLIF(whole, 0)) - CAST(POWER(SUM(in_largest), 2) AS DOUBLE PRECISION) / NULLIF(SUM(whole), 0)
  ) < POWER(CAST(0.1 AS DOUBLE PRECISION), 2) * (
    COUNT(*) - 1
  )
{%- endmacro %}
{# 7c45ad4099826fd5 #}
{% macro _postgres_tiered_columns__cell_sums(call) -%}
SELECT
  source,
  place,
  dimension,
  SUM(amount) AS amount,
  CAST(MAX(amount) AS DOUBLE PRECISION) / NULLIF((
    SUM(amount)
  ), 0) AS largest_share,
  CASE
    WHEN COUNT(amount) > 3 AND NOT BOOL_AND((
      amount = 2 * FLOOR(CAST(amount AS DOUBLE PRECISION) / 2)
    ))
    THEN (
      SUM(amount)
    ) = 2 * FLOOR(CAST(SUM(amount) AS DOUBLE PRECISION) / 2)
  END AS is_twofold,
  CASE
    WHEN COUNT(amount) > 3 AND NOT BOOL_AND((
      amount = 3 * FLOOR(CAST(amount AS DOUBLE PRECISION) / 3)
    ))
    THEN (
      SUM(amount)
    ) = 3 * FLOOR(CAST(SUM(amount) AS DOUBLE PRECISION) / 3)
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
{# 848fc7b4620c5307 #}
{% macro _postgres_tiered_columns(call) -%}
SELECT
  labels.source,
  labels.place,
  labels.dimension
FROM tfr__tiered_columns__labels AS labels
FULL JOIN tfr__tiered_columns__subsets AS subsets
  ON labels.source = subsets.source AND labels.place = subsets.place AND labels.dimension = subsets.dimension
WHERE
  COALESCE(
    labels.has_evidence
    AND labels.position < subsets.first_position
    AND (
      ABS(labels.mark - subsets.mark) <= CAST(1e-10 AS DOUBLE PRECISION) * subsets.mark
    ),
    FALSE
  )
  AND num_nulls(labels.*, subsets.*) = 0
UNION
SELECT
  labels.source,
  labels.place,
  labels.dimension
FROM tfr__tiered_columns__labels AS labels
FULL JOIN tfr__tiered_columns__prefixes AS prefixes
  ON labels.source = prefixes.source
  AND labels.place = prefixes.place
  AND labels.dimension = prefixes.dimension
  AND labels.label = prefixes.prefix
WHERE
  COALESCE(
    labels.has_evidence
    AND (
      labels.amount > 0 AND ABS(labels.amount - prefixes.amount) <= CAST(0.002 AS DOUBLE PRECISION) * prefixes.amount
    ),
    FALSE
  )
  AND num_nulls(labels.*, prefixes.*) = 0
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
      COUNT(is_twofold) >= 14 AND BOOL_AND(is_twofold)
    )
    OR (
      COUNT(is_threefold) >= 14 AND BOOL_AND(is_threefold)
    )
  )
  AND MIN(amount) < MAX(amount)
  AND NOT BOOL_AND((
    amount = 4 * FLOOR(CAST(amount AS DOUBLE PRECISION) / 4)
  ))
  AND NOT BOOL_AND((
    amount = 5 * FLOOR(CAST(amount AS DOUBLE PRECISION) / 5)
  ))
  AND MAX(largest_share) - MIN(largest_share) > CAST(1e-9 AS DOUBLE PRECISION)
{%- endmacro %}
{# d916cb0b656195a5 #}
{% macro _postgres_overlap_findings__overlapping(call) -%}
SELECT
  added.place,
  added.dimension,
  added.year
FROM tfr__added_labels AS added
FULL JOIN tfr__tiered_columns AS tiered
  ON added.source = tiered.source AND added.place = tiered.place AND added.dimension = tiered.dimension
WHERE
  num_nulls(added.*, tiered.*) = 0
GROUP BY
  added.place,
  added.dimension,
  added.year
HAVING
  COUNT(added.role) = 0
{%- endmacro %}
{# 73abca81a0d97b65 #}
{% macro _postgres_month_steps__beside(call) -%}
SELECT
  place,
  year,
  amount,
  LAG(amount) OVER (PARTITION BY place, year ORDER BY CAST(label AS INT) ASC) AS amount_before
FROM tfr__label_shares AS label_shares
WHERE
  kind = 'month' AND NOT is_unknown AND NOT is_missing
{%- endmacro %}
{# 5e31fba35f267fd8 #}
{% macro _postgres_month_steps(call) -%}
SELECT
  place,
  'month of birth' AS dimension,
  year,
  CASE
    WHEN BOOL_AND(amount >= amount_before)
    THEN CASE WHEN NOT '' ~ '(^|\W)cumulative_months(\W|$)' THEN '<<cumulative_months>>' END
    ELSE CASE WHEN NOT '' ~ '(^|\W)thin_months(\W|$)' THEN '<<thin_months>>' END
  END AS null_finding
FROM tfr__month_steps__beside AS beside
GROUP BY
  place,
  year
HAVING
  COUNT(*) > 2
  AND CAST(1.6 AS DOUBLE PRECISION) * MIN(amount) < AVG(CAST(amount AS DOUBLE PRECISION))
  AND (
    POWER((
      AVG(CAST(amount AS DOUBLE PRECISION)) - MIN(amount)
    ), 2) > 25 * (
      AVG(CAST(amount AS DOUBLE PRECISION))
    )
  )
{%- endmacro %}
{# 4725b419edf9597a #}
{% macro _postgres_overlap_findings(call) -%}
SELECT
  place,
  dimension,
  year,
  CASE
    WHEN place <= 0
    THEN CASE
      WHEN NOT '' ~ '(^|\W)total_among_strata(\W|$)'
      THEN '<<total_among_strata>>' || CAST(CASE WHEN SUBSTRING(dimension FROM 1 FOR 3) = 'by ' THEN SUBSTRING(dimension FROM 4) ELSE dimension END AS TEXT) || '<>' || CAST(label AS TEXT)
    END
    WHEN kind = 'month'
    THEN CASE WHEN NOT '' ~ '(^|\W)total_rows(\W|$)' THEN '<<total_rows>>' || CAST(source AS TEXT) END
    WHEN role = 'doubtful'
    THEN CASE
      WHEN NOT '' ~ '(^|\W)total_rows(\W|$)'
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
      WHEN NOT '' ~ '(^|\W)strata_overlap(\W|$)'
      THEN '<<strata_overlap>>' || CAST(CASE WHEN SUBSTRING(dimension FROM 1 FOR 3) = 'by ' THEN SUBSTRING(dimension FROM 4) ELSE dimension END AS TEXT)
    END
    ELSE CASE WHEN NOT '' ~ '(^|\W)levels_overlap(\W|$)' THEN '<<levels_overlap>>' || CAST(dimension AS TEXT) END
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
        WHEN NOT '' ~ '(^|\W)strata_overlap(\W|$)'
        THEN '<<strata_overlap>>' || CAST(CASE WHEN SUBSTRING(dimension FROM 1 FOR 3) = 'by ' THEN SUBSTRING(dimension FROM 4) ELSE dimension END AS TEXT)
      END
      WHEN is_shared
      THEN CASE WHEN NOT '' ~ '(^|\W)both_repeated(\W|$)' THEN '<<both_repeated>>' || CAST(dimension AS TEXT) END
      ELSE CASE WHEN NOT '' ~ '(^|\W)repeated_rows(\W|$)' THEN '<<several_versions>>' || CAST(dimension AS TEXT) END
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
    THEN CASE WHEN NOT '' ~ '(^|\W)equal_parts(\W|$)' THEN '<<equal_parts>>' || CAST(dimension AS TEXT) END
  END AS null_finding,
  NULL AS note_finding
FROM tfr__copied_labels AS copied_labels
UNION ALL
SELECT
  *,
  NULL AS note_finding
FROM tfr__month_steps AS month_steps
{%- endmacro %}
{# cc895b3e17addd31 #}
{% macro _postgres_level_guard(call) -%}
SELECT
  '<<unsummable_levels>>' || CAST(MIN(dimension) AS TEXT) AS error_finding
FROM tfr__overlap_findings AS overlap_findings
WHERE
  NOT null_finding IS NULL AND NOT (strpos(null_finding, '<<thin_months>>') > 0)
{%- endmacro %}
{# 727ac028f012fe7a #}
{% macro _postgres_january_counts(call) -%}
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
{# b343b7529e94344a #}
{% macro _postgres_tfr_from_january_first__averaged(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  age_width,
  parity,
  sex,
  CAST(CASE WHEN COUNT(women) = COUNT(*) THEN SUM(women) END AS DOUBLE PRECISION) / 2 AS exposure,
  (
    MAX(MAX(side)) OVER one_age
  ) > (
    MIN(MIN(side)) OVER one_age
  ) AS age_has_both,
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
  (
    MAX(MAX(side)) OVER one_year
  ) > (
    MIN(MIN(side)) OVER one_year
  ) AS year_has_both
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
{% macro _postgres_tfr_from_january_first__compared(call) -%}
SELECT
  *,
  MIN(CASE WHEN at_end = 0 AND at_start > 0 THEN at_start END) OVER (PARTITION BY year) AS least_ended,
  MIN(CASE WHEN at_start = 0 AND at_end > 0 THEN at_end END) OVER (PARTITION BY year) AS least_begun
FROM tfr__tfr_from_january_first__averaged AS averaged
{%- endmacro %}
{# 9bf84823ac92c0ce #}
{% macro _postgres_tfr_from_january_first(call) -%}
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
      smallest >= 30 AND more_rows * more_women > CAST(ABS(more_rows) * smallest AS DOUBLE PRECISION) / 2
    )
    AND NOT COALESCE(
      at_end - at_start > GREATEST(CAST(least_ended AS DOUBLE PRECISION) / 2, CAST(0.05 AS DOUBLE PRECISION) * at_start, 4 * SQRT(ABS(at_start)))
      AND NOT least_ended IS NULL,
      FALSE
    )
    AND NOT COALESCE(
      at_start - at_end > GREATEST(CAST(least_begun AS DOUBLE PRECISION) / 2, CAST(0.05 AS DOUBLE PRECISION) * at_end, 4 * SQRT(ABS(at_end)))
      AND NOT least_begun IS NULL,
      FALSE
    )
    THEN exposure
  END AS exposure
FROM tfr__tfr_from_january_first__compared AS compared
WHERE
  year_has_both
{%- endmacro %}
{# ada0a248baf0b548 #}
{% macro _postgres_lookup_guard__listed(call) -%}
SELECT
  source,
  year,
  area,
  amount,
  row_count,
  UNNEST((string_to_array(area, '<>'))) AS level
FROM tfr__coded_sums AS coded_sums
WHERE
  NOT area IS NULL
{%- endmacro %}
{# a3a49bf52490a87c #}
{% macro _postgres_lookup_guard__labelled(call) -%}
SELECT
  source,
  year,
  area,
  SUBSTRING(level FROM LENGTH(SPLIT_PART(level, '=', 1)) + 2) AS label,
  MAX(amount) AS amount,
  MAX(row_count) AS row_count
FROM tfr__lookup_guard__listed AS listed
GROUP BY
  source,
  year,
  area,
  (
    SUBSTRING(level FROM LENGTH(SPLIT_PART(level, '=', 1)) + 2)
  )
{%- endmacro %}
{# f4b9797c5b3e06df #}
{% macro _postgres_lookup_guard__strays(call) -%}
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
FULL JOIN tfr__lookup_guard__labelled AS parts
  ON own.source = parts.source AND own.year = parts.year AND own.code = parts.label
WHERE
  COALESCE(
    own.area IS NULL
    AND NOT COALESCE(
      (
        LOWER(TRIM(CAST(own.code AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
      AND NOT (
        LOWER(TRIM(CAST(own.code AS TEXT))) ~ '^[a-z]{1,4}$'
      ),
      TRUE
    ),
    FALSE
  )
  AND num_nulls(own.*) = 0
GROUP BY
  own.source,
  own.code,
  own.year,
  own.amount
{%- endmacro %}
{# c4773b2846c45576 #}
{% macro _postgres_lookup_guard__codes(call) -%}
SELECT
  source,
  CASE WHEN MIN(area) < MAX(area) THEN '<<area_listed_twice>>' || CAST(code AS TEXT) END AS twice_finding,
  CASE
    WHEN BOOL_OR(is_unplaced AND amount > 0 AND (strpos((area || '<>'), '=<>') > 0))
    AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)blank_area(\W|$)'
    THEN '<<blank_area>>' || CAST(code AS TEXT)
  END AS blank_finding,
  CASE WHEN MAX(COUNT(code)) OVER (PARTITION BY source) = 0 THEN '<<no_area_code>>' || CAST(source AS TEXT) END AS uncoded_finding
FROM tfr__coded_sums AS coded_sums
GROUP BY
  source,
  code
{%- endmacro %}
{# 656f0ad76059703d #}
{% macro _postgres_lookup_guard__applied(call) -%}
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
        WHEN ABS(amount - of_parts) > CAST(0.005 AS DOUBLE PRECISION) * amount + by_rounding
        AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)subtotal_differs(\W|$)'
        THEN '<<subtotal_differs>>' || CAST(source AS TEXT) || '<>' || CAST(code AS TEXT) || '<>' || CAST(year AS TEXT) || '<>' || CAST(CAST(FLOOR(amount + CAST(0.5 AS DOUBLE PRECISION)) AS BIGINT) AS TEXT) || '<>' || CAST(CAST(FLOOR(of_parts + CAST(0.5 AS DOUBLE PRECISION)) AS BIGINT) AS TEXT)
      END
    )
  ) AS error_finding
FROM tfr__lookup_guard__strays AS strays
{%- endmacro %}
{# 1a61103941fc2332 #}
{% macro _postgres_late_guard__applied(call) -%}
SELECT
  CASE
    WHEN NOT {{ call.sql.late }} IN ('estimate', 'as_registered')
    THEN '<<bad_late>>'
    WHEN NOT {{ call.sql.as_of }} IS NULL
    AND CAST(CASE WHEN CAST({{ call.sql.as_of }} AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST({{ call.sql.as_of }} AS TEXT) END AS DATE) IS NULL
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
{# 38f2fdd8186bf089 #}
{% macro _postgres_label_totals__judged_v2(call) -%}
SELECT
  *,
  CASE
    WHEN COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)totals_left_out(\W|$)'
    THEN NULL
    WHEN says_subset
    THEN CASE WHEN amount <= largest THEN 'within' END
    WHEN says_total
    THEN if_hinted
    WHEN COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)unlabelled_total(\W|$)'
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
{% macro _postgres_chosen_counts__left_out(call) -%}
SELECT
  *
FROM tfr__left_out_levels AS left_out_levels
WHERE
  source IN ('births', 'registry')
{%- endmacro %}
{# a69803a54cf94043 #}
{% macro _postgres_registration_lags__sized(call) -%}
SELECT
  *,
  SUM(amount) OVER (PARTITION BY registered) AS in_month,
  SUM(amount) OVER (PARTITION BY born) AS born_in_month,
  CASE
    WHEN (
      SUM(amount) OVER one_stratum
    ) < 200 * (
      (
        MAX(year) OVER one_stratum
      ) - (
        MIN(year) OVER one_stratum
      ) + 1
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
{% macro _postgres_registration_lags__laddered(call) -%}
SELECT
  sized.*,
  numbers.n * sized.ladder AS counted_in,
  sized.in_month > 4 * MAX(sized.born_in_month) OVER () AS is_loaded
FROM tfr__registration_lags__sized AS sized
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= LEAST(sized.ladder, 1)
{%- endmacro %}
{# b0110836047222c0 #}
{% macro _postgres_registration_lags__months(call) -%}
SELECT
  counted_in,
  registered,
  SUM(SUM(amount)) OVER (PARTITION BY counted_in ORDER BY registered DESC NULLS LAST) < (
    1 + CAST(0.05 AS DOUBLE PRECISION)
  ) * SUM(amount) AS is_end,
  (
    MAX(MAX(last_day)) OVER (PARTITION BY registered) >= 25
    OR MIN(MIN(first_day)) OVER () = MAX(MAX(last_day)) OVER ()
  )
  AND registered < COALESCE(
    CAST(12 * (
      EXTRACT(YEAR FROM CAST(CASE WHEN CAST({{ call.sql.as_of }} AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST({{ call.sql.as_of }} AS TEXT) END AS DATE))
    ) + (
      EXTRACT(MONTH FROM CAST(CASE WHEN CAST({{ call.sql.as_of }} AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST({{ call.sql.as_of }} AS TEXT) END AS DATE))
    ) AS INT) + CASE
      WHEN EXTRACT(DAY FROM CAST(CASE WHEN CAST({{ call.sql.as_of }} AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST({{ call.sql.as_of }} AS TEXT) END AS DATE)) = (
        (
          (CAST((367 * ((EXTRACT(MONTH FROM CAST(CASE WHEN CAST({{ call.sql.as_of }} AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST({{ call.sql.as_of }} AS TEXT) END AS DATE))) + 1) - 362) AS INTEGER) / CAST(12 AS INTEGER)) - CASE
            WHEN (
              (
                EXTRACT(MONTH FROM CAST(CASE WHEN CAST({{ call.sql.as_of }} AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST({{ call.sql.as_of }} AS TEXT) END AS DATE))
              ) + 1
            ) > 2
            THEN 2 - CASE
              WHEN MOD(
                (
                  EXTRACT(YEAR FROM CAST(CASE WHEN CAST({{ call.sql.as_of }} AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST({{ call.sql.as_of }} AS TEXT) END AS DATE))
                ),
                4
              ) = 0
              AND (
                MOD(
                  (
                    EXTRACT(YEAR FROM CAST(CASE WHEN CAST({{ call.sql.as_of }} AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST({{ call.sql.as_of }} AS TEXT) END AS DATE))
                  ),
                  100
                ) <> 0
                OR MOD(
                  (
                    EXTRACT(YEAR FROM CAST(CASE WHEN CAST({{ call.sql.as_of }} AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST({{ call.sql.as_of }} AS TEXT) END AS DATE))
                  ),
                  400
                ) = 0
              )
              THEN 1
              ELSE 0
            END
            ELSE 0
          END
        ) - (
          (CAST((367 * (EXTRACT(MONTH FROM CAST(CASE WHEN CAST({{ call.sql.as_of }} AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST({{ call.sql.as_of }} AS TEXT) END AS DATE))) - 362) AS INTEGER) / CAST(12 AS INTEGER)) - CASE
            WHEN (
              EXTRACT(MONTH FROM CAST(CASE WHEN CAST({{ call.sql.as_of }} AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST({{ call.sql.as_of }} AS TEXT) END AS DATE))
            ) > 2
            THEN 2 - CASE
              WHEN MOD(
                (
                  EXTRACT(YEAR FROM CAST(CASE WHEN CAST({{ call.sql.as_of }} AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST({{ call.sql.as_of }} AS TEXT) END AS DATE))
                ),
                4
              ) = 0
              AND (
                MOD(
                  (
                    EXTRACT(YEAR FROM CAST(CASE WHEN CAST({{ call.sql.as_of }} AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST({{ call.sql.as_of }} AS TEXT) END AS DATE))
                  ),
                  100
                ) <> 0
                OR MOD(
                  (
                    EXTRACT(YEAR FROM CAST(CASE WHEN CAST({{ call.sql.as_of }} AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST({{ call.sql.as_of }} AS TEXT) END AS DATE))
                  ),
                  400
                ) = 0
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
{% macro _postgres_registration_lags__endings(call) -%}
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
{% macro _postgres_registration_lags__cuts(call) -%}
SELECT
  *,
  0 AS cut
FROM tfr__registration_lags__endings AS endings
{%- endmacro %}
{# 742d489a7c3d6b55 #}
{% macro _postgres_registration_lags(call) -%}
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
FULL JOIN tfr__registration_lags__cuts AS cuts
  ON given.counted_in = cuts.counted_in
WHERE
  COALESCE(
    NOT given.is_loaded AND cuts.last_month - given.born < 60 AND (
      cuts.cut = 0 OR given.born <= cuts.cut
    ),
    FALSE
  )
  AND num_nulls(given.*, cuts.*) = 0
{%- endmacro %}
{# d260f1b5310fe5b8 #}
{% macro _postgres_late_months__by_month(call) -%}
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
{% macro _postgres_late_months__pooled(call) -%}
SELECT
  *,
  SUM(in_time) OVER (PARTITION BY ladder, cut, born) AS of_ladder,
  MAX(CASE WHEN ladder = 0 THEN born + waited END) OVER (PARTITION BY cut) AS last_month
FROM tfr__late_months__by_month AS by_month
{%- endmacro %}
{# 9b62239d1a405615 #}
{% macro _postgres_ladder_steps__climbed(call) -%}
SELECT
  ladder,
  cut,
  born,
  delay,
  amount,
  (generate_series(CAST(GREATEST(waited - 36, 0) AS INTEGER), CAST((LEAST(waited, 24) - 1) AS INTEGER), 1)) AS step
FROM tfr__registration_lags AS registration_lags
WHERE
  waited > 0
{%- endmacro %}
{# d77dba9e4e6a8994 #}
{% macro _postgres_ladder_steps__triangle(call) -%}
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
{# 67036e972242c0a9 #}
{% macro _postgres_ladder_steps__summed(call) -%}
SELECT
  ladder,
  cut,
  step,
  SUM(so_far) AS s,
  CAST(SUM(a_month_on) AS DOUBLE PRECISION) / NULLIF(GREATEST(SUM(so_far), CAST(1e-9 AS DOUBLE PRECISION) * SUM(a_month_on), CAST(1e-300 AS DOUBLE PRECISION)), 0) AS growth,
  COUNT(CASE WHEN so_far > 0 THEN 1 END) AS months,
  SUM((
    CAST(a_month_on * a_month_on AS DOUBLE PRECISION) / NULLIF(so_far, 0)
  )) AS squares,
  SUM(CASE WHEN so_far > 0 THEN a_month_on END) AS grown
FROM tfr__ladder_steps__triangle AS triangle
GROUP BY
  ladder,
  cut,
  step
{%- endmacro %}
{# 9ffb931e959946a7 #}
{% macro _postgres_ladder_steps__grid(call) -%}
SELECT
  ladder,
  cut,
  (generate_series(CAST(0 AS INTEGER), CAST(23 AS INTEGER), 1)) AS step
FROM tfr__registration_lags AS registration_lags
GROUP BY
  ladder,
  cut
{%- endmacro %}
{# 4dabda36698e19e0 #}
{% macro _postgres_ladder_steps__spread(call) -%}
SELECT
  grid.*,
  summed.s,
  GREATEST(COALESCE(summed.growth, 1), 1) AS growth,
  COALESCE(summed.months, 0) AS months,
  CASE
    WHEN summed.months > 1
    THEN CAST(GREATEST(summed.squares - summed.growth * (
      2 * summed.grown - summed.growth * summed.s
    ), 0) AS DOUBLE PRECISION) / NULLIF((
      summed.months - 1
    ), 0)
  END AS variance
FROM tfr__ladder_steps__grid AS grid
FULL JOIN tfr__ladder_steps__summed AS summed
  ON grid.ladder = summed.ladder AND grid.cut = summed.cut AND grid.step = summed.step
WHERE
  num_nulls(grid.*) = 0
{%- endmacro %}
{# 3232c4779d98984c #}
{% macro _postgres_ladder_steps__completed(call) -%}
SELECT
  *,
  EXP(GREATEST(-SUM(LN(growth)) OVER (PARTITION BY ladder, cut ORDER BY step DESC NULLS LAST), -7)) AS share_in,
  CAST(COALESCE(
    variance,
    CASE
      WHEN months = 1
      THEN LEAST(
        (
          CAST(POWER((
            LAG(variance) OVER upwards
          ), 2) AS DOUBLE PRECISION) / NULLIF((
            LAG(variance, 2) OVER upwards
          ), 0)
        ),
        LAG(variance) OVER upwards,
        LAG(variance, 2) OVER upwards
      )
    END,
    0
  ) AS DOUBLE PRECISION) / NULLIF((
    growth * growth
  ), 0) AS relative
FROM tfr__ladder_steps__spread AS spread
WINDOW upwards AS (PARTITION BY ladder, cut ORDER BY step ASC)
{%- endmacro %}
{# e20c33eaf1438593 #}
{% macro _postgres_ladder_steps(call) -%}
SELECT
  ladder,
  cut,
  step,
  share_in,
  share_in * (
    SUM(CAST(relative AS DOUBLE PRECISION) / NULLIF(share_in, 0)) OVER from_here
  ) AS of_process,
  COALESCE(SUM((
    CAST(relative AS DOUBLE PRECISION) / NULLIF(s, 0)
  )) OVER from_here, 0) AS of_estimation,
  (
    MIN(months) OVER from_here
  ) >= 12 AS has_history,
  COALESCE((
    MIN(CASE WHEN step < 12 THEN months END) OVER from_here
  ) < 12, FALSE) AS is_guessed
FROM tfr__ladder_steps__completed AS completed
WINDOW from_here AS (PARTITION BY ladder, cut ORDER BY step DESC NULLS LAST)
{%- endmacro %}
{# 70120f893c8d5ce5 #}
{% macro _postgres_late_months(call) -%}
SELECT
  own.*,
  CAST(1 AS DOUBLE PRECISION) / NULLIF(COALESCE(steps.share_in, 1), 0) AS weight,
  COALESCE(
    SQRT(
      (
        CAST(steps.of_process AS DOUBLE PRECISION) / NULLIF(own.of_ladder, 0)
      ) + steps.of_estimation + (
        1 - steps.share_in
      ) * (
        (
          CAST(1 AS DOUBLE PRECISION) / NULLIF(own.in_time, 0)
        ) - (
          CAST(1 AS DOUBLE PRECISION) / NULLIF(own.of_ladder, 0)
        )
      )
    ),
    0
  ) AS error,
  COALESCE(steps.has_history AND steps.share_in * 10 >= 1, TRUE) AS is_usable,
  COALESCE(steps.is_guessed, FALSE) AS is_guessed
FROM tfr__late_months__pooled AS own
FULL JOIN tfr__ladder_steps AS steps
  ON own.ladder = steps.ladder AND own.cut = steps.cut AND GREATEST(own.waited, 0) = steps.step
WHERE
  num_nulls(own.*) = 0
{%- endmacro %}
{# 4572fe3ba713bb03 #}
{% macro _postgres_late_weights(call) -%}
SELECT
  {% for n in call.strata %}lags.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  lags.born,
  lags.registered,
  CASE
    WHEN lags.cut = 0
    THEN GREATEST(months.weight * (
      CAST(months.in_time AS DOUBLE PRECISION) / NULLIF(months.amount, 0)
    ), 1)
    WHEN lags.delay <= lags.waited
    THEN months.weight
    ELSE 0
  END AS weight,
  months.error
FROM tfr__registration_lags AS lags
FULL JOIN tfr__late_months AS months
  ON {% for n in call.strata %}ARRAY[lags.strata_{{ n }}] = ARRAY[months.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND lags.ladder = months.ladder
  AND lags.cut = months.cut
  AND lags.born = months.born
  AND lags.part = months.part
WHERE
  COALESCE(lags.is_own AND (
    lags.cut > 0
  ) = FALSE AND lags.waited BETWEEN 0 AND 23, FALSE)
  AND num_nulls(lags.*, months.*) = 0
{%- endmacro %}
{# 14a89541dfceea61 #}
{% macro _postgres_weighted_rows(call) -%}
SELECT
  given.*,
  1 AS is_known,
  COALESCE(late.weight, 1) AS weight,
  COALESCE(late.error, 0) AS error
FROM tfr__registered_rows AS given
FULL JOIN tfr__late_weights AS late
  ON {% for n in call.strata %}ARRAY[given.strata_{{ n }}] = ARRAY[late.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND given.born = late.born
  AND given.registered = late.registered
WHERE
  num_nulls(given.*) = 0
{%- endmacro %}
{# 1f1b949bfb6ee70e #}
{% macro _postgres_cell_weights(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  COALESCE(levels, '') AS levels,
  COALESCE(age, -999) AS age,
  COALESCE(birth_order, -999) AS birth_order,
  CAST(SUM(weight * amount) AS DOUBLE PRECISION) / NULLIF((
    SUM(amount)
  ), 0) AS mean,
  CAST(SUM(weight * weight * amount) AS DOUBLE PRECISION) / NULLIF((
    SUM(amount)
  ), 0) AS mean_square
FROM tfr__weighted_rows AS weighted_rows
WHERE
  year IN (
    SELECT
      (CAST((late_weights.born - 1) AS INTEGER) / CAST(12 AS INTEGER))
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
{# dac6715b141bfab3 #}
{% macro _postgres_estimated_counts__applied(call) -%}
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
FULL JOIN tfr__cell_weights AS weights
  ON {% for n in call.strata %}ARRAY[counts.strata_{{ n }}] = ARRAY[weights.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND counts.year = weights.year
  AND counts.part = weights.part
  AND COALESCE(counts.levels, '') = weights.levels
  AND COALESCE(counts.age, -999) = weights.age
  AND COALESCE(counts.birth_order, -999) = weights.birth_order
WHERE
  num_nulls(counts.*) = 0
{%- endmacro %}
{# 1fce6478d8f42cd7 #}
{% macro _postgres_chosen_counts(call) -%}
SELECT
  counts.*
FROM tfr__estimated_counts AS counts
FULL JOIN tfr__chosen_counts__left_out AS left_out
  ON COALESCE(counts.levels, '') = left_out.levels
  AND counts.year = left_out.year
  AND {% for n in call.strata %}ARRAY[counts.strata_{{ n }}] = ARRAY[left_out.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE(left_out.left_out IS NULL, FALSE) AND num_nulls(counts.*) = 0
{%- endmacro %}
{# 45f863762a2daf5c #}
{% macro _postgres_known_counts(call) -%}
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
      OR counts.amount > CAST(1e300 AS DOUBLE PRECISION)
      OR (
        counts.has_rates AND counts.amount > 1
      )
      OR counts.birth_order < 1
      THEN CASE
        WHEN counts.least_amount < 0
        THEN '<<negative_births>>'
        WHEN counts.amount > CAST(1e300 AS DOUBLE PRECISION)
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
{# 411d954fce5f3757 #}
{% macro _postgres_count_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.period }}, '') IN ('year', 'quarter', 'month')
    THEN '<<bad_counted_period>>'
    WHEN COUNT(*) = 0
    THEN '<<no_rows>>'
    WHEN BOOL_OR(has_rates)
    THEN '<<rates_not_counted>>'
    ELSE MAX(error_finding)
  END AS error_finding
FROM tfr__known_counts AS known_counts
{%- endmacro %}
{# 52ff14b780877fe8 #}
{% macro _postgres_month_steps_v2(call) -%}
SELECT
  place,
  'month of birth' AS dimension,
  year,
  CASE
    WHEN BOOL_AND(amount >= amount_before)
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)cumulative_months(\W|$)'
      THEN '<<cumulative_months>>'
    END
    WHEN {{ call.sql.period }} = 'year'
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)thin_months(\W|$)'
      THEN '<<thin_months>>'
    END
  END AS null_finding
FROM tfr__month_steps__beside AS beside
GROUP BY
  place,
  year
HAVING
  COUNT(*) > 2
  AND CAST(1.6 AS DOUBLE PRECISION) * MIN(amount) < AVG(CAST(amount AS DOUBLE PRECISION))
  AND (
    POWER((
      AVG(CAST(amount AS DOUBLE PRECISION)) - MIN(amount)
    ), 2) > 25 * (
      AVG(CAST(amount AS DOUBLE PRECISION))
    )
  )
{%- endmacro %}
{# b8694c3f7fd60abb #}
{% macro _postgres_overlap_findings_v2(call) -%}
SELECT
  place,
  dimension,
  year,
  CASE
    WHEN place <= 0
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)total_among_strata(\W|$)'
      THEN '<<total_among_strata>>' || CAST(CASE WHEN SUBSTRING(dimension FROM 1 FOR 3) = 'by ' THEN SUBSTRING(dimension FROM 4) ELSE dimension END AS TEXT) || '<>' || CAST(label AS TEXT)
    END
    WHEN kind = 'month'
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)total_rows(\W|$)'
      THEN '<<total_rows>>' || CAST(source AS TEXT)
    END
    WHEN role = 'doubtful'
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)total_rows(\W|$)'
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
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)strata_overlap(\W|$)'
      THEN '<<strata_overlap>>' || CAST(CASE WHEN SUBSTRING(dimension FROM 1 FOR 3) = 'by ' THEN SUBSTRING(dimension FROM 4) ELSE dimension END AS TEXT)
    END
    ELSE CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)levels_overlap(\W|$)'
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
        WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)strata_overlap(\W|$)'
        THEN '<<strata_overlap>>' || CAST(CASE WHEN SUBSTRING(dimension FROM 1 FOR 3) = 'by ' THEN SUBSTRING(dimension FROM 4) ELSE dimension END AS TEXT)
      END
      WHEN is_shared
      THEN CASE
        WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)both_repeated(\W|$)'
        THEN '<<both_repeated>>' || CAST(dimension AS TEXT)
      END
      ELSE CASE
        WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)repeated_rows(\W|$)'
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
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)equal_parts(\W|$)'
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
{# a167e2fcfb42ae8e #}
{% macro _postgres_awaited_births__seen(call) -%}
SELECT
  ladder,
  cut,
  year,
  part,
  (
    CAST(SUM(GREATEST(late_months.amount, late_months.in_time * late_months.weight)) AS DOUBLE PRECISION) / NULLIF((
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
{# f191de0f3bb92010 #}
{% macro _postgres_awaited_births(call) -%}
SELECT
  {% for n in call.strata %}own.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  own.cut,
  own.year,
  own.part,
  GREATEST(SUM(GREATEST(own.amount, own.in_time * own.weight) - own.amount), SUM(own.amount * seen.odds)) AS awaited,
  BOOL_OR(own.is_guessed) AS is_guessed,
  BOOL_OR(own.ends_early) AS ends_early,
  MIN(own.waited) < 0 AS outlasts,
  BOOL_AND(own.is_usable OR own.waited < 0)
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
          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
        ) + 1
      ) - 1
    ) - (
      (
        own.part - 1
      ) * (
        (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
      ) + 1
    )
  ) AS is_estimable
FROM tfr__late_months AS own
FULL JOIN tfr__awaited_births__seen AS seen
  ON own.ladder = seen.ladder AND own.cut = seen.cut AND own.year = seen.year AND own.part = seen.part
WHERE
  COALESCE(own.is_own, FALSE) AND num_nulls(own.*, seen.*) = 0
GROUP BY
  {% for n in call.strata %}own.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  own.cut,
  own.year,
  own.part
{%- endmacro %}
{# 074ad5a2a2cfd9b0 #}
{% macro _postgres_late_findings__counted(call) -%}
SELECT
  {% for n in call.strata %}late.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  late.year,
  late.part,
  late.is_guessed,
  late.is_estimable AND NOT late.outlasts AS is_estimable,
  CAST(late.awaited AS DOUBLE PRECISION) / NULLIF((
    late.awaited + SUM(counts.amount)
  ), 0) AS share
FROM tfr__awaited_births AS late
FULL JOIN tfr__counts AS counts
  ON {% for n in call.strata %}ARRAY[late.strata_{{ n }}] = ARRAY[counts.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND late.year = counts.year
  AND late.part = counts.part
WHERE
  COALESCE(late.cut = 0 AND (
    NOT late.ends_early OR late.awaited >= 30
  ), FALSE)
  AND num_nulls(late.*, counts.*) = 0
GROUP BY
  {% for n in call.strata %}late.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  late.year,
  late.part,
  late.is_guessed,
  late.is_estimable,
  late.outlasts,
  late.awaited
{%- endmacro %}
{# 7a7ca10c8af7376c #}
{% macro _postgres_late_findings(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  CASE
    WHEN NOT share > CAST(0.02 AS DOUBLE PRECISION) OR {{ call.sql.late }} = 'as_registered'
    THEN NULL
    WHEN {{ call.sql.late }} = 'estimate'
    THEN CASE WHEN NOT is_estimable THEN '<<no_estimate>>' END
    WHEN share > CAST(0.02 AS DOUBLE PRECISION)
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)unfinished_period(\W|$)'
      THEN '<<unfinished_period>>'
    END
  END AS null_finding,
  CASE
    WHEN {{ call.sql.late }} = 'estimate' AND share > CAST(0.005 AS DOUBLE PRECISION) AND is_estimable
    THEN '<<estimated_births>>'
    WHEN {{ call.sql.late }} = 'as_registered' AND share > CAST(0.02 AS DOUBLE PRECISION)
    THEN '<<as_registered>>'
    WHEN COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)unfinished_period(\W|$)'
    OR share > CAST(0.02 AS DOUBLE PRECISION)
    THEN NULL
    WHEN share > CAST(0.005 AS DOUBLE PRECISION)
    THEN '<<nearly_finished>>'
    WHEN is_guessed
    THEN '<<unknown_delays>>'
  END AS note_finding
FROM tfr__late_findings__counted AS counted
{%- endmacro %}
{# 484409c669394e6c #}
{% macro _postgres_unfinished_guard(call) -%}
SELECT
  '<<unfinished_counts>>' || CAST(MIN(year) AS TEXT) AS error_finding
FROM tfr__late_findings AS late_findings
WHERE
  NOT null_finding IS NULL
{%- endmacro %}
{# e1bf96fab9368b4d #}
{% macro _postgres_counted_births__counted(call) -%}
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
{# 6cbc6a22e8a1daf1 #}
{% macro _postgres_counted_births__summed(call) -%}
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
    CAST(SUM(amount) AS DOUBLE PRECISION) / NULLIF((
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
{# 90f1f27d55783eea #}
{% macro _postgres_counted_births__bounded(call) -%}
SELECT
  *,
  CASE
    WHEN CAST(MOD((
      (
        CAST(months_anywhere AS BIGINT) * 281543712968705
      ) & 37191016277640225
    ), 31) AS INT) > 4
    AND effective * LN(
      CAST((CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER)) AS DOUBLE PRECISION) / NULLIF(
        CAST(MOD(
          (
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
                          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
                        ) + 1
                      ) - 1
                    )
                  ) - (
                    1 << (
                      (
                        (
                          part - 1
                        ) * (
                          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
                        ) + 1
                      ) - 1
                    )
                  )
                )
              ) AS BIGINT) * 281543712968705
            ) & 37191016277640225
          ),
          31
        ) AS INT),
        0
      )
    ) > 25
    THEN MAKE_DATE(
      CASE WHEN year BETWEEN 1 AND 2500 THEN year END,
      CASE
        WHEN (
          CAST(MOD(
            (
              (
                CAST((
                  (
                    months & -months
                  ) - 1
                ) AS BIGINT) * 281543712968705
              ) & 37191016277640225
            ),
            31
          ) AS INT) + 1
        ) BETWEEN 1 AND 12
        THEN (
          CAST(MOD(
            (
              (
                CAST((
                  (
                    months & -months
                  ) - 1
                ) AS BIGINT) * 281543712968705
              ) & 37191016277640225
            ),
            31
          ) AS INT) + 1
        )
      END,
      1
    )
  END AS own_from,
  CASE
    WHEN CAST(MOD((
      (
        CAST(months_anywhere AS BIGINT) * 281543712968705
      ) & 37191016277640225
    ), 31) AS INT) > 4
    AND effective * LN(
      CAST((CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER)) AS DOUBLE PRECISION) / NULLIF(
        CAST(MOD(
          (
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
                          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
                        ) + 1
                      ) - 1
                    )
                  ) - (
                    1 << (
                      (
                        (
                          part - 1
                        ) * (
                          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
                        ) + 1
                      ) - 1
                    )
                  )
                )
              ) AS BIGINT) * 281543712968705
            ) & 37191016277640225
          ),
          31
        ) AS INT),
        0
      )
    ) > 25
    THEN MAKE_DATE(
      CASE WHEN year BETWEEN 1 AND 2500 THEN year END,
      CASE
        WHEN (
          (
            CAST(MOD(
              (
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
              ),
              31
            ) AS INT) + 1
          ) - 1
        ) BETWEEN 1 AND 12
        THEN (
          (
            CAST(MOD(
              (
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
              ),
              31
            ) AS INT) + 1
          ) - 1
        )
      END,
      28
    )
  END AS own_to
FROM tfr__counted_births__summed AS summed
{%- endmacro %}
{# 8a9cab8921b1c0d1 #}
{% macro _postgres_counted_births__covered(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  CASE
    WHEN CAST(EXTRACT(MONTH FROM own_from) AS INT) > CAST(EXTRACT(MONTH FROM covers_from) AS INT)
    THEN own_from
    ELSE covers_from
  END AS covers_from,
  CASE
    WHEN CAST(EXTRACT(MONTH FROM own_to) AS INT) < CAST(EXTRACT(MONTH FROM covers_to) AS INT)
    THEN own_to
    ELSE covers_to
  END AS covers_to
FROM tfr__counted_births__bounded AS bounded
{%- endmacro %}
{# 2c085c8fba448647 #}
{% macro _postgres_counted_births(call) -%}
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
FULL JOIN tfr__counted_births__covered AS covered
  ON COALESCE(counted.year, -1) = COALESCE(covered.year, -1)
  AND counted.part = covered.part
  AND {% for n in call.strata %}ARRAY[counted.strata_{{ n }}] = ARRAY[covered.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  num_nulls(counted.*, covered.*) = 0
{%- endmacro %}
{# 24a9d5c7eba0a30b #}
{% macro _postgres_split_names(call) -%}
SELECT
  UNNEST(
    (string_to_array(REPLACE(CAST(CASE WHEN {{ call.sql.split }} <> 'age' AND {{ call.sql.split }} <> 'birth_order' THEN LOWER({{ call.sql.split }}) END AS TEXT), '|', '<>'), '<>'))
  ) AS name
{%- endmacro %}
{# 0feb8de491b83cfd #}
{% macro _postgres_level_sums__dated_v2(call) -%}
SELECT
  COALESCE(BOOL_OR((
    (
      (CAST(covers_to AS DATE) - CAST(covers_from AS DATE))
    ) < 93
  )), FALSE) AS has_months,
  (
    SELECT
      BOOL_OR(
        women_counts.levels ~ (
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
        )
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
{# c0f3906ba92b0656 #}
{% macro _postgres_level_sums__given_v2(call) -%}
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
  CASE WHEN dated.has_months THEN COALESCE(CAST(CAST(EXTRACT(MONTH FROM counts.covers_from) AS INT) AS INT), 0) END AS month,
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
{% macro _postgres_level_sums__summed_v2(call) -%}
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
{% macro _postgres_level_sums__numbered_v2(call) -%}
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
{# b41d7103cc175980 #}
{% macro _postgres_counted_groups__given(call) -%}
SELECT
  *,
  CASE WHEN age < 20 THEN 1 WHEN age >= 40 THEN 6 ELSE (CAST(age AS INTEGER) / CAST(5 AS INTEGER)) - 2 END AS band,
  CASE
    WHEN is_registry
    THEN row_count
    ELSE COALESCE(amount * (
      CAST(amount AS DOUBLE PRECISION) / NULLIF(squares, 0)
    ), 0)
  END AS heads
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
{% macro _postgres_counted_groups__counted(call) -%}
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
{# f339746ccc54a626 #}
{% macro _postgres_births_by_age(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  is_registry,
  has_rates,
  has_exposure,
  BOOL_OR(from_survey) AS from_survey,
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
  BOOL_OR(amount IS NULL) OR (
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
      WHEN MAX(exposure) - MIN(exposure) > CAST(1e-9 AS DOUBLE PRECISION) * MAX(exposure)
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
{% macro _postgres_summed_exposure__by_order(call) -%}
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
{# d9833fb09ec13281 #}
{% macro _postgres_summed_exposure(call) -%}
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
    WHEN AVG(CAST(CASE WHEN BOOL_OR(has_equals) THEN 1 ELSE 0 END AS DOUBLE PRECISION)) OVER () > CAST(0.5 AS DOUBLE PRECISION)
    THEN '<<repeated_rates>>'
    WHEN MAX(exposure) - MIN(exposure) > CAST(1e-9 AS DOUBLE PRECISION) * MAX(exposure)
    THEN '<<exposure_differs>>'
  END AS error_finding
FROM tfr__summed_exposure__by_order AS by_order
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age
{%- endmacro %}
{# a49868910e8e761f #}
{% macro _postgres_women_dates_v2(call) -%}
SELECT
  {% for n in call.strata %}places.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  copied.year,
  MIN(copied.dimension) AS dimension,
  MAX(copied.label_count) AS date_count,
  BOOL_AND(copied.is_alike) AS is_alike,
  BOOL_OR(copied.kind = 'day') AS on_days
FROM tfr__copied_labels AS copied
FULL JOIN tfr__places AS places
  ON copied.place = places.place
CROSS JOIN tfr__women_dates__declared AS declared
WHERE
  COALESCE(
    copied.source = 'population'
    AND copied.kind IN ('moment', 'day')
    AND NOT declared.is_lived
    AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)women_at_dates(\W|$)',
    FALSE
  )
  AND num_nulls(copied.*, places.*) = 0
GROUP BY
  {% for n in call.strata %}places.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  copied.year
{%- endmacro %}
{# 383629edf845368d #}
{% macro _postgres_women_by_age__placed(call) -%}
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
{# 970022b3bd3c80d0 #}
{% macro _postgres_women_by_age(call) -%}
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
    )) <= CAST(0.002 AS DOUBLE PRECISION) * (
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
{# f3ab234d936d1657 #}
{% macro _postgres_input_cells(call) -%}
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
  CAST(NULL AS DOUBLE PRECISION) AS women_0,
  CAST(NULL AS DOUBLE PRECISION) AS women_1,
  CAST(NULL AS DOUBLE PRECISION) AS women_2,
  CAST(NULL AS DOUBLE PRECISION) AS women_3,
  CAST(NULL AS DOUBLE PRECISION) AS women_4,
  CAST(NULL AS DOUBLE PRECISION) AS women_5,
  CAST(NULL AS DOUBLE PRECISION) AS women_6,
  CAST(NULL AS DOUBLE PRECISION) AS women_7,
  CAST(NULL AS DOUBLE PRECISION) AS women_8,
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
FULL JOIN tfr__summed_exposure AS summed
  ON {% for n in call.strata %}ARRAY[born.strata_{{ n }}] = ARRAY[summed.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND born.year = summed.year
  AND born.part = summed.part
  AND born.age = summed.age
WHERE
  num_nulls(born.*) = 0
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
{% macro _postgres_stratum_labels(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(ROW_NUMBER() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS INT) AS stratum
FROM tfr__input_cells AS input_cells
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
{# 3a88e6bcfe2fd5d5 #}
{% macro _postgres_own_tallies(call) -%}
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
FULL JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}ARRAY[input_cells.strata_{{ n }}] = ARRAY[stratum_labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  num_nulls(input_cells.*, stratum_labels.*) = 0
{%- endmacro %}
{# f739f66a16fa3050 #}
{% macro _postgres_unknown_strata__peopled(call) -%}
SELECT
  stratum
FROM tfr__own_tallies AS own_tallies
GROUP BY
  stratum
HAVING
  NOT BOOL_OR(is_women AND COALESCE(exposure, 1) > 0)
{%- endmacro %}
{# efa1f35cb5b10f21 #}
{% macro _postgres_unknown_strata(call) -%}
SELECT
  peopled.stratum,
  {% for n in call.strata %}ARRAY[stratum_labels.strata_{{ n }}] = ARRAY[nobody.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %} AS can_be_spread
FROM tfr__unknown_strata__peopled AS peopled
FULL JOIN tfr__stratum_labels AS stratum_labels
  ON peopled.stratum = stratum_labels.stratum
FULL JOIN tfr__stratum_labels AS nobody
  ON peopled.stratum = -nobody.stratum
WHERE
  COALESCE(
    ({% for n in call.strata %}stratum_labels.strata_{{ n }} IS NULL{{ '' if loop.last else ' OR ' }}{% endfor %}),
    FALSE
  )
  AND num_nulls(peopled.stratum, stratum_labels.stratum) = 0
{%- endmacro %}
{# d25bfb5a8f4f44d3 #}
{% macro _postgres_spread_years(call) -%}
SELECT
  own_tallies.year,
  own_tallies.part,
  MAX(unknown_strata.stratum) AS stratum,
  CAST(SUM(CASE WHEN NOT unknown_strata.stratum IS NULL THEN own_tallies.births_all END) AS DOUBLE PRECISION) / NULLIF(SUM(own_tallies.births_all), 0) AS share
FROM tfr__own_tallies AS own_tallies
FULL JOIN tfr__unknown_strata AS unknown_strata
  ON own_tallies.stratum = unknown_strata.stratum AND unknown_strata.can_be_spread
WHERE
  COALESCE(own_tallies.source = 'births' AND NOT own_tallies.year IS NULL, FALSE)
  AND num_nulls(own_tallies.stratum) = 0
GROUP BY
  own_tallies.year,
  own_tallies.part
HAVING
  COUNT(unknown_strata.stratum) > 0
  AND NOT BOOL_OR(own_tallies.is_missing)
  AND SUM(CASE WHEN unknown_strata.stratum IS NULL THEN own_tallies.births_all END) > 0
{%- endmacro %}
{# 8fd3754f6f1c06ad #}
{% macro _postgres_spread_births__born(call) -%}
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
FULL JOIN tfr__spread_years AS spread_years
  ON own_tallies.year = spread_years.year AND own_tallies.part = spread_years.part
WHERE
  COALESCE(own_tallies.source = 'births', FALSE) AND num_nulls(own_tallies.*, spread_years.*) = 0
GROUP BY
  own_tallies.stratum,
  own_tallies.year,
  own_tallies.part,
  own_tallies.age,
  spread_years.stratum
{%- endmacro %}
{# d0e075c026b8f954 #}
{% macro _postgres_spread_births__takers(call) -%}
SELECT
  stratum,
  year,
  part,
  CAST(SUM(births_all) AS DOUBLE PRECISION) / NULLIF(SUM(SUM(births_all)) OVER (PARTITION BY year, part), 0) AS of_period
FROM tfr__spread_births__born AS born
WHERE
  NOT is_unknown
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# d222c0fb4b08d76f #}
{% macro _postgres_spread_births__shared(call) -%}
SELECT
  lost.*,
  takers.stratum AS taker,
  COALESCE(
    CAST(COALESCE(own.births_all, 0) AS DOUBLE PRECISION) / NULLIF((
      SUM(own.births_all) OVER one_age
    ), 0),
    takers.of_period
  ) AS of_age,
  CAST(COALESCE(own.births_0, 0) AS DOUBLE PRECISION) / NULLIF((
    SUM(own.births_0) OVER one_age
  ), 0) AS of_order_0,
  CAST(COALESCE(own.births_1, 0) AS DOUBLE PRECISION) / NULLIF((
    SUM(own.births_1) OVER one_age
  ), 0) AS of_order_1,
  CAST(COALESCE(own.births_2, 0) AS DOUBLE PRECISION) / NULLIF((
    SUM(own.births_2) OVER one_age
  ), 0) AS of_order_2,
  CAST(COALESCE(own.births_3, 0) AS DOUBLE PRECISION) / NULLIF((
    SUM(own.births_3) OVER one_age
  ), 0) AS of_order_3,
  CAST(COALESCE(own.births_4, 0) AS DOUBLE PRECISION) / NULLIF((
    SUM(own.births_4) OVER one_age
  ), 0) AS of_order_4,
  CAST(COALESCE(own.births_5, 0) AS DOUBLE PRECISION) / NULLIF((
    SUM(own.births_5) OVER one_age
  ), 0) AS of_order_5,
  CAST(COALESCE(own.births_6, 0) AS DOUBLE PRECISION) / NULLIF((
    SUM(own.births_6) OVER one_age
  ), 0) AS of_order_6,
  CAST(COALESCE(own.births_7, 0) AS DOUBLE PRECISION) / NULLIF((
    SUM(own.births_7) OVER one_age
  ), 0) AS of_order_7,
  CAST(COALESCE(own.births_8, 0) AS DOUBLE PRECISION) / NULLIF((
    SUM(own.births_8) OVER one_age
  ), 0) AS of_order_8
FROM tfr__spread_births__born AS lost
FULL JOIN tfr__spread_births__takers AS takers
  ON lost.year = takers.year AND lost.part = takers.part
FULL JOIN tfr__spread_births__born AS own
  ON takers.stratum = own.stratum AND lost.year = own.year AND lost.part = own.part AND lost.age_key = own.age_key
WHERE
  COALESCE(lost.is_unknown, FALSE) AND num_nulls(lost.*, takers.stratum) = 0
WINDOW one_age AS (PARTITION BY lost.year, lost.part, lost.age_key)
{%- endmacro %}
{# ac22cb00a529671c #}
{% macro _postgres_spread_births(call) -%}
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
{# de5d9e26fdda4e6f #}
{% macro _postgres_spread_tallies__kept(call) -%}
SELECT
  own_tallies.*
FROM tfr__own_tallies AS own_tallies
FULL JOIN tfr__unknown_strata AS unknown_strata
  ON own_tallies.stratum = unknown_strata.stratum AND unknown_strata.can_be_spread
FULL JOIN tfr__spread_years AS spread_years
  ON own_tallies.year = spread_years.year AND own_tallies.part = spread_years.part
WHERE
  COALESCE(unknown_strata.stratum IS NULL OR (
    spread_years.year IS NULL AND NOT own_tallies.year IS NULL
  ), FALSE)
  AND num_nulls(own_tallies.stratum) = 0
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
  CAST(NULL AS DOUBLE PRECISION) AS exposure,
  CAST(NULL AS DOUBLE PRECISION) AS women_0,
  CAST(NULL AS DOUBLE PRECISION) AS women_1,
  CAST(NULL AS DOUBLE PRECISION) AS women_2,
  CAST(NULL AS DOUBLE PRECISION) AS women_3,
  CAST(NULL AS DOUBLE PRECISION) AS women_4,
  CAST(NULL AS DOUBLE PRECISION) AS women_5,
  CAST(NULL AS DOUBLE PRECISION) AS women_6,
  CAST(NULL AS DOUBLE PRECISION) AS women_7,
  CAST(NULL AS DOUBLE PRECISION) AS women_8,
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
{# 42030d3b720a72fc #}
{% macro _postgres_spread_tallies__applied(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  age_width,
  source,
  BOOL_OR(is_women) AS is_women,
  BOOL_OR(is_registry) AS is_registry,
  BOOL_OR(has_rates) AS has_rates,
  BOOL_OR(has_exposure) AS has_exposure,
  BOOL_OR(from_survey) AS from_survey,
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
  BOOL_OR(is_missing) AS is_missing,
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
{% macro _postgres_under_total(call) -%}
SELECT
  stratum,
  0 AS whole
FROM tfr__stratum_labels AS stratum_labels
{%- endmacro %}
{# 04531a11b1286fff #}
{% macro _postgres_stratum_starts(call) -%}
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
{% macro _postgres_subtotal_strata(call) -%}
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
{% macro _postgres_wholes__applied(call) -%}
SELECT
  *
FROM tfr__under_total AS under_total
UNION ALL
SELECT
  stratum,
  whole
FROM tfr__subtotal_strata AS subtotal_strata
{%- endmacro %}
{# 080de0e9f7540b37 #}
{% macro _postgres_tallies__parts(call) -%}
SELECT
  0 AS whole,
  own_tallies.*
FROM tfr__own_tallies AS own_tallies
UNION ALL
SELECT
  wholes.whole,
  spread_tallies.*
FROM tfr__spread_tallies AS spread_tallies
FULL JOIN tfr__wholes AS wholes
  ON spread_tallies.stratum = wholes.stratum
WHERE
  COALESCE({{ call.sql.subtotals }} AND wholes.whole <> 0, FALSE)
  AND num_nulls(spread_tallies.stratum, wholes.stratum) = 0
{%- endmacro %}
{# 82eefed33b02ff29 #}
{% macro _postgres_women_reach__summed(call) -%}
SELECT
  stratum,
  year,
  COUNT(DISTINCT CASE WHEN is_women AND age BETWEEN 15 AND 44 THEN age END) AS ages,
  SUM(CASE WHEN is_women AND age BETWEEN 15 AND 44 THEN exposure END) AS women,
  BOOL_OR(source = 'population' AND women_0 > 0) AS has_parity,
  BOOL_OR(source = 'census' AND women_0 > 0) AS has_census
FROM tfr__own_tallies AS own_tallies
WHERE
  NOT year IS NULL AND part = 1
GROUP BY
  stratum,
  year
{%- endmacro %}
{# 068ed260c4c0dcf1 #}
{% macro _postgres_women_reach__compared(call) -%}
SELECT
  summed.*,
  wholes.whole,
  MAX(summed.ages) OVER (PARTITION BY wholes.whole, summed.year) AS most_ages
FROM tfr__women_reach__summed AS summed
FULL JOIN tfr__wholes AS wholes
  ON summed.stratum = wholes.stratum
WHERE
  COALESCE(summed.women > 0, FALSE) AND num_nulls(summed.stratum, wholes.stratum) = 0
{%- endmacro %}
{# 8ef115ae1967e0da #}
{% macro _postgres_women_reach(call) -%}
SELECT
  whole,
  year,
  BOOL_OR(ages < most_ages AND women >= 20 * ages) AS lacks_ages,
  BOOL_AND(has_parity) AS has_parity,
  BOOL_AND(has_census) AS has_census
FROM tfr__women_reach__compared AS compared
GROUP BY
  whole,
  year
{%- endmacro %}
{# 45108bd895415055 #}
{% macro _postgres_tallies__applied(call) -%}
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
  BOOL_OR(own.is_registry) AS is_registry,
  BOOL_OR(own.has_rates) AS has_rates,
  BOOL_OR(own.has_exposure) AS has_exposure,
  BOOL_OR(own.from_survey) AS from_survey,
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
  BOOL_OR(own.is_missing) AS is_missing,
  MAX(own.highest) AS highest,
  0 AS looks_like_total,
  MIN(own.covers_from) AS covers_from,
  MAX(own.covers_to) AS covers_to,
  BIT_OR(own.months) AS months,
  BIT_OR(own.orders) AS orders,
  MAX(own.error_finding) AS error_finding
FROM tfr__tallies__parts AS own
FULL JOIN tfr__women_reach AS women_reach
  ON own.whole = women_reach.whole AND own.year = women_reach.year
WHERE
  COALESCE(
    (
      (
        {{ call.sql.strata_count }}
      ) > 0
    ) AND (
      own.source <> 'census' OR women_reach.has_census
    ),
    FALSE
  )
  AND num_nulls(own.*) = 0
GROUP BY
  own.whole,
  own.year,
  own.part,
  own.age,
  own.age_width,
  own.source,
  own.is_women
{%- endmacro %}
{# 92a323c868446590 #}
{% macro _postgres_year_totals__summed(call) -%}
SELECT
  stratum,
  year,
  part,
  BOOL_OR(source = 'births') AS has_births,
  BOOL_OR(is_women) AS has_women,
  BOOL_OR(source = 'census') AS has_census,
  BOOL_OR(source = 'census' AND NOT age IS NULL) AS has_census_women,
  BOOL_OR(is_registry) AS is_registry,
  BOOL_OR(has_rates) AS has_rates,
  BOOL_OR(has_exposure) AS has_exposure,
  BOOL_OR(from_survey) AS from_survey,
  SUM(births_all) AS births_all,
  MIN(NULLIF(births_all, 0)) AS least_births,
  BOOL_OR(is_registry)
  AND (
    COUNT(NULLIF(births_all, 0)) >= 20
    AND MIN(NULLIF(births_all, 0)) < MAX(births_all)
    AND BOOL_AND((
      births_all = 2 * FLOOR(CAST(births_all AS DOUBLE PRECISION) / 2)
    ))
    AND NOT BOOL_AND((
      births_all = 4 * FLOOR(CAST(births_all AS DOUBLE PRECISION) / 4)
    ))
    AND NOT BOOL_AND((
      births_all = 5 * FLOOR(CAST(births_all AS DOUBLE PRECISION) / 5)
    ))
  ) AS is_doubled,
  BOOL_AND((
    births_all = 2 * FLOOR(CAST(births_all AS DOUBLE PRECISION) / 2)
  )) AS is_even,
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
  BOOL_OR(source = 'births' AND is_missing) AS has_missing,
  BOOL_OR(source = 'births' AND is_missing AND age IS NULL) AS has_ageless_missing,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  MAX(CASE WHEN source = 'births' THEN highest END) AS highest_order,
  MAX(CASE WHEN source = 'population' THEN highest END) AS highest_parity,
  MAX(CASE WHEN source = 'census' THEN highest END) AS highest_census_parity,
  SUM(looks_like_total) AS looks_like_total,
  CASE
    WHEN BOOL_OR(is_women AND age >= 8 AND MOD(age, 5) <> 0)
    THEN 0
    ELSE COUNT(CASE WHEN is_women AND age >= 8 THEN 1 END)
  END >= 5 AS women_in_fives,
  CASE
    WHEN BOOL_OR((
      source = 'births' AND age_width IS NULL
    ) AND age >= 8 AND MOD(age, 5) <> 0)
    THEN 0
    ELSE COUNT(CASE WHEN (
      source = 'births' AND age_width IS NULL
    ) AND age >= 8 THEN 1 END)
  END AS birth_ages_in_fives,
  CASE
    WHEN BOOL_OR((
      source = 'census' AND age_width IS NULL
    ) AND age >= 8 AND MOD(age, 5) <> 0)
    THEN 0
    ELSE COUNT(CASE WHEN (
      source = 'census' AND age_width IS NULL
    ) AND age >= 8 THEN 1 END)
  END >= 4
  OR BOOL_OR(source = 'census' AND age BETWEEN 15 AND 44 AND age_width > 1) AS has_grouped_census,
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
{% macro _postgres_year_totals__ordered(call) -%}
SELECT
  *,
  aged_1 + aged_2 + aged_3 + aged_4 + aged_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN aged_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN aged_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN aged_8 ELSE 0 END AS aged_known,
  ageless_1 + ageless_2 + ageless_3 + ageless_4 + ageless_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN ageless_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN ageless_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN ageless_8 ELSE 0 END AS ageless_known,
  NOT is_registry AND (
    has_rates OR births_all >= 200
  ) AS may_have_totals
FROM tfr__year_totals__summed AS summed
{%- endmacro %}
{# 0c8d87a273a3f2ba #}
{% macro _postgres_year_totals__without_order_totals(call) -%}
SELECT
  *,
  CASE
    WHEN may_have_totals
    AND (
      aged_0 > 0 AND ABS(aged_0 - aged_known) <= CAST(0.002 AS DOUBLE PRECISION) * aged_known
    )
    AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)total_of_orders(\W|$)'
    THEN 0
    ELSE 1
  END AS counts_orderless
FROM tfr__year_totals__ordered AS ordered
{%- endmacro %}
{# 8f43b3d38f757423 #}
{% macro _postgres_year_totals__without_age_totals(call) -%}
SELECT
  *,
  aged_known + counts_orderless * aged_0 AS aged_all,
  CASE
    WHEN aged_0 <= aged_known AND aged_0 * counts_orderless > CAST(0.05 AS DOUBLE PRECISION) * (
      aged_0 + aged_known
    )
    THEN ages_of_orderless - CAST(aged_0 * ages_of_known AS DOUBLE PRECISION) / NULLIF(aged_known, 0)
  END AS years_apart,
  CASE
    WHEN may_have_totals
    AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)total_of_ages(\W|$)'
    AND (
      (
        ageless_0 > 0
        AND ABS(ageless_0 - (
          aged_known + counts_orderless * aged_0
        )) <= CAST(0.002 AS DOUBLE PRECISION) * (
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
        )) <= CAST(0.002 AS DOUBLE PRECISION) * (
          aged_known + counts_orderless * aged_0
        )
      )
    )
    THEN 0
    ELSE 1
  END AS counts_ageless
FROM tfr__year_totals__without_order_totals AS without_order_totals
{%- endmacro %}
{# 070b7c661a76dd9a #}
{% macro _postgres_year_totals(call) -%}
SELECT
  stratum,
  year,
  part,
  has_births,
  BOOL_OR(has_births) OVER (PARTITION BY year, part) AS year_has_births,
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
  COALESCE(CAST(squares_all AS DOUBLE PRECISION) / NULLIF(births_all, 0), 1) AS mean_weight,
  least_births,
  is_doubled
  OR (
    is_registry
    AND births_all > 0
    AND (
      BOOL_AND(is_even) OVER peers
    )
    AND (
      MIN(least_births) OVER peers
    ) = 2
    AND (
      SUM(filled_ages) OVER peers
    ) >= 20
    AND (
      SUM(births_all - 2 * filled_ages) OVER peers
    ) > 0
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
              CAST(squares_all AS DOUBLE PRECISION) / NULLIF(births_all, 0)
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
              CAST(squares_all AS DOUBLE PRECISION) / NULLIF(births_all, 0)
            )
          )
        )
      )
    )
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)unlike_unknown_orders(\W|$)'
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
    CAST(MOD((
      (
        CAST((
          BIT_OR(months) OVER ()
        ) AS BIGINT) * 281543712968705
      ) & 37191016277640225
    ), 31) AS INT) > 4
    AND COALESCE(births_all * (
      CAST(births_all AS DOUBLE PRECISION) / NULLIF(squares_all, 0)
    ), 0) * LN(
      CAST((CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER)) AS DOUBLE PRECISION) / NULLIF(
        CAST(MOD(
          (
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
                          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
                        ) + 1
                      ) - 1
                    )
                  ) - (
                    1 << (
                      (
                        (
                          part - 1
                        ) * (
                          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
                        ) + 1
                      ) - 1
                    )
                  )
                )
              ) AS BIGINT) * 281543712968705
            ) & 37191016277640225
          ),
          31
        ) AS INT),
        0
      )
    ) > 25
  )
  OR (
    months > 0 OR NOT has_births
  )
  AND (
    CAST(MOD((
      (
        CAST((
          BIT_OR(months) OVER ()
        ) AS BIGINT) * 281543712968705
      ) & 37191016277640225
    ), 31) AS INT) > 4
    AND (
      SUM(
        CASE
          WHEN months > 0
          THEN COALESCE(births_all * (
            CAST(births_all AS DOUBLE PRECISION) / NULLIF(squares_all, 0)
          ), 0)
        END
      ) OVER peers
    ) * LN(
      CAST((CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER)) AS DOUBLE PRECISION) / NULLIF(
        CAST(MOD(
          (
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
                          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
                        ) + 1
                      ) - 1
                    )
                  ) - (
                    1 << (
                      (
                        (
                          part - 1
                        ) * (
                          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
                        ) + 1
                      ) - 1
                    )
                  )
                )
              ) AS BIGINT) * 281543712968705
            ) & 37191016277640225
          ),
          31
        ) AS INT),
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
{# 18ef8f1a8d7dceba #}
{% macro _postgres_counted_groups(call) -%}
SELECT
  counted.*,
  stratum_labels.stratum
FROM tfr__counted_groups__counted AS counted
FULL JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}ARRAY[counted.strata_{{ n }}] = ARRAY[stratum_labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
FULL JOIN tfr__year_totals AS years
  ON stratum_labels.stratum = years.stratum AND counted.year = years.year AND counted.part = years.part
WHERE
  COALESCE(
    NOT COALESCE(
      (
        counted.is_ageless AND years.counts_ageless = 0
      )
      OR (
        counted.is_orderless AND years.counts_orderless = 0
      ),
      FALSE
    ),
    FALSE
  )
  AND num_nulls(counted.*, stratum_labels.stratum) = 0
{%- endmacro %}
{# d847b4a0a5803fd6 #}
{% macro _postgres_breakdown_guard__found(call) -%}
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
  NOT COALESCE(BOOL_OR((strpos(born.levels, ('<>' || split_names.name || '=')) > 0)), FALSE)
{%- endmacro %}
{# a7b6c9cfb55baf41 #}
{% macro _postgres_breakdown_guard(call) -%}
SELECT
  '<<bad_split>>' || CAST(CASE WHEN COALESCE({{ call.sql.split }}, '') = '' THEN '' ELSE MIN(name) END AS TEXT) AS error_finding
FROM tfr__breakdown_guard__found AS found
{%- endmacro %}
{# 9508383c532a71b6 #}
{% macro _postgres_age_spans__listed(call) -%}
SELECT
  tallies.year,
  years.layout,
  tallies.is_women,
  tallies.age,
  COALESCE(tallies.age_width, CASE WHEN NOT tallies.is_women THEN 1 WHEN years.women_in_fives THEN 5 END) AS width,
  BOOL_OR(tallies.is_women AND (
    tallies.exposure > 0 OR tallies.is_missing
  )) AS has_women,
  BOOL_OR(years.births_in_fives) AS births_in_fives
FROM tfr__tallies AS tallies
FULL JOIN tfr__year_totals AS years
  ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
WHERE
  COALESCE(tallies.source <> 'census' AND NOT tallies.age IS NULL AND years.year_has_births, FALSE)
  AND num_nulls(tallies.stratum, years.stratum) = 0
GROUP BY
  1,
  2,
  3,
  4,
  5
{%- endmacro %}
{# 376ce51bfb9d3325 #}
{% macro _postgres_age_spans__stepped(call) -%}
SELECT
  *,
  CASE WHEN is_women AND age >= 8 THEN age - LAG(age) OVER (PARTITION BY is_women, age >= 8 ORDER BY age ASC) END AS step
FROM tfr__age_spans__listed AS listed
{%- endmacro %}
{# 285b54ab9ccd2793 #}
{% macro _postgres_age_spans__widened(call) -%}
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
{# f1afaa3b4af1dbf4 #}
{% macro _postgres_age_spans__bounded(call) -%}
SELECT
  year,
  layout,
  is_women,
  age,
  age_end,
  BOOL_OR(has_women) AS has_women,
  BOOL_OR(births_in_fives) AS births_in_fives,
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
{% macro _postgres_age_spans(call) -%}
SELECT
  *,
  LEAST(GREATEST(age, first_age), last_end - 1) AS span_start,
  GREATEST(LEAST(age_end, last_end), first_age + 1) AS span_end
FROM tfr__age_spans__bounded AS bounded
WHERE
  NOT first_age IS NULL
{%- endmacro %}
{# 125a459de8d5b79e #}
{% macro _postgres_age_groups__reached(call) -%}
SELECT
  *,
  MAX(span_end) OVER (
    PARTITION BY year, layout
    ORDER BY span_start ASC, span_end DESC NULLS LAST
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
{# 05e8169ed183f174 #}
{% macro _postgres_age_groups__grouped(call) -%}
SELECT
  *,
  MAX(CASE WHEN reach IS NULL OR span_start >= reach THEN span_start END) OVER earlier AS group_age,
  MAX(span_end) OVER earlier AS group_end
FROM tfr__age_groups__reached AS reached
WINDOW earlier AS (PARTITION BY year, layout ORDER BY span_start ASC, span_end DESC NULLS LAST)
{%- endmacro %}
{# 238127ddbc3472e8 #}
{% macro _postgres_age_groups(call) -%}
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
{% macro _postgres_input_guard__ages(call) -%}
SELECT
  MIN(error_finding) AS error_finding
FROM tfr__age_groups AS age_groups
{%- endmacro %}
{# 90ab1ee4fb98e750 #}
{% macro _postgres_option_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.top_order }}, 5) BETWEEN 2 AND 8 AND MOD(COALESCE({{ call.sql.top_order }}, 5), 1) = 0,
      FALSE
    )
    THEN '<<out_of_range>>top_order<>2<>8'
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND MOD({{ call.sql.min_age }}, 1) = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND MOD({{ call.sql.max_age }}, 1) = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
    WHEN NOT COALESCE({{ call.sql.tempo }}, '') IN ('centered', 'trailing', 'previous')
    THEN '<<bad_tempo>>'
    WHEN NOT COALESCE({{ call.sql.tempo_span }} BETWEEN 1 AND 25 AND MOD({{ call.sql.tempo_span }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>tempo_span<>1<>25'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.mean_age_digits }}, 0) BETWEEN 0 AND 12
      AND MOD(COALESCE({{ call.sql.mean_age_digits }}, 0), 1) = 0,
      FALSE
    )
    THEN '<<out_of_range>>mean_age_digits<>0<>12'
    WHEN NOT COALESCE({{ call.sql.history }}, '') IN ('observed', 'stationary')
    THEN '<<bad_history>>'
    WHEN NOT COALESCE({{ call.sql.period }}, '') IN ('year', 'quarter', 'month')
    THEN '<<bad_period>>'
    WHEN NOT COALESCE({{ call.sql.pool_years }} BETWEEN 1 AND 25 AND MOD({{ call.sql.pool_years }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>pool_years<>1<>25'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.pool_from }}, 0) BETWEEN 0 AND 2500 AND MOD(COALESCE({{ call.sql.pool_from }}, 0), 1) = 0,
      FALSE
    )
    THEN '<<bad_pool_from>>'
    WHEN {{ call.sql.pool_years }} > 1 AND {{ call.sql.period }} <> 'year'
    THEN '<<pooled_parts>>'
  END AS error_finding
{%- endmacro %}
{# 7dd03478d141f617 #}
{% macro _postgres_settings__whole(call) -%}
SELECT
  BOOL_OR(has_rates) AS has_rates,
  BOOL_OR(has_exposure) AS has_exposure,
  BOOL_OR(from_survey) AS from_survey,
  BOOL_OR(has_women) AS has_women,
  BOOL_OR(has_census) AS has_census,
  BOOL_OR(has_census_women) AS has_census_women,
  BOOL_OR(has_grouped_census) AS has_grouped_census,
  SUM(births_all) AS births_all,
  CAST(SUM(CASE WHEN is_registry AND exposure > 0 THEN births_all * mean_weight END) AS DOUBLE PRECISION) / NULLIF(SUM(CASE WHEN exposure > 0 THEN births_all END), 0) AS mean_weight,
  CAST(SUM(CASE WHEN exposure > 0 THEN births_all END) AS DOUBLE PRECISION) / NULLIF((
    SUM(CASE WHEN has_births THEN exposure END)
  ), 0) AS per_woman,
  MIN(CASE WHEN has_births THEN year END) AS first_year,
  MAX(highest_order) AS highest_order,
  LEAST(MAX(highest_parity), MAX(highest_census_parity)) AS highest_parity,
  BOOL_OR(has_births AND has_census_women) AS census_meets_births,
  SUM(looks_like_total) > 0 AS has_parity_totals,
  COUNT(DISTINCT CASE WHEN NOT (
    stratum <= 0
  ) THEN stratum END) AS strata_count,
  COUNT(DISTINCT CASE WHEN has_births THEN year * 12 + part END) AS period_count,
  COALESCE(MAX(births_finding), MAX(error_finding)) AS error_finding
FROM tfr__year_totals AS year_totals
{%- endmacro %}
{# e0a7bd9057688972 #}
{% macro _postgres_settings(call) -%}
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
        mean_weight BETWEEN CAST(3.02 AS DOUBLE PRECISION) AND CAST(3.8 AS DOUBLE PRECISION)
        OR mean_weight BETWEEN CAST(6.7 AS DOUBLE PRECISION) AND CAST(8.3 AS DOUBLE PRECISION)
        OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END > CAST(0.016 AS DOUBLE PRECISION) * mean_weight
      AND NOT from_survey
      AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)babys_weight(\W|$)'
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
{% macro _postgres_input_guard(call) -%}
SELECT
  COALESCE(option_guard.error_finding, settings.error_finding, ages.error_finding) AS error_finding
FROM tfr__option_guard AS option_guard
CROSS JOIN tfr__settings AS settings
CROSS JOIN tfr__input_guard__ages AS ages
{%- endmacro %}
{# 3a2fb8152b63d254 #}
{% macro _postgres_totals_guard__applied(call) -%}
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
{# 40dc361493fcd061 #}
{% macro _postgres_disclosure_guard__applied(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.min_count }} BETWEEN 1 AND 10000 AND MOD({{ call.sql.min_count }}, 1) = 0, FALSE)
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
{# 17fcff4b4d1b4f76 #}
{% macro _postgres_overlap_guard__widths(call) -%}
SELECT
  year,
  exposure,
  (CAST(layout AS INTEGER) / CAST(100 AS INTEGER)) AS women_width,
  MAX(CASE WHEN exposure > 0 THEN (CAST(layout AS INTEGER) / CAST(100 AS INTEGER)) END) OVER (PARTITION BY year, part) AS widest
FROM tfr__year_totals AS year_totals
WHERE
  NOT (
    stratum <= 0
  ) AND year_has_births AND NOT year IS NULL
{%- endmacro %}
{# 1f24d8a47b14f792 #}
{% macro _postgres_coverage__wholes(call) -%}
SELECT
  place,
  dimension,
  year,
  BOOL_OR(source = 'births') AS of_births,
  BOOL_OR(source = 'population') AS of_women
FROM tfr__label_totals AS label_totals
WHERE
  role = 'total'
GROUP BY
  place,
  dimension,
  year
{%- endmacro %}
{# 1a25fbf4c1c95ae1 #}
{% macro _postgres_coverage__no_parts(call) -%}
SELECT DISTINCT
  place,
  dimension,
  year,
  label
FROM tfr__label_totals AS label_totals
WHERE
  role IN ('total', 'within')
{%- endmacro %}
{# adb4afc2acfa0f5f #}
{% macro _postgres_coverage__parts(call) -%}
SELECT
  given.*,
  given.source = 'population' AS of_women,
  (
    MIN(given.source) OVER one_age
  ) <> (
    MAX(given.source) OVER one_age
  ) AS has_both
FROM tfr__margins AS given
FULL JOIN tfr__coverage__no_parts AS no_parts
  ON given.place = no_parts.place
  AND given.dimension = no_parts.dimension
  AND given.year = no_parts.year
  AND given.label = no_parts.label
WHERE
  COALESCE(
    given.source IN ('births', 'registry', 'population')
    AND NOT (
      given.place <= 0
    )
    AND NOT given.age IS NULL
    AND no_parts.label IS NULL,
    FALSE
  )
  AND num_nulls(given.*) = 0
WINDOW one_age AS (PARTITION BY given.place, given.dimension, given.year, given.age)
{%- endmacro %}
{# 5d0e73dba9b0e50f #}
{% macro _postgres_coverage__grouped(call) -%}
SELECT
  *,
  MAX(CASE WHEN has_both THEN age END) OVER (PARTITION BY place, dimension, year ORDER BY age ASC) AS from_age
FROM tfr__coverage__parts AS parts
{%- endmacro %}
{# a749bd507593dbd8 #}
{% macro _postgres_coverage__paired(call) -%}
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
{# 5d63690b6f02213e #}
{% macro _postgres_coverage__weighed(call) -%}
SELECT
  *,
  CAST(women * (
    SUM(born) OVER one_age
  ) AS DOUBLE PRECISION) / NULLIF((
    SUM(women) OVER one_age
  ), 0) AS predicted,
  (
    COUNT(born) OVER one_year
  ) = 0 AS has_no_births,
  (
    SUM(born) OVER one_year
  ) = 0 AND SUM(born) OVER (PARTITION BY place, dimension, label) >= 100 AS falls_to_zero,
  COUNT(women) OVER (PARTITION BY dimension, label) > 0 AS ever_has_women,
  COUNT(born + women) OVER (PARTITION BY dimension) > 0 AS is_shared
FROM tfr__coverage__paired AS paired
WINDOW one_age AS (PARTITION BY place, dimension, year, from_age), one_year AS (PARTITION BY place, dimension, year, label)
{%- endmacro %}
{# efcb589854b944a7 #}
{% macro _postgres_coverage__by_label(call) -%}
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
{# 20b73534ceb1a2c4 #}
{% macro _postgres_coverage__by_column(call) -%}
SELECT
  place,
  dimension,
  year,
  SUM(born) AS born,
  SUM(lacking) AS lacking,
  SUM(unmatched) AS unmatched,
  SUM(CASE WHEN lacking >= 30 AND NOT is_unknown THEN lacking ELSE 0 END) AS without_births,
  SUM(CASE WHEN unmatched >= CAST(30 AS DOUBLE PRECISION) / 3 AND ever_has_women THEN unmatched ELSE 0 END) AS without_women,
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
{# 9b2b127032118a22 #}
{% macro _postgres_coverage(call) -%}
SELECT
  by_column.place,
  by_column.dimension,
  by_column.year,
  CASE
    WHEN by_column.without_births > GREATEST(2 * by_column.unmatched, CAST(0.005 AS DOUBLE PRECISION) * by_column.born)
    AND NOT COALESCE(wholes.of_births, FALSE)
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)levels_differ(\W|$)'
      THEN '<<births_lack_level>>' || CAST(by_column.dimension AS TEXT) || '<>' || CAST(by_column.example AS TEXT)
    END
    WHEN by_column.unmatched <= 2 * by_column.lacking OR wholes.of_women
    THEN NULL
    WHEN by_column.without_women > CAST(0.005 AS DOUBLE PRECISION) * by_column.born
    OR by_column.unplaced > GREATEST(2 * CAST(0.005 AS DOUBLE PRECISION) * by_column.born, CAST(30 AS DOUBLE PRECISION) / 3)
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)levels_differ(\W|$)'
      THEN '<<women_lack_level>>' || CAST(by_column.dimension AS TEXT) || '<>' || CAST(COALESCE(by_column.example, '') AS TEXT)
    END
  END AS null_finding,
  CASE
    WHEN by_column.unplaced BETWEEN GREATEST(CAST(0.005 AS DOUBLE PRECISION) * by_column.born, CAST(30 AS DOUBLE PRECISION) / 3) AND 2 * CAST(0.005 AS DOUBLE PRECISION) * by_column.born
    AND by_column.unmatched > 2 * by_column.lacking
    AND NOT COALESCE(wholes.of_women, FALSE)
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)levels_differ(\W|$)'
      THEN '<<unplaced_level>>' || CAST(by_column.dimension AS TEXT) || '<>' || CAST(by_column.example AS TEXT)
    END
  END AS note_finding
FROM tfr__coverage__by_column AS by_column
FULL JOIN tfr__coverage__wholes AS wholes
  ON by_column.place = wholes.place AND by_column.dimension = wholes.dimension AND by_column.year = wholes.year
WHERE
  num_nulls(by_column.*) = 0
{%- endmacro %}
{# e048692711b62f4b #}
{% macro _postgres_label_steps__followed(call) -%}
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
{# 7055e631ab943ee8 #}
{% macro _postgres_label_steps__beside(call) -%}
SELECT
  *,
  LAG(year_number) OVER along_years AS number_before,
  LEAD(year_number) OVER along_years AS number_after,
  cells >= CAST(all_cells AS DOUBLE PRECISION) / 2 AND is_split AS is_regular
FROM tfr__label_steps__followed AS followed
WINDOW along_years AS (PARTITION BY source, place, dimension, label ORDER BY year ASC)
{%- endmacro %}
{# 6c0e5bc8b29b59b6 #}
{% macro _postgres_label_steps__yearly(call) -%}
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
{# 0558ec89d49ed537 #}
{% macro _postgres_label_steps__compared(call) -%}
SELECT
  *,
  LAG(amount) OVER in_time AS amount_before,
  amount - (
    LAG(amount) OVER in_time
  ) AS change,
  CASE WHEN came < amount THEN came - (
    LAG(will_go) OVER in_time
  ) ELSE 0 END AS gained,
  CASE WHEN source = 'population' THEN CAST(0.08 AS DOUBLE PRECISION) / 2 ELSE CAST(0.08 AS DOUBLE PRECISION) END * SQRT(year - (
    LAG(year) OVER in_time
  )) AS usual_share,
  CASE WHEN came = 0 THEN LAG(will_skip) OVER in_time END AS skipped_year
FROM tfr__label_steps__yearly AS yearly
WINDOW in_time AS (PARTITION BY source, place, dimension ORDER BY year ASC)
{%- endmacro %}
{# c003bf6ed16373ab #}
{% macro _postgres_label_steps__stepped(call) -%}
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
{# 8c646dbeb3476343 #}
{% macro _postgres_label_steps(call) -%}
SELECT
  place,
  dimension,
  year,
  CASE
    WHEN 3 * COUNT(*) OVER (PARTITION BY source, place, dimension, side) < 2 * COUNT(*) OVER (PARTITION BY source, place, dimension)
    OR (
      NOT (
        place <= 0
      )
      AND GREATEST(skipped, COALESCE(skipped_year, 0)) > CAST(0.005 AS DOUBLE PRECISION) * amount
    )
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)levels_change(\W|$)'
      THEN '<<levels_change>>' || CAST(CASE WHEN SUBSTRING(dimension FROM 1 FOR 3) = 'by ' THEN SUBSTRING(dimension FROM 4) ELSE dimension END AS TEXT)
    END
  END AS null_finding
FROM tfr__label_steps__stepped AS stepped
{%- endmacro %}
{# d05972ab781f099e #}
{% macro _postgres_label_spikes__beside(call) -%}
SELECT
  place,
  dimension,
  year,
  amount,
  whole,
  LAG(amount) OVER along_years AS earlier,
  LEAD(amount) OVER along_years AS later,
  whole - CAST((
    LAG(whole) OVER along_years
  ) + (
    LEAD(whole) OVER along_years
  ) AS DOUBLE PRECISION) / 2 AS sum_change,
  (
    LEAD(year) OVER along_years
  ) - (
    LAG(year) OVER along_years
  ) = 2 AS is_between
FROM tfr__added_labels AS added_labels
WHERE
  kind <> 'month' AND NOT is_unknown AND is_split AND NOT (
    place <= 0
  )
WINDOW along_years AS (PARTITION BY source, place, dimension, label ORDER BY year ASC)
{%- endmacro %}
{# 4081a80b33df58bd #}
{% macro _postgres_label_spikes(call) -%}
SELECT
  place,
  dimension,
  year,
  CASE
    WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)rates_step(\W|$)'
    THEN '<<label_step>>' || CAST(dimension AS TEXT)
  END AS null_finding
FROM tfr__label_spikes__beside AS beside
WHERE
  is_between
  AND amount < whole
  AND (
    CAST(sum_change AS DOUBLE PRECISION) / NULLIF((
      amount - CAST(earlier + later AS DOUBLE PRECISION) / 2
    ), 0)
  ) BETWEEN CAST(0.5 AS DOUBLE PRECISION) AND 2
  AND CASE
    WHEN earlier IS NULL OR later IS NULL
    THEN 0
    WHEN amount > 1 * CAST(1.6 AS DOUBLE PRECISION) * GREATEST(earlier, later)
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
    WHEN CAST(1.6 AS DOUBLE PRECISION) * amount < LEAST(earlier, later)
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
  END > 2 * CAST(0.005 AS DOUBLE PRECISION) * whole
{%- endmacro %}
{# d78623eafa058da9 #}
{% macro _postgres_level_findings__found(call) -%}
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
{# 119320bc7aae04cc #}
{% macro _postgres_level_findings(call) -%}
SELECT DISTINCT
  {% for n in call.strata %}places.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  found.place <= 0 AS of_total,
  found.dimension,
  found.year,
  found.null_finding,
  found.note_finding
FROM tfr__level_findings__found AS found
FULL JOIN tfr__places AS places
  ON found.place = places.place
WHERE
  COALESCE(NOT found.null_finding IS NULL OR NOT found.note_finding IS NULL, FALSE) AND num_nulls(found.*) = 0
{%- endmacro %}
{# 243e6604088348c5 #}
{% macro _postgres_overlap_guard__applied(call) -%}
SELECT
  COALESCE(
    (
      SELECT
        MAX(null_finding)
      FROM tfr__level_findings AS level_findings
      WHERE
        of_total AND NOT (strpos(null_finding, '<<levels_change>>') > 0)
    ),
    '<<strata_ages_differ>>' || CAST(MIN(year) AS TEXT)
  ) AS error_finding
FROM tfr__overlap_guard__widths AS widths
WHERE
  (
    {{ call.sql.totals }} OR {{ call.sql.subtotals }}
  ) AND exposure >= 200 AND women_width < widest
{%- endmacro %}
{# 7129ee000c6d31a8 #}
{% macro _postgres_own_years__reached(call) -%}
SELECT
  *,
  (
    year < MIN(CASE WHEN has_women THEN year END) OVER () - 1
    OR year > MAX(CASE WHEN has_women THEN year END) OVER () + 1
  )
  AND (
    (
      MIN(covers_from) OVER one_year
    ) = (
      MAX(covers_to) OVER one_year
    ) OR year IN (0, 1, 1899, 1900)
  ) AS is_placeholder
FROM tfr__year_totals AS year_totals
WINDOW one_year AS (PARTITION BY year, part)
{%- endmacro %}
{# ba0048e8cd3b3230 #}
{% macro _postgres_own_years__in_use(call) -%}
SELECT
  stratum,
  MIN(CASE WHEN has_births OR has_women THEN year END) AS first_year,
  MAX(CASE WHEN has_births OR has_women THEN year END) AS last_year,
  COALESCE(
    CAST(SUM(CASE WHEN year IS NULL OR is_placeholder THEN births_all END) AS DOUBLE PRECISION) / NULLIF((
      SUM(births_all)
    ), 0),
    0
  ) AS undated_share,
  BOOL_OR(year IS NULL AND births_all > 0) AS has_undated_births
FROM tfr__own_years__reached AS reached
GROUP BY
  stratum
HAVING
  BOOL_OR(has_births OR has_women)
{%- endmacro %}
{# 8a86e5d89d22c928 #}
{% macro _postgres_own_calendar__summed(call) -%}
SELECT
  year,
  part,
  year * 12 + part AS position,
  (
    (CAST((367 * (((part + 1) - 1) * ((CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))) + 1) - 362) AS INTEGER) / CAST(12 AS INTEGER)) - CASE
      WHEN (
        (
          (
            part + 1
          ) - 1
        ) * (
          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
        ) + 1
      ) > 2
      THEN 2 - CASE WHEN MOD(year, 4) = 0 AND (
        MOD(year, 100) <> 0 OR MOD(year, 400) = 0
      ) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) - (
    (CAST((367 * ((part - 1) * ((CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))) + 1) - 362) AS INTEGER) / CAST(12 AS INTEGER)) - CASE
      WHEN (
        (
          part - 1
        ) * (
          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
        ) + 1
      ) > 2
      THEN 2 - CASE WHEN MOD(year, 4) = 0 AND (
        MOD(year, 100) <> 0 OR MOD(year, 400) = 0
      ) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) AS days,
  COALESCE(
    (
      SUM(births_all)
    ) * (
      CAST(SUM(births_all) AS DOUBLE PRECISION) / NULLIF((
        SUM(births_all * mean_weight)
      ), 0)
    ),
    0
  ) * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END > CAST(999.5 AS DOUBLE PRECISION) AS is_large,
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
  BOOL_OR(has_births)
{%- endmacro %}
{# 0b5d34cfaf511bd8 #}
{% macro _postgres_own_calendar__placed(call) -%}
SELECT
  *,
  position <= MIN(CASE WHEN is_large THEN position END) OVER ()
  OR position >= MAX(CASE WHEN is_large THEN position END) OVER () AS is_at_an_end,
  year - MOD(
    (
      MOD((
        year - COALESCE({{ call.sql.pool_from }}, MIN(year) OVER ())
      ), GREATEST({{ call.sql.pool_years }}, 1)) + GREATEST({{ call.sql.pool_years }}, 1)
    ),
    GREATEST({{ call.sql.pool_years }}, 1)
  ) AS pool,
  CAST(EXTRACT(DAY FROM covers_from) AS INT) AS first_day,
  CAST(EXTRACT(DAY FROM covers_to) AS INT) AS last_day,
  (
    LEAD(year) OVER in_time
  ) IS NULL
  AND (
    LAG(surveyed) OVER in_time
  ) - surveyed > GREATEST(CAST(0.1 AS DOUBLE PRECISION) * (
    LAG(surveyed) OVER in_time
  ), 4 * SQRT(LAG(surveyed_squares) OVER in_time)) AS ends_in_interviews
FROM tfr__own_calendar__summed AS summed
WINDOW in_time AS (ORDER BY position ASC)
{%- endmacro %}
{# c3da90b6082ccb93 #}
{% macro _postgres_own_calendar(call) -%}
SELECT
  year,
  part,
  pool,
  COUNT(*) OVER (PARTITION BY pool, part) >= {{ call.sql.pool_years }} AS is_whole_pool,
  CAST(days AS DOUBLE PRECISION) / NULLIF(
    (
      365 + CASE WHEN MOD(year, 4) = 0 AND (
        MOD(year, 100) <> 0 OR MOD(year, 400) = 0
      ) THEN 1 ELSE 0 END
    ),
    0
  ) AS duration,
  COALESCE(
    is_at_an_end
    AND (
      CAST(EXTRACT(MONTH FROM covers_from) AS INT) > (
        (
          part - 1
        ) * (
          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
        ) + 1
      )
      OR CAST(EXTRACT(MONTH FROM covers_to) AS INT) < (
        (
          (
            part + 1
          ) - 1
        ) * (
          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
        ) + 1
      ) - 1
      OR (
        {{ call.sql.period }} <> 'year' AND (
          first_day > 3 OR last_day < LEAST(28, days - 2)
        )
      )
    )
    OR (
      ends_in_interviews AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)partial_period(\W|$)'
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
  births_without_women > CAST(0.01 AS DOUBLE PRECISION) * births_all AND births_without_women < births_all AS has_births_without_women
FROM tfr__own_calendar__placed AS placed
{%- endmacro %}
{# b65b6f6099d0eff8 #}
{% macro _postgres_calendar__applied(call) -%}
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
{% macro _postgres_coded_order__by_order(call) -%}
SELECT
  birth_order,
  SUM(CASE WHEN is_registry THEN row_count WHEN NOT has_rates THEN amount END) AS born
FROM tfr__known_counts AS known_counts
WHERE
  birth_order > 5
GROUP BY
  birth_order
{%- endmacro %}
{# 98afad45ab4908a8 #}
{% macro _postgres_coded_order__beside(call) -%}
SELECT
  *,
  CASE WHEN (
    LAG(birth_order) OVER upwards
  ) = birth_order - 1 THEN LAG(born) OVER upwards ELSE 0 END AS one_below,
  CASE WHEN (
    LAG(birth_order, 2) OVER upwards
  ) = birth_order - 2 THEN LAG(born, 2) OVER upwards ELSE 0 END AS two_below,
  (
    LEAD(birth_order) OVER upwards
  ) IS NULL AS is_last
FROM tfr__coded_order__by_order AS by_order
WINDOW upwards AS (ORDER BY birth_order ASC)
{%- endmacro %}
{# 6b3680c7a875d008 #}
{% macro _postgres_coded_order(call) -%}
SELECT
  MIN(birth_order) AS birth_order
FROM tfr__coded_order__beside AS beside
WHERE
  birth_order >= 9
  AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)order_spike(\W|$)'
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
      birth_order = 9
      AND is_last
      AND one_below >= CAST(30 AS DOUBLE PRECISION) / 3
      AND (
        one_below > two_below + 2 * SQRT(two_below) + 0
      )
    )
  )
{%- endmacro %}
{# 9f2481c387ca0ead #}
{% macro _postgres_own_years__wanted(call) -%}
SELECT
  in_use.stratum,
  in_use.has_undated_births OR in_use.undated_share > CAST(0.005 AS DOUBLE PRECISION) / 5 AS has_undated_births,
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
{% macro _postgres_repeated_rows__crowded(call) -%}
SELECT DISTINCT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year
FROM tfr__births_by_age AS births_by_age
WHERE
  has_repeats
{%- endmacro %}
{# 2fdfa2dd0db126d0 #}
{% macro _postgres_repeated_rows__given(call) -%}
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
FULL JOIN tfr__repeated_rows__crowded AS crowded
  ON {% for n in call.strata %}ARRAY[counts.strata_{{ n }}] = ARRAY[crowded.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND counts.year = crowded.year
WHERE
  COALESCE(NOT counts.age IS NULL, FALSE) AND num_nulls(counts.*, crowded.*) = 0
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
{% macro _postgres_repeated_rows__keyed(call) -%}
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
{# 32a594aaa603c5c0 #}
{% macro _postgres_repeated_rows(call) -%}
SELECT
  *,
  row_count > 1
  AND highest >= 3
  AND (
    lowest = highest OR (
      lowest >= 30 AND (
        highest <= CAST(1.1 AS DOUBLE PRECISION) * lowest
      )
    )
  ) AS is_copy,
  row_count > 2
  AND highest >= 3
  AND (
    highest > 0
    AND ABS(highest - (
      amount - highest
    )) <= CAST(0.002 AS DOUBLE PRECISION) * (
      amount - highest
    )
  ) AS has_total,
  row_count > 1 AND highest >= 3 AS is_repeat
FROM tfr__repeated_rows__keyed AS keyed
{%- endmacro %}
{# ba8a2101990a4a92 #}
{% macro _postgres_row_findings__yearly(call) -%}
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
{# 3d7db374ab1360af #}
{% macro _postgres_row_findings(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CASE
    WHEN (
      in_copies >= CAST(0.9 AS DOUBLE PRECISION) * in_repeats
      AND in_repeats >= 30
      AND surplus > CAST(0.005 AS DOUBLE PRECISION) * amount
    )
    OR (
      in_equals > CAST(0.9 AS DOUBLE PRECISION) * amount
      AND (
        SUM(in_repeats) OVER one_year
      ) >= 30
      AND (
        SUM(in_copies) OVER one_year
      ) >= CAST(0.9 AS DOUBLE PRECISION) * (
        SUM(in_repeats) OVER one_year
      )
    )
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)repeated_rows(\W|$)'
      THEN '<<repeated_rows>>' || CAST(source AS TEXT)
    END
    WHEN in_totals >= CAST(0.9 AS DOUBLE PRECISION) * in_repeats AND in_totals >= 100
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)total_rows(\W|$)'
      THEN '<<total_rows>>' || CAST(source AS TEXT)
    END
  END AS null_finding
FROM tfr__row_findings__yearly AS yearly
WINDOW one_year AS (PARTITION BY source, year)
{%- endmacro %}
{# 3cabe17e98a75907 #}
{% macro _postgres_women_holes__sorted(call) -%}
SELECT
  *,
  CASE
    WHEN is_women
    THEN 'women'
    WHEN sex IS NULL
    OR (
      LOWER(TRIM(CAST(sex AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
    )
    THEN 'blank'
    WHEN LOWER(TRIM(CAST(sex AS TEXT))) ~ '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?|(males?|men|남자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
    THEN 'men'
    WHEN NOT (
      LOWER(TRIM(CAST(sex AS TEXT))) ~ '^((grand |sub-? ?)?total(s|e|t)?([ ,:(].*)?|.* (sub)?total|sum|_t|both sexes|all( (ages|years|months|orders|birth orders|births|live births|parities|women|mothers|persons|regions|areas))?|all (states|countries|districts|races|origins|groups|age groups|categories|levels)|insgesamt|zusammen|gesamt|summe|ensemble|totaal|celkem|ogółem|yhteensä|[a-z0-9_]+:total|([a-zæøå]+,? )?i alt|totalt [a-zåäö]+|samtliga|alls|kokku|pavisam|iš viso|razem|spolu|összesen|skupaj|ukupno|toplam|всего|общо|σύνολο|alle (aldre|altersgruppen|leeftijden)|tous (les )?âges|todas las edades|todas as idades|ambos (os )?sexos|begge kjønn|båda könen|beide geschlechter|les deux sexes|mannen en vrouwen|総数|総計|合計|(男女)?計|总计|合计|總計|[합총소]?계|전체|tod[oa]s|tous|toutes|tutt[ie]|alle)$'
    )
    AND NOT (
      LOWER(TRIM(CAST(sex AS TEXT))) ~ '^(t|both)$'
    )
    THEN 'other'
  END AS kind
FROM tfr__known_women AS known_women
{%- endmacro %}
{# 54edabdcc29765b8 #}
{% macro _postgres_women_holes__summed(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  SUM(CASE WHEN is_women AND age BETWEEN 0 AND 130 THEN women END) AS aged,
  COALESCE(SUM(CASE WHEN is_women AND NOT COALESCE(age BETWEEN 0 AND 130, FALSE) THEN women END), 0) AS ageless,
  CASE
    WHEN BOOL_OR(age BETWEEN 70 AND 98)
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
{# 7572abce26636868 #}
{% macro _postgres_women_holes(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CASE
    WHEN source = 'population'
    AND 2 * (
      ageless + coded
    ) < aged - coded
    AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)ageless_women(\W|$)'
    THEN CAST(ageless + coded AS DOUBLE PRECISION) / NULLIF((
      aged - coded
    ), 0)
  END AS ageless_share,
  CASE
    WHEN source = 'population'
    THEN CAST(CAST(CASE
      WHEN of_blank > 0
      AND ABS(of_blank - (
        of_women + of_men
      )) <= CAST(0.002 AS DOUBLE PRECISION) * (
        of_women + of_men
      )
      THEN 0
      WHEN of_men IS NULL
      AND (
        of_blank <= CAST(1.1 AS DOUBLE PRECISION) * (
          2 * of_women
        )
      )
      AND (
        (
          2 * of_women
        ) <= CAST(1.1 AS DOUBLE PRECISION) * of_blank
      )
      THEN 0
      ELSE COALESCE(of_blank, 0)
    END + CASE
      WHEN (
        CAST(of_other AS DOUBLE PRECISION) / NULLIF(of_women, 0)
      ) < CAST(0.7 AS DOUBLE PRECISION)
      THEN of_other
      ELSE 0
    END AS DOUBLE PRECISION) / NULLIF(of_women, 0) AS DOUBLE PRECISION) / NULLIF(CASE WHEN of_men IS NULL THEN 1 ELSE 2 END, 0)
  END AS sexless_share,
  with_parity >= 100 AND lowest_parity > 0 AS lacks_childless,
  CASE WHEN with_parity >= 1000 THEN highest_parity END AS highest_parity
FROM tfr__women_holes__summed AS summed
{%- endmacro %}
{# b00ac9861cb67841 #}
{% macro _postgres_year_findings__of_years(call) -%}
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
    WHEN women.sexless_share > CAST(0.05 AS DOUBLE PRECISION)
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)sexless_women(\W|$)'
      THEN '<<sexless_women>>'
    END
    WHEN women.sexless_share > 2 * CAST(0.005 AS DOUBLE PRECISION)
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)some_sexless_women(\W|$)'
      THEN '<<some_sexless_women>>'
    END
    WHEN women.lacks_childless AND women.source = 'population' AND NOT settings.from_survey
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)only_mothers(\W|$)'
      THEN '<<only_mothers>>'
    END
  END AS null_finding,
  CASE WHEN women.ageless_share > 2 * CAST(0.005 AS DOUBLE PRECISION) THEN '<<ageless_women>>' END AS note_finding,
  CASE
    WHEN settings.from_survey
    THEN NULL
    WHEN women.lacks_childless
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)no_childless(\W|$)'
      THEN '<<no_childless>>'
    END
    WHEN women.highest_parity < settings.open_order - 1
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)parities_differ(\W|$)'
      THEN '<<parities_differ>>'
    END
  END AS parity_finding
FROM tfr__women_holes AS women
CROSS JOIN tfr__settings AS settings
{%- endmacro %}
{# 88140e6c6ba265f7 #}
{% macro _postgres_year_findings__of_dates(call) -%}
SELECT
  totals.stratum,
  totals.year,
  totals.part,
  CASE
    WHEN NOT dates.is_alike
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)uneven_dates(\W|$)'
      THEN '<<uneven_dates>>' || CAST(dates.dimension AS TEXT)
    END
    WHEN NOT dates.on_days
    AND (
      35 * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END * (
        CAST(totals.births_all AS DOUBLE PRECISION) / NULLIF((
          totals.exposure * dates.date_count
        ), 0)
      )
    ) >= CAST(0.7 AS DOUBLE PRECISION)
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)dates_are_parts(\W|$)'
      THEN '<<dates_are_parts>>' || CAST(dates.dimension AS TEXT)
    END
  END AS null_finding,
  CASE WHEN dates.is_alike THEN '<<women_at_dates>>' END AS note_finding
FROM tfr__women_dates AS dates
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[dates.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
FULL JOIN tfr__year_totals AS totals
  ON labels.stratum = totals.stratum AND dates.year = totals.year
WHERE
  num_nulls(dates.*, labels.stratum, totals.stratum) = 0
{%- endmacro %}
{# 7c56b52831505d95 #}
{% macro _postgres_order_holes__shared_out(call) -%}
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
  CAST(CASE WHEN totals.has_rates THEN CAST(0.02 AS DOUBLE PRECISION) ELSE 30 * totals.mean_weight END AS DOUBLE PRECISION) / NULLIF(totals.births_all, 0) AS large_share,
  CAST(totals.aged_0 + totals.ageless_0 AS DOUBLE PRECISION) / NULLIF(totals.births_all, 0) AS orderless,
  CAST(CASE numbers.n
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
  END AS DOUBLE PRECISION) / NULLIF(totals.births_all, 0) AS share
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
{% macro _postgres_order_holes__in_time(call) -%}
SELECT
  *,
  share - LEAST(LAG(share) OVER along_years, LEAD(share) OVER along_years) AS growth,
  GREATEST(LAG(share) OVER along_years, LEAD(share) OVER along_years) AS usual_share
FROM tfr__order_holes__shared_out AS shared_out
WINDOW along_years AS (PARTITION BY stratum, part, birth_order ORDER BY year ASC)
{%- endmacro %}
{# 794986439ba0a160 #}
{% macro _postgres_order_holes__tested(call) -%}
SELECT
  in_time.*,
  is_lacking
  AND COALESCE((
    LAG(share) OVER along_orders
  ) > 0, TRUE)
  AND usual_share - 2 * orderless >= GREATEST(large_share, CAST(0.005 AS DOUBLE PRECISION)) AS has_gone,
  COALESCE((
    LAG(growth) OVER along_orders
  ) >= CAST(usual_share AS DOUBLE PRECISION) / 2, FALSE) AS counts_below,
  (
    LAG(is_lacking) OVER along_orders
  )
  AND share >= large_share
  AND orderless < CAST(0.5 AS DOUBLE PRECISION)
  AND (
    in_time.birth_order < COALESCE({{ call.sql.top_order }}, 5) OR coded_order.birth_order IS NULL
  ) AS follows_none
FROM tfr__order_holes__in_time AS in_time
CROSS JOIN tfr__coded_order AS coded_order
WINDOW along_orders AS (PARTITION BY stratum, year, part ORDER BY in_time.birth_order ASC)
{%- endmacro %}
{# ffe7e7f6c0388c07 #}
{% macro _postgres_order_holes(call) -%}
SELECT
  stratum,
  year,
  part,
  CASE
    WHEN BOOL_OR(follows_none) AND BOOL_OR(is_lacking AND birth_order = 1)
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)no_first_births(\W|$)'
      THEN '<<no_first_births>>'
    END
    WHEN BOOL_OR(follows_none OR (
      has_gone AND NOT counts_below
    ))
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)missing_order(\W|$)'
      THEN '<<missing_order>>'
    END
  END AS null_finding,
  CASE
    WHEN BOOL_OR(has_gone AND counts_below)
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)orders_differ(\W|$)'
      THEN '<<orders_differ>>'
    END
  END AS note_finding
FROM tfr__order_holes__tested AS tested
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# 941a4046b9cc3307 #}
{% macro _postgres_grouped_cells__folded(call) -%}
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
FULL JOIN tfr__year_totals AS years
  ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
WHERE
  num_nulls(tallies.stratum, years.stratum) = 0
{%- endmacro %}
{# 35eda28c4807f19c #}
{% macro _postgres_grouped_cells__placed(call) -%}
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
FULL JOIN tfr__age_groups AS age_groups
  ON folded.year = age_groups.year
  AND folded.layout = age_groups.layout
  AND (
    folded.is_women OR NOT folded.folded_age IS NULL
  ) = age_groups.is_women
  AND COALESCE(folded.folded_age, folded.age) = age_groups.age
WHERE
  COALESCE(
    CASE folded.source WHEN 'births' THEN age_groups.counts_births WHEN 'population' THEN age_groups.is_inside END,
    FALSE
  )
  AND num_nulls(folded.*, age_groups.*) = 0
{%- endmacro %}
{# fa5d94572f06a87c #}
{% macro _postgres_grouped_cells(call) -%}
SELECT
  stratum,
  year,
  part,
  group_age AS age,
  MAX(group_width) AS age_width,
  BOOL_OR(source = 'births') AS has_births,
  COALESCE(BOOL_OR(source = 'births' AND is_open), FALSE) AS is_open,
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
  BOOL_OR(is_missing) AS is_missing,
  BOOL_OR(is_missing AND source = 'births') AS has_missing_births
FROM tfr__grouped_cells__placed AS placed
GROUP BY
  stratum,
  year,
  part,
  group_age
{%- endmacro %}
{# 75eb9435c5555c7d #}
{% macro _postgres_neighbours__usable(call) -%}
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
  CASE
    WHEN cells.exposure > 0 AND NOT cells.is_missing
    THEN CAST(1 AS DOUBLE PRECISION) / NULLIF(cells.exposure, 0)
  END AS per_woman,
  totals.has_rates,
  CASE WHEN totals.has_rates THEN 3 * totals.least_births ELSE totals.mean_weight END AS weight_of_one
FROM tfr__grouped_cells AS cells
FULL JOIN tfr__year_totals AS totals
  ON cells.stratum = totals.stratum AND cells.year = totals.year AND cells.part = totals.part
FULL JOIN tfr__own_calendar AS calendar
  ON cells.year = calendar.year AND cells.part = calendar.part
WHERE
  COALESCE(
    cells.has_births
    AND totals.exposure > 0
    AND NOT totals.has_missing
    AND NOT totals.from_survey
    AND NOT calendar.is_partial
    AND NOT COALESCE(totals.has_month_hole, FALSE),
    FALSE
  )
  AND num_nulls(cells.stratum, totals.stratum, calendar.*) = 0
{%- endmacro %}
{# fa573d4f9e59cc33 #}
{% macro _postgres_neighbours__rated(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  age_width,
  is_open,
  CAST(exposure AS DOUBLE PRECISION) / NULLIF(age_width, 0) AS women,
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
{# 38b34ed6a23cfde1 #}
{% macro _postgres_neighbours__beside(call) -%}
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
  COALESCE((
    LAG(year) OVER along_years
  ) = year - 1, FALSE) AS has_before,
  COALESCE((
    LEAD(year) OVER along_years
  ) = year + 1, FALSE) AS has_after,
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
{% macro _postgres_neighbours__by_order(call) -%}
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
{% macro _postgres_neighbours(call) -%}
SELECT
  *,
  CASE WHEN has_before THEN year_before WHEN has_two AND has_after THEN second_year END AS earlier,
  CASE WHEN has_after THEN year_after WHEN has_two AND has_before THEN second_year END AS later
FROM tfr__neighbours__by_order AS by_order
{%- endmacro %}
{# 824d3047a9a8b982 #}
{% macro _postgres_schedules__compared(call) -%}
SELECT
  *,
  CASE WHEN birth_order = 0 THEN CAST(1.6 AS DOUBLE PRECISION) ELSE 3 END AS yearly_factor,
  COALESCE(older, CASE WHEN age >= 40 AND birth_order = 0 THEN 0 END) AS older_or_none
FROM tfr__neighbours AS neighbours
{%- endmacro %}
{# ddb7316bd2b205e7 #}
{% macro _postgres_schedules__tested(call) -%}
SELECT
  *,
  age + age_width AS age_end,
  birth_order = 0 AS of_all,
  CASE
    WHEN is_lacking
    THEN GREATEST(
      LEAST(COALESCE(younger, 0), COALESCE(older, 0)),
      GREATEST(COALESCE(younger, 0), COALESCE(older, 0)) * POWER(CAST(0.55 AS DOUBLE PRECISION), age_width)
    ) - 2 * orderless
  END AS lacking,
  CASE
    WHEN birth_order > 0
    THEN NULL
    WHEN age_after > age + age_width
    THEN GREATEST(LEAST(rate, older), GREATEST(rate, older) * POWER(CAST(0.55 AS DOUBLE PRECISION), age_width))
    WHEN age_after IS NULL AND NOT is_open AND age + age_width <= LEAST({{ call.sql.max_age }}, 43)
    THEN rate * POWER(
      CASE WHEN age + age_width >= 40 THEN CAST(0.55 AS DOUBLE PRECISION) ELSE CAST(0.75 AS DOUBLE PRECISION) END,
      age_width
    )
    WHEN age_before IS NULL AND age > GREATEST({{ call.sql.min_age }}, 17)
    THEN rate * POWER(CASE WHEN age <= 20 THEN CAST(0.55 AS DOUBLE PRECISION) ELSE CAST(0.75 AS DOUBLE PRECISION) END, age_width)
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
          CAST(5 AS DOUBLE PRECISION) / 2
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
          CAST(5 AS DOUBLE PRECISION) / 2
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
{% macro _postgres_schedules__marked(call) -%}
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
{# f653a22a286e6c1c #}
{% macro _postgres_schedules(call) -%}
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
  BOOL_OR(is_cut AND CASE WHEN age_after IS NULL THEN age_end <= 40 ELSE age >= 20 END) AS is_cut_short,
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
{# 78ea479cebda3602 #}
{% macro _postgres_schedule_findings__beside(call) -%}
SELECT
  *,
  summed * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS yearly,
  CAST(variance AS DOUBLE PRECISION) / NULLIF(summed, 0) AS per_birth,
  CASE
    WHEN (
      LAG(year) OVER along_years
    ) = year - 1
    THEN LAG(summed) OVER along_years
    WHEN (
      LEAD(year, 2) OVER along_years
    ) = year + 2
    THEN LEAD(summed, 2) OVER along_years
  END AS earlier,
  CASE
    WHEN (
      LEAD(year) OVER along_years
    ) = year + 1
    THEN LEAD(summed) OVER along_years
    WHEN (
      LAG(year, 2) OVER along_years
    ) = year - 2
    THEN LAG(summed, 2) OVER along_years
  END AS later
FROM tfr__schedules AS schedules
WHERE
  ages >= 12
WINDOW along_years AS (PARTITION BY stratum, part ORDER BY year ASC)
{%- endmacro %}
{# 2d195912cec6b5b9 #}
{% macro _postgres_schedule_findings__paired(call) -%}
SELECT
  *,
  COALESCE(earlier, later) AS one_year,
  COALESCE(later, earlier) AS other_year
FROM tfr__schedule_findings__beside AS beside
{%- endmacro %}
{# 2d31c3629e86b331 #}
{% macro _postgres_schedule_findings(call) -%}
SELECT
  stratum,
  year,
  part,
  skipped_age,
  NULLIF(
    CONCAT_WS(
      '',
      CASE
        WHEN NOT has_one_end OR NOT COALESCE(at_cut_ends > CAST(0.005 AS DOUBLE PRECISION) * summed, FALSE)
        THEN NULL
        WHEN is_cut_short
        THEN CASE
          WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)ages_cut_short(\W|$)'
          THEN '<<ages_cut_short>>'
        END
        WHEN 2 * at_cut_ends < peak
        THEN CASE
          WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)ages_end_abruptly(\W|$)'
          THEN '<<ages_end_abruptly>>'
        END
      END,
      CASE
        WHEN NOT skipped_age IS NULL
        THEN CASE
          WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)ages_without_births(\W|$)'
          THEN '<<ages_without_births>>'
        END
      END,
      CASE
        WHEN ages >= 20
        THEN CASE
          WHEN 5 * in_lacking_orders > CAST(0.005 AS DOUBLE PRECISION) * summed
          THEN CASE
            WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)missing_order(\W|$)'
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
            AND yearly < CAST(0.1 AS DOUBLE PRECISION)
            AND {{ call.sql.min_age }} < 16
            AND {{ call.sql.max_age }} > 43
            AND (
              POWER((
                yearly - CAST(0.1 AS DOUBLE PRECISION)
              ), 2) > 25 * (
                (
                  per_birth * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
                ) * (
                  yearly + CAST(0.1 AS DOUBLE PRECISION)
                )
              )
            )
          )
          THEN CASE
            WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)implausible_tfr(\W|$)'
            THEN '<<impossible_tfr>>'
          END
          WHEN in_steps > CAST(0.005 AS DOUBLE PRECISION) * summed
          OR CASE
            WHEN one_year IS NULL OR other_year IS NULL
            THEN 0
            WHEN summed > 1 * CAST(1.6 AS DOUBLE PRECISION) * GREATEST(one_year, other_year)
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
            WHEN CAST(1.6 AS DOUBLE PRECISION) * summed < LEAST(one_year, other_year)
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
            WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)rates_step(\W|$)'
            THEN '<<rates_step>>'
          END
        END
      END
    ),
    ''
  ) AS null_finding
FROM tfr__schedule_findings__paired AS paired
{%- endmacro %}
{# 6da58f0ce1e62511 #}
{% macro _postgres_year_findings__of_periods(call) -%}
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
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[late.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  num_nulls(late.*, labels.*) = 0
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
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)missing_months(\W|$)'
      THEN '<<missing_months>>'
    END
    WHEN is_doubled AND mean_weight = 1
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)repeated_rows(\W|$)'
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
{# 7219667659f9ffc7 #}
{% macro _postgres_year_findings(call) -%}
SELECT
  labels.stratum,
  of_years.year,
  numbers.n AS part,
  of_years.null_finding,
  of_years.note_finding,
  of_years.parity_finding
FROM tfr__year_findings__of_years AS of_years
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[of_years.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
CROSS JOIN tfr__numbers AS numbers
WHERE
  COALESCE(
    numbers.n BETWEEN 1 AND CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
    AND NOT COALESCE(of_years.null_finding, of_years.note_finding, of_years.parity_finding) IS NULL,
    FALSE
  )
  AND num_nulls(of_years.*, labels.*) = 0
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
{# 4057a886cd530838 #}
{% macro _postgres_own_years__found(call) -%}
SELECT
  stratum,
  year,
  part,
  STRING_AGG(null_finding, '') AS null_finding,
  STRING_AGG(note_finding, '') AS note_finding,
  MAX(parity_finding) AS parity_finding
FROM tfr__year_findings AS year_findings
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# ca8e7ee74851a0d4 #}
{% macro _postgres_own_years__ageless(call) -%}
SELECT
  labels.stratum,
  women.year,
  women.ageless_share
FROM tfr__women_holes AS women
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[women.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE(women.ageless_share > 0, FALSE) AND num_nulls(women.*, labels.*) = 0
{%- endmacro %}
{# 24a515c9d9431a39 #}
{% macro _postgres_own_years__joined(call) -%}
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
            WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)stops_short(\W|$)'
            THEN '<<stops_short>>'
          END
        END,
        CASE
          WHEN wanted.undated_share > 2 * CAST(0.005 AS DOUBLE PRECISION)
          THEN CASE
            WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)unknown_year(\W|$)'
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
  wanted.has_orders
  AND COALESCE(totals.aged_0 + totals.ageless_0 <= CAST(totals.births_all AS DOUBLE PRECISION) / 2, TRUE) AS has_most_orders,
  totals.births_all - totals.aged_all AS ageless_all,
  totals.aged_0 AS orderless_aged,
  COALESCE(CAST(totals.ageless_0 AS DOUBLE PRECISION) / NULLIF(totals.aged_0, 0), 0) AS by_own_ages_0,
  COALESCE(CAST(totals.ageless_1 AS DOUBLE PRECISION) / NULLIF(totals.aged_1, 0), 0) AS by_own_ages_1,
  COALESCE(CAST(totals.ageless_2 AS DOUBLE PRECISION) / NULLIF(totals.aged_2, 0), 0) AS by_own_ages_2,
  COALESCE(CAST(totals.ageless_3 AS DOUBLE PRECISION) / NULLIF(totals.aged_3, 0), 0) AS by_own_ages_3,
  COALESCE(CAST(totals.ageless_4 AS DOUBLE PRECISION) / NULLIF(totals.aged_4, 0), 0) AS by_own_ages_4,
  COALESCE(CAST(totals.ageless_5 AS DOUBLE PRECISION) / NULLIF(totals.aged_5, 0), 0) AS by_own_ages_5,
  COALESCE(CAST(totals.ageless_6 AS DOUBLE PRECISION) / NULLIF(totals.aged_6, 0), 0) AS by_own_ages_6,
  COALESCE(CAST(totals.ageless_7 AS DOUBLE PRECISION) / NULLIF(totals.aged_7, 0), 0) AS by_own_ages_7,
  COALESCE(CAST(totals.ageless_8 AS DOUBLE PRECISION) / NULLIF(totals.aged_8, 0), 0) AS by_own_ages_8,
  CASE WHEN totals.aged_0 = 0 THEN CAST(totals.ageless_0 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_0,
  CASE WHEN totals.aged_1 = 0 THEN CAST(totals.ageless_1 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_1,
  CASE WHEN totals.aged_2 = 0 THEN CAST(totals.ageless_2 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_2,
  CASE WHEN totals.aged_3 = 0 THEN CAST(totals.ageless_3 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_3,
  CASE WHEN totals.aged_4 = 0 THEN CAST(totals.ageless_4 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_4,
  CASE WHEN totals.aged_5 = 0 THEN CAST(totals.ageless_5 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_5,
  CASE WHEN totals.aged_6 = 0 THEN CAST(totals.ageless_6 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_6,
  CASE WHEN totals.aged_7 = 0 THEN CAST(totals.ageless_7 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_7,
  CASE WHEN totals.aged_8 = 0 THEN CAST(totals.ageless_8 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_8,
  CAST(totals.aged_1 + totals.ageless_1 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_1,
  CAST(totals.aged_2 + totals.ageless_2 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_2,
  CAST(totals.aged_3 + totals.ageless_3 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_3,
  CAST(totals.aged_4 + totals.ageless_4 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_4,
  CAST(totals.aged_5 + totals.ageless_5 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_5,
  CAST(totals.aged_6 + totals.ageless_6 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_6,
  CAST(totals.aged_7 + totals.ageless_7 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_7,
  CAST(totals.aged_8 + totals.ageless_8 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_8
FROM tfr__own_years__wanted AS wanted
FULL JOIN tfr__year_totals AS totals
  ON wanted.stratum = totals.stratum AND wanted.year = totals.year AND wanted.part = totals.part
FULL JOIN tfr__own_years__found AS found
  ON wanted.stratum = found.stratum AND wanted.year = found.year AND wanted.part = found.part
FULL JOIN tfr__own_years__ageless AS ageless
  ON wanted.stratum = ageless.stratum AND wanted.year = ageless.year
WHERE
  num_nulls(wanted.stratum) = 0
{%- endmacro %}
{# 8d7018d85e527f4a #}
{% macro _postgres_own_years(call) -%}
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
{# 5237ab8b1cca6704 #}
{% macro _postgres_total_findings__parts(call) -%}
SELECT
  wholes.whole,
  years.year,
  years.part,
  REPLACE((
    REPLACE(years.note_finding, '<<births_in_strata_without_women>>', '')
  ), '<<unlike_unknown_orders>>', '') AS note_finding,
  BOOL_OR((strpos(years.null_finding, '<<year_without_births>>') > 0)) AS lacks_year,
  BOOL_OR((strpos(years.null_finding, '<<year_without_women>>') > 0) AND COALESCE(years.births_all, 1) > 0) AS lacks_women,
  BOOL_OR(
    NOT years.null_finding IN ('<<year_without_women>>', '<<no_known_age>>', '<<unfinished_period>>', '<<no_estimate>>')
  ) AS is_faulty,
  MAX(CASE WHEN years.null_finding IN ('<<unfinished_period>>', '<<no_estimate>>') THEN years.null_finding END) AS late_finding,
  MAX(
    CASE
      WHEN COALESCE(
        (strpos(years.null_finding, '<<doubtful_total>>') > 0)
        OR (strpos(years.null_finding, '<<total_rows>>') > 0)
        OR (strpos(years.null_finding, '<<levels_overlap>>') > 0)
        OR (strpos(years.null_finding, '<<repeated_rows>>') > 0)
        OR (strpos(years.null_finding, '<<several_versions>>') > 0)
        OR (strpos(years.null_finding, '<<both_repeated>>') > 0)
        OR (strpos(years.null_finding, '<<equal_parts>>') > 0)
        OR (strpos(years.null_finding, '<<cumulative_months>>') > 0),
        FALSE
      )
      THEN years.null_finding
    END
  ) AS twice_finding,
  MAX(years.parity_finding) AS parity_finding,
  CAST(SUM(years.births_all) AS DOUBLE PRECISION) / NULLIF((
    SUM(SUM(years.births_all)) OVER (PARTITION BY wholes.whole, years.year, years.part)
  ), 0) AS share,
  SUM(year_totals.exposure * years.women_factor) AS corrected_women,
  SUM(year_totals.exposure) AS women
FROM tfr__own_years AS years
FULL JOIN tfr__wholes AS wholes
  ON years.stratum = wholes.stratum
FULL JOIN tfr__unknown_strata AS unknown_strata
  ON years.stratum = unknown_strata.stratum
FULL JOIN tfr__year_totals AS year_totals
  ON years.stratum = year_totals.stratum AND years.year = year_totals.year AND years.part = year_totals.part
WHERE
  COALESCE(unknown_strata.stratum IS NULL, FALSE) AND num_nulls(years.stratum, wholes.stratum) = 0
GROUP BY
  wholes.whole,
  years.year,
  years.part,
  years.note_finding
{%- endmacro %}
{# 518f0610f439f3d4 #}
{% macro _postgres_total_findings__changed(call) -%}
SELECT
  year,
  MIN(null_finding) AS null_finding
FROM tfr__level_findings AS level_findings
WHERE
  of_total AND (strpos(null_finding, '<<levels_change>>') > 0)
GROUP BY
  year
{%- endmacro %}
{# e6f528599b8e869c #}
{% macro _postgres_total_findings(call) -%}
SELECT
  parts.whole,
  parts.year,
  parts.part,
  BOOL_OR(parts.lacks_year) AS lacks_year,
  CASE
    WHEN BOOL_OR(parts.is_faulty)
    THEN NULLIF(CONCAT_WS('', '<<stratum_has_no_figures>>', MAX(parts.twice_finding)), '')
    WHEN BOOL_OR(parts.lacks_women)
    THEN '<<stratum_lacks_women>>'
    WHEN BOOL_OR(women_reach.lacks_ages)
    THEN '<<stratum_lacks_ages>>'
    ELSE COALESCE(MIN(changed.null_finding), MAX(parts.late_finding))
  END AS null_finding,
  STRING_AGG(CASE WHEN parts.share > CAST(0.01 AS DOUBLE PRECISION) THEN parts.note_finding END, '') AS note_finding,
  MAX(parts.parity_finding) AS parity_finding,
  COALESCE(CAST(SUM(parts.corrected_women) AS DOUBLE PRECISION) / NULLIF((
    SUM(parts.women)
  ), 0), 1) AS women_factor
FROM tfr__total_findings__parts AS parts
FULL JOIN tfr__women_reach AS women_reach
  ON parts.whole = women_reach.whole AND parts.year = women_reach.year
FULL JOIN tfr__total_findings__changed AS changed
  ON parts.whole = 0 AND parts.year = changed.year
WHERE
  num_nulls(parts.*) = 0
GROUP BY
  parts.whole,
  parts.year,
  parts.part
{%- endmacro %}
{# 2296a4b70352d4d8 #}
{% macro _postgres_stratum_years__applied(call) -%}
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
    ) OR (strpos(years.null_finding, '<<partial_period>>') > 0)
    THEN years.null_finding
    WHEN of_total.lacks_year
    THEN '<<stratum_lacks_year>>'
    WHEN (strpos(years.null_finding, '<<rates_step>>') > 0)
    THEN COALESCE(of_total.null_finding, years.null_finding)
    WHEN years.null_finding = '<<year_without_women>>'
    AND (strpos(of_total.null_finding, '<<stratum_has_no_figures>>') > 0)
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
FULL JOIN tfr__total_findings AS of_total
  ON years.stratum = of_total.whole AND years.year = of_total.year AND years.part = of_total.part
WHERE
  num_nulls(years.stratum) = 0
{%- endmacro %}
{# 1f384db0363b4bd9 #}
{% macro _postgres_periods__pooled(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  MAX(open_order) AS open_order,
  NOT BOOL_OR(
    has_rates
    OR COALESCE(
      (strpos(null_finding, '<<doubtful_total>>') > 0)
      OR (strpos(null_finding, '<<total_rows>>') > 0)
      OR (strpos(null_finding, '<<levels_overlap>>') > 0)
      OR (strpos(null_finding, '<<repeated_rows>>') > 0)
      OR (strpos(null_finding, '<<several_versions>>') > 0)
      OR (strpos(null_finding, '<<both_repeated>>') > 0)
      OR (strpos(null_finding, '<<equal_parts>>') > 0)
      OR (strpos(null_finding, '<<cumulative_months>>') > 0),
      FALSE
    )
  ) AS has_counts,
  BOOL_OR(from_survey) AS from_survey,
  BOOL_AND(orders_known) AS orders_known,
  SUM(births_all) AS births_given,
  NULLIF(
    CONCAT_WS('', (
      STRING_AGG(null_finding, '')
    ), CASE WHEN NOT BOOL_AND(is_whole_pool) THEN '<<incomplete_pool>>' END),
    ''
  ) AS null_finding,
  NULLIF(
    CONCAT_WS(
      '',
      (
        STRING_AGG(note_finding, '')
      ),
      (
        STRING_AGG(parity_finding, '')
      ),
      CASE
        WHEN COALESCE(
          (
            SUM(
              (
                stratum_years.ageless_all + CASE WHEN stratum_years.orders_known THEN stratum_years.orderless_aged ELSE 0 END
              )
            )
          ) > 2 * CAST(0.005 AS DOUBLE PRECISION) * (
            SUM(births_all)
          ),
          FALSE
        )
        THEN '<<many_unknowns>>'
      END,
      CASE WHEN BOOL_OR(has_undated_births) THEN '<<unknown_year>>' END,
      CASE
        WHEN NOT BOOL_OR(has_orders)
        THEN '<<no_order>>'
        WHEN NOT BOOL_AND(has_most_orders)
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
{# e5b55ed6e78140ec #}
{% macro _postgres_counted_shares__ranked(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  CAST(women_1 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_1,
  CAST(women_2 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_2,
  CAST(women_3 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_3,
  CAST(women_4 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_4,
  CAST(women_5 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_5,
  CAST(women_6 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_6,
  CAST(women_7 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_7,
  CAST(women_8 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_8,
  ROW_NUMBER() OVER (PARTITION BY stratum, year, part, age ORDER BY source ASC) AS preference
FROM tfr__tallies AS tallies
WHERE
  women_0 > 0 AND NOT is_missing AND COALESCE(age_width, 1) = 1
{%- endmacro %}
{# 8c2bfc4fb50a7039 #}
{% macro _postgres_counted_shares(call) -%}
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
{% macro _postgres_grid_cells__summed(call) -%}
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
{# 22cf234dcdd81b82 #}
{% macro _postgres_age_grid(call) -%}
SELECT
  year,
  layout,
  group_age AS age,
  group_width AS age_width,
  ROW_NUMBER() OVER (PARTITION BY year, layout ORDER BY group_age ASC) AS position,
  (
    SUM(SUM(core_ages)) OVER whole_year
  ) >= LEAST({{ call.sql.max_age }}, 44) - GREATEST({{ call.sql.min_age }}, 15) + 1 AS is_covered,
  (
    MAX(CASE WHEN group_age + group_width > 15 AND group_age < 45 THEN group_width ELSE 1 END) OVER whole_year
  ) = 1 AS has_single_ages
FROM tfr__age_groups AS age_groups
GROUP BY
  year,
  layout,
  group_age,
  group_width
WINDOW whole_year AS (PARTITION BY year, layout)
{%- endmacro %}
{# 7fe9f4f2acb60e40 #}
{% macro _postgres_grid_cells(call) -%}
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
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)empty_ages(\W|$)'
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
    ) > 2 * CAST(0.005 AS DOUBLE PRECISION) * years.births_all,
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
FULL JOIN tfr__age_grid AS age_grid
  ON years.year = age_grid.year AND years.layout = age_grid.layout
FULL JOIN tfr__grid_cells__summed AS summed
  ON years.stratum = summed.stratum
  AND years.year = summed.year
  AND years.part = summed.part
  AND age_grid.age = summed.age
WHERE
  num_nulls(years.stratum) = 0
{%- endmacro %}
{# 4ec051edddbd315d #}
{% macro _postgres_nothing_hidden(call) -%}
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
{% macro _postgres_counted_in(call) -%}
SELECT
  *
FROM tfr__wholes AS wholes
UNION ALL
SELECT
  stratum,
  stratum AS whole
FROM tfr__stratum_labels AS stratum_labels
{%- endmacro %}
{# 2080d56841030488 #}
{% macro _postgres_table_cells__table_rows(call) -%}
SELECT DISTINCT
  counted_in.whole AS stratum,
  own_years.pool AS year,
  own_years.part
FROM tfr__own_years AS own_years
FULL JOIN tfr__counted_in AS counted_in
  ON own_years.stratum = counted_in.stratum
WHERE
  num_nulls(own_years.stratum, counted_in.stratum) = 0
{%- endmacro %}
{# 0f1225f8fa0362a1 #}
{% macro _postgres_table_levels__reported(call) -%}
SELECT
  pool AS year,
  part,
  MAX(open_order) AS open_order,
  BOOL_OR(has_orders) AS has_orders
FROM tfr__own_years AS own_years
GROUP BY
  pool,
  part
{%- endmacro %}
{# 17178519a95415e9 #}
{% macro _postgres_child_counts__labelled(call) -%}
SELECT
  *,
  CASE
    WHEN LOWER(TRIM(CAST((
      TRIM(SPLIT_PART(SPLIT_PART(levels, '<>child_sex=', 2), '<>', 1))
    ) AS TEXT))) ~ '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
    THEN 'girl'
    WHEN LOWER(TRIM(CAST((
      TRIM(SPLIT_PART(SPLIT_PART(levels, '<>child_sex=', 2), '<>', 1))
    ) AS TEXT))) ~ '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?|(males?|men|남자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
    THEN 'boy'
    ELSE LOWER((
      TRIM(SPLIT_PART(SPLIT_PART(levels, '<>child_sex=', 2), '<>', 1))
    ))
  END AS child,
  CASE
    WHEN (
      LOWER((
        TRIM(SPLIT_PART(SPLIT_PART(levels, '<>plurality=', 2), '<>', 1))
      ))
    ) ~ '^(1([.]0*)?|single(ton)?s?)$'
    THEN 1
    WHEN (
      LOWER((
        TRIM(SPLIT_PART(SPLIT_PART(levels, '<>plurality=', 2), '<>', 1))
      ))
    ) ~ '^(2([.]0*)?|twins?)$'
    THEN 2
    WHEN (
      LOWER((
        TRIM(SPLIT_PART(SPLIT_PART(levels, '<>plurality=', 2), '<>', 1))
      ))
    ) ~ '^([3-8]([.]0*|[+])?|(triplet|quadruplet|quintuplet).*)$'
    THEN 3
  END AS children
FROM tfr__counted_groups AS counted_groups
{%- endmacro %}
{# e3857093a869a25f #}
{% macro _postgres_child_counts(call) -%}
SELECT
  counted_in.whole AS stratum,
  calendar.pool AS year,
  born.part,
  BOOL_OR(BOOL_OR((strpos(born.levels, '<>child_sex=') > 0))) OVER () AS has_sex,
  BOOL_OR(BOOL_OR((strpos(born.levels, '<>plurality=') > 0))) OVER () AS has_plurality,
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
FULL JOIN tfr__counted_in AS counted_in
  ON born.stratum = counted_in.stratum
FULL JOIN tfr__calendar AS calendar
  ON born.year = calendar.year AND born.part = calendar.part
WHERE
  num_nulls(born.stratum, counted_in.stratum, calendar.*) = 0
GROUP BY
  counted_in.whole,
  calendar.pool,
  born.part
{%- endmacro %}
{# bef974fc747317a7 #}
{% macro _postgres_table_levels__ours(call) -%}
SELECT
  reported.*,
  kinds.kind,
  numbers.n AS level
FROM tfr__table_levels__reported AS reported
FULL JOIN tfr__child_counts AS born
  ON born.stratum = 0 AND reported.year = born.year AND reported.part = born.part
CROSS JOIN (VALUES
  ('births'),
  ('age'),
  ('birth_order'),
  ('sex'),
  ('plurality')) AS kinds(kind)
CROSS JOIN tfr__numbers AS numbers
WHERE
  COALESCE(
    numbers.n > 0
    AND CASE kinds.kind
      WHEN 'age'
      THEN (
        numbers.n BETWEEN CASE
          WHEN {{ call.sql.min_age }} < 20
          THEN 1
          WHEN {{ call.sql.min_age }} >= 40
          THEN 6
          ELSE (CAST({{ call.sql.min_age }} AS INTEGER) / CAST(5 AS INTEGER)) - 2
        END AND CASE
          WHEN {{ call.sql.max_age }} < 20
          THEN 1
          WHEN {{ call.sql.max_age }} >= 40
          THEN 6
          ELSE (CAST({{ call.sql.max_age }} AS INTEGER) / CAST(5 AS INTEGER)) - 2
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
    END,
    FALSE
  )
  AND num_nulls(reported.*) = 0
{%- endmacro %}
{# 237f840413e974a9 #}
{% macro _postgres_split_counts__labelled(call) -%}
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
{# e8e73a06a6f85e39 #}
{% macro _postgres_split_counts__stated(call) -%}
SELECT
  *,
  CASE
    WHEN COALESCE(
      (
        LOWER(TRIM(CAST(label AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
      AND NOT (
        LOWER(TRIM(CAST(label AS TEXT))) ~ '^[a-z]{1,4}$'
      ),
      TRUE
    )
    THEN ''
    ELSE label
  END AS stated_label
FROM tfr__split_counts__labelled AS labelled
{%- endmacro %}
{# 9b97598c29c82e63 #}
{% macro _postgres_split_counts(call) -%}
SELECT
  counted_in.whole AS stratum,
  calendar.pool AS year,
  born.part,
  born.name,
  born.stated_label AS label,
  SUM(born.amount) AS amount,
  SUM(born.heads) AS heads
FROM tfr__split_counts__stated AS born
FULL JOIN tfr__counted_in AS counted_in
  ON born.stratum = counted_in.stratum
FULL JOIN tfr__calendar AS calendar
  ON born.year = calendar.year AND born.part = calendar.part
WHERE
  num_nulls(born.stratum, counted_in.stratum, calendar.*) = 0
GROUP BY
  counted_in.whole,
  calendar.pool,
  born.part,
  born.name,
  born.stated_label
{%- endmacro %}
{# b667c0c54eaa009d #}
{% macro _postgres_table_levels(call) -%}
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
  CAST(ROW_NUMBER() OVER (
    PARTITION BY year, part, name
    ORDER BY label = '' ASC, CASE
      WHEN CAST(label AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
      THEN CAST(CAST(label AS TEXT) AS DOUBLE PRECISION)
    END ASC, label ASC
  ) AS INT) AS level,
  CASE WHEN label = '' THEN 'not stated' ELSE label END AS label,
  label AS given_label,
  0 AS open_order,
  TRUE AS is_counted
FROM tfr__split_counts AS split_counts
WHERE
  stratum = 0 AND heads > 0
{%- endmacro %}
{# 99e59a1928cd850d #}
{% macro _postgres_table_cells(call) -%}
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
FULL JOIN tfr__table_levels AS levels
  ON areas.year = levels.year AND areas.part = levels.part
FULL JOIN tfr__child_counts AS born
  ON areas.stratum = born.stratum AND areas.year = born.year AND areas.part = born.part
FULL JOIN tfr__split_counts AS further
  ON areas.stratum = further.stratum
  AND areas.year = further.year
  AND areas.part = further.part
  AND levels.kind = '<>' || further.name
  AND levels.given_label = further.label
WHERE
  COALESCE(levels.is_counted, FALSE) AND num_nulls(areas.stratum, levels.*) = 0
{%- endmacro %}
{# fbc119c5db845fe6 #}
{% macro _postgres_ancestry__placed(call) -%}
SELECT
  stratum,
  whole AS node,
  CASE
    WHEN whole <= 0
    THEN CAST(CASE
      WHEN whole <= 0
      THEN (CAST(ABS(whole) AS INTEGER) / CAST(1000000 AS INTEGER))
      ELSE {{ call.sql.strata_count }}
    END AS INT)
    ELSE 99
  END AS depth
FROM tfr__counted_in AS counted_in
{%- endmacro %}
{# 01246113c7580027 #}
{% macro _postgres_ancestry(call) -%}
SELECT
  *,
  LAG(node) OVER (PARTITION BY stratum ORDER BY depth ASC) AS parent
FROM tfr__ancestry__placed AS placed
{%- endmacro %}
{# 9cccbb5383f7e9ee #}
{% macro _postgres_column_lines(call) -%}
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
{# daa9a96cefcd1e63 #}
{% macro _postgres_birth_lines__previous(call) -%}
SELECT
  cells.stratum,
  cells.year,
  cells.part,
  cells.heads,
  column_lines.line,
  ROW_NUMBER() OVER (
    PARTITION BY cells.year, cells.part
    ORDER BY (
      FLOOR(1000 * cells.heads + CAST(0.5 AS DOUBLE PRECISION))
    ) ASC, cells.stratum ASC
  ) AS place,
  COALESCE(cells.heads < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION), FALSE) AS is_hidden
FROM tfr__table_cells AS cells
FULL JOIN tfr__column_lines AS column_lines
  ON cells.stratum = column_lines.stratum
WHERE
  COALESCE(cells.kind = 'births', FALSE) AND num_nulls(cells.stratum, column_lines.stratum) = 0
{%- endmacro %}
{# 89b71392663a2274 #}
{% macro _postgres_birth_lines__agreed(call) -%}
SELECT
  stratum,
  year,
  part,
  heads,
  line,
  place,
  BOOL_OR(is_hidden) OVER (PARTITION BY stratum, year, part) AS is_hidden
FROM tfr__birth_lines__previous AS previous
{%- endmacro %}
{# 8ff3e05c592d0b67 #}
{% macro _postgres_birth_lines__previous_2(call) -%}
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
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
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
{# 241a3f543584d76f #}
{% macro _postgres_birth_lines__agreed_3(call) -%}
SELECT
  stratum,
  year,
  part,
  heads,
  line,
  place,
  BOOL_OR(is_hidden) OVER (PARTITION BY stratum, year, part) AS is_hidden
FROM tfr__birth_lines__previous_2 AS previous
{%- endmacro %}
{# f3d14c5f84d48881 #}
{% macro _postgres_birth_lines__previous_4(call) -%}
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
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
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
{# f66ea152ebc6318d #}
{% macro _postgres_birth_lines__agreed_5(call) -%}
SELECT
  stratum,
  year,
  part,
  heads,
  line,
  place,
  BOOL_OR(is_hidden) OVER (PARTITION BY stratum, year, part) AS is_hidden
FROM tfr__birth_lines__previous_4 AS previous
{%- endmacro %}
{# cd3da7836d17f92d #}
{% macro _postgres_birth_lines__previous_6(call) -%}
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
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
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
{# 896f496f98b7920f #}
{% macro _postgres_birth_lines__agreed_7(call) -%}
SELECT
  stratum,
  year,
  part,
  heads,
  line,
  place,
  BOOL_OR(is_hidden) OVER (PARTITION BY stratum, year, part) AS is_hidden
FROM tfr__birth_lines__previous_6 AS previous
{%- endmacro %}
{# 81900f688383a9ff #}
{% macro _postgres_birth_lines(call) -%}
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
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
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
{# c40b55e27691e58b #}
{% macro _postgres_area_rows(call) -%}
SELECT
  stratum,
  year,
  part,
  MAX(heads) AS heads,
  BOOL_OR(is_hidden) AS hides_row
FROM tfr__birth_lines AS birth_lines
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# c64d6e0b29cf0b10 #}
{% macro _postgres_small_cells(call) -%}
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
      FLOOR(1000 * cells.heads + CAST(0.5 AS DOUBLE PRECISION))
    ) ASC, cells.stratum ASC, cells.level ASC
  ) AS place,
  COALESCE(cells.heads < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION), FALSE) OR area_rows.hides_row AS is_hidden
FROM tfr__table_cells AS cells
FULL JOIN tfr__area_rows AS area_rows
  ON cells.stratum = area_rows.stratum AND cells.year = area_rows.year AND cells.part = area_rows.part
FULL JOIN tfr__column_lines AS column_lines
  ON cells.stratum = column_lines.stratum
WHERE
  COALESCE(cells.kind <> 'births', FALSE)
  AND num_nulls(cells.stratum, area_rows.stratum, column_lines.stratum) = 0
{%- endmacro %}
{# c1a1638b60902334 #}
{% macro _postgres_line_cells__previous(call) -%}
SELECT
  *
FROM tfr__small_cells AS small_cells
{%- endmacro %}
{# 964428ba6f9a799e #}
{% macro _postgres_line_cells__agreed(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  line,
  place,
  BOOL_OR(is_hidden) OVER (PARTITION BY stratum, year, part, kind, level) AS is_hidden
FROM tfr__line_cells__previous AS previous
{%- endmacro %}
{# c30324495d0fc33e #}
{% macro _postgres_line_cells__by_row(call) -%}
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
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
        FALSE
      )
    )
    AND place = MIN(CASE WHEN NOT is_hidden THEN place END) OVER (PARTITION BY stratum, year, part, kind, line)
  ) AS is_hidden,
  BOOL_OR(is_hidden) OVER (PARTITION BY stratum, year, part, kind, line) AS hides_some
FROM tfr__line_cells__agreed AS agreed
{%- endmacro %}
{# aec51e7de71110e5 #}
{% macro _postgres_line_cells__previous_3(call) -%}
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
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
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
{# f9aefd7c8754ac57 #}
{% macro _postgres_line_cells__agreed_4(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  line,
  place,
  BOOL_OR(is_hidden) OVER (PARTITION BY stratum, year, part, kind, level) AS is_hidden
FROM tfr__line_cells__previous_3 AS previous
{%- endmacro %}
{# 6649666024c4fa3b #}
{% macro _postgres_line_cells__by_row_5(call) -%}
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
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
        FALSE
      )
    )
    AND place = MIN(CASE WHEN NOT is_hidden THEN place END) OVER (PARTITION BY stratum, year, part, kind, line)
  ) AS is_hidden,
  BOOL_OR(is_hidden) OVER (PARTITION BY stratum, year, part, kind, line) AS hides_some
FROM tfr__line_cells__agreed_4 AS agreed
{%- endmacro %}
{# a438d9247970d5ba #}
{% macro _postgres_line_cells__previous_6(call) -%}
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
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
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
{# 646540c060a368dc #}
{% macro _postgres_line_cells__agreed_7(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  line,
  place,
  BOOL_OR(is_hidden) OVER (PARTITION BY stratum, year, part, kind, level) AS is_hidden
FROM tfr__line_cells__previous_6 AS previous
{%- endmacro %}
{# 3a2cb8141d64445f #}
{% macro _postgres_line_cells__by_row_8(call) -%}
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
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
        FALSE
      )
    )
    AND place = MIN(CASE WHEN NOT is_hidden THEN place END) OVER (PARTITION BY stratum, year, part, kind, line)
  ) AS is_hidden,
  BOOL_OR(is_hidden) OVER (PARTITION BY stratum, year, part, kind, line) AS hides_some
FROM tfr__line_cells__agreed_7 AS agreed
{%- endmacro %}
{# dddc371f3aa50048 #}
{% macro _postgres_line_cells(call) -%}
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
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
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
{# 20fbf2338e597bc7 #}
{% macro _postgres_lined_cells(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  MAX(heads) AS heads,
  BOOL_OR(is_hidden) AS is_hidden
FROM tfr__line_cells AS line_cells
GROUP BY
  stratum,
  year,
  part,
  kind,
  level
{%- endmacro %}
{# 7b69785397a051c8 #}
{% macro _postgres_movers__homes(call) -%}
SELECT
  ancestry.stratum,
  area_rows.year,
  area_rows.part,
  SUM(CASE WHEN ancestry.node = ancestry.stratum THEN area_rows.heads END) AS heads,
  BOOL_OR(ancestry.node = ancestry.stratum AND area_rows.hides_row) AS hides_row,
  MIN(CASE WHEN NOT area_rows.hides_row THEN ancestry.node END) AS home
FROM tfr__ancestry AS ancestry
FULL JOIN tfr__area_rows AS area_rows
  ON ancestry.node = area_rows.stratum
WHERE
  num_nulls(ancestry.*, area_rows.stratum) = 0
GROUP BY
  ancestry.stratum,
  area_rows.year,
  area_rows.part
HAVING
  BOOL_OR(ancestry.node = ancestry.stratum)
{%- endmacro %}
{# fd8d213d2ae11be1 #}
{% macro _postgres_movers(call) -%}
SELECT
  stratum,
  year,
  part,
  CASE WHEN hides_row THEN MIN(stratum) OVER together ELSE stratum END AS mover,
  CASE WHEN hides_row THEN SUM(heads) OVER together ELSE heads END AS heads
FROM tfr__movers__homes AS homes
WINDOW together AS (PARTITION BY year, part, hides_row, home)
{%- endmacro %}
{# 46abb76f17d1d3a6 #}
{% macro _postgres_mover_cells(call) -%}
SELECT
  movers.mover,
  cells.year,
  cells.part,
  cells.kind,
  cells.level,
  SUM(cells.heads) AS heads,
  BOOL_AND(cells.is_hidden) AS is_hidden
FROM tfr__lined_cells AS cells
FULL JOIN tfr__movers AS movers
  ON cells.stratum = movers.stratum AND cells.year = movers.year AND cells.part = movers.part
WHERE
  num_nulls(cells.stratum, movers.stratum) = 0
GROUP BY
  movers.mover,
  cells.year,
  cells.part,
  cells.kind,
  cells.level
{%- endmacro %}
{# 365f66b394e1b2e3 #}
{% macro _postgres_mover_nodes(call) -%}
SELECT
  movers.mover,
  movers.year,
  movers.part,
  ancestry.node,
  ancestry.depth,
  LEAD(ancestry.node) OVER (PARTITION BY movers.mover, movers.year, movers.part ORDER BY ancestry.depth ASC) AS branch,
  ROW_NUMBER() OVER (PARTITION BY ancestry.node, movers.year, movers.part ORDER BY movers.heads DESC NULLS LAST, movers.mover ASC) = 1 AS is_largest
FROM tfr__movers AS movers
FULL JOIN tfr__ancestry AS ancestry
  ON movers.mover = ancestry.stratum
FULL JOIN tfr__area_rows AS area_rows
  ON ancestry.node = area_rows.stratum AND movers.year = area_rows.year AND movers.part = area_rows.part
WHERE
  COALESCE(movers.stratum = movers.mover AND (
    ancestry.node = movers.mover OR NOT area_rows.hides_row
  ), FALSE)
  AND num_nulls(movers.*, ancestry.stratum, area_rows.stratum) = 0
{%- endmacro %}
{# 1c4aa42a0396099f #}
{% macro _postgres_mover_paths(call) -%}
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
    ORDER BY nodes.depth DESC NULLS LAST
    ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
  ) AS shown_below
FROM tfr__mover_cells AS own
FULL JOIN tfr__mover_nodes AS nodes
  ON own.mover = nodes.mover AND own.year = nodes.year AND own.part = nodes.part
FULL JOIN tfr__lined_cells AS above
  ON nodes.node = above.stratum
  AND own.year = above.year
  AND own.part = above.part
  AND own.kind = above.kind
  AND own.level = above.level
WHERE
  num_nulls(own.*, nodes.*, above.stratum) = 0
{%- endmacro %}
{# 65fdcdd0cd75e33d #}
{% macro _postgres_wanted_moves__climbed(call) -%}
SELECT
  *,
  MAX(
    CASE
      WHEN is_largest AND COALESCE(node_heads < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION), FALSE)
      THEN node_heads
    END
  ) OVER (PARTITION BY mover, year, part, kind, level) AS own_heads
FROM tfr__mover_paths AS mover_paths
WHERE
  COALESCE(heads < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION), FALSE)
{%- endmacro %}
{# 16df20291e083e78 #}
{% macro _postgres_wanted_moves__small(call) -%}
SELECT
  mover,
  year,
  part,
  kind,
  level,
  MIN(CASE WHEN node_heads > own_heads + CAST(1e-6 AS DOUBLE PRECISION) THEN node END) AS node
FROM tfr__wanted_moves__climbed AS climbed
GROUP BY
  mover,
  year,
  part,
  kind,
  level
{%- endmacro %}
{# 7402c14a31bd5e10 #}
{% macro _postgres_wanted_moves__tallied(call) -%}
SELECT
  *,
  COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY year, part, kind, level) AS hidden_alike
FROM tfr__mover_cells AS mover_cells
{%- endmacro %}
{# 2fdb2fb7dac73cf4 #}
{% macro _postgres_wanted_moves__ranked(call) -%}
SELECT
  *,
  ROW_NUMBER() OVER (
    PARTITION BY mover, year, part, kind
    ORDER BY is_hidden DESC NULLS LAST, hidden_alike DESC NULLS LAST, level ASC
  ) AS choice
FROM tfr__wanted_moves__tallied AS tallied
WHERE
  heads > 0
{%- endmacro %}
{# 730ca34c89699f3d #}
{% macro _postgres_wanted_moves__sources(call) -%}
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
{# 77aca64584a657e8 #}
{% macro _postgres_wanted_moves(call) -%}
SELECT
  small.*,
  COALESCE(NULLIF(sources.first_level, small.level), sources.second_level) AS other_level,
  COALESCE(nodes.depth, -1) AS depth,
  nodes.branch
FROM tfr__wanted_moves__small AS small
FULL JOIN tfr__wanted_moves__sources AS sources
  ON small.mover = sources.mover
  AND small.year = sources.year
  AND small.part = sources.part
  AND small.kind = sources.kind
FULL JOIN tfr__mover_nodes AS nodes
  ON small.mover = nodes.mover AND small.year = nodes.year AND small.part = nodes.part AND small.node = nodes.node
WHERE
  num_nulls(small.*, sources.*) = 0
{%- endmacro %}
{# 4d5ecc0d14c8f172 #}
{% macro _postgres_corner_cells__asked(call) -%}
SELECT DISTINCT
  year,
  part,
  kind,
  node,
  level,
  other_level
FROM tfr__wanted_moves AS wanted_moves
{%- endmacro %}
{# b18cfc12b5cfb3c2 #}
{% macro _postgres_corner_cells__offered(call) -%}
SELECT
  asked.*,
  giver.mover,
  giver.branch,
  giver.shown_below + taker.shown_below AS cost,
  CASE
    WHEN giver.shown_below + taker.shown_below > 0
    THEN FLOOR(1000 * (
      giver.heads + taker.heads
    ) + CAST(0.5 AS DOUBLE PRECISION))
    ELSE 0
  END AS size
FROM tfr__corner_cells__asked AS asked
FULL JOIN tfr__mover_paths AS giver
  ON asked.year = giver.year
  AND asked.part = giver.part
  AND asked.kind = giver.kind
  AND asked.node = giver.node
  AND asked.level = giver.level
FULL JOIN tfr__mover_paths AS taker
  ON asked.year = taker.year
  AND asked.part = taker.part
  AND asked.kind = taker.kind
  AND asked.node = taker.node
  AND asked.other_level = taker.level
  AND giver.mover = taker.mover
WHERE
  COALESCE(giver.heads > 0, FALSE) AND num_nulls(asked.*, giver.*, taker.*) = 0
{%- endmacro %}
{# b506658f4c6e26d5 #}
{% macro _postgres_corner_cells__ranked(call) -%}
SELECT
  *,
  ROW_NUMBER() OVER one_move AS choice,
  FIRST_VALUE(branch) OVER one_move AS first_branch
FROM tfr__corner_cells__offered AS offered
WINDOW one_move AS (PARTITION BY year, part, kind, node, level, other_level ORDER BY cost ASC, size ASC, mover ASC)
{%- endmacro %}
{# 1c452217e1f08e81 #}
{% macro _postgres_corner_cells__best(call) -%}
SELECT
  year,
  part,
  kind,
  node,
  level,
  other_level,
  first_branch,
  MAX(CASE WHEN choice = 1 THEN mover END) AS first_mover,
  MOD(MIN(CASE WHEN branch <> first_branch THEN choice * CAST(1000000 AS BIGINT) + mover END), 1000000) AS other_mover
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
{# ae4dbb915b8c3133 #}
{% macro _postgres_corner_cells__moves(call) -%}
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
  CASE WHEN MOD(numbers.n, 2) = 0 THEN wanted.level ELSE wanted.other_level END AS level
FROM tfr__wanted_moves AS wanted
FULL JOIN tfr__corner_cells__best AS best
  ON wanted.year = best.year
  AND wanted.part = best.part
  AND wanted.kind = best.kind
  AND wanted.node = best.node
  AND wanted.level = best.level
  AND wanted.other_level = best.other_level
CROSS JOIN tfr__numbers AS numbers
WHERE
  COALESCE(numbers.n < 4, FALSE) AND num_nulls(wanted.*) = 0
{%- endmacro %}
{# 2db57553cecfd5ea #}
{% macro _postgres_corner_cells(call) -%}
SELECT DISTINCT
  nodes.node AS stratum,
  moves.year,
  moves.part,
  moves.kind,
  moves.level
FROM tfr__corner_cells__moves AS moves
FULL JOIN tfr__mover_nodes AS nodes
  ON moves.mover = nodes.mover AND moves.year = nodes.year AND moves.part = nodes.part
WHERE
  COALESCE(nodes.depth > moves.depth, FALSE) AND num_nulls(moves.*, nodes.*) = 0
{%- endmacro %}
{# d49f259bd935e307 #}
{% macro _postgres_hidden_cells__marked(call) -%}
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
    WHEN COALESCE(cells.heads < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION), FALSE)
    THEN 'small'
    WHEN area_rows.hides_row
    THEN 'row'
    WHEN cells.is_hidden
    THEN 'line'
    ELSE 'move'
  END AS reason
FROM tfr__lined_cells AS cells
FULL JOIN tfr__area_rows AS area_rows
  ON cells.stratum = area_rows.stratum AND cells.year = area_rows.year AND cells.part = area_rows.part
FULL JOIN tfr__corner_cells AS corners
  ON cells.stratum = corners.stratum
  AND cells.year = corners.year
  AND cells.part = corners.part
  AND cells.kind = corners.kind
  AND cells.level = corners.level
WHERE
  num_nulls(cells.stratum, area_rows.stratum) = 0
{%- endmacro %}
{# b8de734c328b2e55 #}
{% macro _postgres_hidden_cells(call) -%}
SELECT
  *,
  MAX(CASE WHEN stratum = 0 AND NOT is_hidden THEN heads END) OVER (PARTITION BY year, part, kind, level) AS shown_total
FROM tfr__hidden_cells__marked AS marked
{%- endmacro %}
{# 4f41f63ecba0af58 #}
{% macro _postgres_hidden_periods__applied(call) -%}
SELECT
  stratum,
  year,
  part,
  BOOL_OR(hides_row) AS hides_row,
  BIT_OR(CASE WHEN kind = 'age' AND is_hidden THEN 1 << level ELSE 0 END) AS hidden_bands,
  BIT_OR(CASE WHEN kind = 'birth_order' AND is_hidden THEN 1 << level ELSE 0 END) AS hidden_orders,
  SUM(CASE WHEN kind <> 'age' OR NOT is_hidden THEN 0 WHEN shown_total IS NULL THEN 50 ELSE 10 END * heads) > SUM(CASE WHEN kind = 'age' THEN heads END) + CAST(1e-6 AS DOUBLE PRECISION) AS hides_mean_ages,
  BOOL_OR(kind IN ('sex', '<>child_sex') AND is_hidden) AS hides_sexes,
  BOOL_OR(kind IN ('plurality', '<>plurality') AND is_hidden) AS hides_twins
FROM tfr__hidden_cells AS hidden_cells
GROUP BY
  stratum,
  year,
  part
HAVING
  BOOL_OR(is_hidden)
{%- endmacro %}
{# 80276e7c07cca3a2 #}
{% macro _postgres_expected_rates__summed(call) -%}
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
{# ad763bbbf5c601a3 #}
{% macro _postgres_expected_rates__marked(call) -%}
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
            ELSE (CAST((summed.age + summed.age_width - 1) AS INTEGER) / CAST(5 AS INTEGER)) - 2
          END
        ) - (
          1 << CASE
            WHEN summed.age < 20
            THEN 1
            WHEN summed.age >= 40
            THEN 6
            ELSE (CAST(summed.age AS INTEGER) / CAST(5 AS INTEGER)) - 2
          END
        )
      )
    ) > 0,
    FALSE
  ) AS is_hidden,
  COALESCE(hidden.hidden_orders > 0, FALSE) AS hides_orders,
  CAST(0.133 AS DOUBLE PRECISION) * EXP(
    GREATEST(
      CAST(-POWER(CAST(summed.age + CAST(summed.age_width AS DOUBLE PRECISION) / 2 - 29 AS DOUBLE PRECISION) / 6, 2) AS DOUBLE PRECISION) / 2,
      -600
    )
  ) AS standard
FROM tfr__expected_rates__summed AS summed
FULL JOIN tfr__hidden_periods AS hidden
  ON hidden.stratum = 0 AND summed.pool = hidden.year AND summed.part = hidden.part
WHERE
  num_nulls(summed.*) = 0
{%- endmacro %}
{# b350d89ae5676dbc #}
{% macro _postgres_expected_rates(call) -%}
SELECT
  year,
  part,
  age,
  age_width,
  CASE
    WHEN NOT is_hidden
    THEN CAST(births_all AS DOUBLE PRECISION) / NULLIF(exposure, 0)
    WHEN NOT hides_row
    THEN standard * (
      CAST(SUM(births_all) OVER alike AS DOUBLE PRECISION) / NULLIF((
        SUM(exposure * standard) OVER alike
      ), 0)
    )
  END AS rate,
  CAST(0.01 AS DOUBLE PRECISION) * (
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 0) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) + COALESCE(
    CASE WHEN NOT (
      is_hidden OR hides_orders
    ) THEN CAST(births_1 AS DOUBLE PRECISION) / NULLIF(births_all, 0) END,
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 0) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) AS share_1,
  CAST(0.01 AS DOUBLE PRECISION) * (
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 1) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) + COALESCE(
    CASE WHEN NOT (
      is_hidden OR hides_orders
    ) THEN CAST(births_2 AS DOUBLE PRECISION) / NULLIF(births_all, 0) END,
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 1) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) AS share_2,
  CAST(0.01 AS DOUBLE PRECISION) * (
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 2) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) + COALESCE(
    CASE WHEN NOT (
      is_hidden OR hides_orders
    ) THEN CAST(births_3 AS DOUBLE PRECISION) / NULLIF(births_all, 0) END,
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 2) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) AS share_3,
  CAST(0.01 AS DOUBLE PRECISION) * (
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 3) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) + COALESCE(
    CASE WHEN NOT (
      is_hidden OR hides_orders
    ) THEN CAST(births_4 AS DOUBLE PRECISION) / NULLIF(births_all, 0) END,
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 3) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) AS share_4,
  CAST(0.01 AS DOUBLE PRECISION) * (
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 4) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) + COALESCE(
    CASE WHEN NOT (
      is_hidden OR hides_orders
    ) THEN CAST(births_5 AS DOUBLE PRECISION) / NULLIF(births_all, 0) END,
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 4) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) AS share_5,
  CAST(0.01 AS DOUBLE PRECISION) * (
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 5) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) + COALESCE(
    CASE WHEN NOT (
      is_hidden OR hides_orders
    ) THEN CAST(births_6 AS DOUBLE PRECISION) / NULLIF(births_all, 0) END,
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 5) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) AS share_6,
  CAST(0.01 AS DOUBLE PRECISION) * (
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 6) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) + COALESCE(
    CASE WHEN NOT (
      is_hidden OR hides_orders
    ) THEN CAST(births_7 AS DOUBLE PRECISION) / NULLIF(births_all, 0) END,
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 6) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) AS share_7,
  CAST(0.01 AS DOUBLE PRECISION) * (
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 7) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) + COALESCE(
    CASE WHEN NOT (
      is_hidden OR hides_orders
    ) THEN CAST(births_8 AS DOUBLE PRECISION) / NULLIF(births_all, 0) END,
    POWER((
      CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 7) * (
      1 - (
        CAST(GREATEST(age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) AS share_8
FROM tfr__expected_rates__marked AS marked
WINDOW alike AS (PARTITION BY pool, part, is_hidden)
{%- endmacro %}
{# cd267b323d0f06e9 #}
{% macro _postgres_filled_cells__joined(call) -%}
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
            ELSE (CAST((cells.age + cells.age_width - 1) AS INTEGER) / CAST(5 AS INTEGER)) - 2
          END
        ) - (
          1 << CASE
            WHEN cells.age < 20
            THEN 1
            WHEN cells.age >= 40
            THEN 6
            ELSE (CAST(cells.age AS INTEGER) / CAST(5 AS INTEGER)) - 2
          END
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
    CAST(0.133 AS DOUBLE PRECISION) * EXP(
      GREATEST(
        CAST(-POWER(CAST(cells.age + CAST(cells.age_width AS DOUBLE PRECISION) / 2 - 29 AS DOUBLE PRECISION) / 6, 2) AS DOUBLE PRECISION) / 2,
        -600
      )
    )
  ) AS expected_all,
  COALESCE(
    expected.share_1,
    POWER((
      CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 0) * (
      1 - (
        CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) AS share_1,
  COALESCE(
    expected.share_2,
    POWER((
      CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 1) * (
      1 - (
        CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) AS share_2,
  COALESCE(
    expected.share_3,
    POWER((
      CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 2) * (
      1 - (
        CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) AS share_3,
  COALESCE(
    expected.share_4,
    POWER((
      CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 3) * (
      1 - (
        CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) AS share_4,
  COALESCE(
    expected.share_5,
    POWER((
      CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 4) * (
      1 - (
        CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) AS share_5,
  COALESCE(
    expected.share_6,
    POWER((
      CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 5) * (
      1 - (
        CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) AS share_6,
  COALESCE(
    expected.share_7,
    POWER((
      CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 6) * (
      1 - (
        CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) AS share_7,
  COALESCE(
    expected.share_8,
    POWER((
      CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE PRECISION) / 60
    ), 7) * (
      1 - (
        CAST(GREATEST(cells.age, 13) - 12 AS DOUBLE PRECISION) / 60
      )
    )
  ) AS share_8,
  COALESCE(hidden.hidden_orders > 1 << 9, FALSE) AS hides_orderless,
  hidden.hidden_orders & -hidden.hidden_orders AS first_hidden_order,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_0
    ELSE CASE
      WHEN years.by_all_ages_0 IS NULL
      THEN CAST(cells.births_0 AS DOUBLE PRECISION) / NULLIF((
        1 + years.by_own_ages_0
      ), 0)
      ELSE 0
    END
  END AS aged_0,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_1
    ELSE CASE
      WHEN years.by_all_ages_1 IS NULL
      THEN CAST(cells.births_1 AS DOUBLE PRECISION) / NULLIF((
        1 + years.by_own_ages_1
      ), 0)
      ELSE 0
    END
  END AS aged_1,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_2
    ELSE CASE
      WHEN years.by_all_ages_2 IS NULL
      THEN CAST(cells.births_2 AS DOUBLE PRECISION) / NULLIF((
        1 + years.by_own_ages_2
      ), 0)
      ELSE 0
    END
  END AS aged_2,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_3
    ELSE CASE
      WHEN years.by_all_ages_3 IS NULL
      THEN CAST(cells.births_3 AS DOUBLE PRECISION) / NULLIF((
        1 + years.by_own_ages_3
      ), 0)
      ELSE 0
    END
  END AS aged_3,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_4
    ELSE CASE
      WHEN years.by_all_ages_4 IS NULL
      THEN CAST(cells.births_4 AS DOUBLE PRECISION) / NULLIF((
        1 + years.by_own_ages_4
      ), 0)
      ELSE 0
    END
  END AS aged_4,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_5
    ELSE CASE
      WHEN years.by_all_ages_5 IS NULL
      THEN CAST(cells.births_5 AS DOUBLE PRECISION) / NULLIF((
        1 + years.by_own_ages_5
      ), 0)
      ELSE 0
    END
  END AS aged_5,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_6
    ELSE CASE
      WHEN years.by_all_ages_6 IS NULL
      THEN CAST(cells.births_6 AS DOUBLE PRECISION) / NULLIF((
        1 + years.by_own_ages_6
      ), 0)
      ELSE 0
    END
  END AS aged_6,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_7
    ELSE CASE
      WHEN years.by_all_ages_7 IS NULL
      THEN CAST(cells.births_7 AS DOUBLE PRECISION) / NULLIF((
        1 + years.by_own_ages_7
      ), 0)
      ELSE 0
    END
  END AS aged_7,
  CASE
    WHEN years.stratum IS NULL
    THEN cells.births_8
    ELSE CASE
      WHEN years.by_all_ages_8 IS NULL
      THEN CAST(cells.births_8 AS DOUBLE PRECISION) / NULLIF((
        1 + years.by_own_ages_8
      ), 0)
      ELSE 0
    END
  END AS aged_8
FROM tfr__grid_cells AS cells
FULL JOIN tfr__hidden_periods AS hidden
  ON cells.stratum = hidden.stratum AND cells.pool = hidden.year AND cells.part = hidden.part
FULL JOIN tfr__expected_rates AS expected
  ON cells.year = expected.year
  AND cells.part = expected.part
  AND cells.age = expected.age
  AND cells.age_width = expected.age_width
FULL JOIN tfr__stratum_years AS years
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
WHERE
  num_nulls(cells.stratum) = 0
{%- endmacro %}
{# 315dbc4ef89b0f5e #}
{% macro _postgres_filled_cells__marked(call) -%}
SELECT
  *,
  CASE WHEN hides_orderless THEN 0 ELSE aged_0 END AS kept_0,
  aged_1 + CASE WHEN hides_orderless AND first_hidden_order = 1 << 1 THEN aged_0 ELSE 0 END AS kept_1,
  aged_2 + CASE WHEN hides_orderless AND first_hidden_order = 1 << 2 THEN aged_0 ELSE 0 END AS kept_2,
  aged_3 + CASE WHEN hides_orderless AND first_hidden_order = 1 << 3 THEN aged_0 ELSE 0 END AS kept_3,
  aged_4 + CASE WHEN hides_orderless AND first_hidden_order = 1 << 4 THEN aged_0 ELSE 0 END AS kept_4,
  aged_5 + CASE WHEN hides_orderless AND first_hidden_order = 1 << 5 THEN aged_0 ELSE 0 END AS kept_5,
  aged_6 + CASE WHEN hides_orderless AND first_hidden_order = 1 << 6 THEN aged_0 ELSE 0 END AS kept_6,
  aged_7 + CASE WHEN hides_orderless AND first_hidden_order = 1 << 7 THEN aged_0 ELSE 0 END AS kept_7,
  aged_8 + CASE WHEN hides_orderless AND first_hidden_order = 1 << 8 THEN aged_0 ELSE 0 END AS kept_8,
  CASE WHEN hides_orderless THEN 0 ELSE births_0 END AS given_0,
  births_1 + CASE WHEN hides_orderless AND first_hidden_order = 1 << 1 THEN births_0 ELSE 0 END AS given_1,
  births_2 + CASE WHEN hides_orderless AND first_hidden_order = 1 << 2 THEN births_0 ELSE 0 END AS given_2,
  births_3 + CASE WHEN hides_orderless AND first_hidden_order = 1 << 3 THEN births_0 ELSE 0 END AS given_3,
  births_4 + CASE WHEN hides_orderless AND first_hidden_order = 1 << 4 THEN births_0 ELSE 0 END AS given_4,
  births_5 + CASE WHEN hides_orderless AND first_hidden_order = 1 << 5 THEN births_0 ELSE 0 END AS given_5,
  births_6 + CASE WHEN hides_orderless AND first_hidden_order = 1 << 6 THEN births_0 ELSE 0 END AS given_6,
  births_7 + CASE WHEN hides_orderless AND first_hidden_order = 1 << 7 THEN births_0 ELSE 0 END AS given_7,
  births_8 + CASE WHEN hides_orderless AND first_hidden_order = 1 << 8 THEN births_0 ELSE 0 END AS given_8
FROM tfr__filled_cells__joined AS joined
{%- endmacro %}
{# 153008d480bb0b45 #}
{% macro _postgres_filled_cells__hidden_ages(call) -%}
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
{# db2acf6cd1b9e12f #}
{% macro _postgres_filled_cells__blocks(call) -%}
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
    ELSE CAST((
      block.births_0 + (
        block.births_1 + block.births_2 + block.births_3 + block.births_4 + block.births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN block.births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN block.births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN block.births_8 ELSE 0 END
      )
    ) * marked.expected_all AS DOUBLE PRECISION) / NULLIF(block.expected_all, 0)
  END AS filled_all,
  CASE
    WHEN marked.hides_row
    THEN 0
    ELSE COALESCE(CAST(block.births_0 * marked.expected_all AS DOUBLE PRECISION) / NULLIF(block.expected_all, 0), marked.kept_0)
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
FULL JOIN tfr__filled_cells__hidden_ages AS block
  ON marked.is_hidden AND marked.stratum = block.stratum AND marked.pool = block.pool AND marked.part = block.part
WHERE
  num_nulls(marked.stratum) = 0
{%- endmacro %}
{# 9dae10cfa56400e8 #}
{% macro _postgres_filled_cells__pooled(call) -%}
SELECT
  *,
  CAST(CASE WHEN is_hidden_1 THEN held_1 ELSE 0 END + CASE WHEN is_hidden_2 THEN held_2 ELSE 0 END + CASE WHEN is_hidden_3 THEN held_3 ELSE 0 END + CASE WHEN is_hidden_4 THEN held_4 ELSE 0 END + CASE WHEN is_hidden_5 THEN held_5 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 6 THEN CASE WHEN is_hidden_6 THEN held_6 ELSE 0 END ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN CASE WHEN is_hidden_7 THEN held_7 ELSE 0 END ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN CASE WHEN is_hidden_8 THEN held_8 ELSE 0 END ELSE 0 END AS DOUBLE PRECISION) / NULLIF(
    (
      CASE WHEN is_hidden_1 THEN whole_1 ELSE 0 END + CASE WHEN is_hidden_2 THEN whole_2 ELSE 0 END + CASE WHEN is_hidden_3 THEN whole_3 ELSE 0 END + CASE WHEN is_hidden_4 THEN whole_4 ELSE 0 END + CASE WHEN is_hidden_5 THEN whole_5 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 6 THEN CASE WHEN is_hidden_6 THEN whole_6 ELSE 0 END ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN CASE WHEN is_hidden_7 THEN whole_7 ELSE 0 END ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN CASE WHEN is_hidden_8 THEN whole_8 ELSE 0 END ELSE 0 END
    ),
    0
  ) AS of_hidden_orders
FROM tfr__filled_cells__blocks AS blocks
{%- endmacro %}
{# 217bfd9ce7e9ab01 #}
{% macro _postgres_filled_cells__shared_out(call) -%}
SELECT
  *,
  COALESCE(
    own_1 * CASE WHEN is_hidden_1 THEN of_hidden_orders ELSE CAST(held_1 AS DOUBLE PRECISION) / NULLIF(whole_1, 0) END,
    0
  ) AS filled_1,
  COALESCE(
    own_2 * CASE WHEN is_hidden_2 THEN of_hidden_orders ELSE CAST(held_2 AS DOUBLE PRECISION) / NULLIF(whole_2, 0) END,
    0
  ) AS filled_2,
  COALESCE(
    own_3 * CASE WHEN is_hidden_3 THEN of_hidden_orders ELSE CAST(held_3 AS DOUBLE PRECISION) / NULLIF(whole_3, 0) END,
    0
  ) AS filled_3,
  COALESCE(
    own_4 * CASE WHEN is_hidden_4 THEN of_hidden_orders ELSE CAST(held_4 AS DOUBLE PRECISION) / NULLIF(whole_4, 0) END,
    0
  ) AS filled_4,
  COALESCE(
    own_5 * CASE WHEN is_hidden_5 THEN of_hidden_orders ELSE CAST(held_5 AS DOUBLE PRECISION) / NULLIF(whole_5, 0) END,
    0
  ) AS filled_5,
  COALESCE(
    own_6 * CASE WHEN is_hidden_6 THEN of_hidden_orders ELSE CAST(held_6 AS DOUBLE PRECISION) / NULLIF(whole_6, 0) END,
    0
  ) AS filled_6,
  COALESCE(
    own_7 * CASE WHEN is_hidden_7 THEN of_hidden_orders ELSE CAST(held_7 AS DOUBLE PRECISION) / NULLIF(whole_7, 0) END,
    0
  ) AS filled_7,
  COALESCE(
    own_8 * CASE WHEN is_hidden_8 THEN of_hidden_orders ELSE CAST(held_8 AS DOUBLE PRECISION) / NULLIF(whole_8, 0) END,
    0
  ) AS filled_8
FROM tfr__filled_cells__pooled AS pooled
{%- endmacro %}
{# 15ec762f86e5a8dd #}
{% macro _postgres_filled_cells__scaled(call) -%}
SELECT
  *,
  CASE
    WHEN hides_some
    THEN CAST(filled_all - filled_0 AS DOUBLE PRECISION) / NULLIF(
      (
        filled_1 + filled_2 + filled_3 + filled_4 + filled_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN filled_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN filled_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN filled_8 ELSE 0 END
      ),
      0
    )
  END AS scale
FROM tfr__filled_cells__shared_out AS shared_out
{%- endmacro %}
{# 10f708dbce48cf44 #}
{% macro _postgres_filled_cells__applied(call) -%}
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
{% macro _postgres_spread_cells__ordered(call) -%}
SELECT
  *,
  births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END AS births_known
FROM tfr__filled_cells AS filled_cells
{%- endmacro %}
{# 0be8985c7e55655e #}
{% macro _postgres_spread_cells__spread(call) -%}
SELECT
  *,
  births_0 + births_known AS births_all,
  births_1 + births_0 * COALESCE(CAST(births_1 AS DOUBLE PRECISION) / NULLIF(births_known, 0), order_share_1, 0) AS spread_1,
  births_2 + births_0 * COALESCE(CAST(births_2 AS DOUBLE PRECISION) / NULLIF(births_known, 0), order_share_2, 0) AS spread_2,
  births_3 + births_0 * COALESCE(CAST(births_3 AS DOUBLE PRECISION) / NULLIF(births_known, 0), order_share_3, 0) AS spread_3,
  births_4 + births_0 * COALESCE(CAST(births_4 AS DOUBLE PRECISION) / NULLIF(births_known, 0), order_share_4, 0) AS spread_4,
  births_5 + births_0 * COALESCE(CAST(births_5 AS DOUBLE PRECISION) / NULLIF(births_known, 0), order_share_5, 0) AS spread_5,
  births_6 + births_0 * COALESCE(CAST(births_6 AS DOUBLE PRECISION) / NULLIF(births_known, 0), order_share_6, 0) AS spread_6,
  births_7 + births_0 * COALESCE(CAST(births_7 AS DOUBLE PRECISION) / NULLIF(births_known, 0), order_share_7, 0) AS spread_7,
  births_8 + births_0 * COALESCE(CAST(births_8 AS DOUBLE PRECISION) / NULLIF(births_known, 0), order_share_8, 0) AS spread_8
FROM tfr__spread_cells__ordered AS ordered
{%- endmacro %}
{# fad2b9377667fb6a #}
{% macro _postgres_spread_cells__opened(call) -%}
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
{% macro _postgres_spread_cells(call) -%}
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
{# 68a212a6450f8dea #}
{% macro _postgres_cell_findings__pooled(call) -%}
SELECT
  stratum,
  pool,
  part,
  age,
  STRING_AGG(null_finding, '') AS null_finding,
  MIN(age_width) <> MAX(age_width) AS has_two_widths,
  BOOL_AND(is_covered) AS is_covered,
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
{% macro _postgres_cell_findings(call) -%}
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
{# 5e87b8dec7b69615 #}
{% macro _postgres_periods__of_ages(call) -%}
SELECT
  stratum,
  year,
  part,
  NULLIF(CONCAT_WS('', (
    STRING_AGG(null_finding, '')
  ), MAX(period_finding)), '') AS null_finding,
  MAX(note_finding) AS note_finding
FROM tfr__cell_findings AS cell_findings
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# a205c9eaa820c99e #}
{% macro _postgres_tier_labels__applied(call) -%}
SELECT
  *
FROM tfr__stratum_labels AS stratum_labels
UNION ALL
SELECT DISTINCT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  whole AS stratum
FROM tfr__subtotal_strata AS subtotal_strata
{%- endmacro %}
{# 53c6b0696e632b01 #}
{% macro _postgres_periods(call) -%}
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
FULL JOIN tfr__tier_labels AS tier_labels
  ON pooled.stratum = tier_labels.stratum
FULL JOIN tfr__periods__of_ages AS of_ages
  ON pooled.stratum = of_ages.stratum AND pooled.year = of_ages.year AND pooled.part = of_ages.part
WHERE
  num_nulls(pooled.stratum) = 0
{%- endmacro %}
{# 6c18956a9979821b #}
{% macro _postgres_spread_notes(call) -%}
SELECT
  calendar.pool AS year,
  calendar.part
FROM tfr__spread_years AS spread_years
FULL JOIN tfr__calendar AS calendar
  ON spread_years.year = calendar.year AND spread_years.part = calendar.part
WHERE
  COALESCE(spread_years.share > CAST(0.01 AS DOUBLE PRECISION), FALSE)
  AND num_nulls(spread_years.*, calendar.*) = 0
GROUP BY
  calendar.pool,
  calendar.part
{%- endmacro %}
{# 46f726e5b2f9fbb7 #}
{% macro _postgres_own_bands__in_fives(call) -%}
SELECT
  year,
  CASE WHEN BOOL_OR(births_in_fives) THEN 5 ELSE 1 END AS width
FROM tfr__year_totals AS year_totals
GROUP BY
  year
{%- endmacro %}
{# ce4b4174cfeb9277 #}
{% macro _postgres_own_bands__counted(call) -%}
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
FULL JOIN tfr__year_totals AS totals
  ON born.stratum = totals.stratum AND born.year = totals.year AND born.part = totals.part
FULL JOIN tfr__own_bands__in_fives AS in_fives
  ON born.year = in_fives.year
WHERE
  COALESCE(born.source = 'births' AND (
    NOT born.age IS NULL OR totals.counts_ageless = 1
  ), FALSE)
  AND num_nulls(born.stratum, totals.stratum, in_fives.*) = 0
{%- endmacro %}
{# b9cb84d22fc02d3b #}
{% macro _postgres_own_bands__aged(call) -%}
SELECT
  born.*,
  years.pool,
  years.coded_order,
  CASE
    WHEN born.age IS NULL
    THEN 9
    ELSE CASE
      WHEN born.age < 20
      THEN 1
      WHEN born.age >= 40
      THEN 6
      ELSE (CAST(born.age AS INTEGER) / CAST(5 AS INTEGER)) - 2
    END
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
FULL JOIN tfr__stratum_years AS years
  ON born.stratum = years.stratum AND born.year = years.year AND born.part = years.part
WHERE
  COALESCE(
    NOT COALESCE(
      (
        {{ call.sql.min_age }} >= 16 AND born.age + COALESCE(born.width, 1) <= {{ call.sql.min_age }}
      )
      OR (
        {{ call.sql.max_age }} <= 43 AND born.age > {{ call.sql.max_age }}
      ),
      FALSE
    ),
    FALSE
  )
  AND num_nulls(born.stratum, years.stratum) = 0
{%- endmacro %}
{# 595a5ae0d0c5d270 #}
{% macro _postgres_own_bands(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  band,
  BOOL_AND(
    age IS NULL
    OR band = CASE
      WHEN (
        age + width - 1
      ) < 20
      THEN 1
      WHEN (
        age + width - 1
      ) >= 40
      THEN 6
      ELSE (CAST((age + width - 1) AS INTEGER) / CAST(5 AS INTEGER)) - 2
    END
  ) AS is_within,
  SUM(births_all) AS registered,
  SUM((
    age + CAST(width AS DOUBLE PRECISION) / 2
  ) * births_all) AS registered_ages,
  SUM(spread) AS births_all,
  SUM((
    age + CAST(width AS DOUBLE PRECISION) / 2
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
{# 858d646cdd4a0464 #}
{% macro _postgres_cells(call) -%}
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
  CASE
    WHEN NOT from_survey
    THEN CAST(CAST(exposure AS DOUBLE PRECISION) / NULLIF(duration, 0) AS DOUBLE PRECISION) / NULLIF(age_width, 0)
  END AS cohort_size,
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
{# c6806c8238a6e41e #}
{% macro _postgres_birth_traits__reported(call) -%}
SELECT
  years.stratum,
  years.pool AS year,
  years.part,
  BOOL_OR(years.has_orders) AS has_orders,
  COALESCE(SUM(year_totals.exposure), 0) AS women,
  BOOL_AND(
    years.is_whole_pool
    AND NOT years.has_rates
    AND COALESCE(
      years.null_finding = '<<year_without_women>>'
      OR (strpos(years.null_finding, '<<stratum_lacks_women>>') > 0)
      OR (strpos(years.null_finding, '<<stratum_lacks_ages>>') > 0),
      TRUE
    )
  )
  AND NOT COALESCE(BOOL_OR(year_totals.has_missing), FALSE) AS has_all_births,
  NULLIF(
    CONCAT_WS(
      '',
      CASE WHEN BOOL_OR(year_totals.has_missing) THEN '<<missing_value>>' END,
      CASE WHEN BOOL_OR(year_totals.births_all > 0 AND year_totals.aged_all = 0) THEN '<<no_known_age>>' END
    ),
    ''
  ) AS findings
FROM tfr__stratum_years AS years
FULL JOIN tfr__year_totals AS year_totals
  ON years.stratum = year_totals.stratum AND years.year = year_totals.year AND years.part = year_totals.part
WHERE
  num_nulls(years.stratum) = 0
GROUP BY
  years.stratum,
  years.pool,
  years.part
{%- endmacro %}
{# 268ceeaad1721366 #}
{% macro _postgres_birth_traits(call) -%}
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
FULL JOIN tfr__child_counts AS born
  ON reported.stratum = born.stratum AND reported.year = born.year AND reported.part = born.part
WHERE
  num_nulls(reported.stratum) = 0
{%- endmacro %}
{# 564d60a334771a4f #}
{% macro _postgres_split_levels__given(call) -%}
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
{# 4ac5c8e9dc914755 #}
{% macro _postgres_split_levels__labelled(call) -%}
SELECT
  stratum_labels.stratum,
  given.year,
  '<>' || split_names.name AS kind,
  TRIM(SPLIT_PART(SPLIT_PART(given.levels, '<>' || split_names.name || '=', 2), '<>', 1)) AS label,
  CASE WHEN given.age >= 15 AND given.age + COALESCE(given.age_width, 1) <= 45 THEN given.women END AS women
FROM tfr__split_levels__given AS given
FULL JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}ARRAY[given.strata_{{ n }}] = ARRAY[stratum_labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
CROSS JOIN tfr__split_names AS split_names
WHERE
  COALESCE(given.age + COALESCE(given.age_width, 1) > 15 AND given.age < 45, FALSE)
  AND num_nulls(given.*, stratum_labels.*) = 0
{%- endmacro %}
{# d4b1204547942acb #}
{% macro _postgres_split_levels__women(call) -%}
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
FULL JOIN tfr__counted_in AS counted_in
  ON labelled.stratum = counted_in.stratum
FULL JOIN tfr__calendar AS calendar
  ON labelled.year = calendar.year
WHERE
  COALESCE(labelled.label <> '', FALSE) AND num_nulls(labelled.stratum, counted_in.stratum, calendar.*) = 0
GROUP BY
  counted_in.whole,
  calendar.pool,
  calendar.part,
  labelled.kind,
  labelled.label
{%- endmacro %}
{# 0a767dad5ffdbd6c #}
{% macro _postgres_no_hidden_levels(call) -%}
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
{# c824a8fbb9f875da #}
{% macro _postgres_hidden_levels__applied(call) -%}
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
  CASE
    WHEN COALESCE(heads < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION), FALSE)
    THEN 'small'
    ELSE 'line'
  END AS reason
FROM tfr__area_rows AS area_rows
WHERE
  hides_row
{%- endmacro %}
{# 0c2559484d558175 #}
{% macro _postgres_split_levels__listed(call) -%}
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
FULL JOIN tfr__table_levels AS levels
  ON periods.year = levels.year AND periods.part = levels.part
FULL JOIN tfr__split_counts AS born
  ON periods.stratum = born.stratum
  AND levels.year = born.year
  AND levels.part = born.part
  AND levels.kind = '<>' || born.name
  AND levels.given_label = born.label
FULL JOIN tfr__split_levels__women AS women
  ON periods.stratum = women.stratum
  AND levels.year = women.year
  AND levels.part = women.part
  AND levels.kind = women.kind
  AND levels.given_label = women.label
FULL JOIN tfr__hidden_levels AS hidden
  ON periods.stratum = hidden.stratum
  AND levels.year = hidden.year
  AND levels.part = hidden.part
  AND levels.kind = hidden.kind
  AND levels.level = hidden.level
WHERE
  COALESCE(NOT levels.given_label IS NULL, FALSE) AND num_nulls(periods.stratum, levels.*) = 0
{%- endmacro %}
{# 396ab76129811e91 #}
{% macro _postgres_split_levels(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  births_all,
  births_all * COALESCE(
    CAST(SUM(births_all) OVER one_split AS DOUBLE PRECISION) / NULLIF((
      SUM(births_all - to_spread) OVER one_split
    ), 0),
    1
  ) AS spread_births,
  women
FROM tfr__split_levels__listed AS listed
WINDOW one_split AS (PARTITION BY stratum, year, part, kind)
{%- endmacro %}
{# b16d6716c8326470 #}
{% macro _postgres_check_option_guard(call) -%}
SELECT
  error_finding AS error_finding
FROM tfr__option_guard AS option_guard
{%- endmacro %}
{# 8d537c39e5c2a365 #}
{% macro _postgres_check_refusals__in_rows(call) -%}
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
{# 0ef5e83bc22f1e7d #}
{% macro _postgres_year_totals__summed_v2(call) -%}
SELECT
  stratum,
  year,
  part,
  BOOL_OR(source = 'births') AS has_births,
  BOOL_OR(is_women) AS has_women,
  BOOL_OR(source = 'census') AS has_census,
  BOOL_OR(source = 'census' AND NOT age IS NULL) AS has_census_women,
  BOOL_OR(is_registry) AS is_registry,
  BOOL_OR(has_rates) AS has_rates,
  BOOL_OR(has_exposure) AS has_exposure,
  BOOL_OR(from_survey) AS from_survey,
  SUM(births_all) AS births_all,
  MIN(NULLIF(births_all, 0)) AS least_births,
  BOOL_OR(is_registry)
  AND (
    COUNT(NULLIF(births_all, 0)) >= 20
    AND MIN(NULLIF(births_all, 0)) < MAX(births_all)
    AND BOOL_AND((
      births_all = 2 * FLOOR(CAST(births_all AS DOUBLE PRECISION) / 2)
    ))
    AND NOT BOOL_AND((
      births_all = 4 * FLOOR(CAST(births_all AS DOUBLE PRECISION) / 4)
    ))
    AND NOT BOOL_AND((
      births_all = 5 * FLOOR(CAST(births_all AS DOUBLE PRECISION) / 5)
    ))
  ) AS is_doubled,
  BOOL_AND((
    births_all = 2 * FLOOR(CAST(births_all AS DOUBLE PRECISION) / 2)
  )) AS is_even,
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
  BOOL_OR(source = 'births' AND is_missing) AS has_missing,
  BOOL_OR(source = 'births' AND is_missing AND age IS NULL) AS has_ageless_missing,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  MAX(CASE WHEN source = 'births' THEN highest END) AS highest_order,
  MAX(CASE WHEN source = 'population' THEN highest END) AS highest_parity,
  MAX(CASE WHEN source = 'census' THEN highest END) AS highest_census_parity,
  SUM(looks_like_total) AS looks_like_total,
  CASE
    WHEN BOOL_OR(is_women AND age >= 8 AND MOD(age, 5) <> 0)
    THEN 0
    ELSE COUNT(CASE WHEN is_women AND age >= 8 THEN 1 END)
  END >= 5 AS women_in_fives,
  CASE
    WHEN BOOL_OR((
      source = 'births' AND age_width IS NULL
    ) AND age >= 8 AND MOD(age, 5) <> 0)
    THEN 0
    ELSE COUNT(CASE WHEN (
      source = 'births' AND age_width IS NULL
    ) AND age >= 8 THEN 1 END)
  END AS birth_ages_in_fives,
  CASE
    WHEN BOOL_OR((
      source = 'census' AND age_width IS NULL
    ) AND age >= 8 AND MOD(age, 5) <> 0)
    THEN 0
    ELSE COUNT(CASE WHEN (
      source = 'census' AND age_width IS NULL
    ) AND age >= 8 THEN 1 END)
  END >= 4
  OR BOOL_OR(source = 'census' AND age BETWEEN 15 AND 44 AND age_width > 1) AS has_grouped_census,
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
{# 26cbbdf5db4f9571 #}
{% macro _postgres_age_spans__listed_v2(call) -%}
SELECT
  tallies.year,
  years.layout,
  tallies.is_women,
  tallies.age,
  COALESCE(tallies.age_width, CASE WHEN NOT tallies.is_women THEN 1 WHEN years.women_in_fives THEN 5 END) AS width,
  BOOL_OR(tallies.is_women AND (
    tallies.exposure > 0 OR tallies.is_missing
  )) AS has_women,
  BOOL_OR(years.births_in_fives) AS births_in_fives
FROM tfr__own_tallies AS tallies
FULL JOIN tfr__year_totals AS years
  ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
WHERE
  COALESCE(tallies.source <> 'census' AND NOT tallies.age IS NULL AND years.year_has_births, FALSE)
  AND num_nulls(tallies.stratum, years.stratum) = 0
GROUP BY
  1,
  2,
  3,
  4,
  5
{%- endmacro %}
{# 821401d207839d7c #}
{% macro _postgres_settings_v2(call) -%}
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
        mean_weight BETWEEN CAST(3.02 AS DOUBLE PRECISION) AND CAST(3.8 AS DOUBLE PRECISION)
        OR mean_weight BETWEEN CAST(6.7 AS DOUBLE PRECISION) AND CAST(8.3 AS DOUBLE PRECISION)
        OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END > CAST(0.016 AS DOUBLE PRECISION) * mean_weight
      AND NOT from_survey
      AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)babys_weight(\W|$)'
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
{# e65945e46e12b94f #}
{% macro _postgres_check_refusals__placed(call) -%}
SELECT
  labels.stratum,
  in_rows.source,
  in_rows.year,
  in_rows.age,
  in_rows.row_count,
  in_rows.error_finding
FROM tfr__check_refusals__in_rows AS in_rows
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[in_rows.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  num_nulls(in_rows.*, labels.*) = 0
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
{# 344fbc1a2bcedee1 #}
{% macro _postgres_check_refusals(call) -%}
SELECT
  stratum,
  error_finding AS finding,
  source,
  year,
  age,
  CAST(row_count AS DOUBLE PRECISION) AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_refusals__placed AS placed
{%- endmacro %}
{# 8aa44ea761365dab #}
{% macro _postgres_check_values__orders(call) -%}
SELECT
  settings.has_orders,
  coded_order.birth_order AS coded_order
FROM tfr__settings AS settings
CROSS JOIN tfr__coded_order AS coded_order
{%- endmacro %}
{# 2a5d46029900b50c #}
{% macro _postgres_check_values__marked(call) -%}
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
{# 3890d39feb264536 #}
{% macro _postgres_check_values__summed(call) -%}
SELECT
  labels.stratum,
  marked.year,
  marked.finding,
  marked.detail,
  BOOL_OR(marked.has_rates) AS has_rates,
  SUM(marked.amount) AS amount
FROM tfr__check_values__marked AS marked
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[marked.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE(NOT marked.finding IS NULL, FALSE) AND num_nulls(marked.*, labels.*) = 0
GROUP BY
  labels.stratum,
  marked.year,
  marked.finding,
  marked.detail
{%- endmacro %}
{# 3a80ba4ab838f6f3 #}
{% macro _postgres_check_values__yearly(call) -%}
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
{# 5f2781bb3c73e4ea #}
{% macro _postgres_check_values(call) -%}
SELECT
  summed.stratum,
  summed.finding,
  'births' AS source,
  summed.year,
  CAST(NULL AS INT) AS age,
  CASE WHEN NOT summed.has_rates THEN summed.amount END AS affected,
  CAST(SUM(summed.amount) OVER (PARTITION BY summed.stratum, summed.year, summed.finding) AS DOUBLE PRECISION) / NULLIF(yearly.births_all, 0) AS share,
  summed.detail
FROM tfr__check_values__summed AS summed
FULL JOIN tfr__check_values__yearly AS yearly
  ON summed.stratum = yearly.stratum AND summed.year = yearly.year
WHERE
  COALESCE(
    NOT COALESCE(
      (
        yearly.has_age_totals AND summed.finding IN ('<<unknown_age>>', '<<age_code>>')
      )
      OR (
        yearly.has_order_totals AND summed.finding IN ('<<unknown_order>>', '<<order_code>>')
      ),
      FALSE
    ),
    FALSE
  )
  AND num_nulls(summed.stratum) = 0
{%- endmacro %}
{# 701e8bd951509b58 #}
{% macro _postgres_own_years__wanted_v2(call) -%}
SELECT
  in_use.stratum,
  in_use.has_undated_births OR in_use.undated_share > CAST(0.005 AS DOUBLE PRECISION) / 5 AS has_undated_births,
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
{# 33d34b76b49a75d7 #}
{% macro _postgres_grouped_cells__folded_v2(call) -%}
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
FULL JOIN tfr__year_totals AS years
  ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
WHERE
  num_nulls(tallies.stratum, years.stratum) = 0
{%- endmacro %}
{# d16a12cc6e575dea #}
{% macro _postgres_check_cells__outside(call) -%}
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
FULL JOIN tfr__own_years AS years
  ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
FULL JOIN tfr__age_groups AS age_groups
  ON years.year = age_groups.year
  AND years.layout = age_groups.layout
  AND tallies.is_women = age_groups.is_women
  AND tallies.age = age_groups.age
WHERE
  COALESCE(
    tallies.source = 'births'
    AND NOT tallies.age IS NULL
    AND tallies.births_all > 0
    AND years.null_finding IS NULL
    AND NOT COALESCE(age_groups.is_inside, FALSE),
    FALSE
  )
  AND num_nulls(tallies.stratum, years.stratum) = 0
{%- endmacro %}
{# cb4f888b3fc1f25a #}
{% macro _postgres_check_cells(call) -%}
SELECT
  stratum,
  finding,
  'births' AS source,
  year,
  age,
  CASE WHEN NOT has_rates THEN births_all END AS affected,
  CAST(SUM(births_all) OVER (PARTITION BY stratum, year, part, finding) AS DOUBLE PRECISION) / NULLIF(births_of_period, 0) AS share,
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
  CAST(NULL AS DOUBLE PRECISION) AS share,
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
{# 42b740fdc65f8547 #}
{% macro _postgres_check_repeats__weighed(call) -%}
SELECT
  *,
  2 * (
    SUM(CASE WHEN row_count > 1 THEN amount END) OVER one_year
  ) < (
    SUM(amount) OVER one_year
  )
  OR 2 * (
    SUM(CASE WHEN is_copy THEN amount ELSE 0 END) OVER one_year
  ) > (
    SUM(amount) OVER one_year
  ) AS stands_out,
  2 * (
    SUM(CASE WHEN has_total THEN amount ELSE 0 END) OVER one_year
  ) > (
    SUM(amount) OVER one_year
  ) AS has_totals
FROM tfr__repeated_rows AS repeated_rows
WINDOW one_year AS (PARTITION BY source, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, year)
{%- endmacro %}
{# ceb25dd7a4516166 #}
{% macro _postgres_check_repeats(call) -%}
SELECT
  CASE WHEN weighed.stands_out THEN labels.stratum END AS stratum,
  CASE WHEN weighed.stands_out THEN '<<repeated_keys>>' ELSE '<<summed_rows>>' END AS finding,
  weighed.source,
  weighed.year,
  CASE WHEN weighed.stands_out THEN weighed.age END AS age,
  weighed.row_count - 1 AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_repeats__weighed AS weighed
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[weighed.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE(weighed.row_count > 1 AND NOT weighed.has_totals, FALSE) AND num_nulls(weighed.*, labels.*) = 0
{%- endmacro %}
{# 5100fcad7769a20b #}
{% macro _postgres_summed_columns(call) -%}
SELECT DISTINCT
  source,
  year,
  dimension
FROM tfr__added_labels AS added_labels
WHERE
  is_stacked AND kind <> 'month'
{%- endmacro %}
{# a4faa47ac911e3d1 #}
{% macro _postgres_check_levels(call) -%}
SELECT
  CAST(NULL AS INT) AS stratum,
  '<<summed_rows>>' AS finding,
  source,
  year,
  CAST(NULL AS INT) AS age,
  CAST(NULL AS DOUBLE PRECISION) AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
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
  CAST(NULL AS DOUBLE PRECISION) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__year_totals AS year_totals
WHERE
  is_registry AND ABS(mean_weight - 1) > CAST(1e-9 AS DOUBLE PRECISION)
{%- endmacro %}
{# 1aabb83a5bbc7f25 #}
{% macro _postgres_check_totals__yearly(call) -%}
SELECT
  stratum,
  year,
  SUM(births_all) AS births_all,
  SUM(CASE WHEN counts_ageless = 0 THEN aged_all END) AS totals_of_ages,
  SUM(CASE WHEN counts_orderless = 0 THEN aged_all END) AS totals_of_orders,
  (
    BOOL_OR(has_rates) OR SUM(births_all) >= 100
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
    )) <= CAST(0.002 AS DOUBLE PRECISION) * (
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
{# 52de63cec2bf4efb #}
{% macro _postgres_check_totals__judged(call) -%}
SELECT
  *,
  AVG(CAST(CASE WHEN is_half_of_all THEN 1 ELSE 0 END AS DOUBLE PRECISION)) OVER (PARTITION BY stratum) > CAST(0.5 AS DOUBLE PRECISION) AS is_total
FROM tfr__check_totals__yearly AS yearly
{%- endmacro %}
{# c93ba9a4ac2304e4 #}
{% macro _postgres_check_totals__matched(call) -%}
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
{# b90d6eb4b9d18dc2 #}
{% macro _postgres_check_totals(call) -%}
SELECT
  stratum,
  finding,
  'births' AS source,
  year,
  CAST(NULL AS INT) AS age,
  affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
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
  CAST(NULL AS DOUBLE PRECISION) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__left_out_levels AS chosen
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[chosen.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE(NOT chosen.left_out IS NULL, FALSE) AND num_nulls(chosen.*, labels.*) = 0
GROUP BY
  labels.stratum,
  chosen.left_out,
  chosen.source,
  chosen.year
{%- endmacro %}
{# 68eaf024f8cb7b23 #}
{% macro _postgres_check_years__listed(call) -%}
SELECT
  year,
  LEAD(year) OVER (ORDER BY year ASC) AS next_year
FROM tfr__own_calendar AS calendar
GROUP BY
  year
{%- endmacro %}
{# a800106ddd216dc7 #}
{% macro _postgres_check_years__skipped(call) -%}
SELECT
  (generate_series(CAST((year + 1) AS INTEGER), CAST((next_year - 1) AS INTEGER), 1)) AS year
FROM tfr__check_years__listed AS listed
WHERE
  next_year > year + 1
{%- endmacro %}
{# 6af515612554bc89 #}
{% macro _postgres_check_years__sided(call) -%}
SELECT
  years.stratum,
  years.year,
  years.null_finding,
  years.has_rates,
  COALESCE(totals.births_all, 0) AS births_all,
  BOOL_OR(COALESCE(totals.has_births, FALSE)) OVER (PARTITION BY years.stratum) AS ever_has_births,
  BOOL_OR(COALESCE(totals.exposure > 0, FALSE)) OVER (PARTITION BY years.stratum) AS ever_has_women,
  BOOL_OR(totals.exposure > 0) OVER (PARTITION BY years.year) AS year_has_women,
  BOOL_OR(totals.exposure > 0) OVER () AS has_any_women,
  SUM(totals.births_all) OVER (PARTITION BY years.year, years.part) AS births_everywhere
FROM tfr__own_years AS years
FULL JOIN tfr__year_totals AS totals
  ON years.stratum = totals.stratum AND years.year = totals.year AND years.part = totals.part
WHERE
  num_nulls(years.stratum) = 0
{%- endmacro %}
{# a6e9f38d61795712 #}
{% macro _postgres_check_years__named(call) -%}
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
{# 403bf6d438825888 #}
{% macro _postgres_check_years(call) -%}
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
    THEN CAST(1 AS DOUBLE PRECISION) / NULLIF(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END, 0)
    WHEN NOT has_rates
    THEN births_all
  END AS affected,
  CASE
    WHEN finding = '<<stratum_without_women>>'
    THEN CAST(births_all AS DOUBLE PRECISION) / NULLIF(births_everywhere, 0)
  END AS share,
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
  CAST(NULL AS DOUBLE PRECISION) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_years__skipped AS skipped
{%- endmacro %}
{# 6fdfe8397e85b8ba #}
{% macro _postgres_counted_shares__ranked_v2(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  CAST(women_1 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_1,
  CAST(women_2 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_2,
  CAST(women_3 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_3,
  CAST(women_4 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_4,
  CAST(women_5 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_5,
  CAST(women_6 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_6,
  CAST(women_7 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_7,
  CAST(women_8 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_8,
  ROW_NUMBER() OVER (PARTITION BY stratum, year, part, age ORDER BY source ASC) AS preference
FROM tfr__own_tallies AS tallies
WHERE
  women_0 > 0 AND NOT is_missing AND COALESCE(age_width, 1) = 1
{%- endmacro %}
{# dc865f454a860c2d #}
{% macro _postgres_grid_cells_v2(call) -%}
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
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)empty_ages(\W|$)'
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
    ) > 2 * CAST(0.005 AS DOUBLE PRECISION) * years.births_all,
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
FULL JOIN tfr__age_grid AS age_grid
  ON years.year = age_grid.year AND years.layout = age_grid.layout
FULL JOIN tfr__grid_cells__summed AS summed
  ON years.stratum = summed.stratum
  AND years.year = summed.year
  AND years.part = summed.part
  AND age_grid.age = summed.age
WHERE
  num_nulls(years.stratum) = 0
{%- endmacro %}
{# 06fab089ee2812d9 #}
{% macro _postgres_spread_cells__ordered_v2(call) -%}
SELECT
  *,
  births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END AS births_known
FROM tfr__grid_cells AS filled_cells
{%- endmacro %}
{# 6f3d51a16320fac5 #}
{% macro _postgres_check_ages__named(call) -%}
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
{# 3e3ba4e049b2ccff #}
{% macro _postgres_check_ages__uncovered(call) -%}
SELECT
  years.year,
  years.layout,
  BOOL_OR(years.has_rates) AS has_rates,
  (generate_series(CAST(CAST(GREATEST({{ call.sql.min_age }}, 15) AS INT) AS INTEGER), CAST(CAST(LEAST({{ call.sql.max_age }}, 44) AS INT) AS INTEGER), 1)) AS age
FROM tfr__own_years AS years
FULL JOIN tfr__age_grid AS age_grid
  ON years.year = age_grid.year AND years.layout = age_grid.layout
WHERE
  COALESCE(
    COALESCE((strpos(years.null_finding, '<<ages_without_births>>') > 0), TRUE)
    AND age_grid.position = 1
    AND NOT age_grid.is_covered,
    FALSE
  )
  AND num_nulls(years.*, age_grid.*) = 0
GROUP BY
  years.year,
  years.layout
{%- endmacro %}
{# 7144a2ccefd9c6e6 #}
{% macro _postgres_check_ages__lacking(call) -%}
SELECT
  uncovered.year,
  uncovered.age,
  BOOL_OR(uncovered.has_rates) AS has_rates
FROM tfr__check_ages__uncovered AS uncovered
FULL JOIN tfr__age_groups AS spans
  ON uncovered.year = spans.year AND uncovered.layout = spans.layout
WHERE
  num_nulls(uncovered.*, spans.*) = 0
GROUP BY
  uncovered.year,
  uncovered.layout,
  uncovered.age
HAVING
  NOT BOOL_OR(spans.core_ages > 0 AND uncovered.age >= spans.age AND uncovered.age < spans.age + spans.own_width)
{%- endmacro %}
{# 139b6c84e1b74476 #}
{% macro _postgres_check_ages(call) -%}
SELECT
  stratum,
  finding,
  'population' AS source,
  year,
  age,
  CASE WHEN finding = null_finding THEN births_all ELSE 1 END AS affected,
  CASE WHEN finding = null_finding THEN CAST(births_all AS DOUBLE PRECISION) / NULLIF(births_of_period, 0) END AS share,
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
  CAST(NULL AS DOUBLE PRECISION) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__schedule_findings AS schedule_findings
WHERE
  (strpos(null_finding, '<<ages_without_births>>') > 0)
UNION ALL
SELECT
  CAST(NULL AS INT) AS stratum,
  '<<missing_ages>>' AS finding,
  CASE WHEN BOOL_OR(has_rates) THEN 'births' ELSE 'population' END AS source,
  year,
  age,
  1 AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
  CAST(NULL AS TEXT) AS detail
FROM tfr__check_ages__lacking AS lacking
GROUP BY
  year,
  age
{%- endmacro %}
{# 0161495ac3e0e12f #}
{% macro _postgres_check_jumps__sizes(call) -%}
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
FULL JOIN tfr__own_calendar AS calendar
  ON totals.year = calendar.year AND totals.part = calendar.part
CROSS JOIN tfr__numbers AS numbers
WHERE
  COALESCE(NOT totals.from_survey AND numbers.n <= 1, FALSE) AND num_nulls(totals.*, calendar.*) = 0
{%- endmacro %}
{# fa2470d8f797629c #}
{% macro _postgres_check_jumps__paired(call) -%}
SELECT
  *,
  LAG(year) OVER yearly AS earlier_year,
  LAG(amount) OVER yearly AS earlier,
  amount * mean_weight + (
    LAG(amount * mean_weight) OVER yearly
  ) AS variance
FROM tfr__check_jumps__sizes AS sizes
WINDOW yearly AS (PARTITION BY stratum, part, of_women ORDER BY year ASC)
{%- endmacro %}
{# 85e00eae7714e1bb #}
{% macro _postgres_check_jumps(call) -%}
SELECT
  stratum,
  CASE WHEN of_women THEN '<<women_jump>>' ELSE '<<births_jump>>' END AS finding,
  CASE WHEN of_women THEN 'population' ELSE 'births' END AS source,
  year,
  CAST(NULL AS INT) AS age,
  CASE WHEN NOT has_rates THEN ABS(amount - earlier) END AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
  CASE WHEN amount > earlier THEN '+' ELSE '-' END || CAST(CAST(FLOOR(
    LEAST((
      100 * ABS(CAST(amount AS DOUBLE PRECISION) / NULLIF(earlier, 0) - 1)
    ), CAST(1e15 AS DOUBLE PRECISION)) + CAST(0.5 AS DOUBLE PRECISION)
  ) AS BIGINT) AS TEXT) || '% in ' || CAST(year AS TEXT) AS detail
FROM tfr__check_jumps__paired AS paired
WHERE
  earlier_year = year - 1
  AND amount > 0
  AND earlier > 0
  AND ABS(amount - earlier) > CASE WHEN of_women THEN CAST(0.1 AS DOUBLE PRECISION) ELSE CAST(0.25 AS DOUBLE PRECISION) END * LEAST(amount, earlier)
  AND (
    POWER((
      amount - earlier
    ), 2) > 25 * variance
  )
{%- endmacro %}
{# e408bdeffc96657a #}
{% macro _postgres_check_cohorts__followed(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  year - age AS cohort,
  CAST(duration * births_1 AS DOUBLE PRECISION) / NULLIF(exposure, 0) AS first_births,
  CAST(duration * duration * squares_1 AS DOUBLE PRECISION) / NULLIF((
    exposure * exposure
  ), 0) AS variance,
  CAST(exposure AS DOUBLE PRECISION) / NULLIF(duration, 0) AS women,
  LAG(CAST(exposure AS DOUBLE PRECISION) / NULLIF(duration, 0)) OVER along AS women_before,
  LAG(year) OVER along AS year_before
FROM tfr__spread_cells AS spread_cells
WHERE
  has_single_ages AND age_width = 1 AND period_has_rates AND null_finding IS NULL
WINDOW along AS (PARTITION BY stratum, year - age, part ORDER BY year ASC)
{%- endmacro %}
{# 6e50cc998d129e6b #}
{% macro _postgres_check_cohorts__exceeding(call) -%}
SELECT
  stratum,
  cohort,
  CAST(CAST(FLOOR(LEAST((
    100 * SUM(first_births)
  ), CAST(1e15 AS DOUBLE PRECISION)) + CAST(0.5 AS DOUBLE PRECISION)) AS BIGINT) AS TEXT) AS hundredths
FROM tfr__check_cohorts__followed AS followed
GROUP BY
  stratum,
  cohort
HAVING
  (
    (
      SUM(first_births)
    ) > CAST(1.001 AS DOUBLE PRECISION) + 3 * SQRT(GREATEST(COALESCE(SUM(variance), 0), 0))
  )
{%- endmacro %}
{# 8b95ce307caea97b #}
{% macro _postgres_check_cohorts(call) -%}
SELECT
  stratum,
  '<<too_many_first_births>>' AS finding,
  'births' AS source,
  CAST(NULL AS INT) AS year,
  CAST(NULL AS INT) AS age,
  1 AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
  SUBSTRING(hundredths FROM 1 FOR LENGTH(hundredths) - 2) || '.' || SUBSTRING(hundredths FROM LENGTH(hundredths) - 1) || ' a woman born in ' || CAST(cohort AS TEXT) AS detail
FROM tfr__check_cohorts__exceeding AS exceeding
UNION ALL
SELECT
  stratum,
  '<<cohort_jump>>' AS finding,
  'population' AS source,
  year,
  age,
  ABS(women - women_before) AS affected,
  CAST(NULL AS DOUBLE PRECISION) AS share,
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
{% macro _postgres_findings(call) -%}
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
{# 4543b5fdd0349f68 #}
{% macro _postgres_periods__pooled_v2(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  MAX(open_order) AS open_order,
  NOT BOOL_OR(
    has_rates
    OR COALESCE(
      (strpos(null_finding, '<<doubtful_total>>') > 0)
      OR (strpos(null_finding, '<<total_rows>>') > 0)
      OR (strpos(null_finding, '<<levels_overlap>>') > 0)
      OR (strpos(null_finding, '<<repeated_rows>>') > 0)
      OR (strpos(null_finding, '<<several_versions>>') > 0)
      OR (strpos(null_finding, '<<both_repeated>>') > 0)
      OR (strpos(null_finding, '<<equal_parts>>') > 0)
      OR (strpos(null_finding, '<<cumulative_months>>') > 0),
      FALSE
    )
  ) AS has_counts,
  BOOL_OR(from_survey) AS from_survey,
  BOOL_AND(orders_known) AS orders_known,
  SUM(births_all) AS births_given,
  NULLIF(
    CONCAT_WS('', (
      STRING_AGG(null_finding, '')
    ), CASE WHEN NOT BOOL_AND(is_whole_pool) THEN '<<incomplete_pool>>' END),
    ''
  ) AS null_finding,
  NULLIF(
    CONCAT_WS(
      '',
      (
        STRING_AGG(note_finding, '')
      ),
      (
        STRING_AGG(parity_finding, '')
      ),
      CASE
        WHEN COALESCE(
          (
            SUM(
              (
                stratum_years.ageless_all + CASE WHEN stratum_years.orders_known THEN stratum_years.orderless_aged ELSE 0 END
              )
            )
          ) > 2 * CAST(0.005 AS DOUBLE PRECISION) * (
            SUM(births_all)
          ),
          FALSE
        )
        THEN '<<many_unknowns>>'
      END,
      CASE WHEN BOOL_OR(has_undated_births) THEN '<<unknown_year>>' END,
      CASE
        WHEN NOT BOOL_OR(has_orders)
        THEN '<<no_order>>'
        WHEN NOT BOOL_AND(has_most_orders)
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
{# b96ef542f34cfdd1 #}
{% macro _postgres_periods_v2(call) -%}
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
FULL JOIN tfr__stratum_labels AS tier_labels
  ON pooled.stratum = tier_labels.stratum
FULL JOIN tfr__periods__of_ages AS of_ages
  ON pooled.stratum = of_ages.stratum AND pooled.year = of_ages.year AND pooled.part = of_ages.part
WHERE
  num_nulls(pooled.stratum) = 0
{%- endmacro %}
{# 2d85ec027e83acc2 #}
{% macro _postgres_known_counts_v2(call) -%}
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
      OR counts.amount > CAST(1e300 AS DOUBLE PRECISION)
      OR (
        counts.has_rates AND counts.amount > 1
      )
      OR counts.birth_order < 1
      THEN CASE
        WHEN counts.least_amount < 0
        THEN '<<negative_births>>'
        WHEN counts.amount > CAST(1e300 AS DOUBLE PRECISION)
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
{# f318edf6b376b224 #}
{% macro _postgres_input_cells_v2(call) -%}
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
  CAST(NULL AS DOUBLE PRECISION) AS women_0,
  CAST(NULL AS DOUBLE PRECISION) AS women_1,
  CAST(NULL AS DOUBLE PRECISION) AS women_2,
  CAST(NULL AS DOUBLE PRECISION) AS women_3,
  CAST(NULL AS DOUBLE PRECISION) AS women_4,
  CAST(NULL AS DOUBLE PRECISION) AS women_5,
  CAST(NULL AS DOUBLE PRECISION) AS women_6,
  CAST(NULL AS DOUBLE PRECISION) AS women_7,
  CAST(NULL AS DOUBLE PRECISION) AS women_8,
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
FULL JOIN tfr__summed_exposure AS summed
  ON {% for n in call.strata %}ARRAY[born.strata_{{ n }}] = ARRAY[summed.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND born.year = summed.year
  AND born.part = summed.part
  AND born.age = summed.age
WHERE
  num_nulls(born.*) = 0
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
{# eef40d90c4043d05 #}
{% macro _postgres_year_totals_v2(call) -%}
SELECT
  stratum,
  year,
  part,
  has_births,
  BOOL_OR(has_births) OVER (PARTITION BY year, part) AS year_has_births,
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
  COALESCE(CAST(squares_all AS DOUBLE PRECISION) / NULLIF(births_all, 0), 1) AS mean_weight,
  least_births,
  is_doubled
  OR (
    is_registry
    AND births_all > 0
    AND (
      BOOL_AND(is_even) OVER peers
    )
    AND (
      MIN(least_births) OVER peers
    ) = 2
    AND (
      SUM(filled_ages) OVER peers
    ) >= 20
    AND (
      SUM(births_all - 2 * filled_ages) OVER peers
    ) > 0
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
              CAST(squares_all AS DOUBLE PRECISION) / NULLIF(births_all, 0)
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
              CAST(squares_all AS DOUBLE PRECISION) / NULLIF(births_all, 0)
            )
          )
        )
      )
    )
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)unlike_unknown_orders(\W|$)'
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
    CAST(MOD((
      (
        CAST((
          BIT_OR(months) OVER ()
        ) AS BIGINT) * 281543712968705
      ) & 37191016277640225
    ), 31) AS INT) > 4
    AND COALESCE(births_all * (
      CAST(births_all AS DOUBLE PRECISION) / NULLIF(squares_all, 0)
    ), 0) * LN(
      CAST(12 AS DOUBLE PRECISION) / NULLIF(
        CAST(MOD(
          (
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
          ),
          31
        ) AS INT),
        0
      )
    ) > 25
  )
  OR (
    months > 0 OR NOT has_births
  )
  AND (
    CAST(MOD((
      (
        CAST((
          BIT_OR(months) OVER ()
        ) AS BIGINT) * 281543712968705
      ) & 37191016277640225
    ), 31) AS INT) > 4
    AND (
      SUM(
        CASE
          WHEN months > 0
          THEN COALESCE(births_all * (
            CAST(births_all AS DOUBLE PRECISION) / NULLIF(squares_all, 0)
          ), 0)
        END
      ) OVER peers
    ) * LN(
      CAST(12 AS DOUBLE PRECISION) / NULLIF(
        CAST(MOD(
          (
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
          ),
          31
        ) AS INT),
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
{# 1b8abfcf8486f8cf #}
{% macro _postgres_option_guard_v2(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.top_order }}, 5) BETWEEN 2 AND 8 AND MOD(COALESCE({{ call.sql.top_order }}, 5), 1) = 0,
      FALSE
    )
    THEN '<<out_of_range>>top_order<>2<>8'
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND MOD({{ call.sql.min_age }}, 1) = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND MOD({{ call.sql.max_age }}, 1) = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
  END AS error_finding
{%- endmacro %}
{# 218cdf0afd638bd6 #}
{% macro _postgres_settings_v3(call) -%}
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
        mean_weight BETWEEN CAST(3.02 AS DOUBLE PRECISION) AND CAST(3.8 AS DOUBLE PRECISION)
        OR mean_weight BETWEEN CAST(6.7 AS DOUBLE PRECISION) AND CAST(8.3 AS DOUBLE PRECISION)
        OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * 1 > CAST(0.016 AS DOUBLE PRECISION) * mean_weight
      AND NOT from_survey
      AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)babys_weight(\W|$)'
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
{# c32646a1c666e3e9 #}
{% macro _postgres_own_calendar__summed_v2(call) -%}
SELECT
  year,
  part,
  year * 12 + part AS position,
  (
    (CAST((367 * (((part + 1) - 1) * 12 + 1) - 362) AS INTEGER) / CAST(12 AS INTEGER)) - CASE
      WHEN (
        (
          (
            part + 1
          ) - 1
        ) * 12 + 1
      ) > 2
      THEN 2 - CASE WHEN MOD(year, 4) = 0 AND (
        MOD(year, 100) <> 0 OR MOD(year, 400) = 0
      ) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) - (
    (CAST((367 * ((part - 1) * 12 + 1) - 362) AS INTEGER) / CAST(12 AS INTEGER)) - CASE
      WHEN (
        (
          part - 1
        ) * 12 + 1
      ) > 2
      THEN 2 - CASE WHEN MOD(year, 4) = 0 AND (
        MOD(year, 100) <> 0 OR MOD(year, 400) = 0
      ) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) AS days,
  COALESCE(
    (
      SUM(births_all)
    ) * (
      CAST(SUM(births_all) AS DOUBLE PRECISION) / NULLIF((
        SUM(births_all * mean_weight)
      ), 0)
    ),
    0
  ) * 1 > CAST(999.5 AS DOUBLE PRECISION) AS is_large,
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
  BOOL_OR(has_births)
{%- endmacro %}
{# 129679c5209de050 #}
{% macro _postgres_own_calendar__placed_v2(call) -%}
SELECT
  *,
  position <= MIN(CASE WHEN is_large THEN position END) OVER ()
  OR position >= MAX(CASE WHEN is_large THEN position END) OVER () AS is_at_an_end,
  year - MOD((
    MOD((
      year - (
        MIN(year) OVER ()
      )
    ), 1) + 1
  ), 1) AS pool,
  CAST(EXTRACT(DAY FROM covers_from) AS INT) AS first_day,
  CAST(EXTRACT(DAY FROM covers_to) AS INT) AS last_day,
  (
    LEAD(year) OVER in_time
  ) IS NULL
  AND (
    LAG(surveyed) OVER in_time
  ) - surveyed > GREATEST(CAST(0.1 AS DOUBLE PRECISION) * (
    LAG(surveyed) OVER in_time
  ), 4 * SQRT(LAG(surveyed_squares) OVER in_time)) AS ends_in_interviews
FROM tfr__own_calendar__summed AS summed
WINDOW in_time AS (ORDER BY position ASC)
{%- endmacro %}
{# aaaf6c2c3c3f0d2c #}
{% macro _postgres_own_calendar_v2(call) -%}
SELECT
  year,
  part,
  pool,
  COUNT(*) OVER (PARTITION BY pool, part) >= 1 AS is_whole_pool,
  CAST(days AS DOUBLE PRECISION) / NULLIF(
    (
      365 + CASE WHEN MOD(year, 4) = 0 AND (
        MOD(year, 100) <> 0 OR MOD(year, 400) = 0
      ) THEN 1 ELSE 0 END
    ),
    0
  ) AS duration,
  COALESCE(
    is_at_an_end
    AND (
      CAST(EXTRACT(MONTH FROM covers_from) AS INT) > (
        (
          part - 1
        ) * 12 + 1
      )
      OR CAST(EXTRACT(MONTH FROM covers_to) AS INT) < (
        (
          (
            part + 1
          ) - 1
        ) * 12 + 1
      ) - 1
    )
    OR (
      ends_in_interviews AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)partial_period(\W|$)'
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
  births_without_women > CAST(0.01 AS DOUBLE PRECISION) * births_all AND births_without_women < births_all AS has_births_without_women
FROM tfr__own_calendar__placed AS placed
{%- endmacro %}
{# 23abd76bb4cb317c #}
{% macro _postgres_cohort_guard(call) -%}
SELECT
  CASE WHEN COUNT(*) = 1 THEN '<<one_year_of_cohorts>>' END AS error_finding
FROM tfr__own_calendar AS calendar
{%- endmacro %}
{# b2fe61ad4a6ea4bb #}
{% macro _postgres_cohort_table_guard(call) -%}
SELECT
  CASE WHEN {{ call.sql.min_age }} > 15 THEN '<<cohort_table_starts_late>>' END AS error_finding
{%- endmacro %}
{# ddf0977f63060af1 #}
{% macro _postgres_triangle_sums__listed(call) -%}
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
  CASE
    WHEN CAST(SPLIT_PART(SPLIT_PART(levels, '<>cohort=', 2), '<>', 1) AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
    THEN CAST(CAST(SPLIT_PART(SPLIT_PART(levels, '<>cohort=', 2), '<>', 1) AS TEXT) AS DOUBLE PRECISION)
  END AS cohort,
  women AS amount
FROM tfr__women_counts AS women_counts
WHERE
  source = 'population'
  AND is_women
  AND NOT CASE
    WHEN CAST(SPLIT_PART(SPLIT_PART(levels, '<>cohort=', 2), '<>', 1) AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
    THEN CAST(CAST(SPLIT_PART(SPLIT_PART(levels, '<>cohort=', 2), '<>', 1) AS TEXT) AS DOUBLE PRECISION)
  END IS NULL
{%- endmacro %}
{# cd895818000ae76b #}
{% macro _postgres_triangle_sums__placed(call) -%}
SELECT
  listed.*,
  listed.source = 'births' AS is_births,
  LEAST(listed.birth_order, settings.open_order) AS folded_order,
  NOT CASE WHEN listed.birth_order <= 30 THEN listed.birth_order END IS NULL AND listed.source = 'births' AS has_order,
  CASE listed.year - listed.age - listed.cohort
    WHEN 0
    THEN CAST(1.0 AS DOUBLE PRECISION)
    WHEN 1
    THEN CAST(0.0 AS DOUBLE PRECISION)
  END AS in_lower
FROM tfr__triangle_sums__listed AS listed
CROSS JOIN tfr__settings AS settings
FULL JOIN tfr__left_out_levels AS left_out
  ON listed.levels = left_out.levels
  AND listed.source = left_out.source
  AND listed.year = left_out.year
  AND {% for n in call.strata %}ARRAY[listed.strata_{{ n }}] = ARRAY[left_out.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE(left_out.left_out IS NULL AND listed.amount > 0, FALSE) AND num_nulls(listed.*) = 0
{%- endmacro %}
{# 59cbf970f294e0c2 #}
{% macro _postgres_triangle_sums(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  MIN(MIN(CASE WHEN is_births THEN in_lower END)) OVER (PARTITION BY year) + MIN(MIN(CASE WHEN NOT is_births THEN in_lower END)) OVER (PARTITION BY year) = 0
  AND MAX(MAX(CASE WHEN is_births THEN in_lower END)) OVER (PARTITION BY year) + MAX(MAX(CASE WHEN NOT is_births THEN in_lower END)) OVER (PARTITION BY year) = 2 AS has_triangles,
  BOOL_OR(is_births AND NOT levels IS NULL AND NOT in_lower IS NULL) AS births_name_cohorts,
  (
    CAST(SUM(CASE WHEN NOT is_births AND NOT in_lower IS NULL THEN amount * in_lower END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN NOT is_births AND NOT in_lower IS NULL THEN amount END)
    ), 0)
  ) AS lower_women,
  (
    CAST(SUM(CASE WHEN is_births THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN is_births THEN amount END)
    ), 0)
  ) AS lower_all,
  (
    CAST(SUM(CASE WHEN is_births THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN is_births THEN amount END)
    ), 0)
  ) AS unplaced_all,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 1 THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 1 THEN amount END)
    ), 0)
  ) AS lower_1,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 2 THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 2 THEN amount END)
    ), 0)
  ) AS lower_2,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 3 THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 3 THEN amount END)
    ), 0)
  ) AS lower_3,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 4 THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 4 THEN amount END)
    ), 0)
  ) AS lower_4,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 5 THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 5 THEN amount END)
    ), 0)
  ) AS lower_5,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 6 THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 6 THEN amount END)
    ), 0)
  ) AS lower_6,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 7 THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 7 THEN amount END)
    ), 0)
  ) AS lower_7,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 8 THEN amount * COALESCE(in_lower, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 8 THEN amount END)
    ), 0)
  ) AS lower_8,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 1 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 1 THEN amount END)
    ), 0)
  ) AS unplaced_1,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 2 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 2 THEN amount END)
    ), 0)
  ) AS unplaced_2,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 3 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 3 THEN amount END)
    ), 0)
  ) AS unplaced_3,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 4 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 4 THEN amount END)
    ), 0)
  ) AS unplaced_4,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 5 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 5 THEN amount END)
    ), 0)
  ) AS unplaced_5,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 6 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 6 THEN amount END)
    ), 0)
  ) AS unplaced_6,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 7 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
      SUM(CASE WHEN has_order AND folded_order = 7 THEN amount END)
    ), 0)
  ) AS unplaced_7,
  (
    CAST(SUM(CASE WHEN has_order AND folded_order = 8 THEN amount * CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END END) AS DOUBLE PRECISION) / NULLIF((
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
{% macro _postgres_triangle_guard(call) -%}
SELECT
  MIN(CASE WHEN has_triangles THEN error_finding END) AS error_finding
FROM tfr__triangle_sums AS triangle_sums
{%- endmacro %}
{# b79c59c6206a11a1 #}
{% macro _postgres_own_years__wanted_v3(call) -%}
SELECT
  in_use.stratum,
  in_use.has_undated_births OR in_use.undated_share > CAST(0.005 AS DOUBLE PRECISION) / 5 AS has_undated_births,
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
{# 374a0d1fcca61983 #}
{% macro _postgres_month_steps_v3(call) -%}
SELECT
  place,
  'month of birth' AS dimension,
  year,
  CASE
    WHEN BOOL_AND(amount >= amount_before)
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)cumulative_months(\W|$)'
      THEN '<<cumulative_months>>'
    END
    ELSE CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)thin_months(\W|$)'
      THEN '<<thin_months>>'
    END
  END AS null_finding
FROM tfr__month_steps__beside AS beside
GROUP BY
  place,
  year
HAVING
  COUNT(*) > 2
  AND CAST(1.6 AS DOUBLE PRECISION) * MIN(amount) < AVG(CAST(amount AS DOUBLE PRECISION))
  AND (
    POWER((
      AVG(CAST(amount AS DOUBLE PRECISION)) - MIN(amount)
    ), 2) > 25 * (
      AVG(CAST(amount AS DOUBLE PRECISION))
    )
  )
{%- endmacro %}
{# ad6baf8b031aa90a #}
{% macro _postgres_year_findings__of_dates_v2(call) -%}
SELECT
  totals.stratum,
  totals.year,
  totals.part,
  CASE
    WHEN NOT dates.is_alike
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)uneven_dates(\W|$)'
      THEN '<<uneven_dates>>' || CAST(dates.dimension AS TEXT)
    END
    WHEN NOT dates.on_days
    AND (
      35 * (
        CAST(totals.births_all AS DOUBLE PRECISION) / NULLIF((
          totals.exposure * dates.date_count
        ), 0)
      )
    ) >= CAST(0.7 AS DOUBLE PRECISION)
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)dates_are_parts(\W|$)'
      THEN '<<dates_are_parts>>' || CAST(dates.dimension AS TEXT)
    END
  END AS null_finding,
  CASE WHEN dates.is_alike THEN '<<women_at_dates>>' END AS note_finding
FROM tfr__women_dates AS dates
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[dates.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
FULL JOIN tfr__year_totals AS totals
  ON labels.stratum = totals.stratum AND dates.year = totals.year
WHERE
  num_nulls(dates.*, labels.stratum, totals.stratum) = 0
{%- endmacro %}
{# 7cf08ac185150327 #}
{% macro _postgres_awaited_births_v2(call) -%}
SELECT
  {% for n in call.strata %}own.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  own.cut,
  own.year,
  own.part,
  GREATEST(SUM(GREATEST(own.amount, own.in_time * own.weight) - own.amount), SUM(own.amount * seen.odds)) AS awaited,
  BOOL_OR(own.is_guessed) AS is_guessed,
  BOOL_OR(own.ends_early) AS ends_early,
  MIN(own.waited) < 0 AS outlasts,
  BOOL_AND(own.is_usable OR own.waited < 0)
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
FULL JOIN tfr__awaited_births__seen AS seen
  ON own.ladder = seen.ladder AND own.cut = seen.cut AND own.year = seen.year AND own.part = seen.part
WHERE
  COALESCE(own.is_own, FALSE) AND num_nulls(own.*, seen.*) = 0
GROUP BY
  {% for n in call.strata %}own.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  own.cut,
  own.year,
  own.part
{%- endmacro %}
{# b4e8a57518ae271a #}
{% macro _postgres_schedule_findings__beside_v2(call) -%}
SELECT
  *,
  summed * 1 AS yearly,
  CAST(variance AS DOUBLE PRECISION) / NULLIF(summed, 0) AS per_birth,
  CASE
    WHEN (
      LAG(year) OVER along_years
    ) = year - 1
    THEN LAG(summed) OVER along_years
    WHEN (
      LEAD(year, 2) OVER along_years
    ) = year + 2
    THEN LEAD(summed, 2) OVER along_years
  END AS earlier,
  CASE
    WHEN (
      LEAD(year) OVER along_years
    ) = year + 1
    THEN LEAD(summed) OVER along_years
    WHEN (
      LAG(year, 2) OVER along_years
    ) = year - 2
    THEN LAG(summed, 2) OVER along_years
  END AS later
FROM tfr__schedules AS schedules
WHERE
  ages >= 12
WINDOW along_years AS (PARTITION BY stratum, part ORDER BY year ASC)
{%- endmacro %}
{# 1976d9acd332b7f6 #}
{% macro _postgres_schedule_findings_v2(call) -%}
SELECT
  stratum,
  year,
  part,
  skipped_age,
  NULLIF(
    CONCAT_WS(
      '',
      CASE
        WHEN NOT has_one_end OR NOT COALESCE(at_cut_ends > CAST(0.005 AS DOUBLE PRECISION) * summed, FALSE)
        THEN NULL
        WHEN is_cut_short
        THEN CASE
          WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)ages_cut_short(\W|$)'
          THEN '<<ages_cut_short>>'
        END
        WHEN 2 * at_cut_ends < peak
        THEN CASE
          WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)ages_end_abruptly(\W|$)'
          THEN '<<ages_end_abruptly>>'
        END
      END,
      CASE
        WHEN NOT skipped_age IS NULL
        THEN CASE
          WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)ages_without_births(\W|$)'
          THEN '<<ages_without_births>>'
        END
      END,
      CASE
        WHEN ages >= 20
        THEN CASE
          WHEN 5 * in_lacking_orders > CAST(0.005 AS DOUBLE PRECISION) * summed
          THEN CASE
            WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)missing_order(\W|$)'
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
            AND yearly < CAST(0.1 AS DOUBLE PRECISION)
            AND {{ call.sql.min_age }} < 16
            AND {{ call.sql.max_age }} > 43
            AND (
              POWER((
                yearly - CAST(0.1 AS DOUBLE PRECISION)
              ), 2) > 25 * (
                (
                  per_birth * 1
                ) * (
                  yearly + CAST(0.1 AS DOUBLE PRECISION)
                )
              )
            )
          )
          THEN CASE
            WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)implausible_tfr(\W|$)'
            THEN '<<impossible_tfr>>'
          END
          WHEN in_steps > CAST(0.005 AS DOUBLE PRECISION) * summed
          OR CASE
            WHEN one_year IS NULL OR other_year IS NULL
            THEN 0
            WHEN summed > 1 * CAST(1.6 AS DOUBLE PRECISION) * GREATEST(one_year, other_year)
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
            WHEN CAST(1.6 AS DOUBLE PRECISION) * summed < LEAST(one_year, other_year)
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
            WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)rates_step(\W|$)'
            THEN '<<rates_step>>'
          END
        END
      END
    ),
    ''
  ) AS null_finding
FROM tfr__schedule_findings__paired AS paired
{%- endmacro %}
{# 86c63ea47ac6738e #}
{% macro _postgres_year_findings_v2(call) -%}
SELECT
  labels.stratum,
  of_years.year,
  numbers.n AS part,
  of_years.null_finding,
  of_years.note_finding,
  of_years.parity_finding
FROM tfr__year_findings__of_years AS of_years
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[of_years.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
CROSS JOIN tfr__numbers AS numbers
WHERE
  COALESCE(
    numbers.n BETWEEN 1 AND 1
    AND NOT COALESCE(of_years.null_finding, of_years.note_finding, of_years.parity_finding) IS NULL,
    FALSE
  )
  AND num_nulls(of_years.*, labels.*) = 0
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
{% macro _postgres_triangles__shared(call) -%}
SELECT
  *,
  COALESCE(lower_all + unplaced_all * lower_women, lower_women) AS lower_births
FROM tfr__triangle_sums AS triangle_sums
{%- endmacro %}
{# 2d92f0234484f6fc #}
{% macro _postgres_triangles(call) -%}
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
FULL JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}ARRAY[shared.strata_{{ n }}] = ARRAY[stratum_labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  num_nulls(shared.*, stratum_labels.*) = 0
{%- endmacro %}
{# 0d0b97c480d21567 #}
{% macro _postgres_cell_findings__pooled_v2(call) -%}
SELECT
  stratum,
  pool,
  part,
  age,
  STRING_AGG(null_finding, '') AS null_finding,
  MIN(age_width) <> MAX(age_width) AS has_two_widths,
  BOOL_AND(is_covered) AS is_covered,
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
{# 18ffceb04ecee10a #}
{% macro _postgres_thin_cohorts__diagonals(call) -%}
SELECT
  stratum,
  year - age - n AS cohort,
  AVG(CAST(CAST(exposure AS DOUBLE PRECISION) / NULLIF((
    mean_weight * duration
  ), 0) AS DOUBLE PRECISION)) AS respondents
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
{% macro _postgres_thin_cohorts(call) -%}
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
{# fac001b90618d554 #}
{% macro _postgres_option_guard_v3(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.top_order }}, 5) BETWEEN 2 AND 8 AND MOD(COALESCE({{ call.sql.top_order }}, 5), 1) = 0,
      FALSE
    )
    THEN '<<out_of_range>>top_order<>2<>8'
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND MOD({{ call.sql.min_age }}, 1) = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND MOD({{ call.sql.max_age }}, 1) = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
    WHEN NOT COALESCE({{ call.sql.tempo }}, '') IN ('centered', 'trailing', 'previous')
    THEN '<<bad_tempo>>'
    WHEN NOT COALESCE({{ call.sql.tempo_span }} BETWEEN 1 AND 25 AND MOD({{ call.sql.tempo_span }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>tempo_span<>1<>25'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.mean_age_digits }}, 0) BETWEEN 0 AND 12
      AND MOD(COALESCE({{ call.sql.mean_age_digits }}, 0), 1) = 0,
      FALSE
    )
    THEN '<<out_of_range>>mean_age_digits<>0<>12'
    WHEN NOT COALESCE({{ call.sql.history }}, '') IN ('observed', 'stationary')
    THEN '<<bad_history>>'
    WHEN NOT COALESCE({{ call.sql.pool_years }} BETWEEN 1 AND 25 AND MOD({{ call.sql.pool_years }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>pool_years<>1<>25'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.pool_from }}, 0) BETWEEN 0 AND 2500 AND MOD(COALESCE({{ call.sql.pool_from }}, 0), 1) = 0,
      FALSE
    )
    THEN '<<bad_pool_from>>'
  END AS error_finding
{%- endmacro %}
{# e48067ed992c1144 #}
{% macro _postgres_settings_v4(call) -%}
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
        mean_weight BETWEEN CAST(3.02 AS DOUBLE PRECISION) AND CAST(3.8 AS DOUBLE PRECISION)
        OR mean_weight BETWEEN CAST(6.7 AS DOUBLE PRECISION) AND CAST(8.3 AS DOUBLE PRECISION)
        OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * 1 > CAST(0.016 AS DOUBLE PRECISION) * mean_weight
      AND NOT from_survey
      AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)babys_weight(\W|$)'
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
{# f1f42fc17f3fffca #}
{% macro _postgres_own_calendar_v3(call) -%}
SELECT
  year,
  part,
  pool,
  COUNT(*) OVER (PARTITION BY pool, part) >= {{ call.sql.pool_years }} AS is_whole_pool,
  CAST(days AS DOUBLE PRECISION) / NULLIF(
    (
      365 + CASE WHEN MOD(year, 4) = 0 AND (
        MOD(year, 100) <> 0 OR MOD(year, 400) = 0
      ) THEN 1 ELSE 0 END
    ),
    0
  ) AS duration,
  COALESCE(
    is_at_an_end
    AND (
      CAST(EXTRACT(MONTH FROM covers_from) AS INT) > (
        (
          part - 1
        ) * 12 + 1
      )
      OR CAST(EXTRACT(MONTH FROM covers_to) AS INT) < (
        (
          (
            part + 1
          ) - 1
        ) * 12 + 1
      ) - 1
    )
    OR (
      ends_in_interviews AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)partial_period(\W|$)'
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
  births_without_women > CAST(0.01 AS DOUBLE PRECISION) * births_all AND births_without_women < births_all AS has_births_without_women
FROM tfr__own_calendar__placed AS placed
{%- endmacro %}
{# d49f2ede469a84f1 #}
{% macro _postgres_cohort_guard_v2(call) -%}
SELECT
  CASE
    WHEN {{ call.sql.pool_years }} <> 1
    THEN '<<pooled_cohorts>>'
    WHEN NOT COALESCE({{ call.sql.test_min_age }} BETWEEN 8 AND 69 AND MOD({{ call.sql.test_min_age }}, 1) = 0, FALSE)
    OR NOT COALESCE(
      {{ call.sql.test_max_age }} BETWEEN {{ call.sql.test_min_age }} AND 69
      AND MOD({{ call.sql.test_max_age }}, 1) = 0,
      FALSE
    )
    THEN '<<bad_ages>>test_min_age<>test_max_age'
    WHEN COUNT(*) = 1
    THEN '<<one_year_of_cohorts>>'
  END AS error_finding
FROM tfr__own_calendar AS calendar
{%- endmacro %}
{# 2d6cf7ccca006321 #}
{% macro _postgres_triangle_guard_v2(call) -%}
SELECT
  CASE
    WHEN NOT {{ call.sql.forecast }} IN ('trend', 'frozen')
    THEN '<<bad_forecast>>'
    ELSE MIN(CASE WHEN has_triangles THEN error_finding END)
  END AS error_finding
FROM tfr__triangle_sums AS triangle_sums
{%- endmacro %}
{# cbab3df5c4b08302 #}
{% macro _postgres_level_sums__summed_v3(call) -%}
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
{% macro _postgres_level_sums__numbered_v3(call) -%}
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
{# c148baab5b3ab745 #}
{% macro _postgres_level_labels__worded_v2(call) -%}
SELECT
  *,
  name ~ '^(sex|gender|geschlecht|sexe|sexo|sesso|geslacht|kjonn|koen|sukupuoli|pohlavi|plec)$' AS is_named_sex,
  COALESCE(
    CASE
      WHEN name ~ '^(female|is[ _]female|woman|is[ _]woman)$'
      THEN CASE
        WHEN given_label ~ '^(1([.]0)?|true|yes|y)$'
        THEN 'female'
        WHEN given_label ~ '^(0([.]0)?|false|no|n)$'
        THEN 'male'
      END
      WHEN name ~ '^(male|is[ _]male|man|is[ _]man)$'
      THEN CASE
        WHEN given_label ~ '^(1([.]0)?|true|yes|y)$'
        THEN 'male'
        WHEN given_label ~ '^(0([.]0)?|false|no|n)$'
        THEN 'female'
      END
    END,
    given_label
  ) AS label
FROM tfr__level_labels__parted AS parted
WHERE
  NOT is_stratum OR {{ call.sql.covariate }} IS NULL OR dimension = 'by ' || LOWER({{ call.sql.covariate }})
{%- endmacro %}
{# cac35685c1990c71 #}
{% macro _postgres_level_labels_v2(call) -%}
SELECT
  source,
  dimensions,
  dimension,
  is_stratum,
  CASE WHEN {{ call.sql.covariate }} IS NULL THEN 0 ELSE -DENSE_RANK() OVER (ORDER BY other_levels ASC) END AS among,
  CASE
    WHEN code = FLOOR(code) AND code >= 0
    THEN CAST(CAST(FLOOR(LEAST(code, CAST(1e15 AS DOUBLE PRECISION)) + CAST(0.5 AS DOUBLE PRECISION)) AS BIGINT) AS TEXT)
    ELSE label
  END AS label,
  is_blank OR COALESCE(code <= 0 OR code IN (88, 97, 98, 99, 888, 997, 998, 999, 9999), FALSE) AS is_unknown,
  says_total,
  label ~ '^((.*[:,(])?[-. ]*(of wh(ich|om)|darunter|davon|dont|waarvan|di cui|heraf|varav|herav|w tym|z toho|в том числе)[ :,].*)$' AS says_subset,
  means_women,
  CASE
    WHEN source IN ('population', 'census')
    AND NOT is_stratum
    AND CASE
      WHEN is_named_sex
      THEN BOOL_OR(means_women OR (
        means_men AND code IS NULL
      )) OVER one_column
      ELSE (
        BOOL_OR(means_women AND is_spelt_out) OVER one_column
      )
      AND (
        BOOL_OR(means_men AND is_spelt_out) OVER one_column
      )
      AND (
        COUNT(code) OVER one_column
      ) = 0
    END
    THEN 'sex'
    WHEN name ~ '(^|_)(sex|gender)' OR is_named_sex
    THEN 'child'
    WHEN (
      BOOL_OR(means_women AND code IS NULL) OVER one_column
    )
    AND (
      BOOL_OR(means_men) OVER one_column
    )
    AND NOT source IN ('population', 'census')
    THEN 'child'
    WHEN BOOL_OR(label ~ '^((.* )?(boys?|girls?|jungen|mädchen|garçons|filles|niñ[oa]s))$') OVER one_column
    THEN 'child'
    WHEN BOOL_AND(label ~ '^([12][0-9]{3}-[01][0-9]-[0-3][0-9]([ t].*)?)$') OVER one_column
    THEN 'day'
    WHEN name ~ '^(quarter|qtr|month|week|day|date|half|half[ _]year|semester|period|time|time[ _]period|ref[ _]date|reference[ _]date|count[ _]date|as[ _]of|as[ _]of[ _]date|snapshot|snapshot[ _]date|stichtag|quartal|monat|datum|trimestre|mois|mes|fecha|tid|kvartal)$'
    THEN 'moment'
    WHEN BOOL_AND(label ~ '^([12][0-9]{3}-[01][0-9]|([12][0-9]{3}[ -]?)?[qk][1-4]|[12][0-9]{3}-?m[01][0-9])$') OVER one_column
    THEN 'moment'
    WHEN name ~ '^(indicator|measure|metric|statistic|variable|contents|contents[ _]code|variant|scenario|projection|unit[ _]measure|unit[ _]of[ _]measure|uom)$'
    THEN 'measure'
    WHEN BOOL_OR(
      label ~ '^((.*[ (,])?(per|je|pour|por) (1[ ,.]?000|thousand|woman)([ ),].*)?|(in )?(per ?cent(ages?)?|prozent|%|‰)|((birth|fertility) )?rates?|shares?|proportions?)$'
    ) OVER one_column
    THEN 'measure'
    WHEN name ~ '^(source|data[ _]source|version|vintage|edition|revision|release|estimate|estimate[ _]type|method|series|batch|load|load[ _]id|copy|file|filename|quelle|variante|status|base|basis|concept|definition|record[ _]type|reliability)$'
    THEN 'version'
    WHEN BOOL_OR(
      label ~ '^(final|provisional|preliminary|revised|(lower|upper)( bound| limit)|(point )?estimate|de[ _-]?(jure|facto))$'
    ) OVER one_column
    THEN 'version'
    WHEN name ~ '^(area|region|geo|country|state|province|district|county|municipality|city|town|place|location|territory|ref[ _]area|nuts|code|area[ _]code|region[ _]code)$'
    THEN 'place'
    WHEN name ~ '^((legal[ _]|de[ _]facto[ _])?(marital|civil|union)([ _]status|[ _]state)?|married|marsta|edu(c|cation|cational)?([ _][a-z]+)?|isced[0-9]*|citizen(ship)?|nationality|origin|nativity|ethnic(ity|[ _]group)?|race|religion|(employment|activity|labour|labor)([ _]status)?|occupation|urban([ _]rural)?|(income|wealth)([ _][a-z]+)?|quintile|decile)$'
    THEN 'trait'
    ELSE 'other'
  END AS kind
FROM tfr__level_labels__labelled AS labelled
WINDOW one_column AS (PARTITION BY source, dimension)
{%- endmacro %}
{# d2059376aa0ce1a5 #}
{% macro _postgres_compared_years_guard(call) -%}
SELECT
  CASE
    WHEN NOT BOOL_OR(pool = {{ call.sql.from_year }})
    THEN '<<absent_year>>from_year'
    WHEN NOT BOOL_OR(pool = {{ call.sql.to_year }})
    THEN '<<absent_year>>to_year'
  END AS error_finding
FROM tfr__own_calendar AS calendar
{%- endmacro %}
{# ae2fccbb1a31c39f #}
{% macro _postgres_compared_strata(call) -%}
SELECT
  stratum,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(NULL AS TEXT) AS side_level,
  CAST(NULL AS TEXT) AS level,
  FALSE AS can_compare
FROM tfr__stratum_labels AS stratum_labels
{%- endmacro %}
{# 97020056f08a6400 #}
{% macro _postgres_comparison_guard__of_levels(call) -%}
SELECT
  BOOL_AND(can_compare) AS can_compare,
  BOOL_OR(
    COALESCE(
      side_level = CAST({{ call.sql.from_level }} AS TEXT)
      OR side_level = CAST({{ call.sql.from_level }} AS TEXT) || '.0',
      FALSE
    )
  ) AS has_from,
  BOOL_OR(
    COALESCE(
      side_level = CAST({{ call.sql.to_level }} AS TEXT)
      OR side_level = CAST({{ call.sql.to_level }} AS TEXT) || '.0',
      FALSE
    )
  ) AS has_to,
  COALESCE(MIN(side_level), 'NULL') AS lowest
FROM tfr__compared_strata AS compared_strata
{%- endmacro %}
{# e0aee3e295483f70 #}
{% macro _postgres_comparison_guard(call) -%}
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
      AND MOD(COALESCE({{ call.sql.ages_per_group }}, 1), 1) = 0,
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
{# 7a2740b2692b0136 #}
{% macro _postgres_overlap_guard__applied_v2(call) -%}
SELECT
  COALESCE(
    (
      SELECT
        MAX(null_finding)
      FROM tfr__level_findings AS level_findings
      WHERE
        of_total AND NOT (strpos(null_finding, '<<levels_change>>') > 0)
    ),
    '<<strata_ages_differ>>' || CAST(MIN(year) AS TEXT)
  ) AS error_finding
FROM tfr__overlap_guard__widths AS widths
WHERE
  FALSE
{%- endmacro %}
{# 2ae9196340734ba2 #}
{% macro _postgres_draws_guard__sizes(call) -%}
SELECT
  COUNT(*) AS periods
FROM tfr__own_years AS stratum_years
{%- endmacro %}
{# 25873378a00cd708 #}
{% macro _postgres_draws_guard__applied(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.draws }} BETWEEN 50 AND 10000 AND MOD({{ call.sql.draws }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>draws<>50<>10,000'
    WHEN NOT COALESCE({{ call.sql.seed }} BETWEEN 0 AND 4294967295 AND MOD({{ call.sql.seed }}, 1) = 0, FALSE)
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
{% macro _postgres_draw_labels(call) -%}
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
{# 37eacc9f94174219 #}
{% macro _postgres_drawn_cells__keyed(call) -%}
SELECT
  cells.*,
  CAST(65536 AS BIGINT) * (
    4096 * (
      POSITION(
        SUBSTRING((
          MD5((
            CONCAT_WS(' ', CAST({{ call.sql.seed }} AS BIGINT), named.label, cells.year, cells.part, cells.age)
          ))
        ) FROM 1 FOR 1) IN '123456789abcdef'
      )
    ) + 256 * (
      POSITION(
        SUBSTRING((
          MD5((
            CONCAT_WS(' ', CAST({{ call.sql.seed }} AS BIGINT), named.label, cells.year, cells.part, cells.age)
          ))
        ) FROM 2 FOR 1) IN '123456789abcdef'
      )
    ) + 16 * (
      POSITION(
        SUBSTRING((
          MD5((
            CONCAT_WS(' ', CAST({{ call.sql.seed }} AS BIGINT), named.label, cells.year, cells.part, cells.age)
          ))
        ) FROM 3 FOR 1) IN '123456789abcdef'
      )
    ) + (
      POSITION(
        SUBSTRING((
          MD5((
            CONCAT_WS(' ', CAST({{ call.sql.seed }} AS BIGINT), named.label, cells.year, cells.part, cells.age)
          ))
        ) FROM 4 FOR 1) IN '123456789abcdef'
      )
    )
  ) + (
    4096 * (
      POSITION(
        SUBSTRING((
          MD5((
            CONCAT_WS(' ', CAST({{ call.sql.seed }} AS BIGINT), named.label, cells.year, cells.part, cells.age)
          ))
        ) FROM 5 FOR 1) IN '123456789abcdef'
      )
    ) + 256 * (
      POSITION(
        SUBSTRING((
          MD5((
            CONCAT_WS(' ', CAST({{ call.sql.seed }} AS BIGINT), named.label, cells.year, cells.part, cells.age)
          ))
        ) FROM 6 FOR 1) IN '123456789abcdef'
      )
    ) + 16 * (
      POSITION(
        SUBSTRING((
          MD5((
            CONCAT_WS(' ', CAST({{ call.sql.seed }} AS BIGINT), named.label, cells.year, cells.part, cells.age)
          ))
        ) FROM 7 FOR 1) IN '123456789abcdef'
      )
    ) + (
      POSITION(
        SUBSTRING((
          MD5((
            CONCAT_WS(' ', CAST({{ call.sql.seed }} AS BIGINT), named.label, cells.year, cells.part, cells.age)
          ))
        ) FROM 8 FOR 1) IN '123456789abcdef'
      )
    )
  ) AS cell_bits,
  GREATEST(
    cells.mean_weight + CASE
      WHEN cells.births_0 > 0
      THEN CAST(cells.excess_all - (
        cells.excess_1 + cells.excess_2 + cells.excess_3 + cells.excess_4 + cells.excess_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN cells.excess_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN cells.excess_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN cells.excess_8 ELSE 0 END
      ) AS DOUBLE PRECISION) / NULLIF(cells.births_0, 0)
      ELSE 0
    END,
    CAST(1e-12 AS DOUBLE PRECISION)
  ) AS weight_0,
  GREATEST(
    cells.mean_weight + CASE WHEN cells.births_1 > 0 THEN CAST(cells.excess_1 AS DOUBLE PRECISION) / NULLIF(cells.births_1, 0) ELSE 0 END,
    CAST(1e-12 AS DOUBLE PRECISION)
  ) AS weight_1,
  GREATEST(
    cells.mean_weight + CASE WHEN cells.births_2 > 0 THEN CAST(cells.excess_2 AS DOUBLE PRECISION) / NULLIF(cells.births_2, 0) ELSE 0 END,
    CAST(1e-12 AS DOUBLE PRECISION)
  ) AS weight_2,
  GREATEST(
    cells.mean_weight + CASE WHEN cells.births_3 > 0 THEN CAST(cells.excess_3 AS DOUBLE PRECISION) / NULLIF(cells.births_3, 0) ELSE 0 END,
    CAST(1e-12 AS DOUBLE PRECISION)
  ) AS weight_3,
  GREATEST(
    cells.mean_weight + CASE WHEN cells.births_4 > 0 THEN CAST(cells.excess_4 AS DOUBLE PRECISION) / NULLIF(cells.births_4, 0) ELSE 0 END,
    CAST(1e-12 AS DOUBLE PRECISION)
  ) AS weight_4,
  GREATEST(
    cells.mean_weight + CASE WHEN cells.births_5 > 0 THEN CAST(cells.excess_5 AS DOUBLE PRECISION) / NULLIF(cells.births_5, 0) ELSE 0 END,
    CAST(1e-12 AS DOUBLE PRECISION)
  ) AS weight_5,
  GREATEST(
    cells.mean_weight + CASE WHEN cells.births_6 > 0 THEN CAST(cells.excess_6 AS DOUBLE PRECISION) / NULLIF(cells.births_6, 0) ELSE 0 END,
    CAST(1e-12 AS DOUBLE PRECISION)
  ) AS weight_6,
  GREATEST(
    cells.mean_weight + CASE WHEN cells.births_7 > 0 THEN CAST(cells.excess_7 AS DOUBLE PRECISION) / NULLIF(cells.births_7, 0) ELSE 0 END,
    CAST(1e-12 AS DOUBLE PRECISION)
  ) AS weight_7,
  GREATEST(
    cells.mean_weight + CASE WHEN cells.births_8 > 0 THEN CAST(cells.excess_8 AS DOUBLE PRECISION) / NULLIF(cells.births_8, 0) ELSE 0 END,
    CAST(1e-12 AS DOUBLE PRECISION)
  ) AS weight_8
FROM tfr__grid_cells AS cells
FULL JOIN tfr__draw_labels AS named
  ON cells.stratum = named.stratum
WHERE
  num_nulls(cells.stratum, named.stratum) = 0
{%- endmacro %}
{# 082486fd826b4af4 #}
{% macro _postgres_draw_numbers__listed(call) -%}
SELECT
  (generate_series(CAST(0 AS INTEGER), CAST(CASE WHEN COALESCE(input_guard.error_finding, draws_guard.error_finding) IS NULL THEN CAST({{ call.sql.draws }} AS INT) ELSE 0 END AS INTEGER), 1)) AS draw
FROM tfr__input_guard AS input_guard
CROSS JOIN tfr__draws_guard AS draws_guard
{%- endmacro %}
{# 18a10b3b1c42ec55 #}
{% macro _postgres_draw_numbers(call) -%}
SELECT
  draw,
  CAST(65536 AS BIGINT) * (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CAST(draw AS TEXT) || ' 0'
        ))
      ) FROM 1 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CAST(draw AS TEXT) || ' 0'
        ))
      ) FROM 2 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CAST(draw AS TEXT) || ' 0'
        ))
      ) FROM 3 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CAST(draw AS TEXT) || ' 0'
        ))
      ) FROM 4 FOR 1) IN '123456789abcdef')
    )
  ) + (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CAST(draw AS TEXT) || ' 0'
        ))
      ) FROM 5 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CAST(draw AS TEXT) || ' 0'
        ))
      ) FROM 6 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CAST(draw AS TEXT) || ' 0'
        ))
      ) FROM 7 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CAST(draw AS TEXT) || ' 0'
        ))
      ) FROM 8 FOR 1) IN '123456789abcdef')
    )
  ) AS bits_0,
  CAST(65536 AS BIGINT) * (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '1')
        ))
      ) FROM 1 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '1')
        ))
      ) FROM 2 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '1')
        ))
      ) FROM 3 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '1')
        ))
      ) FROM 4 FOR 1) IN '123456789abcdef')
    )
  ) + (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '1')
        ))
      ) FROM 5 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '1')
        ))
      ) FROM 6 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '1')
        ))
      ) FROM 7 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '1')
        ))
      ) FROM 8 FOR 1) IN '123456789abcdef')
    )
  ) AS bits_1,
  CAST(65536 AS BIGINT) * (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '2')
        ))
      ) FROM 1 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '2')
        ))
      ) FROM 2 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '2')
        ))
      ) FROM 3 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '2')
        ))
      ) FROM 4 FOR 1) IN '123456789abcdef')
    )
  ) + (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '2')
        ))
      ) FROM 5 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '2')
        ))
      ) FROM 6 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '2')
        ))
      ) FROM 7 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '2')
        ))
      ) FROM 8 FOR 1) IN '123456789abcdef')
    )
  ) AS bits_2,
  CAST(65536 AS BIGINT) * (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '3')
        ))
      ) FROM 1 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '3')
        ))
      ) FROM 2 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '3')
        ))
      ) FROM 3 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '3')
        ))
      ) FROM 4 FOR 1) IN '123456789abcdef')
    )
  ) + (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '3')
        ))
      ) FROM 5 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '3')
        ))
      ) FROM 6 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '3')
        ))
      ) FROM 7 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '3')
        ))
      ) FROM 8 FOR 1) IN '123456789abcdef')
    )
  ) AS bits_3,
  CAST(65536 AS BIGINT) * (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '4')
        ))
      ) FROM 1 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '4')
        ))
      ) FROM 2 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '4')
        ))
      ) FROM 3 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '4')
        ))
      ) FROM 4 FOR 1) IN '123456789abcdef')
    )
  ) + (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '4')
        ))
      ) FROM 5 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '4')
        ))
      ) FROM 6 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '4')
        ))
      ) FROM 7 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '4')
        ))
      ) FROM 8 FOR 1) IN '123456789abcdef')
    )
  ) AS bits_4,
  CAST(65536 AS BIGINT) * (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '5')
        ))
      ) FROM 1 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '5')
        ))
      ) FROM 2 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '5')
        ))
      ) FROM 3 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '5')
        ))
      ) FROM 4 FOR 1) IN '123456789abcdef')
    )
  ) + (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '5')
        ))
      ) FROM 5 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '5')
        ))
      ) FROM 6 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '5')
        ))
      ) FROM 7 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '5')
        ))
      ) FROM 8 FOR 1) IN '123456789abcdef')
    )
  ) AS bits_5,
  CAST(65536 AS BIGINT) * (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '6')
        ))
      ) FROM 1 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '6')
        ))
      ) FROM 2 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '6')
        ))
      ) FROM 3 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '6')
        ))
      ) FROM 4 FOR 1) IN '123456789abcdef')
    )
  ) + (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '6')
        ))
      ) FROM 5 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '6')
        ))
      ) FROM 6 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '6')
        ))
      ) FROM 7 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '6')
        ))
      ) FROM 8 FOR 1) IN '123456789abcdef')
    )
  ) AS bits_6,
  CAST(65536 AS BIGINT) * (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '7')
        ))
      ) FROM 1 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '7')
        ))
      ) FROM 2 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '7')
        ))
      ) FROM 3 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '7')
        ))
      ) FROM 4 FOR 1) IN '123456789abcdef')
    )
  ) + (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '7')
        ))
      ) FROM 5 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '7')
        ))
      ) FROM 6 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '7')
        ))
      ) FROM 7 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '7')
        ))
      ) FROM 8 FOR 1) IN '123456789abcdef')
    )
  ) AS bits_7,
  CAST(65536 AS BIGINT) * (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '8')
        ))
      ) FROM 1 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '8')
        ))
      ) FROM 2 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '8')
        ))
      ) FROM 3 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '8')
        ))
      ) FROM 4 FOR 1) IN '123456789abcdef')
    )
  ) + (
    4096 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '8')
        ))
      ) FROM 5 FOR 1) IN '123456789abcdef')
    ) + 256 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '8')
        ))
      ) FROM 6 FOR 1) IN '123456789abcdef')
    ) + 16 * (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '8')
        ))
      ) FROM 7 FOR 1) IN '123456789abcdef')
    ) + (
      POSITION(SUBSTRING((
        MD5((
          CONCAT_WS(' ', CAST(draw AS TEXT), '8')
        ))
      ) FROM 8 FOR 1) IN '123456789abcdef')
    )
  ) AS bits_8
FROM tfr__draw_numbers__listed AS listed
{%- endmacro %}
{# 40309ee2d505f234 #}
{% macro _postgres_drawn_cells__stirred_once(call) -%}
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
{% macro _postgres_drawn_cells__stirred_twice(call) -%}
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
{# ccc6207eed7f3135 #}
{% macro _postgres_drawn_cells__random_bits(call) -%}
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
  CAST(births_0 AS DOUBLE PRECISION) / NULLIF(weight_0, 0) AS mean_0,
  CAST(births_1 AS DOUBLE PRECISION) / NULLIF(weight_1, 0) AS mean_1,
  CAST(births_2 AS DOUBLE PRECISION) / NULLIF(weight_2, 0) AS mean_2,
  CAST(births_3 AS DOUBLE PRECISION) / NULLIF(weight_3, 0) AS mean_3,
  CAST(births_4 AS DOUBLE PRECISION) / NULLIF(weight_4, 0) AS mean_4,
  CAST(births_5 AS DOUBLE PRECISION) / NULLIF(weight_5, 0) AS mean_5,
  CAST(births_6 AS DOUBLE PRECISION) / NULLIF(weight_6, 0) AS mean_6,
  CAST(births_7 AS DOUBLE PRECISION) / NULLIF(weight_7, 0) AS mean_7,
  CAST(births_8 AS DOUBLE PRECISION) / NULLIF(weight_8, 0) AS mean_8
FROM tfr__drawn_cells__stirred_twice AS stirred_twice
{%- endmacro %}
{# 71c94b8026f5d9ad #}
{% macro _postgres_drawn_cells__drawn(call) -%}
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
          CAST(EXP(GREATEST(mean_0, 0)) * bits_0 AS DOUBLE PRECISION) / 4294967296
        ) < 1
        THEN 0
        WHEN (
          CAST(EXP(GREATEST(mean_0, 0)) * bits_0 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_0
        THEN 1
        WHEN (
          CAST(EXP(GREATEST(mean_0, 0)) * bits_0 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_0 * (
          1 + CAST(mean_0 AS DOUBLE PRECISION) / 2
        )
        THEN 2
        WHEN (
          CAST(EXP(GREATEST(mean_0, 0)) * bits_0 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_0 * (
          1 + CAST(mean_0 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_0 AS DOUBLE PRECISION) / 3
          )
        )
        THEN 3
        WHEN (
          CAST(EXP(GREATEST(mean_0, 0)) * bits_0 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_0 * (
          1 + CAST(mean_0 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_0 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_0 AS DOUBLE PRECISION) / 4
            )
          )
        )
        THEN 4
        WHEN (
          CAST(EXP(GREATEST(mean_0, 0)) * bits_0 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_0 * (
          1 + CAST(mean_0 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_0 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_0 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_0 AS DOUBLE PRECISION) / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          CAST(EXP(GREATEST(mean_0, 0)) * bits_0 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_0 * (
          1 + CAST(mean_0 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_0 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_0 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_0 AS DOUBLE PRECISION) / 5 * (
                  1 + CAST(mean_0 AS DOUBLE PRECISION) / 6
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
          ) + CAST(1 AS DOUBLE PRECISION) / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_0 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_0 & 65535
            ) AS DOUBLE PRECISION) / 65536)
          ) * (
            (
              SQRT(mean_0)
            ) + CAST(SQRT(-2 * LN(CAST(2 * (
              bits_0 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_0 & 65535
            ) AS DOUBLE PRECISION) / 65536) AS DOUBLE PRECISION) / 6 - CAST(CAST(2 + (
              SQRT(-2 * LN(CAST(2 * (
                bits_0 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_0 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) * (
              SQRT(-2 * LN(CAST(2 * (
                bits_0 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_0 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) AS DOUBLE PRECISION) / 72 AS DOUBLE PRECISION) / NULLIF((
              SQRT(mean_0)
            ), 0)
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
          CAST(EXP(GREATEST(mean_1, 0)) * bits_1 AS DOUBLE PRECISION) / 4294967296
        ) < 1
        THEN 0
        WHEN (
          CAST(EXP(GREATEST(mean_1, 0)) * bits_1 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_1
        THEN 1
        WHEN (
          CAST(EXP(GREATEST(mean_1, 0)) * bits_1 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_1 * (
          1 + CAST(mean_1 AS DOUBLE PRECISION) / 2
        )
        THEN 2
        WHEN (
          CAST(EXP(GREATEST(mean_1, 0)) * bits_1 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_1 * (
          1 + CAST(mean_1 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_1 AS DOUBLE PRECISION) / 3
          )
        )
        THEN 3
        WHEN (
          CAST(EXP(GREATEST(mean_1, 0)) * bits_1 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_1 * (
          1 + CAST(mean_1 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_1 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_1 AS DOUBLE PRECISION) / 4
            )
          )
        )
        THEN 4
        WHEN (
          CAST(EXP(GREATEST(mean_1, 0)) * bits_1 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_1 * (
          1 + CAST(mean_1 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_1 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_1 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_1 AS DOUBLE PRECISION) / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          CAST(EXP(GREATEST(mean_1, 0)) * bits_1 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_1 * (
          1 + CAST(mean_1 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_1 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_1 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_1 AS DOUBLE PRECISION) / 5 * (
                  1 + CAST(mean_1 AS DOUBLE PRECISION) / 6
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
          ) + CAST(1 AS DOUBLE PRECISION) / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_1 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_1 & 65535
            ) AS DOUBLE PRECISION) / 65536)
          ) * (
            (
              SQRT(mean_1)
            ) + CAST(SQRT(-2 * LN(CAST(2 * (
              bits_1 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_1 & 65535
            ) AS DOUBLE PRECISION) / 65536) AS DOUBLE PRECISION) / 6 - CAST(CAST(2 + (
              SQRT(-2 * LN(CAST(2 * (
                bits_1 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_1 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) * (
              SQRT(-2 * LN(CAST(2 * (
                bits_1 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_1 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) AS DOUBLE PRECISION) / 72 AS DOUBLE PRECISION) / NULLIF((
              SQRT(mean_1)
            ), 0)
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
          CAST(EXP(GREATEST(mean_2, 0)) * bits_2 AS DOUBLE PRECISION) / 4294967296
        ) < 1
        THEN 0
        WHEN (
          CAST(EXP(GREATEST(mean_2, 0)) * bits_2 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_2
        THEN 1
        WHEN (
          CAST(EXP(GREATEST(mean_2, 0)) * bits_2 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_2 * (
          1 + CAST(mean_2 AS DOUBLE PRECISION) / 2
        )
        THEN 2
        WHEN (
          CAST(EXP(GREATEST(mean_2, 0)) * bits_2 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_2 * (
          1 + CAST(mean_2 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_2 AS DOUBLE PRECISION) / 3
          )
        )
        THEN 3
        WHEN (
          CAST(EXP(GREATEST(mean_2, 0)) * bits_2 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_2 * (
          1 + CAST(mean_2 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_2 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_2 AS DOUBLE PRECISION) / 4
            )
          )
        )
        THEN 4
        WHEN (
          CAST(EXP(GREATEST(mean_2, 0)) * bits_2 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_2 * (
          1 + CAST(mean_2 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_2 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_2 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_2 AS DOUBLE PRECISION) / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          CAST(EXP(GREATEST(mean_2, 0)) * bits_2 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_2 * (
          1 + CAST(mean_2 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_2 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_2 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_2 AS DOUBLE PRECISION) / 5 * (
                  1 + CAST(mean_2 AS DOUBLE PRECISION) / 6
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
          ) + CAST(1 AS DOUBLE PRECISION) / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_2 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_2 & 65535
            ) AS DOUBLE PRECISION) / 65536)
          ) * (
            (
              SQRT(mean_2)
            ) + CAST(SQRT(-2 * LN(CAST(2 * (
              bits_2 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_2 & 65535
            ) AS DOUBLE PRECISION) / 65536) AS DOUBLE PRECISION) / 6 - CAST(CAST(2 + (
              SQRT(-2 * LN(CAST(2 * (
                bits_2 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_2 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) * (
              SQRT(-2 * LN(CAST(2 * (
                bits_2 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_2 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) AS DOUBLE PRECISION) / 72 AS DOUBLE PRECISION) / NULLIF((
              SQRT(mean_2)
            ), 0)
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
          CAST(EXP(GREATEST(mean_3, 0)) * bits_3 AS DOUBLE PRECISION) / 4294967296
        ) < 1
        THEN 0
        WHEN (
          CAST(EXP(GREATEST(mean_3, 0)) * bits_3 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_3
        THEN 1
        WHEN (
          CAST(EXP(GREATEST(mean_3, 0)) * bits_3 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_3 * (
          1 + CAST(mean_3 AS DOUBLE PRECISION) / 2
        )
        THEN 2
        WHEN (
          CAST(EXP(GREATEST(mean_3, 0)) * bits_3 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_3 * (
          1 + CAST(mean_3 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_3 AS DOUBLE PRECISION) / 3
          )
        )
        THEN 3
        WHEN (
          CAST(EXP(GREATEST(mean_3, 0)) * bits_3 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_3 * (
          1 + CAST(mean_3 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_3 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_3 AS DOUBLE PRECISION) / 4
            )
          )
        )
        THEN 4
        WHEN (
          CAST(EXP(GREATEST(mean_3, 0)) * bits_3 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_3 * (
          1 + CAST(mean_3 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_3 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_3 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_3 AS DOUBLE PRECISION) / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          CAST(EXP(GREATEST(mean_3, 0)) * bits_3 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_3 * (
          1 + CAST(mean_3 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_3 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_3 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_3 AS DOUBLE PRECISION) / 5 * (
                  1 + CAST(mean_3 AS DOUBLE PRECISION) / 6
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
          ) + CAST(1 AS DOUBLE PRECISION) / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_3 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_3 & 65535
            ) AS DOUBLE PRECISION) / 65536)
          ) * (
            (
              SQRT(mean_3)
            ) + CAST(SQRT(-2 * LN(CAST(2 * (
              bits_3 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_3 & 65535
            ) AS DOUBLE PRECISION) / 65536) AS DOUBLE PRECISION) / 6 - CAST(CAST(2 + (
              SQRT(-2 * LN(CAST(2 * (
                bits_3 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_3 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) * (
              SQRT(-2 * LN(CAST(2 * (
                bits_3 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_3 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) AS DOUBLE PRECISION) / 72 AS DOUBLE PRECISION) / NULLIF((
              SQRT(mean_3)
            ), 0)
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
          CAST(EXP(GREATEST(mean_4, 0)) * bits_4 AS DOUBLE PRECISION) / 4294967296
        ) < 1
        THEN 0
        WHEN (
          CAST(EXP(GREATEST(mean_4, 0)) * bits_4 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_4
        THEN 1
        WHEN (
          CAST(EXP(GREATEST(mean_4, 0)) * bits_4 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_4 * (
          1 + CAST(mean_4 AS DOUBLE PRECISION) / 2
        )
        THEN 2
        WHEN (
          CAST(EXP(GREATEST(mean_4, 0)) * bits_4 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_4 * (
          1 + CAST(mean_4 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_4 AS DOUBLE PRECISION) / 3
          )
        )
        THEN 3
        WHEN (
          CAST(EXP(GREATEST(mean_4, 0)) * bits_4 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_4 * (
          1 + CAST(mean_4 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_4 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_4 AS DOUBLE PRECISION) / 4
            )
          )
        )
        THEN 4
        WHEN (
          CAST(EXP(GREATEST(mean_4, 0)) * bits_4 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_4 * (
          1 + CAST(mean_4 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_4 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_4 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_4 AS DOUBLE PRECISION) / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          CAST(EXP(GREATEST(mean_4, 0)) * bits_4 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_4 * (
          1 + CAST(mean_4 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_4 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_4 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_4 AS DOUBLE PRECISION) / 5 * (
                  1 + CAST(mean_4 AS DOUBLE PRECISION) / 6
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
          ) + CAST(1 AS DOUBLE PRECISION) / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_4 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_4 & 65535
            ) AS DOUBLE PRECISION) / 65536)
          ) * (
            (
              SQRT(mean_4)
            ) + CAST(SQRT(-2 * LN(CAST(2 * (
              bits_4 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_4 & 65535
            ) AS DOUBLE PRECISION) / 65536) AS DOUBLE PRECISION) / 6 - CAST(CAST(2 + (
              SQRT(-2 * LN(CAST(2 * (
                bits_4 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_4 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) * (
              SQRT(-2 * LN(CAST(2 * (
                bits_4 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_4 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) AS DOUBLE PRECISION) / 72 AS DOUBLE PRECISION) / NULLIF((
              SQRT(mean_4)
            ), 0)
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
          CAST(EXP(GREATEST(mean_5, 0)) * bits_5 AS DOUBLE PRECISION) / 4294967296
        ) < 1
        THEN 0
        WHEN (
          CAST(EXP(GREATEST(mean_5, 0)) * bits_5 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_5
        THEN 1
        WHEN (
          CAST(EXP(GREATEST(mean_5, 0)) * bits_5 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_5 * (
          1 + CAST(mean_5 AS DOUBLE PRECISION) / 2
        )
        THEN 2
        WHEN (
          CAST(EXP(GREATEST(mean_5, 0)) * bits_5 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_5 * (
          1 + CAST(mean_5 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_5 AS DOUBLE PRECISION) / 3
          )
        )
        THEN 3
        WHEN (
          CAST(EXP(GREATEST(mean_5, 0)) * bits_5 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_5 * (
          1 + CAST(mean_5 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_5 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_5 AS DOUBLE PRECISION) / 4
            )
          )
        )
        THEN 4
        WHEN (
          CAST(EXP(GREATEST(mean_5, 0)) * bits_5 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_5 * (
          1 + CAST(mean_5 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_5 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_5 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_5 AS DOUBLE PRECISION) / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          CAST(EXP(GREATEST(mean_5, 0)) * bits_5 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_5 * (
          1 + CAST(mean_5 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_5 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_5 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_5 AS DOUBLE PRECISION) / 5 * (
                  1 + CAST(mean_5 AS DOUBLE PRECISION) / 6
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
          ) + CAST(1 AS DOUBLE PRECISION) / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_5 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_5 & 65535
            ) AS DOUBLE PRECISION) / 65536)
          ) * (
            (
              SQRT(mean_5)
            ) + CAST(SQRT(-2 * LN(CAST(2 * (
              bits_5 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_5 & 65535
            ) AS DOUBLE PRECISION) / 65536) AS DOUBLE PRECISION) / 6 - CAST(CAST(2 + (
              SQRT(-2 * LN(CAST(2 * (
                bits_5 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_5 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) * (
              SQRT(-2 * LN(CAST(2 * (
                bits_5 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_5 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) AS DOUBLE PRECISION) / 72 AS DOUBLE PRECISION) / NULLIF((
              SQRT(mean_5)
            ), 0)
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
          CAST(EXP(GREATEST(mean_6, 0)) * bits_6 AS DOUBLE PRECISION) / 4294967296
        ) < 1
        THEN 0
        WHEN (
          CAST(EXP(GREATEST(mean_6, 0)) * bits_6 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_6
        THEN 1
        WHEN (
          CAST(EXP(GREATEST(mean_6, 0)) * bits_6 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_6 * (
          1 + CAST(mean_6 AS DOUBLE PRECISION) / 2
        )
        THEN 2
        WHEN (
          CAST(EXP(GREATEST(mean_6, 0)) * bits_6 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_6 * (
          1 + CAST(mean_6 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_6 AS DOUBLE PRECISION) / 3
          )
        )
        THEN 3
        WHEN (
          CAST(EXP(GREATEST(mean_6, 0)) * bits_6 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_6 * (
          1 + CAST(mean_6 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_6 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_6 AS DOUBLE PRECISION) / 4
            )
          )
        )
        THEN 4
        WHEN (
          CAST(EXP(GREATEST(mean_6, 0)) * bits_6 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_6 * (
          1 + CAST(mean_6 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_6 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_6 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_6 AS DOUBLE PRECISION) / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          CAST(EXP(GREATEST(mean_6, 0)) * bits_6 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_6 * (
          1 + CAST(mean_6 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_6 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_6 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_6 AS DOUBLE PRECISION) / 5 * (
                  1 + CAST(mean_6 AS DOUBLE PRECISION) / 6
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
          ) + CAST(1 AS DOUBLE PRECISION) / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_6 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_6 & 65535
            ) AS DOUBLE PRECISION) / 65536)
          ) * (
            (
              SQRT(mean_6)
            ) + CAST(SQRT(-2 * LN(CAST(2 * (
              bits_6 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_6 & 65535
            ) AS DOUBLE PRECISION) / 65536) AS DOUBLE PRECISION) / 6 - CAST(CAST(2 + (
              SQRT(-2 * LN(CAST(2 * (
                bits_6 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_6 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) * (
              SQRT(-2 * LN(CAST(2 * (
                bits_6 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_6 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) AS DOUBLE PRECISION) / 72 AS DOUBLE PRECISION) / NULLIF((
              SQRT(mean_6)
            ), 0)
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
          CAST(EXP(GREATEST(mean_7, 0)) * bits_7 AS DOUBLE PRECISION) / 4294967296
        ) < 1
        THEN 0
        WHEN (
          CAST(EXP(GREATEST(mean_7, 0)) * bits_7 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_7
        THEN 1
        WHEN (
          CAST(EXP(GREATEST(mean_7, 0)) * bits_7 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_7 * (
          1 + CAST(mean_7 AS DOUBLE PRECISION) / 2
        )
        THEN 2
        WHEN (
          CAST(EXP(GREATEST(mean_7, 0)) * bits_7 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_7 * (
          1 + CAST(mean_7 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_7 AS DOUBLE PRECISION) / 3
          )
        )
        THEN 3
        WHEN (
          CAST(EXP(GREATEST(mean_7, 0)) * bits_7 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_7 * (
          1 + CAST(mean_7 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_7 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_7 AS DOUBLE PRECISION) / 4
            )
          )
        )
        THEN 4
        WHEN (
          CAST(EXP(GREATEST(mean_7, 0)) * bits_7 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_7 * (
          1 + CAST(mean_7 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_7 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_7 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_7 AS DOUBLE PRECISION) / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          CAST(EXP(GREATEST(mean_7, 0)) * bits_7 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_7 * (
          1 + CAST(mean_7 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_7 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_7 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_7 AS DOUBLE PRECISION) / 5 * (
                  1 + CAST(mean_7 AS DOUBLE PRECISION) / 6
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
          ) + CAST(1 AS DOUBLE PRECISION) / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_7 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_7 & 65535
            ) AS DOUBLE PRECISION) / 65536)
          ) * (
            (
              SQRT(mean_7)
            ) + CAST(SQRT(-2 * LN(CAST(2 * (
              bits_7 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_7 & 65535
            ) AS DOUBLE PRECISION) / 65536) AS DOUBLE PRECISION) / 6 - CAST(CAST(2 + (
              SQRT(-2 * LN(CAST(2 * (
                bits_7 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_7 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) * (
              SQRT(-2 * LN(CAST(2 * (
                bits_7 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_7 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) AS DOUBLE PRECISION) / 72 AS DOUBLE PRECISION) / NULLIF((
              SQRT(mean_7)
            ), 0)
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
          CAST(EXP(GREATEST(mean_8, 0)) * bits_8 AS DOUBLE PRECISION) / 4294967296
        ) < 1
        THEN 0
        WHEN (
          CAST(EXP(GREATEST(mean_8, 0)) * bits_8 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_8
        THEN 1
        WHEN (
          CAST(EXP(GREATEST(mean_8, 0)) * bits_8 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_8 * (
          1 + CAST(mean_8 AS DOUBLE PRECISION) / 2
        )
        THEN 2
        WHEN (
          CAST(EXP(GREATEST(mean_8, 0)) * bits_8 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_8 * (
          1 + CAST(mean_8 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_8 AS DOUBLE PRECISION) / 3
          )
        )
        THEN 3
        WHEN (
          CAST(EXP(GREATEST(mean_8, 0)) * bits_8 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_8 * (
          1 + CAST(mean_8 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_8 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_8 AS DOUBLE PRECISION) / 4
            )
          )
        )
        THEN 4
        WHEN (
          CAST(EXP(GREATEST(mean_8, 0)) * bits_8 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_8 * (
          1 + CAST(mean_8 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_8 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_8 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_8 AS DOUBLE PRECISION) / 5
              )
            )
          )
        )
        THEN 5
        WHEN (
          CAST(EXP(GREATEST(mean_8, 0)) * bits_8 AS DOUBLE PRECISION) / 4294967296
        ) < 1 + mean_8 * (
          1 + CAST(mean_8 AS DOUBLE PRECISION) / 2 * (
            1 + CAST(mean_8 AS DOUBLE PRECISION) / 3 * (
              1 + CAST(mean_8 AS DOUBLE PRECISION) / 4 * (
                1 + CAST(mean_8 AS DOUBLE PRECISION) / 5 * (
                  1 + CAST(mean_8 AS DOUBLE PRECISION) / 6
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
          ) + CAST(1 AS DOUBLE PRECISION) / 3 + (
            SQRT(-2 * LN(CAST(2 * (
              bits_8 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_8 & 65535
            ) AS DOUBLE PRECISION) / 65536)
          ) * (
            (
              SQRT(mean_8)
            ) + CAST(SQRT(-2 * LN(CAST(2 * (
              bits_8 >> 16
            ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
              bits_8 & 65535
            ) AS DOUBLE PRECISION) / 65536) AS DOUBLE PRECISION) / 6 - CAST(CAST(2 + (
              SQRT(-2 * LN(CAST(2 * (
                bits_8 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_8 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) * (
              SQRT(-2 * LN(CAST(2 * (
                bits_8 >> 16
              ) + 1 AS DOUBLE PRECISION) / 131072)) * COS(CAST(2 * PI() * (
                bits_8 & 65535
              ) AS DOUBLE PRECISION) / 65536)
            ) AS DOUBLE PRECISION) / 72 AS DOUBLE PRECISION) / NULLIF((
              SQRT(mean_8)
            ), 0)
          )
        ),
        0
      )
    END
  END AS drawn_8
FROM tfr__drawn_cells__random_bits AS random_bits
{%- endmacro %}
{# 8dcf9c58488bc75f #}
{% macro _postgres_drawn_cells__applied(call) -%}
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
{% macro _postgres_spread_cells__ordered_v3(call) -%}
SELECT
  *,
  births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END AS births_known
FROM tfr__drawn_cells AS filled_cells
{%- endmacro %}
{# fff77c83e0a34e7b #}
{% macro _postgres_compared_periods(call) -%}
SELECT DISTINCT
  pool
FROM tfr__own_calendar AS calendar
{%- endmacro %}
{# 7df70f5d3b37d068 #}
{% macro _postgres_option_guard_v4(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND MOD({{ call.sql.min_age }}, 1) = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND MOD({{ call.sql.max_age }}, 1) = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
  END AS error_finding
{%- endmacro %}
{# 0105948cc3f1c0d3 #}
{% macro _postgres_sexed_labels(call) -%}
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
  label ~ '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?|(males?|men|남자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$' AS means_women,
  kind
FROM tfr__level_labels AS level_labels
{%- endmacro %}
{# 270a9058faf42aff #}
{% macro _postgres_margins__labels_v2(call) -%}
SELECT
  *,
  BOOL_OR(kind = 'sex' AND NOT means_women) OVER (PARTITION BY source, dimensions) AS is_of_men,
  MIN(label) OVER (PARTITION BY dimension) < MAX(label) OVER (PARTITION BY dimension) AS varies
FROM tfr__sexed_labels AS sexed_labels
{%- endmacro %}
{# 927b51252cc01564 #}
{% macro _postgres_level_choices__marked_v2(call) -%}
SELECT
  yearly.source,
  {% for n in call.strata %}yearly.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  yearly.place,
  yearly.year,
  yearly.levels,
  yearly.amount,
  yearly.is_missing,
  MAX(CASE WHEN labels.kind = 'sex' AND NOT labels.means_women THEN labels.label END) AS sex,
  COALESCE(BOOL_OR(found.role = 'within' OR (
    labels.is_stratum AND found.says_total
  )), FALSE) AS is_within,
  COUNT(CASE WHEN NOT labels.is_stratum THEN found.role END) AS depth,
  COALESCE(STRING_AGG(CASE WHEN NOT labels.is_stratum THEN found.dimension END, ''
  ORDER BY
    found.dimension ASC), '') AS tier
FROM tfr__level_choices__yearly AS yearly
FULL JOIN tfr__sexed_labels AS labels
  ON yearly.source = labels.source AND yearly.dimensions = labels.dimensions
FULL JOIN tfr__level_choices__found AS found
  ON yearly.source = found.source
  AND yearly.year = found.year
  AND CASE WHEN labels.is_stratum THEN labels.among ELSE yearly.place END = found.place
  AND labels.dimension = found.dimension
  AND labels.label = found.label
WHERE
  num_nulls(yearly.*, labels.*) = 0
GROUP BY
  yearly.source,
  {% for n in call.strata %}yearly.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  yearly.place,
  yearly.year,
  yearly.levels,
  yearly.amount,
  yearly.is_missing
{%- endmacro %}
{# 8dea0f3de16117ab #}
{% macro _postgres_father_ages__labelled(call) -%}
SELECT
  born.*,
  CASE
    WHEN CAST(((regexp_match(born.father_age, '^(\d{1,4})(\.\d*| *\+| *- *\d{1,4})?$'))[1]) AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
    THEN CAST(ROUND(
      CAST(CAST(((regexp_match(born.father_age, '^(\d{1,4})(\.\d*| *\+| *- *\d{1,4})?$'))[1]) AS TEXT) AS DOUBLE PRECISION)
    ) AS INT)
  END AS from_age,
  CASE
    WHEN CAST(((regexp_match(born.father_age, '^\d+ *- *(\d{1,4})$'))[1]) AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
    THEN CAST(ROUND(CAST(CAST(((regexp_match(born.father_age, '^\d+ *- *(\d{1,4})$'))[1]) AS TEXT) AS DOUBLE PRECISION)) AS INT)
  END AS to_age,
  CAST(FLOOR(
    CASE
      WHEN CAST(born.father_age_width AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
      THEN CAST(CAST(born.father_age_width AS TEXT) AS DOUBLE PRECISION)
    END
  ) AS INT) AS given_width,
  (strpos(born.father_age, '+') > 0) AS is_open,
  LOWER(TRIM(CAST(born.father_age AS TEXT))) ~ '^((grand |sub-? ?)?total(s|e|t)?([ ,:(].*)?|.* (sub)?total|sum|_t|both sexes|all( (ages|years|months|orders|birth orders|births|live births|parities|women|mothers|persons|regions|areas))?|all (states|countries|districts|races|origins|groups|age groups|categories|levels)|insgesamt|zusammen|gesamt|summe|ensemble|totaal|celkem|ogółem|yhteensä|[a-z0-9_]+:total|([a-zæøå]+,? )?i alt|totalt [a-zåäö]+|samtliga|alls|kokku|pavisam|iš viso|razem|spolu|összesen|skupaj|ukupno|toplam|всего|общо|σύνολο|alle (aldre|altersgruppen|leeftijden)|tous (les )?âges|todas las edades|todas as idades|ambos (os )?sexos|begge kjønn|båda könen|beide geschlechter|les deux sexes|mannen en vrouwen|総数|総計|合計|(男女)?計|总计|合计|總計|[합총소]?계|전체|tod[oa]s|tous|toutes|tutt[ie]|alle)$' AS says_total
FROM tfr__father_births AS born
FULL JOIN tfr__left_out_levels AS left_out
  ON born.levels = left_out.levels
  AND left_out.source = 'births'
  AND born.year = left_out.year
  AND {% for n in call.strata %}ARRAY[born.strata_{{ n }}] = ARRAY[left_out.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE(left_out.left_out IS NULL, FALSE) AND num_nulls(born.*) = 0
{%- endmacro %}
{# 07d34da15223b3b6 #}
{% macro _postgres_father_ages__ages(call) -%}
SELECT
  from_age
FROM tfr__father_ages__labelled AS labelled
WHERE
  from_age BETWEEN 10 AND 98
GROUP BY
  from_age
{%- endmacro %}
{# 99a03a8d9ec4ca5b #}
{% macro _postgres_father_ages__grouping_seen(call) -%}
SELECT
  CASE
    WHEN CASE
      WHEN BOOL_OR(from_age >= 8 AND MOD(from_age, 5) <> 0)
      THEN 0
      ELSE COUNT(CASE WHEN from_age >= 8 THEN 1 END)
    END >= 4
    THEN 5
    ELSE 1
  END AS usual_width
FROM tfr__father_ages__ages AS ages
{%- endmacro %}
{# 64a411c0dde2dc32 #}
{% macro _postgres_father_ages__spanned(call) -%}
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
{# 3e0a791148d8f3ea #}
{% macro _postgres_father_ages(call) -%}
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
            LOWER(TRIM(CAST(father_age AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
          OR father_age ~ '^-\d'
        )
      )
      THEN '<<unreadable_father_age>>' || CAST(father_age AS TEXT)
    END
  ) AS error_finding
FROM tfr__father_ages__spanned AS spanned
{%- endmacro %}
{# 8f173e85d9222424 #}
{% macro _postgres_fathers_guard__born(call) -%}
SELECT
  CASE WHEN NOT BOOL_OR(names_fathers) THEN '<<births_lack_father>>' ELSE MIN(error_finding) END AS error_finding
FROM tfr__father_ages AS father_ages
{%- endmacro %}
{# 8cfc90c6f5b02b0c #}
{% macro _postgres_fathers_guard__sexes(call) -%}
SELECT
  COUNT(
    DISTINCT CASE
      WHEN NOT (
        (
          LOWER(TRIM(CAST(label AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
        OR (
          LOWER(TRIM(CAST(label AS TEXT))) ~ '^((grand |sub-? ?)?total(s|e|t)?([ ,:(].*)?|.* (sub)?total|sum|_t|both sexes|all( (ages|years|months|orders|birth orders|births|live births|parities|women|mothers|persons|regions|areas))?|all (states|countries|districts|races|origins|groups|age groups|categories|levels)|insgesamt|zusammen|gesamt|summe|ensemble|totaal|celkem|ogółem|yhteensä|[a-z0-9_]+:total|([a-zæøå]+,? )?i alt|totalt [a-zåäö]+|samtliga|alls|kokku|pavisam|iš viso|razem|spolu|összesen|skupaj|ukupno|toplam|всего|общо|σύνολο|alle (aldre|altersgruppen|leeftijden)|tous (les )?âges|todas las edades|todas as idades|ambos (os )?sexos|begge kjønn|båda könen|beide geschlechter|les deux sexes|mannen en vrouwen|総数|総計|合計|(男女)?計|总计|合计|總計|[합총소]?계|전체|tod[oa]s|tous|toutes|tutt[ie]|alle)$'
        )
        OR (
          LOWER(TRIM(CAST(label AS TEXT))) ~ '^(t|both)$'
        )
      )
      THEN LOWER(TRIM(label))
    END
  ) > 1
  AND NOT BOOL_OR(
    (
      LOWER(TRIM(CAST(label AS TEXT))) ~ '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
    )
  ) AS are_unclear
FROM tfr__level_labels AS level_labels
WHERE
  source = 'population' AND kind IN ('sex', 'child')
GROUP BY
  dimension
{%- endmacro %}
{# 3a8ef419194f73f0 #}
{% macro _postgres_births_by_age_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  is_registry,
  has_rates,
  has_exposure,
  BOOL_OR(from_survey) AS from_survey,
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
  BOOL_OR(amount IS NULL) OR (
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
      WHEN MAX(exposure) - MIN(exposure) > CAST(1e-9 AS DOUBLE PRECISION) * MAX(exposure)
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
{# b6d95140c09cb82f #}
{% macro _postgres_own_tallies_v2(call) -%}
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
FULL JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}ARRAY[input_cells.strata_{{ n }}] = ARRAY[stratum_labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  num_nulls(input_cells.*, stratum_labels.*) = 0
{%- endmacro %}
{# 0c7c85093718ab2c #}
{% macro _postgres_year_totals__ordered_v2(call) -%}
SELECT
  *,
  aged_1 + aged_2 + aged_3 + aged_4 + aged_5 + 0 + 0 + 0 AS aged_known,
  ageless_1 + ageless_2 + ageless_3 + ageless_4 + ageless_5 + 0 + 0 + 0 AS ageless_known,
  NOT is_registry AND (
    has_rates OR births_all >= 200
  ) AS may_have_totals
FROM tfr__year_totals__summed AS summed
{%- endmacro %}
{# 51207bd6aa8822bb #}
{% macro _postgres_settings_v5(call) -%}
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
        mean_weight BETWEEN CAST(3.02 AS DOUBLE PRECISION) AND CAST(3.8 AS DOUBLE PRECISION)
        OR mean_weight BETWEEN CAST(6.7 AS DOUBLE PRECISION) AND CAST(8.3 AS DOUBLE PRECISION)
        OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * 1 > CAST(0.016 AS DOUBLE PRECISION) * mean_weight
      AND NOT from_survey
      AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)babys_weight(\W|$)'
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
{# 3475cad6369c2ba0 #}
{% macro _postgres_fathers_guard(call) -%}
SELECT
  CASE
    WHEN NOT born.error_finding IS NULL
    THEN born.error_finding
    WHEN (
      SELECT
        BOOL_OR(sexes.are_unclear)
      FROM tfr__fathers_guard__sexes AS sexes
    )
    THEN '<<unclear_sexes>>'
    WHEN settings.has_rates
    THEN '<<fathers_from_rates>>'
    WHEN (strpos(settings.error_finding, '<<no_women>>') > 0)
    THEN '<<no_men>>'
  END AS error_finding
FROM tfr__fathers_guard__born AS born
CROSS JOIN tfr__settings AS settings
{%- endmacro %}
{# 92572c03ed4e2afb #}
{% macro _postgres_father_years__born(call) -%}
SELECT
  labels.stratum,
  born.year,
  SUM(born.amount) AS amount,
  COALESCE(
    (
      SUM(born.amount)
    ) * (
      CAST(SUM(born.amount) AS DOUBLE PRECISION) / NULLIF((
        SUM(born.squares)
      ), 0)
    ),
    0
  ) AS sample_all,
  COUNT(born.amount) < COUNT(*) AS is_missing,
  COUNT(born.mother_age) > 0 AS has_mothers_ages,
  BOOL_OR(born.says_total AND born.amount > 0) AS has_total,
  CAST(SUM(CASE WHEN born.first_age IS NULL THEN born.amount ELSE 0 END) AS DOUBLE PRECISION) / NULLIF((
    SUM(born.amount)
  ), 0) AS share_unknown
FROM tfr__father_ages AS born
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[born.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  num_nulls(born.*, labels.*) = 0
GROUP BY
  labels.stratum,
  born.year
{%- endmacro %}
{# 57740b80537f9eec #}
{% macro _postgres_men_by_age__summed(call) -%}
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
{# 9e69e523761b47f2 #}
{% macro _postgres_men_by_age__widths(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CASE
    WHEN CASE WHEN BOOL_OR(age >= 8 AND MOD(age, 5) <> 0) THEN 0 ELSE COUNT(CASE WHEN age >= 8 THEN 1 END) END >= 5
    THEN 5
    ELSE 1
  END AS usual_width
FROM tfr__men_by_age__summed AS summed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year
{%- endmacro %}
{# 52d9d9206e83d456 #}
{% macro _postgres_men_by_age__grouped(call) -%}
SELECT
  labels.stratum,
  summed.year,
  summed.age,
  COALESCE(summed.age_width, widths.usual_width) AS age_width,
  summed.men * (
    1 + COALESCE(holes.ageless_share, 0)
  ) AS men
FROM tfr__men_by_age__summed AS summed
FULL JOIN tfr__men_by_age__widths AS widths
  ON summed.year = widths.year
  AND {% for n in call.strata %}ARRAY[summed.strata_{{ n }}] = ARRAY[widths.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
FULL JOIN tfr__women_holes AS holes
  ON summed.year = holes.year
  AND {% for n in call.strata %}ARRAY[summed.strata_{{ n }}] = ARRAY[holes.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[summed.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  num_nulls(summed.*, widths.*, holes.*, labels.*) = 0
{%- endmacro %}
{# 7bb08a7201aa66c0 #}
{% macro _postgres_men_by_age__compared(call) -%}
SELECT
  *,
  CASE
    WHEN (
      LEAD(age) OVER by_age
    ) IS NULL
    THEN age_width * (
      LAG(CAST(men AS DOUBLE PRECISION) / NULLIF(age_width, 0)) OVER by_age
    )
  END AS men_if_closed
FROM tfr__men_by_age__grouped AS grouped
WINDOW by_age AS (PARTITION BY stratum, year ORDER BY age ASC)
{%- endmacro %}
{# fff66d4ceeea97e7 #}
{% macro _postgres_men_by_age__closed(call) -%}
SELECT
  *
FROM tfr__men_by_age__compared AS compared
WHERE
  NOT COALESCE(
    men > CAST(1.8 AS DOUBLE PRECISION) * men_if_closed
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
{% macro _postgres_men_by_age__ages(call) -%}
SELECT
  13 * high.n + low.n AS age
FROM tfr__numbers AS high
CROSS JOIN tfr__numbers AS low
WHERE
  13 * high.n + low.n BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }}
{%- endmacro %}
{# 85e1a34918d3052f #}
{% macro _postgres_men_by_age(call) -%}
SELECT
  grouped.stratum,
  grouped.year,
  ages.age,
  MAX(CAST(grouped.men AS DOUBLE PRECISION) / NULLIF(grouped.age_width, 0)) AS men,
  CAST(MAX(
    GREATEST(grouped.age, {{ call.sql.min_age }}) + LEAST(grouped.age + grouped.age_width, {{ call.sql.max_age }} + 1)
  ) AS DOUBLE PRECISION) / NULLIF(CAST(2 AS DOUBLE PRECISION), 0) AS middle_age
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
{% macro _postgres_father_years__men(call) -%}
SELECT
  stratum,
  year,
  COUNT(*) > {{ call.sql.max_age }} - {{ call.sql.min_age }} AS has_all_ages
FROM tfr__men_by_age AS men_by_age
GROUP BY
  stratum,
  year
{%- endmacro %}
{# c4a0c7b8b36afb7e #}
{% macro _postgres_order_holes__shared_out_v2(call) -%}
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
  CAST(CASE WHEN totals.has_rates THEN CAST(0.02 AS DOUBLE PRECISION) ELSE 30 * totals.mean_weight END AS DOUBLE PRECISION) / NULLIF(totals.births_all, 0) AS large_share,
  CAST(totals.aged_0 + totals.ageless_0 AS DOUBLE PRECISION) / NULLIF(totals.births_all, 0) AS orderless,
  CAST(CASE numbers.n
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
  END AS DOUBLE PRECISION) / NULLIF(totals.births_all, 0) AS share
FROM tfr__year_totals AS totals
CROSS JOIN tfr__numbers AS numbers
WHERE
  NOT totals.year IS NULL
  AND totals.births_all > 0
  AND totals.birth_ages >= 20
  AND NOT totals.from_survey
  AND numbers.n BETWEEN 1 AND 5
{%- endmacro %}
{# 4985949bef7c6cde #}
{% macro _postgres_order_holes__tested_v2(call) -%}
SELECT
  in_time.*,
  is_lacking
  AND COALESCE((
    LAG(share) OVER along_orders
  ) > 0, TRUE)
  AND usual_share - 2 * orderless >= GREATEST(large_share, CAST(0.005 AS DOUBLE PRECISION)) AS has_gone,
  COALESCE((
    LAG(growth) OVER along_orders
  ) >= CAST(usual_share AS DOUBLE PRECISION) / 2, FALSE) AS counts_below,
  (
    LAG(is_lacking) OVER along_orders
  )
  AND share >= large_share
  AND orderless < CAST(0.5 AS DOUBLE PRECISION)
  AND (
    in_time.birth_order < 5 OR coded_order.birth_order IS NULL
  ) AS follows_none
FROM tfr__order_holes__in_time AS in_time
CROSS JOIN tfr__coded_order AS coded_order
WINDOW along_orders AS (PARTITION BY stratum, year, part ORDER BY in_time.birth_order ASC)
{%- endmacro %}
{# a3de000b3210bb25 #}
{% macro _postgres_grouped_cells__placed_v2(call) -%}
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
FULL JOIN tfr__age_groups AS age_groups
  ON folded.year = age_groups.year
  AND folded.layout = age_groups.layout
  AND (
    folded.is_women OR NOT folded.folded_age IS NULL
  ) = age_groups.is_women
  AND COALESCE(folded.folded_age, folded.age) = age_groups.age
WHERE
  COALESCE(
    CASE folded.source WHEN 'births' THEN age_groups.counts_births WHEN 'population' THEN age_groups.is_inside END,
    FALSE
  )
  AND num_nulls(folded.*, age_groups.*) = 0
{%- endmacro %}
{# d2ab28ca789b3b88 #}
{% macro _postgres_neighbours__usable_v2(call) -%}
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
  CASE
    WHEN cells.exposure > 0 AND NOT cells.is_missing
    THEN CAST(1 AS DOUBLE PRECISION) / NULLIF(cells.exposure, 0)
  END AS per_woman,
  totals.has_rates,
  CASE WHEN totals.has_rates THEN 3 * totals.least_births ELSE totals.mean_weight END AS weight_of_one
FROM tfr__grouped_cells AS cells
FULL JOIN tfr__year_totals AS totals
  ON cells.stratum = totals.stratum AND cells.year = totals.year AND cells.part = totals.part
FULL JOIN tfr__own_calendar AS calendar
  ON cells.year = calendar.year AND cells.part = calendar.part
WHERE
  COALESCE(
    cells.has_births
    AND totals.exposure > 0
    AND NOT totals.has_missing
    AND NOT totals.from_survey
    AND NOT calendar.is_partial
    AND NOT COALESCE(totals.has_month_hole, FALSE),
    FALSE
  )
  AND num_nulls(cells.stratum, totals.stratum, calendar.*) = 0
{%- endmacro %}
{# c32a7a6ea31a27fa #}
{% macro _postgres_neighbours__by_order_v2(call) -%}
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
{# a2d97ac431127741 #}
{% macro _postgres_own_years__joined_v2(call) -%}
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
            WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)stops_short(\W|$)'
            THEN '<<stops_short>>'
          END
        END,
        CASE
          WHEN wanted.undated_share > 2 * CAST(0.005 AS DOUBLE PRECISION)
          THEN CASE
            WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)unknown_year(\W|$)'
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
  wanted.has_orders
  AND COALESCE(totals.aged_0 + totals.ageless_0 <= CAST(totals.births_all AS DOUBLE PRECISION) / 2, TRUE) AS has_most_orders,
  totals.births_all - totals.aged_all AS ageless_all,
  totals.aged_0 AS orderless_aged,
  COALESCE(CAST(totals.ageless_0 AS DOUBLE PRECISION) / NULLIF(totals.aged_0, 0), 0) AS by_own_ages_0,
  COALESCE(CAST(totals.ageless_1 AS DOUBLE PRECISION) / NULLIF(totals.aged_1, 0), 0) AS by_own_ages_1,
  COALESCE(CAST(totals.ageless_2 AS DOUBLE PRECISION) / NULLIF(totals.aged_2, 0), 0) AS by_own_ages_2,
  COALESCE(CAST(totals.ageless_3 AS DOUBLE PRECISION) / NULLIF(totals.aged_3, 0), 0) AS by_own_ages_3,
  COALESCE(CAST(totals.ageless_4 AS DOUBLE PRECISION) / NULLIF(totals.aged_4, 0), 0) AS by_own_ages_4,
  COALESCE(CAST(totals.ageless_5 AS DOUBLE PRECISION) / NULLIF(totals.aged_5, 0), 0) AS by_own_ages_5,
  COALESCE(CAST(totals.ageless_6 AS DOUBLE PRECISION) / NULLIF(totals.aged_6, 0), 0) AS by_own_ages_6,
  COALESCE(CAST(totals.ageless_7 AS DOUBLE PRECISION) / NULLIF(totals.aged_7, 0), 0) AS by_own_ages_7,
  COALESCE(CAST(totals.ageless_8 AS DOUBLE PRECISION) / NULLIF(totals.aged_8, 0), 0) AS by_own_ages_8,
  CASE WHEN totals.aged_0 = 0 THEN CAST(totals.ageless_0 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_0,
  CASE WHEN totals.aged_1 = 0 THEN CAST(totals.ageless_1 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_1,
  CASE WHEN totals.aged_2 = 0 THEN CAST(totals.ageless_2 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_2,
  CASE WHEN totals.aged_3 = 0 THEN CAST(totals.ageless_3 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_3,
  CASE WHEN totals.aged_4 = 0 THEN CAST(totals.ageless_4 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_4,
  CASE WHEN totals.aged_5 = 0 THEN CAST(totals.ageless_5 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_5,
  CASE WHEN totals.aged_6 = 0 THEN CAST(totals.ageless_6 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_6,
  CASE WHEN totals.aged_7 = 0 THEN CAST(totals.ageless_7 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_7,
  CASE WHEN totals.aged_8 = 0 THEN CAST(totals.ageless_8 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_8,
  CAST(totals.aged_1 + totals.ageless_1 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_1,
  CAST(totals.aged_2 + totals.ageless_2 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_2,
  CAST(totals.aged_3 + totals.ageless_3 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_3,
  CAST(totals.aged_4 + totals.ageless_4 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_4,
  CAST(totals.aged_5 + totals.ageless_5 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_5,
  CAST(totals.aged_6 + totals.ageless_6 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_6,
  CAST(totals.aged_7 + totals.ageless_7 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_7,
  CAST(totals.aged_8 + totals.ageless_8 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_8
FROM tfr__own_years__wanted AS wanted
FULL JOIN tfr__year_totals AS totals
  ON wanted.stratum = totals.stratum AND wanted.year = totals.year AND wanted.part = totals.part
FULL JOIN tfr__own_years__found AS found
  ON wanted.stratum = found.stratum AND wanted.year = found.year AND wanted.part = found.part
FULL JOIN tfr__own_years__ageless AS ageless
  ON wanted.stratum = ageless.stratum AND wanted.year = ageless.year
WHERE
  num_nulls(wanted.stratum) = 0
{%- endmacro %}
{# ddddc4b62e2a6489 #}
{% macro _postgres_periods__pooled_v3(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  MAX(open_order) AS open_order,
  NOT BOOL_OR(
    has_rates
    OR COALESCE(
      (strpos(null_finding, '<<doubtful_total>>') > 0)
      OR (strpos(null_finding, '<<total_rows>>') > 0)
      OR (strpos(null_finding, '<<levels_overlap>>') > 0)
      OR (strpos(null_finding, '<<repeated_rows>>') > 0)
      OR (strpos(null_finding, '<<several_versions>>') > 0)
      OR (strpos(null_finding, '<<both_repeated>>') > 0)
      OR (strpos(null_finding, '<<equal_parts>>') > 0)
      OR (strpos(null_finding, '<<cumulative_months>>') > 0),
      FALSE
    )
  ) AS has_counts,
  BOOL_OR(from_survey) AS from_survey,
  BOOL_AND(orders_known) AS orders_known,
  SUM(births_all) AS births_given,
  NULLIF(
    CONCAT_WS('', (
      STRING_AGG(null_finding, '')
    ), CASE WHEN NOT BOOL_AND(is_whole_pool) THEN '<<incomplete_pool>>' END),
    ''
  ) AS null_finding,
  NULLIF(
    CONCAT_WS(
      '',
      (
        STRING_AGG(note_finding, '')
      ),
      (
        STRING_AGG(parity_finding, '')
      ),
      CASE
        WHEN COALESCE(
          (
            SUM(
              (
                stratum_years.ageless_all + CASE WHEN stratum_years.orders_known THEN stratum_years.orderless_aged ELSE 0 END
              )
            )
          ) > 2 * CAST(0.005 AS DOUBLE PRECISION) * (
            SUM(births_all)
          ),
          FALSE
        )
        THEN '<<many_unknowns>>'
      END,
      CASE WHEN BOOL_OR(has_undated_births) THEN '<<unknown_year>>' END,
      CASE
        WHEN NOT BOOL_OR(has_orders)
        THEN '<<no_order>>'
        WHEN NOT BOOL_AND(has_most_orders)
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
{% macro _postgres_spread_cells__ordered_v4(call) -%}
SELECT
  *,
  births_1 + births_2 + births_3 + births_4 + births_5 + 0 + 0 + 0 AS births_known
FROM tfr__grid_cells AS filled_cells
{%- endmacro %}
{# c78a767af4f85485 #}
{% macro _postgres_spread_cells__opened_v2(call) -%}
SELECT
  *,
  CASE WHEN 1 >= open_order THEN spread_1 ELSE 0 END + CASE WHEN 2 >= open_order THEN spread_2 ELSE 0 END + CASE WHEN 3 >= open_order THEN spread_3 ELSE 0 END + CASE WHEN 4 >= open_order THEN spread_4 ELSE 0 END + CASE WHEN 5 >= open_order THEN spread_5 ELSE 0 END + 0 + 0 + 0 AS spread_open,
  CASE WHEN 1 >= open_order THEN mean_weight * spread_1 + excess_1 ELSE 0 END + CASE WHEN 2 >= open_order THEN mean_weight * spread_2 + excess_2 ELSE 0 END + CASE WHEN 3 >= open_order THEN mean_weight * spread_3 + excess_3 ELSE 0 END + CASE WHEN 4 >= open_order THEN mean_weight * spread_4 + excess_4 ELSE 0 END + CASE WHEN 5 >= open_order THEN mean_weight * spread_5 + excess_5 ELSE 0 END + 0 + 0 + 0 AS squares_open
FROM tfr__spread_cells__spread AS spread
{%- endmacro %}
{# d7165c814e95371e #}
{% macro _postgres_father_neighbours__summed(call) -%}
SELECT
  labels.stratum,
  born.year,
  born.from_age,
  born.until_age,
  born.is_open,
  SUM(born.amount) AS amount,
  SUM(born.squares) AS squares
FROM tfr__father_ages AS born
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[born.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE(NOT born.first_age IS NULL AND born.amount > 0 AND NOT born.year IS NULL, FALSE)
  AND num_nulls(born.*, labels.*) = 0
GROUP BY
  labels.stratum,
  born.year,
  born.from_age,
  born.until_age,
  born.is_open
{%- endmacro %}
{# a8d84e19e720bc47 #}
{% macro _postgres_father_neighbours__scoped(call) -%}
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
{# ff96cc14210a1445 #}
{% macro _postgres_father_neighbours__pooled(call) -%}
SELECT
  stratum,
  year,
  from_age,
  until_age,
  until_age - from_age + 1 AS width,
  BOOL_OR(is_open) AS is_open,
  SUM(amount) * (
    CAST(SUM(SUM(amount)) OVER in_year AS DOUBLE PRECISION) / NULLIF((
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
{% macro _postgres_father_neighbours__reached(call) -%}
SELECT
  *,
  MAX(until_age) OVER (PARTITION BY stratum, year ORDER BY from_age ASC, until_age ASC) AS reach
FROM tfr__father_neighbours__pooled AS pooled
{%- endmacro %}
{# 0264a5f701cf5bfc #}
{% macro _postgres_father_neighbours(call) -%}
SELECT
  *,
  SUM(born) OVER in_year AS all_born,
  (
    SUM(width) OVER in_year
  ) >= 12 AS is_schedule,
  SUM(born) OVER (PARTITION BY stratum, year ORDER BY until_age ASC RANGE BETWEEN 4 PRECEDING AND CURRENT ROW) AS in_five_ages,
  from_age - COALESCE(LAG(reach) OVER along_ages, -1) - 1 AS empty_below,
  COALESCE(LEAD(from_age) OVER along_ages, 100) - reach - 1 AS empty_above,
  (
    LEAD(from_age) OVER along_ages
  ) IS NULL AS is_last,
  width * GREATEST(
    CASE
      WHEN (
        LAG(reach) OVER along_ages
      ) >= from_age - 1
      THEN LAG(CAST(born AS DOUBLE PRECISION) / NULLIF(width, 0)) OVER along_ages
      ELSE 0
    END,
    CASE
      WHEN (
        LEAD(from_age) OVER along_ages
      ) <= reach + 1
      THEN LEAD(CAST(born AS DOUBLE PRECISION) / NULLIF(width, 0)) OVER along_ages
      ELSE 0
    END
  ) AS beside
FROM tfr__father_neighbours__reached AS reached
WINDOW in_year AS (PARTITION BY stratum, year), along_ages AS (PARTITION BY stratum, year ORDER BY from_age ASC, until_age ASC)
{%- endmacro %}
{# 1f433f8b9fdd6c6c #}
{% macro _postgres_father_findings__shaped(call) -%}
SELECT
  *,
  NOT is_open
  AND LEAST(empty_below, empty_above) >= 0
  AND born - beside > CAST(0.001 AS DOUBLE PRECISION) * all_born
  AND born > beside * CASE
    WHEN is_last AND width = 1 AND from_age >= {{ call.sql.max_age }}
    THEN 15
    WHEN width > 1 AND from_age >= 45
    THEN CAST(1.6 AS DOUBLE PRECISION)
    ELSE 5
  END AS stands_out,
  born * POWER(CAST(0.55 AS DOUBLE PRECISION), width) AS predicted_below,
  (
    in_five_ages * POWER(CAST(0.75 AS DOUBLE PRECISION), 5)
  ) * (
    1 - POWER(CAST(0.75 AS DOUBLE PRECISION), empty_above)
  ) AS predicted_above
FROM tfr__father_neighbours AS father_neighbours
{%- endmacro %}
{# eb445e1154ab2278 #}
{% macro _postgres_father_findings__tested(call) -%}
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
            CAST(0.02 AS DOUBLE PRECISION) * POWER(CAST(0.85 AS DOUBLE PRECISION), from_age - 60)
          )
        ) + 5 * SQRT(
          (
            all_born * (
              CAST(0.02 AS DOUBLE PRECISION) * POWER(CAST(0.85 AS DOUBLE PRECISION), from_age - 60)
            )
          )
        ) + 2
      )
    )
  ) AS is_heap,
  CASE
    WHEN NOT is_schedule
    THEN NULL
    WHEN empty_below > 0
    AND from_age > {{ call.sql.min_age }}
    AND from_age <= {{ call.sql.max_age }}
    AND predicted_below >= GREATEST(30, CAST(0.001 AS DOUBLE PRECISION) * all_born)
    THEN from_age - 1
    WHEN empty_above > 0
    AND reach + 1 BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }}
    AND (
      2 * predicted_above >= 30
    )
    AND predicted_above > CAST(0.001 AS DOUBLE PRECISION) * all_born
    THEN reach + 1
  END AS empty_age
FROM tfr__father_findings__shaped AS shaped
{%- endmacro %}
{# 71e0d6902ecd4ab5 #}
{% macro _postgres_father_findings__pools(call) -%}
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
{# fca5e3cce9c13666 #}
{% macro _postgres_father_findings__years(call) -%}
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
        CAST(0.02 AS DOUBLE PRECISION) * POWER(CAST(0.85 AS DOUBLE PRECISION), 0)
      )
    ) + 5 * SQRT(
      (
        (
          SUM(born)
        ) * (
          CAST(0.02 AS DOUBLE PRECISION) * POWER(CAST(0.85 AS DOUBLE PRECISION), 0)
        )
      )
    ) + 2
  ) AS are_too_old
FROM tfr__father_findings__tested AS tested
WHERE
  stratum <> 0
GROUP BY
  stratum,
  year
{%- endmacro %}
{# 638652f3b6fc3eea #}
{% macro _postgres_father_findings(call) -%}
SELECT
  years.stratum,
  years.year,
  COALESCE(
    CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)heap_of_fathers(\W|$)'
      THEN '<<heap_of_fathers>>' || CAST(COALESCE(years.heaped_age, pools.heaped_age) AS TEXT)
    END,
    CASE
      WHEN years.are_too_old
      THEN CASE
        WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)old_fathers(\W|$)'
        THEN '<<old_fathers>>'
      END
    END,
    CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)ages_without_fathers(\W|$)'
      THEN '<<ages_without_fathers>>' || CAST(COALESCE(years.empty_age, pools.empty_age) AS TEXT)
    END
  ) AS null_finding
FROM tfr__father_findings__years AS years
FULL JOIN tfr__father_findings__pools AS pools
  ON years.stratum = pools.stratum AND years.year = pools.year
WHERE
  num_nulls(years.stratum) = 0
{%- endmacro %}
{# 840b315b0a31cd15 #}
{% macro _postgres_father_years__judged(call) -%}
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
FULL JOIN tfr__father_years__born AS born
  ON periods.stratum = born.stratum AND periods.year = born.year
FULL JOIN tfr__father_years__men AS men
  ON periods.stratum = men.stratum AND periods.year = men.year
FULL JOIN tfr__father_findings AS of_ages
  ON periods.stratum = of_ages.stratum AND periods.year = of_ages.year
WHERE
  num_nulls(periods.stratum) = 0
{%- endmacro %}
{# 70c177246eb63ac9 #}
{% macro _postgres_father_years__decided(call) -%}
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
      WHEN share_unknown > CAST(0.5 AS DOUBLE PRECISION)
      THEN '<<most_fathers_unknown>>'
      ELSE ages_finding
    END
  ) AS obstacle
FROM tfr__father_years__judged AS judged
{%- endmacro %}
{# bed571997cdb6bbd #}
{% macro _postgres_father_years(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  year,
  CASE
    WHEN has_counts AND NOT has_total IS TRUE AND NOT is_missing IS TRUE
    THEN COALESCE(births_given, CASE WHEN found IS NULL THEN 0 END)
  END AS births_all,
  CAST(births_given AS DOUBLE PRECISION) / NULLIF(amount, 0) AS births_factor,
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
              WHEN share_unknown > CAST(0.01 AS DOUBLE PRECISION)
              THEN NULLIF(CONCAT_WS('', '<<fathers_spread>>', CASE WHEN NOT has_mothers_ages THEN '<<no_mothers_ages>>' END), '')
            END,
            CASE WHEN sample_all > 0 AND sample_all < 100 - CAST(0.5 AS DOUBLE PRECISION) THEN '<<few_fathers>>' END
          ),
          ''
        )
      END
    ),
    ''
  ) AS note_finding
FROM tfr__father_years__decided AS decided
{%- endmacro %}
{# 85aac18082bd1181 #}
{% macro _postgres_spread_fathers__summed(call) -%}
SELECT
  labels.stratum,
  born.year,
  born.mother_age,
  born.mother_age - MOD(born.mother_age, 5) AS mother_group,
  born.first_age,
  born.last_age,
  CASE WHEN born.first_age IS NULL THEN 0 ELSE born.amount END AS known,
  CASE WHEN born.first_age IS NULL THEN born.amount ELSE 0 END AS lacking
FROM tfr__father_ages AS born
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[born.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  num_nulls(born.*, labels.*) = 0
{%- endmacro %}
{# 19affa0aa2c54f2f #}
{% macro _postgres_spread_fathers__pooled(call) -%}
SELECT
  *,
  CASE WHEN mother_age IS NULL THEN 0 ELSE SUM(known) OVER at_age END AS known_at_age,
  CASE WHEN mother_age IS NULL THEN 0 ELSE SUM(known) OVER in_group END AS known_in_group,
  SUM(known) OVER in_year AS known_in_year
FROM tfr__spread_fathers__summed AS summed
WINDOW at_age AS (PARTITION BY stratum, year, mother_age), in_group AS (PARTITION BY stratum, year, mother_group), in_year AS (PARTITION BY stratum, year)
{%- endmacro %}
{# 7a501a4a2a7d9b3c #}
{% macro _postgres_spread_fathers__spread(call) -%}
SELECT
  *,
  1 + COALESCE(CAST(SUM(lacking) OVER at_age AS DOUBLE PRECISION) / NULLIF(known_at_age, 0), 0) + COALESCE(
    CAST(SUM(CASE WHEN known_at_age = 0 THEN lacking END) OVER in_group AS DOUBLE PRECISION) / NULLIF(known_in_group, 0),
    0
  ) + COALESCE(
    CAST(SUM(CASE WHEN known_in_group = 0 THEN lacking END) OVER in_year AS DOUBLE PRECISION) / NULLIF(known_in_year, 0),
    0
  ) AS factor
FROM tfr__spread_fathers__pooled AS pooled
WINDOW at_age AS (PARTITION BY stratum, year, mother_age), in_group AS (PARTITION BY stratum, year, mother_group), in_year AS (PARTITION BY stratum, year)
{%- endmacro %}
{# 92bba3b811d82c56 #}
{% macro _postgres_spread_fathers(call) -%}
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
{# 00370a940773be7e #}
{% macro _postgres_father_cells(call) -%}
SELECT
  born.stratum,
  born.year,
  born.first_age,
  born.last_age - born.first_age + 1 AS age_width,
  AVG(CAST(men.middle_age AS DOUBLE PRECISION)) AS middle_age,
  MAX(born.births_all * years.births_factor) AS births_all,
  SUM(men.men) AS exposure
FROM tfr__spread_fathers AS born
FULL JOIN tfr__father_years AS years
  ON born.stratum = years.stratum AND born.year = years.year
FULL JOIN tfr__men_by_age AS men
  ON born.stratum = men.stratum AND born.year = men.year AND men.age BETWEEN born.first_age AND born.last_age
WHERE
  COALESCE(years.null_finding IS NULL, FALSE) AND num_nulls(born.stratum, years.stratum, men.stratum) = 0
GROUP BY
  born.stratum,
  born.year,
  born.first_age,
  born.last_age
{%- endmacro %}
{# ae57428b56046379 #}
{% macro _postgres_settings_v6(call) -%}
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
        mean_weight BETWEEN CAST(3.02 AS DOUBLE PRECISION) AND CAST(3.8 AS DOUBLE PRECISION)
        OR mean_weight BETWEEN CAST(6.7 AS DOUBLE PRECISION) AND CAST(8.3 AS DOUBLE PRECISION)
        OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END > CAST(0.016 AS DOUBLE PRECISION) * mean_weight
      AND NOT from_survey
      AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)babys_weight(\W|$)'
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
{# 41bb378928d05227 #}
{% macro _postgres_split_names_v2(call) -%}
SELECT
  UNNEST((string_to_array(REPLACE(CAST(NULL AS TEXT), '|', '<>'), '<>'))) AS name
{%- endmacro %}
{# 3fbd2dd914cc9667 #}
{% macro _postgres_split_counts__labelled_v2(call) -%}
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
{% macro _postgres_women_by_single_age__noted(call) -%}
SELECT DISTINCT
  stratum,
  year
FROM tfr__stratum_years AS stratum_years
WHERE
  NOT parity_finding IS NULL
{%- endmacro %}
{# 0f9bb9edbb4c54f3 #}
{% macro _postgres_women_by_single_age__widened(call) -%}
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
FULL JOIN tfr__year_totals AS years
  ON given.stratum = years.stratum AND given.year = years.year AND given.part = years.part
FULL JOIN tfr__women_by_single_age__noted AS noted
  ON given.stratum = noted.stratum AND given.year = noted.year
WHERE
  COALESCE(given.source <> 'births' AND NOT given.age IS NULL AND NOT given.is_missing AND given.part = 1, FALSE)
  AND num_nulls(given.stratum, years.stratum) = 0
{%- endmacro %}
{# c9faa5703b10b53a #}
{% macro _postgres_women_by_single_age__single(call) -%}
SELECT
  *,
  (generate_series(CAST(age AS INTEGER), CAST((age + LEAST(width, 69) - 1) AS INTEGER), 1)) AS single_age
FROM tfr__women_by_single_age__widened AS widened
{%- endmacro %}
{# 06972b7b7c9e9026 #}
{% macro _postgres_women_by_single_age__ranked(call) -%}
SELECT
  stratum,
  year,
  single_age,
  age,
  MAX(CASE WHEN source = 'population' AND width = 1 THEN exposure END) OVER (PARTITION BY stratum, year, single_age) AS women,
  CASE WHEN is_trusted THEN CAST(women_1 AS DOUBLE PRECISION) / NULLIF(women_0, 0) END AS counted_1,
  CASE WHEN is_trusted THEN CAST(women_2 AS DOUBLE PRECISION) / NULLIF(women_0, 0) END AS counted_2,
  CASE WHEN is_trusted THEN CAST(women_3 AS DOUBLE PRECISION) / NULLIF(women_0, 0) END AS counted_3,
  CASE WHEN is_trusted THEN CAST(women_4 AS DOUBLE PRECISION) / NULLIF(women_0, 0) END AS counted_4,
  CASE WHEN is_trusted THEN CAST(women_5 AS DOUBLE PRECISION) / NULLIF(women_0, 0) END AS counted_5,
  CASE WHEN is_trusted THEN CAST(women_6 AS DOUBLE PRECISION) / NULLIF(women_0, 0) END AS counted_6,
  CASE WHEN is_trusted THEN CAST(women_7 AS DOUBLE PRECISION) / NULLIF(women_0, 0) END AS counted_7,
  CASE WHEN is_trusted THEN CAST(women_8 AS DOUBLE PRECISION) / NULLIF(women_0, 0) END AS counted_8,
  ROW_NUMBER() OVER (PARTITION BY stratum, year, single_age ORDER BY women_0 > 0 DESC NULLS LAST, source ASC) AS preference
FROM tfr__women_by_single_age__single AS single
{%- endmacro %}
{# c741d3fc9c593a94 #}
{% macro _postgres_women_by_single_age(call) -%}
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
{% macro _postgres_level_sums__summed_v4(call) -%}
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
{% macro _postgres_level_sums__numbered_v4(call) -%}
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
{% macro _postgres_method_guard(call) -%}
SELECT
  CASE
    WHEN {{ call.sql.method }} = 'exponential'
    THEN '<<exponential_method>>'
    WHEN NOT COALESCE({{ call.sql.method }}, '') IN ('linear', 'discrete', 'half_year')
    THEN '<<bad_method>>'
  END AS error_finding
{%- endmacro %}
{# 91008076dbb07198 #}
{% macro _postgres_late_guard__applied_v2(call) -%}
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
{# 0e2745a134deae50 #}
{% macro _postgres_registration_lags__months_v2(call) -%}
SELECT
  counted_in,
  registered,
  SUM(SUM(amount)) OVER (PARTITION BY counted_in ORDER BY registered DESC NULLS LAST) < (
    1 + CAST(0.05 AS DOUBLE PRECISION)
  ) * SUM(amount) AS is_end,
  (
    MAX(MAX(last_day)) OVER (PARTITION BY registered) >= 25
    OR MIN(MIN(first_day)) OVER () = MAX(MAX(last_day)) OVER ()
  )
  AND registered < COALESCE(
    CAST(12 * (
      EXTRACT(YEAR FROM CAST(CASE WHEN CAST(NULL AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST(NULL AS TEXT) END AS DATE))
    ) + (
      EXTRACT(MONTH FROM CAST(CASE WHEN CAST(NULL AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST(NULL AS TEXT) END AS DATE))
    ) AS INT) + CASE
      WHEN EXTRACT(DAY FROM CAST(CASE WHEN CAST(NULL AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST(NULL AS TEXT) END AS DATE)) = (
        (
          (CAST((367 * ((EXTRACT(MONTH FROM CAST(CASE WHEN CAST(NULL AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST(NULL AS TEXT) END AS DATE))) + 1) - 362) AS INTEGER) / CAST(12 AS INTEGER)) - CASE
            WHEN (
              (
                EXTRACT(MONTH FROM CAST(CASE WHEN CAST(NULL AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST(NULL AS TEXT) END AS DATE))
              ) + 1
            ) > 2
            THEN 2 - CASE
              WHEN MOD(
                (
                  EXTRACT(YEAR FROM CAST(CASE WHEN CAST(NULL AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST(NULL AS TEXT) END AS DATE))
                ),
                4
              ) = 0
              AND (
                MOD(
                  (
                    EXTRACT(YEAR FROM CAST(CASE WHEN CAST(NULL AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST(NULL AS TEXT) END AS DATE))
                  ),
                  100
                ) <> 0
                OR MOD(
                  (
                    EXTRACT(YEAR FROM CAST(CASE WHEN CAST(NULL AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST(NULL AS TEXT) END AS DATE))
                  ),
                  400
                ) = 0
              )
              THEN 1
              ELSE 0
            END
            ELSE 0
          END
        ) - (
          (CAST((367 * (EXTRACT(MONTH FROM CAST(CASE WHEN CAST(NULL AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST(NULL AS TEXT) END AS DATE))) - 362) AS INTEGER) / CAST(12 AS INTEGER)) - CASE
            WHEN (
              EXTRACT(MONTH FROM CAST(CASE WHEN CAST(NULL AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST(NULL AS TEXT) END AS DATE))
            ) > 2
            THEN 2 - CASE
              WHEN MOD(
                (
                  EXTRACT(YEAR FROM CAST(CASE WHEN CAST(NULL AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST(NULL AS TEXT) END AS DATE))
                ),
                4
              ) = 0
              AND (
                MOD(
                  (
                    EXTRACT(YEAR FROM CAST(CASE WHEN CAST(NULL AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST(NULL AS TEXT) END AS DATE))
                  ),
                  100
                ) <> 0
                OR MOD(
                  (
                    EXTRACT(YEAR FROM CAST(CASE WHEN CAST(NULL AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST(NULL AS TEXT) END AS DATE))
                  ),
                  400
                ) = 0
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
{# ef04f50869dc5a21 #}
{% macro _postgres_settings_v7(call) -%}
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
        mean_weight BETWEEN CAST(3.02 AS DOUBLE PRECISION) AND CAST(3.8 AS DOUBLE PRECISION)
        OR mean_weight BETWEEN CAST(6.7 AS DOUBLE PRECISION) AND CAST(8.3 AS DOUBLE PRECISION)
        OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * 1 > CAST(0.016 AS DOUBLE PRECISION) * mean_weight
      AND NOT from_survey
      AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)babys_weight(\W|$)'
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
{# 929985717f905782 #}
{% macro _postgres_monthly_guard(call) -%}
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
      WHEN BOOL_OR(totals.has_registration) AND (
        SELECT
          COUNT(*)
        FROM tfr__registrations AS registrations
      ) = 0
      THEN '<<totals_registered_late>>'
    END
  ) AS error_finding
FROM tfr__monthly_counts AS totals
{%- endmacro %}
{# b199cc0292d28f17 #}
{% macro _postgres_yearly_women__single(call) -%}
SELECT
  women.stratum,
  women.year,
  (generate_series(CAST(women.age AS INTEGER), CAST((women.age + COALESCE(women.age_width, (CAST(totals.layout AS INTEGER) / CAST(100 AS INTEGER))) - 1) AS INTEGER), 1)) AS single_age,
  CASE
    WHEN NOT women.is_missing
    THEN CAST(women.exposure AS DOUBLE PRECISION) / NULLIF(COALESCE(women.age_width, (CAST(totals.layout AS INTEGER) / CAST(100 AS INTEGER))), 0)
  END AS exposure
FROM tfr__own_tallies AS women
FULL JOIN tfr__year_totals AS totals
  ON women.stratum = totals.stratum AND women.year = totals.year
WHERE
  COALESCE(women.is_women, FALSE) AND num_nulls(women.stratum, totals.stratum) = 0
{%- endmacro %}
{# d5cb5b856a363d5c #}
{% macro _postgres_yearly_women(call) -%}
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
{% macro _postgres_monthly_births__dated(call) -%}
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
{# b9789ddb39bc31fe #}
{% macro _postgres_monthly_births__reach(call) -%}
SELECT
  MIN(position) AS first_month,
  MAX(position) AS last_month,
  MIN(CASE WHEN is_large THEN position END) AS first_large,
  MAX(CASE WHEN is_large THEN position END) AS last_large,
  BOOL_OR(is_registry) AS is_registry,
  BOOL_OR(has_registration) AS has_registration,
  MIN(first_day) < MAX(last_day) AS has_days
FROM tfr__monthly_births__dated AS dated
{%- endmacro %}
{# 5f461b61a47e101b #}
{% macro _postgres_monthly_births__years(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  SUM(amount) < 360 AS is_small,
  SUM(CASE WHEN NOT COALESCE(month BETWEEN 1 AND 12, FALSE) THEN amount END) > CAST(0.01 AS DOUBLE PRECISION) * SUM(amount) AS has_unknown
FROM tfr__monthly_counts AS monthly_counts
WHERE
  NOT CASE WHEN year BETWEEN 0 AND 2500 THEN year END IS NULL
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year
{%- endmacro %}
{# f067ec8f60b312c9 #}
{% macro _postgres_monthly_births__late(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  born,
  CAST(SUM(GREATEST(late_months.amount, late_months.in_time * late_months.weight)) AS DOUBLE PRECISION) / NULLIF((
    SUM(amount)
  ), 0) AS factor,
  BOOL_AND(is_usable AND waited >= 0) AS is_usable
FROM tfr__late_months AS late_months
WHERE
  is_own
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  born
{%- endmacro %}
{# 83f9badb105e2c83 #}
{% macro _postgres_monthly_births__listed(call) -%}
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
FULL JOIN tfr__monthly_births__dated AS own
  ON {% for n in call.strata %}ARRAY[years.strata_{{ n }}] = ARRAY[own.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND years.year = own.year
  AND numbers.n = own.month
FULL JOIN tfr__monthly_births__late AS late
  ON reach.has_registration
  AND {% for n in call.strata %}ARRAY[years.strata_{{ n }}] = ARRAY[late.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND CAST(12 * years.year + numbers.n AS INT) = late.born
WHERE
  COALESCE(numbers.n > 0, FALSE) AND num_nulls(years.*) = 0
{%- endmacro %}
{# 9b4dd44402c8c116 #}
{% macro _postgres_monthly_births__judged(call) -%}
SELECT
  *,
  CASE
    WHEN amount IS NULL OR NOT is_reached
    THEN '<<missing_month>>'
    WHEN is_partial
    THEN '<<unfinished_month>>'
    WHEN 1 - CAST(1 AS DOUBLE PRECISION) / NULLIF(factor, 0) <= CAST(0.02 AS DOUBLE PRECISION)
    OR {{ call.sql.late }} = 'as_registered'
    OR (
      {{ call.sql.late }} = 'estimate' AND is_usable
    )
    THEN NULL
    ELSE '<<unfinished_month>>'
  END AS null_finding
FROM tfr__monthly_births__listed AS listed
{%- endmacro %}
{# 098a075bd70b0b40 #}
{% macro _postgres_monthly_births(call) -%}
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
        WHEN NOT judged.null_finding IS NULL
        OR 1 - CAST(1 AS DOUBLE PRECISION) / NULLIF(judged.factor, 0) <= CAST(0.005 AS DOUBLE PRECISION)
        THEN NULL
        WHEN {{ call.sql.late }} = 'estimate'
        THEN '<<estimated_births>>'
        WHEN 1 - CAST(1 AS DOUBLE PRECISION) / NULLIF(judged.factor, 0) > CAST(0.02 AS DOUBLE PRECISION)
        THEN '<<as_registered>>'
        ELSE '<<nearly_finished>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__monthly_births__judged AS judged
FULL JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}ARRAY[judged.strata_{{ n }}] = ARRAY[stratum_labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  num_nulls(judged.*) = 0
{%- endmacro %}
{# d8cd4fd1861d1f2e #}
{% macro _postgres_women_by_single_age__noted_v2(call) -%}
SELECT DISTINCT
  stratum,
  year
FROM tfr__own_years AS stratum_years
WHERE
  NOT parity_finding IS NULL
{%- endmacro %}
{# 05c4e51c82c5bd95 #}
{% macro _postgres_women_by_single_age__widened_v2(call) -%}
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
FULL JOIN tfr__year_totals AS years
  ON given.stratum = years.stratum AND given.year = years.year AND given.part = years.part
FULL JOIN tfr__women_by_single_age__noted AS noted
  ON given.stratum = noted.stratum AND given.year = noted.year
WHERE
  COALESCE(given.source <> 'births' AND NOT given.age IS NULL AND NOT given.is_missing AND given.part = 1, FALSE)
  AND num_nulls(given.stratum, years.stratum) = 0
{%- endmacro %}
{# 9720ee62f6537c9a #}
{% macro _postgres_known_durations__kept(call) -%}
SELECT
  given.*,
  COALESCE(
    {{ call.sql.top_order }},
    GREATEST(LEAST(5, MAX(CASE WHEN given.birth_order <= 30 THEN given.birth_order END) OVER ()), 2)
  ) AS open_order
FROM tfr__births_by_previous AS given
FULL JOIN tfr__left_out_levels AS left_out
  ON left_out.source = 'births'
  AND given.levels = left_out.levels
  AND given.year = left_out.year
  AND {% for n in call.strata %}ARRAY[given.strata_{{ n }}] = ARRAY[left_out.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE(left_out.left_out IS NULL, FALSE) AND num_nulls(given.*) = 0
{%- endmacro %}
{# 0f0cfc3a6c8d51aa #}
{% macro _postgres_known_durations(call) -%}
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
      WHEN amount > CAST(1e300 AS DOUBLE PRECISION)
      THEN '<<infinite_births>>'
      WHEN birth_order < 1
      THEN '<<order_is_parity>>'
    END
  ) AS error_finding
FROM tfr__known_durations__kept AS kept
{%- endmacro %}
{# 7882648b61b7a923 #}
{% macro _postgres_progression_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.method }}, '') IN ('life_table', 'henry')
    THEN '<<bad_progression_method>>'
    WHEN NOT COALESCE({{ call.sql.max_duration }} BETWEEN 1 AND 30 AND MOD({{ call.sql.max_duration }}, 1) = 0, FALSE)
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
{% macro _postgres_first_birth_guard__applied(call) -%}
SELECT
  error_finding
FROM tfr__input_guard AS input_guard
{%- endmacro %}
{# d71043a4fa7f1a46 #}
{% macro _postgres_parity_years__years(call) -%}
SELECT
  year,
  BIT_OR(BIT_OR(months)) OVER () AS months_anywhere,
  (
    year <= MIN(CASE WHEN SUM(amount) >= 1000 THEN year END) OVER ()
    OR year >= MAX(CASE WHEN SUM(amount) >= 1000 THEN year END) OVER ()
  )
  AND (
    CAST(EXTRACT(MONTH FROM MIN(covers_from)) AS INT) > 1 OR CAST(EXTRACT(MONTH FROM MAX(covers_to)) AS INT) < 12
  ) AS is_partial
FROM tfr__known_durations AS known_durations
WHERE
  NOT year IS NULL
GROUP BY
  year
{%- endmacro %}
{# 519d20112ccfa1f8 #}
{% macro _postgres_parity_years__every_stratum(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  MAX(open_order) AS open_order,
  BOOL_OR(year IS NULL AND amount > 0) AS has_undated
FROM tfr__known_durations AS known_durations
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum
{%- endmacro %}
{# ae7029a848198e4d #}
{% macro _postgres_parity_years__judged(call) -%}
SELECT
  {% for n in call.strata %}labels.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  totals.year,
  COALESCE(late.null_finding, totals.orderless_finding) AS null_finding,
  late.note_finding
FROM tfr__year_totals AS totals
FULL JOIN tfr__stratum_labels AS labels
  ON totals.stratum = labels.stratum
FULL JOIN tfr__late_findings AS late
  ON {% for n in call.strata %}ARRAY[labels.strata_{{ n }}] = ARRAY[late.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND totals.year = late.year
WHERE
  num_nulls(totals.stratum, labels.stratum) = 0
{%- endmacro %}
{# b53a1143677a8435 #}
{% macro _postgres_parity_years__summed(call) -%}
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
      CAST(MOD(
        (
          (
            CAST((
              MAX(years.months_anywhere)
            ) AS BIGINT) * 281543712968705
          ) & 37191016277640225
        ),
        31
      ) AS INT) > 4
      AND (
        SUM(found.sample_size)
      ) * LN(
        CAST(12 AS DOUBLE PRECISION) / NULLIF(
          CAST(MOD(
            (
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
            ),
            31
          ) AS INT),
          0
        )
      ) > 25
    )
    AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)missing_months(\W|$)',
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
FULL JOIN tfr__known_durations AS found
  ON every_stratum.stratum = found.stratum AND years.year = found.year
WHERE
  COALESCE(numbers.n < every_stratum.open_order, FALSE) AND num_nulls(every_stratum.stratum) = 0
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
{% macro _postgres_parity_years__paired(call) -%}
SELECT
  *,
  CASE WHEN NOT COALESCE(is_partial OR has_hole, FALSE) THEN sample_size END AS size_now,
  LAG(CASE WHEN NOT COALESCE(is_partial OR has_hole, FALSE) THEN sample_size END) OVER (PARTITION BY stratum, parity ORDER BY year ASC) AS size_before
FROM tfr__parity_years__summed AS summed
{%- endmacro %}
{# 745c494a06a37fb2 #}
{% macro _postgres_parity_years__stepped(call) -%}
SELECT
  paired.*,
  judged.null_finding,
  judged.note_finding,
  MAX(
    CASE
      WHEN ABS(size_now - size_before) > GREATEST(CAST(LEAST(size_now, size_before) AS DOUBLE PRECISION) / 2, 250)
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
FULL JOIN tfr__parity_years__judged AS judged
  ON {% for n in call.strata %}ARRAY[paired.strata_{{ n }}] = ARRAY[judged.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND paired.year = judged.year
WHERE
  num_nulls(paired.*) = 0
{%- endmacro %}
{# 6b29737a03909a38 #}
{% macro _postgres_parity_years(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  year,
  parity,
  open_order,
  entering * (
    CAST(births_all AS DOUBLE PRECISION) / NULLIF(ordered, 0)
  ) AS mothers,
  (
    CAST(births_all AS DOUBLE PRECISION) / NULLIF(ordered, 0)
  ) * (
    CAST(leaving AS DOUBLE PRECISION) / NULLIF(timed, 0)
  ) AS spreading,
  NOT COALESCE(is_partial OR is_missing OR has_hole, FALSE)
  AND null_finding IS NULL
  AND COALESCE(ordered >= CAST(births_all AS DOUBLE PRECISION) / 2, FALSE) AS is_whole,
  timed >= CAST(leaving AS DOUBLE PRECISION) / 2 AS is_timed,
  CASE
    WHEN is_partial
    THEN '<<partial_period>>'
    WHEN is_missing
    THEN '<<missing_value>>'
    WHEN has_hole
    THEN '<<missing_months>>'
    WHEN births_all IS NULL
    THEN '<<year_without_births>>'
    WHEN COALESCE(ordered, 0) < CAST(births_all AS DOUBLE PRECISION) / 2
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
          WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)births_step(\W|$)'
          THEN '<<births_step>>' || CAST(last_step AS TEXT)
        END
      END,
      CASE
        WHEN parity > 0
        AND timed < CAST(0.9 AS DOUBLE PRECISION) * leaving
        AND timed >= CAST(leaving AS DOUBLE PRECISION) / 2
        THEN '<<many_untimed>>'
      END,
      CASE WHEN parity > 0 AND unlinked > CAST(0.15 AS DOUBLE PRECISION) * leaving THEN '<<many_unlinked>>' END
    ),
    ''
  ) AS note_finding
FROM tfr__parity_years__stepped AS stepped
{%- endmacro %}
{# b541afc40ee15d85 #}
{% macro _postgres_duration_cells__timed(call) -%}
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
{% macro _postgres_duration_cells__durations(call) -%}
SELECT
  13 * dozens.n + units.n AS duration
FROM tfr__numbers AS dozens
CROSS JOIN tfr__numbers AS units
WHERE
  13 * dozens.n + units.n <= LEAST({{ call.sql.max_duration }}, 30)
{%- endmacro %}
{# 85ebbdf63693565b #}
{% macro _postgres_duration_cells(call) -%}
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
FULL JOIN tfr__parity_years AS earlier
  ON own.stratum = earlier.stratum AND own.parity = earlier.parity AND own.year - durations.duration = earlier.year
FULL JOIN tfr__duration_cells__timed AS timed
  ON own.stratum = timed.stratum
  AND own.year = timed.year
  AND own.parity = timed.parity
  AND durations.duration = timed.duration
WHERE
  COALESCE(own.parity > 0, FALSE) AND num_nulls(own.stratum) = 0
{%- endmacro %}
{# 12369b979b335204 #}
{% macro _postgres_late_guard(call) -%}
SELECT
  CASE
    WHEN NOT {{ call.sql.as_of }} IS NULL
    AND CAST(CASE WHEN CAST({{ call.sql.as_of }} AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST({{ call.sql.as_of }} AS TEXT) END AS DATE) IS NULL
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
{% macro _postgres_level_sums__summed_v5(call) -%}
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
{% macro _postgres_level_sums__numbered_v5(call) -%}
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
{# dac6715b141bfab3 #}
{% macro _postgres_estimated_counts(call) -%}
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
FULL JOIN tfr__cell_weights AS weights
  ON {% for n in call.strata %}ARRAY[counts.strata_{{ n }}] = ARRAY[weights.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND counts.year = weights.year
  AND counts.part = weights.part
  AND COALESCE(counts.levels, '') = weights.levels
  AND COALESCE(counts.age, -999) = weights.age
  AND COALESCE(counts.birth_order, -999) = weights.birth_order
WHERE
  num_nulls(counts.*) = 0
{%- endmacro %}
{# f393c2f31096b7ef #}
{% macro _postgres_last_women(call) -%}
SELECT
  MAX(year) AS year
FROM tfr__women_by_age AS women_by_age
WHERE
  source = 'population' AND NOT age IS NULL
{%- endmacro %}
{# cf310a991e4be08c #}
{% macro _postgres_carried_women__latest(call) -%}
SELECT
  *,
  CASE WHEN (
    LAG(age) OVER by_age
  ) = age - 1 THEN LAG(exposure) OVER by_age END AS a_year_younger,
  CASE WHEN (
    LAG(age, 2) OVER by_age
  ) = age - 2 THEN LAG(exposure, 2) OVER by_age END AS two_years_younger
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
{% macro _postgres_carried_women(call) -%}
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
{# bbb05bf02a06646d #}
{% macro _postgres_input_cells_v3(call) -%}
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
  CAST(NULL AS DOUBLE PRECISION) AS women_0,
  CAST(NULL AS DOUBLE PRECISION) AS women_1,
  CAST(NULL AS DOUBLE PRECISION) AS women_2,
  CAST(NULL AS DOUBLE PRECISION) AS women_3,
  CAST(NULL AS DOUBLE PRECISION) AS women_4,
  CAST(NULL AS DOUBLE PRECISION) AS women_5,
  CAST(NULL AS DOUBLE PRECISION) AS women_6,
  CAST(NULL AS DOUBLE PRECISION) AS women_7,
  CAST(NULL AS DOUBLE PRECISION) AS women_8,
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
FULL JOIN tfr__summed_exposure AS summed
  ON {% for n in call.strata %}ARRAY[born.strata_{{ n }}] = ARRAY[summed.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND born.year = summed.year
  AND born.part = summed.part
  AND born.age = summed.age
WHERE
  num_nulls(born.*) = 0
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
{# a3d1e49964acc639 #}
{% macro _postgres_tallies__parts_v2(call) -%}
SELECT
  0 AS whole,
  own_tallies.*
FROM tfr__own_tallies AS own_tallies
UNION ALL
SELECT
  wholes.whole,
  spread_tallies.*
FROM tfr__own_tallies AS spread_tallies
FULL JOIN tfr__wholes AS wholes
  ON spread_tallies.stratum = wholes.stratum
WHERE
  COALESCE({{ call.sql.subtotals }} AND wholes.whole <> 0, FALSE)
  AND num_nulls(spread_tallies.stratum, wholes.stratum) = 0
{%- endmacro %}
{# 7f1996f18011fc85 #}
{% macro _postgres_tallies__applied_v2(call) -%}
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
  BOOL_OR(own.is_registry) AS is_registry,
  BOOL_OR(own.has_rates) AS has_rates,
  BOOL_OR(own.has_exposure) AS has_exposure,
  BOOL_OR(own.from_survey) AS from_survey,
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
  BOOL_OR(own.is_missing) AS is_missing,
  MAX(own.highest) AS highest,
  0 AS looks_like_total,
  MIN(own.covers_from) AS covers_from,
  MAX(own.covers_to) AS covers_to,
  BIT_OR(own.months) AS months,
  BIT_OR(own.orders) AS orders,
  MAX(own.error_finding) AS error_finding
FROM tfr__tallies__parts AS own
FULL JOIN tfr__women_reach AS women_reach
  ON own.whole = women_reach.whole AND own.year = women_reach.year
WHERE
  COALESCE(
    (
      (
        {{ call.sql.strata_count }}
      ) > 0
    ) AND (
      own.source <> 'census' OR women_reach.has_census
    ),
    FALSE
  )
  AND num_nulls(own.*) = 0
GROUP BY
  own.whole,
  own.year,
  own.part,
  own.age,
  own.age_width,
  own.source,
  own.is_women
{%- endmacro %}
{# 61d6ddbacce18b19 #}
{% macro _postgres_option_guard_v5(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND MOD({{ call.sql.min_age }}, 1) = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND MOD({{ call.sql.max_age }}, 1) = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
    WHEN NOT COALESCE({{ call.sql.period }}, '') IN ('year', 'quarter', 'month')
    THEN '<<bad_period>>'
  END AS error_finding
{%- endmacro %}
{# a70527e4a11aebad #}
{% macro _postgres_settings_v8(call) -%}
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
        mean_weight BETWEEN CAST(3.02 AS DOUBLE PRECISION) AND CAST(3.8 AS DOUBLE PRECISION)
        OR mean_weight BETWEEN CAST(6.7 AS DOUBLE PRECISION) AND CAST(8.3 AS DOUBLE PRECISION)
        OR mean_weight BETWEEN 2800 AND 3800
      )
      AND per_woman * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END > CAST(0.016 AS DOUBLE PRECISION) * mean_weight
      AND NOT from_survey
      AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)babys_weight(\W|$)'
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
{% macro _postgres_totals_guard__applied_v2(call) -%}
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
{# d16434f999987db5 #}
{% macro _postgres_disclosure_guard__applied_v2(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.min_count }} BETWEEN 1 AND 10000 AND MOD({{ call.sql.min_count }}, 1) = 0, FALSE)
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
{# f9c1880c9647a6a4 #}
{% macro _postgres_own_calendar_v4(call) -%}
SELECT
  year,
  part,
  pool,
  COUNT(*) OVER (PARTITION BY pool, part) >= 1 AS is_whole_pool,
  CAST(days AS DOUBLE PRECISION) / NULLIF(
    (
      365 + CASE WHEN MOD(year, 4) = 0 AND (
        MOD(year, 100) <> 0 OR MOD(year, 400) = 0
      ) THEN 1 ELSE 0 END
    ),
    0
  ) AS duration,
  COALESCE(
    is_at_an_end
    AND (
      CAST(EXTRACT(MONTH FROM covers_from) AS INT) > (
        (
          part - 1
        ) * (
          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
        ) + 1
      )
      OR CAST(EXTRACT(MONTH FROM covers_to) AS INT) < (
        (
          (
            part + 1
          ) - 1
        ) * (
          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
        ) + 1
      ) - 1
      OR (
        {{ call.sql.period }} <> 'year' AND (
          first_day > 3 OR last_day < LEAST(28, days - 2)
        )
      )
    )
    OR (
      ends_in_interviews AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)partial_period(\W|$)'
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
  births_without_women > CAST(0.01 AS DOUBLE PRECISION) * births_all AND births_without_women < births_all AS has_births_without_women
FROM tfr__own_calendar__placed AS placed
{%- endmacro %}
{# 7b3ae3fff7d84b0e #}
{% macro _postgres_late_findings_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  CASE
    WHEN NOT share > CAST(0.02 AS DOUBLE PRECISION)
    THEN NULL
    ELSE CASE WHEN NOT is_estimable THEN '<<no_estimate>>' END
  END AS null_finding,
  CASE
    WHEN share > CAST(0.005 AS DOUBLE PRECISION) AND is_estimable
    THEN '<<estimated_births>>'
    WHEN COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)unfinished_period(\W|$)'
    OR share > CAST(0.02 AS DOUBLE PRECISION)
    THEN NULL
    WHEN share > CAST(0.005 AS DOUBLE PRECISION)
    THEN '<<nearly_finished>>'
    WHEN is_guessed
    THEN '<<unknown_delays>>'
  END AS note_finding
FROM tfr__late_findings__counted AS counted
{%- endmacro %}
{# 2ada4390b0e843df #}
{% macro _postgres_counted_groups__counted_v2(call) -%}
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
{# 9c1725bcf5857665 #}
{% macro _postgres_child_counts_v2(call) -%}
SELECT
  counted_in.whole AS stratum,
  calendar.pool AS year,
  born.part,
  BOOL_OR(BOOL_OR((strpos(born.levels, '<>child_sex=') > 0))) OVER () AS has_sex,
  BOOL_OR(BOOL_OR((strpos(born.levels, '<>plurality=') > 0))) OVER () AS has_plurality,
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
FULL JOIN tfr__counted_in AS counted_in
  ON born.stratum = counted_in.stratum
FULL JOIN tfr__own_calendar AS calendar
  ON born.year = calendar.year AND born.part = calendar.part
WHERE
  num_nulls(born.stratum, counted_in.stratum, calendar.*) = 0
GROUP BY
  counted_in.whole,
  calendar.pool,
  born.part
{%- endmacro %}
{# 772cdb473b19a9c1 #}
{% macro _postgres_split_counts_v2(call) -%}
SELECT
  counted_in.whole AS stratum,
  calendar.pool AS year,
  born.part,
  born.name,
  born.stated_label AS label,
  SUM(born.amount) AS amount,
  SUM(born.heads) AS heads
FROM tfr__split_counts__stated AS born
FULL JOIN tfr__counted_in AS counted_in
  ON born.stratum = counted_in.stratum
FULL JOIN tfr__own_calendar AS calendar
  ON born.year = calendar.year AND born.part = calendar.part
WHERE
  num_nulls(born.stratum, counted_in.stratum, calendar.*) = 0
GROUP BY
  counted_in.whole,
  calendar.pool,
  born.part,
  born.name,
  born.stated_label
{%- endmacro %}
{# f0a7ad1ddbcbf5a4 #}
{% macro _postgres_table_cells_v2(call) -%}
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
FULL JOIN tfr__table_levels AS levels
  ON areas.year = levels.year AND areas.part = levels.part
FULL JOIN tfr__child_counts AS born
  ON areas.stratum = born.stratum AND areas.year = born.year AND areas.part = born.part
FULL JOIN tfr__split_counts AS further
  ON areas.stratum = further.stratum
  AND areas.year = further.year
  AND areas.part = further.part
  AND levels.kind = '<>' || further.name
  AND levels.given_label = further.label
WHERE
  COALESCE(levels.is_counted, FALSE) AND num_nulls(areas.stratum, levels.*) = 0
{%- endmacro %}
{# acc0dbf649968cd4 #}
{% macro _postgres_expected_rates__summed_v2(call) -%}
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
{# fcc6a3ec144353ae #}
{% macro _postgres_filled_cells__blocks_v2(call) -%}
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
    ELSE CAST((
      block.births_0 + (
        block.births_1 + block.births_2 + block.births_3 + block.births_4 + block.births_5 + 0 + 0 + 0
      )
    ) * marked.expected_all AS DOUBLE PRECISION) / NULLIF(block.expected_all, 0)
  END AS filled_all,
  CASE
    WHEN marked.hides_row
    THEN 0
    ELSE COALESCE(CAST(block.births_0 * marked.expected_all AS DOUBLE PRECISION) / NULLIF(block.expected_all, 0), marked.kept_0)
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
FULL JOIN tfr__filled_cells__hidden_ages AS block
  ON marked.is_hidden AND marked.stratum = block.stratum AND marked.pool = block.pool AND marked.part = block.part
WHERE
  num_nulls(marked.stratum) = 0
{%- endmacro %}
{# 2c6e8c2604c6f4a9 #}
{% macro _postgres_filled_cells__pooled_v2(call) -%}
SELECT
  *,
  CAST(CASE WHEN is_hidden_1 THEN held_1 ELSE 0 END + CASE WHEN is_hidden_2 THEN held_2 ELSE 0 END + CASE WHEN is_hidden_3 THEN held_3 ELSE 0 END + CASE WHEN is_hidden_4 THEN held_4 ELSE 0 END + CASE WHEN is_hidden_5 THEN held_5 ELSE 0 END + 0 + 0 + 0 AS DOUBLE PRECISION) / NULLIF(
    (
      CASE WHEN is_hidden_1 THEN whole_1 ELSE 0 END + CASE WHEN is_hidden_2 THEN whole_2 ELSE 0 END + CASE WHEN is_hidden_3 THEN whole_3 ELSE 0 END + CASE WHEN is_hidden_4 THEN whole_4 ELSE 0 END + CASE WHEN is_hidden_5 THEN whole_5 ELSE 0 END + 0 + 0 + 0
    ),
    0
  ) AS of_hidden_orders
FROM tfr__filled_cells__blocks AS blocks
{%- endmacro %}
{# 22772f3b6fcb4e25 #}
{% macro _postgres_filled_cells__scaled_v2(call) -%}
SELECT
  *,
  CASE
    WHEN hides_some
    THEN CAST(filled_all - filled_0 AS DOUBLE PRECISION) / NULLIF((
      filled_1 + filled_2 + filled_3 + filled_4 + filled_5 + 0 + 0 + 0
    ), 0)
  END AS scale
FROM tfr__filled_cells__shared_out AS shared_out
{%- endmacro %}
{# 9b8aaebf4cd03dfd #}
{% macro _postgres_spread_cells__ordered_v5(call) -%}
SELECT
  *,
  births_1 + births_2 + births_3 + births_4 + births_5 + 0 + 0 + 0 AS births_known
FROM tfr__filled_cells AS filled_cells
{%- endmacro %}
{# 51cc29fec13204dd #}
{% macro _postgres_late_births__summed(call) -%}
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
{# 12249afdec4eca49 #}
{% macro _postgres_late_births(call) -%}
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
FULL JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}ARRAY[summed.strata_{{ n }}] = ARRAY[stratum_labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
FULL JOIN tfr__counted_in AS counted_in
  ON stratum_labels.stratum = counted_in.stratum
WHERE
  COALESCE(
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
    ),
    FALSE
  )
  AND num_nulls(summed.*, stratum_labels.stratum, counted_in.stratum) = 0
GROUP BY
  counted_in.whole,
  summed.year,
  summed.part,
  summed.month,
  summed.age
{%- endmacro %}
{# eebe6da2acff51b9 #}
{% macro _postgres_late_periods__ending(call) -%}
SELECT
  MAX(last_month) AS last_month
FROM tfr__late_months AS late_months
WHERE
  cut = 0
{%- endmacro %}
{# a3293c30fe488051 #}
{% macro _postgres_late_periods__of_parts(call) -%}
SELECT
  labels.stratum,
  late.year,
  late.part,
  CASE WHEN NOT late.is_estimable THEN '<<no_estimate>>' END AS estimate_finding,
  CAST(NULL AS TEXT) AS twice_finding
FROM tfr__awaited_births AS late
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[late.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE((
    late.cut > 0
  ) = FALSE, FALSE) AND num_nulls(late.*, labels.*) = 0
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
    (strpos(null_finding, '<<doubtful_total>>') > 0)
    OR (strpos(null_finding, '<<total_rows>>') > 0)
    OR (strpos(null_finding, '<<levels_overlap>>') > 0)
    OR (strpos(null_finding, '<<repeated_rows>>') > 0)
    OR (strpos(null_finding, '<<several_versions>>') > 0)
    OR (strpos(null_finding, '<<both_repeated>>') > 0)
    OR (strpos(null_finding, '<<equal_parts>>') > 0)
    OR (strpos(null_finding, '<<cumulative_months>>') > 0),
    FALSE
  )
{%- endmacro %}
{# bb157c109829333a #}
{% macro _postgres_late_periods__found(call) -%}
SELECT
  counted_in.whole AS stratum,
  of_parts.year,
  of_parts.part,
  MAX(of_parts.estimate_finding) AS estimate_finding,
  MAX(of_parts.twice_finding) AS twice_finding
FROM tfr__late_periods__of_parts AS of_parts
FULL JOIN tfr__counted_in AS counted_in
  ON of_parts.stratum = counted_in.stratum
WHERE
  num_nulls(of_parts.stratum, counted_in.stratum) = 0
GROUP BY
  counted_in.whole,
  of_parts.year,
  of_parts.part
{%- endmacro %}
{# 85881bdaaa0c9b6e #}
{% macro _postgres_late_periods__reached(call) -%}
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
        (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
      ) + 1
    ) AND (
      (
        (
          years.part + 1
        ) - 1
      ) * (
        (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
      ) + 1
    ) - 2
    THEN ending.last_month - 12 * years.year
  END AS open_until
FROM tfr__stratum_years AS years
CROSS JOIN tfr__late_periods__ending AS ending
{%- endmacro %}
{# 2ff22bf031eb4fa9 #}
{% macro _postgres_late_periods(call) -%}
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
        (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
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
FULL JOIN tfr__late_periods__reached AS earlier
  ON own.stratum = earlier.stratum AND own.year - 1 = earlier.year AND own.part = earlier.part
FULL JOIN tfr__late_periods__found AS found
  ON own.stratum = found.stratum AND own.year = found.year AND own.part = found.part
WHERE
  num_nulls(own.stratum) = 0
{%- endmacro %}
{# fe8b68c3ff8ddf01 #}
{% macro _postgres_periods__pooled_v4(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  MAX(open_order) AS open_order,
  NOT BOOL_OR(
    has_rates
    OR COALESCE(
      (strpos(null_finding, '<<doubtful_total>>') > 0)
      OR (strpos(null_finding, '<<total_rows>>') > 0)
      OR (strpos(null_finding, '<<levels_overlap>>') > 0)
      OR (strpos(null_finding, '<<repeated_rows>>') > 0)
      OR (strpos(null_finding, '<<several_versions>>') > 0)
      OR (strpos(null_finding, '<<both_repeated>>') > 0)
      OR (strpos(null_finding, '<<equal_parts>>') > 0)
      OR (strpos(null_finding, '<<cumulative_months>>') > 0),
      FALSE
    )
  ) AS has_counts,
  BOOL_OR(from_survey) AS from_survey,
  BOOL_AND(orders_known) AS orders_known,
  SUM(births_all) AS births_given,
  NULLIF(
    CONCAT_WS('', (
      STRING_AGG(null_finding, '')
    ), CASE WHEN NOT BOOL_AND(is_whole_pool) THEN '<<incomplete_pool>>' END),
    ''
  ) AS null_finding,
  NULLIF(
    CONCAT_WS(
      '',
      (
        STRING_AGG(note_finding, '')
      ),
      (
        STRING_AGG(parity_finding, '')
      ),
      CASE
        WHEN COALESCE(
          (
            SUM(
              (
                stratum_years.ageless_all + CASE WHEN stratum_years.orders_known THEN stratum_years.orderless_aged ELSE 0 END
              )
            )
          ) > 2 * CAST(0.005 AS DOUBLE PRECISION) * (
            SUM(births_all)
          ),
          FALSE
        )
        THEN '<<many_unknowns>>'
      END,
      CASE WHEN BOOL_OR(has_undated_births) THEN '<<unknown_year>>' END,
      CASE
        WHEN NOT BOOL_OR(has_orders)
        THEN '<<no_order>>'
        WHEN NOT BOOL_AND(has_most_orders)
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
{# 6d0b6a306222ea2a #}
{% macro _postgres_late_guard__applied_v3(call) -%}
SELECT
  CASE
    WHEN NOT {{ call.sql.as_of }} IS NULL
    AND CAST(CASE WHEN CAST({{ call.sql.as_of }} AS TEXT) ~ '^\d{4}-\d\d-\d\d' THEN CAST({{ call.sql.as_of }} AS TEXT) END AS DATE) IS NULL
    THEN '<<bad_as_of>>'
    WHEN COUNT(*) > 0
    THEN NULL
    WHEN NOT {{ call.sql.as_of }} IS NULL
    THEN '<<nothing_registered>>'
  END AS error_finding
FROM tfr__registrations AS registrations
{%- endmacro %}
{# 9613ce4a369d8838 #}
{% macro _postgres_revisions_guard(call) -%}
SELECT
  CASE WHEN COUNT(*) = 0 THEN '<<needs_registration>>' END AS error_finding
FROM tfr__registrations AS registrations
{%- endmacro %}
{# 4d4ff70bbb6d5fa5 #}
{% macro _postgres_level_sums__summed_v6(call) -%}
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
{% macro _postgres_level_sums__numbered_v6(call) -%}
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
{# d11d1ecd5320fc2d #}
{% macro _postgres_chosen_counts_v2(call) -%}
SELECT
  counts.*
FROM tfr__counts AS counts
FULL JOIN tfr__chosen_counts__left_out AS left_out
  ON COALESCE(counts.levels, '') = left_out.levels
  AND counts.year = left_out.year
  AND {% for n in call.strata %}ARRAY[counts.strata_{{ n }}] = ARRAY[left_out.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE(left_out.left_out IS NULL, FALSE) AND num_nulls(counts.*) = 0
{%- endmacro %}
{# 6a6287bdd3d484f1 #}
{% macro _postgres_registration_lags__cuts_v2(call) -%}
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
{# 00df2d84bf4144a7 #}
{% macro _postgres_late_findings_v3(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  CASE
    WHEN NOT share > CAST(0.02 AS DOUBLE PRECISION) OR CAST(NULL AS BOOLEAN)
    THEN NULL
    WHEN share > CAST(0.02 AS DOUBLE PRECISION)
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)unfinished_period(\W|$)'
      THEN '<<unfinished_period>>'
    END
  END AS null_finding,
  CASE
    WHEN CAST(NULL AS BOOLEAN) AND share > CAST(0.005 AS DOUBLE PRECISION) AND is_estimable
    THEN '<<estimated_births>>'
    WHEN CAST(NULL AS BOOLEAN) AND share > CAST(0.02 AS DOUBLE PRECISION)
    THEN '<<as_registered>>'
    WHEN COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)unfinished_period(\W|$)'
    OR share > CAST(0.02 AS DOUBLE PRECISION)
    THEN NULL
    WHEN share > CAST(0.005 AS DOUBLE PRECISION)
    THEN '<<nearly_finished>>'
    WHEN is_guessed
    THEN '<<unknown_delays>>'
  END AS note_finding
FROM tfr__late_findings__counted AS counted
{%- endmacro %}
{# 172bccc08fc71bb5 #}
{% macro _postgres_late_weights_v2(call) -%}
SELECT
  {% for n in call.strata %}lags.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  lags.born,
  lags.registered,
  CASE
    WHEN lags.cut = 0
    THEN GREATEST(months.weight * (
      CAST(months.in_time AS DOUBLE PRECISION) / NULLIF(months.amount, 0)
    ), 1)
    WHEN lags.delay <= lags.waited
    THEN months.weight
    ELSE 0
  END AS weight,
  months.error
FROM tfr__registration_lags AS lags
FULL JOIN tfr__late_months AS months
  ON {% for n in call.strata %}ARRAY[lags.strata_{{ n }}] = ARRAY[months.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND lags.ladder = months.ladder
  AND lags.cut = months.cut
  AND lags.born = months.born
  AND lags.part = months.part
WHERE
  COALESCE(lags.is_own AND (
    lags.cut > 0
  ) = TRUE AND lags.waited BETWEEN 0 AND 23, FALSE)
  AND num_nulls(lags.*, months.*) = 0
{%- endmacro %}
{# ca9b8209e9038355 #}
{% macro _postgres_weighted_rows_v2(call) -%}
SELECT
  given.*,
  CASE WHEN given.registered > CAST(12 * given.year + 12 AS INT) AND NOT late.born IS NULL THEN 0 ELSE 1 END AS is_known,
  COALESCE(late.weight, 1) AS weight,
  COALESCE(late.error, 0) AS error
FROM tfr__registered_rows AS given
FULL JOIN tfr__late_weights AS late
  ON {% for n in call.strata %}ARRAY[given.strata_{{ n }}] = ARRAY[late.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND given.born = late.born
  AND given.registered = late.registered
WHERE
  num_nulls(given.*) = 0
{%- endmacro %}
{# b733d120fc8b59ac #}
{% macro _postgres_late_periods__ending_v2(call) -%}
SELECT
  MAX(last_month) AS last_month
FROM tfr__late_months AS late_months
WHERE
  FALSE
{%- endmacro %}
{# 7dd8ee795f5e7378 #}
{% macro _postgres_late_periods__of_parts_v2(call) -%}
SELECT
  labels.stratum,
  late.year,
  late.part,
  CASE WHEN NOT late.is_estimable THEN '<<no_estimate>>' END AS estimate_finding,
  CAST(NULL AS TEXT) AS twice_finding
FROM tfr__awaited_births AS late
FULL JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}ARRAY[late.strata_{{ n }}] = ARRAY[labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE((
    late.cut > 0
  ) = TRUE, FALSE) AND num_nulls(late.*, labels.*) = 0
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
    (strpos(null_finding, '<<doubtful_total>>') > 0)
    OR (strpos(null_finding, '<<total_rows>>') > 0)
    OR (strpos(null_finding, '<<levels_overlap>>') > 0)
    OR (strpos(null_finding, '<<repeated_rows>>') > 0)
    OR (strpos(null_finding, '<<several_versions>>') > 0)
    OR (strpos(null_finding, '<<both_repeated>>') > 0)
    OR (strpos(null_finding, '<<equal_parts>>') > 0)
    OR (strpos(null_finding, '<<cumulative_months>>') > 0),
    FALSE
  )
{%- endmacro %}
{# 3b8897a3d3147a26 #}
{% macro _postgres_late_periods__reached_v2(call) -%}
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
{# 32f506ecc6386e0d #}
{% macro _postgres_late_periods_v2(call) -%}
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
      CAST(NULL AS VARCHAR),
      CASE WHEN FALSE THEN own.note_finding END
    ),
    ''
  ) AS note_finding
FROM tfr__late_periods__reached AS own
CROSS JOIN tfr__last_women AS last_women
FULL JOIN tfr__late_periods__reached AS earlier
  ON own.stratum = earlier.stratum AND own.year - 1 = earlier.year AND own.part = earlier.part
FULL JOIN tfr__late_periods__found AS found
  ON own.stratum = found.stratum AND own.year = found.year AND own.part = found.part
WHERE
  num_nulls(own.stratum) = 0
{%- endmacro %}
{# ed8fe136648cde8f #}
{% macro _postgres_area_guard(call) -%}
SELECT
  CASE WHEN has_rates THEN '<<needs_counts>>tfr_small_areas' WHEN from_survey THEN '<<areas_of_survey>>' END AS error_finding
FROM tfr__settings AS settings
{%- endmacro %}
{# dd90dcf8f0bc0a87 #}
{% macro _postgres_level_sums__given_v3(call) -%}
SELECT
  CASE WHEN counts.is_registry THEN 'registry' ELSE 'births' END AS source,
  {% for n in call.strata %}counts.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN NOT counts.is_registry
    THEN counts.levels
    ELSE NULLIF(REGEXP_REPLACE(counts.levels, '<>(child_sex|plurality)=[^<]*(<[^>][^<]*)*', '', 'g'), '')
  END AS levels,
  CASE WHEN dated.has_months THEN COALESCE(CAST(CAST(EXTRACT(MONTH FROM counts.covers_from) AS INT) AS INT), 0) END AS month,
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
{# 78f10f19c299873f #}
{% macro _postgres_further_rows__stacked(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  'label' AS source,
  CAST(NULL AS INT) AS year,
  CAST(NULL AS INT) AS age,
  CAST(NULL AS INT) AS age_width,
  CAST(NULL AS DOUBLE PRECISION) AS amount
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
{# 4e3677f161722049 #}
{% macro _postgres_further_rows__numbered(call) -%}
SELECT
  *,
  CASE
    WHEN ({% for n in call.strata %}strata_{{ n }} IS NULL{{ '' if loop.last else ' OR ' }}{% endfor %})
    THEN 0
    ELSE MAX(stratum) OVER (PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %})
  END AS own_number,
  CASE WHEN BOOL_OR(age >= 10 AND MOD(age, 5) <> 0) OVER (PARTITION BY source) THEN 1 ELSE 5 END AS step
FROM tfr__further_rows__stacked AS stacked
{%- endmacro %}
{# 734bd4fbbc5becca #}
{% macro _postgres_further_rows(call) -%}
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
{# 8f228d7c6a7cb1e2 #}
{% macro _postgres_summary_guard__keyed(call) -%}
SELECT
  source,
  COUNT(*) > 1
  OR BOOL_OR(
    age IS NULL
    OR amount < 0
    OR CASE source
      WHEN 'people'
      THEN year IS NULL OR amount = 0 OR amount > CAST(1e300 AS DOUBLE PRECISION)
      ELSE age BETWEEN 10 AND 69 AND amount > age_width
    END
  ) AS is_bad,
  COUNT(amount) AS figures,
  MAX(MAX(CASE WHEN age BETWEEN 10 AND 49 THEN CAST(amount AS DOUBLE PRECISION) / NULLIF(age_width, 0) END)) OVER (PARTITION BY source, stratum, year) < CAST(0.25 AS DOUBLE PRECISION) AS are_few
FROM tfr__further_rows AS further_rows
GROUP BY
  source,
  stratum,
  year,
  age
{%- endmacro %}
{# 549de531fe5d4fab #}
{% macro _postgres_summary_guard(call) -%}
SELECT
  CASE
    WHEN NOT CAST({{ call.sql.sex_ratio }} AS DOUBLE PRECISION) BETWEEN CAST(0.5 AS DOUBLE PRECISION) AND 2
    THEN '<<bad_sex_ratio>>'
    WHEN NOT {{ call.sql.people }} IS NULL
    AND NOT COALESCE(
      BOOL_OR((
        source = 'people'
      ) AND figures > 0)
      AND NOT BOOL_OR((
        source = 'people'
      ) AND COALESCE(is_bad, FALSE)),
      FALSE
    )
    THEN '<<bad_people>>'
    WHEN NOT {{ call.sql.survivors }} IS NULL
    AND NOT COALESCE(
      BOOL_OR((
        source = 'survivors'
      ) AND figures > 0)
      AND NOT BOOL_OR((
        source = 'survivors'
      ) AND COALESCE(is_bad, FALSE)),
      FALSE
    )
    THEN '<<bad_survivors>>'
    WHEN BOOL_OR(source = 'survivors' AND are_few)
    THEN '<<few_survivors>>'
  END AS error_finding
FROM tfr__summary_guard__keyed AS keyed
{%- endmacro %}
{# d1cc45ee322a2ccb #}
{% macro _postgres_band_births__listed(call) -%}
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
  BOOL_OR(cells.is_hidden AND cells.level = 9) OVER (PARTITION BY cells.stratum, cells.year, cells.part) AS hides_ageless,
  CASE WHEN cells.is_hidden AND cells.level <> 9 THEN COALESCE(cells.shown_total, 1) ELSE 0 END AS weight
FROM tfr__hidden_cells AS cells
FULL JOIN tfr__own_bands AS born
  ON cells.stratum = born.stratum AND cells.year = born.year AND cells.part = born.part AND cells.level = born.band
WHERE
  COALESCE(cells.kind = 'age', FALSE) AND num_nulls(cells.stratum) = 0
{%- endmacro %}
{# 04a1dc0f41932791 #}
{% macro _postgres_band_births__filled(call) -%}
SELECT
  *,
  BOOL_OR(has_births) OVER one_period AS has_bands,
  (
    SUM(CASE WHEN NOT is_hidden THEN 0 WHEN hides_ageless THEN registered ELSE spread END) OVER one_period
  ) * (
    CAST(weight AS DOUBLE PRECISION) / NULLIF((
      SUM(weight) OVER one_period
    ), 0)
  ) AS expected
FROM tfr__band_births__listed AS listed
WINDOW one_period AS (PARTITION BY stratum, year, part)
{%- endmacro %}
{# 0a197cca588805b5 #}
{% macro _postgres_band_births__applied(call) -%}
SELECT
  stratum,
  year,
  part,
  band,
  CASE WHEN is_hidden THEN expected WHEN hides_ageless THEN registered ELSE spread END AS births_all,
  CASE
    WHEN is_hidden
    THEN expected * CASE band
      WHEN 1
      THEN CAST(18.5 AS DOUBLE PRECISION)
      WHEN 6
      THEN 42
      ELSE CAST(12.5 AS DOUBLE PRECISION) + 5 * band
    END
    WHEN hides_ageless
    THEN registered_ages
    ELSE spread_ages
  END AS sum_of_ages
FROM tfr__band_births__filled AS filled
WHERE
  has_bands
{%- endmacro %}
{# c7bf42c1e8f57fcd #}
{% macro _postgres_period_people__yearly(call) -%}
SELECT
  years.stratum,
  years.year,
  years.pool,
  years.part,
  given.amount * years.duration AS amount
FROM tfr__stratum_years AS years
FULL JOIN tfr__further_rows AS given
  ON years.stratum = given.stratum AND years.year = given.year AND given.source = 'people'
WHERE
  COALESCE(NOT {{ call.sql.people }} IS NULL, FALSE) AND num_nulls(years.stratum) = 0
{%- endmacro %}
{# 434244d79a40a074 #}
{% macro _postgres_period_people__summed(call) -%}
SELECT
  wholes.whole,
  yearly.year,
  yearly.pool,
  yearly.part,
  CASE WHEN COUNT(yearly.amount) = COUNT(*) THEN SUM(yearly.amount) END AS amount
FROM tfr__period_people__yearly AS yearly
FULL JOIN tfr__wholes AS wholes
  ON yearly.stratum = wholes.stratum
FULL JOIN tfr__unknown_strata AS unknown_strata
  ON yearly.stratum = unknown_strata.stratum
WHERE
  COALESCE(unknown_strata.stratum IS NULL, FALSE) AND num_nulls(yearly.stratum, wholes.stratum) = 0
GROUP BY
  wholes.whole,
  yearly.year,
  yearly.pool,
  yearly.part
{%- endmacro %}
{# 0fea438723f9149b #}
{% macro _postgres_period_people(call) -%}
SELECT
  yearly.stratum,
  yearly.pool AS year,
  yearly.part,
  CASE
    WHEN COUNT(COALESCE(yearly.amount, summed.amount)) = COUNT(*)
    THEN SUM(COALESCE(yearly.amount, summed.amount))
  END AS person_years
FROM tfr__period_people__yearly AS yearly
FULL JOIN tfr__period_people__summed AS summed
  ON yearly.stratum = summed.whole
  AND yearly.year = summed.year
  AND yearly.pool = summed.pool
  AND yearly.part = summed.part
WHERE
  num_nulls(yearly.stratum) = 0
GROUP BY
  yearly.stratum,
  yearly.pool,
  yearly.part
{%- endmacro %}
{# 55ac2c6a8c652c20 #}
{% macro _postgres_years_lived__single(call) -%}
SELECT
  stratum,
  COALESCE(year, -1) AS table_year,
  (generate_series(CAST(age AS INTEGER), CAST((age + age_width - 1) AS INTEGER), 1)) AS single_age,
  CAST(amount AS DOUBLE PRECISION) / NULLIF(age_width, 0) AS lived
FROM tfr__further_rows AS further_rows
WHERE
  source = 'survivors' AND age BETWEEN 5 AND 69 AND age_width BETWEEN 1 AND 69
{%- endmacro %}
{# f50fc03b4d14aa10 #}
{% macro _postgres_years_lived__listed(call) -%}
SELECT
  stratum,
  MAX(table_year) >= 0 AS has_years
FROM tfr__years_lived__single AS single
GROUP BY
  stratum
{%- endmacro %}
{# 392f7e003034f1d0 #}
{% macro _postgres_years_lived__chosen(call) -%}
SELECT
  years.stratum,
  years.pool,
  years.part,
  listed.stratum AS table_stratum,
  CASE WHEN listed.has_years THEN years.year ELSE -1 END AS table_year
FROM tfr__stratum_years AS years
FULL JOIN tfr__years_lived__listed AS own
  ON years.stratum = own.stratum
FULL JOIN tfr__years_lived__listed AS listed
  ON COALESCE(own.stratum, 0) = listed.stratum
WHERE
  num_nulls(years.stratum, listed.stratum) = 0
{%- endmacro %}
{# 7ba3ebf0089ff6e9 #}
{% macro _postgres_years_lived(call) -%}
SELECT
  chosen.stratum,
  chosen.pool AS year,
  chosen.part,
  single.single_age AS age,
  CASE WHEN COUNT(single.lived) = {{ call.sql.pool_years }} THEN AVG(CAST(single.lived AS DOUBLE PRECISION)) END AS lived
FROM tfr__years_lived__chosen AS chosen
FULL JOIN tfr__years_lived__single AS single
  ON chosen.table_stratum = single.stratum AND chosen.table_year = single.table_year
WHERE
  num_nulls(chosen.*, single.stratum) = 0
GROUP BY
  chosen.stratum,
  chosen.pool,
  chosen.part,
  single.single_age
{%- endmacro %}
{# 2b36b9a3dfb4db6f #}
{% macro _postgres_history_sexes__seen(call) -%}
SELECT
  BOOL_OR(sex = 'man') AS has_man,
  BOOL_OR(sex <> 'man') AS has_other
FROM tfr__history_women AS history_women
WHERE
  NOT sex IS NULL
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
{# 79753a25fb47e5f8 #}
{% macro _postgres_history_sexes(call) -%}
SELECT
  COALESCE(BOOL_OR(has_man AND has_other) OR (
    {{ call.sql.totals }} AND BOOL_OR(has_man) AND BOOL_OR(has_other)
  ), FALSE)
  AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)male_respondents(\W|$)' AS has_men
FROM tfr__history_sexes__seen AS seen
{%- endmacro %}
{# dc0b6b89b4cf5ae2 #}
{% macro _postgres_history_sample(call) -%}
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
{% macro _postgres_history_spells__without_strata(call) -%}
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
{# 35ac8d839d565061 #}
{% macro _postgres_history_spells__in_strata(call) -%}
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
FULL JOIN tfr__history_spells__without_strata AS without_strata
  USING (woman_id)
WHERE
  num_nulls(history_changes.*, without_strata.*) = 0
{%- endmacro %}
{# c85ba40f5ca7f6f1 #}
{% macro _postgres_history_window__spanned(call) -%}
SELECT
  MIN(GREATEST(COALESCE(entered, 0), born + 12 * CAST({{ call.sql.min_age }} AS INT))) AS first_month,
  MAX(interviewed) AS end_month,
  AVG(CAST(interviewed + COALESCE(calendar_shift, 0) AS DOUBLE PRECISION)) AS mean_interview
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
{# f5c7dda0ddfef473 #}
{% macro _postgres_history_window(call) -%}
SELECT
  CASE
    WHEN {{ call.sql.linked }} AND {{ call.sql.years }} IS NULL
    THEN (CAST((first_month + 11) AS INTEGER) / CAST(12 AS INTEGER))
    ELSE CASE
      WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
      THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
    END
  END AS first_year,
  CASE
    WHEN {{ call.sql.linked }} AND {{ call.sql.years }} IS NULL
    THEN (CAST(end_month AS INTEGER) / CAST(12 AS INTEGER)) - 1
    ELSE COALESCE(
      CASE
        WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
        THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
      END,
      CASE
        WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
        THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
      END
    )
  END AS last_year,
  CASE
    WHEN NOT {{ call.sql.linked }}
    THEN CAST(FLOOR(CAST(mean_interview - CAST({{ call.sql.months }} AS DOUBLE PRECISION) / 2 AS DOUBLE PRECISION) / 12) AS INT)
  END AS window_year
FROM tfr__history_window__spanned AS spanned
{%- endmacro %}
{# d846e81d9c49ca6a #}
{% macro _postgres_history_spells__in_window(call) -%}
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
{% macro _postgres_history_spells(call) -%}
SELECT
  *
FROM tfr__history_spells__in_window AS in_window
WHERE
  first_month < end_month
{%- endmacro %}
{# b4b4856fa8d63881 #}
{% macro _postgres_history_guard__observed(call) -%}
SELECT
  COUNT(*) AS spells
FROM tfr__history_spells AS history_spells
WHERE
  end_month > born + 12 * {{ call.sql.min_age }} AND first_month < born + 12 * {{ call.sql.max_age }} + 12
{%- endmacro %}
{# 8a8a4d43190c4ae7 #}
{% macro _postgres_history_audit__of_women(call) -%}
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
    weight IS NULL OR NOT weight BETWEEN 0 AND CAST(1e30 AS DOUBLE PRECISION)) AS bad_weights,
  COUNT(*) FILTER(WHERE
    exposure_factor IS NULL OR NOT exposure_factor BETWEEN 1 AND CAST(1e6 AS DOUBLE PRECISION)) AS bad_factors,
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
  BOOL_OR(is_measured)
  AND MIN(weight) < MAX(weight)
  AND 2 * COUNT(*) FILTER(WHERE
    weight BETWEEN 35 AND 300) > COUNT(weight) AS has_body_weights,
  MAX(calendar_shift) AS calendar_shift
FROM tfr__history_women AS history_women
CROSS JOIN tfr__history_sexes AS history_sexes
WHERE
  NOT has_men OR COALESCE(sex = 'woman', FALSE)
{%- endmacro %}
{# dcc076588efda14e #}
{% macro _postgres_history_people(call) -%}
SELECT
  woman_id,
  COUNT(*) AS stays,
  BOOL_AND((
    NOT has_men OR COALESCE(sex = 'woman', FALSE)
  )) AS is_woman,
  BOOL_OR(sex = 'unclear') AS has_unclear_flag,
  MIN(born) AS born,
  MAX(interviewed) AS interviewed,
  MAX(children_ever_born) AS children_ever_born
FROM tfr__history_women AS history_women
CROSS JOIN tfr__history_sexes AS history_sexes
GROUP BY
  woman_id
{%- endmacro %}
{# de07264dbc8a802c #}
{% macro _postgres_history_audit__of_people(call) -%}
SELECT
  COUNT(*) FILTER(WHERE
    is_woman) AS distinct_women,
  COUNT(*) FILTER(WHERE
    NOT is_woman) AS men,
  BOOL_OR(has_unclear_flag) AS has_unclear_flag,
  SUM(CASE WHEN is_woman THEN children_ever_born END) AS reported_births,
  SUM(
    CASE
      WHEN is_woman
      THEN CASE
        WHEN (
          (CAST((interviewed - born) AS INTEGER) / CAST(12 AS INTEGER))
        ) < 20
        THEN CAST(0.3 AS DOUBLE PRECISION)
        WHEN (
          (CAST((interviewed - born) AS INTEGER) / CAST(12 AS INTEGER))
        ) < 25
        THEN CAST(0.15 AS DOUBLE PRECISION)
        WHEN (
          (CAST((interviewed - born) AS INTEGER) / CAST(12 AS INTEGER))
        ) < 30
        THEN CAST(0.05 AS DOUBLE PRECISION)
        ELSE CAST(0.02 AS DOUBLE PRECISION)
      END
    END
  ) AS least_childless_women,
  MIN(CASE WHEN is_woman THEN (CAST((interviewed - born) AS INTEGER) / CAST(12 AS INTEGER)) END) AS youngest_woman,
  MAX(CASE WHEN is_woman THEN (CAST((interviewed - born) AS INTEGER) / CAST(12 AS INTEGER)) END) AS oldest_woman
FROM tfr__history_people AS history_people
{%- endmacro %}
{# 6096fc994db1fcbe #}
{% macro _postgres_history_audit__repeated(call) -%}
SELECT
  stay.woman_id,
  (
    ROW_NUMBER() OVER life
  ) = 1
  OR COALESCE(stay.born = (
    LAG(stay.born) OVER life
  ) AND stay.entered >= (
    LAG(stay.interviewed) OVER life
  ), FALSE) AS is_new_stay
FROM tfr__history_women AS stay
FULL JOIN tfr__history_people AS person
  ON stay.woman_id = person.woman_id
WHERE
  COALESCE(person.stays > 1, FALSE) AND num_nulls(stay.*, person.*) = 0
WINDOW life AS (PARTITION BY stay.woman_id ORDER BY COALESCE(stay.entered, 0) ASC, stay.interviewed ASC)
{%- endmacro %}
{# 2c1dde88eed5bd55 #}
{% macro _postgres_history_audit__of_ids(call) -%}
SELECT
  COUNT(DISTINCT woman_id) AS repeated_ids,
  MIN(woman_id) AS repeated_id
FROM tfr__history_audit__repeated AS repeated
WHERE
  NOT is_new_stay
{%- endmacro %}
{# bb84cc13075734e3 #}
{% macro _postgres_history_audit__of_births(call) -%}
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
FULL JOIN tfr__history_people AS mother
  ON birth.woman_id = mother.woman_id
WHERE
  COALESCE(COALESCE(mother.is_woman, TRUE), FALSE) AND num_nulls(birth.*) = 0
{%- endmacro %}
{# 63eb17c0cba78030 #}
{% macro _postgres_history_audit__some_deliveries(call) -%}
SELECT
  COUNT(*) AS children
FROM tfr__history_births AS history_births
WHERE
  MOD(birth_month, 11) = 0
GROUP BY
  woman_id,
  birth_month
{%- endmacro %}
{# 13a80e136dad1e00 #}
{% macro _postgres_history_audit__of_deliveries(call) -%}
SELECT
  COUNT(*) >= 20 AND AVG(CAST(children AS DOUBLE PRECISION)) > CAST(1.25 AS DOUBLE PRECISION) AS has_many_twins
FROM tfr__history_audit__some_deliveries AS some_deliveries
{%- endmacro %}
{# 9371ee06e3cb2b18 #}
{% macro _postgres_history_audit__of_changes(call) -%}
SELECT
  COUNT(*) FILTER(WHERE
    spell.first_month = spell.end_month) AS simultaneous_changes,
  COUNT(*) FILTER(WHERE
    spell.end_month = 0) AS differing_stays,
  COUNT(*) FILTER(WHERE
    woman.woman_id IS NULL) AS stray_changes
FROM tfr__history_changes AS spell
FULL JOIN tfr__history_people AS woman
  ON spell.woman_id = woman.woman_id
WHERE
  num_nulls(spell.*) = 0
{%- endmacro %}
{# ca64c0be8ede5c85 #}
{% macro _postgres_history_audit(call) -%}
SELECT
  *,
  mothers = distinct_women
  AND least_childless_women > CAST(4.6 AS DOUBLE PRECISION)
  AND mothers - dated_mothers < CAST(least_childless_women AS DOUBLE PRECISION) / 2 AS has_mothers_only,
  GREATEST(COALESCE(reported_births, 0) - listed_births, 0) AS lacking_births,
  COALESCE(listed_births < CAST(0.95 AS DOUBLE PRECISION) * reported_births, FALSE) AS is_cut,
  COALESCE(listed_births < CAST(0.95 AS DOUBLE PRECISION) * reported_births AND months_recalled <= 84, FALSE) AS has_recent_births_only
FROM tfr__history_audit__of_women AS of_women
CROSS JOIN tfr__history_audit__of_people AS of_people
CROSS JOIN tfr__history_audit__of_ids AS of_ids
CROSS JOIN tfr__history_audit__of_births AS of_births
CROSS JOIN tfr__history_audit__of_deliveries AS of_deliveries
CROSS JOIN tfr__history_audit__of_changes AS of_changes
{%- endmacro %}
{# ab7f82a3b7722219 #}
{% macro _postgres_history_guard(call) -%}
SELECT
  CASE
    WHEN NOT given.error_finding IS NULL
    THEN given.error_finding
    WHEN NOT COALESCE(COALESCE({{ call.sql.months }}, 1) BETWEEN 1 AND 1200 AND MOD(COALESCE({{ call.sql.months }}, 1), 1) = 0, FALSE)
    THEN '<<out_of_range>>months<>1<>1200'
    WHEN NOT {{ call.sql.years }} IS NULL
    AND NOT COALESCE(
      CAST({{ call.sql.years }} AS TEXT) IN (
        CAST(CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END AS TEXT),
        CAST(CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END AS TEXT) || '-' || CAST(COALESCE(
          CASE
            WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
            THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
          END,
          CASE
            WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
            THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
          END
        ) AS TEXT)
      )
      AND CASE
        WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
        THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
      END BETWEEN 1000 AND COALESCE(
        CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END,
        CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END
      )
      AND COALESCE(
        CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END,
        CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END
      ) < 2200,
      FALSE
    )
    THEN '<<bad_years>>'
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND MOD({{ call.sql.min_age }}, 1) = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND MOD({{ call.sql.max_age }}, 1) = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
    WHEN has_unclear_flag AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)male_respondents(\W|$)'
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
    WHEN has_body_weights AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)body_weight(\W|$)'
    THEN '<<body_weight>>'
    WHEN NOT unused_weight IS NULL
    AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)unused_weight(\W|$)'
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
{# bb7b2e082e5b4816 #}
{% macro _postgres_survey_window_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.pool_years }} BETWEEN 1 AND 200 AND MOD({{ call.sql.pool_years }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>pool_years<>1<>200'
    WHEN {{ call.sql.years }} IS NULL AND {{ call.sql.months }} IS NULL AND NOT {{ call.sql.linked }}
    THEN '<<no_window>>'
    WHEN NOT {{ call.sql.years }} IS NULL AND {{ call.sql.months }} <> 36
    THEN '<<months_and_years>>'
    WHEN {{ call.sql.linked }} AND {{ call.sql.months }} <> 36
    THEN '<<linked_months>>'
    WHEN {{ call.sql.years }} IS NULL AND {{ call.sql.pool_years }} > 1
    THEN '<<pool_without_years>>'
    WHEN MOD(
      (
        COALESCE(
          CASE
            WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
            THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
          END,
          CASE
            WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
            THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
          END
        ) - CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END + 1
      ),
      GREATEST({{ call.sql.pool_years }}, 1)
    ) > 0
    THEN '<<broken_pool>>'
  END AS error_finding
{%- endmacro %}
{# 83899e907c60747b #}
{% macro _postgres_survey_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.se }}, '') IN ('taylor', 'jackknife')
    THEN '<<bad_se>>'
    WHEN {{ call.sql.linked }} AND {{ call.sql.se }} = 'jackknife'
    THEN '<<linked_jackknife>>'
    WHEN NOT COALESCE({{ call.sql.age_width }} BETWEEN 1 AND 60 AND MOD({{ call.sql.age_width }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>age_width<>1<>60'
  END AS error_finding
{%- endmacro %}
{# ad13f32e834a55f4 #}
{% macro _postgres_rates_sample_guard__asked(call) -%}
SELECT
  MAX(CASE WHEN first_year IS NULL THEN {{ call.sql.months }} ELSE interviewed - 12 * first_year END) AS months_asked
FROM tfr__history_people AS history_people
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{# 07175d27b4b77bcc #}
{% macro _postgres_mothers_guard(call) -%}
SELECT
  CASE
    WHEN has_mothers_only AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)mothers_only(\W|$)'
    THEN '<<mothers_only>>'
  END AS error_finding
FROM tfr__history_audit AS history_audit
{%- endmacro %}
{# a75948d3aa98f92b #}
{% macro _postgres_parity_sample_guard(call) -%}
SELECT
  CASE
    WHEN is_cut AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)cut_histories(\W|$)'
    THEN '<<cut_histories>>' || CAST(listed_births AS TEXT) || '<>' || CAST(reported_births AS TEXT)
  END AS error_finding
FROM tfr__history_audit AS history_audit
{%- endmacro %}
{# d9d4f584b8150978 #}
{% macro _postgres_rates_sample_guard(call) -%}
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
{% macro _postgres_totalled_spells__factors(call) -%}
SELECT
  woman_id,
  MAX(whole_factor) AS whole_factor
FROM tfr__history_women AS history_women
GROUP BY
  woman_id
{%- endmacro %}
{# 5b9eb09a9eeadba2 #}
{% macro _postgres_totalled_spells__copied(call) -%}
SELECT
  spell.*,
  numbers.n = 1 AS is_copy,
  factors.whole_factor
FROM tfr__history_spells AS spell
FULL JOIN tfr__totalled_spells__factors AS factors
  ON spell.woman_id = factors.woman_id
CROSS JOIN tfr__numbers AS numbers
WHERE
  COALESCE(numbers.n = 1 OR (
    numbers.n = 0 AND (
      (
        {{ call.sql.strata_count }}
      ) > 0
    )
  ), FALSE)
  AND num_nulls(spell.*, factors.*) = 0
{%- endmacro %}
{# 9bc2d8437fe65c35 #}
{% macro _postgres_totalled_spells__applied(call) -%}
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
{# 81190e305978512a #}
{% macro _postgres_history_parities__ordered(call) -%}
SELECT
  woman_id,
  birth_month,
  CAST((
    RANK() OVER life
  ) - 1 AS INT) AS children_before,
  CAST(COUNT(*) OVER life AS INT) AS children_so_far,
  LAG(birth_month) OVER life AS previous_month,
  LEAD(birth_month) OVER life AS next_month
FROM tfr__history_births AS history_births
WHERE
  NOT birth_month IS NULL
WINDOW life AS (PARTITION BY woman_id ORDER BY birth_month ASC)
{%- endmacro %}
{# a42da3e9321e186c #}
{% macro _postgres_history_parities(call) -%}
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
{# c5e3218a7c547a0f #}
{% macro _postgres_history_episodes__by_parity(call) -%}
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
FULL JOIN tfr__history_parities AS stage
  ON spell.woman_id = stage.woman_id
WHERE
  num_nulls(spell.*) = 0
{%- endmacro %}
{# 3ee6862e7634bfd4 #}
{% macro _postgres_history_episodes(call) -%}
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
{# d42724b62c17201d #}
{% macro _postgres_history_durations__by_duration(call) -%}
SELECT
  *,
  (generate_series(CAST(CAST(COALESCE(0 + (CAST(((first_month - last_birth) - 0) AS INTEGER) / CAST(1 AS INTEGER)) * 1, 0) AS INT) AS INTEGER), CAST(CAST(COALESCE(0 + (CAST(((end_month - 1 - last_birth) - 0) AS INTEGER) / CAST(1 AS INTEGER)) * 1, 0) AS INT) AS INTEGER), 1)) AS elapsed
FROM tfr__history_episodes AS history_episodes
WHERE
  FALSE
{%- endmacro %}
{# 44b4c4e1ce3bc18f #}
{% macro _postgres_history_durations(call) -%}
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
{% macro _postgres_history_runs__ends(call) -%}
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
{# a8f9d9c38255d174 #}
{% macro _postgres_history_runs__steps(call) -%}
SELECT
  *,
  (CAST(born AS INTEGER) / CAST(12 AS INTEGER)) AS cohort,
  CAST((
    (CAST(step_month AS INTEGER) / CAST(12 AS INTEGER)) + (CAST((step_month - born) AS INTEGER) / CAST(12 AS INTEGER))
  ) AS INT) AS first_triangle,
  direction * (
    MOD(born, 12)
  ) AS before_birthday,
  direction * (
    LEAST(MOD(step_month, 12), MOD((
      step_month - born
    ), 12)) + is_last
  ) AS passed
FROM tfr__history_runs__ends AS ends
{%- endmacro %}
{# cc142b4fd9787eef #}
{% macro _postgres_history_runs__summed(call) -%}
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
{# 41aa8f029a2fa7d4 #}
{% macro _postgres_history_runs(call) -%}
SELECT
  *,
  COALESCE((
    LEAD(first_triangle) OVER lives
  ) - 1, first_triangle) AS last_triangle,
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
{# 8bbfe0568e319f8d #}
{% macro _postgres_history_cells__triangles(call) -%}
SELECT
  *,
  (generate_series(CAST(first_triangle AS INTEGER), CAST(CASE WHEN women_present > 0 THEN last_triangle ELSE first_triangle END AS INTEGER), 1)) AS triangle
FROM tfr__history_runs AS history_runs
{%- endmacro %}
{# fe7cb74f365e3b81 #}
{% macro _postgres_history_cells__placed(call) -%}
SELECT
  *,
  CAST(COALESCE(window_year, triangle - (
    (CAST((triangle - cohort) AS INTEGER) / CAST(2 AS INTEGER))
  )) AS INT) AS year,
  CAST((
    (CAST((triangle - cohort) AS INTEGER) / CAST(2 AS INTEGER))
  ) AS INT) AS age,
  CASE WHEN triangle = first_triangle THEN 1 ELSE 0 END AS is_first
FROM tfr__history_cells__triangles AS triangles
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{# ee0f6a3a9d3c04ff #}
{% macro _postgres_history_cells(call) -%}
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
  CAST(SUM(
    CASE WHEN MOD((
      triangle - cohort
    ), 2) = 1 THEN weighted_before ELSE 12 * weight_present - weighted_before END - is_first * weighted_passed
  ) AS DOUBLE PRECISION) / 12 AS exposure,
  SUM(is_first * squared_weights) AS squared_weights
FROM tfr__history_cells__placed AS placed
WHERE
  CASE WHEN MOD((
    triangle - cohort
  ), 2) = 1 THEN months_before ELSE 12 * women_present - months_before END > is_first * months_passed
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
{# a698972978d6381e #}
{% macro _postgres_survey_counts(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  CASE
    WHEN window_year IS NULL
    THEN first_year + (CAST((year - first_year) AS INTEGER) / CAST(GREATEST({{ call.sql.pool_years }}, 1) AS INTEGER)) * GREATEST({{ call.sql.pool_years }}, 1)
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
{# 756255dc016eba76 #}
{% macro _postgres_survey_periods__asked(call) -%}
SELECT
  history_audit.*,
  first_year,
  (generate_series(CAST(COALESCE(first_year, 0) AS INTEGER), CAST(CAST(GREATEST(COALESCE(first_year, 0), LEAST(COALESCE(last_year, 1 * GREATEST({{ call.sql.pool_years }}, 1) - 1), 2200)) AS INT) AS INTEGER), CAST(GREATEST({{ call.sql.pool_years }}, 1) AS INT))) AS year
FROM tfr__history_audit AS history_audit
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{# f4516552ee10a0bc #}
{% macro _postgres_survey_periods(call) -%}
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
{% macro _postgres_survey_strata(call) -%}
SELECT
  COALESCE(design_stratum, '') AS design_stratum,
  COUNT(DISTINCT COALESCE(psu, woman_id)) AS sampled
FROM tfr__history_sample AS history_groups
WHERE
  NOT {{ call.sql.linked }}
GROUP BY
  COALESCE(design_stratum, '')
{%- endmacro %}
{# 36dd5261241d8e57 #}
{% macro _postgres_survey_weights(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  CAST(SUM(weight * weight) AS DOUBLE PRECISION) / NULLIF((
    SUM(weight)
  ), 0) AS usual_weight
FROM tfr__totalled_spells AS totalled_spells
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total
{%- endmacro %}
{# 95e669f4952a9593 #}
{% macro _postgres_history_findings(call) -%}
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
        WHEN NOT has_recent_births_only OR COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)cut_histories(\W|$)'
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
{# 8221edfe590eac45 #}
{% macro _postgres_history_sexes_v2(call) -%}
SELECT
  COALESCE(BOOL_OR(has_man AND has_other), FALSE)
  AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)male_respondents(\W|$)' AS has_men
FROM tfr__history_sexes__seen AS seen
{%- endmacro %}
{# 539e398a7ac9ca04 #}
{% macro _postgres_history_groups__numbered(call) -%}
SELECT
  *,
  DENSE_RANK() OVER (ORDER BY MD5(COALESCE(design_stratum, '')) ASC, MD5(COALESCE(psu, woman_id)) ASC) AS unit,
  CAST(GREATEST(COALESCE({{ call.sql.replicates }}, CASE WHEN psu IS NULL THEN 100 ELSE 1000 END), 1) AS INT) AS most_groups
FROM tfr__history_sample AS history_sample
{%- endmacro %}
{# 4f7b9bc7cef91c6f #}
{% macro _postgres_history_groups__applied(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  born,
  interviewed,
  entered,
  weight,
  exposure_factor,
  CAST(MOD((
    unit - 1
  ), most_groups) + 1 AS TEXT) AS psu,
  CASE WHEN MAX(unit) OVER () <= most_groups THEN design_stratum END AS design_stratum
FROM tfr__history_groups__numbered AS numbered
{%- endmacro %}
{# 6db1080a44ab0136 #}
{% macro _postgres_history_spells__without_strata_v2(call) -%}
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
{# 605e2cc1352765b6 #}
{% macro _postgres_history_spells__in_strata_v2(call) -%}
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
FULL JOIN tfr__history_spells__without_strata AS without_strata
  USING (woman_id)
WHERE
  num_nulls(history_changes.*, without_strata.*) = 0
{%- endmacro %}
{# bc3ecbb9ccee2b92 #}
{% macro _postgres_history_guard_v2(call) -%}
SELECT
  CASE
    WHEN NOT given.error_finding IS NULL
    THEN given.error_finding
    WHEN NOT COALESCE(COALESCE({{ call.sql.months }}, 1) BETWEEN 1 AND 1200 AND MOD(COALESCE({{ call.sql.months }}, 1), 1) = 0, FALSE)
    THEN '<<out_of_range>>months<>1<>1200'
    WHEN NOT {{ call.sql.years }} IS NULL
    AND NOT COALESCE(
      CAST({{ call.sql.years }} AS TEXT) IN (
        CAST(CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END AS TEXT),
        CAST(CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END AS TEXT) || '-' || CAST(COALESCE(
          CASE
            WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
            THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
          END,
          CASE
            WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
            THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
          END
        ) AS TEXT)
      )
      AND CASE
        WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
        THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
      END BETWEEN 1000 AND COALESCE(
        CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END,
        CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END
      )
      AND COALESCE(
        CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END,
        CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END
      ) < 2200,
      FALSE
    )
    THEN '<<bad_years>>'
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND MOD({{ call.sql.min_age }}, 1) = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND MOD({{ call.sql.max_age }}, 1) = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
    WHEN has_unclear_flag AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)male_respondents(\W|$)'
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
    WHEN has_body_weights AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)body_weight(\W|$)'
    THEN '<<body_weight>>'
    WHEN NOT unused_weight IS NULL
    AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)unused_weight(\W|$)'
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
{% macro _postgres_split_guard(call) -%}
SELECT
  CASE
    WHEN NOT {{ call.sql.months }} IS NULL AND NOT {{ call.sql.years }} IS NULL
    THEN '<<months_and_years>>'
    WHEN NOT {{ call.sql.months }} IS NULL AND {{ call.sql.linked }}
    THEN '<<linked_months>>'
  END AS error_finding
{%- endmacro %}
{# 352cc3c62dabea67 #}
{% macro _postgres_replicates_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.replicates }}, 2) BETWEEN 2 AND 10000
      AND MOD(COALESCE({{ call.sql.replicates }}, 2), 1) = 0,
      FALSE
    )
    THEN '<<out_of_range>>replicates<>2<>10,000'
  END AS error_finding
{%- endmacro %}
{# af3b0b54f9ea41c7 #}
{% macro _postgres_history_episodes__by_parity_v2(call) -%}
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
FULL JOIN tfr__history_parities AS stage
  ON spell.woman_id = stage.woman_id
WHERE
  num_nulls(spell.*) = 0
{%- endmacro %}
{# c0bc3f021ad321bc #}
{% macro _postgres_history_episodes_v2(call) -%}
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
{% macro _postgres_history_runs__ends_v2(call) -%}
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
{% macro _postgres_history_tallies__observed(call) -%}
SELECT
  *
FROM tfr__history_cells AS history_cells
WHERE
  age BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }}
{%- endmacro %}
{# 0be8184d4769888e #}
{% macro _postgres_history_tallies__stacked(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN NOT {{ call.sql.replicates }} IS NULL THEN psu END AS psu,
  COALESCE(window_year, (CAST((end_month - 1) AS INTEGER) / CAST(12 AS INTEGER))) AS year,
  (CAST((end_month - 1 - born) AS INTEGER) / CAST(12 AS INTEGER)) AS age,
  (generate_series(CAST((parity + 1) AS INTEGER), CAST((parity + children) AS INTEGER), 1)) AS place,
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
{% macro _postgres_history_tallies(call) -%}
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
{% macro _postgres_history_replicates__totals(call) -%}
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
{% macro _postgres_history_replicates__listed(call) -%}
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
{# c7a88c78839ada55 #}
{% macro _postgres_history_replicates__stacked(call) -%}
SELECT
  totals.*,
  listed.replicate
FROM tfr__history_replicates__totals AS totals
CROSS JOIN tfr__history_replicates__listed AS listed
WHERE
  {% for n in call.strata %}ARRAY[totals.strata_{{ n }}] = ARRAY[listed.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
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
{% macro _postgres_history_replicates__applied(call) -%}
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
{# 18196be5ba21ac43 #}
{% macro _postgres_history_cell_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.top_parity }} BETWEEN 0 AND 99 AND MOD({{ call.sql.top_parity }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>top_parity<>0<>99'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.duration_width }}, 1) BETWEEN 1 AND 1200
      AND MOD(COALESCE({{ call.sql.duration_width }}, 1), 1) = 0,
      FALSE
    )
    THEN '<<bad_duration_width>>'
  END AS error_finding
{%- endmacro %}
{# 40006ee2651135d2 #}
{% macro _postgres_history_durations__by_duration_v2(call) -%}
SELECT
  *,
  (generate_series(CAST(CAST(COALESCE(0 + (CAST(((first_month - last_birth) - 0) AS INTEGER) / CAST(GREATEST({{ call.sql.duration_width }}, 1) AS INTEGER)) * GREATEST({{ call.sql.duration_width }}, 1), 0) AS INT) AS INTEGER), CAST(CAST(COALESCE(0 + (CAST(((end_month - 1 - last_birth) - 0) AS INTEGER) / CAST(GREATEST({{ call.sql.duration_width }}, 1) AS INTEGER)) * GREATEST({{ call.sql.duration_width }}, 1), 0) AS INT) AS INTEGER), GREATEST({{ call.sql.duration_width }}, 1))) AS elapsed
FROM tfr__history_episodes AS history_episodes
WHERE
  NOT {{ call.sql.duration_width }} IS NULL
{%- endmacro %}
{# d223e0f0422e6b3b #}
{% macro _postgres_history_durations_v2(call) -%}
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
{% macro _postgres_history_runs__ends_v3(call) -%}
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
{% macro _postgres_history_runs__ends_v4(call) -%}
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
{# bf4b8b3bc9c11743 #}
{% macro _postgres_history_tallies__stacked_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN NOT {{ call.sql.replicates }} IS NULL THEN psu END AS psu,
  COALESCE(window_year, (CAST((end_month - 1) AS INTEGER) / CAST(12 AS INTEGER))) AS year,
  (CAST((end_month - 1 - born) AS INTEGER) / CAST(12 AS INTEGER)) AS age,
  (generate_series(CAST((parity + 1) AS INTEGER), CAST((parity + children) AS INTEGER), 1)) AS place,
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
  (generate_series(CAST(CAST({{ call.sql.min_age }} AS INT) AS INTEGER), CAST(CAST(GREATEST({{ call.sql.min_age }}, {{ call.sql.max_age }}) AS INT) AS INTEGER), 1)) AS age,
  0 AS place,
  0 AS amount
FROM tfr__history_tallies__observed AS observed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year
{%- endmacro %}
{# bf1e152041109903 #}
{% macro _postgres_interval_bands(call) -%}
SELECT
  n + 1 AS band,
  CASE
    WHEN CAST(NULLIF(
      TRIM(SPLIT_PART((
        REPLACE(REPLACE(CAST({{ call.sql.bands }} AS TEXT), '[', ''), ']', '')
      ), ',', (
        n + 1
      ))),
      ''
    ) AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
    THEN CAST(ROUND(
      CAST(CAST(NULLIF(
        TRIM(SPLIT_PART((
          REPLACE(REPLACE(CAST({{ call.sql.bands }} AS TEXT), '[', ''), ']', '')
        ), ',', (
          n + 1
        ))),
        ''
      ) AS TEXT) AS DOUBLE PRECISION)
    ) AS INT)
  END AS first_duration,
  CASE
    WHEN CAST(NULLIF(
      TRIM(SPLIT_PART((
        REPLACE(REPLACE(CAST({{ call.sql.bands }} AS TEXT), '[', ''), ']', '')
      ), ',', (
        n + 2
      ))),
      ''
    ) AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
    THEN CAST(ROUND(
      CAST(CAST(NULLIF(
        TRIM(SPLIT_PART((
          REPLACE(REPLACE(CAST({{ call.sql.bands }} AS TEXT), '[', ''), ']', '')
        ), ',', (
          n + 2
        ))),
        ''
      ) AS TEXT) AS DOUBLE PRECISION)
    ) AS INT)
  END AS end_duration
FROM tfr__numbers AS numbers
WHERE
  NOT CASE
    WHEN CAST(NULLIF(
      TRIM(SPLIT_PART((
        REPLACE(REPLACE(CAST({{ call.sql.bands }} AS TEXT), '[', ''), ']', '')
      ), ',', (
        n + 1
      ))),
      ''
    ) AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
    THEN CAST(ROUND(
      CAST(CAST(NULLIF(
        TRIM(SPLIT_PART((
          REPLACE(REPLACE(CAST({{ call.sql.bands }} AS TEXT), '[', ''), ']', '')
        ), ',', (
          n + 1
        ))),
        ''
      ) AS TEXT) AS DOUBLE PRECISION)
    ) AS INT)
  END IS NULL
{%- endmacro %}
{# 1de03f857af53f1e #}
{% macro _postgres_survey_progression_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.se }}, '') IN ('taylor', 'jackknife')
    THEN '<<bad_se>>'
    WHEN NOT COALESCE({{ call.sql.age_width }} BETWEEN 1 AND 60 AND MOD({{ call.sql.age_width }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>age_width<>1<>60'
    WHEN NOT COALESCE({{ call.sql.top_order }} BETWEEN 2 AND 8 AND MOD({{ call.sql.top_order }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>top_order<>2<>8'
    WHEN NOT COALESCE(
      (
        REPLACE(REPLACE(CAST({{ call.sql.bands }} AS TEXT), '[', ''), ']', '')
      ) ~ '^1(, ?[0-9]{1,3}){1,12}$'
      AND MIN(end_duration - first_duration) > 0
      AND MAX(first_duration) <= 360,
      FALSE
    )
    THEN '<<bad_bands>>'
  END AS error_finding
FROM tfr__interval_bands AS interval_bands
{%- endmacro %}
{# 22bd004180fa91dd #}
{% macro _postgres_interval_grid__age_groups(call) -%}
SELECT
  (generate_series(CAST(CAST({{ call.sql.min_age }} AS INT) AS INTEGER), CAST(CAST(GREATEST({{ call.sql.min_age }}, {{ call.sql.max_age }}) AS INT) AS INTEGER), CAST(GREATEST({{ call.sql.age_width }}, 1) AS INT))) AS age
{%- endmacro %}
{# d5def321d4ca8449 #}
{% macro _postgres_interval_grid(call) -%}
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
{% macro _postgres_interval_counts__age_groups(call) -%}
SELECT
  age,
  age_months
FROM tfr__interval_grid AS interval_grid
WHERE
  parity = 0
{%- endmacro %}
{# cfbb0761e1f4bada #}
{% macro _postgres_interval_labels(call) -%}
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
{# 570c6791a5a1076a #}
{% macro _postgres_interval_counts__in_periods(call) -%}
SELECT
  episode.*,
  stratum,
  GREATEST(first_month, period_start) AS from_month,
  LEAST(end_month, period_end) AS to_month
FROM tfr__history_episodes AS episode
CROSS JOIN tfr__interval_labels AS interval_labels
WHERE
  {% for n in call.strata %}ARRAY[episode.strata_{{ n }}] = ARRAY[interval_labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND episode.is_total = interval_labels.is_total
  AND first_month < period_end
  AND end_month > period_start
  AND weight > 0
{%- endmacro %}
{# fcb8483cb4ea674a #}
{% macro _postgres_interval_counts__in_ages(call) -%}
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
{% macro _postgres_interval_counts__in_bands(call) -%}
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
{# 167d05d815dafd74 #}
{% macro _postgres_interval_counts__each_child(call) -%}
SELECT
  in_ages.*,
  (generate_series(CAST(1 AS INTEGER), CAST(children AS INTEGER), 1)) AS child
FROM tfr__interval_counts__in_ages AS in_ages
WHERE
  children > 0 AND age_to = end_month
{%- endmacro %}
{# 2d15b9237fd70ee0 #}
{% macro _postgres_interval_counts__stacked(call) -%}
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
  (CAST((band_from - born) AS INTEGER) / CAST(12 AS INTEGER)) AS youngest,
  (CAST((band_to - 1 - born) AS INTEGER) / CAST(12 AS INTEGER)) AS oldest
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
{% macro _postgres_interval_counts(call) -%}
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
{% macro _postgres_survey_strata_v2(call) -%}
SELECT
  COALESCE(design_stratum, '') AS design_stratum,
  COUNT(DISTINCT COALESCE(psu, woman_id)) AS sampled
FROM tfr__history_groups AS history_groups
WHERE
  NOT {{ call.sql.linked }}
GROUP BY
  COALESCE(design_stratum, '')
{%- endmacro %}
{# 45c88f85501f7395 #}
{% macro _postgres_trend_guard(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.period_years }} BETWEEN 1 AND 10 AND MOD({{ call.sql.period_years }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>period_years<>1<>10'
    WHEN NOT COALESCE(
      {{ call.sql.periods }} BETWEEN 1 AND (
        (CAST(100 AS INTEGER) / CAST(GREATEST({{ call.sql.period_years }}, 1) AS INTEGER))
      )
      AND MOD({{ call.sql.periods }}, 1) = 0,
      FALSE
    )
    THEN '<<out_of_range>>periods<>1<>' || CAST((CAST(100 AS INTEGER) / CAST(GREATEST({{ call.sql.period_years }}, 1) AS INTEGER)) AS TEXT)
  END AS error_finding
{%- endmacro %}
{# a1cc1961184cf216 #}
{% macro _postgres_history_window__spanned_v2(call) -%}
SELECT
  MIN(GREATEST(COALESCE(entered, 0), born + 12 * CAST({{ call.sql.min_age }} AS INT))) AS first_month,
  MAX(interviewed) AS end_month,
  AVG(CAST(interviewed + COALESCE(calendar_shift, 0) AS DOUBLE PRECISION)) AS mean_interview
FROM tfr__history_women AS history_women
WHERE
  (
    NOT (
      12 * {{ call.sql.periods }} * {{ call.sql.period_years }}
    ) IS NULL
  )
{%- endmacro %}
{# 46a4d183a76433df #}
{% macro _postgres_history_window_v2(call) -%}
SELECT
  CAST(NULL AS INT) AS first_year,
  CAST(NULL AS INT) AS last_year,
  CAST(FLOOR(
    CAST(mean_interview - CAST((
      12 * {{ call.sql.periods }} * {{ call.sql.period_years }}
    ) AS DOUBLE PRECISION) / 2 AS DOUBLE PRECISION) / 12
  ) AS INT) AS window_year
FROM tfr__history_window__spanned AS spanned
{%- endmacro %}
{# 4ff78bc78a78a05a #}
{% macro _postgres_history_spells__in_window_v2(call) -%}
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
{# 518b943fda8326ee #}
{% macro _postgres_history_guard_v3(call) -%}
SELECT
  CASE
    WHEN NOT given.error_finding IS NULL
    THEN given.error_finding
    WHEN NOT COALESCE(
      COALESCE(12 * {{ call.sql.periods }} * {{ call.sql.period_years }}, 1) BETWEEN 1 AND 1200
      AND MOD(COALESCE(12 * {{ call.sql.periods }} * {{ call.sql.period_years }}, 1), 1) = 0,
      FALSE
    )
    THEN '<<out_of_range>>months<>1<>1200'
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND MOD({{ call.sql.min_age }}, 1) = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND MOD({{ call.sql.max_age }}, 1) = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
    WHEN has_unclear_flag AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)male_respondents(\W|$)'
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
    WHEN has_body_weights AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)body_weight(\W|$)'
    THEN '<<body_weight>>'
    WHEN NOT unused_weight IS NULL
    AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)unused_weight(\W|$)'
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
{# bad013cbb4bf8777 #}
{% macro _postgres_survey_guard_v2(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.se }}, '') IN ('taylor', 'jackknife')
    THEN '<<bad_se>>'
    WHEN NOT COALESCE({{ call.sql.age_width }} BETWEEN 1 AND 60 AND MOD({{ call.sql.age_width }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>age_width<>1<>60'
  END AS error_finding
{%- endmacro %}
{# d15570a52d016225 #}
{% macro _postgres_rates_sample_guard__asked_v2(call) -%}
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
{# 45d9907e9931377e #}
{% macro _postgres_survey_periods__asked_v2(call) -%}
SELECT
  history_audit.*,
  first_year,
  (generate_series(CAST(COALESCE(first_year, 0) AS INTEGER), CAST(CAST(GREATEST(COALESCE(first_year, 0), LEAST(COALESCE(last_year, {{ call.sql.periods }} * GREATEST({{ call.sql.period_years }}, 1) - 1), 2200)) AS INT) AS INTEGER), CAST(GREATEST({{ call.sql.period_years }}, 1) AS INT))) AS year
FROM tfr__history_audit AS history_audit
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{# e45d9207ec08bade #}
{% macro _postgres_survey_periods_v2(call) -%}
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
{# 0f3ee636e922a2a2 #}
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
{# 25de48119bc70781 #}
{% macro _postgres_history_lookback__applied(call) -%}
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
{% macro _postgres_history_runs__ends_v5(call) -%}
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
{# 3d1ec2ac7bd62e61 #}
{% macro _postgres_survey_counts_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  is_total,
  CASE
    WHEN window_year IS NULL
    THEN first_year + (CAST((year - first_year) AS INTEGER) / CAST(GREATEST({{ call.sql.period_years }}, 1) AS INTEGER)) * GREATEST({{ call.sql.period_years }}, 1)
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
{% macro _postgres_survey_strata_v3(call) -%}
SELECT
  COALESCE(design_stratum, '') AS design_stratum,
  COUNT(DISTINCT COALESCE(psu, woman_id)) AS sampled
FROM tfr__history_sample AS history_groups
GROUP BY
  COALESCE(design_stratum, '')
{%- endmacro %}
