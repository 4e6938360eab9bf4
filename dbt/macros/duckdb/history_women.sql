{% macro _duckdb_history_women(call) -%}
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
      AND NOT (regexp_matches(typeof(given.woman_id), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    )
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
        WHEN TRY_CAST(given.entered AS DATE) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
        THEN CAST(12 * (
          EXTRACT(YEAR FROM TRY_CAST(given.entered AS DATE)) - 1900
        ) + EXTRACT(MONTH FROM TRY_CAST(given.entered AS DATE)) AS INT) + 22799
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
        WHEN TRY_CAST(given.born AS DATE) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
        THEN CAST(12 * (
          EXTRACT(YEAR FROM TRY_CAST(given.born AS DATE)) - 1900
        ) + EXTRACT(MONTH FROM TRY_CAST(given.born AS DATE)) AS INT) + 22799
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
      WHEN TRY_CAST(given.interviewed AS DATE) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        EXTRACT(YEAR FROM TRY_CAST(given.interviewed AS DATE)) - 1900
      ) + EXTRACT(MONTH FROM TRY_CAST(given.interviewed AS DATE)) AS INT) + 22799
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
      WHEN TRY_CAST(given.entered AS DATE) BETWEEN CAST('1000-01-01' AS DATE) AND CAST('2199-12-31' AS DATE)
      THEN CAST(12 * (
        EXTRACT(YEAR FROM TRY_CAST(given.entered AS DATE)) - 1900
      ) + EXTRACT(MONTH FROM TRY_CAST(given.entered AS DATE)) AS INT) + 22799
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
      THEN NULLIF(TRY_CAST(given.weight AS DOUBLE), CAST('NaN' AS DOUBLE))
      WHEN {{ call.sql.women_table__weight }}
      THEN NULLIF(CAST(given.weight AS DOUBLE), CAST('NaN' AS DOUBLE))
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
      THEN NULLIF(TRY_CAST(given.exposure_factor AS DOUBLE), CAST('NaN' AS DOUBLE))
      WHEN {{ call.sql.women_table__exposure_factor }}
      THEN NULLIF(CAST(given.exposure_factor AS DOUBLE), CAST('NaN' AS DOUBLE))
      ELSE CAST(NULL AS DOUBLE)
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
      AND NOT (regexp_matches(typeof(given.cluster), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    )
    THEN NULLIF(TRIM(CAST(given.cluster AS TEXT)), '')
    WHEN REGEXP_MATCHES(CAST(given.cluster AS TEXT), '\.0*$|[eE]')
    THEN CAST(CAST(FLOOR(TRY_CAST(given.cluster AS DOUBLE)) AS BIGINT) AS TEXT)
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
      AND NOT (regexp_matches(typeof(given.stratum), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
    )
    THEN NULLIF(TRIM(CAST(given.stratum AS TEXT)), '')
    WHEN REGEXP_MATCHES(CAST(given.stratum AS TEXT), '\.0*$|[eE]')
    THEN CAST(CAST(FLOOR(TRY_CAST(given.stratum AS DOUBLE)) AS BIGINT) AS TEXT)
    ELSE CAST(given.stratum AS TEXT)
  END AS design_stratum,
  FALSE AS has_total_factor
FROM tfr__women_table AS given
{%- endmacro %}
