-- Options of tfr_survey_progression that are out of range.
SELECT
    CASE
        WHEN coalesce($se, '') NOT IN ('taylor', 'jackknife') THEN finding('bad_se')
        WHEN NOT is_whole_between($age_width, 1, 60) THEN finding('out_of_range', 'age_width', 1, 60)
        WHEN NOT is_whole_between($top_order, 2, 8) THEN finding('out_of_range', 'top_order', 2, 8)
        WHEN
            NOT coalesce(
                regexp_matches(listed_bands(), '^1(, ?[0-9]{1,3}){1,12}$')
                AND min(end_duration - first_duration) > 0 AND max(first_duration) <= 360,
                FALSE
            )
            THEN finding('bad_bands')
    END AS error_finding
FROM interval_bands
