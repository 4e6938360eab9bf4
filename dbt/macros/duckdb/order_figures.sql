{% macro _duckdb_order_figures__joined(call) -%}
SELECT
  adjusted.*,
  life.findings AS life_findings,
  life.is_assumed,
  CASE
    WHEN life.is_supported
    THEN CASE adjusted.birth_order
      WHEN 1
      THEN life.patfr_1
      WHEN 2
      THEN life.patfr_2
      WHEN 3
      THEN life.patfr_3
      WHEN 4
      THEN life.patfr_4
      WHEN 5
      THEN life.patfr_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN life.patfr_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN life.patfr_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN life.patfr_8 ELSE NULL END
    END
  END AS patfr,
  CASE
    WHEN NOT life.is_supported
    THEN NULL
    WHEN adjusted.is_open
    THEN adjusted.tfr
    ELSE CASE adjusted.birth_order
      WHEN 1
      THEN life.tfr_suv_r_1
      WHEN 2
      THEN life.tfr_suv_r_2
      WHEN 3
      THEN life.tfr_suv_r_3
      WHEN 4
      THEN life.tfr_suv_r_4
      WHEN 5
      THEN life.tfr_suv_r_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN life.tfr_suv_r_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN life.tfr_suv_r_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN life.tfr_suv_r_8 ELSE NULL END
    END
  END AS tfr_suv_r,
  CASE
    WHEN NOT life.is_supported
    THEN NULL
    WHEN adjusted.is_open
    THEN adjusted.tfr
    ELSE CASE adjusted.birth_order
      WHEN 1
      THEN life.tfr_suv_n_1
      WHEN 2
      THEN life.tfr_suv_n_2
      WHEN 3
      THEN life.tfr_suv_n_3
      WHEN 4
      THEN life.tfr_suv_n_4
      WHEN 5
      THEN life.tfr_suv_n_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN life.tfr_suv_n_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN life.tfr_suv_n_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN life.tfr_suv_n_8 ELSE NULL END
    END
  END AS tfr_suv_n
FROM tfr__tempo_adjusted AS adjusted
LEFT JOIN tfr__life_sums AS life
  ON adjusted.stratum = life.stratum AND adjusted.year = life.year AND adjusted.part = life.part
{%- endmacro %}
{% macro _duckdb_order_figures__survived(call) -%}
SELECT
  *,
  CASE
    WHEN tfr_suv_n IS NULL
    THEN NULL
    WHEN is_open
    THEN tfr_adj
    ELSE CASE WHEN used_change < 1 AND tfr_suv_n <= 1 THEN 1 - POWER(1 - tfr_suv_n, 1 / (
      1 - used_change
    )) END
  END AS tfr_suv_n_adj
FROM tfr__order_figures__joined AS joined
{%- endmacro %}
{% macro _duckdb_order_figures__compared(call) -%}
SELECT
  *,
  CASE WHEN NOT is_assumed THEN tfr_suv_n - tfr END AS spurious_bias,
  tfr_suv_n_adj - tfr_suv_n AS genuine_bias,
  patfr - tfr AS parity_effect
FROM tfr__order_figures__survived AS survived
{%- endmacro %}
{% macro _duckdb_order_figures(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  order_births,
  tfr,
  tfr_se,
  mean_age,
  sd_age,
  mean_age_change,
  tfr_adj,
  patfr,
  tfr_suv_n,
  tfr_suv_r,
  tfr_suv_n_adj,
  spurious_bias,
  genuine_bias,
  parity_effect,
  one_birth,
  births_all,
  tfr_all,
  tfr_se_all,
  mean_age_all,
  NULLIF(CONCAT_WS('', findings, life_findings), '') AS findings
FROM tfr__order_figures__compared AS compared
{%- endmacro %}
