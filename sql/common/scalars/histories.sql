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

-- The lower end of the group that holds a value.
CREATE MACRO group_start(amount, origin, width) AS
origin + (amount - origin) // width * width;

-- A phrase for a note, or NULL where there is nothing to count.
CREATE MACRO counted(how_many, phrase) AS
CASE WHEN how_many > 0 THEN phrase || ': ' || CAST(how_many AS VARCHAR) END;

-- A note where the rate of an age group rests on only some of its ages, which biases it.
CREATE MACRO reach_note(youngest, oldest, first_wanted, last_wanted) AS
CASE
    WHEN youngest > first_wanted OR oldest < last_wanted
        THEN 'only ages ' || CAST(youngest AS VARCHAR) || '-' || CAST(oldest AS VARCHAR) || ' are observed'
END;

-- Half the width of a 95% interval.
CREATE MACRO margin_of(standard_error) AS
1.959963984540054 * standard_error;

-- The lower end of a 95% interval for a figure that cannot be negative.
CREATE MACRO lower_limit(estimate, standard_error) AS
CASE WHEN standard_error IS NOT NULL THEN greatest(estimate - margin_of(standard_error), 0) END;
