-- The fit knows a(x,t) by one number. Without the interaction the parity in it is 0.
CREATE MACRO rate_key(in_year, at_parity, at_age) AS
CAST((100 * in_year + at_parity) * 100 + at_age AS INTEGER);

-- The lower limit of a 95% interval for a positive figure, from the standard error of its logarithm.
CREATE MACRO lower_by_log(estimate, log_error) AS
estimate * exp(-margin_of(log_error));

-- The upper limit, or NULL where it would overflow.
CREATE MACRO upper_by_log(estimate, log_error) AS
CASE WHEN log_error < 300 THEN estimate * exp(margin_of(log_error)) END;

-- A spline for the fit. It is 0 at its middle knot, or at a usual value if it has none.
CREATE MACRO spline_of(clock, given_knots, usual) AS
struct_pack(
    name := clock,
    knots := sorted_knots(given_knots),
    origin := coalesce(sorted_knots(given_knots)[len(sorted_knots(given_knots)) // 2 + 1], usual)
);

-- The knots in order, each once.
CREATE MACRO sorted_knots(given_knots) AS
list_sort(list_distinct(coalesce(TRY_CAST(given_knots AS DOUBLE[]), [])));

-- An empty list becomes one NULL, so that a fit that failed keeps a row for its note.
CREATE MACRO at_least_one(items) AS
list_resize(items, greatest(len(items), 1));

-- What is in words already: the note of the UDF, and that of the caller's table.
CREATE MACRO remarks_on(fitted, given_note) AS
nullif(concat_ws('; ', fitted['note'], given_note), '');

-- A finding where the rate of an age group rests on only some of its ages, which biases it.
CREATE MACRO short_fit(youngest, oldest, first_wanted, last_wanted) AS
CASE WHEN youngest > first_wanted OR oldest < last_wanted THEN finding('fitted_at_some_ages', youngest, oldest) END;

-- A finding where the ages in use leave out some from 15 to 44.
CREATE MACRO few_ages(first_age, after_last) AS
CASE WHEN first_age > 15 OR after_last < 45 THEN finding('fitted_at_few_ages', first_age, after_last - 1) END;

-- A finding where the model's relative risks are not the same at all ages, in all periods or at all other levels.
CREATE MACRO misfit_in(fitted) AS
finding('risks_vary', fitted['misfit'][1], fitted['misfit'][2]);
