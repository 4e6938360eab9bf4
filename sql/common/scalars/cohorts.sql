-- The value of the column cohort among a row's further columns.
CREATE MACRO cohort_in(levels) AS
TRY_CAST(split_part(split_part(levels, '<>cohort=', 2), '<>', 1) AS DOUBLE);
