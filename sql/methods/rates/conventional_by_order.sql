-- The conventional indices with one row an order. An order has figures only where its period has.
SELECT
    conventional.stratum,
    conventional.year,
    conventional.part,
    numbers.n AS birth_order,
    numbers.n = conventional.open_order AS is_open,
    conventional.births_all,
    conventional.tfr_all,
    conventional.tfr_se_all,
    conventional.mean_age_all,
    conventional.note,
    CASE WHEN conventional.has_order_figures THEN at_order(numbers.n, conventional.births_i) END AS order_births,
    CASE WHEN conventional.has_order_figures THEN at_order(numbers.n, conventional.sample_i) END AS order_sample,
    CASE WHEN conventional.has_order_figures THEN at_order(numbers.n, conventional.tfr_i) END AS tfr,
    CASE WHEN conventional.has_order_figures THEN at_order(numbers.n, conventional.tfr_se_i) END AS tfr_se,
    CASE WHEN conventional.has_order_figures THEN at_order(numbers.n, conventional.mean_age_i) END AS mean_age,
    CASE WHEN conventional.has_order_figures THEN at_order(numbers.n, conventional.sd_age_i) END AS sd_age
FROM conventional
CROSS JOIN numbers
WHERE numbers.n BETWEEN 1 AND conventional.open_order
