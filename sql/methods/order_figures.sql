-- Every index for each order. The open order takes its TFR in the survival indices, and its adjusted TFR
-- in the adjusted one.
--
-- spurious_bias is Yamaguchi and Beppu's (2004) eq. 8 with the opposite sign, and tfr_suv_n_adj their eq. 16.
WITH joined AS (
    SELECT
        adjusted.*,
        life.findings AS life_findings,
        life.is_assumed,
        CASE WHEN life.is_supported THEN at_order(adjusted.birth_order, life.patfr_i) END AS patfr,
        CASE
            WHEN NOT life.is_supported THEN NULL
            WHEN adjusted.is_open THEN adjusted.tfr
            ELSE at_order(adjusted.birth_order, life.tfr_suv_r_i)
        END AS tfr_suv_r,
        CASE
            WHEN NOT life.is_supported THEN NULL
            WHEN adjusted.is_open THEN adjusted.tfr
            ELSE at_order(adjusted.birth_order, life.tfr_suv_n_i)
        END AS tfr_suv_n
    FROM tempo_adjusted AS adjusted
    LEFT JOIN life_sums AS life
        ON adjusted.stratum = life.stratum AND adjusted.year = life.year AND adjusted.part = life.part
),

survived AS (
    SELECT
        *,
        CASE
            WHEN tfr_suv_n IS NULL THEN NULL WHEN is_open THEN tfr_adj ELSE tfr_adjust_survival(tfr_suv_n, used_change)
        END AS tfr_suv_n_adj
    FROM joined
),

compared AS (
    SELECT
        *,
        -- A stationary history would force this towards 0.
        CASE WHEN NOT is_assumed THEN tfr_suv_n - tfr END AS spurious_bias,
        tfr_suv_n_adj - tfr_suv_n AS genuine_bias,
        patfr - tfr AS parity_effect
    FROM survived
)

SELECT
    stratum,
    year,
    part,
    birth_order,
    order_births,
    order_measure,
    one_birth,
    births_all,
    own_measure_all,
    all_of(findings, life_findings) AS findings
FROM compared
