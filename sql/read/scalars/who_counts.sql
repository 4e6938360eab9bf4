-- One of the contract's patterns, for use inside another.
CREATE MACRO unanchored(pattern) AS
trim(pattern, '^$');

-- A pattern for a further column of one kind with a label of another.
CREATE MACRO level_pattern(column_names, labels) AS
'<>' || unanchored(column_names) || '= *' || unanchored(labels) || ' *(<>|$)';

-- Whether a row has one.
CREATE MACRO has_level(levels, column_names, labels) AS
regexp_matches(lower(levels), level_pattern(column_names, labels));

-- Whether a column's name and its label both say that a row is no live birth.
-- Beside counts, a column such as stillborn may be another count.
CREATE MACRO is_left_out(deciding, is_table) AS
coalesce(
    NOT accepts('who_counts') AND (
        has_level(deciding, name_pattern('deciding'), label_pattern('not_liveborn'))
        OR (NOT is_table AND has_level(deciding, name_pattern('is_stillborn'), label_pattern('yes')))
        OR (NOT is_table AND has_level(deciding, name_pattern('is_liveborn'), label_pattern('no')))
    ),
    FALSE
);

-- An id as text, with NULL for none.
CREATE MACRO id_text(given_column) AS
nullif(trim(CAST(given_column AS VARCHAR)), '');

-- Where ids start again in each year or stratum, more than this share of the rows have one that recurs.
CREATE MACRO rare_recurrence() AS
0.05;

-- Whether a column is a code and no id: its values have more different rows in a year than triplets do.
-- If it is named as a birth's id, it must also have so few values that it may number each mother's children.
CREATE MACRO is_a_code(mean_versions, repeated_values, is_vague) AS
mean_versions > 3 AND (is_vague OR repeated_values <= 30);

-- Whether an age has more births than the mean of those two years either side, by more than the curve's own bend
-- and chance allow, and by a thousandth of the year's. This only decides whether the mothers' dates are looked at.
CREATE MACRO stands_out(births, around, of_year) AS
births >= 3 AND births > 1.15 * around + 2 * sqrt(around) AND births - around > 0.001 * of_year;

-- Whether a mother's date of birth is a placeholder: a year has over five times as many births with it as with the
-- tenth commonest. That leaves room for quintuplets, and for dates that are known only to the year.
CREATE MACRO is_placeholder(with_date, with_tenth) AS
with_date > 5 * with_tenth;

-- The names of a row's further columns, for a message.
CREATE MACRO names_in(levels) AS
replace(substr(regexp_replace(levels, '=[^<]*(<[^>][^<]*)*', '', 'g'), 3), '<>', ', ');

-- Whether a column's mean where rows are few is small enough for counts, which are then near 1 or far below their mean.
CREATE MACRO is_small_count(sparse_mean, mean) AS
sparse_mean <= greatest(2, mean / 4);

-- Whether its excess over 1 at least halves there. That of counts falls with the rows, to a quarter or so.
CREATE MACRO falls_with_rows(sparse_mean, mean) AS
sparse_mean - 1 <= (mean - 1) / 2;

-- Whether it is above 1 in so few rows that it may be the number born at a delivery.
CREATE MACRO is_nearly_one(mean) AS
mean > 1 AND mean < 1.1;
