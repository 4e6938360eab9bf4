{% macro _postgres_progression_problem(call) -%}
SELECT
  CASE
    WHEN NOT COALESCE({{ call.sql.method }}, '') IN ('life_table', 'henry')
    THEN '<<bad_progression_method>>'
    WHEN NOT COALESCE({{ call.sql.max_duration }} BETWEEN 1 AND 30 AND MOD({{ call.sql.max_duration }}, 1) = 0, FALSE)
    THEN '<<out_of_range>>max_duration<>1<>30'
    WHEN {{ call.sql.pool_years }} <> 1
    THEN '<<pooled_progression>>'
    WHEN COUNT(*) = 0
    THEN '<<no_rows>>'
    WHEN NOT MAX(problem) IS NULL
    THEN MAX(problem)
    WHEN COUNT(year) = 0
    THEN '<<no_known_year>>'
    WHEN COUNT(birth_order) = 0
    THEN '<<progression_without_order>>'
    WHEN (
      COUNT(DISTINCT stratum)
    ) > 100000 OR (
      COUNT(DISTINCT stratum)
    ) * (
      COUNT(DISTINCT year)
    ) > 10000000
    THEN '<<too_many_strata>>' || CAST(COUNT(DISTINCT stratum) AS TEXT)
  END AS problem
FROM tfr__known_durations AS known_durations
{%- endmacro %}
