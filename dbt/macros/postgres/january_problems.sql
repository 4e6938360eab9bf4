{% macro _postgres_january_problems__yearly(call) -%}
SELECT
  MAX(problem) AS problem,
  BOOL_OR(women < 0 AND parity IS NULL) AS has_negatives,
  LEAD(year) OVER (ORDER BY year ASC) = year + 1 AS has_next_year
FROM tfr__known_women AS known_women
GROUP BY
  year
{%- endmacro %}
{% macro _postgres_january_problems(call) -%}
SELECT
  COALESCE(
    MAX(problem),
    CASE
      WHEN BOOL_OR(has_negatives)
      THEN '<<negative_women>>'
      WHEN (
        SELECT
          COUNT(*)
        FROM tfr__summed_levels AS summed_levels
        WHERE
          labels > 1 AND is_alike AND kind IN ('moment', 'version')
      ) > 0
      THEN '<<january_of_several_dates>>'
      WHEN NOT COALESCE(BOOL_OR(has_next_year), FALSE)
      THEN '<<one_january>>'
    END
  ) AS problem
FROM tfr__january_problems__yearly AS yearly
{%- endmacro %}
