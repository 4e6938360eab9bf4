-- Options of tfr_survey and tfr_survey_rates that are out of range.
SELECT
    CASE
        WHEN coalesce($se, '') NOT IN ('taylor', 'jackknife') THEN 'se must be ''taylor'' or ''jackknife''.'
        WHEN NOT is_whole_between($age_width, 1, 60) THEN 'age_width must be a whole number from 1 to 60.'
        WHEN NOT is_whole_between($pool_years, 1, 200) THEN 'pool_years must be a whole number from 1 to 200.'
        WHEN $years IS NULL AND $months IS NULL THEN 'Give months or years.'
        WHEN $years IS NOT NULL AND $months <> 36 THEN 'Give months or years, not both.'
        WHEN $years IS NULL AND $pool_years > 1 THEN 'pool_years needs years, as in ''2005-2014''.'
        WHEN (last_year_of($years) - first_year_of($years) + 1) % greatest($pool_years, 1) > 0
            THEN 'years must hold a whole number of pools. Change years or pool_years.'
    END AS problem
