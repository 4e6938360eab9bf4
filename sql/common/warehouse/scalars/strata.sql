-- How many `by` columns there are.
CREATE MACRO strata_count() AS
$strata_count;

-- The compiler has checked their names.
CREATE MACRO stratum_among(taken_names) AS
CAST(NULL AS VARCHAR);

-- A stratum's values, for a message.
CREATE MACRO stratum_text(of_strata) AS
tfr__as_text(of_strata);

-- The same in the form of further columns, by their numbers.
CREATE MACRO strata_as_levels(of_strata) AS
tfr__as_levels(of_strata);
