{% macro _postgres_life_support__judged(call) -%}
SELECT
  conventional.stratum,
  conventional.year,
  conventional.part,
  conventional.open_order,
  conventional.findings AS rate_findings,
  NOT conventional.tfr_1 IS NULL AS has_order_figures,
  conventional.sample_all,
  conventional.has_single_ages,
  risk_sums.tfr_suv_n_1,
  risk_sums.tfr_suv_n_2,
  risk_sums.tfr_suv_n_3,
  risk_sums.tfr_suv_n_4,
  risk_sums.tfr_suv_n_5,
  risk_sums.tfr_suv_n_6,
  risk_sums.tfr_suv_n_7,
  risk_sums.tfr_suv_n_8,
  risk_sums.first_unknown_age,
  risk_sums.is_assumed,
  risk_sums.cohorts_drifted,
  risk_sums.has_doubted_past,
  CASE
    WHEN NOT conventional.has_single_ages AND risk_sums.is_grouped
    THEN '<<grouped_ages>>'
    WHEN risk_sums.first_unknown_age < 45
    THEN '<<unknown_parity>>'
    WHEN conventional.sample_all < 100 - CAST(1e-6 AS DOUBLE PRECISION)
    THEN '<<too_few_for_parity>>'
    WHEN risk_sums.tfr_suv_n_1 = 0 AND conventional.tfr_all > 0
    THEN '<<nobody_becomes_a_mother>>'
  END AS obstacle
FROM tfr__conventional AS conventional
FULL JOIN tfr__risk_sums AS risk_sums
  ON conventional.stratum = risk_sums.stratum
  AND conventional.year = risk_sums.year
  AND conventional.part = risk_sums.part
WHERE
  num_nulls(conventional.stratum) = 0
{%- endmacro %}
{% macro _postgres_life_support(call) -%}
SELECT
  stratum,
  year,
  part,
  open_order,
  tfr_suv_n_1,
  tfr_suv_n_2,
  tfr_suv_n_3,
  tfr_suv_n_4,
  tfr_suv_n_5,
  tfr_suv_n_6,
  tfr_suv_n_7,
  tfr_suv_n_8,
  is_assumed,
  has_order_figures AND obstacle IS NULL AS is_supported,
  rate_findings,
  CASE
    WHEN has_order_figures
    THEN COALESCE(
      obstacle,
      NULLIF(
        CONCAT_WS(
          '',
          CASE WHEN sample_all < 1000 - CAST(1e-6 AS DOUBLE PRECISION) THEN '<<few_for_parity>>' END,
          CASE WHEN first_unknown_age < 50 THEN '<<unknown_parity_from_45>>' END,
          CAST(NULL AS VARCHAR),
          CASE WHEN is_assumed THEN '<<assumed_history>>' END,
          CASE WHEN cohorts_drifted >= 10 THEN '<<cohorts_drifted>>' END,
          CASE WHEN has_doubted_past THEN '<<doubted_past>>' END
        ),
        ''
      )
    )
  END AS findings
FROM tfr__life_support__judged AS judged
{%- endmacro %}
{% macro _postgres_life_support_v2(call) -%}
SELECT
  stratum,
  year,
  part,
  open_order,
  tfr_suv_n_1,
  tfr_suv_n_2,
  tfr_suv_n_3,
  tfr_suv_n_4,
  tfr_suv_n_5,
  tfr_suv_n_6,
  tfr_suv_n_7,
  tfr_suv_n_8,
  is_assumed,
  has_order_figures AND obstacle IS NULL AS is_supported,
  rate_findings,
  CASE
    WHEN has_order_figures
    THEN COALESCE(
      obstacle,
      NULLIF(
        CONCAT_WS(
          '',
          CASE WHEN sample_all < 1000 - CAST(1e-6 AS DOUBLE PRECISION) THEN '<<few_for_parity>>' END,
          CASE WHEN first_unknown_age < 50 THEN '<<unknown_parity_from_45>>' END,
          CASE WHEN {{ call.sql.split_ages }} AND NOT has_single_ages THEN '<<split_ages>>' END,
          CASE WHEN is_assumed THEN '<<assumed_history>>' END,
          CASE WHEN cohorts_drifted >= 10 THEN '<<cohorts_drifted>>' END,
          CASE WHEN has_doubted_past THEN '<<doubted_past>>' END
        ),
        ''
      )
    )
  END AS findings
FROM tfr__life_support__judged AS judged
{%- endmacro %}
