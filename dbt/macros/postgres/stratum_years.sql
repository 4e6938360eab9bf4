{% macro _postgres_stratum_years__in_use(call) -%}
SELECT
  stratum,
  BOOL_OR(year IS NULL AND births_all > 0) AS has_undated_births
FROM tfr__year_totals AS year_totals
GROUP BY
  stratum
HAVING
  BOOL_OR(has_births OR has_women)
{%- endmacro %}
{% macro _postgres_stratum_years__wanted(call) -%}
SELECT
  in_use.stratum,
  in_use.has_undated_births,
  calendar.*,
  settings.open_order,
  settings.has_rates,
  settings.has_orders,
  settings.from_survey
FROM tfr__stratum_years__in_use AS in_use
CROSS JOIN tfr__calendar AS calendar
CROSS JOIN tfr__settings AS settings
WHERE
  NOT settings.is_too_large
{%- endmacro %}
{% macro _postgres_stratum_years(call) -%}
SELECT
  wanted.*,
  CASE
    WHEN wanted.is_partial
    THEN '<<partial_period>>'
    WHEN totals.stratum IS NULL OR (
      wanted.has_rates AND NOT totals.has_births
    )
    THEN '<<year_without_births>>'
    WHEN totals.exposure = 0
    THEN '<<year_without_women>>'
    WHEN NOT totals.has_births AND totals.exposure * wanted.duration >= 200
    THEN '<<year_without_births>>'
    WHEN totals.has_ageless_missing
    THEN '<<missing_value>>'
    WHEN totals.births_all > 0 AND totals.aged_all = 0
    THEN '<<no_known_age>>'
  END AS gap,
  COALESCE(totals.layout, 101) AS layout,
  CASE WHEN totals.has_births AND NOT totals.has_missing THEN totals.births_all END AS births_all,
  COALESCE(totals.mean_weight, 1) AS mean_weight,
  wanted.has_orders
  AND COALESCE(totals.aged_0 + totals.ageless_0 <= CAST(totals.births_all AS DOUBLE PRECISION) / 2, TRUE) AS orders_known,
  totals.counts_orderless,
  totals.counts_ageless,
  totals.births_all - totals.aged_all AS ageless_all,
  totals.aged_0 AS orderless_aged,
  COALESCE(CAST(totals.ageless_0 AS DOUBLE PRECISION) / NULLIF(totals.aged_0, 0), 0) AS by_own_ages_0,
  COALESCE(CAST(totals.ageless_1 AS DOUBLE PRECISION) / NULLIF(totals.aged_1, 0), 0) AS by_own_ages_1,
  COALESCE(CAST(totals.ageless_2 AS DOUBLE PRECISION) / NULLIF(totals.aged_2, 0), 0) AS by_own_ages_2,
  COALESCE(CAST(totals.ageless_3 AS DOUBLE PRECISION) / NULLIF(totals.aged_3, 0), 0) AS by_own_ages_3,
  COALESCE(CAST(totals.ageless_4 AS DOUBLE PRECISION) / NULLIF(totals.aged_4, 0), 0) AS by_own_ages_4,
  COALESCE(CAST(totals.ageless_5 AS DOUBLE PRECISION) / NULLIF(totals.aged_5, 0), 0) AS by_own_ages_5,
  COALESCE(CAST(totals.ageless_6 AS DOUBLE PRECISION) / NULLIF(totals.aged_6, 0), 0) AS by_own_ages_6,
  COALESCE(CAST(totals.ageless_7 AS DOUBLE PRECISION) / NULLIF(totals.aged_7, 0), 0) AS by_own_ages_7,
  COALESCE(CAST(totals.ageless_8 AS DOUBLE PRECISION) / NULLIF(totals.aged_8, 0), 0) AS by_own_ages_8,
  CASE WHEN totals.aged_0 = 0 THEN CAST(totals.ageless_0 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_0,
  CASE WHEN totals.aged_1 = 0 THEN CAST(totals.ageless_1 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_1,
  CASE WHEN totals.aged_2 = 0 THEN CAST(totals.ageless_2 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_2,
  CASE WHEN totals.aged_3 = 0 THEN CAST(totals.ageless_3 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_3,
  CASE WHEN totals.aged_4 = 0 THEN CAST(totals.ageless_4 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_4,
  CASE WHEN totals.aged_5 = 0 THEN CAST(totals.ageless_5 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_5,
  CASE WHEN totals.aged_6 = 0 THEN CAST(totals.ageless_6 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_6,
  CASE WHEN totals.aged_7 = 0 THEN CAST(totals.ageless_7 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_7,
  CASE WHEN totals.aged_8 = 0 THEN CAST(totals.ageless_8 AS DOUBLE PRECISION) / NULLIF(totals.aged_all, 0) END AS by_all_ages_8,
  CAST(totals.aged_1 + totals.ageless_1 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_1,
  CAST(totals.aged_2 + totals.ageless_2 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_2,
  CAST(totals.aged_3 + totals.ageless_3 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_3,
  CAST(totals.aged_4 + totals.ageless_4 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_4,
  CAST(totals.aged_5 + totals.ageless_5 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_5,
  CAST(totals.aged_6 + totals.ageless_6 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_6,
  CAST(totals.aged_7 + totals.ageless_7 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_7,
  CAST(totals.aged_8 + totals.ageless_8 AS DOUBLE PRECISION) / NULLIF((
    totals.births_all - totals.aged_0 - totals.ageless_0
  ), 0) AS order_share_8
FROM tfr__stratum_years__wanted AS wanted
FULL JOIN tfr__year_totals AS totals
  ON wanted.stratum = totals.stratum AND wanted.year = totals.year AND wanted.part = totals.part
WHERE
  num_nulls(wanted.stratum) = 0
{%- endmacro %}
