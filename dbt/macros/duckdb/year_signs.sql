{% macro _duckdb_year_signs__of_women(call) -%}
SELECT
  *,
  (
    COALESCE(ageless, 0) + COALESCE(coded, 0)
  ) / NULLIF((
    aged - COALESCE(coded, 0)
  ), 0) AS ageless_share,
  (
    (
      CASE
        WHEN (
          of_blank / NULLIF((
            of_women + of_men
          ), 0)
        ) BETWEEN 0.98 AND 1.02
        THEN 0
        WHEN of_men IS NULL AND (
          of_blank / NULLIF(of_women, 0)
        ) BETWEEN 1.8 AND 2.2
        THEN 0
        ELSE COALESCE(of_blank, 0)
      END + CASE WHEN (
        of_other / NULLIF(of_women, 0)
      ) < 0.7 THEN of_other ELSE 0 END
    ) / NULLIF(of_women, 0)
  ) / CASE WHEN of_men IS NULL THEN 1 ELSE 2 END AS sexless_share
FROM tfr__women_totals AS women_totals
{%- endmacro %}
{% macro _duckdb_year_signs__signs(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CASE WHEN source = 'population' THEN 'women' ELSE 'census' END AS sign,
  CASE WHEN source = 'population' AND ageless_share < 0.5 THEN ageless_share END AS first_value,
  CASE WHEN source = 'population' THEN sexless_share END AS second_value,
  CASE WHEN source = 'population' THEN copied_share END AS copied_share,
  CASE WHEN with_parity >= 50 THEN lowest_parity END AS lowest_parity,
  CASE WHEN with_parity >= 1000 THEN highest_parity END AS highest_parity,
  CAST(NULL AS TEXT) AS found
FROM tfr__year_signs__of_women AS of_women
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CASE WHEN source = 'population' THEN kind ELSE 'births' END AS sign,
  CASE WHEN labels > 1 AND is_alike THEN share_once END AS first_value,
  NULL AS second_value,
  CASE WHEN kind = 'version' AND is_alike THEN 1 - share_once ELSE copied_share END AS copied_share,
  NULL AS lowest_parity,
  NULL AS highest_parity,
  CASE
    WHEN source <> 'population' OR labels = 1
    THEN NULL
    WHEN kind = 'moment' AND NOT is_alike
    THEN CASE
      WHEN NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'uneven_dates'), FALSE)
      THEN '<<uneven_dates>>' || CAST(name AS TEXT)
    END
    WHEN kind = 'other' AND is_same AND COUNT(CASE WHEN source = 'births' THEN 1 END) OVER (PARTITION BY name) = 0
    THEN CASE
      WHEN NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'equal_parts'), FALSE)
      THEN '<<equal_parts>>' || CAST(name AS TEXT)
    END
  END AS found
FROM tfr__summed_levels AS summed_levels
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CASE WHEN gap IS NULL THEN 'doubt' ELSE 'gap' END AS sign,
  NULL AS first_value,
  NULL AS second_value,
  NULL AS copied_share,
  NULL AS lowest_parity,
  NULL AS highest_parity,
  COALESCE(gap, doubts) AS found
FROM tfr__coverage AS coverage
WHERE
  NOT of_registry
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  'doubt' AS sign,
  NULL AS first_value,
  NULL AS second_value,
  NULL AS copied_share,
  NULL AS lowest_parity,
  NULL AS highest_parity,
  doubts AS found
FROM tfr__level_doubts AS level_doubts
{%- endmacro %}
{% macro _duckdb_year_signs(call) -%}
SELECT
  labels.stratum,
  signs.year,
  CASE
    WHEN NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'ageless_women'), FALSE)
    THEN MAX(CASE WHEN signs.sign = 'women' THEN signs.first_value END)
  END AS ageless_share,
  MAX(signs.second_value) AS sexless_share,
  CASE
    WHEN NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'women_at_dates'), FALSE)
    THEN MIN(CASE WHEN signs.sign = 'moment' THEN signs.first_value END)
  END AS share_of_one_date,
  COALESCE(MAX(CASE WHEN signs.sign = 'births' THEN signs.copied_share END), 0) AS copied_births,
  COALESCE(MAX(CASE WHEN signs.sign <> 'births' THEN signs.copied_share END), 0) AS copied_women,
  MAX(signs.lowest_parity) AS lowest_parity,
  MAX(CASE WHEN signs.sign = 'women' THEN signs.lowest_parity END) AS lowest_in_population,
  MIN(signs.highest_parity) AS highest_parity,
  MIN(CASE WHEN signs.sign = 'gap' THEN signs.found END) AS gap,
  LISTAGG(CASE WHEN signs.sign <> 'gap' THEN signs.found END, '') AS doubts
FROM tfr__year_signs__signs AS signs
INNER JOIN tfr__stratum_labels AS labels
  ON {% for n in call.strata %}signs.strata_{{ n }} IS NOT DISTINCT FROM labels.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
GROUP BY
  labels.stratum,
  signs.year
{%- endmacro %}
