{% macro _postgres_areas__taking_part(call) -%}
SELECT
  cells.stratum,
  cells.year,
  cells.age,
  cells.age_width,
  cells.exposure,
  cells.squares_all,
  own.tfr,
  own.women
FROM tfr__period_cells AS cells
FULL JOIN tfr__bounded_tfr AS own
  ON cells.stratum = own.stratum AND cells.year = own.year
WHERE
  COALESCE(own.stratum <> 0 AND NOT own.tfr IS NULL AND NOT own.has_empty_age AND cells.exposure > 0, FALSE)
  AND num_nulls(cells.stratum, own.stratum) = 0
{%- endmacro %}
{% macro _postgres_areas__pooled(call) -%}
SELECT
  year,
  age,
  age_width,
  CAST(SUM(squares_all) AS DOUBLE PRECISION) / NULLIF(SUM(exposure), 0) AS rate
FROM tfr__areas__taking_part AS taking_part
GROUP BY
  year,
  age,
  age_width
{%- endmacro %}
{% macro _postgres_areas__summed(call) -%}
SELECT
  own.stratum,
  own.year,
  MAX(own.tfr) AS y,
  LN(MAX(own.women)) AS z,
  SUM(CAST(own.age_width * own.age_width * pooled.rate AS DOUBLE PRECISION) / NULLIF(own.exposure, 0)) AS v
FROM tfr__areas__taking_part AS own
FULL JOIN tfr__areas__pooled AS pooled
  ON own.year = pooled.year AND own.age = pooled.age AND own.age_width = pooled.age_width
WHERE
  num_nulls(own.*, pooled.*) = 0
GROUP BY
  own.stratum,
  own.year
{%- endmacro %}
{% macro _postgres_areas(call) -%}
SELECT
  stratum,
  year,
  y,
  z - AVG(CAST(z AS DOUBLE PRECISION)) OVER (PARTITION BY year) AS z,
  v,
  COUNT(*) OVER (PARTITION BY year) AS n,
  MAX(z) OVER (PARTITION BY year) - MIN(z) OVER (PARTITION BY year) > CAST(1e-9 AS DOUBLE PRECISION) AS has_slope
FROM tfr__areas__summed AS summed
{%- endmacro %}
