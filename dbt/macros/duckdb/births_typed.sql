{% macro _duckdb_births_typed(call) -%}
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
    THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
  END AS birth_date,
  CASE
    WHEN {{ call.sql.births_table__mother_birth_date }}
    THEN CAST((CASE WHEN typeof(given.mother_birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.mother_birth_date AS DATE) END) AS DATE)
  END AS mother_birth_date,
  CASE
    WHEN (
      {{ call.sql.births_table__year }}
    )
    AND NOT (regexp_matches(typeof(given.year), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
    WHEN {{ call.sql.births_table__year }}
    THEN CAST(FLOOR(NULLIF(CAST(given.year AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
  END AS year,
  CASE
    WHEN (
      {{ call.sql.births_table__quarter }}
    )
    AND NOT (regexp_matches(typeof(given.quarter), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.quarter AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
    WHEN {{ call.sql.births_table__quarter }}
    THEN CAST(FLOOR(NULLIF(CAST(given.quarter AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
  END AS quarter,
  CASE
    WHEN (
      {{ call.sql.births_table__month }}
    )
    AND NOT (regexp_matches(typeof(given.month), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
    WHEN {{ call.sql.births_table__month }}
    THEN CAST(FLOOR(NULLIF(CAST(given.month AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
  END AS month,
  CASE
    WHEN (
      {{ call.sql.births_table__age }}
    )
    AND NOT (regexp_matches(typeof(given.age), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
    WHEN {{ call.sql.births_table__age }}
    THEN CAST(FLOOR(NULLIF(CAST(given.age AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
  END AS age,
  COALESCE(
    CASE
      WHEN (
        {{ call.sql.births_table__age_width }}
      )
      AND NOT (regexp_matches(typeof(given.age_width), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.age_width AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
      WHEN {{ call.sql.births_table__age_width }}
      THEN CAST(FLOOR(NULLIF(CAST(given.age_width AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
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
    WHEN (
      {{ call.sql.births_table__birth_order }}
    )
    AND NOT (regexp_matches(typeof(given.birth_order), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.birth_order AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
    WHEN {{ call.sql.births_table__birth_order }}
    THEN CAST(FLOOR(NULLIF(CAST(given.birth_order AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
  END AS birth_order,
  CASE
    WHEN {{ call.sql.births_table__births }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__births }}
      )
      AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(TRY_CAST(given.births AS DOUBLE), CAST('NaN' AS DOUBLE))
      WHEN {{ call.sql.births_table__births }}
      THEN NULLIF(CAST(given.births AS DOUBLE), CAST('NaN' AS DOUBLE))
      ELSE CAST(NULL AS DOUBLE)
    END
    WHEN {{ call.sql.births_table__rate }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__rate }}
      )
      AND NOT (regexp_matches(typeof(given.rate), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(TRY_CAST(given.rate AS DOUBLE), CAST('NaN' AS DOUBLE))
      WHEN {{ call.sql.births_table__rate }}
      THEN NULLIF(CAST(given.rate AS DOUBLE), CAST('NaN' AS DOUBLE))
      ELSE CAST(NULL AS DOUBLE)
    END
    WHEN {{ call.sql.births_table__weight }}
    THEN CASE
      WHEN (
        {{ call.sql.births_table__weight }}
      )
      AND NOT (regexp_matches(typeof(given.weight), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(TRY_CAST(given.weight AS DOUBLE), CAST('NaN' AS DOUBLE))
      WHEN {{ call.sql.births_table__weight }}
      THEN NULLIF(CAST(given.weight AS DOUBLE), CAST('NaN' AS DOUBLE))
      ELSE CAST(NULL AS DOUBLE)
    END
    WHEN (
      {{ call.sql.births_table__figure }}
    ) AND verdict.is_count
    THEN CASE
      WHEN (
        {{ call.sql.births_table__figure }}
      )
      AND NOT (regexp_matches(typeof(given.figure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN NULLIF(TRY_CAST(given.figure AS DOUBLE), CAST('NaN' AS DOUBLE))
      WHEN {{ call.sql.births_table__figure }}
      THEN NULLIF(CAST(given.figure AS DOUBLE), CAST('NaN' AS DOUBLE))
      ELSE CAST(NULL AS DOUBLE)
    END
    ELSE 1
  END AS amount,
  CASE
    WHEN (
      {{ call.sql.births_table__squared_weights }}
    )
    AND NOT (regexp_matches(typeof(given.squared_weights), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(TRY_CAST(given.squared_weights AS DOUBLE), CAST('NaN' AS DOUBLE))
    WHEN {{ call.sql.births_table__squared_weights }}
    THEN NULLIF(CAST(given.squared_weights AS DOUBLE), CAST('NaN' AS DOUBLE))
    ELSE CAST(NULL AS DOUBLE)
  END AS squared_weights,
  CASE
    WHEN (
      {{ call.sql.births_table__exposure }}
    )
    AND NOT (regexp_matches(typeof(given.exposure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    THEN NULLIF(TRY_CAST(given.exposure AS DOUBLE), CAST('NaN' AS DOUBLE))
    WHEN {{ call.sql.births_table__exposure }}
    THEN NULLIF(CAST(given.exposure AS DOUBLE), CAST('NaN' AS DOUBLE))
    ELSE CAST(NULL AS DOUBLE)
  END AS exposure,
  (
    {{ call.sql.births_table__from_survey }}
  ) AND COALESCE(TRY_CAST(given.from_survey AS BOOLEAN), FALSE) AS from_survey,
  CASE
    WHEN {{ call.sql.births_table__covers_from }}
    THEN CAST((CASE WHEN typeof(given.covers_from) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.covers_from AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.covers_from AS DATE) END) AS DATE)
  END AS covers_from,
  CASE
    WHEN {{ call.sql.births_table__covers_to }}
    THEN CAST((CASE WHEN typeof(given.covers_to) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.covers_to AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.covers_to AS DATE) END) AS DATE)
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
        AND NOT (regexp_matches(typeof(given.birth_date), '^(DATE|TIMESTAMP)'))
      )
      AND NOT given.birth_date IS NULL
      AND (
        CASE
          WHEN {{ call.sql.births_table__birth_date }}
          THEN CAST((CASE WHEN typeof(given.birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
        END IS NULL
        OR NOT REGEXP_MATCHES(CAST(given.birth_date AS TEXT), '^ *\d{4}-\d\d?-\d')
      )
      THEN '<<unreadable_date>>birth_date<>' || CAST(given.birth_date AS TEXT) || '<>' || 'to_date'
    END,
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
          THEN CAST((CASE WHEN typeof(given.mother_birth_date) = 'TIMESTAMP WITH TIME ZONE' THEN CAST(CAST(given.mother_birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.mother_birth_date AS DATE) END) AS DATE)
        END IS NULL
        OR NOT REGEXP_MATCHES(CAST(given.mother_birth_date AS TEXT), '^ *\d{4}-\d\d?-\d')
      )
      THEN '<<unreadable_date>>mother_birth_date<>' || CAST(given.mother_birth_date AS TEXT) || '<>' || 'to_date'
    END,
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
      AND NOT (
        REGEXP_MATCHES(
          LOWER(TRIM(CAST(given.year AS TEXT))),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN '<<unreadable_value>>the births'' year<>' || CAST(given.year AS TEXT)
    END,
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
      AND NOT (
        REGEXP_MATCHES(
          LOWER(TRIM(CAST(given.age AS TEXT))),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN '<<unreadable_value>>the births'' age<>' || CAST(given.age AS TEXT)
    END,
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
      AND NOT (
        REGEXP_MATCHES(
          LOWER(TRIM(CAST(given.birth_order AS TEXT))),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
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
          AND NOT (regexp_matches(typeof(given.births), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
        )
        AND NOT (
          NOT TRY_CAST(given.births AS DOUBLE) IS NULL
        )
        AND NOT (
          REGEXP_MATCHES(
            LOWER(TRIM(CAST(given.births AS TEXT))),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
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
        AND NOT (
          REGEXP_MATCHES(
            LOWER(TRIM(CAST(given.rate AS TEXT))),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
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
            AND NOT (regexp_matches(typeof(given.figure), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
          )
          AND NOT (
            NOT TRY_CAST(given.figure AS DOUBLE) IS NULL
          )
          AND NOT (
            REGEXP_MATCHES(
              LOWER(TRIM(CAST(given.figure AS TEXT))),
              '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
            )
          )
          THEN '<<unreadable_value>>the births'' count<>' || CAST(given.figure AS TEXT)
        END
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
        AND NOT (
          REGEXP_MATCHES(
            LOWER(TRIM(CAST(given.weight AS TEXT))),
            '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
          )
        )
        THEN '<<unreadable_value>>weight<>' || CAST(given.weight AS TEXT)
      END
    END,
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
      AND NOT (
        REGEXP_MATCHES(
          LOWER(TRIM(CAST(given.exposure AS TEXT))),
          '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
        )
      )
      THEN '<<unreadable_value>>exposure<>' || CAST(given.exposure AS TEXT)
    END
  ) AS problem
FROM tfr__births_table AS given
CROSS JOIN tfr__figure_verdict AS verdict
{%- endmacro %}
