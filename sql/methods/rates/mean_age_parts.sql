-- Each order's part in the mean age, and in its change since an earlier year.
--
-- Bongaarts and Feeney (1998), eq. 5: M = sum of M_i w_i, with w_i = tfr_i / tfr. With mid-points over the two years,
-- the change is exactly the sum of w_i dM_i (timing) and (M_i - M) dw_i (order weights). Taking M away leaves that sum
-- as it is, and makes the loss of a late order count downwards. An order with no births in one year has no timing part.
WITH weighed AS (
    SELECT
        *,
        ratio(tfr, tfr_all) AS order_weight,
        CASE WHEN $per_order THEN order_sample ELSE sum(order_sample) OVER (PARTITION BY stratum, year, part) END
            AS own_sample,
        coalesce($from_year, CASE WHEN ratio(tfr, tfr_all) IS NOT NULL THEN max(
            CASE WHEN ratio(tfr, tfr_all) IS NOT NULL THEN year END
        ) OVER (
            PARTITION BY stratum, part, birth_order ORDER BY year ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
        ) END, year - $pool_years) AS earlier_year
    FROM conventional_by_order
),

paired AS (
    SELECT
        later.stratum,
        later.year,
        later.part,
        later.birth_order,
        later.earlier_year,
        earlier.mean_age_all AS earlier_mean_age_all,
        later.mean_age_all,
        earlier.mean_age AS earlier_mean_age,
        later.mean_age,
        earlier.order_weight AS earlier_weight,
        later.order_weight,
        least(earlier.own_sample, later.own_sample) AS sample,
        later.findings,
        earlier.findings AS earlier_findings
    FROM weighed AS later
    LEFT JOIN weighed AS earlier
        ON
            later.stratum = earlier.stratum AND later.part = earlier.part AND later.birth_order = earlier.birth_order
            AND later.earlier_year = earlier.year
    WHERE later.year = coalesce($to_year, later.year)
)

SELECT
    *,
    order_weight * coalesce(mean_age, 0) AS contribution,
    (earlier_weight + order_weight) / 2 * coalesce(mean_age - earlier_mean_age, 0) AS timing_effect,
    (order_weight - earlier_weight) * (
        coalesce((earlier_mean_age + mean_age) / 2, mean_age, earlier_mean_age, 0)
        - (earlier_mean_age_all + mean_age_all) / 2
    ) AS weights_effect
FROM paired
