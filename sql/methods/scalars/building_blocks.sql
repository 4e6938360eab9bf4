-- Births per woman-year. NULL where there is no exposure.
CREATE MACRO tfr_rate(births, exposure) AS
CASE WHEN exposure > 0 THEN CAST(births AS DOUBLE) / exposure END;

-- A rate over the share of women at risk of it: 0 where nobody is at risk, and at most 1.
CREATE MACRO tfr_hazard(rate, share_at_risk) AS
CASE
    WHEN share_at_risk <= 1e-12 THEN 0 * rate WHEN rate >= share_at_risk THEN 1
    ELSE CAST(rate AS DOUBLE) / share_at_risk
END;

-- The TFR of a group's rows, one an age. NULL if any rate is.
CREATE MACRO tfr_total(rate, age_width := 1) AS
whole_sum(CAST(rate AS DOUBLE) * age_width);

-- The mean age at childbearing of a group's rows, with each age at its middle. NULL if any rate or age is.
CREATE MACRO tfr_mean_age(rate, age, age_width := 1) AS
30 + ratio(whole_sum(from_30(age, age_width) * rate * age_width), sum(CAST(rate AS DOUBLE) * age_width));

-- The standard deviation of that age.
CREATE MACRO tfr_sd_age(rate, age, age_width := 1) AS
root_beyond_rounding(
    ratio(
        sum(from_30(age, age_width) * from_30(age, age_width) * rate * age_width), sum(CAST(rate AS DOUBLE) * age_width)
    )
    - power(tfr_mean_age(rate, age, age_width) - 30, 2)
);

-- Bongaarts and Feeney's r, the yearly change in mean age, as a window. Years match by value, one row each.
-- `within` is a column, or several in brackets. tempo is centered, trailing or previous.
CREATE MACRO tfr_mean_age_change(mean_age, year, within := 0, tempo_span := 1, tempo := 'centered') AS
CASE
    WHEN
        tempo IN ('centered', 'trailing', 'previous') AND year IS NOT NULL
        AND rows_around(year, span_before(tempo_span, tempo), span_after(tempo_span, tempo), within)
        <= 2 * tempo_span + 1
        THEN CAST(
            years_after(mean_age, year, span_after(tempo_span, tempo), within)
            - years_before(mean_age, year, span_before(tempo_span, tempo), within) AS DOUBLE
        ) / span_length(tempo_span, tempo)
END;

-- The share of a cohort that had this birth before this single age, as a window. NULL unless the cohort has one rate
-- at each age from 15.
CREATE MACRO tfr_share_before(rate, year, age, within := 0) AS
CASE
    WHEN
        year - age IS NOT NULL
        AND earlier_in_cohort(CASE WHEN age >= 15 AND rate IS NOT NULL THEN 1 END, year - age, age, within)
        = greatest(age - 15, 0)
        THEN earlier_in_cohort(CAST(rate AS DOUBLE), year - age, age, within)
END;

-- The product of 1 - hazard up to and including this age, as a window. NULL from the first hazard that is.
CREATE MACRO tfr_survival(hazard, age, within := 0) AS
CASE
    WHEN sum_so_far(CASE WHEN hazard + age IS NULL THEN 1 ELSE 0 END, age, within) = 0
        THEN product_from(sum_so_far(log_staying(hazard), age, within))
END;
