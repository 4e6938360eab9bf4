{% macro _duckdb_women_by_age__placed(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  CASE WHEN is_women AND age BETWEEN 0 AND 69 THEN age END AS age,
  age_width,
  CASE WHEN parity <= 30 THEN parity END AS parity,
  women,
  CASE WHEN women > 0 AND parity <= 30 THEN women ELSE 0 END AS at_risk,
  problem
FROM tfr__known_women AS known_women
{%- endmacro %}
{% macro _duckdb_women_by_age(call) -%}
SELECT
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  age_width,
  SUM(women) AS exposure,
  COUNT(women) < COUNT(*) AS is_missing,
  SUM(at_risk) AS women_0,
  SUM(CASE WHEN parity >= 1 THEN at_risk ELSE 0 END) AS women_1,
  SUM(CASE WHEN parity >= 2 THEN at_risk ELSE 0 END) AS women_2,
  SUM(CASE WHEN parity >= 3 THEN at_risk ELSE 0 END) AS women_3,
  SUM(CASE WHEN parity >= 4 THEN at_risk ELSE 0 END) AS women_4,
  SUM(CASE WHEN parity >= 5 THEN at_risk ELSE 0 END) AS women_5,
  SUM(CASE WHEN parity >= 6 THEN at_risk ELSE 0 END) AS women_6,
  SUM(CASE WHEN parity >= 7 THEN at_risk ELSE 0 END) AS women_7,
  SUM(CASE WHEN parity >= 8 THEN at_risk ELSE 0 END) AS women_8,
  MAX(CASE WHEN NOT age IS NULL THEN parity END) AS highest_parity,
  CASE
    WHEN SUM(at_risk) = 0 OR COUNT(parity) = COUNT(*)
    THEN 0
    WHEN ABS(SUM(CASE WHEN parity IS NULL THEN women ELSE -women END)) <= 0.001 * SUM(at_risk)
    THEN 1
    ELSE -1
  END AS looks_like_total,
  COALESCE(
    MAX(problem),
    CASE
      WHEN SUM(women) < 0 AND NOT age IS NULL
      THEN '<<negative_sum_of_women>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN {{ call.sql.has_strata }}
              THEN concat_ws(', ', {% for n in call.strata %}CAST(strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(year AS TEXT),
            'age ' || CAST(age AS TEXT),
            NULL
          ),
          ''
        ),
        ''
      ) AS TEXT)
    END
  ) AS problem
FROM tfr__women_by_age__placed AS placed
GROUP BY
  source,
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  age,
  age_width
{%- endmacro %}
