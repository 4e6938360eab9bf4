-- The rate of each age group, with its error and 95% interval.
SELECT
    survey_estimates.strata,
    survey_estimates.is_total,
    year,
    age,
    width,
    weighted_births,
    unweighted_births,
    exposure,
    estimate AS rate,
    standard_error AS rate_se,
    CASE WHEN estimate = 0 THEN 0 ELSE lower_limit(estimate, standard_error) END AS rate_lower,
    CASE
        WHEN estimate = 0 THEN limit_without_births(usual_weight, exposure) ELSE estimate + margin_of(standard_error)
    END
        AS rate_upper,
    age < first_whole_age OR age + width - 1 > last_whole_age AS is_truncated,
    all_of(
        CASE
            WHEN estimate IS NULL THEN finding('unobserved')
            WHEN holding_clusters = 1 THEN finding('one_cluster_rate')
            WHEN estimate = 0 THEN finding('rate_without_births')
        END,
        short_reach(youngest, oldest, age, age + width - 1),
        CASE WHEN exposure > 0 THEN period_findings END,
        finding('lone_clusters', nullif(lone_clusters, 0))
    ) AS findings
FROM survey_estimates
INNER JOIN survey_periods USING (year)
CROSS JOIN survey_weights
WHERE
    measure = 'rate' AND survey_estimates.strata IS NOT DISTINCT FROM survey_weights.strata
    AND survey_estimates.is_total = survey_weights.is_total
