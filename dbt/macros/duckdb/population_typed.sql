{% macro _duckdb_population_typed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  0 AS tfr__columns,
  given.tfr__levels AS levels,
  CASE
    WHEN (
      {{ call.sql.population_table__year }}
    )
    AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
    WHEN {{ call.sql.population_table__year }}
    THEN CAST(FLOOR(NULLIF(CAST(given.year AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
  END AS year,
  CASE
    WHEN (
      {{ call.sql.population_table__age }}
    )
    AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
    WHEN {{ call.sql.population_table__age }}
    THEN CAST(FLOOR(NULLIF(CAST(given.age AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
  END AS age,
  COALESCE(
    CASE
      WHEN (
        {{ call.sql.population_table__age_width }}
      )
      AND NOT (regexp_matches(typeof(given.age_width), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age_width AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
      WHEN {{ call.sql.population_table__age_width }}
      THEN CAST(FLOOR(NULLIF(CAST(given.age_width AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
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
    WHEN (
      {{ call.sql.population_table__parity }}
    )
    AND NOT (regexp_matches(typeof(given.parity), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.parity AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
    WHEN {{ call.sql.population_table__parity }}
    THEN CAST(FLOOR(NULLIF(CAST(given.parity AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
  END AS parity,
  CASE WHEN {{ call.sql.population_table__sex }} THEN CAST(given.sex AS TEXT) ELSE 'f' END AS sex,
  NOT (
    {{ call.sql.population_table__sex }}
  )
  OR (
    REGEXP_MATCHES(
      LOWER(TRIM(CAST(given.sex AS TEXT))),
      '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?)$'
    )
  ) AS is_women,
  CASE
    WHEN (
      {{ call.sql.population_table__exposure }}
    )
    AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(TRY_CAST(given.exposure AS DOUBLE), CAST('NaN' AS DOUBLE))
    WHEN {{ call.sql.population_table__exposure }}
    THEN NULLIF(CAST(given.exposure AS DOUBLE), CAST('NaN' AS DOUBLE))
    ELSE CAST(NULL AS DOUBLE)
  END AS women,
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
        AND NOT (
          REGEXP_MATCHES(
            LOWER(TRIM(CAST(given.year AS TEXT))),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN '<<unreadable_value>>the population''s year<>' || CAST(given.year AS TEXT)
      END,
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
        AND NOT (
          REGEXP_MATCHES(
            LOWER(TRIM(CAST(given.age AS TEXT))),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN '<<unreadable_value>>the population''s age<>' || CAST(given.age AS TEXT)
      END,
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
        AND NOT (
          REGEXP_MATCHES(
            LOWER(TRIM(CAST(given.parity AS TEXT))),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN '<<unreadable_value>>the population''s parity<>' || CAST(given.parity AS TEXT)
      END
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
      WHEN (
        (
          {{ call.sql.population_table__exposure }}
        )
        AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      )
      AND NOT (
        NOT TRY_CAST(given.exposure AS DOUBLE) IS NULL
      )
      AND NOT (
        REGEXP_MATCHES(
          LOWER(TRIM(CAST(given.exposure AS TEXT))),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN '<<unreadable_value>>the population''s exposure<>' || CAST(given.exposure AS TEXT)
    END
  ) AS problem
FROM tfr__population_table AS given
{%- endmacro %}
