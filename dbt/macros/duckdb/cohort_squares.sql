{% macro _duckdb_cohort_squares(call) -%}
SELECT
  cells.stratum,
  cells.year,
  CASE WHEN cells.age < 15 THEN cells.age + cells.age_width - 1 ELSE cells.age END AS age,
  cells.age + cells.age_width - 1 AS last_age,
  cells.age + cells.age_width / 2 AS middle_age,
  cells.exposure,
  cells.open_order,
  cells.has_single_ages,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_all AS DOUBLE) / cells.exposure END, 0 * cells.births_all)
  END AS incidence_all,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_1 AS DOUBLE) / cells.exposure END, 0 * cells.births_1)
  END AS incidence_1,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_2 AS DOUBLE) / cells.exposure END, 0 * cells.births_2)
  END AS incidence_2,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_3 AS DOUBLE) / cells.exposure END, 0 * cells.births_3)
  END AS incidence_3,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_4 AS DOUBLE) / cells.exposure END, 0 * cells.births_4)
  END AS incidence_4,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_5 AS DOUBLE) / cells.exposure END, 0 * cells.births_5)
  END AS incidence_5,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_6 AS DOUBLE) / cells.exposure END, 0 * cells.births_6)
  END AS incidence_6,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_7 AS DOUBLE) / cells.exposure END, 0 * cells.births_7)
  END AS incidence_7,
  cells.age_width * CASE
    WHEN cells.has_rate AND cells.has_single_ages
    THEN COALESCE(CASE WHEN cells.exposure > 0 THEN CAST(cells.births_8 AS DOUBLE) / cells.exposure END, 0 * cells.births_8)
  END AS incidence_8
FROM tfr__cells AS cells
WHERE
  NOT cells.age IS NULL
{%- endmacro %}
