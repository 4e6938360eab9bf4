-- A cohort's table starts with every woman childless, which holds only up to 15.
SELECT CASE WHEN $min_age > 15 THEN finding('cohort_table_starts_late') END AS error_finding
