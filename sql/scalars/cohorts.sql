-- The age from which a cohort must be seen.
CREATE MACRO first_cohort_age() AS
greatest($min_age, 15);

-- The notes on a cohort's parity figures and on Bongaarts and Feeney's test.
CREATE MACRO cohort_notes(impossible_parity, untested) AS
joined_notes(concat_ws(
    '; ',
    CASE WHEN impossible_parity THEN 'an order has more births than women at risk: migration or chance' END,
    CASE WHEN untested THEN 'some of the cohort''s years have no adjusted TFR' END
));
