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

-- Whether a respondent is taken for a woman.
CREATE MACRO is_taken_for_woman(given_sex, has_men) AS
NOT has_men OR coalesce(given_sex = 'woman', FALSE);

-- The least share of women who have no child at an age, even among the ever-married.
CREATE MACRO least_childless(at_age) AS
CASE WHEN at_age < 20 THEN 0.3 WHEN at_age < 25 THEN 0.15 WHEN at_age < 30 THEN 0.05 ELSE 0.02 END;

-- The option bands as text, whether it was given so or as a list.
CREATE MACRO listed_bands() AS
replace(replace(CAST($bands AS VARCHAR), '[', ''), ']', '');

-- The month that begins the nth band of the time since the last birth. NULL after the last.
CREATE MACRO band_start(nth) AS
TRY_CAST(nullif(trim(split_part(listed_bands(), ',', nth)), '') AS INTEGER);

-- Whether a woman may weigh so much, in kilograms or in pounds.
CREATE MACRO is_body_weight(figure) AS
figure BETWEEN 35 AND 300;
