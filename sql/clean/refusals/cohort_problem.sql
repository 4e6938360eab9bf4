-- The one error to raise for cohorts, if any.
SELECT
    coalesce(input_problem.problem, CASE
        WHEN $pool_years <> 1 THEN 'cohorts are followed year by year. Leave out pool_years.'
        WHEN NOT is_whole_between($test_min_age, 8, 69) OR NOT is_whole_between($test_max_age, $test_min_age, 69)
            THEN 'test_min_age and test_max_age must be whole numbers from 8 to 69, the lower one first.'
        WHEN (SELECT count(*) FROM periods) = 1
            THEN 'the births cover one year, but a cohort spends each age in two. Give a longer series.'
    END) AS problem
FROM input_problem
