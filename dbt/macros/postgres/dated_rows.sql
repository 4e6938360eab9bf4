{% macro _postgres_dated_rows__named(call) -%}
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
    CAST(CAST(EXTRACT(YEAR FROM CASE
      WHEN {{ call.sql.births_table__birth_date }}
      THEN CAST((CASE WHEN pg_typeof(given.birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
    END) AS INT) AS INT),
    CASE
      WHEN (
        {{ call.sql.births_table__year }}
      )
      AND NOT (given.year IS NULL OR pg_typeof(given.year) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN CAST(NULLIF(((regexp_match(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
      WHEN {{ call.sql.births_table__year }}
      THEN CAST(FLOOR(NULLIF(CAST(given.year AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
    END
  ) AS year,
  COALESCE(
    CAST(CAST(EXTRACT(MONTH FROM CAST(CASE
      WHEN {{ call.sql.births_table__birth_date }}
      THEN CAST((CASE WHEN pg_typeof(given.birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
    END AS DATE)) AS INT) AS INT),
    CASE
      WHEN (
        {{ call.sql.births_table__month }}
      )
      AND NOT (given.month IS NULL OR pg_typeof(given.month) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN CAST(NULLIF(((regexp_match(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
      WHEN {{ call.sql.births_table__month }}
      THEN CAST(FLOOR(NULLIF(CAST(given.month AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
    END
  ) AS month,
  COALESCE(
    CASE
      WHEN {{ call.sql.births_table__birth_date }}
      THEN CAST((CASE WHEN pg_typeof(given.birth_date) = CAST('timestamptz' AS regtype) THEN CAST(CAST(given.birth_date AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE) ELSE CAST(given.birth_date AS DATE) END) AS DATE)
    END,
    CASE
      WHEN CASE
        WHEN (
          {{ call.sql.births_table__month }}
        )
        AND NOT (given.month IS NULL OR pg_typeof(given.month) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
        THEN CAST(NULLIF(((regexp_match(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
        WHEN {{ call.sql.births_table__month }}
        THEN CAST(FLOOR(NULLIF(CAST(given.month AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
      END BETWEEN 1 AND 12
      AND CASE
        WHEN (
          {{ call.sql.births_table__year }}
        )
        AND NOT (given.year IS NULL OR pg_typeof(given.year) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
        THEN CAST(NULLIF(((regexp_match(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
        WHEN {{ call.sql.births_table__year }}
        THEN CAST(FLOOR(NULLIF(CAST(given.year AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
      END BETWEEN 1 AND 2500
      THEN MAKE_DATE(
        CASE
          WHEN (
            {{ call.sql.births_table__year }}
          )
          AND NOT (given.year IS NULL OR pg_typeof(given.year) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
          THEN CAST(NULLIF(((regexp_match(CAST(given.year AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
          WHEN {{ call.sql.births_table__year }}
          THEN CAST(FLOOR(NULLIF(CAST(given.year AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
        END,
        CASE
          WHEN (
            {{ call.sql.births_table__month }}
          )
          AND NOT (given.month IS NULL OR pg_typeof(given.month) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
          THEN CAST(NULLIF(((regexp_match(CAST(given.month AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
          WHEN {{ call.sql.births_table__month }}
          THEN CAST(FLOOR(NULLIF(CAST(given.month AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
        END,
        1
      )
    END
  ) AS dated,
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
  (
    {{ call.sql.births_table__births }}
  )
  OR (
    (
      {{ call.sql.births_table__figure }}
    ) AND verdict.is_count
  ) AS is_count,
  CAST(NULLIF(
    ((regexp_match(CAST(NULLIF(TRIM(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>previous_birth_date=', 2), '<>', 1)), '') AS TEXT), '^(\d{4})-'))[1]),
    ''
  ) AS INT) AS by_date,
  CAST(NULLIF(
    ((regexp_match(CAST(NULLIF(TRIM(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>previous_birth_year=', 2), '<>', 1)), '') AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]),
    ''
  ) AS INT) AS by_year,
  CAST(NULLIF(
    ((regexp_match(CAST(NULLIF(TRIM(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>months_since_previous=', 2), '<>', 1)), '') AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]),
    ''
  ) AS INT) AS months_since,
  NULLIF(TRIM(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>mother_id=', 2), '<>', 1)), '') AS mother,
  COALESCE((strpos(given.tfr__levels, '<>previous_birth_date=') > 0), FALSE) AS has_date,
  COALESCE((strpos(given.tfr__levels, '<>previous_birth_year=') > 0), FALSE) AS has_year,
  COALESCE((strpos(given.tfr__levels, '<>months_since_previous=') > 0), FALSE) AS has_months,
  COALESCE((strpos(given.tfr__levels, '<>mother_id=') > 0), FALSE) AS has_mother,
  CASE
    WHEN CAST(NULLIF(
      ((regexp_match(CAST(NULLIF(TRIM(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>previous_birth_date=', 2), '<>', 1)), '') AS TEXT), '^(\d{4})-'))[1]),
      ''
    ) AS INT) IS NULL
    AND NOT (
      LOWER(
        TRIM(
          CAST(NULLIF(TRIM(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>previous_birth_date=', 2), '<>', 1)), '') AS TEXT)
        )
      ) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
    )
    THEN '<<unreadable_date>>previous_birth_date<>' || CAST(NULLIF(TRIM(SPLIT_PART(SPLIT_PART(given.tfr__levels, '<>previous_birth_date=', 2), '<>', 1)), '') AS TEXT) || '<>' || 'to_date'
  END AS date_problem,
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
    END,
    CASE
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
  ) AS problem
FROM tfr__births_table AS given
CROSS JOIN tfr__figure_verdict AS verdict
{%- endmacro %}
{% macro _postgres_dated_rows(call) -%}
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
      THEN (CAST((12 * year + month - 1 - months_since) AS INTEGER) / CAST(12 AS INTEGER))
    END
  ) AS previous_year,
  CASE WHEN NOT (
    has_date OR has_year OR has_months
  ) THEN mother END AS mother,
  COALESCE(
    problem,
    date_problem,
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
  ) AS problem
FROM tfr__dated_rows__named AS named
{%- endmacro %}
