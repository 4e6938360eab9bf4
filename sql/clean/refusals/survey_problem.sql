-- Options of tfr_survey and tfr_survey_rates that are out of range.
SELECT
    CASE
        WHEN coalesce($se, '') NOT IN ('taylor', 'jackknife') THEN finding('bad_se')
        WHEN NOT is_whole_between($age_width, 1, 60) THEN finding('out_of_range', 'age_width', 1, 60)
        WHEN NOT is_whole_between($pool_years, 1, 200) THEN finding('out_of_range', 'pool_years', 1, 200)
        WHEN $years IS NULL AND $months IS NULL THEN finding('no_window')
        WHEN $years IS NOT NULL AND $months <> 36 THEN finding('months_and_years')
        WHEN $years IS NULL AND $pool_years > 1 THEN finding('pool_without_years')
        WHEN (last_year_of($years) - first_year_of($years) + 1) % greatest($pool_years, 1) > 0
            THEN finding('broken_pool')
    END AS problem
