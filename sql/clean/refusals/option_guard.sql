-- The first option that is out of range.
SELECT
    CASE
        WHEN NOT is_whole_between(coalesce($top_order, 5), 2, 8) THEN finding('out_of_range', 'top_order', 2, 8)
        WHEN NOT is_whole_between($min_age, 8, 69) OR NOT is_whole_between($max_age, $min_age, 69)
            THEN finding('bad_ages', 'min_age', 'max_age')
        WHEN coalesce($tempo, '') NOT IN ('centered', 'trailing', 'previous') THEN finding('bad_tempo')
        WHEN NOT is_whole_between($tempo_span, 1, 25) THEN finding('out_of_range', 'tempo_span', 1, 25)
        WHEN NOT is_whole_between(coalesce($mean_age_digits, 0), 0, 12)
            THEN finding('out_of_range', 'mean_age_digits', 0, 12)
        WHEN coalesce($history, '') NOT IN ('observed', 'stationary') THEN finding('bad_history')
        WHEN coalesce($period, '') NOT IN ('year', 'quarter', 'month') THEN finding('bad_period')
        WHEN NOT is_whole_between($pool_years, 1, 25) THEN finding('out_of_range', 'pool_years', 1, 25)
        WHEN NOT is_whole_between(coalesce($pool_from, 0), 0, 2500) THEN finding('bad_pool_from')
        WHEN $pool_years > 1 AND $period <> 'year' THEN finding('pooled_parts')
    END AS error_finding
