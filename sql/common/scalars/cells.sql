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

-- A ratio, with NULL where nothing is below the line.
CREATE MACRO ratio(above, below) AS
above / nullif(below, 0);

-- Kish's effective number of births: their number where they have no weights.
CREATE MACRO effective_births(weighted, squares) AS
coalesce(weighted * ratio(weighted, squares), 0);

-- Whether the caller gave a population, which then comes before any exposure beside the births.
CREATE MACRO has_population() AS
$population IS NOT NULL;

-- Whether an option is a whole number in a range.
CREATE MACRO is_whole_between(chosen, lowest, highest) AS
coalesce(chosen BETWEEN lowest AND highest AND chosen % 1 = 0, FALSE);

-- A sum that is NULL if any of its terms is.
CREATE MACRO whole_sum(term) AS
CASE WHEN count(term) = count(*) THEN sum(term) END;
