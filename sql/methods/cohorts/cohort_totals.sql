-- Every cohort figure for all orders together.
SELECT
    stratum,
    cohort,
    min(from_year) AS from_year,
    max(to_year) AS to_year,
    max(last_age) AS last_age,
    bool_and(is_complete) AS is_complete,
    CASE WHEN bool_and(is_complete) THEN max(so_far_all) END AS cfr,
    max(so_far_all) AS cfr_so_far,
    max(mean_age_all) AS mean_age,
    max(sd_age_all) AS sd_age,
    max(forecast_all) AS cfr_forecast,
    max(childless) AS childless,
    whole_sum(tfr_mean) AS tfr_mean,
    whole_sum(tfr_adj_mean) AS tfr_adj_mean,
    gathered(findings) AS findings
FROM cohort_orders
GROUP BY stratum, cohort
