-- What keeps births by the age reached during the year from being shared between completed ages.
-- @engine duckdb
WITH listed AS (
    SELECT
        age,
        max(age_width) AS age_width,
        bool_or(has_counts OR has_rates) AS has_figures,
        bool_or(has_rates) AND count(*) > 1 AND age IS NOT NULL AS repeats_rates,
        bool_or(has_rates) AND max(amount) > 1 AS has_high_rates,
        min(amount) < 0 AS has_negatives,
        bool_or(has_exposure AND has_counts) AS has_exposure,
        bool_or(given_year IS NULL AND birth_date IS NOT NULL) AS has_dates,
        max(error_finding) AS error_finding
    FROM birth_amounts
    GROUP BY strata, given_year, quarter, month, age, birth_order
)

SELECT
    coalesce(max(error_finding), (SELECT asked.error_finding FROM who_counts_guard AS asked), CASE
        WHEN count(*) = 0 OR NOT bool_and(has_figures) OR bool_or(has_dates) THEN finding('age_reached_of_registry')
        WHEN bool_or(has_exposure) THEN finding('age_reached_with_exposure')
        WHEN bool_or(has_negatives) THEN finding('age_reached_of_negatives')
        WHEN bool_or(has_high_rates) THEN finding('age_reached_per_thousand')
        WHEN bool_or(repeats_rates) THEN finding('age_reached_repeats')
        WHEN bool_or(age_width > 1 AND age BETWEEN 20 AND 39) OR ages_in_fives(age, TRUE) > 2
            THEN finding('age_reached_in_groups')
    END) AS error_finding
FROM listed
