{# e4324fbdfadf0152 #}
{% macro _duckdb_population_typed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  0 AS tfr__columns,
  given.tfr__levels AS levels,
  given.tfr__code AS code,
  given.tfr__area AS area,
  CASE
    WHEN {{ call.sql.population_table__year }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.year AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.year AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS year,
  CASE
    WHEN {{ call.sql.population_table__age }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.age AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.age AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS age,
  COALESCE(
    CASE
      WHEN {{ call.sql.population_table__age_width }}
      THEN NULLIF(
        CASE
          WHEN NOT (regexp_matches(typeof(given.age_width), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age_width AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
          WHEN ABS(CAST(given.age_width AS DOUBLE)) < 2147483647
          THEN CAST(FLOOR(CAST(given.age_width AS DOUBLE)) AS INT)
        END,
        -987654321
      )
    END,
    CASE
      WHEN (
        {{ call.sql.population_table__age }}
      )
      AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '\d *- *(\d+) *$', 1), '') AS INT) - CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT) + 1
    END
  ) AS age_width,
  CASE
    WHEN {{ call.sql.population_table__parity }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.parity), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.parity AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.parity AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.parity AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS parity,
  CASE WHEN {{ call.sql.population_table__sex }} THEN CAST(given.sex AS TEXT) ELSE 'f' END AS sex,
  NOT (
    {{ call.sql.population_table__sex }}
  )
  OR (
    REGEXP_MATCHES(
      LOWER(TRIM(CAST(given.sex AS TEXT))),
      '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
    )
  ) AS is_women,
  CASE
    WHEN (
      {{ call.sql.population_table__exposure }}
    )
    AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.exposure AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.population_table__exposure }}
    THEN NULLIF(NULLIF(CAST(given.exposure AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS women,
  NOT given.time_lived IS NULL AS is_lived,
  COALESCE(
    COALESCE(
      CASE
        WHEN CASE
          WHEN NOT (
            {{ call.sql.population_table__year }}
          )
          THEN TRUE
          WHEN (
            {{ call.sql.population_table__year }}
          )
          AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN COALESCE(CAST(given.year AS TEXT) = '-987654321', FALSE)
          ELSE COALESCE(CAST(given.year AS DOUBLE) = -987654321, FALSE)
        END
        THEN '<<lacks_column>>population<>year'
        WHEN CASE
          WHEN NOT (
            {{ call.sql.population_table__age }}
          )
          THEN TRUE
          WHEN (
            {{ call.sql.population_table__age }}
          )
          AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN COALESCE(CAST(given.age AS TEXT) = '-987654321', FALSE)
          ELSE COALESCE(CAST(given.age AS DOUBLE) = -987654321, FALSE)
        END
        THEN '<<lacks_column>>population<>age'
      END,
      COALESCE(
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(
                TRIM(
                  CAST(SPLIT_PART(
                    CASE
                      WHEN (
                        (
                          {{ call.sql.population_table__year }}
                        )
                        AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                      )
                      AND NOT (
                        NOT TRY_CAST(given.year AS DOUBLE) IS NULL
                      )
                      THEN '<<unreadable_value>>the population''s year<>' || CAST(given.year AS TEXT)
                    END,
                    '<>',
                    2
                  ) AS TEXT)
                )
              ),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN CASE
            WHEN (
              (
                {{ call.sql.population_table__year }}
              )
              AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            )
            AND NOT (
              NOT TRY_CAST(given.year AS DOUBLE) IS NULL
            )
            THEN '<<unreadable_value>>the population''s year<>' || CAST(given.year AS TEXT)
          END
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(
                TRIM(
                  CAST(SPLIT_PART(
                    CASE
                      WHEN (
                        (
                          {{ call.sql.population_table__age }}
                        )
                        AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                      )
                      AND NOT (
                        REGEXP_MATCHES(CAST(given.age AS TEXT), '^ *-?\d+(\.\d+|\+| *- *\d*)? *$')
                      )
                      THEN '<<unreadable_value>>the population''s age<>' || CAST(given.age AS TEXT)
                    END,
                    '<>',
                    2
                  ) AS TEXT)
                )
              ),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN CASE
            WHEN (
              (
                {{ call.sql.population_table__age }}
              )
              AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            )
            AND NOT (
              REGEXP_MATCHES(CAST(given.age AS TEXT), '^ *-?\d+(\.\d+|\+| *- *\d*)? *$')
            )
            THEN '<<unreadable_value>>the population''s age<>' || CAST(given.age AS TEXT)
          END
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(
                TRIM(
                  CAST(SPLIT_PART(
                    CASE
                      WHEN (
                        (
                          {{ call.sql.population_table__parity }}
                        )
                        AND NOT (regexp_matches(typeof(given.parity), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                      )
                      AND NOT (
                        REGEXP_MATCHES(CAST(given.parity AS TEXT), '^ *-?\d+(\.0*|\+)? *$')
                      )
                      THEN '<<unreadable_value>>the population''s parity<>' || CAST(given.parity AS TEXT)
                    END,
                    '<>',
                    2
                  ) AS TEXT)
                )
              ),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN CASE
            WHEN (
              (
                {{ call.sql.population_table__parity }}
              )
              AND NOT (regexp_matches(typeof(given.parity), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            )
            AND NOT (
              REGEXP_MATCHES(CAST(given.parity AS TEXT), '^ *-?\d+(\.0*|\+)? *$')
            )
            THEN '<<unreadable_value>>the population''s parity<>' || CAST(given.parity AS TEXT)
          END
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(TRIM(CAST(NULL AS TEXT))),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN NULL
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(TRIM(CAST(NULL AS TEXT))),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN NULL
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(TRIM(CAST(NULL AS TEXT))),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN NULL
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(TRIM(CAST(NULL AS TEXT))),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN NULL
        END
      )
    ),
    CASE
      WHEN CASE
        WHEN NOT (
          {{ call.sql.population_table__exposure }}
        )
        THEN TRUE
        WHEN (
          {{ call.sql.population_table__exposure }}
        )
        AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN COALESCE(CAST(given.exposure AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.exposure AS DOUBLE) = -987654321, FALSE)
      END
      THEN '<<lacks_women>>population<>exposure'
    END,
    CASE
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(
            TRIM(
              CAST(SPLIT_PART(
                CASE
                  WHEN (
                    (
                      {{ call.sql.population_table__exposure }}
                    )
                    AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                  )
                  AND NOT (
                    NOT TRY_CAST(given.exposure AS DOUBLE) IS NULL
                  )
                  THEN '<<unreadable_value>>the population''s exposure<>' || CAST(given.exposure AS TEXT)
                END,
                '<>',
                2
              ) AS TEXT)
            )
          ),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN CASE
        WHEN (
          (
            {{ call.sql.population_table__exposure }}
          )
          AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        )
        AND NOT (
          NOT TRY_CAST(given.exposure AS DOUBLE) IS NULL
        )
        THEN '<<unreadable_value>>the population''s exposure<>' || CAST(given.exposure AS TEXT)
      END
    END
  ) AS error_finding
FROM tfr__population_table AS given
{%- endmacro %}
{# 9236453e0291cf78 #}
{% macro _duckdb_women_in_population(call) -%}
SELECT
  'population' AS source,
  population_typed.*
FROM tfr__population_typed AS population_typed
{%- endmacro %}
{# b8f931dc72d15e14 #}
{% macro _duckdb_women_counts(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  age_width,
  parity,
  sex,
  is_women,
  women,
  is_lived,
  error_finding
FROM tfr__women_in_population AS placed_women
{%- endmacro %}
{# 2ac40936b7400b4c #}
{% macro _duckdb_further_names__first_birth(call) -%}
SELECT
  given.tfr__levels AS levels
FROM tfr__births_table AS given
LIMIT 1
{%- endmacro %}
{# 168aa313aba63ed6 #}
{% macro _duckdb_further_names__first_woman(call) -%}
SELECT
  given.tfr__levels AS levels
FROM tfr__population_table AS given
LIMIT 1
{%- endmacro %}
{# 08d892d97723900e #}
{% macro _duckdb_further_names__listed(call) -%}
SELECT
  'births' AS source,
  UNNEST(STR_SPLIT(levels, '<>')) AS level
FROM tfr__further_names__first_birth AS first_birth
UNION ALL
SELECT
  'population' AS source,
  UNNEST(STR_SPLIT(levels, '<>')) AS level
FROM tfr__further_names__first_woman AS first_woman
{%- endmacro %}
{# 4a45c918e7252460 #}
{% macro _duckdb_further_names__named(call) -%}
SELECT
  SPLIT_PART(level, '=', 1) AS name,
  COUNT(DISTINCT source) = 2
  AND NOT (
    REGEXP_MATCHES(
      LOWER(TRIM(CAST(SPLIT_PART(level, '=', 1) AS TEXT))),
      '^(u?u?id|row[ _]?(id|names?|number)|index|unnamed: 0|column0+|x|tfr[ _][ _]nothing)$'
    )
  ) AS is_shared
FROM tfr__further_names__listed AS listed
WHERE
  level <> ''
GROUP BY
  SPLIT_PART(level, '=', 1)
HAVING
  MIN(source) = 'births'
{%- endmacro %}
{# ce7dbbcda258b793 #}
{% macro _duckdb_further_names(call) -%}
SELECT
  '(' || LISTAGG(
    
      CASE
        WHEN is_shared OR CONTAINS(CAST(NULL AS TEXT), '|' || name || '|')
        THEN REGEXP_REPLACE(name, '[^a-z0-9_]', '[^=]', 'g')
      END,
      '|'
    
    ORDER BY
      name ASC
  ) || ')' AS counted,
  BOOL_OR(
    CAST((
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(name AS TEXT))),
        '^((birth[ _]|pregnancy[ _]|delivery[ _])?outcome([ _]of[ _]pregnancy)?|(birth[ _]|vital[ _]|life[ _]|event[ _]|record[ _])?(status|type|result|event|category)|type[ _]of[ _]birth|(is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death)|(is[ _])?(live[ _]?(birth|born)|born[ _]alive)|restatus)$'
      )
    )
    OR (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(name AS TEXT))),
        '^((is[ _]|mothers?[ _]|usual[ _]|place[ _]of[ _]|country[ _]of[ _])?(non[-]?[ _]?|foreign[ _])?residen(t|ce|cy)([ _]status|[ _]of[ _]mother)?)$'
      )
    )
    OR (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(name AS TEXT))),
        '^((samp|sampl(e|ing)|survey|svy|design|final|person|per|record|rec|case|analysis|an|expansion|p)[ _]?(weight|wgt|wt)[0-9]*|wgt|wt|weights|wtfinl|fexp|factor[ _](de[ _])?expansion|ponderador|hochrechnungsfaktor|(expansion|inflation|raising|weight(ing)?|sampling)[ _]factor)$'
      )
    )
    OR (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(name AS TEXT))),
        '^(u?u?id|case[ _]?id|delivery[ _]id|pregnancy[ _]id|event[ _]id|row[ _]id|serial([ _]no|[ _]number)?)$'
      )
    )
    OR (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(name AS TEXT))),
        '^((registration|reg)[ _]?date|date[ _](of[ _])?registration|date[ _]registered|registered[ _](on|at))$'
      )
    ) AS BOOLEAN)
  ) AS are_telling
FROM tfr__further_names__named AS named
{%- endmacro %}
{# 1f305707c5695674 #}
{% macro _duckdb_births_typed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  0 AS tfr__columns,
  given.tfr__levels AS levels,
  given.tfr__code AS code,
  given.tfr__area AS area,
  CASE
    WHEN NOT known.counted IS NULL
    THEN ('<>' || list_aggregate(list_filter(string_split(given.tfr__levels, '<>'), lambda tfr__level: contains(translate(known.counted, '()', '||'), '|' || regexp_replace(split_part(tfr__level, '=', 1), '[^a-z0-9_]', '[^=]', 'g') || '|')), 'string_agg', '<>'))
  END AS counted_levels,
  CASE
    WHEN known.are_telling
    THEN NULLIF(
      REGEXP_REPLACE(
        given.tfr__levels,
        '(<>' || (
          TRIM(
            '^((birth[ _]|pregnancy[ _]|delivery[ _])?outcome([ _]of[ _]pregnancy)?|(birth[ _]|vital[ _]|life[ _]|event[ _]|record[ _])?(status|type|result|event|category)|type[ _]of[ _]birth|(is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death)|(is[ _])?(live[ _]?(birth|born)|born[ _]alive)|restatus)$',
            '^$'
          )
        ) || '=[^<]*(<[^>][^<]*)*)|<>[^<]*(<[^>][^<]*)*',
        '\1',
        'g'
      ),
      ''
    )
  END AS deciding,
  CASE
    WHEN known.are_telling
    THEN NULLIF(
      REGEXP_REPLACE(
        given.tfr__levels,
        '(<>' || (
          TRIM(
            '^((is[ _]|mothers?[ _]|usual[ _]|place[ _]of[ _]|country[ _]of[ _])?(non[-]?[ _]?|foreign[ _])?residen(t|ce|cy)([ _]status|[ _]of[ _]mother)?)$',
            '^$'
          )
        ) || '=[^<]*(<[^>][^<]*)*)|<>[^<]*(<[^>][^<]*)*',
        '\1',
        'g'
      ),
      ''
    )
  END AS residence,
  CASE
    WHEN known.are_telling
    THEN NULLIF(
      REGEXP_REPLACE(
        given.tfr__levels,
        '(<>' || (
          TRIM(
            '^((samp|sampl(e|ing)|survey|svy|design|final|person|per|record|rec|case|analysis|an|expansion|p)[ _]?(weight|wgt|wt)[0-9]*|wgt|wt|weights|wtfinl|fexp|factor[ _](de[ _])?expansion|ponderador|hochrechnungsfaktor|(expansion|inflation|raising|weight(ing)?|sampling)[ _]factor)$',
            '^$'
          )
        ) || '=[^<]*(<[^>][^<]*)*)|<>[^<]*(<[^>][^<]*)*',
        '\1',
        'g'
      ),
      ''
    )
  END AS other_weight,
  NULLIF(TRIM(CAST(given.birth_id AS TEXT)), '') AS birth_id,
  NULLIF(
    TRIM(
      SPLIT_PART(
        SPLIT_PART(
          CASE
            WHEN known.are_telling
            THEN NULLIF(
              REGEXP_REPLACE(
                given.tfr__levels,
                '(<>' || (
                  TRIM('^(u?u?id|case[ _]?id|delivery[ _]id|pregnancy[ _]id|event[ _]id|row[ _]id|serial([ _]no|[ _]number)?)$', '^$')
                ) || '=[^<]*(<[^>][^<]*)*)|<>[^<]*(<[^>][^<]*)*',
                '\1',
                'g'
              ),
              ''
            )
          END,
          '=',
          2
        ),
        '<>',
        1
      )
    ),
    ''
  ) AS vague_id,
  NULLIF(
    TRIM(
      SPLIT_PART(
        SPLIT_PART(
          CASE
            WHEN known.are_telling
            THEN NULLIF(
              REGEXP_REPLACE(
                given.tfr__levels,
                '(<>' || (
                  TRIM('^((registration|reg)[ _]?date|date[ _](of[ _])?registration|date[ _]registered|registered[ _](on|at))$', '^$')
                ) || '=[^<]*(<[^>][^<]*)*)|<>[^<]*(<[^>][^<]*)*',
                '\1',
                'g'
              ),
              ''
            )
          END,
          '=',
          2
        ),
        '<>',
        1
      )
    ),
    ''
  ) AS registration,
  FALSE AS is_plain,
  {{ call.sql.births_table__births }} AS has_births,
  {{ call.sql.births_table__figure }} AS has_figure,
  given.tfr__figures AS figures,
  (
    {{ call.sql.births_table__rate }}
  ) AND NOT (
    {{ call.sql.births_table__births }}
  ) AS has_rates,
  (
    {{ call.sql.births_table__weight }}
  ) AND COALESCE(CAST(given.weight AS TEXT), '') <> '+1' AS has_weight,
  {{ call.sql.births_table__exposure }} AS has_exposure,
  {{ call.sql.births_table__birth_date }} AS has_birth_date,
  (
    {{ call.sql.births_table__birth_date }}
  ) AND (
    {{ call.sql.births_table__mother_birth_date }}
  ) AS has_dates,
  TRUE AS is_split,
  TRUE AS may_be_registry,
  TRUE AS may_be_other,
  TRUE AS may_decide,
  TRUE AS may_be_late,
  CASE
    WHEN {{ call.sql.births_table__birth_date }}
    THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
  END AS birth_date,
  CAST(given.birth_date AS TEXT) AS birth_time,
  CASE
    WHEN {{ call.sql.births_table__mother_birth_date }}
    THEN CAST((CASE WHEN typeof(given.mother_birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.mother_birth_date AS DATE) END) AS DATE)
  END AS mother_birth_date,
  CASE
    WHEN {{ call.sql.births_table__year }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.year AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.year AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS year,
  CASE
    WHEN {{ call.sql.births_table__quarter }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.quarter), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.quarter AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.quarter AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.quarter AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS quarter,
  CASE
    WHEN {{ call.sql.births_table__month }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.month), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.month AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.month AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS month,
  CASE
    WHEN {{ call.sql.births_table__age }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.age AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.age AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS age,
  COALESCE(
    CASE
      WHEN {{ call.sql.births_table__age_width }}
      THEN NULLIF(
        CASE
          WHEN NOT (regexp_matches(typeof(given.age_width), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age_width AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
          WHEN ABS(CAST(given.age_width AS DOUBLE)) < 2147483647
          THEN CAST(FLOOR(CAST(given.age_width AS DOUBLE)) AS INT)
        END,
        -987654321
      )
    END,
    CASE
      WHEN (
        {{ call.sql.births_table__age }}
      )
      AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '\d *- *(\d+) *$', 1), '') AS INT) - CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT) + 1
    END
  ) AS age_width,
  CASE
    WHEN {{ call.sql.births_table__birth_order }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.birth_order), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.birth_order AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.birth_order AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.birth_order AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS birth_order,
  CASE
    WHEN {{ call.sql.births_table__births }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__births }}
      )
      AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(NULLIF(TRY_CAST(given.births AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      WHEN {{ call.sql.births_table__births }}
      THEN NULLIF(NULLIF(CAST(given.births AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      ELSE CAST(NULL AS DOUBLE)
    END
    WHEN {{ call.sql.births_table__rate }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__rate }}
      )
      AND NOT (regexp_matches(typeof(given.rate), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(NULLIF(TRY_CAST(given.rate AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      WHEN {{ call.sql.births_table__rate }}
      THEN NULLIF(NULLIF(CAST(given.rate AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      ELSE CAST(NULL AS DOUBLE)
    END
    WHEN {{ call.sql.births_table__weight }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__weight }}
      )
      AND NOT (regexp_matches(typeof(given.weight), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(NULLIF(TRY_CAST(given.weight AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      WHEN {{ call.sql.births_table__weight }}
      THEN NULLIF(NULLIF(CAST(given.weight AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      ELSE CAST(NULL AS DOUBLE)
    END
    ELSE 1
  END AS amount,
  CASE
    WHEN (
      {{ call.sql.births_table__figure }}
    )
    AND NOT (regexp_matches(typeof(given.figure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.figure AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.births_table__figure }}
    THEN NULLIF(NULLIF(CAST(given.figure AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS figure,
  CASE
    WHEN (
      {{ call.sql.births_table__squared_weights }}
    )
    AND NOT (regexp_matches(typeof(given.squared_weights), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.squared_weights AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.births_table__squared_weights }}
    THEN NULLIF(NULLIF(CAST(given.squared_weights AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS squared_weights,
  CASE
    WHEN (
      {{ call.sql.births_table__exposure }}
    )
    AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.exposure AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.births_table__exposure }}
    THEN NULLIF(NULLIF(CAST(given.exposure AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS exposure,
  (
    {{ call.sql.births_table__from_survey }}
  ) AND COALESCE(TRY_CAST(given.from_survey AS BOOLEAN), FALSE) AS from_survey,
  CASE
    WHEN {{ call.sql.births_table__covers_from }}
    THEN CAST((CASE WHEN typeof(given.covers_from) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.covers_from AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.covers_from AS DATE) END) AS DATE)
  END AS covers_from,
  CASE
    WHEN {{ call.sql.births_table__covers_to }}
    THEN CAST((CASE WHEN typeof(given.covers_to) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.covers_to AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.covers_to AS DATE) END) AS DATE)
  END AS covers_to,
  CASE
    WHEN (
      (
        {{ call.sql.births_table__figure }}
      )
      AND NOT (regexp_matches(typeof(given.figure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    )
    AND NOT (
      NOT TRY_CAST(given.figure AS DOUBLE) IS NULL
    )
    THEN '<<unreadable_value>>the births'' count<>' || CAST(given.figure AS TEXT)
  END AS figure_finding,
  COALESCE(
    CASE
      WHEN (
        {{ call.sql.births_table__births }}
      )
      AND CASE
        WHEN NOT (
          {{ call.sql.births_table__births }}
        )
        THEN TRUE
        WHEN (
          {{ call.sql.births_table__births }}
        )
        AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN COALESCE(CAST(given.births AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.births AS DOUBLE) = -987654321, FALSE)
      END
      THEN '<<shape_lacks_column>>births'
      WHEN (
        {{ call.sql.births_table__rate }}
      )
      AND CASE
        WHEN NOT (
          {{ call.sql.births_table__rate }}
        )
        THEN TRUE
        WHEN (
          {{ call.sql.births_table__rate }}
        )
        AND NOT (regexp_matches(typeof(given.rate), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN COALESCE(CAST(given.rate AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.rate AS DOUBLE) = -987654321, FALSE)
      END
      THEN '<<shape_lacks_column>>rate'
      WHEN (
        {{ call.sql.births_table__birth_date }}
      )
      AND (
        {{ call.sql.births_table__year }}
      )
      AND CASE
        WHEN NOT (
          {{ call.sql.births_table__year }}
        )
        THEN TRUE
        WHEN (
          {{ call.sql.births_table__year }}
        )
        AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN COALESCE(CAST(given.year AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.year AS DOUBLE) = -987654321, FALSE)
      END
      THEN '<<registry_lacks_year>>'
      WHEN NOT (
        {{ call.sql.births_table__births }}
      ) AND given.tfr__figures = 0 AND NOT given.births IS NULL
      THEN '<<other_shape>>births<>counts'
      WHEN NOT (
        {{ call.sql.births_table__births }}
      )
      AND NOT (
        {{ call.sql.births_table__rate }}
      )
      AND NOT given.rate IS NULL
      THEN '<<other_shape>>rate<>rates'
    END,
    CASE
      WHEN CASE
        WHEN NOT (
          {{ call.sql.births_table__year }}
        )
        THEN TRUE
        WHEN (
          {{ call.sql.births_table__year }}
        )
        AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN COALESCE(CAST(given.year AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.year AS DOUBLE) = -987654321, FALSE)
      END
      AND NOT (
        {{ call.sql.births_table__birth_date }}
      )
      THEN '<<births_lack_year>>'
      WHEN CASE
        WHEN NOT (
          {{ call.sql.births_table__age }}
        )
        THEN TRUE
        WHEN (
          {{ call.sql.births_table__age }}
        )
        AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN COALESCE(CAST(given.age AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.age AS DOUBLE) = -987654321, FALSE)
      END
      AND (
        (
          {{ call.sql.births_table__age }}
        )
        OR NOT (
          (
            {{ call.sql.births_table__birth_date }}
          ) AND (
            {{ call.sql.births_table__mother_birth_date }}
          )
        )
      )
      THEN '<<births_lack_age>>'
    END,
    COALESCE(
      CASE
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(
              TRIM(
                CAST(SPLIT_PART(
                  CASE
                    WHEN (
                      (
                        {{ call.sql.births_table__birth_date }}
                      )
                      AND NOT (regexp_matches(typeof(given.birth_date), '^(DATE|TIMESTAMP)'))
                    )
                    AND NOT given.birth_date IS NULL
                    AND (
                      CASE
                        WHEN {{ call.sql.births_table__birth_date }}
                        THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
                      END IS NULL
                      OR NOT REGEXP_MATCHES(CAST(given.birth_date AS TEXT), '^ *\d{4}-\d\d?-\d')
                    )
                    THEN '<<unreadable_date>>birth_date<>' || CAST(given.birth_date AS TEXT) || '<>' || 'to_date'
                  END,
                  '<>',
                  2
                ) AS TEXT)
              )
            ),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN CASE
          WHEN (
            (
              {{ call.sql.births_table__birth_date }}
            )
            AND NOT (regexp_matches(typeof(given.birth_date), '^(DATE|TIMESTAMP)'))
          )
          AND NOT given.birth_date IS NULL
          AND (
            CASE
              WHEN {{ call.sql.births_table__birth_date }}
              THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
            END IS NULL
            OR NOT REGEXP_MATCHES(CAST(given.birth_date AS TEXT), '^ *\d{4}-\d\d?-\d')
          )
          THEN '<<unreadable_date>>birth_date<>' || CAST(given.birth_date AS TEXT) || '<>' || 'to_date'
        END
      END,
      CASE
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(
              TRIM(
                CAST(SPLIT_PART(
                  CASE
                    WHEN (
                      (
                        {{ call.sql.births_table__mother_birth_date }}
                      )
                      AND NOT (regexp_matches(typeof(given.mother_birth_date), '^(DATE|TIMESTAMP)'))
                    )
                    AND NOT given.mother_birth_date IS NULL
                    AND (
                      CASE
                        WHEN {{ call.sql.births_table__mother_birth_date }}
                        THEN CAST((CASE WHEN typeof(given.mother_birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.mother_birth_date AS DATE) END) AS DATE)
                      END IS NULL
                      OR NOT REGEXP_MATCHES(CAST(given.mother_birth_date AS TEXT), '^ *\d{4}-\d\d?-\d')
                    )
                    THEN '<<unreadable_date>>mother_birth_date<>' || CAST(given.mother_birth_date AS TEXT) || '<>' || 'to_date'
                  END,
                  '<>',
                  2
                ) AS TEXT)
              )
            ),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN CASE
          WHEN (
            (
              {{ call.sql.births_table__mother_birth_date }}
            )
            AND NOT (regexp_matches(typeof(given.mother_birth_date), '^(DATE|TIMESTAMP)'))
          )
          AND NOT given.mother_birth_date IS NULL
          AND (
            CASE
              WHEN {{ call.sql.births_table__mother_birth_date }}
              THEN CAST((CASE WHEN typeof(given.mother_birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.mother_birth_date AS DATE) END) AS DATE)
            END IS NULL
            OR NOT REGEXP_MATCHES(CAST(given.mother_birth_date AS TEXT), '^ *\d{4}-\d\d?-\d')
          )
          THEN '<<unreadable_date>>mother_birth_date<>' || CAST(given.mother_birth_date AS TEXT) || '<>' || 'to_date'
        END
      END,
      CASE
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(
              TRIM(
                CAST(SPLIT_PART(
                  CASE
                    WHEN (
                      (
                        {{ call.sql.births_table__year }}
                      )
                      AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                    )
                    AND NOT (
                      NOT TRY_CAST(given.year AS DOUBLE) IS NULL
                    )
                    THEN '<<unreadable_value>>the births'' year<>' || CAST(given.year AS TEXT)
                  END,
                  '<>',
                  2
                ) AS TEXT)
              )
            ),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN CASE
          WHEN (
            (
              {{ call.sql.births_table__year }}
            )
            AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          )
          AND NOT (
            NOT TRY_CAST(given.year AS DOUBLE) IS NULL
          )
          THEN '<<unreadable_value>>the births'' year<>' || CAST(given.year AS TEXT)
        END
      END,
      CASE
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(
              TRIM(
                CAST(SPLIT_PART(
                  CASE
                    WHEN (
                      (
                        {{ call.sql.births_table__age }}
                      )
                      AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                    )
                    AND NOT (
                      REGEXP_MATCHES(CAST(given.age AS TEXT), '^ *-?\d+(\.\d+|\+| *- *\d*)? *$')
                    )
                    THEN '<<unreadable_value>>the births'' age<>' || CAST(given.age AS TEXT)
                  END,
                  '<>',
                  2
                ) AS TEXT)
              )
            ),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN CASE
          WHEN (
            (
              {{ call.sql.births_table__age }}
            )
            AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          )
          AND NOT (
            REGEXP_MATCHES(CAST(given.age AS TEXT), '^ *-?\d+(\.\d+|\+| *- *\d*)? *$')
          )
          THEN '<<unreadable_value>>the births'' age<>' || CAST(given.age AS TEXT)
        END
      END,
      CASE
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(
              TRIM(
                CAST(SPLIT_PART(
                  CASE
                    WHEN (
                      (
                        {{ call.sql.births_table__birth_order }}
                      )
                      AND NOT (regexp_matches(typeof(given.birth_order), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                    )
                    AND NOT (
                      REGEXP_MATCHES(CAST(given.birth_order AS TEXT), '^ *-?\d+(\.0*|\+)? *$')
                    )
                    THEN '<<unreadable_value>>birth_order<>' || CAST(given.birth_order AS TEXT)
                  END,
                  '<>',
                  2
                ) AS TEXT)
              )
            ),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN CASE
          WHEN (
            (
              {{ call.sql.births_table__birth_order }}
            )
            AND NOT (regexp_matches(typeof(given.birth_order), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          )
          AND NOT (
            REGEXP_MATCHES(CAST(given.birth_order AS TEXT), '^ *-?\d+(\.0*|\+)? *$')
          )
          THEN '<<unreadable_value>>birth_order<>' || CAST(given.birth_order AS TEXT)
        END
      END,
      CASE
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(
              TRIM(
                CAST(SPLIT_PART(
                  CASE
                    WHEN {{ call.sql.births_table__births }}
                    THEN CASE
                      WHEN (
                        (
                          {{ call.sql.births_table__births }}
                        )
                        AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                      )
                      AND NOT (
                        NOT TRY_CAST(given.births AS DOUBLE) IS NULL
                      )
                      THEN '<<unreadable_value>>births<>' || CAST(given.births AS TEXT)
                    END
                    WHEN {{ call.sql.births_table__rate }}
                    THEN CASE
                      WHEN (
                        (
                          {{ call.sql.births_table__rate }}
                        )
                        AND NOT (regexp_matches(typeof(given.rate), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                      )
                      AND NOT (
                        NOT TRY_CAST(given.rate AS DOUBLE) IS NULL
                      )
                      THEN '<<unreadable_value>>rate<>' || CAST(given.rate AS TEXT)
                    END
                    ELSE CASE
                      WHEN (
                        (
                          {{ call.sql.births_table__weight }}
                        )
                        AND NOT (regexp_matches(typeof(given.weight), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                      )
                      AND NOT (
                        NOT TRY_CAST(given.weight AS DOUBLE) IS NULL
                      )
                      THEN '<<unreadable_value>>weight<>' || CAST(given.weight AS TEXT)
                    END
                  END,
                  '<>',
                  2
                ) AS TEXT)
              )
            ),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN CASE
          WHEN {{ call.sql.births_table__births }}
          THEN CASE
            WHEN (
              (
                {{ call.sql.births_table__births }}
              )
              AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            )
            AND NOT (
              NOT TRY_CAST(given.births AS DOUBLE) IS NULL
            )
            THEN '<<unreadable_value>>births<>' || CAST(given.births AS TEXT)
          END
          WHEN {{ call.sql.births_table__rate }}
          THEN CASE
            WHEN (
              (
                {{ call.sql.births_table__rate }}
              )
              AND NOT (regexp_matches(typeof(given.rate), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            )
            AND NOT (
              NOT TRY_CAST(given.rate AS DOUBLE) IS NULL
            )
            THEN '<<unreadable_value>>rate<>' || CAST(given.rate AS TEXT)
          END
          ELSE CASE
            WHEN (
              (
                {{ call.sql.births_table__weight }}
              )
              AND NOT (regexp_matches(typeof(given.weight), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            )
            AND NOT (
              NOT TRY_CAST(given.weight AS DOUBLE) IS NULL
            )
            THEN '<<unreadable_value>>weight<>' || CAST(given.weight AS TEXT)
          END
        END
      END,
      CASE
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(
              TRIM(
                CAST(SPLIT_PART(
                  CASE
                    WHEN (
                      (
                        {{ call.sql.births_table__exposure }}
                      )
                      AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                    )
                    AND NOT (
                      NOT TRY_CAST(given.exposure AS DOUBLE) IS NULL
                    )
                    THEN '<<unreadable_value>>exposure<>' || CAST(given.exposure AS TEXT)
                  END,
                  '<>',
                  2
                ) AS TEXT)
              )
            ),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN CASE
          WHEN (
            (
              {{ call.sql.births_table__exposure }}
            )
            AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          )
          AND NOT (
            NOT TRY_CAST(given.exposure AS DOUBLE) IS NULL
          )
          THEN '<<unreadable_value>>exposure<>' || CAST(given.exposure AS TEXT)
        END
      END
    )
  ) AS error_finding
FROM tfr__births_table AS given
CROSS JOIN tfr__further_names AS known
{%- endmacro %}
{# ee06e7f6954a5549 #}
{% macro _duckdb_birth_rows(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  counted_levels,
  birth_id,
  NULLIF(TRIM(CAST(vague_id AS TEXT)), '') AS vague_id,
  registration,
  is_plain,
  has_births,
  has_figure,
  figures,
  has_rates,
  has_weight,
  has_exposure,
  has_birth_date,
  has_dates,
  from_survey,
  birth_date,
  birth_time,
  mother_birth_date,
  year AS given_year,
  age AS given_age,
  quarter,
  month,
  COALESCE(CAST(YEAR(birth_date) AS INT), year) AS year,
  1 AS part,
  COALESCE(
    CAST((
      (
        4 * (
          CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)
        ) + 14610008
      ) // 1461 - CASE
        WHEN (
          4 * (
            CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)
          ) + 14610008
        ) % 1461 <= 16
        THEN 10000 + (
          CAST(DAY(CAST(birth_date AS DATE)) - DAY(CAST(mother_birth_date AS DATE)) + 31 AS BIGINT) % 31 // 16
        )
        ELSE 10000
      END
    ) AS INT),
    age
  ) AS age,
  age_width,
  birth_order,
  amount,
  figure,
  squared_weights,
  exposure,
  COALESCE(
    birth_date,
    covers_from,
    MAKE_DATE(
      CASE WHEN year BETWEEN 1 AND 2500 THEN year END,
      CASE WHEN COALESCE(month, 3 * quarter - 2) BETWEEN 1 AND 12 THEN COALESCE(month, 3 * quarter - 2) END,
      1
    )
  ) AS covers_from,
  COALESCE(
    birth_date,
    covers_to,
    MAKE_DATE(
      CASE WHEN year BETWEEN 1 AND 2500 THEN year END,
      CASE WHEN COALESCE(month, 3 * quarter) BETWEEN 1 AND 12 THEN COALESCE(month, 3 * quarter) END,
      28
    )
  ) AS covers_to,
  figure_finding,
  error_finding
FROM tfr__births_typed AS births_as_of
WHERE
  deciding IS NULL
  OR NOT COALESCE(
    NOT REGEXP_MATCHES('', '(^|\W)who_counts(\W|$)')
    AND (
      (
        REGEXP_MATCHES(
          LOWER(deciding),
          (
            '<>' || (
              TRIM(
                '^((birth[ _]|pregnancy[ _]|delivery[ _])?outcome([ _]of[ _]pregnancy)?|(birth[ _]|vital[ _]|life[ _]|event[ _]|record[ _])?(status|type|result|event|category)|type[ _]of[ _]birth|(is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death)|(is[ _])?(live[ _]?(birth|born)|born[ _]alive)|restatus)$',
                '^$'
              )
            ) || '= *' || (
              TRIM(
                '^(still[-_ ]?(births?|born)?|sb|cancell?ed|annulled|void(ed)?|deleted|(born )?dead at birth|born dead|(late |early )?fo?etal[-_ ](deaths?|loss)|miscarriages?|((spontaneous|induced)[_ ])?abortions?|terminations?|tot(geboren|geburt)|mort[- ]née?s?|(nacido muerto|mortinato|natimorto|nato morto))$',
                '^$'
              )
            ) || ' *(<>|$)'
          )
        )
      )
      OR (
        NOT (
          has_births OR has_rates
        )
        AND (
          REGEXP_MATCHES(
            LOWER(deciding),
            (
              '<>' || (
                TRIM('^((is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death))$', '^$')
              ) || '= *' || (
                TRIM('^(1([.]0)?|true|yes|y)$', '^$')
              ) || ' *(<>|$)'
            )
          )
        )
      )
      OR (
        NOT (
          has_births OR has_rates
        )
        AND (
          REGEXP_MATCHES(
            LOWER(deciding),
            (
              '<>' || (
                TRIM('^((is[ _])?(live[ _]?(birth|born)|born[ _]alive))$', '^$')
              ) || '= *' || (
                TRIM('^(0([.]0)?|false|no|n)$', '^$')
              ) || ' *(<>|$)'
            )
          )
        )
      )
    ),
    FALSE
  )
{%- endmacro %}
{# 2e7ad70bd2f43ebd #}
{% macro _duckdb_figure_verdict__summed(call) -%}
SELECT
  COUNT(*) AS row_count,
  COUNT(DISTINCT CONCAT_WS('<>', covers_from, mother_birth_date, birth_id, levels)) AS kinds,
  4 * COUNT(*) <= MAX(COUNT(*)) OVER (PARTITION BY year) AND age BETWEEN 8 AND 69 AS is_sparse,
  SUM(figure) AS total,
  MIN(figure) AS lowest,
  MAX(figure) AS highest,
  COUNT(birth_id) AS ids,
  MAX(figures) AS candidates
FROM tfr__birth_rows AS birth_rows
WHERE
  has_figure
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  birth_order
{%- endmacro %}
{# 9a710369d54e16c8 #}
{% macro _duckdb_figure_verdict__whole(call) -%}
SELECT
  SUM(row_count) >= 3
  AND MAX(highest) - MIN(lowest) + 1 = SUM(row_count)
  AND 2 * SUM(total) = SUM(row_count) * (
    MIN(lowest) + MAX(highest)
  ) AS is_run,
  BOOL_OR(CAST(COALESCE(is_sparse, FALSE) AS BOOLEAN)) AS has_sparse,
  2 * SUM(kinds) < SUM(row_count) AS has_repeats,
  SUM(total) / SUM(row_count) AS mean,
  SUM(CASE WHEN is_sparse THEN total END) / SUM(CASE WHEN is_sparse THEN row_count END) AS sparse_mean,
  SUM(ids) > 0 AS has_ids,
  MAX(candidates) AS candidates
FROM tfr__figure_verdict__summed AS summed
{%- endmacro %}
{# dcadde911837dc18 #}
{% macro _duckdb_figure_verdict__weighed(call) -%}
SELECT
  candidates,
  has_sparse
  AND mean > 1
  AND (
    has_ids OR (
      mean > 1 AND mean < 1.1
    ) OR NOT (
      sparse_mean - 1 <= (
        mean - 1
      ) / 2
    )
  ) AS may_describe,
  NOT COALESCE(is_run, FALSE)
  AND (
    NOT has_sparse OR (
      sparse_mean <= GREATEST(2, mean / 4)
    )
  )
  AND NOT (
    has_sparse AND has_repeats AND (
      mean > 1 AND mean < 1.1
    )
  ) AS is_count
FROM tfr__figure_verdict__whole AS whole
{%- endmacro %}
{# 3a95050525221cff #}
{% macro _duckdb_figure_verdict(call) -%}
SELECT
  COALESCE(is_count, FALSE) AS is_count,
  COALESCE(is_count AND (
    candidates > 1 OR may_describe
  ), FALSE) AS is_doubtful
FROM tfr__figure_verdict__weighed AS weighed
{%- endmacro %}
{# bf546c5bf02d4f8b #}
{% macro _duckdb_birth_amounts(call) -%}
SELECT
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  given.levels,
  given.counted_levels,
  given.registration,
  given.has_births OR (
    given.has_figure AND verdict.is_count
  ) AS has_counts,
  given.has_births OR given.has_figure OR given.has_rates AS may_be_table,
  given.has_rates,
  given.has_exposure,
  given.has_dates,
  given.from_survey,
  given.birth_id,
  given.birth_date,
  given.mother_birth_date,
  given.given_year,
  given.quarter,
  given.month,
  given.year,
  given.part,
  given.age,
  given.age_width,
  given.birth_order,
  CASE WHEN given.has_figure AND verdict.is_count THEN given.figure ELSE given.amount END AS amount,
  given.squared_weights,
  given.exposure,
  given.covers_from,
  given.covers_to,
  COALESCE(
    given.error_finding,
    CASE
      WHEN given.has_figure AND verdict.is_doubtful
      THEN '<<doubtful_count>>'
      WHEN given.has_figure AND verdict.is_count
      THEN CASE
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(TRIM(CAST(SPLIT_PART(given.figure_finding, '<>', 2) AS TEXT))),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN given.figure_finding
      END
    END
  ) AS error_finding
FROM tfr__birth_rows AS given
CROSS JOIN tfr__figure_verdict AS verdict
{%- endmacro %}
{# 737f08858c8095e6 #}
{% macro _duckdb_given_counts(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN has_counts THEN levels END AS levels,
  year,
  part,
  age,
  age_width,
  birth_order,
  FALSE AS is_registry,
  has_rates,
  has_exposure AND NOT has_rates AND NOT (
    NOT {{ call.sql.population }} IS NULL
  ) AS has_exposure,
  from_survey,
  amount,
  amount AS least_amount,
  COALESCE(squared_weights, amount) AS squares,
  exposure,
  covers_from,
  covers_to,
  CASE
    WHEN covers_from <= covers_to AND EXTRACT(YEAR FROM covers_from) = EXTRACT(YEAR FROM covers_to)
    THEN (
      1 << CAST(EXTRACT(MONTH FROM covers_to) AS INT)
    ) - (
      1 << (
        CAST(EXTRACT(MONTH FROM covers_from) AS INT) - 1
      )
    )
  END AS months,
  1 AS row_count,
  error_finding
FROM tfr__birth_amounts AS birth_amounts
WHERE
  may_be_table AND (
    has_counts OR has_rates
  )
{%- endmacro %}
{# c7dea0b6b69b804f #}
{% macro _duckdb_identified_births(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(year, 0) AS year,
  COALESCE(birth_id, vague_id) AS any_id,
  birth_id IS NULL AS is_vague,
  CONCAT_WS('<>', birth_time, mother_birth_date, given_year, part, covers_from, age, birth_order, amount, figure) || COALESCE(levels, '') AS whole_row
FROM tfr__birth_rows AS birth_rows
WHERE
  NOT COALESCE(birth_id, vague_id) IS NULL
  AND NOT (
    has_births OR has_rates OR REGEXP_MATCHES('', '(^|\W)repeated_ids(\W|$)')
  )
{%- endmacro %}
{# 47296ca086a570e1 #}
{% macro _duckdb_repeated_births__tallied(call) -%}
SELECT
  CASE WHEN COUNT(*) > 1 THEN any_id END AS birth_id,
  COUNT(*) AS row_count
FROM tfr__identified_births AS identified_births
GROUP BY
  any_id
{%- endmacro %}
{# 84c86e3438a7c7ef #}
{% macro _duckdb_repeated_births__repeated(call) -%}
SELECT
  birth_id,
  1.0 * SUM(CASE WHEN NOT birth_id IS NULL THEN SUM(row_count) END) OVER () / SUM(SUM(row_count)) OVER () AS repeated_share
FROM tfr__repeated_births__tallied AS tallied
GROUP BY
  birth_id
{%- endmacro %}
{# 6ff5c286df7bc0dc #}
{% macro _duckdb_repeated_births__versions(call) -%}
SELECT
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  given.year,
  repeated.birth_id,
  BOOL_OR(CAST(given.is_vague AS BOOLEAN)) AS is_vague,
  COUNT(*) AS copies,
  REGEXP_MATCHES(
    LOWER(given.whole_row),
    (
      '<>' || (
        TRIM('^(d?plural(ity)?|(is[ _])?(twins?|multiple)([ _]birth)?|multiplicity)$', '^$')
      ) || '= *' || (
        TRIM('^([2-9]([.]0)?|true|yes|y|twins?|triplets?|multiple)$', '^$')
      ) || ' *(<>|$)'
    )
  ) AS is_twin,
  MAX(repeated.repeated_share) AS repeated_share
FROM tfr__identified_births AS given
INNER JOIN tfr__repeated_births__repeated AS repeated
  ON given.any_id = repeated.birth_id
GROUP BY
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  given.year,
  repeated.birth_id,
  given.whole_row
{%- endmacro %}
{# b247a75565787f0b #}
{% macro _duckdb_repeated_births__placed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  birth_id,
  BOOL_OR(CAST(is_vague AS BOOLEAN)) AS is_vague,
  COUNT(*) AS versions,
  MAX(copies) AS copies,
  BOOL_AND(CAST(BOOL_AND(CAST(is_twin OR copies = 1 AS BOOLEAN)) AS BOOLEAN)) OVER () AS are_twins,
  COUNT(*) OVER (PARTITION BY birth_id) > 1 AND MAX(repeated_share) < 0.05 AS has_moved,
  DENSE_RANK() OVER (ORDER BY birth_id ASC) AS id_number
FROM tfr__repeated_births__versions AS versions
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  birth_id
{%- endmacro %}
{# cf9c69f3f9371503 #}
{% macro _duckdb_repeated_births__judged(call) -%}
SELECT
  *,
  (
    AVG(versions) OVER ()
  ) > 3 AND (
    is_vague OR (
      MAX(id_number) OVER ()
    ) <= 30
  ) AS is_code
FROM tfr__repeated_births__placed AS placed
{%- endmacro %}
{# 932cc9b1f64b2404 #}
{% macro _duckdb_repeated_births(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  birth_id,
  CASE WHEN versions = 1 THEN copies ELSE 1 END AS copies,
  CASE
    WHEN is_vague
    THEN '<<vague_ids>>' || CAST(birth_id AS TEXT)
    WHEN versions > 1 OR has_moved
    THEN '<<conflicting_ids>>' || CAST(birth_id AS TEXT)
    WHEN are_twins
    THEN '<<twins_share_ids>>' || CAST(birth_id AS TEXT)
  END AS error_finding
FROM tfr__repeated_births__judged AS judged
WHERE
  NOT is_code AND (
    versions > 1 OR copies > 1 OR (
      has_moved AND NOT is_vague
    )
  )
{%- endmacro %}
{# e017e490a9736355 #}
{% macro _duckdb_repeat_guard(call) -%}
SELECT
  error_finding
FROM tfr__repeated_births AS repeated_births
{%- endmacro %}
{# 08bfb90ef06eecf7 #}
{% macro _duckdb_uncounted_guard__first_row(call) -%}
SELECT
  levels,
  has_exposure,
  has_births OR has_rates OR has_weight OR NOT birth_date IS NULL AS is_settled
FROM tfr__birth_rows AS birth_rows
LIMIT 1
{%- endmacro %}
{# 368e6abbf6ec9e3a #}
{% macro _duckdb_checked_registry(call) -%}
SELECT
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  given.counted_levels AS levels,
  given.year,
  given.part,
  given.age,
  given.age_width,
  given.birth_order,
  BOOL_OR(CAST(given.from_survey AS BOOLEAN)) AS from_survey,
  CASE WHEN COUNT(given.amount) = COUNT(*) THEN SUM(given.amount) END / COALESCE(repeated.copies, 1) AS amount,
  MIN(given.amount) AS least_amount,
  SUM(given.amount * given.amount) / COALESCE(repeated.copies, 1) AS squares,
  MIN(given.covers_from) AS covers_from,
  MAX(given.covers_to) AS covers_to,
  BIT_OR(
    CASE
      WHEN given.covers_from <= given.covers_to
      AND EXTRACT(YEAR FROM given.covers_from) = EXTRACT(YEAR FROM given.covers_to)
      THEN (
        1 << CAST(EXTRACT(MONTH FROM given.covers_to) AS INT)
      ) - (
        1 << (
          CAST(EXTRACT(MONTH FROM given.covers_from) AS INT) - 1
        )
      )
    END
  ) AS months,
  COUNT(*) // COALESCE(repeated.copies, 1) AS row_count,
  given.error_finding
FROM tfr__birth_rows AS given
CROSS JOIN tfr__figure_verdict AS verdict
LEFT JOIN tfr__repeated_births AS repeated
  ON given.birth_id = repeated.birth_id
  AND COALESCE(given.year, 0) = repeated.year
  AND {% for n in call.strata %}given.strata_{{ n }} IS NOT DISTINCT FROM repeated.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  NOT (
    given.is_plain OR given.has_births OR given.has_rates
  ) AND NOT verdict.is_count
GROUP BY
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  given.counted_levels,
  given.year,
  given.part,
  given.age,
  given.age_width,
  given.birth_order,
  given.error_finding,
  repeated.copies
{%- endmacro %}
{# c20e66fabd790b7c #}
{% macro _duckdb_registry_counts(call) -%}
SELECT
  *
FROM tfr__checked_registry AS checked_registry
{%- endmacro %}
{# 60d620b40d6942b3 #}
{% macro _duckdb_uncounted_guard__by_age(call) -%}
SELECT
  age,
  SUM(row_count) AS size,
  MAX(row_count) AS fullest
FROM tfr__registry_counts AS registry_counts
WHERE
  NOT age IS NULL
GROUP BY
  age
{%- endmacro %}
{# e5af782980446620 #}
{% macro _duckdb_uncounted_guard__by_size(call) -%}
SELECT
  size,
  COUNT(*) AS ages,
  MAX(fullest) AS fullest,
  BOOL_AND(CAST(age % 5 = 0 AS BOOLEAN)) AS in_fives,
  size = MAX(size) OVER () AS is_largest
FROM tfr__uncounted_guard__by_age AS by_age
GROUP BY
  size
{%- endmacro %}
{# c75a645d8f66e37d #}
{% macro _duckdb_uncounted_guard__shape(call) -%}
SELECT
  SUM(ages) >= 6
  AND MAX(ages) >= 0.9 * SUM(ages)
  AND (
    SUM(size * ages) >= 20 OR BOOL_AND(CAST(in_fives AS BOOLEAN))
  ) AS is_even,
  BOOL_OR(CAST(is_largest AND size > 1 AND ages >= CASE WHEN size >= 10 THEN 4 ELSE 10 END AS BOOLEAN)) AS has_plateau,
  MAX(fullest) = 1 AS has_unique_keys
FROM tfr__uncounted_guard__by_size AS by_size
{%- endmacro %}
{# c2f99629bed0b717 #}
{% macro _duckdb_uncounted_guard(call) -%}
SELECT
  CASE
    WHEN first_row.has_exposure
    THEN '<<women_as_births>>'
    WHEN (
      shape.is_even OR shape.has_plateau
    ) AND (
      NOT first_row.levels IS NULL OR shape.has_unique_keys
    )
    THEN '<<uncounted_rows>>' || CAST(COALESCE(REPLACE(SUBSTRING(REGEXP_REPLACE(first_row.levels, '=[^<]*(<[^>][^<]*)*', '', 'g'), 3), '<>', ', '), 'none') AS TEXT)
  END AS error_finding
FROM tfr__uncounted_guard__first_row AS first_row
CROSS JOIN tfr__uncounted_guard__shape AS shape
WHERE
  NOT first_row.is_settled AND NOT REGEXP_MATCHES('', '(^|\W)uncounted_rows(\W|$)')
{%- endmacro %}
{# 9c1e74cf94b0108e #}
{% macro _duckdb_placeholder_guard__by_age(call) -%}
SELECT
  SUM(row_count) AS births,
  SUM(SUM(row_count)) OVER (PARTITION BY year) AS of_year,
  COALESCE(MAX(SUM(row_count)) OVER (PARTITION BY year ORDER BY age ASC RANGE BETWEEN 2 PRECEDING AND 2 PRECEDING), 0) AS younger,
  COALESCE(MAX(SUM(row_count)) OVER (PARTITION BY year ORDER BY age ASC RANGE BETWEEN 2 FOLLOWING AND 2 FOLLOWING), 0) AS older
FROM tfr__registry_counts AS registry_counts
WHERE
  age BETWEEN 8 AND 69
GROUP BY
  year,
  age
{%- endmacro %}
{# e425b23ef4d6c451 #}
{% macro _duckdb_mothers_dates(call) -%}
SELECT
  birth_date,
  mother_birth_date
FROM tfr__birth_rows AS birth_rows
WHERE
  has_dates AND NOT (
    has_births OR has_rates
  )
{%- endmacro %}
{# 16108fc6aec3dd5e #}
{% macro _duckdb_placeholder_guard__by_date(call) -%}
SELECT
  YEAR(birth_date) AS year,
  mother_birth_date,
  COUNT(*) AS births,
  ROW_NUMBER() OVER (PARTITION BY YEAR(birth_date) ORDER BY COUNT(*) DESC) AS place
FROM tfr__mothers_dates AS mothers_dates
WHERE
  NOT REGEXP_MATCHES('', '(^|\W)placeholder_date(\W|$)')
  AND (
    (
      4 * (
        CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)
      ) + 14610008
    ) // 1461 - CASE
      WHEN (
        4 * (
          CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)
        ) + 14610008
      ) % 1461 <= 16
      THEN 10000 + (
        CAST(DAY(CAST(birth_date AS DATE)) - DAY(CAST(mother_birth_date AS DATE)) + 31 AS BIGINT) % 31 // 16
      )
      ELSE 10000
    END
  ) BETWEEN 8 AND 69
  AND (
    SELECT
      BOOL_OR(
        CAST((
          by_age.births >= 3
          AND by_age.births > 1.15 * (
            (
              by_age.younger + by_age.older
            ) / 2
          ) + 2 * SQRT((
            (
              by_age.younger + by_age.older
            ) / 2
          ))
          AND by_age.births - (
            (
              by_age.younger + by_age.older
            ) / 2
          ) > 0.001 * by_age.of_year
        ) AS BOOLEAN)
      )
    FROM tfr__placeholder_guard__by_age AS by_age
  )
GROUP BY
  YEAR(birth_date),
  mother_birth_date
{%- endmacro %}
{# 1ff03d17b2630459 #}
{% macro _duckdb_placeholder_guard(call) -%}
SELECT
  '<<placeholder_date>>' || CAST(MAX(CASE WHEN place = 1 THEN mother_birth_date END) AS TEXT) || '<>' || CAST(MAX(births) AS TEXT) || '<>' || CAST(year AS TEXT) AS error_finding
FROM tfr__placeholder_guard__by_date AS by_date
WHERE
  place IN (1, 10)
GROUP BY
  year
HAVING
  (
    (
      MAX(births)
    ) > 5 * (
      MIN(births)
    )
  )
{%- endmacro %}
{# 5b7ae574dfa509d6 #}
{% macro _duckdb_asked_registry__asked(call) -%}
SELECT
  MIN(error_finding) AS error_finding
FROM (
  SELECT
    error_finding
  FROM tfr__repeat_guard AS repeat_guard
  UNION ALL
  SELECT
    error_finding
  FROM tfr__uncounted_guard AS uncounted_guard
  UNION ALL
  SELECT
    error_finding
  FROM tfr__placeholder_guard AS placeholder_guard
) AS found
{%- endmacro %}
{# 3a3f2e7397c688db #}
{% macro _duckdb_asked_registry(call) -%}
SELECT
  {% for n in call.strata %}counted.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  counted.levels,
  counted.year,
  counted.part,
  counted.age,
  counted.age_width,
  counted.birth_order,
  TRUE AS is_registry,
  FALSE AS has_rates,
  FALSE AS has_exposure,
  counted.from_survey,
  counted.amount,
  counted.least_amount,
  counted.squares,
  CAST(NULL AS DOUBLE) AS exposure,
  counted.covers_from,
  counted.covers_to,
  counted.months,
  counted.row_count,
  COALESCE(counted.error_finding, asked.error_finding) AS error_finding
FROM tfr__registry_counts AS counted
CROSS JOIN tfr__asked_registry__asked AS asked
{%- endmacro %}
{# 149d19f73af6557a #}
{% macro _duckdb_either_counts(call) -%}
SELECT
  *
FROM tfr__given_counts AS given_counts
UNION ALL
SELECT
  *
FROM tfr__asked_registry AS asked_registry
{%- endmacro %}
{# 093be1b5f28b0c3d #}
{% macro _duckdb_who_counts_guard__listed(call) -%}
SELECT
  has_births OR has_rates AS is_table,
  counted_levels,
  LOWER(
    CONCAT_WS('', deciding, residence, CASE WHEN NOT (
      has_weight OR has_births OR has_rates
    ) THEN other_weight END)
  ) AS levels,
  COUNT(*) AS row_count
FROM tfr__births_typed AS births_typed
WHERE
  NOT COALESCE(deciding, residence, other_weight) IS NULL
GROUP BY
  1,
  2,
  3
{%- endmacro %}
{# 8e2831c3c575e283 #}
{% macro _duckdb_who_counts_guard__parted(call) -%}
SELECT
  is_table,
  counted_levels,
  row_count,
  UNNEST(STR_SPLIT(levels, '<>')) AS level
FROM tfr__who_counts_guard__listed AS listed
{%- endmacro %}
{# 692b46585572008f #}
{% macro _duckdb_who_counts_guard__named(call) -%}
SELECT
  is_table,
  row_count,
  SPLIT_PART(level, '=', 1) AS name,
  TRIM((
    SUBSTRING(level, LENGTH(SPLIT_PART(level, '=', 1)) + 2)
  )) AS label,
  REGEXP_MATCHES(
    LOWER(TRIM(CAST((
      SUBSTRING(level, LENGTH(SPLIT_PART(level, '=', 1)) + 2)
    ) AS TEXT))),
    '^(1([.]0)?|true|yes|y)$'
  ) AS is_yes,
  REGEXP_MATCHES(
    LOWER(TRIM(CAST((
      SUBSTRING(level, LENGTH(SPLIT_PART(level, '=', 1)) + 2)
    ) AS TEXT))),
    '^(0([.]0)?|false|no|n)$'
  ) AS is_no,
  (
    REGEXP_MATCHES(
      LOWER(TRIM(CAST((
        SUBSTRING(level, LENGTH(SPLIT_PART(level, '=', 1)) + 2)
      ) AS TEXT))),
      '^(live[-_ ]?(births?|born)?|lb|(born )?alive|living|lebend(geboren|geburt)?|(née? )?vivante?|(nacido |nascido |nato )?vivo)$'
    )
  )
  OR (
    REGEXP_MATCHES(
      LOWER(TRIM(CAST((
        SUBSTRING(level, LENGTH(SPLIT_PART(level, '=', 1)) + 2)
      ) AS TEXT))),
      '^(still[-_ ]?(births?|born)?|sb|cancell?ed|annulled|void(ed)?|deleted|(born )?dead at birth|born dead|(late |early )?fo?etal[-_ ](deaths?|loss)|miscarriages?|((spontaneous|induced)[_ ])?abortions?|terminations?|tot(geboren|geburt)|mort[- ]née?s?|(nacido muerto|mortinato|natimorto|nato morto))$'
    )
  ) AS is_outcome
FROM tfr__who_counts_guard__parted AS parted
WHERE
  NOT (
    REGEXP_MATCHES(
      LOWER(TRIM(CAST((
        SUBSTRING(level, LENGTH(SPLIT_PART(level, '=', 1)) + 2)
      ) AS TEXT))),
      '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
    )
  )
  AND NOT CONTAINS(COALESCE(counted_levels, ''), '<>' || SPLIT_PART(level, '=', 1) || '=')
{%- endmacro %}
{# 08036002fe9d2877 #}
{% macro _duckdb_who_counts_guard__judged(call) -%}
SELECT
  CASE
    WHEN REGEXP_MATCHES(
      LOWER(TRIM(CAST(name AS TEXT))),
      '^((samp|sampl(e|ing)|survey|svy|design|final|person|per|record|rec|case|analysis|an|expansion|p)[ _]?(weight|wgt|wt)[0-9]*|wgt|wt|weights|wtfinl|fexp|factor[ _](de[ _])?expansion|ponderador|hochrechnungsfaktor|(expansion|inflation|raising|weight(ing)?|sampling)[ _]factor)$'
    )
    THEN CASE
      WHEN BOOL_OR(CAST(TRY_CAST(label AS DOUBLE) <> 1 AS BOOLEAN))
      THEN '<<registry_weight>>' || CAST(name AS TEXT)
    END
    WHEN MIN(label) = MAX(label)
    THEN NULL
    WHEN REGEXP_MATCHES(LOWER(TRIM(CAST(name AS TEXT))), '^(restatus)$')
    THEN CASE
      WHEN SUM(CASE WHEN TRY_CAST(label AS DOUBLE) = 4 THEN row_count END) > 0.005 * SUM(row_count)
      THEN '<<non_residents>>' || CAST(name AS TEXT)
    END
    WHEN REGEXP_MATCHES(
      LOWER(TRIM(CAST(name AS TEXT))),
      '^((is[ _]|mothers?[ _]|usual[ _]|place[ _]of[ _]|country[ _]of[ _])?(non[-]?[ _]?|foreign[ _])?residen(t|ce|cy)([ _]status|[ _]of[ _]mother)?)$'
    )
    THEN CASE
      WHEN BOOL_AND(CAST(is_yes OR is_no AS BOOLEAN))
      OR BOOL_OR(
        CAST((
          REGEXP_MATCHES(
            LOWER(TRIM(CAST(label AS TEXT))),
            '^(non[-_ ]?residents?|not resident|(lives |living |resident )?abroad|overseas|foreign( residents?)?|ausland|[ée]tranger|extranjero|estero)$'
          )
        ) AS BOOLEAN)
      )
      THEN '<<non_residents>>' || CAST(name AS TEXT)
    END
    WHEN REGEXP_MATCHES(LOWER(TRIM(CAST(name AS TEXT))), '^((birth[ _]|pregnancy[ _]|delivery[ _])?outcome([ _]of[ _]pregnancy)?)$')
    THEN '<<unknown_outcome>>' || CAST(name AS TEXT) || '<>' || CAST(MIN(CASE WHEN NOT is_outcome THEN label END) AS TEXT)
    WHEN (
      REGEXP_MATCHES(LOWER(TRIM(CAST(name AS TEXT))), '^((is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death))$')
    )
    OR (
      REGEXP_MATCHES(LOWER(TRIM(CAST(name AS TEXT))), '^((is[ _])?(live[ _]?(birth|born)|born[ _]alive))$')
    )
    THEN '<<unknown_outcome>>' || CAST(name AS TEXT) || '<>' || CAST(CASE
      WHEN NOT is_table
      THEN MIN(CASE WHEN NOT (
        is_yes OR is_no OR is_outcome
      ) THEN label END)
      WHEN BOOL_AND(CAST(is_yes OR is_no AS BOOLEAN))
      THEN MAX(label)
    END AS TEXT)
  END AS error_finding
FROM tfr__who_counts_guard__named AS named
GROUP BY
  name,
  is_table
{%- endmacro %}
{# 84bfd533746695da #}
{% macro _duckdb_who_counts_guard(call) -%}
SELECT
  CASE WHEN NOT REGEXP_MATCHES('', '(^|\W)who_counts(\W|$)') THEN MIN(error_finding) END AS error_finding
FROM tfr__who_counts_guard__judged AS judged
{%- endmacro %}
{# 7bec21e3ee1384f8 #}
{% macro _duckdb_registrations__yearly(call) -%}
SELECT
  year,
  SUM(amount) >= MAX(SUM(amount)) OVER () / 10 AS is_large
FROM tfr__either_counts AS either_counts
WHERE
  year BETWEEN 1000 AND 2500
GROUP BY
  year
{%- endmacro %}
{# 2eb907dd579c7f3c #}
{% macro _duckdb_registered_rows(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN has_counts THEN levels ELSE counted_levels END AS levels,
  year,
  part,
  age,
  birth_order,
  CAST(12 * year + COALESCE(MONTH(covers_to), 12) AS INT) AS born,
  CAST(12 * (
    YEAR(
      CAST((CASE WHEN typeof(registration) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(registration AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(registration AS DATE) END) AS DATE)
    )
  ) + (
    MONTH(
      CAST((CASE WHEN typeof(registration) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(registration AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(registration AS DATE) END) AS DATE)
    )
  ) AS INT) AS registered,
  CAST(DAY(
    CAST((CASE WHEN typeof(registration) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(registration AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(registration AS DATE) END) AS DATE)
  ) AS INT) AS registered_day,
  NOT registration IS NULL AND NOT has_rates AS has_registration,
  amount,
  CASE
    WHEN CAST((CASE WHEN typeof(registration) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(registration AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(registration AS DATE) END) AS DATE) IS NULL
    AND REGEXP_MATCHES(CAST(registration AS TEXT), '[1-9]')
    THEN '<<unreadable_date>>registration_date<>' || CAST(registration AS TEXT) || '<>' || 'to_date'
  END AS error_finding
FROM tfr__birth_amounts AS birth_amounts
{%- endmacro %}
{# f3e8b7c7126c00c0 #}
{% macro _duckdb_registrations(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  born,
  registered,
  SUM(amount) AS amount,
  MIN(registered_day) AS first_day,
  MAX(registered_day) AS last_day,
  MAX(error_finding) AS error_finding
FROM tfr__registered_rows AS registered_rows
WHERE
  has_registration
  AND (
    year >= (
      SELECT
        MAX(yearly.year) - 5
      FROM tfr__registrations__yearly AS yearly
      WHERE
        yearly.is_large
    )
  )
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  born,
  registered
{%- endmacro %}
{# 3d927a326fbec662 #}
{% macro _duckdb_registration_guard(call) -%}
SELECT
  CASE WHEN NOT REGEXP_MATCHES('', '(^|\W)unfinished_period(\W|$)') THEN MIN(error_finding) END AS error_finding
FROM tfr__registrations AS registrations
{%- endmacro %}
{# 6e8be77975883e4e #}
{% macro _duckdb_counts(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  part,
  age,
  age_width,
  birth_order,
  is_registry,
  has_rates,
  has_exposure,
  from_survey,
  amount,
  least_amount,
  squares,
  exposure,
  covers_from,
  covers_to,
  months,
  row_count,
  COALESCE(either_counts.error_finding, who_counts_guard.error_finding, registration_guard.error_finding) AS error_finding
FROM tfr__either_counts AS either_counts
CROSS JOIN tfr__who_counts_guard AS who_counts_guard
CROSS JOIN tfr__registration_guard AS registration_guard
{%- endmacro %}
{# 6f256c6573c2f6c5 #}
{% macro _duckdb_coded_sums__given(call) -%}
SELECT
  'births' AS source,
  CAST(code AS TEXT) AS code,
  CAST(area AS TEXT) AS area,
  COALESCE(CAST(YEAR(birth_date) AS INT), year) AS year,
  CASE WHEN has_figure THEN figure WHEN NOT has_rates THEN amount END AS amount,
  FALSE AS is_unplaced
FROM tfr__births_typed AS births_typed
UNION ALL
SELECT
  source,
  CAST(code AS TEXT) AS code,
  CAST(area AS TEXT) AS area,
  year,
  women AS amount,
  ({% for n in call.strata %}strata_{{ n }} IS NULL{{ '' if loop.last else ' OR ' }}{% endfor %}) AS is_unplaced
FROM tfr__women_in_population AS women_with_census
{%- endmacro %}
{# b48e8eaa4cd73dc2 #}
{% macro _duckdb_coded_sums(call) -%}
SELECT
  source,
  code,
  area,
  year,
  CASE WHEN COUNT(amount) = COUNT(*) THEN SUM(amount) END AS amount,
  COUNT(*) AS row_count,
  BOOL_AND(CAST(is_unplaced AS BOOLEAN)) AS is_unplaced
FROM tfr__coded_sums__given AS given
GROUP BY
  source,
  code,
  area,
  year
{%- endmacro %}
{# 841412ffde6db341 #}
{% macro _duckdb_placed_births__applied(call) -%}
SELECT
  *
FROM tfr__births_typed AS births_typed
WHERE
  NOT area IS NULL
  OR COALESCE(
    (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(code AS TEXT))),
        '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
    )
    AND NOT (
      REGEXP_MATCHES(LOWER(TRIM(CAST(code AS TEXT))), '^[a-z]{1,4}$')
    ),
    TRUE
  )
{%- endmacro %}
{# 1fd8388fe82875dc #}
{% macro _duckdb_births_as_of__applied(call) -%}
SELECT
  *
FROM tfr__placed_births AS placed_births
WHERE
  COALESCE(
    GREATEST(
      CAST((CASE WHEN typeof(registration) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(registration AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(registration AS DATE) END) AS DATE),
      COALESCE(
        birth_date,
        MAKE_DATE(
          CASE WHEN year BETWEEN 1 AND 2500 THEN year END,
          CASE WHEN COALESCE(month, 1) BETWEEN 1 AND 12 THEN COALESCE(month, 1) END,
          1
        )
      )
    ) <= CAST(CASE
      WHEN REGEXP_MATCHES(CAST({{ call.sql.as_of }} AS TEXT), '^\d{4}-\d\d-\d\d')
      THEN CAST({{ call.sql.as_of }} AS TEXT)
    END AS DATE),
    TRUE
  )
{%- endmacro %}
{# 5f4a950e6f67b2ab #}
{% macro _duckdb_birth_rows_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  counted_levels,
  birth_id,
  NULLIF(TRIM(CAST(vague_id AS TEXT)), '') AS vague_id,
  registration,
  is_plain,
  has_births,
  has_figure,
  figures,
  has_rates,
  has_weight,
  has_exposure,
  has_birth_date,
  has_dates,
  from_survey,
  birth_date,
  birth_time,
  mother_birth_date,
  year AS given_year,
  age AS given_age,
  quarter,
  month,
  COALESCE(CAST(YEAR(birth_date) AS INT), year) AS year,
  CASE {{ call.sql.period }}
    WHEN 'month'
    THEN COALESCE(CAST(MONTH(birth_date) AS INT), month)
    WHEN 'quarter'
    THEN COALESCE(CAST(EXTRACT(QUARTER FROM birth_date) AS INT), (
      month + 2
    ) // 3, quarter)
    ELSE 1
  END AS part,
  COALESCE(
    CAST((
      (
        4 * (
          CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)
        ) + 14610008
      ) // 1461 - CASE
        WHEN (
          4 * (
            CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)
          ) + 14610008
        ) % 1461 <= 16
        THEN 10000 + (
          CAST(DAY(CAST(birth_date AS DATE)) - DAY(CAST(mother_birth_date AS DATE)) + 31 AS BIGINT) % 31 // 16
        )
        ELSE 10000
      END
    ) AS INT),
    age
  ) AS age,
  age_width,
  birth_order,
  amount,
  figure,
  squared_weights,
  exposure,
  COALESCE(
    birth_date,
    covers_from,
    MAKE_DATE(
      CASE WHEN year BETWEEN 1 AND 2500 THEN year END,
      CASE WHEN COALESCE(month, 3 * quarter - 2) BETWEEN 1 AND 12 THEN COALESCE(month, 3 * quarter - 2) END,
      1
    )
  ) AS covers_from,
  COALESCE(
    birth_date,
    covers_to,
    MAKE_DATE(
      CASE WHEN year BETWEEN 1 AND 2500 THEN year END,
      CASE WHEN COALESCE(month, 3 * quarter) BETWEEN 1 AND 12 THEN COALESCE(month, 3 * quarter) END,
      28
    )
  ) AS covers_to,
  figure_finding,
  error_finding
FROM tfr__births_as_of AS births_as_of
WHERE
  deciding IS NULL
  OR NOT COALESCE(
    NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)who_counts(\W|$)')
    AND (
      (
        REGEXP_MATCHES(
          LOWER(deciding),
          (
            '<>' || (
              TRIM(
                '^((birth[ _]|pregnancy[ _]|delivery[ _])?outcome([ _]of[ _]pregnancy)?|(birth[ _]|vital[ _]|life[ _]|event[ _]|record[ _])?(status|type|result|event|category)|type[ _]of[ _]birth|(is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death)|(is[ _])?(live[ _]?(birth|born)|born[ _]alive)|restatus)$',
                '^$'
              )
            ) || '= *' || (
              TRIM(
                '^(still[-_ ]?(births?|born)?|sb|cancell?ed|annulled|void(ed)?|deleted|(born )?dead at birth|born dead|(late |early )?fo?etal[-_ ](deaths?|loss)|miscarriages?|((spontaneous|induced)[_ ])?abortions?|terminations?|tot(geboren|geburt)|mort[- ]née?s?|(nacido muerto|mortinato|natimorto|nato morto))$',
                '^$'
              )
            ) || ' *(<>|$)'
          )
        )
      )
      OR (
        NOT (
          has_births OR has_rates
        )
        AND (
          REGEXP_MATCHES(
            LOWER(deciding),
            (
              '<>' || (
                TRIM('^((is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death))$', '^$')
              ) || '= *' || (
                TRIM('^(1([.]0)?|true|yes|y)$', '^$')
              ) || ' *(<>|$)'
            )
          )
        )
      )
      OR (
        NOT (
          has_births OR has_rates
        )
        AND (
          REGEXP_MATCHES(
            LOWER(deciding),
            (
              '<>' || (
                TRIM('^((is[ _])?(live[ _]?(birth|born)|born[ _]alive))$', '^$')
              ) || '= *' || (
                TRIM('^(0([.]0)?|false|no|n)$', '^$')
              ) || ' *(<>|$)'
            )
          )
        )
      )
    ),
    FALSE
  )
{%- endmacro %}
{# 4b0e47bc9b83461a #}
{% macro _duckdb_given_counts_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN has_counts THEN levels END AS levels,
  year,
  part,
  age,
  age_width,
  birth_order,
  FALSE AS is_registry,
  has_rates,
  has_exposure AND NOT has_rates AS has_exposure,
  from_survey,
  amount,
  amount AS least_amount,
  COALESCE(squared_weights, amount) AS squares,
  exposure,
  covers_from,
  covers_to,
  CASE
    WHEN covers_from <= covers_to AND EXTRACT(YEAR FROM covers_from) = EXTRACT(YEAR FROM covers_to)
    THEN (
      1 << CAST(EXTRACT(MONTH FROM covers_to) AS INT)
    ) - (
      1 << (
        CAST(EXTRACT(MONTH FROM covers_from) AS INT) - 1
      )
    )
  END AS months,
  1 AS row_count,
  error_finding
FROM tfr__birth_amounts AS birth_amounts
WHERE
  may_be_table AND (
    has_counts OR has_rates
  )
{%- endmacro %}
{# 5259a85c6bbcfdd1 #}
{% macro _duckdb_identified_births_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(year, 0) AS year,
  COALESCE(birth_id, vague_id) AS any_id,
  birth_id IS NULL AS is_vague,
  CONCAT_WS('<>', birth_time, mother_birth_date, given_year, part, covers_from, age, birth_order, amount, figure) || COALESCE(levels, '') AS whole_row
FROM tfr__birth_rows AS birth_rows
WHERE
  NOT COALESCE(birth_id, vague_id) IS NULL
  AND NOT (
    has_births
    OR has_rates
    OR REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)repeated_ids(\W|$)')
  )
{%- endmacro %}
{# 08e447cdf52d6d1b #}
{% macro _duckdb_uncounted_guard_v2(call) -%}
SELECT
  CASE
    WHEN first_row.has_exposure
    THEN '<<women_as_births>>'
    WHEN (
      shape.is_even OR shape.has_plateau
    ) AND (
      NOT first_row.levels IS NULL OR shape.has_unique_keys
    )
    THEN '<<uncounted_rows>>' || CAST(COALESCE(REPLACE(SUBSTRING(REGEXP_REPLACE(first_row.levels, '=[^<]*(<[^>][^<]*)*', '', 'g'), 3), '<>', ', '), 'none') AS TEXT)
  END AS error_finding
FROM tfr__uncounted_guard__first_row AS first_row
CROSS JOIN tfr__uncounted_guard__shape AS shape
WHERE
  NOT first_row.is_settled
  AND NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)uncounted_rows(\W|$)')
{%- endmacro %}
{# 3a7183b2807f685c #}
{% macro _duckdb_placeholder_guard__by_date_v2(call) -%}
SELECT
  YEAR(birth_date) AS year,
  mother_birth_date,
  COUNT(*) AS births,
  ROW_NUMBER() OVER (PARTITION BY YEAR(birth_date) ORDER BY COUNT(*) DESC) AS place
FROM tfr__mothers_dates AS mothers_dates
WHERE
  NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)placeholder_date(\W|$)')
  AND (
    (
      4 * (
        CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)
      ) + 14610008
    ) // 1461 - CASE
      WHEN (
        4 * (
          CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)
        ) + 14610008
      ) % 1461 <= 16
      THEN 10000 + (
        CAST(DAY(CAST(birth_date AS DATE)) - DAY(CAST(mother_birth_date AS DATE)) + 31 AS BIGINT) % 31 // 16
      )
      ELSE 10000
    END
  ) BETWEEN 8 AND 69
  AND (
    SELECT
      BOOL_OR(
        CAST((
          by_age.births >= 3
          AND by_age.births > 1.15 * (
            (
              by_age.younger + by_age.older
            ) / 2
          ) + 2 * SQRT((
            (
              by_age.younger + by_age.older
            ) / 2
          ))
          AND by_age.births - (
            (
              by_age.younger + by_age.older
            ) / 2
          ) > 0.001 * by_age.of_year
        ) AS BOOLEAN)
      )
    FROM tfr__placeholder_guard__by_age AS by_age
  )
GROUP BY
  YEAR(birth_date),
  mother_birth_date
{%- endmacro %}
{# bea43e5a3d9731cd #}
{% macro _duckdb_placed_women__applied(call) -%}
SELECT
  *
FROM tfr__women_in_population AS women_with_census
WHERE
  NOT area IS NULL
  OR COALESCE(
    (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(code AS TEXT))),
        '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
    )
    AND NOT (
      REGEXP_MATCHES(LOWER(TRIM(CAST(code AS TEXT))), '^[a-z]{1,4}$')
    ),
    TRUE
  )
{%- endmacro %}
{# e043fa8af21233b8 #}
{% macro _duckdb_women_counts_v2(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  age_width,
  parity,
  sex,
  is_women,
  women,
  is_lived,
  error_finding
FROM tfr__placed_women AS placed_women
{%- endmacro %}
{# 8b6ee6c7efda74d2 #}
{% macro _duckdb_who_counts_guard_v2(call) -%}
SELECT
  CASE
    WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)who_counts(\W|$)')
    THEN MIN(error_finding)
  END AS error_finding
FROM tfr__who_counts_guard__judged AS judged
{%- endmacro %}
{# 9d85b9690d1c990a #}
{% macro _duckdb_registration_guard_v2(call) -%}
SELECT
  CASE
    WHEN NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)unfinished_period(\W|$)')
    THEN MIN(error_finding)
  END AS error_finding
FROM tfr__registrations AS registrations
{%- endmacro %}
{# 3151be8702a3a6d7 #}
{% macro _duckdb_further_names_v2(call) -%}
SELECT
  '(' || LISTAGG(
    
      CASE
        WHEN is_shared
        OR CONTAINS(
          '|' || CAST(CASE
            WHEN {{ call.sql.split }} <> 'age' AND {{ call.sql.split }} <> 'birth_order'
            THEN LOWER({{ call.sql.split }})
          END AS TEXT) || '|',
          '|' || name || '|'
        )
        THEN REGEXP_REPLACE(name, '[^a-z0-9_]', '[^=]', 'g')
      END,
      '|'
    
    ORDER BY
      name ASC
  ) || ')' AS counted,
  BOOL_OR(
    CAST((
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(name AS TEXT))),
        '^((birth[ _]|pregnancy[ _]|delivery[ _])?outcome([ _]of[ _]pregnancy)?|(birth[ _]|vital[ _]|life[ _]|event[ _]|record[ _])?(status|type|result|event|category)|type[ _]of[ _]birth|(is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death)|(is[ _])?(live[ _]?(birth|born)|born[ _]alive)|restatus)$'
      )
    )
    OR (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(name AS TEXT))),
        '^((is[ _]|mothers?[ _]|usual[ _]|place[ _]of[ _]|country[ _]of[ _])?(non[-]?[ _]?|foreign[ _])?residen(t|ce|cy)([ _]status|[ _]of[ _]mother)?)$'
      )
    )
    OR (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(name AS TEXT))),
        '^((samp|sampl(e|ing)|survey|svy|design|final|person|per|record|rec|case|analysis|an|expansion|p)[ _]?(weight|wgt|wt)[0-9]*|wgt|wt|weights|wtfinl|fexp|factor[ _](de[ _])?expansion|ponderador|hochrechnungsfaktor|(expansion|inflation|raising|weight(ing)?|sampling)[ _]factor)$'
      )
    )
    OR (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(name AS TEXT))),
        '^(u?u?id|case[ _]?id|delivery[ _]id|pregnancy[ _]id|event[ _]id|row[ _]id|serial([ _]no|[ _]number)?)$'
      )
    )
    OR (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(name AS TEXT))),
        '^((registration|reg)[ _]?date|date[ _](of[ _])?registration|date[ _]registered|registered[ _](on|at))$'
      )
    ) AS BOOLEAN)
  ) AS are_telling
FROM tfr__further_names__named AS named
{%- endmacro %}
{# 043ebb3387a692f2 #}
{% macro _duckdb_census_typed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  0 AS tfr__columns,
  given.tfr__levels AS levels,
  given.tfr__code AS code,
  given.tfr__area AS area,
  CASE
    WHEN {{ call.sql.census_table__year }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.year AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.year AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS year,
  CASE
    WHEN {{ call.sql.census_table__age }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.age AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.age AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS age,
  COALESCE(
    CASE
      WHEN {{ call.sql.census_table__age_width }}
      THEN NULLIF(
        CASE
          WHEN NOT (regexp_matches(typeof(given.age_width), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age_width AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
          WHEN ABS(CAST(given.age_width AS DOUBLE)) < 2147483647
          THEN CAST(FLOOR(CAST(given.age_width AS DOUBLE)) AS INT)
        END,
        -987654321
      )
    END,
    CASE
      WHEN (
        {{ call.sql.census_table__age }}
      )
      AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '\d *- *(\d+) *$', 1), '') AS INT) - CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT) + 1
    END
  ) AS age_width,
  CASE
    WHEN {{ call.sql.census_table__parity }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.parity), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.parity AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.parity AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.parity AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS parity,
  CASE WHEN {{ call.sql.census_table__sex }} THEN CAST(given.sex AS TEXT) ELSE 'f' END AS sex,
  NOT (
    {{ call.sql.census_table__sex }}
  )
  OR (
    REGEXP_MATCHES(
      LOWER(TRIM(CAST(given.sex AS TEXT))),
      '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
    )
  ) AS is_women,
  CASE
    WHEN (
      {{ call.sql.census_table__women }}
    )
    AND NOT (regexp_matches(typeof(given.women), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.women AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.census_table__women }}
    THEN NULLIF(NULLIF(CAST(given.women AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS women,
  FALSE AS is_lived,
  COALESCE(
    COALESCE(
      CASE
        WHEN CASE
          WHEN NOT (
            {{ call.sql.census_table__year }}
          )
          THEN TRUE
          WHEN (
            {{ call.sql.census_table__year }}
          )
          AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN COALESCE(CAST(given.year AS TEXT) = '-987654321', FALSE)
          ELSE COALESCE(CAST(given.year AS DOUBLE) = -987654321, FALSE)
        END
        THEN '<<lacks_column>>census<>year'
        WHEN CASE
          WHEN NOT (
            {{ call.sql.census_table__age }}
          )
          THEN TRUE
          WHEN (
            {{ call.sql.census_table__age }}
          )
          AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN COALESCE(CAST(given.age AS TEXT) = '-987654321', FALSE)
          ELSE COALESCE(CAST(given.age AS DOUBLE) = -987654321, FALSE)
        END
        THEN '<<lacks_column>>census<>age'
      END,
      COALESCE(
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(
                TRIM(
                  CAST(SPLIT_PART(
                    CASE
                      WHEN (
                        (
                          {{ call.sql.census_table__year }}
                        )
                        AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                      )
                      AND NOT (
                        NOT TRY_CAST(given.year AS DOUBLE) IS NULL
                      )
                      THEN '<<unreadable_value>>the census''s year<>' || CAST(given.year AS TEXT)
                    END,
                    '<>',
                    2
                  ) AS TEXT)
                )
              ),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN CASE
            WHEN (
              (
                {{ call.sql.census_table__year }}
              )
              AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            )
            AND NOT (
              NOT TRY_CAST(given.year AS DOUBLE) IS NULL
            )
            THEN '<<unreadable_value>>the census''s year<>' || CAST(given.year AS TEXT)
          END
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(
                TRIM(
                  CAST(SPLIT_PART(
                    CASE
                      WHEN (
                        (
                          {{ call.sql.census_table__age }}
                        )
                        AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                      )
                      AND NOT (
                        REGEXP_MATCHES(CAST(given.age AS TEXT), '^ *-?\d+(\.\d+|\+| *- *\d*)? *$')
                      )
                      THEN '<<unreadable_value>>the census''s age<>' || CAST(given.age AS TEXT)
                    END,
                    '<>',
                    2
                  ) AS TEXT)
                )
              ),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN CASE
            WHEN (
              (
                {{ call.sql.census_table__age }}
              )
              AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            )
            AND NOT (
              REGEXP_MATCHES(CAST(given.age AS TEXT), '^ *-?\d+(\.\d+|\+| *- *\d*)? *$')
            )
            THEN '<<unreadable_value>>the census''s age<>' || CAST(given.age AS TEXT)
          END
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(
                TRIM(
                  CAST(SPLIT_PART(
                    CASE
                      WHEN (
                        (
                          {{ call.sql.census_table__parity }}
                        )
                        AND NOT (regexp_matches(typeof(given.parity), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                      )
                      AND NOT (
                        REGEXP_MATCHES(CAST(given.parity AS TEXT), '^ *-?\d+(\.0*|\+)? *$')
                      )
                      THEN '<<unreadable_value>>the census''s parity<>' || CAST(given.parity AS TEXT)
                    END,
                    '<>',
                    2
                  ) AS TEXT)
                )
              ),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN CASE
            WHEN (
              (
                {{ call.sql.census_table__parity }}
              )
              AND NOT (regexp_matches(typeof(given.parity), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            )
            AND NOT (
              REGEXP_MATCHES(CAST(given.parity AS TEXT), '^ *-?\d+(\.0*|\+)? *$')
            )
            THEN '<<unreadable_value>>the census''s parity<>' || CAST(given.parity AS TEXT)
          END
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(TRIM(CAST(NULL AS TEXT))),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN NULL
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(TRIM(CAST(NULL AS TEXT))),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN NULL
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(TRIM(CAST(NULL AS TEXT))),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN NULL
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(TRIM(CAST(NULL AS TEXT))),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN NULL
        END
      )
    ),
    CASE
      WHEN CASE
        WHEN NOT (
          {{ call.sql.census_table__parity }}
        )
        THEN TRUE
        WHEN (
          {{ call.sql.census_table__parity }}
        )
        AND NOT (regexp_matches(typeof(given.parity), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN COALESCE(CAST(given.parity AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.parity AS DOUBLE) = -987654321, FALSE)
      END
      THEN '<<lacks_column>>census<>parity'
      WHEN CASE
        WHEN NOT (
          {{ call.sql.census_table__women }}
        )
        THEN TRUE
        WHEN (
          {{ call.sql.census_table__women }}
        )
        AND NOT (regexp_matches(typeof(given.women), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN COALESCE(CAST(given.women AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.women AS DOUBLE) = -987654321, FALSE)
      END
      THEN '<<lacks_women>>census<>women'
    END,
    CASE
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(
            TRIM(
              CAST(SPLIT_PART(
                CASE
                  WHEN (
                    (
                      {{ call.sql.census_table__women }}
                    )
                    AND NOT (regexp_matches(typeof(given.women), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                  )
                  AND NOT (
                    NOT TRY_CAST(given.women AS DOUBLE) IS NULL
                  )
                  THEN '<<unreadable_value>>the census''s women<>' || CAST(given.women AS TEXT)
                END,
                '<>',
                2
              ) AS TEXT)
            )
          ),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN CASE
        WHEN (
          (
            {{ call.sql.census_table__women }}
          )
          AND NOT (regexp_matches(typeof(given.women), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        )
        AND NOT (
          NOT TRY_CAST(given.women AS DOUBLE) IS NULL
        )
        THEN '<<unreadable_value>>the census''s women<>' || CAST(given.women AS TEXT)
      END
    END
  ) AS error_finding
FROM tfr__census_table AS given
{%- endmacro %}
{# 6f92adf7c93e124c #}
{% macro _duckdb_women_with_census__applied(call) -%}
SELECT
  *
FROM tfr__women_in_population AS women_in_population
UNION ALL
SELECT
  'census' AS source,
  census_typed.*
FROM tfr__census_typed AS census_typed
{%- endmacro %}
{# 55882e03a1b37c8f #}
{% macro _duckdb_coded_sums__given_v2(call) -%}
SELECT
  'births' AS source,
  CAST(code AS TEXT) AS code,
  CAST(area AS TEXT) AS area,
  COALESCE(CAST(YEAR(birth_date) AS INT), year) AS year,
  CASE WHEN has_figure THEN figure WHEN NOT has_rates THEN amount END AS amount,
  FALSE AS is_unplaced
FROM tfr__births_typed AS births_typed
UNION ALL
SELECT
  source,
  CAST(code AS TEXT) AS code,
  CAST(area AS TEXT) AS area,
  year,
  women AS amount,
  ({% for n in call.strata %}strata_{{ n }} IS NULL{{ '' if loop.last else ' OR ' }}{% endfor %}) AS is_unplaced
FROM tfr__women_with_census AS women_with_census
{%- endmacro %}
{# 144d6994ffad441e #}
{% macro _duckdb_placed_women__applied_v2(call) -%}
SELECT
  *
FROM tfr__women_with_census AS women_with_census
WHERE
  NOT area IS NULL
  OR COALESCE(
    (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(code AS TEXT))),
        '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
    )
    AND NOT (
      REGEXP_MATCHES(LOWER(TRIM(CAST(code AS TEXT))), '^[a-z]{1,4}$')
    ),
    TRUE
  )
{%- endmacro %}
{# 545e83937b40b19b #}
{% macro _duckdb_birth_rows_v3(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  counted_levels,
  birth_id,
  NULLIF(TRIM(CAST(vague_id AS TEXT)), '') AS vague_id,
  registration,
  is_plain,
  has_births,
  has_figure,
  figures,
  has_rates,
  has_weight,
  has_exposure,
  has_birth_date,
  has_dates,
  from_survey,
  birth_date,
  birth_time,
  mother_birth_date,
  year AS given_year,
  age AS given_age,
  quarter,
  month,
  COALESCE(CAST(YEAR(birth_date) AS INT), year) AS year,
  1 AS part,
  COALESCE(
    CAST((
      (
        4 * (
          CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)
        ) + 14610008
      ) // 1461 - CASE
        WHEN (
          4 * (
            CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)
          ) + 14610008
        ) % 1461 <= 16
        THEN 10000 + (
          CAST(DAY(CAST(birth_date AS DATE)) - DAY(CAST(mother_birth_date AS DATE)) + 31 AS BIGINT) % 31 // 16
        )
        ELSE 10000
      END
    ) AS INT),
    age
  ) AS age,
  age_width,
  birth_order,
  amount,
  figure,
  squared_weights,
  exposure,
  COALESCE(
    birth_date,
    covers_from,
    MAKE_DATE(
      CASE WHEN year BETWEEN 1 AND 2500 THEN year END,
      CASE WHEN COALESCE(month, 3 * quarter - 2) BETWEEN 1 AND 12 THEN COALESCE(month, 3 * quarter - 2) END,
      1
    )
  ) AS covers_from,
  COALESCE(
    birth_date,
    covers_to,
    MAKE_DATE(
      CASE WHEN year BETWEEN 1 AND 2500 THEN year END,
      CASE WHEN COALESCE(month, 3 * quarter) BETWEEN 1 AND 12 THEN COALESCE(month, 3 * quarter) END,
      28
    )
  ) AS covers_to,
  figure_finding,
  error_finding
FROM tfr__births_as_of AS births_as_of
WHERE
  deciding IS NULL
  OR NOT COALESCE(
    NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)who_counts(\W|$)')
    AND (
      (
        REGEXP_MATCHES(
          LOWER(deciding),
          (
            '<>' || (
              TRIM(
                '^((birth[ _]|pregnancy[ _]|delivery[ _])?outcome([ _]of[ _]pregnancy)?|(birth[ _]|vital[ _]|life[ _]|event[ _]|record[ _])?(status|type|result|event|category)|type[ _]of[ _]birth|(is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death)|(is[ _])?(live[ _]?(birth|born)|born[ _]alive)|restatus)$',
                '^$'
              )
            ) || '= *' || (
              TRIM(
                '^(still[-_ ]?(births?|born)?|sb|cancell?ed|annulled|void(ed)?|deleted|(born )?dead at birth|born dead|(late |early )?fo?etal[-_ ](deaths?|loss)|miscarriages?|((spontaneous|induced)[_ ])?abortions?|terminations?|tot(geboren|geburt)|mort[- ]née?s?|(nacido muerto|mortinato|natimorto|nato morto))$',
                '^$'
              )
            ) || ' *(<>|$)'
          )
        )
      )
      OR (
        NOT (
          has_births OR has_rates
        )
        AND (
          REGEXP_MATCHES(
            LOWER(deciding),
            (
              '<>' || (
                TRIM('^((is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death))$', '^$')
              ) || '= *' || (
                TRIM('^(1([.]0)?|true|yes|y)$', '^$')
              ) || ' *(<>|$)'
            )
          )
        )
      )
      OR (
        NOT (
          has_births OR has_rates
        )
        AND (
          REGEXP_MATCHES(
            LOWER(deciding),
            (
              '<>' || (
                TRIM('^((is[ _])?(live[ _]?(birth|born)|born[ _]alive))$', '^$')
              ) || '= *' || (
                TRIM('^(0([.]0)?|false|no|n)$', '^$')
              ) || ' *(<>|$)'
            )
          )
        )
      )
    ),
    FALSE
  )
{%- endmacro %}
{# 650705e35ba5d490 #}
{% macro _duckdb_cohort_births__keyed(call) -%}
SELECT
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN given.has_counts THEN given.levels END AS levels,
  given.year,
  given.age,
  given.birth_order,
  COALESCE(
    CAST(EXTRACT(YEAR FROM given.mother_birth_date) AS DOUBLE),
    TRY_CAST(SPLIT_PART(SPLIT_PART(given.levels, '<>cohort=', 2), '<>', 1) AS DOUBLE)
  ) AS cohort,
  CASE WHEN given.has_counts THEN given.amount ELSE given.amount / COALESCE(repeated.copies, 1) END AS amount,
  given.may_be_table
FROM tfr__birth_amounts AS given
LEFT JOIN tfr__repeated_births AS repeated
  ON given.birth_id = repeated.birth_id
  AND given.year = repeated.year
  AND {% for n in call.strata %}given.strata_{{ n }} IS NOT DISTINCT FROM repeated.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  given.has_dates OR NOT given.levels IS NULL
{%- endmacro %}
{# eff3b8ced9460c1b #}
{% macro _duckdb_cohort_births(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  birth_order,
  cohort,
  SUM(amount) AS amount
FROM tfr__cohort_births__keyed AS keyed
WHERE
  may_be_table
  OR year IN (
    SELECT
      dated.year
    FROM tfr__women_counts AS dated
    WHERE
      NOT TRY_CAST(SPLIT_PART(SPLIT_PART(dated.levels, '<>cohort=', 2), '<>', 1) AS DOUBLE) IS NULL
  )
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  birth_order,
  cohort
{%- endmacro %}
{# ba4d160bdacbdb7e #}
{% macro _duckdb_births_typed_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  0 AS tfr__columns,
  given.tfr__levels AS levels,
  given.tfr__code AS code,
  given.tfr__area AS area,
  CASE
    WHEN NOT known.counted IS NULL
    THEN ('<>' || list_aggregate(list_filter(string_split(given.tfr__levels, '<>'), lambda tfr__level: contains(translate(known.counted, '()', '||'), '|' || regexp_replace(split_part(tfr__level, '=', 1), '[^a-z0-9_]', '[^=]', 'g') || '|')), 'string_agg', '<>'))
  END AS counted_levels,
  CASE
    WHEN known.are_telling
    THEN NULLIF(
      REGEXP_REPLACE(
        given.tfr__levels,
        '(<>' || (
          TRIM(
            '^((birth[ _]|pregnancy[ _]|delivery[ _])?outcome([ _]of[ _]pregnancy)?|(birth[ _]|vital[ _]|life[ _]|event[ _]|record[ _])?(status|type|result|event|category)|type[ _]of[ _]birth|(is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death)|(is[ _])?(live[ _]?(birth|born)|born[ _]alive)|restatus)$',
            '^$'
          )
        ) || '=[^<]*(<[^>][^<]*)*)|<>[^<]*(<[^>][^<]*)*',
        '\1',
        'g'
      ),
      ''
    )
  END AS deciding,
  CASE
    WHEN known.are_telling
    THEN NULLIF(
      REGEXP_REPLACE(
        given.tfr__levels,
        '(<>' || (
          TRIM(
            '^((is[ _]|mothers?[ _]|usual[ _]|place[ _]of[ _]|country[ _]of[ _])?(non[-]?[ _]?|foreign[ _])?residen(t|ce|cy)([ _]status|[ _]of[ _]mother)?)$',
            '^$'
          )
        ) || '=[^<]*(<[^>][^<]*)*)|<>[^<]*(<[^>][^<]*)*',
        '\1',
        'g'
      ),
      ''
    )
  END AS residence,
  CASE
    WHEN known.are_telling
    THEN NULLIF(
      REGEXP_REPLACE(
        given.tfr__levels,
        '(<>' || (
          TRIM(
            '^((samp|sampl(e|ing)|survey|svy|design|final|person|per|record|rec|case|analysis|an|expansion|p)[ _]?(weight|wgt|wt)[0-9]*|wgt|wt|weights|wtfinl|fexp|factor[ _](de[ _])?expansion|ponderador|hochrechnungsfaktor|(expansion|inflation|raising|weight(ing)?|sampling)[ _]factor)$',
            '^$'
          )
        ) || '=[^<]*(<[^>][^<]*)*)|<>[^<]*(<[^>][^<]*)*',
        '\1',
        'g'
      ),
      ''
    )
  END AS other_weight,
  NULLIF(TRIM(CAST(given.birth_id AS TEXT)), '') AS birth_id,
  NULLIF(
    TRIM(
      SPLIT_PART(
        SPLIT_PART(
          CASE
            WHEN known.are_telling
            THEN NULLIF(
              REGEXP_REPLACE(
                given.tfr__levels,
                '(<>' || (
                  TRIM('^(u?u?id|case[ _]?id|delivery[ _]id|pregnancy[ _]id|event[ _]id|row[ _]id|serial([ _]no|[ _]number)?)$', '^$')
                ) || '=[^<]*(<[^>][^<]*)*)|<>[^<]*(<[^>][^<]*)*',
                '\1',
                'g'
              ),
              ''
            )
          END,
          '=',
          2
        ),
        '<>',
        1
      )
    ),
    ''
  ) AS vague_id,
  NULLIF(
    TRIM(
      SPLIT_PART(
        SPLIT_PART(
          CASE
            WHEN known.are_telling
            THEN NULLIF(
              REGEXP_REPLACE(
                given.tfr__levels,
                '(<>' || (
                  TRIM('^((registration|reg)[ _]?date|date[ _](of[ _])?registration|date[ _]registered|registered[ _](on|at))$', '^$')
                ) || '=[^<]*(<[^>][^<]*)*)|<>[^<]*(<[^>][^<]*)*',
                '\1',
                'g'
              ),
              ''
            )
          END,
          '=',
          2
        ),
        '<>',
        1
      )
    ),
    ''
  ) AS registration,
  FALSE AS is_plain,
  {{ call.sql.births_table__births }} AS has_births,
  {{ call.sql.births_table__figure }} AS has_figure,
  given.tfr__figures AS figures,
  (
    {{ call.sql.births_table__rate }}
  ) AND NOT (
    {{ call.sql.births_table__births }}
  ) AS has_rates,
  (
    {{ call.sql.births_table__weight }}
  ) AND COALESCE(CAST(given.weight AS TEXT), '') <> '+1' AS has_weight,
  {{ call.sql.births_table__exposure }} AS has_exposure,
  {{ call.sql.births_table__birth_date }} AS has_birth_date,
  (
    {{ call.sql.births_table__birth_date }}
  ) AND (
    {{ call.sql.births_table__mother_birth_date }}
  ) AS has_dates,
  TRUE AS is_split,
  TRUE AS may_be_registry,
  TRUE AS may_be_other,
  TRUE AS may_decide,
  TRUE AS may_be_late,
  CASE
    WHEN {{ call.sql.births_table__birth_date }}
    THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
  END AS birth_date,
  CAST(given.birth_date AS TEXT) AS birth_time,
  CASE
    WHEN {{ call.sql.births_table__mother_birth_date }}
    THEN CAST((CASE WHEN typeof(given.mother_birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.mother_birth_date AS DATE) END) AS DATE)
  END AS mother_birth_date,
  CASE
    WHEN {{ call.sql.births_table__year }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.year AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.year AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS year,
  CASE
    WHEN {{ call.sql.births_table__quarter }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.quarter), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.quarter AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.quarter AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.quarter AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS quarter,
  CASE
    WHEN {{ call.sql.births_table__month }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.month), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.month AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.month AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS month,
  CASE
    WHEN {{ call.sql.births_table__age }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.age AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.age AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS age,
  COALESCE(
    CASE
      WHEN {{ call.sql.births_table__age_width }}
      THEN NULLIF(
        CASE
          WHEN NOT (regexp_matches(typeof(given.age_width), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age_width AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
          WHEN ABS(CAST(given.age_width AS DOUBLE)) < 2147483647
          THEN CAST(FLOOR(CAST(given.age_width AS DOUBLE)) AS INT)
        END,
        -987654321
      )
    END,
    CASE
      WHEN (
        {{ call.sql.births_table__age }}
      )
      AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '\d *- *(\d+) *$', 1), '') AS INT) - CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT) + 1
    END
  ) AS age_width,
  CASE
    WHEN {{ call.sql.births_table__birth_order }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.birth_order), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.birth_order AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.birth_order AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.birth_order AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS birth_order,
  CASE
    WHEN {{ call.sql.births_table__births }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__births }}
      )
      AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(NULLIF(TRY_CAST(given.births AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      WHEN {{ call.sql.births_table__births }}
      THEN NULLIF(NULLIF(CAST(given.births AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      ELSE CAST(NULL AS DOUBLE)
    END
    WHEN {{ call.sql.births_table__rate }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__rate }}
      )
      AND NOT (regexp_matches(typeof(given.rate), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(NULLIF(TRY_CAST(given.rate AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      WHEN {{ call.sql.births_table__rate }}
      THEN NULLIF(NULLIF(CAST(given.rate AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      ELSE CAST(NULL AS DOUBLE)
    END
    WHEN {{ call.sql.births_table__weight }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__weight }}
      )
      AND NOT (regexp_matches(typeof(given.weight), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(NULLIF(TRY_CAST(given.weight AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      WHEN {{ call.sql.births_table__weight }}
      THEN NULLIF(NULLIF(CAST(given.weight AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      ELSE CAST(NULL AS DOUBLE)
    END
    ELSE 1
  END AS amount,
  CASE
    WHEN (
      {{ call.sql.births_table__figure }}
    )
    AND NOT (regexp_matches(typeof(given.figure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.figure AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.births_table__figure }}
    THEN NULLIF(NULLIF(CAST(given.figure AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS figure,
  CASE
    WHEN (
      {{ call.sql.births_table__squared_weights }}
    )
    AND NOT (regexp_matches(typeof(given.squared_weights), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.squared_weights AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.births_table__squared_weights }}
    THEN NULLIF(NULLIF(CAST(given.squared_weights AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS squared_weights,
  CASE
    WHEN (
      {{ call.sql.births_table__exposure }}
    )
    AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.exposure AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.births_table__exposure }}
    THEN NULLIF(NULLIF(CAST(given.exposure AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS exposure,
  (
    {{ call.sql.births_table__from_survey }}
  ) AND COALESCE(TRY_CAST(given.from_survey AS BOOLEAN), FALSE) AS from_survey,
  CASE
    WHEN {{ call.sql.births_table__covers_from }}
    THEN CAST((CASE WHEN typeof(given.covers_from) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.covers_from AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.covers_from AS DATE) END) AS DATE)
  END AS covers_from,
  CASE
    WHEN {{ call.sql.births_table__covers_to }}
    THEN CAST((CASE WHEN typeof(given.covers_to) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.covers_to AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.covers_to AS DATE) END) AS DATE)
  END AS covers_to,
  CASE
    WHEN (
      (
        {{ call.sql.births_table__figure }}
      )
      AND NOT (regexp_matches(typeof(given.figure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    )
    AND NOT (
      NOT TRY_CAST(given.figure AS DOUBLE) IS NULL
    )
    THEN '<<unreadable_value>>the births'' count<>' || CAST(given.figure AS TEXT)
  END AS figure_finding,
  COALESCE(
    CASE
      WHEN (
        {{ call.sql.births_table__births }}
      )
      AND CASE
        WHEN NOT (
          {{ call.sql.births_table__births }}
        )
        THEN TRUE
        WHEN (
          {{ call.sql.births_table__births }}
        )
        AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN COALESCE(CAST(given.births AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.births AS DOUBLE) = -987654321, FALSE)
      END
      THEN '<<shape_lacks_column>>births'
      WHEN (
        {{ call.sql.births_table__rate }}
      )
      AND CASE
        WHEN NOT (
          {{ call.sql.births_table__rate }}
        )
        THEN TRUE
        WHEN (
          {{ call.sql.births_table__rate }}
        )
        AND NOT (regexp_matches(typeof(given.rate), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN COALESCE(CAST(given.rate AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.rate AS DOUBLE) = -987654321, FALSE)
      END
      THEN '<<shape_lacks_column>>rate'
      WHEN (
        {{ call.sql.births_table__birth_date }}
      )
      AND (
        {{ call.sql.births_table__year }}
      )
      AND CASE
        WHEN NOT (
          {{ call.sql.births_table__year }}
        )
        THEN TRUE
        WHEN (
          {{ call.sql.births_table__year }}
        )
        AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN COALESCE(CAST(given.year AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.year AS DOUBLE) = -987654321, FALSE)
      END
      THEN '<<registry_lacks_year>>'
      WHEN NOT (
        {{ call.sql.births_table__births }}
      ) AND given.tfr__figures = 0 AND NOT given.births IS NULL
      THEN '<<other_shape>>births<>counts'
      WHEN NOT (
        {{ call.sql.births_table__births }}
      )
      AND NOT (
        {{ call.sql.births_table__rate }}
      )
      AND NOT given.rate IS NULL
      THEN '<<other_shape>>rate<>rates'
    END,
    CASE
      WHEN CASE
        WHEN NOT (
          {{ call.sql.births_table__year }}
        )
        THEN TRUE
        WHEN (
          {{ call.sql.births_table__year }}
        )
        AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN COALESCE(CAST(given.year AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.year AS DOUBLE) = -987654321, FALSE)
      END
      AND NOT (
        {{ call.sql.births_table__birth_date }}
      )
      THEN '<<births_lack_year>>'
    END,
    COALESCE(
      CASE
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(
              TRIM(
                CAST(SPLIT_PART(
                  CASE
                    WHEN (
                      (
                        {{ call.sql.births_table__birth_date }}
                      )
                      AND NOT (regexp_matches(typeof(given.birth_date), '^(DATE|TIMESTAMP)'))
                    )
                    AND NOT given.birth_date IS NULL
                    AND (
                      CASE
                        WHEN {{ call.sql.births_table__birth_date }}
                        THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
                      END IS NULL
                      OR NOT REGEXP_MATCHES(CAST(given.birth_date AS TEXT), '^ *\d{4}-\d\d?-\d')
                    )
                    THEN '<<unreadable_date>>birth_date<>' || CAST(given.birth_date AS TEXT) || '<>' || 'to_date'
                  END,
                  '<>',
                  2
                ) AS TEXT)
              )
            ),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN CASE
          WHEN (
            (
              {{ call.sql.births_table__birth_date }}
            )
            AND NOT (regexp_matches(typeof(given.birth_date), '^(DATE|TIMESTAMP)'))
          )
          AND NOT given.birth_date IS NULL
          AND (
            CASE
              WHEN {{ call.sql.births_table__birth_date }}
              THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
            END IS NULL
            OR NOT REGEXP_MATCHES(CAST(given.birth_date AS TEXT), '^ *\d{4}-\d\d?-\d')
          )
          THEN '<<unreadable_date>>birth_date<>' || CAST(given.birth_date AS TEXT) || '<>' || 'to_date'
        END
      END,
      CASE
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(
              TRIM(
                CAST(SPLIT_PART(
                  CASE
                    WHEN (
                      (
                        {{ call.sql.births_table__mother_birth_date }}
                      )
                      AND NOT (regexp_matches(typeof(given.mother_birth_date), '^(DATE|TIMESTAMP)'))
                    )
                    AND NOT given.mother_birth_date IS NULL
                    AND (
                      CASE
                        WHEN {{ call.sql.births_table__mother_birth_date }}
                        THEN CAST((CASE WHEN typeof(given.mother_birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.mother_birth_date AS DATE) END) AS DATE)
                      END IS NULL
                      OR NOT REGEXP_MATCHES(CAST(given.mother_birth_date AS TEXT), '^ *\d{4}-\d\d?-\d')
                    )
                    THEN '<<unreadable_date>>mother_birth_date<>' || CAST(given.mother_birth_date AS TEXT) || '<>' || 'to_date'
                  END,
                  '<>',
                  2
                ) AS TEXT)
              )
            ),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN CASE
          WHEN (
            (
              {{ call.sql.births_table__mother_birth_date }}
            )
            AND NOT (regexp_matches(typeof(given.mother_birth_date), '^(DATE|TIMESTAMP)'))
          )
          AND NOT given.mother_birth_date IS NULL
          AND (
            CASE
              WHEN {{ call.sql.births_table__mother_birth_date }}
              THEN CAST((CASE WHEN typeof(given.mother_birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.mother_birth_date AS DATE) END) AS DATE)
            END IS NULL
            OR NOT REGEXP_MATCHES(CAST(given.mother_birth_date AS TEXT), '^ *\d{4}-\d\d?-\d')
          )
          THEN '<<unreadable_date>>mother_birth_date<>' || CAST(given.mother_birth_date AS TEXT) || '<>' || 'to_date'
        END
      END,
      CASE
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(
              TRIM(
                CAST(SPLIT_PART(
                  CASE
                    WHEN (
                      (
                        {{ call.sql.births_table__year }}
                      )
                      AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                    )
                    AND NOT (
                      NOT TRY_CAST(given.year AS DOUBLE) IS NULL
                    )
                    THEN '<<unreadable_value>>the births'' year<>' || CAST(given.year AS TEXT)
                  END,
                  '<>',
                  2
                ) AS TEXT)
              )
            ),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN CASE
          WHEN (
            (
              {{ call.sql.births_table__year }}
            )
            AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          )
          AND NOT (
            NOT TRY_CAST(given.year AS DOUBLE) IS NULL
          )
          THEN '<<unreadable_value>>the births'' year<>' || CAST(given.year AS TEXT)
        END
      END,
      CASE
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(
              TRIM(
                CAST(SPLIT_PART(
                  CASE
                    WHEN (
                      (
                        {{ call.sql.births_table__age }}
                      )
                      AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                    )
                    AND NOT (
                      REGEXP_MATCHES(CAST(given.age AS TEXT), '^ *-?\d+(\.\d+|\+| *- *\d*)? *$')
                    )
                    THEN '<<unreadable_value>>the births'' age<>' || CAST(given.age AS TEXT)
                  END,
                  '<>',
                  2
                ) AS TEXT)
              )
            ),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN CASE
          WHEN (
            (
              {{ call.sql.births_table__age }}
            )
            AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          )
          AND NOT (
            REGEXP_MATCHES(CAST(given.age AS TEXT), '^ *-?\d+(\.\d+|\+| *- *\d*)? *$')
          )
          THEN '<<unreadable_value>>the births'' age<>' || CAST(given.age AS TEXT)
        END
      END,
      CASE
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(
              TRIM(
                CAST(SPLIT_PART(
                  CASE
                    WHEN (
                      (
                        {{ call.sql.births_table__birth_order }}
                      )
                      AND NOT (regexp_matches(typeof(given.birth_order), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                    )
                    AND NOT (
                      REGEXP_MATCHES(CAST(given.birth_order AS TEXT), '^ *-?\d+(\.0*|\+)? *$')
                    )
                    THEN '<<unreadable_value>>birth_order<>' || CAST(given.birth_order AS TEXT)
                  END,
                  '<>',
                  2
                ) AS TEXT)
              )
            ),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN CASE
          WHEN (
            (
              {{ call.sql.births_table__birth_order }}
            )
            AND NOT (regexp_matches(typeof(given.birth_order), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          )
          AND NOT (
            REGEXP_MATCHES(CAST(given.birth_order AS TEXT), '^ *-?\d+(\.0*|\+)? *$')
          )
          THEN '<<unreadable_value>>birth_order<>' || CAST(given.birth_order AS TEXT)
        END
      END,
      CASE
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(
              TRIM(
                CAST(SPLIT_PART(
                  CASE
                    WHEN {{ call.sql.births_table__births }}
                    THEN CASE
                      WHEN (
                        (
                          {{ call.sql.births_table__births }}
                        )
                        AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                      )
                      AND NOT (
                        NOT TRY_CAST(given.births AS DOUBLE) IS NULL
                      )
                      THEN '<<unreadable_value>>births<>' || CAST(given.births AS TEXT)
                    END
                    WHEN {{ call.sql.births_table__rate }}
                    THEN CASE
                      WHEN (
                        (
                          {{ call.sql.births_table__rate }}
                        )
                        AND NOT (regexp_matches(typeof(given.rate), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                      )
                      AND NOT (
                        NOT TRY_CAST(given.rate AS DOUBLE) IS NULL
                      )
                      THEN '<<unreadable_value>>rate<>' || CAST(given.rate AS TEXT)
                    END
                    ELSE CASE
                      WHEN (
                        (
                          {{ call.sql.births_table__weight }}
                        )
                        AND NOT (regexp_matches(typeof(given.weight), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                      )
                      AND NOT (
                        NOT TRY_CAST(given.weight AS DOUBLE) IS NULL
                      )
                      THEN '<<unreadable_value>>weight<>' || CAST(given.weight AS TEXT)
                    END
                  END,
                  '<>',
                  2
                ) AS TEXT)
              )
            ),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN CASE
          WHEN {{ call.sql.births_table__births }}
          THEN CASE
            WHEN (
              (
                {{ call.sql.births_table__births }}
              )
              AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            )
            AND NOT (
              NOT TRY_CAST(given.births AS DOUBLE) IS NULL
            )
            THEN '<<unreadable_value>>births<>' || CAST(given.births AS TEXT)
          END
          WHEN {{ call.sql.births_table__rate }}
          THEN CASE
            WHEN (
              (
                {{ call.sql.births_table__rate }}
              )
              AND NOT (regexp_matches(typeof(given.rate), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            )
            AND NOT (
              NOT TRY_CAST(given.rate AS DOUBLE) IS NULL
            )
            THEN '<<unreadable_value>>rate<>' || CAST(given.rate AS TEXT)
          END
          ELSE CASE
            WHEN (
              (
                {{ call.sql.births_table__weight }}
              )
              AND NOT (regexp_matches(typeof(given.weight), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            )
            AND NOT (
              NOT TRY_CAST(given.weight AS DOUBLE) IS NULL
            )
            THEN '<<unreadable_value>>weight<>' || CAST(given.weight AS TEXT)
          END
        END
      END,
      CASE
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(
              TRIM(
                CAST(SPLIT_PART(
                  CASE
                    WHEN (
                      (
                        {{ call.sql.births_table__exposure }}
                      )
                      AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                    )
                    AND NOT (
                      NOT TRY_CAST(given.exposure AS DOUBLE) IS NULL
                    )
                    THEN '<<unreadable_value>>exposure<>' || CAST(given.exposure AS TEXT)
                  END,
                  '<>',
                  2
                ) AS TEXT)
              )
            ),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN CASE
          WHEN (
            (
              {{ call.sql.births_table__exposure }}
            )
            AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          )
          AND NOT (
            NOT TRY_CAST(given.exposure AS DOUBLE) IS NULL
          )
          THEN '<<unreadable_value>>exposure<>' || CAST(given.exposure AS TEXT)
        END
      END
    )
  ) AS error_finding
FROM tfr__births_table AS given
CROSS JOIN tfr__further_names AS known
{%- endmacro %}
{# 96179101d29b4079 #}
{% macro _duckdb_men_typed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  0 AS tfr__columns,
  given.tfr__levels AS levels,
  given.tfr__code AS code,
  given.tfr__area AS area,
  CASE
    WHEN {{ call.sql.population_table__year }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.year AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.year AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS year,
  CASE
    WHEN {{ call.sql.population_table__age }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.age AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.age AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS age,
  COALESCE(
    CASE
      WHEN {{ call.sql.population_table__age_width }}
      THEN NULLIF(
        CASE
          WHEN NOT (regexp_matches(typeof(given.age_width), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age_width AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
          WHEN ABS(CAST(given.age_width AS DOUBLE)) < 2147483647
          THEN CAST(FLOOR(CAST(given.age_width AS DOUBLE)) AS INT)
        END,
        -987654321
      )
    END,
    CASE
      WHEN (
        {{ call.sql.population_table__age }}
      )
      AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '\d *- *(\d+) *$', 1), '') AS INT) - CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT) + 1
    END
  ) AS age_width,
  CASE
    WHEN {{ call.sql.population_table__parity }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.parity), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.parity AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.parity AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.parity AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS parity,
  CASE WHEN {{ call.sql.population_table__sex }} THEN CAST(given.sex AS TEXT) ELSE 'm' END AS sex,
  CASE
    WHEN (
      {{ call.sql.population_table__exposure }}
    )
    AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.exposure AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.population_table__exposure }}
    THEN NULLIF(NULLIF(CAST(given.exposure AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS men,
  CASE
    WHEN NOT (
      {{ call.sql.population_table__exposure }}
    )
    THEN TRUE
    WHEN (
      {{ call.sql.population_table__exposure }}
    )
    AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN COALESCE(CAST(given.exposure AS TEXT) = '-987654321', FALSE)
    ELSE COALESCE(CAST(given.exposure AS DOUBLE) = -987654321, FALSE)
  END AS lacks_exposure,
  NOT given.time_lived IS NULL AS is_lived,
  COALESCE(
    COALESCE(
      CASE
        WHEN CASE
          WHEN NOT (
            {{ call.sql.population_table__year }}
          )
          THEN TRUE
          WHEN (
            {{ call.sql.population_table__year }}
          )
          AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN COALESCE(CAST(given.year AS TEXT) = '-987654321', FALSE)
          ELSE COALESCE(CAST(given.year AS DOUBLE) = -987654321, FALSE)
        END
        THEN '<<lacks_column>>population<>year'
        WHEN CASE
          WHEN NOT (
            {{ call.sql.population_table__age }}
          )
          THEN TRUE
          WHEN (
            {{ call.sql.population_table__age }}
          )
          AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN COALESCE(CAST(given.age AS TEXT) = '-987654321', FALSE)
          ELSE COALESCE(CAST(given.age AS DOUBLE) = -987654321, FALSE)
        END
        THEN '<<lacks_column>>population<>age'
      END,
      COALESCE(
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(
                TRIM(
                  CAST(SPLIT_PART(
                    CASE
                      WHEN (
                        (
                          {{ call.sql.population_table__year }}
                        )
                        AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                      )
                      AND NOT (
                        NOT TRY_CAST(given.year AS DOUBLE) IS NULL
                      )
                      THEN '<<unreadable_value>>the population''s year<>' || CAST(given.year AS TEXT)
                    END,
                    '<>',
                    2
                  ) AS TEXT)
                )
              ),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN CASE
            WHEN (
              (
                {{ call.sql.population_table__year }}
              )
              AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            )
            AND NOT (
              NOT TRY_CAST(given.year AS DOUBLE) IS NULL
            )
            THEN '<<unreadable_value>>the population''s year<>' || CAST(given.year AS TEXT)
          END
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(
                TRIM(
                  CAST(SPLIT_PART(
                    CASE
                      WHEN (
                        (
                          {{ call.sql.population_table__age }}
                        )
                        AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                      )
                      AND NOT (
                        REGEXP_MATCHES(CAST(given.age AS TEXT), '^ *-?\d+(\.\d+|\+| *- *\d*)? *$')
                      )
                      THEN '<<unreadable_value>>the population''s age<>' || CAST(given.age AS TEXT)
                    END,
                    '<>',
                    2
                  ) AS TEXT)
                )
              ),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN CASE
            WHEN (
              (
                {{ call.sql.population_table__age }}
              )
              AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            )
            AND NOT (
              REGEXP_MATCHES(CAST(given.age AS TEXT), '^ *-?\d+(\.\d+|\+| *- *\d*)? *$')
            )
            THEN '<<unreadable_value>>the population''s age<>' || CAST(given.age AS TEXT)
          END
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(
                TRIM(
                  CAST(SPLIT_PART(
                    CASE
                      WHEN (
                        (
                          {{ call.sql.population_table__parity }}
                        )
                        AND NOT (regexp_matches(typeof(given.parity), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                      )
                      AND NOT (
                        REGEXP_MATCHES(CAST(given.parity AS TEXT), '^ *-?\d+(\.0*|\+)? *$')
                      )
                      THEN '<<unreadable_value>>the population''s parity<>' || CAST(given.parity AS TEXT)
                    END,
                    '<>',
                    2
                  ) AS TEXT)
                )
              ),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN CASE
            WHEN (
              (
                {{ call.sql.population_table__parity }}
              )
              AND NOT (regexp_matches(typeof(given.parity), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
            )
            AND NOT (
              REGEXP_MATCHES(CAST(given.parity AS TEXT), '^ *-?\d+(\.0*|\+)? *$')
            )
            THEN '<<unreadable_value>>the population''s parity<>' || CAST(given.parity AS TEXT)
          END
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(TRIM(CAST(NULL AS TEXT))),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN NULL
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(TRIM(CAST(NULL AS TEXT))),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN NULL
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(TRIM(CAST(NULL AS TEXT))),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN NULL
        END,
        CASE
          WHEN NOT (
            REGEXP_MATCHES(
              LOWER(TRIM(CAST(NULL AS TEXT))),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN NULL
        END
      )
    ),
    CASE
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(
            TRIM(
              CAST(SPLIT_PART(
                CASE
                  WHEN (
                    (
                      {{ call.sql.population_table__exposure }}
                    )
                    AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                  )
                  AND NOT (
                    NOT TRY_CAST(given.exposure AS DOUBLE) IS NULL
                  )
                  THEN '<<unreadable_value>>the men''s exposure<>' || CAST(given.exposure AS TEXT)
                END,
                '<>',
                2
              ) AS TEXT)
            )
          ),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN CASE
        WHEN (
          (
            {{ call.sql.population_table__exposure }}
          )
          AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        )
        AND NOT (
          NOT TRY_CAST(given.exposure AS DOUBLE) IS NULL
        )
        THEN '<<unreadable_value>>the men''s exposure<>' || CAST(given.exposure AS TEXT)
      END
    END
  ) AS error_finding
FROM tfr__population_table AS given
{%- endmacro %}
{# 3f67bff990447056 #}
{% macro _duckdb_men_in_population(call) -%}
SELECT
  'population' AS source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  code,
  area,
  year,
  age,
  age_width,
  parity,
  CASE
    WHEN REGEXP_MATCHES(
      LOWER(TRIM(CAST(sex AS TEXT))),
      '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
    )
    THEN 'm'
    ELSE sex
  END AS sex,
  REGEXP_MATCHES(
    LOWER(TRIM(CAST(sex AS TEXT))),
    '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?|(males?|men|남자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
  ) AS is_women,
  men AS women,
  is_lived,
  error_finding
FROM tfr__men_typed AS men_typed
{%- endmacro %}
{# 6b908e720795067e #}
{% macro _duckdb_coded_sums__given_v3(call) -%}
SELECT
  'births' AS source,
  CAST(code AS TEXT) AS code,
  CAST(area AS TEXT) AS area,
  COALESCE(CAST(YEAR(birth_date) AS INT), year) AS year,
  CASE WHEN has_figure THEN figure WHEN NOT has_rates THEN amount END AS amount,
  FALSE AS is_unplaced
FROM tfr__births_typed AS births_typed
UNION ALL
SELECT
  source,
  CAST(code AS TEXT) AS code,
  CAST(area AS TEXT) AS area,
  year,
  women AS amount,
  ({% for n in call.strata %}strata_{{ n }} IS NULL{{ '' if loop.last else ' OR ' }}{% endfor %}) AS is_unplaced
FROM tfr__men_in_population AS women_with_census
{%- endmacro %}
{# a43b202ec337ff60 #}
{% macro _duckdb_given_counts_v3(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN has_counts THEN levels END AS levels,
  year,
  part,
  age,
  age_width,
  birth_order,
  FALSE AS is_registry,
  has_rates,
  has_exposure AND NOT has_rates AND NOT (
    NOT {{ call.sql.men }} IS NULL
  ) AS has_exposure,
  from_survey,
  amount,
  amount AS least_amount,
  COALESCE(squared_weights, amount) AS squares,
  exposure,
  covers_from,
  covers_to,
  CASE
    WHEN covers_from <= covers_to AND EXTRACT(YEAR FROM covers_from) = EXTRACT(YEAR FROM covers_to)
    THEN (
      1 << CAST(EXTRACT(MONTH FROM covers_to) AS INT)
    ) - (
      1 << (
        CAST(EXTRACT(MONTH FROM covers_from) AS INT) - 1
      )
    )
  END AS months,
  1 AS row_count,
  error_finding
FROM tfr__birth_amounts AS birth_amounts
WHERE
  may_be_table AND (
    has_counts OR has_rates
  )
{%- endmacro %}
{# 13049fbe3484fd02 #}
{% macro _duckdb_men_guard(call) -%}
SELECT
  COALESCE(
    MIN(error_finding),
    CASE WHEN BOOL_OR(CAST(lacks_exposure AS BOOLEAN)) THEN '<<men_lack_exposure>>' END,
    CASE
      WHEN COUNT(
        DISTINCT CASE
          WHEN NOT (
            (
              REGEXP_MATCHES(
                LOWER(TRIM(CAST(sex AS TEXT))),
                '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
              )
            )
            OR (
              REGEXP_MATCHES(
                LOWER(TRIM(CAST(sex AS TEXT))),
                '^((grand |sub-? ?)?total(s|e|t)?([ ,:(].*)?|.* (sub)?total|sum|_t|both sexes|all( (ages|years|months|orders|birth orders|births|live births|parities|women|mothers|persons|regions|areas))?|all (states|countries|districts|races|origins|groups|age groups|categories|levels)|insgesamt|zusammen|gesamt|summe|ensemble|totaal|celkem|ogółem|yhteensä|[a-z0-9_]+:total|([a-zæøå]+,? )?i alt|totalt [a-zåäö]+|samtliga|alls|kokku|pavisam|iš viso|razem|spolu|összesen|skupaj|ukupno|toplam|всего|общо|σύνολο|alle (aldre|altersgruppen|leeftijden)|tous (les )?âges|todas las edades|todas as idades|ambos (os )?sexos|begge kjønn|båda könen|beide geschlechter|les deux sexes|mannen en vrouwen|総数|総計|合計|(男女)?計|总计|合计|總計|[합총소]?계|전체|tod[oa]s|tous|toutes|tutt[ie]|alle)$'
              )
            )
            OR (
              REGEXP_MATCHES(LOWER(TRIM(CAST(sex AS TEXT))), '^(t|both)$')
            )
          )
          THEN LOWER(TRIM(sex))
        END
      ) > 1
      AND NOT BOOL_OR(
        CAST((
          REGEXP_MATCHES(
            LOWER(TRIM(CAST(sex AS TEXT))),
            '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
          )
        ) AS BOOLEAN)
      )
      THEN '<<unclear_sexes>>'
    END,
    MIN(CASE WHEN men < 0 THEN '<<negative_men>>' || CAST(year AS TEXT) || '<>' || CAST(age AS TEXT) END)
  ) AS error_finding
FROM tfr__men_typed AS men_typed
{%- endmacro %}
{# f9d5266aec0260cf #}
{% macro _duckdb_father_births__given(call) -%}
SELECT
  *,
  NULLIF((
    TRIM(SPLIT_PART(SPLIT_PART(levels, '<>father_birth_date=', 2), '<>', 1))
  ), '') AS father_born,
  CONTAINS(levels, '<>father_birth_date=') AND NOT birth_date IS NULL AS has_both_dates
FROM tfr__birth_amounts AS birth_amounts
{%- endmacro %}
{# aa8414a76d8495ec #}
{% macro _duckdb_father_births__keyed(call) -%}
SELECT
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN given.has_counts THEN given.levels END AS levels,
  given.year,
  given.age,
  given.age_width,
  COALESCE(
    CAST(CAST((
      (
        4 * (
          CAST(given.birth_date AS DATE) - CAST(CAST((CASE WHEN typeof(given.father_born) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.father_born AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.father_born AS DATE) END) AS DATE) AS DATE)
        ) + 14610008
      ) // 1461 - CASE
        WHEN (
          4 * (
            CAST(given.birth_date AS DATE) - CAST(CAST((CASE WHEN typeof(given.father_born) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.father_born AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.father_born AS DATE) END) AS DATE) AS DATE)
          ) + 14610008
        ) % 1461 <= 16
        THEN 10000 + (
          CAST(DAY(CAST(given.birth_date AS DATE)) - DAY(
            CAST(CAST((CASE WHEN typeof(given.father_born) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.father_born AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.father_born AS DATE) END) AS DATE) AS DATE)
          ) + 31 AS BIGINT) % 31 // 16
        )
        ELSE 10000
      END
    ) AS INT) AS TEXT),
    TRIM(SPLIT_PART(SPLIT_PART(given.levels, '<>father_age=', 2), '<>', 1))
  ) AS father_age,
  TRIM(SPLIT_PART(SPLIT_PART(given.levels, '<>father_age_width=', 2), '<>', 1)) AS father_age_width,
  COALESCE(given.has_both_dates OR CONTAINS(given.levels, '<>father_age='), FALSE) AS names_fathers,
  CASE
    WHEN NOT (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(given.father_born AS TEXT))),
        '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
    )
    AND (
      CAST((CASE WHEN typeof(given.father_born) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.father_born AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.father_born AS DATE) END) AS DATE) IS NULL
      OR NOT REGEXP_MATCHES(given.father_born, '^\d{4}-')
    )
    THEN '<<unreadable_date>>father_birth_date<>' || CAST(given.father_born AS TEXT) || '<>' || 'strptime'
  END AS error_finding,
  CASE WHEN given.has_counts THEN given.amount ELSE given.amount / COALESCE(repeated.copies, 1) END AS amount,
  CASE WHEN given.has_counts THEN 1 ELSE given.amount END AS weight,
  given.squared_weights
FROM tfr__father_births__given AS given
LEFT JOIN tfr__repeated_births AS repeated
  ON given.birth_id = repeated.birth_id
  AND given.year = repeated.year
  AND {% for n in call.strata %}given.strata_{{ n }} IS NOT DISTINCT FROM repeated.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
{%- endmacro %}
{# 46197af61760010f #}
{% macro _duckdb_father_births(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  age_width,
  father_age,
  father_age_width,
  BOOL_OR(CAST(names_fathers AS BOOLEAN)) AS names_fathers,
  CASE WHEN COUNT(amount) = COUNT(*) THEN SUM(amount) END AS amount,
  SUM(COALESCE(squared_weights, amount * weight)) AS squares,
  MIN(error_finding) AS error_finding
FROM tfr__father_births__keyed AS keyed
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  age,
  age_width,
  father_age,
  father_age_width
{%- endmacro %}
{# 38fb80493113d166 #}
{% macro _duckdb_placed_women__applied_v3(call) -%}
SELECT
  *
FROM tfr__men_in_population AS women_with_census
WHERE
  NOT area IS NULL
  OR COALESCE(
    (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(code AS TEXT))),
        '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
    )
    AND NOT (
      REGEXP_MATCHES(LOWER(TRIM(CAST(code AS TEXT))), '^[a-z]{1,4}$')
    ),
    TRUE
  )
{%- endmacro %}
{# 9d4623170faea254 #}
{% macro _duckdb_aged_counts(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  part,
  CASE WHEN COUNT(age) OVER () = 0 THEN 30 ELSE age END AS age,
  age_width,
  birth_order,
  is_registry,
  has_rates,
  has_exposure,
  from_survey,
  amount,
  least_amount,
  squares,
  exposure,
  covers_from,
  covers_to,
  months,
  row_count,
  error_finding
FROM tfr__either_counts AS either_counts
{%- endmacro %}
{# 122edead16e77f5a #}
{% macro _duckdb_counts_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  part,
  age,
  age_width,
  birth_order,
  is_registry,
  has_rates,
  has_exposure,
  from_survey,
  amount,
  least_amount,
  squares,
  exposure,
  covers_from,
  covers_to,
  months,
  row_count,
  COALESCE(either_counts.error_finding, who_counts_guard.error_finding, registration_guard.error_finding) AS error_finding
FROM tfr__aged_counts AS either_counts
CROSS JOIN tfr__who_counts_guard AS who_counts_guard
CROSS JOIN tfr__registration_guard AS registration_guard
{%- endmacro %}
{# b8ae9918055c5563 #}
{% macro _duckdb_birth_rows_v4(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  counted_levels,
  birth_id,
  NULLIF(TRIM(CAST(vague_id AS TEXT)), '') AS vague_id,
  registration,
  is_plain,
  has_births,
  has_figure,
  figures,
  has_rates,
  has_weight,
  has_exposure,
  has_birth_date,
  has_dates,
  from_survey,
  birth_date,
  birth_time,
  mother_birth_date,
  year AS given_year,
  age AS given_age,
  quarter,
  month,
  COALESCE(CAST(YEAR(birth_date) AS INT), year) AS year,
  1 AS part,
  COALESCE(
    CAST((
      (
        4 * (
          CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)
        ) + 14610008
      ) // 1461 - CASE
        WHEN (
          4 * (
            CAST(birth_date AS DATE) - CAST(mother_birth_date AS DATE)
          ) + 14610008
        ) % 1461 <= 16
        THEN 10000 + (
          CAST(DAY(CAST(birth_date AS DATE)) - DAY(CAST(mother_birth_date AS DATE)) + 31 AS BIGINT) % 31 // 16
        )
        ELSE 10000
      END
    ) AS INT),
    age
  ) AS age,
  age_width,
  birth_order,
  amount,
  figure,
  squared_weights,
  exposure,
  COALESCE(
    birth_date,
    covers_from,
    MAKE_DATE(
      CASE WHEN year BETWEEN 1 AND 2500 THEN year END,
      CASE WHEN COALESCE(month, 3 * quarter - 2) BETWEEN 1 AND 12 THEN COALESCE(month, 3 * quarter - 2) END,
      1
    )
  ) AS covers_from,
  COALESCE(
    birth_date,
    covers_to,
    MAKE_DATE(
      CASE WHEN year BETWEEN 1 AND 2500 THEN year END,
      CASE WHEN COALESCE(month, 3 * quarter) BETWEEN 1 AND 12 THEN COALESCE(month, 3 * quarter) END,
      28
    )
  ) AS covers_to,
  figure_finding,
  error_finding
FROM tfr__placed_births AS births_as_of
WHERE
  deciding IS NULL
  OR NOT COALESCE(
    NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)who_counts(\W|$)')
    AND (
      (
        REGEXP_MATCHES(
          LOWER(deciding),
          (
            '<>' || (
              TRIM(
                '^((birth[ _]|pregnancy[ _]|delivery[ _])?outcome([ _]of[ _]pregnancy)?|(birth[ _]|vital[ _]|life[ _]|event[ _]|record[ _])?(status|type|result|event|category)|type[ _]of[ _]birth|(is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death)|(is[ _])?(live[ _]?(birth|born)|born[ _]alive)|restatus)$',
                '^$'
              )
            ) || '= *' || (
              TRIM(
                '^(still[-_ ]?(births?|born)?|sb|cancell?ed|annulled|void(ed)?|deleted|(born )?dead at birth|born dead|(late |early )?fo?etal[-_ ](deaths?|loss)|miscarriages?|((spontaneous|induced)[_ ])?abortions?|terminations?|tot(geboren|geburt)|mort[- ]née?s?|(nacido muerto|mortinato|natimorto|nato morto))$',
                '^$'
              )
            ) || ' *(<>|$)'
          )
        )
      )
      OR (
        NOT (
          has_births OR has_rates
        )
        AND (
          REGEXP_MATCHES(
            LOWER(deciding),
            (
              '<>' || (
                TRIM('^((is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death))$', '^$')
              ) || '= *' || (
                TRIM('^(1([.]0)?|true|yes|y)$', '^$')
              ) || ' *(<>|$)'
            )
          )
        )
      )
      OR (
        NOT (
          has_births OR has_rates
        )
        AND (
          REGEXP_MATCHES(
            LOWER(deciding),
            (
              '<>' || (
                TRIM('^((is[ _])?(live[ _]?(birth|born)|born[ _]alive))$', '^$')
              ) || '= *' || (
                TRIM('^(0([.]0)?|false|no|n)$', '^$')
              ) || ' *(<>|$)'
            )
          )
        )
      )
    ),
    FALSE
  )
{%- endmacro %}
{# 4aa68f8a6ff6e9d2 #}
{% macro _duckdb_monthly_rows(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  0 AS tfr__columns,
  CASE
    WHEN {{ call.sql.monthly_table__birth_date }}
    THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
  END AS birth_date,
  CASE
    WHEN {{ call.sql.monthly_table__year }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.year AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.year AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS year,
  CASE
    WHEN {{ call.sql.monthly_table__month }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.month), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.month AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.month AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS month,
  CASE
    WHEN (
      {{ call.sql.monthly_table__births }}
    )
    AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.births AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.monthly_table__births }}
    THEN NULLIF(NULLIF(CAST(given.births AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS amount,
  CASE
    WHEN (
      {{ call.sql.monthly_table__weight }}
    ) AND COALESCE(CAST(given.weight AS TEXT), '') <> '+1'
    THEN CASE
      WHEN (
        {{ call.sql.monthly_table__weight }}
      )
      AND NOT (regexp_matches(typeof(given.weight), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(NULLIF(TRY_CAST(given.weight AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      WHEN {{ call.sql.monthly_table__weight }}
      THEN NULLIF(NULLIF(CAST(given.weight AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      ELSE CAST(NULL AS DOUBLE)
    END
    ELSE 1
  END AS weight,
  CASE
    WHEN (
      {{ call.sql.monthly_table__january }}
    )
    AND NOT (regexp_matches(typeof(given.january), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.january AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.monthly_table__january }}
    THEN NULLIF(NULLIF(CAST(given.january AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS in_january,
  CASE
    WHEN (
      {{ call.sql.monthly_table__february }}
    )
    AND NOT (regexp_matches(typeof(given.february), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.february AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.monthly_table__february }}
    THEN NULLIF(NULLIF(CAST(given.february AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS in_february,
  CASE
    WHEN (
      {{ call.sql.monthly_table__march }}
    )
    AND NOT (regexp_matches(typeof(given.march), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.march AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.monthly_table__march }}
    THEN NULLIF(NULLIF(CAST(given.march AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS in_march,
  CASE
    WHEN (
      {{ call.sql.monthly_table__april }}
    )
    AND NOT (regexp_matches(typeof(given.april), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.april AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.monthly_table__april }}
    THEN NULLIF(NULLIF(CAST(given.april AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS in_april,
  CASE
    WHEN (
      {{ call.sql.monthly_table__may }}
    )
    AND NOT (regexp_matches(typeof(given.may), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.may AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.monthly_table__may }}
    THEN NULLIF(NULLIF(CAST(given.may AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS in_may,
  CASE
    WHEN (
      {{ call.sql.monthly_table__june }}
    )
    AND NOT (regexp_matches(typeof(given.june), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.june AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.monthly_table__june }}
    THEN NULLIF(NULLIF(CAST(given.june AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS in_june,
  CASE
    WHEN (
      {{ call.sql.monthly_table__july }}
    )
    AND NOT (regexp_matches(typeof(given.july), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.july AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.monthly_table__july }}
    THEN NULLIF(NULLIF(CAST(given.july AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS in_july,
  CASE
    WHEN (
      {{ call.sql.monthly_table__august }}
    )
    AND NOT (regexp_matches(typeof(given.august), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.august AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.monthly_table__august }}
    THEN NULLIF(NULLIF(CAST(given.august AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS in_august,
  CASE
    WHEN (
      {{ call.sql.monthly_table__september }}
    )
    AND NOT (regexp_matches(typeof(given.september), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.september AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.monthly_table__september }}
    THEN NULLIF(NULLIF(CAST(given.september AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS in_september,
  CASE
    WHEN (
      {{ call.sql.monthly_table__october }}
    )
    AND NOT (regexp_matches(typeof(given.october), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.october AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.monthly_table__october }}
    THEN NULLIF(NULLIF(CAST(given.october AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS in_october,
  CASE
    WHEN (
      {{ call.sql.monthly_table__november }}
    )
    AND NOT (regexp_matches(typeof(given.november), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.november AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.monthly_table__november }}
    THEN NULLIF(NULLIF(CAST(given.november AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS in_november,
  CASE
    WHEN (
      {{ call.sql.monthly_table__december }}
    )
    AND NOT (regexp_matches(typeof(given.december), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.december AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.monthly_table__december }}
    THEN NULLIF(NULLIF(CAST(given.december AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS in_december,
  CASE
    WHEN (
      {{ call.sql.monthly_table__unk }}
    )
    AND NOT (regexp_matches(typeof(given.unk), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.unk AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.monthly_table__unk }}
    THEN NULLIF(NULLIF(CAST(given.unk AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS in_no_month,
  CASE
    WHEN known.are_telling
    THEN NULLIF(
      REGEXP_REPLACE(
        given.tfr__levels,
        '(<>' || (
          TRIM(
            '^((birth[ _]|pregnancy[ _]|delivery[ _])?outcome([ _]of[ _]pregnancy)?|(birth[ _]|vital[ _]|life[ _]|event[ _]|record[ _])?(status|type|result|event|category)|type[ _]of[ _]birth|(is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death)|(is[ _])?(live[ _]?(birth|born)|born[ _]alive)|restatus)$',
            '^$'
          )
        ) || '=[^<]*(<[^>][^<]*)*)|<>[^<]*(<[^>][^<]*)*',
        '\1',
        'g'
      ),
      ''
    )
  END AS deciding,
  NULLIF(
    TRIM(
      SPLIT_PART(
        SPLIT_PART(
          CASE
            WHEN known.are_telling
            THEN NULLIF(
              REGEXP_REPLACE(
                given.tfr__levels,
                '(<>' || (
                  TRIM('^((registration|reg)[ _]?date|date[ _](of[ _])?registration|date[ _]registered|registered[ _](on|at))$', '^$')
                ) || '=[^<]*(<[^>][^<]*)*)|<>[^<]*(<[^>][^<]*)*',
                '\1',
                'g'
              ),
              ''
            )
          END,
          '=',
          2
        ),
        '<>',
        1
      )
    ),
    ''
  ) AS registration,
  COALESCE(
    CASE
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(
            TRIM(
              CAST(SPLIT_PART(
                CASE
                  WHEN (
                    (
                      {{ call.sql.monthly_table__birth_date }}
                    )
                    AND NOT (regexp_matches(typeof(given.birth_date), '^(DATE|TIMESTAMP)'))
                  )
                  AND NOT given.birth_date IS NULL
                  AND (
                    CASE
                      WHEN {{ call.sql.monthly_table__birth_date }}
                      THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
                    END IS NULL
                    OR NOT REGEXP_MATCHES(CAST(given.birth_date AS TEXT), '^ *\d{4}-\d\d?-\d')
                  )
                  THEN '<<unreadable_date>>birth_date<>' || CAST(given.birth_date AS TEXT) || '<>' || 'to_date'
                END,
                '<>',
                2
              ) AS TEXT)
            )
          ),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN CASE
        WHEN (
          (
            {{ call.sql.monthly_table__birth_date }}
          )
          AND NOT (regexp_matches(typeof(given.birth_date), '^(DATE|TIMESTAMP)'))
        )
        AND NOT given.birth_date IS NULL
        AND (
          CASE
            WHEN {{ call.sql.monthly_table__birth_date }}
            THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
          END IS NULL
          OR NOT REGEXP_MATCHES(CAST(given.birth_date AS TEXT), '^ *\d{4}-\d\d?-\d')
        )
        THEN '<<unreadable_date>>birth_date<>' || CAST(given.birth_date AS TEXT) || '<>' || 'to_date'
      END
    END,
    CASE
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(
            TRIM(
              CAST(SPLIT_PART(
                CASE
                  WHEN (
                    (
                      {{ call.sql.monthly_table__year }}
                    )
                    AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                  )
                  AND NOT (
                    NOT TRY_CAST(given.year AS DOUBLE) IS NULL
                  )
                  THEN '<<unreadable_value>>the totals'' year<>' || CAST(given.year AS TEXT)
                END,
                '<>',
                2
              ) AS TEXT)
            )
          ),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN CASE
        WHEN (
          (
            {{ call.sql.monthly_table__year }}
          )
          AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        )
        AND NOT (
          NOT TRY_CAST(given.year AS DOUBLE) IS NULL
        )
        THEN '<<unreadable_value>>the totals'' year<>' || CAST(given.year AS TEXT)
      END
    END,
    CASE
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(
            TRIM(
              CAST(SPLIT_PART(
                CASE
                  WHEN (
                    (
                      {{ call.sql.monthly_table__month }}
                    )
                    AND NOT (regexp_matches(typeof(given.month), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                  )
                  AND NOT (
                    NOT TRY_CAST(given.month AS DOUBLE) IS NULL
                  )
                  THEN '<<unreadable_value>>the totals'' month<>' || CAST(given.month AS TEXT)
                END,
                '<>',
                2
              ) AS TEXT)
            )
          ),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN CASE
        WHEN (
          (
            {{ call.sql.monthly_table__month }}
          )
          AND NOT (regexp_matches(typeof(given.month), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        )
        AND NOT (
          NOT TRY_CAST(given.month AS DOUBLE) IS NULL
        )
        THEN '<<unreadable_value>>the totals'' month<>' || CAST(given.month AS TEXT)
      END
    END,
    CASE
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(
            TRIM(
              CAST(SPLIT_PART(
                CASE
                  WHEN (
                    (
                      {{ call.sql.monthly_table__births }}
                    )
                    AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                  )
                  AND NOT (
                    NOT TRY_CAST(given.births AS DOUBLE) IS NULL
                  )
                  THEN '<<unreadable_value>>the totals'' births<>' || CAST(given.births AS TEXT)
                END,
                '<>',
                2
              ) AS TEXT)
            )
          ),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN CASE
        WHEN (
          (
            {{ call.sql.monthly_table__births }}
          )
          AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        )
        AND NOT (
          NOT TRY_CAST(given.births AS DOUBLE) IS NULL
        )
        THEN '<<unreadable_value>>the totals'' births<>' || CAST(given.births AS TEXT)
      END
    END,
    CASE
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(TRIM(CAST(NULL AS TEXT))),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN NULL
    END,
    CASE
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(TRIM(CAST(NULL AS TEXT))),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN NULL
    END,
    CASE
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(TRIM(CAST(NULL AS TEXT))),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN NULL
    END
  ) AS error_finding
FROM tfr__monthly_table AS given
CROSS JOIN (
  SELECT
    TRUE AS are_telling
) AS known
WHERE
  COALESCE(
    CASE
      WHEN {{ call.sql.monthly_table__ldb }}
      THEN NULLIF(
        CASE
          WHEN NOT (regexp_matches(typeof(given.ldb), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.ldb AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
          WHEN ABS(CAST(given.ldb AS DOUBLE)) < 2147483647
          THEN CAST(FLOOR(CAST(given.ldb AS DOUBLE)) AS INT)
        END,
        -987654321
      )
    END,
    1
  ) <> 0
  AND NOT COALESCE(REGEXP_MATCHES(LOWER(TRIM(CAST(given.month AS TEXT))), '^tot(al)?$'), FALSE)
  AND (
    {{ call.sql.areas }} IS NULL
    OR (
      NOT given.tfr__area IS NULL
      OR COALESCE(
        (
          REGEXP_MATCHES(
            LOWER(TRIM(CAST(given.tfr__code AS TEXT))),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        AND NOT (
          REGEXP_MATCHES(LOWER(TRIM(CAST(given.tfr__code AS TEXT))), '^[a-z]{1,4}$')
        ),
        TRUE
      )
    )
  )
{%- endmacro %}
{# 68efb615b6cee00a #}
{% macro _duckdb_monthly_counts__counted(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(CAST(YEAR(birth_date) AS INT), year) AS year,
  COALESCE(CAST(MONTH(birth_date) AS INT), month) AS month,
  COUNT(birth_date) > 0 AND COUNT(amount) = 0 AS is_registry,
  CASE
    WHEN COUNT(birth_date) > 0 AND COUNT(amount) = 0
    THEN CASE WHEN COUNT(weight) = COUNT(*) THEN SUM(weight) END
    ELSE CASE WHEN COUNT(amount) = COUNT(*) THEN SUM(amount) END
  END AS amount,
  CASE WHEN COUNT(in_january) = COUNT(*) THEN SUM(in_january) END AS in_january,
  CASE WHEN COUNT(in_february) = COUNT(*) THEN SUM(in_february) END AS in_february,
  CASE WHEN COUNT(in_march) = COUNT(*) THEN SUM(in_march) END AS in_march,
  CASE WHEN COUNT(in_april) = COUNT(*) THEN SUM(in_april) END AS in_april,
  CASE WHEN COUNT(in_may) = COUNT(*) THEN SUM(in_may) END AS in_may,
  CASE WHEN COUNT(in_june) = COUNT(*) THEN SUM(in_june) END AS in_june,
  CASE WHEN COUNT(in_july) = COUNT(*) THEN SUM(in_july) END AS in_july,
  CASE WHEN COUNT(in_august) = COUNT(*) THEN SUM(in_august) END AS in_august,
  CASE WHEN COUNT(in_september) = COUNT(*) THEN SUM(in_september) END AS in_september,
  CASE WHEN COUNT(in_october) = COUNT(*) THEN SUM(in_october) END AS in_october,
  CASE WHEN COUNT(in_november) = COUNT(*) THEN SUM(in_november) END AS in_november,
  CASE WHEN COUNT(in_december) = COUNT(*) THEN SUM(in_december) END AS in_december,
  SUM(in_no_month) AS in_no_month,
  MIN(DAY(birth_date)) AS first_day,
  MAX(DAY(birth_date)) AS last_day,
  COUNT(registration) > 0 AS has_registration,
  MAX(error_finding) AS error_finding
FROM tfr__monthly_rows AS monthly_rows
WHERE
  deciding IS NULL
  OR NOT COALESCE(
    NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)who_counts(\W|$)')
    AND (
      (
        REGEXP_MATCHES(
          LOWER(deciding),
          (
            '<>' || (
              TRIM(
                '^((birth[ _]|pregnancy[ _]|delivery[ _])?outcome([ _]of[ _]pregnancy)?|(birth[ _]|vital[ _]|life[ _]|event[ _]|record[ _])?(status|type|result|event|category)|type[ _]of[ _]birth|(is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death)|(is[ _])?(live[ _]?(birth|born)|born[ _]alive)|restatus)$',
                '^$'
              )
            ) || '= *' || (
              TRIM(
                '^(still[-_ ]?(births?|born)?|sb|cancell?ed|annulled|void(ed)?|deleted|(born )?dead at birth|born dead|(late |early )?fo?etal[-_ ](deaths?|loss)|miscarriages?|((spontaneous|induced)[_ ])?abortions?|terminations?|tot(geboren|geburt)|mort[- ]née?s?|(nacido muerto|mortinato|natimorto|nato morto))$',
                '^$'
              )
            ) || ' *(<>|$)'
          )
        )
      )
      OR (
        NOT (
          NOT amount IS NULL
        )
        AND (
          REGEXP_MATCHES(
            LOWER(deciding),
            (
              '<>' || (
                TRIM('^((is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death))$', '^$')
              ) || '= *' || (
                TRIM('^(1([.]0)?|true|yes|y)$', '^$')
              ) || ' *(<>|$)'
            )
          )
        )
      )
      OR (
        NOT (
          NOT amount IS NULL
        )
        AND (
          REGEXP_MATCHES(
            LOWER(deciding),
            (
              '<>' || (
                TRIM('^((is[ _])?(live[ _]?(birth|born)|born[ _]alive))$', '^$')
              ) || '= *' || (
                TRIM('^(0([.]0)?|false|no|n)$', '^$')
              ) || ' *(<>|$)'
            )
          )
        )
      )
    ),
    FALSE
  )
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(CAST(YEAR(birth_date) AS INT), year),
  COALESCE(CAST(MONTH(birth_date) AS INT), month)
{%- endmacro %}
{# d0dad99b8232ce6d #}
{% macro _duckdb_monthly_counts__shaped(call) -%}
SELECT
  *,
  COUNT(month) OVER () = 0 AS is_wide
FROM tfr__monthly_counts__counted AS counted
{%- endmacro %}
{# 4a503a94155ff851 #}
{% macro _duckdb_monthly_counts(call) -%}
SELECT
  {% for n in call.strata %}shaped.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  shaped.year,
  CASE WHEN NOT shaped.is_wide THEN shaped.month WHEN numbers.n > 0 THEN numbers.n END AS month,
  shaped.is_registry,
  CASE
    WHEN NOT shaped.is_wide
    THEN shaped.amount
    ELSE CASE numbers.n
      WHEN 1
      THEN shaped.in_january
      WHEN 2
      THEN shaped.in_february
      WHEN 3
      THEN shaped.in_march
      WHEN 4
      THEN shaped.in_april
      WHEN 5
      THEN shaped.in_may
      WHEN 6
      THEN shaped.in_june
      WHEN 7
      THEN shaped.in_july
      WHEN 8
      THEN shaped.in_august
      WHEN 9
      THEN shaped.in_september
      WHEN 10
      THEN shaped.in_october
      WHEN 11
      THEN shaped.in_november
      WHEN 12
      THEN shaped.in_december
      ELSE shaped.in_no_month
    END
  END AS amount,
  CAST(shaped.first_day AS INT) AS first_day,
  CAST(shaped.last_day AS INT) AS last_day,
  shaped.has_registration,
  shaped.error_finding
FROM tfr__monthly_counts__shaped AS shaped
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n = 0 OR shaped.is_wide
{%- endmacro %}
{# e3ac3149099d572f #}
{% macro _duckdb_dated_rows__named(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  0 AS tfr__columns,
  CASE
    WHEN (
      {{ call.sql.births_table__births }}
    )
    OR (
      (
        {{ call.sql.births_table__figure }}
      ) AND verdict.is_count
    )
    THEN given.tfr__levels
  END AS levels,
  COALESCE(
    CAST(YEAR(
      CASE
        WHEN {{ call.sql.births_table__birth_date }}
        THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
      END
    ) AS INT),
    CASE
      WHEN {{ call.sql.births_table__year }}
      THEN NULLIF(
        CASE
          WHEN NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
          WHEN ABS(CAST(given.year AS DOUBLE)) < 2147483647
          THEN CAST(FLOOR(CAST(given.year AS DOUBLE)) AS INT)
        END,
        -987654321
      )
    END
  ) AS year,
  COALESCE(
    CAST(EXTRACT(MONTH FROM CAST(CASE
      WHEN {{ call.sql.births_table__birth_date }}
      THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
    END AS DATE)) AS INT),
    CASE
      WHEN {{ call.sql.births_table__month }}
      THEN NULLIF(
        CASE
          WHEN NOT (regexp_matches(typeof(given.month), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
          WHEN ABS(CAST(given.month AS DOUBLE)) < 2147483647
          THEN CAST(FLOOR(CAST(given.month AS DOUBLE)) AS INT)
        END,
        -987654321
      )
    END
  ) AS month,
  COALESCE(
    CASE
      WHEN {{ call.sql.births_table__birth_date }}
      THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
    END,
    MAKE_DATE(
      CASE
        WHEN CASE
          WHEN {{ call.sql.births_table__year }}
          THEN NULLIF(
            CASE
              WHEN NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
              THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
              WHEN ABS(CAST(given.year AS DOUBLE)) < 2147483647
              THEN CAST(FLOOR(CAST(given.year AS DOUBLE)) AS INT)
            END,
            -987654321
          )
        END BETWEEN 1 AND 2500
        THEN CASE
          WHEN {{ call.sql.births_table__year }}
          THEN NULLIF(
            CASE
              WHEN NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
              THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
              WHEN ABS(CAST(given.year AS DOUBLE)) < 2147483647
              THEN CAST(FLOOR(CAST(given.year AS DOUBLE)) AS INT)
            END,
            -987654321
          )
        END
      END,
      CASE
        WHEN CASE
          WHEN {{ call.sql.births_table__month }}
          THEN NULLIF(
            CASE
              WHEN NOT (regexp_matches(typeof(given.month), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
              THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
              WHEN ABS(CAST(given.month AS DOUBLE)) < 2147483647
              THEN CAST(FLOOR(CAST(given.month AS DOUBLE)) AS INT)
            END,
            -987654321
          )
        END BETWEEN 1 AND 12
        THEN CASE
          WHEN {{ call.sql.births_table__month }}
          THEN NULLIF(
            CASE
              WHEN NOT (regexp_matches(typeof(given.month), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
              THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
              WHEN ABS(CAST(given.month AS DOUBLE)) < 2147483647
              THEN CAST(FLOOR(CAST(given.month AS DOUBLE)) AS INT)
            END,
            -987654321
          )
        END
      END,
      1
    )
  ) AS dated,
  CASE
    WHEN {{ call.sql.births_table__birth_order }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.birth_order), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.birth_order AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.birth_order AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.birth_order AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS birth_order,
  CASE
    WHEN {{ call.sql.births_table__births }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__births }}
      )
      AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(NULLIF(TRY_CAST(given.births AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      WHEN {{ call.sql.births_table__births }}
      THEN NULLIF(NULLIF(CAST(given.births AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      ELSE CAST(NULL AS DOUBLE)
    END
    WHEN {{ call.sql.births_table__weight }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__weight }}
      )
      AND NOT (regexp_matches(typeof(given.weight), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(NULLIF(TRY_CAST(given.weight AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      WHEN {{ call.sql.births_table__weight }}
      THEN NULLIF(NULLIF(CAST(given.weight AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      ELSE CAST(NULL AS DOUBLE)
    END
    WHEN (
      {{ call.sql.births_table__births }}
    )
    OR (
      (
        {{ call.sql.births_table__figure }}
      ) AND verdict.is_count
    )
    THEN CASE
      WHEN (
        {{ call.sql.births_table__figure }}
      )
      AND NOT (regexp_matches(typeof(given.figure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(NULLIF(TRY_CAST(given.figure AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      WHEN {{ call.sql.births_table__figure }}
      THEN NULLIF(NULLIF(CAST(given.figure AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      ELSE CAST(NULL AS DOUBLE)
    END
    ELSE 1
  END AS amount,
  (
    {{ call.sql.births_table__births }}
  )
  OR (
    (
      {{ call.sql.births_table__figure }}
    ) AND verdict.is_count
  ) AS is_count,
  CASE
    WHEN known.are_telling
    THEN NULLIF(
      REGEXP_REPLACE(
        given.tfr__levels,
        '(<>' || (
          TRIM(
            '^((birth[ _]|pregnancy[ _]|delivery[ _])?outcome([ _]of[ _]pregnancy)?|(birth[ _]|vital[ _]|life[ _]|event[ _]|record[ _])?(status|type|result|event|category)|type[ _]of[ _]birth|(is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death)|(is[ _])?(live[ _]?(birth|born)|born[ _]alive)|restatus)$',
            '^$'
          )
        ) || '=[^<]*(<[^>][^<]*)*)|<>[^<]*(<[^>][^<]*)*',
        '\1',
        'g'
      ),
      ''
    )
  END AS deciding,
  CAST(NULLIF(
    REGEXP_EXTRACT(
      CAST(NULLIF(TRIM(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>previous_birth_date=', 2), '<>', 1)), '') AS TEXT),
      '^(\d{4})-',
      1
    ),
    ''
  ) AS INT) AS by_date,
  CAST(NULLIF(
    REGEXP_EXTRACT(
      CAST(NULLIF(TRIM(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>previous_birth_year=', 2), '<>', 1)), '') AS TEXT),
      '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$',
      1
    ),
    ''
  ) AS INT) AS by_year,
  CAST(NULLIF(
    REGEXP_EXTRACT(
      CAST(NULLIF(TRIM(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>months_since_previous=', 2), '<>', 1)), '') AS TEXT),
      '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$',
      1
    ),
    ''
  ) AS INT) AS months_since,
  NULLIF(TRIM(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>mother_id=', 2), '<>', 1)), '') AS mother,
  COALESCE(CONTAINS(given.tfr__levels, '<>previous_birth_date='), FALSE) AS has_date,
  COALESCE(CONTAINS(given.tfr__levels, '<>previous_birth_year='), FALSE) AS has_year,
  COALESCE(CONTAINS(given.tfr__levels, '<>months_since_previous='), FALSE) AS has_months,
  COALESCE(CONTAINS(given.tfr__levels, '<>mother_id='), FALSE) AS has_mother,
  CASE
    WHEN CAST(NULLIF(
      REGEXP_EXTRACT(
        CAST(NULLIF(TRIM(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>previous_birth_date=', 2), '<>', 1)), '') AS TEXT),
        '^(\d{4})-',
        1
      ),
      ''
    ) AS INT) IS NULL
    AND NOT (
      REGEXP_MATCHES(
        LOWER(
          TRIM(
            CAST(NULLIF(TRIM(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>previous_birth_date=', 2), '<>', 1)), '') AS TEXT)
          )
        ),
        '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
    )
    THEN '<<unreadable_date>>previous_birth_date<>' || CAST(NULLIF(TRIM(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>previous_birth_date=', 2), '<>', 1)), '') AS TEXT) || '<>' || 'to_date'
  END AS date_finding,
  COALESCE(
    CASE
      WHEN (
        {{ call.sql.births_table__births }}
      )
      AND CASE
        WHEN NOT (
          {{ call.sql.births_table__births }}
        )
        THEN TRUE
        WHEN (
          {{ call.sql.births_table__births }}
        )
        AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN COALESCE(CAST(given.births AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.births AS DOUBLE) = -987654321, FALSE)
      END
      THEN '<<shape_lacks_column>>births'
      WHEN (
        {{ call.sql.births_table__rate }}
      )
      AND CASE
        WHEN NOT (
          {{ call.sql.births_table__rate }}
        )
        THEN TRUE
        WHEN (
          {{ call.sql.births_table__rate }}
        )
        AND NOT (regexp_matches(typeof(given.rate), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN COALESCE(CAST(given.rate AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.rate AS DOUBLE) = -987654321, FALSE)
      END
      THEN '<<shape_lacks_column>>rate'
      WHEN (
        {{ call.sql.births_table__birth_date }}
      )
      AND (
        {{ call.sql.births_table__year }}
      )
      AND CASE
        WHEN NOT (
          {{ call.sql.births_table__year }}
        )
        THEN TRUE
        WHEN (
          {{ call.sql.births_table__year }}
        )
        AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN COALESCE(CAST(given.year AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.year AS DOUBLE) = -987654321, FALSE)
      END
      THEN '<<registry_lacks_year>>'
      WHEN NOT (
        {{ call.sql.births_table__births }}
      ) AND given.tfr__figures = 0 AND NOT given.births IS NULL
      THEN '<<other_shape>>births<>counts'
      WHEN NOT (
        {{ call.sql.births_table__births }}
      )
      AND NOT (
        {{ call.sql.births_table__rate }}
      )
      AND NOT given.rate IS NULL
      THEN '<<other_shape>>rate<>rates'
    END,
    CASE
      WHEN CASE
        WHEN NOT (
          {{ call.sql.births_table__year }}
        )
        THEN TRUE
        WHEN (
          {{ call.sql.births_table__year }}
        )
        AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN COALESCE(CAST(given.year AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.year AS DOUBLE) = -987654321, FALSE)
      END
      AND NOT (
        {{ call.sql.births_table__birth_date }}
      )
      THEN '<<births_lack_year>>'
      WHEN (
        {{ call.sql.births_table__rate }}
      ) AND NOT (
        {{ call.sql.births_table__births }}
      )
      THEN '<<progression_of_rates>>'
      WHEN (
        {{ call.sql.births_table__figure }}
      ) AND verdict.is_count AND verdict.is_doubtful
      THEN '<<doubtful_count>>'
    END,
    CASE
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(
            TRIM(
              CAST(SPLIT_PART(
                CASE
                  WHEN (
                    (
                      {{ call.sql.births_table__birth_date }}
                    )
                    AND NOT (regexp_matches(typeof(given.birth_date), '^(DATE|TIMESTAMP)'))
                  )
                  AND NOT given.birth_date IS NULL
                  AND (
                    CASE
                      WHEN {{ call.sql.births_table__birth_date }}
                      THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
                    END IS NULL
                    OR NOT REGEXP_MATCHES(CAST(given.birth_date AS TEXT), '^ *\d{4}-\d\d?-\d')
                  )
                  THEN '<<unreadable_date>>birth_date<>' || CAST(given.birth_date AS TEXT) || '<>' || 'to_date'
                END,
                '<>',
                2
              ) AS TEXT)
            )
          ),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN CASE
        WHEN (
          (
            {{ call.sql.births_table__birth_date }}
          )
          AND NOT (regexp_matches(typeof(given.birth_date), '^(DATE|TIMESTAMP)'))
        )
        AND NOT given.birth_date IS NULL
        AND (
          CASE
            WHEN {{ call.sql.births_table__birth_date }}
            THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
          END IS NULL
          OR NOT REGEXP_MATCHES(CAST(given.birth_date AS TEXT), '^ *\d{4}-\d\d?-\d')
        )
        THEN '<<unreadable_date>>birth_date<>' || CAST(given.birth_date AS TEXT) || '<>' || 'to_date'
      END
    END,
    CASE
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(
            TRIM(
              CAST(SPLIT_PART(
                CASE
                  WHEN (
                    (
                      {{ call.sql.births_table__year }}
                    )
                    AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                  )
                  AND NOT (
                    NOT TRY_CAST(given.year AS DOUBLE) IS NULL
                  )
                  THEN '<<unreadable_value>>the births'' year<>' || CAST(given.year AS TEXT)
                END,
                '<>',
                2
              ) AS TEXT)
            )
          ),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN CASE
        WHEN (
          (
            {{ call.sql.births_table__year }}
          )
          AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        )
        AND NOT (
          NOT TRY_CAST(given.year AS DOUBLE) IS NULL
        )
        THEN '<<unreadable_value>>the births'' year<>' || CAST(given.year AS TEXT)
      END
    END,
    CASE
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(
            TRIM(
              CAST(SPLIT_PART(
                CASE
                  WHEN (
                    (
                      {{ call.sql.births_table__birth_order }}
                    )
                    AND NOT (regexp_matches(typeof(given.birth_order), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                  )
                  AND NOT (
                    REGEXP_MATCHES(CAST(given.birth_order AS TEXT), '^ *-?\d+(\.0*|\+)? *$')
                  )
                  THEN '<<unreadable_value>>birth_order<>' || CAST(given.birth_order AS TEXT)
                END,
                '<>',
                2
              ) AS TEXT)
            )
          ),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN CASE
        WHEN (
          (
            {{ call.sql.births_table__birth_order }}
          )
          AND NOT (regexp_matches(typeof(given.birth_order), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        )
        AND NOT (
          REGEXP_MATCHES(CAST(given.birth_order AS TEXT), '^ *-?\d+(\.0*|\+)? *$')
        )
        THEN '<<unreadable_value>>birth_order<>' || CAST(given.birth_order AS TEXT)
      END
    END,
    CASE
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(
            TRIM(
              CAST(SPLIT_PART(
                CASE
                  WHEN (
                    (
                      {{ call.sql.births_table__births }}
                    )
                    AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                  )
                  AND NOT (
                    NOT TRY_CAST(given.births AS DOUBLE) IS NULL
                  )
                  THEN '<<unreadable_value>>births<>' || CAST(given.births AS TEXT)
                END,
                '<>',
                2
              ) AS TEXT)
            )
          ),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN CASE
        WHEN (
          (
            {{ call.sql.births_table__births }}
          )
          AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        )
        AND NOT (
          NOT TRY_CAST(given.births AS DOUBLE) IS NULL
        )
        THEN '<<unreadable_value>>births<>' || CAST(given.births AS TEXT)
      END
    END,
    CASE
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(
            TRIM(
              CAST(SPLIT_PART(
                CASE
                  WHEN (
                    (
                      {{ call.sql.births_table__weight }}
                    )
                    AND NOT (regexp_matches(typeof(given.weight), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                  )
                  AND NOT (
                    NOT TRY_CAST(given.weight AS DOUBLE) IS NULL
                  )
                  THEN '<<unreadable_value>>weight<>' || CAST(given.weight AS TEXT)
                END,
                '<>',
                2
              ) AS TEXT)
            )
          ),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN CASE
        WHEN (
          (
            {{ call.sql.births_table__weight }}
          )
          AND NOT (regexp_matches(typeof(given.weight), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        )
        AND NOT (
          NOT TRY_CAST(given.weight AS DOUBLE) IS NULL
        )
        THEN '<<unreadable_value>>weight<>' || CAST(given.weight AS TEXT)
      END
    END
  ) AS error_finding
FROM tfr__births_table AS given
CROSS JOIN tfr__figure_verdict AS verdict
CROSS JOIN tfr__further_names AS known
WHERE
  {{ call.sql.areas }} IS NULL
  OR (
    NOT given.tfr__area IS NULL
    OR COALESCE(
      (
        REGEXP_MATCHES(
          LOWER(TRIM(CAST(given.tfr__code AS TEXT))),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      AND NOT (
        REGEXP_MATCHES(LOWER(TRIM(CAST(given.tfr__code AS TEXT))), '^[a-z]{1,4}$')
      ),
      TRUE
    )
  )
{%- endmacro %}
{# 00bd3cd538645bb9 #}
{% macro _duckdb_dated_rows(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  dated,
  birth_order,
  amount,
  CASE WHEN is_count THEN amount ELSE 1 END AS sample_size,
  COALESCE(
    by_date,
    by_year,
    CASE
      WHEN months_since BETWEEN 0 AND 600 AND month BETWEEN 1 AND 12
      THEN (
        12 * year + month - 1 - months_since
      ) // 12
    END
  ) AS previous_year,
  CASE WHEN NOT (
    has_date OR has_year OR has_months
  ) THEN mother END AS mother,
  COALESCE(
    error_finding,
    date_finding,
    CASE
      WHEN NOT (
        has_date OR has_year OR has_months OR has_mother
      )
      THEN '<<no_previous_birth>>'
      WHEN has_months AND NOT (
        has_date OR has_year
      ) AND month IS NULL AND NOT year IS NULL AND months_since > 0
      THEN '<<interval_without_month>>'
    END
  ) AS error_finding
FROM tfr__dated_rows__named AS named
WHERE
  NOT COALESCE(
    NOT REGEXP_MATCHES(COALESCE(CAST({{ call.sql.accept }} AS TEXT), ''), '(^|\W)who_counts(\W|$)')
    AND (
      (
        REGEXP_MATCHES(
          LOWER(deciding),
          (
            '<>' || (
              TRIM(
                '^((birth[ _]|pregnancy[ _]|delivery[ _])?outcome([ _]of[ _]pregnancy)?|(birth[ _]|vital[ _]|life[ _]|event[ _]|record[ _])?(status|type|result|event|category)|type[ _]of[ _]birth|(is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death)|(is[ _])?(live[ _]?(birth|born)|born[ _]alive)|restatus)$',
                '^$'
              )
            ) || '= *' || (
              TRIM(
                '^(still[-_ ]?(births?|born)?|sb|cancell?ed|annulled|void(ed)?|deleted|(born )?dead at birth|born dead|(late |early )?fo?etal[-_ ](deaths?|loss)|miscarriages?|((spontaneous|induced)[_ ])?abortions?|terminations?|tot(geboren|geburt)|mort[- ]née?s?|(nacido muerto|mortinato|natimorto|nato morto))$',
                '^$'
              )
            ) || ' *(<>|$)'
          )
        )
      )
      OR (
        NOT is_count
        AND (
          REGEXP_MATCHES(
            LOWER(deciding),
            (
              '<>' || (
                TRIM('^((is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death))$', '^$')
              ) || '= *' || (
                TRIM('^(1([.]0)?|true|yes|y)$', '^$')
              ) || ' *(<>|$)'
            )
          )
        )
      )
      OR (
        NOT is_count
        AND (
          REGEXP_MATCHES(
            LOWER(deciding),
            (
              '<>' || (
                TRIM('^((is[ _])?(live[ _]?(birth|born)|born[ _]alive))$', '^$')
              ) || '= *' || (
                TRIM('^(0([.]0)?|false|no|n)$', '^$')
              ) || ' *(<>|$)'
            )
          )
        )
      )
    ),
    FALSE
  )
{%- endmacro %}
{# bac5ef162b918d9b #}
{% macro _duckdb_births_by_previous__linked(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  dated,
  birth_order,
  amount,
  sample_size,
  LAG(year) OVER own_births AS previous_year,
  CASE
    WHEN ROW_NUMBER() OVER own_births = 1
    THEN -1
    ELSE CASE birth_order - LAG(birth_order) OVER own_births WHEN 0 THEN 0 WHEN 1 THEN 1 ELSE 2 END
  END AS orders_apart,
  error_finding
FROM tfr__dated_rows AS dated_rows
WHERE
  NOT mother IS NULL
WINDOW own_births AS (PARTITION BY mother ORDER BY year ASC, birth_order ASC)
{%- endmacro %}
{# e12b03b59fa4fbc2 #}
{% macro _duckdb_births_by_previous__either(call) -%}
SELECT
  *
FROM tfr__births_by_previous__linked AS linked
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  dated,
  birth_order,
  amount,
  sample_size,
  previous_year,
  1 AS orders_apart,
  error_finding
FROM tfr__dated_rows AS dated_rows
WHERE
  mother IS NULL
{%- endmacro %}
{# fd4365c948101570 #}
{% macro _duckdb_births_by_previous(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  birth_order,
  previous_year,
  orders_apart,
  CASE WHEN COUNT(CAST(amount AS DOUBLE)) = COUNT(*) THEN SUM(CAST(amount AS DOUBLE)) END AS amount,
  MIN(CAST(amount AS DOUBLE)) AS least_amount,
  SUM(CAST(sample_size AS DOUBLE)) AS sample_size,
  BIT_OR((
    2048 >> (
      12 - CAST(MONTH(dated) AS INT)
    )
  )) AS months,
  MIN(dated) AS covers_from,
  MAX(dated) AS covers_to,
  COALESCE(
    MAX(error_finding),
    (
      SELECT
        asked.error_finding
      FROM tfr__who_counts_guard AS asked
    ),
    (
      SELECT
        MIN(COALESCE(ids.error_finding, '<<progression_of_copies>>' || CAST(ids.birth_id AS TEXT)))
      FROM tfr__repeated_births AS ids
    )
  ) AS error_finding
FROM tfr__births_by_previous__either AS either
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  levels,
  year,
  birth_order,
  previous_year,
  orders_apart
{%- endmacro %}
{# b9ad7d45e568b7a6 #}
{% macro _duckdb_registrations_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  born,
  registered,
  SUM(amount) AS amount,
  MIN(registered_day) AS first_day,
  MAX(registered_day) AS last_day,
  MAX(error_finding) AS error_finding
FROM tfr__registered_rows AS registered_rows
WHERE
  has_registration
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  born,
  registered
{%- endmacro %}
{# 76be0b20dc1c3810 #}
{% macro _duckdb_further_names_v3(call) -%}
SELECT
  '(' || LISTAGG(
    
      CASE
        WHEN is_shared OR (
          name IN ('child_sex', 'plurality')
        ) OR CONTAINS(CAST(NULL AS TEXT), '|' || name || '|')
        THEN REGEXP_REPLACE(name, '[^a-z0-9_]', '[^=]', 'g')
      END,
      '|'
    
    ORDER BY
      name ASC
  ) || ')' AS counted,
  BOOL_OR(
    CAST((
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(name AS TEXT))),
        '^((birth[ _]|pregnancy[ _]|delivery[ _])?outcome([ _]of[ _]pregnancy)?|(birth[ _]|vital[ _]|life[ _]|event[ _]|record[ _])?(status|type|result|event|category)|type[ _]of[ _]birth|(is[ _])?(still[ _]?(birth|born)|fo?etal[ _]death)|(is[ _])?(live[ _]?(birth|born)|born[ _]alive)|restatus)$'
      )
    )
    OR (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(name AS TEXT))),
        '^((is[ _]|mothers?[ _]|usual[ _]|place[ _]of[ _]|country[ _]of[ _])?(non[-]?[ _]?|foreign[ _])?residen(t|ce|cy)([ _]status|[ _]of[ _]mother)?)$'
      )
    )
    OR (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(name AS TEXT))),
        '^((samp|sampl(e|ing)|survey|svy|design|final|person|per|record|rec|case|analysis|an|expansion|p)[ _]?(weight|wgt|wt)[0-9]*|wgt|wt|weights|wtfinl|fexp|factor[ _](de[ _])?expansion|ponderador|hochrechnungsfaktor|(expansion|inflation|raising|weight(ing)?|sampling)[ _]factor)$'
      )
    )
    OR (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(name AS TEXT))),
        '^(u?u?id|case[ _]?id|delivery[ _]id|pregnancy[ _]id|event[ _]id|row[ _]id|serial([ _]no|[ _]number)?)$'
      )
    )
    OR (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(name AS TEXT))),
        '^((registration|reg)[ _]?date|date[ _](of[ _])?registration|date[ _]registered|registered[ _](on|at))$'
      )
    ) AS BOOLEAN)
  ) AS are_telling
FROM tfr__further_names__named AS named
{%- endmacro %}
{# b0553d224345799a #}
{% macro _duckdb_people_typed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN {{ call.sql.people_table__year }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.year AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.year AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS year,
  CASE
    WHEN (
      {{ call.sql.people_table__people }}
    )
    AND NOT (regexp_matches(typeof(given.people), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.people AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.people_table__people }}
    THEN NULLIF(NULLIF(CAST(given.people AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS headcount,
  CAST(given.tfr__code AS TEXT) AS code,
  CAST(given.tfr__area AS TEXT) AS area
FROM tfr__people_table AS given
{%- endmacro %}
{# 6149958c183a4355 #}
{% macro _duckdb_placed_people__coded(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  code,
  CASE WHEN COUNT(*) > GREATEST(COUNT(DISTINCT area), 1) THEN 0 ELSE MAX(headcount) END AS headcount,
  MIN(area) > MIN(MIN(area)) OVER (PARTITION BY code) AS is_a_part
FROM tfr__people_typed AS people_typed
WHERE
  NOT area IS NULL
  OR COALESCE(
    (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(code AS TEXT))),
        '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
    )
    AND NOT (
      REGEXP_MATCHES(LOWER(TRIM(CAST(code AS TEXT))), '^[a-z]{1,4}$')
    ),
    TRUE
  )
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  code
{%- endmacro %}
{# 3f94e14b149d35c0 #}
{% macro _duckdb_placed_people__marked(call) -%}
SELECT
  *,
  COALESCE(BOOL_OR(CAST(is_a_part AS BOOLEAN)) OVER (PARTITION BY code), FALSE) AS is_divided
FROM tfr__placed_people__coded AS coded
{%- endmacro %}
{# 1a093917b3b2806d #}
{% macro _duckdb_placed_people__lived_in(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  COALESCE(CAST(YEAR(birth_date) AS INT), year) AS year,
  CAST(area AS TEXT) AS area
FROM tfr__placed_births AS placed_births
WHERE
  CASE WHEN has_figure THEN figure ELSE amount END > 0
UNION
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CAST(area AS TEXT) AS area
FROM tfr__placed_women AS placed_women
WHERE
  source <> 'census' AND women > 0
{%- endmacro %}
{# ada0218663539b14 #}
{% macro _duckdb_placed_people__lacking(call) -%}
SELECT DISTINCT
  {% for n in call.strata %}lived_in.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  lived_in.year
FROM tfr__placed_people__lived_in AS lived_in
LEFT JOIN tfr__people_typed AS given
  ON lived_in.year = given.year AND lived_in.area = given.area
WHERE
  NOT lived_in.area IS NULL AND given.area IS NULL
{%- endmacro %}
{# 47a1d6be05c6bc84 #}
{% macro _duckdb_placed_people__applied(call) -%}
SELECT
  {% for n in call.strata %}marked.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  marked.year,
  CASE
    WHEN MIN(marked.headcount) <= 0
    THEN 0
    WHEN COUNT(lacking.year) = 0
    THEN CASE
      WHEN COUNT(CASE WHEN NOT marked.is_divided THEN marked.headcount END) = COUNT(*)
      THEN SUM(CASE WHEN NOT marked.is_divided THEN marked.headcount END)
    END
  END AS headcount
FROM tfr__placed_people__marked AS marked
LEFT JOIN tfr__placed_people__lacking AS lacking
  ON {% for n in call.strata %}marked.strata_{{ n }} IS NOT DISTINCT FROM lacking.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
  AND marked.year = lacking.year
GROUP BY
  {% for n in call.strata %}marked.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  marked.year
{%- endmacro %}
{# c32b7b9e2ece340b #}
{% macro _duckdb_people_given(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  headcount
FROM tfr__placed_people AS placed_people
{%- endmacro %}
{# fe77f69a32bcabfa #}
{% macro _duckdb_survivors_typed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN {{ call.sql.survivors_table__year }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.year AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.year AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS year,
  CASE
    WHEN {{ call.sql.survivors_table__age }}
    THEN NULLIF(
      CASE
        WHEN NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
        WHEN ABS(CAST(given.age AS DOUBLE)) < 2147483647
        THEN CAST(FLOOR(CAST(given.age AS DOUBLE)) AS INT)
      END,
      -987654321
    )
  END AS age,
  COALESCE(
    CASE
      WHEN {{ call.sql.survivors_table__age_width }}
      THEN NULLIF(
        CASE
          WHEN NOT (regexp_matches(typeof(given.age_width), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age_width AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
          WHEN ABS(CAST(given.age_width AS DOUBLE)) < 2147483647
          THEN CAST(FLOOR(CAST(given.age_width AS DOUBLE)) AS INT)
        END,
        -987654321
      )
    END,
    CASE
      WHEN (
        {{ call.sql.survivors_table__age }}
      )
      AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '\d *- *(\d+) *$', 1), '') AS INT) - CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT) + 1
    END
  ) AS age_width,
  CASE
    WHEN (
      {{ call.sql.survivors_table__lived }}
    )
    AND NOT (regexp_matches(typeof(given.lived), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(NULLIF(TRY_CAST(given.lived AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    WHEN {{ call.sql.survivors_table__lived }}
    THEN NULLIF(NULLIF(CAST(given.lived AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
    ELSE CAST(NULL AS DOUBLE)
  END AS lived,
  CAST(given.tfr__code AS TEXT) AS code,
  CAST(given.tfr__area AS TEXT) AS area
FROM tfr__survivors_table AS given
{%- endmacro %}
{# 435240e0d0048e5f #}
{% macro _duckdb_placed_survivors__applied(call) -%}
SELECT DISTINCT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  age_width,
  lived
FROM tfr__survivors_typed AS survivors_typed
WHERE
  NOT area IS NULL
  OR COALESCE(
    (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(code AS TEXT))),
        '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
    )
    AND NOT (
      REGEXP_MATCHES(LOWER(TRIM(CAST(code AS TEXT))), '^[a-z]{1,4}$')
    ),
    TRUE
  )
{%- endmacro %}
{# bff0979c78e2f051 #}
{% macro _duckdb_survivors_given(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  age_width,
  lived
FROM tfr__placed_survivors AS placed_survivors
{%- endmacro %}
{# 149db6f17f5b1271 #}
{% macro _duckdb_history_women(call) -%}
SELECT
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN NOT (
      {{ call.sql.women_table__woman_id }}
    )
    OR NOT (regexp_matches(typeof(given.woman_id), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(TRIM(CAST(given.woman_id AS TEXT)), '')
    WHEN REGEXP_MATCHES(CAST(given.woman_id AS TEXT), '\.0*$|[eE]')
    THEN CAST(CAST(FLOOR(TRY_CAST(given.woman_id AS DOUBLE)) AS BIGINT) AS TEXT)
    ELSE CAST(given.woman_id AS TEXT)
  END AS woman_id,
  CASE
    WHEN given.entered IS NULL
    OR NOT CASE
      WHEN NOT (
        {{ call.sql.women_table__entered }}
      )
      THEN NULL
      WHEN NOT (
        (
          {{ call.sql.women_table__entered }}
        ) AND NOT (regexp_matches(typeof(given.entered), '^(DATE|TIMESTAMP)'))
      )
      THEN CASE
        WHEN CASE
          WHEN REGEXP_MATCHES(CAST(given.entered AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
          THEN CAST(CAST(CAST(given.entered AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.entered AS TEXT) AS DATE)
        END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
        THEN CAST(12 * (
          EXTRACT(YEAR FROM CASE
            WHEN REGEXP_MATCHES(CAST(given.entered AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
            THEN CAST(CAST(CAST(given.entered AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
            ELSE CAST(CAST(given.entered AS TEXT) AS DATE)
          END) - 1900
        ) + EXTRACT(MONTH FROM CASE
          WHEN REGEXP_MATCHES(CAST(given.entered AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
          THEN CAST(CAST(CAST(given.entered AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.entered AS TEXT) AS DATE)
        END) AS INT) + 22799
      END
      WHEN TRY_CAST(given.entered AS DOUBLE) BETWEEN 1 AND 3600
      THEN CAST(FLOOR(TRY_CAST(given.entered AS DOUBLE)) + COALESCE({{ call.sql.calendar_offset }}, 0) AS INT) + 22799
      WHEN (
        (
          {{ call.sql.women_table__entered }}
        )
        AND NOT (regexp_matches(typeof(given.entered), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      )
      AND TRY_CAST(given.entered AS DOUBLE) IS NULL
      THEN CASE
        WHEN COALESCE(TRY_CAST(given.entered AS DATE), TRY_CAST(CAST(given.entered AS TEXT) || '-01' AS DATE)) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
        THEN CAST(12 * (
          EXTRACT(YEAR FROM COALESCE(TRY_CAST(given.entered AS DATE), TRY_CAST(CAST(given.entered AS TEXT) || '-01' AS DATE))) - 1900
        ) + EXTRACT(MONTH FROM COALESCE(TRY_CAST(given.entered AS DATE), TRY_CAST(CAST(given.entered AS TEXT) || '-01' AS DATE))) AS INT) + 22799
      END
    END IS NULL
    THEN CASE
      WHEN NOT (
        {{ call.sql.women_table__born }}
      )
      THEN NULL
      WHEN NOT (
        (
          {{ call.sql.women_table__born }}
        ) AND NOT (regexp_matches(typeof(given.born), '^(DATE|TIMESTAMP)'))
      )
      THEN CASE
        WHEN CASE
          WHEN REGEXP_MATCHES(CAST(given.born AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
          THEN CAST(CAST(CAST(given.born AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.born AS TEXT) AS DATE)
        END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
        THEN CAST(12 * (
          EXTRACT(YEAR FROM CASE
            WHEN REGEXP_MATCHES(CAST(given.born AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
            THEN CAST(CAST(CAST(given.born AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
            ELSE CAST(CAST(given.born AS TEXT) AS DATE)
          END) - 1900
        ) + EXTRACT(MONTH FROM CASE
          WHEN REGEXP_MATCHES(CAST(given.born AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
          THEN CAST(CAST(CAST(given.born AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.born AS TEXT) AS DATE)
        END) AS INT) + 22799
      END
      WHEN TRY_CAST(given.born AS DOUBLE) BETWEEN 1 AND 3600
      THEN CAST(FLOOR(TRY_CAST(given.born AS DOUBLE)) + COALESCE({{ call.sql.calendar_offset }}, 0) AS INT) + 22799
      WHEN (
        (
          {{ call.sql.women_table__born }}
        )
        AND NOT (regexp_matches(typeof(given.born), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      )
      AND TRY_CAST(given.born AS DOUBLE) IS NULL
      THEN CASE
        WHEN COALESCE(TRY_CAST(given.born AS DATE), TRY_CAST(CAST(given.born AS TEXT) || '-01' AS DATE)) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
        THEN CAST(12 * (
          EXTRACT(YEAR FROM COALESCE(TRY_CAST(given.born AS DATE), TRY_CAST(CAST(given.born AS TEXT) || '-01' AS DATE))) - 1900
        ) + EXTRACT(MONTH FROM COALESCE(TRY_CAST(given.born AS DATE), TRY_CAST(CAST(given.born AS TEXT) || '-01' AS DATE))) AS INT) + 22799
      END
    END
  END AS born,
  CASE
    WHEN NOT (
      {{ call.sql.women_table__interviewed }}
    )
    THEN NULL
    WHEN NOT (
      (
        {{ call.sql.women_table__interviewed }}
      )
      AND NOT (regexp_matches(typeof(given.interviewed), '^(DATE|TIMESTAMP)'))
    )
    THEN CASE
      WHEN CASE
        WHEN REGEXP_MATCHES(CAST(given.interviewed AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
        THEN CAST(CAST(CAST(given.interviewed AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.interviewed AS TEXT) AS DATE)
      END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        EXTRACT(YEAR FROM CASE
          WHEN REGEXP_MATCHES(CAST(given.interviewed AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
          THEN CAST(CAST(CAST(given.interviewed AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.interviewed AS TEXT) AS DATE)
        END) - 1900
      ) + EXTRACT(MONTH FROM CASE
        WHEN REGEXP_MATCHES(CAST(given.interviewed AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
        THEN CAST(CAST(CAST(given.interviewed AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.interviewed AS TEXT) AS DATE)
      END) AS INT) + 22799
    END
    WHEN TRY_CAST(given.interviewed AS DOUBLE) BETWEEN 1 AND 3600
    THEN CAST(FLOOR(TRY_CAST(given.interviewed AS DOUBLE)) + COALESCE({{ call.sql.calendar_offset }}, 0) AS INT) + 22799
    WHEN (
      (
        {{ call.sql.women_table__interviewed }}
      )
      AND NOT (regexp_matches(typeof(given.interviewed), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    )
    AND TRY_CAST(given.interviewed AS DOUBLE) IS NULL
    THEN CASE
      WHEN COALESCE(TRY_CAST(given.interviewed AS DATE), TRY_CAST(CAST(given.interviewed AS TEXT) || '-01' AS DATE)) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        EXTRACT(YEAR FROM COALESCE(TRY_CAST(given.interviewed AS DATE), TRY_CAST(CAST(given.interviewed AS TEXT) || '-01' AS DATE))) - 1900
      ) + EXTRACT(MONTH FROM COALESCE(TRY_CAST(given.interviewed AS DATE), TRY_CAST(CAST(given.interviewed AS TEXT) || '-01' AS DATE))) AS INT) + 22799
    END
  END AS interviewed,
  CASE
    WHEN NOT (
      {{ call.sql.women_table__entered }}
    )
    THEN NULL
    WHEN NOT (
      (
        {{ call.sql.women_table__entered }}
      ) AND NOT (regexp_matches(typeof(given.entered), '^(DATE|TIMESTAMP)'))
    )
    THEN CASE
      WHEN CASE
        WHEN REGEXP_MATCHES(CAST(given.entered AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
        THEN CAST(CAST(CAST(given.entered AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.entered AS TEXT) AS DATE)
      END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        EXTRACT(YEAR FROM CASE
          WHEN REGEXP_MATCHES(CAST(given.entered AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
          THEN CAST(CAST(CAST(given.entered AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.entered AS TEXT) AS DATE)
        END) - 1900
      ) + EXTRACT(MONTH FROM CASE
        WHEN REGEXP_MATCHES(CAST(given.entered AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
        THEN CAST(CAST(CAST(given.entered AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.entered AS TEXT) AS DATE)
      END) AS INT) + 22799
    END
    WHEN TRY_CAST(given.entered AS DOUBLE) BETWEEN 1 AND 3600
    THEN CAST(FLOOR(TRY_CAST(given.entered AS DOUBLE)) + COALESCE({{ call.sql.calendar_offset }}, 0) AS INT) + 22799
    WHEN (
      (
        {{ call.sql.women_table__entered }}
      )
      AND NOT (regexp_matches(typeof(given.entered), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    )
    AND TRY_CAST(given.entered AS DOUBLE) IS NULL
    THEN CASE
      WHEN COALESCE(TRY_CAST(given.entered AS DATE), TRY_CAST(CAST(given.entered AS TEXT) || '-01' AS DATE)) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        EXTRACT(YEAR FROM COALESCE(TRY_CAST(given.entered AS DATE), TRY_CAST(CAST(given.entered AS TEXT) || '-01' AS DATE))) - 1900
      ) + EXTRACT(MONTH FROM COALESCE(TRY_CAST(given.entered AS DATE), TRY_CAST(CAST(given.entered AS TEXT) || '-01' AS DATE))) AS INT) + 22799
    END
  END AS entered,
  CASE
    WHEN {{ call.sql.women_table__weight }}
    THEN CASE
      WHEN (
        {{ call.sql.women_table__weight }}
      )
      AND NOT (regexp_matches(typeof(given.weight), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(NULLIF(TRY_CAST(given.weight AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      WHEN {{ call.sql.women_table__weight }}
      THEN NULLIF(NULLIF(CAST(given.weight AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      ELSE CAST(NULL AS DOUBLE)
    END
    ELSE 1
  END AS weight,
  CASE
    WHEN {{ call.sql.women_table__exposure_factor }}
    THEN CASE
      WHEN (
        {{ call.sql.women_table__exposure_factor }}
      )
      AND NOT (regexp_matches(typeof(given.exposure_factor), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(NULLIF(TRY_CAST(given.exposure_factor AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      WHEN {{ call.sql.women_table__exposure_factor }}
      THEN NULLIF(NULLIF(CAST(given.exposure_factor AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      ELSE CAST(NULL AS DOUBLE)
    END
    ELSE 1
  END AS exposure_factor,
  CAST(NULL AS DOUBLE) AS whole_factor,
  CASE
    WHEN NOT (
      {{ call.sql.women_table__cluster }}
    )
    OR NOT (regexp_matches(typeof(given.cluster), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(TRIM(CAST(given.cluster AS TEXT)), '')
    WHEN REGEXP_MATCHES(CAST(given.cluster AS TEXT), '\.0*$|[eE]')
    THEN CAST(CAST(FLOOR(TRY_CAST(given.cluster AS DOUBLE)) AS BIGINT) AS TEXT)
    ELSE CAST(given.cluster AS TEXT)
  END AS psu,
  CASE
    WHEN NOT (
      {{ call.sql.women_table__stratum }}
    )
    OR NOT (regexp_matches(typeof(given.stratum), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(TRIM(CAST(given.stratum AS TEXT)), '')
    WHEN REGEXP_MATCHES(CAST(given.stratum AS TEXT), '\.0*$|[eE]')
    THEN CAST(CAST(FLOOR(TRY_CAST(given.stratum AS DOUBLE)) AS BIGINT) AS TEXT)
    ELSE CAST(given.stratum AS TEXT)
  END AS design_stratum,
  FALSE AS has_total_factor,
  COALESCE(
    CASE
      WHEN REGEXP_MATCHES(
        LOWER(TRIM(CAST(COALESCE(CAST(given.sex AS TEXT), CAST(given.gender AS TEXT)) AS TEXT))),
        '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
      )
      THEN 'woman'
      WHEN REGEXP_MATCHES(
        LOWER(TRIM(CAST(COALESCE(CAST(given.sex AS TEXT), CAST(given.gender AS TEXT)) AS TEXT))),
        '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?|(males?|men|남자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
      )
      THEN 'man'
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(TRIM(CAST(COALESCE(CAST(given.sex AS TEXT), CAST(given.gender AS TEXT)) AS TEXT))),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN 'other'
    END,
    CASE
      WHEN REGEXP_MATCHES(LOWER(TRIM(CAST(CAST(given.female AS TEXT) AS TEXT))), '^(1([.]0)?|true|yes|y)$')
      THEN 'woman'
      WHEN REGEXP_MATCHES(LOWER(TRIM(CAST(CAST(given.female AS TEXT) AS TEXT))), '^(0([.]0)?|false|no|n)$')
      THEN 'man'
      WHEN TRY_CAST(CAST(given.female AS TEXT) AS DOUBLE) IS NULL
      AND CASE
        WHEN REGEXP_MATCHES(
          LOWER(TRIM(CAST(CAST(given.female AS TEXT) AS TEXT))),
          '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
        )
        THEN 'woman'
        WHEN REGEXP_MATCHES(
          LOWER(TRIM(CAST(CAST(given.female AS TEXT) AS TEXT))),
          '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?|(males?|men|남자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
        )
        THEN 'man'
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(TRIM(CAST(CAST(given.female AS TEXT) AS TEXT))),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN 'other'
      END IN ('woman', 'man')
      THEN CASE
        WHEN REGEXP_MATCHES(
          LOWER(TRIM(CAST(CAST(given.female AS TEXT) AS TEXT))),
          '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
        )
        THEN 'woman'
        WHEN REGEXP_MATCHES(
          LOWER(TRIM(CAST(CAST(given.female AS TEXT) AS TEXT))),
          '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?|(males?|men|남자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
        )
        THEN 'man'
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(TRIM(CAST(CAST(given.female AS TEXT) AS TEXT))),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN 'other'
      END
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(TRIM(CAST(CAST(given.female AS TEXT) AS TEXT))),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN 'unclear'
    END,
    CASE
      WHEN REGEXP_MATCHES(LOWER(TRIM(CAST(CAST(given.male AS TEXT) AS TEXT))), '^(1([.]0)?|true|yes|y)$')
      THEN 'man'
      WHEN REGEXP_MATCHES(LOWER(TRIM(CAST(CAST(given.male AS TEXT) AS TEXT))), '^(0([.]0)?|false|no|n)$')
      THEN 'woman'
      WHEN TRY_CAST(CAST(given.male AS TEXT) AS DOUBLE) IS NULL
      AND CASE
        WHEN REGEXP_MATCHES(
          LOWER(TRIM(CAST(CAST(given.male AS TEXT) AS TEXT))),
          '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
        )
        THEN 'woman'
        WHEN REGEXP_MATCHES(
          LOWER(TRIM(CAST(CAST(given.male AS TEXT) AS TEXT))),
          '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?|(males?|men|남자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
        )
        THEN 'man'
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(TRIM(CAST(CAST(given.male AS TEXT) AS TEXT))),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN 'other'
      END IN ('woman', 'man')
      THEN CASE
        WHEN REGEXP_MATCHES(
          LOWER(TRIM(CAST(CAST(given.male AS TEXT) AS TEXT))),
          '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?|(females?|women|여자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
        )
        THEN 'woman'
        WHEN REGEXP_MATCHES(
          LOWER(TRIM(CAST(CAST(given.male AS TEXT) AS TEXT))),
          '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?|(males?|men|남자)( population|인구수?)? ?[(](persons?|people|number|count|명)[)])$'
        )
        THEN 'man'
        WHEN NOT (
          REGEXP_MATCHES(
            LOWER(TRIM(CAST(CAST(given.male AS TEXT) AS TEXT))),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN 'other'
      END
      WHEN NOT (
        REGEXP_MATCHES(
          LOWER(TRIM(CAST(CAST(given.male AS TEXT) AS TEXT))),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,6}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|keine angabe|(no|non|não|sin) (especifica|specifica|declara|indica|informa|précis|renseign)[a-zé]+|inconnue|non déclaré|desconocida|ignorad[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN 'unclear'
    END
  ) AS sex,
  CASE
    WHEN CASE
      WHEN {{ call.sql.women_table__children_ever_born }}
      THEN NULLIF(
        CASE
          WHEN NOT (regexp_matches(typeof(given.children_ever_born), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.children_ever_born AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
          WHEN ABS(CAST(given.children_ever_born AS DOUBLE)) < 2147483647
          THEN CAST(FLOOR(CAST(given.children_ever_born AS DOUBLE)) AS INT)
        END,
        -987654321
      )
    END <= 30
    THEN CASE
      WHEN {{ call.sql.women_table__children_ever_born }}
      THEN NULLIF(
        CASE
          WHEN NOT (regexp_matches(typeof(given.children_ever_born), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.children_ever_born AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
          WHEN ABS(CAST(given.children_ever_born AS DOUBLE)) < 2147483647
          THEN CAST(FLOOR(CAST(given.children_ever_born AS DOUBLE)) AS INT)
        END,
        -987654321
      )
    END
  END AS children_ever_born,
  CASE
    WHEN NOT given.wmweight IS NULL
    THEN 'wmweight'
    WHEN NOT given.perweight IS NULL
    THEN 'perweight'
    WHEN NOT given.v005 IS NULL
    THEN 'v005'
    WHEN NOT given.anweight IS NULL
    THEN 'anweight'
  END AS unused_weight,
  COALESCE(
    CASE
      WHEN (
        {{ call.sql.women_table__wmweight }}
      )
      AND NOT (regexp_matches(typeof(given.wmweight), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(NULLIF(TRY_CAST(given.wmweight AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      WHEN {{ call.sql.women_table__wmweight }}
      THEN NULLIF(NULLIF(CAST(given.wmweight AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      ELSE CAST(NULL AS DOUBLE)
    END,
    CASE
      WHEN (
        {{ call.sql.women_table__perweight }}
      )
      AND NOT (regexp_matches(typeof(given.perweight), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(NULLIF(TRY_CAST(given.perweight AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      WHEN {{ call.sql.women_table__perweight }}
      THEN NULLIF(NULLIF(CAST(given.perweight AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      ELSE CAST(NULL AS DOUBLE)
    END,
    CASE
      WHEN (
        {{ call.sql.women_table__v005 }}
      )
      AND NOT (regexp_matches(typeof(given.v005), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(NULLIF(TRY_CAST(given.v005 AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      WHEN {{ call.sql.women_table__v005 }}
      THEN NULLIF(NULLIF(CAST(given.v005 AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      ELSE CAST(NULL AS DOUBLE)
    END,
    CASE
      WHEN (
        {{ call.sql.women_table__anweight }}
      )
      AND NOT (regexp_matches(typeof(given.anweight), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(NULLIF(TRY_CAST(given.anweight AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      WHEN {{ call.sql.women_table__anweight }}
      THEN NULLIF(NULLIF(CAST(given.anweight AS DOUBLE), CAST('NaN' AS DOUBLE)), -987654321)
      ELSE CAST(NULL AS DOUBLE)
    END
  ) AS unused_value,
  NOT given.height IS NULL AS is_measured,
  CAST(NULL AS INT) AS calendar_shift
FROM tfr__women_table AS given
{%- endmacro %}
{# 757ebb5ac2e6c21f #}
{% macro _duckdb_history_change_rows(call) -%}
SELECT
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN NOT (
      {{ call.sql.changes_table__woman_id }}
    )
    OR NOT (regexp_matches(typeof(given.woman_id), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(TRIM(CAST(given.woman_id AS TEXT)), '')
    WHEN REGEXP_MATCHES(CAST(given.woman_id AS TEXT), '\.0*$|[eE]')
    THEN CAST(CAST(FLOOR(TRY_CAST(given.woman_id AS DOUBLE)) AS BIGINT) AS TEXT)
    ELSE CAST(given.woman_id AS TEXT)
  END AS woman_id,
  CASE
    WHEN NOT (
      {{ call.sql.changes_table__changed }}
    )
    THEN NULL
    WHEN NOT (
      (
        {{ call.sql.changes_table__changed }}
      )
      AND NOT (regexp_matches(typeof(given.changed), '^(DATE|TIMESTAMP)'))
    )
    THEN CASE
      WHEN CASE
        WHEN REGEXP_MATCHES(CAST(given.changed AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
        THEN CAST(CAST(CAST(given.changed AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.changed AS TEXT) AS DATE)
      END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        EXTRACT(YEAR FROM CASE
          WHEN REGEXP_MATCHES(CAST(given.changed AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
          THEN CAST(CAST(CAST(given.changed AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.changed AS TEXT) AS DATE)
        END) - 1900
      ) + EXTRACT(MONTH FROM CASE
        WHEN REGEXP_MATCHES(CAST(given.changed AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
        THEN CAST(CAST(CAST(given.changed AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.changed AS TEXT) AS DATE)
      END) AS INT) + 22799
    END
    WHEN TRY_CAST(given.changed AS DOUBLE) BETWEEN 1 AND 3600
    THEN CAST(FLOOR(TRY_CAST(given.changed AS DOUBLE)) + COALESCE({{ call.sql.calendar_offset }}, 0) AS INT) + 22799
    WHEN (
      (
        {{ call.sql.changes_table__changed }}
      )
      AND NOT (regexp_matches(typeof(given.changed), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    )
    AND TRY_CAST(given.changed AS DOUBLE) IS NULL
    THEN CASE
      WHEN COALESCE(TRY_CAST(given.changed AS DATE), TRY_CAST(CAST(given.changed AS TEXT) || '-01' AS DATE)) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        EXTRACT(YEAR FROM COALESCE(TRY_CAST(given.changed AS DATE), TRY_CAST(CAST(given.changed AS TEXT) || '-01' AS DATE))) - 1900
      ) + EXTRACT(MONTH FROM COALESCE(TRY_CAST(given.changed AS DATE), TRY_CAST(CAST(given.changed AS TEXT) || '-01' AS DATE))) AS INT) + 22799
    END
  END AS first_month
FROM tfr__changes_table AS given
{%- endmacro %}
{# 2a0ff7def2c1ff28 #}
{% macro _duckdb_history_changes__stacked(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  0 AS first_month
FROM tfr__history_women AS history_women
WHERE
  NOT {{ call.sql.changes }} IS NULL
UNION
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  first_month
FROM tfr__history_change_rows AS history_change_rows
WHERE
  NOT first_month IS NULL
{%- endmacro %}
{# c2bd5d065169c7e3 #}
{% macro _duckdb_history_changes__counted(call) -%}
SELECT
  *,
  ROW_NUMBER() OVER life AS event_number,
  LEAD(first_month) OVER life AS end_month,
  {% for n in call.strata %}COUNT(strata_{{ n }}) OVER life AS known_strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %}
FROM tfr__history_changes__stacked AS stacked
WINDOW life AS (
  PARTITION BY woman_id
  ORDER BY first_month ASC, {% for n in call.strata %}strata_{{ n }} ASC{{ '' if loop.last else ', ' }}{% endfor %}
)
{%- endmacro %}
{# e30ec8fad3d6449c #}
{% macro _duckdb_history_changes(call) -%}
SELECT
  {% for n in call.strata %}FIRST_VALUE(strata_{{ n }}) OVER (PARTITION BY woman_id, known_strata_{{ n }} ORDER BY event_number ASC) AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  woman_id,
  first_month,
  end_month
FROM tfr__history_changes__counted AS counted
{%- endmacro %}
{# 64bb6b33ef4aa242 #}
{% macro _duckdb_history_input_guard(call) -%}
SELECT
  CASE
    WHEN {{ call.sql.births }} IS NULL
    THEN '<<no_history_births>>'
    ELSE '<<undated_changes>>' || CAST(NULLIF(COUNT(*), 0) AS TEXT)
  END AS error_finding
FROM tfr__history_change_rows AS history_change_rows
WHERE
  first_month IS NULL
{%- endmacro %}
{# 22c3906768eb3272 #}
{% macro _duckdb_history_births(call) -%}
SELECT
  CASE
    WHEN NOT (
      {{ call.sql.children_table__woman_id }}
    )
    OR NOT (regexp_matches(typeof(given.woman_id), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(TRIM(CAST(given.woman_id AS TEXT)), '')
    WHEN REGEXP_MATCHES(CAST(given.woman_id AS TEXT), '\.0*$|[eE]')
    THEN CAST(CAST(FLOOR(TRY_CAST(given.woman_id AS DOUBLE)) AS BIGINT) AS TEXT)
    ELSE CAST(given.woman_id AS TEXT)
  END AS woman_id,
  CASE
    WHEN NOT (
      {{ call.sql.children_table__born }}
    )
    THEN NULL
    WHEN NOT (
      (
        {{ call.sql.children_table__born }}
      ) AND NOT (regexp_matches(typeof(given.born), '^(DATE|TIMESTAMP)'))
    )
    THEN CASE
      WHEN CASE
        WHEN REGEXP_MATCHES(CAST(given.born AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
        THEN CAST(CAST(CAST(given.born AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.born AS TEXT) AS DATE)
      END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        EXTRACT(YEAR FROM CASE
          WHEN REGEXP_MATCHES(CAST(given.born AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
          THEN CAST(CAST(CAST(given.born AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.born AS TEXT) AS DATE)
        END) - 1900
      ) + EXTRACT(MONTH FROM CASE
        WHEN REGEXP_MATCHES(CAST(given.born AS TEXT), ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)')
        THEN CAST(CAST(CAST(given.born AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.born AS TEXT) AS DATE)
      END) AS INT) + 22799
    END
    WHEN TRY_CAST(given.born AS DOUBLE) BETWEEN 1 AND 3600
    THEN CAST(FLOOR(TRY_CAST(given.born AS DOUBLE)) + COALESCE({{ call.sql.calendar_offset }}, 0) AS INT) + 22799
    WHEN (
      (
        {{ call.sql.children_table__born }}
      )
      AND NOT (regexp_matches(typeof(given.born), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    )
    AND TRY_CAST(given.born AS DOUBLE) IS NULL
    THEN CASE
      WHEN COALESCE(TRY_CAST(given.born AS DATE), TRY_CAST(CAST(given.born AS TEXT) || '-01' AS DATE)) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        EXTRACT(YEAR FROM COALESCE(TRY_CAST(given.born AS DATE), TRY_CAST(CAST(given.born AS TEXT) || '-01' AS DATE))) - 1900
      ) + EXTRACT(MONTH FROM COALESCE(TRY_CAST(given.born AS DATE), TRY_CAST(CAST(given.born AS TEXT) || '-01' AS DATE))) AS INT) + 22799
    END
  END AS birth_month
FROM tfr__children_table AS given
{%- endmacro %}
{# e8e3b4e8cab32cc9 #}
{% macro _duckdb_registry_years(call) -%}
SELECT
  given.*,
  COALESCE(
    CASE
      WHEN CASE {{ call.sql.period }}
        WHEN 'month'
        THEN COALESCE(
          CAST(MONTH(
            CASE
              WHEN {{ call.sql.births_table__birth_date }}
              THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
            END
          ) AS INT),
          CASE
            WHEN {{ call.sql.births_table__month }}
            THEN NULLIF(
              CASE
                WHEN NOT (regexp_matches(typeof(given.month), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
                WHEN ABS(CAST(given.month AS DOUBLE)) < 2147483647
                THEN CAST(FLOOR(CAST(given.month AS DOUBLE)) AS INT)
              END,
              -987654321
            )
          END
        )
        WHEN 'quarter'
        THEN COALESCE(
          CAST(EXTRACT(QUARTER FROM CASE
            WHEN {{ call.sql.births_table__birth_date }}
            THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
          END) AS INT),
          (
            CASE
              WHEN {{ call.sql.births_table__month }}
              THEN NULLIF(
                CASE
                  WHEN NOT (regexp_matches(typeof(given.month), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                  THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
                  WHEN ABS(CAST(given.month AS DOUBLE)) < 2147483647
                  THEN CAST(FLOOR(CAST(given.month AS DOUBLE)) AS INT)
                END,
                -987654321
              )
            END + 2
          ) // 3,
          CASE
            WHEN {{ call.sql.births_table__quarter }}
            THEN NULLIF(
              CASE
                WHEN NOT (regexp_matches(typeof(given.quarter), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.quarter AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
                WHEN ABS(CAST(given.quarter AS DOUBLE)) < 2147483647
                THEN CAST(FLOOR(CAST(given.quarter AS DOUBLE)) AS INT)
              END,
              -987654321
            )
          END
        )
        ELSE 1
      END BETWEEN 1 AND CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
      THEN CASE
        WHEN COALESCE(
          CAST(YEAR(
            CASE
              WHEN {{ call.sql.births_table__birth_date }}
              THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
            END
          ) AS INT),
          CASE
            WHEN {{ call.sql.births_table__year }}
            THEN NULLIF(
              CASE
                WHEN NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
                WHEN ABS(CAST(given.year AS DOUBLE)) < 2147483647
                THEN CAST(FLOOR(CAST(given.year AS DOUBLE)) AS INT)
              END,
              -987654321
            )
          END
        ) BETWEEN 0 AND 2500
        THEN COALESCE(
          CAST(YEAR(
            CASE
              WHEN {{ call.sql.births_table__birth_date }}
              THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE TRY_CAST(given.birth_date AS DATE) END) AS DATE)
            END
          ) AS INT),
          CASE
            WHEN {{ call.sql.births_table__year }}
            THEN NULLIF(
              CASE
                WHEN NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
                THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
                WHEN ABS(CAST(given.year AS DOUBLE)) < 2147483647
                THEN CAST(FLOOR(CAST(given.year AS DOUBLE)) AS INT)
              END,
              -987654321
            )
          END
        )
      END
    END,
    -1
  ) AS tfr__year
FROM tfr__births_table AS given
{%- endmacro %}
