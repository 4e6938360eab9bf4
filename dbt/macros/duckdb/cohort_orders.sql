{% macro _duckdb_cohort_orders__by_order(call) -%}
SELECT
  sums.stratum,
  sums.cohort,
  numbers.n AS birth_order,
  numbers.n < sums.open_order AND sums.is_complete AS counts_women,
  sums.last_age,
  sums.is_complete,
  sums.so_far_all,
  sums.from_year,
  sums.to_year,
  NULLIF(CONCAT_WS('', sums.findings, future.obstacle), '') AS findings,
  sums.so_far_all + CASE
    WHEN sums.is_complete
    THEN 0
    WHEN future.obstacle IS NULL
    THEN COALESCE(
      future.to_come_1 + future.to_come_2 + future.to_come_3 + future.to_come_4 + future.to_come_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN future.to_come_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN future.to_come_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN future.to_come_8 ELSE 0 END,
      future.to_come_all
    )
  END AS forecast_all,
  CASE numbers.n
    WHEN 1
    THEN sums.so_far_1
    WHEN 2
    THEN sums.so_far_2
    WHEN 3
    THEN sums.so_far_3
    WHEN 4
    THEN sums.so_far_4
    WHEN 5
    THEN sums.so_far_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN sums.so_far_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN sums.so_far_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN sums.so_far_8 ELSE NULL END
  END + CASE
    WHEN sums.is_complete
    THEN 0
    WHEN future.obstacle IS NULL
    THEN CASE numbers.n
      WHEN 1
      THEN future.to_come_1
      WHEN 2
      THEN future.to_come_2
      WHEN 3
      THEN future.to_come_3
      WHEN 4
      THEN future.to_come_4
      WHEN 5
      THEN future.to_come_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN future.to_come_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN future.to_come_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN future.to_come_8 ELSE NULL END
    END
  END AS cfr_forecast,
  CASE WHEN sums.is_complete THEN sums.sd_age_all END AS sd_age_all,
  CASE
    WHEN sums.is_complete
    THEN CASE numbers.n
      WHEN 1
      THEN sums.sd_age_1
      WHEN 2
      THEN sums.sd_age_2
      WHEN 3
      THEN sums.sd_age_3
      WHEN 4
      THEN sums.sd_age_4
      WHEN 5
      THEN sums.sd_age_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN sums.sd_age_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN sums.sd_age_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN sums.sd_age_8 ELSE NULL END
    END
  END AS sd_age,
  CASE WHEN sums.is_complete THEN sums.mean_age_all END AS mean_age_all,
  CASE numbers.n
    WHEN 1
    THEN sums.so_far_1
    WHEN 2
    THEN sums.so_far_2
    WHEN 3
    THEN sums.so_far_3
    WHEN 4
    THEN sums.so_far_4
    WHEN 5
    THEN sums.so_far_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN sums.so_far_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN sums.so_far_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN sums.so_far_8 ELSE NULL END
  END AS cfr_so_far,
  CASE
    WHEN sums.is_complete
    THEN CASE numbers.n
      WHEN 1
      THEN sums.mean_age_1
      WHEN 2
      THEN sums.mean_age_2
      WHEN 3
      THEN sums.mean_age_3
      WHEN 4
      THEN sums.mean_age_4
      WHEN 5
      THEN sums.mean_age_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN sums.mean_age_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN sums.mean_age_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN sums.mean_age_8 ELSE NULL END
    END
  END AS mean_age,
  CASE
    WHEN numbers.n = 1
    THEN 1
    ELSE CASE numbers.n - 1
      WHEN 1
      THEN sums.so_far_1
      WHEN 2
      THEN sums.so_far_2
      WHEN 3
      THEN sums.so_far_3
      WHEN 4
      THEN sums.so_far_4
      WHEN 5
      THEN sums.so_far_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN sums.so_far_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN sums.so_far_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN sums.so_far_8 ELSE NULL END
    END
  END AS reached_before,
  CASE
    WHEN numbers.n + 1 < sums.open_order
    THEN CASE numbers.n + 1
      WHEN 1
      THEN sums.so_far_1
      WHEN 2
      THEN sums.so_far_2
      WHEN 3
      THEN sums.so_far_3
      WHEN 4
      THEN sums.so_far_4
      WHEN 5
      THEN sums.so_far_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN sums.so_far_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN sums.so_far_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN sums.so_far_8 ELSE NULL END
    END
    ELSE 0
  END AS reached_next
FROM tfr__cohort_sums AS sums
LEFT JOIN tfr__cohort_forecasts AS future
  ON sums.stratum = future.stratum AND sums.cohort = future.cohort
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND sums.open_order
{%- endmacro %}
{% macro _duckdb_cohort_orders__judged(call) -%}
SELECT
  *,
  counts_women AND cfr_so_far <= LEAST(reached_before, 1) + 1e-9 AS is_possible
FROM tfr__cohort_orders__by_order AS by_order
{%- endmacro %}
{% macro _duckdb_cohort_orders(call) -%}
SELECT
  judged.stratum,
  judged.cohort,
  judged.birth_order,
  judged.from_year,
  judged.to_year,
  judged.last_age,
  judged.is_complete,
  judged.so_far_all,
  judged.mean_age_all,
  judged.cfr_so_far,
  judged.mean_age,
  judged.sd_age_all,
  judged.sd_age,
  judged.forecast_all,
  judged.cfr_forecast,
  CASE WHEN judged.is_complete THEN judged.cfr_so_far END AS cfr,
  CASE WHEN judged.is_possible AND judged.birth_order = 1 THEN GREATEST(1 - judged.cfr_so_far, 0) END AS childless,
  CASE
    WHEN judged.is_possible AND judged.reached_next <= judged.cfr_so_far + 1e-9
    THEN GREATEST(judged.cfr_so_far - judged.reached_next, 0)
  END AS share,
  CASE WHEN judged.is_possible THEN judged.cfr_so_far / NULLIF(judged.reached_before, 0) END AS progression_ratio,
  CASE WHEN judged.is_complete THEN test.tfr_mean END AS tfr_mean,
  CASE WHEN judged.is_complete THEN test.tfr_adj_mean END AS tfr_adj_mean,
  NULLIF(
    CONCAT_WS(
      '',
      judged.findings,
      CASE
        WHEN judged.counts_women AND (
          NOT judged.is_possible OR judged.reached_next > judged.cfr_so_far + 1e-9
        )
        THEN '<<impossible_parity>>'
      END,
      CASE
        WHEN judged.is_complete AND NOT judged.cfr_so_far IS NULL AND test.tfr_adj_mean IS NULL
        THEN '<<untested_cohort>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__cohort_orders__judged AS judged
LEFT JOIN tfr__cohort_test AS test
  ON judged.stratum = test.stratum AND judged.cohort = test.cohort AND judged.birth_order = test.birth_order
{%- endmacro %}
