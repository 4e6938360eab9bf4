-- Whether a count is small. An effective number of births may fall short of a whole one by rounding.
CREATE MACRO is_small(counted) AS
coalesce(counted < $min_count - 1e-6, FALSE);

-- Whether a line's hidden cells would follow from its sum: there is one, or its hidden parts are small together.
CREATE MACRO needs_another(hidden, of_part, within) AS
count(CASE WHEN hidden THEN 1 END) OVER (PARTITION BY within) = 1
OR is_small(sum(CASE WHEN hidden THEN of_part END) OVER (PARTITION BY within));

-- Whether a cell is the one that such a column hides: a part before the sum, a preferred part first, then the smallest.
CREATE MACRO is_next_in_column(hidden, counted, is_the_sum, ranking, is_preferred, within) AS
needs_another(hidden, CASE WHEN is_the_sum THEN 0 ELSE counted END, (within)) AND ranking = coalesce(
    min(CASE WHEN NOT (hidden OR is_the_sum) AND is_preferred THEN ranking END) OVER (PARTITION BY within),
    min(CASE WHEN NOT (hidden OR is_the_sum) THEN ranking END) OVER (PARTITION BY within),
    ranking
);

-- A count to sort by, which is the same on every engine.
CREATE MACRO cell_size(counted) AS
floor(1000 * counted + 0.5);

-- A cell's births of one order without its part of the births of unknown age. It undoes with_ageless.
CREATE MACRO without_ageless(spread, per_own, per_all) AS
CASE WHEN per_all IS NULL THEN spread / (1 + per_own) ELSE 0 END;

-- Whether any of a cell's ages is in a hidden age group.
CREATE MACRO hides_age(bands, at_age, width) AS
(bands & ((2 << age_band(at_age + width - 1)) - (1 << age_band(at_age)))) > 0;

-- A standard fertility rate: a normal curve around age 29, with a TFR of 2.
CREATE MACRO standard_rate(at_age, width) AS
0.133 * exp(greatest(-power((at_age + CAST(width AS DOUBLE) / 2 - 29) / 6, 2) / 2, -600));

-- A standard share of an order among the births at an age. It is geometric, and later orders gain with age.
CREATE MACRO standard_share(at_age, of_order) AS
power(standard_progression(at_age), of_order - 1) * (1 - standard_progression(at_age));

-- The ratio of each such share to the one before.
CREATE MACRO standard_progression(at_age) AS
CAST(greatest(at_age, 13) - 12 AS DOUBLE) / 60;

-- The usual mean age of the mothers in one of the release's age groups.
CREATE MACRO usual_age_in(band_number) AS
CASE band_number WHEN 1 THEN 18.5 WHEN 6 THEN 42 ELSE 12.5 + 5 * band_number END;
