{% macro _duckdb_year_holes__compared(call) -%}
SELECT
  *,
  BIT_OR(months) OVER () AS months_anywhere,
  COALESCE(LAG(large_orders) OVER yearly, 0) AS orders_before,
  COALESCE(LEAD(large_orders) OVER yearly, 0) AS orders_after,
  births_all / NULLIF(mean_weight, 0) AS effective,
  (
    CAST(2 AS BIGINT) << (
      oldest_large - 8
    )
  ) - (
    CAST(1 AS BIGINT) << (
      youngest_large - 8
    )
  ) AS ages_wanted,
  CASE WHEN births_in_fives THEN 5 ELSE COALESCE(births_width, 1) END AS step
FROM tfr__year_totals AS year_totals
WINDOW yearly AS (PARTITION BY stratum, part ORDER BY year ASC)
{%- endmacro %}
{% macro _duckdb_year_holes__measured(call) -%}
SELECT
  *,
  orders_before & orders_after & (
    -1 - orders
  ) AS orders_skipped,
  ages_wanted & (
    -1 - ages * CASE WHEN births_in_fives AND births_width IS NULL THEN 31 ELSE 1 END
  ) AS ages_skipped,
  birth_ages * step >= 12 AND NOT has_rates AND NOT has_exposure AND NOT from_survey AS is_schedule,
  oldest = oldest_large
  AND oldest + step <= LEAST({{ call.sql.max_age }}, 43)
  AND at_oldest > 0.003 * step * births_all AS stops_early,
  youngest = youngest_large
  AND youngest > GREATEST({{ call.sql.min_age }}, 17)
  AND at_youngest > 0.015 * step * births_all AS starts_late,
  youngest <= 17 OR oldest + step > 43 AS has_one_end
FROM tfr__year_holes__compared AS compared
{%- endmacro %}
{% macro _duckdb_year_holes(call) -%}
SELECT
  *,
  CASE
    WHEN CAST((
      (
        CAST(months_anywhere & 4095 AS BIGINT) * 281543712968705
      ) & 37191016277640225
    ) % 31 AS INT) > 4
    AND effective * LN(
      CAST(12 AS DOUBLE) / NULLIF(
        CAST((
          (
            CAST((
              months & (
                (
                  1 << (
                    (
                      (
                        (
                          part + 1
                        ) - 1
                      ) * 12 + 1
                    ) - 1
                  )
                ) - (
                  1 << (
                    (
                      (
                        part - 1
                      ) * 12 + 1
                    ) - 1
                  )
                )
              )
            ) & 4095 AS BIGINT) * 281543712968705
          ) & 37191016277640225
        ) % 31 AS INT),
        0
      )
    ) > 25
    THEN CASE
      WHEN NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'missing_months'), FALSE)
      THEN '<<missing_months>>'
    END
  END AS month_hole,
  CASE
    WHEN NOT is_schedule
    THEN NULL
    WHEN has_one_end AND (
      (
        stops_early AND oldest + step <= 40
      ) OR (
        starts_late AND youngest >= 20
      )
    )
    THEN CASE
      WHEN NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'ages_cut_short'), FALSE)
      THEN '<<ages_cut_short>>'
    END
    WHEN (
      ages_skipped & (
        ages_skipped >> 1
      ) & (
        ages_skipped >> 2
      )
    ) > 0
    THEN CASE
      WHEN NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'ages_without_births'), FALSE)
      THEN '<<ages_without_births>>'
    END
  END AS age_hole,
  is_schedule AND has_one_end AND (
    stops_early OR starts_late
  ) AS ends_abruptly,
  is_schedule AND ages_skipped > 0 AS skips_an_age,
  orders_skipped > 0 AND orders_skipped < orders AND aged_0 + ageless_0 < 0.05 * births_all AS lacks_an_order,
  (
    (
      birth_ages * step
    ) >= 20
  )
  AND aged_0 + ageless_0 <= births_all / 2
  AND (
    (
      orders_before | orders_after | (
        (
          large_orders >> 3
        ) << 2
      )
    ) & (
      -1 - orders
    )
  ) > 0 AS orders_differ,
  (
    orders & 2
  ) = 0 AND large_orders > 0 AND (
    (
      birth_ages * step
    ) >= 20
  ) AS lacks_first_order
FROM tfr__year_holes__measured AS measured
{%- endmacro %}
{% macro _duckdb_year_holes_v2(call) -%}
SELECT
  *,
  CASE
    WHEN CAST((
      (
        CAST(months_anywhere & 4095 AS BIGINT) * 281543712968705
      ) & 37191016277640225
    ) % 31 AS INT) > 4
    AND effective * LN(
      CAST(12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS DOUBLE) / NULLIF(
        CAST((
          (
            CAST((
              months & (
                (
                  1 << (
                    (
                      (
                        (
                          part + 1
                        ) - 1
                      ) * (
                        12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
                      ) + 1
                    ) - 1
                  )
                ) - (
                  1 << (
                    (
                      (
                        part - 1
                      ) * (
                        12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
                      ) + 1
                    ) - 1
                  )
                )
              )
            ) & 4095 AS BIGINT) * 281543712968705
          ) & 37191016277640225
        ) % 31 AS INT),
        0
      )
    ) > 25
    THEN CASE
      WHEN NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'missing_months'), FALSE)
      THEN '<<missing_months>>'
    END
  END AS month_hole,
  CASE
    WHEN NOT is_schedule
    THEN NULL
    WHEN has_one_end AND (
      (
        stops_early AND oldest + step <= 40
      ) OR (
        starts_late AND youngest >= 20
      )
    )
    THEN CASE
      WHEN NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'ages_cut_short'), FALSE)
      THEN '<<ages_cut_short>>'
    END
    WHEN (
      ages_skipped & (
        ages_skipped >> 1
      ) & (
        ages_skipped >> 2
      )
    ) > 0
    THEN CASE
      WHEN NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'ages_without_births'), FALSE)
      THEN '<<ages_without_births>>'
    END
  END AS age_hole,
  is_schedule AND has_one_end AND (
    stops_early OR starts_late
  ) AS ends_abruptly,
  is_schedule AND ages_skipped > 0 AS skips_an_age,
  orders_skipped > 0 AND orders_skipped < orders AND aged_0 + ageless_0 < 0.05 * births_all AS lacks_an_order,
  (
    (
      birth_ages * step
    ) >= 20
  )
  AND aged_0 + ageless_0 <= births_all / 2
  AND (
    (
      orders_before | orders_after | (
        (
          large_orders >> 3
        ) << 2
      )
    ) & (
      -1 - orders
    )
  ) > 0 AS orders_differ,
  (
    orders & 2
  ) = 0 AND large_orders > 0 AND (
    (
      birth_ages * step
    ) >= 20
  ) AS lacks_first_order
FROM tfr__year_holes__measured AS measured
{%- endmacro %}
