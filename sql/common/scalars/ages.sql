-- A mother's age in completed years at a birth. A 29 February birthday falls on 1 March in common years.
CREATE MACRO tfr_age_at_birth(birth_date, mother_birth_date) AS
quarter_days(mother_birth_date, birth_date) // 1461 - CASE
    -- Whole years of 365.25 days are quick to count, and exact unless a birthday is within two days.
    WHEN quarter_days(mother_birth_date, birth_date) % 1461 <= 16
        THEN 10000 + is_before_in_month(birth_date, mother_birth_date)
    ELSE 10000
END;

-- The quarters of a day from one date to two days after another, with 10,000 years added to keep them positive.
CREATE MACRO quarter_days(earlier, later) AS
4 * days_between(earlier, later) + 14610008;

-- 1 if a date falls before an anniversary that is a few days from it, and else 0. The month may change between them.
CREATE MACRO is_before_in_month(dated, anniversary) AS
CAST(day(CAST(dated AS DATE)) - day(CAST(anniversary AS DATE)) + 31 AS BIGINT) % 31 // 16;

-- The days from one date to another.
CREATE MACRO days_between(earlier, later) AS
CAST(later AS DATE) - CAST(earlier AS DATE);

-- The first age of a label such as '23', '15-19', '12-' or '55+'. NULL for any other text.
CREATE MACRO tfr_age_from_label(label) AS
TRY_CAST(regexp_extract(CAST(label AS VARCHAR), '^ *(\d+) *(\+|-|- *\d+)? *$', 1) AS INTEGER);

-- The years of age that a label such as '15-19' spans. NULL where the label does not say.
CREATE MACRO tfr_age_width_from_label(label) AS
TRY_CAST(regexp_extract(CAST(label AS VARCHAR), '\d *- *(\d+) *$', 1) AS INTEGER) - tfr_age_from_label(label) + 1;

-- How many ages the chosen rows have, if all are multiples of 5; otherwise 0.
CREATE MACRO ages_in_fives(age, chosen) AS
CASE
    WHEN bool_or(chosen AND age >= 8 AND age % 5 <> 0) THEN 0
    ELSE count(CASE WHEN chosen AND age >= 8 THEN 1 END)
END;
