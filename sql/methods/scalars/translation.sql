-- The yearly change in the period mean age, when each cohort has its children cohort_shift years later than the last.
CREATE MACRO tfr_period_shift(cohort_shift) AS
CASE WHEN cohort_shift > -1 THEN cohort_shift / (1 + cohort_shift) END;

-- The years by which each cohort has its children later than the last, given the yearly change in the period mean age.
CREATE MACRO tfr_cohort_shift(mean_age_change) AS
CASE WHEN mean_age_change < 1 THEN mean_age_change / (1 - mean_age_change) END;

-- Ryder's translation: the TFR of one order, when cohorts have cfr such births and the mean age moves steadily.
CREATE MACRO tfr_translate(cfr, mean_age_change) AS
CASE WHEN mean_age_change < 1 AND cfr >= 0 THEN CAST(cfr AS DOUBLE) * (1 - mean_age_change) END;

-- Keilman's translation: tfr_suv_n of one order, when cohorts have cfr such births and the mean age moves steadily.
CREATE MACRO tfr_translate_survival(cfr, mean_age_change) AS
CASE WHEN mean_age_change < 1 AND cfr BETWEEN 0 AND 1 THEN 1 - power(1 - cfr, 1 - mean_age_change) END;

-- The share of the TFR's tempo bias that tfr_suv_n removes. With no change in mean age, its limit.
CREATE MACRO tfr_bias_removed(cfr, mean_age_change) AS
CASE
    WHEN NOT coalesce(mean_age_change < 1 AND cfr BETWEEN 0 AND 1, FALSE) THEN NULL
    WHEN cfr IN (0, 1) THEN cfr
    WHEN abs(mean_age_change) < 1e-8 THEN 1 + (1 - cfr) * ln(1 - cfr) / cfr
    ELSE (tfr_translate_survival(cfr, mean_age_change) - tfr_translate(cfr, mean_age_change)) / (cfr * mean_age_change)
END;

-- The cohort fertility of one order at which tfr_suv_n lies furthest from it. With no change in mean age, its limit.
CREATE MACRO tfr_widest_gap_at(mean_age_change) AS
CASE
    WHEN abs(mean_age_change) < 1e-8 THEN 1 - exp(-1)
    WHEN mean_age_change < 1 THEN 1 - power(1 - mean_age_change, 1 / mean_age_change)
END;
