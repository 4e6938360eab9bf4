{% macro _postgres_stratum_years__applied(call) -%}
SELECT
  years.stratum,
  years.year,
  years.part,
  years.pool,
  years.is_whole_pool,
  years.duration,
  years.layout,
  years.open_order,
  years.has_rates,
  years.has_orders,
  years.has_most_orders,
  years.orders_known,
  years.has_undated_births,
  years.from_survey,
  CASE
    WHEN years.stratum <> 0 OR (strpos(years.gap, '<<partial_period>>') > 0)
    THEN years.gap
    WHEN gaps.lacks_year
    THEN '<<stratum_lacks_year>>'
    ELSE COALESCE(years.gap, gaps.gap)
  END AS gap,
  CASE
    WHEN years.stratum <> 0
    THEN years.doubts
    ELSE NULLIF(CONCAT_WS('', (
      REPLACE(years.doubts, '<<births_in_strata_without_women>>', '')
    ), gaps.doubts), '')
  END AS doubts,
  CASE WHEN years.stratum = 0 THEN gaps.parity_doubt ELSE years.parity_doubt END AS parity_doubt,
  CASE WHEN years.stratum = 0 THEN COALESCE(gaps.women_factor, 1) ELSE years.women_factor END AS women_factor,
  CASE WHEN years.stratum <> 0 OR NOT COALESCE(gaps.lacks_year, FALSE) THEN years.births_all END AS births_all,
  years.mean_weight,
  years.ageless_all,
  years.orderless_aged,
  years.by_own_ages_0,
  years.by_own_ages_1,
  years.by_own_ages_2,
  years.by_own_ages_3,
  years.by_own_ages_4,
  years.by_own_ages_5,
  years.by_own_ages_6,
  years.by_own_ages_7,
  years.by_own_ages_8,
  years.by_all_ages_0,
  years.by_all_ages_1,
  years.by_all_ages_2,
  years.by_all_ages_3,
  years.by_all_ages_4,
  years.by_all_ages_5,
  years.by_all_ages_6,
  years.by_all_ages_7,
  years.by_all_ages_8,
  years.order_share_1,
  years.order_share_2,
  years.order_share_3,
  years.order_share_4,
  years.order_share_5,
  years.order_share_6,
  years.order_share_7,
  years.order_share_8
FROM tfr__own_years AS years
FULL JOIN tfr__total_gaps AS gaps
  ON years.year = gaps.year AND years.part = gaps.part
WHERE
  num_nulls(years.*) = 0
{%- endmacro %}
