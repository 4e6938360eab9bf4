-- Bongaarts and Feeney's tempo adjustment of one order's TFR, given the yearly change in its mean age.
CREATE MACRO tfr_adjust(tfr, mean_age_change) AS
CASE WHEN mean_age_change < 1 THEN tfr / (1 - mean_age_change) END;

-- Yamaguchi and Beppu's tempo adjustment of one order's survival index, given the yearly change in its mean age.
CREATE MACRO tfr_adjust_survival(tfr_suv_n, mean_age_change) AS
CASE
    WHEN mean_age_change < 1 AND tfr_suv_n <= 1
        THEN 1 - power(1 - tfr_suv_n, 1 / (1 - mean_age_change))
END;
