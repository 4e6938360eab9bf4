{# 530626af4c92ebbe #}
{% macro _postgres_level_sums__dated(call) -%}
SELECT
  COALESCE(BOOL_OR((
    (
      (CAST(covers_to AS DATE) - CAST(covers_from AS DATE))
    ) < 93
  )), FALSE) AS has_months
FROM tfr__counts AS counts
WHERE
  NOT is_registry
{%- endmacro %}
{# 62c48a80f40fe66a #}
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
{# cb79ed9db93ccf7d #}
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
{# e96aae0890e78452 #}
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
{# fb6f1169efb550cd #}
{% macro _postgres_level_sums__numbered(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  ROW_NUMBER() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS place,
  '' AS as_levels
FROM tfr__level_sums__summed AS summed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
{# 36b7f6c093cb7281 #}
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
{# 915ac0c5b88be2d4 #}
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
{# 067505cf3197dd95 #}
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
{# a27c6931c45f055c #}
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
{# a22e742de8ffd1d8 #}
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
{# cabaadf9f1e36ee9 #}
{% macro _postgres_level_labels__labelled(call) -%}
SELECT
  *,
  label ~ '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$' AS means_women,
  label ~ '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?|(males?|men|남자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$' AS means_men,
  label ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$' AS is_blank,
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
{# f0a786d923fd5fc2 #}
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
    WHEN name ~ '^(indicator|measure|metric|statistic|variable|contents|contents[ _]code|variant|scenario|projection)$'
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
{# f832459d60a5a2b1 #}
{% macro _postgres_margins__labels(call) -%}
SELECT
  *,
  BOOL_OR(kind = 'sex' AND NOT means_women) OVER (PARTITION BY source, dimensions) AS is_of_men,
  MIN(label) OVER (PARTITION BY dimension) < MAX(label) OVER (PARTITION BY dimension) AS varies
FROM tfr__level_labels AS level_labels
{%- endmacro %}
{# cf48bbd933b464c7 #}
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
{# 2153f121ec1bdbc7 #}
{% macro _postgres_label_shares__in_cells(call) -%}
SELECT
  *,
  SUM(amount) OVER (PARTITION BY source, place, dimension, year, age) AS whole,
  DENSE_RANK() OVER (PARTITION BY source, place, dimension, year ORDER BY age ASC) AS position
FROM tfr__margins AS margins
WHERE
  source <> 'registry'
{%- endmacro %}
{# 5f2aca623e154925 #}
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
{# e01fd3ae4538ad64 #}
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
{# 0d17f3d1ba9e806e #}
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
{# 28b93932d1c00c6b #}
{% macro _postgres_label_shares__measured(call) -%}
SELECT
  *,
  CAST(chi_squared AS DOUBLE PRECISION) / NULLIF(GREATEST(all_cells - 1, 1), 0) AS wobble,
  SQRT(GREATEST((
    CAST(chi_squared AS DOUBLE PRECISION) / NULLIF(whole, 0)
  ), 0)) AS drift
FROM tfr__label_shares__compared AS compared
{%- endmacro %}
{# fe113d486efcdba7 #}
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
{# f34b98fa1bd4d650 #}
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
{# 8ce9b0afb44889f4 #}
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
{# db005c1e3d14508b #}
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
{# f9759917568119db #}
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
    THEN 'total'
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
{# 6d03fabd8c6f1e4e #}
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
{# cd5de9aae19c1e74 #}
{% macro _postgres_label_totals(call) -%}
SELECT
  *,
  COALESCE(BOOL_OR(role = 'total') OVER (PARTITION BY source, place, dimension, year), FALSE) AS has_total
FROM tfr__label_totals__judged AS judged
{%- endmacro %}
{# 7fde41ccc0393dd8 #}
{% macro _postgres_level_choices__found(call) -%}
SELECT
  *
FROM tfr__label_totals AS label_totals
WHERE
  role IN ('total', 'within')
{%- endmacro %}
{# 4db1bd690549dca8 #}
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
{# 36bc9e0b0d2f1c85 #}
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
{# 8449fe0efff4acff #}
{% macro _postgres_level_choices__ranked(call) -%}
SELECT
  *,
  ROW_NUMBER() OVER (
    PARTITION BY source, place, year
    ORDER BY is_missing ASC, ABS(amount - whole) > CAST(1e-6 AS DOUBLE PRECISION) * whole ASC, depth ASC, tier ASC
  ) AS preference
FROM tfr__level_choices__tiers AS tiers
{%- endmacro %}
{# 1440f638ae2e2e5e #}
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
{# 7816ceb03fe29600 #}
{% macro _postgres_left_out_levels(call) -%}
SELECT
  *
FROM tfr__level_choices AS level_choices
WHERE
  NOT left_out IS NULL
{%- endmacro %}
{# 080f15a31125c7b9 #}
{% macro _postgres_women_dates__declared(call) -%}
SELECT
  BOOL_OR(is_lived) AS is_lived
FROM tfr__women_counts AS women_counts
{%- endmacro %}
{# ebf54cf95ed86c1d #}
{% macro _postgres_added_labels(call) -%}
SELECT
  *
FROM tfr__label_totals AS label_totals
WHERE
  NOT has_total AND COALESCE(role, '') <> 'within'
{%- endmacro %}
{# b516f81c5889578d #}
{% macro _postgres_copied_labels__ranked(call) -%}
SELECT
  *,
  LAG(mark) OVER (PARTITION BY source, place, dimension, year ORDER BY mark ASC) AS mark_before
FROM tfr__added_labels AS added_labels
WHERE
  is_stacked AND amount > 0 AND NOT kind IN ('month', 'child')
{%- endmacro %}
{# 98983be5f7a91d7b #}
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
{# a6f1de52d2d69982 #}
{% macro _postgres_places(call) -%}
SELECT DISTINCT
  place,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
FROM tfr__level_sums AS level_sums
{%- endmacro %}
{# 63ce825a20104eaf #}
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
{# aa12b06f472ea0ce #}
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
              WHEN {{ call.sql.has_strata }}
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
              WHEN {{ call.sql.has_strata }}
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
              WHEN {{ call.sql.has_strata }}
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
{# edde3767b61e833e #}
{% macro _postgres_january_guard__yearly(call) -%}
SELECT
  MAX(error_finding) AS error_finding,
  BOOL_OR(women < 0 AND parity IS NULL) AS has_negatives,
  LEAD(year) OVER (ORDER BY year ASC) = year + 1 AS has_next_year
FROM tfr__known_women AS known_women
GROUP BY
  year
{%- endmacro %}
{# 0d757a9f8d9bd36b #}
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
{# 49a81066850f3439 #}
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
{# f97d415b54d2a75e #}
{% macro _postgres_tiered_columns__combined(call) -%}
SELECT
  *,
  (generate_series(CAST(1 AS INTEGER), CAST(((1 << CAST(LEAST(label_count, 10) AS INT)) - 1) AS INTEGER), 1)) AS subset
FROM tfr__tiered_columns__labels AS labels
WHERE
  position <= 10 AND label_count > 2
{%- endmacro %}
{# 396217a649ff8950 #}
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
{# 6b31a37378a43a66 #}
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
{# b459898243dff2f8 #}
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
{# 8f8578730032c496 #}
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
{# d09aae18a9a48c61 #}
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
{# 77e1a994111427ba #}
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
{# 4ca66740ad594d09 #}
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
{# 021631cafe2e018b #}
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
{# 3e70ed4c7282b9ff #}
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
{# 0c5da68c7dc1193b #}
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
{# 56d9a261a55573d2 #}
{% macro _postgres_level_guard(call) -%}
SELECT
  '<<unsummable_levels>>' || CAST(MIN(dimension) AS TEXT) AS error_finding
FROM tfr__overlap_findings AS overlap_findings
WHERE
  NOT null_finding IS NULL AND NOT (strpos(null_finding, '<<thin_months>>') > 0)
{%- endmacro %}
{# 84b756276ef7344f #}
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
{# 4056d4e3474894a7 #}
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
{# 921d0aa668724d0d #}
{% macro _postgres_tfr_from_january_first__compared(call) -%}
SELECT
  *,
  MIN(CASE WHEN at_end = 0 AND at_start > 0 THEN at_start END) OVER (PARTITION BY year) AS least_ended,
  MIN(CASE WHEN at_start = 0 AND at_end > 0 THEN at_end END) OVER (PARTITION BY year) AS least_begun
FROM tfr__tfr_from_january_first__averaged AS averaged
{%- endmacro %}
{# 976049999e708e76 #}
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
{# c494287f3bab27d8 #}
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
{# ba946cea80f892e8 #}
{% macro _postgres_chosen_counts__left_out(call) -%}
SELECT
  *
FROM tfr__left_out_levels AS left_out_levels
WHERE
  source IN ('births', 'registry')
{%- endmacro %}
{# b6233bae3eb8ad22 #}
{% macro _postgres_chosen_counts(call) -%}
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
{# 5ed5c3fc5eb8a764 #}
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
      THEN '<<negative_births>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN {{ call.sql.has_strata }}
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
      ) AS TEXT)
      WHEN counts.amount > CAST(1e300 AS DOUBLE PRECISION)
      THEN '<<infinite_births>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN {{ call.sql.has_strata }}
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
      ) AS TEXT)
      WHEN counts.has_rates AND counts.amount > 1
      THEN '<<rates_per_thousand>>'
      WHEN counts.birth_order < 1
      THEN '<<order_is_parity>>'
      WHEN counts.age_width < 1
      THEN '<<narrow_ages>>'
    END
  ) AS error_finding
FROM tfr__chosen_counts AS counts
{%- endmacro %}
{# 96728a22be91b43b #}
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
{# 63686361e3915199 #}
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
{# f76de3390a003bee #}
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
{# f01878c9c289c060 #}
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
{# 189155617be31587 #}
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
{# fe0e0ced2ad7e575 #}
{% macro _postgres_registration_lags__months(call) -%}
SELECT
  counted_in,
  registered,
  SUM(SUM(amount)) OVER (PARTITION BY counted_in ORDER BY registered DESC NULLS LAST) < (
    1 + CAST(0.05 AS DOUBLE PRECISION)
  ) * SUM(amount) AS is_end,
  MAX(last_day) >= 25 OR MIN(MIN(first_day)) OVER () = MAX(MAX(last_day)) OVER () AS is_full
FROM tfr__registration_lags__laddered AS laddered
WHERE
  NOT is_loaded
GROUP BY
  counted_in,
  registered
{%- endmacro %}
{# 5db6f18fe697c998 #}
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
{# 0f04456ef08f32d5 #}
{% macro _postgres_registration_lags(call) -%}
SELECT
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  given.year,
  given.part,
  given.born,
  given.amount,
  given.counted_in AS ladder,
  given.counted_in = given.ladder AS is_own,
  endings.ends_early,
  GREATEST(given.registered - given.born, 0) AS delay,
  endings.last_month - given.born AS waited
FROM tfr__registration_lags__laddered AS given
FULL JOIN tfr__registration_lags__endings AS endings
  ON given.counted_in = endings.counted_in
WHERE
  COALESCE(NOT given.is_loaded AND endings.last_month - given.born < 60, FALSE)
  AND num_nulls(given.*, endings.*) = 0
{%- endmacro %}
{# 672de355319e5d26 #}
{% macro _postgres_awaited_births__climbed(call) -%}
SELECT
  ladder,
  born,
  delay,
  amount,
  (generate_series(CAST(GREATEST(waited - 36, 0) AS INTEGER), CAST((LEAST(waited, 24) - 1) AS INTEGER), 1)) AS step
FROM tfr__registration_lags AS registration_lags
WHERE
  waited > 0
{%- endmacro %}
{# 51ac6390d11d687e #}
{% macro _postgres_awaited_births__steps(call) -%}
SELECT
  ladder,
  step,
  CAST(SUM(CASE WHEN delay <= step THEN amount ELSE 0 END) AS DOUBLE PRECISION) / NULLIF((
    SUM(amount)
  ), 0) AS kept,
  COUNT(DISTINCT born) AS months
FROM tfr__awaited_births__climbed AS climbed
WHERE
  delay <= step + 1
GROUP BY
  ladder,
  step
{%- endmacro %}
{# 3b8b7478142cc837 #}
{% macro _postgres_awaited_births__by_month(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  ladder,
  ends_early,
  waited,
  SUM(amount) AS amount,
  SUM(CASE WHEN delay <= GREATEST(waited, 0) THEN amount ELSE 0 END) AS in_time
FROM tfr__registration_lags AS registration_lags
WHERE
  is_own
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  ladder,
  ends_early,
  waited
{%- endmacro %}
{# 3c68b131b59d908f #}
{% macro _postgres_awaited_births__estimated(call) -%}
SELECT
  {% for n in call.strata %}own.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  own.year,
  own.part,
  own.ends_early,
  own.amount,
  GREATEST(
    own.amount,
    CAST(own.in_time AS DOUBLE PRECISION) / NULLIF(EXP(GREATEST(SUM(LN(GREATEST(COALESCE(steps.kept, 1), CAST(1e-9 AS DOUBLE PRECISION)))), -7)), 0)
  ) AS in_the_end,
  COUNT(CASE WHEN steps.step < 12 AND steps.months >= 12 THEN 1 END) < 12 - GREATEST(own.waited, 0) AS is_guessed
FROM tfr__awaited_births__by_month AS own
FULL JOIN tfr__awaited_births__steps AS steps
  ON own.ladder = steps.ladder AND own.waited <= steps.step
WHERE
  num_nulls(own.*) = 0
GROUP BY
  {% for n in call.strata %}own.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  own.year,
  own.part,
  own.ends_early,
  own.waited,
  own.amount,
  own.in_time
{%- endmacro %}
{# 4da17eb7441f6e9b #}
{% macro _postgres_awaited_births(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  SUM(in_the_end - amount) AS awaited,
  BOOL_OR(is_guessed) AS is_guessed
FROM tfr__awaited_births__estimated AS estimated
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part
HAVING
  NOT BOOL_OR(ends_early) OR SUM(in_the_end - amount) >= 30
{%- endmacro %}
{# e79f7fad39c753b1 #}
{% macro _postgres_late_findings__counted(call) -%}
SELECT
  {% for n in call.strata %}late.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  late.year,
  late.part,
  late.is_guessed,
  CAST(late.awaited AS DOUBLE PRECISION) / NULLIF((
    late.awaited + SUM(counts.amount)
  ), 0) AS share
FROM tfr__awaited_births AS late
FULL JOIN tfr__known_counts AS counts
  ON {% for n in call.strata %}ARRAY[late.strata_{{ n }}] = ARRAY[counts.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND late.year = counts.year
  AND late.part = counts.part
WHERE
  num_nulls(late.*, counts.*) = 0
GROUP BY
  {% for n in call.strata %}late.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  late.year,
  late.part,
  late.is_guessed,
  late.awaited
{%- endmacro %}
{# 287df5db55d17c77 #}
{% macro _postgres_late_findings(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  CASE
    WHEN share > CAST(0.02 AS DOUBLE PRECISION)
    THEN CASE
      WHEN NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)unfinished_period(\W|$)'
      THEN '<<unfinished_period>>'
    END
  END AS null_finding,
  CASE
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
{# c27e98b6008b2c41 #}
{% macro _postgres_unfinished_guard(call) -%}
SELECT
  '<<unfinished_counts>>' || CAST(MIN(year) AS TEXT) AS error_finding
FROM tfr__late_findings AS late_findings
WHERE
  NOT null_finding IS NULL
{%- endmacro %}
{# 5a0e18fdea27ce85 #}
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
{# 2a40d268d7d10acc #}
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
{# 9547cd056cbe31a5 #}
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
{# a0913a6442a257ed #}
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
{# 55e86ec2c04bed12 #}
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
{# e413280fa6326547 #}
{% macro _postgres_breakdown_guard(call) -%}
SELECT
  CASE WHEN NOT COALESCE({{ call.sql.split }}, '') IN ('age', 'birth_order') THEN '<<bad_split>>' END AS error_finding
{%- endmacro %}
{# 5e334ecc06be0eeb #}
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
      {{ call.sql.totals }} OR {{ call.sql.spread_unknown }} OR NOT {{ call.sql.min_count }} IS NULL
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
{# d21ad5ea84d7646c #}
{% macro _postgres_level_sums__numbered_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  ROW_NUMBER() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS place,
  CASE
    WHEN (
      {{ call.sql.totals }} OR {{ call.sql.spread_unknown }} OR NOT {{ call.sql.min_count }} IS NULL
    )
    THEN concat({% for n in call.strata %}'<>by column {{ n }}=', coalesce(CAST(strata_{{ n }} AS TEXT), ''){{ '' if loop.last else ', ' }}{% endfor %})
    ELSE ''
  END AS as_levels
FROM tfr__level_sums__summed AS summed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
{# c1cd712e75a0ed9d #}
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
      THEN '<<negative_births>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN {{ call.sql.has_strata }}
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
      ) AS TEXT)
      WHEN counts.amount > CAST(1e300 AS DOUBLE PRECISION)
      THEN '<<infinite_births>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN {{ call.sql.has_strata }}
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
      ) AS TEXT)
      WHEN counts.has_rates AND counts.amount > 1
      THEN '<<rates_per_thousand>>'
      WHEN counts.birth_order < 1
      THEN '<<order_is_parity>>'
      WHEN counts.age_width < 1
      THEN '<<narrow_ages>>'
    END
  ) AS error_finding
FROM tfr__chosen_counts AS counts
{%- endmacro %}
{# 5c7a70cd1b3ec5f6 #}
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
              WHEN {{ call.sql.has_strata }}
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
{# 1cd18afe1200b829 #}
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
{# 4aff764664c1e0ce #}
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
            WHEN {{ call.sql.has_strata }}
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
{# 9dad637fe07fbb95 #}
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
{# 601c553306d4bb44 #}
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
{# 7a1fd19682001027 #}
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
              WHEN {{ call.sql.has_strata }}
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
{# 56438be236780a4b #}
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
  numbers.n BETWEEN 1 AND 1
{%- endmacro %}
{# 23237bfccf232bc6 #}
{% macro _postgres_stratum_labels(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(ROW_NUMBER() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS INT) AS stratum
FROM tfr__input_cells AS input_cells
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
{# 62b1eea78de50136 #}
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
{# 6a6a7dd370cf3cd6 #}
{% macro _postgres_unknown_strata__peopled(call) -%}
SELECT
  stratum
FROM tfr__own_tallies AS own_tallies
GROUP BY
  stratum
HAVING
  NOT BOOL_OR(is_women AND COALESCE(exposure, 1) > 0)
{%- endmacro %}
{# 80fbcdb22a2ee57e #}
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
{# 447784cfe971d35f #}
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
{# 0e250c5bd0b1a971 #}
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
{# 73be56be76162228 #}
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
{# e02cca5429436fbe #}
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
{# b491626df085b7e8 #}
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
{# dcc7b54746fcb8f8 #}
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
{# 6508a3fafc943a11 #}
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
{# 08d5705b90ca4233 #}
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
{# f8b406d2b82b9465 #}
{% macro _postgres_women_reach__compared(call) -%}
SELECT
  *,
  MAX(ages) OVER (PARTITION BY year) AS most_ages
FROM tfr__women_reach__summed AS summed
WHERE
  women > 0
{%- endmacro %}
{# e7c8ea24c090a3aa #}
{% macro _postgres_women_reach(call) -%}
SELECT
  year,
  BOOL_OR(ages < most_ages AND women >= 20 * ages) AS lacks_ages,
  BOOL_AND(has_parity) AS has_parity,
  BOOL_AND(has_census) AS has_census
FROM tfr__women_reach__compared AS compared
GROUP BY
  year
{%- endmacro %}
{# a160df8ca218d16f #}
{% macro _postgres_tallies__applied(call) -%}
SELECT
  *
FROM tfr__spread_tallies AS spread_tallies
UNION ALL
SELECT
  0 AS stratum,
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
FROM tfr__own_tallies AS own
FULL JOIN tfr__women_reach AS women_reach
  ON own.year = women_reach.year
WHERE
  COALESCE((
    {{ call.sql.has_strata }}
  ) AND (
    own.source <> 'census' OR women_reach.has_census
  ), FALSE)
  AND num_nulls(own.*) = 0
GROUP BY
  own.year,
  own.part,
  own.age,
  own.age_width,
  own.source,
  own.is_women
{%- endmacro %}
{# 8f4cb7a1155e76fd #}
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
{# 51d3f107cfc88dd3 #}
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
{# 80232bde722b0f7b #}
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
{# ee417ea0530a31cd #}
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
{# d43af12114dbbbe5 #}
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
  is_doubled,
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
          SUM(years_apart) OVER (PARTITION BY year, part)
        )) > 1 * (
          SUM(CASE WHEN NOT years_apart IS NULL THEN aged_0 END) OVER (PARTITION BY year, part)
        )
        AND (
          POWER((
            SUM(years_apart) OVER (PARTITION BY year, part)
          ), 2) > 25 * (
            72 * (
              SUM(CASE WHEN NOT years_apart IS NULL THEN aged_0 END) OVER (PARTITION BY year, part)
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
  ) > 25 AS has_month_hole,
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
{%- endmacro %}
{# d3f69fee94463beb #}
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
{# 7051ec7a37be2ca0 #}
{% macro _postgres_age_spans__stepped(call) -%}
SELECT
  *,
  CASE WHEN is_women AND age >= 8 THEN age - LAG(age) OVER (PARTITION BY is_women, age >= 8 ORDER BY age ASC) END AS step
FROM tfr__age_spans__listed AS listed
{%- endmacro %}
{# fae74bb61402c387 #}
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
{# d8cec931e721a997 #}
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
{# fdfcc82c04dc5da5 #}
{% macro _postgres_age_spans(call) -%}
SELECT
  *,
  LEAST(GREATEST(age, first_age), last_end - 1) AS span_start,
  GREATEST(LEAST(age_end, last_end), first_age + 1) AS span_end
FROM tfr__age_spans__bounded AS bounded
WHERE
  NOT first_age IS NULL
{%- endmacro %}
{# 1164e11bac8212b4 #}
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
{# 38fcf2e074f9533a #}
{% macro _postgres_age_groups__grouped(call) -%}
SELECT
  *,
  MAX(CASE WHEN reach IS NULL OR span_start >= reach THEN span_start END) OVER earlier AS group_age,
  MAX(span_end) OVER earlier AS group_end
FROM tfr__age_groups__reached AS reached
WINDOW earlier AS (PARTITION BY year, layout ORDER BY span_start ASC, span_end DESC NULLS LAST)
{%- endmacro %}
{# e3ee681e694e1a52 #}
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
{# 74b77b8537d1f9ee #}
{% macro _postgres_input_guard__ages(call) -%}
SELECT
  MIN(error_finding) AS error_finding
FROM tfr__age_groups AS age_groups
{%- endmacro %}
{# 784cf9393184dac1 #}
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
    WHEN NOT COALESCE({{ call.sql.pool_years }} BETWEEN 1 AND 25 AND MOD({{ call.sql.pool_years }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>pool_years<>1<>25'
    WHEN NOT COALESCE(
      COALESCE({{ call.sql.pool_from }}, 0) BETWEEN 0 AND 2500 AND MOD(COALESCE({{ call.sql.pool_from }}, 0), 1) = 0,
      FALSE
    )
    THEN '<<bad_pool_from>>'
  END AS error_finding
{%- endmacro %}
{# 3e67f98588c64824 #}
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
  COUNT(DISTINCT NULLIF(stratum, 0)) AS strata_count,
  COUNT(DISTINCT CASE WHEN has_births THEN year * 12 + part END) AS period_count,
  COALESCE(MAX(births_finding), MAX(error_finding)) AS error_finding
FROM tfr__year_totals AS year_totals
{%- endmacro %}
{# 164300479bbbc482 #}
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
{# e34c679a37e3d279 #}
{% macro _postgres_input_guard(call) -%}
SELECT
  COALESCE(option_guard.error_finding, settings.error_finding, ages.error_finding) AS error_finding
FROM tfr__option_guard AS option_guard
CROSS JOIN tfr__settings AS settings
CROSS JOIN tfr__input_guard__ages AS ages
{%- endmacro %}
{# e4b27328f5679077 #}
{% macro _postgres_totals_guard__applied(call) -%}
SELECT
  CASE
    WHEN {{ call.sql.rolling }} AND (
      {{ call.sql.pool_years }} < 2 OR NOT {{ call.sql.pool_from }} IS NULL
    )
    THEN '<<rolling_without_pools>>'
    WHEN has_rates AND {{ call.sql.totals }} AND (
      {{ call.sql.has_strata }}
    )
    THEN '<<needs_counts>>totals'
    WHEN has_rates AND {{ call.sql.spread_unknown }}
    THEN '<<needs_counts>>spread_unknown'
  END AS error_finding
FROM tfr__settings AS settings
{%- endmacro %}
{# 5732fbe2e2d3bd47 #}
{% macro _postgres_disclosure_guard__applied(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.min_count }} BETWEEN 1 AND 10000 AND MOD({{ call.sql.min_count }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>min_count<>1<>10,000'
    WHEN {{ call.sql.rolling }}
    THEN '<<rolling_protected>>'
    WHEN has_rates
    THEN '<<needs_counts>>min_count'
    WHEN from_survey
    THEN '<<survey_protected>>'
  END AS error_finding
FROM tfr__settings AS settings
{%- endmacro %}
{# 2492e3e4930503b4 #}
{% macro _postgres_overlap_guard__widths(call) -%}
SELECT
  year,
  exposure,
  (CAST(layout AS INTEGER) / CAST(100 AS INTEGER)) AS women_width,
  MAX(CASE WHEN exposure > 0 THEN (CAST(layout AS INTEGER) / CAST(100 AS INTEGER)) END) OVER (PARTITION BY year, part) AS widest
FROM tfr__year_totals AS year_totals
WHERE
  stratum <> 0 AND year_has_births AND NOT year IS NULL
{%- endmacro %}
{# 8c1f3e3d3913b5df #}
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
{# 480fd96d5f566247 #}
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
{# ad9406c8ebe6b733 #}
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
{# 091972ab0b18cf07 #}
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
{# 631edaa2735c05f2 #}
{% macro _postgres_coverage__grouped(call) -%}
SELECT
  *,
  MAX(CASE WHEN has_both THEN age END) OVER (PARTITION BY place, dimension, year ORDER BY age ASC) AS from_age
FROM tfr__coverage__parts AS parts
{%- endmacro %}
{# 6b6c244b90726a28 #}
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
{# f872ac6b1a7a86b0 #}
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
{# 92bb0fc7f74f18a9 #}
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
{# f417098daa60827f #}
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
{# d7593484b9ab3004 #}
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
{# 342d5d5ca4a762bc #}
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
{# dd886f81d1a9d505 #}
{% macro _postgres_label_steps__beside(call) -%}
SELECT
  *,
  LAG(year_number) OVER along_years AS number_before,
  LEAD(year_number) OVER along_years AS number_after,
  cells >= CAST(all_cells AS DOUBLE PRECISION) / 2 AND is_split AS is_regular
FROM tfr__label_steps__followed AS followed
WINDOW along_years AS (PARTITION BY source, place, dimension, label ORDER BY year ASC)
{%- endmacro %}
{# 1dcfd566c997698f #}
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
{# e26ba0667837c93f #}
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
{# 47c887952a458186 #}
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
{# c7cb45f276da982a #}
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
{# 3ba6194802458571 #}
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
{# acf2bcfb3bd45520 #}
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
{# 57336ee132fa3548 #}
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
{# 84c9986909f6e667 #}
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
{# 220b8ce2b50b3b22 #}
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
  {{ call.sql.totals }} AND exposure >= 200 AND women_width < widest
{%- endmacro %}
{# 995a1da1e6e547c1 #}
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
{# 0624368564f5b7e3 #}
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
{# e406efb74933367b #}
{% macro _postgres_own_calendar__summed(call) -%}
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
  NOT year IS NULL AND stratum <> 0
GROUP BY
  year,
  part
HAVING
  BOOL_OR(has_births)
{%- endmacro %}
{# e52c844b8eb493b3 #}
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
{# ad9ec47c64df0096 #}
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
{# 9f8871609568f0a3 #}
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
{# acd8b22e004cba18 #}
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
{# 721821f9906c1d03 #}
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
{# e6cbbafce0c011bc #}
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
{# 8585444f68514f54 #}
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
{# 044f3b6c8aa5459b #}
{% macro _postgres_repeated_rows__crowded(call) -%}
SELECT DISTINCT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year
FROM tfr__births_by_age AS births_by_age
WHERE
  has_repeats
{%- endmacro %}
{# 16bbbbdb2675491c #}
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
{# 842d09859c3aeb5f #}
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
{# 76a355e5fc47d512 #}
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
{# 37f4a6d629d66136 #}
{% macro _postgres_row_findings__yearly(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  SUM(amount) AS amount,
  SUM(CASE WHEN is_repeat THEN amount END) AS in_repeats,
  SUM(CASE WHEN is_copy THEN amount END) AS in_copies,
  SUM(CASE WHEN is_copy THEN amount - highest END) AS surplus,
  SUM(CASE WHEN has_total THEN amount END) AS in_totals
FROM tfr__repeated_rows AS repeated_rows
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year
HAVING
  SUM(CASE WHEN is_repeat THEN amount END) >= 30
{%- endmacro %}
{# 9c93530328a172bf #}
{% macro _postgres_row_findings(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CASE
    WHEN in_copies >= CAST(0.9 AS DOUBLE PRECISION) * in_repeats AND surplus > CAST(0.005 AS DOUBLE PRECISION) * amount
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
{%- endmacro %}
{# 8f390f3fb9f281c9 #}
{% macro _postgres_women_holes__sorted(call) -%}
SELECT
  *,
  CASE
    WHEN is_women
    THEN 'women'
    WHEN sex IS NULL
    OR (
      LOWER(TRIM(CAST(sex AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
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
{# 8948bcfa6028a717 #}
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
{# 310bee2691eb22e6 #}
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
{# 403e590292799db5 #}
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
{# 4460c26499959e36 #}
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
{# 5c1efb5af4b4d64e #}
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
{# ae6b810b3859fdbe #}
{% macro _postgres_order_holes__in_time(call) -%}
SELECT
  *,
  share - LEAST(LAG(share) OVER along_years, LEAD(share) OVER along_years) AS growth,
  GREATEST(LAG(share) OVER along_years, LEAD(share) OVER along_years) AS usual_share
FROM tfr__order_holes__shared_out AS shared_out
WINDOW along_years AS (PARTITION BY stratum, part, birth_order ORDER BY year ASC)
{%- endmacro %}
{# 2d6f133950e43ab5 #}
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
{# a88e832f640542f6 #}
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
{# bc67518359fc6671 #}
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
{# 17552dee89cdcb4c #}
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
{# 8578a29f667baedc #}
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
{# 9d3bac6d9225e0f5 #}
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
{# 1cb865f750b96b3f #}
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
{# 66c97fa78577db81 #}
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
{# 19598b504763da5b #}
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
{# bdc281e4ee5c5bec #}
{% macro _postgres_neighbours(call) -%}
SELECT
  *,
  CASE WHEN has_before THEN year_before WHEN has_two AND has_after THEN second_year END AS earlier,
  CASE WHEN has_after THEN year_after WHEN has_two AND has_before THEN second_year END AS later
FROM tfr__neighbours__by_order AS by_order
{%- endmacro %}
{# a1b2b5445c72ffdb #}
{% macro _postgres_schedules__compared(call) -%}
SELECT
  *,
  CASE WHEN birth_order = 0 THEN CAST(1.6 AS DOUBLE PRECISION) ELSE 3 END AS yearly_factor,
  COALESCE(older, CASE WHEN age >= 40 AND birth_order = 0 THEN 0 END) AS older_or_none
FROM tfr__neighbours AS neighbours
{%- endmacro %}
{# bbbfbb3cd98ab62d #}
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
{# 5cde3ad9b50beddc #}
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
{# cfc99223404d4b9d #}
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
{# 1dcace1c39dd6a57 #}
{% macro _postgres_schedule_findings__beside(call) -%}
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
{# 3da25380b531e575 #}
{% macro _postgres_schedule_findings__paired(call) -%}
SELECT
  *,
  COALESCE(earlier, later) AS one_year,
  COALESCE(later, earlier) AS other_year
FROM tfr__schedule_findings__beside AS beside
{%- endmacro %}
{# 4254fed187aab643 #}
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
{# 8a3a912c5c734052 #}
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
{# 631b184b3879cad5 #}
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
{# 28d12ed3d6bff951 #}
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
{# aa34bcc64b9104e8 #}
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
{# e24a714543040c85 #}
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
{# af93bb241cd369d4 #}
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
{# 40508696c4a28d84 #}
{% macro _postgres_total_findings__parts(call) -%}
SELECT
  years.year,
  years.part,
  REPLACE((
    REPLACE(years.note_finding, '<<births_in_strata_without_women>>', '')
  ), '<<unlike_unknown_orders>>', '') AS note_finding,
  BOOL_OR((strpos(years.null_finding, '<<year_without_births>>') > 0)) AS lacks_year,
  BOOL_OR((strpos(years.null_finding, '<<year_without_women>>') > 0) AND COALESCE(years.births_all, 1) > 0) AS lacks_women,
  BOOL_OR(NOT years.null_finding IN ('<<year_without_women>>', '<<no_known_age>>')) AS is_faulty,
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
  CAST(SUM(years.births_all) AS DOUBLE PRECISION) / NULLIF(SUM(SUM(years.births_all)) OVER (PARTITION BY years.year, years.part), 0) AS share,
  SUM(year_totals.exposure * years.women_factor) AS corrected_women,
  SUM(year_totals.exposure) AS women
FROM tfr__own_years AS years
FULL JOIN tfr__unknown_strata AS unknown_strata
  ON years.stratum = unknown_strata.stratum
FULL JOIN tfr__year_totals AS year_totals
  ON years.stratum = year_totals.stratum AND years.year = year_totals.year AND years.part = year_totals.part
WHERE
  COALESCE(years.stratum <> 0 AND unknown_strata.stratum IS NULL, FALSE) AND num_nulls(years.stratum) = 0
GROUP BY
  years.year,
  years.part,
  years.note_finding
{%- endmacro %}
{# d068205083825a3e #}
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
{# d2200e1925def043 #}
{% macro _postgres_total_findings(call) -%}
SELECT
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
    ELSE MIN(changed.null_finding)
  END AS null_finding,
  STRING_AGG(CASE WHEN parts.share > CAST(0.01 AS DOUBLE PRECISION) THEN parts.note_finding END, '') AS note_finding,
  MAX(parts.parity_finding) AS parity_finding,
  COALESCE(CAST(SUM(parts.corrected_women) AS DOUBLE PRECISION) / NULLIF((
    SUM(parts.women)
  ), 0), 1) AS women_factor
FROM tfr__total_findings__parts AS parts
FULL JOIN tfr__women_reach AS women_reach
  ON parts.year = women_reach.year
FULL JOIN tfr__total_findings__changed AS changed
  ON parts.year = changed.year
WHERE
  num_nulls(parts.*) = 0
GROUP BY
  parts.year,
  parts.part
{%- endmacro %}
{# 5ecbe9d88a91866e #}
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
    WHEN years.stratum <> 0 OR (strpos(years.null_finding, '<<partial_period>>') > 0)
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
    WHEN years.stratum <> 0
    THEN years.note_finding
    ELSE NULLIF(
      CONCAT_WS('', (
        REPLACE(years.note_finding, '<<births_in_strata_without_women>>', '')
      ), of_total.note_finding),
      ''
    )
  END AS note_finding,
  CASE WHEN years.stratum = 0 THEN of_total.parity_finding ELSE years.parity_finding END AS parity_finding,
  CASE WHEN years.stratum = 0 THEN COALESCE(of_total.women_factor, 1) ELSE years.women_factor END AS women_factor,
  CASE WHEN years.stratum <> 0 OR NOT COALESCE(of_total.lacks_year, FALSE) THEN years.births_all END AS births_all,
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
  ON years.year = of_total.year AND years.part = of_total.part
WHERE
  num_nulls(years.*) = 0
{%- endmacro %}
{# 94210fd76c118f1e #}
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
{# ddebe7721ed78f2d #}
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
{# 8532361d17f46e2a #}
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
{# e00eab5a145f5743 #}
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
{# 529449341d47652c #}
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
{# c2ce163481d7b980 #}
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
{# 5844e579445991d5 #}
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
{# 894476a6317126a0 #}
{% macro _postgres_table_cells__own(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  MAX(open_order) AS open_order,
  BOOL_OR(has_orders) AS has_orders
FROM tfr__own_years AS own_years
WHERE
  stratum <> 0
GROUP BY
  stratum,
  pool,
  part
{%- endmacro %}
{# 3c4f7179b01840b1 #}
{% macro _postgres_table_cells__table_rows(call) -%}
SELECT
  *
FROM tfr__table_cells__own AS own
UNION ALL
SELECT
  0 AS stratum,
  year,
  part,
  MAX(open_order) AS open_order,
  BOOL_OR(has_orders) AS has_orders
FROM tfr__table_cells__own AS own
GROUP BY
  year,
  part
{%- endmacro %}
{# c10aebed66519e25 #}
{% macro _postgres_table_cells__breakdowns(call) -%}
SELECT
  kinds.kind,
  numbers.n AS level
FROM (VALUES
  ('births', 1),
  ('age', 6),
  ('birth_order', 8),
  ('sex', 2),
  ('plurality', 2)) AS kinds(kind, levels)
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND kinds.levels
{%- endmacro %}
{# d739884d0b787589 #}
{% macro _postgres_child_counts__given(call) -%}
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
{# c431aef8d639b7cf #}
{% macro _postgres_child_counts__counted(call) -%}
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
FROM tfr__child_counts__given AS given
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  levels,
  age IS NULL,
  birth_order IS NULL
{%- endmacro %}
{# b199ed7b3f30b64c #}
{% macro _postgres_child_counts__labelled(call) -%}
SELECT
  counted.*,
  stratum_labels.stratum,
  CASE
    WHEN LOWER(TRIM(CAST((
      LOWER(TRIM(SPLIT_PART(SPLIT_PART(counted.levels, '<>child_sex=', 2), '<>', 1)))
    ) AS TEXT))) ~ '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
    THEN 'girl'
    WHEN LOWER(TRIM(CAST((
      LOWER(TRIM(SPLIT_PART(SPLIT_PART(counted.levels, '<>child_sex=', 2), '<>', 1)))
    ) AS TEXT))) ~ '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?|(males?|men|남자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
    THEN 'boy'
    ELSE LOWER(TRIM(SPLIT_PART(SPLIT_PART(counted.levels, '<>child_sex=', 2), '<>', 1)))
  END AS child,
  CASE
    WHEN (
      LOWER(TRIM(SPLIT_PART(SPLIT_PART(counted.levels, '<>plurality=', 2), '<>', 1)))
    ) ~ '^(1([.]0*)?|single(ton)?s?)$'
    THEN 1
    WHEN (
      LOWER(TRIM(SPLIT_PART(SPLIT_PART(counted.levels, '<>plurality=', 2), '<>', 1)))
    ) ~ '^(2([.]0*)?|twins?)$'
    THEN 2
    WHEN (
      LOWER(TRIM(SPLIT_PART(SPLIT_PART(counted.levels, '<>plurality=', 2), '<>', 1)))
    ) ~ '^([3-8]([.]0*|[+])?|(triplet|quadruplet|quintuplet).*)$'
    THEN 3
  END AS children
FROM tfr__child_counts__counted AS counted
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
{# 91b6fee8b63ce272 #}
{% macro _postgres_child_counts__with_total(call) -%}
SELECT
  labelled.*,
  CASE WHEN numbers.n = 0 THEN 0 ELSE labelled.stratum END AS counted_in
FROM tfr__child_counts__labelled AS labelled
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 1
{%- endmacro %}
{# ba913549f12070aa #}
{% macro _postgres_child_counts(call) -%}
SELECT
  born.counted_in AS stratum,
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
FROM tfr__child_counts__with_total AS born
FULL JOIN tfr__calendar AS calendar
  ON born.year = calendar.year AND born.part = calendar.part
WHERE
  num_nulls(born.*, calendar.*) = 0
GROUP BY
  born.counted_in,
  calendar.pool,
  born.part
{%- endmacro %}
{# 76a7145b5f492ec6 #}
{% macro _postgres_table_cells__given(call) -%}
SELECT
  BOOL_OR(has_sex) AS has_sex,
  BOOL_OR(has_plurality) AS has_plurality
FROM tfr__child_counts AS child_counts
{%- endmacro %}
{# 641e7073bd585cb9 #}
{% macro _postgres_table_cells(call) -%}
SELECT
  areas.stratum,
  areas.year,
  areas.part,
  breakdowns.kind,
  breakdowns.level,
  COALESCE(
    CASE breakdowns.kind
      WHEN 'births'
      THEN born.heads
      WHEN 'age'
      THEN CASE breakdowns.level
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
        ELSE born.from_40
      END
      WHEN 'birth_order'
      THEN CASE WHEN LEAST(1, areas.open_order) = breakdowns.level THEN born.heads_1 ELSE 0 END + CASE WHEN LEAST(2, areas.open_order) = breakdowns.level THEN born.heads_2 ELSE 0 END + CASE WHEN LEAST(3, areas.open_order) = breakdowns.level THEN born.heads_3 ELSE 0 END + CASE WHEN LEAST(4, areas.open_order) = breakdowns.level THEN born.heads_4 ELSE 0 END + CASE WHEN LEAST(5, areas.open_order) = breakdowns.level THEN born.heads_5 ELSE 0 END + CASE
        WHEN {{ call.sql.top_order }} >= 6
        THEN CASE WHEN LEAST(6, areas.open_order) = breakdowns.level THEN born.heads_6 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 7
        THEN CASE WHEN LEAST(7, areas.open_order) = breakdowns.level THEN born.heads_7 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 8
        THEN CASE WHEN LEAST(8, areas.open_order) = breakdowns.level THEN born.heads_8 ELSE 0 END
        ELSE 0
      END
      WHEN 'sex'
      THEN CASE breakdowns.level WHEN 1 THEN born.boy_heads ELSE born.girl_heads END
      ELSE CASE breakdowns.level WHEN 1 THEN born.twin_heads ELSE born.other_heads END
    END,
    0
  ) AS heads
FROM tfr__table_cells__table_rows AS areas
CROSS JOIN tfr__table_cells__breakdowns AS breakdowns
CROSS JOIN tfr__table_cells__given AS given
FULL JOIN tfr__child_counts AS born
  ON areas.stratum = born.stratum AND areas.year = born.year AND areas.part = born.part
WHERE
  COALESCE(
    CASE breakdowns.kind
      WHEN 'age'
      THEN breakdowns.level BETWEEN CASE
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
      WHEN 'birth_order'
      THEN areas.has_orders AND breakdowns.level <= areas.open_order
      WHEN 'sex'
      THEN given.has_sex
      WHEN 'plurality'
      THEN given.has_plurality
      ELSE TRUE
    END,
    FALSE
  )
  AND num_nulls(areas.stratum) = 0
{%- endmacro %}
{# 23f65e92d34b574a #}
{% macro _postgres_small_cells__ranked(call) -%}
SELECT
  *,
  COALESCE(heads < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION), FALSE) AS is_hidden,
  ROW_NUMBER() OVER (
    PARTITION BY year, part, kind
    ORDER BY FLOOR(1000 * heads + CAST(0.5 AS DOUBLE PRECISION)) ASC, stratum ASC, level ASC
  ) AS place
FROM tfr__table_cells AS table_cells
{%- endmacro %}
{# 07c46978b76f4ee6 #}
{% macro _postgres_small_cells__of_births(call) -%}
SELECT
  stratum,
  year,
  part,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY year, part) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN CASE WHEN stratum = 0 THEN 0 ELSE heads END END) OVER (PARTITION BY year, part)
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
        FALSE
      )
    )
    AND place = COALESCE(
      MIN(CASE WHEN FALSE THEN place END) OVER (PARTITION BY year, part),
      MIN(CASE WHEN NOT is_hidden AND stratum <> 0 THEN place END) OVER (PARTITION BY year, part),
      place
    )
  ) AS hides_row
FROM tfr__small_cells__ranked AS ranked
WHERE
  kind = 'births'
{%- endmacro %}
{# c7c4f0c0fe7d3681 #}
{% macro _postgres_small_cells(call) -%}
SELECT
  ranked.stratum,
  ranked.year,
  ranked.part,
  ranked.kind,
  ranked.level,
  ranked.heads,
  ranked.place,
  of_births.hides_row,
  ranked.is_hidden OR of_births.hides_row AS is_hidden
FROM tfr__small_cells__ranked AS ranked
FULL JOIN tfr__small_cells__of_births AS of_births
  ON ranked.stratum = of_births.stratum AND ranked.year = of_births.year AND ranked.part = of_births.part
WHERE
  num_nulls(ranked.stratum, of_births.stratum) = 0
{%- endmacro %}
{# 003205a0ef4f642c #}
{% macro _postgres_line_cells__previous(call) -%}
SELECT
  *
FROM tfr__small_cells AS small_cells
{%- endmacro %}
{# 5deba7eccba3f5fc #}
{% macro _postgres_line_cells__by_row(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  place,
  hides_row,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY stratum, year, part, kind) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN heads END) OVER (PARTITION BY stratum, year, part, kind)
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
        FALSE
      )
    )
    AND place = MIN(CASE WHEN NOT is_hidden THEN place END) OVER (PARTITION BY stratum, year, part, kind)
  ) AS is_hidden,
  BOOL_OR(is_hidden) OVER (PARTITION BY stratum, year, part, kind) AS hides_some
FROM tfr__line_cells__previous AS previous
{%- endmacro %}
{# 7d8931156ad3784c #}
{% macro _postgres_line_cells__previous_2(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  place,
  hides_row,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY year, part, kind, level) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN CASE WHEN stratum = 0 THEN 0 ELSE heads END END) OVER (PARTITION BY year, part, kind, level)
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
        FALSE
      )
    )
    AND place = COALESCE(
      MIN(CASE WHEN NOT is_hidden AND stratum <> 0 AND hides_some THEN place END) OVER (PARTITION BY year, part, kind, level),
      MIN(CASE WHEN NOT is_hidden AND stratum <> 0 THEN place END) OVER (PARTITION BY year, part, kind, level),
      place
    )
  ) AS is_hidden
FROM tfr__line_cells__by_row AS by_row
{%- endmacro %}
{# e9bff3e9d41ec446 #}
{% macro _postgres_line_cells__by_row_3(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  place,
  hides_row,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY stratum, year, part, kind) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN heads END) OVER (PARTITION BY stratum, year, part, kind)
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
        FALSE
      )
    )
    AND place = MIN(CASE WHEN NOT is_hidden THEN place END) OVER (PARTITION BY stratum, year, part, kind)
  ) AS is_hidden,
  BOOL_OR(is_hidden) OVER (PARTITION BY stratum, year, part, kind) AS hides_some
FROM tfr__line_cells__previous_2 AS previous
{%- endmacro %}
{# 173fa47e03f73855 #}
{% macro _postgres_line_cells__previous_4(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  place,
  hides_row,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY year, part, kind, level) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN CASE WHEN stratum = 0 THEN 0 ELSE heads END END) OVER (PARTITION BY year, part, kind, level)
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
        FALSE
      )
    )
    AND place = COALESCE(
      MIN(CASE WHEN NOT is_hidden AND stratum <> 0 AND hides_some THEN place END) OVER (PARTITION BY year, part, kind, level),
      MIN(CASE WHEN NOT is_hidden AND stratum <> 0 THEN place END) OVER (PARTITION BY year, part, kind, level),
      place
    )
  ) AS is_hidden
FROM tfr__line_cells__by_row_3 AS by_row
{%- endmacro %}
{# b0f19948c20a437b #}
{% macro _postgres_line_cells__by_row_5(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  place,
  hides_row,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY stratum, year, part, kind) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN heads END) OVER (PARTITION BY stratum, year, part, kind)
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
        FALSE
      )
    )
    AND place = MIN(CASE WHEN NOT is_hidden THEN place END) OVER (PARTITION BY stratum, year, part, kind)
  ) AS is_hidden,
  BOOL_OR(is_hidden) OVER (PARTITION BY stratum, year, part, kind) AS hides_some
FROM tfr__line_cells__previous_4 AS previous
{%- endmacro %}
{# 5ce2be4a84a0bd36 #}
{% macro _postgres_line_cells(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  level,
  heads,
  place,
  hides_row,
  is_hidden
  OR (
    (
      COUNT(CASE WHEN is_hidden THEN 1 END) OVER (PARTITION BY year, part, kind, level) = 1
      OR COALESCE(
        (
          SUM(CASE WHEN is_hidden THEN CASE WHEN stratum = 0 THEN 0 ELSE heads END END) OVER (PARTITION BY year, part, kind, level)
        ) < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION),
        FALSE
      )
    )
    AND place = COALESCE(
      MIN(CASE WHEN NOT is_hidden AND stratum <> 0 AND hides_some THEN place END) OVER (PARTITION BY year, part, kind, level),
      MIN(CASE WHEN NOT is_hidden AND stratum <> 0 THEN place END) OVER (PARTITION BY year, part, kind, level),
      place
    )
  ) AS is_hidden
FROM tfr__line_cells__by_row_5 AS by_row
{%- endmacro %}
{# cffb3ef1aa55fdfa #}
{% macro _postgres_corner_cells__hidden(call) -%}
SELECT
  year,
  part,
  kind,
  CASE WHEN hides_row AND stratum <> 0 THEN -1 ELSE stratum END AS stratum,
  level,
  SUM(heads) AS heads,
  SUM(heads) > 0 OR MIN(stratum) = 0 AS can_give
FROM tfr__line_cells AS line_cells
WHERE
  is_hidden AND kind <> 'births'
GROUP BY
  1,
  2,
  3,
  4,
  5
{%- endmacro %}
{# 79dd94e07eaa9dfe #}
{% macro _postgres_corner_cells__pairs(call) -%}
SELECT
  own.*,
  other.level AS other_level,
  other.heads > 0
  AND COUNT(CASE WHEN own.can_give THEN 1 END) OVER (PARTITION BY own.year, own.part, own.kind, own.level, other.level) > CASE WHEN own.can_give THEN 1 ELSE 0 END AS has_rectangle,
  other.heads AS other_heads
FROM tfr__corner_cells__hidden AS own
FULL JOIN tfr__corner_cells__hidden AS other
  ON own.year = other.year
  AND own.part = other.part
  AND own.kind = other.kind
  AND own.stratum = other.stratum
  AND own.level <> other.level
WHERE
  num_nulls(own.stratum, other.stratum) = 0
{%- endmacro %}
{# f7639d23199db79d #}
{% macro _postgres_corner_cells__exposed(call) -%}
SELECT
  year,
  part,
  kind,
  stratum,
  level,
  MIN(CASE WHEN other_heads > 0 THEN other_level END) AS other_level
FROM tfr__corner_cells__pairs AS pairs
WHERE
  COALESCE(heads < {{ call.sql.min_count }} - CAST(1e-6 AS DOUBLE PRECISION), FALSE) AND stratum <> 0
GROUP BY
  year,
  part,
  kind,
  stratum,
  level
HAVING
  NOT BOOL_OR(has_rectangle)
{%- endmacro %}
{# deea184060a15244 #}
{% macro _postgres_corner_cells(call) -%}
SELECT DISTINCT
  exposed.year,
  exposed.part,
  exposed.kind,
  MAX(givers.stratum) AS stratum,
  exposed.other_level AS level
FROM tfr__corner_cells__exposed AS exposed
FULL JOIN tfr__corner_cells__hidden AS givers
  ON exposed.year = givers.year
  AND exposed.part = givers.part
  AND exposed.kind = givers.kind
  AND exposed.level = givers.level
  AND exposed.stratum <> givers.stratum
WHERE
  COALESCE(givers.can_give, FALSE) AND num_nulls(exposed.stratum, givers.stratum) = 0
GROUP BY
  exposed.year,
  exposed.part,
  exposed.kind,
  exposed.stratum,
  exposed.level,
  exposed.other_level
{%- endmacro %}
{# d19f0465dfb47f5d #}
{% macro _postgres_hidden_cells__marked(call) -%}
SELECT
  cells.stratum,
  cells.year,
  cells.part,
  cells.kind,
  cells.level,
  cells.heads,
  cells.is_hidden OR NOT corners.level IS NULL AS is_hidden
FROM tfr__line_cells AS cells
FULL JOIN tfr__corner_cells AS corners
  ON cells.stratum = corners.stratum
  AND cells.year = corners.year
  AND cells.part = corners.part
  AND cells.kind = corners.kind
  AND cells.level = corners.level
WHERE
  num_nulls(cells.stratum) = 0
{%- endmacro %}
{# c2486bbe607c6cfe #}
{% macro _postgres_hidden_cells(call) -%}
SELECT
  *,
  MAX(CASE WHEN stratum = 0 AND NOT is_hidden THEN heads END) OVER (PARTITION BY year, part, kind, level) AS shown_total
FROM tfr__hidden_cells__marked AS marked
{%- endmacro %}
{# a71a195eb6fe60e6 #}
{% macro _postgres_hidden_periods__applied(call) -%}
SELECT
  stratum,
  year,
  part,
  BOOL_OR(kind = 'births' AND is_hidden) AS hides_row,
  BIT_OR(CASE WHEN kind = 'age' AND is_hidden THEN 1 << level ELSE 0 END) AS hidden_bands,
  BIT_OR(CASE WHEN kind = 'birth_order' AND is_hidden THEN 1 << level ELSE 0 END) AS hidden_orders,
  SUM(CASE WHEN kind <> 'age' OR NOT is_hidden THEN 0 WHEN shown_total IS NULL THEN 50 ELSE 10 END * heads) > SUM(CASE WHEN kind = 'age' THEN heads END) + CAST(1e-6 AS DOUBLE PRECISION) AS hides_mean_ages,
  BOOL_OR(kind = 'sex' AND is_hidden) AS hides_sexes,
  BOOL_OR(kind = 'plurality' AND is_hidden) AS hides_twins
FROM tfr__hidden_cells AS hidden_cells
GROUP BY
  stratum,
  year,
  part
HAVING
  BOOL_OR(is_hidden)
{%- endmacro %}
{# d372674b217a8cbb #}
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
  stratum <> 0 AND NOT age IS NULL
GROUP BY
  year,
  part,
  pool,
  age,
  age_width
{%- endmacro %}
{# e98ce4cedc6a3424 #}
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
{# 63338c0ae44f143c #}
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
{# f65bd28da03b3979 #}
{% macro _postgres_filled_cells__marked(call) -%}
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
  ) AS share_8
FROM tfr__grid_cells AS cells
FULL JOIN tfr__hidden_periods AS hidden
  ON cells.stratum = hidden.stratum AND cells.pool = hidden.year AND cells.part = hidden.part
FULL JOIN tfr__expected_rates AS expected
  ON cells.year = expected.year
  AND cells.part = expected.part
  AND cells.age = expected.age
  AND cells.age_width = expected.age_width
WHERE
  num_nulls(cells.stratum) = 0
{%- endmacro %}
{# e7e099ea2e14fdbc #}
{% macro _postgres_filled_cells__hidden_ages(call) -%}
SELECT
  stratum,
  pool,
  part,
  SUM(births_0) AS births_0,
  SUM(births_1) AS births_1,
  SUM(births_2) AS births_2,
  SUM(births_3) AS births_3,
  SUM(births_4) AS births_4,
  SUM(births_5) AS births_5,
  SUM(births_6) AS births_6,
  SUM(births_7) AS births_7,
  SUM(births_8) AS births_8,
  SUM(expected_all) AS expected_all,
  SUM(expected_all * share_1) AS expected_1,
  SUM(expected_all * share_2) AS expected_2,
  SUM(expected_all * share_3) AS expected_3,
  SUM(expected_all * share_4) AS expected_4,
  SUM(expected_all * share_5) AS expected_5,
  SUM(expected_all * share_6) AS expected_6,
  SUM(expected_all * share_7) AS expected_7,
  SUM(expected_all * share_8) AS expected_8
FROM tfr__filled_cells__marked AS marked
WHERE
  is_hidden
GROUP BY
  stratum,
  pool,
  part
HAVING
  SUM(expected_all) > 0
{%- endmacro %}
{# 6e04ccec549a9dcb #}
{% macro _postgres_filled_cells__blocks(call) -%}
SELECT
  marked.*,
  NOT block.stratum IS NULL AS is_filled,
  CASE
    WHEN block.stratum IS NULL
    THEN marked.births_0 + (
      marked.births_1 + marked.births_2 + marked.births_3 + marked.births_4 + marked.births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN marked.births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN marked.births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN marked.births_8 ELSE 0 END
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
    ELSE COALESCE(CAST(block.births_0 * marked.expected_all AS DOUBLE PRECISION) / NULLIF(block.expected_all, 0), marked.births_0)
  END AS filled_0,
  CASE WHEN marked.hides_row THEN block.expected_1 ELSE COALESCE(block.births_1, marked.births_1) END AS held_1,
  CASE WHEN marked.hides_row THEN block.expected_2 ELSE COALESCE(block.births_2, marked.births_2) END AS held_2,
  CASE WHEN marked.hides_row THEN block.expected_3 ELSE COALESCE(block.births_3, marked.births_3) END AS held_3,
  CASE WHEN marked.hides_row THEN block.expected_4 ELSE COALESCE(block.births_4, marked.births_4) END AS held_4,
  CASE WHEN marked.hides_row THEN block.expected_5 ELSE COALESCE(block.births_5, marked.births_5) END AS held_5,
  CASE WHEN marked.hides_row THEN block.expected_6 ELSE COALESCE(block.births_6, marked.births_6) END AS held_6,
  CASE WHEN marked.hides_row THEN block.expected_7 ELSE COALESCE(block.births_7, marked.births_7) END AS held_7,
  CASE WHEN marked.hides_row THEN block.expected_8 ELSE COALESCE(block.births_8, marked.births_8) END AS held_8,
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
{# 7a187df4eb04ca44 #}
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
{# 78492c703e2e7084 #}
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
{# 426fee34cdcdfbb6 #}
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
{# d8e9ff312f498541 #}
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
{# cd9b64c03ae6759d #}
{% macro _postgres_spread_cells__ordered(call) -%}
SELECT
  *,
  births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END AS births_known
FROM tfr__filled_cells AS filled_cells
{%- endmacro %}
{# 3598f4e5d1ca35b0 #}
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
{# b03282a46031b8a4 #}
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
{# d045ad611f37adfc #}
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
{# 265374113585cfad #}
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
{# b68ee1e0ed065eda #}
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
{# deccbab2b997b101 #}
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
{# cfa86dfc0e31baaf #}
{% macro _postgres_periods(call) -%}
SELECT
  {% for n in call.strata %}stratum_labels.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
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
FULL JOIN tfr__stratum_labels AS stratum_labels
  ON pooled.stratum = stratum_labels.stratum
FULL JOIN tfr__periods__of_ages AS of_ages
  ON pooled.stratum = of_ages.stratum AND pooled.year = of_ages.year AND pooled.part = of_ages.part
WHERE
  num_nulls(pooled.stratum) = 0
{%- endmacro %}
{# 24d6a8d03ccc139b #}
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
{# a56c7182dbc46fe2 #}
{% macro _postgres_own_bands__in_fives(call) -%}
SELECT
  year,
  CASE WHEN BOOL_OR(births_in_fives) THEN 5 ELSE 1 END AS width
FROM tfr__year_totals AS year_totals
GROUP BY
  year
{%- endmacro %}
{# 4afd5b3499d4161d #}
{% macro _postgres_own_bands__aged(call) -%}
SELECT
  years.stratum,
  years.pool,
  years.part,
  years.orders_known,
  years.order_share_1,
  years.order_share_2,
  years.order_share_3,
  years.order_share_4,
  years.order_share_5,
  years.order_share_6,
  years.order_share_7,
  years.order_share_8,
  COALESCE(hidden.hidden_bands > 0, FALSE) AS hides_ages,
  born.age,
  COALESCE(born.age_width, in_fives.width) AS width,
  COALESCE(
    (
      year_totals.counts_orderless * born.births_0
    ) * (
      1 + years.by_own_ages_0
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_0, 0),
    0
  ) AS births_0,
  COALESCE(
    born.births_1 * (
      1 + years.by_own_ages_1
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_1, 0),
    0
  ) AS births_1,
  COALESCE(
    born.births_2 * (
      1 + years.by_own_ages_2
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_2, 0),
    0
  ) AS births_2,
  COALESCE(
    born.births_3 * (
      1 + years.by_own_ages_3
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_3, 0),
    0
  ) AS births_3,
  COALESCE(
    born.births_4 * (
      1 + years.by_own_ages_4
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_4, 0),
    0
  ) AS births_4,
  COALESCE(
    born.births_5 * (
      1 + years.by_own_ages_5
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_5, 0),
    0
  ) AS births_5,
  COALESCE(
    born.births_6 * (
      1 + years.by_own_ages_6
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_6, 0),
    0
  ) AS births_6,
  COALESCE(
    born.births_7 * (
      1 + years.by_own_ages_7
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_7, 0),
    0
  ) AS births_7,
  COALESCE(
    born.births_8 * (
      1 + years.by_own_ages_8
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_8, 0),
    0
  ) AS births_8
FROM tfr__tallies AS born
FULL JOIN tfr__stratum_years AS years
  ON born.stratum = years.stratum AND born.year = years.year AND born.part = years.part
FULL JOIN tfr__year_totals AS year_totals
  ON born.stratum = year_totals.stratum AND born.year = year_totals.year AND born.part = year_totals.part
FULL JOIN tfr__own_bands__in_fives AS in_fives
  ON born.year = in_fives.year
FULL JOIN tfr__hidden_periods AS hidden
  ON years.stratum = hidden.stratum AND years.pool = hidden.year AND years.part = hidden.part
WHERE
  COALESCE(born.source = 'births' AND NOT born.age IS NULL, FALSE)
  AND num_nulls(born.stratum, years.stratum, year_totals.stratum, in_fives.*) = 0
{%- endmacro %}
{# c2334d41995a424f #}
{% macro _postgres_own_bands__ordered(call) -%}
SELECT
  *,
  births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END AS births_known
FROM tfr__own_bands__aged AS aged
WHERE
  NOT COALESCE(
    (
      {{ call.sql.min_age }} >= 16 AND age + COALESCE(width, 1) <= {{ call.sql.min_age }}
    )
    OR (
      {{ call.sql.max_age }} <= 43 AND age > {{ call.sql.max_age }}
    ),
    FALSE
  )
{%- endmacro %}
{# b5684338546c4c88 #}
{% macro _postgres_own_bands(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  CASE WHEN age < 20 THEN 1 WHEN age >= 40 THEN 6 ELSE (CAST(age AS INTEGER) / CAST(5 AS INTEGER)) - 2 END AS band,
  BOOL_AND(
    CASE WHEN age < 20 THEN 1 WHEN age >= 40 THEN 6 ELSE (CAST(age AS INTEGER) / CAST(5 AS INTEGER)) - 2 END = CASE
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
  SUM(births_0 + births_known) AS births_all,
  SUM((
    age + CAST(width AS DOUBLE PRECISION) / 2
  ) * (
    births_0 + births_known
  )) AS sum_of_ages,
  CASE
    WHEN COUNT(
      CASE
        WHEN orders_known
        THEN births_1 + births_0 * COALESCE(CAST(births_1 AS DOUBLE PRECISION) / NULLIF(CASE WHEN NOT hides_ages THEN births_known END, 0), order_share_1, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN orders_known
        THEN births_1 + births_0 * COALESCE(CAST(births_1 AS DOUBLE PRECISION) / NULLIF(CASE WHEN NOT hides_ages THEN births_known END, 0), order_share_1, 0)
      END
    )
  END AS births_1,
  CASE
    WHEN COUNT(
      CASE
        WHEN orders_known
        THEN births_2 + births_0 * COALESCE(CAST(births_2 AS DOUBLE PRECISION) / NULLIF(CASE WHEN NOT hides_ages THEN births_known END, 0), order_share_2, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN orders_known
        THEN births_2 + births_0 * COALESCE(CAST(births_2 AS DOUBLE PRECISION) / NULLIF(CASE WHEN NOT hides_ages THEN births_known END, 0), order_share_2, 0)
      END
    )
  END AS births_2,
  CASE
    WHEN COUNT(
      CASE
        WHEN orders_known
        THEN births_3 + births_0 * COALESCE(CAST(births_3 AS DOUBLE PRECISION) / NULLIF(CASE WHEN NOT hides_ages THEN births_known END, 0), order_share_3, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN orders_known
        THEN births_3 + births_0 * COALESCE(CAST(births_3 AS DOUBLE PRECISION) / NULLIF(CASE WHEN NOT hides_ages THEN births_known END, 0), order_share_3, 0)
      END
    )
  END AS births_3,
  CASE
    WHEN COUNT(
      CASE
        WHEN orders_known
        THEN births_4 + births_0 * COALESCE(CAST(births_4 AS DOUBLE PRECISION) / NULLIF(CASE WHEN NOT hides_ages THEN births_known END, 0), order_share_4, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN orders_known
        THEN births_4 + births_0 * COALESCE(CAST(births_4 AS DOUBLE PRECISION) / NULLIF(CASE WHEN NOT hides_ages THEN births_known END, 0), order_share_4, 0)
      END
    )
  END AS births_4,
  CASE
    WHEN COUNT(
      CASE
        WHEN orders_known
        THEN births_5 + births_0 * COALESCE(CAST(births_5 AS DOUBLE PRECISION) / NULLIF(CASE WHEN NOT hides_ages THEN births_known END, 0), order_share_5, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN orders_known
        THEN births_5 + births_0 * COALESCE(CAST(births_5 AS DOUBLE PRECISION) / NULLIF(CASE WHEN NOT hides_ages THEN births_known END, 0), order_share_5, 0)
      END
    )
  END AS births_5,
  CASE
    WHEN COUNT(
      CASE
        WHEN orders_known
        THEN births_6 + births_0 * COALESCE(CAST(births_6 AS DOUBLE PRECISION) / NULLIF(CASE WHEN NOT hides_ages THEN births_known END, 0), order_share_6, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN orders_known
        THEN births_6 + births_0 * COALESCE(CAST(births_6 AS DOUBLE PRECISION) / NULLIF(CASE WHEN NOT hides_ages THEN births_known END, 0), order_share_6, 0)
      END
    )
  END AS births_6,
  CASE
    WHEN COUNT(
      CASE
        WHEN orders_known
        THEN births_7 + births_0 * COALESCE(CAST(births_7 AS DOUBLE PRECISION) / NULLIF(CASE WHEN NOT hides_ages THEN births_known END, 0), order_share_7, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN orders_known
        THEN births_7 + births_0 * COALESCE(CAST(births_7 AS DOUBLE PRECISION) / NULLIF(CASE WHEN NOT hides_ages THEN births_known END, 0), order_share_7, 0)
      END
    )
  END AS births_7,
  CASE
    WHEN COUNT(
      CASE
        WHEN orders_known
        THEN births_8 + births_0 * COALESCE(CAST(births_8 AS DOUBLE PRECISION) / NULLIF(CASE WHEN NOT hides_ages THEN births_known END, 0), order_share_8, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN orders_known
        THEN births_8 + births_0 * COALESCE(CAST(births_8 AS DOUBLE PRECISION) / NULLIF(CASE WHEN NOT hides_ages THEN births_known END, 0), order_share_8, 0)
      END
    )
  END AS births_8
FROM tfr__own_bands__ordered AS ordered
GROUP BY
  stratum,
  pool,
  part,
  CASE WHEN age < 20 THEN 1 WHEN age >= 40 THEN 6 ELSE (CAST(age AS INTEGER) / CAST(5 AS INTEGER)) - 2 END
{%- endmacro %}
{# f392ec227cd7c0d5 #}
{% macro _postgres_band_births__listed(call) -%}
SELECT
  cells.stratum,
  cells.year,
  cells.part,
  cells.level AS band,
  cells.is_hidden,
  NOT born.stratum IS NULL AS has_births,
  COALESCE(born.is_within, TRUE) AS is_within,
  COALESCE(born.births_all, 0) AS births_all,
  COALESCE(born.sum_of_ages, 0) AS sum_of_ages,
  CASE WHEN born.stratum IS NULL THEN 0 ELSE born.births_1 END AS births_1,
  CASE WHEN born.stratum IS NULL THEN 0 ELSE born.births_2 END AS births_2,
  CASE WHEN born.stratum IS NULL THEN 0 ELSE born.births_3 END AS births_3,
  CASE WHEN born.stratum IS NULL THEN 0 ELSE born.births_4 END AS births_4,
  CASE WHEN born.stratum IS NULL THEN 0 ELSE born.births_5 END AS births_5,
  CASE WHEN born.stratum IS NULL THEN 0 ELSE born.births_6 END AS births_6,
  CASE WHEN born.stratum IS NULL THEN 0 ELSE born.births_7 END AS births_7,
  CASE WHEN born.stratum IS NULL THEN 0 ELSE born.births_8 END AS births_8,
  CASE WHEN cells.is_hidden THEN COALESCE(cells.shown_total, 1) ELSE 0 END AS weight
FROM tfr__hidden_cells AS cells
FULL JOIN tfr__own_bands AS born
  ON cells.stratum = born.stratum AND cells.year = born.year AND cells.part = born.part AND cells.level = born.band
WHERE
  COALESCE(cells.kind = 'age', FALSE) AND num_nulls(cells.stratum) = 0
{%- endmacro %}
{# 6325c1c37ac9610f #}
{% macro _postgres_band_births__filled(call) -%}
SELECT
  *,
  BOOL_OR(has_births) OVER one_period AS has_bands,
  (
    SUM(CASE WHEN is_hidden THEN births_all END) OVER one_period
  ) * (
    CAST(weight AS DOUBLE PRECISION) / NULLIF((
      SUM(weight) OVER one_period
    ), 0)
  ) AS expected
FROM tfr__band_births__listed AS listed
WINDOW one_period AS (PARTITION BY stratum, year, part)
{%- endmacro %}
{# ae7094eb2d9d9f4e #}
{% macro _postgres_band_births__applied(call) -%}
SELECT
  stratum,
  year,
  part,
  band,
  is_within,
  CASE WHEN is_hidden THEN expected ELSE births_all END AS births_all,
  CASE
    WHEN is_hidden
    THEN expected * CASE band
      WHEN 1
      THEN CAST(18.5 AS DOUBLE PRECISION)
      WHEN 6
      THEN 42
      ELSE CAST(12.5 AS DOUBLE PRECISION) + 5 * band
    END
    ELSE sum_of_ages
  END AS sum_of_ages,
  births_1,
  births_2,
  births_3,
  births_4,
  births_5,
  births_6,
  births_7,
  births_8
FROM tfr__band_births__filled AS filled
WHERE
  has_bands
{%- endmacro %}
{# d94791afcb2471ba #}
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
{# e4f0090afe804c3d #}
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
{# a3bdbd36411d5aa1 #}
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
{# a7dff91bb6e4386a #}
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
{# 3821d2527191c28d #}
{% macro _postgres_check_option_guard(call) -%}
SELECT
  error_finding AS error_finding
FROM tfr__option_guard AS option_guard
{%- endmacro %}
{# e75abbbd8b10b2d6 #}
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
  numbers.n BETWEEN 1 AND CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
{%- endmacro %}
{# ce6b297bcdef8483 #}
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
{# d8752bf8c57b7878 #}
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
{# 17a705dad49c1e30 #}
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
  is_doubled,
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
          SUM(years_apart) OVER (PARTITION BY year, part)
        )) > 1 * (
          SUM(CASE WHEN NOT years_apart IS NULL THEN aged_0 END) OVER (PARTITION BY year, part)
        )
        AND (
          POWER((
            SUM(years_apart) OVER (PARTITION BY year, part)
          ), 2) > 25 * (
            72 * (
              SUM(CASE WHEN NOT years_apart IS NULL THEN aged_0 END) OVER (PARTITION BY year, part)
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
  ) > 25 AS has_month_hole,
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
{%- endmacro %}
{# 8823d2f8633cabcc #}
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
{# cbfe4b52dc00d8b8 #}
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
{# 7ddb08a424d4c5ae #}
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
{# 9002cfc23e6541d5 #}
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
{# e04c2e1ec2281920 #}
{% macro _postgres_check_values__orders(call) -%}
SELECT
  settings.has_orders,
  coded_order.birth_order AS coded_order
FROM tfr__settings AS settings
CROSS JOIN tfr__coded_order AS coded_order
{%- endmacro %}
{# 700af8721bc27433 #}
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
{# 9e777ca52af3bbc7 #}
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
{# c5254ff631896bf5 #}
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
{# a3d73910b35eaed5 #}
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
{# 7d4e3c280aadd6d1 #}
{% macro _postgres_own_calendar__summed_v2(call) -%}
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
  NOT year IS NULL AND stratum <> 0
GROUP BY
  year,
  part
HAVING
  BOOL_OR(has_births)
{%- endmacro %}
{# ad51671549775194 #}
{% macro _postgres_own_calendar_v2(call) -%}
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
{# 46eff94aafc6235f #}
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
{# e83ad5d85c3167c7 #}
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
{# 0c7f56f60f33635c #}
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
{# 6e9e5c93f6321e18 #}
{% macro _postgres_schedule_findings__beside_v2(call) -%}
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
{# 0d2392f7c0263f25 #}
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
{# ef6ab7b030ae308d #}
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
{# a216598fbbac1179 #}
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
{# aafa7c3dcd2a0fbb #}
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
{# 2bb8bfe89e9df814 #}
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
{# c0985c6b06080d82 #}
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
{# c3bb73730605dddf #}
{% macro _postgres_summed_columns(call) -%}
SELECT DISTINCT
  source,
  year,
  dimension
FROM tfr__added_labels AS added_labels
WHERE
  is_stacked AND kind <> 'month'
{%- endmacro %}
{# 2211c2c6f6a6094f #}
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
{# 7554b42340cf848e #}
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
{# 833cc41253949a64 #}
{% macro _postgres_check_totals__judged(call) -%}
SELECT
  *,
  AVG(CAST(CASE WHEN is_half_of_all THEN 1 ELSE 0 END AS DOUBLE PRECISION)) OVER (PARTITION BY stratum) > CAST(0.5 AS DOUBLE PRECISION) AS is_total
FROM tfr__check_totals__yearly AS yearly
{%- endmacro %}
{# 55eda649e8079d8b #}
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
{# 727119c83d2e859a #}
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
{# f4f6d8805e065cc3 #}
{% macro _postgres_check_years__listed(call) -%}
SELECT
  year,
  LEAD(year) OVER (ORDER BY year ASC) AS next_year
FROM tfr__own_calendar AS calendar
GROUP BY
  year
{%- endmacro %}
{# ad3a798c9f937ebe #}
{% macro _postgres_check_years__skipped(call) -%}
SELECT
  (generate_series(CAST((year + 1) AS INTEGER), CAST((next_year - 1) AS INTEGER), 1)) AS year
FROM tfr__check_years__listed AS listed
WHERE
  next_year > year + 1
{%- endmacro %}
{# 89b8fd415c0367e1 #}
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
{# 26160ec5c01f6514 #}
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
{# 1651024abc16991b #}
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
{# 5a8a798e8f402973 #}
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
{# 210c88f307c120de #}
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
{# 401d79136d83cb03 #}
{% macro _postgres_spread_cells__ordered_v2(call) -%}
SELECT
  *,
  births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END AS births_known
FROM tfr__grid_cells AS filled_cells
{%- endmacro %}
{# 5a80e8968af97ef5 #}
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
{# 72b83e6d057a4bde #}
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
{# cb5af770333ae2b0 #}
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
{# dbf3518a257e1396 #}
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
{# fd528dadfb48a0cb #}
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
{# e7795bd3a394458c #}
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
{# f84b8857204ca532 #}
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
{# c03ec2d94af89a5d #}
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
{# 6b33e7f93547be64 #}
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
{# 983925c664e85ac0 #}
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
{# 1f19182955b5a5d0 #}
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
{# 258e1eadb1b9b5bb #}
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
{# 8b60273d8632447c #}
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
{# d93bc5dcaba7e6ce #}
{% macro _postgres_cohort_guard(call) -%}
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
{# 5c5ad82f1f19639e #}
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
{# bd7aeb674e90e9d7 #}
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
{# 890edbc14f57deee #}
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
{# 1c7807391a88d735 #}
{% macro _postgres_triangle_guard(call) -%}
SELECT
  CASE
    WHEN NOT {{ call.sql.forecast }} IN ('trend', 'frozen')
    THEN '<<bad_forecast>>'
    ELSE MIN(CASE WHEN has_triangles THEN error_finding END)
  END AS error_finding
FROM tfr__triangle_sums AS triangle_sums
{%- endmacro %}
{# a9e77ef7596fff71 #}
{% macro _postgres_triangles__shared(call) -%}
SELECT
  *,
  COALESCE(lower_all + unplaced_all * lower_women, lower_women) AS lower_births
FROM tfr__triangle_sums AS triangle_sums
{%- endmacro %}
{# 2af28a8c4dfa5076 #}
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
{# 0d13a4624eca87b9 #}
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
{# 2d75b89c9b3a9038 #}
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
{# 947d08ed15a7f152 #}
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
{# 0c3f100885333695 #}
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
{# c2731a29c417c656 #}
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
{# a4e3e0c2dc1c957a #}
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
    WHEN name ~ '^(indicator|measure|metric|statistic|variable|contents|contents[ _]code|variant|scenario|projection)$'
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
{# 6c431c492acf235b #}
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
{# def288a0a719300f #}
{% macro _postgres_compared_strata(call) -%}
SELECT
  stratum,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(NULL AS TEXT) AS side_level,
  CAST(NULL AS TEXT) AS level,
  FALSE AS can_compare
FROM tfr__stratum_labels AS stratum_labels
{%- endmacro %}
{# 92c525a960a2a0e9 #}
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
{# 0633e3fe0636d3b9 #}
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
{# fe1d90a6fbfd7298 #}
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
{# c0fb62c85962b3a7 #}
{% macro _postgres_compared_sides__periods_seen(call) -%}
SELECT
  pool,
  MIN(pool) OVER () AS first_pool,
  MAX(pool) OVER () AS last_pool
FROM tfr__own_calendar AS calendar
GROUP BY
  pool
{%- endmacro %}
{# 620d7d046de93747 #}
{% macro _postgres_compared_sides__compared_years(call) -%}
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
{# 120da2ac19bfc564 #}
{% macro _postgres_compared_sides(call) -%}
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
  AND (
    {{ call.sql.compare }} IS NULL
    OR COALESCE(
      compared.side_level = CAST(CASE WHEN numbers.n = 0 THEN {{ call.sql.from_level }} ELSE {{ call.sql.to_level }} END AS TEXT)
      OR compared.side_level = CAST(CASE WHEN numbers.n = 0 THEN {{ call.sql.from_level }} ELSE {{ call.sql.to_level }} END AS TEXT) || '.0',
      FALSE
    )
  )
{%- endmacro %}
{# 13c5ef3e2c8b9d11 #}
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
{# 88fe9c88255d4076 #}
{% macro _postgres_women_by_single_age__noted(call) -%}
SELECT DISTINCT
  stratum,
  year
FROM tfr__stratum_years AS stratum_years
WHERE
  NOT parity_finding IS NULL
{%- endmacro %}
{# f6097036d00df9d2 #}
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
{# a510cec120bcc7d2 #}
{% macro _postgres_women_by_single_age__single(call) -%}
SELECT
  *,
  (generate_series(CAST(age AS INTEGER), CAST((age + LEAST(width, 69) - 1) AS INTEGER), 1)) AS single_age
FROM tfr__women_by_single_age__widened AS widened
{%- endmacro %}
{# 1fce15edb67c35af #}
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
{# b07401d9bf415ca3 #}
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
{# e59ca150fa3408a1 #}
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
    NOT levels IS NULL OR NOT month IS NULL OR (
      {{ call.sql.totals }} OR {{ call.sql.spread_unknown }}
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
{# 545966297d8011b7 #}
{% macro _postgres_level_sums__numbered_v4(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  ROW_NUMBER() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}) AS place,
  CASE
    WHEN (
      {{ call.sql.totals }} OR {{ call.sql.spread_unknown }}
    )
    THEN concat({% for n in call.strata %}'<>by column {{ n }}=', coalesce(CAST(strata_{{ n }} AS TEXT), ''){{ '' if loop.last else ', ' }}{% endfor %})
    ELSE ''
  END AS as_levels
FROM tfr__level_sums__summed AS summed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
{# b4ab09900fef0794 #}
{% macro _postgres_method_guard(call) -%}
SELECT
  CASE
    WHEN {{ call.sql.method }} = 'exponential'
    THEN '<<exponential_method>>'
    WHEN NOT COALESCE({{ call.sql.method }}, '') IN ('linear', 'discrete', 'half_year')
    THEN '<<bad_method>>'
  END AS error_finding
{%- endmacro %}
{# d723baba29bf7916 #}
{% macro _postgres_women_by_single_age__noted_v2(call) -%}
SELECT DISTINCT
  stratum,
  year
FROM tfr__own_years AS stratum_years
WHERE
  NOT parity_finding IS NULL
{%- endmacro %}
{# 1bbdf461ffc390eb #}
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
{# fa9a691d8740001e #}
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
{# 04edc4aeb378ea4e #}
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
{# 934d57a882d5d0ed #}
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
{# be7a697228de57d4 #}
{% macro _postgres_first_birth_guard__applied(call) -%}
SELECT
  error_finding
FROM tfr__input_guard AS input_guard
{%- endmacro %}
{# 13301706b596969b #}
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
{# df5d22f5da0d96f1 #}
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
{# 0cabe229827daac8 #}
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
{# f5169674670f8722 #}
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
{# 19133329b0278002 #}
{% macro _postgres_parity_years__paired(call) -%}
SELECT
  *,
  CASE WHEN NOT COALESCE(is_partial OR has_hole, FALSE) THEN sample_size END AS size_now,
  LAG(CASE WHEN NOT COALESCE(is_partial OR has_hole, FALSE) THEN sample_size END) OVER (PARTITION BY stratum, parity ORDER BY year ASC) AS size_before
FROM tfr__parity_years__summed AS summed
{%- endmacro %}
{# 44d143bc9e838001 #}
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
{# 87ac9e4fcb7c6cbe #}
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
{# 32327d6a852635a7 #}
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
{# cf25bc2c4284260d #}
{% macro _postgres_duration_cells__durations(call) -%}
SELECT
  13 * dozens.n + units.n AS duration
FROM tfr__numbers AS dozens
CROSS JOIN tfr__numbers AS units
WHERE
  13 * dozens.n + units.n <= LEAST({{ call.sql.max_duration }}, 30)
{%- endmacro %}
{# ebd154d10ab1c739 #}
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
{# ce637c10fa4e7e55 #}
{% macro _postgres_area_guard(call) -%}
SELECT
  CASE WHEN has_rates THEN '<<needs_counts>>tfr_small_areas' WHEN from_survey THEN '<<areas_of_survey>>' END AS error_finding
FROM tfr__settings AS settings
{%- endmacro %}
{# 64bd4412b7dec912 #}
{% macro _postgres_level_sums__given_v2(call) -%}
SELECT
  CASE WHEN counts.is_registry THEN 'registry' ELSE 'births' END AS source,
  {% for n in call.strata %}counts.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN counts.is_registry
    THEN NULLIF(REGEXP_REPLACE(counts.levels, '<>(child_sex|plurality)=[^<]*(<[^>][^<]*)*', '', 'g'), '')
    ELSE counts.levels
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
{# 05eed29fd9a6441f #}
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
{# caa7ea5b1417db84 #}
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
{# 8d7ad418a6505044 #}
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
{# 629e90fe515549c9 #}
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
{# 31556116a90a53fa #}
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
{# 55efb8e625c5f313 #}
{% macro _postgres_period_people__yearly(call) -%}
SELECT
  years.stratum,
  years.year,
  years.pool,
  years.part,
  given.amount,
  years.stratum <> 0 AND unknown_strata.stratum IS NULL AS is_part
FROM tfr__stratum_years AS years
FULL JOIN tfr__further_rows AS given
  ON years.stratum = given.stratum AND years.year = given.year AND given.source = 'people'
FULL JOIN tfr__unknown_strata AS unknown_strata
  ON years.stratum = unknown_strata.stratum
WHERE
  COALESCE(NOT {{ call.sql.people }} IS NULL, FALSE) AND num_nulls(years.stratum) = 0
{%- endmacro %}
{# cb919661379430d1 #}
{% macro _postgres_period_people__summed(call) -%}
SELECT
  *,
  SUM(CASE WHEN is_part THEN amount END) OVER (PARTITION BY year, pool) AS of_parts,
  BOOL_OR(is_part AND amount IS NULL) OVER (PARTITION BY year, pool) AS lacks_part
FROM tfr__period_people__yearly AS yearly
{%- endmacro %}
{# 3509ffa1c63a74bb #}
{% macro _postgres_period_people(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  CASE
    WHEN COUNT(COALESCE(amount, CASE WHEN stratum = 0 AND NOT lacks_part THEN of_parts END)) = COUNT(*)
    THEN SUM(COALESCE(amount, CASE WHEN stratum = 0 AND NOT lacks_part THEN of_parts END))
  END AS person_years
FROM tfr__period_people__summed AS summed
GROUP BY
  stratum,
  pool,
  part
{%- endmacro %}
{# e29f4cccf31d0d12 #}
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
{# 0d1cadc394317fb7 #}
{% macro _postgres_years_lived__listed(call) -%}
SELECT
  stratum,
  MAX(table_year) >= 0 AS has_years
FROM tfr__years_lived__single AS single
GROUP BY
  stratum
{%- endmacro %}
{# 68c3b7b7394338e9 #}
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
{# c203c1886c9d151c #}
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
{# f8910c5579480153 #}
{% macro _postgres_history_sexes__mixed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
FROM tfr__history_women AS history_women
WHERE
  NOT sex IS NULL
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
HAVING
  BOOL_OR(sex = 'man') AND BOOL_OR(sex <> 'man')
{%- endmacro %}
{# 962c83bfcdadc1e5 #}
{% macro _postgres_history_sexes(call) -%}
SELECT
  COUNT(*) > 0 AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)male_respondents(\W|$)' AS has_men
FROM tfr__history_sexes__mixed AS mixed
{%- endmacro %}
{# 864f5010db2882a8 #}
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
{# 8149612414996cbc #}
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
{# 73ef392a9b6b52b8 #}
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
{# a60857bad87b0703 #}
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
{# 08d325fbcd8db20d #}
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
{# 38558ba6abf01b12 #}
{% macro _postgres_history_spells__in_window(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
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
{# def8a15401b18628 #}
{% macro _postgres_history_spells(call) -%}
SELECT
  *
FROM tfr__history_spells__in_window AS in_window
WHERE
  first_month < end_month
{%- endmacro %}
{# bf9ad2651c64cb55 #}
{% macro _postgres_history_guard__observed(call) -%}
SELECT
  COUNT(*) AS spells
FROM tfr__history_spells AS history_spells
WHERE
  end_month > born + 12 * {{ call.sql.min_age }} AND first_month < born + 12 * {{ call.sql.max_age }} + 12
{%- endmacro %}
{# 187e73e300bad16d #}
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
{# fb30f71ecbdf5b91 #}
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
{# f6de10d42eb6554d #}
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
{# a05cb0c851afeeb9 #}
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
{# 180e528b2739b13a #}
{% macro _postgres_history_audit__of_ids(call) -%}
SELECT
  COUNT(DISTINCT woman_id) AS repeated_ids,
  MIN(woman_id) AS repeated_id
FROM tfr__history_audit__repeated AS repeated
WHERE
  NOT is_new_stay
{%- endmacro %}
{# e10697ef90a2f464 #}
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
{# 8c8f05f694094bf4 #}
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
{# f04d09461ea64470 #}
{% macro _postgres_history_audit__of_deliveries(call) -%}
SELECT
  COUNT(*) >= 20 AND AVG(CAST(children AS DOUBLE PRECISION)) > CAST(1.25 AS DOUBLE PRECISION) AS has_many_twins
FROM tfr__history_audit__some_deliveries AS some_deliveries
{%- endmacro %}
{# 804b171ad26e7dac #}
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
{# 0d9ae33bc400efd5 #}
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
{# d7cc1e7b9d115ae8 #}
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
{# 0be6a3a7810c389f #}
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
{# 779c97f15117e3f4 #}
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
{# 74f888c064ba02ff #}
{% macro _postgres_rates_sample_guard__asked(call) -%}
SELECT
  MAX(CASE WHEN first_year IS NULL THEN {{ call.sql.months }} ELSE interviewed - 12 * first_year END) AS months_asked
FROM tfr__history_people AS history_people
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{# 81cf657f240d7261 #}
{% macro _postgres_mothers_guard(call) -%}
SELECT
  CASE
    WHEN has_mothers_only AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)mothers_only(\W|$)'
    THEN '<<mothers_only>>'
  END AS error_finding
FROM tfr__history_audit AS history_audit
{%- endmacro %}
{# b9d75952c7e6f4b3 #}
{% macro _postgres_parity_sample_guard(call) -%}
SELECT
  CASE
    WHEN is_cut AND NOT COALESCE(CAST({{ call.sql.accept }} AS TEXT), '') ~ '(^|\W)cut_histories(\W|$)'
    THEN '<<cut_histories>>' || CAST(listed_births AS TEXT) || '<>' || CAST(reported_births AS TEXT)
  END AS error_finding
FROM tfr__history_audit AS history_audit
{%- endmacro %}
{# b8d759089f638605 #}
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
{# 53706e11ec74b83e #}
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
{# 8e49f6b2b1c37ba7 #}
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
{# fed4219b24ffe211 #}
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
{# 9b9b71a5ce05643b #}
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
{# b3069a69778b6957 #}
{% macro _postgres_history_durations__by_duration(call) -%}
SELECT
  *,
  (generate_series(CAST(CAST(COALESCE(0 + (CAST(((first_month - last_birth) - 0) AS INTEGER) / CAST(1 AS INTEGER)) * 1, 0) AS INT) AS INTEGER), CAST(CAST(COALESCE(0 + (CAST(((end_month - 1 - last_birth) - 0) AS INTEGER) / CAST(1 AS INTEGER)) * 1, 0) AS INT) AS INTEGER), 1)) AS elapsed
FROM tfr__history_episodes AS history_episodes
WHERE
  FALSE
{%- endmacro %}
{# 39117a0a7a04c907 #}
{% macro _postgres_history_durations(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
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
{# 0bd71b23b5fd03d5 #}
{% macro _postgres_history_runs__ends(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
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
{# d41826dce5a7bb20 #}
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
{# 5b19f04b582be050 #}
{% macro _postgres_history_runs__summed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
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
  design_stratum,
  psu,
  cohort,
  parity,
  duration,
  first_triangle
{%- endmacro %}
{# 887f57730eaac90e #}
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
  PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, design_stratum, psu, cohort, parity, duration
  ORDER BY first_triangle ASC
), so_far AS (
  PARTITION BY {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}, design_stratum, psu, cohort, parity, duration
  ORDER BY first_triangle ASC
  ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW
)
{%- endmacro %}
{# b5da5c1ef6a5eaac #}
{% macro _postgres_history_cells__triangles(call) -%}
SELECT
  *,
  (generate_series(CAST(first_triangle AS INTEGER), CAST(CASE WHEN women_present > 0 THEN last_triangle ELSE first_triangle END AS INTEGER), 1)) AS triangle
FROM tfr__history_runs AS history_runs
{%- endmacro %}
{# 146358d85ed180e3 #}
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
{# 1913ceaf8ba42ccf #}
{% macro _postgres_history_cells(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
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
  year,
  age,
  parity,
  duration,
  design_stratum,
  psu
{%- endmacro %}
{# 8e02948de9966129 #}
{% macro _postgres_survey_counts(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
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
{# b0a17299402bfb06 #}
{% macro _postgres_survey_periods__asked(call) -%}
SELECT
  history_audit.*,
  first_year,
  (generate_series(CAST(COALESCE(first_year, 0) AS INTEGER), CAST(CAST(GREATEST(COALESCE(first_year, 0), LEAST(COALESCE(last_year, 1 * GREATEST({{ call.sql.pool_years }}, 1) - 1), 2200)) AS INT) AS INTEGER), CAST(GREATEST({{ call.sql.pool_years }}, 1) AS INT))) AS year
FROM tfr__history_audit AS history_audit
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{# fa842f3d38dbf8e4 #}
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
{# 980b77519ee16654 #}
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
{# 911d07077fe912ef #}
{% macro _postgres_survey_weights(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CAST(SUM(weight * weight) AS DOUBLE PRECISION) / NULLIF((
    SUM(weight)
  ), 0) AS usual_weight
FROM tfr__history_spells AS history_spells
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
{%- endmacro %}
{# c91fadcddcaf0347 #}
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
{# cd4506c0e3fa0e7c #}
{% macro _postgres_history_groups__numbered(call) -%}
SELECT
  *,
  DENSE_RANK() OVER (ORDER BY MD5(COALESCE(design_stratum, '')) ASC, MD5(COALESCE(psu, woman_id)) ASC) AS unit,
  CAST(GREATEST(COALESCE({{ call.sql.replicates }}, CASE WHEN psu IS NULL THEN 100 ELSE 1000 END), 1) AS INT) AS most_groups
FROM tfr__history_sample AS history_sample
{%- endmacro %}
{# bfeba22db7f803ac #}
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
{# 1f75b20655d88693 #}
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
{# 334ec1f1a9d2fa7e #}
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
{# f6f81f81f8db5c4f #}
{% macro _postgres_split_guard(call) -%}
SELECT
  CASE
    WHEN NOT {{ call.sql.months }} IS NULL AND NOT {{ call.sql.years }} IS NULL
    THEN '<<months_and_years>>'
    WHEN NOT {{ call.sql.months }} IS NULL AND {{ call.sql.linked }}
    THEN '<<linked_months>>'
  END AS error_finding
{%- endmacro %}
{# ae4f0207f70e7ee8 #}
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
{# 840ad9165b50f555 #}
{% macro _postgres_history_runs__ends_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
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
{# 71b496e0ad1f44dc #}
{% macro _postgres_history_tallies__observed(call) -%}
SELECT
  *
FROM tfr__history_cells AS history_cells
WHERE
  age BETWEEN {{ call.sql.min_age }} AND {{ call.sql.max_age }}
{%- endmacro %}
{# 225deb99434bb648 #}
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
{# 014072ccac128786 #}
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
{# 3f46d5a8b9a472a7 #}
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
{# 28208d11efdcc2d2 #}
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
{# 8a80faf35670d784 #}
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
{# de0ab6decd3063b8 #}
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
{# af752627142b1669 #}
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
{# a81d007a50bfbaf2 #}
{% macro _postgres_history_durations__by_duration_v2(call) -%}
SELECT
  *,
  (generate_series(CAST(CAST(COALESCE(0 + (CAST(((first_month - last_birth) - 0) AS INTEGER) / CAST(GREATEST({{ call.sql.duration_width }}, 1) AS INTEGER)) * GREATEST({{ call.sql.duration_width }}, 1), 0) AS INT) AS INTEGER), CAST(CAST(COALESCE(0 + (CAST(((end_month - 1 - last_birth) - 0) AS INTEGER) / CAST(GREATEST({{ call.sql.duration_width }}, 1) AS INTEGER)) * GREATEST({{ call.sql.duration_width }}, 1), 0) AS INT) AS INTEGER), GREATEST({{ call.sql.duration_width }}, 1))) AS elapsed
FROM tfr__history_episodes AS history_episodes
WHERE
  NOT {{ call.sql.duration_width }} IS NULL
{%- endmacro %}
{# 11d8989c81a15297 #}
{% macro _postgres_history_durations_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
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
{# 6affc4696ac9890e #}
{% macro _postgres_history_runs__ends_v3(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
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
{# db01cb6d8c2cdefc #}
{% macro _postgres_history_runs__ends_v4(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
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
{# 0e23100e0364f2c0 #}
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
{# 8787acdcb93bedd2 #}
{% macro _postgres_interval_bands(call) -%}
SELECT
  n + 1 AS band,
  CASE
    WHEN CAST(NULLIF(TRIM(SPLIT_PART(CAST({{ call.sql.bands }} AS TEXT), ',', (
      n + 1
    ))), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
    THEN CAST(ROUND(
      CAST(CAST(NULLIF(TRIM(SPLIT_PART(CAST({{ call.sql.bands }} AS TEXT), ',', (
        n + 1
      ))), '') AS TEXT) AS DOUBLE PRECISION)
    ) AS INT)
  END AS first_duration,
  CASE
    WHEN CAST(NULLIF(TRIM(SPLIT_PART(CAST({{ call.sql.bands }} AS TEXT), ',', (
      n + 2
    ))), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
    THEN CAST(ROUND(
      CAST(CAST(NULLIF(TRIM(SPLIT_PART(CAST({{ call.sql.bands }} AS TEXT), ',', (
        n + 2
      ))), '') AS TEXT) AS DOUBLE PRECISION)
    ) AS INT)
  END AS end_duration
FROM tfr__numbers AS numbers
WHERE
  NOT CASE
    WHEN CAST(NULLIF(TRIM(SPLIT_PART(CAST({{ call.sql.bands }} AS TEXT), ',', (
      n + 1
    ))), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
    THEN CAST(ROUND(
      CAST(CAST(NULLIF(TRIM(SPLIT_PART(CAST({{ call.sql.bands }} AS TEXT), ',', (
        n + 1
      ))), '') AS TEXT) AS DOUBLE PRECISION)
    ) AS INT)
  END IS NULL
{%- endmacro %}
{# a1c769d365c15a4f #}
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
      CAST({{ call.sql.bands }} AS TEXT) ~ '^1(, ?[0-9]{1,3}){1,12}$'
      AND MIN(end_duration - first_duration) > 0
      AND MAX(first_duration) <= 360,
      FALSE
    )
    THEN '<<bad_bands>>'
  END AS error_finding
FROM tfr__interval_bands AS interval_bands
{%- endmacro %}
{# 06cfe973bdbe2bd7 #}
{% macro _postgres_interval_grid__age_groups(call) -%}
SELECT
  (generate_series(CAST(CAST({{ call.sql.min_age }} AS INT) AS INTEGER), CAST(CAST(GREATEST({{ call.sql.min_age }}, {{ call.sql.max_age }}) AS INT) AS INTEGER), CAST(GREATEST({{ call.sql.age_width }}, 1) AS INT))) AS age
{%- endmacro %}
{# 5b78aa2f34fa5331 #}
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
{# ce00b9ba141e6213 #}
{% macro _postgres_interval_counts__age_groups(call) -%}
SELECT
  age,
  age_months
FROM tfr__interval_grid AS interval_grid
WHERE
  parity = 0
{%- endmacro %}
{# 05406244bd0da513 #}
{% macro _postgres_interval_labels(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CAST(ROW_NUMBER() OVER (ORDER BY {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}, year ASC) AS INT) AS stratum,
  CASE WHEN is_calendar THEN 12 * year ELSE 0 END AS period_start,
  CASE WHEN is_calendar THEN CAST(12 * (
    year + {{ call.sql.pool_years }}
  ) AS INT) ELSE 99999 END AS period_end,
  period_findings
FROM tfr__survey_weights AS survey_weights
CROSS JOIN tfr__survey_periods AS survey_periods
{%- endmacro %}
{# e4c9b4734de172a8 #}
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
  AND first_month < period_end
  AND end_month > period_start
  AND weight > 0
{%- endmacro %}
{# 96c2a207adc5cf8b #}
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
{# 08d10e842965b684 #}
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
{# c6198afbc99ac182 #}
{% macro _postgres_interval_counts__each_child(call) -%}
SELECT
  in_ages.*,
  (generate_series(CAST(1 AS INTEGER), CAST(children AS INTEGER), 1)) AS child
FROM tfr__interval_counts__in_ages AS in_ages
WHERE
  children > 0 AND age_to = end_month
{%- endmacro %}
{# c4eb917511dbb4c4 #}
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
{# 7d80f9d2041f75d5 #}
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
{# c899cb1083e33a6a #}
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
{# eaed3b0ecfc508a4 #}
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
{# 1984b17295b8cfe8 #}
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
{# 5ddcc8896076b9cb #}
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
{# a2d7b24cb4378c21 #}
{% macro _postgres_history_spells__in_window_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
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
{# 585816e3b61f4510 #}
{% macro _postgres_history_guard_v2(call) -%}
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
{# 5bba5ca49b49c832 #}
{% macro _postgres_survey_guard_v2(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.se }}, '') IN ('taylor', 'jackknife')
    THEN '<<bad_se>>'
    WHEN NOT COALESCE({{ call.sql.age_width }} BETWEEN 1 AND 60 AND MOD({{ call.sql.age_width }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>age_width<>1<>60'
  END AS error_finding
{%- endmacro %}
{# 67cec56838db2158 #}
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
{# 7badd2c4337ff1ff #}
{% macro _postgres_survey_periods__asked_v2(call) -%}
SELECT
  history_audit.*,
  first_year,
  (generate_series(CAST(COALESCE(first_year, 0) AS INTEGER), CAST(CAST(GREATEST(COALESCE(first_year, 0), LEAST(COALESCE(last_year, {{ call.sql.periods }} * GREATEST({{ call.sql.period_years }}, 1) - 1), 2200)) AS INT) AS INTEGER), CAST(GREATEST({{ call.sql.period_years }}, 1) AS INT))) AS year
FROM tfr__history_audit AS history_audit
CROSS JOIN tfr__history_window AS history_window
{%- endmacro %}
{# e721e574ab24d685 #}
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
{# aa53037acc5190e9 #}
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
{# b83072f2ffb95d29 #}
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
{# 5c3cf385f3cfaf25 #}
{% macro _postgres_history_runs__ends_v5(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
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
{# 7f4c704e8325cfdb #}
{% macro _postgres_survey_counts_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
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
{# 7d243860347bef6c #}
{% macro _postgres_survey_strata_v3(call) -%}
SELECT
  COALESCE(design_stratum, '') AS design_stratum,
  COUNT(DISTINCT COALESCE(psu, woman_id)) AS sampled
FROM tfr__history_sample AS history_groups
GROUP BY
  COALESCE(design_stratum, '')
{%- endmacro %}
