-- For the jobs that by default take the 36 months before the interview.
SELECT
    CASE
        WHEN NOT is_whole_between($pool_years, 1, 200) THEN finding('out_of_range', 'pool_years', 1, 200)
        WHEN $years IS NULL AND $months IS NULL AND NOT $linked THEN finding('no_window')
        WHEN $years IS NOT NULL AND $months <> 36 THEN finding('months_and_years')
        WHEN $linked AND $months <> 36 THEN finding('linked_months')
        WHEN $years IS NULL AND $pool_years > 1 THEN finding('pool_without_years')
        WHEN (last_year_of($years) - first_year_of($years) + 1) % pool_size() > 0 THEN finding('broken_pool')
    END AS error_finding
