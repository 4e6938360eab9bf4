-- Whether a birth belongs in the column of an order. The last column takes all higher orders too.
CREATE MACRO counts_as(given_order, column_order) AS
given_order > 0 AND least(given_order, most_orders()) = column_order;

-- A bit of its own for each order, and for the unknown one.
CREATE MACRO order_bit(given_order) AS
CAST(1 AS BIGINT) << CASE WHEN given_order > 0 THEN given_order ELSE 0 END;

-- Whether a group has two rows of one order. Adding an order's bit twice is not the same as setting it twice.
CREATE MACRO repeats_an_order(given_order) AS
sum(order_bit(given_order)) <> bit_or(order_bit(given_order));

-- The limits on input, which keep an id column given as a stratum from making a huge grid.
CREATE MACRO is_too_large(strata_number, period_number) AS
strata_number > 100000 OR strata_number * period_number > 10000000;

-- Whether women's ages overlap the range in use. A narrowed range is cut only after the groups are known.
CREATE MACRO is_in_reach(of_women, from_age, end_age) AS
of_women AND end_age > least($min_age, 15) AND from_age <= greatest($max_age, 44);

-- An order's births at one age, with their part of those of unknown age.
CREATE MACRO with_ageless(own, per_own, per_all, all_orders) AS
coalesce(own * (1 + per_own) + coalesce(all_orders * per_all, 0), 0);

-- Whether an age at which women are needed has none.
CREATE MACRO is_empty_age(woman_years, at_age) AS
woman_years = 0 AND at_age BETWEEN 15 AND 44;
