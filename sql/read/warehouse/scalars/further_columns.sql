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

-- A finding where it should hold dates, and does not.
CREATE MACRO further_date_finding(given, column_name) AS
CASE
    WHEN further_year(given, column_name) IS NULL AND NOT is_blank(further(given, column_name))
        THEN finding('unreadable_date', column_name, further(given, column_name), 'to_date')
END;

-- The further columns with certain names, as <>name=value<>name=value. `known` is the row of further_names.
CREATE MACRO named_levels(given, known, pattern) AS
CASE WHEN known.are_telling THEN only_levels(given.tfr__levels, unanchored(pattern)) END;

-- Those that a registry is counted by: the population has them too, or the job asks for them.
CREATE MACRO counted_levels(given, known) AS
CASE
    WHEN known.counted IS NOT NULL
        THEN tfr__levels_among(given.tfr__levels, known.counted, only_levels(given.tfr__levels, known.counted))
END;

-- The levels whose names match. Each level is replaced by the first bracket, which is empty for the others.
CREATE MACRO only_levels(levels, name_choices) AS
nullif(regexp_replace(levels, '(<>' || name_choices || '=[^<]*(<[^>][^<]*)*)|<>[^<]*(<[^>][^<]*)*', '\1', 'g'), '');

-- The value of the first further column with one of certain names.
CREATE MACRO further_among(given, known, pattern) AS
nullif(trim(split_part(split_part(named_levels(given, known, pattern), '=', 2), '<>', 1)), '');

-- Such a value as a date.
CREATE MACRO further_date(further_value) AS
date_in(further_value);
