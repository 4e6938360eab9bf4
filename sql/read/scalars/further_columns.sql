-- One of the births' further columns, by name. It is NULL where the table lacks it. An item may ask for only one.
CREATE MACRO further(given, column_name) AS
COLUMNS('(?i)^tfr__level_(' || column_name || '|tfr__none)$');

-- Whether the table has it.
CREATE MACRO has_further(given, column_name) AS
is_present(further(given, column_name));

-- Its number.
CREATE MACRO further_number(given, column_name) AS
as_whole(further(given, column_name));

-- The year of its date.
CREATE MACRO further_year(given, column_name) AS
year_in(further(given, column_name));

-- Its value as an id.
CREATE MACRO further_id(given, column_name) AS
CASE
    WHEN NOT is_text(further(given, column_name)) OR trim(CAST(further(given, column_name) AS VARCHAR)) <> ''
        THEN further(given, column_name)
END;

-- A problem where it should hold dates, and does not.
CREATE MACRO further_date_problem(given, column_name) AS
unreadable_date(further(given, column_name), column_name);
