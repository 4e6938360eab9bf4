-- The change in mean age and its two parts, for each order or for all together.
WITH shown AS (
    SELECT
        *,
        CASE WHEN $per_order THEN birth_order END AS shown_order,
        CASE WHEN $per_order THEN earlier_mean_age ELSE earlier_mean_age_all END AS earlier_age,
        CASE WHEN $per_order THEN mean_age ELSE mean_age_all END AS later_age
    FROM mean_age_parts
)

SELECT
    stratum,
    year,
    part,
    shown_order AS birth_order,
    max(earlier_year) AS earlier_year,
    max(earlier_age) AS earlier_age,
    max(later_age) AS later_age,
    max(earlier_weight) AS earlier_weight,
    max(order_weight) AS order_weight,
    max(contribution) AS contribution,
    max(later_age - earlier_age) AS change,
    whole_sum(timing_effect) AS timing_effect,
    whole_sum(weights_effect) AS weights_effect,
    CAST(NULL AS DOUBLE) AS change_se,
    CAST(NULL AS DOUBLE) AS timing_effect_se,
    CAST(NULL AS DOUBLE) AS weights_effect_se,
    max(sample) AS sample,
    max(findings) AS findings,
    max(earlier_findings) AS earlier_findings,
    CAST(NULL AS VARCHAR) AS null_finding
FROM shown
GROUP BY stratum, year, part, shown_order
