-- The names in `controls`, which match in any letter case.
CREATE MACRO control_names() AS
list_transform(coalesce(CAST($controls AS VARCHAR[]), []), lambda tfr__name: lower(tfr__name));

-- The controls that the table has, and tfr__all, because a struct cannot be empty.
CREATE MACRO controls_struct() AS
struct_pack(*COLUMNS(lambda tfr__column: list_contains(['tfr__all'] || control_names(), lower(tfr__column))));

-- The first of the names that the caller's table lacks.
CREATE MACRO first_absent(wanted_names) AS
list_filter(wanted_names, lambda tfr__wanted: NOT list_contains(tfr__columns, tfr__wanted))[1];

-- The control in a choice such as 'education=low'.
CREATE MACRO chosen_control(choice) AS
lower(trim(split_part(choice, '=', 1)));

-- Its level.
CREATE MACRO chosen_level(choice) AS
trim(substr(choice, strpos(choice, '=') + 1));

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

-- Whether every knot is a number in a range.
CREATE MACRO has_knots_between(given_knots, lowest, highest) AS
len(list_filter(
    coalesce(CAST(given_knots AS VARCHAR[]), []),
    lambda tfr__knot: NOT coalesce(TRY_CAST(tfr__knot AS DOUBLE) BETWEEN lowest AND highest, FALSE)
)) = 0;

-- An empty list becomes one NULL, so that a fit that failed keeps a row for its note.
CREATE MACRO at_least_one(items) AS
list_resize(items, greatest(len(items), 1));
