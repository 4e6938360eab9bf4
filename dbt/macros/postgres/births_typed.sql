{% macro _postgres_births_typed(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }} AS strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  0 AS tfr__columns,
  given.tfr__levels AS levels,
  (
    {{ call.sql.births_table__births }}
  )
  OR (
    (
      {{ call.sql.births_table__figure }}
    ) AND verdict.is_count
  ) AS has_counts,
  (
    {{ call.sql.births_table__rate }}
  ) AND NOT (
    {{ call.sql.births_table__births }}
  ) AS has_rates,
  {{ call.sql.births_table__exposure }} AS has_exposure,
  CASE
    WHEN {{ call.sql.births_table__birth_date }}
    THEN CAST((CASE WHEN pg_typeof(given.birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
  END AS birth_date,
  CASE
    WHEN {{ call.sql.births_table__mother_birth_date }}
    THEN CAST((CASE WHEN pg_typeof(given.mother_birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.mother_birth_date AS DATE) END) AS DATE)
  END AS mother_birth_date,
  CASE
    WHEN (
      {{ call.sql.births_table__year }}
    )
    AND NOT (given.year IS NULL OR pg_typeof(given.year) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN CAST(NULLIF(((regexp_match(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
    WHEN {{ call.sql.births_table__year }}
    THEN CAST(FLOOR(NULLIF(CAST(given.year AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
  END AS year,
  CASE
    WHEN (
      {{ call.sql.births_table__quarter }}
    )
    AND NOT (given.quarter IS NULL OR pg_typeof(given.quarter) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN CAST(NULLIF(((regexp_match(CAST(given.quarter AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
    WHEN {{ call.sql.births_table__quarter }}
    THEN CAST(FLOOR(NULLIF(CAST(given.quarter AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
  END AS quarter,
  CASE
    WHEN (
      {{ call.sql.births_table__month }}
    )
    AND NOT (given.month IS NULL OR pg_typeof(given.month) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN CAST(NULLIF(((regexp_match(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
    WHEN {{ call.sql.births_table__month }}
    THEN CAST(FLOOR(NULLIF(CAST(given.month AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
  END AS month,
  CASE
    WHEN (
      {{ call.sql.births_table__age }}
    )
    AND NOT (given.age IS NULL OR pg_typeof(given.age) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN CAST(NULLIF(((regexp_match(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
    WHEN {{ call.sql.births_table__age }}
    THEN CAST(FLOOR(NULLIF(CAST(given.age AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
  END AS age,
  COALESCE(
    CASE
      WHEN (
        {{ call.sql.births_table__age_width }}
      )
      AND NOT (given.age_width IS NULL OR pg_typeof(given.age_width) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN CAST(NULLIF(((regexp_match(CAST(given.age_width AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
      WHEN {{ call.sql.births_table__age_width }}
      THEN CAST(FLOOR(NULLIF(CAST(given.age_width AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
    END,
    CASE
      WHEN (
        {{ call.sql.births_table__age }}
      )
      AND NOT (given.age IS NULL OR pg_typeof(given.age) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN CAST(NULLIF(((regexp_match(CAST(given.age AS TEXT), '\d *- *(\d+) *$'))[1]), '') AS INT) - CAST(NULLIF(((regexp_match(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT) + 1
    END
  ) AS age_width,
  CASE
    WHEN (
      {{ call.sql.births_table__birth_order }}
    )
    AND NOT (given.birth_order IS NULL OR pg_typeof(given.birth_order) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN CAST(NULLIF(((regexp_match(CAST(given.birth_order AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
    WHEN {{ call.sql.births_table__birth_order }}
    THEN CAST(FLOOR(NULLIF(CAST(given.birth_order AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
  END AS birth_order,
  CASE
    WHEN {{ call.sql.births_table__births }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__births }}
      )
      AND NOT (given.births IS NULL OR pg_typeof(given.births) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN NULLIF(
        CASE
          WHEN CAST(given.births AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
          THEN CAST(CAST(given.births AS TEXT) AS DOUBLE PRECISION)
        END,
        CAST('NaN' AS DOUBLE PRECISION)
      )
      WHEN {{ call.sql.births_table__births }}
      THEN NULLIF(CAST(given.births AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))
      ELSE CAST(NULL AS DOUBLE PRECISION)
    END
    WHEN {{ call.sql.births_table__rate }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__rate }}
      )
      AND NOT (given.rate IS NULL OR pg_typeof(given.rate) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN NULLIF(
        CASE
          WHEN CAST(given.rate AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
          THEN CAST(CAST(given.rate AS TEXT) AS DOUBLE PRECISION)
        END,
        CAST('NaN' AS DOUBLE PRECISION)
      )
      WHEN {{ call.sql.births_table__rate }}
      THEN NULLIF(CAST(given.rate AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))
      ELSE CAST(NULL AS DOUBLE PRECISION)
    END
    WHEN {{ call.sql.births_table__weight }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__weight }}
      )
      AND NOT (given.weight IS NULL OR pg_typeof(given.weight) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN NULLIF(
        CASE
          WHEN CAST(given.weight AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
          THEN CAST(CAST(given.weight AS TEXT) AS DOUBLE PRECISION)
        END,
        CAST('NaN' AS DOUBLE PRECISION)
      )
      WHEN {{ call.sql.births_table__weight }}
      THEN NULLIF(CAST(given.weight AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))
      ELSE CAST(NULL AS DOUBLE PRECISION)
    END
    WHEN (
      {{ call.sql.births_table__figure }}
    ) AND verdict.is_count
    THEN CASE
      WHEN (
        {{ call.sql.births_table__figure }}
      )
      AND NOT (given.figure IS NULL OR pg_typeof(given.figure) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN NULLIF(
        CASE
          WHEN CAST(given.figure AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
          THEN CAST(CAST(given.figure AS TEXT) AS DOUBLE PRECISION)
        END,
        CAST('NaN' AS DOUBLE PRECISION)
      )
      WHEN {{ call.sql.births_table__figure }}
      THEN NULLIF(CAST(given.figure AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))
      ELSE CAST(NULL AS DOUBLE PRECISION)
    END
    ELSE 1
  END AS amount,
  CASE
    WHEN (
      {{ call.sql.births_table__squared_weights }}
    )
    AND NOT (given.squared_weights IS NULL OR pg_typeof(given.squared_weights) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN NULLIF(
      CASE
        WHEN CAST(given.squared_weights AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(given.squared_weights AS TEXT) AS DOUBLE PRECISION)
      END,
      CAST('NaN' AS DOUBLE PRECISION)
    )
    WHEN {{ call.sql.births_table__squared_weights }}
    THEN NULLIF(CAST(given.squared_weights AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))
    ELSE CAST(NULL AS DOUBLE PRECISION)
  END AS squared_weights,
  CASE
    WHEN (
      {{ call.sql.births_table__exposure }}
    )
    AND NOT (given.exposure IS NULL OR pg_typeof(given.exposure) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    THEN NULLIF(
      CASE
        WHEN CAST(given.exposure AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(given.exposure AS TEXT) AS DOUBLE PRECISION)
      END,
      CAST('NaN' AS DOUBLE PRECISION)
    )
    WHEN {{ call.sql.births_table__exposure }}
    THEN NULLIF(CAST(given.exposure AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))
    ELSE CAST(NULL AS DOUBLE PRECISION)
  END AS exposure,
  (
    {{ call.sql.births_table__from_survey }}
  )
  AND COALESCE(LOWER(CAST(given.from_survey AS TEXT)) IN ('true', 't', '1'), FALSE) AS from_survey,
  CASE
    WHEN {{ call.sql.births_table__covers_from }}
    THEN CAST((CASE WHEN pg_typeof(given.covers_from) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.covers_from AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.covers_from AS DATE) END) AS DATE)
  END AS covers_from,
  CASE
    WHEN {{ call.sql.births_table__covers_to }}
    THEN CAST((CASE WHEN pg_typeof(given.covers_to) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.covers_to AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.covers_to AS DATE) END) AS DATE)
  END AS covers_to,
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
        AND NOT (given.births IS NULL OR pg_typeof(given.births) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
        THEN COALESCE(CAST(given.births AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.births AS DOUBLE PRECISION) = -987654321, FALSE)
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
        AND NOT (given.rate IS NULL OR pg_typeof(given.rate) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
        THEN COALESCE(CAST(given.rate AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.rate AS DOUBLE PRECISION) = -987654321, FALSE)
      END
      THEN '<<shape_lacks_column>>rate'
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
        AND NOT (given.year IS NULL OR pg_typeof(given.year) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
        THEN COALESCE(CAST(given.year AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.year AS DOUBLE PRECISION) = -987654321, FALSE)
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
        AND NOT (given.age IS NULL OR pg_typeof(given.age) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
        THEN COALESCE(CAST(given.age AS TEXT) = '-987654321', FALSE)
        ELSE COALESCE(CAST(given.age AS DOUBLE PRECISION) = -987654321, FALSE)
      END
      AND NOT (
        (
          {{ call.sql.births_table__birth_date }}
        ) AND (
          {{ call.sql.births_table__mother_birth_date }}
        )
      )
      THEN '<<births_lack_age>>'
    END,
    CASE
      WHEN (
        (
          {{ call.sql.births_table__birth_date }}
        )
        AND NOT (given.birth_date IS NULL OR pg_typeof(given.birth_date) = ANY(CAST('{date,timestamp,timestamptz}' AS _regtype)))
      )
      AND NOT given.birth_date IS NULL
      AND (
        CASE
          WHEN {{ call.sql.births_table__birth_date }}
          THEN CAST((CASE WHEN pg_typeof(given.birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
        END IS NULL
        OR NOT CAST(given.birth_date AS TEXT) ~ '^ *\d{4}-\d\d?-\d'
      )
      THEN '<<unreadable_date>>birth_date<>' || CAST(given.birth_date AS TEXT) || '<>' || 'to_date'
    END,
    CASE
      WHEN (
        (
          {{ call.sql.births_table__mother_birth_date }}
        )
        AND NOT (given.mother_birth_date IS NULL OR pg_typeof(given.mother_birth_date) = ANY(CAST('{date,timestamp,timestamptz}' AS _regtype)))
      )
      AND NOT given.mother_birth_date IS NULL
      AND (
        CASE
          WHEN {{ call.sql.births_table__mother_birth_date }}
          THEN CAST((CASE WHEN pg_typeof(given.mother_birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.mother_birth_date AS DATE) END) AS DATE)
        END IS NULL
        OR NOT CAST(given.mother_birth_date AS TEXT) ~ '^ *\d{4}-\d\d?-\d'
      )
      THEN '<<unreadable_date>>mother_birth_date<>' || CAST(given.mother_birth_date AS TEXT) || '<>' || 'to_date'
    END,
    CASE
      WHEN (
        (
          {{ call.sql.births_table__year }}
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
      THEN '<<unreadable_value>>the births'' year<>' || CAST(given.year AS TEXT)
    END,
    CASE
      WHEN (
        (
          {{ call.sql.births_table__age }}
        )
        AND NOT (given.age IS NULL OR pg_typeof(given.age) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      )
      AND NOT (
        CAST(given.age AS TEXT) ~ '^ *-?\d+(\.\d+|\+| *- *\d*)? *$'
      )
      AND NOT (
        LOWER(TRIM(CAST(given.age AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
      THEN '<<unreadable_value>>the births'' age<>' || CAST(given.age AS TEXT)
    END,
    CASE
      WHEN (
        (
          {{ call.sql.births_table__birth_order }}
        )
        AND NOT (given.birth_order IS NULL OR pg_typeof(given.birth_order) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      )
      AND NOT (
        CAST(given.birth_order AS TEXT) ~ '^ *-?\d+(\.0*|\+)? *$'
      )
      AND NOT (
        LOWER(TRIM(CAST(given.birth_order AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
      THEN '<<unreadable_value>>birth_order<>' || CAST(given.birth_order AS TEXT)
    END,
    CASE
      WHEN {{ call.sql.births_table__births }}
      THEN CASE
        WHEN (
          (
            {{ call.sql.births_table__births }}
          )
          AND NOT (given.births IS NULL OR pg_typeof(given.births) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
        )
        AND NOT (
          NOT CASE
            WHEN CAST(given.births AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
            THEN CAST(CAST(given.births AS TEXT) AS DOUBLE PRECISION)
          END IS NULL
        )
        AND NOT (
          LOWER(TRIM(CAST(given.births AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
        THEN '<<unreadable_value>>births<>' || CAST(given.births AS TEXT)
      END
      WHEN {{ call.sql.births_table__rate }}
      THEN CASE
        WHEN (
          (
            {{ call.sql.births_table__rate }}
          )
          AND NOT (given.rate IS NULL OR pg_typeof(given.rate) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
        )
        AND NOT (
          NOT CASE
            WHEN CAST(given.rate AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
            THEN CAST(CAST(given.rate AS TEXT) AS DOUBLE PRECISION)
          END IS NULL
        )
        AND NOT (
          LOWER(TRIM(CAST(given.rate AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
        THEN '<<unreadable_value>>rate<>' || CAST(given.rate AS TEXT)
      END
      WHEN (
        {{ call.sql.births_table__figure }}
      ) AND verdict.is_count
      THEN CASE
        WHEN verdict.is_doubtful
        THEN '<<doubtful_count>>'
        ELSE CASE
          WHEN (
            (
              {{ call.sql.births_table__figure }}
            )
            AND NOT (given.figure IS NULL OR pg_typeof(given.figure) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
          )
          AND NOT (
            NOT CASE
              WHEN CAST(given.figure AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
              THEN CAST(CAST(given.figure AS TEXT) AS DOUBLE PRECISION)
            END IS NULL
          )
          AND NOT (
            LOWER(TRIM(CAST(given.figure AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
          THEN '<<unreadable_value>>the births'' count<>' || CAST(given.figure AS TEXT)
        END
      END
      ELSE CASE
        WHEN (
          (
            {{ call.sql.births_table__weight }}
          )
          AND NOT (given.weight IS NULL OR pg_typeof(given.weight) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
        )
        AND NOT (
          NOT CASE
            WHEN CAST(given.weight AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
            THEN CAST(CAST(given.weight AS TEXT) AS DOUBLE PRECISION)
          END IS NULL
        )
        AND NOT (
          LOWER(TRIM(CAST(given.weight AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
        THEN '<<unreadable_value>>weight<>' || CAST(given.weight AS TEXT)
      END
    END,
    CASE
      WHEN (
        (
          {{ call.sql.births_table__exposure }}
        )
        AND NOT (given.exposure IS NULL OR pg_typeof(given.exposure) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      )
      AND NOT (
        NOT CASE
          WHEN CAST(given.exposure AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
          THEN CAST(CAST(given.exposure AS TEXT) AS DOUBLE PRECISION)
        END IS NULL
      )
      AND NOT (
        LOWER(TRIM(CAST(given.exposure AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
      THEN '<<unreadable_value>>exposure<>' || CAST(given.exposure AS TEXT)
    END
  ) AS problem
FROM tfr__births_table AS given
CROSS JOIN tfr__figure_verdict AS verdict
{%- endmacro %}
