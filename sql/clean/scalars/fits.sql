-- The first of the names that the caller's table lacks.
CREATE MACRO first_absent(wanted_names, found_names) AS
list_filter(wanted_names, lambda tfr__wanted: NOT list_contains(found_names, tfr__wanted))[1];

-- The control in a choice such as 'education=low'.
CREATE MACRO chosen_control(choice) AS
lower(trim(split_part(choice, '=', 1)));

-- Its level.
CREATE MACRO chosen_level(choice) AS
trim(substr(choice, strpos(choice, '=') + 1));

-- Whether every knot is a number in a range.
CREATE MACRO has_knots_between(given_knots, lowest, highest) AS
len(list_filter(
    coalesce(CAST(given_knots AS VARCHAR[]), []),
    lambda tfr__knot: NOT coalesce(TRY_CAST(tfr__knot AS DOUBLE) BETWEEN lowest AND highest, FALSE)
)) = 0;

-- A count in a message.
CREATE MACRO count_text(how_many) AS
regexp_replace(CAST(round(how_many, 2) AS VARCHAR), '[.]0$', '');
