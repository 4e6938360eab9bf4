-- What keeps cohorts from being followed.
SELECT
    CASE
        WHEN $pool_years <> 1 THEN finding('pooled_cohorts')
        WHEN NOT is_whole_between($test_min_age, 8, 69) OR NOT is_whole_between($test_max_age, $test_min_age, 69)
            THEN finding('bad_ages', 'test_min_age', 'test_max_age')
        WHEN count(*) = 1 THEN finding('one_year_of_cohorts')
    END AS error_finding
FROM calendar
