{% macro _postgres_hazards__from_everyone(call) -%}
SELECT
  *,
  1 AS before_0,
  1 AS midway_0
FROM tfr__period_shares AS period_shares
{%- endmacro %}
{% macro _postgres_hazards__at_risk(call) -%}
SELECT
  *,
  CASE WHEN is_known AND (
    1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < open_order
  ) THEN 1 - before_1 END AS share_below_1,
  CASE WHEN is_known AND (
    2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < open_order
  ) THEN 1 - before_2 END AS share_below_2,
  CASE WHEN is_known AND (
    3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < open_order
  ) THEN 1 - before_3 END AS share_below_3,
  CASE WHEN is_known AND (
    4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < open_order
  ) THEN 1 - before_4 END AS share_below_4,
  CASE WHEN is_known AND (
    5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < open_order
  ) THEN 1 - before_5 END AS share_below_5,
  CASE WHEN is_known AND (
    6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < open_order
  ) THEN 1 - before_6 END AS share_below_6,
  CASE WHEN is_known AND (
    7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < open_order
  ) THEN 1 - before_7 END AS share_below_7,
  CASE WHEN is_known AND (
    8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < open_order
  ) THEN 1 - before_8 END AS share_below_8,
  CASE
    WHEN NOT is_known OR 1 > open_order
    THEN NULL
    WHEN 1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < open_order
    THEN before_0 - before_1
    ELSE before_0
  END AS share_at_1,
  CASE
    WHEN NOT is_known OR 2 > open_order
    THEN NULL
    WHEN 2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < open_order
    THEN before_1 - before_2
    ELSE before_1
  END AS share_at_2,
  CASE
    WHEN NOT is_known OR 3 > open_order
    THEN NULL
    WHEN 3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < open_order
    THEN before_2 - before_3
    ELSE before_2
  END AS share_at_3,
  CASE
    WHEN NOT is_known OR 4 > open_order
    THEN NULL
    WHEN 4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < open_order
    THEN before_3 - before_4
    ELSE before_3
  END AS share_at_4,
  CASE
    WHEN NOT is_known OR 5 > open_order
    THEN NULL
    WHEN 5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < open_order
    THEN before_4 - before_5
    ELSE before_4
  END AS share_at_5,
  CASE
    WHEN NOT is_known OR 6 > open_order
    THEN NULL
    WHEN 6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < open_order
    THEN before_5 - before_6
    ELSE before_5
  END AS share_at_6,
  CASE
    WHEN NOT is_known OR 7 > open_order
    THEN NULL
    WHEN 7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < open_order
    THEN before_6 - before_7
    ELSE before_6
  END AS share_at_7,
  CASE
    WHEN NOT is_known OR 8 > open_order
    THEN NULL
    WHEN 8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < open_order
    THEN before_7 - before_8
    ELSE before_7
  END AS share_at_8,
  CASE
    WHEN NOT is_known OR 1 > open_order
    THEN NULL
    WHEN 1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < open_order
    THEN midway_0 - midway_1
    ELSE midway_0
  END AS share_midway_1,
  CASE
    WHEN NOT is_known OR 2 > open_order
    THEN NULL
    WHEN 2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < open_order
    THEN midway_1 - midway_2
    ELSE midway_1
  END AS share_midway_2,
  CASE
    WHEN NOT is_known OR 3 > open_order
    THEN NULL
    WHEN 3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < open_order
    THEN midway_2 - midway_3
    ELSE midway_2
  END AS share_midway_3,
  CASE
    WHEN NOT is_known OR 4 > open_order
    THEN NULL
    WHEN 4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < open_order
    THEN midway_3 - midway_4
    ELSE midway_3
  END AS share_midway_4,
  CASE
    WHEN NOT is_known OR 5 > open_order
    THEN NULL
    WHEN 5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < open_order
    THEN midway_4 - midway_5
    ELSE midway_4
  END AS share_midway_5,
  CASE
    WHEN NOT is_known OR 6 > open_order
    THEN NULL
    WHEN 6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < open_order
    THEN midway_5 - midway_6
    ELSE midway_5
  END AS share_midway_6,
  CASE
    WHEN NOT is_known OR 7 > open_order
    THEN NULL
    WHEN 7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < open_order
    THEN midway_6 - midway_7
    ELSE midway_6
  END AS share_midway_7,
  CASE
    WHEN NOT is_known OR 8 > open_order
    THEN NULL
    WHEN 8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < open_order
    THEN midway_7 - midway_8
    ELSE midway_7
  END AS share_midway_8
FROM tfr__hazards__from_everyone AS from_everyone
{%- endmacro %}
{% macro _postgres_hazards(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  age_width,
  position,
  open_order,
  has_rate,
  is_known,
  is_assumed,
  has_drifted,
  has_doubted_past,
  incidence_1,
  incidence_2,
  incidence_3,
  incidence_4,
  incidence_5,
  incidence_6,
  incidence_7,
  incidence_8,
  share_below_1,
  share_below_2,
  share_below_3,
  share_below_4,
  share_below_5,
  share_below_6,
  share_below_7,
  share_below_8,
  share_at_1,
  share_at_2,
  share_at_3,
  share_at_4,
  share_at_5,
  share_at_6,
  share_at_7,
  share_at_8,
  COALESCE(
    CASE
      WHEN share_below_1 <= CAST(1e-12 AS DOUBLE PRECISION)
      THEN 0 * incidence_1
      WHEN incidence_1 >= share_below_1
      THEN 1
      ELSE CAST(incidence_1 AS DOUBLE PRECISION) / NULLIF(share_below_1, 0)
    END,
    0
  ) AS hazard_n_1,
  COALESCE(
    CASE
      WHEN share_below_2 <= CAST(1e-12 AS DOUBLE PRECISION)
      THEN 0 * incidence_2
      WHEN incidence_2 >= share_below_2
      THEN 1
      ELSE CAST(incidence_2 AS DOUBLE PRECISION) / NULLIF(share_below_2, 0)
    END,
    0
  ) AS hazard_n_2,
  COALESCE(
    CASE
      WHEN share_below_3 <= CAST(1e-12 AS DOUBLE PRECISION)
      THEN 0 * incidence_3
      WHEN incidence_3 >= share_below_3
      THEN 1
      ELSE CAST(incidence_3 AS DOUBLE PRECISION) / NULLIF(share_below_3, 0)
    END,
    0
  ) AS hazard_n_3,
  COALESCE(
    CASE
      WHEN share_below_4 <= CAST(1e-12 AS DOUBLE PRECISION)
      THEN 0 * incidence_4
      WHEN incidence_4 >= share_below_4
      THEN 1
      ELSE CAST(incidence_4 AS DOUBLE PRECISION) / NULLIF(share_below_4, 0)
    END,
    0
  ) AS hazard_n_4,
  COALESCE(
    CASE
      WHEN share_below_5 <= CAST(1e-12 AS DOUBLE PRECISION)
      THEN 0 * incidence_5
      WHEN incidence_5 >= share_below_5
      THEN 1
      ELSE CAST(incidence_5 AS DOUBLE PRECISION) / NULLIF(share_below_5, 0)
    END,
    0
  ) AS hazard_n_5,
  COALESCE(
    CASE
      WHEN share_below_6 <= CAST(1e-12 AS DOUBLE PRECISION)
      THEN 0 * incidence_6
      WHEN incidence_6 >= share_below_6
      THEN 1
      ELSE CAST(incidence_6 AS DOUBLE PRECISION) / NULLIF(share_below_6, 0)
    END,
    0
  ) AS hazard_n_6,
  COALESCE(
    CASE
      WHEN share_below_7 <= CAST(1e-12 AS DOUBLE PRECISION)
      THEN 0 * incidence_7
      WHEN incidence_7 >= share_below_7
      THEN 1
      ELSE CAST(incidence_7 AS DOUBLE PRECISION) / NULLIF(share_below_7, 0)
    END,
    0
  ) AS hazard_n_7,
  COALESCE(
    CASE
      WHEN share_below_8 <= CAST(1e-12 AS DOUBLE PRECISION)
      THEN 0 * incidence_8
      WHEN incidence_8 >= share_below_8
      THEN 1
      ELSE CAST(incidence_8 AS DOUBLE PRECISION) / NULLIF(share_below_8, 0)
    END,
    0
  ) AS hazard_n_8,
  CASE
    WHEN 1 < COALESCE({{ call.sql.top_order }}, 5) AND 1 < open_order
    THEN COALESCE(
      CASE
        WHEN share_at_1 <= CAST(1e-12 AS DOUBLE PRECISION)
        THEN 0 * incidence_1
        WHEN incidence_1 >= share_at_1
        THEN 1
        ELSE CAST(incidence_1 AS DOUBLE PRECISION) / NULLIF(share_at_1, 0)
      END,
      0
    )
    ELSE 0
  END AS hazard_r_1,
  CASE
    WHEN 2 < COALESCE({{ call.sql.top_order }}, 5) AND 2 < open_order
    THEN COALESCE(
      CASE
        WHEN share_at_2 <= CAST(1e-12 AS DOUBLE PRECISION)
        THEN 0 * incidence_2
        WHEN incidence_2 >= share_at_2
        THEN 1
        ELSE CAST(incidence_2 AS DOUBLE PRECISION) / NULLIF(share_at_2, 0)
      END,
      0
    )
    ELSE 0
  END AS hazard_r_2,
  CASE
    WHEN 3 < COALESCE({{ call.sql.top_order }}, 5) AND 3 < open_order
    THEN COALESCE(
      CASE
        WHEN share_at_3 <= CAST(1e-12 AS DOUBLE PRECISION)
        THEN 0 * incidence_3
        WHEN incidence_3 >= share_at_3
        THEN 1
        ELSE CAST(incidence_3 AS DOUBLE PRECISION) / NULLIF(share_at_3, 0)
      END,
      0
    )
    ELSE 0
  END AS hazard_r_3,
  CASE
    WHEN 4 < COALESCE({{ call.sql.top_order }}, 5) AND 4 < open_order
    THEN COALESCE(
      CASE
        WHEN share_at_4 <= CAST(1e-12 AS DOUBLE PRECISION)
        THEN 0 * incidence_4
        WHEN incidence_4 >= share_at_4
        THEN 1
        ELSE CAST(incidence_4 AS DOUBLE PRECISION) / NULLIF(share_at_4, 0)
      END,
      0
    )
    ELSE 0
  END AS hazard_r_4,
  CASE
    WHEN 5 < COALESCE({{ call.sql.top_order }}, 5) AND 5 < open_order
    THEN COALESCE(
      CASE
        WHEN share_at_5 <= CAST(1e-12 AS DOUBLE PRECISION)
        THEN 0 * incidence_5
        WHEN incidence_5 >= share_at_5
        THEN 1
        ELSE CAST(incidence_5 AS DOUBLE PRECISION) / NULLIF(share_at_5, 0)
      END,
      0
    )
    ELSE 0
  END AS hazard_r_5,
  CASE
    WHEN 6 < COALESCE({{ call.sql.top_order }}, 5) AND 6 < open_order
    THEN COALESCE(
      CASE
        WHEN share_at_6 <= CAST(1e-12 AS DOUBLE PRECISION)
        THEN 0 * incidence_6
        WHEN incidence_6 >= share_at_6
        THEN 1
        ELSE CAST(incidence_6 AS DOUBLE PRECISION) / NULLIF(share_at_6, 0)
      END,
      0
    )
    ELSE 0
  END AS hazard_r_6,
  CASE
    WHEN 7 < COALESCE({{ call.sql.top_order }}, 5) AND 7 < open_order
    THEN COALESCE(
      CASE
        WHEN share_at_7 <= CAST(1e-12 AS DOUBLE PRECISION)
        THEN 0 * incidence_7
        WHEN incidence_7 >= share_at_7
        THEN 1
        ELSE CAST(incidence_7 AS DOUBLE PRECISION) / NULLIF(share_at_7, 0)
      END,
      0
    )
    ELSE 0
  END AS hazard_r_7,
  CASE
    WHEN 8 < COALESCE({{ call.sql.top_order }}, 5) AND 8 < open_order
    THEN COALESCE(
      CASE
        WHEN share_at_8 <= CAST(1e-12 AS DOUBLE PRECISION)
        THEN 0 * incidence_8
        WHEN incidence_8 >= share_at_8
        THEN 1
        ELSE CAST(incidence_8 AS DOUBLE PRECISION) / NULLIF(share_at_8, 0)
      END,
      0
    )
    ELSE 0
  END AS hazard_r_8,
  COALESCE(
    CASE
      WHEN share_midway_1 <= CAST(1e-12 AS DOUBLE PRECISION)
      THEN 0 * incidence_1
      WHEN incidence_1 >= share_midway_1
      THEN 1
      ELSE CAST(incidence_1 AS DOUBLE PRECISION) / NULLIF(share_midway_1, 0)
    END,
    0
  ) AS intensity_1,
  COALESCE(
    CASE
      WHEN share_midway_2 <= CAST(1e-12 AS DOUBLE PRECISION)
      THEN 0 * incidence_2
      WHEN incidence_2 >= share_midway_2
      THEN 1
      ELSE CAST(incidence_2 AS DOUBLE PRECISION) / NULLIF(share_midway_2, 0)
    END,
    0
  ) AS intensity_2,
  COALESCE(
    CASE
      WHEN share_midway_3 <= CAST(1e-12 AS DOUBLE PRECISION)
      THEN 0 * incidence_3
      WHEN incidence_3 >= share_midway_3
      THEN 1
      ELSE CAST(incidence_3 AS DOUBLE PRECISION) / NULLIF(share_midway_3, 0)
    END,
    0
  ) AS intensity_3,
  COALESCE(
    CASE
      WHEN share_midway_4 <= CAST(1e-12 AS DOUBLE PRECISION)
      THEN 0 * incidence_4
      WHEN incidence_4 >= share_midway_4
      THEN 1
      ELSE CAST(incidence_4 AS DOUBLE PRECISION) / NULLIF(share_midway_4, 0)
    END,
    0
  ) AS intensity_4,
  COALESCE(
    CASE
      WHEN share_midway_5 <= CAST(1e-12 AS DOUBLE PRECISION)
      THEN 0 * incidence_5
      WHEN incidence_5 >= share_midway_5
      THEN 1
      ELSE CAST(incidence_5 AS DOUBLE PRECISION) / NULLIF(share_midway_5, 0)
    END,
    0
  ) AS intensity_5,
  COALESCE(
    CASE
      WHEN share_midway_6 <= CAST(1e-12 AS DOUBLE PRECISION)
      THEN 0 * incidence_6
      WHEN incidence_6 >= share_midway_6
      THEN 1
      ELSE CAST(incidence_6 AS DOUBLE PRECISION) / NULLIF(share_midway_6, 0)
    END,
    0
  ) AS intensity_6,
  COALESCE(
    CASE
      WHEN share_midway_7 <= CAST(1e-12 AS DOUBLE PRECISION)
      THEN 0 * incidence_7
      WHEN incidence_7 >= share_midway_7
      THEN 1
      ELSE CAST(incidence_7 AS DOUBLE PRECISION) / NULLIF(share_midway_7, 0)
    END,
    0
  ) AS intensity_7,
  COALESCE(
    CASE
      WHEN share_midway_8 <= CAST(1e-12 AS DOUBLE PRECISION)
      THEN 0 * incidence_8
      WHEN incidence_8 >= share_midway_8
      THEN 1
      ELSE CAST(incidence_8 AS DOUBLE PRECISION) / NULLIF(share_midway_8, 0)
    END,
    0
  ) AS intensity_8
FROM tfr__hazards__at_risk AS at_risk
{%- endmacro %}
