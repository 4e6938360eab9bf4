{% macro _postgres_spread_cells__ordered(call) -%}
SELECT
  *,
  births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END AS births_known
FROM tfr__grid_cells AS drawn_cells
{%- endmacro %}
{% macro _postgres_spread_cells__spread(call) -%}
SELECT
  *,
  births_0 + births_known AS births_all,
  births_1 + births_0 * COALESCE(CAST(births_1 AS DOUBLE PRECISION) / NULLIF(births_known, 0), order_share_1, 0) AS spread_1,
  births_2 + births_0 * COALESCE(CAST(births_2 AS DOUBLE PRECISION) / NULLIF(births_known, 0), order_share_2, 0) AS spread_2,
  births_3 + births_0 * COALESCE(CAST(births_3 AS DOUBLE PRECISION) / NULLIF(births_known, 0), order_share_3, 0) AS spread_3,
  births_4 + births_0 * COALESCE(CAST(births_4 AS DOUBLE PRECISION) / NULLIF(births_known, 0), order_share_4, 0) AS spread_4,
  births_5 + births_0 * COALESCE(CAST(births_5 AS DOUBLE PRECISION) / NULLIF(births_known, 0), order_share_5, 0) AS spread_5,
  births_6 + births_0 * COALESCE(CAST(births_6 AS DOUBLE PRECISION) / NULLIF(births_known, 0), order_share_6, 0) AS spread_6,
  births_7 + births_0 * COALESCE(CAST(births_7 AS DOUBLE PRECISION) / NULLIF(births_known, 0), order_share_7, 0) AS spread_7,
  births_8 + births_0 * COALESCE(CAST(births_8 AS DOUBLE PRECISION) / NULLIF(births_known, 0), order_share_8, 0) AS spread_8
FROM tfr__spread_cells__ordered AS ordered
{%- endmacro %}
{% macro _postgres_spread_cells__opened(call) -%}
SELECT
  *,
  CASE WHEN 1 >= open_order THEN spread_1 ELSE 0 END + CASE WHEN 2 >= open_order THEN spread_2 ELSE 0 END + CASE WHEN 3 >= open_order THEN spread_3 ELSE 0 END + CASE WHEN 4 >= open_order THEN spread_4 ELSE 0 END + CASE WHEN 5 >= open_order THEN spread_5 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 6 THEN CASE WHEN 6 >= open_order THEN spread_6 ELSE 0 END ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN CASE WHEN 7 >= open_order THEN spread_7 ELSE 0 END ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN CASE WHEN 8 >= open_order THEN spread_8 ELSE 0 END ELSE 0 END AS spread_open,
  CASE WHEN 1 >= open_order THEN mean_weight * spread_1 + excess_1 ELSE 0 END + CASE WHEN 2 >= open_order THEN mean_weight * spread_2 + excess_2 ELSE 0 END + CASE WHEN 3 >= open_order THEN mean_weight * spread_3 + excess_3 ELSE 0 END + CASE WHEN 4 >= open_order THEN mean_weight * spread_4 + excess_4 ELSE 0 END + CASE WHEN 5 >= open_order THEN mean_weight * spread_5 + excess_5 ELSE 0 END + CASE
    WHEN {{ call.sql.top_order }} >= 6
    THEN CASE WHEN 6 >= open_order THEN mean_weight * spread_6 + excess_6 ELSE 0 END
    ELSE 0
  END + CASE
    WHEN {{ call.sql.top_order }} >= 7
    THEN CASE WHEN 7 >= open_order THEN mean_weight * spread_7 + excess_7 ELSE 0 END
    ELSE 0
  END + CASE
    WHEN {{ call.sql.top_order }} >= 8
    THEN CASE WHEN 8 >= open_order THEN mean_weight * spread_8 + excess_8 ELSE 0 END
    ELSE 0
  END AS squares_open
FROM tfr__spread_cells__spread AS spread
{%- endmacro %}
{% macro _postgres_spread_cells(call) -%}
SELECT
  stratum,
  year,
  part,
  pool,
  duration,
  age,
  age_width,
  position,
  open_order,
  period_gap,
  period_has_rates,
  is_covered,
  is_whole_pool,
  has_single_ages,
  has_rates,
  from_survey,
  gap,
  is_doubted,
  exposure,
  CASE WHEN NOT has_missing_births THEN births_all END AS births_all,
  CASE
    WHEN has_missing_births OR NOT orders_known
    THEN NULL
    WHEN 1 < open_order
    THEN spread_1
    WHEN 1 = open_order
    THEN spread_open
    ELSE 0
  END AS births_1,
  CASE
    WHEN has_missing_births OR NOT orders_known
    THEN NULL
    WHEN 2 < open_order
    THEN spread_2
    WHEN 2 = open_order
    THEN spread_open
    ELSE 0
  END AS births_2,
  CASE
    WHEN has_missing_births OR NOT orders_known
    THEN NULL
    WHEN 3 < open_order
    THEN spread_3
    WHEN 3 = open_order
    THEN spread_open
    ELSE 0
  END AS births_3,
  CASE
    WHEN has_missing_births OR NOT orders_known
    THEN NULL
    WHEN 4 < open_order
    THEN spread_4
    WHEN 4 = open_order
    THEN spread_open
    ELSE 0
  END AS births_4,
  CASE
    WHEN has_missing_births OR NOT orders_known
    THEN NULL
    WHEN 5 < open_order
    THEN spread_5
    WHEN 5 = open_order
    THEN spread_open
    ELSE 0
  END AS births_5,
  CASE
    WHEN has_missing_births OR NOT orders_known
    THEN NULL
    WHEN 6 < open_order
    THEN spread_6
    WHEN 6 = open_order
    THEN spread_open
    ELSE 0
  END AS births_6,
  CASE
    WHEN has_missing_births OR NOT orders_known
    THEN NULL
    WHEN 7 < open_order
    THEN spread_7
    WHEN 7 = open_order
    THEN spread_open
    ELSE 0
  END AS births_7,
  CASE
    WHEN has_missing_births OR NOT orders_known
    THEN NULL
    WHEN 8 < open_order
    THEN spread_8
    WHEN 8 = open_order
    THEN spread_open
    ELSE 0
  END AS births_8,
  CASE WHEN NOT has_rates THEN mean_weight * births_all + excess_all END AS squares_all,
  CASE WHEN has_rates THEN NULL WHEN 1 < open_order THEN mean_weight * spread_1 + excess_1 ELSE squares_open END AS squares_1,
  CASE WHEN has_rates THEN NULL WHEN 2 < open_order THEN mean_weight * spread_2 + excess_2 ELSE squares_open END AS squares_2,
  CASE WHEN has_rates THEN NULL WHEN 3 < open_order THEN mean_weight * spread_3 + excess_3 ELSE squares_open END AS squares_3,
  CASE WHEN has_rates THEN NULL WHEN 4 < open_order THEN mean_weight * spread_4 + excess_4 ELSE squares_open END AS squares_4,
  CASE WHEN has_rates THEN NULL WHEN 5 < open_order THEN mean_weight * spread_5 + excess_5 ELSE squares_open END AS squares_5,
  CASE WHEN has_rates THEN NULL WHEN 6 < open_order THEN mean_weight * spread_6 + excess_6 ELSE squares_open END AS squares_6,
  CASE WHEN has_rates THEN NULL WHEN 7 < open_order THEN mean_weight * spread_7 + excess_7 ELSE squares_open END AS squares_7,
  CASE WHEN has_rates THEN NULL WHEN 8 < open_order THEN mean_weight * spread_8 + excess_8 ELSE squares_open END AS squares_8,
  counted_1,
  counted_2,
  counted_3,
  counted_4,
  counted_5,
  counted_6,
  counted_7,
  counted_8
FROM tfr__spread_cells__opened AS opened
{%- endmacro %}
