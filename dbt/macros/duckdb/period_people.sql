{% macro _duckdb_period_people__yearly(call) -%}
SELECT
  years.stratum,
  years.year,
  years.pool,
  years.part,
  given.amount,
  years.stratum <> 0 AND unknown_strata.stratum IS NULL AS is_part
FROM tfr__stratum_years AS years
LEFT JOIN tfr__further_rows AS given
  ON years.stratum = given.stratum AND years.year = given.year AND given.source = 'people'
LEFT JOIN tfr__unknown_strata AS unknown_strata
  ON years.stratum = unknown_strata.stratum
WHERE
  NOT {{ call.sql.people }} IS NULL
{%- endmacro %}
{% macro _duckdb_period_people__summed(call) -%}
SELECT
  *,
  SUM(CASE WHEN is_part THEN amount END) OVER (PARTITION BY year, pool) AS of_parts,
  BOOL_OR(CAST(is_part AND amount IS NULL AS BOOLEAN)) OVER (PARTITION BY year, pool) AS lacks_part
FROM tfr__period_people__yearly AS yearly
{%- endmacro %}
{% macro _duckdb_period_people(call) -%}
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
