{% macro _duckdb_areas__taking_part(call) -%}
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
INNER JOIN tfr__bounded_tfr AS own
  ON cells.stratum = own.stratum AND cells.year = own.year
WHERE
  own.stratum <> 0 AND NOT own.tfr IS NULL AND NOT own.has_empty_age AND cells.exposure > 0
{%- endmacro %}
{% macro _duckdb_areas__pooled(call) -%}
SELECT
  year,
  age,
  age_width,
  SUM(squares_all) / SUM(exposure) AS rate
FROM tfr__areas__taking_part AS taking_part
GROUP BY
  year,
  age,
  age_width
{%- endmacro %}
{% macro _duckdb_areas__summed(call) -%}
SELECT
  own.stratum,
  own.year,
  MAX(own.tfr) AS y,
  LN(MAX(own.women)) AS z,
  SUM(own.age_width * own.age_width * pooled.rate / own.exposure) AS v
FROM tfr__areas__taking_part AS own
INNER JOIN tfr__areas__pooled AS pooled
  ON own.year = pooled.year AND own.age = pooled.age AND own.age_width = pooled.age_width
GROUP BY
  own.stratum,
  own.year
{%- endmacro %}
{% macro _duckdb_areas(call) -%}
SELECT
  stratum,
  year,
  y,
  z - AVG(z) OVER (PARTITION BY year) AS z,
  v,
  COUNT(*) OVER (PARTITION BY year) AS n,
  MAX(z) OVER (PARTITION BY year) - MIN(z) OVER (PARTITION BY year) > 1e-9 AS has_slope
FROM tfr__areas__summed AS summed
{%- endmacro %}
