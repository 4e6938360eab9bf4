{% macro _postgres_own_years__reached(call) -%}
SELECT
  *,
  year < MIN(CASE WHEN has_women THEN year END) OVER () - 1
  OR year > MAX(CASE WHEN has_women THEN year END) OVER () + 1 AS is_far
FROM tfr__year_totals AS year_totals
{%- endmacro %}
{% macro _postgres_own_years__in_use(call) -%}
SELECT
  stratum,
  BOOL_OR(year IS NULL AND births_all > 0)
  OR SUM(CASE WHEN is_far AND (
    covers_from = covers_to OR year IN (0, 1, 1899, 1900)
  ) THEN births_all END) > CAST(0.001 AS DOUBLE PRECISION) * SUM(births_all) AS has_undated_births
FROM tfr__own_years__reached AS reached
GROUP BY
  stratum
HAVING
  BOOL_OR(has_births OR has_women)
{%- endmacro %}
{% macro _postgres_own_years__wanted(call) -%}
SELECT
  in_use.stratum,
  in_use.has_undated_births,
  calendar.*,
  settings.open_order,
  settings.has_rates,
  settings.has_orders,
  settings.from_survey
FROM tfr__own_years__in_use AS in_use
CROSS JOIN tfr__calendar AS calendar
CROSS JOIN tfr__settings AS settings
WHERE
  NOT settings.is_too_large
{%- endmacro %}
{% macro _postgres_own_years__joined(call) -%}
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
  END AS plain_gap,
  COALESCE(
    CASE
      WHEN signs.sexless_share > CAST(0.05 AS DOUBLE PRECISION)
      THEN CASE
        WHEN NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'sexless_women') > 0), FALSE)
        THEN '<<sexless_women>>'
      END
    END,
    signs.gap,
    CASE WHEN totals.months < 4096 THEN totals.month_hole END,
    totals.age_hole,
    CASE
      WHEN totals.lacks_an_order
      THEN CASE
        WHEN NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'missing_order') > 0), FALSE)
        THEN '<<missing_order>>'
      END
    END
  ) AS suspected_gap,
  NULLIF(
    CONCAT_WS(
      '',
      signs.doubts,
      CASE WHEN totals.counts_ageless = 0 THEN '<<total_of_ages>>' END,
      CASE WHEN totals.counts_orderless = 0 THEN '<<total_of_orders>>' END,
      CASE WHEN totals.months >= 4096 AND NOT totals.month_hole IS NULL THEN '<<thin_months>>' END,
      CASE
        WHEN totals.ends_abruptly AND totals.age_hole IS NULL
        THEN CASE
          WHEN NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'ages_end_abruptly') > 0), FALSE)
          THEN '<<ages_end_abruptly>>'
        END
      END,
      CASE
        WHEN totals.skips_an_age
        AND totals.age_hole IS NULL
        AND NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'ages_without_births') > 0), FALSE)
        THEN '<<an_age_without_births>>'
      END,
      CASE
        WHEN totals.orders_differ AND NOT totals.lacks_an_order
        THEN CASE
          WHEN NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'orders_differ') > 0), FALSE)
          THEN '<<orders_differ>>'
        END
      END,
      CASE
        WHEN totals.lacks_first_order AND NOT totals.lacks_an_order
        THEN CASE
          WHEN NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'no_first_births') > 0), FALSE)
          THEN '<<no_first_births>>'
        END
      END,
      CASE WHEN signs.ageless_share > CAST(0.01 AS DOUBLE PRECISION) THEN '<<ageless_women>>' END,
      CASE
        WHEN signs.sexless_share BETWEEN CAST(0.01 AS DOUBLE PRECISION) AND CAST(0.05 AS DOUBLE PRECISION)
        THEN CASE
          WHEN NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'some_sexless_women') > 0), FALSE)
          THEN '<<some_sexless_women>>'
        END
      END,
      CASE
        WHEN signs.lowest_in_population > 0 AND NOT wanted.from_survey
        THEN CASE
          WHEN NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'only_mothers') > 0), FALSE)
          THEN '<<only_mothers>>'
        END
      END,
      CASE WHEN wanted.stops_short AND NOT wanted.is_partial THEN '<<stops_short>>' END,
      CASE WHEN wanted.has_births_without_women THEN '<<births_in_strata_without_women>>' END
    ),
    ''
  ) AS doubts,
  CASE
    WHEN wanted.from_survey
    THEN NULL
    WHEN signs.lowest_parity > 0
    THEN CASE
      WHEN NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'no_childless') > 0), FALSE)
      THEN '<<no_childless>>'
    END
    WHEN signs.highest_parity < wanted.open_order - 1
    THEN CASE
      WHEN NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'parities_differ') > 0), FALSE)
      THEN '<<parities_differ>>'
    END
  END AS parity_doubt,
  GREATEST(COALESCE(signs.copied_births, 0), COALESCE(totals.copied_share, 0)) AS copied_births,
  COALESCE(signs.copied_women, 0) AS copied_women,
  1 + COALESCE(signs.ageless_share, 0) AS for_ageless_women,
  signs.share_of_one_date,
  totals.births_all > CAST(0.17 AS DOUBLE PRECISION) * totals.exposure * wanted.duration * signs.share_of_one_date AS are_dates_parts,
  COALESCE(totals.layout, 101) AS layout,
  CASE WHEN totals.has_births AND NOT totals.has_missing THEN totals.births_all END AS births_all,
  COALESCE(totals.mean_weight, 1) AS mean_weight,
  wanted.has_orders
  AND COALESCE(totals.aged_0 + totals.ageless_0 <= CAST(totals.births_all AS DOUBLE PRECISION) / 2, TRUE) AS has_most_orders,
  COALESCE(
    totals.lacks_first_order
    AND NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'no_first_births') > 0), FALSE),
    FALSE
  ) AS lacks_first_order,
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
FROM tfr__own_years__wanted AS wanted
FULL JOIN tfr__year_holes AS totals
  ON wanted.stratum = totals.stratum AND wanted.year = totals.year AND wanted.part = totals.part
FULL JOIN tfr__year_signs AS signs
  ON wanted.stratum = signs.stratum AND wanted.year = signs.year
WHERE
  num_nulls(wanted.stratum) = 0
{%- endmacro %}
{% macro _postgres_own_years(call) -%}
SELECT
  stratum,
  year,
  part,
  pool,
  is_whole_pool,
  duration,
  layout,
  open_order,
  has_rates,
  has_orders,
  has_most_orders,
  has_most_orders AND NOT lacks_first_order AS orders_known,
  has_undated_births,
  from_survey,
  COALESCE(
    plain_gap,
    suspected_gap,
    CASE
      WHEN ABS(copied_births - copied_women) > CAST(0.005 AS DOUBLE PRECISION)
      THEN CASE
        WHEN NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'repeated_rows') > 0), FALSE)
        THEN '<<repeated_rows>>'
      END
    END
  ) AS gap,
  NULLIF(
    CONCAT_WS(
      '',
      doubts,
      CASE
        WHEN LEAST(copied_births, copied_women) > CAST(0.005 AS DOUBLE PRECISION)
        THEN CASE
          WHEN NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'both_repeated') > 0), FALSE)
          THEN '<<both_repeated>>'
        END
      END,
      CASE WHEN are_dates_parts THEN '<<dates_are_parts>>' WHEN NOT are_dates_parts THEN '<<women_at_dates>>' END
    ),
    ''
  ) AS doubts,
  parity_doubt,
  for_ageless_women * CASE WHEN NOT are_dates_parts THEN share_of_one_date ELSE 1 END AS women_factor,
  births_all,
  mean_weight,
  ageless_all,
  orderless_aged,
  by_own_ages_0,
  by_own_ages_1,
  by_own_ages_2,
  by_own_ages_3,
  by_own_ages_4,
  by_own_ages_5,
  by_own_ages_6,
  by_own_ages_7,
  by_own_ages_8,
  by_all_ages_0,
  by_all_ages_1,
  by_all_ages_2,
  by_all_ages_3,
  by_all_ages_4,
  by_all_ages_5,
  by_all_ages_6,
  by_all_ages_7,
  by_all_ages_8,
  order_share_1,
  order_share_2,
  order_share_3,
  order_share_4,
  order_share_5,
  order_share_6,
  order_share_7,
  order_share_8
FROM tfr__own_years__joined AS joined
{%- endmacro %}
{% macro _postgres_own_years__wanted_v2(call) -%}
SELECT
  in_use.stratum,
  in_use.has_undated_births,
  calendar.*,
  settings.open_order,
  settings.has_rates,
  settings.has_orders,
  settings.from_survey
FROM tfr__own_years__in_use AS in_use
CROSS JOIN tfr__own_calendar AS calendar
CROSS JOIN tfr__settings AS settings
WHERE
  NOT settings.is_too_large
{%- endmacro %}
