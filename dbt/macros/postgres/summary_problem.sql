{% macro _postgres_summary_problem__keyed(call) -%}
SELECT
  source,
  COUNT(*) > 1
  OR BOOL_OR(
    age IS NULL
    OR amount < 0
    OR CASE source
      WHEN 'people'
      THEN year IS NULL OR amount = 0 OR amount > CAST(1e300 AS DOUBLE PRECISION)
      ELSE age BETWEEN 10 AND 69 AND amount > age_width
    END
  ) AS is_bad,
  COUNT(amount) AS figures
FROM tfr__further_rows AS further_rows
GROUP BY
  source,
  stratum,
  year,
  age
{%- endmacro %}
{% macro _postgres_summary_problem(call) -%}
SELECT
  CASE
    WHEN NOT CAST({{ call.sql.sex_ratio }} AS DOUBLE PRECISION) BETWEEN CAST(0.5 AS DOUBLE PRECISION) AND 2
    THEN '<<bad_sex_ratio>>'
    WHEN NOT {{ call.sql.people }} IS NULL
    AND NOT COALESCE(
      BOOL_OR((
        source = 'people'
      ) AND figures > 0)
      AND NOT BOOL_OR((
        source = 'people'
      ) AND COALESCE(is_bad, FALSE)),
      FALSE
    )
    THEN '<<bad_people>>'
    WHEN NOT {{ call.sql.survivors }} IS NULL
    AND NOT COALESCE(
      BOOL_OR((
        source = 'survivors'
      ) AND figures > 0)
      AND NOT BOOL_OR((
        source = 'survivors'
      ) AND COALESCE(is_bad, FALSE)),
      FALSE
    )
    THEN '<<bad_survivors>>'
  END AS problem
FROM tfr__summary_problem__keyed AS keyed
{%- endmacro %}
