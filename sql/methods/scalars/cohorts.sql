-- The age from which a cohort must be seen.
CREATE MACRO first_cohort_age() AS
greatest($min_age, 15);
