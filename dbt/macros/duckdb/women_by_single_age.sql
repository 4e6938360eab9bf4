{% macro _duckdb_women_by_single_age__doubted(call) -%}
SELECT DISTINCT
  stratum,
  year
FROM tfr__stratum_years AS stratum_years
WHERE
  NOT parity_doubt IS NULL
{%- endmacro %}
{% macro _duckdb_women_by_single_age__widened(call) -%}
SELECT
  given.*,
  doubted.stratum IS NULL AS is_trusted,
  COALESCE(
    given.age_width,
    CASE
      WHEN CASE given.source WHEN 'census' THEN years.has_grouped_census ELSE years.women_in_fives END
      THEN 5
      ELSE 1
    END
  ) AS width
FROM tfr__tallies AS given
INNER JOIN tfr__year_totals AS years
  ON given.stratum = years.stratum AND given.year = years.year AND given.part = years.part
LEFT JOIN tfr__women_by_single_age__doubted AS doubted
  ON given.stratum = doubted.stratum AND given.year = doubted.year
WHERE
  given.source <> 'births' AND NOT given.age IS NULL AND NOT given.is_missing AND given.part = 1
{%- endmacro %}
{% macro _duckdb_women_by_single_age__single(call) -%}
SELECT
  *,
  UNNEST(GENERATE_SERIES(age, age + LEAST(width, 69) - 1)) AS single_age
FROM tfr__women_by_single_age__widened AS widened
{%- endmacro %}
{% macro _duckdb_women_by_single_age__ranked(call) -%}
SELECT
  stratum,
  year,
  single_age,
  age,
  MAX(CASE WHEN source = 'population' AND width = 1 THEN exposure END) OVER (PARTITION BY stratum, year, single_age) AS women,
  CASE WHEN is_trusted THEN women_1 / NULLIF(women_0, 0) END AS counted_1,
  CASE WHEN is_trusted THEN women_2 / NULLIF(women_0, 0) END AS counted_2,
  CASE WHEN is_trusted THEN women_3 / NULLIF(women_0, 0) END AS counted_3,
  CASE WHEN is_trusted THEN women_4 / NULLIF(women_0, 0) END AS counted_4,
  CASE WHEN is_trusted THEN women_5 / NULLIF(women_0, 0) END AS counted_5,
  CASE WHEN is_trusted THEN women_6 / NULLIF(women_0, 0) END AS counted_6,
  CASE WHEN is_trusted THEN women_7 / NULLIF(women_0, 0) END AS counted_7,
  CASE WHEN is_trusted THEN women_8 / NULLIF(women_0, 0) END AS counted_8,
  ROW_NUMBER() OVER (PARTITION BY stratum, year, single_age ORDER BY women_0 > 0 DESC, source ASC) AS preference
FROM tfr__women_by_single_age__single AS single
{%- endmacro %}
{% macro _duckdb_women_by_single_age(call) -%}
SELECT
  stratum,
  year,
  single_age AS age,
  women,
  age AS counted_from,
  counted_1,
  counted_2,
  counted_3,
  counted_4,
  counted_5,
  counted_6,
  counted_7,
  counted_8
FROM tfr__women_by_single_age__ranked AS ranked
WHERE
  preference = 1
{%- endmacro %}
{% macro _duckdb_women_by_single_age__doubted_v2(call) -%}
SELECT DISTINCT
  stratum,
  year
FROM tfr__own_years AS stratum_years
WHERE
  NOT parity_doubt IS NULL
{%- endmacro %}
{% macro _duckdb_women_by_single_age__widened_v2(call) -%}
SELECT
  given.*,
  doubted.stratum IS NULL AS is_trusted,
  COALESCE(
    given.age_width,
    CASE
      WHEN CASE given.source WHEN 'census' THEN years.has_grouped_census ELSE years.women_in_fives END
      THEN 5
      ELSE 1
    END
  ) AS width
FROM tfr__own_tallies AS given
INNER JOIN tfr__year_totals AS years
  ON given.stratum = years.stratum AND given.year = years.year AND given.part = years.part
LEFT JOIN tfr__women_by_single_age__doubted AS doubted
  ON given.stratum = doubted.stratum AND given.year = doubted.year
WHERE
  given.source <> 'births' AND NOT given.age IS NULL AND NOT given.is_missing AND given.part = 1
{%- endmacro %}
