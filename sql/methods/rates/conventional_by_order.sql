-- The conventional indices with one row an order. A period with no births has no standard error, as 0 would mislead.
WITH by_order AS (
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
        conventional.is_noted OR coalesce(conventional.findings = finding('implausible_tfr'), FALSE) AS is_noted,
        ratio(conventional.births_all, conventional.squares_all) AS sample_per_birth,
        at_order(numbers.n, conventional.births_i) AS own_births,
        at_order(numbers.n, conventional.tfr_i) AS tfr,
        at_order(numbers.n, conventional.variance_i) AS variance,
        at_order(numbers.n, conventional.mean_age_i) AS mean_age,
        at_order(numbers.n, conventional.sd_age_i) AS sd_age
    FROM conventional
    CROSS JOIN numbers
    WHERE numbers.n BETWEEN 1 AND conventional.open_order
)

SELECT
    stratum,
    year,
    part,
    birth_order,
    is_open,
    CASE WHEN tfr_all IS NOT NULL THEN births_all END AS births_all,
    tfr_all,
    CASE WHEN tfr_all > 0 THEN root_of(variance_all) END AS tfr_se_all,
    mean_age_all,
    CASE WHEN tfr IS NOT NULL THEN own_births END AS order_births,
    own_births * sample_per_birth AS order_sample,
    tfr,
    CASE WHEN tfr IS NOT NULL AND tfr_all > 0 THEN root_of(variance) END AS tfr_se,
    mean_age,
    sd_age,
    one_birth,
    is_noted,
    findings
FROM by_order
