{% macro _duckdb_net_fertility__single(call) -%}
SELECT
  stratum,
  year,
  part,
  UNNEST(GENERATE_SERIES(age, age + age_width - 1)) AS single_age,
  CASE
    WHEN has_rate
    THEN COALESCE(CASE WHEN exposure > 0 THEN CAST(births_all AS DOUBLE) / exposure END, 0 * births_all)
  END AS rate
FROM tfr__period_cells AS period_cells
WHERE
  NOT {{ call.sql.survivors }} IS NULL AND NOT age IS NULL
{%- endmacro %}
{% macro _duckdb_net_fertility(call) -%}
SELECT
  single.stratum,
  single.year,
  single.part,
  CASE
    WHEN COUNT(CASE WHEN single.rate = 0 THEN 0 ELSE single.rate * years_lived.lived END) = COUNT(*)
    THEN SUM(CASE WHEN single.rate = 0 THEN 0 ELSE single.rate * years_lived.lived END)
  END AS children
FROM tfr__net_fertility__single AS single
LEFT JOIN tfr__years_lived AS years_lived
  ON single.stratum = years_lived.stratum
  AND single.year = years_lived.year
  AND single.part = years_lived.part
  AND single.single_age = years_lived.age
GROUP BY
  single.stratum,
  single.year,
  single.part
{%- endmacro %}
