{% macro _postgres_counted_shares__ranked(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  CAST(women_1 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_1,
  CAST(women_2 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_2,
  CAST(women_3 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_3,
  CAST(women_4 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_4,
  CAST(women_5 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_5,
  CAST(women_6 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_6,
  CAST(women_7 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_7,
  CAST(women_8 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_8,
  ROW_NUMBER() OVER (PARTITION BY stratum, year, part, age ORDER BY source ASC) AS preference
FROM tfr__tallies AS tallies
WHERE
  women_0 > 0 AND NOT is_missing AND COALESCE(age_width, 1) = 1
{%- endmacro %}
{% macro _postgres_counted_shares(call) -%}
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
{% macro _postgres_counted_shares__ranked_v2(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  CAST(women_1 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_1,
  CAST(women_2 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_2,
  CAST(women_3 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_3,
  CAST(women_4 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_4,
  CAST(women_5 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_5,
  CAST(women_6 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_6,
  CAST(women_7 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_7,
  CAST(women_8 AS DOUBLE PRECISION) / NULLIF(women_0, 0) AS counted_8,
  ROW_NUMBER() OVER (PARTITION BY stratum, year, part, age ORDER BY source ASC) AS preference
FROM tfr__own_tallies AS tallies
WHERE
  women_0 > 0 AND NOT is_missing AND COALESCE(age_width, 1) = 1
{%- endmacro %}
