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

-- A finding where it should hold dates, and does not.
CREATE MACRO further_date_finding(given, column_name) AS
unreadable_date(further(given, column_name), column_name);

-- The further columns with certain names, each under its own, after tfr__none, which stands for none.
CREATE MACRO further_named(pattern) AS
COLUMNS(replace(pattern, '^(', '(?i)^tfr__level_(tfr__none|'));

-- Whether the table has any.
CREATE MACRO has_named(pattern) AS
typeof(struct_pack(UNPACK(further_named(pattern)))) LIKE '%,%';

-- Those columns as <>name=value<>name=value. With none it is a constant NULL.
CREATE MACRO named_levels(given, known, pattern) AS
nullif(concat(UNPACK(CASE
    WHEN is_present(further_named(pattern))
        THEN concat(replace(lower(alias(further_named(pattern))), 'tfr__level_', '<>'), '=', further_named(pattern))
END)), '');

-- A column's name in lower case, cut from the type STRUCT(name TYPE). Unlike alias(), the planner folds this.
CREATE MACRO constant_name(copied) AS
lower(trim(substr(left(typeof(struct_pack(copied)), -length(typeof([copied]))), 8), '"'));

-- Those that a registry is counted by: the population has them too, or the job asks for them.
CREATE MACRO counted_levels(given, known) AS
CASE
    WHEN $counts_children OR concat(split_columns()) <> '' OR contains(typeof(known.of_women), ',')
        THEN nullif(concat(UNPACK(CASE
            WHEN contains(names_to_count(known), constant_name(COLUMNS('^tfr__level_')) || ' ')
                THEN concat('<>' || substr(constant_name(COLUMNS('^tfr__level_')), 12) || '=', COLUMNS('^tfr__level_'))
        END)), '')
END;

-- Their names, each followed by a space. The population's tfr__none is not among them.
CREATE MACRO names_to_count(known) AS
replace(replace(lower(typeof(known.of_women)), '"', ''), 'tfr__none', '')
|| CASE WHEN $counts_children THEN 'tfr__level_child_sex tfr__level_plurality ' ELSE '' END
|| concat('tfr__level_' || replace(split_columns(), '|', ' tfr__level_') || ' ');

-- The population's further columns, but for those that only number its rows.
CREATE MACRO columns_to_share() AS
COLUMNS(
    lambda tfr__column: starts_with(tfr__column, 'tfr__level_')
    AND NOT is_label(substr(tfr__column, 12), name_pattern('row_id'))
);

-- The value of the first further column with one of certain names.
CREATE MACRO further_among(given, known, pattern) AS
further_named(pattern);

-- Such a value as a date.
CREATE MACRO further_date(further_value) AS
as_date(further_value);

-- Whether the caller's table has any further column.
CREATE MACRO has_levels() AS
typeof(struct_pack(UNPACK(COLUMNS('^tfr__level_')))) LIKE '%,%';

-- Whether the births may be counts that are split by such a column, or by month.
CREATE MACRO is_split_table(given) AS
(is_present(given.births) OR is_present(given.figure) OR is_present(given.rate)) AND (
    has_levels() OR is_present(given.month) OR is_present(given.quarter) OR is_present(given.birth_date)
    OR is_present(given.covers_from)
);

-- A condition on the columns, as TRUE or as 0. A later step can tell that from the type, and so fold it too.
CREATE MACRO as_type(holds) AS
struct_extract(row(TRUE, 0), CASE WHEN holds THEN 1 ELSE 2 END);

-- Whether it held.
CREATE MACRO is_true_type(typed) AS
typeof(typed) = 'BOOLEAN';
