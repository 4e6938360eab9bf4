{% macro _postgres_census_typed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  0 AS tfr__columns,
  given.tfr__levels AS levels,
  CASE
    WHEN (
      {{ call.sql.census_table__year }}
    )
    AND NOT (given.year IS NULL OR pg_typeof(given.year) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN CAST(NULLIF(((regexp_match(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
    WHEN {{ call.sql.census_table__year }}
    THEN CAST(FLOOR(NULLIF(CAST(given.year AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
  END AS year,
  CASE
    WHEN (
      {{ call.sql.census_table__age }}
    )
    AND NOT (given.age IS NULL OR pg_typeof(given.age) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN CAST(NULLIF(((regexp_match(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
    WHEN {{ call.sql.census_table__age }}
    THEN CAST(FLOOR(NULLIF(CAST(given.age AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
  END AS age,
  COALESCE(
    CASE
      WHEN (
        {{ call.sql.census_table__age_width }}
      )
      AND NOT (given.age_width IS NULL OR pg_typeof(given.age_width) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN CAST(NULLIF(((regexp_match(CAST(given.age_width AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
      WHEN {{ call.sql.census_table__age_width }}
      THEN CAST(FLOOR(NULLIF(CAST(given.age_width AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
    END,
    CASE
      WHEN (
        {{ call.sql.census_table__age }}
      )
      AND NOT (given.age IS NULL OR pg_typeof(given.age) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN CAST(NULLIF(((regexp_match(CAST(given.age AS TEXT), '\d *- *(\d+) *$'))[1]), '') AS INT) - CAST(NULLIF(((regexp_match(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT) + 1
    END
  ) AS age_width,
  CASE
    WHEN (
      {{ call.sql.census_table__parity }}
    )
    AND NOT (given.parity IS NULL OR pg_typeof(given.parity) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN CAST(NULLIF(((regexp_match(CAST(given.parity AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
    WHEN {{ call.sql.census_table__parity }}
    THEN CAST(FLOOR(NULLIF(CAST(given.parity AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
  END AS parity,
  CASE WHEN {{ call.sql.census_table__sex }} THEN CAST(given.sex AS TEXT) ELSE 'f' END AS sex,
  NOT (
    {{ call.sql.census_table__sex }}
  )
  OR (
    LOWER(TRIM(CAST(given.sex AS TEXT))) ~ '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?)$'
  ) AS is_women,
  CASE
    WHEN (
      {{ call.sql.census_table__women }}
    )
    AND NOT (given.women IS NULL OR pg_typeof(given.women) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN NULLIF(
      CASE
        WHEN CAST(given.women AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(given.women AS TEXT) AS DOUBLE PRECISION)
      END,
      CAST('NaN' AS DOUBLE PRECISION)
    )
    WHEN {{ call.sql.census_table__women }}
    THEN NULLIF(CAST(given.women AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))
    ELSE CAST(NULL AS DOUBLE PRECISION)
  END AS women,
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
          AND NOT (given.year IS NULL OR pg_typeof(given.year) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
          THEN COALESCE(CAST(given.year AS TEXT) = '-987654321', FALSE)
          ELSE COALESCE(CAST(given.year AS DOUBLE PRECISION) = -987654321, FALSE)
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
          AND NOT (given.age IS NULL OR pg_typeof(given.age) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
          THEN COALESCE(CAST(given.age AS TEXT) = '-987654321', FALSE)
          ELSE COALESCE(CAST(given.age AS DOUBLE PRECISION) = -987654321, FALSE)
        END
        THEN '<<lacks_column>>census<>age'
      END,
      CASE
        WHEN (
          (
            {{ call.sql.census_table__year }}
          )
          AND NOT (given.year IS NULL OR pg_typeof(given.year) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
        )
        AND NOT (
          NOT CASE
            WHEN CAST(given.year AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
            THEN CAST(CAST(given.year AS TEXT) AS DOUBLE PRECISION)
          END IS NULL
        )
        AND NOT (
          LOWER(TRIM(CAST(given.year AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
        THEN '<<unreadable_value>>the census''s year<>' || CAST(given.year AS TEXT)
      END,
      CASE
        WHEN (
          (
            {{ call.sql.census_table__age }}
          )
          AND NOT (given.age IS NULL OR pg_typeof(given.age) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
        )
        AND NOT (
          CAST(given.age AS TEXT) ~ '^ *-?\d+(\.\d+|\+| *- *\d*)? *$'
        )
        AND NOT (
          LOWER(TRIM(CAST(given.age AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
        THEN '<<unreadable_value>>the census''s age<>' || CAST(given.age AS TEXT)
      END,
      CASE
        WHEN (
          (
            {{ call.sql.census_table__parity }}
          )
          AND NOT (given.parity IS NULL OR pg_typeof(given.parity) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
        )
        AND NOT (
          CAST(given.parity AS TEXT) ~ '^ *-?\d+(\.0*|\+)? *$'
        )
        AND NOT (
          LOWER(TRIM(CAST(given.parity AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
        THEN '<<unreadable_value>>the census''s parity<>' || CAST(given.parity AS TEXT)
      END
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
        AND NOT (given.parity IS NULL OR pg_typeof(given.parity) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
        THEN COALESCE(CAST(given.parity AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.parity AS DOUBLE PRECISION) = -987654321, FALSE)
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
        AND NOT (given.women IS NULL OR pg_typeof(given.women) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
        THEN COALESCE(CAST(given.women AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.women AS DOUBLE PRECISION) = -987654321, FALSE)
      END
      THEN '<<lacks_women>>census<>women'
    END,
    CASE
      WHEN (
        (
          {{ call.sql.census_table__women }}
        )
        AND NOT (given.women IS NULL OR pg_typeof(given.women) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      )
      AND NOT (
        NOT CASE
          WHEN CAST(given.women AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
          THEN CAST(CAST(given.women AS TEXT) AS DOUBLE PRECISION)
        END IS NULL
      )
      AND NOT (
        LOWER(TRIM(CAST(given.women AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
      THEN '<<unreadable_value>>the census''s women<>' || CAST(given.women AS TEXT)
    END
  ) AS problem
FROM tfr__census_table AS given
{%- endmacro %}
