-- The first option that is out of range.
SELECT
    CASE
        WHEN NOT is_whole_between(coalesce($top_order, 5), 2, 8) THEN 'top_order must be a whole number from 2 to 8.'
        WHEN NOT is_whole_between($min_age, 8, 69) OR NOT is_whole_between($max_age, $min_age, 69)
            THEN 'min_age and max_age must be whole numbers from 8 to 69, the lower one first.'
        WHEN coalesce($tempo, '') NOT IN ('centered', 'trailing') THEN 'tempo must be ''centered'' or ''trailing''.'
        WHEN NOT is_whole_between($tempo_span, 1, 25) THEN 'tempo_span must be a whole number from 1 to 25.'
        WHEN NOT is_whole_between(coalesce($mean_age_digits, 0), 0, 12)
            THEN 'mean_age_digits must be a whole number from 0 to 12.'
        WHEN coalesce($history, '') NOT IN ('observed', 'stationary')
            THEN 'history must be ''observed'' or ''stationary''.'
        WHEN coalesce($period, '') NOT IN ('year', 'quarter', 'month')
            THEN 'period must be ''year'', ''quarter'' or ''month''. To pool years, use pool_years.'
        WHEN NOT is_whole_between($pool_years, 1, 25) THEN 'pool_years must be a whole number from 1 to 25.'
        WHEN NOT is_whole_between(coalesce($pool_from, 0), 0, 2500) THEN 'pool_from must be a calendar year.'
        WHEN $pool_years > 1 AND $period <> 'year'
            THEN 'only whole years can be pooled. Leave out period or pool_years.'
    END AS problem
