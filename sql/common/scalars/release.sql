-- The number of all strata together. The others count from 1.
CREATE MACRO total_stratum() AS
0;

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
