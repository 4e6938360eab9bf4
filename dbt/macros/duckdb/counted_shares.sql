{% macro _duckdb_counted_shares__ranked(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  women_1 / women_0 AS counted_1,
  women_2 / women_0 AS counted_2,
  women_3 / women_0 AS counted_3,
  women_4 / women_0 AS counted_4,
  women_5 / women_0 AS counted_5,
  women_6 / women_0 AS counted_6,
  women_7 / women_0 AS counted_7,
  women_8 / women_0 AS counted_8,
  ROW_NUMBER() OVER (PARTITION BY stratum, year, part, age ORDER BY source ASC) AS preference
FROM tfr__tallies AS tallies
WHERE
  women_0 > 0 AND NOT is_missing AND COALESCE(age_width, 1) = 1
{%- endmacro %}
{% macro _duckdb_counted_shares(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  counted_1,
  counted_2,
  counted_3,
  counted_4,
  counted_5,
  counted_6,
  counted_7,
  counted_8
FROM tfr__counted_shares__ranked AS ranked
WHERE
  preference = 1
{%- endmacro %}
{% macro _duckdb_counted_shares__ranked_v2(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  women_1 / women_0 AS counted_1,
  women_2 / women_0 AS counted_2,
  women_3 / women_0 AS counted_3,
  women_4 / women_0 AS counted_4,
  women_5 / women_0 AS counted_5,
  women_6 / women_0 AS counted_6,
  women_7 / women_0 AS counted_7,
  women_8 / women_0 AS counted_8,
  ROW_NUMBER() OVER (PARTITION BY stratum, year, part, age ORDER BY source ASC) AS preference
FROM tfr__own_tallies AS tallies
WHERE
  women_0 > 0 AND NOT is_missing AND COALESCE(age_width, 1) = 1
{%- endmacro %}
