{% macro _postgres_overlap_problem__compared(call) -%}
SELECT
  stratum,
  year,
  part,
  births_all,
  exposure,
  (CAST(layout AS INTEGER) / CAST(100 AS INTEGER)) AS women_width,
  SUM(births_all) OVER (PARTITION BY year, part) - births_all AS other_births,
  SUM(exposure) OVER (PARTITION BY year, part) - exposure AS other_women,
  COUNT(*) OVER (PARTITION BY year, part) AS strata_count,
  MAX(CASE WHEN exposure > 0 THEN (CAST(layout AS INTEGER) / CAST(100 AS INTEGER)) END) OVER (PARTITION BY year, part) AS widest
FROM tfr__year_totals AS year_totals
WHERE
  stratum <> 0 AND year_has_births AND NOT year IS NULL
{%- endmacro %}
{% macro _postgres_overlap_problem__judged(call) -%}
SELECT
  SUM(births_all) >= 100
  AND BOOL_AND(
    strata_count > 2
    AND (
      births_all > 0 AND ABS(births_all - other_births) <= CAST(0.001 AS DOUBLE PRECISION) * other_births
    )
    AND ABS(exposure - other_women) <= CAST(0.001 AS DOUBLE PRECISION) * exposure
  ) AS is_sum,
  MIN(CASE WHEN {{ call.sql.totals }} AND exposure >= 200 AND women_width < widest THEN year END) AS mixed_year
FROM tfr__overlap_problem__compared AS compared
GROUP BY
  stratum
{%- endmacro %}
{% macro _postgres_overlap_problem__cells_of_all(call) -%}
SELECT
  source,
  SUM(amount) AS summed,
  CAST(MAX(amount) AS DOUBLE PRECISION) / NULLIF((
    SUM(amount)
  ), 0) AS top_share,
  CASE
    WHEN COUNT(amount) < 5 OR BOOL_AND((
      amount = 2 * FLOOR(CAST(amount AS DOUBLE PRECISION) / 2)
    ))
    THEN 0
    WHEN (
      SUM(amount)
    ) = 2 * FLOOR(CAST(SUM(amount) AS DOUBLE PRECISION) / 2)
    THEN 1
    ELSE -6
  END AS for_two,
  CASE
    WHEN COUNT(amount) < 5 OR BOOL_AND((
      amount = 3 * FLOOR(CAST(amount AS DOUBLE PRECISION) / 3)
    ))
    THEN 0
    WHEN (
      SUM(amount)
    ) = 3 * FLOOR(CAST(SUM(amount) AS DOUBLE PRECISION) / 3)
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
{% macro _postgres_overlap_problem__tiered(call) -%}
SELECT
  GREATEST((
    SUM(for_two)
  ), (
    SUM(for_three)
  )) >= 20
  AND NOT (
    MIN(summed) = MAX(summed)
    OR BOOL_AND((
      summed = 4 * FLOOR(CAST(summed AS DOUBLE PRECISION) / 4)
    ))
    OR BOOL_AND((
      summed = 5 * FLOOR(CAST(summed AS DOUBLE PRECISION) / 5)
    ))
  )
  AND (
    MAX(top_share)
  ) - (
    MIN(top_share)
  ) > CAST(1e-9 AS DOUBLE PRECISION) AS is_tiered
FROM tfr__overlap_problem__cells_of_all AS cells_of_all
GROUP BY
  source
{%- endmacro %}
{% macro _postgres_overlap_problem__any_table(call) -%}
SELECT
  BOOL_OR(is_tiered) AS is_tiered
FROM tfr__overlap_problem__tiered AS tiered
{%- endmacro %}
{% macro _postgres_overlap_problem__applied(call) -%}
SELECT
  COALESCE(
    CASE WHEN BOOL_OR(judged.is_sum) THEN '<<total_among_strata>>' END,
    CASE
      WHEN BOOL_OR(any_table.is_tiered)
      THEN CASE
        WHEN NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'strata_overlap') > 0), FALSE)
        THEN '<<strata_overlap>>'
      END
    END,
    '<<strata_ages_differ>>' || CAST(MIN(judged.mixed_year) AS TEXT)
  ) AS problem
FROM tfr__overlap_problem__judged AS judged
CROSS JOIN tfr__overlap_problem__any_table AS any_table
{%- endmacro %}
