{% macro _postgres_grid_cells__summed(call) -%}
SELECT
  COALESCE(grouped.stratum, counted.stratum) AS stratum,
  COALESCE(grouped.year, counted.year) AS year,
  COALESCE(grouped.part, counted.part) AS part,
  COALESCE(grouped.age, counted.age) AS age,
  grouped.births_all,
  grouped.births_0,
  grouped.births_1,
  grouped.births_2,
  grouped.births_3,
  grouped.births_4,
  grouped.births_5,
  grouped.births_6,
  grouped.births_7,
  grouped.births_8,
  grouped.squares_all,
  grouped.squares_1,
  grouped.squares_2,
  grouped.squares_3,
  grouped.squares_4,
  grouped.squares_5,
  grouped.squares_6,
  grouped.squares_7,
  grouped.squares_8,
  grouped.exposure,
  grouped.is_missing,
  grouped.has_missing_births,
  counted.counted_1,
  counted.counted_2,
  counted.counted_3,
  counted.counted_4,
  counted.counted_5,
  counted.counted_6,
  counted.counted_7,
  counted.counted_8
FROM tfr__grouped_cells AS grouped
FULL JOIN tfr__counted_shares AS counted
  ON grouped.stratum = counted.stratum
  AND grouped.year = counted.year
  AND grouped.part = counted.part
  AND grouped.age = counted.age
{%- endmacro %}
{% macro _postgres_grid_cells(call) -%}
SELECT
  years.stratum,
  years.year,
  years.part,
  years.pool,
  years.duration,
  years.open_order,
  years.orders_known,
  years.has_rates,
  years.from_survey,
  years.mean_weight,
  years.order_share_1,
  years.order_share_2,
  years.order_share_3,
  years.order_share_4,
  years.order_share_5,
  years.order_share_6,
  years.order_share_7,
  years.order_share_8,
  age_grid.age,
  age_grid.age_width,
  age_grid.position,
  COALESCE(age_grid.is_covered, FALSE) AS is_covered,
  years.is_whole_pool,
  COALESCE(age_grid.has_single_ages, FALSE) AS has_single_ages,
  COALESCE(summed.exposure, 0) * CASE WHEN years.has_rates THEN 1 ELSE years.duration * years.women_factor END AS exposure,
  years.gap AS period_gap,
  years.gap IS NULL AND NOT age_grid.age IS NULL AS period_has_rates,
  CASE
    WHEN summed.is_missing
    THEN '<<missing_value>>'
    WHEN summed.exposure > 0
    THEN NULL
    WHEN summed.births_all > 0
    THEN '<<births_without_women>>'
    WHEN years.from_survey
    THEN '<<no_exposure>>'
  END AS gap,
  COALESCE(summed.has_missing_births OR years.gap = '<<year_without_births>>', FALSE) AS has_missing_births,
  COALESCE(summed.births_0 * (
    1 + years.by_own_ages_0
  ) + COALESCE(summed.births_all * years.by_all_ages_0, 0), 0) AS births_0,
  COALESCE(summed.births_1 * (
    1 + years.by_own_ages_1
  ) + COALESCE(summed.births_all * years.by_all_ages_1, 0), 0) AS births_1,
  COALESCE(summed.births_2 * (
    1 + years.by_own_ages_2
  ) + COALESCE(summed.births_all * years.by_all_ages_2, 0), 0) AS births_2,
  COALESCE(summed.births_3 * (
    1 + years.by_own_ages_3
  ) + COALESCE(summed.births_all * years.by_all_ages_3, 0), 0) AS births_3,
  COALESCE(summed.births_4 * (
    1 + years.by_own_ages_4
  ) + COALESCE(summed.births_all * years.by_all_ages_4, 0), 0) AS births_4,
  COALESCE(summed.births_5 * (
    1 + years.by_own_ages_5
  ) + COALESCE(summed.births_all * years.by_all_ages_5, 0), 0) AS births_5,
  COALESCE(summed.births_6 * (
    1 + years.by_own_ages_6
  ) + COALESCE(summed.births_all * years.by_all_ages_6, 0), 0) AS births_6,
  COALESCE(summed.births_7 * (
    1 + years.by_own_ages_7
  ) + COALESCE(summed.births_all * years.by_all_ages_7, 0), 0) AS births_7,
  COALESCE(summed.births_8 * (
    1 + years.by_own_ages_8
  ) + COALESCE(summed.births_all * years.by_all_ages_8, 0), 0) AS births_8,
  COALESCE(summed.squares_all - years.mean_weight * summed.births_all, 0) AS excess_all,
  COALESCE(summed.squares_1 - years.mean_weight * summed.births_1, 0) AS excess_1,
  COALESCE(summed.squares_2 - years.mean_weight * summed.births_2, 0) AS excess_2,
  COALESCE(summed.squares_3 - years.mean_weight * summed.births_3, 0) AS excess_3,
  COALESCE(summed.squares_4 - years.mean_weight * summed.births_4, 0) AS excess_4,
  COALESCE(summed.squares_5 - years.mean_weight * summed.births_5, 0) AS excess_5,
  COALESCE(summed.squares_6 - years.mean_weight * summed.births_6, 0) AS excess_6,
  COALESCE(summed.squares_7 - years.mean_weight * summed.births_7, 0) AS excess_7,
  COALESCE(summed.squares_8 - years.mean_weight * summed.births_8, 0) AS excess_8,
  NOT years.doubts IS NULL
  OR COALESCE(years.ageless_all > CAST(0.01 AS DOUBLE PRECISION) * years.births_all, FALSE) AS is_doubted,
  CASE WHEN years.parity_doubt IS NULL THEN summed.counted_1 END AS counted_1,
  CASE WHEN years.parity_doubt IS NULL THEN summed.counted_2 END AS counted_2,
  CASE WHEN years.parity_doubt IS NULL THEN summed.counted_3 END AS counted_3,
  CASE WHEN years.parity_doubt IS NULL THEN summed.counted_4 END AS counted_4,
  CASE WHEN years.parity_doubt IS NULL THEN summed.counted_5 END AS counted_5,
  CASE WHEN years.parity_doubt IS NULL THEN summed.counted_6 END AS counted_6,
  CASE WHEN years.parity_doubt IS NULL THEN summed.counted_7 END AS counted_7,
  CASE WHEN years.parity_doubt IS NULL THEN summed.counted_8 END AS counted_8
FROM tfr__stratum_years AS years
FULL JOIN tfr__age_grid AS age_grid
  ON years.year = age_grid.year AND years.layout = age_grid.layout
FULL JOIN tfr__grid_cells__summed AS summed
  ON years.stratum = summed.stratum
  AND years.year = summed.year
  AND years.part = summed.part
  AND age_grid.age = summed.age
WHERE
  num_nulls(years.stratum) = 0
{%- endmacro %}
{% macro _postgres_grid_cells_v2(call) -%}
SELECT
  years.stratum,
  years.year,
  years.part,
  years.pool,
  years.duration,
  years.open_order,
  years.orders_known,
  years.has_rates,
  years.from_survey,
  years.mean_weight,
  years.order_share_1,
  years.order_share_2,
  years.order_share_3,
  years.order_share_4,
  years.order_share_5,
  years.order_share_6,
  years.order_share_7,
  years.order_share_8,
  age_grid.age,
  age_grid.age_width,
  age_grid.position,
  COALESCE(age_grid.is_covered, FALSE) AS is_covered,
  years.is_whole_pool,
  COALESCE(age_grid.has_single_ages, FALSE) AS has_single_ages,
  COALESCE(summed.exposure, 0) * CASE WHEN years.has_rates THEN 1 ELSE years.duration * years.women_factor END AS exposure,
  years.gap AS period_gap,
  years.gap IS NULL AND NOT age_grid.age IS NULL AS period_has_rates,
  CASE
    WHEN summed.is_missing
    THEN '<<missing_value>>'
    WHEN summed.exposure > 0
    THEN NULL
    WHEN summed.births_all > 0
    THEN '<<births_without_women>>'
    WHEN years.from_survey
    THEN '<<no_exposure>>'
  END AS gap,
  COALESCE(summed.has_missing_births OR years.gap = '<<year_without_births>>', FALSE) AS has_missing_births,
  COALESCE(summed.births_0 * (
    1 + years.by_own_ages_0
  ) + COALESCE(summed.births_all * years.by_all_ages_0, 0), 0) AS births_0,
  COALESCE(summed.births_1 * (
    1 + years.by_own_ages_1
  ) + COALESCE(summed.births_all * years.by_all_ages_1, 0), 0) AS births_1,
  COALESCE(summed.births_2 * (
    1 + years.by_own_ages_2
  ) + COALESCE(summed.births_all * years.by_all_ages_2, 0), 0) AS births_2,
  COALESCE(summed.births_3 * (
    1 + years.by_own_ages_3
  ) + COALESCE(summed.births_all * years.by_all_ages_3, 0), 0) AS births_3,
  COALESCE(summed.births_4 * (
    1 + years.by_own_ages_4
  ) + COALESCE(summed.births_all * years.by_all_ages_4, 0), 0) AS births_4,
  COALESCE(summed.births_5 * (
    1 + years.by_own_ages_5
  ) + COALESCE(summed.births_all * years.by_all_ages_5, 0), 0) AS births_5,
  COALESCE(summed.births_6 * (
    1 + years.by_own_ages_6
  ) + COALESCE(summed.births_all * years.by_all_ages_6, 0), 0) AS births_6,
  COALESCE(summed.births_7 * (
    1 + years.by_own_ages_7
  ) + COALESCE(summed.births_all * years.by_all_ages_7, 0), 0) AS births_7,
  COALESCE(summed.births_8 * (
    1 + years.by_own_ages_8
  ) + COALESCE(summed.births_all * years.by_all_ages_8, 0), 0) AS births_8,
  COALESCE(summed.squares_all - years.mean_weight * summed.births_all, 0) AS excess_all,
  COALESCE(summed.squares_1 - years.mean_weight * summed.births_1, 0) AS excess_1,
  COALESCE(summed.squares_2 - years.mean_weight * summed.births_2, 0) AS excess_2,
  COALESCE(summed.squares_3 - years.mean_weight * summed.births_3, 0) AS excess_3,
  COALESCE(summed.squares_4 - years.mean_weight * summed.births_4, 0) AS excess_4,
  COALESCE(summed.squares_5 - years.mean_weight * summed.births_5, 0) AS excess_5,
  COALESCE(summed.squares_6 - years.mean_weight * summed.births_6, 0) AS excess_6,
  COALESCE(summed.squares_7 - years.mean_weight * summed.births_7, 0) AS excess_7,
  COALESCE(summed.squares_8 - years.mean_weight * summed.births_8, 0) AS excess_8,
  NOT years.doubts IS NULL
  OR COALESCE(years.ageless_all > CAST(0.01 AS DOUBLE PRECISION) * years.births_all, FALSE) AS is_doubted,
  CASE WHEN years.parity_doubt IS NULL THEN summed.counted_1 END AS counted_1,
  CASE WHEN years.parity_doubt IS NULL THEN summed.counted_2 END AS counted_2,
  CASE WHEN years.parity_doubt IS NULL THEN summed.counted_3 END AS counted_3,
  CASE WHEN years.parity_doubt IS NULL THEN summed.counted_4 END AS counted_4,
  CASE WHEN years.parity_doubt IS NULL THEN summed.counted_5 END AS counted_5,
  CASE WHEN years.parity_doubt IS NULL THEN summed.counted_6 END AS counted_6,
  CASE WHEN years.parity_doubt IS NULL THEN summed.counted_7 END AS counted_7,
  CASE WHEN years.parity_doubt IS NULL THEN summed.counted_8 END AS counted_8
FROM tfr__own_years AS years
FULL JOIN tfr__age_grid AS age_grid
  ON years.year = age_grid.year AND years.layout = age_grid.layout
FULL JOIN tfr__grid_cells__summed AS summed
  ON years.stratum = summed.stratum
  AND years.year = summed.year
  AND years.part = summed.part
  AND age_grid.age = summed.age
WHERE
  num_nulls(years.stratum) = 0
{%- endmacro %}
