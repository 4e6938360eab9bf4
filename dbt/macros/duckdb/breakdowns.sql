{% macro _duckdb_breakdowns__summed(call) -%}
SELECT
  stratum,
  year,
  part,
  BOOL_AND(CAST(is_within AS BOOLEAN)) AS is_within,
  SUM(births_all) AS births_all,
  CASE WHEN COUNT(births_1) = COUNT(*) THEN SUM(births_1) END AS births_1,
  CASE WHEN COUNT(births_2) = COUNT(*) THEN SUM(births_2) END AS births_2,
  CASE WHEN COUNT(births_3) = COUNT(*) THEN SUM(births_3) END AS births_3,
  CASE WHEN COUNT(births_4) = COUNT(*) THEN SUM(births_4) END AS births_4,
  CASE WHEN COUNT(births_5) = COUNT(*) THEN SUM(births_5) END AS births_5,
  CASE WHEN COUNT(births_6) = COUNT(*) THEN SUM(births_6) END AS births_6,
  CASE WHEN COUNT(births_7) = COUNT(*) THEN SUM(births_7) END AS births_7,
  CASE WHEN COUNT(births_8) = COUNT(*) THEN SUM(births_8) END AS births_8
FROM tfr__band_births AS band_births
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{% macro _duckdb_breakdowns__band_rates(call) -%}
SELECT
  stratum,
  year,
  part,
  CASE WHEN age < 20 THEN 1 WHEN age >= 40 THEN 6 ELSE age // 5 - 2 END AS band,
  BOOL_AND(CAST(GREATEST(age, 14) // 5 = GREATEST(age + age_width - 1, 14) // 5 OR age >= 45 AS BOOLEAN)) AS is_within,
  CASE
    WHEN BOOL_AND(CAST(has_rate AND is_whole AS BOOLEAN))
    THEN COALESCE(
      CASE
        WHEN (
          SUM(CASE WHEN age BETWEEN 15 AND 44 THEN exposure END)
        ) > 0
        THEN CAST(CASE WHEN COUNT(births_all) = COUNT(*) THEN SUM(births_all) END AS DOUBLE) / (
          SUM(CASE WHEN age BETWEEN 15 AND 44 THEN exposure END)
        )
      END,
      0 * CASE WHEN COUNT(births_all) = COUNT(*) THEN SUM(births_all) END
    )
  END AS rate
FROM tfr__period_cells AS period_cells
GROUP BY
  stratum,
  year,
  part,
  CASE WHEN age < 20 THEN 1 WHEN age >= 40 THEN 6 ELSE age // 5 - 2 END
{%- endmacro %}
{% macro _duckdb_breakdowns__listed(call) -%}
SELECT
  own.*,
  numbers.n AS position,
  born.findings AS birth_findings,
  born.has_all_births AND (
    NOT summed.stratum IS NULL OR COALESCE(born.births_all, 0) = 0
  ) AS is_counted,
  COALESCE(summed.is_within, TRUE) AS is_within,
  summed.births_all AS all_born,
  CASE
    WHEN summed.stratum IS NULL
    THEN 0 * born.heads_1
    WHEN numbers.n < own.open_order
    THEN CASE numbers.n
      WHEN 1
      THEN summed.births_1
      WHEN 2
      THEN summed.births_2
      WHEN 3
      THEN summed.births_3
      WHEN 4
      THEN summed.births_4
      WHEN 5
      THEN summed.births_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN summed.births_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN summed.births_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN summed.births_8 ELSE NULL END
    END
    ELSE CASE WHEN 1 >= own.open_order THEN summed.births_1 ELSE 0 END + CASE WHEN 2 >= own.open_order THEN summed.births_2 ELSE 0 END + CASE WHEN 3 >= own.open_order THEN summed.births_3 ELSE 0 END + CASE WHEN 4 >= own.open_order THEN summed.births_4 ELSE 0 END + CASE WHEN 5 >= own.open_order THEN summed.births_5 ELSE 0 END + CASE
      WHEN {{ call.sql.top_order }} >= 6
      THEN CASE WHEN 6 >= own.open_order THEN summed.births_6 ELSE 0 END
      ELSE 0
    END + CASE
      WHEN {{ call.sql.top_order }} >= 7
      THEN CASE WHEN 7 >= own.open_order THEN summed.births_7 ELSE 0 END
      ELSE 0
    END + CASE
      WHEN {{ call.sql.top_order }} >= 8
      THEN CASE WHEN 8 >= own.open_order THEN summed.births_8 ELSE 0 END
      ELSE 0
    END
  END AS of_order
FROM tfr__conventional AS own
INNER JOIN tfr__birth_traits AS born
  ON own.stratum = born.stratum AND own.year = born.year AND own.part = born.part
LEFT JOIN tfr__breakdowns__summed AS summed
  ON own.stratum = summed.stratum AND own.year = summed.year AND own.part = summed.part
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND GREATEST(own.open_order, 6)
{%- endmacro %}
{% macro _duckdb_breakdowns__either(call) -%}
SELECT
  own.stratum,
  own.year,
  own.part,
  'age' AS kind,
  own.position,
  CASE WHEN own.is_counted AND own.is_within THEN COALESCE(born.births_all, 0) END AS births_all,
  own.all_born,
  CASE WHEN rated.is_within THEN rated.rate END AS rate,
  NULLIF(
    CONCAT_WS(
      '',
      own.findings,
      own.birth_findings,
      CASE
        WHEN NOT own.is_within OR (
          NOT own.tfr_all IS NULL AND NOT COALESCE(rated.is_within, FALSE)
        )
        THEN '<<no_break_at_fives>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__breakdowns__listed AS own
LEFT JOIN tfr__band_births AS born
  ON own.stratum = born.stratum AND own.year = born.year AND own.part = born.part AND own.position = born.band
LEFT JOIN tfr__breakdowns__band_rates AS rated
  ON own.stratum = rated.stratum AND own.year = rated.year AND own.part = rated.part AND own.position = rated.band
WHERE
  own.position BETWEEN CASE
    WHEN {{ call.sql.min_age }} < 20
    THEN 1
    WHEN {{ call.sql.min_age }} >= 40
    THEN 6
    ELSE {{ call.sql.min_age }} // 5 - 2
  END AND CASE
    WHEN {{ call.sql.max_age }} < 20
    THEN 1
    WHEN {{ call.sql.max_age }} >= 40
    THEN 6
    ELSE {{ call.sql.max_age }} // 5 - 2
  END
UNION ALL
SELECT
  stratum,
  year,
  part,
  'birth_order' AS kind,
  position,
  CASE WHEN is_counted THEN of_order END AS births_all,
  all_born,
  CASE position
    WHEN 1
    THEN tfr_1
    WHEN 2
    THEN tfr_2
    WHEN 3
    THEN tfr_3
    WHEN 4
    THEN tfr_4
    WHEN 5
    THEN tfr_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN tfr_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN tfr_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN tfr_8 ELSE NULL END
  END AS rate,
  NULLIF(CONCAT_WS('', findings, birth_findings), '') AS findings
FROM tfr__breakdowns__listed AS listed
WHERE
  position <= open_order
{%- endmacro %}
{% macro _duckdb_breakdowns(call) -%}
SELECT
  stratum,
  year,
  part,
  kind,
  position,
  births_all,
  births_all / NULLIF(all_born, 0) AS share,
  rate,
  findings
FROM tfr__breakdowns__either AS either
{%- endmacro %}
