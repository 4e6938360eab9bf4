-- The TFR, the general fertility rate and the mean age from birth histories, with standard errors and 95% intervals.
-- @options histories, strata, recent_months, history_window, survey
-- @fixes clusters = TRUE, women_as_clusters = TRUE, top_parity = 0, duration_width = CAST(NULL AS INTEGER)
-- @guards history_guard, survey_problems
-- @order year
-- @only year when $years IS NOT NULL
-- @only last_year when $pool_years > 1
WITH side_by_side AS (
    SELECT
        strata,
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
        max(lone_clusters) AS lone_clusters,
        max(period_note) AS period_note,
        max(estimate) FILTER (WHERE measure = 'tfr') AS tfr,
        max(standard_error) FILTER (WHERE measure = 'tfr') AS tfr_se,
        max(estimate) FILTER (WHERE measure = 'gfr') AS gfr,
        max(standard_error) FILTER (WHERE measure = 'gfr') AS gfr_se,
        max(estimate) FILTER (WHERE measure = 'mean_age') AS mean_age,
        max(standard_error) FILTER (WHERE measure = 'mean_age') AS mean_age_se
    FROM survey_estimates
    GROUP BY strata, year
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
    strata,
    year,
    CAST(year + $pool_years - 1 AS INTEGER) AS last_year,
    weighted_births AS births,
    CAST(unweighted_births AS BIGINT) AS unweighted_births,
    exposure,
    tfr,
    tfr_se,
    lower_limit(tfr, tfr_se) AS tfr_lower,
    tfr + margin_of(tfr_se) AS tfr_upper,
    gfr_holds * gfr AS gfr,
    gfr_holds * gfr_se AS gfr_se,
    gfr_holds * lower_limit(gfr, gfr_se) AS gfr_lower,
    gfr_holds * (gfr + margin_of(gfr_se)) AS gfr_upper,
    mean_age,
    mean_age_se,
    mean_age - margin_of(mean_age_se) AS mean_age_lower,
    mean_age + margin_of(mean_age_se) AS mean_age_upper,
    joined_notes(concat_ws(
        '; ',
        CASE
            WHEN exposure = 0 THEN 'no exposure'
            WHEN tfr IS NULL
                THEN 'no exposure in the age group from ' || CAST(first_missing_age AS VARCHAR) || ': narrow the ages'
            WHEN tfr = 0 THEN 'no births'
            WHEN tfr_se IS NULL THEN 'no standard error: one cluster holds an age group'
            WHEN holding_clusters = 1 THEN 'standard error too low: one cluster holds an age group'
            WHEN mean_age_se IS NULL THEN 'no standard error of the mean age: one cluster holds all births'
        END,
        CASE WHEN tfr IS NOT NULL THEN reach_note(youngest, oldest, $min_age, $max_age) END,
        period_note,
        CASE WHEN tfr IS NOT NULL AND gfr_holds * gfr IS NULL THEN 'no gfr: ages 15-44 are not all observed' END,
        counted(lone_clusters, 'sampling strata with one cluster'),
        input_note
    )) AS note
FROM checked
CROSS JOIN history_note
