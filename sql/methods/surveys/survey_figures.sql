-- The TFR, the general fertility rate and the mean age of each period, with their errors and 95% intervals.
WITH side_by_side AS (
    SELECT
        strata,
        is_total,
        year,
        sum(weighted_births) FILTER (WHERE measure = 'rate') AS weighted_births,
        sum(unweighted_births) FILTER (WHERE measure = 'rate') AS unweighted_births,
        sum(exposure) FILTER (WHERE measure = 'rate') AS exposure,
        min(age) FILTER (WHERE measure = 'rate' AND estimate IS NULL) AS first_missing_age,
        min(holding_clusters) FILTER (WHERE measure = 'rate') AS holding_clusters,
        min(youngest) FILTER (WHERE measure = 'rate') AS youngest,
        max(oldest) FILTER (WHERE measure = 'rate') AS oldest,
        min(youngest) FILTER (WHERE measure = 'gfr') AS youngest_of_all,
        max(oldest) FILTER (WHERE measure = 'gfr') AS oldest_of_all,
        min(exposure / width) FILTER (WHERE measure = 'rate') AS least_exposure,
        max(exposure) FILTER (WHERE measure = 'gfr') AS gfr_exposure,
        max(lone_clusters) AS lone_clusters,
        max(estimate) FILTER (WHERE measure = 'tfr') AS tfr,
        max(standard_error) FILTER (WHERE measure = 'tfr') AS tfr_se,
        max(estimate) FILTER (WHERE measure = 'gfr') AS gfr,
        max(standard_error) FILTER (WHERE measure = 'gfr') AS gfr_se,
        max(estimate) FILTER (WHERE measure = 'mean_age') AS mean_age,
        max(standard_error) FILTER (WHERE measure = 'mean_age') AS mean_age_se
    FROM survey_estimates
    GROUP BY strata, is_total, year
),

-- The general fertility rate needs the sample to reach every age from 15 to 44, and the stratum to reach
-- 15-19 and 40-44.
covered AS (
    SELECT
        year,
        count(DISTINCT age) AS covered_ages
    FROM survey_counts
    WHERE age BETWEEN 15 AND 44 AND exposure > 0
    GROUP BY year
),

checked AS (
    SELECT
        *,
        CASE
            WHEN covered_ages = 30 AND youngest_of_all < 20 AND oldest_of_all >= 40 AND tfr IS NOT NULL THEN 1
        END AS gfr_holds
    FROM side_by_side
    LEFT JOIN covered USING (year)
)

SELECT
    checked.strata,
    checked.is_total,
    year,
    weighted_births,
    CAST(unweighted_births AS BIGINT) AS unweighted_births,
    exposure,
    tfr,
    tfr_se,
    CASE WHEN tfr = 0 THEN 0 ELSE lower_limit(tfr, tfr_se) END AS tfr_lower,
    -- Fay and Feuer (1997): as if the births that were missed were of the age that counts most.
    CASE WHEN tfr = 0 THEN limit_without_births(usual_weight, least_exposure) ELSE tfr + margin_of(tfr_se) END
        AS tfr_upper,
    gfr_holds * gfr AS gfr,
    gfr_holds * gfr_se AS gfr_se,
    gfr_holds * CASE WHEN gfr = 0 THEN 0 ELSE lower_limit(gfr, gfr_se) END AS gfr_lower,
    gfr_holds * CASE WHEN gfr = 0 THEN limit_without_births(usual_weight, gfr_exposure) ELSE gfr + margin_of(gfr_se) END
        AS gfr_upper,
    mean_age,
    mean_age_se,
    mean_age - margin_of(mean_age_se) AS mean_age_lower,
    mean_age + margin_of(mean_age_se) AS mean_age_upper,
    all_of(
        CASE
            WHEN exposure = 0 THEN finding('unobserved')
            WHEN tfr IS NULL THEN finding('unobserved_group', first_missing_age)
            WHEN tfr = 0 THEN finding('no_sampled_births')
            WHEN tfr_se IS NULL THEN finding('one_cluster_group')
            WHEN holding_clusters = 1 THEN finding('error_too_low')
            WHEN mean_age_se IS NULL THEN finding('one_cluster_births')
        END,
        CASE WHEN tfr > 0 AND unweighted_births < 25 THEN finding('few_sampled_births') END,
        CASE WHEN tfr IS NOT NULL THEN short_reach(youngest, oldest, $min_age, $max_age) END,
        CASE WHEN exposure > 0 THEN period_findings END,
        CASE WHEN tfr IS NOT NULL AND gfr_holds * gfr IS NULL THEN finding('no_gfr') END,
        finding('lone_clusters', nullif(lone_clusters, 0))
    ) AS findings
FROM checked
INNER JOIN survey_periods USING (year)
CROSS JOIN survey_weights
WHERE checked.strata IS NOT DISTINCT FROM survey_weights.strata AND checked.is_total = survey_weights.is_total
