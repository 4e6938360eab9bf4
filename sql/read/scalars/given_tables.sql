-- Reading the caller's tables in DuckDB. typeof() is constant, so the planner keeps only the branch that applies.

-- What to pass to query_table: DuckDB 1.x needs quotes around a path, and a table left out is empty.
CREATE MACRO table_or_path(given_name) AS
CASE
    WHEN regexp_matches(CAST(given_name AS VARCHAR), '^[^"]*[/\\][^"]*$')
        THEN '"' || CAST(given_name AS VARCHAR) || '"'
    ELSE coalesce(CAST(given_name AS VARCHAR), 'tfr__no_table')
END;

-- The names in `by`, which match in any letter case.
CREATE MACRO strata_names() AS
list_transform(CAST($by AS VARCHAR[]), lambda tfr__name: lower(tfr__name));

-- The `by` columns that the table has, and tfr__all, which it must add because a struct cannot be empty.
CREATE MACRO strata_columns() AS
COLUMNS(lambda tfr__column: list_contains(['tfr__all'] || strata_names(), lower(tfr__column)));

-- The same as one value.
CREATE MACRO strata_struct() AS
struct_pack(UNPACK(strata_columns()));

-- Their names. COLUMNS cannot stand in a lambda, so models select this as tfr__columns.
CREATE MACRO column_names() AS
array_value(UNPACK(lower(alias(strata_columns()))));

-- The first name in `by` that the table lacks. The array's type is constant, which spares a search on each row.
CREATE MACRO absent_stratum() AS
CASE
    WHEN typeof(tfr__columns) <> 'VARCHAR[' || (len(CAST($by AS VARCHAR[])) + 1) || ']'
        THEN list_filter(strata_names(), lambda tfr__wanted: NOT list_contains(tfr__columns, tfr__wanted))[1]
END;

-- What is wrong with `by`, given the columns of the births.
CREATE MACRO births_problem() AS
coalesce(
    'by names ''' || list_intersect(strata_names(), reserved_names())[1]
    || ''', which is one of tfrsql''s own columns. Rename it, or leave it out of by.',
    'the births have no column ''' || absent_stratum() || '''. Check the spelling in by.'
);

-- Whether the caller's table has the column. An absent one comes from an empty row of untyped NULLs.
-- The planner folds the type of a list to a constant, but not that of an untyped NULL.
CREATE MACRO is_present(given_column) AS
typeof([given_column]) <> '"NULL"[]';

-- Whether the column holds anything but numbers.
CREATE MACRO is_text(given_column) AS
NOT regexp_matches(typeof([given_column]), '^(\w*INT\[|U?INTEGER|FLOAT|DOUBLE|DECIMAL|"NULL")');

-- Whether the column holds anything but dates.
CREATE MACRO is_not_date(given_column) AS
NOT regexp_matches(typeof([given_column]), '^(DATE|TIMESTAMP|"NULL")');

-- A date. Here and below, an absent column becomes a constant, which costs nothing.
CREATE MACRO as_date(given_column) AS
CASE WHEN is_present(given_column) THEN TRY_CAST(given_column AS DATE) END;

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

-- A problem for text that is neither of the expected form nor a mark for a missing value, such as a total row.
CREATE MACRO unreadable(given_column, described, is_read) AS
CASE
    WHEN
        is_text(given_column) AND NOT is_read
        AND NOT regexp_matches(CAST(given_column AS VARCHAR), '(?i)^ *([.:-]*|n/?a|nan|null|unk|unknown|not stated) *$')
        THEN
            'cannot read ''' || CAST(given_column AS VARCHAR) || ''' in ' || described
            || '. Remove any total rows, and turn labels into numbers or NULL.'
END;

-- The same for a number.
CREATE MACRO unreadable_number(given_column, described) AS
unreadable(given_column, described, TRY_CAST(given_column AS DOUBLE) IS NOT NULL);

-- The same for an age, which may be a group.
CREATE MACRO unreadable_age(given_column, described) AS
unreadable(given_column, described, regexp_matches(CAST(given_column AS VARCHAR), '^ *-?\d+(\.\d+|\+| *- *\d*)? *$'));

-- The same for a birth order or a parity, which may be open.
CREATE MACRO unreadable_order(given_column, described) AS
unreadable(given_column, described, regexp_matches(CAST(given_column AS VARCHAR), '^ *-?\d+(\.0*|\+)? *$'));

-- The same for a date.
CREATE MACRO unreadable_date(given_column, described) AS
CASE
    WHEN
        is_not_date(given_column)
        AND NOT regexp_matches(CAST(given_column AS VARCHAR), '(?i)^ *([.:-]*|n/?a|null|unk|unknown) *$')
        AND NOT coalesce(TRY_CAST(given_column AS DATE) >= DATE '1000-01-01', FALSE)
        THEN
            'cannot read ''' || CAST(given_column AS VARCHAR) || ''' in ' || described
            || '. Write dates as 2020-01-31, or convert them with strptime.'
END;

-- The columns of our inputs and results, which cannot be strata.
CREATE MACRO reserved_names() AS
string_split(
    'year last_year quarter month age age_width birth_order births rate exposure weight parity women sex '
    || 'birth_date mother_birth_date squared_weights from_survey covers_from covers_to note '
    || 'tfr tfr_se mean_age sd_age mean_age_change tfr_adj patfr tfr_suv_n tfr_suv_r tfr_suv_n_adj '
    || 'spurious_bias genuine_bias parity_effect share_below share_at hazard_n hazard_r intensity survival '
    || 'at_risk cumulative share progression_ratio cohort cfr last_age complete',
    ' '
);
