-- Every index for all orders together. A total is never a sum over the orders that happen to have a figure.
--
-- tfr_adj is Bongaarts and Feeney's (1998) eq. 4.
WITH summed AS (
    SELECT
        stratum,
        year,
        part,
        max(one_birth) AS one_birth,
        max(births_all) AS births_all,
        max(own_measure_all) AS own_measure,
        whole_sum(summed_measure) AS summed_measure,
        gathered(findings) AS findings
    FROM order_figures
    GROUP BY stratum, year, part
)

SELECT
    stratum,
    year,
    part,
    one_birth,
    births_all,
    total_measure,
    findings
FROM summed
