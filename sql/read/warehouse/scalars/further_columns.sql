-- One of the births' further columns, by name, from the text that holds them all.
CREATE MACRO further(given, column_name) AS
nullif(trim(split_part(split_part(given.tfr__levels, '<>' || column_name || '=', 2), '<>', 1)), '');

-- Whether the table has it.
CREATE MACRO has_further(given, column_name) AS
coalesce(contains(given.tfr__levels, '<>' || column_name || '='), FALSE);

-- Its number.
CREATE MACRO further_number(given, column_name) AS
first_number(further(given, column_name));

-- The year of its date.
CREATE MACRO further_year(given, column_name) AS
number_in(further(given, column_name), '^(\d{4})-');

-- Its value as an id.
CREATE MACRO further_id(given, column_name) AS
further(given, column_name);

-- A problem where it should hold dates, and does not.
CREATE MACRO further_date_problem(given, column_name) AS
CASE
    WHEN further_year(given, column_name) IS NULL AND NOT is_blank(further(given, column_name))
        THEN finding('unreadable_date', column_name, further(given, column_name), 'to_date')
END;
