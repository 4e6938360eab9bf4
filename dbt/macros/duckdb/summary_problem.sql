{% macro _duckdb_summary_problem__keyed(call) -%}
SELECT
  source,
  COUNT(*) > 1
  OR BOOL_OR(
    CAST(age IS NULL
    OR amount < 0
    OR CASE source
      WHEN 'people'
      THEN year IS NULL OR amount = 0 OR amount > 1e300
      ELSE age BETWEEN 10 AND 69 AND amount > age_width
    END AS BOOLEAN)
  ) AS is_bad,
  COUNT(amount) AS figures
FROM tfr__further_rows AS further_rows
GROUP BY
  source,
  stratum,
  year,
  age
{%- endmacro %}
{% macro _duckdb_summary_problem(call) -%}
SELECT
  CASE
    WHEN NOT CAST({{ call.sql.sex_ratio }} AS DOUBLE) BETWEEN 0.5 AND 2
    THEN '<<bad_sex_ratio>>'
    WHEN NOT {{ call.sql.people }} IS NULL
    AND NOT COALESCE(
      BOOL_OR(CAST((
        source = 'people'
      ) AND figures > 0 AS BOOLEAN))
      AND NOT BOOL_OR(CAST((
        source = 'people'
      ) AND COALESCE(is_bad, FALSE) AS BOOLEAN)),
      FALSE
    )
    THEN '<<bad_people>>'
    WHEN NOT {{ call.sql.survivors }} IS NULL
    AND NOT COALESCE(
      BOOL_OR(CAST((
        source = 'survivors'
      ) AND figures > 0 AS BOOLEAN))
      AND NOT BOOL_OR(CAST((
        source = 'survivors'
      ) AND COALESCE(is_bad, FALSE) AS BOOLEAN)),
      FALSE
    )
    THEN '<<bad_survivors>>'
  END AS problem
FROM tfr__summary_problem__keyed AS keyed
{%- endmacro %}
