-- Options of tfr_survey and tfr_survey_rates that are out of range.
SELECT
    CASE
        WHEN coalesce($se, '') NOT IN ('taylor', 'jackknife') THEN 'se must be ''taylor'' or ''jackknife''.'
        WHEN coalesce($age_width, 0) < 1 THEN 'age_width must be 1 or more.'
        WHEN coalesce($pool_years, 0) < 1 THEN 'pool_years must be 1 or more.'
        WHEN $years IS NULL AND $months IS NULL THEN 'Give months or years.'
        WHEN $years IS NOT NULL AND $months <> 36 THEN 'Give months or years, not both.'
        WHEN $years IS NULL AND $pool_years > 1 THEN 'pool_years needs years, as in ''2005-2014''.'
        WHEN (last_year_of($years) - first_year_of($years) + 1) % greatest($pool_years, 1) > 0
            THEN 'years must hold a whole number of pools. Change years or pool_years.'
    END AS problem
