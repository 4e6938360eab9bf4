-- For the jobs that by default take every calendar year.
SELECT CASE WHEN $months IS NOT NULL AND $years IS NOT NULL THEN 'Give months or years, not both.' END AS problem
