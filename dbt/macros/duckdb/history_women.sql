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
  FALSE AS has_total_factor,
  CASE
    WHEN REGEXP_MATCHES(
      LOWER(TRIM(CAST(COALESCE(CAST(given.sex AS TEXT), CAST(given.gender AS TEXT)) AS TEXT))),
      '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?)$'
    )
    THEN 'woman'
    WHEN REGEXP_MATCHES(
      LOWER(TRIM(CAST(COALESCE(CAST(given.sex AS TEXT), CAST(given.gender AS TEXT)) AS TEXT))),
      '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?)$'
    )
    THEN 'man'
    WHEN NOT (
      REGEXP_MATCHES(
        LOWER(TRIM(CAST(COALESCE(CAST(given.sex AS TEXT), CAST(given.gender AS TEXT)) AS TEXT))),
        '^([-.:*?/_…·‐‑‒–—―−]*|: ?[a-z]{1,3}|[.][a-z]|[xcs]|[\[(][a-z]{1,3}[\])]|\\n|n[./]? ?[ad][.]?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))|don''?t know|dk|refused|no answer|not ascertained|inconsistent|unbekannt|ohne angabe|inconnu|desconocido|no consta|inconnue|non déclaré|desconocida|ignorad[oa]|non indicat[oa]|onbekend|uoplyst|uoppgitt|okänd|uppgift saknas|tuntematon|nieustalon[ya]|nezjištěno|ismeretlen|неизвестно|(年齢)?不詳|不详|(연령)?미상|: ?@[a-z]{1,3}|alter unbekannt|âge inconnu|edad (desconocida|no especificada)|leeftijd onbekend)$'
      )
    )
    THEN 'other'
  END AS sex,
  CASE
    WHEN CASE
      WHEN (
        {{ call.sql.women_table__children_ever_born }}
      )
      AND NOT (regexp_matches(typeof(given.children_ever_born), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.children_ever_born AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
      WHEN {{ call.sql.women_table__children_ever_born }}
      THEN CAST(FLOOR(NULLIF(CAST(given.children_ever_born AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
    END <= 30
    THEN CASE
      WHEN (
        {{ call.sql.women_table__children_ever_born }}
      )
      AND NOT (regexp_matches(typeof(given.children_ever_born), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL'))
      THEN CAST(NULLIF(REGEXP_EXTRACT(CAST(given.children_ever_born AS TEXT), '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$', 1), '') AS INT)
      WHEN {{ call.sql.women_table__children_ever_born }}
      THEN CAST(FLOOR(NULLIF(CAST(given.children_ever_born AS DOUBLE), CAST('NaN' AS DOUBLE))) AS INT)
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
