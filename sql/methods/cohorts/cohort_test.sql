-- Bongaarts and Feeney's (1998) test, note 7: each order's TFR and adjusted TFR, averaged over a cohort's years.
--
-- Year t has the weight f_i(t, t - c) / tfr_i(t), the share of its fertility that falls at the cohort's age.
WITH weighed AS (
    SELECT
        squares.stratum,
        squares.year - squares.age AS cohort,
        adjusted.birth_order,
        adjusted.tfr,
        adjusted.tfr_adj,
        CASE
            WHEN adjusted.tfr = 0 THEN 0 ELSE ratio(at_order(adjusted.birth_order, squares.incidence_i), adjusted.tfr)
        END AS year_weight
    FROM cohort_squares AS squares
    INNER JOIN tempo_adjusted AS adjusted ON squares.stratum = adjusted.stratum AND squares.year = adjusted.year
    WHERE squares.age BETWEEN $test_min_age AND $test_max_age
),

summed AS (
    SELECT
        stratum,
        cohort,
        birth_order,
        whole_sum(year_weight) AS weights,
        whole_sum(year_weight * tfr) AS weighted_tfr,
        whole_sum(CASE WHEN year_weight = 0 THEN 0 ELSE year_weight * tfr_adj END) AS weighted_tfr_adj
    FROM weighed
    GROUP BY stratum, cohort, birth_order
)

SELECT
    stratum,
    cohort,
    birth_order,
    CASE WHEN weights = 0 THEN 0 ELSE weighted_tfr / weights END AS tfr_mean,
    CASE WHEN weights = 0 THEN 0 ELSE weighted_tfr_adj / weights END AS tfr_adj_mean
FROM summed
