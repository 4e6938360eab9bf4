-- The number of all strata together. The others count from 1.
CREATE MACRO total_stratum() AS
0;

-- Whether a stratum is the total or a subtotal. A subtotal's number is negative, with its tier in the millions.
CREATE MACRO is_a_sum(own_number) AS
own_number <= total_stratum();

-- How many of the `by` columns it keeps.
CREATE MACRO tier_of(own_number) AS
CAST(CASE WHEN is_a_sum(own_number) THEN abs(own_number) // 1000000 ELSE strata_count() END AS INTEGER);

-- The number of the level "not stated", among age groups or orders.
CREATE MACRO not_stated() AS
9;

-- The further columns that births are broken down by, parted by |.
CREATE MACRO split_columns() AS
CAST($split_by AS VARCHAR);

-- The release's age group: 1 is under 20, 2 is 20-24, and 6 is 40 and over.
CREATE MACRO age_band(at_age) AS
CASE WHEN at_age < 20 THEN 1 WHEN at_age >= 40 THEN 6 ELSE at_age // 5 - 2 END;

-- Whether such a group has any of the ages in use.
CREATE MACRO is_band_in_use(band_number) AS
band_number BETWEEN age_band($min_age) AND age_band($max_age);

-- Whether a set of age groups, orders or labels, with a bit for each, has one.
CREATE MACRO has_level_in(level_bits, level_number) AS
(level_bits & (1 << CAST(level_number AS INTEGER))) > 0;

-- The normal deviate of a 95% interval.
CREATE MACRO deviate_95() AS
1.959964;

-- The findings, less one.
CREATE MACRO without(found, dropped) AS
replace(found, dropped, '');

-- Whether a row of its period is small, in this row's tier or a higher one.
CREATE MACRO is_small_from_above(is_small_row, figures) AS
coalesce(
    min(CASE WHEN is_small_row THEN tier_of(figures.stratum) END) OVER (PARTITION BY figures.year, figures.part)
    <= tier_of(figures.stratum),
    FALSE
);
