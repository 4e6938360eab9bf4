-- A cell's rate, where it has one. An age with neither women nor births has 0.
CREATE MACRO cell_rate(born, woman_years, is_usable) AS
CASE WHEN is_usable THEN coalesce(tfr_rate(born, woman_years), 0 * born) END;

-- The middle of an age group, counted from 30, which keeps the variance accurate.
CREATE MACRO from_30(first_age, width) AS
first_age + CAST(width AS DOUBLE) / 2 - 30;

-- The root of a variance, cut to 11 decimals: rounding leaves a trace of one where all births are at one age.
CREATE MACRO root_beyond_rounding(variance) AS
sqrt(floor(1e11 * abs(variance)) / 1e11);

-- The root of a variance that rounding may have taken below 0.
CREATE MACRO root_of(variance) AS
sqrt(CASE WHEN variance < 0 THEN 0 ELSE variance END);
