-- A life runs through Lexis triangles, numbered year + age: each New Year and each birthday adds 1.
CREATE MACRO triangle_of(month_number, born) AS
month_number // 12 + (month_number - born) // 12;

-- The months since the last New Year or birthday.
CREATE MACRO months_into_triangle(month_number, born) AS
least(month_number % 12, (month_number - born) % 12);

-- The age in a triangle, for the women born in the year `cohort`.
CREATE MACRO triangle_age(triangle, cohort) AS
(triangle - cohort) // 2;

-- The months that women spend in a whole triangle: those of its year before their birthdays, or the rest.
CREATE MACRO triangle_months(triangle, cohort, how_many, before_birthdays) AS
CASE WHEN (triangle - cohort) % 2 = 1 THEN before_birthdays ELSE 12 * how_many - before_birthdays END;

-- The first year of a range such as '2005-2014' or '2014'.
CREATE MACRO first_year_of(span) AS
TRY_CAST(nullif(split_part(CAST(span AS VARCHAR), '-', 1), '') AS INTEGER);

-- Its last year.
CREATE MACRO last_year_of(span) AS
coalesce(TRY_CAST(nullif(split_part(CAST(span AS VARCHAR), '-', 2), '') AS INTEGER), first_year_of(span));

-- Whether a text is such a range.
CREATE MACRO is_span_of_years(span) AS
coalesce(
    CAST(span AS VARCHAR) IN (
        CAST(first_year_of(span) AS VARCHAR),
        CAST(first_year_of(span) AS VARCHAR) || '-' || CAST(last_year_of(span) AS VARCHAR)
    ) AND first_year_of(span) BETWEEN 1000 AND last_year_of(span) AND last_year_of(span) < 2200,
    FALSE
);
