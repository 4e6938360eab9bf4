-- Text that is not of the expected form, such as a total row, is a finding unless it marks a missing value.

-- The finding for text that was not read.
CREATE MACRO unread(given_column, described, is_read) AS
CASE WHEN is_text(given_column) AND NOT is_read THEN finding('unreadable_value', described, given_column) END;

-- The same for a number.
CREATE MACRO not_a_number(given_column, described) AS
unread(given_column, described, TRY_CAST(given_column AS DOUBLE) IS NOT NULL);

-- The same for an age, which may be a group.
CREATE MACRO not_an_age(given_column, described) AS
unread(given_column, described, regexp_matches(CAST(given_column AS VARCHAR), '^ *-?\d+(\.\d+|\+| *- *\d*)? *$'));

-- The same for a birth order or a parity, which may be open.
CREATE MACRO not_an_order(given_column, described) AS
unread(given_column, described, regexp_matches(CAST(given_column AS VARCHAR), '^ *-?\d+(\.0*|\+)? *$'));

-- The same for a date.
CREATE MACRO not_a_date(given_column, described) AS
CASE
    WHEN is_not_date(given_column) AND NOT coalesce(TRY_CAST(given_column AS DATE) >= DATE '1000-01-01', FALSE)
        THEN finding('unreadable_date', described, given_column, 'strptime')
END;

-- Whether such a finding is about a mark for a missing value.
CREATE MACRO is_about_blank(found) AS
is_blank(split_part(found, '<>', 2));

-- The finding, unless it is.
CREATE MACRO unless_blank(found) AS
CASE WHEN NOT is_about_blank(found) THEN found END;

-- The first of several that is not. The pattern of the marks is long, and is planned only once.
CREATE MACRO first_unreadable(one, two, three, four := NULL, five := NULL, six := NULL, seven := NULL) AS
list_filter([one, two, three, four, five, six, seven], lambda tfr__found: NOT is_about_blank(tfr__found))[1];

-- The finding of one column of numbers.
CREATE MACRO unreadable_number(given_column, described) AS
unless_blank(not_a_number(given_column, described));

-- The same for ages.
CREATE MACRO unreadable_age(given_column, described) AS
unless_blank(not_an_age(given_column, described));

-- The same for orders.
CREATE MACRO unreadable_order(given_column, described) AS
unless_blank(not_an_order(given_column, described));

-- The same for dates.
CREATE MACRO unreadable_date(given_column, described) AS
unless_blank(not_a_date(given_column, described));
