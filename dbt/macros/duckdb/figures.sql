{% macro _duckdb_figures__summed(call) -%}
SELECT
  stratum,
  year,
  part,
  MAX(one_birth) AS one_birth,
  MAX(births_all) AS births_all,
  MAX(tfr_all) AS tfr,
  MAX(tfr_se_all) AS tfr_se,
  MAX(mean_age_all) AS mean_age,
  CASE WHEN COUNT(tfr_adj) = COUNT(*) THEN SUM(tfr_adj) END AS tfr_adj,
  CASE WHEN COUNT(patfr) = COUNT(*) THEN SUM(patfr) END AS patfr,
  CASE WHEN COUNT(tfr_suv_n) = COUNT(*) THEN SUM(tfr_suv_n) END AS tfr_suv_n,
  CASE WHEN COUNT(tfr_suv_r) = COUNT(*) THEN SUM(tfr_suv_r) END AS tfr_suv_r,
  CASE WHEN COUNT(tfr_suv_n_adj) = COUNT(*) THEN SUM(tfr_suv_n_adj) END AS tfr_suv_n_adj,
  CASE WHEN COUNT(spurious_bias) = COUNT(*) THEN SUM(spurious_bias) END AS spurious_bias,
  CASE WHEN COUNT(genuine_bias) = COUNT(*) THEN SUM(genuine_bias) END AS genuine_bias,
  CASE WHEN COUNT(parity_effect) = COUNT(*) THEN SUM(parity_effect) END AS parity_effect,
  LISTAGG(findings, '') AS findings
FROM tfr__order_figures AS order_figures
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{% macro _duckdb_figures(call) -%}
SELECT
  stratum,
  year,
  part,
  one_birth,
  births_all,
  tfr,
  tfr_se,
  mean_age,
  tfr_adj,
  patfr,
  tfr_suv_n,
  tfr_suv_r,
  tfr_suv_n_adj,
  spurious_bias,
  genuine_bias,
  parity_effect,
  findings
FROM tfr__figures__summed AS summed
{%- endmacro %}
