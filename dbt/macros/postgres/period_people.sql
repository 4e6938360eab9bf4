{% macro _postgres_period_people__yearly(call) -%}
SELECT
  years.stratum,
  years.year,
  years.pool,
  years.part,
  given.amount,
  years.stratum <> 0 AND unknown_strata.stratum IS NULL AS is_part
FROM tfr__stratum_years AS years
FULL JOIN tfr__further_rows AS given
  ON years.stratum = given.stratum AND years.year = given.year AND given.source = 'people'
FULL JOIN tfr__unknown_strata AS unknown_strata
  ON years.stratum = unknown_strata.stratum
WHERE
  COALESCE(NOT {{ call.sql.people }} IS NULL, FALSE) AND num_nulls(years.stratum) = 0
{%- endmacro %}
{% macro _postgres_period_people__summed(call) -%}
SELECT
  *,
  SUM(CASE WHEN is_part THEN amount END) OVER (PARTITION BY year, pool) AS of_parts,
  BOOL_OR(is_part AND amount IS NULL) OVER (PARTITION BY year, pool) AS lacks_part
FROM tfr__period_people__yearly AS yearly
{%- endmacro %}
{% macro _postgres_period_people(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  CASE
    WHEN COUNT(COALESCE(amount, CASE WHEN stratum = 0 AND NOT lacks_part THEN of_parts END)) = COUNT(*)
    THEN SUM(COALESCE(amount, CASE WHEN stratum = 0 AND NOT lacks_part THEN of_parts END))
  END AS person_years
FROM tfr__period_people__summed AS summed
GROUP BY
  stratum,
  pool,
  part
{%- endmacro %}
