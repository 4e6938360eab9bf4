{% macro _postgres_history_women(call) -%}
SELECT
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN NOT (
      {{ call.sql.women_table__woman_id }}
    )
    OR (
      (
        {{ call.sql.women_table__woman_id }}
      )
      AND NOT (given.woman_id IS NULL OR pg_typeof(given.woman_id) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    )
    THEN NULLIF(TRIM(CAST(given.woman_id AS TEXT)), '')
    WHEN CAST(given.woman_id AS TEXT) ~ '\.0*$|[eE]'
    THEN CAST(CAST(FLOOR(
      CASE
        WHEN CAST(given.woman_id AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(given.woman_id AS TEXT) AS DOUBLE PRECISION)
      END
    ) AS BIGINT) AS TEXT)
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
        )
        AND NOT (given.entered IS NULL OR pg_typeof(given.entered) = ANY(CAST('{date,timestamp,timestamptz}' AS _regtype)))
      )
      THEN CASE
        WHEN CASE
          WHEN CAST(given.entered AS TEXT) ~ ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)'
          THEN CAST(CAST(CAST(given.entered AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.entered AS TEXT) AS DATE)
        END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
        THEN CAST(12 * (
          CAST(EXTRACT(YEAR FROM CASE
            WHEN CAST(given.entered AS TEXT) ~ ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)'
            THEN CAST(CAST(CAST(given.entered AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
            ELSE CAST(CAST(given.entered AS TEXT) AS DATE)
          END) AS INT) - 1900
        ) + CAST(EXTRACT(MONTH FROM CASE
          WHEN CAST(given.entered AS TEXT) ~ ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)'
          THEN CAST(CAST(CAST(given.entered AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.entered AS TEXT) AS DATE)
        END) AS INT) AS INT) + 22799
      END
      WHEN CASE
        WHEN CAST(given.entered AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(given.entered AS TEXT) AS DOUBLE PRECISION)
      END BETWEEN 1 AND 3600
      THEN CAST(FLOOR(
        CASE
          WHEN CAST(given.entered AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
          THEN CAST(CAST(given.entered AS TEXT) AS DOUBLE PRECISION)
        END
      ) + COALESCE({{ call.sql.calendar_offset }}, 0) AS INT) + 22799
      WHEN (
        (
          {{ call.sql.women_table__entered }}
        )
        AND NOT (given.entered IS NULL OR pg_typeof(given.entered) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      )
      AND CASE
        WHEN CAST(given.entered AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(given.entered AS TEXT) AS DOUBLE PRECISION)
      END IS NULL
      THEN CASE
        WHEN COALESCE(
          CASE
            WHEN CAST(given.entered AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
            THEN CAST(CAST(given.entered AS TEXT) AS DATE)
          END,
          CASE
            WHEN CAST(CAST(given.entered AS TEXT) || '-01' AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
            THEN CAST(CAST(CAST(given.entered AS TEXT) || '-01' AS TEXT) AS DATE)
          END
        ) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
        THEN CAST(12 * (
          CAST(EXTRACT(YEAR FROM COALESCE(
            CASE
              WHEN CAST(given.entered AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
              THEN CAST(CAST(given.entered AS TEXT) AS DATE)
            END,
            CASE
              WHEN CAST(CAST(given.entered AS TEXT) || '-01' AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
              THEN CAST(CAST(CAST(given.entered AS TEXT) || '-01' AS TEXT) AS DATE)
            END
          )) AS INT) - 1900
        ) + CAST(EXTRACT(MONTH FROM COALESCE(
          CASE
            WHEN CAST(given.entered AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
            THEN CAST(CAST(given.entered AS TEXT) AS DATE)
          END,
          CASE
            WHEN CAST(CAST(given.entered AS TEXT) || '-01' AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
            THEN CAST(CAST(CAST(given.entered AS TEXT) || '-01' AS TEXT) AS DATE)
          END
        )) AS INT) AS INT) + 22799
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
        )
        AND NOT (given.born IS NULL OR pg_typeof(given.born) = ANY(CAST('{date,timestamp,timestamptz}' AS _regtype)))
      )
      THEN CASE
        WHEN CASE
          WHEN CAST(given.born AS TEXT) ~ ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)'
          THEN CAST(CAST(CAST(given.born AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.born AS TEXT) AS DATE)
        END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
        THEN CAST(12 * (
          CAST(EXTRACT(YEAR FROM CASE
            WHEN CAST(given.born AS TEXT) ~ ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)'
            THEN CAST(CAST(CAST(given.born AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
            ELSE CAST(CAST(given.born AS TEXT) AS DATE)
          END) AS INT) - 1900
        ) + CAST(EXTRACT(MONTH FROM CASE
          WHEN CAST(given.born AS TEXT) ~ ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)'
          THEN CAST(CAST(CAST(given.born AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.born AS TEXT) AS DATE)
        END) AS INT) AS INT) + 22799
      END
      WHEN CASE
        WHEN CAST(given.born AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(given.born AS TEXT) AS DOUBLE PRECISION)
      END BETWEEN 1 AND 3600
      THEN CAST(FLOOR(
        CASE
          WHEN CAST(given.born AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
          THEN CAST(CAST(given.born AS TEXT) AS DOUBLE PRECISION)
        END
      ) + COALESCE({{ call.sql.calendar_offset }}, 0) AS INT) + 22799
      WHEN (
        (
          {{ call.sql.women_table__born }}
        )
        AND NOT (given.born IS NULL OR pg_typeof(given.born) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      )
      AND CASE
        WHEN CAST(given.born AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(given.born AS TEXT) AS DOUBLE PRECISION)
      END IS NULL
      THEN CASE
        WHEN COALESCE(
          CASE
            WHEN CAST(given.born AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
            THEN CAST(CAST(given.born AS TEXT) AS DATE)
          END,
          CASE
            WHEN CAST(CAST(given.born AS TEXT) || '-01' AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
            THEN CAST(CAST(CAST(given.born AS TEXT) || '-01' AS TEXT) AS DATE)
          END
        ) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
        THEN CAST(12 * (
          CAST(EXTRACT(YEAR FROM COALESCE(
            CASE
              WHEN CAST(given.born AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
              THEN CAST(CAST(given.born AS TEXT) AS DATE)
            END,
            CASE
              WHEN CAST(CAST(given.born AS TEXT) || '-01' AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
              THEN CAST(CAST(CAST(given.born AS TEXT) || '-01' AS TEXT) AS DATE)
            END
          )) AS INT) - 1900
        ) + CAST(EXTRACT(MONTH FROM COALESCE(
          CASE
            WHEN CAST(given.born AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
            THEN CAST(CAST(given.born AS TEXT) AS DATE)
          END,
          CASE
            WHEN CAST(CAST(given.born AS TEXT) || '-01' AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
            THEN CAST(CAST(CAST(given.born AS TEXT) || '-01' AS TEXT) AS DATE)
          END
        )) AS INT) AS INT) + 22799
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
      AND NOT (given.interviewed IS NULL OR pg_typeof(given.interviewed) = ANY(CAST('{date,timestamp,timestamptz}' AS _regtype)))
    )
    THEN CASE
      WHEN CASE
        WHEN CAST(given.interviewed AS TEXT) ~ ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)'
        THEN CAST(CAST(CAST(given.interviewed AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.interviewed AS TEXT) AS DATE)
      END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        CAST(EXTRACT(YEAR FROM CASE
          WHEN CAST(given.interviewed AS TEXT) ~ ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)'
          THEN CAST(CAST(CAST(given.interviewed AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.interviewed AS TEXT) AS DATE)
        END) AS INT) - 1900
      ) + CAST(EXTRACT(MONTH FROM CASE
        WHEN CAST(given.interviewed AS TEXT) ~ ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)'
        THEN CAST(CAST(CAST(given.interviewed AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.interviewed AS TEXT) AS DATE)
      END) AS INT) AS INT) + 22799
    END
    WHEN CASE
      WHEN CAST(given.interviewed AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
      THEN CAST(CAST(given.interviewed AS TEXT) AS DOUBLE PRECISION)
    END BETWEEN 1 AND 3600
    THEN CAST(FLOOR(
      CASE
        WHEN CAST(given.interviewed AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(given.interviewed AS TEXT) AS DOUBLE PRECISION)
      END
    ) + COALESCE({{ call.sql.calendar_offset }}, 0) AS INT) + 22799
    WHEN (
      (
        {{ call.sql.women_table__interviewed }}
      )
      AND NOT (given.interviewed IS NULL OR pg_typeof(given.interviewed) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    )
    AND CASE
      WHEN CAST(given.interviewed AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
      THEN CAST(CAST(given.interviewed AS TEXT) AS DOUBLE PRECISION)
    END IS NULL
    THEN CASE
      WHEN COALESCE(
        CASE
          WHEN CAST(given.interviewed AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(given.interviewed AS TEXT) AS DATE)
        END,
        CASE
          WHEN CAST(CAST(given.interviewed AS TEXT) || '-01' AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(CAST(given.interviewed AS TEXT) || '-01' AS TEXT) AS DATE)
        END
      ) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        CAST(EXTRACT(YEAR FROM COALESCE(
          CASE
            WHEN CAST(given.interviewed AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
            THEN CAST(CAST(given.interviewed AS TEXT) AS DATE)
          END,
          CASE
            WHEN CAST(CAST(given.interviewed AS TEXT) || '-01' AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
            THEN CAST(CAST(CAST(given.interviewed AS TEXT) || '-01' AS TEXT) AS DATE)
          END
        )) AS INT) - 1900
      ) + CAST(EXTRACT(MONTH FROM COALESCE(
        CASE
          WHEN CAST(given.interviewed AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(given.interviewed AS TEXT) AS DATE)
        END,
        CASE
          WHEN CAST(CAST(given.interviewed AS TEXT) || '-01' AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(CAST(given.interviewed AS TEXT) || '-01' AS TEXT) AS DATE)
        END
      )) AS INT) AS INT) + 22799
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
      )
      AND NOT (given.entered IS NULL OR pg_typeof(given.entered) = ANY(CAST('{date,timestamp,timestamptz}' AS _regtype)))
    )
    THEN CASE
      WHEN CASE
        WHEN CAST(given.entered AS TEXT) ~ ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)'
        THEN CAST(CAST(CAST(given.entered AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.entered AS TEXT) AS DATE)
      END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        CAST(EXTRACT(YEAR FROM CASE
          WHEN CAST(given.entered AS TEXT) ~ ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)'
          THEN CAST(CAST(CAST(given.entered AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
          ELSE CAST(CAST(given.entered AS TEXT) AS DATE)
        END) AS INT) - 1900
      ) + CAST(EXTRACT(MONTH FROM CASE
        WHEN CAST(given.entered AS TEXT) ~ ':[0-9.]+( ?[-+][0-9]| [A-Z]{3,}$)'
        THEN CAST(CAST(CAST(given.entered AS TEXT) AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)
        ELSE CAST(CAST(given.entered AS TEXT) AS DATE)
      END) AS INT) AS INT) + 22799
    END
    WHEN CASE
      WHEN CAST(given.entered AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
      THEN CAST(CAST(given.entered AS TEXT) AS DOUBLE PRECISION)
    END BETWEEN 1 AND 3600
    THEN CAST(FLOOR(
      CASE
        WHEN CAST(given.entered AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(given.entered AS TEXT) AS DOUBLE PRECISION)
      END
    ) + COALESCE({{ call.sql.calendar_offset }}, 0) AS INT) + 22799
    WHEN (
      (
        {{ call.sql.women_table__entered }}
      )
      AND NOT (given.entered IS NULL OR pg_typeof(given.entered) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    )
    AND CASE
      WHEN CAST(given.entered AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
      THEN CAST(CAST(given.entered AS TEXT) AS DOUBLE PRECISION)
    END IS NULL
    THEN CASE
      WHEN COALESCE(
        CASE
          WHEN CAST(given.entered AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(given.entered AS TEXT) AS DATE)
        END,
        CASE
          WHEN CAST(CAST(given.entered AS TEXT) || '-01' AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(CAST(given.entered AS TEXT) || '-01' AS TEXT) AS DATE)
        END
      ) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        CAST(EXTRACT(YEAR FROM COALESCE(
          CASE
            WHEN CAST(given.entered AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
            THEN CAST(CAST(given.entered AS TEXT) AS DATE)
          END,
          CASE
            WHEN CAST(CAST(given.entered AS TEXT) || '-01' AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
            THEN CAST(CAST(CAST(given.entered AS TEXT) || '-01' AS TEXT) AS DATE)
          END
        )) AS INT) - 1900
      ) + CAST(EXTRACT(MONTH FROM COALESCE(
        CASE
          WHEN CAST(given.entered AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(given.entered AS TEXT) AS DATE)
        END,
        CASE
          WHEN CAST(CAST(given.entered AS TEXT) || '-01' AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(CAST(given.entered AS TEXT) || '-01' AS TEXT) AS DATE)
        END
      )) AS INT) AS INT) + 22799
    END
  END AS entered,
  CASE
    WHEN {{ call.sql.women_table__weight }}
    THEN CASE
      WHEN (
        {{ call.sql.women_table__weight }}
      )
      AND NOT (given.weight IS NULL OR pg_typeof(given.weight) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN NULLIF(
        CASE
          WHEN CAST(given.weight AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
          THEN CAST(CAST(given.weight AS TEXT) AS DOUBLE PRECISION)
        END,
        CAST('NaN' AS DOUBLE PRECISION)
      )
      WHEN {{ call.sql.women_table__weight }}
      THEN NULLIF(CAST(given.weight AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))
      ELSE CAST(NULL AS DOUBLE PRECISION)
    END
    ELSE 1
  END AS weight,
  CASE
    WHEN {{ call.sql.women_table__exposure_factor }}
    THEN CASE
      WHEN (
        {{ call.sql.women_table__exposure_factor }}
      )
      AND NOT (given.exposure_factor IS NULL OR pg_typeof(given.exposure_factor) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN NULLIF(
        CASE
          WHEN CAST(given.exposure_factor AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
          THEN CAST(CAST(given.exposure_factor AS TEXT) AS DOUBLE PRECISION)
        END,
        CAST('NaN' AS DOUBLE PRECISION)
      )
      WHEN {{ call.sql.women_table__exposure_factor }}
      THEN NULLIF(CAST(given.exposure_factor AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))
      ELSE CAST(NULL AS DOUBLE PRECISION)
    END
    ELSE 1
  END AS exposure_factor,
  CASE
    WHEN NOT (
      {{ call.sql.women_table__cluster }}
    )
    OR (
      (
        {{ call.sql.women_table__cluster }}
      )
      AND NOT (given.cluster IS NULL OR pg_typeof(given.cluster) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    )
    THEN NULLIF(TRIM(CAST(given.cluster AS TEXT)), '')
    WHEN CAST(given.cluster AS TEXT) ~ '\.0*$|[eE]'
    THEN CAST(CAST(FLOOR(
      CASE
        WHEN CAST(given.cluster AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(given.cluster AS TEXT) AS DOUBLE PRECISION)
      END
    ) AS BIGINT) AS TEXT)
    ELSE CAST(given.cluster AS TEXT)
  END AS psu,
  CASE
    WHEN NOT (
      {{ call.sql.women_table__stratum }}
    )
    OR (
      (
        {{ call.sql.women_table__stratum }}
      )
      AND NOT (given.stratum IS NULL OR pg_typeof(given.stratum) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
    )
    THEN NULLIF(TRIM(CAST(given.stratum AS TEXT)), '')
    WHEN CAST(given.stratum AS TEXT) ~ '\.0*$|[eE]'
    THEN CAST(CAST(FLOOR(
      CASE
        WHEN CAST(given.stratum AS TEXT) ~ '(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$'
        THEN CAST(CAST(given.stratum AS TEXT) AS DOUBLE PRECISION)
      END
    ) AS BIGINT) AS TEXT)
    ELSE CAST(given.stratum AS TEXT)
  END AS design_stratum,
  FALSE AS has_total_factor,
  CASE
    WHEN LOWER(TRIM(CAST(COALESCE(CAST(given.sex AS TEXT), CAST(given.gender AS TEXT)) AS TEXT))) ~ '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?)$'
    THEN 'woman'
    WHEN LOWER(TRIM(CAST(COALESCE(CAST(given.sex AS TEXT), CAST(given.gender AS TEXT)) AS TEXT))) ~ '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?)$'
    THEN 'man'
    WHEN NOT (
      LOWER(TRIM(CAST(COALESCE(CAST(given.sex AS TEXT), CAST(given.gender AS TEXT)) AS TEXT))) ~ '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
    )
    THEN 'other'
  END AS sex,
  CASE
    WHEN CASE
      WHEN (
        {{ call.sql.women_table__children_ever_born }}
      )
      AND NOT (given.children_ever_born IS NULL OR pg_typeof(given.children_ever_born) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN CAST(NULLIF(((regexp_match(CAST(given.children_ever_born AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
      WHEN {{ call.sql.women_table__children_ever_born }}
      THEN CAST(FLOOR(NULLIF(CAST(given.children_ever_born AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
    END <= 30
    THEN CASE
      WHEN (
        {{ call.sql.women_table__children_ever_born }}
      )
      AND NOT (given.children_ever_born IS NULL OR pg_typeof(given.children_ever_born) = ANY(CAST('{int2,int4,int8,float4,float8,numeric}' AS _regtype)))
      THEN CAST(NULLIF(((regexp_match(CAST(given.children_ever_born AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$'))[1]), '') AS INT)
      WHEN {{ call.sql.women_table__children_ever_born }}
      THEN CAST(FLOOR(NULLIF(CAST(given.children_ever_born AS DOUBLE PRECISION), CAST('NaN' AS DOUBLE PRECISION))) AS INT)
    END
  END AS children_ever_born,
  CASE
    WHEN NOT given.wmweight IS NULL
    THEN 'wmweight'
    WHEN NOT given.perweight IS NULL
    THEN 'perweight'
    WHEN NOT given.v005 IS NULL
    THEN 'v005'
  END AS unused_weight,
  CAST(NULL AS INT) AS calendar_shift
FROM tfr__women_table AS given
{%- endmacro %}
