-- Whether order i lies below the open one. The first test is constant, and spares work on the highest order.
CREATE MACRO is_closed(order_number, open_number) AS
order_number < most_orders() AND order_number < open_number;

-- The logarithm of the share that a hazard leaves, kept finite where it leaves nobody.
CREATE MACRO log_staying(leaving) AS
ln(greatest(1 - CAST(leaving AS DOUBLE), 1e-300));

-- A product from the sum of its logarithms, kept clear of underflow.
CREATE MACRO product_from(log_sum) AS
CASE WHEN log_sum < -600 THEN 0 ELSE exp(greatest(log_sum, -600)) END;

-- A sum over the younger ages.
CREATE MACRO sum_younger(term, at_age, within) AS
sum(term) OVER (PARTITION BY within ORDER BY at_age ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING);

-- A sum over those and this one.
CREATE MACRO sum_so_far(term, at_age, within) AS
sum(term) OVER (PARTITION BY within ORDER BY at_age ROWS UNBOUNDED PRECEDING);

-- A sum over a cohort's earlier cells.
CREATE MACRO earlier_in_cohort(term, born_in, at_moment, within) AS
coalesce(
    sum(term) OVER (PARTITION BY within, born_in ORDER BY at_moment ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING), 0
);

-- The product of 1 - hazard up to and including this age. NULL from the first hazard that is.
CREATE MACRO survival_so_far(hazard, at_age, within) AS
CASE
    WHEN sum_so_far(CASE WHEN hazard + at_age IS NULL THEN 1 ELSE 0 END, at_age, within) = 0
        THEN product_from(sum_so_far(log_staying(hazard), at_age, within))
END;
