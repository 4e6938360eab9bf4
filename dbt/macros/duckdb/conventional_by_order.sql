{% macro _duckdb_conventional_by_order__by_order(call) -%}
SELECT
  conventional.stratum,
  conventional.year,
  conventional.part,
  numbers.n AS birth_order,
  numbers.n = conventional.open_order AS is_open,
  conventional.births_all,
  conventional.tfr_all,
  conventional.variance_all,
  conventional.mean_age_all,
  conventional.findings,
  conventional.one_birth,
  conventional.is_doubted OR COALESCE(conventional.findings = '<<implausible_tfr>>', FALSE) AS is_doubted,
  conventional.births_all / NULLIF(conventional.squares_all, 0) AS sample_per_birth,
  CASE numbers.n
    WHEN 1
    THEN conventional.births_1
    WHEN 2
    THEN conventional.births_2
    WHEN 3
    THEN conventional.births_3
    WHEN 4
    THEN conventional.births_4
    WHEN 5
    THEN conventional.births_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN conventional.births_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN conventional.births_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN conventional.births_8 ELSE NULL END
  END AS own_births,
  CASE numbers.n
    WHEN 1
    THEN conventional.tfr_1
    WHEN 2
    THEN conventional.tfr_2
    WHEN 3
    THEN conventional.tfr_3
    WHEN 4
    THEN conventional.tfr_4
    WHEN 5
    THEN conventional.tfr_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN conventional.tfr_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN conventional.tfr_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN conventional.tfr_8 ELSE NULL END
  END AS tfr,
  CASE numbers.n
    WHEN 1
    THEN conventional.variance_1
    WHEN 2
    THEN conventional.variance_2
    WHEN 3
    THEN conventional.variance_3
    WHEN 4
    THEN conventional.variance_4
    WHEN 5
    THEN conventional.variance_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN conventional.variance_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN conventional.variance_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN conventional.variance_8 ELSE NULL END
  END AS variance,
  CASE numbers.n
    WHEN 1
    THEN conventional.mean_age_1
    WHEN 2
    THEN conventional.mean_age_2
    WHEN 3
    THEN conventional.mean_age_3
    WHEN 4
    THEN conventional.mean_age_4
    WHEN 5
    THEN conventional.mean_age_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN conventional.mean_age_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN conventional.mean_age_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN conventional.mean_age_8 ELSE NULL END
  END AS mean_age,
  CASE numbers.n
    WHEN 1
    THEN conventional.sd_age_1
    WHEN 2
    THEN conventional.sd_age_2
    WHEN 3
    THEN conventional.sd_age_3
    WHEN 4
    THEN conventional.sd_age_4
    WHEN 5
    THEN conventional.sd_age_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN conventional.sd_age_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN conventional.sd_age_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN conventional.sd_age_8 ELSE NULL END
  END AS sd_age
FROM tfr__conventional AS conventional
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND conventional.open_order
{%- endmacro %}
{% macro _duckdb_conventional_by_order(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  is_open,
  CASE WHEN NOT tfr_all IS NULL THEN births_all END AS births_all,
  tfr_all,
  CASE WHEN tfr_all > 0 THEN SQRT(CASE WHEN variance_all < 0 THEN 0 ELSE variance_all END) END AS tfr_se_all,
  mean_age_all,
  CASE WHEN NOT tfr IS NULL THEN own_births END AS order_births,
  own_births * sample_per_birth AS order_sample,
  tfr,
  CASE WHEN NOT tfr IS NULL AND tfr_all > 0 THEN SQRT(CASE WHEN variance < 0 THEN 0 ELSE variance END) END AS tfr_se,
  mean_age,
  sd_age,
  one_birth,
  is_doubted,
  findings
FROM tfr__conventional_by_order__by_order AS by_order
{%- endmacro %}
