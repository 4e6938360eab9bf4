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
    WHEN NOT coalesce(tempo IN ('centered', 'trailing', 'previous'), FALSE)
        THEN error('tfrsql: tempo must be centered, trailing or previous.')
    WHEN NOT coalesce(tempo_span >= 1 AND tempo_span = floor(tempo_span), FALSE)
        THEN error('tfrsql: tempo_span must be a whole number of years, 1 or more.')
    WHEN has_one_row_each(year, within)
        THEN mean_age_change(mean_age, year, within, CAST(greatest(tempo_span, 1) AS INTEGER), tempo)
END;

-- The share of a cohort that had this birth before this single age, as a window. NULL unless the cohort has one rate
-- at each age from 15.
CREATE MACRO tfr_share_before(rate, year, age, within := 0) AS
CASE
    WHEN
        has_one_row_each((year, age), within) AND year - age IS NOT NULL
        AND earlier_in_cohort(CASE WHEN age >= 15 AND rate IS NOT NULL THEN 1 END, year - age, age, within)
        = greatest(age - 15, 0)
        THEN earlier_in_cohort(CAST(rate AS DOUBLE), year - age, age, within)
END;

-- The product of 1 - hazard up to and including this age, as a window. NULL from the first hazard or age that is
-- missing. Each row's hazard is for the whole of its `age_width`.
CREATE MACRO tfr_survival(hazard, age, within := 0, age_width := 1) AS
CASE
    WHEN
        has_one_row_each(age, within)
        AND sum_so_far(age_width, age, within) = age + age_width - min(age) OVER (PARTITION BY within)
        THEN survival_so_far(hazard, age, within)
END;

-- Whether `within` sets the rows apart, so that no key repeats. A name in quotes is a constant, and never does.
CREATE MACRO has_one_row_each(row_key, within) AS
CASE
    WHEN count(row_key) OVER (PARTITION BY within) = count(DISTINCT row_key) OVER (PARTITION BY within) THEN TRUE
    WHEN contains(alias(within), chr(39))
        THEN error('tfrsql: within takes columns, not their names in quotes, as in within := (region, birth_order).')
    ELSE FALSE
END;
