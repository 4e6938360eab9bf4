{% macro _postgres_area_model__previous(call) -%}
SELECT DISTINCT
  year,
  CAST(0 AS DOUBLE PRECISION) AS next_a
FROM tfr__areas AS areas
WHERE
  n >= 10 AND v > 0
{%- endmacro %}
{% macro _postgres_area_model__fitted(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_y,
  CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_z,
  CASE
    WHEN BOOL_OR(has_slope)
    THEN SUM(u * z * z) - SUM(u * z) * (
      CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
    )
  END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      previous.next_a + areas.v
    ), 0) AS u
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__previous AS previous
    ON areas.year = previous.year
  WHERE
    num_nulls(areas.*, previous.*) = 0
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _postgres_area_model__previous_2(call) -%}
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
    a + COALESCE(
      SUM(u * r * r) * (
        CAST(CAST(SUM(u * r * r) AS DOUBLE PRECISION) / NULLIF(MAX(freedom), 0) - 1 AS DOUBLE PRECISION) / NULLIF((
          SUM(u * u * r * r)
        ), 0)
      ),
      0
    )
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      fitted.a + areas.v
    ), 0) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(CAST(fitted.sum_zy AS DOUBLE PRECISION) / NULLIF(fitted.sum_zz, 0), 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__fitted AS fitted
    ON areas.year = fitted.year
  WHERE
    num_nulls(areas.*, fitted.*) = 0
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
{% macro _postgres_area_model__fitted_3(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_y,
  CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_z,
  CASE
    WHEN BOOL_OR(has_slope)
    THEN SUM(u * z * z) - SUM(u * z) * (
      CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
    )
  END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      previous.next_a + areas.v
    ), 0) AS u
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__previous_2 AS previous
    ON areas.year = previous.year
  WHERE
    num_nulls(areas.*, previous.*) = 0
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _postgres_area_model__previous_4(call) -%}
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
    a + COALESCE(
      SUM(u * r * r) * (
        CAST(CAST(SUM(u * r * r) AS DOUBLE PRECISION) / NULLIF(MAX(freedom), 0) - 1 AS DOUBLE PRECISION) / NULLIF((
          SUM(u * u * r * r)
        ), 0)
      ),
      0
    )
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      fitted.a + areas.v
    ), 0) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(CAST(fitted.sum_zy AS DOUBLE PRECISION) / NULLIF(fitted.sum_zz, 0), 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__fitted_3 AS fitted
    ON areas.year = fitted.year
  WHERE
    num_nulls(areas.*, fitted.*) = 0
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
{% macro _postgres_area_model__fitted_5(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_y,
  CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_z,
  CASE
    WHEN BOOL_OR(has_slope)
    THEN SUM(u * z * z) - SUM(u * z) * (
      CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
    )
  END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      previous.next_a + areas.v
    ), 0) AS u
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__previous_4 AS previous
    ON areas.year = previous.year
  WHERE
    num_nulls(areas.*, previous.*) = 0
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _postgres_area_model__previous_6(call) -%}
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
    a + COALESCE(
      SUM(u * r * r) * (
        CAST(CAST(SUM(u * r * r) AS DOUBLE PRECISION) / NULLIF(MAX(freedom), 0) - 1 AS DOUBLE PRECISION) / NULLIF((
          SUM(u * u * r * r)
        ), 0)
      ),
      0
    )
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      fitted.a + areas.v
    ), 0) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(CAST(fitted.sum_zy AS DOUBLE PRECISION) / NULLIF(fitted.sum_zz, 0), 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__fitted_5 AS fitted
    ON areas.year = fitted.year
  WHERE
    num_nulls(areas.*, fitted.*) = 0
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
{% macro _postgres_area_model__fitted_7(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_y,
  CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_z,
  CASE
    WHEN BOOL_OR(has_slope)
    THEN SUM(u * z * z) - SUM(u * z) * (
      CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
    )
  END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      previous.next_a + areas.v
    ), 0) AS u
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__previous_6 AS previous
    ON areas.year = previous.year
  WHERE
    num_nulls(areas.*, previous.*) = 0
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _postgres_area_model__previous_8(call) -%}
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
    a + COALESCE(
      SUM(u * r * r) * (
        CAST(CAST(SUM(u * r * r) AS DOUBLE PRECISION) / NULLIF(MAX(freedom), 0) - 1 AS DOUBLE PRECISION) / NULLIF((
          SUM(u * u * r * r)
        ), 0)
      ),
      0
    )
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      fitted.a + areas.v
    ), 0) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(CAST(fitted.sum_zy AS DOUBLE PRECISION) / NULLIF(fitted.sum_zz, 0), 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__fitted_7 AS fitted
    ON areas.year = fitted.year
  WHERE
    num_nulls(areas.*, fitted.*) = 0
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
{% macro _postgres_area_model__fitted_9(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_y,
  CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_z,
  CASE
    WHEN BOOL_OR(has_slope)
    THEN SUM(u * z * z) - SUM(u * z) * (
      CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
    )
  END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      previous.next_a + areas.v
    ), 0) AS u
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__previous_8 AS previous
    ON areas.year = previous.year
  WHERE
    num_nulls(areas.*, previous.*) = 0
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _postgres_area_model__previous_10(call) -%}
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
    a + COALESCE(
      SUM(u * r * r) * (
        CAST(CAST(SUM(u * r * r) AS DOUBLE PRECISION) / NULLIF(MAX(freedom), 0) - 1 AS DOUBLE PRECISION) / NULLIF((
          SUM(u * u * r * r)
        ), 0)
      ),
      0
    )
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      fitted.a + areas.v
    ), 0) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(CAST(fitted.sum_zy AS DOUBLE PRECISION) / NULLIF(fitted.sum_zz, 0), 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__fitted_9 AS fitted
    ON areas.year = fitted.year
  WHERE
    num_nulls(areas.*, fitted.*) = 0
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
{% macro _postgres_area_model__fitted_11(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_y,
  CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_z,
  CASE
    WHEN BOOL_OR(has_slope)
    THEN SUM(u * z * z) - SUM(u * z) * (
      CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
    )
  END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      previous.next_a + areas.v
    ), 0) AS u
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__previous_10 AS previous
    ON areas.year = previous.year
  WHERE
    num_nulls(areas.*, previous.*) = 0
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _postgres_area_model__previous_12(call) -%}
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
    a + COALESCE(
      SUM(u * r * r) * (
        CAST(CAST(SUM(u * r * r) AS DOUBLE PRECISION) / NULLIF(MAX(freedom), 0) - 1 AS DOUBLE PRECISION) / NULLIF((
          SUM(u * u * r * r)
        ), 0)
      ),
      0
    )
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      fitted.a + areas.v
    ), 0) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(CAST(fitted.sum_zy AS DOUBLE PRECISION) / NULLIF(fitted.sum_zz, 0), 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__fitted_11 AS fitted
    ON areas.year = fitted.year
  WHERE
    num_nulls(areas.*, fitted.*) = 0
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
{% macro _postgres_area_model__fitted_13(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_y,
  CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_z,
  CASE
    WHEN BOOL_OR(has_slope)
    THEN SUM(u * z * z) - SUM(u * z) * (
      CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
    )
  END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      previous.next_a + areas.v
    ), 0) AS u
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__previous_12 AS previous
    ON areas.year = previous.year
  WHERE
    num_nulls(areas.*, previous.*) = 0
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _postgres_area_model__previous_14(call) -%}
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
    a + COALESCE(
      SUM(u * r * r) * (
        CAST(CAST(SUM(u * r * r) AS DOUBLE PRECISION) / NULLIF(MAX(freedom), 0) - 1 AS DOUBLE PRECISION) / NULLIF((
          SUM(u * u * r * r)
        ), 0)
      ),
      0
    )
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      fitted.a + areas.v
    ), 0) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(CAST(fitted.sum_zy AS DOUBLE PRECISION) / NULLIF(fitted.sum_zz, 0), 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__fitted_13 AS fitted
    ON areas.year = fitted.year
  WHERE
    num_nulls(areas.*, fitted.*) = 0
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
{% macro _postgres_area_model__fitted_15(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_y,
  CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_z,
  CASE
    WHEN BOOL_OR(has_slope)
    THEN SUM(u * z * z) - SUM(u * z) * (
      CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
    )
  END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      previous.next_a + areas.v
    ), 0) AS u
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__previous_14 AS previous
    ON areas.year = previous.year
  WHERE
    num_nulls(areas.*, previous.*) = 0
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _postgres_area_model__previous_16(call) -%}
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
    a + COALESCE(
      SUM(u * r * r) * (
        CAST(CAST(SUM(u * r * r) AS DOUBLE PRECISION) / NULLIF(MAX(freedom), 0) - 1 AS DOUBLE PRECISION) / NULLIF((
          SUM(u * u * r * r)
        ), 0)
      ),
      0
    )
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      fitted.a + areas.v
    ), 0) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(CAST(fitted.sum_zy AS DOUBLE PRECISION) / NULLIF(fitted.sum_zz, 0), 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__fitted_15 AS fitted
    ON areas.year = fitted.year
  WHERE
    num_nulls(areas.*, fitted.*) = 0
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
{% macro _postgres_area_model__fitted_17(call) -%}
SELECT
  year,
  MAX(a) AS a,
  SUM(u) AS sum_u,
  CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_y,
  CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0) AS mean_z,
  CASE
    WHEN BOOL_OR(has_slope)
    THEN SUM(u * z * z) - SUM(u * z) * (
      CAST(SUM(u * z) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
    )
  END AS sum_zz,
  SUM(u * z * y) - SUM(u * z) * (
    CAST(SUM(u * y) AS DOUBLE PRECISION) / NULLIF(SUM(u), 0)
  ) AS sum_zy
FROM (
  SELECT
    areas.*,
    previous.next_a AS a,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      previous.next_a + areas.v
    ), 0) AS u
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__previous_16 AS previous
    ON areas.year = previous.year
  WHERE
    num_nulls(areas.*, previous.*) = 0
) AS weighed
GROUP BY
  year
{%- endmacro %}
{% macro _postgres_area_model(call) -%}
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
    a + COALESCE(
      SUM(u * r * r) * (
        CAST(CAST(SUM(u * r * r) AS DOUBLE PRECISION) / NULLIF(MAX(freedom), 0) - 1 AS DOUBLE PRECISION) / NULLIF((
          SUM(u * u * r * r)
        ), 0)
      ),
      0
    )
  ) AS next_a
FROM (
  SELECT
    fitted.*,
    CAST(1 AS DOUBLE PRECISION) / NULLIF((
      fitted.a + areas.v
    ), 0) AS u,
    areas.y - (
      fitted.mean_y + COALESCE(CAST(fitted.sum_zy AS DOUBLE PRECISION) / NULLIF(fitted.sum_zz, 0), 0) * (
        areas.z - fitted.mean_z
      )
    ) AS r,
    areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
  FROM tfr__areas AS areas
  FULL JOIN tfr__area_model__fitted_17 AS fitted
    ON areas.year = fitted.year
  WHERE
    num_nulls(areas.*, fitted.*) = 0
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
