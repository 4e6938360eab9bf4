-- What keeps the areas' rates from being shrunk.
SELECT
    coalesce(
        finding('by_names_result', stratum_among(
            'tfr_lower tfr_upper tfr_shrunk tfr_shrunk_se tfr_shrunk_lower tfr_shrunk_upper shrinkage'
        )),
        CASE
            WHEN has_rates THEN finding('needs_counts', 'tfr_small_areas')
            WHEN from_survey THEN finding('areas_of_survey')
        END
    ) AS error_finding
FROM settings
