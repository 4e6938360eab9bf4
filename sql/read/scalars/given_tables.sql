-- Reading the caller's tables in DuckDB. typeof() is constant, so the planner keeps only the branch that applies.

-- What to pass to query_table: DuckDB 1.x needs quotes around a path, and a table left out is empty.
CREATE MACRO table_or_path(given_name) AS
CASE
    WHEN regexp_matches(CAST(given_name AS VARCHAR), '^[^"]*[/\\][^"]*$')
        THEN '"' || CAST(given_name AS VARCHAR) || '"'
    ELSE coalesce(CAST(given_name AS VARCHAR), 'tfr__no_table')
END;

-- The `by` columns that the table has, and tfr__all, which it must add because a struct cannot be empty.
CREATE MACRO strata_columns() AS
COLUMNS(lambda tfr__column: list_contains(['tfr__all'] || strata_names(), lower(tfr__column)));

-- The same as one value.
CREATE MACRO strata_struct() AS
struct_pack(UNPACK(strata_columns()));

-- Their names. COLUMNS cannot stand in a lambda, so models select this as tfr__columns.
CREATE MACRO column_names() AS
array_value(UNPACK(lower(alias(strata_columns()))));

-- Whether the caller's table has the column. An absent one comes from an empty row of untyped NULLs.
-- The planner folds the type of a list to a constant, but not that of an untyped NULL.
CREATE MACRO is_present(given_column) AS
typeof([given_column]) <> '"NULL"[]';

-- Whether it lacks a column that it needs.
CREATE MACRO is_lacking(given_column) AS
NOT is_present(given_column);

-- Whether the births have a weight.
CREATE MACRO has_own_weight(given) AS
is_present(given.weight);

-- Whether the column holds anything but numbers.
CREATE MACRO is_text(given_column) AS
NOT can_cast_implicitly([given_column], CAST(NULL AS DOUBLE[]));

-- Whether the column holds anything but dates.
CREATE MACRO is_not_date(given_column) AS
left(typeof([given_column]), 5) NOT IN ('DATE[', 'TIMES', '"NULL');

-- A date. An instant has that of UTC, whatever the connection's zone. Here and below, an absent column becomes a
-- constant, which costs nothing.
CREATE MACRO as_date(given_column) AS
CASE typeof([given_column])
    WHEN '"NULL"[]' THEN NULL
    WHEN 'TIMESTAMP WITH TIME ZONE[]' THEN CAST(make_timestamp(epoch_us(TRY_CAST(given_column AS TIMESTAMPTZ))) AS DATE)
    ELSE TRY_CAST(given_column AS DATE)
END;

-- A number, with NULL for NaN and for text that is no number.
CREATE MACRO as_number(given_column) AS
CASE WHEN is_present(given_column) THEN nullif(TRY_CAST(given_column AS DOUBLE), CAST('nan' AS DOUBLE)) END;

-- A whole number, also from a label such as '15-19' or '5+'.
CREATE MACRO as_whole(given_column) AS
CASE
    WHEN NOT is_present(given_column) THEN NULL
    WHEN typeof([given_column]) LIKE '%INT%' THEN TRY_CAST(given_column AS INTEGER)
    ELSE coalesce(
        TRY_CAST(floor(TRY_CAST(given_column AS DOUBLE)) AS INTEGER),
        CASE WHEN is_text(given_column) THEN tfr_age_from_label(given_column) END
    )
END;

-- The width of an age group: as given, or from a label such as '15-19'.
CREATE MACRO as_width(given_width, given_age) AS
coalesce(TRY_CAST(given_width AS INTEGER), CASE WHEN is_text(given_age) THEN tfr_age_width_from_label(given_age) END);

-- The first name in `by` that the table lacks. The array's type is constant, which spares a search on each row.
CREATE MACRO absent_stratum(found_names) AS
CASE
    WHEN typeof(found_names) <> 'VARCHAR[' || (len(CAST($by AS VARCHAR[])) + 1) || ']'
        THEN list_filter(strata_names(), lambda tfr__wanted: NOT list_contains(found_names, tfr__wanted))[1]
END;

-- What is wrong with `by`, given the columns of the births.
CREATE MACRO births_finding(given, found_names) AS
coalesce(
    finding('by_names_ours', list_intersect(strata_names(), reserved_names())[1]),
    finding('births_lack_stratum', absent_stratum(found_names))
);

-- What is wrong with the keys of a row of the population or the census.
CREATE MACRO women_finding(given, found_names, table_name) AS
coalesce(
    CASE
        WHEN is_lacking(given.year) THEN finding('lacks_column', table_name, 'year')
        WHEN is_lacking(given.age) THEN finding('lacks_column', table_name, 'age')
    END,
    finding('women_lack_stratum', table_name, absent_stratum(found_names)),
    first_unreadable(
        not_a_number(given.year, 'the ' || table_name || '''s year'),
        not_an_age(given.age, 'the ' || table_name || '''s age'),
        not_an_order(given.parity, 'the ' || table_name || '''s parity')
    )
);

-- A name under which a table is opened anew. Where the compiler names it in a WITH, it gives it a second name too.
CREATE MACRO opened_again(given_name) AS
CASE
    WHEN starts_with(CAST(given_name AS VARCHAR), 'tfr__given_') THEN concat(given_name, '_again')
    ELSE given_name
END;
