{% macro _duckdb_overlap_problem__compared(call) -%}
SELECT
  stratum,
  year,
  part,
  births_all,
  exposure,
  layout // 100 AS women_width,
  SUM(births_all) OVER (PARTITION BY year, part) - births_all AS other_births,
  SUM(exposure) OVER (PARTITION BY year, part) - exposure AS other_women,
  COUNT(*) OVER (PARTITION BY year, part) AS strata_count,
  MAX(CASE WHEN exposure > 0 THEN layout // 100 END) OVER (PARTITION BY year, part) AS widest
FROM tfr__year_totals AS year_totals
WHERE
  stratum <> 0 AND year_has_births AND NOT year IS NULL
{%- endmacro %}
{% macro _duckdb_overlap_problem__judged(call) -%}
SELECT
  SUM(births_all) >= 100
  AND BOOL_AND(
    CAST(strata_count > 2
    AND (
      births_all > 0 AND ABS(births_all - other_births) <= 0.001 * other_births
    )
    AND ABS(exposure - other_women) <= 0.001 * exposure AS BOOLEAN)
  ) AS is_sum,
  MIN(CASE WHEN {{ call.sql.totals }} AND exposure >= 200 AND women_width < widest THEN year END) AS mixed_year
FROM tfr__overlap_problem__compared AS compared
GROUP BY
  stratum
{%- endmacro %}
{% macro _duckdb_overlap_problem__cells_of_all(call) -%}
SELECT
  source,
  SUM(amount) AS summed,
  (
    MAX(amount)
  ) / NULLIF((
    SUM(amount)
  ), 0) AS top_share,
  CASE
    WHEN COUNT(amount) < 5 OR BOOL_AND(CAST((
      amount = 2 * FLOOR(amount / 2)
    ) AS BOOLEAN))
    THEN 0
    WHEN (
      SUM(amount)
    ) = 2 * FLOOR((
      SUM(amount)
    ) / 2)
    THEN 1
    ELSE -6
  END AS for_two,
  CASE
    WHEN COUNT(amount) < 5 OR BOOL_AND(CAST((
      amount = 3 * FLOOR(amount / 3)
    ) AS BOOLEAN))
    THEN 0
    WHEN (
      SUM(amount)
    ) = 3 * FLOOR((
      SUM(amount)
    ) / 3)
    THEN 1
    ELSE -6
  END AS for_three
FROM (
  SELECT
    *,
    CASE WHEN source = 'births' THEN births_all ELSE exposure END AS amount
  FROM tfr__own_tallies AS own_tallies
) AS tallied
WHERE
  source = 'births' OR (
    source = 'population' AND part = 1
  )
GROUP BY
  source,
  year,
  part,
  age
{%- endmacro %}
{% macro _duckdb_overlap_problem__tiered(call) -%}
SELECT
  GREATEST((
    SUM(for_two)
  ), (
    SUM(for_three)
  )) >= 20
  AND NOT (
    MIN(summed) = MAX(summed)
    OR BOOL_AND(CAST((
      summed = 4 * FLOOR(summed / 4)
    ) AS BOOLEAN))
    OR BOOL_AND(CAST((
      summed = 5 * FLOOR(summed / 5)
    ) AS BOOLEAN))
  )
  AND (
    MAX(top_share)
  ) - (
    MIN(top_share)
  ) > 1e-9 AS is_tiered
FROM tfr__overlap_problem__cells_of_all AS cells_of_all
GROUP BY
  source
{%- endmacro %}
{% macro _duckdb_overlap_problem__any_table(call) -%}
SELECT
  BOOL_OR(CAST(is_tiered AS BOOLEAN)) AS is_tiered
FROM tfr__overlap_problem__tiered AS tiered
{%- endmacro %}
{% macro _duckdb_overlap_problem__applied(call) -%}
SELECT
  COALESCE(
    CASE WHEN BOOL_OR(CAST(judged.is_sum AS BOOLEAN)) THEN '<<total_among_strata>>' END,
    CASE
      WHEN BOOL_OR(CAST(any_table.is_tiered AS BOOLEAN))
      THEN CASE
        WHEN NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'strata_overlap'), FALSE)
        THEN '<<strata_overlap>>'
      END
    END,
    '<<strata_ages_differ>>' || CAST(MIN(judged.mixed_year) AS TEXT)
  ) AS problem
FROM tfr__overlap_problem__judged AS judged
CROSS JOIN tfr__overlap_problem__any_table AS any_table
{%- endmacro %}
