-- The share of a figure from which a fault matters. Below it, a TFR of 2 moves by less than its second decimal.
CREATE MACRO material_share() AS
0.005;

-- Whether a change in a count exceeds five standard errors.
CREATE MACRO is_beyond_chance(change, variance) AS
power(change, 2) > 25 * variance;

-- The share of a year's births up to which a finding is small.
CREATE MACRO small_share() AS
0.01;

-- Whether births exceed a small share by under 15, and by no more than chance explains.
CREATE MACRO is_nearly_small(births, allowed) AS
births - allowed < 15 AND NOT is_beyond_chance(births - allowed, allowed);

-- The bounds of a TFR that some population might have. The Hutterites reached 10, and no region has fallen to 0.3.
CREATE MACRO lowest_tfr() AS
0.1;

-- The upper one.
CREATE MACRO highest_tfr() AS
12;

-- Whether a cohort has had more first births than it has women, by three standard errors and more than rounding.
CREATE MACRO exceeds_its_women(first_births, variance) AS
first_births > 1.001 + 3 * sqrt(greatest(coalesce(variance, 0), 0));

-- The share by which a year's monthly totals may differ from its births by age.
CREATE MACRO totals_apart() AS
0.1;
