-- Reading the caller's tables in other engines. The compiler answers the calls that begin with tfr__.

-- Whether the caller's table has the column.
CREATE MACRO is_present(given_column) AS
tfr__is_present(given_column);

-- Whether the births have a weight. Where the compiler cannot see the table, +1 stands in for one.
CREATE MACRO has_own_weight(given) AS
is_present(given.weight) AND coalesce(CAST(given.weight AS VARCHAR), '') <> '+1';

-- Whether the column holds anything but numbers.
CREATE MACRO is_text(given_column) AS
is_present(given_column) AND NOT tfr__is_number(given_column);

-- Whether the column holds anything but dates.
CREATE MACRO is_not_date(given_column) AS
is_present(given_column) AND NOT tfr__is_date(given_column);

-- A date, if the table has the column.
CREATE MACRO as_date(given_column) AS
CASE WHEN is_present(given_column) THEN date_in(given_column) END;

-- NULL for text that is no date. The engine's own error would quote it.
CREATE MACRO date_in(given_column) AS
CAST(tfr__day(given_column) AS DATE);

-- A number, with NULL for NaN and for text that is no number.
CREATE MACRO as_number(given_column) AS
CASE
    WHEN is_text(given_column) THEN unless_lacking(without_nan(TRY_CAST(given_column AS DOUBLE)))
    WHEN is_present(given_column) THEN unless_lacking(without_nan(CAST(given_column AS DOUBLE)))
    ELSE CAST(NULL AS DOUBLE)
END;

-- NULL for NaN.
CREATE MACRO without_nan(given_number) AS
nullif(given_number, CAST('NaN' AS DOUBLE));

-- A whole number, also from a label such as '15-19' or '5+'.
CREATE MACRO as_whole(given_column) AS
CASE WHEN is_present(given_column) THEN unless_lacking(whole_in(given_column)) END;

-- NULL for NaN, and for a number too large to be an integer.
CREATE MACRO whole_in(given_column) AS
CASE
    WHEN NOT tfr__is_number(given_column) THEN first_number(given_column)
    WHEN abs(CAST(given_column AS DOUBLE)) < 2147483647 THEN CAST(floor(CAST(given_column AS DOUBLE)) AS INTEGER)
END;

-- The width of an age group: as given, or from a label such as '15-19'.
CREATE MACRO as_width(given_width, given_age) AS
coalesce(
    as_whole(given_width),
    CASE WHEN is_text(given_age) THEN number_in(given_age, '\d *- *(\d+) *$') - first_number(given_age) + 1 END
);

-- The number that a label begins with.
CREATE MACRO first_number(label) AS
number_in(label, '^ *(-?\d{1,9})(\.\d*|\+| *- *\d*)? *$');

-- The number in a pattern's first brackets.
CREATE MACRO number_in(label, pattern) AS
CAST(nullif(regexp_extract(CAST(label AS VARCHAR), pattern, 1), '') AS INTEGER);

-- An id as text, so that 7, 7.0 and ' 7' in different tables are the same.
CREATE MACRO read_id(given) AS
CASE
    WHEN NOT is_present(given) OR NOT tfr__is_number_id(given) THEN nullif(trim(CAST(given AS VARCHAR)), '')
    WHEN regexp_matches(CAST(given AS VARCHAR), '\.0*$|[eE]')
        THEN CAST(CAST(floor(TRY_CAST(given AS DOUBLE)) AS BIGINT) AS VARCHAR)
    ELSE CAST(given AS VARCHAR)
END;

-- The `by` columns, which the compiler has picked and checked.
CREATE MACRO strata_struct() AS
strata;

-- Their names are not needed here.
CREATE MACRO column_names() AS
0;

-- The engine itself reports one that is absent.
CREATE MACRO absent_stratum(found_names) AS
CAST(NULL AS VARCHAR);

-- Every registry takes the checked way.
CREATE MACRO is_plain_registry(given) AS
FALSE;

-- A finding for dates as text that do not begin with the year, which an engine may read either way round.
CREATE MACRO not_a_date(given_column, described) AS
CASE
    WHEN
        is_not_date(given_column) AND given_column IS NOT NULL
        AND (as_date(given_column) IS NULL OR NOT regexp_matches(CAST(given_column AS VARCHAR), '^ *\d{4}-\d\d?-\d'))
        THEN finding('unreadable_date', described, given_column, 'to_date')
END;

-- Whether the table lacks a column that it needs. Where the compiler cannot see the table, this number stands in.
CREATE MACRO is_lacking(given_column) AS
CASE
    WHEN NOT is_present(given_column) THEN TRUE
    WHEN is_text(given_column) THEN coalesce(CAST(given_column AS VARCHAR) = '-987654321', FALSE)
    ELSE coalesce(CAST(given_column AS DOUBLE) = -987654321, FALSE)
END;

-- NULL for that number, which no formula may meet before the lack is reported.
CREATE MACRO unless_lacking(given_number) AS
nullif(given_number, -987654321);

-- What is wrong with the births as a whole: they are not of the shape that was stated.
CREATE MACRO births_finding(given, found_names) AS
CASE
    WHEN is_present(given.births) AND is_lacking(given.births) THEN finding('shape_lacks_column', 'births')
    WHEN is_present(given.rate) AND is_lacking(given.rate) THEN finding('shape_lacks_column', 'rate')
    WHEN is_present(given.birth_date) AND is_present(given.year) AND is_lacking(given.year)
        THEN finding('registry_lacks_year')
    WHEN NOT is_present(given.births) AND given.tfr__figures = 0 AND given.births IS NOT NULL
        THEN finding('other_shape', 'births', 'counts')
    WHEN NOT is_present(given.births) AND NOT is_present(given.rate) AND given.rate IS NOT NULL
        THEN finding('other_shape', 'rate', 'rates')
END;
