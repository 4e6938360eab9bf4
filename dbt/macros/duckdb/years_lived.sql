{% macro _duckdb_years_lived__single(call) -%}
SELECT
  stratum,
  COALESCE(year, -1) AS table_year,
  UNNEST(GENERATE_SERIES(age, age + age_width - 1)) AS single_age,
  amount / age_width AS lived
FROM tfr__further_rows AS further_rows
WHERE
  source = 'survivors' AND age BETWEEN 5 AND 69 AND age_width BETWEEN 1 AND 69
{%- endmacro %}
{% macro _duckdb_years_lived__listed(call) -%}
SELECT
  stratum,
  MAX(table_year) >= 0 AS has_years
FROM tfr__years_lived__single AS single
GROUP BY
  stratum
{%- endmacro %}
{% macro _duckdb_years_lived__chosen(call) -%}
SELECT
  years.stratum,
  years.pool,
  years.part,
  listed.stratum AS table_stratum,
  CASE WHEN listed.has_years THEN years.year ELSE -1 END AS table_year
FROM tfr__stratum_years AS years
LEFT JOIN tfr__years_lived__listed AS own
  ON years.stratum = own.stratum
INNER JOIN tfr__years_lived__listed AS listed
  ON COALESCE(own.stratum, 0) = listed.stratum
{%- endmacro %}
{% macro _duckdb_years_lived(call) -%}
SELECT
  chosen.stratum,
  chosen.pool AS year,
  chosen.part,
  single.single_age AS age,
  CASE WHEN COUNT(single.lived) = {{ call.sql.pool_years }} THEN AVG(single.lived) END AS lived
FROM tfr__years_lived__chosen AS chosen
INNER JOIN tfr__years_lived__single AS single
  ON chosen.table_stratum = single.stratum AND chosen.table_year = single.table_year
GROUP BY
  chosen.stratum,
  chosen.pool,
  chosen.part,
  single.single_age
{%- endmacro %}
