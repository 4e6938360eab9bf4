{% macro _duckdb_area_model__previous(call) -%}
SELECT DISTINCT
  year,
  CAST(0 AS DOUBLE) AS next_a
FROM tfr__areas AS areas
WHERE
  n >= 10 AND v > 0
{%- endmacro %}
{% macro _duckdb_area_model__fitted(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous AS previous
    ON areas.year = previous.year
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _duckdb_area_model__previous_2(call) -%}
SELECT
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted AS fitted
    ON areas.year = fitted.year
) AS residuals
GROUP BY
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{% macro _duckdb_area_model__fitted_3(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous_2 AS previous
    ON areas.year = previous.year
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _duckdb_area_model__previous_4(call) -%}
SELECT
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted_3 AS fitted
    ON areas.year = fitted.year
) AS residuals
GROUP BY
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{% macro _duckdb_area_model__fitted_5(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous_4 AS previous
    ON areas.year = previous.year
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _duckdb_area_model__previous_6(call) -%}
SELECT
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted_5 AS fitted
    ON areas.year = fitted.year
) AS residuals
GROUP BY
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{% macro _duckdb_area_model__fitted_7(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous_6 AS previous
    ON areas.year = previous.year
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _duckdb_area_model__previous_8(call) -%}
SELECT
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted_7 AS fitted
    ON areas.year = fitted.year
) AS residuals
GROUP BY
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{% macro _duckdb_area_model__fitted_9(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous_8 AS previous
    ON areas.year = previous.year
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _duckdb_area_model__previous_10(call) -%}
SELECT
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted_9 AS fitted
    ON areas.year = fitted.year
) AS residuals
GROUP BY
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{% macro _duckdb_area_model__fitted_11(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous_10 AS previous
    ON areas.year = previous.year
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _duckdb_area_model__previous_12(call) -%}
SELECT
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted_11 AS fitted
    ON areas.year = fitted.year
) AS residuals
GROUP BY
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{% macro _duckdb_area_model__fitted_13(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous_12 AS previous
    ON areas.year = previous.year
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _duckdb_area_model__previous_14(call) -%}
SELECT
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted_13 AS fitted
    ON areas.year = fitted.year
) AS residuals
GROUP BY
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{% macro _duckdb_area_model__fitted_15(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous_14 AS previous
    ON areas.year = previous.year
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _duckdb_area_model__previous_16(call) -%}
SELECT
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted_15 AS fitted
    ON areas.year = fitted.year
) AS residuals
GROUP BY
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
{% macro _duckdb_area_model__fitted_17(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  SUM(u * y) / SUM(u) AS mean_y,
  SUM(u * z) / SUM(u) AS mean_z,
  CASE WHEN BOOL_OR(CAST(has_slope AS BOOLEAN)) THEN SUM(u * z * z) - SUM(u * z) * (
    SUM(u * z) / SUM(u)
  ) END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    SUM(u * y) / SUM(u)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    1 / (
      previous.next_a + areas.v
    ) AS u
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__previous_16 AS previous
    ON areas.year = previous.year
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _duckdb_area_model(call) -%}
SELECT
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy,
  GREATEST(
    0,
    a + COALESCE(SUM(u * r * r) * (
      (
        SUM(u * r * r) / MAX(freedom) - 1
      ) / NULLIF((
        SUM(u * u * r * r)
      ), 0)
    ), 0)
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    1 / (
      fitted.a + areas.v
    ) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(fitted.sum_zy / fitted.sum_zz, 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  INNER JOIN tfr__area_model__fitted_17 AS fitted
    ON areas.year = fitted.year
) AS residuals
GROUP BY
  year,
  a,
  sum_u,
  mean_y,
  mean_z,
  sum_zz,
  sum_zy
{%- endmacro %}
