-- Whether a row of the births is a count. `verdict` is the row of figure_verdict.
CREATE MACRO is_counted(given, verdict) AS
is_present(given.births) OR (is_present(given.figure) AND verdict.is_count);

-- The births that it stands for.
CREATE MACRO births_in_row(given, verdict) AS
CASE
    WHEN is_present(given.births) THEN as_number(given.births)
    WHEN is_present(given.weight) THEN as_number(given.weight)
    WHEN is_counted(given, verdict) THEN as_number(given.figure)
    ELSE 1
END;

-- The year in a column of dates.
CREATE MACRO year_in(given_column) AS
CAST(extract(YEAR FROM CAST(as_date(given_column) AS DATE)) AS INTEGER);
