-- The highest order that is kept apart before the data has been seen.
CREATE MACRO most_orders() AS
coalesce($top_order, 5);

-- A calendar year, with NULL for a code or a slip such as 9999 or 20019.
CREATE MACRO known_year(given_year) AS
CASE WHEN given_year BETWEEN 0 AND 2500 THEN given_year END;

-- A mother's age, with NULL for one under 8 or over 69.
CREATE MACRO known_age(given_age, given_width) AS
CASE WHEN given_age + coalesce(given_width, 1) > 8 AND given_age BETWEEN 0 AND 69 THEN given_age END;

-- A birth order or parity, with NULL for one over 30.
CREATE MACRO known_order(given_order) AS
CASE WHEN given_order <= 30 THEN given_order END;

-- Whether a label for sex means women. A table without that column passes 'f'.
CREATE MACRO means_women(given_sex) AS
lower(trim(given_sex)) IN ('f', 'female', 'females', 'women', '2', '2.0');

-- A ratio, with NULL where nothing is below the line.
CREATE MACRO ratio(above, below) AS
above / nullif(below, 0);

-- Kish's effective number of births: their number where they have no weights.
CREATE MACRO effective_births(weighted, squares) AS
coalesce(weighted * ratio(weighted, squares), 0);

-- The births at one age per woman, over the whole width of the age group. An age with neither is 0.
CREATE MACRO incidence(cell_births) AS
CASE WHEN gap IS NULL THEN age_width * cell_births / CASE WHEN exposure > 0 THEN exposure ELSE 1 END END;

-- Why a cell has no rate, from the code that is carried in its place.
CREATE MACRO gap_note(code) AS
CASE code
    WHEN 1 THEN 'partial ' || $period
    WHEN 2 THEN 'no women in the population'
    WHEN 3 THEN 'births missing for this stratum'
    WHEN 4 THEN 'no birth has a known age'
    WHEN 5 THEN 'pool lacks some of its years'
    WHEN 6 THEN 'missing value in the births or the population'
    WHEN 7 THEN 'births at an age with no women'
    WHEN 8 THEN 'no women at some ages from 15 to 44'
    WHEN 9 THEN 'age groups differ within the pool'
    WHEN 10 THEN 'no exposure at some ages: narrow the ages'
END;

-- Whether a birth belongs in the column of an order. The last column takes all higher orders too.
CREATE MACRO counts_as(given_order, column_order) AS
CASE
    WHEN column_order = most_orders() THEN given_order >= column_order
    ELSE column_order < most_orders() AND given_order = column_order
END;

-- A bit of its own for each order, and for the unknown one.
CREATE MACRO order_bit(given_order) AS
CAST(1 AS BIGINT) << CASE WHEN given_order > 0 THEN given_order ELSE 0 END;

-- Whether the caller gave a population, which then comes before any exposure beside the births.
CREATE MACRO has_population() AS
$population IS NOT NULL;

-- How many ages the chosen rows have, if all are multiples of 5; otherwise 0.
CREATE MACRO ages_in_fives(chosen) AS
CASE
    WHEN bool_or(chosen AND age >= 8 AND age % 5 <> 0) THEN 0
    ELSE count(CASE WHEN chosen AND age >= 8 THEN 1 END)
END;

-- The limits on input, which keep an id column given as a stratum from making a huge grid.
CREATE MACRO is_too_large(strata_number, period_number) AS
strata_number > 100000 OR strata_number * period_number > 10000000;

-- Whether women's ages overlap the range in use. A narrowed range is cut only after the groups are known.
CREATE MACRO is_in_reach(of_women, from_age, end_age) AS
of_women AND end_age > least($min_age, 15) AND from_age <= greatest($max_age, 44);

-- An order's births at one age, with their part of those of unknown age.
CREATE MACRO with_ageless(own, per_own, per_all, all_orders) AS
coalesce(own * (1 + per_own) + coalesce(all_orders * per_all, 0), 0);

-- Whether an option is a whole number in a range.
CREATE MACRO is_whole_between(chosen, lowest, highest) AS
coalesce(chosen BETWEEN lowest AND highest AND chosen % 1 = 0, FALSE);

-- Notes are phrases joined by semicolons, and NULL where there is none.
CREATE MACRO joined_notes(phrases) AS
nullif(phrases, '');

-- A sum that is NULL if any of its terms is.
CREATE MACRO whole_sum(term) AS
CASE WHEN count(term) = count(*) THEN sum(term) END;
