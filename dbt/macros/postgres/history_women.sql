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
          WHEN CAST(given.entered AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(given.entered AS TEXT) AS DATE)
        END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
        THEN CAST(12 * (
          CAST(EXTRACT(YEAR FROM CASE
            WHEN CAST(given.entered AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
            THEN CAST(CAST(given.entered AS TEXT) AS DATE)
          END) AS INT) - 1900
        ) + CAST(EXTRACT(MONTH FROM CASE
          WHEN CAST(given.entered AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(given.entered AS TEXT) AS DATE)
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
          WHEN CAST(given.born AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(given.born AS TEXT) AS DATE)
        END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
        THEN CAST(12 * (
          CAST(EXTRACT(YEAR FROM CASE
            WHEN CAST(given.born AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
            THEN CAST(CAST(given.born AS TEXT) AS DATE)
          END) AS INT) - 1900
        ) + CAST(EXTRACT(MONTH FROM CASE
          WHEN CAST(given.born AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(given.born AS TEXT) AS DATE)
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
        WHEN CAST(given.interviewed AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
        THEN CAST(CAST(given.interviewed AS TEXT) AS DATE)
      END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        CAST(EXTRACT(YEAR FROM CASE
          WHEN CAST(given.interviewed AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(given.interviewed AS TEXT) AS DATE)
        END) AS INT) - 1900
      ) + CAST(EXTRACT(MONTH FROM CASE
        WHEN CAST(given.interviewed AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
        THEN CAST(CAST(given.interviewed AS TEXT) AS DATE)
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
        WHEN CAST(given.entered AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
        THEN CAST(CAST(given.entered AS TEXT) AS DATE)
      END BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        CAST(EXTRACT(YEAR FROM CASE
          WHEN CAST(given.entered AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
          THEN CAST(CAST(given.entered AS TEXT) AS DATE)
        END) AS INT) - 1900
      ) + CAST(EXTRACT(MONTH FROM CASE
        WHEN CAST(given.entered AS TEXT) ~ '^ *\d\d\d\d-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])([ T].*)?$'
        THEN CAST(CAST(given.entered AS TEXT) AS DATE)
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
  FALSE AS has_total_factor
FROM tfr__women_table AS given
{%- endmacro %}
