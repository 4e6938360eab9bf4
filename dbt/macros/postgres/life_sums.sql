{% macro _postgres_life_sums__linear(call) -%}
SELECT
  stratum,
  year,
  part,
  SUM(births_1) AS patfr_1,
  SUM(births_2) AS patfr_2,
  SUM(births_3) AS patfr_3,
  SUM(births_4) AS patfr_4,
  SUM(births_5) AS patfr_5,
  SUM(births_6) AS patfr_6,
  SUM(births_7) AS patfr_7,
  SUM(births_8) AS patfr_8
FROM tfr__linear_table AS linear_table
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{% macro _postgres_life_sums__half_year(call) -%}
SELECT
  stratum,
  year,
  part,
  SUM(births_1) AS tfr_suv_r_1,
  SUM(births_2) AS tfr_suv_r_2,
  SUM(births_3) AS tfr_suv_r_3,
  SUM(births_4) AS tfr_suv_r_4,
  SUM(births_5) AS tfr_suv_r_5,
  SUM(births_6) AS tfr_suv_r_6,
  SUM(births_7) AS tfr_suv_r_7,
  SUM(births_8) AS tfr_suv_r_8
FROM tfr__half_year_table AS half_year_table
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{% macro _postgres_life_sums(call) -%}
SELECT
  life.*,
  linear.patfr_1,
  linear.patfr_2,
  linear.patfr_3,
  linear.patfr_4,
  linear.patfr_5,
  linear.patfr_6,
  linear.patfr_7,
  linear.patfr_8,
  half_year.tfr_suv_r_1,
  half_year.tfr_suv_r_2,
  half_year.tfr_suv_r_3,
  half_year.tfr_suv_r_4,
  half_year.tfr_suv_r_5,
  half_year.tfr_suv_r_6,
  half_year.tfr_suv_r_7,
  half_year.tfr_suv_r_8
FROM tfr__life_support AS life
FULL JOIN tfr__life_sums__linear AS linear
  ON life.stratum = linear.stratum AND life.year = linear.year AND life.part = linear.part
FULL JOIN tfr__life_sums__half_year AS half_year
  ON life.stratum = half_year.stratum AND life.year = half_year.year AND life.part = half_year.part
WHERE
  num_nulls(life.stratum) = 0
{%- endmacro %}
