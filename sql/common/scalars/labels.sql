-- Whether a value is one of the contract's labels of some kind.
CREATE MACRO is_label(given_value, pattern) AS
regexp_matches(lower(trim(CAST(given_value AS VARCHAR))), pattern);

-- Whether it is a mark for a missing value.
CREATE MACRO is_blank(given_value) AS
is_label(given_value, label_pattern('missing'));

-- The findings of a group's rows, together.
CREATE MACRO gathered(found) AS
string_agg(found, '');

-- A level is a further column and its value, as in region=North.
CREATE MACRO level_name(level) AS
split_part(level, '=', 1);

-- Its value.
CREATE MACRO level_value(level) AS
substr(level, length(level_name(level)) + 2);

-- Whether an area's code or a category stands for none. A short one, such as S, DK or none, may be a real one.
CREATE MACRO means_unknown(given_value) AS
coalesce(is_blank(given_value) AND NOT is_label(given_value, '^[a-z]{1,4}$'), TRUE);

-- Whether a value is the one that an option names: 1 is also 1.0.
CREATE MACRO is_named_level(found, named) AS
coalesce(found = CAST(named AS VARCHAR) OR found = CAST(named AS VARCHAR) || '.0', FALSE);

-- The value of one of a row's further columns.
CREATE MACRO value_among(levels, column_name) AS
trim(split_part(split_part(levels, '<>' || column_name || '=', 2), '<>', 1));
